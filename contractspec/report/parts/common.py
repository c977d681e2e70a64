"""Pieces that several parts use."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from contractspec.io.markup import Content, Element, Flow, el
from contractspec.spec.fields import Described

Tone = Literal["good", "bad", "open", "plain"]
_SIGNS: dict[Tone, str] = {"good": "✓\u00a0", "bad": "✕\u00a0", "open": "?\u00a0", "plain": ""}

THEME = Path(__file__).parents[1] / "theme"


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


def framed(content: Content, *, guest: bool) -> Element:
    """A `guest` stands in somebody else's page, where MathJax may be looking for dollar signs."""
    found = el(f"div.part.{'guest' if guest else ''}", content)
    classes = found.attributes["class"]
    if guest:
        classes += " tex2jax_ignore mathjax_ignore"
    return Element(found.tag, {"class": classes}, found.children)


def stylesheet(name: str) -> str:
    return (THEME / name).read_text(encoding="utf-8")
