"""An item of a priority of payments: who is paid, what, in what order, within what caps and on what condition."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from contractspec.agreement.documents.model import Document
from contractspec.agreement.numerals import ORDINAL_WORD
from contractspec.agreement.outline.clauses import Clause, lists_in
from contractspec.agreement.reading.amounts import Amount, UnreadError, read_amount
from contractspec.agreement.reading.classes import classes_in
from contractspec.agreement.reading.conditions import Condition, condition_in
from contractspec.agreement.reading.provisos import StatedCap, caps_in, with_provisos
from contractspec.agreement.reading.words import Words, words_of

Sharing = Literal["pro_rata", "in_order"]
ClaimKind = Literal["interest", "principal"]


@dataclass(frozen=True)
class PaymentReading:
    """Each field is empty or None where the words do not say."""

    words: Words
    """The item's own words: those before its parts, and without its provisos."""
    payees: tuple[Words, ...]
    """Each phrase that follows 'to', such as 'the Servicer' or 'the Reserve Account'."""
    classes: tuple[str, ...]
    """The classes that are paid, in the order in which they are named."""
    claims: tuple[ClaimKind, ...]
    sharing: Sharing | None
    """How its parts, or else its payees, rank among themselves."""
    parts: tuple[PaymentReading, ...]
    amount: Amount | None
    caps: tuple[StatedCap, ...]
    condition: Condition | None
    sources: tuple[Words, ...]
    """Each phrase that follows 'from'."""
    arrears: bool
    """Whether it also pays what earlier dates left unpaid."""
    remainder: bool
    """Whether it pays all that is left."""
    provisos: tuple[Words, ...]

    def walk(self) -> Iterator[PaymentReading]:
        yield self
        for part in self.parts:
            yield from part.walk()


_HEADED = r"[A-Z][\w ,’'-]{3,80}(?:—|––|--) *"
_LEADING = re.compile(rf"(?:{ORDINAL_WORD}|(?i:finally|lastly|then)) *[,:] *(?:{_HEADED})?|{_HEADED}")
_TITLE = re.compile(r"[A-Z][\w’'-]*(?:[,;]? (?:[A-Z][\w’'-]*|of|and|to|on|for|the)){0,8}\. +(?=[A-Z])")
PRO_RATA = re.compile(r"(?i)\bpro[- ]rata\b|\bpari passu\b|\brat(?:e)?ably\b|\bproportion(?:ately|ally)\b|concurrently")
_IN_ORDER = re.compile(r"(?i)\bsequential|\bin (?:that|this|such|the following) order|order of priority|\bin turn\b")
_THEN = re.compile(r"[,;]? (?:and )?(?:then|thereafter),? (?=to |on (?!deposit)|pro rata|sequentially|the [Cc]lass)")
_PAYEE = re.compile(
    r"(?i)(?:(?:^|(?<=[,;:)—] )|(?<=  )|(?<=\band )|(?<=rata )|(?<=passu )|(?<=tially )|(?<=\bpaid )|(?<=payment )"
    r"|(?<=ribution )|(?<=deposit ))(?:to|into)"
    r"|benefit of) (?!the extent|pay\b|make\b|be\b|deposit\b|reimburse|fund\b|reduce|equal|zero|the payment|such\b"
    r"|each of them|clause)"
    r"((?:(?!\b(?:for|until|in|pursuant|as|any|all|an amount|to|pro rata|pari passu|on|if|from|which"
    r"|that)\b)[^,;:(]){3,120})"
)
_FURTHER_PAYEE = re.compile(
    r" *,? (?:and )?the (?:[\w’'-]+ ){0,5}?\w*(?:[eo]rs?|[Tt]rustees?|[Aa]gents?|[Bb]anks?|art(?:y|ies))(?= *[,(]"
    r"| and the )"
)
_BETWEEN_PAYEES = re.compile(r",? +and +(?=the )|, +(?=the )")
_SOURCE = re.compile(r"(?i)\b(?:from|out of) (?:any |the )?(?:remaining )?((?:(?!\b(?:for|to|in|on)\b)[^,;:(]){3,80})")
_ASIDE = re.compile(
    r"(?i)\b(?:after|until) (?:the )?class[^;]{0,200}?\b(?:has|have|is|are)\b[^,;]*|\b(?:after|until|if|unless"
    r"|so long as|based (?:up)?on|in accordance with|to the extent(?! necessary)|in (?:the )?proportion)\b[^,;]*"
)
_INTEREST = re.compile(
    r"(?i)(?<!percentage )(?<!residual )(?<!ownership )\binterest\b(?! (?:funds|proceeds|collections|period|holder))"
)
_PRINCIPAL = re.compile(r"(?i)\bprincipal\b(?! (?:funds|proceeds|collections))|\brepay|\bredeem|\bredemption\b")
_PAID_OFF = re.compile(r"(?i)\buntil\b.{0,200}(?:paid in full|paid off|reduced to zero|repaid|redeemed|retired)")
_ARREARS = re.compile(
    r"(?i)\bunpaid\b|\boverdue\b|\bprior (?:\w+ ){0,2}(?:periods?|dates?)|carry-? ?(?:over|forward)|\barrears\b"
)
_REMAINDER = re.compile(
    r"(?i)\b(?:any|all|the) (?:\w+ ){0,3}(?:remaining|remainder|surplus|rest)\b(?! (?:note|principal))"
    r"|\bthe balance(?! of)"
)
_AMOUNT = re.compile(
    r"(?i)(?:^|(?<=, )|(?<=  ))(?=(?:the|an|a|any) (?!extent|holders?\b|class [\w-]+ (?:note|cert)\w*holders))"
    r"|\b(?=to the extent necessary)|(?<=equal to )"
)


