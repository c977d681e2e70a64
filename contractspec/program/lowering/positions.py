"""Positions and their claims: what falls due, what a payment does to it, and what is carried forward."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from contractspec.formula.references import INTEREST_PARTS, parse_reference
from contractspec.program.graph import ZERO_NODE
from contractspec.program.lowering import interest
from contractspec.program.lowering.balances import Slot, Typed
from contractspec.program.lowering.context import LoweringContext, Time
from contractspec.program.lowering.declarations import figure
from contractspec.program.lowering.formulas import amount
from contractspec.program.lowering.holdings import carry_balance, offer_limit
from contractspec.program.model import Claim
from contractspec.spec.terms import Fee, Note, Residual


def declare_position(context: LoweringContext, name: str, position: Fee | Note | Residual) -> None:
    before = context.carry(f"{name}.paid_before", lambda: ZERO_NODE, lambda: to_date())

    def to_date() -> int:
        return context.graph.op("add", before, context.balances[name, "paid"])

    context.scope.offer_total((name, "paid"))
    context.scope.offer(f"{name}.paid_before", lambda: before)
    context.scope.offer(f"{name}.paid_to_date", to_date)
    match position:
        case Fee():
            fee = partial(amount, context, position.fee, ("positions", name, "fee"), f"the amount due to {name}")
            accrue = partial(interest.with_interest_on_arrears, context, name, position, fee)
            _declare_accrual(context, name, accrue, carries=position.unpaid != "lapses")
        case Note():
            _declare_note(context, name, position)
        case Residual():
            context.balances.declare_totals(name, "accrued", "due", "owed")  # these stay at zero


def _offer_claim(context: LoweringContext, claim: str, due: Callable[[], int]) -> None:
    context.balances.declare((claim, "due"), due)
    context.balances.declare((claim, "owed"), due)
    context.scope.offer_slot((claim, "due"))
    context.scope.offer_total((claim, "paid"))
    context.scope.offer_slot((claim, "owed"))
    context.scope.offer_slot((claim, "owed"), Time.CLOSE, name=f"{claim}.shortfall")
    if claim not in context.spec.positions:
        context.scope.offer(f"{claim}.paid_before", partial(_paid_before, context, claim))
        context.scope.offer(f"{claim}.paid_to_date", partial(_paid_to_date, context, claim))


def _paid_before(context: LoweringContext, claim: str) -> int:
    """This becomes state only if a formula reads it, so that other deals have no more to carry or to prove."""
    return context.carry(f"{claim}.paid_before", lambda: ZERO_NODE, partial(_paid_to_date, context, claim))


def _paid_to_date(context: LoweringContext, claim: str) -> int:
    return context.graph.op("add", _paid_before(context, claim), context.balances[claim, "paid"])


def _declare_accrual(context: LoweringContext, claim: str, accrue: Callable[[], int], *, carries: bool) -> None:
    arrears = (
        context.carry(f"{claim}.arrears", lambda: ZERO_NODE, lambda: context.balances[claim, "owed"])
        if carries
        else ZERO_NODE
    )
    accrued = context.once(f"{claim}.accrued", accrue)
    due = context.once(f"{claim}.due", lambda: context.graph.op("add", accrued().node, arrears))
    context.balances.declare((claim, "accrued"), lambda: accrued().node)
    context.balances.declare((claim, "arrears"), lambda: arrears)
    context.scope.offer_slot((claim, "accrued"))
    context.scope.offer_slot((claim, "arrears"))
    _offer_claim(context, claim, lambda: due().node)


def _declare_note(context: LoweringContext, name: str, note: Note) -> None:
    graph, place = context.graph, ("positions", name)
    balance: Slot = (f"{name}.principal", "owed")
    accretion: Slot | None = (f"{name}.interest", "owed") if note.unpaid == "capitalises" else None
    opening = carry_balance(context, name, note.balance, (*place, "balance"), balance, accretion)
    _offer_claim(context, f"{name}.principal", lambda: opening)
    if note.rate is not None:
        interest.offer_rates(context, name, note)
    carries = note.unpaid in ("carries", "compounds")
    _declare_accrual(context, f"{name}.interest", partial(interest.on_note, context, name, note), carries=carries)
    if note.rate_cap is not None:
        held_back = partial(interest.carried_forward, context, name, note)
        _declare_accrual(context, f"{name}.carry_forward", held_back, carries=True)
    _offer_claim(context, f"{name}.current_interest", lambda: context.balances[f"{name}.interest", "accrued"])
    _offer_claim(context, f"{name}.deferred_interest", lambda: context.balances[f"{name}.interest", "arrears"])
    for claim in ("principal", *INTEREST_PARTS):
        context.balances.declare_totals(f"{name}.{claim}", "accrued")  # only the whole `interest` claim accrues
    lost = context.carry(f"{name}.written_down", lambda: ZERO_NODE, lambda: context.balances[name, "written_down"])
    context.balances.declare((name, "written_down"), lambda: lost)
    context.scope.offer_slot((name, "written_down"))
    if note.reimbursable:
        _offer_claim(context, f"{name}.reimbursement", lambda: lost)
        context.balances.declare_totals(f"{name}.reimbursement", "accrued")
    context.scope.offer_total((name, "drawn"))
    if note.limit is not None:
        offer_limit(context, name, note.limit, (*place, "limit"))
        context.scope.offer(
            f"{name}.undrawn", lambda: graph.excess(context.balances[name, "limit"], context.balances[balance])
        )
    if note.maturity is not None:
        matured = context.once(f"{name}.matured", partial(_matured, context, note.maturity.toordinal()))
        context.scope.offer(f"{name}.matured", matured)
        context.scope.offer(f"{name}.matured_balance", lambda: graph.only_if(matured().node, context.balances[balance]))


def _matured(context: LoweringContext, maturity: int) -> Typed:
    """An agreement may print the final date shifted or unshifted, so either reaching it counts."""
    latest = context.graph.op("max", figure(context, "date").node, figure(context, "scheduled_date").node)
    return Typed(context.graph.op("le", context.graph.constant(maturity), latest), "condition")


def credit(context: LoweringContext, claim: str, paid: int) -> None:
    """Record a payment to a claim. Interest clears arrears first."""
    reference = parse_reference(claim)
    position, part = reference.owner, reference.claim
    context.balances.increase((position, "paid"), paid)
    if isinstance(context.spec.positions[position], Residual):
        return
    if not part:
        context.balances.decrease((claim, "owed"), paid)
        return
    reductions = {part: paid}
    if part == "interest":
        deferred = context.graph.op("min", paid, context.balances[f"{position}.deferred_interest", "owed"])
        reductions |= {"deferred_interest": deferred, "current_interest": context.graph.op("sub", paid, deferred)}
    elif part in INTEREST_PARTS:
        reductions["interest"] = paid
    elif part == "reimbursement":
        context.balances.decrease((position, "written_down"), paid)
    for each, reduction in reductions.items():
        context.balances.increase((f"{position}.{each}", "paid"), reduction)
        context.balances.decrease((f"{position}.{each}", "owed"), reduction)


def closed_claim(context: LoweringContext, claim: str) -> Claim:
    """A claim as it stands after the last step."""
    reference = parse_reference(claim)
    name, part = reference.owner, reference.claim
    position, owed = context.spec.positions[name], context.balances[claim, "owed"]
    figures = context.balances[claim, "accrued"], context.balances[claim, "due"], context.balances[claim, "paid"], owed
    if isinstance(position, Residual):
        return Claim(name, "residual", *figures, ZERO_NODE)
    if part in INTEREST_PARTS:
        return Claim(name, "part", *figures, ZERO_NODE)
    place = ("positions", name)
    cause = f"{claim} has been paid more than it was owed, leaving {{}}"
    within, rule = context.graph.op("le", ZERO_NODE, owed), f"{claim} has been paid no more than it was owed"
    context.require("no_overpayment", within, cause, owed, place, rule=rule, structural=True)
    if part == "principal":
        context.not_negative(owed, f"the balance of {name}", place, structural=True)
        return Claim(name, "principal", *figures, ZERO_NODE)
    if part == "reimbursement":
        return Claim(name, "reimbursement", *figures, ZERO_NODE)
    if part == "carry_forward":
        return Claim(name, "interest", *figures, ZERO_NODE)
    return Claim(name, "interest" if part else "fee", *figures, owed if position.unpaid == "lapses" else ZERO_NODE)
