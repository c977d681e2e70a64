"""Finding the table among a file's rows: its header under any titles, and its end above any notes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from contractspec.io.tables.cells import BadCell, Raw, Row, fold, is_blank, text_of
from contractspec.io.tables.dates import date_readings, is_date, month_reading, place_in_time
from contractspec.io.tables.headings import names_for, stated_scale
from contractspec.io.tables.numbers import CURRENCY, is_dash, number_readings
from contractspec.io.tables.totals import Wording, wording_of

SEARCHED_ROWS = 60
"""How many rows, blank ones aside, are searched for the header."""

_NOTE = re.compile(r"^(?:[*†‡¹²³`]|# |---|___)|[^\W\d]:(?: |$)|[^\W\d]{2} [^\W\d]{2}")
_SIGNATURE = re.compile(
    r"(?:(?:prepared|reviewed|approved|checked|signed|certified|authori[sz]ed|submitted|generated|printed) (?:by|on)|"
    r"signed|signature|authori[sz]ed (?:signatory|officer)|for and on behalf|in witness|end of report|page [0-9]+)\b|"
    r"(?:by|name|title|date|source|notes?|contact|phone|tel|e-?mail) ?:|/s/|_{4}|```",
    re.IGNORECASE,
)
_FOOTNOTE_MARK = re.compile(r"\([1-9a-h]\)|[1-9][.)]")
_RULE = re.compile(r":?[-=_]{3,}:?")
_UNIT = re.compile(
    rf"[(\[]?(?:in )?(?:[-%]|{CURRENCY}|bps?|pct|percent|days|months|years|date|units?)[)\]]?", re.IGNORECASE
)


class Header(NamedTuple):
    position: int
    matches: int
    """How many of the expected names it holds."""
    labels: int
    """How many of its cells are words."""


def is_value(cell: Raw) -> bool:
    """Whether a cell is a number, a date or a flag."""
    if not isinstance(cell, str):
        return cell is not None
    for readings in (number_readings, date_readings):
        with suppress(BadCell):
            return bool(readings(cell))
    return month_reading(cell) is not None or text_of(cell).casefold() in ("true", "false")


def is_empty(row: Row) -> bool:
    return all(map(is_blank, row.cells))


def _is_label(cell: Raw) -> bool:
    return isinstance(cell, str) and any(map(str.isalpha, cell)) and not is_value(cell)


def _filled(row: Row) -> list[Raw]:
    return [cell for cell in row.cells if not is_blank(cell)]


def find_header(rows: Sequence[Row], expect: Sequence[str]) -> Header | None:
    """The row with most of the expected names, or else the one with most words above the table's full width."""
    head = [_filled(row) for row in rows[:SEARCHED_ROWS]]
    wanted = {fold(name) for name in expect}
    matches = [len(wanted & _names(cells)) if wanted else 0 for cells in head]
    if most := max(matches, default=0):
        positions = [position for position, count in enumerate(matches) if count == most]
    else:
        widths = [len(cells) for cells in head]
        positions = list(range(widths.index(max(widths)) + 1)) if head else []
    found = [Header(position, most, sum(map(_is_label, head[position]))) for position in positions]
    best = max(found, key=lambda header: (header.labels, len(head[header.position])), default=None)
    return best if best and (best.labels or best.matches) else None


def _names(cells: Sequence[Raw]) -> set[str]:
    return {name for cell in cells for name in names_for(text_of(cell))}


def split_body(header: Row, below: Sequence[Row]) -> tuple[list[Row], list[Row]]:
    """The rows of data, and the totals and notes below them. Repeats of the header and ruled lines are neither."""
    rows = [row for row in below if row.cells != header.cells and not _is_rule(row)]
    end = _start_of_notes(rows)
    if len(_filled(header)) == 1:
        return _with_gaps(header, rows[:end]), rows[end:]
    while end > 1 and _is_total_under_values(rows[end - 1], rows[0]):
        end = _start_of_notes(rows[: end - 1])
    return rows[:end], rows[end:]


def _is_rule(row: Row) -> bool:
    texts = (text_of(cell) for cell in row.cells)
    return all(_RULE.fullmatch(text) for text in texts if text)


def _first_filled(row: Row) -> tuple[int, Raw]:
    return next((index, cell) for index, cell in enumerate(row.cells) if not is_blank(cell))


def _is_total_under_values(row: Row, first: Row) -> bool:
    """Whether `Total` stands in a column of dates or numbers, where it cannot be data."""
    index, cell = _first_filled(row)
    return wording_of(text_of(cell)) is Wording.TOTAL and is_value(first.at(index))


def _start_of_notes(rows: Sequence[Row]) -> int:
    """Where the notes and signatures begin: at the first row, below the last row of data, that is plainly a note."""
    end = len(rows)
    while end > 1 and not _may_be_data(rows[end - 1]):
        end -= 1
    starts = (index for index in range(end, len(rows)) if _is_note(rows[index], rows[0], rows[index - 1]))
    return next(starts, len(rows))


def _may_be_data(row: Row) -> bool:
    first, *others = _filled(row)
    if not others:
        return is_value(first) and not is_date(first)  # a date alone may be the date of a signature
    if _is_footnote(row) or (len(others) < 4 and _SIGNATURE.match(text_of(first))):
        return False
    return is_value(first) or any(is_value(cell) and not is_date(cell) for cell in others)


def _is_footnote(row: Row) -> bool:
    first, *others = map(text_of, _filled(row))
    return len(others) == 1 and bool(_FOOTNOTE_MARK.fullmatch(first) and _NOTE.search(others[0]))


def _is_note(row: Row, first: Row, above: Row) -> bool:
    index, cell = _first_filled(row)
    text = text_of(cell)
    if _is_footnote(row) or _SIGNATURE.match(text):
        return True
    if not isinstance(cell, str) or is_value(cell) or place_in_time(cell):
        return False
    # Any one sign alone could be a row of data that is mistyped or unfinished, which must be reported.
    usual = first.at(index)
    lacks_digits = any(map(str.isdigit, text_of(usual))) and not any(map(str.isdigit, text))
    out_of_place = not _is_label(usual) or place_in_time(usual) is not None or lacks_digits
    after_a_gap = row.line > above.line + 1
    reads_as_a_note = _NOTE.search(text) is not None
    return out_of_place + after_a_gap + reads_as_a_note >= 2


def _with_gaps(header: Row, rows: Sequence[Row]) -> list[Row]:
    """In a table of one column a blank line is an empty cell, and dropping it would move every later period."""
    kept: list[Row] = []
    blanks = [None] * len(header.cells)
    for above, row in pairwise([header, *rows]):
        end = above.line + sum(cell.count("\n") for cell in above.cells if isinstance(cell, str))
        kept += [*(Row(line, blanks) for line in range(end + 1, row.line)), row]
    return kept


def holds_units(row: Row) -> bool:
    """Whether a row gives the columns' units. It cannot be skipped, for `%` or `000s` changes what the figures mean."""
    cells = _filled(row)
    words = [cell for cell in cells if not is_dash(cell)]
    scaled = [cell for cell in words if isinstance(cell, str) and stated_scale(cell) and not text_of(cell).isdecimal()]
    units = sum(cell in scaled or _UNIT.fullmatch(text_of(cell)) is not None for cell in cells)
    if not words:  # a lone dash is a zero, but a first row of dashes is as likely to say that there are no units
        return len(cells) > 1
    return 2 * units > len(cells) and not any(is_value(cell) for cell in words if cell not in scaled)
