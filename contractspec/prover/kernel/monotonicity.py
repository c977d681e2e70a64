"""More cash lowers no payment: the pairs of runs that this is about, the claim, and the replay of a pair.

A leftover cent can go either way, so for a deal that rounds the payments compared are those before rounding. Which
inputs are allowed is always for the deal as it rounds to say.
"""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from contractspec.ledger.exact import Frame
from contractspec.program.graph import ZERO_NODE
from contractspec.program.model import Program
from contractspec.prover.kernel import replay
from contractspec.prover.kernel.replay import ReplayInputs
from contractspec.prover.kernel.runs import Builder, SymbolicRun, start
from contractspec.prover.kernel.system import ProofGoal, System, conjuncts, goal_that
from contractspec.prover.results import Counterexample

NAMES = ("monotonicity", "path_monotonicity", "path_monotonicity_across_triggers")


class PairedRuns(NamedTuple):
    system: System
    first: SymbolicRun
    second: SymbolicRun
    differs: int
    """The condition that the second run has strictly more cash."""


def pair(name: str, builder: Builder, base: System, run: SymbolicRun, compared: SymbolicRun) -> PairedRuns:
    """`run` is the deal's own, in `base`. `compared` is the same period of the program whose payments count."""
    if name == "monotonicity":
        return _one_period(Builder(builder.space), base, run, compared)
    return _whole_paths(Builder(builder.space), name, run.program, compared.program)


def rounded_pair(name: str, program: Program) -> PairedRuns:
    """In a graph of its own, since it is only searched."""
    run = start(builder := Builder(), program)
    return pair(name, builder, builder.system("run"), run, run)


def _assumes(program: Program) -> bool:
    return any(check.law == "assumption" for check in program.checks)


def _differs(builder: Builder, first: SymbolicRun, more: dict[str, int]) -> int:
    graph, given = builder.space.graph, first.given
    return graph.some(graph.op("lt", ZERO_NODE, graph.op("sub", node, given[name])) for name, node in more.items())


def _one_period(extras: Builder, base: System, run: SymbolicRun, first: SymbolicRun) -> PairedRuns:
    """From any state that the deal can reach, one period with some cash and the same period with more."""
    more, conditions = extras.more_cash(first)
    second = extras.place_again(first, first.given | more)
    conditions += [*extras.in_range(second), *second.same_triggers]
    if first.program.spec.rounding and _assumes(run.program):
        conditions += extras.place(run.program, run.given | more).assumptions
    premise = conjuncts(extras.space.graph, conditions)
    inputs, typical = {**base.inputs, **extras.inputs}, {**base.typical, **extras.typical}
    system = replace(base, name="two runs", inputs=inputs, typical=typical, premise=premise, parent=base)
    return PairedRuns(system, first, second, _differs(extras, first, more))


def _whole_paths(builder: Builder, name: str, program: Program, compared: Program) -> PairedRuns:
    """Two runs from the opening state, the second with at least as much cash in every period."""
    first = start(builder, compared, prefix="first ")
    more, conditions = builder.more_cash(first)
    given = first.given | more | builder.declare_state(compared, "second ")
    second = builder.place_again(first, given, same_triggers=name == "path_monotonicity")
    builder.assumed += conditions
    builder.follow(second)
    if _assumes(program) and not _assumes(compared):
        for prefix, cash in (("first rounded ", {}), ("second rounded ", more)):
            builder.follow(builder.place(program, first.given | cash | builder.declare_state(program, prefix)))
    return PairedRuns(builder.system(name), first, second, _differs(builder, first, more))


def _plain_fall(program: Program) -> Fraction:
    """More than leftover cents can add up to."""
    return 100 * program.spec.rounding.unit if program.spec.rounding else Fraction(1)


def more_is_no_less(pair: PairedRuns) -> ProofGoal:
    system, first, second, _ = pair
    graph, payments = system.space.graph, first.program.payments.values()
    plainly = graph.constant(_plain_fall(first.program))
    vivid = graph.some(graph.op("le", plainly, graph.op("sub", first[node], second[node])) for node in payments)
    claim = goal_that(system, (graph.op("le", first[node], second[node]) for node in payments), vivid)
    # A claim that is paid at several steps may get less at one of them, but what it is still owed only falls.
    program, hints, about = first.program, [], list[int]()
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
    return replace(claim, hints=tuple(conjuncts(graph, hints)), about=tuple(about))


def _replayed(
    name: str, program: Program, unrounded: Program, inputs: ReplayInputs
) -> tuple[list[tuple[Frame, ...]], list[tuple[Frame, ...]]]:
    """The two runs before rounding and after. Each is empty unless they are a pair that the property is about."""
    whole_path, each = name != "monotonicity", range(len(inputs.runs))
    after = [replay.play(program, inputs, run) for run in each]
    if len(after) != 2 or not all(after):
        return [], []
    before = [replay.play(unrounded if whole_path else program, inputs, run, last=unrounded) for run in each]

    def comparable(first: tuple[Frame, ...], second: tuple[Frame, ...]) -> bool:
        for a, b in zip(first, second, strict=False):
            for variable in a.program.inputs.values():
                x, y = a.values[variable.node], b.values[variable.node]
                if not (x <= y if variable.cash and (whole_path or a is first[-1]) else x == y):
                    return False
            if name != NAMES[2] and any(a.values[node] != b.values[node] for node in a.program.triggers.values()):
                return False
        return len(first) == len(second) > 0

    return before * comparable(*before), after * comparable(*after)


def compared(name: str, program: Program, unrounded: Program, inputs: ReplayInputs) -> tuple[Frame, ...]:
    before, _ = _replayed(name, program, unrounded, inputs)
    if not before:
        return ()
    a, b = (run[-1] for run in before)
    return before[0] if any(a.values[each.node] < b.values[each.node] for each in a.program.inputs.values()) else ()


def refute(name: str, program: Program, unrounded: Program, inputs: ReplayInputs) -> Counterexample | None:
    """A fall before rounding, or a plain one after it. The second is shown if it can be, as it is what `run` gives."""
    before, after = _replayed(name, program, unrounded, inputs)
    if fall := _lowered_payment(inputs, before):
        shown = _lowered_payment(inputs, after)
        return shown or replace(fall, cause=f"{fall.cause}, before rounding")
    return _lowered_payment(inputs, after, _plain_fall(program))


def _lowered_payment(
    inputs: ReplayInputs, runs: list[tuple[Frame, ...]], by: Fraction | int = 0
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
    node = program.payments[name]
    cause = f"with more cash, {name} is paid {replay.amount(b, node)} and not {replay.amount(a, node)}"
    for entry in program.entries:
        if any(
            line.payee.partition(".")[0] == name and b.values[line.paid] < a.values[line.paid] for line in entry.lines
        ):
            return replay.found(inputs, runs, cause, entry.place, entry.title)
    return replay.found(inputs, runs, cause, ("positions", name), None)
