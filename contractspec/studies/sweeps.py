"""Sweeps: a study simulated at several values, such as several sizes of a class."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from os import PathLike
from typing import Any, Unpack

from contractspec import limits
from contractspec.errors import InputError
from contractspec.outcomes import JSON_FORMAT, Displayed
from contractspec.studies import export
from contractspec.studies.model import Study
from contractspec.studies.options import RunKeywords, RunOptions, lists_run_options
from contractspec.studies.results import Simulation, StudyWarning
from contractspec.studies.simulation import parameter_names, with_parameters
from contractspec.studies.stress import Values, exact, only, stressing, structure_named, varied, without_effect


@dataclass(frozen=True)
class Point:
    """One combination of values in a sweep, and the simulation at those values."""

    values: Values
    simulation: Simulation


@dataclass(frozen=True)
class Sweep(Displayed):
    """A simulation at each combination of values. Each has its own record."""

    points: tuple[Point, ...]
    warnings: tuple[str, ...]
    """Warnings about the whole sweep. The simulation at each point has its own warnings too."""

    def to_json(self) -> dict[str, Any]:
        points = [{"values": {n: float(v) for n, v in p.values.items()}} | p.simulation.to_json() for p in self.points]
        return {"format": JSON_FORMAT, "points": points, "warnings": list(self.warnings)}

    def save(self, path: str | PathLike[str]) -> None:
        """Write `.json`, `.xlsx` or `.csv`. A table carries the record of the first point."""
        first = self.points[0]
        rows = [[*p.values.values(), *row] for p in self.points for row in export.metric_rows(p.simulation)]
        tables: export.Tables = {"Sweep": [[*first.values, *export.METRIC_COLUMNS], *rows]}
        export.save(path, self.to_json(), tables, first.simulation.record)


@lists_run_options
def sweep(
    study: Study,
    vary: Mapping[str, Iterable[object]],
    *,
    structure: str | None = None,
    **keywords: Unpack[RunKeywords],
) -> Sweep:
    """Simulate at every combination of the values, on common random numbers.

    `vary` names parameters, constants under `inputs`, or fields of inflows such as `pool.default.cdr`. `structure`
    limits the sweep to one structure. The other options are those of `simulate`, but `progress` counts points.
    """
    options = RunOptions(**keywords)
    study = with_parameters(study, options.parameters or {})
    if structure is not None:
        study = only(study, structure_named(study, structure))
    lists = {name: [exact(name, value) for value in values] for name, values in vary.items()}
    count = math.prod(map(len, lists.values())) if lists else 0
    if not 1 <= count <= limits.SWEEP_POINTS:
        raise InputError(f"a sweep needs from 1 to {limits.SWEEP_POINTS:,} points, and this has {count:,}")
    for name, values in lists.items():
        for value in (min(values), max(values)):
            varied(study, {name: value})
    # Inflows change slowest, so that their paths are drawn as seldom as can be.
    order, points = sorted(lists, key=parameter_names(study).__contains__), list[Point]()
    with stressing(study, options) as run:
        for combination in itertools.product(*(lists[name] for name in order)):
            chosen = dict(zip(order, combination, strict=True))
            points.append(Point(chosen, run(chosen)))
            if options.progress:
                options.progress(len(points), count)
    return Sweep(tuple(points), tuple(warning for name in order for warning in _if_idle(name, points)))


def _if_idle(name: str, points: Sequence[Point]) -> list[str]:
    lines = defaultdict[tuple[Fraction, ...], dict[Fraction, Simulation]](dict)
    for point in points:
        others = tuple(value for key, value in point.values.items() if key != name)
        lines[others][point.values[name]] = point.simulation
    found = [without_effect(name, list(line.values())) if len(line) > 1 else [] for line in lines.values()]
    return found[0] if all(found) else []


def all_warnings(found: Sweep, describe: Callable[[Values], str], shown: Collection[str]) -> Iterator[str]:
    """Each warning once, with the points at which it arises unless that is all of them.

    A warning about one metric is left out unless that metric is among those `shown`.
    """
    yield from found.warnings
    points = defaultdict[StudyWarning, list[str]](list)
    for point in found.points:
        for warning in point.simulation.typed_warnings:
            if warning.metric is None or warning.metric in shown:
                points[warning].append(describe(point.values))
    for warning, where in points.items():
        yield str(warning) if len(where) == len(found.points) else f"{warning} (With {'; '.join(where)}.)"
