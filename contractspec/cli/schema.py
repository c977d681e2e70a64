"""`contractspec schema`."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Annotated

import typer


def command(
    study: Annotated[bool, typer.Option("--study", help="The schema of a study, and not of a spec.")] = False,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write it to a file, as UTF-8.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Accepted for uniformity: the schema is JSON.")] = False,
) -> None:
    """Print the JSON Schema with which editors complete and check specs or studies."""
    from contractspec.io.output import write_file
    from contractspec.io.schema import json_schema
    from contractspec.spec.model import Spec

    if study:
        from contractspec.studies.model import Study
    text = json.dumps(json_schema(Study if study else Spec), indent=2) + "\n"
    if out:
        write_file(out, text)
    if as_json or not out:
        print(text, end="")
