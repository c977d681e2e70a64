"""Building systems from programs: a deal's own run, and second runs to compare it with."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction

from contractspec.io.numbers import parse_number
from contractspec.program import splits
from contractspec.program.graph import ONE_NODE, ZERO_NODE, Graph
from contractspec.program.model import Program, Variable
from contractspec.program.primitives import Value
from contractspec.prover.kernel.smt.terms import Space
from contractspec.prover.kernel.system import CalendarVariables, StateVariable, System, conjuncts, copy

_ADVANCING = ("date", "start", "scheduled_date", "year")


@dataclass(frozen=True)
class SymbolicRun:
    """One period of a program, placed in a system's graph."""

    program: Program
    nodes: Mapping[int, int]
    same_triggers: Sequence[int] = ()
    """If it was made to follow another run's triggers, the conditions that it would have done so anyway."""

    def __getitem__(self, node: int) -> int:
        return self.nodes[node]

    @property
    def given(self) -> dict[str, int]:
        """Its variables' nodes, by the names that the program's graph gives them."""
        nodes = self.program.nodes
        return {nodes[own].name: placed for own, placed in self.nodes.items() if nodes[own].op in ("var", "flag")}

    @property
    def assumptions(self) -> list[int]:
        return [self[check.holds] for check in self.program.checks if check.law == "assumption"]


@dataclass
class Builder:
    """Gathers the parts of a system. Variables are known by the names that a program's graph gives them."""

    space: Space = field(default_factory=Space)
    parameters: dict[int, Variable] = field(default_factory=dict)
    inputs: dict[int, Variable] = field(default_factory=dict)
    clocks: list[CalendarVariables] = field(default_factory=list)
    states: list[StateVariable] = field(default_factory=list)
    ranges: list[int] = field(default_factory=list)
    assumed: list[int] = field(default_factory=list)
    checks: list[int] = field(default_factory=list)
    typical: dict[int, list[Fraction]] = field(default_factory=dict)
    signed: set[int] = field(default_factory=set)
    sturdy: set[int] = field(default_factory=set)

    def within(self, node: int, variable: Variable) -> list[int]:
        graph = self.space.graph
        low = [] if variable.low is None else [graph.op("le", graph.constant(variable.low), node)]
        return low + ([] if variable.high is None else [graph.op("le", node, graph.constant(variable.high))])

    def _declare(self, program: Program, variable: Variable, prefix: str) -> int:
        node = program.nodes[variable.node]
        made = self.space.graph.add(node._replace(name=prefix + node.name))
        self.space.ranges[made] = variable.low, variable.high
        return made

    def declare_parameters(self, program: Program, *, ranged: bool) -> dict[str, int]:
        given = {}
        for name, variable in program.parameters.items():
            node = self.space.graph.constant(Fraction(variable.default or 0))
            if ranged and variable.low != variable.high:
                self.parameters[node := self._declare(program, variable, "")] = variable
                self.ranges += self.within(node, variable)
            given[f"parameter:{name}"] = node
        return given

    def declare_input(self, program: Program, name: str, prefix: str = "") -> int:
        node = self._declare(program, program.inputs[name], prefix)
        self.inputs[node], self.typical[node] = program.inputs[name], _example_values(program, name)
        return node

    def declare_clock(self, *programs: Program, prefix: str = "") -> dict[str, int]:
        """For programs with one calendar. All that proofs know of it is each figure's range, and that time advances."""
        graph, figures, given = self.space.graph, dict[str, int](), dict[str, int]()
        for program in programs:
            for name, variable in program.clock.items():
                if f"calendar:{name}" in given:
                    continue
                given[f"calendar:{name}"] = node = self._declare(program, variable, prefix)
                self.assumed += self.within(node, variable)
                if name == "period":
                    self.states.append(StateVariable(node, ONE_NODE, graph.op("add", node, ONE_NODE)))
                    continue
                figures[name] = node
                if name in _ADVANCING:
                    self.states.append(StateVariable(last := graph.variable(f"{prefix}last {name}"), ZERO_NODE, node))
                    self.assumed.append(graph.op("le", last, node))
        self.clocks.append(CalendarVariables(programs[0].spec.calendar, figures))
        return given

    def declare_state(self, program: Program, prefix: str = "") -> dict[str, int]:
        nodes = [program.nodes[carried.node] for carried in program.state.values()]
        return {node.name: self.space.graph.add(node._replace(name=prefix + node.name)) for node in nodes}

    def place(
        self, program: Program, given: Mapping[str, int], adjust: Callable[[int, int], int] | None = None
    ) -> SymbolicRun:
        """One period of a program."""
        _check_form(program)
        nodes = program.nodes
        variables = {index: given[node.name] for index, node in enumerate(nodes) if node.op in ("var", "flag")}
        placed = copy(self.space.graph, nodes, range(len(nodes)), variables, adjust)
        for index, label in program.labels.items():
            self.space.labels.setdefault(placed[index], label)
        return SymbolicRun(program, placed | variables)

    def place_again(self, first: SymbolicRun, given: Mapping[str, int], *, same_triggers: bool = True) -> SymbolicRun:
        """A second run of a program. With `same_triggers` it reads the first run's, which saves proving them equal."""
        graph, triggers, agree = self.space.graph, set(first.program.triggers.values()), list[int]()

        def follow(index: int, placed: int) -> int:
            if same_triggers and index in triggers:
                agree.append(graph.same(placed, first[index]))
                return first[index]
            if placed > first[index] and self.space.twins.setdefault(placed, first[index]) in self.space.labels:
                self.space.labels.setdefault(placed, f"{self.space.labels[self.space.twins[placed]]} (second run)")
            return placed

        return replace(self.place(first.program, given, follow), same_triggers=agree)

    def in_range(self, run: SymbolicRun) -> list[int]:
        """What the engines demand of a period's inputs."""
        bounds = [bound for each in run.program.inputs.values() for bound in self.within(run[each.node], each)]
        return [*bounds, *run.assumptions]

    def follow(self, run: SymbolicRun) -> None:
        """Let the system go from period to period as this run does."""
        known = {state.node for state in self.states}
        for carried in run.program.state.values():
            if run[carried.node] not in known:
                self.states.append(StateVariable(run[carried.node], run[carried.initial], run[carried.closing]))
        self.signed |= {run[carried.node] for carried in run.program.state.values() if carried.signed}
        self.assumed += [*self.in_range(run), *run.same_triggers]
        self.checks += [run[check.holds] for check in run.program.checks if check.law != "assumption"]
        self.sturdy |= {run[check.holds] for check in run.program.checks if not check.structural}

    def more_cash(self, run: SymbolicRun, others: Sequence[str] = ()) -> tuple[dict[str, int], list[int]]:
        """Cash inputs that are at least this run's, and the conditions that make them so. `others` may be anything."""
        graph, given, conditions = self.space.graph, {}, []
        for name, variable in run.program.inputs.items():
            if variable.cash:
                extra = self.declare_input(run.program, name, "extra ")
                self.inputs[extra] = Variable(extra, Fraction(0), variable.high, cash=True)
                self.space.ranges[extra] = Fraction(0), None
                given[f"input:{name}"] = graph.op("add", run[variable.node], extra)
                conditions.append(graph.op("le", ZERO_NODE, extra))
            elif name in others:
                change = self.declare_input(run.program, name, "extra ")
                self.inputs[change], self.space.ranges[change] = Variable(change), (None, None)
                given[f"input:{name}"] = graph.op("add", run[variable.node], change)
        return given, conditions

    def system(self, name: str) -> System:
        graph = self.space.graph
        checks = conjuncts(graph, self.checks)
        return System(
            name,
            self.space,
            dict(self.parameters),
            dict(self.inputs),
            tuple(self.clocks),
            tuple(self.states),
            conjuncts(graph, self.ranges),
            conjuncts(graph, [*self.ranges, *self.assumed]),
            checks,
            len(graph.nodes),
            typical=dict(self.typical),
            signed=frozenset(self.signed),
            structural=frozenset(checks) - set(conjuncts(graph, sorted(self.sturdy))),
        )


