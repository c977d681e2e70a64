"""One system that runs two versions of a deal, and keeps each position's cumulative gain."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction

from contractspec.program.graph import ZERO_NODE
from contractspec.program.model import Program, Variable
from contractspec.program.primitives import Node
from contractspec.prover.diff.matching import Matching
from contractspec.prover.kernel.runs import Builder, SymbolicRun
from contractspec.prover.kernel.system import ProofGoal, StateVariable, System, goal_that
from contractspec.spec.calendar import WORDING

Merger = Callable[[System, SymbolicRun], Callable[[int, int], int]]
"""Given the old version's system and run, says which of its values may stand for a value of the new version."""


class Product:
    """`shared` maps states of the new version to those of the old, which it then reads in place of its own.

    That is the true new version only while each such pair closes equal, which `kept` states.
    """

    def __init__(
        self, old: Program, new: Program, matching: Matching, shared: Mapping[str, str], merger: Merger | None = None
    ) -> None:
        builder = self._builder = Builder()
        graph = builder.space.graph
        before, after = self._variables(old, new, matching)
        builder.follow(first := builder.place(old, before | builder.declare_state(old)))
        base = builder.system("old")
        states = builder.declare_state(new, "new ")
        states |= {f"state:{name}": first[old.state[was].node] for name, was in shared.items()}
        builder.follow(second := builder.place(new, after | states, merger and merger(base, first)))
        self.old, self.new = first, second
        self.kept = {
            name: graph.every(
                graph.same(second[getattr(new.state[name], when)], first[getattr(old.state[was], when)])
                for when in ("initial", "closing")
            )
            for name, was in shared.items()
        }
        """For each shared state, that the new version would have had the same value."""
        self.changes = {
            name: graph.op(
                "sub",
                second[node],
                first[old.payments[matching.positions[name]]] if name in matching.positions else ZERO_NODE,
            )
            for name, node in new.payments.items()
        }
        """By how much this period's payment to each position is greater in the new version."""
        for name, node in old.payments.items():
            if name not in matching.positions.values():
                self.changes[f"{name} (old)" if name in self.changes else name] = graph.op(
                    "sub", ZERO_NODE, first[node]
                )
        self.stop_together = graph.same(*(self._goes_on(run) for run in (first, second)))
        gains = {name: self._cumulative(name, change) for name, change in self.changes.items()}
        self.system = replace(builder.system("both"), parent=base)
        self.same = goal_that(
            self.system, [*(graph.op("eq", ZERO_NODE, n) for n in self.changes.values()), self.stop_together]
        )
        self.directions: dict[tuple[str, bool], ProofGoal] = {
            (name, more): goal_that(self.system, [graph.op("le", *((gain, ZERO_NODE) if more else (ZERO_NODE, gain)))])
            for name, gain in gains.items()
            for more in (False, True)
        }
        """By position, the claims that it is never paid more in all, and never less."""

    def _variables(self, old: Program, new: Program, matching: Matching) -> tuple[dict[str, int], dict[str, int]]:
        builder = self._builder
        before, after = (builder.declare_parameters(program, ranged=False) for program in (old, new))
        calendars = [p.spec.calendar and p.spec.calendar.model_dump(exclude=WORDING) for p in (old, new)]
        if calendars[0] == calendars[1]:
            before |= (clock := builder.declare_clock(old, new))
            after |= clock
        else:
            before |= builder.declare_clock(old)
            after |= builder.declare_clock(new, prefix="new ")
        for name, variable in new.inputs.items():
            was = matching.inputs.get(name)
            coarser = was is None or new.nodes[variable.node].value > old.nodes[old.inputs[was].node].value
            node = (
                builder.declare_input(new, name, "new ") if coarser or was is None else builder.declare_input(old, was)
            )
            after[f"input:{name}"] = node
            builder.assumed += builder.within(node, variable)
            if was is not None:
                before[f"input:{was}"] = node
                builder.inputs[node] = _both(variable, old.inputs[was])
        before |= {f"input:{n}": builder.declare_input(old, n) for n in old.inputs if f"input:{n}" not in before}
        return before, after

    def _goes_on(self, run: SymbolicRun) -> int:
        checks = (check for check in run.program.checks if check.law != "assumption" and not check.structural)
        return self._builder.space.graph.every(sorted({run[check.holds] for check in checks}))

    def _cumulative(self, name: str, change: int) -> int:
        if change == ZERO_NODE:
            return change
        graph = self._builder.space.graph
        so_far = graph.variable(f"gain of {name}")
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


def _both(a: Variable, b: Variable) -> Variable:
    lows, highs = ([x for x in pair if x is not None] for pair in ((a.low, b.low), (a.high, b.high)))
    low: Fraction | None = max(lows, default=None)
    return replace(a, low=low, high=min(highs, default=None))
