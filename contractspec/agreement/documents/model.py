"""An agreement as lines of plain text, each of which knows its place in the file."""

from __future__ import annotations

import bisect
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate
from typing import Literal

RemarkKind = Literal["hidden_text_left_out", "hidden_text_read", "struck_text_left_out", "pages_without_text"]

OUTLINE_LEVEL = 100
"""The prominence of a heading that the file itself marks as one, less its level. No typeface ranks as high."""
RUN_IN = 1
"""The prominence of a heading that shares a line with its paragraph."""


@dataclass(frozen=True, slots=True)
class Line:
    text: str
    place: str
    """Such as 'line 12', 'page 3' or 'paragraph 40'."""
    opens: bool = False
    """Whether it is known to begin a paragraph."""
    heading: int = 0
    """For a heading, how prominent it is. A heading holds those after it that are less prominent."""
    margin: float | None = None
    """How far its paragraph is indented, in points, where the file says."""
    row: bool = False
    """Whether it is a row of a table, or an entry in a table of contents. Neither is a clause."""
    short: bool = True
    """Whether it stops before the right margin, so that a paragraph may end with it."""


@dataclass(frozen=True)
class Remark:
    """Something about a file that its reader should know, because it bears on what was read."""

    kind: RemarkKind
    count: int
    """Words, or pages."""
    place: str
    """Where the first is."""

    def __str__(self) -> str:
        match self.kind:
            case "hidden_text_left_out":
                return f"Hidden text was left out (words: {self.count:,}, starting at {self.place})."
            case "struck_text_left_out":
                return f"Text that is struck through was left out (words: {self.count:,}, starting at {self.place})."
            case "hidden_text_read":
                return (
                    "The pages are pictures, so the hidden text behind them was read. "
                    "Compare the clauses that you rely on with the pictures."
                )
            case "pages_without_text":
                return f"Some pages have no text, and may be scans (pages: {self.count:,}, starting at {self.place})."


@dataclass(frozen=True)
class Document:
    """Positions in an agreement are offsets into `text`, which is its lines joined by newlines."""

    lines: tuple[Line, ...]
    text: str
    starts: tuple[int, ...]
    remarks: tuple[Remark, ...] = ()

    def line_at(self, offset: int) -> int:
        return max(bisect.bisect_right(self.starts, offset) - 1, 0)

    def place(self, offset: int) -> str:
        return self.lines[self.line_at(offset)].place

    def words(self, start: int, end: int) -> str:
        """A passage on one line."""
        return " ".join(self.text[start:end].replace("\xad\n", "").replace("\xad", "").split())


def document_of(lines: Iterable[Line], remarks: Iterable[Remark] = ()) -> Document:
    kept = tuple(lines)
    starts = tuple(accumulate((len(line.text) + 1 for line in kept[:-1]), initial=0))
    return Document(kept, "\n".join(line.text for line in kept), starts, tuple(remarks))
