"""One block of a run: draw it, allocate it for every structure, reduce it, drop it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import reduce
from typing import Any, NamedTuple, TypeVar

import numpy as np

from contractspec.errors import InputError
from contractspec.formula.references import parse_reference
from contractspec.inflows import Inflows, Plan, Scenarios
from contractspec.inflows.pool.units import in_units, needed_for
from contractspec.inflows.streams import Array
from contractspec.spec.terms import Note, Residual
from contractspec.studies import formulas
from contractspec.studies.cases import Case, Layout
from contractspec.studies.estimates import moments
from contractspec.studies.observables import Key
from contractspec.studies.wiring import PERIOD
from contractspec.vector.blocks import Engine

K = TypeVar("K")
_DUST = 1e-12
"""A total within this share of its benchmark has met it: a float sum over the periods can be out by about that."""


class PositionPair(NamedTuple):
    """Two cases, by their places in the batch, and a position of each."""

    first: int
    first_position: str
    second: int
    second_position: str


@dataclass(frozen=True, eq=False)
class Job:
    """What a worker needs to run any block of any plan. It is sent once."""

    inflows: Inflows
    layouts: list[Layout]
    engine: Engine

    def draw(self, plan: Plan, block: int, threads: int) -> Scenarios:
        """Every series that a layout reads, under its `_key`."""
        plain, rounded = list[str](), defaultdict[tuple[str, Fraction], set[str]](set)
        for series, unit in (each for layout in self.layouts for each in layout.wiring.units.items()):
            if unit:
                reference = parse_reference(series)
                rounded[reference.owner, unit].add(reference.attribute)
            else:
                plain.append(series)
        balances = [f"{pool}.{own}" for (pool, _), wanted in rounded.items() for own in needed_for(wanted)]
        drawn = self.inflows.draw(plan, block, series=[*plain, *balances], threads=threads)
        found = {series: drawn[series] for series in plain}
        for (pool, unit), wanted in rounded.items():
            whole = in_units({own: drawn[f"{pool}.{own}"] for own in needed_for(wanted)}, wanted, unit)
            found |= {_key(f"{pool}.{own}", unit): values for own, values in whole.items()}
        return replace(drawn, series=found)


def _key(series: str, unit: Fraction | None) -> str:
    return f"{series} in units of {unit}" if unit else series


@dataclass(frozen=True)
class Batch:
    """Cases to run on the same paths."""

    plan: Plan
    cases: Sequence[Case]
    pairs: Sequence[PositionPair] = ()
    detailed: int = 0
    """How many scenarios, from the first, to keep period by period."""


@dataclass
class Reduced:
    """What is kept of one case, or one pair, in one block."""

    moments: dict[Key, tuple[float, ...]] = field(default_factory=dict)
    losses: dict[str, Array] = field(default_factory=dict)
    profiles: dict[Key, Array] = field(default_factory=dict)
    detail: dict[Key, Array] = field(default_factory=dict)
    """Totals and paths of the detailed scenarios, which lie along the last axis."""


@dataclass(frozen=True)
class BlockResult:
    cases: list[Reduced | InputError]
    """A case that stops, such as on a negative amount, does not stop the others."""
    pairs: list[Reduced]
    weights: Array | None


def run_block(job: Job, batch: Batch, block: int, drawn: Scenarios | None = None) -> BlockResult:
    drawn = job.draw(batch.plan, block, 1) if drawn is None else drawn
    span, paired = batch.plan.span(block), {place for pair in batch.pairs for place in (pair.first, pair.second)}
    cases: list[Reduced | InputError] = []
    kept: dict[int, dict[Key, Array]] = {}
    for place, case in enumerate(batch.cases):
        try:
            reduced, columns = _run_case(job, case, drawn, span.start, min(batch.detailed - span.start, len(span)))
        except InputError as error:
            name = job.layouts[case.layout].name
            places = [", ".join(filter(None, (f"structure {name}", each.place))) for each in error.problems]
            cases.append(InputError(*(replace(p, place=at) for p, at in zip(error.problems, places, strict=True))))
            continue
        cases.append(reduced)
        if place in paired:
            kept[place] = columns
    pairs = [_compare(pair, kept, drawn.weights) for pair in batch.pairs] if len(kept) == len(paired) else []
    return BlockResult(cases, pairs, drawn.weights)


def _run_case(job: Job, case: Case, drawn: Scenarios, first: int, detailed: int) -> tuple[Reduced, dict[Key, Array]]:
    layout, weights, count = job.layouts[case.layout], drawn.weights, drawn.count
    inputs = _inputs(layout, drawn)
    allocator = layout.with_paths if detailed == count else layout.allocator
    found = allocator.run(inputs, parameters=case.parameters, weights=weights, offset=first, scenarios=count)
    figures = {key: found[key] for key in layout.allocator.reductions}
    profiles = {key: figures.pop(key) for key in layout.profiles}
    columns = dict(_columns(layout, case, figures, np.zeros(count)))
    losses = {name: values for (figure, name), values in columns.items() if figure == "loss"}
    reduced = Reduced(_moments(columns, weights), losses, profiles)
    if detailed > 0:
        few = {name: values[:, :detailed] for name, values in inputs.items()}
        paths: Mapping[Any, Array] = found
        if detailed < count:
            paths = layout.with_paths.run(few, parameters=case.parameters, scenarios=detailed)
        reduced.detail = {key: paths["path", *key] for key in profiles}
        reduced.detail |= {key: values[:detailed] for key, values in columns.items() if key[0] in ("total", "loss")}
    return reduced, columns


def _moments(columns: Mapping[Key, Array], weights: Array | None) -> dict[Key, tuple[float, ...]]:
    """Several figures are often one array, such as the two losses of a claim that lapses."""
    found: dict[Key, tuple[float, ...]] = {}
    done: dict[int, tuple[float, ...]] = {}
    for key, values in columns.items():
        if id(values) not in done or key[0] == "total":
            known = ~np.isnan(values) if key[0] in _SOMETIMES and np.isnan(values.sum()) else slice(None)
            own = None if weights is None else weights[known]
            done[id(values)] = moments(values[known], own, higher=key[0] == "total")
        found[key] = done[id(values)]
    return found


def _inputs(layout: Layout, drawn: Scenarios) -> dict[str, Array]:
    shape = (len(layout.years), drawn.count)
    series = {name: drawn[_key(name, unit)] for name, unit in layout.wiring.units.items()}
    series[PERIOD] = np.arange(1.0, shape[0] + 1)[:, None]
    wired = layout.wiring.formulas
    return {name: np.broadcast_to(formulas.evaluate(each, series), shape) for name, each in wired.items()}


_SOMETIMES = ("loss_rate", "multiple", "average_life", "first_period")
"""Figures that only some scenarios have. In the others they are NaN."""


def _columns(layout: Layout, case: Case, figures: Mapping[Key, Array], zero: Array) -> Iterator[tuple[Key, Array]]:
    structure = layout.structure
    for name in structure.spec.positions:
        own = {figure: values for (figure, owner), values in figures.items() if owner == name}
        yield from (((figure, name), values) for figure, values in _of_position(layout, case, name, own, zero))
    for name in structure.spec.triggers:
        first = figures["first_period", name]
        yield ("fired", name), np.sign(first)
        yield ("first_period", name), np.where(first > 0, first, np.nan)
        yield ("periods_on", name), figures.get(("periods_on", name), zero)
    if structure.feasibility.liquidity:
        yield ("support", ""), figures.get(("support", ""), zero)
        yield ("breach", ""), np.sign(figures.get(("support", ""), zero))
    if party := structure.feasibility.originator:
        yield ("retained", ""), _sum(figures, [("total", name) for name in dict.fromkeys(party.retains)], zero)


def _of_position(
    layout: Layout, case: Case, name: str, own: Mapping[str, Array], zero: Array
) -> Iterator[tuple[str, Array]]:
    terms, holding = layout.structure.spec.positions[name], layout.structure.positions.get(name)
    total = own.get("total", zero)
    yield "total", total
    if layout.factors is not None:
        yield "present_value", own.get("present_value", zero)
    if name in case.invested:
        yield "multiple", _ratio(total, own.get("drawn", zero) + case.invested[name])
    if isinstance(terms, Note):
        yield "principal_loss", _sum(own, ["outstanding", "written_down"], zero)
        yield "outstanding", own.get("outstanding", zero)
        yield "repaid", own.get("repaid", zero)
        yield "average_life", _ratio(own.get("repaid_years", zero), own.get("repaid", zero))
    if "missed_at_end" in own:
        yield "missed_at_end", own["missed_at_end"]
    late = _sum(own, ["missed", "outstanding", "written_down"], zero)
    if not isinstance(terms, Residual):
        yield "period_loss", late
    if holding and holding.benchmark:
        loss = np.where(total < holding.benchmark * (1 - _DUST), holding.benchmark - total, 0.0)
        yield from [("loss", loss), ("impaired", np.sign(loss)), ("loss_rate", loss / holding.benchmark)]
    elif not isinstance(terms, Residual):
        # What fell due less what was paid, taken from the balances so that no float dust counts as a loss.
        unpaid = _sum(own, ["lapsed", "arrears", "outstanding", "written_down"], zero)
        loss = late if layout.late_is_lost else unpaid
        yield from [("loss", loss), ("impaired", np.sign(loss)), ("loss_rate", _ratio(loss, total + unpaid))]


def _sum(figures: Mapping[K, Array], keys: Sequence[K], zero: Array) -> Array:
    parts = [figures[key] for key in keys if key in figures]
    return reduce(np.add, parts) if parts else zero


def _ratio(top: Array, bottom: Array) -> Array:
    with np.errstate(divide="ignore", invalid="ignore"):
        return top / bottom if bottom.all() else np.where(bottom > 0, top / bottom, np.nan)


def _compare(pair: PositionPair, columns: Mapping[int, Mapping[Key, Array]], weights: Array | None) -> Reduced:
    first, second, reduced = columns[pair.first], columns[pair.second], Reduced()
    for figure in ("total", "loss", "impaired", "breach"):
        keys = [(figure, "" if figure == "breach" else name) for name in (pair.first_position, pair.second_position)]
        if keys[0] in first and keys[1] in second:
            reduced.moments[figure, ""] = moments(first[keys[0]] - second[keys[1]], weights)
    return reduced
