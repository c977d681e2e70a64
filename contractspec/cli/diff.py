"""`contractspec diff`."""

from __future__ import annotations

import os
import posixpath
import subprocess
from collections.abc import Mapping
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contractspec.cli.common import FINDING, UNDECIDED, Json, Timeout, console, named_values, print_json, settings
from contractspec.cli.ledgers import PrintedLine, print_columns, say, shown
from contractspec.cli.table_options import Dates, Decimal, Encoding, Opening, Sheet, check_output, table_options
from contractspec.cli.verdicts import print_counterexample, print_wrapped
from contractspec.errors import InputError, Problem, file_and_line

if TYPE_CHECKING:
    from rich.console import Console

    from contractspec.io.document import YamlDocument
    from contractspec.prover.diff.comparison import Comparison
    from contractspec.spec.model import Spec


def command(
    old: Annotated[
        str, typer.Argument(metavar="OLD", help="A spec, a git revision of NEW such as main, or REVISION:PATH.")
    ],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The new version.")],
    renames: Annotated[
        list[str] | None,
        typer.Option("--rename", metavar="OLD=NEW", help="An input, column or position with a new name."),
    ] = None,
    save: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write a table on which they differ here, as inputs for 'run'.")
    ] = None,
    markdown: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the comparison as Markdown, for a pull request.")
    ] = None,
    inputs: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also show what each version pays on this table of inputs.")
    ] = None,
    each_clause: Annotated[
        bool, typer.Option("--each-clause", help="Give a realistic table for each clause that causes a difference.")
    ] = False,
    hold: Annotated[
        list[str] | None,
        typer.Option(metavar="INPUT", help="Keep an input at its default. 'all' keeps every input that has one."),
    ] = None,
    opening: Opening = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    decimal: Decimal = None,
    dates: Dates = None,
    timeout: Timeout = 30,
    given: Annotated[
        list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Override a parameter of the new version.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Say what a change does to each position's cumulative payments.

    Exits 0 if the versions are proved equivalent, 1 if the cash can differ, and 3 if that is undecided.
    """
    from contractspec.io.output import write_file
    from contractspec.program.loading import load
    from contractspec.program.lowering import lower
    from contractspec.prover.diff.comparison import diff
    from contractspec.report.ci import diff_markdown

    check_output(markdown, (Path(old), new))
    if not inputs and (opening or sheet or encoding or decimal or dates):
        raise InputError("--opening, --sheet, --encoding, --decimal and --dates need --inputs")
    after = load(new).with_parameters(settings(given))
    versions = _old_version(old, new), after
    start, options = named_values("--opening", opening), table_options(sheet, encoding, decimal, dates)
    names = named_values("--rename", renames)
    comparison = diff(
        *versions,
        renames=names,
        timeout=timeout,
        inputs=inputs,
        opening=start,
        options=options,
        each_clause=each_clause,
        hold="all" if "all" in (hold or ()) else hold or (),
    )
    if save and comparison.counterexample:
        comparison.save(save)
    if markdown:
        write_file(markdown, diff_markdown(comparison, old, str(new)))
    if as_json:
        print_json(comparison.to_json())
    else:
        _print(screen := console(), comparison, new)
        if inputs:
            _print_totals(screen, comparison.totals, inputs, max(lower(each).places for each in versions))
    raise typer.Exit({True: 0, False: FINDING, None: UNDECIDED}[comparison.equivalent])


def _old_version(old: str, new: Path) -> Spec:
    from contractspec.program.loading import checked_spec, load
    from contractspec.spec.expansion import expanded

    revision, colon, path = old.partition(":")
    if os.path.exists(old) or (not colon and Path(old).suffix in (".yaml", ".yml", ".json")):  # noqa: PTH110
        return load(old)
    path, folder = (path, Path()) if colon and path else (f"./{new.name}", new.parent)

    def extended(name: str, _: object) -> YamlDocument:
        """The files that the old version extends are those of its own revision."""
        file = posixpath.normpath(posixpath.join(posixpath.dirname(path), name))
        blob = f"{revision}:./{file}" if path.startswith(("./", "../")) else f"{revision}:{file}"
        return _from_git(blob, folder, blob)

    return checked_spec(expanded(_from_git(f"{revision}:{path}", folder, old), extended))


def _from_git(name: str, folder: Path, old: str) -> YamlDocument:
    from contractspec.io.document import parse_document
    from contractspec.io.text import decode

    try:
        shown = subprocess.run(["git", "cat-file", "blob", "--end-of-options", name], cwd=folder, capture_output=True)
    except (OSError, ValueError):
        raise InputError(
            Problem("there is no such file, and git could not be run to look for a revision", old)
        ) from None
    if shown.returncode:
        said = shown.stderr.decode(errors="replace").strip().removeprefix("fatal: ")
        raise InputError(Problem("there is no such file or git revision", old, hint=f"git says: {said}"))
    return parse_document(decode(shown.stdout, name, fallback="cp1252"), name)


def _print(screen: Console, comparison: Comparison, new: Path) -> None:
    say(screen, comparison.statement, {True: "green", False: "bold red", None: "yellow"}[comparison.equivalent])
    for note in comparison.notes:
        print_wrapped(screen, note, 2)
    if comparison.equivalent:
        return
    lines = [PrintedLine(("Position", "Total paid to it is", "Seen to be"), "bold")]
    for name, each in comparison.positions.items():
        seen = " and ".join(word for word, moved in (("less", each.can_be_less), ("more", each.can_be_more)) if moved)
        lines.append(PrintedLine((name, each.change.replace("_", " "), seen), "dim" if each.change == "same" else ""))
    say(screen)
    print_columns(screen, lines, "<<<")
    witnesses = [each.counterexample for each in comparison.clauses]
    if comparison.counterexample and not witnesses:
        witnesses.append(comparison.counterexample)
    for found in witnesses:
        say(screen)
        say(screen, ": ".join(filter(None, (file_and_line(str(new), found.line), found.clause))), "bold")
        print_counterexample(screen, found, ("old", "new"))


def _print_totals(screen: Console, totals: Mapping[str, tuple[Fraction, Fraction]], inputs: Path, places: int) -> None:
    say(screen)
    say(screen, f"Paid in all on {inputs}", "bold")
    lines = [PrintedLine(("Position", "Old", "New", "Change"), "bold")]
    for name, (old, new) in totals.items():
        amounts = (shown(each, places) for each in (old, new, new - old))
        lines.append(PrintedLine((name, *amounts), "dim" if old == new else ""))
    print_columns(screen, lines, "<>>>")
