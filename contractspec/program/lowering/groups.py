"""What formulas can read of a group: totals over its claims, and over the balances of its notes or accounts."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from contractspec.formula.references import parse_reference
from contractspec.program.lowering.balances import Slot, SlotField, Typed
from contractspec.program.lowering.context import LoweringContext, Readable, Time
from contractspec.spec.queries import BALANCE_FIELDS, claim_names, distinct_claims, holders_in, leaves

_CLAIM_FIELDS: tuple[SlotField, ...] = ("accrued", "due", "paid", "owed")


def declare_groups(context: LoweringContext) -> None:
    spec = context.spec
    known = set(claim_names(spec))
    for name in spec.groups:
        holders = holders_in(spec, name)
        for each in BALANCE_FIELDS:
            _offer_sum(context, name, holders, each)
        claims = [claim for claim in distinct_claims(leaves(spec, name)) if claim in known]
        if not claims:
            continue
        for field in _CLAIM_FIELDS:
            slots = [_slot_of(claim, field) for claim in claims]
            time = Time.DURING if field == "paid" else Time.START
            context.scope.offer(f"{name}.{field}", partial(_total, context, slots), time)
        for each in ("paid_before", "paid_to_date"):
            _offer_sum(context, name, claims, each)


def _offer_sum(context: LoweringContext, group: str, members: Sequence[str], field: str) -> None:
    """A member without the field adds nothing: a note with no maturity never has a matured balance."""
    names = context.scope.names
    if parts := [names[f"{member}.{field}"] for member in members if f"{member}.{field}" in names]:
        context.scope.offer(f"{group}.{field}", partial(_sum, context, parts), max(part.known for part in parts))


def _sum(context: LoweringContext, parts: Sequence[Readable]) -> int:
    values = (part.read() for part in parts)
    return context.graph.total(value.node if isinstance(value, Typed) else value for value in values)


def _slot_of(claim: str, field: SlotField) -> Slot:
    """All the interest that accrues in a period is current interest."""
    reference = parse_reference(claim)
    if field == "accrued" and reference.claim == "current_interest":
        return f"{reference.owner}.interest", field
    return claim, field


def _total(context: LoweringContext, slots: list[Slot]) -> int:
    return context.graph.total(context.balances[slot] for slot in slots)
