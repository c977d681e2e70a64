"""A map: which line of an issuer's report is which column of a table, and which sums the report itself states."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from contractspec.io.validation import Exact, Model
from contractspec.spec.fields import Formula, Text, one_or_more, shorthand

FORMAT = 1
DATE_COLUMN = "payment_date"
CLASS = "{class}"

Labels = Annotated[tuple[Text, ...], one_or_more(Text)]
Position = Annotated[str, Field(pattern=r"^[1-9][0-9]{0,3} of [1-9][0-9]{0,3}$")]


class MappedLine(Model):
    """One line of the report. A label alone stands for `{label: ...}`."""

    label: Labels = Field(min_length=1)
    """The line's words, or a list of the wordings that the issuer has used. `*` stands for any words."""
    column: Labels = ()
    """The heading over the figure, or its position, such as `2 of 3`. It is needed if the line has several figures."""
    occurrence: Position | None = None
    """Which line is meant where the label is repeated within its section, such as `1 of 2`."""
    add_up: bool = False
    """Adds up all the lines that match, where otherwise only one may."""
    optional: bool = False
    """Lets a report lack the line or its figure. The cell is then empty, and counts as nil in sums."""
    type: Literal["number", "date", "flag"] = "number"
    """What the figure is. A flag is printed as yes or no, or as true or false."""
    unit: Literal["percent", "bp"] | None = None
    """For a rate: the unit of a bare number in the report, and of the column in the table."""
    scale: Exact | None = None
    """What to multiply the figure by: 1000 for a report in thousands, or -1 to change its sign."""


def _as_line(written: object) -> object:
    return written if isinstance(written, Mapping | MappedLine) else {"label": written}


_LABEL_ALONE = BeforeValidator(_as_line, json_schema_input_type=MappedLine | Text | list[Text])
Lines = dict[Text, Annotated[MappedLine, _LABEL_ALONE]]


class MappedSection(Model):
    """A part of the report, under a heading."""

    heading: Labels = Field(min_length=1)
    """The heading's words, or a list of its wordings."""
    until: Labels = ()
    """The first line after the section. It is needed only where the report's layout does not show the end."""
    column: Labels = ()
    """The column for those lines of the section that name none."""
    lines: Lines = Field(default_factory=dict)
    """The lines to find in the section, each under the name of its column in the table."""
    sections: tuple[MappedSection, ...] = ()
    """Sections inside this one."""


class StatedSum(Model):
    """Something that the report's own figures should satisfy. A formula alone stands for `{holds: ...}`."""

    holds: Formula
    """Two formulas of the map's columns, with `==` between them."""
    tolerance: Exact = Fraction(0)
    """The greatest difference allowed, for a report that rounds."""


class ReportMap(Model):
    """How to read one issuer's reports."""

    format: Annotated[Literal[1], BeforeValidator(lambda version: 1 if version == "1" else version)] = 1
    """The version of this file format."""
    name: Text
    """Whose reports these are."""
    description: Text | None = None
    """Anything that a user of the map should know."""
    deal: Labels = ()
    """The line that names the deal, such as `Series *`. With it, the reports of different deals are kept apart."""
    every: Literal["month", "quarter", "half-year", "year"] | None = None
    """How often a report is due. Without this, missing reports are judged from the shortest gap between two."""
    periods: Literal["one", "across", "down"] = "one"
    """Whether a file holds one payment date, or is a sheet with a column (`across`) or a row (`down`) for each."""
    decimal: Literal["point", "comma"] = "point"
    """The decimal mark: `point` for 1,234.50, `comma` for 1.234,50."""
    dates: Literal["day-first", "month-first"] | None = None
    """The order of a date such as 01/02/2026."""
    scale: Exact | None = None
    """The `scale` of every number that has neither a `scale` nor a `unit` of its own."""
    classes: dict[Text, Text] = Field(default_factory=dict)
    """The classes that a deal may have, each with its name in the report. `{class}` repeats a line for each."""
    lines: Lines = Field(default_factory=dict)
    """Lines to find anywhere in the report. One line of the map, here or in a section, must be `payment_date`."""
    sections: tuple[MappedSection, ...] = ()
    """Lines to find under headings."""
    derived: dict[Text, Formula] = Field(default_factory=dict)
    """Further columns, each a formula of those before it."""
    sums: dict[Text, Annotated[StatedSum, shorthand(StatedSum, "holds")]] = Field(default_factory=dict)
    """The report's own arithmetic, each sum under a name for messages."""
