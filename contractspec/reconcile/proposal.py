"""Help in writing a map: a report's lines, and a first map made by matching their values with one month's figures."""

from __future__ import annotations

import datetime
import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from contractspec.errors import InputError, Problem
from contractspec.io.numbers import PER_UNIT
from contractspec.io.tables import TableOptions
from contractspec.io.tables.cells import BadCell, Rate
from contractspec.io.tables.dates import date_readings
from contractspec.io.tables.headings import Unit
from contractspec.io.tables.numbers import number_readings
from contractspec.ledger.inputs_table import TableLike, read_inputs
from contractspec.outcomes import JSON_FORMAT
from contractspec.program.primitives import CONDITIONS
from contractspec.reconcile.figures import figure_text, value_json
from contractspec.reconcile.finding import LineError, LineFinder, described
from contractspec.reconcile.plan import LineSearch, SectionBounds
from contractspec.reconcile.reading.files import reports_in, rows_of
from contractspec.reconcile.reading.labels import without_reference, words_of
from contractspec.reconcile.reading.lines import LabelledLine, PrintedFigure, labelled_lines
from contractspec.reconcile.report_lines import observing, usual_lines
from contractspec.reconcile.report_map import DATE_COLUMN, MappedLine, ReportMap
from contractspec.spec.model import Spec, require_spec

Known = Fraction | datetime.date
_SHOWN = 4


def list_lines(report: str | PathLike[str]) -> tuple[LabelledLine, ...]:
    """The lines of one report as a map sees them: each label, with its sections and its figures."""
    path = Path(report)
    found = [] if path.is_dir() else list(reports_in(path, []))
    if len(found) != 1:
        raise InputError(Problem("give one report, not a folder or an archive of several", str(path)))
    return tuple(labelled_lines(rows_of(found[0])))


@dataclass(frozen=True)
class ProposedColumn:
    """One column that the spec needs, and the lines of the report that could fill it."""

    name: str
    value: Known
    """The figure that was looked for."""
    candidates: tuple[str, ...]
    """Each place that prints that figure, those with the likeliest labels first."""
    search: LineSearch | None
    """How a map finds the first of them. None if there is none, or if the figure is nil and so shows nothing."""


@dataclass(frozen=True)
class Proposal:
    """The first draft of a report map, as `propose_map` made it."""

    name: str
    columns: tuple[ProposedColumn, ...]
    settings: Mapping[str, str]

    def to_yaml(self) -> str:
        """A map. A column with several candidates is left as a comment, for the user to choose."""
        lines = ["# Proposed by matching the values of one report. Check each line before relying on it.", "format: 1"]
        lines += [f"name: {_quoted(self.name)}", *(f"{key}: {value}" for key, value in self.settings.items())]
        grouped: dict[tuple[SectionBounds, ...], list[str]] = defaultdict(list)
        for column in self.columns:
            grouped[column.search.sections if column.search else ()] += _entry(column)
        lines += _block("lines", grouped.pop((), []), 0)
        lines += ["sections:"] if grouped else []
        for sections, entries in grouped.items():
            for depth, bounds in enumerate(sections):
                lines += [f"{'    ' * depth}sections:"] if depth else []
                lines.append(f"{'    ' * depth}  - heading: {_quoted(bounds.heading[0])}")
            lines += _block("lines", entries, 4 * len(sections))
        return "".join(f"{' '.join(line.splitlines())}\n" for line in lines)

    def to_json(self) -> dict[str, Any]:
        columns = {
            each.name: {"value": value_json(each.value), "candidates": list(each.candidates)} for each in self.columns
        }
        return {"format": JSON_FORMAT, "columns": columns, "map": self.to_yaml()}


def _block(key: str, entries: Sequence[str], indent: int) -> list[str]:
    is_empty = all(entry.startswith("#") for entry in entries)
    return [f"{' ' * indent}{'# ' if is_empty else ''}{key}:", *(f"{' ' * indent}  {entry}" for entry in entries)]


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=not text.isprintable())


def _entry(column: ProposedColumn) -> list[str]:
    value, count = figure_text(column.value), len(column.candidates)
    if column.search is None:
        why = "it is nil, so its value cannot tell its line" if column.value == 0 else f"no line prints {value}"
        return [f"# {_quoted(column.name)}: {why}."]
    line = column.search.line
    fields = {"label": line.label[0], "column": "".join(line.column), "occurrence": line.occurrence, "unit": line.unit}
    written = ", ".join(f"{key}: {_quoted(text)}" for key, text in fields.items() if text)
    entry = f"{_quoted(column.name)}: {{{written}}}"
    if count == 1:
        return [f"{entry}  # {value}"]
    others = [f"#   or {each}" for each in column.candidates[1:_SHOWN]]
    return [f"# {entry}  # choose: {value} is printed {count} times", *others]


class _Wanted(NamedTuple):
    name: str
    value: Known
    words: frozenset[str]
    """What the spec calls it, for putting the candidates in order."""
    unit: Unit | None = None


