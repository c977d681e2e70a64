"""`contractspec run`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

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
from contractspec.cli.ledgers import print_ledger, print_listed, print_period, print_problems, say, shown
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

if TYPE_CHECKING:
    from rich.console import Console

    from contractspec.ledger.model import Ledger


def command(
    spec: SpecFile,
    inputs: InputsFile,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the ledger as .csv, .xlsx or .json.")] = None,
    explain: Annotated[
        str | None,
        typer.Option(metavar="FIGURE", help="Work out a clause, a position, an account or a formula from the inputs."),
    ] = None,
    period: Annotated[
        str | None,
        typer.Option(
            metavar="NUMBER|DATE",
            help="The period to print or explain. By default all are printed, and the last is explained.",
        ),
    ] = None,
    full: Annotated[
        bool, typer.Option("--full", help="With --explain, work out limits that were not binding too.")
    ] = False,
    brief: Annotated[bool, typer.Option("--brief", help="Leave out steps where nothing was due or paid.")] = False,
    opening: Opening = None,
    given: Settings = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    decimal: Decimal = None,
    dates: Dates = None,
    as_json: Json = False,
) -> None:
    """Print the exact ledger: what each clause was due and paid, and the cash left.

    Exits 1 if a check fails, such as a negative amount, stranded cash or a division by zero.
    """
    from contractspec.ledger.running import run

    only_with("--explain", explain, {"--full": full})
    check_output(out, (spec, inputs))
    deal, options = load_spec(spec, given), table_options(sheet, encoding, decimal, dates)
    ledger = run(deal, inputs, opening=named_values("--opening", opening), options=options)
    chosen = ledger.period(period)
    explanation = None if explain is None else ledger.explain(explain, period=period, full=full)
    if out:
        ledger.save(out)
    if as_json:
        document = ledger.to_json()
        if period:
            document["periods"] = [each for each in document["periods"] if each["period"] == chosen.number]
        print_json(document | ({"explanation": explanation.to_json()} if explanation else {}))
    else:
        screen = console()
        title = f"{deal.name} ({deal.currency})" if deal.currency else deal.name
        say(screen, title + "\n", "bold")
        if explanation:
            say(screen, chosen.title, "bold")
            say(screen, str(explanation))
        elif period:
            print_period(screen, chosen, ledger, brief=brief)
        else:
            print_ledger(screen, ledger, brief=brief)
            _print_totals(screen, ledger)
        for note in [*(() if explanation else ledger.notes), *([f"Wrote {out}."] if out else ())]:
            say(screen, note, "dim")
        print_problems(screen, ledger)
    if ledger.problems:
        raise typer.Exit(FINDING)


def _print_totals(screen: Console, ledger: Ledger) -> None:
    say(screen)
    if len(ledger.periods) > 1 and not ledger.problems:
        say(screen, f"All {len(ledger.periods)} periods", "bold")
        print_listed(screen, "Paid", [f"{name} {shown(paid, ledger.places)}" for name, paid in ledger.totals.items()])
        say(screen)
