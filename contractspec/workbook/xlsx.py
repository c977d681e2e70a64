"""A model as the bytes of an .xlsx file."""

from __future__ import annotations

import copy
import datetime
import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial
from itertools import zip_longest
from typing import Any

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from contractspec.errors import shorten
from contractspec.io.tables.writing import set_text
from contractspec.ledger.exact import Frame
from contractspec.workbook import styles
from contractspec.workbook.assembly import Model
from contractspec.workbook.sheets import (
    FIRST,
    HEADER_ROWS,
    LAST,
    PREVIOUS,
    SINGLE,
    THIS,
    Alert,
    Row,
    Sheet,
    Shown,
)

_SINGLE = 4
_LABEL_WIDTH = 46
_LONGEST_TEXT = 2_000
_FORMULA_CELL = re.compile(rb'<c r="([A-Z]+[0-9]+)"([^>]*)>(<f>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>')


def workbook_bytes(model: Model) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "contractspec"
    pages = [_Page(book.create_sheet(name), model.frames) for name in ("About", *(each.name for each in model.sheets))]
    _write_about(pages[0], model.about)
    for page, sheet in zip(pages[1:], model.sheets, strict=True):
        _write_sheet(page, sheet)
    for page in pages:
        page.sheet.sheet_view.showGridLines, page.sheet.row_dimensions[1].height = False, 24
        page.sheet.page_setup.orientation = "landscape"
        page.sheet.sheet_properties.pageSetUpPr.fitToPage = True
        page.sheet.page_setup.fitToHeight, page.sheet.page_setup.fitToWidth = 0, 1 + len(model.frames) // 9
    book.save(buffer := io.BytesIO())
    return _with_results(buffer, {page.sheet.path.lstrip("/"): page.results for page in pages})


@dataclass
class _Page:
    sheet: Any
    frames: Sequence[Frame]
    results: dict[bytes, Shown] = field(default_factory=dict)
    dressed: dict[tuple[str, str, str], Any] = field(default_factory=dict)

    @property
    def last(self) -> str:
        return get_column_letter(_SINGLE + len(self.frames))

    def put(
        self, row: int, column: int, value: Shown | None, style: tuple[str, str, str], formula: str | None = None
    ) -> None:
        cell = self.sheet.cell(row, column)
        if style not in self.dressed:
            styles.dress(cell, *style)
            self.dressed[style] = cell._style
        cell._style = copy.copy(self.dressed[style])  # setting a font, fill and format on each cell is ten times slower
        if formula is not None and value is not None:
            letters = {THIS: cell.column_letter, PREVIOUS: get_column_letter(column - 1), LAST: self.last}
            cell.value = "=" + formula.replace(f"{self.sheet.title}!", "").translate(str.maketrans(letters))
            self.results[cell.coordinate.encode()] = value
        elif isinstance(value, str):
            if value:
                set_text(cell, shorten(value, _LONGEST_TEXT))
        else:
            cell.value = float(value) if isinstance(value, Fraction) else value


