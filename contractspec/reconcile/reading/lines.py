"""Rows of cells as labelled lines: a label, the sections that it stands in, and its figures under their headings."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from contractspec.io.tables.cells import Raw
from contractspec.reconcile.reading.columns import ColumnHeading, heading_rows, headings
from contractspec.reconcile.reading.labels import is_marker, split_marker, without_reference
from contractspec.reconcile.reading.rows import NUMBER, ORNAMENT, PlacedCell, PlacedRow, is_amount, is_figure
from contractspec.reconcile.reading.sections import LineStyle, places

_UNFINISHED = re.compile(r"(?:\b(?:of|the|to|and|or|for|from|in|on|by|per|after|before|with)|[,/])$")
_FULL_LINE = 60
"""A label of this many characters may have run out of room."""
_LONGEST_LABEL = 2_000


class PrintedFigure(NamedTuple):
    """A figure, as the report prints it."""

    text: str
    heading: ColumnHeading
    stored: Raw = None


@dataclass(frozen=True)
class LabelledLine:
    """One line of a report. `number` is its line in the file, and `part` its page or sheet."""

    label: str
    other_labels: tuple[str, ...]
    """Where several cells of words come before the figures, the first and the last of them."""
    figures: tuple[PrintedFigure, ...]
    sections: tuple[str, ...]
    item: str
    """The report's own number for the line, such as '45b'."""
    number: int
    part: str | None
    section_end: int
    """The index of the first later line that is not under this one."""

    @property
    def columns(self) -> list[str]:
        """For each figure, the shortest heading that tells it from the others. It is '' if there is none."""
        own = [each.heading.own for each in self.figures]
        is_enough = all(own) and len(set(own)) == len(own)
        return own if is_enough else [each.heading.whole for each in self.figures]

    def to_json(self) -> dict[str, Any]:
        return {
            "line": self.number,
            "part": self.part,
            "item": self.item or None,
            "sections": list(self.sections),
            "label": self.label,
            "figures": [
                {"printed": each.text, "column": column or None}
                for each, column in zip(self.figures, self.columns, strict=True)
            ],
        }


@dataclass
class _LineDraft:
    row: PlacedRow
    marker: str
    words: list[str]
    figures: list[PrintedFigure] = field(default_factory=list)
    is_heading: bool = False
    takes_figures_below: bool = False


def labelled_lines(rows: Sequence[PlacedRow]) -> list[LabelledLine]:
    reader = _LineLabeller()
    for row in rows:
        reader.add(row)
    drafts = reader.drafts
    found = places([LineStyle(each.marker, each.is_heading, each.row.emphasised, each.row.indent) for each in drafts])
    lines: list[LabelledLine] = []
    for draft, place in zip(drafts, found, strict=True):
        parent = None if place.parent is None else lines[place.parent]
        lines.append(
            LabelledLine(
                label=" ".join(draft.words),
                other_labels=(draft.words[0], draft.words[-1]) if len(draft.words) > 1 else (),
                figures=tuple(draft.figures),
                sections=(*parent.sections, parent.label) if parent else (),
                item=place.item,
                number=draft.row.line,
                part=draft.row.part,
                section_end=place.end,
            )
        )
    return lines


