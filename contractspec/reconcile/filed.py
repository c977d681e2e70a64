"""Reconciling straight from a deal's filed reports, through the map that its spec names."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import Literal

from contractspec.errors import InputError, Problem
from contractspec.io.tables import Table
from contractspec.io.tables.cells import Rate, Raw, Row
from contractspec.ledger.input_columns import input_headings
from contractspec.reconcile.extraction import Extraction, Progress, Reports, extraction_of, read_reports
from contractspec.reconcile.figures import FiledFigure
from contractspec.reconcile.filing import Filing
from contractspec.reconcile.plan import load_plan
from contractspec.reconcile.reconciliation import ComparedCell, Reconciliation, reconcile
from contractspec.reconcile.series import Irregularity, Rulings
from contractspec.spec.model import Spec, require_spec, source_of


def reconcile_filed(
    spec: Spec,
    reports: Reports,
    *,
    state: Literal["roll", "reset"] | None = None,
    tolerance: object = None,
    lines: Mapping[str, str] | None = None,
    opening: Mapping[str, object] | None = None,
    progress: Progress | None = None,
) -> Reconciliation:
    """As `reconcile`, with both the inputs and the reported figures read from filed reports.

    `reports` are files, folders or archives. They are read through the map that the spec names in `reported.map`,
    with the spec's corrections. `progress` is told how many are read, and of how many.
    """
    require_spec(spec)
    extraction = read_filed(spec, reports, progress)
    table = FiledTable(extraction)
    try:
        found = reconcile(spec, table, table, state=state, tolerance=tolerance, lines=lines, opening=opening)
    except InputError as error:
        gaps = [str(each) for each in extraction.irregularities if each.kind == "missing"]
        raise InputError(*error.problems, *gaps) from None
    filings = {filing.date: filing for filing in extraction.filings}
    broken = defaultdict(list)
    for each in extraction.broken_sums:
        broken[each.date].append(each)
    columns = {cell.line: table.find(cell.line) or cell.line for cell in found.cells}

    def cited(cell: ComparedCell) -> ComparedCell:
        assert cell.date is not None
        figure = filings[cell.date].figures[columns[cell.line]]
        sums = broken[cell.date]
        names = tuple(each.name for each in sums if not set(each.citations).isdisjoint(figure.citations))
        return replace(cell, citations=figure.citations, broken_sums=names)

    cells = tuple(map(cited, found.cells))
    notes = (*_echoes(spec, table, extraction, cells), *found.notes)
    return replace(found, cells=cells, notes=notes, extraction=extraction)


def _echoes(spec: Spec, table: Table, extraction: Extraction, cells: Sequence[ComparedCell]) -> Iterator[str]:
    """A line that the spec was given as an input, and then reproduces, is weak evidence."""
    columns = list(filter(None, map(table.find, input_headings(spec).values())))
    figures = [filing.figures[name] for filing in extraction.filings for name in columns if name in filing.figures]
    given = {figure.citations for figure in figures if figure.citations}
    if echoed := list(dict.fromkeys(cell.line for cell in cells if cell.citations in given)):
        names = ", ".join(echoed)
        yield f"These lines are also read as inputs, so a tie shows only that the cash reached them: {names}."


def map_path(spec: Spec) -> Path | None:
    """The map's file. A spec names it from the spec's own folder."""
    if spec.reported is None or spec.reported.map is None:
        return None
    return (spec.path.parent if spec.path else Path()) / spec.reported.map


def read_filed(spec: Spec, reports: Reports, progress: Progress | None = None) -> Extraction:
    """One filing for each date, with the spec's corrections made. Raises InputError if a date is still in doubt."""
    source, path = source_of(spec), map_path(spec)
    if spec.reported is None or path is None:
        hint = "Name one, as in 'reported: {map: map.yaml}'. To begin a map, use: contractspec extract --lines REPORT"
        raise InputError(source.problem(("reported",), "the spec names no map, so filed reports cannot be read", hint))
    if not path.is_file():
        hint = "The path is taken from the folder that holds the spec."
        raise InputError(source.problem(("reported", "map"), f"there is no file {path}", hint))
    plan = load_plan(path)
    filings, passed_over = read_reports(plan, reports, progress)
    if len(deals := sorted({filing.deal for filing in filings if filing.deal})) > 1:
        cause = f"the reports are of {len(deals)} deals, among them '{deals[0]}' and '{deals[1]}'"
        raise InputError(Problem(cause, hint="Give the reports of this deal alone."))
    rulings = Rulings(spec.reported, source, plan)
    standing = extraction_of(plan, rulings.apply([replace(filing, deal=None) for filing in filings]), passed_over)
    if repeated := [each for each in standing.irregularities if each.kind == "repeated"]:
        raise InputError(*(source.problem(("reported",), str(each).rstrip("."), _advice(each)) for each in repeated))
    one_a_date = extraction_of(plan, list({filing.date: filing for filing in standing.filings}.values()), passed_over)
    return replace(
        one_a_date,
        irregularities=standing.irregularities,
        rulings=tuple(rulings.made),
        unused_rulings=tuple(rulings.unused),
    )


def _advice(repeated: Irregularity) -> str:
    last = repeated.files[-1]
    return (
        f"If one replaces the other, add to 'reported.filings': {{stands: {last}, reason: ...}}\n"
        f"  If one prints the wrong date, add to 'reported.corrections': "
        f"{{report: {last}, set: {{payment_date: ...}}, reason: ...}}"
    )


class FiledTable(Table):
    """Extracted figures as a table. A fault in a cell is placed at the line of the report that it came from."""

    def __init__(self, extraction: Extraction) -> None:
        self._extraction = extraction
        rows = [
            Row(number, list(_cells(filing, extraction.columns))) for number, filing in enumerate(extraction.filings, 1)
        ]
        super().__init__(Row(0, extraction.columns), rows)

    def filing(self, row: int) -> Filing:
        return self._extraction.filings[self.line(row) - 1]

    def problem(self, row: int, column: str | None, cause: str, hint: str | None = None) -> Problem:
        filing, place = self.filing(row), column and f"column '{column}'"
        figure = filing.figures.get(column or "")
        if column and figure is None:
            hint = "If an input may be missing or N/A, say what it then is with the input's 'blank'."
            return Problem("the report gives no figure", filing.file, None, place, hint)
        line = figure.citations[0].line if figure and figure.citations else None
        return Problem(cause, filing.file, line, place, hint)

    def fault(self, cause: str, hint: str | None = None) -> Problem:
        return Problem(cause, self._extraction.map, place="in the table that this map gives", hint=hint)


def _cells(filing: Filing, columns: Sequence[str]) -> Iterator[Raw]:
    for column in columns:
        yield _cell(filing.figures[column]) if column in filing.figures else None


def _cell(figure: FiledFigure) -> Raw:
    """A rate carries its unit with it, so that it is read rightly whatever unit the spec expects."""
    value = figure.plain
    return Rate(value) if figure.unit and isinstance(value, Fraction) else value
