"""`contractspec outline`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contractspec.cli.common import FINDING, Json, plain, print_json
from contractspec.cli.progress import showing_progress
from contractspec.errors import InputError, shorten

if TYPE_CHECKING:
    from contractspec.agreement.outlining import Outline, Passage

_WIDTH = 90


def command(
    documents: Annotated[
        list[Path], typer.Argument(metavar="DOCUMENT...", help="HTML, PDF, Word, Markdown or text files.")
    ],
    clauses: Annotated[bool, typer.Option("--clauses", help="List every clause that can be cited.")] = False,
    definitions: Annotated[bool, typer.Option("--definitions", help="List the defined terms.")] = False,
    references: Annotated[bool, typer.Option("--references", help="List the cross-references.")] = False,
    cite: Annotated[str | None, typer.Option(metavar="CITATION", help="Print the words of one clause.")] = None,
    find: Annotated[str | None, typer.Option(metavar="WORDS", help="Print each clause that has these words.")] = None,
    as_json: Json = False,
) -> None:
    """Show an agreement's priorities of payments, clauses, defined terms and cross-references.

    Each clause is shown under the name by which a spec cites it. Exits 1 if no priority of payments is found.
    """
    from contractspec.agreement.outlining import outline, outlines_json

    with showing_progress("stages of reading") as progress:
        outlines = [outline(document, progress=progress) for document in documents]
    if cite is not None:
        return _print_passages(_cited(outlines, cite), as_json=as_json)
    if find is not None:
        return _print_passages([(each.file, found) for each in outlines for found in each.find(find)], as_json=as_json)
    if as_json:
        print_json(outlines_json(outlines))
    else:
        for each in outlines:
            lines = [*_head(each), *(() if clauses or definitions or references else _priorities(each))]
            lines += _lists(each, clauses=clauses, definitions=definitions, references=references)
            print("\n".join(map(plain, lines)))
    if not any(each.passed for each in outlines):
        raise typer.Exit(FINDING)


def _cited(outlines: Sequence[Outline], citation: str) -> list[tuple[str, Passage]]:
    found: list[tuple[str, Passage]] = []
    errors: list[InputError] = []
    for each in outlines:
        try:
            found += [(each.file, passage) for passage in each.cite(citation)]
        except InputError as error:
            errors.append(error)
    if not found:
        raise InputError(*(problem for error in errors for problem in error.problems))
    return found


def _print_passages(found: Sequence[tuple[str, Passage]], *, as_json: bool) -> None:
    if not found and not as_json:
        print("No clause has those words.")
    if as_json:
        return print_json({"passages": [asdict(passage) | {"file": file} for file, passage in found]})
    for file, passage in found:
        print(plain(f"{passage.clause} ({file}, {passage.place})"), plain(f"  {passage.text}"), sep="\n")


def _head(outline: Outline) -> Iterator[str]:
    yield outline.file
    yield f"  SHA-256 {outline.sha256}"
    yield (
        f"  Priorities of payments: {len(outline.priorities)}. Clauses: {len(outline.clauses):,}. "
        f"Defined terms: {len(outline.definitions):,}. Cross-references: {len(outline.references):,}."
    )
    yield from (f"  {note}" for note in outline.notes)
    if not outline.priorities:
        yield "  No priority of payments was found. If there is one, look for its name with --clauses."


def _priorities(outline: Outline) -> Iterator[str]:
    for priority in outline.priorities:
        yield f"\n{priority.clause or 'A list with no heading'}: {len(priority.items)} items, at {priority.place}"
        yield from _passages(priority.items, priority.clause, "  ")
        if priority.riders:
            yield "  Qualified by:"
            yield from _passages(priority.riders, priority.clause, "  ")
    yield "\nAdd --clauses, --definitions or --references to list those, or --cite CITATION to read one clause."


def _passages(passages: Sequence[Passage], outer: str, indent: str) -> Iterator[str]:
    """Under a long heading, an item is shown by the end of its name."""
    for passage in passages:
        name = passage.clause.removeprefix(outer).lstrip(", ") if len(outer) > 16 else passage.clause
        yield f"{indent}{name}  {shorten(passage.text, _WIDTH)}"
        yield from _passages(passage.items, outer, indent + "  ")


def _lists(outline: Outline, *, clauses: bool, definitions: bool, references: bool) -> Iterator[str]:
    if clauses:
        yield "\nClauses"
        for entry in outline.clauses:
            opening = "" if entry.kind == "heading" else f"  {entry.opening}"
            yield f"{'  ' * entry.depth}{entry.clause}{opening}"
    if definitions:
        yield "\nDefined terms"
        for term in sorted(outline.definitions, key=lambda each: each.term.casefold()):
            yield f"  {term.term}: {'in passing, in ' if term.in_passing else ''}{term.clause or 'the preamble'}"
    if references:
        yield "\nCross-references"
        for reference in outline.references:
            elsewhere = "another document" if reference.document else "not found"
            targets = "; ".join(reference.targets) or elsewhere
            yield f"  {reference.clause or 'The preamble'}: {reference.text} -> {targets}"
