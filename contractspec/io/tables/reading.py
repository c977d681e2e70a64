"""Tables from files and from Python."""

from __future__ import annotations

import math
import numbers
import re
from collections.abc import Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from os import PathLike
from pathlib import Path

from contractspec import limits
from contractspec.errors import InputError, Problem, shorten
from contractspec.io.numbers import parse_number
from contractspec.io.sources import note_source
from contractspec.io.tables.across import find_labels, turn
from contractspec.io.tables.cells import Raw, Row, Unreadable, check_size, text_of
from contractspec.io.tables.conventions import TableOptions
from contractspec.io.tables.delimited import check_widths, read_delimited
from contractspec.io.tables.headings import is_only_a_scale, stated_scale
from contractspec.io.tables.layout import find_header, holds_units, split_body
from contractspec.io.tables.origin import Origin
from contractspec.io.tables.table import Table
from contractspec.io.tables.workbook import read_workbook
from contractspec.io.text import read_bytes

_ABOUT_UNITS = re.compile(r"(?:^|\(|(?:amounts?|figures|values|numbers|expressed|stated) )in |\bunits?:", re.IGNORECASE)
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook (.xls) or one protected by a password",
    b"%PDF-": "a PDF",
    b"\x1f\x8b": "a compressed file",
    b"PAR1\x15": "a Parquet file",
}


def read_table(path: str | PathLike[str], *, options: TableOptions | None = None, expect: Sequence[str] = ()) -> Table:
    """Read a CSV, TSV or xlsx file, whatever its suffix.

    `expect` names columns that help to find the sheet and the header row. It is no error if some are absent.
    If those names run down the side, the table is turned round, so that each of its columns becomes a row.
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
    foot: list[Row] = []
    if labels := find_labels(rows, expect, found):
        turned = turn(rows, labels, expect)
        if delimiter:
            check_widths(turned.sources[0], turned.sources[1:], file)
        header, data_rows, titles = turned.header, turned.rows, turned.left_out
        origin = Origin(file, sheet, lines_across=tuple(row.line for row in turned.sources))
    elif found:
        header, titles = rows[found.position], rows[: found.position]
        data_rows, foot = split_body(header, rows[found.position + 1 :])
        origin = Origin(file, sheet)
    else:
        cause = "there is no header row" if rows else "the table is empty"
        raise InputError(Problem(cause, file, hint="Begin the table with a row that names its columns."))
    if not data_rows:
        raise InputError(Problem("there are no rows below the header", file, header.line))
    _check_scale([*titles, *foot], header, options, origin)
    if holds_units(data_rows[0]):
        hint = f"Remove the {origin.row_noun}. Give a unit in its heading, as in 'Rate (%)', or declare it in the spec."
        raise InputError(origin.problem(data_rows[0], f"this {origin.row_noun} gives units, not figures", hint))
    check_size(len(header.cells) * len(data_rows), file)
    if delimiter and not labels:
        check_widths(header, data_rows, file)
    commas = delimiter == "," and (labels is not None or len(header.cells) > 1)
    table = Table(header, data_rows, origin=origin, options=options, commas_separate=commas)
    for text in (text_of(cell) for row in titles for cell in row.cells):
        if _ABOUT_UNITS.search(text[:200]):
            table.note(f"The title '{shorten(text)}' was skipped. The figures were read as they are written.")
    if foot:
        table.note(f"A total, a note or a signature was left out, from {origin.name_of(foot[0])} to the end.")
    return table


def _check_scale(remarks: Sequence[Row], header: Row, options: TableOptions, origin: Origin) -> None:
    """Refuse a table that says its amounts are in thousands. It does not say which of its columns are amounts."""
    cells = [(row, text_of(cell)) for row in remarks for cell in row.cells if isinstance(cell, str)]
    cells += [(row, ",".join(map(text_of, row.cells))) for row in remarks]  # a CSV file cuts 'in $1,000' in two
    # A heading that is nothing but a scale, as the corner of a table often is, speaks for the whole table.
    cells += [(header, text) for text in map(text_of, header.cells) if is_only_a_scale(text)]
    for row, text in cells:
        if (scale := stated_scale(text)) and scale != options.scale and not text.isdecimal():
            hint = (
                f"Write the amounts in full, and remove these words. If the spec counts in {scale} too, say so with "
                f"'currency: USD {scale}' in the spec (in a study, 'scale: {scale}' for the table)."
            )
            cause = f"'{shorten(text)}' says that the amounts are in {scale}"
            raise InputError(Problem(cause, origin.file, row.line, hint=hint))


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
