"""One system that runs two versions of a deal on one table, and keeps each position's cumulative gain."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

from contractspec.program.graph import ZERO_NODE
from contractspec.program.primitives import Node
from contractspec.prover.diff.columns import Given, declare_columns
from contractspec.prover.diff.difference import NodeSum, carrying_accounts, paired_flows
from contractspec.prover.diff.late_start import LateStart, declare_late_start
from contractspec.prover.diff.versions import Versions
from contractspec.prover.kernel.runs import Builder, SymbolicRun
from contractspec.prover.kernel.system import ProofGoal, StateVariable, System, goal_that

Merger = Callable[[System, SymbolicRun], Callable[[int, int], int]]
"""Given the old version's system and run, says which of its values may stand for a value of the new version."""
Direction = tuple[str, bool]
"""A position, and whether it gets more (True) or less (False)."""


class VersionProduct:
    """`shared` maps states of the new version to those of the old, which it then reads in place of its own.

    That is the true new version only while each such pair closes equal, which `kept` states. With `late`, the table
    may start mid-life. Otherwise it starts at the deal's first period.
    """

    def __init__(
        self, versions: Versions, shared: Mapping[str, str], merger: Merger | None = None, *, late: bool = False
    ) -> None:
        self.versions, self._builder = versions, Builder()
        builder, graph, (old, new) = self._builder, self._builder.space.graph, versions.programs
        given = self._parameters_and_dates(late=late)
        self.columns = declare_columns(builder, versions, given)
        self.late = declare_late_start(builder, versions, given) if late else None

        self.old = builder.place(old, given[0] | builder.declare_state(old))
        self.old_initial = self._follow(self.old, 0)
        base = builder.system("old")
        states = builder.declare_state(new, "new ")
        states |= {f"state:{name}": self.old[old.state[was].node] for name, was in shared.items()}
        self.new = builder.place(new, given[1] | states, merger and merger(base, self.old))
        self.new_initial = self._follow(self.new, 1)
        self.kept = {name: self._stays_equal(name, was) for name, was in shared.items()}
        """For each shared state, that the new version would have had the same value."""

        changes = {
            flow: graph.op("sub", self._total(self.new, after), self._total(self.old, before))
            for flow, (before, after) in paired_flows(versions).items()
        }
        self.gains_before: dict[str, int] = {}
        """For each position that the versions pay by different formulas, its total gain before this period."""
        gains = {
            flow.position: self._cumulative(flow.position, change)
            for flow, change in changes.items()
            if flow.kind == "paid"
        }
        agreements = [graph.op("eq", ZERO_NODE, change) for change in changes.values()]
        agreements += [self._same_opening_cash(), graph.same(self._goes_on(self.old), self._goes_on(self.new))]
        self.system = replace(builder.system("both"), parent=base)
        self.same = goal_that(self.system, agreements)
        self.directions: dict[Direction, ProofGoal] = {}
        """For each direction, the goal that the position's total never moves that way."""
        for name, gain in gains.items():
            self.directions[name, False] = goal_that(self.system, [graph.op("le", ZERO_NODE, gain)])
            self.directions[name, True] = goal_that(self.system, [graph.op("le", gain, ZERO_NODE)])

    def _parameters_and_dates(self, *, late: bool) -> tuple[Given, Given]:
        builder, (old, new) = self._builder, self.versions.programs
        before, after = (builder.declare_parameters(program, ranged=False) for program in (old, new))
        if self.versions.same_dates:
            clock = builder.declare_clock(old, new)
            return before | clock, after | clock
        before |= builder.declare_clock(old)
        after |= builder.declare_clock(new, prefix="new ")
        # Mid-life, each calendar numbers a table's first date in its own way.
        if not late and "calendar:period" in before:
            after["calendar:period"] = before["calendar:period"]
        return before, after

    def _follow(self, run: SymbolicRun, version: int) -> dict[str, int]:
        """Let the system go on as a version does. Returns the version's state as the first row opens."""
        builder, state = self._builder, run.program.state
        initial = {name: run[carried.initial] for name, carried in state.items()}
        initial |= (self.late or LateStart()).initial[version]
        known = len(builder.states)
        builder.follow(run)
        opening = {run[state[name].node]: node for name, node in initial.items()}
        builder.states[known:] = [replace(each, initial=opening[each.node]) for each in builder.states[known:]]
        return initial

    def _stays_equal(self, name: str, was: str) -> int:
        graph, (old, new) = self._builder.space.graph, self.versions.programs
        opens_equal = graph.same(self.new_initial[name], self.old_initial[was])
        closes_equal = graph.same(self.new[new.state[name].closing], self.old[old.state[was].closing])
        return graph.every([opens_equal, closes_equal])

    def _total(self, run: SymbolicRun, nodes: NodeSum) -> int:
        """The terms are sorted, so that the order in which a spec lists them does not matter."""
        graph = self._builder.space.graph
        added, subtracted = (graph.total(sorted(run[node] for node in part)) for part in nodes)
        return graph.op("sub", added, subtracted)

    def _same_opening_cash(self) -> int:
        graph = self._builder.space.graph
        before = sorted(self.old_initial[name] for name in carrying_accounts(self.versions.old))
        after = sorted(self.new_initial[name] for name in carrying_accounts(self.versions.new))
        return graph.op("eq", graph.total(before), graph.total(after))

    def _goes_on(self, run: SymbolicRun) -> int:
        checks = (check for check in run.program.checks if check.law != "assumption" and not check.structural)
        return self._builder.space.graph.every(sorted({run[check.holds] for check in checks}))

    def _cumulative(self, name: str, change: int) -> int:
        if change == ZERO_NODE:
            return change
        graph = self._builder.space.graph
        self.gains_before[name] = so_far = graph.variable(f"gain of {name}")
        self._builder.states.append(StateVariable(so_far, ZERO_NODE, total := graph.op("add", so_far, change)))
        self._builder.signed.add(so_far)
        return total

    def pair_values(self, states: Mapping[str, str]) -> None:
        """Mark as twins the values that play the same part in both versions, so that they are compared."""
        space, old, new = self.system.space, self.old, self.new
        named = {label: old[node] for node, label in old.program.labels.items()}
        pairs = {new[node]: named[label] for node, label in new.program.labels.items() if label in named}
        pairs |= {new[new.program.state[n].node]: old[old.program.state[was].node] for n, was in states.items()}
        pairs |= {
            new[each.node]: old[old.program.parameters[n].node]
            for n, each in new.program.parameters.items()
            if n in old.program.parameters
        }
        nodes, olds = space.graph.nodes, set(old.nodes.values())
        forms: dict[Node, int] = {nodes[index]: index for index in olds}
        for index in sorted(set(new.nodes.values()) - olds):
            like = nodes[index]._replace(args=tuple(pairs.get(argument, argument) for argument in nodes[index].args))
            twin = pairs.get(index, forms.get(like))
            if twin is not None and twin < index and not space.graph.is_constant(index):
                pairs[index] = space.twins[index] = twin
