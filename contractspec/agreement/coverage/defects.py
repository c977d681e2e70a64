"""The document's own faults, and what it leaves to other documents, in the passages that bear on the cash."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from contractspec.agreement.coverage.corpus import Corpus
from contractspec.agreement.coverage.repeats import phrasing_of
from contractspec.agreement.coverage.search import Reached
from contractspec.agreement.coverage.vocabulary import LIKE_A_TERM, stems_of
from contractspec.agreement.opening import OpenDocument
from contractspec.agreement.outline.citations import key_of
from contractspec.agreement.outline.definitions import TermDefinition
from contractspec.agreement.outline.naming import folded
from contractspec.agreement.outline.references import ClauseMention
from contractspec.agreement.tracing.register import DocumentDefect, OutsideReference

_BORROWS_TERMS = re.compile(
    r"(?i)\bterms\b[^.]{0,120}\bnot\s+(?:otherwise\s+)?defined\b[^.]{0,200}?\b(?:meanings?|defined\s+in)\b([^.]{0,200})"
)
_ELSEWHERE = re.compile(
    r"(?i:[\s,\d.]|and|or|to|through|sections?|clauses?|inclusive|respectively|\([^()]{1,60}\)){0,40}+"
    r"(?:(?:of|under|in)\s(?:the|such|that|each|any)\s(?:related\s|applicable\s)?[A-Z]|thereof|therein|of\s)"
)
"""What follows the first of several references, if the last names another document."""
_BORROWED_HERE = re.compile(
    r"[^.;]{0,60}?\b(?:defined\sin|under\sthe\s(?:[A-Z]\w*\s){0,4}(?:Agreement|Indenture))|\sof\sDefault"
)
_LAW = re.compile(r"\b(?:Code|Act|UCC|Regulations?|ERISA|Rules?|Treasury|Law|TIA)(?![a-z])")
_ENOUGH_TERMS = 5
"""A document that defines fewer terms than this does not mark its terms by capitals."""


def faults_in(corpus: Corpus, passages: Sequence[Reached]) -> tuple[list[DocumentDefect], list[OutsideReference]]:
    """The document's faults, and what it leaves to documents that were not read. Each is given once."""
    defects: dict[str, DocumentDefect] = {}
    outside: dict[str, OutsideReference] = {}
    borrowing = {part.file for part in corpus.bundle.parts.values() if _borrows_terms(corpus, part)}
    looked_up: set[str] = set()
    for passage in passages:
        part = _part_at(corpus, passage.excerpt.start)
        for mention in (each for span in sorted(passage.sentences) for each in corpus.mentions_in(span)):
            words = mention.cited if mention.by_heading else corpus.words((mention.start, mention.end))
            where = passage.citation, part.file, corpus.document.place(mention.start)
            if mention.document and not _LAW.search(mention.document) and mention.cited[0].isdecimal():
                outside.setdefault(words, OutsideReference(words, *where))
            elif words not in defects and _is_broken(corpus, part, mention):
                defects[words] = DocumentDefect("missing_clause", words, *where)
        for term, at in _unknown_terms(corpus, passage):
            if term not in looked_up and not _is_explained(corpus.document.text, term):
                where = passage.citation, part.file, corpus.document.place(at)
                if part.file in borrowing:
                    outside[term] = OutsideReference(term, *where)
                else:
                    defects[term] = DocumentDefect("undefined_term", term, *where)
            looked_up.add(term)
    return [*defects.values(), *_defined_twice(corpus, passages)], list(outside.values())


def _defined_twice(corpus: Corpus, passages: Sequence[Reached]) -> Iterator[DocumentDefect]:
    spans = (span for passage in passages for span in sorted(passage.sentences))
    for stems in dict.fromkeys(use.stems for span in spans for use in corpus.terms_in(span)):
        if rivals := _rival_definitions(corpus, corpus.definitions_of(stems)):
            first, second = (each.clause for each in rivals)
            places = corpus.document.place(first.start), corpus.document.place(second.start)
            yield DocumentDefect(
                "defined_twice", rivals[0].term, first.name, corpus.bundle.file_at(first.start), *places
            )


def _part_at(corpus: Corpus, offset: int) -> OpenDocument:
    return next(part for part in reversed(list(corpus.bundle.parts.values())) if part.root.start <= offset)


def _is_broken(corpus: Corpus, part: OpenDocument, mention: ClauseMention) -> bool:
    """Only if the clause is plainly absent. A clause that the outline may have missed gets the benefit of the doubt."""
    if mention.targets or mention.document:
        return False
    if mention.by_heading:
        return not _has_title(corpus, part, mention.cited)
    if _ELSEWHERE.match(corpus.document.text[mention.end : mention.end + 120]):
        return False
    if mention.within:
        return not all(_has_marks(corpus, each.start, each.end, mention.cited) for each in mention.within)
    if not re.match(r"\d+\.\d", mention.cited):
        holder = part.root.at(mention.start).lineage()
        section = next((each for each in holder if each.kind == "heading" or "." in each.mark), part.root)
        relative = mention.cited.startswith("(") and section.kind == "number"
        cited = re.sub(r"(and \(\w+\)), \(.*", r"\1", mention.cited)  # what follows 'and (c),' begins a new list
        return relative and not _has_marks(corpus, section.start, section.end, cited)
    return any(_lacks(corpus, part, each) for each in re.findall(r"\d+(?:\.\d+)+(?:\(\w+\))*", mention.cited))


