"""`contractspec new`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from contractspec.cli.common import Json, console, print_json
from contractspec.cli.ledgers import say

_LISTED = 16


def command(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Where to write it.")] = Path(),
    template: Annotated[
        str,
        typer.Option(metavar="NAME", help="A kind of deal, a real deal, 'paper', 'tutorial', or the whole 'library'."),
    ] = "starter",
    listing: Annotated[bool, typer.Option("--list", help="Name the templates, and write nothing.")] = False,
    as_json: Json = False,
) -> None:
    """Write a starter project: a spec, data, a study, a GitHub workflow and a pre-commit hook.

    No file is ever overwritten.
    """
    from contractspec.starter.project import new_project
    from contractspec.starter.templates import templates

    screen = console()
    if listing:
        if as_json:
            print_json({"templates": list(templates())})
        else:
            print("\n".join(templates()))
        return
    project = new_project(folder, template=template)
    if as_json:
        print_json({**vars(project), "folder": str(project.folder)})
        return
    place = "this folder" if folder == Path() else str(folder)
    say(screen, f"Wrote {len(project.written)} files in {place}.", "bold")
    for name in project.written if len(project.written) <= _LISTED else ():
        say(screen, f"  {name}")
    for name in project.kept:
        say(screen, f"Your {name} was left as it is.", "yellow")
    say(screen, f"From {place}, try:", "bold")
    for line in project.commands:
        say(screen, f"  {line}")
    say(screen, "Before the workflow can run, set the INSTALL SOURCE in .github/workflows/proofs.yml.")