class _LineLabeller:
    def __init__(self) -> None:
        self.drafts: list[_LineDraft] = []
        self._without_figures: list[tuple[PlacedRow, _LineDraft]] = []
        """The rows since the last that had figures. Any of them may turn out to head the columns."""
        self._heading_rows: list[PlacedRow] = []
        self._widest: dict[tuple[int, int], float] = {}

    def add(self, row: PlacedRow) -> None:
        marker, cells = _unmarked(_undressed(row.cells))
        if not cells:
            return
        if not marker and _is_only_figures(cells):
            self._add_figures(row, cells)
        elif not any(is_figure(cell.text) for cell in cells[1:]) or (not marker and _is_numbered_heading(cells)):
            self._add_words(row._replace(cells=cells), marker)
        else:
            self._add_line(row, marker, cells)

    def _continued(self, row: PlacedRow, marker: str, text: str) -> _LineDraft | None:
        """The line above, if this row goes on with its label."""
        above = self.drafts[-1] if self.drafts else None
        if above is None or above.figures or marker or row.after_gap or len(above.row.cells) > 1:
            return None
        start = above.words[0]
        if not row.can_wrap or row.emphasised != above.row.emphasised or len(start) > _LONGEST_LABEL:
            return None
        is_cut = len(start) >= _FULL_LINE and above.marker and not start.endswith((":", "."))
        is_open = start.count("(") > start.count(")")
        return above if is_cut or is_open or _UNFINISHED.search(start[-20:]) or text[0].islower() else None

    def _add_words(self, row: PlacedRow, marker: str) -> None:
        text = row.cells[0].text
        if len(row.cells) == 1 and (above := self._continued(row, marker, text)):
            above.words[0] += f" {text}"
        elif without_reference(text) or len(row.cells) > 1:
            draft = _LineDraft(row, marker, [text], is_heading=True, takes_figures_below=True)
            self.drafts.append(draft)
            self._without_figures.append((row, draft))

    def _add_line(self, row: PlacedRow, marker: str, cells: list[PlacedCell]) -> None:
        words = next(index for index in range(1, len(cells)) if is_figure(cells[index].text))
        over = [ColumnHeading()] * words + self._headings(cells[words - 1], cells[words:], row.table)
        for start, end in _panels(cells, over):
            first = next(index for index in range(start + 1, end) if is_figure(cells[index].text))
            label = [cell.text for cell in cells[start:first]]
            figures = [
                PrintedFigure(cell.text, heading, cell.stored)
                for cell, heading in zip(cells[first:end], over[first:end], strict=True)
                if is_figure(cell.text)
            ]
            if start == 0 and (above := self._continued(row, marker, label[0])):
                above.words = [f"{above.words[0]} {label[0]}", *label[1:]]
                above.figures, above.is_heading, above.takes_figures_below = figures, False, False
            else:
                self.drafts.append(_LineDraft(row, marker if start == 0 else "", label, figures))

    def _add_figures(self, row: PlacedRow, cells: list[PlacedCell]) -> None:
        """Figures with no label beside them belong to a label above that has none of its own."""
        above = self.drafts[-1] if self.drafts else None
        is_stacked = len(cells) == 1
        over = self._headings(above.row.cells[0] if above else PlacedCell("", 0, 0), cells, row.table)
        figures = [PrintedFigure(cell.text, heading, cell.stored) for cell, heading in zip(cells, over, strict=True)]
        if above and above.takes_figures_below and not (is_stacked and row.after_gap):
            above.figures += figures
            above.takes_figures_below = is_stacked
            above.is_heading = above.is_heading and (above.row.emphasised or not is_stacked)
        else:
            self.drafts.append(_LineDraft(row, "", [""], figures))

    def _headings(self, label: PlacedCell, cells: Sequence[PlacedCell], table: int) -> list[ColumnHeading]:
        above, self._without_figures = self._without_figures, []
        if found := heading_rows([row for row, _ in above], label, cells, table):
            self._heading_rows, self._widest = found, {}
            for row, draft in above:
                if any(row.cells[0] is heading.cells[0] for heading in found):
                    draft.is_heading = False
        # A short figure can miss the heading that a longer one, which ends at the same place, stood under.
        widened: list[PlacedCell] = []
        for cell in cells:
            end = (table, round(cell.right))
            self._widest[end] = min(cell.left, self._widest.get(end, cell.left))
            floor = widened[-1].right if widened else label.right
            widened.append(cell._replace(left=min(cell.left, max(self._widest[end], floor))))
        return headings(self._heading_rows, widened, table)


def _undressed(cells: Sequence[PlacedCell]) -> list[PlacedCell]:
    """Puts `$`, `%` and brackets that have cells of their own together with their figures."""
    kept: list[PlacedCell] = []
    before: list[PlacedCell] = []
    for cell in cells:
        if cell.text in ("%", ")", ")%", "%)", "bp", "bps"):
            if kept and is_figure(kept[-1].text) and not before:
                kept[-1] = kept[-1]._replace(text=kept[-1].text + cell.text, right=cell.right)
            elif kept and cell.text == "%" and not any(is_figure(each.text) for each in cells):
                kept.append(cell)  # the heading of a column
        elif cell.text in ("(", "$(", "($") or ORNAMENT.fullmatch(cell.text):
            before.append(cell)
        else:
            if before and kept and is_figure(cell.text):
                bracket = "(" if any("(" in each.text for each in before) else ""
                cell = cell._replace(text=bracket + cell.text, left=before[-1].left)
            kept.append(cell)
            before = []
    return kept


def _unmarked(cells: list[PlacedCell]) -> tuple[str, list[PlacedCell]]:
    """The line's number or letter, and its other cells."""
    marker = ""
    while len(cells) > 1 and is_marker(cells[0].text) and (is_marker(cells[1].text) or not is_figure(cells[1].text)):
        if not any(len(cell.text) > 3 and not is_figure(cell.text) for cell in cells[1:4]):
            break
        marker, cells = cells[0].text, cells[1:]
    if cells and not is_figure(cells[0].text):
        inner, rest = split_marker(cells[0].text)
        if inner:
            marker, cells = inner, [cells[0]._replace(text=rest), *cells[1:]]
    return marker, cells


def _is_only_figures(cells: list[PlacedCell]) -> bool:
    if len(cells) == 1:
        return is_figure(cells[0].text)
    return is_amount(cells[0].text) and all(is_figure(cell.text) for cell in cells)


def _is_numbered_heading(cells: list[PlacedCell]) -> bool:
    """Columns can be headed by small numbers, years or dates, as in '1  2  3+'."""
    has_label = not is_figure(cells[0].text) or (
        not NUMBER.fullmatch(cells[0].text) and NUMBER.fullmatch(cells[1].text)
    )
    return not has_label and not any(is_amount(cell.text) for cell in cells)


def _panels(cells: Sequence[PlacedCell], over: Sequence[ColumnHeading]) -> Iterator[tuple[int, int]]:
    """Lines can stand side by side. Words between figures begin a new line, unless they have a column's heading."""
    start, has_figure = 0, False
    for index in range(1, len(cells) - 1):
        text = cells[index].text
        if is_figure(text):
            has_figure = True
        elif has_figure and is_figure(cells[index + 1].text) and (text.endswith(":") or not over[index].whole):
            yield start, index
            start, has_figure = index, False
    yield start, len(cells)
