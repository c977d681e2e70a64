"""Pages of plain text, less the headers, footers and page numbers that interrupt their sentences."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations

from contractspec.agreement.document import Line

_MARGIN = 3
"""How many lines at each end of a page may be a header or a footer."""
_PAGE_NUMBER = re.compile(r"(?i)[-–—\s]*(?:page\s+)?(?:[A-Z]-)?(?:\d{1,4}|[ivx]{1,5})(?:\s*(?:of|/)\s*\d+)?[-–—\s]*")
_RULE = re.compile(r"[-=_*\s]{3,}")
_CLAUSE = re.compile(r"(?:\(?\w{1,5}\)|\d{1,3}(?:\.\d{0,3})+)\s")


def page_lines(pages: Sequence[str], *, by_page: bool) -> Iterator[Line]:
    split = [page.split("\n") for page in pages]
    furniture, number = _furniture(split), 1
    for page, lines in enumerate(split):
        blank = begun = False
        for index, text in enumerate(lines):
            alone = not "".join(lines[max(index - 1, 0) : index] + lines[index + 1 : index + 2]).strip()
            if (page, index) in furniture or (alone and not by_page and _PAGE_NUMBER.fullmatch(text.strip())):
                blank = begun = False  # the space round a page break says nothing about paragraphs
            elif not text.strip() or _RULE.fullmatch(text):
                blank = begun
            else:
                yield Line(text, f"page {page + 1}" if by_page else f"line {number + index}", opens=blank)
                blank, begun = False, True
        number += len(lines) - 1


def _furniture(pages: Sequence[Sequence[str]]) -> set[tuple[int, int]]:
    """Lines at a page's edge that are a page number, or that recur at that edge of nearby pages."""
    found: set[tuple[int, int]] = set()
    for way in (1, -1) if len(pages) > 1 else ():
        edges = [[n for n, text in enumerate(lines) if text.strip()][::way][:_MARGIN] for lines in pages]
        alike: dict[tuple[str, int], list[tuple[int, list[int]]]] = defaultdict(list)
        for page, edge in enumerate(edges):
            for index in edge:
                alike[_shape(pages[page][index]), page].append((page, _numbers(pages[page][index])))
        for page, edge in enumerate(edges):
            for index in edge:
                text = pages[page][index].strip()
                near = [each for other in range(page - 2, page + 3) for each in alike[_shape(text), other]]
                if not _PAGE_NUMBER.fullmatch(text) and (_CLAUSE.match(text) or not _recurs(near)):
                    break
                found.add((page, index))
    return found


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
