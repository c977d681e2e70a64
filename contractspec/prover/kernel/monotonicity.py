"""More cash lowers no payment: the pairs of runs that this is about, the goal, and the replay of a pair.

A leftover cent can go either way, so for a deal that rounds the payments compared are those before rounding. Which
inputs are allowed is always for the deal as it rounds to say.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from contractspec.formula.references import owner_of
from contractspec.ledger.exact import Frame
from contractspec.program.graph import ZERO_NODE
from contractspec.program.model import Program
from contractspec.prover.kernel import replay
from contractspec.prover.kernel.more_cash import Receipts
from contractspec.prover.kernel.replay import ReplayInputs
from contractspec.prover.kernel.runs import Builder, SymbolicRun, start
from contractspec.prover.kernel.system import ProofGoal, System, conjuncts, goal_that
from contractspec.prover.results import Counterexample, Mention, Phrase

NAMES = ("monotonicity", "path_monotonicity", "path_monotonicity_across_triggers")
Runs = list[tuple[Frame, ...]]


class PairedRuns(NamedTuple):
    system: System
    first: SymbolicRun
    second: SymbolicRun
    differs: int
    """The condition that the second run has strictly more cash."""


@dataclass(frozen=True)
class Comparing:
    """One of the three monotonicities, for one deal."""

    name: str
    program: Program
    unrounded: Program
    receipts: Receipts

    @property
    def is_whole_path(self) -> bool:
        return self.name != "monotonicity"

    @property
    def _keeps_triggers(self) -> bool:
        return self.name != "path_monotonicity_across_triggers"

    def pair(self, base: System, run: SymbolicRun, compared: SymbolicRun) -> PairedRuns:
        """`run` is the deal's own, in `base`. `compared` is the same period of the program whose payments count."""
        if self.is_whole_path:
            return self._whole_paths(Builder(base.space), compared.program)
        return self._one_period(Builder(base.space), base, run, compared)

    def _one_period(self, extras: Builder, base: System, run: SymbolicRun, first: SymbolicRun) -> PairedRuns:
        """From any state that the deal can reach, one period with some cash and the same period with more."""
        more, conditions = extras.more_cash(first, self.receipts.inputs)
        second = extras.place_again(first, first.given | more)
        conditions += [*extras.in_range(second), *second.same_triggers, *self._receives_no_less(extras, first, second)]
        if first.program.spec.rounding and _assumes(run.program):
            conditions += extras.place(run.program, run.given | more).assumptions
        premise = conjuncts(extras.space.graph, conditions)
        inputs, typical = {**base.inputs, **extras.inputs}, {**base.typical, **extras.typical}
        system = replace(base, name="two runs", inputs=inputs, typical=typical, premise=premise, parent=base)
        return PairedRuns(system, first, second, self._differs(extras, first, second))

    def _whole_paths(self, builder: Builder, compared: Program) -> PairedRuns:
        """Two runs from the opening state, the second with at least as much cash in every period."""
        program = self.program
        first = start(builder, compared, prefix="first ")
        more, conditions = builder.more_cash(first, self.receipts.inputs)
        given = first.given | more | builder.declare_state(compared, "second ")
        second = builder.place_again(first, given, same_triggers=self._keeps_triggers)
        builder.assumed += [*conditions, *self._receives_no_less(builder, first, second)]
        builder.follow(second)
        if _assumes(program) and not _assumes(compared):
            for prefix, cash in (("first rounded ", {}), ("second rounded ", more)):
                builder.follow(builder.place(program, first.given | cash | builder.declare_state(program, prefix)))
        return PairedRuns(builder.system(self.name), first, second, self._differs(builder, first, second))

    def _received(self, program: Program) -> list[int]:
        return [program.entries[index].paid for index in self.receipts.steps]

    def _cash(self, program: Program) -> list[int]:
        return [*(each.node for each in program.inputs.values() if each.cash), *self._received(program)]

    def _receives_no_less(self, builder: Builder, first: SymbolicRun, second: SymbolicRun) -> list[int]:
        return [builder.space.graph.op("le", first[node], second[node]) for node in self._received(first.program)]

    def _differs(self, builder: Builder, first: SymbolicRun, second: SymbolicRun) -> int:
        graph = builder.space.graph
        rises = (graph.op("sub", second[node], first[node]) for node in self._cash(first.program))
        return graph.some(graph.op("lt", ZERO_NODE, rise) for rise in rises)

    def _replayed(self, inputs: ReplayInputs) -> tuple[Runs, Runs]:
        """The two runs before rounding and after. Each is empty unless they are a pair that the property is about."""
        each = range(len(inputs.runs))
        after = [replay.play(self.program, inputs, run) for run in each]
        if len(after) != 2 or not all(after):
            return [], []
        leading = self.unrounded if self.is_whole_path else self.program
        before = [replay.play(leading, inputs, run, last=self.unrounded) for run in each]
        return before if self._comparable(*before) else [], after if self._comparable(*after) else []

    def _comparable(self, first: Sequence[Frame], second: Sequence[Frame]) -> bool:
        for a, b in zip(first, second, strict=False):
            program, may_differ = a.program, self.is_whole_path or a is first[-1]
            for name, variable in program.inputs.items():
                is_varied = may_differ and (variable.cash or name in self.receipts.inputs)
                if not is_varied and a.values[variable.node] != b.values[variable.node]:
                    return False
            if any(a.values[node] > b.values[node] for node in self._cash(program)):
                return False
            if self._keeps_triggers and any(a.values[node] != b.values[node] for node in program.triggers.values()):
                return False
        return len(first) == len(second) > 0

    def compared(self, inputs: ReplayInputs) -> tuple[Frame, ...]:
        """The first run's frames, if the second ends with strictly more cash."""
        before, _ = self._replayed(inputs)
        if not before:
            return ()
        a, b = (run[-1] for run in before)
        return before[0] if any(a.values[node] < b.values[node] for node in self._cash(a.program)) else ()

    def refute(self, inputs: ReplayInputs) -> Counterexample | None:
        """A fall before rounding, or a plain one after it. The second is preferred, as it is what `run` gives."""
        before, after = self._replayed(inputs)
        if fall := _lowered_payment(inputs, before, ending=", before rounding"):
            return _lowered_payment(inputs, after) or fall
        return _lowered_payment(inputs, after, by=_plain_fall(self.program))


