"""Which lines stand under which heading, as told by numbering, emphasis and indentation."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from contractspec import limits


class Rank(NamedTuple):
    """How a line is set out."""

    marker: str
    is_heading: bool
    emphasised: bool
    indent: float


class Place(NamedTuple):
    parent: int | None
    end: int
    """The index of the first line that is not in this line's own section."""
    item: str
    """The report's own number for the line, such as '45b'."""


def places(ranks: Sequence[Rank]) -> list[Place]:
    """A section runs until the next line that is numbered in the same way, or the next heading that is as prominent."""
    parents: list[int | None] = []
    ends = [index + 1 for index in range(len(ranks))]
    items: list[str] = []
    open_sections: list[tuple[int, str]] = []
    for index, rank in enumerate(ranks):
        style = _style(rank, [ranks[each].marker for each, _ in open_sections])
        for depth, (each, its_style) in enumerate(open_sections):
            if _closes(rank, style, ranks[each], its_style):
                del open_sections[depth:]
                break
        for each, _ in open_sections:
            ends[each] = index + 1
        parents.append(open_sections[-1][0] if open_sections else None)
        markers = [_bare(ranks[each].marker) for each, _ in open_sections if ranks[each].marker]
        items.append(_item([*markers, _bare(rank.marker)]) if rank.marker else "")
        if (rank.marker or rank.is_heading) and len(open_sections) < limits.NESTING:
            open_sections.append((index, style))
    return [Place(*each) for each in zip(parents, ends, items, strict=True)]


def _bare(marker: str) -> str:
    return marker.strip("(){}[]. ")


def _item(markers: list[str]) -> str:
    item = markers[0]
    for marker in markers[1:]:
        item += marker if item.isdecimal() and marker.isalpha() else f"({marker})"
    return item


def _style(rank: Rank, open_markers: list[str]) -> str:
    """'(iv)' gives '(i)', and '12.' gives '1.'. An '(i)' that follows '(h)' is a letter."""
    if not rank.marker:
        return ""
    bare = _bare(rank.marker)
    follows_letter = len(bare) == 1 and chr(ord(bare) - 1) in map(_bare, open_markers)
    if bare[0].isdigit():
        kind = re.sub("[0-9]+[a-z]?", "1", bare)
    elif re.fullmatch("(?i)[ivx]+", bare) and not follows_letter:
        kind = "i" if bare.islower() else "I"
    else:
        kind = "a" if bare.islower() else "A"
    return f"({kind})" if rank.marker[0] in "({[" else kind


def _closes(rank: Rank, style: str, section: Rank, section_style: str) -> bool:
    if style or section_style:
        return style == section_style
    if not rank.is_heading:
        return False
    if rank.emphasised != section.emphasised:
        return rank.emphasised
    return rank.emphasised or rank.indent <= section.indent
