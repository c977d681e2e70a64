"""`contractspec check`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contractspec.cli.common import FINDING, Json, Settings, console, load_spec, print_json, spec_files
from contractspec.cli.ledgers import print_ledger, say
from contractspec.errors import InputError, Problem

if TYPE_CHECKING:
    from rich.console import Console

    from contractspec.analysis.checking import Checked


def command(
    specs: Annotated[list[Path], typer.Argument(metavar="SPEC_OR_FOLDER...", help="Specs, or folders of them.")],
    strict: Annotated[bool, typer.Option("--strict", help="Exit 1 for a warning too.")] = False,
    given: Settings = None,
    as_json: Json = False,
) -> None:
    """Load and lint specs, and run their worked examples.

    Exits 1 if an example does not come out as it says.
    """
    from contractspec.analysis.checking import check

    results, problems = [], list[Problem]()
    for path in spec_files(specs):
        try:
            results.append(check(load_spec(path, given)))
        except InputError as error:
            problems += error.problems
    if not as_json:
        for result in results:
            _print(console(), result)
    if problems:
        raise InputError(*problems)
    passed = all(result.passed and not (strict and result.warnings) for result in results)
    if as_json:
        print_json({"passed": passed, "specs": [result.to_json() for result in results]})
    if not passed:
        raise typer.Exit(FINDING)


def _print(screen: Console, result: Checked) -> None:
    for warning in result.warnings:
        say(screen, f"warning: {warning}", "yellow")
    for example in result.examples:
        if not example.passed:
            say(screen, f"The example '{example.name}' fails.", "bold red")
            print_ledger(screen, example.ledger, brief=True)
            for problem in example.problems:
                say(screen, str(problem), "red")
    count, passing = len(result.warnings), sum(example.passed for example in result.examples)
    warnings = f"{count or 'no'} warning{'s' * (count != 1)}"
    examples = f"{passing} of {len(result.examples)} worked examples pass" if result.examples else "no worked examples"
    say(screen, f"{result.spec}: loads; {warnings}; {examples}", "green" if result.passed else "bold red")
