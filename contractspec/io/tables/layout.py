"""Finding the table among a file's rows: its header under any titles, and its end above any totals and notes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from contractspec.io.tables.cells import BadCell, Raw, Row, fold, is_blank, spellings, text_of
from contractspec.io.tables.dates import date_readings
from contractspec.io.tables.numbers import number_readings

SEARCHED_ROWS = 60
"""How many rows, blank ones aside, are searched for the header."""

_TOTAL = re.compile(r"(?:grand)?totals?|sum|summe|gesamt|totaal|totale")
_SPAN = r"(?:[a-z]{0,3}[0-9]+|year|quarter|annual|ytd)"
_SUBTOTAL = re.compile(rf"(?:{_SPAN}{{0,2}}(?:sub)?(?:{_TOTAL.pattern}){_SPAN}{{0,2}}|average|ytd)")
_NOTE = re.compile(r"^(?:[*†`]|# |---)|[^\W\d]: |[^\W\d]{2} [^\W\d]{2}")
_UNIT = re.compile(
    r"[(\[]?(?:in )?(?:[-%$€£]|bps?|pct|percent|usd|eur|gbp|days|months|date|units?)[)\]]?", re.IGNORECASE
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
    return text_of(cell).casefold() in ("true", "false")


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
    return {name for cell in cells for name in spellings(text_of(cell)[:200])}


def body(header: Row, below: Sequence[Row]) -> list[Row]:
    """The rows of data: not repeats of the header, nor the totals and notes at the foot."""
    if len(_filled(header)) == 1:
        return _with_gaps(header, below)
    rows = [row for row in below if row.cells != header.cells]
    while len(rows) > 1 and _is_foot(rows[-1], rows[0], rows[-2]):
        rows.pop()
    return rows


def _is_foot(row: Row, first: Row, above: Row) -> bool:
    index, cell = next((index, cell) for index, cell in enumerate(row.cells) if not is_blank(cell))
    if not isinstance(cell, str) or is_value(cell):
        return False
    text, out_of_place = text_of(cell), not _is_label(first.at(index))
    if _TOTAL.fullmatch(fold(text)):
        return out_of_place
    # Any one sign alone could be a row of data that is mistyped or unfinished, which must be reported.
    signs = (out_of_place, row.line > above.line + 1, _NOTE.search(text) is not None)
    return len(_filled(row)) == 1 and sum(signs) >= 2


def summary_label(row: Row) -> str | None:
    """The label that a row begins with, if it marks a total or a subtotal, such as 'Total' or 'Q1 total'."""
    label = next((text_of(cell) for cell in row.cells if not is_blank(cell)), "")
    return label if len(label) < 40 and _SUBTOTAL.fullmatch(fold(label)) else None


def is_total(row: Row) -> bool:
    return _TOTAL.fullmatch(fold(summary_label(row) or "")) is not None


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
    units = sum(_UNIT.fullmatch(text_of(cell)) is not None for cell in cells)
    return 2 * units > len(cells) and not any(map(is_value, cells))
