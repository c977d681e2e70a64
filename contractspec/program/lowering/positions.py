"""Positions and their claims: what falls due, what a payment does to it, and what is carried forward."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from contractspec.program.graph import ZERO_NODE
from contractspec.program.lowering.context import Books, Time, Typed
from contractspec.program.lowering.declarations import figure
from contractspec.program.lowering.formulas import amount, number
from contractspec.program.lowering.holdings import carry_balance, offer_limit
from contractspec.program.model import Claim
from contractspec.spec.calendar import DAY_COUNTS, MEASURES
from contractspec.spec.model import Spec
from contractspec.spec.terms import Fee, Note, Residual

NOTE_CLAIMS = ("interest", "principal", "current_interest", "deferred_interest")


def notes_of(spec: Spec) -> dict[str, Note]:
    return {name: position for name, position in spec.positions.items() if isinstance(position, Note)}


def claim_names(spec: Spec) -> list[str]:
    return [
        claim
        for name, position in spec.positions.items()
        for claim in ([f"{name}.{part}" for part in NOTE_CLAIMS] if isinstance(position, Note) else [name])
    ]


def declare_position(books: Books, name: str, position: Fee | Note | Residual) -> None:
    before = books.carry(f"{name}.paid_before", lambda: ZERO_NODE, lambda: to_date())

    def to_date() -> int:
        return books.graph.op("add", before, books[f"{name}.paid"])

    books.offer_slot(f"{name}.paid", known=Time.DURING)
    books.offer(f"{name}.paid_before", lambda: before)
    books.offer(f"{name}.paid_to_date", to_date)
    match position:
        case Fee():
            fee = partial(amount, books, position.fee, ("positions", name, "fee"), f"the amount due to {name}")
            _declare_accrual(books, name, fee, carries=position.unpaid == "carries")
        case Note():
            _declare_note(books, name, position)
        case Residual():
            pass


def _offer_claim(books: Books, claim: str, due: Callable[[], int]) -> None:
    books.starts |= {f"{claim}.due": due, f"{claim}.owed": due}
    books.offer_slot(f"{claim}.due")
    books.offer_slot(f"{claim}.paid", known=Time.DURING)
    books.offer_slot(f"{claim}.owed")
    books.offer_slot(f"{claim}.shortfall", f"{claim}.owed", Time.CLOSE)


def _declare_accrual(books: Books, claim: str, accrue: Callable[[], int], *, carries: bool) -> None:
    arrears = (
        books.carry(f"{claim}.arrears", lambda: ZERO_NODE, lambda: books[f"{claim}.owed"]) if carries else ZERO_NODE
    )
    accrued = books.once(f"{claim}.accrued", accrue)
    due = books.once(f"{claim}.due", lambda: books.graph.op("add", accrued().node, arrears))
    books.starts |= {f"{claim}.accrued": lambda: accrued().node, f"{claim}.arrears": lambda: arrears}
    books.offer_slot(f"{claim}.accrued")
    books.offer_slot(f"{claim}.arrears")
    _offer_claim(books, claim, lambda: due().node)


def _declare_note(books: Books, name: str, note: Note) -> None:
    graph, place, balance = books.graph, ("positions", name), f"{name}.principal.owed"
    accretion = f"{name}.interest.owed" if note.unpaid == "capitalises" else None
    opening = carry_balance(books, name, note.balance, (*place, "balance"), balance, accretion)
    _offer_claim(books, f"{name}.principal", lambda: opening)
    if note.rate is not None:
        books.offer(f"{name}.rate", books.once(f"{name}.rate", partial(number, books, note.rate, (*place, "rate"))))
    carries = note.unpaid in ("carries", "compounds")
    _declare_accrual(books, f"{name}.interest", partial(_interest, books, name, note), carries=carries)
    _offer_claim(books, f"{name}.current_interest", lambda: books[f"{name}.interest.accrued"])
    _offer_claim(books, f"{name}.deferred_interest", lambda: books[f"{name}.interest.arrears"])
    lost = books.carry(f"{name}.written_down", lambda: ZERO_NODE, lambda: books[f"{name}.written_down"])
    books.starts[f"{name}.written_down"] = lambda: lost
    books.offer_slot(f"{name}.written_down")
    books.offer_slot(f"{name}.drawn", known=Time.DURING)
    if note.limit is not None:
        offer_limit(books, name, note.limit, (*place, "limit"))
        books.offer(f"{name}.undrawn", lambda: graph.excess(books[f"{name}.limit"], books[balance]))
    if note.maturity is not None:
        books.offer(
            f"{name}.matured", books.once(f"{name}.matured", partial(_matured, books, note.maturity.toordinal()))
        )


def _matured(books: Books, maturity: int) -> Typed:
    """An agreement may print the final date shifted or unshifted, so either reaching it counts."""
    latest = books.graph.op("max", figure(books, "date").node, figure(books, "scheduled_date").node)
    return Typed(books.graph.op("le", books.graph.constant(maturity), latest), "condition")


def _interest(books: Books, name: str, note: Note) -> int:
    graph, place, what = books.graph, ("positions", name), f"the interest due on {name}"
    if note.interest is not None:
        return amount(books, note.interest, (*place, "interest"), what)
    if note.day_count is None:
        return ZERO_NODE
    measure, year = DAY_COUNTS[note.day_count]
    if note.accrues_between not in (None, MEASURES[measure][1]):
        measure = f"{measure}_{note.accrues_between}"
    length = ZERO_NODE
    with books.reporting((*place, "day_count")):
        length = number(books, note.days, (*place, "days")) if note.days else figure(books, measure).node
    factor = graph.op("div", graph.op("mul", number(books, f"{name}.rate", place), length), graph.constant(year))
    bases = [
        books[f"{name}.principal.due"],
        *([books[f"{name}.interest.arrears"]] if note.unpaid == "compounds" else []),
    ]
    interest = graph.total(books.money(graph.op("mul", base, factor)) for base in bases)
    return books.not_negative(interest, what, (*place, "rate"))


def credit(books: Books, claim: str, paid: int) -> None:
    """Record a payment to a claim. Interest clears arrears first."""
    position, _, part = claim.partition(".")
    books.increase(f"{position}.paid", paid)
    if isinstance(books.spec.positions[position], Residual):
        return
    if not part:
        books.decrease(f"{claim}.owed", paid)
        return
    reductions = {part: paid}
    if part == "interest":
        deferred = books.graph.op("min", paid, books[f"{position}.deferred_interest.owed"])
        reductions |= {"deferred_interest": deferred, "current_interest": books.graph.op("sub", paid, deferred)}
    elif part != "principal":
        reductions["interest"] = paid
    for each, reduction in reductions.items():
        books.increase(f"{position}.{each}.paid", reduction)
        books.decrease(f"{position}.{each}.owed", reduction)


def closed_claim(books: Books, claim: str) -> Claim:
    """A claim as it stands after the last step."""
    name, _, part = claim.partition(".")
    position, owed = books.spec.positions[name], books[f"{claim}.owed"]
    figures = books[f"{claim}.accrued"], books[f"{claim}.due"], books[f"{claim}.paid"], owed
    if isinstance(position, Residual):
        return Claim(name, "residual", *figures, ZERO_NODE)
    if part in ("current_interest", "deferred_interest"):
        return Claim(name, "part", *figures, ZERO_NODE)
    place = ("positions", name)
    cause = f"{claim} has been paid more than it was owed, leaving {{}}"
    books.require("no_overpayment", books.graph.op("le", ZERO_NODE, owed), cause, owed, place, structural=True)
    if part == "principal":
        books.not_negative(owed, f"the balance of {name}", place, structural=True)
        return Claim(name, "principal", *figures, ZERO_NODE)
    return Claim(name, "interest" if part else "fee", *figures, owed if position.unpaid == "lapses" else ZERO_NODE)
