"""What the spec computes against what the servicer or trustee reported, cell by cell."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from contractspec.errors import InputError
from contractspec.io.numbers import PER_UNIT
from contractspec.io.tables import Cell, TableOptions
from contractspec.ledger.exact import Frame
from contractspec.ledger.explain import Explanation
from contractspec.ledger.inputs_table import Inputs, TableLike, date_headings, open_table, options_for, read_inputs
from contractspec.ledger.model import Ledger, LedgerLine
from contractspec.ledger.saving import json_value, save_as
from contractspec.outcomes import JSON_FORMAT, Displayed, Judged
from contractspec.program.model import Program
from contractspec.program.primitives import Value
from contractspec.reconcile.divergence import settling_step
from contractspec.reconcile.extraction import Extraction
from contractspec.reconcile.figures import FigureSource
from contractspec.reconcile.ledger_lines import ClauseColumn, clause_columns, ledger_layout, observing_clauses
from contractspec.reconcile.report_lines import (
    line_columns,
    line_named,
    match_rows,
    observing,
    reported_figures,
    tolerances,
    usual_lines,
    with_lines,
)
from contractspec.reconcile.series import first_few
from contractspec.spec.model import Spec, require_spec, source_of
from contractspec.spec.tie_out import Reported, ReportLine

IdleReason = Literal["never applied", "nothing was due", "due but never paid"]


@dataclass(frozen=True)
class ComparedCell:
    """One cell of a report. Figures are in the column's own unit, so a column in percent gives 139.08."""

    period: int
    date: datetime.date | None
    line: str
    formula: str
    computed: Value | None
    """None if the formula divides by zero."""
    reported: Value
    tolerance: Fraction
    step: int | None = None
    """For a cell that does not tie, the step that settles it, from one. None if it is fixed before any step."""
    clause: str | None = None
    """That step's title, such as 'clause 4.6(b)'."""
    citations: tuple[FigureSource, ...] = ()
    """For a filed report, where the figure is printed."""
    broken_sums: tuple[str, ...] = ()
    """The names of the report's own sums that read this figure and do not hold."""
    is_clause_payment: bool = False
    """For a cell that does not tie, whether its column is what one clause pays."""

    @property
    def difference(self) -> Fraction | None:
        """Computed less reported."""
        return None if self.computed is None else Fraction(self.computed) - Fraction(self.reported)

    @property
    def ties(self) -> bool:
        allowed = 0 if isinstance(self.reported, bool) else self.tolerance
        return self.difference is not None and abs(self.difference) <= allowed


@dataclass(frozen=True)
class IdleStep:
    """A step that paid nothing on any date compared, so that the report is no evidence for it."""

    step: int
    title: str
    payees: tuple[str, ...]
    reason: IdleReason
    line: int | None = None
    """Its line in the spec's file."""


