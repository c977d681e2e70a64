"""One filed report read through a map: its figures, and whether its own sums hold."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import PurePath

from contractspec import limits
from contractspec.errors import InputError, Problem
from contractspec.formula.syntax import names_read
from contractspec.io.numbers import readable_text
from contractspec.reconcile.figures import FigureSource, FiledFigure
from contractspec.reconcile.finding import LineError, LineFinder
from contractspec.reconcile.plan import MapPlan
from contractspec.reconcile.reading.files import ReportFile, rows_of
from contractspec.reconcile.reading.labels import pattern, spellings
from contractspec.reconcile.reading.lines import LabelledLine, labelled_lines
from contractspec.reconcile.reading.sheets import periods_across, periods_down
from contractspec.reconcile.report_map import DATE_COLUMN
from contractspec.reconcile.sums import ColumnArithmetic

_AMENDED_FORM = re.compile(rb"(?im)^(?:<TYPE>|CONFORMED SUBMISSION TYPE:\s*)[\w-]+/A\b")
_AMENDED_TITLE = re.compile(r"(?i)\b(?:amended|restated|revised|corrected|amendment no)\b")
_TITLE_LINES = 12
_FAULTS_SHOWN = 5


@dataclass(frozen=True)
class Filing:
    """What one report says of one payment date."""

    file: str
    figures: Mapping[str, FiledFigure]
    """By column. A column for which the report has no figure is absent."""
    deal: str | None = None
    """The line that names the deal, if the map says which that is and the report prints it."""
    amended: bool = False
    """Whether its title, or its EDGAR form, marks it as an amendment."""

    @property
    def date(self) -> datetime.date:
        date = self.figures[DATE_COLUMN].value
        assert isinstance(date, datetime.date)
        return date

    @property
    def name(self) -> str:
        return PurePath(self.file).name


@dataclass(frozen=True)
class BrokenSum:
    """A sum that the map states, and that a report's own figures do not satisfy."""

    name: str
    file: str
    date: datetime.date
    left: Fraction | None
    right: Fraction | None
    """The two sides of the sum. Both are None if one divides by zero."""
    citations: tuple[FigureSource, ...]
    """Every line that the sum reads, those of its left side first."""

    def __str__(self) -> str:
        if self.left is None or self.right is None:
            return f"{self.date}: '{self.name}' divides by zero in {PurePath(self.file).name}."
        left, right, gap = (readable_text(each) for each in (self.left, self.right, abs(self.left - self.right)))
        return f"{self.date}: '{self.name}' is out by {gap} ({left} against {right}). See {self.citations[0]}."


def read_filings(report: ReportFile, plan: MapPlan) -> list[Filing]:
    """One filing, or one for each date of a sheet. Raises InputError."""
    rows, layout = rows_of(report), plan.terms.periods
    periods = [rows]
    if layout != "one":
        labels = next(search.line.label for search in plan.searches if search.name == DATE_COLUMN)

        def is_date_label(text: str) -> bool:
            return any(pattern(label).matches(words) for label in labels for words in spellings(text))

        if len(rows) * max(len(row.cells) for row in rows) > limits.REPORT_CELLS:
            raise InputError(
                Problem(f"the sheets have too many cells (the limit is {limits.REPORT_CELLS:,})", report.name)
            )
        periods = (periods_across if layout == "across" else periods_down)(rows, is_date_label)
        if not periods:
            where = "beside" if layout == "across" else "below"
            hint = f"The map has 'periods: {layout}'. Check that, and the label of its '{DATE_COLUMN}'."
            raise InputError(Problem(f"there are no dates {where} a cell '{labels[0]}'", report.name, hint=hint))
    return [_filing(report, labelled_lines(each), plan) for each in periods]


def _filing(report: ReportFile, lines: Sequence[LabelledLine], plan: MapPlan) -> Filing:
    finder = LineFinder(report.name, lines, plan.terms)
    # A deal need not have every class. But where one of a class's required lines is printed, all must be.
    of_classes = [search for search in plan.searches if search.of_class]
    required = [search for search in of_classes if not search.line.optional] or of_classes
    classes = {search.of_class for search in required if finder.has(search)}
    figures: dict[str, FiledFigure] = {}
    problems: list[Problem] = []
    for search in plan.searches:
        if search.of_class and classes and search.of_class not in classes:
            continue
        try:
            if figure := finder.figure(search):
                figures[search.name] = figure
            elif search.name == DATE_COLUMN:
                raise LineError("the report gives no payment date")
        except LineError as fault:
            problems.append(finder.problem(search, fault))
        if len(problems) == _FAULTS_SHOWN:
            hint = "If this file is not a report that the map is for, move it out of the folder."
            problems.append(Problem(f"reading stopped after {_FAULTS_SHOWN} faults", report.name, hint=hint))
            break
    if problems:
        raise InputError(*problems)
    titles = [line.label for line in lines[:_TITLE_LINES] if not line.figures and len(line.label) < 100]
    is_amended = _AMENDED_FORM.search(report.data[:5_000]) or any(map(_AMENDED_TITLE.search, titles))
    return Filing(report.name, with_derived(report.name, figures, plan), _deal(finder, plan), bool(is_amended))


def _deal(finder: LineFinder, plan: MapPlan) -> str | None:
    if not (found := finder.labelled(plan.terms.deal)):
        return None
    line = finder.lines[found[0]]
    return " ".join([line.label, *(figure.text for figure in line.figures[:1])])


def _numbers(figures: Mapping[str, FiledFigure]) -> dict[str, Fraction]:
    return {name: value for name, figure in figures.items() if isinstance(value := figure.plain, Fraction)}


def _cited(names: Sequence[str], figures: Mapping[str, FiledFigure]) -> tuple[FigureSource, ...]:
    return tuple(dict.fromkeys(each for name in names if name in figures for each in figures[name].citations))


def with_derived(file: str, printed: Mapping[str, FiledFigure], plan: MapPlan) -> dict[str, FiledFigure]:
    """A derived column is absent if all that it reads is absent."""
    figures, numbers = dict(printed), _numbers(printed)
    for name, formula in plan.derived:
        if citations := _cited(names_read(formula), figures):
            try:
                numbers[name] = ColumnArithmetic(numbers).evaluate(formula)
            except ArithmeticError:
                raise InputError(
                    Problem("the formula divides by zero, or is too large", file, None, f"column '{name}'")
                ) from None
            figures[name] = FiledFigure(numbers[name], citations)
    return figures


def check_sums(filing: Filing, plan: MapPlan) -> Iterator[BrokenSum | None]:
    """For each sum that applies, None if it holds. A sum does not apply if all of its left side is absent."""
    numbers = _numbers(filing.figures)
    for stated in plan.sums:
        names = names_read(stated.left) or names_read(stated.right)
        if numbers.keys().isdisjoint(names):
            continue
        try:
            left, right = map(ColumnArithmetic(numbers).evaluate, (stated.left, stated.right))
        except ArithmeticError:
            yield BrokenSum(stated.name, filing.file, filing.date, None, None, _cited(names, filing.figures))
            continue
        if abs(left - right) <= stated.tolerance:
            yield None
        else:
            citations = _cited([*names, *names_read(stated.right)], filing.figures)
            yield BrokenSum(stated.name, filing.file, filing.date, left, right, citations)
