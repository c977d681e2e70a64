"""Transition systems: one or more runs of a program, side by side, as something to do induction on."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from itertools import islice

from contractspec.errors import InputError
from contractspec.program import clock
from contractspec.program.graph import TRUE, Graph
from contractspec.program.model import Variable
from contractspec.program.primitives import Node, TooLargeError, Value, cone
from contractspec.prover.kernel.smt.terms import Space, Term, substitute
from contractspec.spec.calendar import Calendar
from contractspec.spec.model import Spec, source_of


@dataclass(frozen=True)
class StateVariable:
    node: int
    initial: int
    next: int


@dataclass(frozen=True)
class CalendarVariables:
    """The variables that one calendar gives values to."""

    calendar: Calendar | None
    figures: Mapping[str, int]
    _seen: list[clock.Tick] = field(default_factory=list)

    def at(self, period: int) -> dict[int, Value] | None:
        """Counting from zero. None once the calendar has ended."""
        seen = self._seen
        seen += islice(clock.ticks(self.calendar, len(seen) + 1), max(period + 1 - len(seen), 0))
        if period >= len(seen):
            return None
        return {node: seen[period].figures[name] for name, node in self.figures.items()}


@dataclass(frozen=True, eq=False)
class System:
    """A run starts from the initial state and goes on while `assumed` holds and no check fails.

    Questions are asked of any period in which `assumed` and `premise` hold, even one whose checks fail.
    """

    name: str
    space: Space
    parameters: Mapping[int, Variable]
    """Those with a range. The others have been replaced by their values."""
    inputs: Mapping[int, Variable]
    clocks: Sequence[CalendarVariables]
    states: Sequence[StateVariable]
    ranges: Sequence[int]
    """The conditions that parameters are in their ranges."""
    assumed: Sequence[int]
    checks: Sequence[int]
    size: int
    """How many of the graph's nodes there were when it was made. Later ones may belong to other systems."""
    premise: Sequence[int] = ()
    parent: System | None = None
    """A system that has all the runs of this one, so that what is true of it is true here."""
    typical: Mapping[int, Sequence[Fraction]] = field(default_factory=dict)
    """Realistic values of inputs, for simulation."""
    signed: frozenset[int] = frozenset()
    """The states that a sound deal may take below zero."""
    structural: frozenset[int] = frozenset()
    """The checks that can fail only after another has."""

    @cached_property
    def declared(self) -> dict[int, Value]:
        return {node: Fraction(variable.default or 0) for node, variable in self.parameters.items()}

    @property
    def lineage(self) -> Iterator[System]:
        if self.parent:
            yield from self.parent.lineage
        yield self

    def figures(self, period: int) -> dict[int, Value] | None:
        parts = [each.at(period) for each in self.clocks]
        return None if None in parts else {node: value for part in parts for node, value in (part or {}).items()}

    def moving(self, roots: Iterable[int]) -> tuple[list[int], list[StateVariable]]:
        """The nodes and states needed to follow some values from period to period."""
        nodes, wanted = self.space.graph.nodes, {*roots, *self.assumed}
        wanted |= {check for check in self.checks if check not in self.structural}
        while True:
            order = cone(nodes, wanted)
            inside = set(order)
            states = [state for state in self.states if state.node in inside]
            if all(state.next in inside for state in states):
                return order, states
            wanted |= {state.next for state in states}


@dataclass(frozen=True)
class ProofGoal:
    """That some conditions hold in every period. `broken` is the condition that one does not."""

    system: System
    conditions: tuple[int, ...]
    broken: int
    vivid: int | None = None
    """A way of breaking it that a reader would see more easily."""
    hints: tuple[int, ...] = ()
    """Conditions that make the proof short, if they can be proved first."""
    about: tuple[int, ...] = ()
    """With those, the values that the proof turns on."""
    local: bool = False
    """Whether each goal is likely to follow from the few values just behind it."""

    @property
    def targets(self) -> list[int]:
        return [node for node in (self.vivid, self.broken) if node is not None]


