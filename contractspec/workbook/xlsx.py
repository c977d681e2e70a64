"""A workbook as the bytes of an .xlsx file. Each formula is stored with its exact result."""

from __future__ import annotations

import datetime
import io
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property
from itertools import zip_longest
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_col_to_name

from contractspec.errors import shorten
from contractspec.io.markup import printable
from contractspec.ledger.exact import Frame
from contractspec.workbook import styles
from contractspec.workbook.assembly import WorkbookModel
from contractspec.workbook.sheets import (
    DAY_ZERO,
    FIRST,
    HEADER_ROWS,
    LAST,
    PREVIOUS,
    SINGLE,
    THIS,
    Alert,
    Sheet,
    SheetRow,
    Shown,
)
from contractspec.workbook.styles import Style

_SINGLE = 4
"""The number of the column SINGLE. Rows and columns count from 1 here, as they do in a formula."""
_LABEL_WIDTH = 46
_LONGEST_TEXT = 2_000
_PERIODS_A_PAGE = 9


def workbook_bytes(model: WorkbookModel) -> bytes:
    buffer = io.BytesIO()
    book = Workbook(buffer, {"in_memory": True})
    book.set_properties({"author": "contractspec"})
    format_of = cache(lambda style: book.add_format(style.properties()))

    def new_page(name: str) -> _Page:
        sheet = book.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_row(0, 24)
        sheet.set_landscape()
        sheet.fit_to_pages(1 + len(model.frames) // _PERIODS_A_PAGE, 0)
        return _Page(book, sheet, model.frames, format_of)

    _write_about(new_page("About"), model.about)
    for sheet in model.sheets:
        _write_sheet(new_page(sheet.name), sheet)
    book.close()
    return buffer.getvalue()


@dataclass
class _Page:
    """One worksheet as it is being written."""

    book: Any
    sheet: Any
    frames: Sequence[Frame]
    format_of: Callable[[Style], Any]

    @cached_property
    def last(self) -> str:
        """The letters of the last period's column."""
        return _letters(_SINGLE + len(self.frames))

    def put(self, row: int, column: int, value: Shown | None, style: Style, formula: str | None = None) -> None:
        """Each kind of value has its own call, so that XlsxWriter never takes a user's text for a formula or a link."""
        at = (row - 1, column - 1)
        if value is None or value == "":
            self.sheet.write_blank(*at, None, self.format_of(style))
        elif isinstance(value, str):
            quoted = value.lstrip().lstrip("'").startswith(("=", "+", "-", "@"))
            text = printable(shorten(value, _LONGEST_TEXT).replace("\r\n", "\n").replace("\r", "\n"))
            self.sheet.write_string(*at, text, self.format_of(style._replace(quoted=quoted)))
        elif isinstance(value, datetime.date):
            self.sheet.write_number(*at, value.toordinal() - DAY_ZERO, self.format_of(style))
        elif formula is not None:
            result = value if isinstance(value, bool) else float(value)
            self.sheet.write_formula(*at, self._in_column(formula, column), self.format_of(style), result)
        elif isinstance(value, bool):
            self.sheet.write_boolean(*at, value, self.format_of(style))
        else:
            self.sheet.write_number(*at, float(value), self.format_of(style))

    def alert(self, alert: Alert, ranges: Sequence[str]) -> None:
        comparison, value, look = styles.ALERTS[alert]
        rule = {"type": "cell", "criteria": comparison, "value": value, "format": self.book.add_format(look)}
        self.sheet.conditional_format(ranges[0], rule | {"multi_range": " ".join(ranges)})

    def set_widths(self, widths: Sequence[int]) -> None:
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width)

    def _in_column(self, formula: str, column: int) -> str:
        text = formula.replace(f"{self.sheet.name}!", "").replace(THIS, _letters(column))
        return "=" + text.replace(PREVIOUS, _letters(column - 1)).replace(LAST, self.last)


@cache
def _letters(column: int) -> str:
    return str(xl_col_to_name(column - 1))


def _write_about(page: _Page, rows: Sequence[SheetRow]) -> None:
    page.put(1, 1, page.frames[0].program.spec.name, Style("title"))
    for number, row in enumerate(rows, 3):
        page.put(number, 1, row.label, Style("total"))
        page.put(number, 2, row.single, Style("plain", align="wrap"), row.single_formula)
        lines = 1 + len(str(row.single)) // 110
        page.sheet.set_row(number - 1, min(6 + 13 * lines, 400))
        if row.alert:
            page.alert(row.alert, [f"B{number}"])
    page.set_widths([26, 100])


