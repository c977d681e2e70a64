"""Tables from files and from Python."""

from __future__ import annotations

import math
import numbers
from collections.abc import Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from os import PathLike
from pathlib import Path

from contractspec import limits
from contractspec.errors import InputError, Problem, shorten
from contractspec.io.numbers import parse_number
from contractspec.io.sources import note_source
from contractspec.io.tables.cells import Raw, Row, Unreadable, check_size
from contractspec.io.tables.delimited import check_widths, read_delimited
from contractspec.io.tables.layout import body, find_header, holds_units
from contractspec.io.tables.options import TableOptions
from contractspec.io.tables.table import Table
from contractspec.io.tables.workbook import read_workbook
from contractspec.io.text import read_bytes

_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook (.xls) or one protected by a password",
    b"%PDF-": "a PDF",
    b"\x1f\x8b": "a compressed file",
    b"PAR1\x15": "a Parquet file",
}


def read_table(path: str | PathLike[str], *, options: TableOptions | None = None, expect: Sequence[str] = ()) -> Table:
    """Read a CSV, TSV or xlsx file, whatever its suffix.

    `expect` names columns that help to find the sheet and the header row. It is no error if some are absent.
    """
    file, options = str(path), options or TableOptions()
    note_source(Path(path))
    data = read_bytes(Path(path), limits.TABLE_BYTES)
    for start, kind in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise InputError(Problem(f"this is {kind}", file, hint="Save the table as CSV or as a plain .xlsx file."))
    sheet = delimiter = None
    if data.startswith(b"PK\x03\x04"):
        rows, sheet = read_workbook(data, file, options.sheet, expect)
    else:
        rows, delimiter = read_delimited(data, file, options.encoding, expect)
    found = find_header(rows, expect)
    if found is None:
        cause = "there is no header row" if rows else "the table is empty"
        raise InputError(Problem(cause, file, hint="Begin the table with a row that names its columns."))
    header = rows[found.position]
    rows = body(header, rows[found.position + 1 :])
    if not rows:
        raise InputError(Problem("there are no rows below the header", file, header.line))
    if holds_units(rows[0]):
        hint = "Remove the row, and declare any unit of percent or basis points in the spec."
        raise InputError(Problem("this row gives units, not figures", file, rows[0].line, hint=hint))
    check_size(len(header.cells) * len(rows), file)
    if delimiter:
        check_widths(header, rows, file)
    commas = delimiter == "," and len(header.cells) > 1
    return Table(header, rows, file=file, sheet=sheet, options=options, commas_separate=commas)


def table_from_rows(rows: Sequence[Mapping[str, object]], *, options: TableOptions | None = None) -> Table:
    """A table from a mapping for each row. Text is read as in a CSV file, and a float as the decimal it prints as."""
    for line, row in enumerate(rows, 1):
        if not isinstance(row, Mapping):
            cause = f"expected a mapping of column names to values, found {type(row).__name__}"
            raise InputError(Problem(cause, place=f"row {line}"))
    names = list(dict.fromkeys(name for row in rows for name in row))
    check_size(len(names) * len(rows), None)
    cells = [Row(line, [_raw(row.get(name)) for name in names]) for line, row in enumerate(rows, 1)]
    return Table(Row(0, [str(name) for name in names]), cells, options=options, commas_separate=True)


def _raw(value: object) -> Raw:
    if isinstance(value, date) and value != value:  # pandas' missing date
        return None
    if isinstance(value, datetime):
        return value.date()
    if value is None or isinstance(value, str | bool | date):
        return value
    if isinstance(value, float) and math.isnan(value):  # pandas' missing number
        return None
    if isinstance(value, numbers.Real | Decimal):
        try:
            return parse_number(value)
        except ValueError as error:
            return Unreadable(str(error))
    if getattr(value, "shape", None) == () and hasattr(value, "item"):  # NumPy's flags and dates
        return _raw(value.item())
    return Unreadable(f"expected a number, date, flag or text, found {shorten(type(value).__name__)}")
