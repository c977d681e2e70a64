"""Excel workbooks: which sheet holds the table, and what its cells show."""

from __future__ import annotations

import calendar
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from datetime import date, datetime
from fractions import Fraction
from itertools import islice
from typing import Any

from contractspec import limits
from contractspec.errors import InputError, Problem, shorten, suggest
from contractspec.io.archives import check_archive
from contractspec.io.tables.across import find_labels
from contractspec.io.tables.cells import Rate, Raw, Row, Unreadable, YearMonth, check_size, fold, literal
from contractspec.io.tables.layout import SEARCHED_ROWS, find_header, is_empty, is_value
from contractspec.io.tables.numbers import without_residue

_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^]]*\]')
"""The parts of a number format that are printed as they stand, or that choose a colour or a language."""
_UNCALCULATED = Unreadable(
    "the formula has no saved result", "Open the workbook in a spreadsheet program, recalculate it and save it."
)


def read_workbook(data: bytes, file: str, sheet: str | None, expect: Sequence[str]) -> tuple[list[Row], str]:
    """The rows that are not blank, and the name of their sheet."""

    def chosen(book: Any) -> list[str]:
        return [_named(book, sheet, file) if sheet is not None else _likeliest(book, expect, file)]

    [(title, rows)] = _read(data, file, chosen).items()
    return rows, title


def read_sheets(data: bytes, file: str) -> dict[str, list[Row]]:
    """The rows that are not blank, for each sheet that is not hidden."""
    return _read(data, file, lambda book: [sheet.title for sheet in book.worksheets if sheet.sheet_state == "visible"])


def _read(data: bytes, file: str, choose: Callable[[Any], list[str]]) -> dict[str, list[Row]]:
    try:
        with warnings.catch_warnings(action="ignore"):  # they are about features, such as charts, that are not read
            never_calculated = _inspect(data, file)
            with closing(_open(data, results=True)) as book:
                doubtful: dict[str, set[tuple[int, int]]] = {title: set() for title in choose(book)}
                sheets = {
                    title: list(_rows(book[title], file, doubts, zeros=never_calculated))
                    for title, doubts in doubtful.items()
                }
            if any(doubtful.values()):
                with closing(_open(data, results=False)) as book:
                    sheets = {
                        title: _mark_formulas(sheets[title], book[title], doubtful[title], file) for title in sheets
                    }
    except InputError:
        raise
    except Exception as error:  # openpyxl documents no exceptions, and raises a dozen kinds on a damaged file
        cause = f"this is not an Excel workbook, or it is damaged ({shorten(str(error) or type(error).__name__)})"
        raise InputError(Problem(cause, file, hint="Save the table as .xlsx or as CSV.")) from None
    return sheets


