"""CSV and its relatives: the encoding, the delimiter and the rows."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from contractspec import limits
from contractspec.errors import InputError, Problem
from contractspec.io.tables.cells import Row, check_size, is_blank, text_of
from contractspec.io.tables.dates import is_date, place_in_time
from contractspec.io.tables.layout import SEARCHED_ROWS, find_header, is_empty, is_value
from contractspec.io.text import decode

_DELIMITERS = ",;\t|"
_SAMPLE = 500_000
_SAVE_AS = "Save the table as CSV or as an Excel workbook (.xlsx)."


def read_delimited(data: bytes, file: str, encoding: str | None, expect: Sequence[str]) -> tuple[list[Row], str]:
    """The rows that are not blank, and the delimiter."""
    text = _text(data, file, encoding)
    if text.count("\n") > limits.SHEET_ROWS:
        raise InputError(Problem(f"the table is too long (the limit is {limits.SHEET_ROWS:,} lines)", file))
    if declared := re.match(r'"?sep=(?P<delimiter>[^"\n])"?[,;\t]*(?=\n)', text, re.IGNORECASE):
        text, delimiter = text[declared.end() :], declared["delimiter"]
    else:
        sample = text[:_SAMPLE]
        candidates = [candidate for candidate in _DELIMITERS if candidate in sample or candidate in ",;"]
        delimiter = max(candidates, key=lambda candidate: _fit(sample, candidate, expect))
    check_size(text.count(delimiter) + text.count("\n"), file)
    return list(_rows(text, delimiter, file)), delimiter


def _text(data: bytes, file: str, encoding: str | None) -> str:
    try:
        text = decode(data, file, encoding=encoding, fallback="cp1252").rstrip("\x1a\x00")
    except InputError as error:
        hint = "Name the file's encoding, as in --encoding cp1250 (in a study, 'encoding:'), or save it as UTF-8."
        raise InputError(replace(error.problems[0], hint=hint)) from None
    if re.search(r"(?m)^format: *[0-9]+ *(?:#.*)?$", text[:_SAMPLE]):
        kind = "a study" if re.search(r"(?m)^(?:inflows|structures):", text[:_SAMPLE]) else "a spec"
        hint = "Give a CSV or Excel table here." + (" To run a study, use 'simulate'." if kind == "a study" else "")
        raise InputError(Problem(f"this is {kind}, not a table", file, hint=hint))
    if "\x00" in text:
        raise InputError(Problem("this is not a text file", file, hint=_SAVE_AS))
    if re.match(r"\s*(?:<(?:!doctype|html|table|\?xml)|[\[{]\s*[{\"]\s*[\"\w]+\"\s*:)", text[:200], re.IGNORECASE):
        raise InputError(Problem("this is HTML, XML or JSON, not a table", file, hint=_SAVE_AS))
    return text


def _rows(text: str, delimiter: str, file: str | None) -> Iterator[Row]:
    record: list[str] = []

    def lines() -> Iterator[str]:
        for text_line in io.StringIO(text):
            record.append(text_line)
            yield text_line

    line = 1
    try:
        for cells in csv.reader(lines(), delimiter=delimiter, skipinitialspace=True):
            if len(cells) > limits.SHEET_COLUMNS:
                raise InputError(
                    Problem(f"there are too many columns (the limit is {limits.SHEET_COLUMNS:,})", file, line)
                )
            if len(record) > 1:  # leniency is harmless within a line, but across lines a stray quote swallows rows
                list(csv.reader(record, delimiter=delimiter, skipinitialspace=True, strict=True))
            if cells and not is_empty(row := Row(line, cells)):
                yield row
            line += len(record)
            record.clear()
    except csv.Error as error:
        long = "field limit" in str(error) and len(record) == 1
        cause = "a cell is too long" if long else "a quotation mark opens here and is not properly closed"
        raise InputError(Problem(cause, file, line)) from None


def _fit(sample: str, delimiter: str, expect: Sequence[str]) -> tuple[int, ...]:
    """How well a delimiter explains the start of the file. Counting alone would be misled by decimal commas."""
    rows: list[Row] = []
    with suppress(InputError):  # the sample may end inside quotes
        for row in islice(_rows(sample, delimiter, None), SEARCHED_ROWS):
            rows.append(row)
    header = find_header(rows, expect)
    if header is None:
        return ()
    width, below = len(rows[header.position].cells), rows[header.position + 1 :]
    even = 2 * sum(len(row.cells) == width for row in below) >= len(below)
    unsplit = any(re.search(r"[;\t|]", text_of(cell)) for row in rows[header.position :][:2] for cell in row.cells)
    return header.matches, header.labels > 1, even, not unsplit, header.labels


def _holds_only_a_date(row: Row) -> bool:
    filled = [cell for cell in row.cells if not is_blank(cell)]
    return len(filled) in (1, 2) and (is_date(filled[-1]) or place_in_time(filled[-1]) is not None)


def check_widths(header: Row, rows: Sequence[Row], file: str) -> None:
    """Refuse a row whose cells may have slipped under the wrong headings."""
    width = max(index for index, cell in enumerate(header.cells, 1) if not is_blank(cell))
    usual = max(len(header.cells), min((len(row.cells) for row in rows), default=0))
    # Some programs leave out the empty cells at the end of a row, which is believable of remarks but not of figures.
    ends = [row.cells[width - 1] for row in rows if len(row.cells) >= width]
    figures_at_end = any(map(is_value, ends[:SEARCHED_ROWS]))
    for row in rows:
        if len(row.cells) > usual or not all(map(is_blank, row.cells[len(header.cells) :])):
            hint = 'Put quotes round a cell that holds the delimiter, as in "1,234.50", and give each column a heading.'
        elif len(row.cells) < width and figures_at_end and not _holds_only_a_date(row):
            hint = "Give the row a cell for every column, even an empty one."
        else:
            continue
        cause = f"the row has {len(row.cells):,} cells, and the header on line {header.line} has {width:,}"
        raise InputError(Problem(cause, file, row.line, hint=hint))
