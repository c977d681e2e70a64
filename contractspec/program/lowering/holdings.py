"""Accounts, deficiency ledgers, caps and declared state: how each opens, what formulas can read, how it closes."""

from __future__ import annotations

from functools import partial

from contractspec.io.validation import Place
from contractspec.program.graph import FALSE, ZERO_NODE
from contractspec.program.lowering.context import Books, Held, Time, Typed
from contractspec.program.lowering.declarations import figure
from contractspec.program.lowering.formulas import amount, formula
from contractspec.spec.terms import Account, Cap, DeficiencyLedger, State


def declare_holdings(books: Books) -> None:
    for name, account in books.spec.accounts.items():
        _declare_account(books, name, account)
    for name, ledger in books.spec.ledgers.items():
        _declare_ledger(books, name, ledger)
    for name, cap in books.spec.caps.items():
        with books.reporting(("caps", name)):
            _declare_cap(books, name, cap)


def carry_balance(books: Books, name: str, opening: str, place: Place, slot: str, accretion: str | None = None) -> int:
    """State that starts from a formula of the parameters. The `accretion` slot is added to it at the close."""

    def closing() -> int:
        return books.graph.op("add", books[slot], books[accretion] if accretion else ZERO_NODE)

    what = f"the opening balance of {name}"
    original = books.once(f"{name}.original", lambda: amount(books, opening, place, what), Time.INITIAL)
    node = books.carry(name, lambda: original().node, closing)
    books.offer(f"{name}.original", original, Time.INITIAL)
    _offer_balance(books, name, node, slot)
    books.offer(f"{name}.closing", closing, Time.CLOSE)
    return node


def _offer_balance(books: Books, name: str, opening: int, slot: str) -> None:
    books.starts[slot] = lambda: opening
    books.offer(f"{name}.opening", lambda: opening)
    books.offer_slot(f"{name}.balance", slot)
    books.offer_slot(f"{name}.closing", slot, Time.CLOSE)


def _declare_account(books: Books, name: str, account: Account) -> None:
    slot, opening = f"{name}.balance", ZERO_NODE
    if account.carries:
        opening = carry_balance(books, name, account.opening or "0", ("accounts", name, "opening"), slot)
    else:
        _offer_balance(books, name, opening, slot)
    cash = books.graph.total(books.inputs[key].node for key, terms in books.spec.inputs.items() if terms.into == name)
    start = books.label(books.graph.op("add", opening, cash), f"{name} before the first step")
    books.starts |= {slot: lambda: start, f"{name}.received": lambda: cash}
    books.offer_slot(f"{name}.received")
    books.offer_slot(f"{name}.paid", known=Time.DURING)


def _declare_ledger(books: Books, name: str, ledger: DeficiencyLedger) -> None:
    carry_balance(books, name, ledger.opening, ("ledgers", name, "opening"), f"{name}.owed")
    books.offer_slot(f"{name}.debited", known=Time.DURING)
    books.offer_slot(f"{name}.cleared", f"{name}.paid", Time.DURING)
    if ledger.limit is not None:
        offer_limit(books, name, ledger.limit, ("ledgers", name, "limit"))


def offer_limit(books: Books, name: str, limit: str, place: Place) -> None:
    value = books.once(f"{name}.limit", lambda: amount(books, limit, place, f"the limit of {name}"))
    books.starts[f"{name}.limit"] = lambda: value().node
    books.offer_slot(f"{name}.limit")


def _declare_cap(books: Books, name: str, cap: Cap) -> None:
    graph = books.graph
    offer_limit(books, name, cap.limit, ("caps", name, "limit"))
    books.offer_slot(f"{name}.used")
    books.offer(f"{name}.left", partial(cap_left, books, name))
    if cap.per != "period":
        used = books.carry(f"{name}.used", lambda: ZERO_NODE, lambda: books[f"{name}.used"])
        afresh = FALSE if cap.per == "life" else figure(books, f"new_{cap.per}").node
        books.starts[f"{name}.used"] = lambda: graph.op("if", afresh, ZERO_NODE, used)


def cap_left(books: Books, name: str) -> int:
    return books.graph.excess(books[f"{name}.limit"], books[f"{name}.used"])


def declare_state(books: Books, name: str, state: State) -> None:
    place = ("state", name)
    initial = books.once(f"{name}.original", lambda: formula(books, state.opening, (*place, "opening")), Time.INITIAL)
    closing = books.once(
        f"{name}.closing", lambda: formula(books, state.next, (*place, "next"), initial().kind), Time.CLOSE
    )

    def opening() -> Typed:
        kind = initial().kind
        held: Held = "condition" if kind == "condition" else "number"
        node = books.carry(name, lambda: initial().node, lambda: closing().node, held)
        if kind == "date":
            books.dates.add(node)
        return Typed(node, kind)

    books.offer(name, opening)
    books.offer(f"{name}.opening", opening)
    books.offer(f"{name}.closing", lambda: Typed(closing().node, closing().kind), Time.CLOSE)


def check_conservation(books: Books) -> None:
    """Cash is neither left behind in an account that does not carry, nor made or lost by the steps."""
    graph, spec = books.graph, books.spec
    sources = [books["outside"], *(variable.node for variable in books.inputs.values() if variable.cash)]
    uses = [books[f"{name}.paid"] for name in spec.positions]
    for name, account in spec.accounts.items():
        closing = books[f"{name}.balance"]
        uses.append(closing)
        if account.carries:
            sources.append(books.state[name]().node)
        else:
            cause = f"{{}} is left in {name}, which does not carry cash to the next period"
            books.require("conservation", graph.op("eq", closing, ZERO_NODE), cause, closing, ("accounts", name))
    gap = graph.op("sub", graph.total(uses), graph.total(sources))
    cause = "payments and closing balances exceed receipts and opening balances by {}"
    books.require("conservation", graph.op("eq", gap, ZERO_NODE), cause, gap, ("waterfall",), structural=True)
