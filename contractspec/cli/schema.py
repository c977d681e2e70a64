"""`contractspec schema`."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Annotated

import typer

from contractspec.errors import InputError


def command(
    study: Annotated[bool, typer.Option("--study", help="The schema of a study, and not of a spec.")] = False,
    report_map: Annotated[bool, typer.Option("--map", help="The schema of a map of reports.")] = False,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write it to a file, as UTF-8.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Accepted for uniformity: the schema is JSON.")] = False,
) -> None:
    """Print the JSON Schema with which editors complete and check specs, studies or maps."""
    from contractspec.io.output import write_file
    from contractspec.io.schema import json_schema
    from contractspec.reconcile.report_map import ReportMap
    from contractspec.spec.expansion.schema import spec_schema

    if study and report_map:
        raise InputError("choose --study or --map, not both")
    if study:
        from contractspec.studies.model import Study

        schema = json_schema(Study)
    else:
        schema = json_schema(ReportMap) if report_map else spec_schema()
    text = json.dumps(schema, indent=2) + "\n"
    if out:
        write_file(out, text)
    if as_json or not out:
        print(text, end="")
