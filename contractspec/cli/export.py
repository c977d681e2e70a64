"""`contractspec export`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from contractspec.cli.common import FINDING, Json, Settings, SpecFile, console, load_spec, named_values, print_json
from contractspec.cli.ledgers import print_problems, say
from contractspec.cli.table_options import (
    Dates,
    Decimal,
    Encoding,
    InputsFile,
    Opening,
    Sheet,
    check_output,
    table_options,
)


def command(
    spec: SpecFile,
    inputs: InputsFile,
    out: Annotated[Path, typer.Option(metavar="FILE.xlsx", help="The workbook to write.")],
    opening: Opening = None,
    given: Settings = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    decimal: Decimal = None,
    dates: Dates = None,
    as_json: Json = False,
) -> None:
    """Write the cash flow model as an Excel workbook of live formulas.

    Exits 1 if a check fails on these inputs. The workbook then ends with that period.
    """
    from contractspec.io.markup import counted
    from contractspec.workbook import export

    check_output(out, (spec, inputs))
    deal, options = load_spec(spec, given), table_options(sheet, encoding, decimal, dates)
    ledger = export(deal, inputs, out, opening=named_values("--opening", opening), options=options)
    periods = len(ledger.periods)
    if as_json:
        problems = [vars(problem) for problem in ledger.problems]
        written = {"workbook": str(out), "periods": periods}
        print_json(written | {"problems": problems, "notes": list(ledger.notes)})
    else:
        screen = console()
        for note in ledger.notes:
            say(screen, note, "dim")
        say(screen, f"Wrote {out}, with {counted(periods, 'period')}.")
        print_problems(screen, ledger)
    if ledger.problems:
        raise typer.Exit(FINDING)
