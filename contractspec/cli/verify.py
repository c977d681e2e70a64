"""`contractspec verify`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contractspec.cli.common import Jobs, Json, Timeout, console, print_json
from contractspec.cli.ledgers import say
from contractspec.cli.verdicts import print_wrapped, tally

if TYPE_CHECKING:
    from rich.console import Console

    from contractspec.prover.evidence.verification import Verified

_LISTED = 8


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="What 'prove --out' wrote.")],
    root: Annotated[
        Path | None, typer.Option(metavar="DIR", help="The folder of your own specs. No other copy is then used.")
    ] = None,
    require: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="SPEC_OR_FOLDER", help="Demand full, current evidence for these specs, and exit as 'prove' would."
        ),
    ] = None,
    timeout: Timeout = 120,
    jobs: Jobs = None,
    as_json: Json = False,
) -> None:
    """Re-check stored evidence against its specs, with a second solver.

    Exits 1 if anything is stale, edited, missing or false, and 3 if cvc5 runs out of time. With --require, a verdict
    that the spec does not expect also gives 1, or 3 if the verdict is undecided or bounded.
    """
    from contractspec.prover.evidence.verification import exit_code, verify
    from contractspec.vector.operator import cores

    checked = verify(folder, root=root, require=require or (), timeout=timeout, jobs=jobs or cores())
    if as_json:
        print_json({"passed": all(each.passed for each in checked), "specs": [each.to_json() for each in checked]})
    else:
        screen = console()
        for each in checked:
            if each.problems or each.unsolved:
                _print_failure(screen, each)
            else:
                _print_confirmed(screen, each)
    raise typer.Exit(exit_code(checked))


def _print_confirmed(screen: Console, checked: Verified) -> None:
    subject, verdicts = checked.spec, tally(checked.verdicts.values())
    if checked.settings:
        subject = f"{subject} with " + ", ".join(f"{name}={value}" for name, value in checked.settings.items())
    if checked.partial:
        verdicts += " (only some of its properties)"
    work = f"cvc5 re-solved {checked.obligations} obligations; runs replayed: {checked.replayed}"
    say(screen, f"verified  {subject}: {verdicts}; {work}", "yellow" if checked.unexpected else "green")
    for name, verdict in checked.unexpected.items():
        say(screen, f"  {name} is {verdict}, which the spec does not expect.", "bold red" if checked.required else "")
    for note in checked.notes:
        print_wrapped(screen, note, 2, "yellow")
    if checked.own_copy:
        say(screen, "  This spec came with the evidence. To check against your own spec, add --require SPEC.", "yellow")


def _print_failure(screen: Console, checked: Verified) -> None:
    say(screen, f"{'FAILED  ' if checked.problems else 'undecided'}  {checked.spec or checked.folder}", "bold red")
    lines = [f"{problem.file}: {problem.cause}" for problem in checked.problems]
    lines += [f"{Path(checked.folder, name)}: cvc5 could not decide it in time" for name in checked.unsolved]
    if len(lines) > _LISTED:
        lines[_LISTED:] = [f"... and {len(lines) - _LISTED} more"]
    for line in (*lines, *dict.fromkeys(problem.hint for problem in checked.problems if problem.hint)):
        say(screen, f"  {line}")
