"""Who a step pays, in words."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from contractspec.formula.references import owner_of, parse_reference
from contractspec.io.markup import Flow, fill, flow, joined, listed, text_of
from contractspec.prose.formulas import say
from contractspec.prose.names import Names
from contractspec.prose.phrases import Phrase, Precedence, limbs
from contractspec.spec.queries import leaves, nested, parts_of
from contractspec.spec.steps import InOrder, Limited, Payee, ProRata, Share, Shares
from contractspec.spec.terms import Fee, Residual

_CLAIMS = {
    "interest": "the interest due on {}",
    "principal": "the principal of {}",
    "current_interest": "the period's interest on {}",
    "deferred_interest": "the deferred interest on {}",
    "carry_forward": "the interest carry-forward on {}",
    "reimbursement": "the written-down principal of {}",
}
_NAMES_A_SUM = re.compile(
    r"\b(fee|expense|taxe?|payment|amount|profit|cost|advance|vat|service|premium|refund|price)s?$", re.I
)
_SPELT_OUT = 7
"""The most payees that a group may have and still be written out wherever it is used."""


def is_residual(names: Names, name: str) -> bool:
    return isinstance(names.spec.positions.get(name), Residual)


def _group_claim(names: Names, name: str) -> str | None:
    """The one kind of claim that a group holds, if its name does not say so already."""
    if name not in names.spec.groups:
        return None
    members = [parse_reference(leaf) for leaf in leaves(names.spec, name)]
    if len({member.claim for member in members}) != 1:
        return None
    word = "interest" if members[0].is_interest else (members[0].claim or "principal").replace("_", " ")
    return None if word in names.label(name).lower() else members[0].claim


def _opened(names: Names, payee: Payee) -> Payee:
    """A small group's members, in place of its name."""
    if not isinstance(payee, str) or payee not in names.spec.groups:
        return payee
    members = [each for each in nested(names.spec.groups[payee]) if isinstance(each, str)]
    small = len(members) <= _SPELT_OUT and not any(member in names.spec.groups for member in members)
    return names.spec.groups[payee] if small else payee


def payee_phrase(names: Names, payee: Payee) -> Phrase:
    """What follows "Pay". A phrase with an outline is too intricate to be put any other way."""
    match payee := _opened(names, payee):
        case str():
            return Phrase(_leaf(names, payee))
        case InOrder(in_order=(only,)) | ProRata(pro_rata=(only,)):
            return payee_phrase(names, only)
        case InOrder(in_order=parts):
            each = [payee_phrase(names, part) for part in _in_sequence(names, parts)]
            if len(each) == 2 and all(part.precedence == Precedence.TERM for part in each):
                return Phrase(flow(each[0].inline, " and then ", each[1].inline), Precedence.ARITHMETIC)
            return _set_out(limbs("in this order", [part.best for part in each], "and then"))
        case ProRata(pro_rata=parts):
            return _rateably(names, parts)
        case Shares(shares=shares):
            return _set_out(limbs("in fixed shares", [_share(names, share) for share in shares], "and"))
        case Limited():
            return _limited(names, payee)


def _in_sequence(names: Names, parts: Sequence[Payee]) -> Iterator[Payee]:
    """A sequence within a sequence is one sequence."""
    for part in (_opened(names, part) for part in parts):
        yield from _in_sequence(names, part.in_order) if isinstance(part, InOrder) else (part,)


def _set_out(outline: Flow) -> Phrase:
    return Phrase(outline, Precedence.CASES, 2, outline)


def _leaf(names: Names, name: str) -> Flow:
    reference = parse_reference(name)
    position = names.spec.positions.get(reference.owner)
    if claim := reference.claim or _group_claim(names, name):
        return fill(_CLAIMS[claim], names.the(reference.owner))
    if isinstance(position, Fee):
        return fill("{} due" if _NAMES_A_SUM.search(names.label(name)) else "the amount due to {}", names.the(name))
    if isinstance(position, Residual):
        return flow("a distribution to ", names.the(name))
    return flow("a deposit to " if name in names.spec.accounts else None, names.the(name))


def _rateably(names: Names, parts: Sequence[Payee]) -> Phrase:
    references = [parse_reference(part) for part in parts if isinstance(part, str)]
    claims = {reference.claim for reference in references}
    if len(references) == len(parts) and len(claims) == 1 and (claim := claims.pop()):
        owners = names.several([reference.owner for reference in references])
        return Phrase(fill(_CLAIMS[claim] + ", rateably", owners), Precedence.ARITHMETIC)
    each = [payee_phrase(names, part) for part in parts]
    if len(each) <= 3 and all(part.precedence == Precedence.TERM for part in each):
        return Phrase(flow(listed(part.inline for part in each), ", rateably"), Precedence.ARITHMETIC)
    return _set_out(limbs("rateably", [part.best for part in each], "and"))


def _share(names: Names, share: Share) -> Flow:
    fraction = say(names, share.share).within(Precedence.TERM).inline
    if isinstance(share.pay, str) and is_residual(names, share.pay):
        return flow(fraction, " to ", names.the(share.pay))
    inner = payee_phrase(names, share.pay)
    return flow(fraction, " towards " if inner.short else ", ", inner.best)


def _limited(names: Names, payee: Limited) -> Phrase:
    inner = payee_phrase(names, payee.pay)
    terms = [
        *([flow("only if ", say(names, payee.when).within(Precedence.LOGIC).inline)] if payee.when else []),
        *([flow("up to ", say(names, payee.amount).within(Precedence.CHOICE).inline)] if payee.amount else []),
        *([flow("within ", names.several(payee.within))] if payee.within else []),
    ]
    if not inner.short:
        return _set_out(joined([*terms, inner.best], ", "))
    return Phrase(joined([inner.inline, *terms], ", "), Precedence.CHOICE)


def payee_title(names: Names, payee: Payee) -> str:
    """A few words for a box in a diagram."""
    match payee:
        case str():
            claim = _group_claim(names, payee)
            return f"{claim.replace('_', ' ').capitalize()} of {names.label(payee)}" if claim else names.claim(payee)
        case Limited():
            return payee_title(names, payee.pay)
        case InOrder() | ProRata() | Shares():
            how = {InOrder: "in order", ProRata: "rateably", Shares: "in fixed shares"}[type(payee)]
            parts, found = parts_of(payee), leaves(names.spec, payee)
            # "A, B and C, in order" would hide that some of them rank together.
            tiered = any(len(leaves(names.spec, part)) > 1 for part in parts)
            if len(parts) > (4 if tiered else 3):
                kind = "ranks" if isinstance(payee, InOrder) else f"parts paid {how}"
                return f"{_summary(names, found)}, {f'in {len(parts)} {kind}' if tiered else how}"
            titles = [payee_title(names, part) for part in parts]
            then = "; then " if tiered else ", then "
            return then.join(titles) if isinstance(payee, InOrder) else f"{text_of(listed(titles))}, {how}"


def _summary(names: Names, found: Sequence[str]) -> str:
    owners = list(dict.fromkeys(owner_of(name) for name in found))
    claims = list(dict.fromkeys(parse_reference(name).attribute.replace("_", " ") for name in found))
    labels = text_of(listed(names.label(owner) for owner in owners)) if len(owners) <= 5 else f"{len(owners)} payees"
    if "" in claims:
        return labels
    classes = labels if len(owners) <= 5 else f"{len(owners)} classes"
    return f"{text_of(listed(claims)).capitalize()} of {classes}"
