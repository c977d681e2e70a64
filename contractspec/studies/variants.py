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
from contractspec.studies.scope import DesignScope


@dataclass(frozen=True)
class Variant:
    """One spec to try, in one order of its steps."""

    structures: Mapping[str, Structure]
    """Every structure of the design's scope, as it is with this spec. The main structure is first."""
    alternative: str | None
    """None for the structure's own spec."""
    order: tuple[str, ...]
    """The steps named by `reorder`, as they now stand."""
    reordered: bool = False

    def __str__(self) -> str:
        spec = f"alternative '{self.alternative}'" if self.alternative else "the structure's own spec"
        return f"{spec} in the order {', '.join(self.order)}" if self.order else spec


def variants(scope: DesignScope, design: Design) -> list[Variant]:
    """The spec as it is written comes first, and so wins a tie."""
    study = scope.study
    specs: dict[str | None, Spec] = {None: study.structures[scope.main].spec}
    specs |= design.alternatives.items()
    _check_choices(scope, design, list(specs.values()))
    found = []
    for alternative, spec in specs.items():
        for index, (order, ordered) in enumerate(_orders(study, spec, design)):
            structures = dict(study.structures)
            for name in scope.same_spec.intersection(structures):
                fitted = _fitted(structures[name], spec) if alternative else structures[name]
                structures[name] = fitted.model_copy(update={"spec": ordered})
            found.append(Variant(structures, alternative, order, reordered=index > 0))
    return found


def _fitted(structure: Structure, spec: Spec) -> Structure:
    """What the study says of a structure's own spec applies to an alternative spec as far as it can."""
    fitting = {}
    for part in ("parameters", "inputs", "positions"):
        fitting[part] = {key: value for key, value in getattr(structure, part).items() if key in getattr(spec, part)}
    return structure.model_copy(update=fitting)


def _check_choices(scope: DesignScope, design: Design, specs: Sequence[Spec]) -> None:
    """Each varied parameter must exist, and each spec that takes its values must allow them."""
    study = scope.study

    def check(name: str) -> None:
        place, choice = ("design", "vary", name), design.vary[name]
        if not any(name in spec.parameters for spec in specs):
            hint = suggest(name, (key for spec in specs for key in spec.parameters))
            raise InputError(source_of(study).problem(place, f"there is no parameter '{name}'", hint))
        others = [each.spec for key, each in study.structures.items() if name not in scope.kept[key]]
        for spec, value in itertools.product([*specs, *others[1:]], choice.between or choice.one_of or ()):
            if name in spec.parameters:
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
