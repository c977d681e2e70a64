"""The stress at which each position first loses money."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from fractions import Fraction
from os import PathLike
from typing import Any, Unpack

from contractspec.errors import InputError, Problem, suggest
from contractspec.io.tables import Cell
from contractspec.outcomes import JSON_FORMAT, Displayed
from contractspec.spec.terms import Note
from contractspec.studies import export
from contractspec.studies.choices import Choice, grid
from contractspec.studies.feasibility import not_applicable
from contractspec.studies.model import Study
from contractspec.studies.options import RunKeywords, RunOptions, lists_run_options
from contractspec.studies.results import Estimate, Record, StructureResult
from contractspec.studies.simulation import with_parameters
from contractspec.studies.stress import exact, only, stressing, structure_named, varied, without_effect

_SCAN = 10
"""Break-even first looks along the range in this many strides, since loss need not rise steadily with the stress."""


@dataclass(frozen=True)
class Boundary:
    """Where one position starts to lose money. The two values are one step apart."""

    last_safe: Fraction | None
    """The last value at which the position loses nothing. None if it loses from the start of the range."""
    first_loss: Fraction | None
    """The first value at which the position loses money. None if it loses at no value that was tried."""
    impairment_probability: Estimate | None
    """The probability of any loss, at `first_loss`."""
    expected_loss: Estimate | None
    """The expected loss, at `first_loss`."""


@dataclass(frozen=True)
class BreakEven(Displayed):
    """For each position, the stress at which its probability of loss first exceeds `probability`."""

    structure: str
    vary: str
    between: tuple[Fraction, Fraction]
    probability: float
    positions: Mapping[str, Boundary]
    warnings: tuple[str, ...]
    start: StructureResult = field(repr=False)
    """What the structure does at the start of the range."""
    record: Record
    """What is needed to repeat the run at the start of the range."""

    def to_json(self) -> dict[str, Any]:
        positions = {
            name: {
                "last_safe": None if each.last_safe is None else float(each.last_safe),
                "first_loss": None if each.first_loss is None else float(each.first_loss),
                "impairment_probability": each.impairment_probability
                and export.estimate_json(each.impairment_probability),
                "expected_loss": each.expected_loss and export.estimate_json(each.expected_loss),
            }
            for name, each in self.positions.items()
        }
        return {
            "format": JSON_FORMAT,
            "structure": self.structure,
            "vary": self.vary,
            "between": [float(end) for end in self.between],
            "probability": self.probability,
            "positions": positions,
            "defaulted_inputs": list(self.start.defaulted_inputs),
            "warnings": list(self.warnings),
            "record": asdict(self.record),
        }

    def save(self, path: str | PathLike[str]) -> None:
        """Write `.json`, `.xlsx` or `.csv`."""
        rows: list[list[Cell]] = [
            ["position", "vary", "last_safe", "first_loss", "impairment_probability", "expected_loss"]
        ]
        for name, each in self.positions.items():
            there = (found.value if found else None for found in (each.impairment_probability, each.expected_loss))
            rows.append([name, self.vary, each.last_safe, each.first_loss, *there])
        export.save(path, self.to_json(), {"Break-even": rows}, self.record)


@lists_run_options
def break_even(
    study: Study,
    vary: str,
    between: tuple[object, object],
    *,
    positions: Sequence[str] = (),
    probability: object = 0,
    step: object = None,
    structure: str | None = None,
    **keywords: Unpack[RunKeywords],
) -> BreakEven:
    """Find the value of `vary` at which each position first loses money, going from one end of `between` to the other.

    A position loses when its probability of any loss is above `probability`. By default, `positions` is every note.
    If the spec has no notes, it is every position that can have a loss. The other options are those of `sweep`, but
    `progress` counts positions.
    """
    options = RunOptions(**keywords)
    study = with_parameters(study, options.parameters or {})
    name = structure_named(study, structure)
    study = only(study, name)
    start, end = (exact("between", each) for each in between)
    most = exact("probability", probability)
    if not 0 <= most < 1:
        raise InputError(Problem(f"must be at least 0 and below 1, found {float(most):g}", place="probability"))
    value_at, steps = _ladder(start, end, None if step is None else exact("step", step))
    wanted, found = _positions(study, name, positions), dict[str, Boundary]()
    varied(study, {vary: end})
    with stressing(study, options) as run:
        at = functools.cache(lambda index: run({vary: value_at(index)}))

        def loses(position: str, index: int) -> bool:
            return float(at(index)[name].positions[position].impairment_probability or 0) > float(most)

        for position in wanted:
            first = _first(functools.partial(loses, position), steps)
            if first is None:
                found[position] = Boundary(end, None, None, None)
            else:
                safe, there = value_at(first - 1) if first else None, at(first)[name].positions[position]
                found[position] = Boundary(safe, value_at(first), there.impairment_probability, there.expected_loss)
            if options.progress:
                options.progress(len(found), len(wanted))
        opening, all_safe = at(0), all(each.first_loss is None for each in found.values())
        idle = without_effect(vary, [opening, at(steps)]) if all_safe else []
    warnings = [] if most or opening.record.exhaustive else [_FIRST_LOSS]
    warnings += [*idle, *(str(each) for each in opening.typed_warnings if each.kind in ("table", "short_horizon"))]
    warnings += _within_rounding(study, name, found)
    return BreakEven(name, vary, (start, end), float(most), found, tuple(warnings), opening[name], opening.record)


_FIRST_LOSS = (
    "The inflows are random, so the first loss in any scenario depends on how many are drawn. "
    "Give a 'probability', or use deterministic inflows."
)


def _within_rounding(study: Study, name: str, found: Mapping[str, Boundary]) -> Iterator[str]:
    if rounding := study.structures[name].spec.rounding:
        for position, each in found.items():
            size = float(each.expected_loss or 0) / (float(each.impairment_probability or 0) or 1)
            if 0 < size <= rounding.unit * study.periods:
                yield f"The first loss of {position}, {size:.4g}, is small enough to come from rounding alone."


def _ladder(start: Fraction, end: Fraction, step: Fraction | None) -> tuple[Callable[[int], Fraction], int]:
    """The value after so many steps from the start, and the number of steps to the end."""
    if start == end or (step is not None and step <= 0):
        raise InputError("break-even needs two different ends, and a step above zero")
    size = step or grid(Choice(between=(min(start, end), max(start, end))))[1]
    length, direction = abs(end - start), 1 if end > start else -1

    def value_at(index: int) -> Fraction:
        return start + direction * min(index * size, length)

    return value_at, math.ceil(length / size)


def _positions(study: Study, name: str, named: Sequence[str]) -> list[str]:
    structure = study.structures[name]
    reasons, known = not_applicable(study, structure), structure.spec.positions
    for position in named:
        if position not in known:
            raise InputError(Problem(f"there is no position '{position}'", hint=suggest(position, known)))
        if reason := reasons[f"{position}.expected_loss"]:
            raise InputError(Problem(f"'{position}' is promised nothing, so it cannot lose", hint=reason))
    notes = [position for position, terms in known.items() if isinstance(terms, Note)]
    can_lose = [position for position in known if not reasons[f"{position}.expected_loss"]]
    found = list(dict.fromkeys(named)) or notes or can_lose
    if not found:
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
