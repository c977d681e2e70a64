"""How long assumptions must go on holding. If they allow no input after some period, any later promise is empty."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

from contractspec.ledger.exact import Frame
from contractspec.program.clock import ticks
from contractspec.program.graph import Graph
from contractspec.program.model import Program
from contractspec.program.primitives import cone
from contractspec.prover.kernel.system import System, conjuncts
from contractspec.spec.queries import notes_of

_USUAL_PERIODS = 360
_USUAL_DAYS = 30 * 365
_MOST_PERIODS = 1000


@dataclass(frozen=True)
class Lifespan:
    """The demand that some run of a system lasts for so many periods."""

    system: System
    periods: int
    completes: int
    """The condition that no check fails in a period."""
    not_as_declared: int
    """The condition that a parameter does not have its declared value. If it must hold, the declared deal has ended."""

    def is_shown_by(self, frames: Sequence[Frame]) -> bool:
        """A run that a failed check stops was not stopped by the assumptions, and another property reports it."""
        return len(frames) >= self.periods or any(frame.failed for frame in frames[-1:])


def lifespan_of(system: System, program: Program) -> Lifespan:
    graph = system.space.graph
    completes = graph.every(check for check in system.checks if check not in system.structural)
    declared = graph.every(graph.op("eq", node, graph.constant(value)) for node, value in system.declared.items())
    return Lifespan(system, _life_in_periods(program), completes, graph.op("not", declared))


def can_run_out(program: Program, conditions: Iterable[int]) -> bool:
    """Conditions that read only inputs and parameters cannot: one period's inputs can be given again and again."""
    changing = {each.node for each in program.state.values()} | {each.node for each in program.clock.values()}
    return not changing.isdisjoint(cone(program.nodes, conditions))


def names_its_periods(program: Program, conditions: Iterable[int]) -> bool:
    """Whether one of the conditions reads only the calendar, as `period <= 12` does, and so ends in plain sight."""
    clock = {each.node for each in program.clock.values()}
    others = {each.node for each in program.state.values()} | {each.node for each in program.inputs.values()}
    cones = (set(cone(program.nodes, [each])) for each in conjuncts(Graph(program.nodes), conditions))
    return any(inside & clock and not inside & others for inside in cones)


def _life_in_periods(program: Program) -> int:
    """To the calendar's end. With no end: 30 years or 360 periods, and past every date and period that is mentioned."""
    calendar = program.spec.calendar
    if calendar is not None and calendar.end is not None:
        return len(list(islice(ticks(calendar), _MOST_PERIODS)))
    constants = {index: int(node.value) for index, node in enumerate(program.nodes) if node.op == "const"}
    period = program.clock["period"].node if "period" in program.clock else None
    compared = [constants.get(n, 0) for node in program.nodes if period in node.args for n in node.args]
    counted = max((value + 1 for value in compared if value < _MOST_PERIODS), default=1)
    if calendar is None:
        return max(_USUAL_PERIODS, counted)
    dates = [constants[index] for index in program.dates if index in constants]
    dates += [note.maturity.toordinal() for note in notes_of(program.spec).values() if note.maturity]
    last = max([calendar.start.toordinal() + _USUAL_DAYS, *dates])
    for tick in islice(ticks(calendar), _MOST_PERIODS):
        if tick.period >= counted and (tick.date or datetime.date.max).toordinal() > last:
            return tick.period
    return _MOST_PERIODS
