"""A figure taken from a report, with the place where it is printed."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass
from fractions import Fraction
from pathlib import PurePath

from contractspec.errors import shorten
from contractspec.io.numbers import PER_UNIT, exact_text, readable_text
from contractspec.io.tables.cells import BadCell, Rate, Unreadable
from contractspec.io.tables.dates import date_readings
from contractspec.io.tables.numbers import number_readings
from contractspec.reconcile.reading.lines import LabelledLine, PrintedFigure
from contractspec.reconcile.reading.rows import DASH, NOT_APPLICABLE
from contractspec.reconcile.report_map import MappedLine, ReportMap

FigureValue = Fraction | datetime.date | bool

_FLAGS = {"yes": True, "true": True, "y": True, "no": False, "false": False, "n": False}
_SPACED_DIGITS = re.compile(r"[0-9] +[0-9]")


@dataclass(frozen=True)
class FigureSource:
    """Where a figure is printed."""

    file: str
    line: int
    """The line of the file, the row of the sheet, or the line of the PDF's page."""
    part: str | None
    """The page of a PDF or the sheet of a workbook."""
    item: str | None
    """The report's own number for the line, such as '45b'."""
    label: str
    printed: str
    position: int = 1
    """Which of the line's figures it is, from the left."""

    @property
    def place(self) -> str:
        return place_text(self.line, self.part, self.item)

    def __str__(self) -> str:
        return f"{PurePath(self.file).name}, {self.place} ({shorten(self.label)})"


def place_text(line: int, part: str | None, item: str | None) -> str:
    """A whole web page is often one line of its file, so the report's own number for the line is given too."""
    return ", ".join(filter(None, (part, f"line {line}", item and f"item {item}")))


def cite(file: str, line: LabelledLine, figure: PrintedFigure) -> FigureSource:
    position = next(number for number, each in enumerate(line.figures, 1) if each is figure)
    return FigureSource(file, line.number, line.part, line.item or None, line.label, figure.text, position)


@dataclass(frozen=True)
class FiledFigure:
    """One cell of an extracted table."""

    value: FigureValue
    """A rate is in the unit that the map gives it, so 3.5% is 3.5 under `unit: percent`."""
    citations: tuple[FigureSource, ...]
    """The line that it was read from, or all the lines that were added up."""
    unit: str | None = None

    @property
    def plain(self) -> FigureValue:
        """With no unit, so 3.5% is 0.035."""
        return self.value / PER_UNIT[self.unit] if isinstance(self.value, Fraction) else self.value


def value_json(value: FigureValue) -> str | bool:
    if isinstance(value, Fraction):
        return exact_text(value, 2)
    return value if isinstance(value, bool) else value.isoformat()


def figure_text(value: FigureValue | None) -> str:
    if isinstance(value, Fraction):
        return readable_text(value)
    return "nothing" if value is None else str(value).lower()


def read_figure(figure: PrintedFigure, line: MappedLine, terms: ReportMap) -> FigureValue | None:
    """None where the report says that there is no figure. Raises BadCell."""
    if isinstance(figure.stored, Unreadable):
        raise BadCell(figure.stored.cause, figure.stored.hint)
    if NOT_APPLICABLE.fullmatch(figure.text):
        return None
    if DASH.fullmatch(figure.text):  # an amount of nothing, but not a rate of 0%
        return Fraction(0) if line.type == "number" and line.unit is None else None
    match line.type:
        case "number":
            return _number(figure, line, terms) * (1 if line.scale is None else line.scale)
        case "date":
            return _date(figure, terms)
        case "flag":
            if (flag := _FLAGS.get(figure.text.casefold())) is None:
                raise BadCell(f"'{shorten(figure.text)}' is neither yes nor no")
            return flag


def _number(figure: PrintedFigure, line: MappedLine, terms: ReportMap) -> Fraction:
    value = figure.stored
    if not isinstance(value, Fraction | Rate):
        if terms.decimal == "point" and _SPACED_DIGITS.search(figure.text):
            raise BadCell(f"'{shorten(figure.text)}' could be one number or several")
        if (value := number_readings(figure.text).get(terms.decimal)) is None:
            hint = "If the issuer writes numbers in this way, set the map's 'decimal'."
            raise BadCell(f"'{shorten(figure.text)}' cannot be read with a decimal {terms.decimal}", hint)
    if isinstance(value, Fraction):
        return value
    if line.unit is None:
        raise BadCell(f"'{shorten(figure.text)}' is a rate", "If that is right, give the line 'unit: percent'.")
    return value.value * PER_UNIT[line.unit]


def _date(figure: PrintedFigure, terms: ReportMap) -> datetime.date:
    if isinstance(figure.stored, datetime.date):
        return figure.stored
    readings = date_readings(figure.text)
    if terms.dates in readings:
        return readings[terms.dates]
    if terms.dates:
        raise BadCell(f"'{figure.text}' is not a date if it is read {terms.dates}, as the map's 'dates' says")
    first, *others = dict.fromkeys(readings.values())
    if others:
        hint = "Give the map 'dates: month-first' or 'dates: day-first'."
        raise BadCell(f"'{figure.text}' could be {first} or {others[0]}", hint)
    return first