def _write_about(page: _Page, rows: Sequence[Row]) -> None:
    page.put(1, 1, page.frames[0].program.spec.name, ("title", "General", "left"))
    for number, row in enumerate(rows, 3):
        page.put(number, 1, row.label, ("total", "General", "left"))
        page.put(number, 2, row.single, ("plain", "General", "wrap"), row.single_formula)
        page.sheet.row_dimensions[number].height = min(6 + 13 * (1 + len(str(row.single)) // 110), 400)
        if row.alert:
            page.sheet.conditional_formatting.add(f"B{number}", styles.alert_rule(row.alert))
    page.sheet.column_dimensions["A"].width, page.sheet.column_dimensions["B"].width = 26, 100


def _write_sheet(page: _Page, sheet: Sheet) -> None:
    _write_header(page, sheet)
    alerts: dict[Alert, list[str]] = defaultdict(list)
    largest = Fraction(0)
    for number, row in enumerate(sheet.rows, HEADER_ROWS + 1):
        values = _write_row(page, number, row)
        largest = max([largest, *(abs(value) for value in values if isinstance(value, Fraction))])
        if row.alert:  # an empty cell would count as FALSE
            start, end = SINGLE if row.single is not None else FIRST, page.last if row.formula else SINGLE
            alerts[row.alert].append(f"{start}{number}:{end}{number}")
        if row.look == "input":
            _validate(page, row, f"{FIRST}{number}:{page.last}{number}" if row.single is None else f"{SINGLE}{number}")
    for alert, ranges in alerts.items():
        page.sheet.conditional_formatting.add(" ".join(ranges), styles.alert_rule(alert))
    figures = max(len(f"{min(int(largest), 10**24):,}") + page.frames[0].program.places + 4, 15)
    references = min(max((len(row.reference) for row in sheet.rows), default=0) + 2, 28)
    for column, width in enumerate([max(references, 10), _LABEL_WIDTH, 13, *[figures] * (len(page.frames) + 1)], 1):
        page.sheet.column_dimensions[get_column_letter(column)].width = width
    page.sheet.freeze_panes = f"{SINGLE}{HEADER_ROWS + 1}"
    page.sheet.print_title_rows, page.sheet.print_title_cols = f"1:{HEADER_ROWS}", "A:C"


def _write_header(page: _Page, sheet: Sheet) -> None:
    currency = page.frames[0].program.spec.currency
    page.put(1, 1, sheet.title + f" ({currency})" * bool(currency), ("title", "General", "left"))
    headings = ("Clause" if sheet.name == "Waterfall" else "Reference", "Item", "Figure", sheet.single_heading)
    for column, heading in enumerate(headings, 1):
        page.put(2, column, None, ("header", "General", "left"))
        page.put(3, column, heading, ("header", "General", "right" if column == _SINGLE else "left"))
    for column, frame in enumerate(page.frames, _SINGLE + 1):
        page.put(2, column, Fraction(frame.tick.period), ("header", '"Period "0', "right"))
        page.put(3, column, frame.tick.date, ("header", "yyyy-mm-dd", "right"))


def _write_row(page: _Page, number: int, row: Row) -> list[Shown]:
    """Returns the values that it shows."""
    values: list[Shown] = [*row.values] if row.node is None else [frame.values[row.node] for frame in page.frames]
    if row.format == "date":
        values = [datetime.date.fromordinal(int(value)) for value in values if isinstance(value, Fraction)]
    single, formula = row.single, row.single_formula
    if row.summed:
        single = sum((value for value in values if isinstance(value, Fraction)), Fraction(0))
        formula = f"SUM({FIRST}{number}:{LAST}{number})"
    shown = values if single is None else [single, *values]
    style = (row.look, styles.number_format(row.format, shown, page.frames[0].program.places), "right")
    rest = "plain" if row.look == "input" else row.look
    for column, text in enumerate((row.reference, row.label, row.figure), 1):
        page.put(number, column, text, (rest, "General", "wrap" if column < 3 and rest != "section" else "left"))
    for column, value in zip_longest(range(_SINGLE, _SINGLE + len(page.frames) + 1), [single, *values]):
        if value is not None:
            page.put(number, column, value, style, formula if column == _SINGLE else row.formula)
        elif rest in ("section", "step"):
            page.put(number, column, None, style)
    return shown


def _validate(page: _Page, row: Row, cells: str) -> None:
    """Refuses a value as it is typed. A pasted one gets past this, and is caught on Checks."""
    low, high = (None if bound is None else float(bound) for bound in row.bounds)
    if row.format == "flag":
        rule = DataValidation("list", formula1='"TRUE,FALSE"')
    elif low is not None and high is not None:
        rule = DataValidation("decimal", operator="between", formula1=repr(low), formula2=repr(high))
    elif low is not None or high is not None:
        operator: Any = "lessThanOrEqual" if low is None else "greaterThanOrEqual"
        rule = DataValidation("decimal", operator=operator, formula1=repr(high if low is None else low))
    else:
        return
    rule.showErrorMessage, rule.error = True, "The spec does not allow this value, and its proofs do not cover it."
    rule.add(cells)
    page.sheet.add_data_validation(rule)


def _with_results(package: io.BytesIO, results: dict[str, dict[bytes, Shown]]) -> bytes:
    """Stores each formula's exact result beside it, for viewers that do not calculate. openpyxl cannot."""

    def filled(part: str, cell: re.Match[bytes]) -> bytes:
        value = results[part][cell[1]]
        kind, text = (b' t="b"', b"%d" % value) if isinstance(value, bool) else (b"", repr(float(value)).encode())  # type: ignore[arg-type]
        return b'<c r="%b"%b%b>%b<v>%b</v></c>' % (cell[1], cell[2], kind, cell[3], text)

    buffer = io.BytesIO()
    with zipfile.ZipFile(package) as source, zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as target:
        for part in source.namelist():
            data = source.read(part)
            target.writestr(part, _FORMULA_CELL.sub(partial(filled, part), data) if part in results else data)
    return buffer.getvalue()
