"""What each kind of step does to the books."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from contractspec.io.validation import Place
from contractspec.program.graph import ZERO_NODE
from contractspec.program.lowering.allocation import Pass
from contractspec.program.lowering.context import Books, Fault
from contractspec.program.lowering.formulas import amount
from contractspec.program.lowering.payees import Limit, Tree, has_shares, limited, resolve
from contractspec.program.lowering.positions import claim_names, credit, notes_of
from contractspec.program.model import Line
from contractspec.spec.steps import Clear, Draw, Move, Operation, Pay, Receive, TopUp, WriteDown, WriteUp
from contractspec.spec.terms import Residual


@dataclass(frozen=True)
class Outcome:
    due: int
    paid: int
    lines: tuple[Line, ...]
    taken: Mapping[str, int] = field(default_factory=dict)
    account: str | None = None
    """The account whose balance the ledger shows beside the step."""


def perform(books: Books, step: Operation, place: Place, applies: int) -> Outcome:
    """Lower one step, which does nothing unless `applies` holds."""
    graph = books.graph
    match step:
        case Pay(exactly=str() as exactly):
            return _pay_exactly(books, step, graph.only_if(applies, amount(books, exactly, (*place, "exactly"))), place)
        case Pay():
            tree = limited(books, _payees(books, step, place), step.amount, step.within, place, applies)
            return _pay(books, tree, step.from_, place)
        case Move():
            most = None if step.move == "all" else amount(books, step.move, (*place, "move"))
            into = _account(books, step.into, (*place, "into"))
            return _pay(books, Limit(into, most, applies=applies), step.from_, place)
        case TopUp():
            target = amount(books, step.to, (*place, "to"), "the target")
            gap = graph.excess(target, books[f"{_account(books, step.top_up, (*place, 'top_up'))}.balance"])
            return _pay(books, Limit(step.top_up, gap, applies=applies), step.from_, place)
        case Clear():
            return _clear(books, step, place, applies)
        case Receive():
            sum_ = graph.only_if(applies, amount(books, step.receive, (*place, "receive")))
            return _take_in(books, _account(books, step.into, (*place, "into")), sum_, sum_)
        case Draw():
            return _draw(books, step, place, applies)
        case WriteDown() | WriteUp():
            return _write(books, step, place, applies)


def _account(books: Books, name: str, place: Place) -> str:
    with books.reporting(place):
        if name not in books.spec.accounts:
            raise books.unknown(name, "an account", list(books.spec.accounts))
    return name


def _payees(books: Books, step: Pay, place: Place) -> Tree:
    allowed = dict.fromkeys([*claim_names(books.spec), *books.spec.accounts])
    return resolve(books, step.pay, (*place, "pay"), allowed, "a claim, an account or a group")


def _room(books: Books, payee: str) -> int | None:
    position = books.spec.positions.get(payee.partition(".")[0])
    return None if position is None or isinstance(position, Residual) else books[f"{payee}.owed"]


def _give(books: Books, payee: str, paid: int) -> None:
    if payee.partition(".")[0] in books.spec.positions:
        credit(books, payee, paid)
    else:
        books.increase(f"{payee}.balance", paid)
        books.increase(f"{payee}.received", paid)


def _pay(books: Books, tree: Limit, sources: Sequence[str], place: Place) -> Outcome:
    cash = books.graph.total(books[f"{_account(books, source, (*place, 'from'))}.balance"] for source in sources)
    outcome = _allocate(Pass(books, partial(_room, books), partial(_give, books)), tree, cash)
    return _take_out(books, outcome, sources, place, capped=True)


def _allocate(allocation: Pass, tree: Limit, cash: int | None) -> Outcome:
    """What is due is what would be paid if there were enough cash. One who takes any sum is due what it gets."""
    graph = allocation.books.graph
    wanted = allocation.trial(tree, None) or allocation.trial_beside_residuals(tree, cash)
    plain = tree.amount is not None and not tree.caps and not has_shares(tree)
    whole = allocation.trial(tree.part, None) if plain else None
    paid = allocation.allocate(tree, cash)
    due, dues = wanted or (paid, allocation.given)
    if whole and tree.amount is not None:
        # The same figure in a shorter form, which explanations and proofs both prefer.
        due = graph.only_if(tree.applies, graph.op("min", whole[0], tree.amount))
    return Outcome(due, paid, tuple(Line(payee, dues[payee], given) for payee, given in allocation.given.items()))


def _take_out(books: Books, outcome: Outcome, sources: Sequence[str], place: Place, *, capped: bool) -> Outcome:
    graph, rest, taken = books.graph, outcome.paid, {}
    if len(set(sources)) < len(sources) or any(line.payee in sources for line in outcome.lines):
        raise Fault(
            "an account is named twice in this step",
            "A step cannot take from an account twice, or pay into its own source.",
        )
    for source in sources:
        taken[source] = rest if source == sources[-1] else graph.op("min", rest, books[f"{source}.balance"])
        rest = graph.op("sub", rest, taken[source])
        books.decrease(f"{source}.balance", taken[source])
        books.increase(f"{source}.paid", taken[source])
        books.not_negative(books[f"{source}.balance"], f"the balance of {source}", place, structural=capped)
    return replace(outcome, taken=taken, account=sources[0])


def _pay_exactly(books: Books, step: Pay, sum_: int, place: Place) -> Outcome:
    payee = _payees(books, step, place)
    for source in step.from_:
        _account(books, source, (*place, "from"))
    if not isinstance(payee, str):
        raise Fault("'exactly' takes a single payee, not a group") if step.pay in books.spec.groups else Fault()
    _give(books, payee, sum_)
    if (owed := _room(books, payee)) is not None:
        cause = f"{payee} is paid more than it is owed, leaving {{}}"
        books.require("no_overpayment", books.graph.op("le", ZERO_NODE, owed), cause, owed, place)
        if payee.endswith(".principal"):
            books.not_negative(owed, f"the balance of {payee.partition('.')[0]}", place, structural=True)
    return _take_out(books, Outcome(sum_, sum_, (Line(payee, sum_, sum_),)), step.from_, place, capped=False)


def _clear(books: Books, step: Clear, place: Place, applies: int) -> Outcome:
    if step.clear not in books.spec.ledgers:
        raise books.unknown(step.clear, "a deficiency ledger", list(books.spec.ledgers))
    into = _account(books, step.into, (*place, "into"))
    outcome = _pay(books, Limit(into, books[f"{step.clear}.owed"], applies=applies), step.from_, place)
    books.decrease(f"{step.clear}.owed", outcome.paid)
    books.increase(f"{step.clear}.paid", outcome.paid)
    return replace(outcome, lines=(Line(step.clear, outcome.due, outcome.paid),))


def _take_in(books: Books, account: str, due: int, received: int) -> Outcome:
    books.increase("outside", received)
    _give(books, account, received)
    return Outcome(due, received, (Line(account, due, received),), account=account)


def _draw(books: Books, step: Draw, place: Place, applies: int) -> Outcome:
    graph, name, notes = books.graph, step.facility, notes_of(books.spec)
    drawn = due = graph.only_if(applies, amount(books, step.draw, (*place, "draw")))
    if name not in notes:
        raise books.unknown(name, "a note or facility", list(notes))
    if notes[name].limit is not None:
        drawn = graph.op("min", due, graph.excess(books[f"{name}.limit"], books[f"{name}.principal.owed"]))
    books.increase(f"{name}.principal.owed", drawn)
    books.increase(f"{name}.drawn", drawn)
    return _take_in(books, _account(books, step.into, (*place, "into")), due, drawn)


def _write(books: Books, step: WriteDown | WriteUp, place: Place, applies: int) -> Outcome:
    """A loss that nobody has room for is the step's shortfall."""
    graph, ledgers, down = books.graph, books.spec.ledgers, isinstance(step, WriteDown)

    def room(name: str) -> int | None:
        if name not in ledgers:
            return books[f"{name}.principal.owed" if down else f"{name}.written_down"]
        if not down:
            return books[f"{name}.owed"]
        return None if ledgers[name].limit is None else graph.excess(books[f"{name}.limit"], books[f"{name}.owed"])

    def give(name: str, sum_: int) -> None:
        up, fall = (books.increase, books.decrease) if down else (books.decrease, books.increase)
        if name in ledgers:
            up(f"{name}.owed", sum_)
            books.increase(f"{name}.debited", sum_ if down else ZERO_NODE)
        else:
            up(f"{name}.written_down", sum_)
            fall(f"{name}.principal.owed", sum_)

    key, text = ("write_down", step.write_down) if isinstance(step, WriteDown) else ("write_up", step.write_up)
    loss = graph.only_if(applies, amount(books, text, (*place, key)))
    tree = resolve(
        books, step.against, (*place, "against"), [*notes_of(books.spec), *ledgers], "a note or a deficiency ledger"
    )
    return replace(_allocate(Pass(books, room, give), Limit(tree, loss), None), due=loss)
