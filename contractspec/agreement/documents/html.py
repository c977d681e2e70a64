"""A web page's paragraphs as a browser shows them. EDGAR's pages lay out lists and headings as tables."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import takewhile
from typing import TYPE_CHECKING

from contractspec.agreement.documents.headings import prominence
from contractspec.agreement.documents.model import OUTLINE_LEVEL, RUN_IN, Line, Remark
from contractspec.agreement.documents.pages import PAGE_NUMBER, joined_pages
from contractspec.agreement.documents.text import run_on_lines, text_lines
from contractspec.agreement.numerals import BULLETS, ORDINAL, letters, roman
from contractspec.errors import InputError, Problem
from contractspec.io.html import Look, declarations, parse_html, points

if TYPE_CHECKING:
    from lxml.etree import _Element as Element

_HEADINGS = {f"h{level}": OUTLINE_LEVEL - level for level in range(1, 7)}
_BLOCKS = {"p", "div", "li", "ol", "ul", "dl", "dt", "dd", "blockquote", "center", "pre", "hr", "section", "article"}
_BLOCKS |= {"table", "caption", "tr", "td", "th", "body", *_HEADINGS}
_NOT_TEXT = {"head", "title", "script", "style", "template", "svg"}
_MARK_ALONE = re.compile(
    rf"(?:(?i:section|clause) )?(?:(?:\(\w{{1,7}}\) ?){{1,3}}|\w{{1,5}}[.)]|\d{{1,3}}(?:\.\d{{1,3}})+\.?"
    rf"|[{BULLETS}o–—-])"
)
_RUN_IN_HEADING = re.compile(r"([A-Z][^.:“”\"]{2,90}?) ?[.:—] ?(?=[A-Z“\"(])")
_SENTENCE = 12
"""The number of words that make a table's cell a passage, where fewer make it an entry."""


@dataclass
class _Walk:
    """Gathers text into paragraphs, and paragraphs into pages."""

    read_hidden: bool
    pages: list[list[Line]] = field(default_factory=lambda: [[]])
    runs: list[tuple[str, Look]] = field(default_factory=list)
    line: int = 1
    unseen: dict[bool, tuple[int, int]] = field(default_factory=dict)
    """The count of words left out and the line of the first, by whether they are struck through or hidden."""
    in_cell: int = 0

    def visit(self, element: Element, outer: Look, margin: float) -> None:
        tag, style = str(element.tag), declarations(element.get("style", ""))
        if tag in _NOT_TEXT:
            return
        look, is_block = outer.inside(element), tag in _BLOCKS
        if is_block:
            self.end_paragraph(margin)
            margin += _left_margin(style) + (18 if tag in ("ol", "ul", "blockquote", "dd") else 0)
        if tag == "hr" or _breaks(style, "before"):
            self._turn_page()
        if tag == "br":
            self.runs.append(("\n", look))
        elif tag == "img" and len(self.pages[-1]) < 6:  # the title of a full-page diagram begins no new section
            self.pages[-1] = [replace(line, heading=min(line.heading, RUN_IN + 1)) for line in self.pages[-1]]
        elif tag == "pre" and not look.hidden:
            self._preformatted(element)
        elif tag == "tr":
            self._row(element, look, margin)
        else:
            self._contents(element, look, margin)
        if is_block:
            self.end_paragraph(margin, _HEADINGS.get(tag, 0))
        if _breaks(style, "after"):
            self._turn_page()

    def _contents(self, element: Element, look: Look, margin: float) -> None:
        self._add(element.text, look, element)
        numbers = _list_numbers(element)
        for child in element:
            if child.tag == "li" and not look.inside(child).hidden:
                self.end_paragraph(margin)
                self._add(f"{next(numbers)} ", look, child)
            self.visit(child, look, margin)
            self._add(child.tail, look, child)

    def _add(self, text: str | None, look: Look, element: Element) -> None:
        if not text:
            return
        if look.struck or (look.hidden and not self.read_hidden):
            if words := len(re.findall(r"\w+", text)):
                count, first = self.unseen.get(look.struck, (0, element.sourceline or 1))
                self.unseen[look.struck] = count + words, first
        elif look.hidden:  # the text behind a picture is a page of its own, with spaces for its line breaks
            self.pages += [list(run_on_lines(text, f"line {element.sourceline}")), []]
        elif self.runs or not text.isspace():
            if not self.runs:
                self.line = element.sourceline or self.line
            self.runs.append((text.replace("\n", " "), look))

    def _turn_page(self) -> None:
        if self.pages[-1] and not self.in_cell:
            self.pages.append([])

    def _preformatted(self, element: Element) -> None:
        place = f"line {element.sourceline}"
        self.pages[-1] += [replace(line, place=place) for line in text_lines("".join(map(str, element.itertext())))]

    def end_paragraph(self, margin: float, heading: int = 0) -> None:
        runs, self.runs = self.runs, []
        if not runs:
            return
        place = f"line {self.line}"
        for part in _between_blank_lines(runs):
            for line in _paragraph(part, place, margin, heading):
                self._append(line)

    def _append(self, line: Line) -> None:
        """A clause's number often stands in a box of its own, beside the box that holds its words."""
        page = self.pages[-1]
        if page and _MARK_ALONE.fullmatch(page[-1].text) and not page[-1].row:
            mark = page.pop()
            line = replace(line, text=f"{_as_bullet(mark.text)} {line.text}", margin=mark.margin)
            line = replace(line, heading=line.heading if mark.heading else 0)
        page.append(line)

    def _row(self, row: Element, look: Look, margin: float) -> None:
        page, cells = self.pages[-1], list[list[Line]]()
        self.in_cell += 1
        for cell in row:
            if len(cell) or (cell.text and not cell.text.isspace()):
                self.pages[-1] = []
                self.visit(cell, look, margin)
                self.end_paragraph(margin)
                cells += [self.pages[-1]] if self.pages[-1] else []
            if len(cells) < 2:
                margin += points(declarations(cell.get("style", "")).get("width") or cell.get("width", ""))
        self.in_cell -= 1
        self.pages[-1] = page
        for line in _row_lines(cells):
            self._append(line)