def copy(
    graph: Graph,
    nodes: Sequence[Node],
    order: Iterable[int],
    given: Mapping[int, int],
    adjust: Callable[[int, int], int] | None = None,
) -> dict[int, int]:
    """Rebuild nodes in another graph, on `given` variables, and return where each went.

    `adjust` takes a node and its copy, and returns what later nodes are to read in its place.
    """
    placed = dict(given)
    for index in order:
        if index not in given:
            node = nodes[index]
            if node.op in ("var", "flag"):
                raise LookupError(f"'{node.name}' has not been given a value")
            placed[index] = graph.add(node._replace(args=tuple(placed[argument] for argument in node.args)))
        if adjust:
            placed[index] = adjust(index, placed[index])
    return placed


def conjuncts(graph: Graph, conditions: Iterable[int]) -> list[int]:
    found: dict[int, None] = {}
    pending = list(conditions)[::-1]
    while pending:
        if (index := pending.pop()) not in found:
            found[index] = None
            pending += graph.nodes[index].args[::-1] if graph.nodes[index].op == "and" else ()
    return [index for index in found if index != TRUE and graph.nodes[index].op != "and"]


def goal_that(system: System, goals: Iterable[int], vivid: int | None = None) -> ProofGoal:
    graph = system.space.graph
    parts = tuple(conjuncts(graph, goals)) or (TRUE,)
    return ProofGoal(system, parts, graph.op("not", graph.every(parts)), vivid)


class Unrolling:
    """Consecutive periods of a system, in a graph of their own, with constants folded as far as they go."""

    def __init__(
        self,
        system: System,
        *,
        start: Mapping[int, Value] | None = None,
        first: int | None = 0,
        fixed: Mapping[int, Value] | None = None,
    ) -> None:
        """Starts after `first` periods of the calendar, from `start` or else the initial state.

        If `first` is None it starts anywhere, at any date. `fixed` gives values to some parameters and inputs.
        """
        self.system, self.space, self._first, self._fixed = system, Space(), first, fixed or {}
        self.periods: list[dict[int, int]] = []
        graph, nodes = self.space.graph, system.space.graph.nodes
        self.parameters = {node: self._variable(node, "") for node in system.parameters}
        if first is None:
            self._state = {state.node: self._variable(state.node, "") for state in system.states}
        elif start is not None:
            self._state = {state.node: graph.constant(start[state.node]) for state in system.states}
        else:
            initial = copy(graph, nodes, cone(nodes, (state.initial for state in system.states)), self.parameters)
            self._state = {state.node: initial[state.initial] for state in system.states}

    def _variable(self, index: int, suffix: str) -> int:
        graph, node = self.space.graph, self.system.space.graph.nodes[index]
        if index in self._fixed:
            return graph.constant(self._fixed[index])
        made = graph.add(node._replace(name=node.name + suffix))
        self.space.ranges[made] = self.system.space.ranges.get(index, (None, None))
        return made

    def extend(self, periods: int, extent: Sequence[int]) -> bool:
        """Have so many periods, each holding the nodes of `extent`. False if the calendar ends first."""
        system, graph = self.system, self.space.graph
        while len(self.periods) < periods:
            suffix = f" in period {len(self.periods) + 1}"
            given = {node: self._variable(node, suffix) for node in system.inputs}
            if self._first is None:
                given |= {
                    node: self._variable(node, suffix) for each in system.clocks for node in each.figures.values()
                }
            elif (figures := system.figures(self._first + len(self.periods))) is None:
                return False
            else:
                given |= {node: graph.constant(value) for node, value in figures.items()}
            placed = copy(graph, system.space.graph.nodes, extent, given | self.parameters | self._state)
            twins = system.space.twins.items()
            self.space.twins |= {placed[b]: placed[a] for b, a in twins if a in placed and b in placed}
            self.periods.append(placed)
            self._state = {state.node: placed[state.next] for state in system.states}
        return True

    def at(self, period: int, terms: Iterable[Term]) -> list[Term]:
        return [substitute(term, self.periods[period]) for term in terms]


@contextmanager
def within_limits(spec: Spec) -> Iterator[None]:
    """A question holds several runs or periods of a program, so it can pass a limit that one period does not."""
    try:
        yield
    except TooLargeError as error:
        raise InputError(source_of(spec).problem((), f"the question is too large to put: {error}")) from None