def start(builder: Builder, program: Program, *, prefix: str = "", ranged: bool = True) -> SymbolicRun:
    """Give a builder a program's own run."""
    given = builder.declare_parameters(program, ranged=ranged) | builder.declare_clock(program)
    given |= {f"input:{name}": builder.declare_input(program, name, prefix) for name in program.inputs}
    builder.follow(run := builder.place(program, given | builder.declare_state(program, prefix)))
    return run


def _example_values(program: Program, name: str) -> list[Fraction]:
    values: list[Value] = []
    for example in program.spec.examples:
        for inputs in (example.inputs, *(period.inputs for period in example.periods)):
            with suppress(KeyError, ValueError):
                values.append(parse_number(inputs[name]))
    return [Fraction(value) for value in dict.fromkeys(values)]


def _check_form(program: Program) -> None:
    """Proofs take two things from a program's form, so a fault in the lowering there must stop them.

    Each share must be what its contract was proved of, and state that is marked as whole units must stay so.
    """
    graph, made = Graph(program.nodes), set[int]()
    for index, node in enumerate(program.nodes):
        if node.op not in ("share", "rounded_share") or index in made:
            continue
        amount, *rest = node.args[1:]
        if node.op == "share":
            made.update(splits.pro_rata(graph, amount, rest))
        else:
            half = len(rest) // 2
            made.update(splits.round_shares(graph, amount, rest[:half], rest[half:], node.value, node.name))
        if index not in made:
            raise AssertionError(f"value {index} is marked as a share, but is not worked out as one")
    for name, carried in program.state.items():
        unit = program.nodes[carried.node].value
        if unit and not all(graph.is_multiple(node, unit) for node in (carried.initial, carried.closing)):
            raise AssertionError(f"'{name}' is marked as a whole number of units, but may not stay one")
