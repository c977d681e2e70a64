"""Sweeps, such as of thickness against risk, and the stress at which each position first loses money."""

from __future__ import annotations

import functools
import importlib
import itertools
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass
from fractions import Fraction
from os import PathLike
from typing import Any

from contractspec import limits
from contractspec.analysis.studies import export
from contractspec.analysis.studies.choices import Choice, grid
from contractspec.analysis.studies.feasibility import not_applicable
from contractspec.analysis.studies.model import Study
from contractspec.analysis.studies.results import Estimate, Record, Simulation
from contractspec.analysis.studies.running import Progress
from contractspec.analysis.studies.simulation import parameter_names, with_parameters
from contractspec.analysis.studies.stress import Values, exact, only, stressing, varied
from contractspec.engines.blocks import Engine
from contractspec.errors import InputError, Problem, suggest
from contractspec.inflows import Sampler
from contractspec.spec.terms import Note
from contractspec.tables import Cell

_SCAN = 10
"""Break-even first looks along the range in this many strides, since loss need not rise steadily with the stress."""


@dataclass(frozen=True)
class Point:
    values: Values
    simulation: Simulation


@dataclass(frozen=True)
class Sweep:
    """A simulation at each combination of values. Each has its own record."""

    points: tuple[Point, ...]

    def _repr_html_(self) -> str:
        return str(importlib.import_module("contractspec.report.notebook").sweep_html(self))

    def to_json(self) -> dict[str, Any]:
        points = [{"values": {n: float(v) for n, v in p.values.items()}} | p.simulation.to_json() for p in self.points]
        return {"format": export.FORMAT, "points": points}

    def save(self, path: str | PathLike[str]) -> None:
        """Write `.json`, `.xlsx` or `.csv`. A table carries the record of the first point."""
        first = self.points[0]
        rows = [[*p.values.values(), *row] for p in self.points for row in export.metric_rows(p.simulation)]
        tables: export.Tables = {"Sweep": [[*first.values, *export.METRIC_COLUMNS], *rows]}
        export.save(path, self.to_json(), tables, first.simulation.record)


def sweep(
    study: Study,
    vary: Mapping[str, Iterable[object]],
    *,
    structure: str | None = None,
    scenarios: int | None = None,
    seed: int | None = None,
    sampler: Sampler | None = None,
    parameters: Mapping[str, object] | None = None,
    engine: Engine = "numpy",
    threads: int | None = None,
    scheduler: str | None = None,
    progress: Progress | None = None,
) -> Sweep:
    """Simulate at every combination of the values, on common random numbers.

    `vary` names parameters, or fields of inflows such as `pool.default.cdr`. `structure` limits the sweep to one.
    The other options are those of `simulate`, but `progress` counts points.
    """
    study = with_parameters(study, parameters or {})
    study = study if structure is None else only(study, structure)
    lists = {name: [exact(name, value) for value in values] for name, values in vary.items()}
    count = math.prod(map(len, lists.values())) if lists else 0
    if not 1 <= count <= limits.SWEEP_POINTS:
        raise InputError(f"a sweep needs from 1 to {limits.SWEEP_POINTS:,} points, and this has {count:,}")
    for name, values in lists.items():
        for value in (min(values), max(values)):
            varied(study, {name: value})
    # Inflows change slowest, so that their paths are drawn as seldom as can be.
    order, points = sorted(lists, key=parameter_names(study).__contains__), list[Point]()
    with stressing(
        study, scenarios=scenarios, seed=seed, sampler=sampler, engine=engine, threads=threads, scheduler=scheduler
    ) as run:
        for combination in itertools.product(*(lists[name] for name in order)):
            chosen = dict(zip(order, combination, strict=True))
            points.append(Point(chosen, run(chosen)))
            if progress:
                progress(len(points), count)
    return Sweep(tuple(points))


@dataclass(frozen=True)
class Boundary:
    """Where one position starts to lose money. The two values are one step apart."""

    safe: Fraction | None
    """The last value at which it does not; None if it loses from the start of the range."""
    losing: Fraction | None
    """The first value at which it does; None if it loses at no value that was tried."""
    impairment_probability: Estimate | None
    """At the losing value."""