@dataclass(frozen=True)
class Reconciliation(Judged, Displayed):
    """What `reconcile` found: each reported number, compared with the number that the spec calculates."""

    ledger: Ledger
    state: Literal["roll", "reset"]
    cells: tuple[ComparedCell, ...]
    """Every cell compared, by period and then in the report's order."""
    columns_not_compared: tuple[str, ...]
    """The report's columns that no line maps."""
    lines_not_reported: tuple[str, ...]
    """The spec's lines for which the report has no column."""
    cells_not_reported: int
    """How many cells of the spec's lines, over all the periods run, are empty or absent, and so were not compared."""
    steps_not_exercised: tuple[IdleStep, ...]
    triggers_never_on: tuple[str, ...]
    notes: tuple[str, ...]
    """Empty cells, periods with no reported row, opening balances that differ from those rolled forward, and so on."""
    extraction: Extraction | None = None
    """For filed reports, what was read from them, and what is amiss in the reports themselves."""

    @property
    def compared(self) -> int:
        return len(self.cells)

    @property
    def mismatches(self) -> tuple[ComparedCell, ...]:
        return tuple(cell for cell in self.cells if not cell.ties)

    @property
    def passed(self) -> bool:
        """Whether every cell ties, no check failed, and any filed reports add up."""
        return not self.mismatches and not self.ledger.problems and (self.extraction is None or self.extraction.passed)

    @property
    def first_divergence(self) -> ComparedCell | None:
        """In the first period that differs, the cell that is settled earliest in the waterfall.

        What one clause pays comes before totals and balances, which only follow from such payments.
        """
        return min(
            self.mismatches, key=lambda cell: (cell.period, not cell.is_clause_payment, cell.step or 0), default=None
        )

    def cells_of(self, line: str) -> tuple[ComparedCell, ...]:
        """One line's cells, or none if no line of that name was compared."""
        name = line_named(line, dict.fromkeys(cell.line for cell in self.cells))
        return tuple(cell for cell in self.cells if cell.line == name)

    def explain(self, line: str, *, period: int | datetime.date | str | None = None) -> Explanation:
        """How a line of the report, or any figure, came about: by default in the first period in which it differs."""
        cells = self.cells_of(line)
        differing = [cell for cell in cells if not cell.ties] or self.mismatches
        when = differing[0].period if period is None and differing else period
        return self.ledger.explain(cells[0].formula if cells else line, period=when)

    def to_json(self) -> dict[str, Any]:
        first = self.first_divergence
        return {
            "format": JSON_FORMAT,
            "passed": self.passed,
            "state": self.state,
            "compared": self.compared,
            "mismatches": [self._cell_json(cell) for cell in self.mismatches],
            "first_divergence": first and self._cell_json(first),
            "columns_not_compared": list(self.columns_not_compared),
            "lines_not_reported": list(self.lines_not_reported),
            "cells_not_reported": self.cells_not_reported,
            "steps_not_exercised": [vars(step) | {"payees": list(step.payees)} for step in self.steps_not_exercised],
            "triggers_never_on": list(self.triggers_never_on),
            "problems": [vars(problem) for problem in self.ledger.problems],
            "notes": list(self.notes),
            "filed": None if self.extraction is None else self.extraction.findings_json(),
        }

    def tables(self) -> dict[str, list[list[Cell]]]:
        """Every cell compared, what was not, and then the ledger's sheets."""
        header = (
            "period",
            "date",
            "line",
            "formula",
            "computed",
            "reported",
            "difference",
            "tolerance",
            "ties",
            "clause",
        )
        gaps: list[list[Cell]] = [["what", "which", "why"]]
        gaps += [["column", name, "no line maps it"] for name in self.columns_not_compared]
        gaps += [["line", name, "the report has no such column"] for name in self.lines_not_reported]
        gaps += [["step", f"{step.title}: {', '.join(step.payees)}", step.reason] for step in self.steps_not_exercised]
        gaps += [["trigger", name, "never on"] for name in self.triggers_never_on]
        gaps += [["note", None, note] for note in self.notes]
        cells = [list(header), *([getattr(cell, name) for name in header] for cell in self.cells)]
        filed = {}
        if self.extraction is not None:
            sources = ["source", *("; ".join(map(str, cell.citations)) for cell in self.cells)]
            cells = [[*row, source] for row, source in zip(cells, sources, strict=True)]
            filed = {f"Filed {name.lower()}": rows for name, rows in self.extraction.tables().items()}
        return {"Reconciliation": cells, "Not covered": gaps, **filed, **self.ledger.tables()}

    def save(self, path: str | PathLike[str]) -> None:
        """Write a `.json` file, an `.xlsx` workbook of all the tables, or the first of them as a `.csv` file."""
        save_as(Path(path), self.to_json, self.tables)

    def _cell_json(self, cell: ComparedCell) -> dict[str, Any]:
        figures = {name: getattr(cell, name) for name in ("computed", "reported", "difference", "tolerance")}
        exact = {
            name: None if value is None else json_value(value, self.ledger.places) for name, value in figures.items()
        }
        filed = {"citations": [vars(each) for each in cell.citations], "broken_sums": list(cell.broken_sums)}
        return vars(cell) | exact | filed | {"date": cell.date and cell.date.isoformat()}


