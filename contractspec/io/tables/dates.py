"""Dates as reports and spreadsheets spell them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date

from contractspec.errors import shorten
from contractspec.io.tables.cells import BadCell, Raw, YearMonth, fold, text_of
from contractspec.io.tables.numbers import without_footnotes

# English, German, French, Spanish, Italian and Dutch, folded. `calendar` would give the machine's language only.
_MONTHS = (
    "january januar janner janvier enero gennaio januari",
    "february februar fevrier febrero febbraio februari",
    "march marz mrz mars marzo maart mrt",
    "april avril abril aprile",
    "may mai mayo maggio mei",
    "june juni juin junio giugno",
    "july juli juillet julio luglio",
    "august aout agosto augustus",
    "september septembre septiembre settembre",
    "october oktober octobre octubre ottobre",
    "november novembre noviembre",
    "december dezember decembre diciembre dicembre",
)
_ORDERS = ("day-first", "month-first")
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_TIME = re.compile(r"(?:t|,? |:)(?P<time>[0-9]{1,2}(?::[0-9]{2}){1,2}(?:\.[0-9]+)?)(?: ?[ap]m)?(?P<zone> ?[zug+-].*)?$")
_YEAR, _SMALL, _NAME = r"(?P<year>[0-9]{4}|[0-9]{2})", "[0-9]{1,2}", r"(?P<month>[^\W\d_]{3,10})"
_DAY, _GAP = rf"(?P<day>{_SMALL})(?:st|nd|rd|th|er)?", "(?: of | de |[-/., ]{0,2})"
_EITHER_ORDER = re.compile(rf"(?P<first>{_SMALL})(?P<gap>[-/. ]) ?(?P<second>{_SMALL})(?P=gap) ?{_YEAR}")
_ONE_ORDER = tuple(
    re.compile(pattern)
    for pattern in (
        rf"(?P<year>[0-9]{{4}})[-/. 年] ?(?P<month>{_SMALL})[-/. 月] ?{_DAY}[.日]?",
        r"(?P<year>(?:19|2[01])[0-9]{2})(?P<month>[0-9]{2})(?P<day>[0-9]{2})",
        rf"{_DAY}{_GAP}{_NAME}{_GAP}{_YEAR}",
        rf"{_NAME}{_GAP}{_DAY}[-/., ]{{1,2}}{_YEAR}",
        rf"(?P<year>[0-9]{{4}}){_GAP}{_NAME}{_GAP}{_DAY}",
    )
)
_FULL_YEAR = r"(?P<year>(?:19|2[01])[0-9]{2})"
_MONTH_AND_YEAR = (
    re.compile(rf"{_NAME}(?: de |[-/.,'’ ]{{0,2}}){_YEAR}"),
    re.compile(rf"{_FULL_YEAR}[-/ ]{_NAME}"),
    re.compile(rf"{_FULL_YEAR}[-m](?P<month>{_SMALL})"),
    re.compile(rf"{_FULL_YEAR}/(?P<month>[0-9]{{2}})"),
    re.compile(rf"(?P<month>{_SMALL})[-/]{_FULL_YEAR}"),
)
_QUARTER = (
    re.compile(rf"q(?P<quarter>[1-4])(?:[-/' ]{{0,2}}{_YEAR})?"),
    re.compile(rf"(?P<quarter>[1-4])q[-/' ]?{_YEAR}"),
    re.compile(rf"{_FULL_YEAR}[-/ ]?q(?P<quarter>[1-4])"),
)


def date_readings(cell: str) -> dict[str, date]:
    """What the text means under each order of day and month with which it makes sense. Raises BadCell if none."""
    shown = shorten(text_of(cell))
    text = _WEEKDAY.sub("", _tidied(shown))
    if time := _TIME.search(text):
        if time["zone"] and time["time"].strip("0:."):
            raise BadCell(f"'{shown}' is a moment whose date depends on the time zone", "Write the date alone.")
        text = text[: time.start()]
    parts: dict[str, tuple[str, ...]] = {}
    if match := _EITHER_ORDER.fullmatch(text):
        parts = {"day-first": match.group("year", "second", "first")}
        parts["month-first"] = match.group("year", "first", "second")
    elif match := next(filter(None, (pattern.fullmatch(text) for pattern in _ONE_ORDER)), None):
        parts = dict.fromkeys(_ORDERS, match.group("year", "month", "day"))
    readings = {}
    for order, (year, month, day) in parts.items():
        with suppress(ValueError):
            readings[order] = date(_year(year), _month(month), int(day))
    if not readings:
        raise BadCell(f"'{shown}' is not a date", _advice(text))
    return readings


def month_reading(cell: Raw) -> YearMonth | None:
    """The month that a cell such as `Feb-26`, `February 2026`, `2026-02` or `02/2026` names."""
    if not isinstance(cell, str):
        return cell if isinstance(cell, YearMonth) else None
    text = _tidied(shorten(text_of(cell)))
    for pattern in _MONTH_AND_YEAR:
        if match := pattern.fullmatch(text):
            with suppress(ValueError):
                return YearMonth(_year(match["year"]), _month(match["month"]), 1)
    return None


def is_date(cell: Raw) -> bool:
    """Whether a cell is a whole date. Digits alone, as in 20260115, are taken for a number."""
    if isinstance(cell, str) and not text_of(cell).isdecimal():
        with suppress(BadCell):
            return bool(date_readings(cell))
    return isinstance(cell, date) and not isinstance(cell, YearMonth)


def place_in_time(cell: Raw) -> tuple[int | None, int] | None:
    """The year, if it is given, and the month of a label such as `Feb-26`, `Q1 2026` or `March`."""
    if month := month_reading(cell):
        return month.year, month.month
    text = _tidied(shorten(text_of(cell)))
    for pattern in _QUARTER:
        if match := pattern.fullmatch(text):
            return _year(match["year"]) if match["year"] else None, 3 * int(match["quarter"])
    if re.fullmatch(rf"{_NAME}\.?", text):
        with suppress(ValueError):
            return None, _month(text)
    return None


def _tidied(text: str) -> str:
    return re.sub("[–‑‐]", "-", " ".join(without_footnotes(text).casefold().split()))


def half_converted(cells: Sequence[Raw]) -> bool:
    """Whether a spreadsheet seems to have read typed dates in the wrong order, leaving as text those it could not."""
    converted = [cell for cell in cells if isinstance(cell, date)]
    left = [match for cell in cells if isinstance(cell, str) and (match := _EITHER_ORDER.fullmatch(text_of(cell)))]
    return (
        any(day.day != day.month for day in converted)
        and all(day.day <= 12 for day in converted)
        and {max(int(match["first"]), int(match["second"])) > 12 for match in left} == {True}
    )


def _year(text: str) -> int:
    if len(text) == 4:
        return int(text)
    return int(text) + (1900 if int(text) >= 80 else 2000)


def _month(text: str) -> int:
    name = fold(text)
    found = [n for n, names in enumerate(_MONTHS, 1) if any(word.startswith(name) for word in names.split())]
    return found[0] if len(found) == 1 else int(text)


def _advice(text: str) -> str:
    if re.fullmatch(r"[2-7][0-9]{4}(?:[.,]0+)?", text):
        return "If it is a spreadsheet's day number, give the column a date format and save it again."
    return "Write the day, month and year, as in 2026-01-15."
