"""`contractspec draft`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from contractspec.cli.common import Json, plain, print_json
from contractspec.cli.progress import showing_progress


def command(
    documents: Annotated[
        list[Path], typer.Argument(metavar="DOCUMENT...", help="HTML, PDF, Word, Markdown or text files of one deal.")
    ],
    out: Annotated[Path, typer.Option(metavar="SPEC", help="The spec to write.")],
    size: Annotated[
        str | None, typer.Option(metavar="AMOUNT", help="The size of deal, if the prospectus offers several.")
    ] = None,
    replace: Annotated[bool, typer.Option("--replace", help="Write over a spec that is already there.")] = False,
    as_json: Json = False,
) -> None:
    """Write a first spec from a deal's agreements or its prospectus.

    What cannot be read plainly becomes an open item. The spec cannot be run or proved until each one is answered.
    """
    from contractspec.agreement.drafting.running import draft
    from contractspec.io.markup import counted

    with showing_progress("stages of reading") as progress:
        drafted = draft(documents, out, size=size, replace=replace, progress=progress)
    if as_json:
        return print_json({"spec": str(out)} | drafted.to_json())
    lines = list(drafted.notes)
    if drafted.size:
        lines.append(f"Sizes offered: {', '.join(drafted.sizes)}. Drafted: {drafted.size}. --size chooses another.")
    steps, items = drafted.steps, drafted.spec.open_items
    open_steps = sum(step.open for step in steps)
    lines.append(f"Wrote {out}: {counted(len(steps), 'step')}, {open_steps} open; {counted(len(items), 'open item')}.")
    lines.append(f"Read every rule against its clause. 'contractspec check {out}' lists the open items.")
    print("\n".join(map(plain, lines)))
