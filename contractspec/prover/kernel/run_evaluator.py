"""Inputs to a system, period by period, and what they do to it in exact arithmetic."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from contractspec.ledger.exact import evaluate
from contractspec.program.model import Variable
from contractspec.program.primitives import TooLargeError, Value, cone, rounded
from contractspec.prover.kernel.system import System

Values = Mapping[int, Value]


@dataclass(frozen=True)
class ConcreteRun:
    parameters: Values
    rows: tuple[Values, ...]

    def until(self, periods: int) -> ConcreteRun:
        return ConcreteRun(self.parameters, self.rows[:periods])


def admissible(system: System, index: int, variable: Variable, value: Value | None) -> Value:
    """The nearest value that the engines accept. For None, the plainest one."""
    node = system.space.graph.nodes[index]
    if value is None:
        value = Fraction(0) if variable.default is None or isinstance(variable.default, str) else variable.default
    if node.op == "flag":
        return bool(value)
    number = rounded(Fraction(value), node.value, "half_up") if node.value else Fraction(value)
    if variable.low is not None and number < variable.low:
        return -(-variable.low // node.value) * node.value if node.value else variable.low
    if variable.high is not None and number > variable.high:
        return variable.high // node.value * node.value if node.value else variable.high
    return number


def concrete_run(system: System, parameters: Values, rows: Iterable[Values]) -> ConcreteRun:
    """A trace from rough values, any of which may be missing."""

    def complete(variables: Mapping[int, Variable], values: Values) -> Values:
        return {node: admissible(system, node, variable, values.get(node)) for node, variable in variables.items()}

    return ConcreteRun(complete(system.parameters, parameters), tuple(complete(system.inputs, row) for row in rows))


class RunEvaluator:
    """Follows some of a system's values along traces."""

    def __init__(self, system: System, roots: Iterable[int]) -> None:
        self.system, self.nodes = system, system.space.graph.nodes
        self.order, self.states = system.moving([*roots, *system.premise])
        self.checks = [check for check in system.checks if check not in system.structural]
        self._initial = cone(self.nodes, (state.initial for state in self.states))
        self._last: tuple[ConcreteRun, list[list[Value]]] = ConcreteRun({}, ()), []
        self.work = 0
        """How many values have been worked out, which is a measure of time that is the same on every machine."""

    def play(self, trace: ConcreteRun) -> Iterator[list[Value]]:
        """Each period's values, for as long as the run is one that the engines would accept."""
        system, (before, kept) = self.system, self._last
        self._last = trace, (played := [])
        fresh = before.parameters != trace.parameters
        values = evaluate(self.nodes, trace.parameters, self._initial)
        state = {each.node: values[each.initial] for each in self.states}
        for period, row in enumerate(trace.rows):
            fresh = fresh or period >= len(kept) or before.rows[period] != row
            if fresh:
                if (figures := system.figures(period)) is None:
                    return
                self.work += len(self.order)
                try:
                    values = evaluate(self.nodes, {**trace.parameters, **row, **figures, **state}, self.order)
                except TooLargeError:
                    return
            else:
                values = kept[period]
            played.append(values)
            if not all(values[condition] for condition in system.assumed):
                return
            yield values
            if not all(values[check] for check in self.checks):
                return
            state = {each.node: values[each.next] for each in self.states}

    def reached(self, trace: ConcreteRun, targets: Iterable[int]) -> dict[int, ConcreteRun]:
        """For each target that holds in some period, the trace up to the first such."""
        found: dict[int, ConcreteRun] = {}
        wanted = list(targets)
        for period, values in enumerate(self.play(trace)):
            if all(values[condition] for condition in self.system.premise):
                found |= {each: trace.until(period + 1) for each in wanted if values[each] and each not in found}
            if len(found) == len(wanted):
                break
        return found
