"""`contractspec trace`."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contractspec.cli.common import FINDING, Json, Settings, SpecFile, load_spec, plain, print_json
from contractspec.cli.progress import showing_progress
from contractspec.cli.register import decisions_needed, register_details, register_summary
from contractspec.errors import InputError, file_and_line

if TYPE_CHECKING:
    from contractspec.agreement.tracing.results import Finding, Trace

AgreementFiles = Annotated[
    list[str] | None,
    typer.Option(
        "--agreement",
        metavar="FILE",
        help="Your copy of a document that the spec names, or a folder of them. NAME=FILE says which. Can be repeated.",
    ),
]


def copies(given: list[str] | None, option: str = "--agreement") -> list[Path] | dict[str, Path]:
    """What `--agreement` was given, as the library takes it."""
    pairs = [text.partition("=") for text in given or ()]
    named = {name: Path(file) for name, sign, file in pairs if sign and name.isidentifier()}
    if not named or any(Path(text).exists() and "=" in text for text in given or ()):
        return [Path(text) for text in given or ()]
    if len(named) < len(pairs):
        raise InputError(f"{option}: give NAME=FILE for every document or for none, and each name once")
    return named


def command(
    spec: SpecFile,
    agreement: AgreementFiles = None,
    coverage: Annotated[
        bool, typer.Option("--coverage", help="Every passage that bears on the cash must be accounted for.")
    ] = False,
    previous: Annotated[
        list[str] | None,
        typer.Option(
            "--previous", metavar="FILE", help="An earlier draft of a document. Shows the cited clauses that changed."
        ),
    ] = None,
    annotations: Annotated[
        bool,
        typer.Option("--annotations", help="Mark the spec's lines in GitHub Actions. With --json, on standard error."),
    ] = False,
    verbose: Annotated[
        bool,
        typer.Option("--verbose", help="Also say what was and was not checked, and list the interpretations."),
    ] = False,
    settings: Settings = None,
    as_json: Json = False,
) -> None:
    """Check a spec's citations, order, figures and quotations against the deal's documents.

    Exits 1 on any finding. Finding no priority of payments, or checking nothing, is a finding too.
    """
    from contractspec.agreement.checking import trace

    stream = sys.stderr if as_json else sys.stdout
    try:
        loaded, current, earlier = load_spec(spec, settings), copies(agreement), copies(previous, "--previous")
        with showing_progress("stages of reading") as progress:
            result = trace(loaded, current, coverage=coverage, previous=earlier, progress=progress)
    except InputError as error:
        if annotations:
            from contractspec.report.ci import problem_annotations

            print(problem_annotations(error.problems), end="", file=stream)
        raise
    if annotations:
        from contractspec.report.ci import trace_annotations

        print(trace_annotations(result), end="", file=stream)
    if as_json:
        print_json(result.to_json())
    else:
        findings = _findings(result)
        for line in [*findings, *(_details(result) if verbose else ()), *_summary(result, verbose=verbose)]:
            print(plain(line))
    if result.findings:
        raise typer.Exit(FINDING)


def _at(result: Trace, line: int | None) -> str:
    return file_and_line(str(result.spec), line)


def _findings(result: Trace) -> Iterator[str]:
    yield from (_finding(result, each) for each in result.findings if each.kind != "unaccounted_for")
    if result.coverage:
        passages = [each.clause for each in result.findings if each.kind == "unaccounted_for"]
        yield from decisions_needed(result.coverage, passages)
    if not any(each.kind == "clause_changed" for each in result.findings):
        yield from (f"Already reviewed: {each}. {each.marked}".strip() for each in result.changes)


def _finding(result: Trace, finding: Finding) -> str:
    lines = [f"{_at(result, finding.line)}: {finding.message}"]
    lines += [f"See {finding.file}, {finding.place}."] if finding.place else []
    if finding.excuse:
        lines.append(f"Excused: {finding.excuse.strip()}")
    elif finding.hint:
        lines.append(finding.hint)
    return "\n  ".join(lines)


def _details(result: Trace) -> list[str]:
    return [
        *(_finding(result, finding) for finding in result.excused),
        *(
            f"{_at(result, each.line)}: {each.rule} is an interpretation: {each.note}"
            for each in result.interpretations
        ),
        *_not_checked(result),
        *(register_details(result.coverage) if result.coverage else ()),
    ]


def _summary(result: Trace, *, verbose: bool) -> Iterator[str]:
    yield from (f"{document.file}: {note}" for document in result.documents for note in document.notes)
    yield f"Priorities of payments: {'; '.join(result.priorities) or 'none recognised'}."
    if others := result.priorities_not_traced:
        listed = "; ".join(others) if verbose else f"{len(others)} (--verbose names them)"
        yield f"Other lists of payments, not traced: {listed}."
    totals = result.meaning
    yield f"Meaning: {totals['agrees']} aspects agree, {totals['differs']} differ, {totals['not_read']} were not read."
    if result.previous:
        yield f"Cited clauses that differ from {', '.join(result.previous)}: {len(result.changes)}."
    if result.coverage:
        yield from register_summary(result.coverage, result.spec, verbose=verbose)
    files = ", ".join(document.file for document in result.documents)
    excused = f" Excused: {len(result.excused)}." if result.excused else ""
    yield (
        f"Checked against {files}: steps {result.steps} of {result.steps + len(result.steps_not_checked)}, "
        f"quotations {result.quotations}, figures {result.figures}. Findings: {len(result.findings)}.{excused}"
    )


def _not_checked(result: Trace) -> list[str]:
    lines = [f"Cited by no rule: {'; '.join(result.clauses_not_cited)}."] if result.clauses_not_cited else []
    unread = (each for each in result.aspects if each.outcome == "not_read")
    lines += [
        f"{_at(result, each.line)}: not read for {each.rule}: the {each.aspect.replace('_', ' ')} in {each.clause}"
        for each in unread
    ]
    if result.terms_not_checked:
        lines.append(f"Their clauses state no figure to compare with: {'; '.join(result.terms_not_checked)}.")
    for clause, run in groupby(result.figures_not_checked, key=lambda figure: figure.clause):
        figures = list(run)
        where = f"clause {clause}" if clause else "the preamble"
        lines.append(f"Not checked in {where} ({figures[0].place}): {'; '.join(each.text for each in figures)}.")
    return lines