def read_payment(document: Document, clause: Clause) -> PaymentReading:
    whole = words_of(document, clause.body, clause.end)
    holder = next((each for each in clause.children if each.kind == "paragraph"), clause)
    items = next((items for items in lists_in(holder) if _are_payments(document, holder, items)), [])
    if not items:
        return _reading(words_of(document, holder.body, holder.end), None)
    lead = whole[: max(items[0].start - whole.start, 0)].trimmed()
    parts = tuple(read_payment(document, item) for item in items)
    reading = _reading(lead, parts)
    if reading.sharing is None and (items[0].series == "first" or not items[0].inline):
        by_turns = items[0].series == "first" or any(part.words.search(_PAID_OFF) for part in parts)
        return replace(reading, sharing="in_order") if by_turns else reading
    return reading


def _are_payments(document: Document, holder: Clause, items: list[Clause]) -> bool:
    """The items of 'the sum of (i) and (ii)' are parts of one amount."""
    lead = document.words(holder.body, items[0].start)
    if re.search(
        r"(?i)(?:sum|lesser|greater|excess|product|least|if any,?) (?:of|between):?$|\b(?:if|which|that)$", lead
    ):
        return False
    openings = [words_of(document, item.body, item.end) for item in items]
    return not items[0].inline or sum(
        bool(each.search(_PAYEE) or classes_in(each.plain)) for each in openings
    ) * 2 >= len(items)


def _reading(whole: Words, parts: tuple[PaymentReading, ...] | None) -> PaymentReading:
    words, provisos = with_provisos(whole.after(_TITLE).after(_LEADING))
    turns = [part for _, part in words.split(_THEN)]
    if parts is None and len(turns) > 1:
        inner = tuple(_reading(turn, ()) for turn in turns)
        shared = next((each.claims for each in inner if each.claims), ())
        inner = tuple(replace(each, claims=each.claims or shared) for each in inner)
        return replace(
            _reading(words[:0], inner), sharing="in_order", caps=tuple(caps_in(whole)), provisos=tuple(provisos)
        )
    core = _ASIDE.sub(lambda found: " " * len(found[0]), words.plain)
    payees = tuple(_payees(words))
    return PaymentReading(
        words=words,
        payees=payees,
        classes=_classes_paid(core),
        claims=_claims(words, core),
        sharing=_sharing(words, provisos),
        parts=parts or (),
        amount=_amount(words, payees),
        caps=tuple(caps_in(whole)),
        condition=condition_in(words),
        sources=tuple(words[found.start(1) : found.end(1)].trimmed() for found in _SOURCE.finditer(core)),
        arrears=bool(_ARREARS.search(words.text)),
        remainder=bool(_REMAINDER.search(re.sub(r"(?i)\bfrom [^,]*", "", core))),
        provisos=tuple(provisos),
    )


def _payees(words: Words) -> Iterator[Words]:
    for found in _PAYEE.finditer(words.plain):
        end = found.end(1)
        while more := _FURTHER_PAYEE.match(words.plain, end):
            end = more.end()
        yield from (part for _, part in words[found.start(1) : end].split(_BETWEEN_PAYEES) if part.text)


def _classes_paid(core: str) -> tuple[str, ...]:
    """A class that only measures the amount, as in 'the excess of the Class A Notes over the pool', is not paid."""
    measure = re.search(r"(?i)\b(?:excess|by which|to reduce|lesser of|greater of|sum of)\b", core)
    mentions = classes_in(core[: measure.start() if measure else None])
    names = list(dict.fromkeys(each.name for each in mentions if not each.excepted))
    return tuple(names)


def _claims(words: Words, core: str) -> tuple[ClaimKind, ...]:
    measure = re.search(r"(?i)\b(?:which is|sum of|equal to|excess|interest on)\b", core)
    head = core[: measure.end() if measure else None]
    found: dict[ClaimKind, re.Match[str] | None] = {
        "interest": _INTEREST.search(head),
        "principal": _PRINCIPAL.search(head),
    }
    named = sorted((match.start(), kind) for kind, match in found.items() if match)
    if not named and words.search(_PAID_OFF):
        return ("principal",)
    return tuple(kind for _, kind in named)


def _sharing(words: Words, provisos: list[Words]) -> Sharing | None:
    equally = PRO_RATA.search(words.text)
    if in_order := words.search(_IN_ORDER):
        return None if equally and in_order else "in_order"
    return "pro_rata" if equally or any(PRO_RATA.search(each.text) for each in provisos) else None


def _amount(words: Words, payees: tuple[Words, ...]) -> Amount | None:
    """The amount usually follows the last payee, as in 'to the Servicer, the Servicing Fee'."""
    start = payees[-1].end - words.start if payees else 0
    if not (found := _AMOUNT.search(words.plain, start)):
        return None
    rest = words[found.start() :]
    ending = re.search(
        r", +(?:to(?! reduce)|from|which|such amounts?|in the order|for (?:payment|distribution)"
        r"|(?<!necessary, )after giving)\b",
        rest.plain,
    )
    try:
        return read_amount(rest[: ending.start() if ending else None])
    except UnreadError:
        return None
