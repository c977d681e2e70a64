"""Which inputs and positions of a new version are which of the old. A guess here is always reported."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, zip_longest
from typing import TypeVar

from contractspec.errors import InputError, Problem, suggest
from contractspec.io.numbers import exact_text
from contractspec.program.clock import ticks
from contractspec.program.model import Program
from contractspec.spec.fields import Described
from contractspec.spec.model import Spec
from contractspec.spec.terms import Input, Position

T = TypeVar("T")
_DATES_COMPARED = 1_200


@dataclass(frozen=True)
class Matching:
    """Each maps a new name to the old."""

    inputs: Mapping[str, str]
    positions: Mapping[str, str]


def match(old: Spec, new: Spec, renames: Mapping[str, str]) -> Matching:
    """`renames` maps old names to new. Otherwise things match by name, and what is left by its terms, in order."""
    for before, after in renames.items():
        if not any(before in getattr(old, part) and after in getattr(new, part) for part in ("inputs", "positions")):
            hint = (
                suggest(before, [*old.inputs, *old.positions]) if before not in {*old.inputs, *old.positions} else None
            )
            cause = f"'{before}' and '{after}' are not an input, or a position, of the old and the new version"
            raise InputError(
                Problem(cause, place="--rename", hint=hint or suggest(after, [*new.inputs, *new.positions]))
            )
    if len(set(renames.values())) < len(renames):
        raise InputError(Problem("two things are given the same new name", place="--rename"))
    columns = {_column(name, terms): name for name, terms in new.inputs.items()}
    by_column = {name: columns.get(_column(name, terms)) for name, terms in old.inputs.items()}
    traded = {a: b for a, b in by_column.items() if b and b != a and b in old.inputs and by_column[b] != b}
    inputs = _pair(
        old.inputs,
        new.inputs,
        {a: b for a, b in traded.items() if b not in renames.values()} | dict(renames),
        [_column, _kind_and_range, _kind_of_input],
    )
    positions = _pair(old.positions, new.positions, renames, [_terms, _kind_of_position])
    return Matching({n: o for n, o in inputs.items() if new.inputs[n].type == old.inputs[o].type}, positions)


def states(old: Program, new: Program, matching: Matching) -> dict[str, str]:
    """For each state of the new version, the old one with the same name, allowing for renamed positions."""
    found = {}
    for name in new.state:
        owner, dot, rest = name.partition(".")
        was = matching.positions.get(owner, owner) + dot + rest
        if was in old.state and same_kind(old, was, new, name):
            found[name] = was
    return found


def same_kind(old: Program, was: str, new: Program, name: str) -> bool:
    a, b = old.nodes[old.state[was].node], new.nodes[new.state[name].node]
    return (a.op, a.value) == (b.op, b.value)


def _pair(
    old: Mapping[str, T], new: Mapping[str, T], renames: Mapping[str, str], keys: Sequence[Callable[[str, T], object]]
) -> dict[str, str]:
    pairs = {after: before for before, after in renames.items() if before in old and after in new}
    pairs |= {name: name for name in new if name in old and name not in pairs and name not in pairs.values()}
    for key in keys:
        for name in [name for name in new if name not in pairs]:
            wanted = key(name, new[name])
            before = [each for each in old if each not in pairs.values() and key(each, old[each]) == wanted]
            after = [each for each in new if each not in pairs and key(each, new[each]) == wanted]
            if before and len(before) == len(after):
                pairs[name] = before[0]
    return {name: pairs[name] for name in new if name in pairs}


def _column(name: str, terms: Input) -> object:
    return terms.column or name


def _kind_of_input(_: str, terms: Input) -> object:
    return terms.type, terms.into is None


def _kind_and_range(name: str, terms: Input) -> object:
    return _kind_of_input(name, terms), terms.min, terms.max, terms.default


def _terms(_: str, terms: Position) -> object:
    return terms.model_dump(exclude=set(Described.model_fields))


def _kind_of_position(_: str, terms: Position) -> object:
    return type(terms)


def notes(old: Spec, new: Spec, matching: Matching) -> Iterator[str]:
    """What a reader must know to judge the comparison."""
    for kind, pairs, before, after in (
        ("input", matching.inputs, old.inputs, new.inputs),
        ("position", matching.positions, old.positions, new.positions),
    ):
        yield from (f"The {kind} {o} is taken to be renamed {n}." for n, o in pairs.items() if n != o)
        yield from (f"The {kind} {name} is new." for name in after if name not in pairs)
        yield from (f"The {kind} {name} is gone." for name in before if name not in pairs.values())
    for name, was in matching.inputs.items():
        a, b = old.inputs[was], new.inputs[name]
        if (a.min, a.max) != (b.min, b.max):
            yield f"The range of {name} has changed. Only values that both versions accept are compared."
    if (old.rounding and old.rounding.unit) != (new.rounding and new.rounding.unit):
        yield "The unit of rounding has changed. Only cash in whole units of both versions is compared."
    if old.calendar != new.calendar:
        yield "The calendar has changed. Periods are compared by their numbers."
    for name, parameter in new.parameters.items():
        if name in old.parameters and old.parameters[name].value != parameter.value:
            start, end = old.parameters[name].value, parameter.value
            rates = f" ({exact_text(100 * start)}% to {exact_text(100 * end)}%)" * (max(abs(start), abs(end)) < 1)
            yield f"The parameter {name} goes from {exact_text(start)} to {exact_text(end)}{rates}."
    if old.currency != new.currency:
        yield "The currency differs. Amounts are compared as plain numbers."


def readings(old: Spec, new: Spec, matching: Matching) -> Iterator[str]:
    """Changes to how a table is read, by which the same file can give other inputs."""
    for name, was in matching.inputs.items():
        for field in ("column", "default", "blank", "unit"):
            if getattr(old.inputs[was], field) != getattr(new.inputs[name], field):
                yield f"The '{field}' of the input {name} has changed, so the same table may now give it another value."


def moved_date(old: Spec, new: Spec) -> str | None:
    """The first payment date that differs, in words. The same amounts on other dates are other payments."""
    if (
        not (old.calendar and new.calendar and old.calendar.every and new.calendar.every)
        or old.calendar == new.calendar
    ):
        return None
    dates = ([tick.date for tick in islice(ticks(each.calendar), _DATES_COMPARED)] for each in (old, new))
    for period, pair in enumerate(zip_longest(*dates), 1):
        if pair[0] != pair[1]:
            before, after = (f"on {date}" if date else "never" for date in pair)
            return f"Period {period} is paid {before} by the old version, and {after} by the new."
    return None
