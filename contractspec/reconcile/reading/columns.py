"""Which heading stands over each figure of a line."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from contractspec.reconcile.reading.rows import PlacedCell, PlacedRow

_HEADING_ROWS = 6


class ColumnHeading(NamedTuple):
    """The heading over a figure. It is empty if the layout shows none."""

    whole: str = ""
    """All the words over the figure, from the top."""
    own: str = ""
    """The same, less any that span several columns."""


def overlap(one: PlacedCell, other: PlacedCell) -> float:
    return min(one.right, other.right) - max(one.left, other.left)


def heading_rows(
    above: Sequence[PlacedRow], label: PlacedCell, figures: Sequence[PlacedCell], table: int
) -> list[PlacedRow]:
    """Of the rows with no figures just above a line, those that head its columns, cut down to the headings."""
    found: list[PlacedRow] = []
    for row in reversed(above[-2 * _HEADING_ROWS :]):
        if row.table != table:
            # Positions cannot be compared, so only a heading for each figure will do.
            counted = row.cells[1:] if row.cells[0].left <= label.left else row.cells
            if not found and len(counted) == len(figures) > 1:
                return [row._replace(cells=counted)]
            continue
        cells = [cell for cell in row.cells if cell.left >= label.right]
        covered = sum(any(overlap(cell, figure) > 0 for cell in cells) for figure in figures)
        is_title = len(row.cells) == 1 and covered > 1
        if cells and not is_title and (covered or len(cells) == len(figures)):
            found.append(row._replace(cells=cells))
        if found and (row.after_gap or len(found) == _HEADING_ROWS):
            break
    return found[::-1]


def headings(rows: Sequence[PlacedRow], figures: Sequence[PlacedCell], table: int) -> list[ColumnHeading]:
    whole: list[list[str]] = [[] for _ in figures]
    own: list[list[str]] = [[] for _ in figures]
    for row in rows:
        over = _cells_over(row, figures, table)
        spans = Counter(over)
        for index, cell in enumerate(over):
            if cell:
                whole[index].append(cell.text)
                if spans[cell] == 1:
                    own[index].append(cell.text)
    return [ColumnHeading(" ".join(all_words), " ".join(words)) for all_words, words in zip(whole, own, strict=True)]


def _cells_over(row: PlacedRow, figures: Sequence[PlacedCell], table: int) -> list[PlacedCell | None]:
    is_one_each = len(row.cells) == len(figures)
    if row.table != table:  # a table that goes on over a page
        return list(row.cells) if is_one_each and len(figures) > 1 else [None] * len(figures)
    over: list[PlacedCell | None] = []
    first = 0
    for figure in figures:
        while first < len(row.cells) and row.cells[first].right <= figure.left:
            first += 1
        touching = [cell for cell in row.cells[first : first + 3] if overlap(cell, figure) > 0]
        over.append(max(touching, key=lambda cell: overlap(cell, figure), default=None))
    # A short figure at the right of its column can miss a heading at the left.
    if is_one_each and len(figures) > 1 and _stand_in_turn(row.cells, figures):
        return list(row.cells)
    return over


def _stand_in_turn(headings: Sequence[PlacedCell], figures: Sequence[PlacedCell]) -> bool:
    """Whether each heading stands clear of the figures on both sides of its own."""
    after_the_last = all(figure.right <= heading.left for figure, heading in zip(figures, headings[1:], strict=False))
    before_the_next = all(heading.right <= figure.left for heading, figure in zip(headings, figures[1:], strict=False))
    return after_the_last and before_the_next
