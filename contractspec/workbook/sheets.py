"""A workbook as plain data. Every sheet has the same columns, so a period is the same letter throughout.

A formula is written once for its row, with THIS for the period's column and PREVIOUS for the one before.
"""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

THIS, PREVIOUS, LAST = "@", "~", "?"
SINGLE, FIRST = "D", "E"
"""The column for a figure that stands once, and the first period's."""
HEADER_ROWS = 3
DAY_ZERO = datetime.date(1899, 12, 30).toordinal()
"""A program counts days from the year 1, and a spreadsheet counts them from this day."""

Shown = Fraction | bool | datetime.date | str
Look = Literal["plain", "section", "step", "detail", "input", "total"]
Format = Literal["money", "number", "percent", "whole", "date", "flag"]
Alert = Literal["if_positive", "if_true", "if_false"]


@dataclass
class SheetRow:
    label: str
    reference: str = ""
    """The clause, or the name in the spec."""
    figure: str = ""
    look: Look = "plain"
    format: Format | None = "money"
    """None leaves it to be chosen from the values."""
    alert: Alert | None = None
    node: int | None = None
    """The value of the program that each period's cell shows."""
    formula: str | None = None
    values: Sequence[Shown] = ()
    """Each period's constant, or the result of its formula, where there is no node."""
    single_formula: str | None = None
    single: Shown | None = None
    summed: bool = False
    """Whether the column for a single figure shows the total of the periods."""
    remainder: bool = False
    """Whether the row shows what is left of an amount, so that float dust must be shown as zero."""
    bounds: tuple[Fraction | None, Fraction | None] = (None, None)


@dataclass
class Sheet:
    name: str
    title: str
    single_heading: str
    rows: list[SheetRow] = field(default_factory=list)

    def add(self, row: SheetRow) -> int:
        """Returns the row's number."""
        self.rows.append(row)
        return len(self.rows) + HEADER_ROWS

    def section(self, label: str, reference: str = "") -> None:
        self.add(SheetRow(label, reference, look="section"))

    def each_period(self, number: int) -> str:
        return f"{self.name}!{THIS}{number}"

    def once(self, number: int) -> str:
        return f"{self.name}!${SINGLE}${number}"

    def all_periods(self, number: int) -> str:
        return f"{self.name}!${FIRST}{number}:${LAST}{number}"
