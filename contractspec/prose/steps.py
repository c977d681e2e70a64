"""Each step as the sentences that an agreement would use."""

from __future__ import annotations

from collections.abc import Sequence

from contractspec.formula.references import parse_reference
from contractspec.io.markup import Content, Flow, flow, joined, listed, sentence, text_of
from contractspec.prose.formulas import say
from contractspec.prose.names import Names, humanised
from contractspec.prose.payees import is_residual, payee_phrase, payee_title
from contractspec.prose.phrases import Phrase, Precedence
from contractspec.spec.queries import leaves, movement_of
from contractspec.spec.steps import (
    Clear,
    Conditional,
    Draw,
    Move,
    Operation,
    Pay,
    Receive,
    Test,
    TopUp,
    WriteDown,
    WriteUp,
)


def guard_of(step: Conditional) -> str | None:
    """The one formula for when a step or block applies."""
    if step.when is not None and step.unless is not None:
        return f"({step.when}) and not ({step.unless})"
    return step.when if step.unless is None else f"not ({step.unless})"


def step_sentences(names: Names, step: Operation | Test) -> list[Flow]:
    if isinstance(step, Test):
        return [sentence("test ", names.several(step.test), " at this point")]
    (order, *rest), guard = _orders(names, step), guard_of(step)
    if guard is not None:
        condition = say(names, guard)
        if condition.short and condition.precedence < Precedence.CASES:
            order = flow("if ", condition.inline, ", ", order)
        else:
            rest.append(flow("this step applies only if ", condition.best))
    return [sentence(each) for each in (order, *rest)]


def _sources(names: Names, accounts: Sequence[str]) -> Flow:
    return flow("from ", joined(map(names.the, accounts), ", then ", " and then "))


def _verb(verb: str, amount: Phrase, route: Content) -> Flow:
    """A plain amount follows the verb. Any other comes last, where it can be set out in limbs."""
    if amount.precedence == Precedence.TERM:
        return flow(verb, " ", amount.inline, " ", route)
    return flow(verb, ", ", route, ", ", amount.best)


def _orders(names: Names, step: Operation) -> list[Flow]:
    the = names.the
    match step:
        case Pay():
            return _pay(names, step)
        case Move(move="all"):
            return [flow("transfer all that is left in ", names.several(step.from_), " to ", the(step.into))]
        case Move():
            return [_verb("transfer", say(names, step.move), [_sources(names, step.from_), " to ", the(step.into)])]
        case TopUp():
            return [
                flow("top up ", the(step.top_up), ", ", _sources(names, step.from_), ", to ", say(names, step.to).best)
            ]
        case Clear():
            route = flow(_sources(names, step.from_), " to ", the(step.into))
            return [flow("make good any debit on ", the(step.clear), ", by transferring that much ", route)]
        case Receive():
            return [_verb("receive", say(names, step.receive), ["into ", the(step.into)])]
        case Draw():
            route = flow("under ", the(step.facility), ", within any limit, into ", the(step.into))
            return [_verb("draw", say(names, step.draw), route)]
        case WriteDown():
            return _write("allocate a loss", say(names, step.write_down), payee_phrase(names, step.against))
        case WriteUp():
            return _write("reverse earlier losses", say(names, step.write_up), payee_phrase(names, step.against))


def _write(verb: str, amount: Phrase, payees: Phrase) -> list[Flow]:
    against = flow(" against " if payees.short else ", ", payees.best)
    return [flow("without moving cash, ", verb, against), flow("the amount is ", amount.best)]


def _pay(names: Names, step: Pay) -> list[Flow]:
    sources, payee = _sources(names, step.from_), payee_phrase(names, step.pay)
    residual = step.pay if isinstance(step.pay, str) and is_residual(names, step.pay) else None
    whom = names.the(residual) if residual else payee.inline
    if step.exactly is not None:
        order = flow(
            "pay ", None if residual else "towards ", whom, ", ", sources, ", exactly ", say(names, step.exactly).best
        )
        return [order, flow("this is paid whatever is owed, and whatever cash there is")]
    terms, later = [sources, *([flow("within ", names.several(step.within))] if step.within else [])], []
    if step.amount is not None:
        limit = say(names, step.amount)
        if limit.short and limit.precedence <= (Precedence.CHOICE if payee.short else Precedence.PART):
            terms.append(flow("up to ", limit.inline))
        else:
            terms.append(flow("up to a limit"))
            later.append(flow("the limit is ", limit.best))
    if step.down_to is not None:
        terms.append(flow("down to a target"))
        later.append(flow("the step stops when the total still owed has fallen to ", say(names, step.down_to).best))
    if residual and len(terms) == 1:
        return [flow("pay all that is left in ", names.several(step.from_), " to ", whom)]
    if payee.short:
        return [flow("pay ", whom, " " if payee.precedence == Precedence.TERM else ", ", joined(terms, ", ")), *later]
    return [flow("pay ", joined([*terms, payee.outline], ", ")), *later]


def step_title(names: Names, step: Operation | Test) -> str:
    """A few words for a box in a diagram or a line in a ledger."""
    if step.label:
        return step.label
    match step:
        case Test():
            return "Test " + text_of(listed(map(names.label, step.test)))
        case Pay():
            return payee_title(names, step.pay)
        case Move():
            return f"{_called(step) or 'Transfer'}, to {names.label(step.into)}"
        case TopUp():
            return f"Top up {names.label(step.top_up)}"
        case Clear():
            return f"Make good {names.label(step.clear)}"
        case Receive():
            return f"{_called(step) or 'Receipt'}, into {names.label(step.into)}"
        case Draw():
            return f"Draw under {names.label(step.facility)}"
        case WriteDown():
            return f"Loss to {payee_title(names, step.against)}"
        case WriteUp():
            return f"Loss reversed for {payee_title(names, step.against)}"


def _called(step: Move | Receive) -> str | None:
    """Its name, unless that only repeats its clause."""
    return humanised(step.name) if step.name and not step.name.startswith(("item_", "clause_", "step_")) else None


def claim_kind(names: Names, payee: str) -> str:
    """`fee`, `interest`, `principal`, `residual` or `transfer`, which pictures tell apart by colour."""
    reference = parse_reference(payee)
    if reference.owner not in names.spec.positions:
        return "transfer"
    if is_residual(names, reference.owner):
        return "residual"
    if reference.claim is None:
        return "fee"
    return "principal" if reference.claim in ("principal", "reimbursement") else "interest"


def step_kind(names: Names, step: Operation | Test) -> str:
    """A claim's kind, `mixed`, or `record` where no cash moves."""
    if isinstance(step, Pay):
        kinds = {claim_kind(names, payee) for payee in leaves(names.spec, step.pay)}
        return kinds.pop() if len(kinds) == 1 else "mixed"
    return "record" if isinstance(step, Test) or movement_of(step) == "record" else "transfer"