@dataclass(frozen=True)
class RoundedRuns:
    """The two runs as they round, in a graph of their own, and the goal that no payment plainly falls."""

    comparing: Comparing
    switches: bool
    """Whether more cash can switch a condition, which makes a search with the solver worth its time."""
    must_be_proved: bool
    """Whether rounding can be magnified, so that a proof before rounding says too little."""

    @cached_property
    def pair(self) -> PairedRuns:
        run = start(builder := Builder(), self.comparing.program)
        pair = self.comparing.pair(builder.system("rounded run"), run, run)
        return pair._replace(system=replace(pair.system, name=f"rounded {pair.system.name}"))

    @cached_property
    def goal(self) -> ProofGoal:
        graph = self.pair.system.space.graph
        return goal_that(self.pair.system, [graph.op("not", fall) for fall in _plain_falls(self.pair)])


def _assumes(program: Program) -> bool:
    return any(check.law == "assumption" for check in program.checks)


def _plain_fall(program: Program) -> Fraction:
    """More than leftover cents can add up to."""
    return 100 * program.spec.rounding.unit if program.spec.rounding else Fraction(1)


def _plain_falls(pair: PairedRuns) -> Iterator[int]:
    graph, program = pair.system.space.graph, pair.first.program
    plainly = graph.constant(_plain_fall(program))
    for node in program.payments.values():
        yield graph.op("le", plainly, graph.op("sub", pair.first[node], pair.second[node]))


def more_is_no_less(pair: PairedRuns) -> ProofGoal:
    system, first, second, _ = pair
    graph, program = system.space.graph, first.program
    vivid = graph.some(_plain_falls(pair))
    goal = goal_that(system, (graph.op("le", first[node], second[node]) for node in program.payments.values()), vivid)
    # A claim that is paid at several steps may get less at one of them, but what it is still owed only falls.
    hints, about = list[int](), list[int]()
    for name, paid in program.payments.items():
        claims = [each for each in program.claims.values() if each.position == name and each.kind != "part"]
        losses = program.state.get(f"{name}.written_down")
        settles = (
            claims[0].kind != "residual"
            and not program.draws.get(name)
            and (not losses or losses.closing == losses.node)
        )
        for run in (first, second):
            about += [run[each.owed] for each in claims] if settles else [run[paid]]
            cleared = graph.total(graph.op("sub", run[each.due], run[each.owed]) for each in claims)
            hints += [graph.op("eq", run[paid], cleared)] if settles else []
    return replace(goal, hints=tuple(conjuncts(graph, hints)), about=tuple(about))


def _lowered_payment(
    inputs: ReplayInputs, runs: Runs, *, by: Fraction | int = 0, ending: str = ""
) -> Counterexample | None:
    """The position whose payment in the last period falls most, if it falls by at least so much."""
    if not runs:
        return None
    a, b = (run[-1] for run in runs)
    program = a.program
    falls = {name: a.number(node) - b.number(node) for name, node in program.payments.items()}
    name = max(falls, key=falls.__getitem__)
    if falls[name] <= 0 or falls[name] < by:
        return None
    less, more = (replay.amount(frame, program.payments[name]) for frame in (b, a))
    phrase: Phrase = ("with more cash, ", Mention(name), f" is paid {less} and not {more}{ending}")
    for entry in program.entries:
        if any(owner_of(line.payee) == name and b.values[line.paid] < a.values[line.paid] for line in entry.lines):
            return replay.found(inputs, runs, phrase, entry.place, entry.title)
    return replay.found(inputs, runs, phrase, ("positions", name), None)
