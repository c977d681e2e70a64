"""`contractspec extract`."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contractspec.cli.common import FINDING, Json, console, load_spec, only_with, plain, print_json
from contractspec.cli.ledgers import PrintedLine, print_columns, print_listed, say
from contractspec.cli.progress import showing_progress
from contractspec.cli.table_options import check_output
from contractspec.errors import InputError, Problem, shorten

if TYPE_CHECKING:
    from rich.console import Console

    from contractspec.reconcile.extraction import Extraction

Filed = Annotated[
    list[Path] | None,
    typer.Option(
        "--filed", metavar="REPORT_OR_FOLDER", help="Filed reports, to read through the map that the spec names."
    ),
]

_DATES_SHOWN = 4
_FINDINGS_SHOWN = 40


def command(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="MAP REPORT_OR_FOLDER...",
            help="A map, and then reports, folders or archives. With --lines or --propose, one report and no map.",
        ),
    ],
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Write the table as .csv, .xlsx or .json. With --propose, write the map."),
    ] = None,
    lines: Annotated[bool, typer.Option("--lines", help="List one report's lines, to write a map from.")] = False,
    propose: Annotated[
        Path | None, typer.Option(metavar="SPEC", help="Propose a map, by finding this spec's figures in one report.")
    ] = None,
    inputs: Annotated[
        Path | None, typer.Option(metavar="TABLE", help="For --propose: the inputs of the report's month.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Read filed reports through a map, as a table with a row for each payment date.

    Exits 1 if a report's own sums do not hold, and 2 if a line of the map is missing or ambiguous.
    """
    only_with("--propose", propose, {"--inputs": inputs})
    check_output(out, files)
    if lines and (propose or out):
        raise InputError(Problem("this only prints, so it cannot go with --propose or --out", place="--lines"))
    if (lines or propose) and len(files) != 1:
        raise InputError(Problem("give one report, and no map", place="--lines" if lines else "--propose"))
    if lines:
        _list_lines(files[0], as_json)
    elif propose:
        _propose(propose, inputs, files[0], out, as_json)
    else:
        _extract(files[0], files[1:], out, as_json)


def _extract(report_map: Path, reports: Sequence[Path], out: Path | None, as_json: bool) -> None:
    from contractspec.reconcile.extraction import extract

    if not reports:
        raise InputError(Problem("give a map, and then the reports", hint="To list one report's lines, add --lines."))
    if out and out.suffix.lower() not in (".csv", ".xlsx", ".json"):
        raise InputError(Problem("cannot be written: the name must end in .csv, .xlsx or .json", str(out)))
    with showing_progress("reports read") as progress:
        result = extract(report_map, reports, progress=progress)
    if out:
        result.save(out)
    if as_json:
        print_json(result.to_json())
    else:
        screen = console()
        if not out:
            _print_table(screen, result)
        print_filings(screen, result)
        if out:
            say(screen, f"Wrote {out}.", "dim")
    if not result.passed:
        raise typer.Exit(FINDING)


def _print_table(screen: Console, result: Extraction) -> None:
    """A map has too many columns for a screen, so the dates run across."""
    from contractspec.reconcile.figures import figure_text

    filings = result.filings[-_DATES_SHOWN:]
    rows = [
        PrintedLine(
            (name, *(figure_text(each.figures[name].value) if name in each.figures else "" for each in filings))
        )
        for name in result.columns
    ]
    print_columns(screen, [rows[0]._replace(style="bold"), *rows[1:]], "<" + ">" * len(filings))
    if len(result.filings) > len(filings):
        say(
            screen,
            f"  These are the last {len(filings)} of {len(result.filings):,} rows. --out writes them all.",
            "dim",
        )
    say(screen)


def print_filings(screen: Console, result: Extraction) -> None:
    """What was read, and all that is amiss in the reports themselves."""
    dates = sorted(filing.date for filing in result.filings)
    say(
        screen, f"Read 1 report, for {dates[0]}." if len(dates) == 1 else _span(len(dates), dates[0], dates[-1]), "bold"
    )
    for note in (*result.irregularities, *result.rulings):
        say(screen, f"  {note}", "yellow")
    print_listed(screen, "Rulings about none of these reports", result.unused_rulings, "dim")
    print_listed(screen, "Passed over, because their names are not those of reports", result.passed_over[:20], "dim")
    for broken in result.broken_sums[:_FINDINGS_SHOWN]:
        say(screen, f"  {broken}", "red")
    if (more := len(result.broken_sums) - _FINDINGS_SHOWN) > 0:
        say(screen, f"  and {more:,} more, which --json lists")
    if result.broken_sums:
        count, checked = len(result.broken_sums), result.sums_checked
        say(screen, f"The reports do not add up in {count:,} of {checked:,} of their own sums.", "bold red")
    elif result.sums_checked:
        say(screen, f"The reports' own sums hold: {result.sums_checked:,} checked.", "green")
    else:
        say(screen, "No sums were checked, because the map states none that apply.", "yellow")


def _span(count: int, first: object, last: object) -> str:
    return f"Read {count:,} reports, from {first} to {last}."


def _list_lines(report: Path, as_json: bool) -> None:
    from contractspec.reconcile.proposal import list_lines

    found = list_lines(report)
    if as_json:
        print_json({"lines": [line.to_json() for line in found]})
        return
    rows = [PrintedLine(("Part", "Line", "Item", "Label", "Figures"), "bold")]
    for line in found:
        headed = zip(line.columns, line.figures, strict=True)
        figures = [f"{column}: {each.text}" if column else each.text for column, each in headed]
        shown = figures if len(figures) > 1 else [each.text for each in line.figures]
        label = "  " * min(len(line.sections), 6) + shorten(line.label, 90)
        rows.append(PrintedLine((line.part or "", str(line.number), line.item, label, " | ".join(shown))))
    print_columns(console(), rows, "<><<<")


def _propose(spec: Path, inputs: Path | None, report: Path, out: Path | None, as_json: bool) -> None:
    from contractspec.io.output import write_file
    from contractspec.reconcile.proposal import propose_map

    if inputs is None:
        raise InputError(Problem("this needs --inputs, with the figures of the report's month", place="--propose"))
    if out and out.exists():
        raise InputError(Problem("cannot be written: a proposal never replaces a file", str(out)))
    proposal = propose_map(load_spec(spec), inputs, report)
    if out:
        write_file(out, proposal.to_yaml())
    if as_json:
        print_json(proposal.to_json())
    else:
        print(plain(f"Wrote {out}." if out else proposal.to_yaml().rstrip()))
