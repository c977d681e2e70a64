"""What marks a spec as a draft: its open items, and the fingerprints of the rules that `draft` wrote."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

from pydantic import BaseModel

from contractspec.formula.syntax import FormulaError, parse, unparse
from contractspec.io.validation import Place
from contractspec.spec.fields import Described, SpecPart, Text
from contractspec.spec.steps import Block, walk_steps

if TYPE_CHECKING:
    from contractspec.spec.model import Spec

_SECTIONS = ("parameters", "accounts", "positions", "groups", "caps", "define", "triggers")


class OpenItem(SpecPart):
    """A question that a person must answer before the spec can be run or proved.

    A rule may use the item's name in place of an amount, a condition or a payee that is not known yet. To answer the
    item, give that name a meaning in another section, or edit the rule. Then delete the item.
    """

    question: Text
    """What must be decided, and where the answer goes."""
    clause: Text | None = None
    """The clause that raises the question."""
    text: Text | None = None
    """The words of that clause."""

    if TYPE_CHECKING:

        def __init__(self, *, question: str, clause: str | None = ..., text: str | None = ...) -> None: ...


def fingerprints(spec: Spec) -> dict[Place, str]:
    """A fingerprint of what each rule does. Its wording, citations, layout and position in the file do not count."""
    return {place: hashlib.sha256(ascii(said).encode()).hexdigest()[:8] for place, said in _rules(spec)}


def still_as_drafted(spec: Spec) -> list[Place]:
    """The rules that `draft` wrote, and whose effect nobody has edited since."""
    drafted = set((spec.drafted or "").split())
    return [place for place, fingerprint in fingerprints(spec).items() if fingerprint in drafted] if drafted else []


def _rules(spec: Spec) -> Iterator[tuple[Place, object]]:
    if spec.calendar:
        yield ("calendar",), _effect(spec.calendar)
    for section in _SECTIONS:
        for name, rule in getattr(spec, section).items():
            yield (section, name), (name, _effect(rule))
    for place, step in walk_steps(spec.waterfall):
        if not isinstance(step, Block):
            yield place, _effect(step)
    for number, ranking in enumerate(spec.ranking):
        yield ("ranking", number), _effect(ranking)


def _effect(part: object) -> object:
    if isinstance(part, BaseModel):
        fields = type(part).model_fields
        own = sorted(name for name in fields if name not in {*Described.model_fields, "name", "range"})
        return [(name, _effect(value)) for name in own if (value := getattr(part, name)) != fields[name].default]
    if isinstance(part, tuple):
        return [_effect(each) for each in part]
    if isinstance(part, str):
        with suppress(FormulaError):
            return unparse(parse(part)).replace("_", "")
    return str(part)