def _write_sheet(page: _Page, sheet: Sheet) -> None:
    _write_header(page, sheet)
    alerts: dict[Alert, list[str]] = defaultdict(list)
    largest = Fraction(0)
    for number, row in enumerate(sheet.rows, HEADER_ROWS + 1):
        values = _write_row(page, number, row)
        largest = max([largest, *(abs(value) for value in values if isinstance(value, Fraction))])
        if row.alert:  # only the cells that are filled, since an empty cell would count as FALSE
            start = FIRST if row.single is None else SINGLE
            end = page.last if row.formula else SINGLE
            alerts[row.alert].append(f"{start}{number}:{end}{number}")
        if row.look == "input":
            _validate(page, row, f"{FIRST}{number}:{page.last}{number}" if row.single is None else f"{SINGLE}{number}")
    for alert, ranges in alerts.items():
        page.alert(alert, ranges)
    figure_width = max(len(f"{min(int(largest), 10**24):,}") + page.frames[0].program.places + 4, 15)
    reference_width = min(max((len(row.reference) for row in sheet.rows), default=0) + 2, 28)
    page.set_widths([max(reference_width, 10), _LABEL_WIDTH, 13, *[figure_width] * (len(page.frames) + 1)])
    page.sheet.freeze_panes(HEADER_ROWS, _SINGLE - 1)
    page.sheet.repeat_rows(0, HEADER_ROWS - 1)
    page.sheet.repeat_columns(0, _SINGLE - 2)


def _write_header(page: _Page, sheet: Sheet) -> None:
    currency = page.frames[0].program.spec.currency
    page.put(1, 1, f"{sheet.title} ({currency})" if currency else sheet.title, Style("title"))
    headings = ("Clause" if sheet.name == "Waterfall" else "Reference", "Item", "Figure", sheet.single_heading)
    for column, heading in enumerate(headings, 1):
        page.put(2, column, None, Style("header"))
        page.put(3, column, heading, Style("header", align="right" if column == _SINGLE else "left"))
    for column, frame in enumerate(page.frames, _SINGLE + 1):
        page.put(2, column, Fraction(frame.tick.period), Style("header", '"Period "0', "right"))
        page.put(3, column, frame.tick.date, Style("header", "yyyy-mm-dd", "right"))


def _write_row(page: _Page, number: int, row: SheetRow) -> list[Shown]:
    """Returns the values that the row shows."""
    values: list[Shown] = [*row.values] if row.node is None else [frame.values[row.node] for frame in page.frames]
    if row.format == "date":
        values = [datetime.date.fromordinal(int(value)) for value in values if isinstance(value, Fraction)]
    single, formula = row.single, row.single_formula
    if row.summed:
        single = sum((value for value in values if isinstance(value, Fraction)), Fraction(0))
        formula = f"SUM({FIRST}{number}:{LAST}{number})"
    shown = values if single is None else [single, *values]
    style = Style(row.look, styles.number_format(row.format, shown, page.frames[0].program.places), "right")
    label_look = "plain" if row.look == "input" else row.look
    for column, text in enumerate((row.reference, row.label, row.figure), 1):
        wraps = column < 3 and row.look != "section"
        page.put(number, column, text, Style(label_look, align="wrap" if wraps else "left"))
    for column, value in zip_longest(range(_SINGLE, _SINGLE + len(page.frames) + 1), [single, *values]):
        if value is not None:
            page.put(number, column, value, style, formula if column == _SINGLE else row.formula)
        elif row.look in ("section", "step"):
            page.put(number, column, None, style)
    return shown


def _validate(page: _Page, row: SheetRow, cells: str) -> None:
    """Refuses a value as it is typed. A pasted value gets past this, and is caught on the sheet Checks."""
    low, high = (None if bound is None else float(bound) for bound in row.bounds)
    rule: dict[str, object]
    if row.format == "flag":
        rule = {"validate": "list", "source": ["TRUE", "FALSE"]}
    elif low is not None and high is not None:
        rule = {"validate": "decimal", "criteria": "between", "minimum": low, "maximum": high}
    elif low is not None:
        rule = {"validate": "decimal", "criteria": ">=", "value": low}
    elif high is not None:
        rule = {"validate": "decimal", "criteria": "<=", "value": high}
    else:
        return
    message = "The spec does not allow this value, and its proofs do not cover it."
    page.sheet.data_validation(cells, rule | {"ignore_blank": False, "error_message": message})
