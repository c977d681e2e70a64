"""`contractspec reconcile`."""

from __future__ import annotations

from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from contractspec.cli.common import (
    FINDING,
    Json,
    Settings,
    SpecFile,
    console,
    load_spec,
    named_values,
    only_with,
    print_json,
)
from contractspec.cli.extract import Filed, print_filings
from contractspec.cli.ledgers import PrintedLine, print_columns, print_listed, print_problems, say, shown
from contractspec.cli.progress import showing_progress
from contractspec.cli.table_options import (
    DateOrder,
    Dates,
    Decimal,
    Encoding,
    Mark,
    Opening,
    Sheet,
    check_output,
    table_options,
)
from contractspec.errors import InheritedLine, InputError, Problem

if TYPE_CHECKING:
    from rich.console import Console

    from contractspec.reconcile.reconciliation import ComparedCell, IdleStep, Reconciliation

_SHOWN = 40
_COLUMNS_SHOWN = 12
"""A map serves all of an issuer's deals, so most of its columns may be of no use to one spec."""


class StateOption(StrEnum):
    ROLL = "roll"
    RESET = "reset"


def command(
    spec: SpecFile,
    inputs: Annotated[
        Path | None, typer.Argument(metavar="INPUTS", help="A CSV or Excel table with a row a period.")
    ] = None,
    reported: Annotated[
        Path | None, typer.Argument(metavar="REPORTED", help="The reported figures, with a row a period.")
    ] = None,
    filed: Filed = None,
    state: Annotated[
        StateOption | None, typer.Option(help="Roll balances forward, or reset them to the reported ones on each date.")
    ] = None,
    tolerance: Annotated[
        list[str] | None, typer.Option(metavar="[LINE=]AMOUNT", help="The difference allowed, in one line or in all.")
    ] = None,
    line: Annotated[
        list[str] | None, typer.Option(metavar="COLUMN=FORMULA", help="Compare a column with a formula.")
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="List every cell, and not only those that differ.")] = False,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the result as .csv, .xlsx or .json.")] = None,
    explain: Annotated[
        str | None, typer.Option(metavar="LINE", help="Work out a line of the report, or any figure, from the inputs.")
    ] = None,
    period: Annotated[
        str | None,
        typer.Option(metavar="NUMBER|DATE", help="The period to explain: by default the first that differs."),
    ] = None,
    opening: Opening = None,
    given: Settings = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    decimal: Decimal = None,
    dates: Dates = None,
    reported_sheet: Annotated[str | None, typer.Option(metavar="NAME", help="--sheet for REPORTED alone.")] = None,
    reported_encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="--encoding for REPORTED alone.")
    ] = None,
    reported_decimal: Annotated[Mark | None, typer.Option(help="--decimal for REPORTED alone.")] = None,
    reported_dates: Annotated[DateOrder | None, typer.Option(help="--dates for REPORTED alone.")] = None,
    as_json: Json = False,
) -> None:
    """Compare what the spec computes with what was reported, line by line.

    Give the two tables INPUTS and REPORTED, or else --filed. Exits 1 if a cell differs, a check fails or a filed
    report does not add up, and 2 if there is nothing to compare.
    """
    from contractspec.reconcile.filed import reconcile_filed
    from contractspec.reconcile.reconciliation import reconcile

    only_with("--explain", explain, {"--period": period})
    check_output(out, filter(None, (spec, inputs, reported)))
    for_inputs = table_options(sheet, encoding, decimal, dates)
    for_reported = table_options(
        reported_sheet or sheet, reported_encoding or encoding, reported_decimal or decimal, reported_dates or dates
    )
    if filed and (inputs or for_reported != table_options(None, None, None, None)):
        hint = "The map says how the reports are read. For several reports, repeat --filed or give their folder."
        raise InputError(
            Problem("this takes the place of the two tables and their options", place="--filed", hint=hint)
        )
    deal = load_spec(spec, given)
    overrides: dict[str, Any] = {
        "state": state and state.value,
        "tolerance": {name.strip(): value for name, _, value in (text.rpartition("=") for text in tolerance or ())},
        "lines": named_values("--line", line),
        "opening": named_values("--opening", opening),
    }
    if filed:
        with showing_progress("reports read") as progress:
            result = reconcile_filed(deal, filed, progress=progress, **overrides)
    elif inputs and reported:
        result = reconcile(deal, inputs, reported, options=for_inputs, reported_options=for_reported, **overrides)
    else:
        raise InputError("give the tables INPUTS and REPORTED, or else --filed with the reports")
    explanation = None if explain is None else result.explain(explain, period=period)
    if out:
        result.save(out)
    if as_json:
        print_json(result.to_json() | ({"explanation": explanation.to_json()} if explanation else {}))
    else:
        screen = console()
        say(screen, deal.name + "\n", "bold")
        if result.extraction is not None:
            print_filings(screen, result.extraction)
            say(screen)
        if explanation:
            cells = [cell for cell in result.cells_of(explain or "") if cell.period == explanation.period]
            _print_cells(screen, result, cells)
            say(screen, result.ledger.period(explanation.period).title, "bold")
            say(screen, f"{explanation}\n")
        else:
            _print_cells(screen, result, result.cells if every else result.mismatches[:_SHOWN])
            if (more := len(result.mismatches) - _SHOWN) > 0 and not every:
                say(screen, f"  and {more:,} more, which --all lists\n")
            _print_gaps(screen, result)
        for note in [*(() if explanation else result.notes), *([f"Wrote {out}."] if out else ())]:
            say(screen, note, "dim")
        _print_verdict(screen, result, explained=bool(explanation))
    if not result.passed:
        raise typer.Exit(FINDING)


