"""The calendar, from the sentences that give the closing date and the payment dates."""

from __future__ import annotations

import datetime
import re
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import TypeVar

from contractspec.agreement.drafting.sentences import Sentence
from contractspec.agreement.drafting.worksheet import Entry, Worksheet
from contractspec.agreement.figures import figures_in
from contractspec.agreement.numerals import ORDINALS

T = TypeVar("T", bound=Hashable)

_PAYMENT_DATE = r"(?:payment|distribution) date"
_DAY = re.compile(
    rf"(?i)\b(?:(\d\d?)(?:st|nd|rd|th)|(?<!-)({'|'.join(ORDINALS[1:])}))(?: calendar)?(?: day)? of "
    r"(?:each|every|the following)"
    r"(?: calendar)? month"
)
_FIRST = (
    rf"(?:beginning|commencing|starting)(?: on| in| with)? |(?:first|initial) (?:expected )?{_PAYMENT_DATE}"
    r"[^.$]{0,90}?\b(?:will be|is|shall be)(?: on)? "
)
_CLOSING = (
    r"closing date\W{0,2} (?:means|is|will be|of|is expected to be)(?: on or about)? |"
    r"^(?:closing date\W{0,2} )?(?:expected to be )?on or about |^dated (?:as of )?"
)
_NEXT_DAY = r"not a business day,? .{0,50}\b(?:next|following|succeeding)\b"


@dataclass(frozen=True)
class PaymentDates:
    calendar: Entry | None
    day: int | None
    """The day of the month on which the deal pays."""


def agreed(stated: Iterable[tuple[T, Sentence]]) -> tuple[T, Sentence] | tuple[None, None]:
    """The value that every sentence states, with the first sentence. There is none if two sentences differ."""
    found = list(stated)
    return found[0] if len({value for value, _ in found}) == 1 else (None, None)


def draft_calendar(sheet: Worksheet) -> PaymentDates:
    paying = [
        each
        for each in sheet.saying(_DAY.pattern.removeprefix("(?i)"), rf"{_PAYMENT_DATE}|will pay|payments on the notes")
        if not each.has(r"assum|determination date|record date|accrue")
    ]
    day, monthly = agreed((_day_in(each), each) for each in paying)
    start, closing = _closing_date(sheet)
    openings = [*paying, *sheet.saying(rf"(?:first|initial) (?:expected )?{_PAYMENT_DATE}[^.,)]{{0,30}} (?:be|is) ")]
    first, opening = agreed((date, each) for each in openings if (date := _date_after(_FIRST, each)))
    moving = [*paying, *sheet.saying(rf"^if (?:a|the|that|any) {_PAYMENT_DATE} ", _NEXT_DAY)]
    shifting = next((each for each in moving if each.has(_NEXT_DAY)), None)
    calendar: Entry = {"start": start, "first": first, "every": "month" if day else None}
    if first and day and first.day != day:
        opening = None  # it gives the date after the move to a business day
        calendar["first"] = first.replace(day=day) if shifting and 0 < first.day - day < 5 else None
    if shifting:
        calendar |= {"shift": "following", "centres": _centres(sheet)}
    elif any(each.has("business day") for each in paying):
        calendar["shift"] = None
    if missing := [field for field, value in calendar.items() if value is None]:
        known = ", ".join(f"{field}: {value or '?'}" for field, value in calendar.items())
        question = f"The calendar's {' and '.join(missing)} could not be read. Add 'calendar: {{{known}}}'."
        sheet.ask(sheet.name_for("payment dates"), question, monthly or next(iter(paying), None))
        return PaymentDates(None, day)
    return PaymentDates(calendar | {"cites": sheet.cites(start=closing, first=opening, shift=shifting) or None}, day)


def _day_in(sentence: Sentence) -> int:
    found = _DAY.search(sentence.text)
    assert found is not None
    return int(found[1]) if found[1] else ORDINALS.index(found[2].lower()) + 1


def _date_after(pattern: str, sentence: Sentence) -> datetime.date | None:
    for found in re.finditer(pattern, sentence.text, re.IGNORECASE):
        figure = next(iter(figures_in(sentence.text[found.end() : found.end() + 30])), None)
        if figure and figure.start == 0 and isinstance(figure.value, datetime.date):
            return figure.value
    return None


def _closing_date(sheet: Worksheet) -> tuple[datetime.date, Sentence] | tuple[None, None]:
    """An agreement that never speaks of a closing date starts on its own date."""
    candidates = [
        each
        for each in sheet.saying(_CLOSING)
        if each.has("closing date") or "closing date" in each.clause.name.lower()
    ]
    if not sheet.saying(r"(?:closing|issue) date"):
        candidates = sheet.saying(r"^dated ")[:1]
    return agreed((date, each) for each in candidates if (date := _date_after(_CLOSING, each)))


def _centres(sheet: Worksheet) -> str | None:
    meanings = sheet.saying(r"business day\W{0,2} (?:means|is|will be|shall mean)", "saturday")
    if meanings and meanings[0].has("new york|federal") and not meanings[0].has("london|target|tokyo|toronto"):
        return "US"
    return None
