"""Which lines stand under which heading, as told by numbering, emphasis and indentation."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from contractspec import limits


class LineStyle(NamedTuple):
    """How a line is set out."""

    marker: str
    is_heading: bool
    emphasised: bool
    indent: float


class SectionPlace(NamedTuple):
    parent: int | None
    end: int
    """The index of the first line that is not in this line's own section."""
    item: str
    """The report's own number for the line, such as '45b'."""


def places(ranks: Sequence[LineStyle]) -> list[SectionPlace]:
    """A section runs until the next line that is numbered in the same way, or the next heading that is as prominent."""
    parents: list[int | None] = []
    ends = [index + 1 for index in range(len(ranks))]
    items: list[str] = []
    open_sections: list[tuple[int, str]] = []
    styles = [*_styles([rank.marker for rank in ranks]), ""]
    for index, rank in enumerate(ranks):
        style = styles[index]
        # Numbering can run on through the headings. A heading then stands above the numbers, and not inside the last.
        numbers_go_on = styles[index + 1] if rank.is_heading and not style else ""
        for depth, (each, its_style) in enumerate(open_sections):
            if _closes(rank, style, ranks[each], its_style) or its_style == numbers_go_on != "":
                del open_sections[depth:]
                break
        for each, _ in open_sections:
            ends[each] = index + 1
        parents.append(open_sections[-1][0] if open_sections else None)
        markers = [_bare(ranks[each].marker) for each, _ in open_sections if ranks[each].marker]
        items.append(_item([*markers, _bare(rank.marker)]) if rank.marker else "")
        if (rank.marker or rank.is_heading) and len(open_sections) < limits.NESTING:
            open_sections.append((index, style))
    return [SectionPlace(*each) for each in zip(parents, ends, items, strict=True)]


def _bare(marker: str) -> str:
    return marker.strip("(){}[]. ")


def _item(markers: list[str]) -> str:
    item = markers[0]
    for marker in markers[1:]:
        item += marker if item.isdecimal() and marker.isalpha() else f"({marker})"
    return item


def _styles(markers: Sequence[str]) -> Iterator[str]:
    """'(iv)' gives '(i)', and '12.' gives '1'. An '(i)' is a letter if it follows '(h)' and no '(ii)' comes next."""
    later = iter([_bare(marker).lower() for marker in markers if marker][1:])
    last_letter = ""
    for marker in markers:
        if not marker:
            yield ""
            continue
        bare, following = _bare(marker), next(later, "")
        is_next_letter = len(bare) == 1 and chr(ord(bare) - 1) == last_letter and following != "ii"
        if bare[0].isdigit():
            kind = re.sub("[0-9]+[a-z]?", "1", bare)
        elif re.fullmatch("(?i)[ivx]+", bare) and not is_next_letter:
            kind = "i" if bare.islower() else "I"
        else:
            kind, last_letter = "a" if bare.islower() else "A", bare
        yield f"({kind})" if marker[0] in "({[" else kind


def _closes(rank: LineStyle, style: str, section: LineStyle, section_style: str) -> bool:
    if style or section_style:
        return style == section_style
    if not rank.is_heading:
        return False
    if rank.emphasised != section.emphasised:
        return rank.emphasised
    return rank.emphasised or rank.indent <= section.indent
