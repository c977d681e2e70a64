"""The specs that a design search chooses among: the structure's own, its alternatives, and their other orders."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from contractspec.errors import InputError, suggest
from contractspec.io.validation import Place
from contractspec.spec.model import Spec
from contractspec.spec.steps import Action, Block, Step, walk_steps
from contractspec.studies.cases import every, placed
from contractspec.studies.choices import Design
from contractspec.studies.model import Structure, Study, source_of


@dataclass(frozen=True)
class Variant:
    structure: Structure
    alternative: str | None
    """None for the structure's own spec."""
    order: tuple[str, ...]
    """The steps named by `reorder`, as they now stand."""
    reordered: bool = False

    def __str__(self) -> str:
        spec = f"alternative '{self.alternative}'" if self.alternative else "the structure's own spec"
        return f"{spec} in the order {', '.join(self.order)}" if self.order else spec


def variants(study: Study, structure: Structure, design: Design) -> list[Variant]:
    """The spec as it is written comes first, and so wins a tie."""
    specs: dict[str | None, Spec] = {None: structure.spec}
    specs |= design.alternatives.items()
    _check_choices(study, design, list(specs.values()))
    found = []
    for name, spec in specs.items():
        # What the study says of the structure's own spec applies to an alternative as far as it can.
        own = {
            part: {key: value for key, value in getattr(structure, part).items() if key in getattr(spec, part)}
            for part in (("parameters", "inputs", "positions") if name else ())
        }
        for index, (order, ordered) in enumerate(_orders(study, spec, design)):
            found.append(Variant(structure.model_copy(update=own | {"spec": ordered}), name, order, index > 0))
    return found


def _check_choices(study: Study, design: Design, specs: Sequence[Spec]) -> None:
    def check(name: str) -> None:
        place, choice = ("design", "vary", name), design.vary[name]
        if not (owners := [spec for spec in specs if name in spec.parameters]):
            hint = suggest(name, (key for spec in specs for key in spec.parameters))
            raise InputError(source_of(study).problem(place, f"there is no parameter '{name}'", hint))
        for spec, value in itertools.product(owners, choice.between or choice.one_of or ()):
            placed(study, place, partial(spec.with_parameters, {name: value}))

    every(partial(check, name) for name in design.vary)


def _orders(study: Study, spec: Spec, design: Design) -> Iterator[tuple[tuple[str, ...], Spec]]:
    places = dict(zip(design.reorder, every(partial(_find, study, spec, each) for each in design.reorder), strict=True))
    if len({place[:-1] for place in places.values()}) > 1 or len(set(places.values())) < len(places):
        cause = f"these are not different steps of one list in '{spec.name}'"
        raise InputError(source_of(study).problem(("design", "reorder"), cause, "Name a block to move all of it."))
    steps, written = dict(walk_steps(spec.waterfall)), tuple(sorted(places, key=places.__getitem__))
    for order in itertools.permutations(written):
        moved = {places[slot]: steps[places[name]] for slot, name in zip(written, order, strict=True)}
        changes = {"waterfall": _replaced(spec.waterfall, ("waterfall",), moved)}
        if not design.keep_ranking:
            changes["ranking"] = ()
        yield order, spec if order == written else spec.model_copy(update=changes)


def _find(study: Study, spec: Spec, name: str) -> Place:
    names = {
        place: (step.clause, step.name if isinstance(step, Action) else None)
        for place, step in walk_steps(spec.waterfall)
    }
    found = [place for place, own in names.items() if name in own]
    if len(found) != 1:
        cause = f"{len(found) or 'no'} steps of '{spec.name}' have the clause or name '{name}'"
        known = (each for own in names.values() for each in own if each)
        hint = "Give the step a 'name'." if found else suggest(name, known)
        raise InputError(source_of(study).problem(("design", "reorder"), cause, hint))
    return found[0]


def _replaced(steps: tuple[Step, ...], place: Place, moved: Mapping[Place, Step]) -> tuple[Step, ...]:
    def at(here: Place, step: Step) -> Step:
        if here in moved or not isinstance(step, Block):
            return moved.get(here, step)
        return step.model_copy(
            update={p: _replaced(getattr(step, p), (*here, p), moved) for p in ("steps", "otherwise")}
        )

    return tuple(at((*place, index), step) for index, step in enumerate(steps))
