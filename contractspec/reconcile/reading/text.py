"""Rows from fixed-width text, and from text copied out of a PDF with one cell on each line."""

from __future__ import annotations

import re
from collections.abc import Iterator

from contractspec.reconcile.reading.rows import (
    DASH,
    NOT_APPLICABLE,
    NUMBER,
    ORNAMENT,
    PlacedCell,
    PlacedRow,
    is_amount,
    is_figure,
)

_EDGAR_TAG = re.compile(r"(?i)</?(?:page|table|caption|s|c|fn|text|document)>")
_LEADER = re.compile(r"\.{3,}|(?:\. ){3,}\.?|[-=_]{3,}")
_BROKEN_MARKER = re.compile(r"(?m)^ {0,20}\(\n(\w{1,4})\n\)")
"""Text copied out of a PDF breaks wherever the font changes, as it may inside '(13)'."""
_RUN_OF_WORDS = re.compile(r"\S+(?: \S+)*")
_PAGE_NUMBER = re.compile(r"(?i)(?:page )?[0-9]{1,4} of [0-9]{1,4}|page [0-9]{1,4}")
_SPACED_THOUSANDS = re.compile(r"[-(]?[0-9]{1,3}(?: [0-9]{3})+(?:[.,][0-9]+)?\)?")


def text_rows(text: str, first_line: int = 1, table: int = 0) -> Iterator[PlacedRow]:
    written = _BROKEN_MARKER.sub(r"\n\n(\1)", text).split("\n")
    lines = list(map(_cells, written))
    after_gap = False
    for index, cells in enumerate(lines):
        if not cells:
            after_gap = True
            continue
        below = next((each for each in lines[index + 1 : index + 3] if not _is_ornament(each)), [])
        # Where the figures stand below their label, a number at the end of the label is a part of the label.
        is_stacked = len(cells) == len(below) == 1 and is_figure(below[0].text)
        parted = cells if is_stacked else [part for cell in cells for part in split_cell(cell, alone=len(cells) == 1)]
        # Tabs between cells do not line them up, so such a row's positions say nothing about any other row.
        own_table = -2 - index if "\t" in written[index].strip() else table
        yield PlacedRow(parted, first_line + index, table=own_table, indent=cells[0].left, after_gap=after_gap)
        after_gap = False


def _is_ornament(cells: list[PlacedCell]) -> bool:
    return len(cells) == 1 and ORNAMENT.fullmatch(cells[0].text) is not None


def _cells(line: str) -> list[PlacedCell]:
    """Two spaces, a tab or a bar separate cells."""
    if line.startswith("- -"):  # EDGAR escapes a line that begins with a dash
        line = "  " + line[2:]
    line = line.replace("\xa0", " ").replace("\t", "  \t").replace("|", "  ").expandtabs()
    for furniture in (_EDGAR_TAG, _LEADER):
        line = furniture.sub(lambda found: " " * len(found[0]), line)
    cells = [PlacedCell(found[0], found.start(), found.end()) for found in _RUN_OF_WORDS.finditer(line)]
    return [] if is_page_number(cells) else cells


def is_page_number(cells: list[PlacedCell]) -> bool:
    return len(cells) == 1 and _PAGE_NUMBER.fullmatch(cells[0].text) is not None


def split_cell(cell: PlacedCell, *, alone: bool) -> list[PlacedCell]:
    """Separates figures that only one space parts from each other, or from their label."""
    text = cell.text
    if " " not in text or _SPACED_THOUSANDS.fullmatch(text):
        return [cell]
    label, colon, rest = text.rpartition(": ")
    if colon and is_figure(rest) and not is_figure(text):
        return [_part(cell, 0, len(label) + 1), *split_cell(_part(cell, len(label) + 2, len(text)), alone=False)]
    words = [_part(cell, *found.span()) for found in re.finditer(r"\S+", text)]
    start = len(words)
    while start and _is_figure_word(words[start - 1].text):
        start -= 1
    if start == 0:
        return words
    first = next((index for index in range(start, len(words)) if is_amount(words[index].text)), None)
    if first is None or not alone or text.endswith("."):
        return [cell]
    if first > start and words[first - 1].text.isdecimal():  # it is not clear where the label ends
        return [cell]
    while first > start and not NUMBER.fullmatch(words[first - 1].text):
        first -= 1  # a minus sign or a currency belongs to the figure
    label_length = len(" ".join(word.text for word in words[:first]))
    return [_part(cell, 0, label_length), *words[first:]]


def _is_figure_word(word: str) -> bool:
    return word in ("%", "(", ")") or any(kind.fullmatch(word) for kind in (NUMBER, DASH, NOT_APPLICABLE, ORNAMENT))


def _part(cell: PlacedCell, start: int, end: int) -> PlacedCell:
    width = (cell.right - cell.left) / len(cell.text)
    return PlacedCell(cell.text[start:end], cell.left + start * width, cell.left + end * width)
