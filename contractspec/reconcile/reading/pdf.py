"""Rows from a text PDF. Words are put in rows by where they stand, whatever order they were drawn in."""

from __future__ import annotations

from collections.abc import Iterator

from contractspec.errors import InputError, Problem
from contractspec.io.pdf import PdfLine, pdf_words
from contractspec.reconcile.reading.rows import PlacedCell, PlacedRow
from contractspec.reconcile.reading.text import is_page_number, split_cell

_CELL_GAP = 0.7
"""Words that are further apart than this, as a share of their height, are in different cells."""


def pdf_rows(data: bytes, file: str) -> list[PlacedRow]:
    rows: list[PlacedRow] = []
    for page, words in enumerate(pdf_words(data, file), 1):
        above = None
        for number, line in enumerate(_by_baseline(words), 1):
            first, cells = line[0], _cells(line)
            after_gap = above is None or above - first.baseline > 2 * first.height
            above = first.baseline
            if not is_page_number(cells):
                parted = [part for cell in cells for part in split_cell(cell, alone=len(cells) == 1)]
                rows.append(PlacedRow(parted, number, f"page {page}", 0, first.bold, round(first.left / 4), after_gap))
    if not rows:
        hint = "Ask for the report as text, HTML or a workbook. Figures recognised from a picture cannot be relied on."
        raise InputError(Problem("the PDF holds no text, so it is probably a scan", file, hint=hint))
    return rows


def _by_baseline(words: list[PdfLine]) -> Iterator[list[PdfLine]]:
    line: list[PdfLine] = []
    for word in sorted(words, key=lambda word: -word.baseline):
        if line and line[0].baseline - word.baseline > 0.3 * word.height:
            yield sorted(line, key=lambda each: each.left)
            line = []
        line.append(word)
    if line:
        yield sorted(line, key=lambda each: each.left)


def _cells(line: list[PdfLine]) -> list[PlacedCell]:
    runs: list[list[PdfLine]] = []
    for word in line:
        if runs and word.left - runs[-1][-1].right <= _CELL_GAP * word.height:
            runs[-1].append(word)
        else:
            runs.append([word])
    return [PlacedCell(" ".join(word.text for word in run), run[0].left, run[-1].right) for run in runs]
