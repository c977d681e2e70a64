"""Rows from a web page: each row of a table, and each paragraph outside one. Hidden text is left out."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING

from contractspec import limits
from contractspec.io.html import Look, declarations, parse_html, points
from contractspec.reconcile.reading.rows import PlacedCell, PlacedRow
from contractspec.reconcile.reading.text import is_page_number, split_cell, text_rows

if TYPE_CHECKING:
    from lxml.etree import _Element as Element

_BREAKS = {"p", "div", "br", "hr", "li", "table", "tr", "td", "th", "caption", "center", "pre", "dt", "dd"}
_BREAKS |= {f"h{level}" for level in range(1, 7)}
_PALE = re.compile(r"#?(?:[c-f][0-9a-f]){3}|#?[c-f]{3}")
"""White text is as good as hidden on the pale bands of a table."""


def html_rows(data: bytes, file: str) -> list[PlacedRow]:
    page = _PageReader()
    page.read(parse_html(data, file))
    return page.rows


class _PageReader:
    def __init__(self) -> None:
        self.rows: list[PlacedRow] = []
        self._table = 0
        self._spanned: dict[int, int] = {}
        """For each column that a cell above reaches down into, how many more rows that cell covers."""
        self._paragraph: list[tuple[str, Look]] = []
        self._line = 1

    def read(self, root: Element) -> None:
        # Old filings leave tags unclosed, and so nest too deeply for recursion.
        pending: list[tuple[Element, Look, bool]] = [(root, Look(), False)]
        while pending:
            element, outer, is_closing = pending.pop()
            if element.tag in _BREAKS:
                self._end_paragraph()
                self._line = element.sourceline or self._line
            if is_closing:
                self._add_text(element.tail, outer)
                continue
            pending.append((element, outer, True))
            look = outer.inside(element)
            if look.removed or _is_footnote_mark(element):
                continue
            if element.tag == "table":
                self._table += 1
                self._spanned = {}
            if element.tag == "tr" and element.find(".//table") is None:
                self._add_row(element, look)
            elif element.tag == "pre":
                self._table += 1
                self.rows += text_rows(
                    "".join(text for text, _ in _shown(element, look, "\n")), self._line, self._table
                )
            else:
                self._add_text(element.text, look)
                pending += [(child, look, False) for child in reversed(element)]
        self._end_paragraph()

    def _add_text(self, text: str | None, look: Look) -> None:
        if text and _is_read(look):
            self._paragraph.append((text, look))

    def _end_paragraph(self) -> None:
        pieces, self._paragraph = self._paragraph, []
        if text := _joined(pieces):
            cells = [PlacedCell(text, 0, len(text))]
            if not is_page_number(cells):
                parted = split_cell(cells[0], alone=True)
                self.rows.append(PlacedRow(parted, self._line, table=-1, emphasised=_is_emphasised(pieces)))

    def _add_row(self, row: Element, outer: Look) -> None:
        cells: list[PlacedCell] = []
        covered = self._spanned
        self._spanned = {column: rows - 1 for column, rows in covered.items() if rows > 1}
        column, is_emphasised, indent = 0, False, 0.0
        for element in row.iter("td", "th"):
            while column in covered:
                column += 1
            width = _span(element.get("colspan"))
            if (height := _span(element.get("rowspan"))) > 1 and column < limits.REPORT_COLUMNS:
                self._spanned |= dict.fromkeys(range(column, column + width), height - 1)
            if _has_text(element):
                pieces = list(_shown(element, _look_within(row, outer, element), " "))
                if text := _joined(pieces):
                    if not cells:
                        is_emphasised, indent = _is_emphasised(pieces), 100 * column + _indent(element)
                    cells.append(PlacedCell(text, column, column + width))
            column += width
        if len(cells) == 1 and ": " in cells[0].text:
            cells = split_cell(cells[0], alone=False)
        if cells and not is_page_number(cells):
            self.rows.append(PlacedRow(cells, self._line, table=self._table, emphasised=is_emphasised, indent=indent))


def _has_text(cell: Element) -> bool:
    """Most cells of a filing are spacers, and this is the quickest way past them."""
    return not "".join(cell.itertext()).isspace() if len(cell) else bool(cell.text)


def _look_within(row: Element, look: Look, cell: Element) -> Look:
    between = []
    element: Element | None = cell
    while element is not None and element is not row:
        between.append(element)
        element = element.getparent()
    for each in reversed(between):
        look = look.inside(each)
    return look


def _shown(cell: Element, look: Look, line_break: str) -> Iterator[tuple[str, Look]]:
    """The pieces of text that a reader sees in an element, each with its look."""
    pending: list[tuple[Element | str, Look]] = [(cell, look)]
    while pending:
        item, look = pending.pop()
        if isinstance(item, str):
            if _is_read(look):
                yield item, look
            continue
        if item.text and _is_read(look):
            yield item.text, look
        for child in reversed(item):
            gap = line_break if child.tag in _BREAKS else ""
            if child.tail or gap:
                pending.append((gap + (child.tail or ""), look))
            if (child.text or len(child)) and child.tag not in ("td", "th") and not _is_footnote_mark(child):
                pending.append((child, look.inside(child)))
                if gap:
                    pending.append((gap, look))


def _is_read(look: Look) -> bool:
    return not (look.hidden or look.struck or (look.colour == "white" and _PALE.fullmatch(look.background)))


def _is_footnote_mark(element: Element) -> bool:
    """A raised 1 after 250.00 must not make it 250.001."""
    if element.tag not in ("sup", "font", "span") or len(element.text or "") > 6:
        return False
    style = declarations(element.get("style", ""))
    is_lifted = style.get("position") == "relative" and points(style.get("top", "")) < 0
    return element.tag == "sup" or style.get("vertical-align") == "super" or is_lifted


def _joined(pieces: list[tuple[str, Look]]) -> str:
    return " ".join("".join([text for text, _ in pieces]).replace("\u200b", "").replace("\ufeff", "").split())


def _is_emphasised(pieces: list[tuple[str, Look]]) -> bool:
    return all(look.bold or look.underlined for text, look in pieces if text.strip())


def _span(written: str | None) -> int:
    if written is None or not (digits := written.strip()[:5]).isdecimal():
        return 1
    return min(max(int(digits), 1), limits.REPORT_COLUMNS)


def _indent(cell: Element) -> float:
    """In points, from the margins of the cell and of its first paragraph."""
    return sum(_margin(each.get("style", "")) for each in (cell, *cell[:1]))


@lru_cache(maxsize=1024)
def _margin(style: str) -> float:
    return sum(points(declarations(style).get(side, "")) for side in ("padding-left", "margin-left", "text-indent"))