def _row_lines(cells: list[list[Line]]) -> list[Line]:
    """A row is laid-out prose if it has one cell, a numbered one, or long ones. Any other is a row of figures."""
    lines = [line for cell in cells for line in cell]
    if len(cells) < 2:
        return lines
    marks = len(list(takewhile(lambda cell: _MARK_ALONE.fullmatch(cell[0].text) and len(cell) == 1, cells[:-1])))
    rest = cells[marks:]
    in_contents = len(rest) > 1 and PAGE_NUMBER.fullmatch(rest[-1][-1].text)
    if marks and len(rest) == 1 and re.search(r"[^\W\d]{2}", rest[0][0].text):
        first = replace(rest[0][0], text=" ".join(_as_bullet(line.text) for line in lines[: marks + 1]))
        return [replace(first, margin=lines[0].margin, heading=lines[0].heading and first.heading), *rest[0][1:]]
    if len(rest) == 2 and ORDINAL.fullmatch(rest[0][0].text.rstrip(",:") + ","):
        text = " ".join([*(line.text for line in lines[:marks]), rest[0][0].text.rstrip(",:") + ",", rest[1][0].text])
        return [replace(lines[0], text=text, heading=0), *rest[1][1:]]
    if len(rest) <= 3 and not in_contents and sum(len(line.text.split()) for line in rest[-1]) >= _SENTENCE:
        return lines
    return [Line(" ".join(line.text for line in lines), lines[0].place, opens=True, row=True)]


def _as_bullet(mark: str) -> str:
    return "•" if mark in ("o", "-", "–", "—") else mark


def _between_blank_lines(runs: list[tuple[str, Look]]) -> Iterator[list[tuple[str, Look]]]:
    """Two line breaks end a paragraph. So does one that follows a clause or a heading in bold."""
    part: list[tuple[str, Look]] = []
    last: tuple[str, Look] | None = None
    broken = False
    for text, look in runs:
        if text == "\n":
            ends = broken or (last is not None and last[0].rstrip().endswith((";", ":", ".", "; and")))
        else:
            ends = broken and last is not None and last[1].bold and not look.bold and not text.isspace()
        if ends:
            yield part
            part = []
        part.append((text, look))
        broken = text == "\n" or (broken and text.isspace())
        last = (text, look) if text.strip() else last
    yield part


