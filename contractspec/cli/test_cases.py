"""`contractspec test-cases`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contractspec.cli.common import UNDECIDED, Json, Settings, SpecFile, Timeout, console, load_spec, print_json
from contractspec.cli.ledgers import say
from contractspec.cli.verdicts import print_wrapped

if TYPE_CHECKING:
    from rich.console import Console

    from contractspec.cases.results import ModelCases


def command(
    spec: SpecFile,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write the cases in.")],
    timeout: Timeout = 60,
    given: Settings = None,
    annotations: Annotated[
        bool,
        typer.Option("--annotations", help="Mark what is not found in GitHub Actions. With --json, on standard error."),
    ] = False,
    as_json: Json = False,
) -> None:
    """Write realistic inputs that reach every branch, with exact expected amounts, to test another model with.

    Exits 3 if some situation is neither reached nor proved impossible.
    """
    from contractspec.cases.making import make_test_cases
    from contractspec.report.ci import case_annotations

    made = make_test_cases(load_spec(spec, given), timeout=timeout)
    made.save(out)
    if annotations:
        print(case_annotations(made, str(spec)), end="", file=sys.stderr if as_json else sys.stdout)
    if as_json:
        print_json(made.to_json())
    else:
        _print(console(), made, out)
    if not made.is_complete:
        raise typer.Exit(UNDECIDED)


def _print(screen: Console, made: ModelCases, out: Path) -> None:
    from contractspec.cases.wording import NOT_REACHED, STRETCHED, describe
    from contractspec.io.markup import counted

    for case in made.cases:
        say(screen, f"{case.name}, {counted(len(case.inputs), 'period')}", "bold")
        print_wrapped(screen, case.purpose if case.is_realistic else f"{case.purpose} {STRETCHED}", 2)
    for reason, words in NOT_REACHED.items():
        if situations := [each.situation for each in made.unreached if each.reason == reason]:
            say(screen)
            say(screen, words.capitalize(), "bold")
            for situation in situations:
                print_wrapped(screen, describe(situation) + (f" (line {situation.line})" if situation.line else ""), 2)
    if not made.cases:
        say(screen, "No inputs were found on which the spec completes a period. Run 'contractspec prove' to see why.")
    missed = sum(each.reason == "not_found" for each in made.unreached)
    counts = f"{made.reached} reached, {len(made.unreached) - missed} proved impossible, {missed} not found"
    say(screen)
    say(screen, f"Situations: {counts}.", "bold yellow" if missed else "bold green")
    say(screen, f"Wrote {counted(len(made.cases), 'case')} in {out}.")