@dataclass(frozen=True)
class BreakEven:
    """For each position, the stress at which its probability of loss first exceeds `probability`."""

    structure: str
    vary: str
    between: tuple[Fraction, Fraction]
    probability: float
    positions: Mapping[str, Boundary]
    warnings: tuple[str, ...]
    record: Record
    """Of the run at the start of the range."""

    def _repr_html_(self) -> str:
        return str(importlib.import_module("contractspec.report.notebook").break_even_html(self))

    def to_json(self) -> dict[str, Any]:
        positions = {
            name: {
                "safe": None if each.safe is None else float(each.safe),
                "losing": None if each.losing is None else float(each.losing),
                "impairment_probability": each.impairment_probability
                and export.estimate_json(each.impairment_probability),
            }
            for name, each in self.positions.items()
        }
        return {
            "format": export.FORMAT,
            "structure": self.structure,
            "vary": self.vary,
            "between": [float(end) for end in self.between],
            "probability": self.probability,
            "positions": positions,
            "warnings": list(self.warnings),
            "record": asdict(self.record),
        }

    def save(self, path: str | PathLike[str]) -> None:
        """Write `.json`, `.xlsx` or `.csv`."""
        rows: list[list[Cell]] = [[name, self.vary, each.safe, each.losing] for name, each in self.positions.items()]
        export.save(path, self.to_json(), {"Break-even": [["position", "vary", "safe", "losing"], *rows]}, self.record)


def break_even(
    study: Study,
    vary: str,
    between: tuple[object, object],
    *,
    positions: Sequence[str] = (),
    probability: object = 0,
    step: object = None,
    structure: str | None = None,
    scenarios: int | None = None,
    seed: int | None = None,
    sampler: Sampler | None = None,
    parameters: Mapping[str, object] | None = None,
    engine: Engine = "numpy",
    threads: int | None = None,
    scheduler: str | None = None,
    progress: Progress | None = None,
) -> BreakEven:
    """Find the value of `vary` at which each position first loses money, going from one end of `between` to the other.

    A position loses when its impairment probability exceeds `probability`. `positions` defaults to the notes or, with
    none, to all that can have a loss. The other options are those of `sweep`, but `progress` counts positions.
    """
    study = only(with_parameters(study, parameters or {}), structure)
    (name,), (start, end), most = (
        study.structures,
        (exact("between", e) for e in between),
        exact("probability", probability),
    )
    if not 0 <= most < 1:
        raise InputError(Problem(f"must be at least 0 and below 1, found {float(most):g}", place="probability"))
    value_at, steps = _ladder(start, end, None if step is None else exact("step", step))
    wanted, found = _positions(study, name, positions), dict[str, Boundary]()
    varied(study, {vary: end})
    with stressing(
        study, scenarios=scenarios, seed=seed, sampler=sampler, engine=engine, threads=threads, scheduler=scheduler
    ) as run:
        at = functools.cache(lambda index: run({vary: value_at(index)}))

        def chance(position: str, index: int) -> Estimate | None:
            return at(index)[name].positions[position].impairment_probability

        def loses(position: str, index: int) -> bool:
            return float(chance(position, index) or 0) > float(most)

        for position in wanted:
            first = _first(functools.partial(loses, position), steps)
            safe = end if first is None else value_at(first - 1) if first else None
            losing = (None, None) if first is None else (value_at(first), chance(position, first))
            found[position] = Boundary(safe, *losing)
            if progress:
                progress(len(found), len(wanted))
        opening = at(0)
    warnings = [] if most or opening.record.exhaustive else [_FIRST_LOSS]
    warnings += [each for each in opening.warnings if "'periods'" in each]
    return BreakEven(name, vary, (start, end), float(most), found, tuple(warnings), opening.record)


_FIRST_LOSS = (
    "The inflows are random, so the first loss in any scenario depends on how many are drawn. "
    "Give a 'probability', or use deterministic inflows."
)


def _ladder(start: Fraction, end: Fraction, step: Fraction | None) -> tuple[Callable[[int], Fraction], int]:
    if start == end or (step is not None and step <= 0):
        raise InputError("break-even needs two different ends, and a step above zero")
    step, length = step or grid(Choice(between=(min(start, end), max(start, end))))[1], abs(end - start)
    return (lambda index: start + (1 if end > start else -1) * min(index * step, length)), math.ceil(length / step)


def _positions(study: Study, name: str, named: Sequence[str]) -> list[str]:
    structure = study.structures[name]
    reasons, known = not_applicable(study, structure), structure.spec.positions
    for position in named:
        if position not in known:
            raise InputError(Problem(f"there is no position '{position}'", hint=suggest(position, known)))
        if reason := reasons[f"{position}.expected_loss"]:
            raise InputError(Problem(f"'{position}' is promised nothing, so it cannot lose", hint=reason))
    notes = [position for position, terms in known.items() if isinstance(terms, Note)]
    if not (found := list(dict.fromkeys(named)) or notes or [p for p in known if not reasons[f"{p}.expected_loss"]]):
        raise InputError(Problem(f"no position of {name} is promised anything", hint="Give one a 'benchmark'."))
    return found


def _first(loses: Callable[[int], bool], steps: int) -> int | None:
    """The first of 0 to `steps` that loses, within the first stride that ends in a loss."""
    low = -1
    for high in sorted({steps * stride // _SCAN for stride in range(_SCAN + 1)}):
        if loses(high):
            while high - low > 1:
                middle = (low + high) // 2
                low, high = (low, middle) if loses(middle) else (middle, high)
            return high
        low = high
    return None
