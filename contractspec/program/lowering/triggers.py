"""Triggers and coverage tests."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from contractspec.io.validation import Place
from contractspec.program.graph import FALSE, ONE_NODE, TRUE, ZERO_NODE
from contractspec.program.lowering.balances import Typed
from contractspec.program.lowering.context import LoweringContext, Time
from contractspec.program.lowering.faults import Fault, TooEarly
from contractspec.program.lowering.formulas import condition, divide, formula, number
from contractspec.spec.queries import notes_of
from contractspec.spec.terms import Trigger


def declare_trigger(
    context: LoweringContext, name: str, trigger: Trigger, *, tested_by_step: bool
) -> Callable[[], Typed]:
    """Returns what tests the trigger. It is called at the start, or by the step that says where."""
    was_on = context.carry(name, lambda: FALSE, lambda: test().node, "condition")
    context.balances.declare_totals(name, "tested")
    time = Time.DURING if tested_by_step else Time.START
    sides: dict[str, Typed] = {}
    test = context.once(name, partial(_test, context, name, trigger, was_on, sides), time)

    def tested(read: Callable[[], Typed | int]) -> Typed | int:
        if tested_by_step and (name, "tested") not in context.balances.current:
            raise TooEarly(f"'{name}' has not been tested yet", f"Move its 'test' step up, or read '{name}.was_on'.")
        test()
        return read()

    context.scope.offer(name, partial(tested, test))
    context.scope.offer(f"{name}.was_on", lambda: was_on)
    if trigger.cover is not None:
        for figure in ("numerator", "denominator"):
            context.scope.offer(f"{name}.{figure}", partial(tested, partial(sides.__getitem__, figure)))
        context.scope.offer(f"{name}.ratio", partial(tested, partial(_ratio, context, name, sides)))
        for figure, work in (("cure", _cure), ("deficit", _deficit)):
            context.scope.offer(
                f"{name}.{figure}", partial(tested, partial(_remedy, context, name, figure, work, test))
            )
    return test


def _test(context: LoweringContext, name: str, trigger: Trigger, was_on: int, sides: dict[str, Typed]) -> Typed:
    """Whether the trigger is on. A coverage test leaves its numerator and denominator in `sides`."""
    graph, place = context.graph, ("triggers", name)
    holds = TRUE if trigger.when is None else condition(context, trigger.when, (*place, "when"))
    if trigger.cover is not None:
        with context.only_when(holds):
            (top, bottom), required = _coverage(context, trigger, place, pro_forma=False)
        for figure, side in (("numerator", top), ("denominator", bottom)):
            # Where the test does not apply its divisions go unchecked, so whoever reads a side must answer for them.
            sides[figure] = Typed(side.node) if holds == TRUE else side
        # Cross-multiplied, so a test with nothing left to cover passes and never divides by zero.
        fails = graph.op("lt", top.node, graph.op("mul", required, bottom.node))
        holds = graph.every([holds, graph.op("lt", ZERO_NODE, bottom.node), fails])
    if trigger.until is None:
        stays = graph.constant(not trigger.cures)
    else:
        with context.only_when(graph.op("and", was_on, graph.op("not", holds))):
            stays = graph.op("not", condition(context, trigger.until, (*place, "until")))
    fires = holds
    if trigger.running > 1:
        enough = graph.constant(trigger.running)
        so_far = context.carry(f"{name}.count", lambda: ZERO_NODE, lambda: count, "count")
        count: int = graph.only_if(holds, graph.op("min", graph.op("add", so_far, ONE_NODE), enough))
        fires, stays = graph.op("le", enough, count), graph.op("or", holds, stays)
    return Typed(graph.op("or", fires, graph.op("and", was_on, stays)), "condition")


def _coverage(
    context: LoweringContext, trigger: Trigger, place: Place, *, pro_forma: bool
) -> tuple[tuple[Typed, Typed], int]:
    """The numerator and the denominator, and the required ratio, as things now stand.

    Spending the period's income does not lower it, so an interest test keeps the numerator that was tested.
    """
    cover = f"{place[1]}.numerator" if pro_forma and trigger.interest_on else trigger.cover
    top = formula(context, cover or "", (*place, "cover"), "number")
    required = number(context, trigger.at_least or "", (*place, "at_least"))
    if trigger.of is not None:
        return (top, formula(context, trigger.of, (*place, "of"), "number")), required
    notes = list(notes_of(context.spec))
    for note in (note for rank in trigger.interest_on for note in rank if note not in notes):
        context.balances.stand_in_for(note)
        with context.faults.reporting((*place, "interest_on")):
            raise context.faults.unknown(note, "a note", notes)
    interest = (_interest(context, rank, pro_forma=pro_forma) for rank in trigger.interest_on)
    return (top, Typed(context.graph.total(interest))), required


def _interest(context: LoweringContext, rank: tuple[str, ...], *, pro_forma: bool) -> int:
    """The period's interest on some notes."""
    return context.graph.total(
        _pro_forma(context, n) if pro_forma else context.balances[f"{n}.interest", "accrued"] for n in rank
    )


