"""Tables that have their periods across the columns, and a line for each figure down the side."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from contractspec.io.tables.cells import Raw, Row, fold, is_blank, text_of
from contractspec.io.tables.dates import is_date
from contractspec.io.tables.headings import names_for
from contractspec.io.tables.layout import Header, is_empty, is_value

_LABEL_COLUMNS = 4
"""How many columns, from the left, are searched for the lines' labels."""
_SEARCHED_LINES = 2_000


@dataclass(frozen=True)
class LabelColumn:
    """The column that holds the lines' labels."""

    column: int
    matches: int
    """How many of the expected names it holds, with figures beside them."""


@dataclass(frozen=True)
class Turned:
    """The table with a row for each period. A row's `line` is the number of the column that it came from."""

    header: Row
    rows: list[Row]
    sources: list[Row]
    """The row of the file that each column came from."""
    left_out: list[Row]


def find_labels(rows: Sequence[Row], expect: Sequence[str], header: Header | None) -> LabelColumn | None:
    """The column of labels, if the expected names run down the side and not along the header."""
    wanted = {fold(name) for name in expect}
    if not wanted or (header and header.matches and _heads_columns(rows[header.position], header)):
        return None
    found = []
    for column in range(_LABEL_COLUMNS):
        names: set[str] = set()
        for row in rows[:_SEARCHED_LINES]:
            if (named := wanted & names_for(text_of(row.at(column)))) and any(map(is_value, row.cells[column + 1 :])):
                names |= named
        found.append(LabelColumn(column, len(names)))
    best = max(found, key=lambda labels: labels.matches)
    return best if best.matches >= max(header.matches if header else 0, 1) else None


def _heads_columns(row: Row, header: Header) -> bool:
    return header.matches > 1 or not any(map(is_value, row.cells))


def turn(rows: Sequence[Row], labels: LabelColumn, expect: Sequence[str]) -> Turned:
    """Turn the table round. Titles, notes and the headings of sections are left out."""
    first, wanted = labels.column + 1, {fold(name) for name in expect}
    filled = [sum(not is_blank(cell) for cell in row.cells[first:]) for row in rows]
    widest = max(filled)
    labelled = [text_of(row.at(labels.column)) for row in rows]
    expected = [bool(wanted & names_for(label)) for label in labelled]
    inside = [
        index
        for index, label in enumerate(labelled)
        if 2 * filled[index] > widest or (expected[index] and not label.endswith(":"))
    ]
    kept = [index for index in range(inside[0], inside[-1] + 1) if filled[index] or expected[index]]
    sources = [rows[index] for index in kept]
    names: list[Raw] = [labelled[index] for index in kept]
    if not expected[kept[0]]:
        names[0] = _name_of_top_row(labelled[kept[0]], sources[0].cells[first:], labelled)
    width = max(len(row.cells) for row in sources)
    turned = [Row(column + 1, [row.at(column) for row in sources]) for column in range(first, width)]
    used = set(kept)
    left_out = [row for index, row in enumerate(rows) if index not in used]
    left_out.append(Row(sources[0].line, sources[0].cells[:first] if names[0] != labelled[kept[0]] else ()))
    return Turned(Row(sources[0].line, names), [row for row in turned if not is_empty(row)], sources, left_out)


def _name_of_top_row(corner: str, cells: Sequence[Raw], labels: Sequence[str]) -> str:
    """The corner above the labels is often empty, or says only `Item`. The cells beside it show what they are."""
    if re.search(r"date|period|month|quarter|year|as (?:of|at)", corner, re.IGNORECASE):
        return corner
    taken = {fold(label) for label in labels}
    if any(map(is_date, cells)) and "date" not in taken:
        return "date"
    if not corner and text_of(cells[0] if cells else None) == "1" and "period" not in taken:
        return "period"
    return corner or "heading"
