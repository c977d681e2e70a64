"""An agreement as lines of plain text, each of which knows its place in the file."""

from __future__ import annotations

import bisect
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate


@dataclass(frozen=True)
class Line:
    text: str
    place: str
    """Such as 'line 12', 'page 3' or 'paragraph 40'."""
    opens: bool = False
    """Whether it is known to begin a paragraph."""
    heading: bool = False


@dataclass(frozen=True)
class Document:
    """Positions in an agreement are offsets into `text`, which is its lines joined by newlines."""

    file: str
    lines: tuple[Line, ...]
    text: str
    starts: tuple[int, ...]

    def line_at(self, offset: int) -> int:
        return max(bisect.bisect_right(self.starts, offset) - 1, 0)

    def place(self, offset: int) -> str:
        return self.lines[self.line_at(offset)].place

    def words(self, start: int, end: int) -> str:
        """A passage on one line."""
        return " ".join(self.text[start:end].replace("\xad\n", "").replace("\xad", "").split())


def document_of(file: str, lines: Iterable[Line]) -> Document:
    kept = tuple(lines)
    starts = tuple(accumulate((len(line.text) + 1 for line in kept[:-1]), initial=0))
    return Document(file, kept, "\n".join(line.text for line in kept), starts)
