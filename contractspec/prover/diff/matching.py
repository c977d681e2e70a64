"""Which inputs and positions of a new version are which of the old. A guess here is always reported."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from contractspec.errors import InputError, Problem, suggest
from contractspec.formula.references import parse_reference
from contractspec.io.tables.cells import fold_strictly
from contractspec.program.model import Program
from contractspec.spec.fields import Described
from contractspec.spec.model import Spec
from contractspec.spec.terms import Input, Position

T = TypeVar("T")


@dataclass(frozen=True)
class Matching:
    """Each maps a new name to the old."""

    inputs: Mapping[str, str]
    positions: Mapping[str, str]
    headings: Mapping[str, str]
    """For each column that the new version reads, the old version's heading for it, if the old version reads it."""

    @property
    def renamed_columns(self) -> dict[str, str]:
        """Columns that are taken to hold the same figures under another heading."""
        return {new: old for new, old in self.headings.items() if fold_strictly(new) != fold_strictly(old)}


def heading(name: str, terms: Input) -> str:
    return terms.column or name


def match(old: Spec, new: Spec, renames: Mapping[str, str]) -> Matching:
    """`renames` maps old names to new. Otherwise things match by name, and what is left by its terms, in order."""
    renames = _checked(old, new, renames)
    columns = {heading(name, terms): name for name, terms in new.inputs.items()}
    by_column = {name: columns.get(heading(name, terms)) for name, terms in old.inputs.items()}
    traded = {a: b for a, b in by_column.items() if b and b != a and b in old.inputs and by_column[b] != b}
    inputs = _pair(
        old.inputs,
        new.inputs,
        {a: b for a, b in traded.items() if b not in renames.values()} | renames,
        [heading, _kind_and_range, _kind_of_input],
    )
    inputs = {name: was for name, was in inputs.items() if new.inputs[name].type == old.inputs[was].type}
    positions = _pair(old.positions, new.positions, renames, [_terms, _kind_of_position])
    return Matching(inputs, positions, _headings(old, new, inputs, renames))


def _checked(old: Spec, new: Spec, renames: Mapping[str, str]) -> dict[str, str]:
    """A rename may give two columns' headings. It then stands for the inputs that read them."""
    old_readers, new_readers = ({heading(*each): each[0] for each in spec.inputs.items()} for spec in (old, new))
    checked = {}
    for before, after in renames.items():
        if (before in old.inputs and after in new.inputs) or (before in old.positions and after in new.positions):
            checked[before] = after
        elif before in old_readers and after in new_readers:
            checked[old_readers[before]] = new_readers[after]
        else:
            old_names = [*old.inputs, *old.positions, *old_readers]
            if before in old_names:
                hint = suggest(after, [*new.inputs, *new.positions, *new_readers])
            else:
                hint = suggest(before, old_names)
            cause = f"'{before}' and '{after}' are not an input, a column or a position of the old and the new version"
            raise InputError(Problem(cause, place="--rename", hint=hint))
    if len(set(checked.values())) < len(checked):
        raise InputError(Problem("two things are given the same new name", place="--rename"))
    return checked


def _headings(old: Spec, new: Spec, inputs: Mapping[str, str], renames: Mapping[str, str]) -> dict[str, str]:
    """A column under another heading is another column, unless the user says that it was renamed.

    The one guess is for an input with a new name and no default: a table made for one version is refused by the
    other, so no figure can be lost in silence.
    """
    spellings = [defaultdict[str, set[str]](set), defaultdict[str, set[str]](set)]
    for spec, spelt in zip((old, new), spellings, strict=True):
        for name, terms in spec.inputs.items():
            spelt[fold_strictly(heading(name, terms))].add(heading(name, terms))
    old_spelt, new_spelt = spellings
    found: dict[str, str] = {}
    for key, afters in new_spelt.items():
        befores = old_spelt.get(key, set())
        if len(befores) == len(afters) == 1:
            found[min(afters)] = min(befores)
        else:  # headings that differ only in case or punctuation are then matched exactly
            found |= {each: each for each in sorted(afters & befores)}
    for name, was in inputs.items():
        after, before = heading(name, new.inputs[name]), heading(was, old.inputs[was])
        required = old.inputs[was].default is None and new.inputs[name].default is None
        unclaimed = after not in found and before not in found.values()
        if renames.get(was) == name or (name != was and required and unclaimed):
            found = {key: value for key, value in found.items() if value != before} | {after: before}
    return found


def states(old: Program, new: Program, matching: Matching) -> dict[str, str]:
    """For each state of the new version, the old one with the same name, allowing for renamed positions."""
    found = {}
    for name in new.state:
        reference = parse_reference(name)
        was = str(reference.with_owner(matching.positions.get(reference.owner, reference.owner)))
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


def _kind_of_input(_: str, terms: Input) -> object:
    return terms.type, terms.into is None


def _kind_and_range(name: str, terms: Input) -> object:
    return _kind_of_input(name, terms), terms.min, terms.max, terms.default


def _terms(_: str, terms: Position) -> object:
    return terms.model_dump(exclude=set(Described.model_fields))


def _kind_of_position(_: str, terms: Position) -> object:
    return type(terms)
