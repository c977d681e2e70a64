"""A deal's documents as one text, in which a citation says which document it means."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from contractspec.agreement.documents.model import Document, document_of
from contractspec.agreement.opening import OpenDocument, Progress, open_document
from contractspec.agreement.outline.citations import Lookup
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.naming import folded
from contractspec.agreement.outline.priorities import Priority
from contractspec.spec.agreement import DealDocument


@dataclass(frozen=True)
class Bundle:
    document: Document
    root: Clause
    parts: Mapping[str, OpenDocument]
    titles: Mapping[str, re.Pattern[str]]
    """How a citation names each document: before the clause, or after it and 'of the'."""

    @property
    def priorities(self) -> list[Priority]:
        return [priority for part in self.parts.values() for priority in part.priorities]

    def file_at(self, offset: int) -> str:
        return next(part.file for part in reversed(list(self.parts.values())) if part.root.start <= offset)

    def find(self, citation: str, *, under: Sequence[Clause] = (), near: int | None = None) -> Lookup:
        """A citation that names no document means that of its block, or else the only one that has the clause."""
        is_name = any(folded(citation) in part.index.by_name for part in self.parts.values())
        for name, title in () if is_name else self.titles.items():
            if (named := title.fullmatch(citation.strip())) and (
                found := self.parts[name].index.find(named[1] or named[2], near=near)
            ) != Lookup():
                return found
            if named and len(self.parts) > 1:
                return Lookup()
        lookups = []
        for part in self.parts.values():
            own = [clause for clause in under if part.root in clause.lineage()]
            if (found := part.index.find(citation, under=own, near=near)).clauses and own:
                return found
            lookups += [found] if found != Lookup() else []
        if len(lookups) > 1:
            return Lookup(rivals=tuple(clause for found in lookups for clause in found.clauses[:1] or found.rivals))
        return lookups[0] if lookups else Lookup()

    def defining(self, term: str) -> list[Clause]:
        """The clauses that are there to define a term, given by its key."""
        found = [each for part in self.parts.values() for each in part.index.definitions.get(term, ()) if each.formal]
        return [each.clause for each in sorted(found, key=lambda each: each.clause.kind != "term")]

    def nearest(self, citation: str) -> list[str]:
        return [name for part in self.parts.values() for name in part.index.nearest(citation)]


def bundle_of(
    files: Mapping[str, Path], declared: Mapping[str, DealDocument], progress: Progress | None = None
) -> Bundle:
    parts = {name: open_document(path, progress) for name, path in files.items()}
    titles = {name: _title(name, declared.get(name)) for name in parts}
    if len(parts) == 1:
        [only] = parts.values()
        return Bundle(only.index.document, only.root, parts, titles)
    document = document_of(line for part in parts.values() for line in part.index.document.lines)
    start = 0
    for name, part in parts.items():
        for clause in filter(None, (*part.root.walk(), part.index.cover)):
            clause.start, clause.body, clause.end = clause.start + start, clause.body + start, clause.end + start
            clause.name = f"{name} {clause.name}".strip()
        start = part.root.end + 1
        index = replace(part.index, document=replace(document, remarks=part.index.document.remarks))
        priorities = [replace(each, name=f"{name} {each.name}".strip()) for each in part.priorities]
        parts[name] = replace(part, index=index, priorities=priorities)
    root = Clause("document", "", 0, 0, len(document.text))
    root.adopt([part.root for part in parts.values()])
    return Bundle(document, root, parts, titles)


def _title(name: str, declared: DealDocument | None) -> re.Pattern[str]:
    spellings = [name, name.replace("_", " "), *([declared.label] if declared and declared.label else [])]
    either = "|".join(map(re.escape, sorted(spellings, key=len, reverse=True)))
    return re.compile(rf"(?is)(?:the )?(?:{either})[ ,:]+(.+)|(.+?),? of (?:the )?(?:{either})")
