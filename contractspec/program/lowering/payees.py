"""A step's payees, with groups written out and formulas worked out as the step is reached."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Literal

from contractspec import limits
from contractspec.io.validation import Place
from contractspec.program.graph import ONE_NODE, TRUE
from contractspec.program.lowering.context import Books, Fault
from contractspec.program.lowering.formulas import amount, condition, number
from contractspec.program.lowering.positions import NOTE_CLAIMS
from contractspec.program.primitives import TooLargeError
from contractspec.spec.model import Spec
from contractspec.spec.steps import InOrder, Limited, Payee, ProRata, Shares


@dataclass(frozen=True)
class Split:
    kind: Literal["in_order", "pro_rata", "shares"]
    parts: tuple[Tree, ...]
    fractions: tuple[int, ...] = ()


@dataclass(frozen=True)
class Limit:
    part: Tree
    amount: int | None = None
    caps: tuple[str, ...] = ()
    applies: int = TRUE


Tree = str | Split | Limit


def resolve(books: Books, payee: Payee, place: Place, allowed: Collection[str], what: str) -> Tree:
    """`allowed` holds the names that may stand at the leaves, and `what` describes them."""
    books.payees += 1
    if books.payees > limits.PAYEES:
        raise TooLargeError(f"there are more than {limits.PAYEES:,} payees once groups are written out")
    match payee:
        case str() if payee in books.spec.groups:
            with books.reporting(place), books.working_on(payee):
                return resolve(books, books.spec.groups[payee], ("groups", payee), allowed, what)
            return Split("in_order", ())
        case str():
            with books.reporting(place):
                return _leaf(books, payee, allowed, what)
            return Split("in_order", ())
        case InOrder(in_order=parts) | ProRata(pro_rata=parts):
            kind: Literal["in_order", "pro_rata"] = "in_order" if isinstance(payee, InOrder) else "pro_rata"
            trees = tuple(resolve(books, part, (*place, kind, n), allowed, what) for n, part in enumerate(parts))
            return _checked(books, Split(kind, trees), place)
        case Shares(shares=shares):
            trees = tuple(
                resolve(books, each.pay, (*place, "shares", n), allowed, what) for n, each in enumerate(shares)
            )
            return _checked(books, Split("shares", trees, _fractions(books, payee, (*place, "shares"))), place)
        case Limited():
            applies = TRUE if payee.when is None else condition(books, payee.when, (*place, "when"))
            with books.only_when(applies):
                inner = resolve(books, payee.pay, (*place, "pay"), allowed, what)
                return limited(books, inner, payee.amount, payee.within, place, applies)


def limited(
    books: Books, tree: Tree, most: str | None, caps: tuple[str, ...], place: Place, applies: int = TRUE
) -> Limit:
    for cap in caps:
        with books.reporting((*place, "within")):
            if cap not in books.spec.caps:
                raise books.unknown(cap, "a cap", list(books.spec.caps))
            if cap in _drawn_on(tree) or caps.count(cap) > 1:
                raise Fault(f"the same payment counts against '{cap}' twice")
    return Limit(tree, None if most is None else amount(books, most, (*place, "amount")), caps, applies)


def _leaf(books: Books, name: str, allowed: Collection[str], what: str) -> str:
    if name in allowed:
        return name
    if f"{name}.interest" in allowed:
        raise Fault(
            f"'{name}' is a note, so say which claim", f"Choose from: {', '.join(f'{name}.{c}' for c in NOTE_CLAIMS)}."
        )
    raise books.unknown(name, what, [*allowed, *books.spec.groups])


def _fractions(books: Books, payee: Shares, place: Place) -> tuple[int, ...]:
    fractions = tuple(number(books, each.share, (*place, n)) for n, each in enumerate(payee.shares))
    for fraction in fractions:
        books.not_negative(fraction, "a share", place)
    total = books.graph.total(fractions)
    books.require("conservation", books.graph.op("eq", total, ONE_NODE), "the shares sum to {}, not to 1", total, place)
    return fractions


def _checked(books: Books, split: Split, place: Place) -> Split:
    """Parts that are paid at once cannot draw on the same claim or cap, since each is sized without the others."""
    if split.kind != "in_order" and len(split.parts) > limits.SPLIT_PAYEES:
        raise TooLargeError(f"{len(split.parts):,} payees share one amount (the limit is {limits.SPLIT_PAYEES})")
    seen: set[str] = set()
    for part in split.parts if split.kind != "in_order" else ():
        names = set(_drawn_on(part))
        for name in sorted(names & seen)[:1]:
            hint = "Name each claim once, and put a shared cap on the whole split."
            books.report(place, f"'{name}' is used by more than one part of this split", hint)
        seen |= names
    return split


def _drawn_on(tree: Tree) -> Iterator[str]:
    match tree:
        case str():
            note, _, part = tree.partition(".")
            yield from (f"{note}.current_interest", f"{note}.deferred_interest") if part == "interest" else (tree,)
        case Split():
            for each in tree.parts:
                yield from _drawn_on(each)
        case Limit():
            yield from tree.caps
            yield from _drawn_on(tree.part)


def has_shares(tree: Tree) -> bool:
    """Whether the tree can refuse cash while one of its payees is still owed something."""
    match tree:
        case str():
            return False
        case Split():
            return tree.kind == "shares" or any(map(has_shares, tree.parts))
        case Limit():
            return has_shares(tree.part)


def leaves(spec: Spec, payee: Payee, *, unlimited: bool = False) -> list[str]:
    """The distinct names that a payee reaches, through groups. With `unlimited`, only those given no amount."""
    found: dict[str, None] = {}
    pending = [payee]
    while pending:
        match each := pending.pop():
            case str():
                if each not in found and each in spec.groups:
                    pending.append(spec.groups[each])
                found[each] = None
            case InOrder(in_order=parts) | ProRata(pro_rata=parts):
                pending += reversed(parts)
            case Shares():
                pending += [share.pay for share in reversed(each.shares)]
            case Limited():
                pending += [] if unlimited and each.amount is not None else [each.pay]
    return [name for name in found if name not in spec.groups]


def distinct_claims(names: list[str]) -> list[str]:
    """The names, less any current or deferred interest that a whole `interest` claim among them already counts."""
    return [
        n for n in names if not (n.endswith("_interest") and f"{n.partition('.')[0]}.interest" in names and "." in n)
    ]
