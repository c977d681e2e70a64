"""Which lines are headings, and which belong to a table of contents."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from contractspec.agreement.documents.model import OUTLINE_LEVEL, RUN_IN, Line
from contractspec.agreement.numerals import BULLETS, DIVISIONS, ORDINAL, REFERRING

_LONGEST = 250
_MINOR = {
    "a",
    "an",
    "and",
    "as",
    "at",
    "by",
    "for",
    "from",
    "in",
    "of",
    "on",
    "or",
    "the",
    "to",
    "with",
    "upon",
    "under",
}
_ITEM = re.compile(rf"[{BULLETS}(\[\"“$*]|\w{{1,4}}\) ")
_NUMBERED = re.compile(r"(?:(?i:section|clause|article|condition|§) ?[\dIVXL]{1,5}\b[\d.]*|\d{1,3}(?:\.\d{1,3})+\.?)")
_BARE_NUMBER = re.compile(r"\d{1,3}\.? ")
_RUN_IN = re.compile(r"([A-Z][^.:;()\"“”]{3,70})\. (?=[A-Z][a-z ])")
_CHAPTER = re.compile(r"[\"“]([A-Z][^\"“”—]{3,90}?) ?(?:—|--)")
_LEADER = re.compile(r"(?:\. ?){5}\s?(?:[A-Z]{1,2}-)?(?:\d{1,4}|[ivx]{1,5})$")
_ENTRY = re.compile(rf"(?:(?i:{REFERRING}) \S+|[0-9][0-9.]*) [A-Z][^.;:%$\d]{{2,90}}[. ]{{0,9}} [0-9]{{1,3}}")
_DIVISION = re.compile(rf"(?i:{DIVISIONS}) [A-Z0-9][\w-]{{0,5}}\b")


def prominence(text: str, *, bold: bool, italic: bool, underlined: bool = False, centred: bool = False) -> int:
    """How a line's typeface ranks it as a heading. It is zero for a line that is none."""
    capitals = text.isupper()
    if not (bold or italic or underlined or (centred and capitals)) or len(text) > _LONGEST:
        return 0
    if _ITEM.match(text) or text[0].islower() or text.endswith((",", ";", ":")) or ORDINAL.match(text):
        return 0
    if not re.search(r"[^\W\d]{2}|^\d", text) or (not bold and (len(text) > 120 or text.startswith("See "))):
        return 0
    return RUN_IN + 1 + 16 * int(capitals) + 8 * int(centred) + 4 * int(bold) + 2 * int(not italic)


def is_title(text: str) -> bool:
    words = re.findall(r"[^\W\d_]+", text[:100])
    return len(text) < 100 and text[-1] not in ";,:." and (not words or words[0][0].isupper()) and len(words) <= 10


def _in_title_case(text: str) -> bool:
    return all(word[0].isupper() or word in _MINOR for word in re.findall(r"(?<![\w’'-])[^\W\d_]+", text))


def is_numbered(lines: Sequence[Line]) -> bool:
    """Whether the document is cited by section numbers, as a contract is, or by headings, as a prospectus is."""
    numbers = headings = 0
    for line in (line for line in lines if not line.row):
        if found := _NUMBERED.match(line.text):
            rest = line.text[found.end() :].lstrip(" .:")
            numbers += bool(re.match(r"[A-Z(\[“\"]\w*[^\W\d]", rest)) or (not rest and line.text[0].isalpha())
        elif _BARE_NUMBER.match(line.text):
            numbers += bool(line.heading) or (is_title(line.text) and _in_title_case(line.text))
        else:
            headings += line.heading > RUN_IN
    return 4 * numbers >= headings


def with_headings(lines: Sequence[Line], *, typeset: bool) -> list[Line]:
    """`typeset` says that the file has typefaces. Where it has none, headings are told by their shape."""
    found = list(_whole_headings(_without_contents(lines)))
    if not typeset or not any(line.heading for line in found):
        found = [replace(line, heading=_by_shape(found, index)) for index, line in enumerate(found)]
    if not is_numbered(found):
        found = [_side_heading(found, index) for index in range(len(found))]
        found = [each for line in found for each in _run_in(line)]
        found = _under_chapters(found)
    return list(_without_captions(found))


def _under_chapters(lines: list[Line]) -> list[Line]:
    """A prospectus refers to a heading as “Chapter—Heading”, which shows how its chapters are set.

    A line that is set more boldly than they are, such as a table's title in capitals, does not outrank them.
    """
    text = " ".join(line.text for line in lines)
    cited = {" ".join(title.casefold().split()) for title in _CHAPTER.findall(text)}
    styles = Counter(line.heading for line in lines if line.heading and line.text.casefold() in cited)
    chapter, count = styles.most_common(1)[0] if styles else (0, 0)
    if count < 3 or chapter >= OUTLINE_LEVEL - 10:
        return lines
    elsewhere = cited - {line.text.casefold() for line in lines if line.heading == chapter}
    return [
        replace(line, heading=chapter - (line.text.casefold() not in elsewhere)) if line.heading > chapter else line
        for line in lines
    ]