def _when(cell: ComparedCell) -> str:
    return str(cell.date or cell.period)


def _source(cell: ComparedCell) -> str:
    if not cell.citations:
        return ""
    first, others = cell.citations[0], len(cell.citations) - 1
    source = f"{Path(first.file).name}, {first.place}" + (f" and {others} more" if others else "")
    return f"{source}, which is in a sum that does not hold" if cell.broken_sums else source


def _print_cells(screen: Console, result: Reconciliation, cells: Sequence[ComparedCell]) -> None:
    places = result.ledger.places
    lines = [PrintedLine(("Period", "Line", "Computed", "Reported", "Difference", "Settled by", "Reported in"), "bold")]
    for cell in cells:
        difference = None if isinstance(cell.reported, bool) else cell.difference
        figures = shown(cell.computed, places) or "divides by zero", shown(cell.reported, places)
        row = (_when(cell), cell.line, *figures, shown(difference, places), cell.clause or "", _source(cell))
        lines.append(PrintedLine(row, "" if cell.ties else "red"))
    if cells:
        print_columns(screen, lines, "<<>>><<")
        say(screen)


def _print_gaps(screen: Console, result: Reconciliation) -> None:
    say(screen, "What this does not cover", "bold")
    columns = list(result.columns_not_compared) or ["none"]
    if result.extraction is not None and (more := len(columns) - _COLUMNS_SHOWN) > 0:
        columns[_COLUMNS_SHOWN:] = [f"and {more:,} more, which --json lists"]
    print_listed(screen, "Columns not compared", columns)
    print_listed(screen, "Lines that the report lacks", result.lines_not_reported)
    for reason in dict.fromkeys(step.reason for step in result.steps_not_exercised):
        idle = [step for step in result.steps_not_exercised if step.reason == reason]
        cited = [_cited(result, step) for step in idle]
        print_listed(screen, f"Steps never exercised ({reason})", list(dict.fromkeys(cited)))
    print_listed(screen, "Triggers never on", result.triggers_never_on)
    say(screen)


def _cited(result: Reconciliation, step: IdleStep) -> str:
    """A step's line is given where another that would be cited alike fared differently."""
    alike = {
        line.step
        for line in result.ledger.periods[0].lines
        if line.title == step.title and tuple(each.payee for each in line.payments[:1]) == step.payees[:1]
    }
    others = alike - {each.step for each in result.steps_not_exercised if each.reason == step.reason}
    where = f" on line {step.line}" if others and step.line else ""
    if where and isinstance(step.line, InheritedLine):
        where += f" of {step.line.file}"
    payees = f"{step.payees[0]}, ..." if len(step.payees) > 1 else "".join(step.payees)
    return f"{step.title} ({payees}){where}"


def _print_verdict(screen: Console, result: Reconciliation, *, explained: bool) -> None:
    def counted(count: int, noun: str) -> str:
        return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"

    periods = counted(len({cell.period for cell in result.cells}), "period")
    state = "rolled forward" if result.state == "roll" else "reset on each date"
    scope = f"Compared {counted(result.compared, 'cell')} in {periods}, with balances {state}"
    if first := result.first_divergence:
        differ = len(result.mismatches)
        say(screen, f"{scope}: {differ:,} {'differs' if differ == 1 else 'differ'}.", "bold red")
        where = f"at {first.clause}" if first.clause else "before the first step"
        say(
            screen,
            f"The first divergence is {where}: '{first.line}' {'on' if first.date else 'in period'} {_when(first)}.",
        )
        if unsound := sum(bool(cell.broken_sums) for cell in result.mismatches):
            cells = counted(unsound, "cell")
            say(screen, f"For {cells} among them, the report's own sum does not hold, so the fault may be the filer's.")
        if not explained:
            say(screen, f'To see its working, add --explain "{first.line}".')
    elif result.compared:
        inexact = sum(bool(cell.difference) for cell in result.cells)
        within = f", {inexact:,} of them within a tolerance" if inexact else " exactly"
        say(screen, f"{scope}: all tie{within}.", "bold green" if result.passed else "bold")
    if result.cells_not_reported:
        say(screen, f"Not compared, because empty or absent: {counted(result.cells_not_reported, 'cell')}.", "yellow")
    print_problems(screen, result.ledger)
