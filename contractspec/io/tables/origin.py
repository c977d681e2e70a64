"""Where a table came from, so that a message can point at a row or a cell."""

from __future__ import annotations

from dataclasses import dataclass
from string import ascii_uppercase

from contractspec.errors import Problem, shorten
from contractspec.io.tables.cells import Row


@dataclass(frozen=True)
class Origin:
    file: str | None = None
    """None for rows that were given in Python."""
    sheet: str | None = None
    lines_across: tuple[int, ...] = ()
    """In a table that was turned round, the line of the file that each column came from."""

    @property
    def row_noun(self) -> str:
        """What the user calls one of the table's rows."""
        return "column" if self.lines_across else "row"

    def name_of(self, row: Row) -> str:
        if self.lines_across:
            return f"column {_letters(row.line)}"
        return f"line {row.line}" if self.file and not self.sheet else f"row {row.line}"

    def line_of(self, row: Row, column: int | None = None) -> int:
        return self.lines_across[column or 0] if self.lines_across else row.line

    def problem(
        self, row: Row, cause: str, hint: str | None = None, *, column: int | None = None, heading: str | None = None
    ) -> Problem:
        """A fault in a row, or in its cell under a heading."""
        parts = []
        if self.lines_across or not self.file:
            parts.append(self.name_of(row))
        if heading:
            parts.append(f"{'row' if self.lines_across else 'column'} '{shorten(heading)}'")
        return Problem(cause, self.file, self.line_of(row, column), self.place(*parts), hint)

    def place(self, *parts: str) -> str | None:
        return ", ".join((f"sheet '{self.sheet}'", *parts) if self.sheet else parts) or None


def _letters(number: int) -> str:
    """A column's name in a spreadsheet: A for 1, AA for 27."""
    before, last = divmod(number - 1, 26)
    return (_letters(before) if before else "") + ascii_uppercase[last]