def _without_contents(lines: Sequence[Line]) -> list[Line]:
    entries = [bool(_ENTRY.fullmatch(line.text)) for line in lines]
    divisions = [len(line.text) < 130 and bool(_DIVISION.match(line.text)) and line.text[0].isupper() for line in lines]
    kept = list(lines)
    for index, line in enumerate(lines):
        near = slice(max(index - 2, 0), index + 3)
        listed = divisions[index] and sum(divisions[near]) > 1 and not any(_is_prose(each) for each in lines[near])
        if listed or (entries[index] and sum(entries[near]) > 1) or _LEADER.search(line.text[-30:]):
            kept[index] = replace(line, row=True, heading=0)
    return kept


def _is_prose(line: Line) -> bool:
    return len(line.text) > 130 or line.text.endswith((";", ":")) or line.text.startswith("(")


def _whole_headings(lines: Sequence[Line]) -> Iterator[Line]:
    """A heading that wraps is one heading, and bold words in the middle of a paragraph are none."""
    index = 0
    while index < len(lines):
        line, end = lines[index], index + 1
        while line.heading and end < len(lines) and lines[end].heading and not lines[end].opens:
            end += 1
        text = " ".join(each.text for each in lines[index:end])
        runs_on = not lines[end - 1].short and end < len(lines) and not lines[end].opens
        if line.heading and (not line.opens or runs_on or len(text) > _LONGEST) and index:
            yield from (replace(each, heading=0) for each in lines[index:end])
        else:
            yield line if end == index + 1 else replace(line, text=text)
        index = end


def _by_shape(lines: Sequence[Line], index: int) -> int:
    line = lines[index]
    if line.heading or line.row or (index and not line.opens) or index + 1 == len(lines):
        return line.heading
    before, after = lines[index - 1].text if index else ".", lines[index + 1]
    if not is_title(line.text) or not line.text[0].isalpha() or after.text[0].islower() or before[-1] in ",;:":
        return 0
    if not re.search(r"[.?\d][\"”’)]*$", before) and not is_title(before) and not line.text.isupper():
        return 0
    words = line.text.split()
    if words[-1] in _MINOR or _NUMBERED.match(line.text) or re.search(r"[$%]|\d{3}$", line.text):
        return 0
    if not after.opens and not (len(words) > 1 and len(line.text) < 50 and len(after.text) > len(line.text) / 2):
        return 0
    if not after.opens and len(line.text) + len(after.text.split()[0]) > 0.8 * len(after.text) > 32:
        return 0  # the line broke because it was full
    return prominence(line.text, bold=True, italic=False)


def _side_heading(lines: Sequence[Line], index: int) -> Line:
    """A summary may set its headings in plain type, in a column beside their paragraphs."""
    line, around = lines[index], lines[max(index - 1, 0) : index + 2]
    if line.heading or line.row or len(around) < 3 or not line.opens or not line.text[0].isalpha():
        return line
    before, _, after = around
    beside = after.opens and len(after.text) > 100 and (after.margin or 0) > (line.margin or 0) + 50
    if beside and before.text.endswith((".", ".”")) and is_title(line.text) and _in_title_case(line.text):
        return replace(line, heading=RUN_IN + 1)
    return line


def _run_in(line: Line) -> list[Line]:
    """`Excess Spread. On each date` is a heading and its paragraph."""
    found = _RUN_IN.match(line.text) if line.opens and not line.heading and not line.row else None
    if not found or not _in_title_case(found[1]) or re.search(r"\b(?:[A-Z]|Inc|Co|Corp|No|Mr|Ms|St)$|\d", found[1]):
        return [line]
    return [replace(line, text=found[0].strip(), heading=RUN_IN), replace(line, text=line.text[found.end() :])]


def _without_captions(lines: Sequence[Line]) -> Iterator[Line]:
    """The centred title of a table does not begin a new section."""
    captions, is_caption = set(), False
    for index in reversed(range(len(lines))):
        line = lines[index]
        centred = RUN_IN + 8 < line.heading < OUTLINE_LEVEL - 10 and not line.text.isupper()
        is_caption = line.row or (is_caption and (centred or line.text.startswith("(")))
        if is_caption and line.heading:
            captions.add(index)
    return (replace(line, heading=0, row=True) if index in captions else line for index, line in enumerate(lines))
