"""Warnings that a result may not mean what it seems to mean."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from contractspec.inflows import Inflows
from contractspec.inflows.scenarios import life_of
from contractspec.program.clock import first_ticks
from contractspec.spec.model import Spec
from contractspec.spec.terms import Note
from contractspec.studies import formulas
from contractspec.studies.cases import Layout
from contractspec.studies.metrics import CaseAccumulator
from contractspec.studies.results import PositionResult, StructureResult, StudyWarning

_MATERIAL_LOSS = 0.001
"""The share of a note's principal that its average life may leave out without a warning."""


def structure_warnings(
    layout: Layout, inflows: Inflows, result: StructureResult, accumulator: CaseAccumulator
) -> Iterator[StudyWarning]:
    yield from _of_conditions(layout.name, result)
    lives = [life_of(inflows, pool) or 0 for pool in layout.wiring.pools]
    last_cash = max(lives, default=None)
    yield from _of_the_horizon(layout.name, result.spec, accumulator, last_cash)
    yield from _of_late_fees(layout.name, result.spec, accumulator, last_cash)
    read = {name for each in layout.criteria for side in (each.left, each.right) for name in formulas.names(side)}
    for position, found in result.positions.items():
        for warning in (*_of_yield(layout.name, position, found), *_of_life(layout.name, position, accumulator)):
            yield replace(warning, metric=None) if f"{position}.{warning.metric}" in read else warning


def _of_conditions(name: str, result: StructureResult) -> Iterator[StudyWarning]:
    for each in result.conditions:
        if each.estimate is None:
            finding = f"{name}: {each.code} ({each.statement}) has no value on these paths, and counts as not met."
            yield StudyWarning("no_value", finding)
        elif each.uncertain:
            finding = f"{name}: sampling error could change whether {each.code} is met ({each.statement})."
            yield StudyWarning("uncertain", finding)


def _of_yield(name: str, position: str, found: PositionResult) -> Iterator[StudyWarning]:
    if found.annual_yield and found.other_yields:
        rates = [f"{rate:,.2%}" for rate in sorted((found.annual_yield.value, *found.other_yields))]
        finding = (
            f"{name}: {position} has more than one yield ({', '.join(rates)}), because it lends again after it is "
            "paid. The yield nearest to zero is shown. The present value is a safer guide."
        )
        yield StudyWarning("several_yields", finding, metric="annual_yield")
    elif found.annual_yield is None and found.multiple is not None:
        finding = f"{name}: {position} has no yield, because no rate of return fits its expected payments."
        yield StudyWarning("no_yield", finding, metric="annual_yield")


def _of_life(name: str, position: str, accumulator: CaseAccumulator) -> Iterator[StudyWarning]:
    repaid, lost = (float(accumulator.mean(each, position) or 0) for each in ("repaid", "principal_loss"))
    if repaid and (share := lost / (repaid + lost)) >= _MATERIAL_LOSS:
        finding = (
            f"{name}: the average life of {position} counts only the principal that is repaid. "
            f"It leaves out {share:.2%} of the principal, which is lost."
        )
        yield StudyWarning("lost_principal", finding, metric="average_life")


def _of_the_horizon(
    name: str, spec: Spec, accumulator: CaseAccumulator, last_cash: int | None
) -> Iterator[StudyWarning]:
    """`last_cash` is the last period in which the pools can pay, or None if cash comes from something else."""
    pools_ran_off = last_cash is not None and last_cash <= accumulator.periods
    accounts_hold_cash = any(accumulator.means("balance", account)[:, -1].any() for account in spec.accounts)
    if pools_ran_off and not accounts_hold_cash:
        return
    end = first_ticks(spec.calendar, accumulator.periods)[-1].date if spec.calendar else None
    unfinished = []
    for position, terms in spec.positions.items():
        if isinstance(terms, Note) and _ever(accumulator, "outstanding", position):
            matured = terms.maturity and end and terms.maturity <= end
            if not matured:
                unfinished.append(position)
    if unfinished:
        owed = f"principal of {', '.join(unfinished)} can be outstanding when the study ends"
        advice = "If the deal runs on, raise 'periods'."
        yield StudyWarning("short_horizon", f"{name}: {owed}, and then counts as lost.", advice)


def _of_late_fees(name: str, spec: Spec, accumulator: CaseAccumulator, last_cash: int | None) -> Iterator[StudyWarning]:
    if last_cash is None or last_cash >= accumulator.periods:
        return
    if fees := [position for position in spec.positions if _ever(accumulator, "missed_at_end", position)]:
        owed = f"fees go on falling due to {', '.join(fees)}"
        finding = f"{name}: the pool has run off by period {last_cash}, but {owed}, and count as lost."
        yield StudyWarning("late_fees", finding, "Make each fee stop with the deal, or lower 'periods'.")


def _ever(accumulator: CaseAccumulator, observable: str, position: str) -> bool:
    """Whether an amount is above zero in any scenario."""
    return float(accumulator.mean(observable, position) or 0) > 0
