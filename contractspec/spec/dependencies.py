"""Which parts of a spec a formula or a step depends on, and which of those the deal's documents do not settle."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from pydantic import BaseModel

from contractspec.formula.references import Reference, parse_reference
from contractspec.formula.syntax import FormulaError, names_read, parse
from contractspec.io.validation import Place
from contractspec.spec.articles import ready_made
from contractspec.spec.fields import Described, Holds
from contractspec.spec.model import NAMED_SECTIONS, Spec, source_of
from contractspec.spec.promises import RANKINGS_COMPLETE
from contractspec.spec.queries import marked_fields
from contractspec.spec.steps import Test, walk_steps
from contractspec.spec.terms import Schedule

_ABOUT_RANKINGS = ("priority", "equal_ranks", RANKINGS_COMPLETE)


@dataclass(frozen=True)
class UnsettledTerm:
    """A part of a spec that is marked with `interpretation` or `inferred`."""

    name: str
    """Its name, or the clause of a step."""
    basis: Literal["assumed", "inferred"]
    reason: str
    """What the spec says about it."""
    line: int | None = None


def references(part: object, *, skipping: Collection[str] = (), marked: bool = True) -> Iterator[Reference]:
    """Every name that is written in a part of a spec, leaving out the fields in `skipping`.

    A `test` step names nothing here: a trigger that is tested and never read has no effect.
    """
    if isinstance(part, str) and marked:
        with suppress(FormulaError):
            yield from map(parse_reference, names_read(parse(part)))
    elif isinstance(part, BaseModel) and not isinstance(part, Test):
        if isinstance(part, Schedule):
            yield from references(list(part.by_date))
        fields = marked_fields(type(part), Holds.FORMULA, Holds.NAME)
        for field, value in part:
            if field not in skipping:
                yield from references(value, skipping=skipping, marked=field in fields)
    elif isinstance(part, Mapping | list | tuple):
        for item in part.values() if isinstance(part, Mapping) else part:
            yield from references(item, skipping=skipping, marked=marked)


def _sections(spec: Spec) -> dict[str, str]:
    return {name: section for section in NAMED_SECTIONS for name in getattr(spec, section)}


def read_directly(spec: Spec, part: object) -> list[Reference]:
    """The names that a part reads, and those that the definitions among them read."""
    found: dict[Reference, None] = {}
    pending = list(references(part))
    while pending:
        if (reference := pending.pop(0)) not in found:
            found[reference] = None
            pending += references(spec.define.get(reference.owner))
    return list(found)


def names_used(spec: Spec, part: object, *, skipping: Collection[str] = ()) -> set[str]:
    """The declared names that a part depends on, however indirectly."""
    sections, seen = _sections(spec), set[Reference]()
    pending = list(references(part, skipping=skipping))
    while pending:
        reference = pending.pop()
        if reference not in seen and reference.owner in sections:
            seen.add(reference)
            terms = getattr(spec, sections[reference.owner])[reference.owner]
            if reference.field == "original":
                terms = [getattr(terms, field, None) for field in ("balance", "opening")]
            pending += references(terms)
    return {reference.owner for reference in seen}


def unsettled_terms(spec: Spec, parts: Mapping[Place, object], *, waterfall: bool) -> tuple[UnsettledTerm, ...]:
    """The marked terms that some parts depend on, those that they name coming first.

    `waterfall` adds every term of the waterfall. So does a part that reads anything but closing figures.
    """
    sections, read = _sections(spec), read_directly(spec, list(parts.values()))
    fixed = ("parameters", "define")
    marked: dict[Place, object] = dict(parts)
    names = [each.owner for each in read if each.owner in sections]
    used = names_used(spec, list(parts.values()))
    whole = waterfall or any(each.field != "original" and sections.get(each.owner) not in fixed for each in read)
    if whole:
        cash = [name for name, terms in spec.inputs.items() if terms.into]
        used |= names_used(spec, [spec.waterfall, spec.assume, *spec.positions, *cash])
    for name in (*names, *(name for name in sections if name in used)):
        marked[sections[name], name] = getattr(spec, sections[name])[name]
    if whole:
        marked |= {("calendar",): spec.calendar, **dict(walk_steps(spec.waterfall))}
    return tuple(_marks(spec, marked.items()))


def _marks(spec: Spec, parts: Iterable[tuple[Place, object]]) -> Iterator[UnsettledTerm]:
    for place, part in parts:
        if isinstance(part, Described):
            name, line = _name(place, part), source_of(spec).line(place)
            if part.interpretation:
                yield UnsettledTerm(name, "assumed", " ".join(part.interpretation.split()), line)
            if part.inferred:
                yield UnsettledTerm(name, "inferred", " ".join(part.inferred.split()), line)


def _name(place: Place, part: Described) -> str:
    if isinstance(place[-1], str):
        return place[-1]
    if part.clause:
        return f"clause {part.clause}"
    numbers = ".".join(str(each + 1) for each in place if isinstance(each, int))
    return part.label or f"{place[0]} item {numbers}"


def rests_on(spec: Spec, name: str) -> tuple[UnsettledTerm, ...]:
    """A property that reads only closing figures rests on those alone. Any other rests on the whole waterfall too."""
    parts: dict[Place, object] = {}
    terms, formulas = spec.properties.get(name), ready_made(spec).get(name)
    if terms is not None:
        parts["properties", name] = terms
    if formulas is not None:
        parts["regulation", name] = formulas
    is_formula = formulas is not None or (terms is not None and terms.is_own)
    if name in _ABOUT_RANKINGS and not is_formula:
        parts |= {("ranking", index): ranking for index, ranking in enumerate(spec.ranking)}
    return unsettled_terms(spec, parts, waterfall=not is_formula)
