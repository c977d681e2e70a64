"""Steering drawn inputs so that a spec's assumptions hold. Those may read balances, so the deal is run as it goes."""

from __future__ import annotations

import datetime
import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction

from contractspec.ledger.exact import evaluate
from contractspec.program.model import Program
from contractspec.program.primitives import TooLargeError, Value, cone
from contractspec.prover.kernel.run_evaluator import ConcreteRun, Values, admissible
from contractspec.prover.kernel.runs import Builder, start
from contractspec.prover.kernel.smt.solver import OutOfTime
from contractspec.prover.search.deciding import Decider

_SECONDS = 10
_DATES = range(datetime.date(1900, 1, 1).toordinal(), datetime.date(2110, 1, 1).toordinal())


class Walker:
    """What all the paths of one program have in common."""

    def __init__(self, program: Program) -> None:
        builder = Builder()
        run = start(builder, program, ranged=False)
        self.system = system = builder.system("run")
        self.nodes = system.space.graph.nodes
        self.inputs = {name: run[variable.node] for name, variable in program.inputs.items()}
        self.plain = {node: admissible(system, node, variable, None) for node, variable in system.inputs.items()}
        self.assumptions = run.assumptions
        self.tested = cone(self.nodes, self.assumptions)
        self.moving, self.states = system.moving(self.assumptions)
        self.steady = not any(state.node in self.tested for state in system.states)
        """Whether the assumptions read no balance, so that there is no need to run the deal."""
        self.initial = evaluate(self.nodes, {}, cone(self.nodes, (state.initial for state in self.states)))
        self.decider = Decider([], 1)

    @property
    def sizes(self) -> list[Fraction]:
        """The amounts that the deal mentions."""
        constants = {abs(node.value) for node in self.nodes if node.op == "const"}
        return sorted({Fraction(100), *(c for c in constants if c >= 1 and not (c % 1 == 0 and int(c) in _DATES))})

    def start(self) -> Walk:
        return Walk(self, {state.node: self.initial[state.initial] for state in self.states})


@dataclass
class Walk:
    """One path so far."""

    walker: Walker
    state: Values
    rows: list[Values] = field(default_factory=list)

    def step(self, wanted: Values) -> Values | None:
        """Go on by a row that is allowed and is near the one wanted. None if the path cannot go on."""
        walker = self.walker
        try:
            if (row := self._mended(wanted)) is None and (row := self._solved(wanted)) is None:
                return None
            if not walker.steady:
                values = self._values(row, walker.moving)
                self.state = {state.node: values[state.next] for state in walker.states}
        except TooLargeError:
            return None
        self.rows.append(row)
        return row

    def _values(self, row: Values, only: list[int]) -> list[Value]:
        figures = self.walker.system.figures(len(self.rows)) or {}
        return evaluate(self.walker.nodes, {**self.state, **figures, **row}, only)

    def _failing(self, row: Values) -> int:
        values = self._values(row, self.walker.tested)
        return sum(self._distance(values, node) for node in self.walker.assumptions)

    def _distance(self, values: list[Value], index: int) -> int:
        """How many comparisons must change for a condition to hold."""
        if values[index]:
            return 0
        node = self.walker.nodes[index]
        parts = (self._distance(values, argument) for argument in node.args)
        if node.op == "and":
            return sum(parts)
        return min(parts) if node.op == "or" else 1

    def _mended(self, row: Values) -> Values | None:
        """Change one input at a time, for as long as that leaves less to mend."""
        while failing := self._failing(row):
            better = next((each for each in self._changes(row) if self._failing(each) < failing), None)
            if better is None:
                return None
            row = better
        return row

    def _changes(self, row: Values) -> Iterator[Values]:
        """Flip a flag, or take an input across the edge of a comparison by as far as it now lies from it."""
        system, nodes, tested = self.walker.system, self.walker.nodes, self.walker.tested
        comparisons = [nodes[index].args for index in tested if nodes[index].op in ("lt", "le", "eq")]
        here = self._values(row, tested)
        for node in (node for node in tested if node in system.inputs):
            if isinstance(value := row[node], bool):
                yield {**row, node: not value}
                continue
            there, unit = self._values({**row, node: value + 1}, tested), nodes[node].value or Fraction(1, 100)
            for a, b in comparisons:
                if slope := (there[a] - there[b]) - (here[a] - here[b]):
                    edge = value - Fraction(here[a] - here[b]) / slope
                    near = math.floor(edge / unit) * unit
                    for other in (2 * near - value, near, near + unit, near - unit, edge):
                        yield {**row, node: admissible(system, node, system.inputs[node], other)}

    def _solved(self, wanted: Values) -> Values | None:
        """Ask the solver for any row that is allowed, then put back as much of the wanted one as can be."""
        walker, found = self.walker, dict[int, ConcreteRun]()
        target = walker.system.space.graph.every(walker.assumptions)
        checker = walker.decider.checker(walker.system, [target])
        walker.decider.solver.allow(_SECONDS)
        with suppress(OutOfTime):
            found = (
                checker.after(ConcreteRun({}, tuple(self.rows))) if self.rows else checker.at_depth(1, declared=True)[1]
            )
        for row in self._candidates(found.get(target)):
            if not self._failing(row):
                for node, value in wanted.items():
                    row = row if self._failing({**row, node: value}) else {**row, node: value}
                return row
        return None

    def _candidates(self, trace: ConcreteRun | None) -> Iterator[Values]:
        yield from trace.rows[-1:] if trace else ()
        yield from self.rows[-1:]
