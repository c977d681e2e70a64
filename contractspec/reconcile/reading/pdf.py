"""Rows from a text PDF. Words are put in rows by where they stand, whatever order they were drawn in."""

from __future__ import annotations

from collections.abc import Iterator

from contractspec.errors import InputError, Problem
from contractspec.io.pdf_words import PdfWord, pdf_words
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
            after_gap = above is None or first.baseline - above > 2 * first.height
            above = first.baseline
            if not is_page_number(cells):
                parted = [part for cell in cells for part in split_cell(cell, alone=len(cells) == 1)]
                rows.append(PlacedRow(parted, number, f"page {page}", 0, first.bold, round(first.left / 4), after_gap))
    if not rows:
        hint = "Ask for the report as text, HTML or a workbook. Figures recognised from a picture cannot be relied on."
        raise InputError(Problem("the PDF holds no text, so it is probably a scan", file, hint=hint))
    return rows


def _by_baseline(words: list[PdfWord]) -> Iterator[list[PdfWord]]:
    line: list[PdfWord] = []
    for word in sorted(words, key=lambda word: word.baseline):
        if line and word.baseline - line[0].baseline > 0.45 * word.height:
            yield sorted(line, key=lambda each: each.left)
            line = []
        line.append(word)
    if line:
        yield sorted(line, key=lambda each: each.left)


def _is_footnote_mark(word: PdfWord, before: PdfWord) -> bool:
    is_small_and_raised = word.height < 0.85 * before.height and word.baseline < before.baseline - 0.1 * before.height
    return is_small_and_raised and len(word.text) <= 3 and word.left - before.right < _CELL_GAP * word.height


def _cells(line: list[PdfWord]) -> list[PlacedCell]:
    runs: list[list[PdfWord]] = []
    for word in line:
        if runs and _is_footnote_mark(word, runs[-1][-1]):
            continue
        if runs and word.left - runs[-1][-1].right <= _CELL_GAP * word.height:
            runs[-1].append(word)
        else:
            runs.append([word])
    return [PlacedCell(" ".join(word.text for word in run), run[0].left, run[-1].right) for run in runs]
