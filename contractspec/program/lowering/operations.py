"""What each kind of step does to the balances."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from contractspec.formula.references import owner_of, parse_reference
from contractspec.io.validation import Place
from contractspec.program.graph import ZERO_NODE
from contractspec.program.lowering.allocation import Pass
from contractspec.program.lowering.balances import FROM_OUTSIDE
from contractspec.program.lowering.context import LoweringContext
from contractspec.program.lowering.faults import Fault
from contractspec.program.lowering.formulas import amount, number
from contractspec.program.lowering.payees import LimitedPart, Tree, has_shares, limited, resolve
from contractspec.program.lowering.positions import credit
from contractspec.program.model import PayeeLine
from contractspec.spec.queries import claim_names, distinct_claims, leaves, notes_of
from contractspec.spec.steps import Clear, Draw, Move, Operation, Pay, Receive, TopUp, WriteDown, WriteUp
from contractspec.spec.terms import Residual


@dataclass(frozen=True)
class StepResult:
    due: int
    paid: int
    lines: tuple[PayeeLine, ...]
    taken: Mapping[str, int] = field(default_factory=dict)
    account: str | None = None
    """The account whose balance the ledger shows beside the step."""


def perform(context: LoweringContext, step: Operation, place: Place, applies: int) -> StepResult:
    """Lower one step, which does nothing unless `applies` holds."""
    graph = context.graph
    match step:
        case Pay(exactly=str() as exactly):
            return _pay_exactly(
                context, step, graph.only_if(applies, amount(context, exactly, (*place, "exactly"))), place
            )
        case Pay():
            tree = limited(context, _payees(context, step, place), step.amount, step.within, place, applies)
            if step.down_to is not None:
                tree = _down_to(context, tree, step, step.down_to, (*place, "down_to"))
            return _pay(context, tree, step.from_, place)
        case Move():
            most = None if step.move == "all" else amount(context, step.move, (*place, "move"))
            into = _account(context, step.into, (*place, "into"))
            return _pay(context, LimitedPart(into, most, applies=applies), step.from_, place)
        case TopUp():
            target = amount(context, step.to, (*place, "to"), "the target")
            account = _account(context, step.top_up, (*place, "top_up"))
            gap = graph.excess(target, context.balances[account, "balance"])
            return _pay(context, LimitedPart(step.top_up, gap, applies=applies), step.from_, place)
        case Clear():
            return _clear(context, step, place, applies)
        case Receive():
            sum_ = graph.only_if(applies, amount(context, step.receive, (*place, "receive")))
            return _take_in(context, _account(context, step.into, (*place, "into")), sum_, sum_)
        case Draw():
            return _draw(context, step, place, applies)
        case WriteDown() | WriteUp():
            return _write(context, step, place, applies)


def _account(context: LoweringContext, name: str, place: Place) -> str:
    with context.faults.reporting(place):
        if name not in context.spec.accounts:
            context.balances.stand_in_for(name)
            raise context.faults.unknown(name, "an account", list(context.spec.accounts))
    return name


def _payees(context: LoweringContext, step: Pay, place: Place) -> Tree:
    allowed = dict.fromkeys([*claim_names(context.spec), *context.spec.accounts])
    return resolve(context, step.pay, (*place, "pay"), allowed, "a claim, an account or a group")


def _down_to(context: LoweringContext, tree: LimitedPart, step: Pay, target: str, place: Place) -> LimitedPart:
    """Limit a payment to the excess of what its payees are owed over a target."""
    graph, owed = context.graph, []
    for payee in distinct_claims(leaves(context.spec, step.pay)):
        if payee in context.spec.accounts or isinstance(context.spec.positions.get(payee), Residual):
            raise Fault(f"'{payee}' is owed no set amount, so it cannot be paid down to a target", "Use 'amount'.")
        if payee in claim_names(context.spec):
            owed.append(context.balances[payee, "owed"])
    most = context.money(graph.excess(graph.total(owed), number(context, target, place)))
    return replace(tree, amount=most if tree.amount is None else graph.op("min", tree.amount, most))


def _room(context: LoweringContext, payee: str) -> int | None:
    position = context.spec.positions.get(owner_of(payee))
    return None if position is None or isinstance(position, Residual) else context.balances[payee, "owed"]


def _give(context: LoweringContext, payee: str, paid: int) -> None:
    if owner_of(payee) in context.spec.positions:
        credit(context, payee, paid)
    else:
        context.balances.increase((payee, "balance"), paid)
        context.balances.increase((payee, "received"), paid)


def _pay(context: LoweringContext, tree: LimitedPart, sources: Sequence[str], place: Place) -> StepResult:
    cash = context.graph.total(
        context.balances[_account(context, source, (*place, "from")), "balance"] for source in sources
    )
    outcome = _allocate(Pass(context, partial(_room, context), partial(_give, context)), tree, cash)
    return _take_out(context, outcome, sources, place, capped=True)


def _allocate(allocation: Pass, tree: LimitedPart, cash: int | None) -> StepResult:
    """What is due is what would be paid if there were enough cash. One who takes any sum is due what it gets."""
    graph = allocation.context.graph
    wanted = allocation.trial(tree, None) or allocation.trial_beside_residuals(tree, cash)
    plain = tree.amount is not None and not tree.caps and not has_shares(tree)
    whole = allocation.trial(tree.part, None) if plain else None
    paid = allocation.allocate(tree, cash)
    due, dues = wanted or (paid, allocation.given)
    if whole and tree.amount is not None:
        # The same figure in a shorter form, which explanations and proofs both prefer.
        due = graph.only_if(tree.applies, graph.op("min", whole[0], tree.amount))
    return StepResult(
        due, paid, tuple(PayeeLine(payee, dues[payee], given) for payee, given in allocation.given.items())
    )


def _take_out(
    context: LoweringContext, outcome: StepResult, sources: Sequence[str], place: Place, *, capped: bool
) -> StepResult:
    graph, rest, taken = context.graph, outcome.paid, {}
    if len(set(sources)) < len(sources) or any(line.payee in sources for line in outcome.lines):
        raise Fault(
            "an account is named twice in this step",
            "A step cannot take from an account twice, or pay into its own source.",
        )
    for source in sources:
        taken[source] = rest if source == sources[-1] else graph.op("min", rest, context.balances[source, "balance"])
        rest = graph.op("sub", rest, taken[source])
        context.balances.decrease((source, "balance"), taken[source])
        context.balances.increase((source, "paid"), taken[source])
        context.not_negative(context.balances[source, "balance"], f"the balance of {source}", place, structural=capped)
    return replace(outcome, taken=taken, account=sources[0])


def _pay_exactly(context: LoweringContext, step: Pay, sum_: int, place: Place) -> StepResult:
    payee = _payees(context, step, place)
    for source in step.from_:
        _account(context, source, (*place, "from"))
    if not isinstance(payee, str):
        if step.pay in context.spec.groups:
            raise Fault("'exactly' takes a single payee, not a group")
        raise Fault
    _give(context, payee, sum_)
    if (owed := _room(context, payee)) is not None:
        cause = f"{payee} is paid more than it is owed, leaving {{}}"
        rule = f"{payee} is paid no more than it is owed"
        context.require("no_overpayment", context.graph.op("le", ZERO_NODE, owed), cause, owed, place, rule=rule)
        if parse_reference(payee).claim == "principal":
            context.not_negative(owed, f"the balance of {owner_of(payee)}", place, structural=True)
    return _take_out(context, StepResult(sum_, sum_, (PayeeLine(payee, sum_, sum_),)), step.from_, place, capped=False)


def _clear(context: LoweringContext, step: Clear, place: Place, applies: int) -> StepResult:
    if step.clear not in context.spec.ledgers:
        raise context.faults.unknown(step.clear, "a deficiency ledger", list(context.spec.ledgers))
    into = _account(context, step.into, (*place, "into"))
    outcome = _pay(context, LimitedPart(into, context.balances[step.clear, "owed"], applies=applies), step.from_, place)
    context.balances.decrease((step.clear, "owed"), outcome.paid)
    context.balances.increase((step.clear, "paid"), outcome.paid)
    return replace(outcome, lines=(PayeeLine(step.clear, outcome.due, outcome.paid),))


def _take_in(context: LoweringContext, account: str, due: int, received: int) -> StepResult:
    context.balances.increase(FROM_OUTSIDE, received)
    _give(context, account, received)
    return StepResult(due, received, (PayeeLine(account, due, received),), account=account)


def _draw(context: LoweringContext, step: Draw, place: Place, applies: int) -> StepResult:
    graph, name, notes = context.graph, step.facility, notes_of(context.spec)
    drawn = due = graph.only_if(applies, amount(context, step.draw, (*place, "draw")))
    if name not in notes:
        raise context.faults.unknown(name, "a note or facility", list(notes))
    if notes[name].limit is not None:
        drawn = graph.op(
            "min", due, graph.excess(context.balances[name, "limit"], context.balances[f"{name}.principal", "owed"])
        )
    context.balances.increase((f"{name}.principal", "owed"), drawn)
    context.balances.increase((name, "drawn"), drawn)
    return _take_in(context, _account(context, step.into, (*place, "into")), due, drawn)


def _write(context: LoweringContext, step: WriteDown | WriteUp, place: Place, applies: int) -> StepResult:
    """A loss that nobody has room for is the step's shortfall."""
    graph, balances, ledgers = context.graph, context.balances, context.spec.ledgers
    down, notes = isinstance(step, WriteDown), notes_of(context.spec)

    def room(name: str) -> int | None:
        if name not in ledgers:
            return balances[f"{name}.principal", "owed"] if down else balances[name, "written_down"]
        if not down:
            return balances[name, "owed"]
        return None if ledgers[name].limit is None else graph.excess(balances[name, "limit"], balances[name, "owed"])

    def give(name: str, sum_: int) -> None:
        up, fall = (balances.increase, balances.decrease) if down else (balances.decrease, balances.increase)
        if name in ledgers:
            up((name, "owed"), sum_)
            balances.increase((name, "debited"), sum_ if down else ZERO_NODE)
        else:
            up((name, "written_down"), sum_)
            fall((f"{name}.principal", "owed"), sum_)
            if notes[name].reimbursable:
                up((f"{name}.reimbursement", "owed"), sum_)

    key, text = ("write_down", step.write_down) if isinstance(step, WriteDown) else ("write_up", step.write_up)
    loss = graph.only_if(applies, amount(context, text, (*place, key)))
    tree = resolve(context, step.against, (*place, "against"), [*notes, *ledgers], "a note or a deficiency ledger")
    return replace(_allocate(Pass(context, room, give), LimitedPart(tree, loss), None), due=loss)
