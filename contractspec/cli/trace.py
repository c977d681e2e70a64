"""`contractspec trace`."""

from __future__ import annotations

from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contractspec.cli.common import FINDING, Json, Settings, SpecFile, load_spec, plain, print_json

if TYPE_CHECKING:
    from contractspec.agreement import Finding, Trace


def command(
    spec: SpecFile,
    agreement: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A text, Markdown, Word or PDF file, in place of the spec's.")
    ] = None,
    verbose: Annotated[
        bool,
        typer.Option("--verbose", help="Also say what was and was not checked, and list the interpretations."),
    ] = False,
    settings: Settings = None,
    as_json: Json = False,
) -> None:
    """Check a spec's quotations, clauses, order and figures against the agreement's text.

    Prints nothing if they agree, and exits 1 on any finding.
    """
    from contractspec.agreement import trace

    result = trace(load_spec(spec, settings), agreement)
    if as_json:
        print_json(result.to_json())
    else:
        for line in [*(_finding(result, each) for each in result.findings), *(_details(result) if verbose else ())]:
            print(plain(line))
    if result.findings:
        raise typer.Exit(FINDING)


def _at(result: Trace, line: int | None) -> str:
    return f"{result.spec}:{line}" if line else str(result.spec)


def _finding(result: Trace, finding: Finding) -> str:
    lines = [f"{_at(result, finding.line)}: {finding.message}"]
    lines += [f"See {result.agreement}, {finding.place}."] if finding.place else []
    lines += [f"Excused: {finding.excuse.strip()}"] if finding.excuse else [finding.hint] if finding.hint else []
    return "\n  ".join(lines)


def _details(result: Trace) -> list[str]:
    return [
        *(_finding(result, finding) for finding in result.excused),
        *(
            f"{_at(result, each.line)}: {each.rule} is an interpretation: {each.note}"
            for each in result.interpretations
        ),
        *_not_checked(result),
        f"Priorities of payments: {', '.join(result.priorities) or 'none recognised'}.",
        f"Checked against {result.agreement}: steps {result.steps}, quotations {result.quotations}, "
        f"figures {result.figures}. Findings: {len(result.findings)}.",
    ]


def _not_checked(result: Trace) -> list[str]:
    lines = [f"Cited by no rule: {'; '.join(result.clauses_not_cited)}."] if result.clauses_not_cited else []
    for clause, run in groupby(result.figures_not_checked, key=lambda figure: figure.clause):
        figures = list(run)
        where = f"clause {clause}" if clause else "the preamble"
        lines.append(f"Not checked in {where} ({figures[0].place}): {'; '.join(each.text for each in figures)}.")
    return lines
