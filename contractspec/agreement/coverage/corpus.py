"""A deal's documents, indexed for the search: their excerpts, defined terms and cross-references."""

from __future__ import annotations

import bisect
from collections.abc import Sequence
from dataclasses import dataclass, replace

from contractspec.agreement.coverage.excerpts import Excerpt, excerpts_of
from contractspec.agreement.coverage.vocabulary import POINTER, Stems, TermUse, Vocabulary, vocabulary_of
from contractspec.agreement.documents.model import Document
from contractspec.agreement.opening import OpenDocument
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.definitions import TermDefinition
from contractspec.agreement.outline.priorities import Priority
from contractspec.agreement.outline.references import ClauseMention, mentions_in
from contractspec.agreement.tracing.bundle import Bundle
from contractspec.agreement.tracing.quotations import Span

_TITLE_LINES = 10


@dataclass(frozen=True)
class Corpus:
    bundle: Bundle
    excerpts: Sequence[Excerpt]
    mentions: Sequence[ClauseMention]
    vocabulary: Vocabulary
    defining: frozenset[Clause]
    """The clauses that are there to define a term."""

    @property
    def document(self) -> Document:
        return self.bundle.document

    def words(self, span: Span) -> str:
        return self.document.words(*span)

    def under(self, clause: Clause) -> Sequence[Excerpt]:
        """The excerpts that a clause holds, or the one that holds it."""
        first = bisect.bisect_right(self.excerpts, clause.body, key=lambda each: each.end)
        return self.excerpts[first : bisect.bisect_left(self.excerpts, clause.end, key=lambda each: each.start)]

    def at(self, offset: int) -> Excerpt:
        """The excerpt that holds a position in the text, or else the one before it."""
        return self.excerpts[max(bisect.bisect_right(self.excerpts, offset, key=lambda each: each.start) - 1, 0)]

    def mentions_in(self, span: Span) -> Sequence[ClauseMention]:
        first, last = (bisect.bisect_left(self.mentions, edge, key=lambda each: each.start) for edge in span)
        return self.mentions[first:last]

    def terms_in(self, span: Span) -> list[TermUse]:
        """The words of a cross-reference, such as a heading's title, are not uses of a term."""
        references = self.mentions_in(span)
        uses = self.vocabulary.uses_in(self.document.text, *span)
        return [use for use in uses if not any(each.start <= use.start < each.end for each in references)]

    def is_pointer(self, definition: TermDefinition) -> bool:
        """Whether a definition only says where the real one is."""
        words = self.words((definition.clause.body, definition.clause.end))
        return definition.formal and len(words) < 300 and bool(POINTER.search(words))

    def definitions_of(self, stems: Stems) -> list[TermDefinition]:
        """Where a term is really defined: formally if possible, and in a summary only if nowhere else."""
        every = [each for each in self.vocabulary.definitions[stems] if self.under(each.clause)]

        def rank(definition: TermDefinition) -> tuple[bool, ...]:
            role = self.under(definition.clause)[0].role
            return self.is_pointer(definition), role == "commentary", role != "operative", not definition.formal

        best = min(map(rank, every), default=None)
        found = [each for each in every if rank(each) == best]
        return found if found and found[0].formal else found[:1]


def corpus_of(bundle: Bundle, priorities: Sequence[Priority]) -> Corpus:
    parts = bundle.parts.values()
    mentions = (each for part in parts for each in mentions_in(part.index, part.root))
    return Corpus(
        bundle,
        [each for part in parts for each in excerpts_of(bundle.document, part.root, priorities)],
        [_across_documents(bundle, each) for each in mentions],
        vocabulary_of([each for part in parts for each in part.definitions]),
        frozenset(each.clause for part in parts for each in part.definitions if each.formal),
    )


def _across_documents(bundle: Bundle, mention: ClauseMention) -> ClauseMention:
    """'Section 5.4 of the Indenture' has a target if the spec has a document of that name."""
    citation = f"{mention.cited} of the {mention.document}"
    if mention.document and any(title.fullmatch(citation) for title in bundle.titles.values()):
        return replace(mention, targets=bundle.find(citation).clauses, document=None)
    for part in bundle.parts.values():
        if mention.document and _is_titled(bundle.document, part, mention.document):
            return replace(mention, targets=part.index.find(mention.cited).clauses, document=None)
    return mention


def _is_titled(document: Document, part: OpenDocument, title: str) -> bool:
    """An appendix of definitions serves several documents, so it names even the one that it is attached to."""
    first = document.line_at(part.root.start)
    return any(
        line.text.strip().casefold() == title.casefold() for line in document.lines[first : first + _TITLE_LINES]
    )
