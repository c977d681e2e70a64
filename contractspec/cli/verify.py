"""`contractspec verify`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from contractspec.cli.common import FINDING, UNDECIDED, Jobs, Json, Timeout, console, print_json
from contractspec.cli.ledgers import say
from contractspec.cli.verdicts import tally

_LISTED = 8


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="What 'prove --out' wrote.")],
    root: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where the specs' paths start, if the evidence was moved.")
    ] = None,
    timeout: Timeout = 120,
    jobs: Jobs = None,
    as_json: Json = False,
) -> None:
    """Re-check stored evidence against its specs, with a second solver.

    Exits 1 if anything is stale, edited, missing or false, and 3 if cvc5 runs out of time.
    """
    from contractspec.prover.evidence.verification import verify
    from contractspec.vector.operator import cores

    checked, screen = verify(folder, root=root, timeout=timeout, jobs=jobs or cores()), console()
    if as_json:
        print_json({"passed": all(each.passed for each in checked), "specs": [each.to_json() for each in checked]})
    for each in () if as_json else checked:
        if each.passed:
            work = f"cvc5 re-solved {each.obligations} obligations; runs replayed: {each.replayed}"
            some = " (only some of its properties)" * each.partial
            changed = ", ".join(f"{name}={value}" for name, value in each.settings.items())
            subject = f"{each.spec} with {changed}" if changed else each.spec
            say(screen, f"verified  {subject}: {tally(each.verdicts.values())}{some}; {work}", "green")
            continue
        say(screen, f"{'FAILED  ' if each.problems else 'undecided'}  {each.spec or each.folder}", "bold red")
        lines = [f"{problem.file}: {problem.cause}" for problem in each.problems]
        lines += [f"{Path(each.folder, name)}: cvc5 could not decide it in time" for name in each.unsolved]
        more = [f"... and {len(lines) - _LISTED} more"] * (len(lines) > _LISTED)
        for line in (*lines[:_LISTED], *more, *dict.fromkeys(p.hint for p in each.problems if p.hint)):
            say(screen, f"  {line}")
    if not all(each.passed for each in checked):
        raise typer.Exit(FINDING if any(each.problems for each in checked) else UNDECIDED)
