"""What a design search finds."""

from __future__ import annotations

import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import Any

from contractspec.errors import InputError, Problem
from contractspec.io.numbers import exact_text
from contractspec.io.output import write_file
from contractspec.io.tables import Cell
from contractspec.outcomes import JSON_FORMAT, Displayed
from contractspec.prover.results import Proofs
from contractspec.spec.loading import to_yaml
from contractspec.spec.model import Spec
from contractspec.studies import export
from contractspec.studies.results import Condition, Estimate, Simulation, StructureResult


@dataclass(frozen=True)
class Evaluation:
    """A design on one set of paths."""

    objective: Estimate
    simulation: Simulation = field(repr=False)
    """The results of every structure that had to be feasible."""

    @property
    def result(self) -> StructureResult:
        """The results of the structure on which the objective is measured."""
        return next(iter(self.simulation.structures.values()))

    @property
    def conditions(self) -> list[tuple[str, Condition]]:
        """Every condition that the design had to meet, with the name of its structure."""
        return [(name, each) for name, result in self.simulation.structures.items() for each in result.conditions]

    def to_json(self) -> dict[str, Any]:
        _, *others = self.simulation.structures.items()
        return {
            "objective": export.estimate_json(self.objective),
            **export.structure_json(self.result),
            "other_structures": [{"structure": name} | export.structure_json(each) for name, each in others],
            "record": asdict(self.simulation.record),
        }


@dataclass(frozen=True)
class Binding:
    """A condition that prevents a better design. If no design is feasible, a condition that the closest one fails."""

    condition: Condition
    """The condition as it stands at the design that is reported."""
    ever_met: bool
    """Whether any design that was tried meets the condition."""
    structure: str
    """The structure that states the condition."""

    def to_json(self) -> dict[str, Any]:
        return export.condition_json(self.condition) | {"ever_met": self.ever_met, "structure": self.structure}


@dataclass(frozen=True)
class Optimum(Displayed):
    """The best feasible design that was found or, if `feasible` is false, the one that came closest."""

    feasible: bool
    structure: str
    goal: str
    """Such as `maximise debt_service`."""
    parameters: Mapping[str, Fraction]
    alternative: str | None
    """The alternative spec that was chosen, or None for the structure's own."""
    order: tuple[str, ...]
    spec: Spec = field(repr=False)
    searched: Evaluation
    """The results on the paths that the search used. These paths make the winner look better than it is."""
    fresh: Evaluation | None
    """The results on paths from the next seed. None if nothing is random, or if nothing is feasible."""
    proofs: Proofs | None = field(repr=False)
    binding: tuple[Binding, ...]
    tried: int
    warnings: tuple[str, ...]

    def to_json(self) -> dict[str, Any]:
        design = {
            "parameters": {name: exact_text(value) for name, value in self.parameters.items()},
            "alternative": self.alternative,
            "order": list(self.order),
            "searched": self.searched.to_json(),
            "fresh": self.fresh and self.fresh.to_json(),
            "proofs": None if self.proofs is None else self.proofs.to_json()["results"],
        }
        return {
            "format": JSON_FORMAT,
            "feasible": self.feasible,
            "structure": self.structure,
            "goal": self.goal,
            "best": design if self.feasible else None,
            "closest": None if self.feasible else design,
            "binding": [each.to_json() for each in self.binding],
            "tried": self.tried,
            "warnings": list(self.warnings),
            "record": asdict(self.searched.simulation.record),
        }

    def save(self, path: str | PathLike[str]) -> None:
        """Write `.json`, `.xlsx` or `.csv`: the choices, then the metrics on each set of paths."""
        choices: dict[str, Cell] = {"feasible": self.feasible, **self.parameters}
        choices |= {"alternative": self.alternative, "order": ", ".join(self.order) or None}
        rows: list[list[Cell]] = [
            [None, self.structure, "design", name, value, None, None, None] for name, value in choices.items()
        ]
        for paths, each in (("searched", self.searched), ("fresh", self.fresh)):
            if each:
                rows.append([paths, self.structure, None, self.goal, *export.cells(each.objective)])
                rows += [[paths, *row] for row in export.metric_rows(each.simulation)]
        tables: export.Tables = {"Design": [["paths", *export.METRIC_COLUMNS], *rows]}
        export.save(path, self.to_json(), tables, self.searched.simulation.record)

    def write_spec(self, path: str | PathLike[str]) -> None:
        """Write the winner as YAML."""
        if not self.feasible:
            raise InputError(Problem("cannot be written: no design is feasible", str(path)))
        write_file(Path(path), to_yaml(_moved_to(self.spec, Path(path).parent)))


def _moved_to(spec: Spec, folder: Path) -> Spec:
    """A spec's documents and its report map are found from the spec's folder."""

    def moved(name: str) -> str:
        if Path(name).is_absolute():
            return name
        file = ((spec.path.parent if spec.path else Path()) / name).resolve()
        with suppress(ValueError):  # on another drive, there is no relative path
            file = Path(os.path.relpath(file, folder.resolve()))
        return file.as_posix()

    changes: dict[str, object] = {}
    if terms := spec.agreement:
        documents = {name: each.model_copy(update={"file": moved(each.file)}) for name, each in terms.documents.items()}
        changes["agreement"] = terms.model_copy(
            update={"file": terms.file and moved(terms.file), "documents": documents}
        )
    if spec.reported and spec.reported.map:
        changes["reported"] = spec.reported.model_copy(update={"map": moved(spec.reported.map)})
    return spec.model_copy(update=changes)