def _pro_forma(context: LoweringContext, note: str) -> int:
    """A note's interest as if what has been repaid so far had never been owed. What is drawn today earns nothing."""
    graph, balances = context.graph, context.balances
    accrued = balances[f"{note}.interest", "accrued"]
    balance, opening = balances[f"{note}.principal", "owed"], balances[f"{note}.principal", "due"]
    if balance == opening:
        return accrued
    scaled = graph.op("mul", accrued, graph.op("div", balance, opening))
    can_rise = (note, "drawn") in balances.current or (note, "written_down") in balances.current
    return graph.op("if", graph.op("lt", balance, opening), scaled, accrued) if can_rise else scaled


def _ratio(context: LoweringContext, name: str, sides: dict[str, Typed]) -> Typed:
    return divide(context, sides["numerator"], sides["denominator"], f"{name}.denominator")


def _remedy(
    context: LoweringContext,
    name: str,
    figure: str,
    work: Callable[[LoweringContext, Trigger, Place], Typed],
    test: Callable[[], Typed],
) -> Typed:
    """Rounded up, so that it is enough, and zero unless the trigger is on."""
    on = test().node
    with context.nesting.working_on(f"{name}.{figure}"), context.only_when(on):
        needed = work(context, context.spec.triggers[name], ("triggers", name))
    node = context.label(context.graph.only_if(on, context.money(needed.node, "up")), f"{name}.{figure}")
    return Typed(node, divisions={text: context.graph.implies(on, safe) for text, safe in needed.divisions.items()})


def _cure(context: LoweringContext, trigger: Trigger, place: Place) -> Typed:
    """The principal that must now be repaid for the test to pass."""
    graph = context.graph
    (top, bottom), required = _coverage(context, trigger, place, pro_forma=True)
    allowed = divide(context, Typed(top.node), Typed(required), trigger.at_least or "")
    excess = graph.excess(bottom.node, allowed.node)
    if trigger.of is not None:
        return Typed(excess, divisions=allowed.divisions)
    repay = ZERO_NODE
    for rank in trigger.interest_on:
        interest = _interest(context, rank, pro_forma=True)
        balance = graph.total(context.balances[f"{note}.principal", "owed"] for note in rank)
        part = graph.op("mul", balance, graph.op("div", excess, interest))
        repay = graph.op("add", repay, graph.op("if", graph.op("lt", interest, excess), balance, part))
        excess = graph.excess(excess, interest)
    return Typed(repay, divisions=allowed.divisions)


def _deficit(context: LoweringContext, trigger: Trigger, place: Place) -> Typed:
    """What must now be added to the numerator for the test to pass."""
    (top, bottom), required = _coverage(context, trigger, place, pro_forma=True)
    return Typed(context.graph.excess(context.graph.op("mul", required, bottom.node), top.node))


def test_here(context: LoweringContext, name: str, tests: dict[str, Callable[[], Typed]], *, conditional: bool) -> None:
    if name not in tests:
        raise context.faults.unknown(name, "a trigger", list(tests))
    repeated = (name, "tested") in context.balances.current
    context.balances[name, "tested"] = ZERO_NODE
    tests[name]()
    if repeated or conditional:
        raise Fault(
            f"'{name}' must be tested exactly once a period", "Use one 'test' step, outside any conditional block."
        )
