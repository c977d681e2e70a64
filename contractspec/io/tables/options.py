"""The choices that settle what a table leaves ambiguous."""

from __future__ import annotations

from typing import Literal

from contractspec.io.validation import Model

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