def _inspect(data: bytes, file: str) -> bool:
    """Refuse a swollen workbook before it is parsed. Returns whether its writer left the formulas uncalculated."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        hint = "Copy the table to a new workbook, or save it as CSV."
        check_archive(archive, file, kind="workbook", limit=limits.TABLE_BYTES, hint=hint)
        if "xl/workbook.xml" not in archive.namelist():
            return False
        return re.search(rb'fullCalcOnLoad="(?:1|true)"', archive.read("xl/workbook.xml")) is not None


def _open(data: bytes, *, results: bool) -> Any:
    import openpyxl

    return openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)


def _named(book: Any, name: str, file: str) -> str:
    titles: list[str] = [sheet.title for sheet in book.worksheets]
    found = [name] if name in titles else [title for title in titles if fold(title) == fold(name)]
    if len(found) != 1:
        raise InputError(Problem(f"there is no sheet '{shorten(name)}'", file, hint=suggest(name, titles)))
    return found[0]


def _likeliest(book: Any, expect: Sequence[str], file: str) -> str:
    """The one visible sheet with most of the expected columns, or else the only one with a table of figures."""
    visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"] or book.worksheets
    scores: dict[str, tuple[int, bool]] = {}
    for sheet in visible if len(visible) > 1 else ():
        head = list(islice((row for row in _rows(sheet, file, set()) if row.cells), SEARCHED_ROWS))
        header = find_header(head, expect)
        if labels := find_labels(head, expect, header):
            scores[sheet.title] = (labels.matches, True)
        elif header:
            figures = any(is_value(cell) for row in head[header.position + 1 :] for cell in row.cells)
            scores[sheet.title] = (header.matches, figures)
    best = [title for title, score in scores.items() if score == max(scores.values())] or [visible[0].title]
    if len(best) > 1:
        cause = f"the table could be on any of the sheets {shorten(', '.join(map(repr, best)), 200)}"
        raise InputError(Problem(cause, file, hint="Say which with --sheet NAME (in a study, 'sheet:')."))
    return best[0]


def _stored(sheet: Any, file: str) -> Iterator[tuple[int, list[Any]]]:
    """The cells that the file holds, by row."""
    from openpyxl.cell.read_only import EMPTY_CELL

    sheet.reset_dimensions()  # some writers state too small a range, which would drop rows unnoticed
    count = 0
    for line, cells in enumerate(sheet.iter_rows(), 1):
        if line > limits.SHEET_ROWS:
            raise ValueError(f"a row is numbered past {limits.SHEET_ROWS:,}")
        if cells:
            count += len(cells)
            check_size(count, file)
            yield line, [cell for cell in cells if cell is not EMPTY_CELL]


def _rows(sheet: Any, file: str, doubtful: set[tuple[int, int]], *, zeros: bool = False) -> Iterator[Row]:
    """Rows that are not blank. Adds to `doubtful` the places of cells that may be formulas never calculated."""
    for line, stored in _stored(sheet, file):
        doubts = [c for c in stored if c.data_type == "n" and (c.value is None or (zeros and c.value == 0))]
        doubtful.update((line, cell.column) for cell in doubts)
        values = {cell.column: _raw(cell) for cell in stored if cell.value is not None}
        row = Row(line, [values.get(column) for column in range(1, max(values, default=0) + 1)])
        if not is_empty(row):
            yield row


def _mark_formulas(rows: list[Row], sheet: Any, doubtful: set[tuple[int, int]], file: str) -> list[Row]:
    """openpyxl gives either formulas or their results, so telling a missing result from a blank takes a second pass."""
    marked = {row.line: list(row.cells) for row in rows}
    for line, stored in _stored(sheet, file):
        for cell in stored:
            if cell.data_type == "f" and (line, cell.column) in doubtful:
                cells = marked.setdefault(line, [])
                cells += [None] * (cell.column - len(cells))
                cells[cell.column - 1] = _UNCALCULATED
    return [Row(line, marked[line]) for line in sorted(marked)]


def _raw(cell: Any) -> Raw:
    value = cell.value
    if cell.data_type == "e":
        return Unreadable(f"the cell holds the error {shorten(str(value))}", "Correct it in the workbook.")
    if isinstance(value, date):
        return _date(value.date() if isinstance(value, datetime) else value, cell.number_format)
    if isinstance(value, str):
        return literal(value.replace("_x000D_", ""))
    if isinstance(value, bool):
        return value
    if not isinstance(value, int | float):
        return Unreadable(f"the cell holds a time, {value}", "Give the cell a number or date format.")
    if not abs(value) < 10**limits.NUMBER_DIGITS:
        return Unreadable(f"the number is too large (the limit is {limits.NUMBER_DIGITS} digits)")
    return _number(Fraction(f"{value:.15g}"), cell.number_format)


def _date(day: date, style: str) -> date:
    """Excel stores `Feb-26` as 1 February, and a month worked out by formula often as its last day."""
    shows_day = "d" in _LITERALS.sub("", style).lower()
    at_edge = day.day in (1, calendar.monthrange(day.year, day.month)[1])
    return YearMonth(day.year, day.month, day.day) if at_edge and not shows_day and "y" in style.lower() else day


def _number(value: Fraction, style: str) -> Fraction | Rate:
    """A format's `%` shows the number times 100. One in quotes is only a label, on a number already in percent."""
    digits = _LITERALS.sub("", style).partition(";")[0]
    decimals = re.search(r"[0#](?:\.([0#?]*))?(?![0#,.])", digits)
    places = len(decimals[1] or "") if decimals and "E" not in digits else None
    if "%" in digits:
        return Rate(without_residue(value * 100, places) / 100)
    value = without_residue(value, places)
    return Rate(value / 100) if re.search(r'" ?%"|\\%', style) else value
