"""A PDF's lines, with paragraphs and headings told from their spacing and typeface."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from contractspec.agreement.documents.headings import prominence
from contractspec.agreement.documents.model import Line, Remark
from contractspec.agreement.documents.pages import joined_pages
from contractspec.errors import InputError, Problem
from contractspec.io.pdf import PdfLine, pdf_pages

_NUMBER_ALONE = re.compile(r"(?:(?i:section|clause) )?(?:\(?\w{1,5}[.)]|\d{1,3}(?:\.\d{1,3})*\.?|[•●▪·\uf0b7])")
_FIGURE = re.compile(r"[$(]*\d[\d,.]*[%)]*|[*$%–—-]")
_EDGE = 0.1
"""The part of a page's height, at the top and at the foot, that holds its header and its footer."""


def pdf_lines(data: bytes, file: str) -> tuple[list[Line], list[Remark]]:
    pages = [_in_reading_order(page) for page in pdf_pages(data, file)]
    empty = [number for number, page in enumerate(pages, 1) if not page]
    if 2 * len(empty) > len(pages):
        cause = f"the PDF is a scan: {len(empty):,} of its {len(pages):,} pages are pictures with no text"
        raise InputError(Problem(cause, file, hint="Run text recognition (OCR) on it, or get the document as filed."))
    drawn = [line for page in pages for line in page]
    left = _commonest(line.left for line in drawn if len(line.text) > 40)
    right = _commonest(line.right for line in drawn if len(line.text) > 40)
    spacing = _commonest(a.baseline - b.baseline for page in pages for a, b in pairwise(page))
    laid_out = [list(_page(page, f"page {number}", left, right, spacing)) for number, page in enumerate(pages, 1)]
    remarks = [Remark("pages_without_text", len(empty), f"page {empty[0]}")] if empty else []
    return list(joined_pages(laid_out)), remarks


def _commonest(lengths: Iterator[float]) -> int:
    return next((length for length, _ in Counter(map(round, lengths)).most_common(1)), 0)


def _in_reading_order(drawn: list[PdfLine]) -> list[PdfLine]:
    """The order of drawing keeps columns apart. But clause numbers, headers and footers may be drawn at any time."""
    lines: list[PdfLine | None] = list(drawn)
    levels: dict[int, list[int]] = {}
    for index, line in enumerate(drawn):
        levels.setdefault(round(line.baseline), []).append(index)
    for index, number in enumerate(drawn):
        if not _NUMBER_ALONE.fullmatch(number.text):
            continue
        level = (other for step in (0, -1, 1) for other in levels.get(round(number.baseline) + step, ())[:20])
        beside = [(each.left, n) for n in level if (each := lines[n]) and 0 < each.left - number.left < 150]
        if beside and (mark := lines[index]) and (words := lines[min(beside)[1]]):
            lines[min(beside)[1]] = replace(words, text=f"{mark.text} {words.text}", left=mark.left)
            lines[index] = None
    kept = [line for line in lines if line]
    top = max((line.baseline for line in kept), default=0) / (1 - _EDGE / 2)
    return sorted(kept, key=lambda line: -line.baseline if line.baseline < _EDGE * top else -top)


def _page(drawn: list[PdfLine], place: str, left: int, right: int, spacing: int) -> Iterator[Line]:
    for index, line in enumerate(drawn):
        above = drawn[index - 1] if index else None
        gap = above.baseline - line.baseline if above else 0
        opens = above is None or gap > 1.3 * min(spacing, 1.5 * line.height) or gap < 0
        if above and not opens and above.right < right - 30 and above.text.endswith("."):
            opens = line.left > above.left + 10
        words = line.text.split()
        row = len(words) > 2 and sum(bool(_FIGURE.fullmatch(word)) for word in words) > 0.6 * len(words)
        centred = line.left > left + 45 and abs(line.left + line.right - left - right) < 12
        short = line.right < right - 10
        heading = 0
        if line.bold or (line.italic and opens and short):
            heading = prominence(line.text, bold=line.bold, italic=line.italic, centred=centred)
        yield Line(line.text, place, opens, heading, max(line.left - left, 0), row, short)
