"""From a document's lines to its tree of named clauses."""

from __future__ import annotations

from collections import Counter

from contractspec.agreement.documents.model import Document
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.naming import name_clauses
from contractspec.agreement.outline.paragraphs import arrange_paragraphs
from contractspec.agreement.outline.sentences import split_sentences
from contractspec.agreement.outline.structure import clauses_of

_TITLE_LENGTH = 220
_VERBS = {"shall", "will", "must", "means", "hereby", "agrees", "is", "are", "has", "pay", "pays"}


def clause_tree(document: Document) -> Clause:
    """The whole document, as a clause that holds the others."""
    root, paragraphs = clauses_of(document)
    _drop_contents(document, root)
    arrange_paragraphs(document, root, paragraphs)
    for clause in list(root.walk()):
        if not clause.children:
            split_sentences(document, clause)
    name_clauses(root)
    return root


def _drop_contents(document: Document, root: Clause) -> None:
    """A section that is only a title, and that comes again later, was an entry in the table of contents."""
    numbered = [each for each in root.walk() if each.kind in ("number", "division")]
    to_come = Counter(each.key or each.mark for each in numbered)
    entries = set()
    for clause in numbered:
        to_come[clause.key or clause.mark] -= 1
        if to_come[clause.key or clause.mark] and _is_only_a_title(document, clause):
            entries.add(clause)
    for clause in reversed(list(root.walk())):
        clause.adopt([each for child in clause.children for each in (child.children if child in entries else [child])])


def _is_only_a_title(document: Document, clause: Clause) -> bool:
    first = clause.children[0] if clause.children else None
    if first and first.kind == "number":
        return first.start - clause.body < _TITLE_LENGTH and _is_only_a_title(document, first)
    words = document.words(clause.body, min(first.start if first else clause.end, clause.body + 4_000)).split()
    return not (first and first.kind in ("item", "term") and len(words) < 12) and _VERBS.isdisjoint(words)
