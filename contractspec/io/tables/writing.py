"""Tables written as CSV or as a workbook. Figures stay exact, and text is never taken for a formula."""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Collection, Mapping, Sequence
from datetime import date
from fractions import Fraction
from itertools import count, zip_longest
from os import PathLike
from pathlib import Path
from typing import Any

from contractspec import limits
from contractspec.errors import InputError, Problem
from contractspec.io.numbers import decimal_places, exact_text
from contractspec.io.output import write_file, writing
from contractspec.io.tables.numbers import without_float_noise, without_residue

Cell = str | int | float | Fraction | bool | date | None
Rows = Sequence[Sequence[Cell]]

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_FORMULA = re.compile(r"\s*'*[=+@-]")
_TITLE_LENGTH = 31
_MOST_PLACES = 8


def write_tables(path: str | PathLike[str], sheets: Mapping[str, Rows]) -> None:
    """Write the first sheet to a `.csv` file, or every sheet to an `.xlsx` file. A sheet's first row is its header."""
    path = Path(path)
    match path.suffix.lower():
        case ".csv":
            write_file(path, csv_bytes(next(iter(sheets.values()), ())))
        case ".xlsx":
            write_file(path, _workbook(sheets, path))
        case _:
            raise InputError(Problem("cannot be written: a table's name must end in .csv or .xlsx", str(path)))


def set_text(cell: Any, text: str) -> None:
    """Put text in an openpyxl cell so that it stays text, even if it reads `=SUM(A1)` or `#N/A`."""
    cell.value = _printable(text)
    cell.data_type = "s"
    if _FORMULA.match(text):
        cell.quotePrefix = True  # or Excel would evaluate it once the cell was edited


def sheet_title(name: str, taken: Collection[str] = ()) -> str:
    """The nearest name that Excel allows for a sheet, and that is not among those taken."""
    base = " ".join(re.sub(r"[\\/?*\[\]:]", " ", _printable(name)).split())
    base = base[:_TITLE_LENGTH].strip("' ") or "Sheet"
    used = {title.casefold() for title in taken} | {"history"}  # Excel keeps that name for itself
    endings = (f" ({n})" if n > 1 else "" for n in count(1))
    titles = (base[: _TITLE_LENGTH - len(ending)] + ending for ending in endings)
    return next(title for title in titles if title.casefold() not in used)


def _printable(text: str) -> str:
    return _UNPRINTABLE.sub("\ufffd", text.replace("\r\n", "\n").replace("\r", "\n"))


def _text(cell: Cell) -> str:
    if isinstance(cell, bool):
        return "true" if cell else "false"
    if isinstance(cell, Fraction):
        text = exact_text(cell)
        reads_back = len(text) <= limits.NUMBER_DIGITS and without_float_noise(cell) == cell
        return text if reads_back else f"{cell.numerator}/{cell.denominator}"
    return "" if cell is None else str(cell)


def csv_bytes(rows: Rows) -> bytes:
    buffer = io.StringIO()
    width = len(rows[0]) if rows else 0
    lines = ([*map(_csv_cell, row), *[""] * (width - len(row))] for row in rows)
    csv.writer(buffer, lineterminator="\n").writerows(lines)
    text = buffer.getvalue()
    # Without the mark Excel garbles accents; with it, some programs garble the first heading.
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def _csv_cell(cell: Cell) -> str:
    if not isinstance(cell, str):
        return _text(cell)
    text = _printable(cell)
    harmless = not _FORMULA.match(text) or re.fullmatch(r"-[0-9]+(?:\.[0-9]+)?%?", text)
    return text if harmless else "'" + text.lstrip()


def _workbook(sheets: Mapping[str, Rows], path: Path) -> bytes:
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.worksheets[0])
    for name, rows in (sheets or {"Sheet": ()}).items():
        if len(rows) > limits.SHEET_ROWS or any(len(row) > limits.SHEET_COLUMNS for row in rows):
            most = f"{limits.SHEET_ROWS:,} rows and {limits.SHEET_COLUMNS:,} columns"
            cause = f"cannot be written: a sheet holds at most {most}"
            raise InputError(Problem(cause, str(path), hint="Write a .csv file."))
        _fill(book.create_sheet(sheet_title(name, book.sheetnames)), rows)
    buffer = io.BytesIO()
    with writing(path):  # openpyxl drafts each sheet in a temporary file
        book.save(buffer)
    return buffer.getvalue()


def _fill(sheet: Any, rows: Rows) -> None:
    from openpyxl.styles import Alignment, Font, PatternFill

    for index, column in enumerate(zip_longest(*rows), 1):
        places = _places(column[1:])
        for line, value in enumerate(column, 1):
            if value is not None:
                _set(sheet.cell(line, index), value, places)
        heading = sheet.cell(1, index)
        figures = any(isinstance(value, int | float | Fraction | date) for value in column[1:])
        heading.font = Font(name="Calibri", size=11, bold=True, color="FFFFFF")
        heading.fill = PatternFill("solid", fgColor="1F3864")
        heading.alignment = Alignment(horizontal="right" if figures else "left", vertical="center")
        widest = max(_width(value, places) for value in column)
        sheet.column_dimensions[heading.column_letter].width = min(max(widest + 3, 9), 70)
    sheet.freeze_panes = "A2"


def _places(column: Sequence[Cell]) -> int:
    """The decimal places to show down a column: none for counts, cents at least for the rest."""
    exact = (Fraction(f"{v:.15g}") if isinstance(v, float) and math.isfinite(v) else v for v in column)
    most = max((decimal_places(value) or 0 for value in exact if isinstance(value, Fraction)), default=None)
    return 0 if most is None else min(max(most, 2), _MOST_PLACES)


def _width(value: Cell, places: int) -> int:
    if isinstance(value, float) or (isinstance(value, int | Fraction) and _fits(value)):
        return max(len(f"{float(value):,.{places}f}"), 5)
    return len(_text(value))


def _fits(number: int | Fraction) -> bool:
    """Whether Excel, which keeps 15 digits, can hold the number exactly."""
    if not (-(10**15) < number < 10**15 and Fraction(f"{float(number):.15g}") == number):
        return False
    return without_residue(Fraction(number), _MOST_PLACES) == number  # or it would be read back as a rounder number


def _set(cell: Any, value: Cell, places: int) -> None:
    from openpyxl.styles import Alignment

    if isinstance(value, bool):
        cell.value = value
    elif isinstance(value, date) and value.year > 1900:
        cell.value, cell.number_format = value, "yyyy-mm-dd"
    elif (isinstance(value, float) and math.isfinite(value)) or (isinstance(value, int | Fraction) and _fits(value)):
        cell.value, cell.number_format = float(value), "#,##0." + "0" * places if places else "0"
    else:
        set_text(cell, _text(value))
        if not isinstance(value, str):
            cell.alignment = Alignment(horizontal="right")
