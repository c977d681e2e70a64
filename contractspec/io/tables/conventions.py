"""Which decimal mark and which order of day and month a table uses, and the options that can say so.

A cell that can be read in only one way is evidence for the cells that can be read in two. An option comes first, then
the cell's own column, then the rest of the table. Evidence that points both ways settles nothing.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from functools import lru_cache
from typing import Generic, Literal, TypeVar

from contractspec.errors import shorten
from contractspec.io.tables.cells import BadCell, Rate, Raw, text_of
from contractspec.io.tables.dates import date_readings
from contractspec.io.tables.numbers import number_readings
from contractspec.io.validation import Model

T = TypeVar("T", bound=Raw)
Scale = Literal["thousands", "millions", "billions", "lakhs", "crores", "cents"]


class TableOptions(Model):
    """How to read a table. Each is needed only where the file itself does not show the answer."""

    sheet: str | None = None
    """The sheet of a workbook that holds the table."""
    encoding: str | None = None
    """The encoding of a text file that has no byte-order mark and is neither UTF-8 nor Windows-1252."""
    decimal: Literal["point", "comma"] | None = None
    """The decimal mark: `point` for 1,234.50, `comma` for 1.234,50."""
    dates: Literal["day-first", "month-first"] | None = None
    """The order of a date such as 01/02/2026."""
    scale: Scale | None = None
    """The scale that the spec counts in. A table whose title states the same scale is then read as it is written."""


@dataclass(frozen=True)
class Convention(Generic[T]):
    option: str
    readings: Callable[[str], Mapping[str, T]]
    ways: Mapping[str, str]
    """Each value of the option, and how a message describes it."""

    def evidence(self, cells: Iterable[Raw]) -> set[str]:
        """The ways of reading that at least one of the cells requires."""
        found: set[str] = set()
        for cell in {cell for cell in cells if isinstance(cell, str)}:
            with suppress(BadCell):
                if len(readings := self.readings(cell)) == 1:
                    found.update(readings)
        return found

    def reader(self, chosen: str | None, column: Iterable[Raw], table: Callable[[], set[str]]) -> Callable[[str], T]:
        """A function that reads the text of one column's cells."""
        own = {chosen} if chosen else self.evidence(column)

        @lru_cache(maxsize=4096)  # a tape repeats its rates and terms
        def read(cell: str) -> T:
            readings = self.readings(cell)
            first, *others = readings.values()
            if others == [first]:
                return first
            ways = own or table()
            if len(ways) == 1 and (way := min(ways)) in readings:
                return readings[way]
            raise self._doubt(shorten(text_of(cell)), readings, chosen)

        return read

    def _doubt(self, text: str, readings: Mapping[str, T], chosen: str | None) -> BadCell:
        if chosen:
            cause = f"'{text}' cannot be read with {self.ways[chosen]}"
            return BadCell(cause, f"Correct the cell, or the option --{self.option} {chosen}.")
        if len(readings) == 1:
            cause = f"'{text}' has {self.ways[min(readings)]}, and other cells of this column do not"
            return BadCell(cause, "Write the whole column in one way.")
        flags = " or ".join(f"--{self.option} {way}" for way in self.ways)
        meanings = " or ".join(text_of(value) for value in readings.values())
        return BadCell(f"'{text}' could be {meanings}", f"Say which with {flags} (in a study, '{self.option}:').")


DECIMAL: Convention[Fraction | Rate] = Convention(
    "decimal", number_readings, {"point": "a decimal point", "comma": "a decimal comma"}
)
DATES: Convention[date] = Convention(
    "dates", date_readings, {"day-first": "the day first", "month-first": "the month first"}
)
