"""Warnings that a figure may not mean what it seems to."""

from __future__ import annotations

from collections.abc import Iterator

from contractspec.inflows import Inflows
from contractspec.inflows.scenarios import life_of
from contractspec.program.clock import first_ticks
from contractspec.spec.terms import Note
from contractspec.studies.cases import Layout
from contractspec.studies.metrics import CaseAccumulator
from contractspec.studies.results import StructureResult

RUN_LONGER = " If the deal runs on, raise 'periods'."
END_FEES = " Make each fee stop with the deal, or lower 'periods'."
"""Advice for the study's author, which a review pack leaves out."""


def structure_warnings(
    layout: Layout, inflows: Inflows, result: StructureResult, accumulator: CaseAccumulator
) -> Iterator[str]:
    name, spec = layout.name, result.spec
    for each in result.conditions:
        if each.estimate is None:
            yield f"{name}: {each.code} ({each.statement}) has no value on these paths, and counts as not met."
        elif each.uncertain:
            yield f"{name}: sampling error could change whether {each.code} is met ({each.statement})."

    def seen(figure: str, position: str) -> bool:
        return float(accumulator.mean(figure, position) or 0) > 0

    life = max((life_of(inflows, pool) or 0 for pool in layout.wiring.pools), default=accumulator.periods + 1)
    spent = life <= accumulator.periods and not any(
        accumulator.means("balance", account)[:, -1].any() for account in spec.accounts
    )
    end = first_ticks(spec.calendar, accumulator.periods)[-1].date if spec.calendar else None
    early = [
        position
        for position, terms in spec.positions.items()
        if isinstance(terms, Note)
        and not (terms.maturity and end and terms.maturity <= end)
        and seen("outstanding", position)
    ]
    if early and not spent:
        owed = f"principal of {', '.join(early)} can be outstanding when the study ends"
        yield f"{name}: {owed}, and then counts as lost.{RUN_LONGER}"
    if life < accumulator.periods and (fees := [each for each in spec.positions if seen("missed_at_end", each)]):
        owed = f"fees go on falling due to {', '.join(fees)}"
        yield f"{name}: the pool has run off by period {life}, but {owed}, and count as lost.{END_FEES}"
