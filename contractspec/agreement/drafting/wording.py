"""The check that an item says nothing more than its step does. A word that is not known to be harmless is a doubt."""

from __future__ import annotations

import re
from collections.abc import Iterable

from contractspec.agreement.drafting.classes import CLASS
from contractspec.agreement.reading.words import Words
from contractspec.errors import shorten

_DATE = r"(?:payment|distribution) date"
_POINTER = (
    r"(?:(?:as )?(?:described|set forth|specified|provided)(?: above| below)? (?:under|in)|pursuant to"
    r"|in accordance with) "
    r"(?:“[^”]*”|\"[^\"]*\"|section [\d.]+(?:\(\w+\))* of the indenture)(?: in this prospectus)?(?: above| below)?"
)
_FROM_WHAT_IS_LEFT = (
    r"(?:such amounts? to be paid )?(?:from|out of) (?:any |the )?(?:remaining available \w+|available \w+ remaining)"
    r"|to the extent (?:of (?:remaining )?(?:available )?funds(?: available)?|available)"
)
_HARMLESS = re.compile(
    rf"(?i){_POINTER}|{_FROM_WHAT_IS_LEFT}|\(\d+\)$|\bif any\b|\(as defined [\w ]+\)|\bas applicable\b"
    r"|(?:set forth|described|specified) (?:above|below)(?! under)"
    rf"|\bclass (?-i:{CLASS})(?: [AB](?= Notes))?"
    r"|to the extent (?:permitted (?:by|under) (?:applicable )?law|lawful)"
    r"|without (?:preference or priority|priority or preference)(?: of any kind)?"
    r"|(?:for|from|with respect to|on) (?:any |one or more )?(?:prior|previous) (?:\w+ )?(?:periods?|dates?)"
    r"|based (?:up)?on (?:the |their )?(?:(?:respective|aggregate|outstanding|principal|amounts?|balances?|of"
    r"|interest|due|payable|distributable|percentage|note)\b ?)+(?:pursuant to this clause)?"
    r"|until (?:(?!until)[\w ’'-]){0,70}?(?:paid in full|paid off|reduced to zero|repaid in full|is zero)"
)
_NEUTRAL = """
    a account accrued aggregate all allocated among amount amounts an and any applicable applied are as at basis be
    benefit between by class classes collection date deposit distributable distribute distributed distribution due each
    equal finally following for holder holders in including interest into is its make note noteholder noteholders notes
    of on order out outstanding overdue owed owing paid pari passu pay payable payment payments period portion principal
    priority pro rata ratably rate rateably related repayment respect respective sequentially shall such that the their
    then thereof thereon these those to together unpaid which will with
"""
LIMITING = re.compile(
    r"(?i)\b(?:lesser|greater|least|per ?cent\w*|half|portion|share|equal to|times|product|rate|minus|less|net of"
    r"|until|unless|if|when|while|whilst|after|before|following|so long as|prior to|during|upon|should|provided"
    r"|except|other than|excluding|only|to the extent|subject to|up to|exceed\w*|excess|limit\w*|caps?|maximum"
    r"|remaining|balance|account|then,|thereafter|first|second)\b|[%$€£]"
)
"""Words that could limit a fee, put a condition on it, or say how it is worked out."""


def without(words: Words, spans: Iterable[Words]) -> str:
    """The text with these parts of it blanked out."""
    text = words.text
    for span in spans:
        low, high = max(span.start - words.start, 0), min(max(span.end - words.start, 0), len(text))
        text = text[:low] + " " * max(high - low, 0) + text[max(high, low) :]
    return text


def plain_of(text: str) -> str:
    """The text without the phrases that change no payment."""
    return _HARMLESS.sub(" ", " ".join(text.split()))


def unread_in(text: str, also: str = "") -> str | None:
    """The text from its first word that is not neutral, if it has one. `also` lists further words that were read."""
    text = " ".join(plain_of(text).split())
    known = {*_NEUTRAL.split(), *also.split()}
    for word in re.finditer(r"[^\W_]+|[%$€£]", re.sub(r"(?<=\w)[’']s?", "  ", text)):
        if word[0].lower() not in known:
            return excerpt(text, word.start())
    return None


def excerpt(text: str, start: int) -> str:
    return shorten(text[text.rfind(" ", 0, start + 1) + 1 :].strip(" ,;."), 80)


def not_read(words: object) -> str:
    return f"These words were not read: '{shorten(str(words), 120)}'. What do they change?"