def _lacks(corpus: Corpus, part: OpenDocument, citation: str) -> bool:
    if part.index.find(citation).clauses:
        return False
    number = citation.partition("(")[0]
    if sections := part.index.by_key.get(key_of(number)):
        return not any(_has_marks(corpus, each.start, each.end, citation) for each in sections)
    begins_a_line = re.compile(rf"(?im)^(?:section |clause )?{re.escape(number)}\.?\s+(?-i:[A-Z\[])")
    is_numbered = any(len(key) > 1 and key[0].isdecimal() and key[1].isdecimal() for key in part.index.by_key)
    return is_numbered and not begins_a_line.search(corpus.document.text, part.root.start, part.root.end)


def _has_marks(corpus: Corpus, start: int, end: int, citation: str) -> bool:
    """Whether each mark of a citation, such as (c), stands in the text other than in a cross-reference."""
    edges = [start, *(edge for each in corpus.mentions_in((start, end)) for edge in (each.start, each.end)), end]
    text = " ".join(corpus.document.text[low:high] for low, high in zip(edges[::2], edges[1::2], strict=True))
    marks = re.findall(r"\((\w+)\)", citation) or re.findall(r"\d+", citation)
    return all(re.search(rf"(?im)\({mark}\)|^{mark}[.)]|\b{mark},", text) for mark in marks)


def _has_title(corpus: Corpus, part: OpenDocument, title: str) -> bool:
    """Authors shorten and misquote titles, and a title may be set in a way that was not read as a heading."""
    last = folded(title).split(" > ")[-1].strip("> ")
    if any(last in each for each in part.index.headings) or difflib.get_close_matches(
        last, part.index.headings, 1, 0.8
    ):
        return True
    opening = r"\W+".join(map(re.escape, re.findall(r"\w+", last)[:6]))
    return bool(re.compile(rf"(?im)^\W*{opening}").search(corpus.document.text, part.root.start, part.root.end))


def _rival_definitions(
    corpus: Corpus, definitions: Sequence[TermDefinition]
) -> tuple[TermDefinition, TermDefinition] | None:
    """Two in one document. Unless both are in one glossary, one may only explain the other, so a figure must differ."""
    for first, second in pairwise(definitions):
        same_file = corpus.bundle.file_at(first.clause.start) == corpus.bundle.file_at(second.clause.start)
        if first.term != second.term or not same_file or corpus.is_pointer(first):
            continue
        one, other = (phrasing_of(corpus.words((each.clause.body, each.clause.end))) for each in (first, second))
        in_glossary = first.clause.kind == second.clause.kind == "term" and first.clause.parent is second.clause.parent
        if min(len(one.words), len(other.words)) <= 1:
            continue  # only the start of a sentence, which a line break cut from the rest
        figures_conflict = bool(one.figures - other.figures and other.figures - one.figures)
        if figures_conflict or (in_glossary and (one.words, one.figures) != (other.words, other.figures)):
            return first, second
    return None


def _unknown_terms(corpus: Corpus, passage: Reached) -> Iterator[tuple[str, int]]:
    known, text = corpus.vocabulary.definitions, corpus.document.text
    for span in sorted(passage.sentences) if len(known) >= _ENOUGH_TERMS else ():
        for found in LIKE_A_TERM.finditer(text, *span):
            if not _BORROWED_HERE.match(text, found.end()) and not _is_made_of_terms(corpus, *found.span(1)):
                yield " ".join(found[1].split()), found.start(1)


def _is_made_of_terms(corpus: Corpus, start: int, end: int) -> bool:
    """As 'Class A Interest Amount' is, where 'Interest Amount' is defined for any class."""
    uses = list(corpus.vocabulary.uses_in(corpus.document.text, start, end))
    if not uses or uses[-1].end < end:
        return False
    rest = corpus.document.text[start : uses[-1].start]
    for use in uses[:-1]:
        rest = rest.replace(corpus.document.text[use.start : use.end], "")
    return not re.sub(r"Class\s\S+|Group\s\S+|\w+[’']s?|Initial|Aggregate|Outstanding|\W", "", rest)


def _is_explained(text: str, term: str) -> bool:
    """Whether the words stand anywhere in quotation marks, as a title, or as the subject of 'means' or 'is'.

    Words that are mostly written without capitals are no defined term.
    """
    if text.count(term.lower()) > text.count(term):
        return True
    words = r"\W{1,3}".join(rf"{re.escape(each)}(?:[’']?s)?" for each in stems_of(re.sub(r"^Class \S+ ", "", term)))
    for found in re.finditer(rf"(?i){words}\b", text):
        lead, rest = text[max(found.start() - 12, 0) : found.start()], text[found.end() : found.end() + 60]
        quoted = re.search(r"(?:[\"“]\s?|\bas the )$", lead) or re.match(r"[.,]?\s?[\"”]", rest)
        titled = re.search(r"\n[\d. ]*$", lead) and re.match(r"[.:]?\s*(?:\n|[$\d])|[.:]", rest)
        subject = re.search(r"(?:^|\n|\.\s)(?:The|An?)\s$", lead) and re.match(
            r"[^.]{0,50}\b(?:is|means|will|shall|occurs)\b", rest
        )
        if quoted or titled or subject:
            return True
    return False


def _borrows_terms(corpus: Corpus, part: OpenDocument) -> bool:
    """Whether the document says that its other terms are defined in another document."""
    clauses = _BORROWS_TERMS.finditer(corpus.document.text, part.root.start, part.root.end)
    own = (each for each in clauses if corpus.at(each.start()).role == "operative")
    return any(re.search(r"\b(?:Indenture|Agreement|Deed)\b", each[1]) for each in own)
