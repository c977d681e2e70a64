"""Plain text, as typed or as EDGAR filed it: with page breaks, tables of figures and tags of its own."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from contractspec.agreement.documents.headings import is_title
from contractspec.agreement.documents.model import Line
from contractspec.agreement.documents.pages import PAGE_NUMBER, joined_pages

_PAGE_BREAK = re.compile(r"\f|<PAGE>|(?<=\n\n)-{70,}(?=\n\n)")
_TAGS = re.compile(
    r"(?i)</?(?:TABLE|CAPTION|S|C|FN|F\d\d?|TEXT|DOCUMENT|R)>|^<(?:TYPE|SEQUENCE|FILENAME|DESCRIPTION)>.*"
)
_RULE = re.compile(r"[-=_* ]{3,}")
_FIGURE_COLUMN = re.compile(r"(?<=\S) {3,}[$(]{0,2} {0,9}\d[\d,.]{0,20}[%)]{0,2}(?= {2}|$)")
_RUN_ON = 2_000
"""The mean length of a line, past which the file has evidently lost its line breaks."""
_LOST_BREAK = re.compile(
    r"\s{2,}|(?:(?<=[.:;])|(?<=; and)|(?<=; or)) (?=\(\w{1,5}\) |[\"“][A-Z])"
    r"|(?<=[.:A-Z]) (?=(?:SECTION|Section|ARTICLE) [\dIVX]{1,5}[\d.]{0,8} [A-Z\[])"
)
_MANY_LINES = 200
_COLUMN = 6.0
"""The width of a character, in points."""


def text_lines(text: str) -> Iterator[Line]:
    typed = [line for line in text.split("\n") if line.strip()]
    run_on = len(text) > _RUN_ON * len(typed)
    lengths = sorted(len(line.rstrip()) for line in typed)
    width = lengths[len(lengths) * 9 // 10] if lengths else 0
    pages, first = [], 1
    for page in _PAGE_BREAK.split(text):
        pages.append(list(_page(page.split("\n"), first, width, run_on=run_on)))
        first += page.count("\n")
    filled = len(lengths) > _MANY_LINES and lengths[len(lengths) // 2] > 0.85 * width
    return _with_paragraphs(list(joined_pages(pages)), width) if filled else joined_pages(pages)


def _with_paragraphs(lines: list[Line], width: int) -> Iterator[Line]:
    """Where most lines are full, a short one ends its paragraph, even with no blank line after it."""
    yield from lines[:1]
    for before, line in pairwise(lines):
        ended = len(before.text) < 0.7 * width and (before.text[-1] in ".:;" or is_title(before.text))
        yield replace(line, opens=True) if ended and not line.text[0].islower() else line


def _page(typed: list[str], first: int, width: int, *, run_on: bool) -> Iterator[Line]:
    blank = False
    broken = False
    before = ""
    for index, raw in enumerate(typed):
        spaced = _TAGS.sub("", raw).replace("\xa0", " ").expandtabs().rstrip()
        text, place = " ".join(spaced.split()), f"line {first + index}"
        alone = not "".join(typed[max(index - 1, 0) : index] + typed[index + 1 : index + 2]).strip()
        if not text or _RULE.fullmatch(text):
            blank = not broken
        elif alone and PAGE_NUMBER.fullmatch(text):
            blank, broken = before.endswith("."), not before.endswith(".")
        elif run_on:
            yield from run_on_lines(spaced, place)
        else:
            indent = len(spaced) - len(spaced.lstrip())
            row = len(_FIGURE_COLUMN.findall(spaced)) > 1
            short = width > 200 or len(spaced) < 0.85 * width
            yield Line(text, place, blank, margin=indent * _COLUMN or None, row=row, short=short)
            blank, broken, before = False, False, text


def run_on_lines(text: str, place: str) -> Iterator[Line]:
    """Text that has lost its line breaks, broken again where spaces or punctuation suggest that one stood."""
    return (Line(piece.strip(), place) for piece in _LOST_BREAK.split(text) if piece.strip())
