"""Pieces that several parts use."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal

from contractspec.io.markup import Content, Element, Flow, el
from contractspec.spec.fields import Described

Tone = Literal["good", "bad", "open", "plain"]
_SIGNS: dict[Tone, str] = {"good": "✓\u00a0", "bad": "✕\u00a0", "open": "?\u00a0", "plain": ""}


def badge(tone: Tone, words: str) -> Element:
    """The sign and the words carry the meaning, so that it survives a printer with no colour."""
    return el(f"span.badge.{tone}", _SIGNS[tone] + words)


def paragraphs(sentences: Iterable[Flow]) -> list[Element]:
    """Not `p` elements, which cannot hold a list."""
    return [el("div.sentence", each) for each in sentences]


def aside(*content: Content) -> Element:
    return el("p.aside", content)


def warned(warnings: Iterable[str]) -> list[Element]:
    return [el("div.reading", el("strong", "Warning. "), warning) for warning in warnings]


def quotation(item: Described) -> Element | None:
    return el("blockquote", item.text) if item.text else None


def interpretation(item: Described) -> list[Element]:
    """What the spec's author had to decide or infer."""
    notes = {"Interpretation. ": item.interpretation, "Inferred. ": item.inferred}
    return [el("div.reading", el("strong", kind), note) for kind, note in notes.items() if note]
