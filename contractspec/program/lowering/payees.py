"""A step's payees, with groups written out and formulas worked out as the step is reached."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from contractspec import limits
from contractspec.formula.references import INTEREST_PARTS, owner_of, parse_reference
from contractspec.io.validation import Place
from contractspec.program.graph import ONE_NODE, TRUE
from contractspec.program.lowering.context import LoweringContext
from contractspec.program.lowering.faults import Fault
from contractspec.program.lowering.formulas import amount, condition, number
from contractspec.program.primitives import TooLargeError
from contractspec.spec.steps import InOrder, Limited, Payee, ProRata, Shares

_GIVEN_BY = {"carry_forward": "a 'rate_cap'", "reimbursement": "'reimbursable: true'"}


@dataclass(frozen=True)
class Split:
    kind: Literal["in_order", "pro_rata", "shares"]
    parts: tuple[Tree, ...]
    fractions: tuple[int, ...] = ()


@dataclass(frozen=True)
class LimitedPart:
    part: Tree
    amount: int | None = None
    caps: tuple[str, ...] = ()
    applies: int = TRUE
    cap_conditions: Mapping[str, int] = field(default_factory=dict)
    """For each of the caps that has a `when`, whether it limits this payment."""


Tree = str | Split | LimitedPart


def resolve(context: LoweringContext, payee: Payee, place: Place, allowed: Collection[str], what: str) -> Tree:
    """`allowed` holds the names that may stand at the leaves, and `what` describes them."""
    context.cursor.payees_written += 1
    if context.cursor.payees_written > limits.PAYEES:
        raise TooLargeError(f"there are more than {limits.PAYEES:,} payees once groups are written out")
    match payee:
        case str() if payee in context.spec.groups:
            with context.faults.reporting(place), context.nesting.working_on(payee):
                return resolve(context, context.spec.groups[payee], ("groups", payee), allowed, what)
            return Split("in_order", ())
        case str():
            with context.faults.reporting(place):
                return _leaf(context, payee, allowed, what)
            return Split("in_order", ())
        case InOrder(in_order=parts) | ProRata(pro_rata=parts):
            kind: Literal["in_order", "pro_rata"] = "in_order" if isinstance(payee, InOrder) else "pro_rata"
            trees = tuple(resolve(context, part, (*place, kind, n), allowed, what) for n, part in enumerate(parts))
            return _checked(context, Split(kind, trees), place)
        case Shares(shares=shares):
            trees = tuple(
                resolve(context, each.pay, (*place, "shares", n), allowed, what) for n, each in enumerate(shares)
            )
            return _checked(context, Split("shares", trees, _fractions(context, payee, (*place, "shares"))), place)
        case Limited():
            applies = TRUE if payee.when is None else condition(context, payee.when, (*place, "when"))
            with context.only_when(applies):
                inner = resolve(context, payee.pay, (*place, "pay"), allowed, what)
                return limited(context, inner, payee.amount, payee.within, place, applies)


def limited(
    context: LoweringContext, tree: Tree, most: str | None, caps: tuple[str, ...], place: Place, applies: int = TRUE
) -> LimitedPart:
    for cap in caps:
        with context.faults.reporting((*place, "within")):
            if cap not in context.spec.caps:
                context.balances.stand_in_for(cap)
                raise context.faults.unknown(cap, "a cap", list(context.spec.caps))
            if cap in _drawn_on(tree) or caps.count(cap) > 1:
                raise Fault(f"the same payment counts against '{cap}' twice")
    conditions = {
        name: condition(context, cap.when, ("caps", name, "when"))
        for name, cap in context.spec.caps.items()
        if name in caps and cap.when is not None
    }
    limit = None if most is None else amount(context, most, (*place, "amount"))
    return LimitedPart(tree, limit, caps, applies, conditions)


def _leaf(context: LoweringContext, name: str, allowed: Collection[str], what: str) -> str:
    if name in allowed:
        return name
    if f"{name}.interest" in allowed:
        claims = ", ".join(each for each in allowed if each != name and owner_of(each) == name)
        raise Fault(f"'{name}' is a note, so say which claim", f"Choose from: {claims}.")
    reference = parse_reference(name)
    if reference.claim in _GIVEN_BY and reference.field is None and f"{reference.owner}.interest" in allowed:
        raise Fault(
            f"'{reference.owner}' has no such claim as '{name}'", f"Give the note {_GIVEN_BY[reference.claim]}."
        )
    raise context.faults.unknown(name, what, [*allowed, *context.spec.groups])


def _fractions(context: LoweringContext, payee: Shares, place: Place) -> tuple[int, ...]:
    fractions = tuple(number(context, each.share, (*place, n)) for n, each in enumerate(payee.shares))
    for fraction in fractions:
        context.not_negative(fraction, "a share", place)
    total = context.graph.total(fractions)
    whole = context.graph.op("eq", total, ONE_NODE)
    context.require("conservation", whole, "the shares sum to {}, not to 1", total, place, rule="the shares sum to 1")
    return fractions


def _checked(context: LoweringContext, split: Split, place: Place) -> Split:
    """Parts that are paid at once cannot draw on the same claim or cap, since each is sized without the others."""
    if split.kind != "in_order" and len(split.parts) > limits.SPLIT_PAYEES:
        raise TooLargeError(f"{len(split.parts):,} payees share one amount (the limit is {limits.SPLIT_PAYEES})")
    seen: set[str] = set()
    for part in split.parts if split.kind != "in_order" else ():
        names = set(_drawn_on(part))
        for name in sorted(names & seen)[:1]:
            hint = "Name each claim once, and put a shared cap on the whole split."
            context.faults.report(place, f"'{name}' is used by more than one part of this split", hint)
        seen |= names
    return split


def _drawn_on(tree: Tree) -> Iterator[str]:
    match tree:
        case str():
            reference = parse_reference(tree)
            if reference.claim == "interest":
                yield from (f"{reference.owner}.{part}" for part in INTEREST_PARTS)
            else:
                yield tree
        case Split():
            for each in tree.parts:
                yield from _drawn_on(each)
        case LimitedPart():
            yield from tree.caps
            yield from _drawn_on(tree.part)


def has_shares(tree: Tree) -> bool:
    """Whether the tree can refuse cash while one of its payees is still owed something."""
    match tree:
        case str():
            return False
        case Split():
            return tree.kind == "shares" or any(map(has_shares, tree.parts))
        case LimitedPart():
            return has_shares(tree.part)
