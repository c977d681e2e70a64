"""`contractspec report`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from contractspec.cli.common import Json, Settings, SpecFile, load_spec, plain, print_json
from contractspec.cli.extract import Filed
from contractspec.cli.progress import showing_progress
from contractspec.cli.table_options import Dates, Decimal, Encoding, Sheet, table_options
from contractspec.cli.trace import AgreementFiles, copies


def command(
    spec: SpecFile,
    out: Annotated[Path, typer.Option("--out", metavar="DIR", help="The folder to write the pack to.")],
    inputs: Annotated[
        Path | None, typer.Option("--inputs", metavar="TABLE", help="The deal's inputs, a row a period.")
    ] = None,
    reported: Annotated[
        Path | None, typer.Option("--reported", metavar="TABLE", help="Its reported figures, to reconcile against.")
    ] = None,
    filed: Filed = None,
    agreement: AgreementFiles = None,
    study: Annotated[Path | None, typer.Option("--study", metavar="STUDY", help="A study to simulate.")] = None,
    settings: Settings = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    decimal: Decimal = None,
    dates: Dates = None,
    as_json: Json = False,
) -> None:
    """Write the review pack, which opens at DIR/index.html.

    It exits 0 once the pack is written, whatever the pack says. To fail a build on a finding, use prove and reconcile.
    """
    from contractspec.report.pack import write_pack

    options = table_options(sheet, encoding, decimal, dates)
    deal = load_spec(spec, settings)
    with showing_progress("reports read") as progress:
        pack = write_pack(
            deal,
            out,
            inputs=inputs,
            reported=reported,
            filed=filed or None,
            agreement=copies(agreement) or None,
            study=study,
            options=options,
            progress=progress,
        )
    if as_json:
        print_json({"index": str(pack.index), "summary": pack.summary, "warnings": pack.warnings})
        return
    for warning in pack.warnings:
        typer.echo(plain(warning), err=True)
    for question, answer in pack.summary.items():
        print(plain(f"{question} {answer}"))
    print(plain(f"The review pack is at {pack.index}"))