def reconcile(
    spec: Spec,
    inputs: TableLike,
    reported: TableLike,
    *,
    state: Literal["roll", "reset"] | None = None,
    tolerance: object = None,
    lines: Mapping[str, str] | None = None,
    opening: Mapping[str, object] | None = None,
    options: TableOptions | None = None,
    reported_options: TableOptions | None = None,
) -> Reconciliation:
    """Run a spec on its inputs, and compare each reported number with the number that the spec calculates.

    Three arguments override the spec's `reported` section. `state` says where each period's opening balances come from.
    `tolerance` is one number, or a number for each of some lines. `lines` gives a formula for each of some columns.

    `options` says how to read both tables. If the report needs other options, give them in `reported_options`. Raises
    InputError if a table cannot be read, or if there is nothing to compare.
    """
    require_spec(spec)
    terms = spec.reported or Reported()
    stated = state
    if (state := state or terms.state) not in ("roll", "reset"):
        raise InputError(f"the state must be 'roll' or 'reset', not '{state}'")
    mapped = with_lines(terms.lines or usual_lines(spec), lines or {})
    report = open_table(reported, options_for(spec, reported_options or options), [*mapped, *date_headings(spec)])
    layout = ledger_layout(spec, report.columns, mapped)
    mapped, promised = {**layout.lines, **mapped}, layout.lines or terms.lines
    if layout.lines and not stated:
        state = "roll"  # a model's own ledger has no reported balances to be reset to
    columns = line_columns(report, list(mapped), required=list(lines or ()))
    compared = {name: mapped[name] for name in columns}
    program = observing(spec, {name: line for name, line in compared.items() if name not in layout.clauses})
    clauses = {name: each for name, each in clause_columns(program).items() if name in layout.clauses}
    program, allowed = observing_clauses(program, clauses), tolerances(spec, compared, tolerance)
    is_one_table = inputs is reported
    given = read_inputs(
        program, inputs, options=options, opening=opening, reset=state == "reset", is_also_report=is_one_table
    )
    rows, timing = match_rows(spec, report, given.ticks)
    figures = reported_figures(program, report, columns, compared)
    frames = given.execute(program)
    ledger = Ledger(frames, notes=given.notes_on(frames))
    sound = len(frames) - bool(ledger.problems)
    rows = {index: row for index, row in sorted(rows.items()) if index < sound}
    cells = tuple(
        _compare(frames[index], name, line, figure, allowed[name], clauses.get(name))
        for index, row in rows.items()
        for name, line in compared.items()
        if (figure := figures[name][row]) is not None
    )
    if not cells and not ledger.problems:
        raise InputError(report.fault("there is nothing to compare: every cell of the mapped columns is empty"))
    periods = [ledger.periods[index] for index in rows]
    used = {*columns.values(), *timing}
    if is_one_table:
        used |= {*given.columns.values(), *given.opening_balances.read}
    return Reconciliation(
        ledger=ledger,
        state=state if any(given.opening_balances.resets) else "roll",
        cells=cells,
        columns_not_compared=tuple(each for each in report.columns if each not in used),
        lines_not_reported=tuple(name for name in promised if name not in columns),
        cells_not_reported=len({*promised, *compared}) * sound - len(cells),
        steps_not_exercised=tuple(_idle_steps(program, ledger, list(rows))),
        triggers_never_on=tuple(name for name in spec.triggers if not any(each.triggers[name] for each in periods)),
        notes=tuple(dict.fromkeys((*_gaps(given, rows, figures), *report.notes, *ledger.notes))),
    )


def _compare(
    frame: Frame, name: str, line: ReportLine, reported: Value, tolerance: Fraction, column: ClauseColumn | None
) -> ComparedCell:
    computed, scale = frame.observed(name), PER_UNIT[line.unit]
    if not isinstance(reported, bool):
        computed, reported = None if computed is None else Fraction(computed * scale), reported * scale
    cell = ComparedCell(frame.tick.period, frame.tick.date, name, line.value, computed, reported, tolerance * scale)
    if cell.ties:
        return cell
    step = column.step_in(frame) if column else settling_step(frame, frame.program.observed[name])
    if step is None:
        return cell
    return replace(cell, step=step + 1, clause=frame.program.entries[step].title, is_clause_payment=bool(column))


def _idle_steps(program: Program, ledger: Ledger, compared: Sequence[int]) -> Iterator[IdleStep]:
    for lines in zip(*(ledger.periods[index].lines for index in compared), strict=True):
        if not any(line.paid for line in lines):
            yield IdleStep(
                lines[0].step,
                lines[0].title,
                tuple(payment.payee for payment in lines[0].payments),
                _why_idle(lines),
                source_of(program.spec).line(program.entries[lines[0].step - 1].place),
            )


def _why_idle(lines: Sequence[LedgerLine]) -> IdleReason:
    if any(line.due and not line.sweep for line in lines):
        return "due but never paid"
    return "nothing was due" if any(line.applies for line in lines) else "never applied"


def _gaps(given: Inputs, rows: Mapping[int, int], figures: Mapping[str, Sequence[Value | None]]) -> Iterator[str]:
    def when(indices: Sequence[int]) -> str:
        named = [str(given.ticks[index].date or f"period {given.ticks[index].period}") for index in indices]
        return first_few(named)

    if jumps := [n for n in range(1, len(given.ticks)) if given.ticks[n].period > given.ticks[n - 1].period + 1]:
        yield f"Payment dates are missing before {when(jumps)}. Balances that the inputs do not give were carried over."
    if skipped := [index for index in range(len(given.ticks)) if index not in rows]:
        yield f"Nothing was compared for {when(skipped)}."
    for name, column in figures.items():
        if empty := [index for index, row in rows.items() if column[row] is None]:
            yield f"'{name}' is empty, and was not compared, for {when(empty)}."
