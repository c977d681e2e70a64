"""What every format is first turned into: rows of cells, each with its place across the page."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from contractspec.io.tables.cells import Raw

_CURRENCY = r"(?:[A-Z]{0,2}\$|[€£¥₹]|USD|EUR|GBP|JPY|CHF|CAD|AUD)"
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?"
_DAY = r"[0-9]{1,2}(?:st|nd|rd|th)?"

NUMBER = re.compile(rf"(?:[-−–+( ]|{_CURRENCY}){{0,6}}[.,]?[0-9][0-9.,' ]{{0,60}}(?:[-)%*]|bps?|{_CURRENCY}| ){{0,6}}")
DASH = re.compile(rf"(?:{_CURRENCY} ?)?(?:[-−–—]{{1,2}}|-0-|(?i:nil))(?: ?%)?")
NOT_APPLICABLE = re.compile(r"(?i)n/a|n\.a\.?|na|not applicable")
ORNAMENT = re.compile(rf"{_CURRENCY}|-/-|[:=*]|\.{{2,}}|[-=_—]{{3,}}")
"""A cell that only dresses the figure beside it. Dutch reports print -/- for 'less'."""

_FLAG = re.compile(r"(?i)yes|no|true|false")
_NAMED_DATE = re.compile(
    rf"(?i)(?:[a-z]{{3,6}}day,? )?(?:{_DAY}[-/ .]{{0,2}}{_MONTH}|{_MONTH}[-/ .]{{0,2}}{_DAY})[-/ ,.]{{1,2}}[0-9]{{2,4}}"
    rf"|{_MONTH}[- ][0-9]{{2,4}}"
)
_SPOILT = re.compile(rf"(?:[-−–( ]|{_CURRENCY}){{0,6}}[0-9][^a-zA-Z]*(?:[a-zA-Z][^a-zA-Z]*){{0,2}}|#[A-Z/0#]+[!?]?")
_LONGEST_FIGURE = 80


class PlacedCell(NamedTuple):
    text: str
    left: float
    right: float
    """`left` and `right` are in the row's own measure: characters, points, or a table's columns."""
    stored: Raw = None
    """The number or date that a workbook holds, which needs no reading."""


class PlacedRow(NamedTuple):
    cells: Sequence[PlacedCell]
    line: int
    """The line of the file, the row of the sheet, or the line of the PDF's page."""
    part: str | None = None
    """The page of a PDF or the sheet of a workbook, in words."""
    table: int = 0
    """Positions can be compared only between rows that have the same number here."""
    emphasised: bool = False
    indent: float = 0
    after_gap: bool = False
    """Whether a blank line or a rule stands above the row."""
    can_wrap: bool = True
    """Whether a label can run on from the row above. In a sheet, it cannot."""


@lru_cache(maxsize=8192)
def is_figure(text: str) -> bool:
    """Whether a cell holds a value, and not words. A mistyped number counts, so that it is refused and not skipped."""
    if len(text) > _LONGEST_FIGURE:
        return False
    return any(kind.fullmatch(text) for kind in (NUMBER, DASH, NOT_APPLICABLE, _FLAG, _NAMED_DATE, _SPOILT))


def is_amount(text: str) -> bool:
    """Whether a cell is plainly an amount or a rate. A bare whole number could be a year, a page or part of a label."""
    return bool(NUMBER.fullmatch(text) and re.search(r"[0-9][.,][0-9]|[%$€£]", text))
