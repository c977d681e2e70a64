"""The caps that steps are held within, against those that their clause states, with each cap's period."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from contractspec.agreement.meaning.aspects import AspectCheck, agrees, differs, not_read
from contractspec.agreement.meaning.context import Context
from contractspec.agreement.meaning.payees import Paid
from contractspec.agreement.meaning.vocabulary import phrase_of
from contractspec.agreement.reading.payments import PaymentReading
from contractspec.agreement.reading.provisos import CapPeriod, StatedCap
from contractspec.agreement.tracing.usage import constant_of
from contractspec.formula.syntax import parse
from contractspec.spec.terms import Fee

_PERIODS: dict[CapPeriod, tuple[str, tuple[str, ...]]] = {
    "period": ("each period", ("period",)),
    "year": ("each year", ("year", "deal_year")),
    "calendar year": ("each calendar year", ("year",)),
    "life": ("the deal's life", ("life",)),
}
"""What each period is called, and the values of `per` that carry it out."""
_CAP_WORDS = ("cap", "limit")
_UNCAPPED = re.compile(r"(?i)without (?:regard|giving effect|reference) to (?:the|any) [^,;]{0,30}(?:cap|limit)")


def check_caps(context: Context, reading: PaymentReading, paid: Sequence[Paid]) -> Iterator[AspectCheck]:
    if not paid:
        return
    innermost = [part for part in reading.walk() if not any(inner.caps for inner in part.parts)]
    stated = [(part, cap) for part in innermost for cap in part.caps]
    for part, cap in stated:
        said = phrase_of(part.words.text)
        own = [each for each in paid if context.vocabulary.likeness(each.claim.owner, said) == 1]
        yield _check_cap(context, cap, own if own and len(stated) > 1 else paid)
    held = next((each for each in paid if each.within), None)
    for part in reading.walk() if held and not stated else ():
        if held and (found := _UNCAPPED.search(part.words.text)):
            words, does = part.words[found.start() : found.end()], f"is held within «{held.within[0]}»"
            yield differs(
                held.rule, "cap", words, "sets the cap aside", does, context.vocabulary.names_of(held.within[0])
            )


def _check_cap(context: Context, cap: StatedCap, paid: Sequence[Paid]) -> AspectCheck:
    spec, rule = context.spec, paid[0].rule
    used = dict.fromkeys(name for each in paid for name in each.within)
    names = [name for name in used if constant_of(spec, parse(spec.caps[name].limit)) in (cap.limit, None)]
    if not names:
        fees = [fee.fee for each in paid if isinstance(fee := spec.positions.get(each.claim.owner), Fee)]
        if any(each.limited for each in paid) or any("min(" in fee for fee in fees):
            return not_read(rule, "cap", cap.words)
        return differs(rule, "cap", cap.words, "has a cap", "is «not held within it»", _CAP_WORDS)
    if cap.per is None:
        return not_read(rule, "cap", cap.words)
    called, allowed = _PERIODS[cap.per]
    if any(spec.caps[name].per in allowed for name in names):
        return agrees(rule, "cap", cap.words)
    setting = f"per: {spec.caps[names[0]].per}"
    return differs(
        context.vocabulary.rules[names[0]], "cap", cap.words, f"has a cap for {called}", f"has «{setting}»", [setting]
    )
