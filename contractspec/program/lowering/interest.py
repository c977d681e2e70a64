"""Interest: on a note's balance, on arrears, on what a rate cap holds back, and on the cash in an account."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from contractspec.io.validation import Place
from contractspec.program.graph import ZERO_NODE
from contractspec.program.lowering.context import LoweringContext
from contractspec.program.lowering.declarations import figure
from contractspec.program.lowering.formulas import amount, number
from contractspec.spec.calendar import DAY_COUNTS, MEASURES
from contractspec.spec.terms import Account, Fee, Note


def offer_rates(context: LoweringContext, name: str, note: Note) -> None:
    """Let formulas read a note's rate, and its rate before any cap."""
    place, cap = ("positions", name), note.rate_cap
    written = partial(number, context, note.rate or "0", (*place, "rate"))
    if cap is None:
        context.scope.offer(f"{name}.rate", context.once(f"{name}.rate", written))
        return
    uncapped = context.once(f"{name}.uncapped_rate", written)

    def capped() -> int:
        return context.graph.op("min", uncapped().node, number(context, cap, (*place, "rate_cap")))

    context.scope.offer(f"{name}.uncapped_rate", uncapped)
    context.scope.offer(f"{name}.rate", context.once(f"{name}.rate", capped))


def _factor(context: LoweringContext, terms: Note | Fee | Account, place: Place, rate: str, field: str) -> int:
    """The period's interest on one unit, at the yearly rate that is written in `field`."""
    assert terms.day_count is not None
    graph, (measure, year) = context.graph, DAY_COUNTS[terms.day_count]
    days, between = (terms.days, terms.accrues_between) if isinstance(terms, Note) else (None, None)
    if between not in (None, MEASURES[measure][1]):
        measure = f"{measure}_{between}"
    length = ZERO_NODE
    with context.faults.reporting((*place, "day_count")):
        length = number(context, days, (*place, "days")) if days else figure(context, measure).node
    return graph.op("div", graph.op("mul", number(context, rate, (*place, field)), length), graph.constant(year))


def _accrued(context: LoweringContext, base: int, factor: int) -> int:
    return context.money(context.graph.op("mul", base, factor))


def on_note(context: LoweringContext, name: str, note: Note) -> int:
    """All the interest that falls due on a note in the period."""
    return with_interest_on_arrears(context, name, note, partial(_coupon, context, name, note))


def _coupon(context: LoweringContext, name: str, note: Note) -> int:
    place, what = ("positions", name), f"the interest due on {name}"
    if note.interest is not None:
        return amount(context, note.interest, (*place, "interest"), what)
    if note.day_count is None:
        return ZERO_NODE
    factor = _factor(context, note, place, f"{name}.rate", "rate")
    bases = [context.balances[f"{name}.principal", "due"]]
    if note.unpaid == "compounds" and note.arrears_rate is None:
        bases.append(context.balances[f"{name}.interest", "arrears"])
    interest = context.graph.total(_accrued(context, base, factor) for base in bases)
    return context.not_negative(interest, what, (*place, "rate"))


def with_interest_on_arrears(context: LoweringContext, name: str, terms: Fee | Note, accrue: Callable[[], int]) -> int:
    """What `accrue` gives for the period, and any interest at the position's `arrears_rate`."""
    graph, place, ordinary = context.graph, ("positions", name), accrue()
    if terms.arrears_rate is None:
        return ordinary
    claim = f"{name}.interest" if isinstance(terms, Note) else name
    arrears = context.balances[claim, "arrears"]
    base = arrears if terms.unpaid == "compounds" else _overdue(context, claim, arrears, ordinary)
    extra = _accrued(context, base, _factor(context, terms, place, terms.arrears_rate, "arrears_rate"))
    context.not_negative(extra, f"the interest on the arrears of {name}", (*place, "arrears_rate"))
    return graph.op("add", ordinary, context.label(extra, f"interest on the arrears of {name}"))


def _overdue(context: LoweringContext, claim: str, arrears: int, ordinary: int) -> int:
    """The arrears that earn simple interest: all but the part that is such interest. A payment clears that part first.

    That part is what is carried, so that a run which is given only its opening arrears charges interest on them all.
    """
    graph = context.graph

    def closing() -> int:
        return graph.excess(context.balances[claim, "owed"], graph.op("add", overdue, ordinary))

    overdue: int = graph.excess(arrears, context.carry(f"{claim}.interest_on_arrears", lambda: ZERO_NODE, closing))
    return overdue


def carried_forward(context: LoweringContext, name: str, note: Note) -> int:
    """The interest that the rate cap holds back in the period, and any interest on earlier carry-forwards."""
    graph, place = context.graph, ("positions", name)
    balance, arrears = (
        context.balances[f"{name}.principal", "due"],
        context.balances[f"{name}.carry_forward", "arrears"],
    )
    uncapped = _accrued(context, balance, _factor(context, note, place, f"{name}.uncapped_rate", "rate"))
    capped = _accrued(context, balance, _factor(context, note, place, f"{name}.rate", "rate"))
    held_back = graph.excess(uncapped, capped)
    if note.carry_forward_rate is None:
        return held_back
    extra = _accrued(context, arrears, _factor(context, note, place, note.carry_forward_rate, "carry_forward_rate"))
    context.not_negative(extra, f"the interest on the carry-forward of {name}", (*place, "carry_forward_rate"))
    return graph.op("add", held_back, extra)


def on_account(context: LoweringContext, name: str, account: Account, opening: int) -> int:
    """What the opening balance earns. It is negative if the rate is, and a `receive` step then reports that."""
    return _accrued(context, opening, _factor(context, account, ("accounts", name), account.rate or "0", "rate"))
