"""A document, read and outlined."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from contractspec import limits
from contractspec.agreement.documents.reading import parse_agreement
from contractspec.agreement.outline.building import clause_tree
from contractspec.agreement.outline.citations import ClauseIndex, index_of
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.definitions import TermDefinition, definitions_of
from contractspec.agreement.outline.priorities import Priority, priorities_in
from contractspec.io.sources import note_source
from contractspec.io.text import read_bytes

Progress = Callable[[int, int], object]
_STAGES = 3


@dataclass(frozen=True)
class OpenDocument:
    file: str
    sha256: str
    root: Clause
    index: ClauseIndex
    definitions: list[TermDefinition]
    priorities: list[Priority]


def open_document(path: Path, progress: Progress | None = None) -> OpenDocument:
    """`progress` is told how many of the stages of reading are done."""
    note_source(path)
    data = read_bytes(path, limits.AGREEMENT_BYTES)
    document = parse_agreement(data, path)
    if progress:
        progress(1, _STAGES)
    root = clause_tree(document)
    if progress:
        progress(2, _STAGES)
    definitions = list(definitions_of(document, root))
    index = index_of(document, root, definitions)
    return OpenDocument(
        str(path), hashlib.sha256(data).hexdigest(), root, index, definitions, priorities_in(document, root)
    )
