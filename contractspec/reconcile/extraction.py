"""Filed reports as a table, with a row for each payment date."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from contractspec.errors import InputError, Problem
from contractspec.io.tables import Cell
from contractspec.ledger.saving import save_as
from contractspec.outcomes import JSON_FORMAT, Judged
from contractspec.reconcile.figures import FigureSource, value_json
from contractspec.reconcile.filing import BrokenSum, Filing, check_sums, read_filings
from contractspec.reconcile.plan import MapPlan, load_plan
from contractspec.reconcile.reading.files import count_reports, list_files, reports_in
from contractspec.reconcile.series import Irregularity, Ruling, in_order, irregularities

Reports = str | PathLike[str] | Iterable[str | PathLike[str]]
"""A report, a folder or an archive of reports, or several of these."""
Progress = Callable[[int, int], object]

_MOST_FAULTS = 20


@dataclass(frozen=True)
class Extraction(Judged):
    """What `extract` read from the filed reports."""

    map: str
    """The map's file."""
    columns: tuple[str, ...]
    """The map's columns for which any report has a figure."""
    filings: tuple[Filing, ...]
    """The rows, by deal and then by date."""
    sums_checked: int
    broken_sums: tuple[BrokenSum, ...]
    irregularities: tuple[Irregularity, ...]
    """Missing months, repeated dates and amended filings."""
    passed_over: tuple[str, ...]
    """Files that were not read, because their names show that they are not reports."""
    rulings: tuple[Ruling, ...] = ()
    """In a reconciliation, the spec's corrections and its choices among filings."""
    unused_rulings: tuple[str, ...] = ()
    """The places in the spec of those that are about none of these reports."""

    @property
    def passed(self) -> bool:
        """Whether every report's own sums hold."""
        return not self.broken_sums

    def to_json(self) -> dict[str, Any]:
        return {"format": JSON_FORMAT, "passed": self.passed, "rows": list(map(_row_json, self.filings))} | (
            self.findings_json()
        )

    def findings_json(self) -> dict[str, Any]:
        """All but the rows."""
        return {
            "map": self.map,
            "sums_checked": self.sums_checked,
            "broken_sums": [_record_json(each) for each in self.broken_sums],
            "irregularities": [_record_json(each) for each in self.irregularities],
            "rulings": [_record_json(each) for each in self.rulings],
            "unused_rulings": list(self.unused_rulings),
            "passed_over": list(self.passed_over),
        }

    def tables(self) -> dict[str, list[list[Cell]]]:
        """The figures, where each is printed, and what was found amiss."""
        figures: list[list[Cell]] = [[*self.columns, "file"]]
        sources: list[list[Cell]] = [["payment_date", "column", "file", "place", "label", "printed"]]
        for filing in self.filings:
            values = {name: figure.value for name, figure in filing.figures.items()}
            figures.append([*map(values.get, self.columns), filing.file])
            sources += [
                [filing.date, name, each.file, each.place, each.label, each.printed]
                for name, figure in filing.figures.items()
                for each in figure.citations
            ]
        found: list[BrokenSum | Irregularity | Ruling] = [*self.broken_sums, *self.irregularities, *self.rulings]
        findings: list[list[Cell]] = [["payment_date", "finding"]]
        for finding in found:
            findings.append([finding.date, str(finding)])
        return {"Figures": figures, "Sources": sources, "Findings": findings}

    def save(self, path: str | PathLike[str]) -> None:
        """Write a `.json` file, an `.xlsx` workbook of all the tables, or the figures alone as a `.csv` file."""
        save_as(Path(path), self.to_json, self.tables)


def _row_json(filing: Filing) -> dict[str, Any]:
    return {
        "file": filing.file,
        "deal": filing.deal,
        "figures": {name: value_json(figure.value) for name, figure in filing.figures.items()},
        "sources": {
            name: "; ".join(each.place for each in figure.citations) for name, figure in filing.figures.items()
        },
    }


def _record_json(record: BrokenSum | Irregularity | Ruling) -> dict[str, Any]:
    def plain(value: Any) -> Any:
        if isinstance(value, tuple):
            return list(map(plain, value))
        if isinstance(value, FigureSource):
            return vars(value)
        return value if value is None or isinstance(value, str) else value_json(value)

    return {name: plain(value) for name, value in vars(record).items()} | {"message": str(record)}


def extract(report_map: str | PathLike[str], reports: Reports, *, progress: Progress | None = None) -> Extraction:
    """Read filed reports through the map in the file `report_map`, and check each report's own sums.

    `reports` are files, folders or archives, in any order. `progress` is told how many are read, and of how many.
    Raises InputError for a report that cannot be read, or in which a line of the map is missing or ambiguous.
    """
    plan = load_plan(Path(report_map))
    filings, passed_over = read_reports(plan, reports, progress)
    return extraction_of(plan, filings, passed_over)


def report_paths(reports: Reports) -> list[Path]:
    given = [reports] if isinstance(reports, str | PathLike) else list(reports)
    if not given:
        raise InputError("no reports are given")
    return list(map(Path, given))


def read_reports(plan: MapPlan, reports: Reports, progress: Progress | None) -> tuple[list[Filing], list[str]]:
    paths, passed_over = list_files(report_paths(reports))
    filings: list[Filing] = []
    problems: list[Problem] = []
    total = sum(map(count_reports, paths)) if progress else 0
    reports_found = (report for path in paths for report in reports_in(path, passed_over))
    for done, report in enumerate(reports_found, 1):
        try:
            filings += read_filings(report, plan)
        except InputError as error:
            problems += error.problems
        if len(problems) >= _MOST_FAULTS:
            raise InputError(*problems, "there are too many faults, so any further reports were not read")
        if progress:
            progress(done, total)
    if problems:
        raise InputError(*problems)
    return filings, passed_over


def extraction_of(plan: MapPlan, filings: Sequence[Filing], passed_over: Sequence[str]) -> Extraction:
    ordered = in_order(filings)
    sums = [outcome for filing in ordered for outcome in check_sums(filing, plan)]
    return Extraction(
        map=plan.source.file or "",
        columns=tuple(name for name in plan.columns if any(name in filing.figures for filing in ordered)),
        filings=tuple(ordered),
        sums_checked=len(sums),
        broken_sums=tuple(filter(None, sums)),
        irregularities=tuple(irregularities(ordered, plan)),
        passed_over=tuple(passed_over),
    )