def _paragraph(runs: list[tuple[str, Look]], place: str, margin: float, heading: int) -> Iterator[Line]:
    text = " ".join("".join(text for text, _ in runs).replace("\u200b", "").split())
    looks = [look for words, look in runs if re.search(r"\w", words)]
    if not text:
        return
    if looks and not heading:
        heading = prominence(
            text,
            bold=all(look.bold for look in looks),
            italic=all(look.italic for look in looks),
            underlined=all(look.underlined for look in looks),
            centred=looks[0].centred,
        )
    if not heading and (found := _RUN_IN_HEADING.match(text)) and not ORDINAL.match(found[1] + ","):
        styled = takewhile(lambda run: run[1].bold or run[1].italic or not run[0].strip(), runs)
        lead = "".join("".join(words for words, _ in styled).split())
        if lead.rstrip(".:—") == found[1].replace(" ", "") and not re.match(r"(?i)section|clause", text):
            yield Line(found[0].strip(), place, opens=True, heading=RUN_IN, margin=margin)
            text = text[found.end() :]
    yield Line(text, place, opens=True, heading=heading, margin=margin)


def _left_margin(style: dict[str, str]) -> float:
    if not style:
        return 0.0
    sides = style.get("margin", "").split()
    left = style.get("margin-left") or (sides[3] if len(sides) == 4 else "")
    return points(left) + points(style.get("padding-left", "")) + min(points(style.get("text-indent", "")), 0)


def _breaks(style: dict[str, str], side: str) -> bool:
    return bool(style) and (style.get(f"page-break-{side}") == "always" or style.get(f"break-{side}") == "page")


def _list_numbers(element: Element) -> Iterator[str]:
    """The numbers that a browser puts before the items of a list."""
    style = declarations(element.get("style", ""))
    kind = style.get("list-style-type") or style.get("list-style") or element.get("type", "1")
    start = element.get("start", "1")
    number = int(start) if start.isdecimal() and len(start) < 4 else 1
    while True:
        if kind == "none":
            yield ""
        elif element.tag != "ol":
            yield "•"
        elif number < 79 and (kind in "aAiI" or "-" in kind) and "decimal" not in kind:
            mark = roman(number) if kind in "iI" or "roman" in kind else letters(number)
            yield f"({mark.upper() if kind.isupper() or 'upper' in kind else mark})"
        else:
            yield f"{number}."
        number += 1


def html_lines(data: bytes, file: str) -> tuple[list[Line], list[Remark]]:
    """Hidden text is left out, unless it is all that there is behind pictures of the pages."""
    root = parse_html(data, file)
    walk = _walked(root, read_hidden=False)
    shown = sum(len(line.text.split()) for page in walk.pages for line in page)
    hidden, first = walk.unseen.get(False, (0, 0))
    pictures = sum(1 for _ in root.iter("img"))
    remarks = []
    if pictures and hidden > 10 * shown:
        walk = _walked(root, read_hidden=True)
        remarks.append(Remark("hidden_text_read", hidden, f"line {first}"))
    elif pictures and shown < 10 * pictures and not any(len(line.text) > 60 for page in walk.pages for line in page):
        hint = "Run text recognition (OCR) on them, or get the document as text."
        raise InputError(Problem("the agreement is a scan: its pages are pictures with no text", file, hint=hint))
    for struck, (count, line) in walk.unseen.items():
        remarks.append(Remark("struck_text_left_out" if struck else "hidden_text_left_out", count, f"line {line}"))
    return list(joined_pages([page for page in walk.pages if page])), remarks


def _walked(root: Element, *, read_hidden: bool) -> _Walk:
    for header in list(root.iter("document")):  # EDGAR's wrapper names the file before the page begins
        for wrapper in header.iter("type", "sequence", "filename", "description"):
            wrapper.text = None
    walk = _Walk(read_hidden)
    walk.visit(root, Look(), 0.0)
    walk.end_paragraph(0.0)
    return walk
