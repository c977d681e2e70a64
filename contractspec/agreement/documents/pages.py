"""Pages joined into one text, less the headers, footers and page numbers that interrupt their sentences."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from contractspec.agreement.documents.model import Line

_MARGIN = 4
"""How many lines at each end of a page may be a header or a footer."""
_LONGEST = 160
PAGE_NUMBER = re.compile(
    r"(?i)[-–— ]{0,4}(?:page )?(?:[A-Z]{1,3}-){0,2}(?:\d{1,4}|[ivx]{1,5})(?: ?(?:of|/) ?\d{1,4})?[-–— ]{0,4}"
)
_BACK_LINK = re.compile(r"(?i)(?:back to |return to )?(?:table of )?contents")
_CLAUSE = re.compile(r"(?:\(?\w{1,5}\)|\d{1,3}(?:\.\d{0,3})+|[•●▪·])(?:\s|$)|(?i:section|article) \S")
_FINISHED = re.compile(r"(?:[.:;]|; and|; or)[\"”’)\]]*$")


def joined_pages(pages: Sequence[Sequence[Line]]) -> Iterator[Line]:
    """The space round a page break says nothing about paragraphs, so the words on each side of it must."""
    furniture, before = _furniture(pages), None
    for page, lines in enumerate(pages):
        kept = [line for index, line in enumerate(lines) if (page, index) not in furniture]
        if kept and before:
            kept[0] = replace(kept[0], opens=_opens_after(before, kept[0]))
        yield from kept
        before = kept[-1] if kept else before


def _opens_after(before: Line, line: Line) -> bool:
    if before.heading or before.row or line.heading or line.row:
        return True
    if line.text[0].islower() and not before.text.endswith(":"):
        return False
    return before.short and bool(_FINISHED.search(before.text[-12:]) or _CLAUSE.match(line.text))


def _furniture(pages: Sequence[Sequence[Line]]) -> set[tuple[int, int]]:
    """Lines at a page's edge that are a page number, or that recur at that edge of nearby pages."""
    found: set[tuple[int, int]] = set()
    for way in (1, -1) if len(pages) > 1 else ():
        edges = [range(len(lines))[::way][:_MARGIN] for lines in pages]
        alike: dict[tuple[str, int], list[tuple[int, list[int]]]] = defaultdict(list)
        for page, edge in enumerate(edges):
            for index in edge:
                text = pages[page][index].text[:_LONGEST]
                alike[_shape(text), page].append((page, _numbers(text)))
        for page, edge in enumerate(edges):
            for index in edge:
                text = pages[page][index].text
                shape = _shape(text[:_LONGEST])
                near = [each for other in range(page - 2, page + 3) for each in alike.get((shape, other), ())]
                plain = PAGE_NUMBER.fullmatch(text) or _BACK_LINK.fullmatch(text)
                if not plain and (len(text) > _LONGEST or _is_wording(text) or not _recurs(near)):
                    break
                found.add((page, index))
    return found


def _is_wording(text: str) -> bool:
    """Clauses repeat themselves, so the same words may well stand at the edge of two pages."""
    return bool(_CLAUSE.match(text)) or text[0].islower() or text.endswith((";", ",", ":", " and", " or"))


def _shape(text: str) -> str:
    return re.sub(r"\d+", "#", "".join(text.split()))


def _numbers(text: str) -> list[int]:
    return [int(digits) for digits in re.findall(r"\d{1,9}", text)]


def _recurs(sightings: Sequence[tuple[int, list[int]]]) -> bool:
    """Whether two pages have the line, with each number in it the same or rising with the page."""
    return any(
        first != second and len(a) == len(b) and all(y - x in (0, second - first) for x, y in zip(a, b, strict=True))
        for (first, a), (second, b) in combinations(sightings, 2)
    )