def propose_map(
    spec: Spec, inputs: TableLike, report: str | PathLike[str], *, options: TableOptions | None = None
) -> Proposal:
    """Run the inputs, and look in the report for each input, opening balance and reported figure by its value.

    The inputs must include the report's own month. Raises InputError if none of their figures is in the report.
    """
    require_spec(spec)
    lines = list_lines(report)
    printed: dict[Known, list[tuple[int, int]]] = defaultdict(list)
    for index, line in enumerate(lines):
        for number, figure in enumerate(line.figures if words_of(line.label) else ()):
            for value in _readings(figure):
                printed[value].append((index, number))

    def printing(wanted: _Wanted) -> list[tuple[int, int]]:
        if isinstance(wanted.value, Fraction) and wanted.unit:
            return sorted({*printed[wanted.value], *printed[wanted.value * PER_UNIT[wanted.unit]]})
        return printed[wanted.value] if wanted.value != 0 else []

    month = max(_months(spec, inputs, options), key=lambda each: sum(bool(printing(wanted)) for wanted in each))
    if not any(map(printing, month)):
        hint = "Give the inputs of the month that the report is for."
        raise InputError(Problem("the report prints none of the figures that the inputs give", str(report), hint=hint))
    settings = _settings(lines, month, printed)
    finder = LineFinder(str(report), lines, ReportMap.model_validate({"name": spec.name, **settings}))
    columns = []
    for wanted in month:
        places = sorted(printing(wanted), key=lambda place: -_likeness(wanted, lines[place[0]], place[1]))
        search = _search(finder, wanted, *places[0]) if places else None
        columns.append(
            ProposedColumn(
                wanted.name, wanted.value, tuple(_candidate(lines[n], number) for n, number in places), search
            )
        )
    return Proposal(spec.name, tuple(columns), settings)


def _readings(figure: PrintedFigure) -> set[Known]:
    found = [figure.stored]
    for readings in (number_readings, date_readings):
        with suppress(BadCell):
            found += readings(figure.text).values()
    values = [each.value if isinstance(each, Rate) else each for each in found]
    return {value for value in values if isinstance(value, Fraction | datetime.date)}


def _settings(
    lines: Sequence[LabelledLine], month: Sequence[_Wanted], printed: Mapping[Known, Sequence[tuple[int, int]]]
) -> dict[str, str]:
    """The order of dates and the decimal mark, where only one way of reading gives the figures that are known."""
    settings = {}
    for wanted in month:
        for index, number in printed.get(wanted.value, ())[:1] if wanted.value != 0 else ():
            is_date = isinstance(wanted.value, datetime.date)
            with suppress(BadCell):
                readings = (date_readings if is_date else number_readings)(lines[index].figures[number].text)
                if len(ways := [way for way, value in readings.items() if value == wanted.value]) == 1:
                    settings["dates" if is_date else "decimal"] = ways[0]
    return settings


def _months(spec: Spec, inputs: TableLike, options: TableOptions | None) -> Iterator[list[_Wanted]]:
    mapped = spec.reported.lines if spec.reported and spec.reported.lines else usual_lines(spec)
    program = observing(spec, mapped)
    given = read_inputs(program, inputs, options=options)
    opening_balances = {column: given.table.optional_numbers(column) for column in given.opening_balances.read}

    def wanted(name: str, value: Known, label: str | None = None, unit: Unit | None = None) -> _Wanted:
        return _Wanted(name, value, frozenset(words_of(f"{name.replace('_', ' ')} {label or ''}")), unit)

    for row, frame in enumerate(given.execute(program)):
        month = [wanted(DATE_COLUMN, frame.tick.date, "distribution")] if frame.tick.date else []
        for name, value in given.rows[row].items():
            if isinstance(value, Fraction):
                terms = spec.inputs[name]
                month.append(wanted(terms.column or name, value, terms.label, terms.unit))
        month += [
            wanted(name, balance) for name, column in opening_balances.items() if (balance := column[row]) is not None
        ]
        for name, line in mapped.items():
            is_number = program.nodes[program.observed[name]].op not in CONDITIONS
            if is_number and (computed := frame.observed(name)) is not None:
                month.append(wanted(name, Fraction(computed), None, line.unit))
        yield list({each.name: each for each in reversed(month)}.values())[::-1]


def _candidate(line: LabelledLine, number: int) -> str:
    if len(line.figures) == 1:
        return described(line)
    column = line.columns[number] or f"{number + 1} of {len(line.figures)}"
    return f"{described(line)} (column {column})"


def _likeness(wanted: _Wanted, line: LabelledLine, number: int) -> float:
    heading = line.columns[number] if len(line.figures) > 1 else ""
    words = set(words_of(f"{without_reference(line.label)} {heading}"))
    return len(words & wanted.words) / len(words | wanted.words)


def _search(finder: LineFinder, wanted: _Wanted, index: int, number: int) -> LineSearch | None:
    """The plainest entry of a map that finds this figure and no other."""
    line = finder.lines[index]
    figure = line.figures[number]
    columns = [""] if len(line.figures) == 1 else [line.columns[number], f"{number + 1} of {len(line.figures)}"]
    headings = [SectionBounds((without_reference(label),), ()) for label in line.sections if words_of(label)]
    paths = [tuple(headings[len(headings) - depth :]) for depth in range(min(len(headings), 3) + 1)]
    terms = MappedLine(
        label=(without_reference(line.label).replace("*", " "),),
        type="date" if isinstance(wanted.value, datetime.date) else "number",
        unit=wanted.unit or ("percent" if "%" in figure.text else None),
    )
    for is_last_resort in (False, True):
        for sections in paths:
            matches = finder.matches(LineSearch(wanted.name, sections, terms, ()))
            if index not in matches or (len(matches) > 1 and not is_last_resort):
                continue
            occurrence = f"{matches.index(index) + 1} of {len(matches)}" if len(matches) > 1 else None
            for column in columns:
                update = {"column": (column,) if column else (), "occurrence": occurrence}
                search = LineSearch(wanted.name, sections, terms.model_copy(update=update), ())
                with suppress(LineError):
                    if (found := finder.figure(search)) and found.plain == wanted.value:
                        return search
    return None
