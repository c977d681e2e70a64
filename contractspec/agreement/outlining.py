"""An agreement's outline: its priorities of payments, clauses, defined terms and cross-references."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

from contractspec.agreement.documents.model import Document
from contractspec.agreement.opening import Progress, open_document
from contractspec.agreement.outline.citations import ClauseIndex
from contractspec.agreement.outline.clauses import Clause, ClauseKind
from contractspec.agreement.outline.priorities import Priority, doubts_about, lead_of, riders_of
from contractspec.agreement.outline.references import CrossReference, references_of
from contractspec.errors import InputError, Problem, shorten
from contractspec.outcomes import JSON_FORMAT, Judged


@dataclass(frozen=True)
class Passage:
    """A clause with its words."""

    clause: str
    """Its name, as a spec would cite it."""
    text: str
    place: str
    """Where it is: a line of an HTML or text file, a page of a PDF, or a paragraph in Word."""
    items: tuple[Passage, ...] = ()
    """The items and provisos inside it."""


@dataclass(frozen=True)
class PriorityOfPayments:
    """A list that says in what order cash is paid."""

    clause: str
    text: str
    """The words that introduce the list."""
    place: str
    items: tuple[Passage, ...]
    riders: tuple[Passage, ...]
    """The paragraphs after the list that add to it or override it."""


@dataclass(frozen=True)
class OutlineEntry:
    """A clause that can be cited."""

    clause: str
    kind: ClauseKind
    depth: int
    opening: str
    """Its first words."""
    place: str


@dataclass(frozen=True)
class DefinedTerm:
    """A term, and the clause that defines it."""

    term: str
    clause: str
    place: str
    in_passing: bool
    """Whether the clause only names the term on its way, as in 'this list (the "Waterfall")'."""


@dataclass(frozen=True)
class Outline(Judged):
    """What can be cited in one document. It has `passed` if a priority of payments was found."""

    file: str
    sha256: str
    notes: tuple[str, ...]
    """What a reader should know about how the file was read, such as that hidden text was left out."""
    priorities: tuple[PriorityOfPayments, ...]
    clauses: tuple[OutlineEntry, ...]
    definitions: tuple[DefinedTerm, ...]
    references: tuple[CrossReference, ...]
    _index: ClauseIndex = field(repr=False, compare=False)
    _root: Clause = field(repr=False, compare=False)

    @property
    def passed(self) -> bool:
        return bool(self.priorities)

    def cite(self, citation: str) -> tuple[Passage, ...]:
        """The clauses that a citation means. Raises InputError if there are none, or if it is in doubt."""
        found = self._index.find(citation)
        if not found.clauses:
            cause = "could mean several clauses" if found.rivals else "is not in the document"
            names = [clause.name for clause in found.rivals] or self._index.nearest(citation)
            hint = f"Did you mean one of these? {'; '.join(names[:6])}" if names else None
            raise InputError(Problem(f"clause {shorten(citation)} {cause}", self.file, hint=hint))
        return tuple(_passage(self._index.document, clause) for clause in found.clauses)

    def find(self, words: str) -> tuple[Passage, ...]:
        """The paragraphs and items that have these words, in capitals or not."""
        document, root = self._index.document, self._root
        pattern = re.compile(r"\s".join(map(re.escape, words.split())), re.IGNORECASE)
        holders = (root.at(found.start()).lineage() for found in pattern.finditer(document.text) if found[0])
        clauses = (
            next(each for each in reversed(lineage) if not each.inline or each.kind == "heading") for lineage in holders
        )
        return tuple(
            _passage(document, each) for each in dict.fromkeys(clauses) if each.kind not in ("heading", "document")
        )

    def to_json(self) -> dict[str, Any]:
        """What `outline --json` prints for this document."""
        return outlines_json([self])


def outlines_json(outlines: Sequence[Outline]) -> dict[str, Any]:
    """Each entry says which file it is from."""
    parts = ("priorities", "clauses", "definitions", "references")
    return {
        "format": JSON_FORMAT,
        "passed": any(each.passed for each in outlines),
        "documents": [{"file": each.file, "sha256": each.sha256, "notes": list(each.notes)} for each in outlines],
        **{
            part: [asdict(entry) | {"file": each.file} for each in outlines for entry in getattr(each, part)]
            for part in parts
        },
    }


def outline(document: str | PathLike[str], *, progress: Progress | None = None) -> Outline:
    """Find the priorities of payments, clauses, defined terms and cross-references in an agreement or a prospectus.

    The file can be HTML, PDF, Word, Markdown or text. Raises InputError if it cannot be read.
    `progress` is told how many stages of the reading are done, and how many there are.
    """
    opened = open_document(Path(document), progress)
    text = opened.index.document
    return Outline(
        opened.file,
        opened.sha256,
        (*map(str, text.remarks), *doubts_about(text, opened.priorities)),
        tuple(_priority(text, each) for each in opened.priorities),
        tuple(_entry(text, clause) for clause in opened.root.walk() if clause.parent),
        tuple(
            DefinedTerm(each.term, each.clause.name, text.place(each.clause.start), not each.formal)
            for each in opened.definitions
        ),
        tuple(references_of(opened.index, opened.root)),
        opened.index,
        opened.root,
    )


def _priority(document: Document, priority: Priority) -> PriorityOfPayments:
    first = priority.items[0]
    return PriorityOfPayments(
        priority.name,
        "" if priority.spread else lead_of(document, priority.clause, first),
        document.place(first.start),
        tuple(_passage(document, item) for item in priority.items),
        tuple(_passage(document, rider) for rider in riders_of(document, priority)),
    )


def _passage(document: Document, clause: Clause) -> Passage:
    inner = tuple(_passage(document, child) for child in clause.children)
    return Passage(clause.name, document.words(clause.body, clause.end), document.place(clause.start), inner)


def _entry(document: Document, clause: Clause) -> OutlineEntry:
    start = clause.start if clause.kind in ("heading", "division") else clause.body
    end = clause.body if clause.kind in ("heading", "division") else min(clause.end, start + 120)
    opening = shorten(document.words(start, end), 80)
    return OutlineEntry(clause.name, clause.kind, len(clause.lineage()) - 1, opening, document.place(clause.start))
