"""Accounts, deficiency ledgers, caps and declared state: how each opens, what formulas can read, how it closes."""

from __future__ import annotations

from functools import partial

from contractspec.io.validation import Place
from contractspec.program.graph import FALSE, ZERO_NODE
from contractspec.program.lowering import interest
from contractspec.program.lowering.balances import FROM_OUTSIDE, Slot, Typed
from contractspec.program.lowering.context import LoweringContext, StateKind, Time
from contractspec.program.lowering.declarations import figure
from contractspec.program.lowering.formulas import amount, formula
from contractspec.spec.terms import Account, Cap, DeficiencyLedger, State


def declare_holdings(context: LoweringContext) -> None:
    for name, account in context.spec.accounts.items():
        _declare_account(context, name, account)
    for name, ledger in context.spec.ledgers.items():
        _declare_ledger(context, name, ledger)
    for name, cap in context.spec.caps.items():
        with context.faults.reporting(("caps", name)):
            _declare_cap(context, name, cap)


def carry_balance(
    context: LoweringContext, name: str, opening: str, place: Place, slot: Slot, accretion: Slot | None = None
) -> int:
    """State that starts from a formula of the parameters. The `accretion` slot is added to it at the close."""

    def closing() -> int:
        return context.graph.op("add", context.balances[slot], context.balances[accretion] if accretion else ZERO_NODE)

    what = f"the opening balance of {name}"
    original = context.once(f"{name}.original", lambda: amount(context, opening, place, what), Time.INITIAL)
    node = context.carry(name, lambda: original().node, closing)
    context.scope.offer(f"{name}.original", original, Time.INITIAL)
    _offer_balance(context, name, node, slot)
    context.scope.offer(f"{name}.closing", closing, Time.CLOSE)
    return node


def _offer_balance(context: LoweringContext, name: str, opening: int, slot: Slot) -> None:
    context.balances.declare(slot, lambda: opening)
    context.scope.offer(f"{name}.opening", lambda: opening)
    context.scope.offer_slot(slot, name=f"{name}.balance")
    context.scope.offer_slot(slot, Time.CLOSE, name=f"{name}.closing")


def _declare_account(context: LoweringContext, name: str, account: Account) -> None:
    slot: Slot = (name, "balance")
    opening = ZERO_NODE
    if account.carries:
        opening = carry_balance(context, name, account.opening or "0", ("accounts", name, "opening"), slot)
    else:
        _offer_balance(context, name, opening, slot)
    if account.rate is not None:
        earnings = context.once(f"{name}.earnings", partial(interest.on_account, context, name, account, opening))
        context.balances.declare((name, "earnings"), lambda: earnings().node)
        context.scope.offer_slot((name, "earnings"))
    cash = context.graph.total(
        context.made.inputs[key].node for key, terms in context.spec.inputs.items() if terms.into == name
    )
    start = context.label(context.graph.op("add", opening, cash), f"{name} before the first step")
    context.balances.declare(slot, lambda: start)
    context.balances.declare((name, "received"), lambda: cash)
    context.scope.offer_slot((name, "received"))
    context.scope.offer_total((name, "paid"))


def _declare_ledger(context: LoweringContext, name: str, ledger: DeficiencyLedger) -> None:
    carry_balance(context, name, ledger.opening, ("ledgers", name, "opening"), (name, "owed"))
    context.scope.offer_total((name, "debited"))
    context.scope.offer_total((name, "paid"), name=f"{name}.cleared")
    if ledger.limit is not None:
        offer_limit(context, name, ledger.limit, ("ledgers", name, "limit"))


def offer_limit(context: LoweringContext, name: str, limit: str, place: Place) -> None:
    value = context.once(f"{name}.limit", lambda: amount(context, limit, place, f"the limit of {name}"))
    context.balances.declare((name, "limit"), lambda: value().node)
    context.scope.offer_slot((name, "limit"))


def _declare_cap(context: LoweringContext, name: str, cap: Cap) -> None:
    graph = context.graph
    offer_limit(context, name, cap.limit, ("caps", name, "limit"))
    context.scope.offer_total((name, "used"), Time.START)
    context.scope.offer(f"{name}.left", partial(cap_left, context, name))
    if cap.per != "period":
        used = context.carry(f"{name}.used", lambda: ZERO_NODE, lambda: context.balances[name, "used"])
        afresh = FALSE if cap.per == "life" else figure(context, f"new_{cap.per}").node
        context.balances.declare((name, "used"), lambda: graph.op("if", afresh, ZERO_NODE, used))


def cap_left(context: LoweringContext, name: str) -> int:
    return context.graph.excess(context.balances[name, "limit"], context.balances[name, "used"])


def declare_state(context: LoweringContext, name: str, state: State) -> None:
    place = ("state", name)
    initial = context.once(
        f"{name}.original", lambda: formula(context, state.opening, (*place, "opening")), Time.INITIAL
    )
    closing = context.once(
        f"{name}.closing", lambda: formula(context, state.next, (*place, "next"), initial().kind), Time.CLOSE
    )

    def opening() -> Typed:
        kind = initial().kind
        held: StateKind = "condition" if kind == "condition" else "number"
        node = context.carry(name, lambda: initial().node, lambda: closing().node, held)
        if kind == "date":
            context.made.dates.add(node)
        return Typed(node, kind)

    context.scope.offer(name, opening)
    context.scope.offer(f"{name}.opening", opening)
    context.scope.offer(f"{name}.closing", lambda: Typed(closing().node, closing().kind), Time.CLOSE)


def check_conservation(context: LoweringContext) -> None:
    """Cash is neither left behind in an account that does not carry, nor made or lost by the steps."""
    graph, spec = context.graph, context.spec
    sources = [
        context.balances[FROM_OUTSIDE],
        *(variable.node for variable in context.made.inputs.values() if variable.cash),
    ]
    uses = [context.balances[name, "paid"] for name in spec.positions]
    for name, account in spec.accounts.items():
        closing = context.balances[name, "balance"]
        uses.append(closing)
        if account.carries:
            sources.append(context.made.state[name]().node)
        else:
            cause = f"{{}} is left in {name}, which does not carry cash to the next period"
            rule = f"nothing is left in {name}, which does not carry cash to the next period"
            empty = graph.op("eq", closing, ZERO_NODE)
            context.require("conservation", empty, cause, closing, ("accounts", name), rule=rule)
    gap = graph.op("sub", graph.total(uses), graph.total(sources))
    cause = "payments and closing balances exceed receipts and opening balances by {}"
    balanced = graph.op("eq", gap, ZERO_NODE)
    context.require("conservation", balanced, cause, gap, ("waterfall",), rule="cash is conserved", structural=True)
