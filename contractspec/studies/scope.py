"""Which structures of a study a design changes. Each of them must be feasible for the design to be feasible."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from contractspec.program.digest import meaning_hash
from contractspec.studies.cases import placed
from contractspec.studies.choices import Design
from contractspec.studies.model import Feasibility, Study
from contractspec.studies.stress import only, structure_named


@dataclass(frozen=True)
class DesignScope:
    """The structures that a design search runs."""

    study: Study
    """The study with only those structures. The first is the one on which the objective is measured."""
    same_spec: frozenset[str]
    """The structures that run the same spec as the first, and so take its alternatives and its orders of steps."""
    kept: Mapping[str, frozenset[str]]
    """For each structure, the varied parameters for which it keeps a value of its own."""
    warnings: tuple[str, ...]

    @property
    def main(self) -> str:
        return next(iter(self.study.structures))


def scope_of(study: Study, design: Design) -> DesignScope:
    main = structure_named(study, design.structure, place="design.structure")
    listed = [structure_named(study, name, place="design.also_feasible") for name in design.also_feasible or ()]
    digest = meaning_hash(study.structures[main].spec)
    same_spec = {name for name, each in study.structures.items() if meaning_hash(each.spec) == digest}
    kept, warnings = {main: frozenset[str]()}, []
    for name, structure in study.structures.items():
        if name == main or structure.feasibility == Feasibility():
            continue
        if design.also_feasible is not None and name not in listed:
            continue
        own = _own_values(study, design, name, main)
        takes_values = any(each in structure.spec.parameters and each not in own for each in design.vary)
        takes_specs = name in same_spec and bool(design.alternatives or design.reorder)
        if own:
            warnings.append(f"Structure {name} sets its own {', '.join(own)}, which the design does not change.")
        if takes_values or takes_specs or name in listed:
            kept[name] = frozenset(own)
        else:
            warnings.append(f"The design does not change structure {name}, so its conditions were not tested.")
    return DesignScope(only(study, *kept), frozenset(same_spec), kept, tuple(warnings))


def _own_values(study: Study, design: Design, name: str, main: str) -> list[str]:
    """The varied parameters that a structure sets to another value than the main structure has."""
    written, ours, theirs = study.structures[name].parameters, _values(study, name), _values(study, main)
    return [each for each in design.vary if each in written and ours[each] != theirs.get(each)]


def _values(study: Study, name: str) -> dict[str, Fraction]:
    structure, place = study.structures[name], ("structures", name, "parameters")
    spec = placed(study, place, partial(structure.spec.with_parameters, structure.parameters))
    return {key: each.value for key, each in spec.parameters.items()}
