"""Provisos that limit an amount: caps with their period, floors, and cases in which another amount applies."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from contractspec.agreement.figures import figures_in
from contractspec.agreement.reading.amounts import Amount, UnreadError, read_amount
from contractspec.agreement.reading.classes import classes_in
from contractspec.agreement.reading.conditions import Condition, read_condition
from contractspec.agreement.reading.words import Words

CapPeriod = Literal["period", "year", "calendar year", "life"]


@dataclass(frozen=True)
class StatedCap:
    """A sum of money that payments may not exceed."""

    words: Words
    limit: Fraction
    per: CapPeriod | None
    """None if the words do not say."""


@dataclass(frozen=True)
class Proviso:
    words: Words
    kind: Literal["at_least", "at_most", "instead", "final_date", "unread"]
    """`final_date` says that a class must be paid off on its final date."""
    amount: Amount | None = None
    condition: Condition | None = None
    classes: tuple[str, ...] = ()


_START = re.compile(
    r"[;,]? (?:and )?provided,?(?: however| further| always)?,?(?: that)?,? "
    r"|(?<![A-Z])(?<!cent)\. +(?=[A-Z])(?:Notwithstanding[^,]{0,60}, |However, )?"
)
_CAPPING = re.compile(
    r"(?i)\b(?:not (?:to )?exceed(?:ing)?|limited to|maximum(?: \w+){0,2} of|up to|cap of|no more than|in no (?:event"
    r"|case)[^$€£]{0,250}exceed)\b"
)
_UNCAPPED = re.compile(r"(?i)without (?:regard|giving effect|reference) to[^$€£]{0,50}$|in excess of[^$€£]{0,30}$")
_PERIODS: dict[CapPeriod, re.Pattern[str]] = {
    "calendar year": re.compile(r"(?i)calendar year"),
    "year": re.compile(r"(?i)per (?:annum|year)|\bannual|(?:any|each|a|one) (?:\w+ )?year|(?:twelve|12)[- ]month"),
    "period": re.compile(
        r"(?i)per (?:month|quarter)|(?:any|each|per) (?:\w+ )?(?:(?:payment|distribution) date|period)"
    ),
    "life": re.compile(r"(?i)\baggregate\b|in total|over the life"),
}
_FINAL = re.compile(
    r"(?i)on (?:and|or) after the\b.{0,60}\b(?:final|maturity)|on the (?:\w+ )?(?:final scheduled|legal final"
    r"|stated maturity)"
)
_AT_LEAST = re.compile(r"(?i)\b(?:not be less than|be no less than|be at least|in no event[^,]{0,80}be less than) ")
_AT_MOST = re.compile(
    r"(?i)\b(?:not exceed|not be (?:greater|more) than|be limited to|in no event[^,]{0,80}?(?:exceed|be greater than)) "
)
_INSTEAD = re.compile(r"(?i)\b(?:will|shall) (?:be deemed to be|be equal to|be reduced to|equal|mean|be) ")
_IF = re.compile(r"(?i)^if |,? if ")


def with_provisos(words: Words) -> tuple[Words, list[Words]]:
    """The main words, and then each proviso or further sentence."""
    main, *rest = [part for _, part in words.split(_START)]
    return main, [part for part in rest if part.text]


def caps_in(words: Words) -> Iterator[StatedCap]:
    sums = [each for each in figures_in(words.text) if isinstance(each.value, Fraction) and each.value >= 100]
    for figure, later in zip(sums, [*sums[1:], None], strict=False):
        start = max((found.end() for found in re.finditer(r"provided|\. [A-Z]", words.text[: figure.start])), default=0)
        before = words.text[start : figure.start]
        if _CAPPING.search(before) and not _UNCAPPED.search(before) and isinstance(figure.value, Fraction):
            after = re.split(r";|\. [A-Z]", words.text[figure.end : later.start if later else None])[0]
            pattern_of = ((per, pattern) for per, pattern in _PERIODS.items())
            per = next(
                (per for per, pattern in pattern_of if pattern.search(after[:70]) or pattern.search(before)), None
            )
            yield StatedCap(words[figure.start : figure.end + min(len(after), 70)].trimmed(), figure.value, per)


def read_proviso(words: Words) -> Proviso:
    if words.search(_FINAL) and re.search(r"(?i)less than|greater of|zero|in full", words.plain):
        return Proviso(words, "final_date", classes=tuple(dict.fromkeys(each.name for each in classes_in(words.plain))))
    with suppress(UnreadError):
        statement, condition = _conditional(words)
        if found := statement.search(_AT_LEAST):
            return Proviso(words, "at_least", read_amount(statement[found.end() :]), condition)
        if found := statement.search(_AT_MOST):
            return Proviso(words, "at_most", read_amount(statement[found.end() :]), condition)
        if (
            (found := statement.search(_INSTEAD))
            and condition
            and not re.match(r"\w+ed\b", statement.plain[found.end() :])
        ):
            return Proviso(words, "instead", read_amount(statement[found.end() :]), condition)
    return Proviso(words, "unread")


def _conditional(words: Words) -> tuple[Words, Condition | None]:
    if not (found := words.search(_IF)):
        if re.match(r"(?i)(?:on|for|after|following|until|unless|prior|so long)\b", words.plain):
            raise UnreadError
        return words, None
    if found.start():
        return words[: found.start()], read_condition(words[found.end() :])
    if not (then := re.search(r", +(?:then +)?(?=the [^,]{1,160}\b(?:will|shall) )", words.plain)):
        raise UnreadError
    return words[then.end() :], read_condition(words[found.end() : then.start()])
