"""Rows from a workbook or a CSV file, and a sheet of many periods cut into one report for each."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

from contractspec.io.tables import cells as tables
from contractspec.io.tables.delimited import read_delimited
from contractspec.io.tables.workbook import read_sheets
from contractspec.reconcile.reading.rows import PlacedCell, PlacedRow, is_figure


def workbook_rows(data: bytes, file: str) -> list[PlacedRow]:
    sheets = enumerate(read_sheets(data, file).items())
    return [row for number, (name, rows) in sheets for row in _rows(rows, f"sheet '{name}'", number)]


def delimited_rows(data: bytes, file: str) -> list[PlacedRow]:
    return list(_rows(read_delimited(data, file, None, ())[0], None, 0))


def _rows(rows: Sequence[tables.Row], part: str | None, table: int) -> Iterator[PlacedRow]:
    above = 0
    for row in rows:
        cells = [_cell(raw, column) for column, raw in enumerate(row.cells) if not tables.is_blank(raw)]
        if cells:
            yield PlacedRow(
                cells, row.line, part, table, indent=cells[0].left, after_gap=row.line > above + 1, can_wrap=False
            )
            above = row.line


def _cell(raw: tables.Raw, column: int) -> PlacedCell:
    text = "#VALUE!" if isinstance(raw, tables.Unreadable) else " ".join(tables.text_of(raw).split())
    return PlacedCell(text, column, column + 1, None if isinstance(raw, str) else raw)


def periods_across(rows: Sequence[PlacedRow], is_date_label: Callable[[str], bool]) -> list[list[PlacedRow]]:
    """For each date in the row of dates, the labels with that date's figures alone. Sheets are joined by date."""
    reports: dict[tuple[str, int], list[PlacedRow]] = {}
    for _, group in groupby(rows, key=lambda row: row.table):
        sheet = list(group)
        dated = next((row for row in sheet if any(is_date_label(cell.text) for cell in row.cells)), None)
        dates = [cell for cell in dated.cells if is_figure(cell.text)] if dated else []
        labels = [[cell for cell in row.cells if dates and cell.right <= dates[0].left] for row in sheet]
        by_column = [{cell.left: cell for cell in row.cells} for row in sheet]
        seen: dict[str, int] = {}
        for date in dates:
            seen[date.text] = seen.get(date.text, 0) + 1
            report = reports.setdefault((date.text, seen[date.text]), [])
            for row, label, cells in zip(sheet, labels, by_column, strict=True):
                if label:
                    is_heading = len(label) == len(row.cells)
                    figure = [] if is_heading else [cells.get(date.left) or _empty(date)]
                    report.append(row._replace(cells=[*label, *figure]))
    return list(reports.values())


def periods_down(rows: Sequence[PlacedRow], is_date_label: Callable[[str], bool]) -> list[list[PlacedRow]]:
    """For each dated row, a report whose labels are the table's headings. A heading above those names a section."""
    reports: dict[tuple[str, int], list[PlacedRow]] = {}
    for _, group in groupby(rows, key=lambda row: row.table):
        sheet = list(group)
        found = ((index, cell) for index, row in enumerate(sheet) for cell in row.cells if is_date_label(cell.text))
        index, date_heading = next(found, (0, None))
        if date_heading is None:
            continue
        has_sections = index > 0 and not sheet[index].after_gap
        sections = {cell.left: cell for cell in sheet[index - 1].cells} if has_sections else {}
        seen: dict[str, int] = {}
        for row in sheet[index + 1 :]:
            cells = {cell.left: cell for cell in row.cells}
            date = cells.get(date_heading.left)
            if date is None or not any(map(str.isdigit, date.text)):
                continue  # a total, or a note below the table
            seen[date.text] = seen.get(date.text, 0) + 1
            report = reports.setdefault((date.text, seen[date.text]), [])
            for heading in sheet[index].cells:
                if section := sections.get(heading.left):
                    report.append(row._replace(cells=[PlacedCell(section.text, 0, 1)], indent=0))
                figure = cells.get(heading.left) or _empty(heading)
                report.append(
                    row._replace(cells=[PlacedCell(heading.text, 0, 1), figure._replace(left=1, right=2)], indent=0)
                )
    return list(reports.values())


def _empty(column: PlacedCell) -> PlacedCell:
    return PlacedCell("N/A", column.left, column.right)
