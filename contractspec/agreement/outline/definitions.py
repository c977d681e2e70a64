"""Defined terms: those that have a definition of their own, and those that are defined in passing."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from contractspec.agreement.documents.model import Document
from contractspec.agreement.outline.clauses import Clause

_QUOTED = r"""(?:(?:[Tt]he|An?) )?\[?(?:["“] ?([^"“”]{1,100}?) ?,?["”]|['‘]([^"“”]{1,100}?)['’](?![a-z]))"""
_DEFINING = r"\b(?:means?|meanings?|is|are|equals?|includes?|refers|will be|will have|shall be)\b"
_DEFINITION = re.compile(rf"""{_QUOTED}(?::|[^.;]{{0,100}}?{_DEFINING})""")
_UNQUOTED = re.compile(r"((?:[A-Z][\w’'-]{0,30} ){1,8})(?:means|shall mean|has the meaning)\b")
_IN_GLOSSARY = re.compile(
    rf"{_QUOTED}|((?:[A-Z0-9][\w’'&/.()-]{{0,30}} (?:(?:of|and|or|to|in|for) )?){{0,9}}[A-Z0-9][\w’'/-]{{0,30}}) ?: \S"
)
_IN_PASSING = re.compile(
    r"""(?:\((?:[^()"“”]{0,60}\s)?|\b(?:to|known)\s(?:[\w\s]{0,30}\s)?as\s(?:the\s|an?\s)?|\b(?:is|are)\sthe\s|\bcalled\s(?:the\s)?)"""
    r"""["“]\s?([A-Za-z][^"“”—]{1,70}?)[.,]?\s?["”]"""
)
_REFERS_ELSEWHERE = re.compile(r"(?i)\b(?:see|under|in|of|entitled|captioned|heading)\s[\"“]")


@dataclass(frozen=True)
class TermDefinition:
    term: str
    clause: Clause
    formal: bool
    """Whether the clause is there to define the term, and does not merely name something in passing."""


def term_defined_by(opening: str, *, in_glossary: bool = False) -> str | None:
    """The term that a paragraph with these opening words defines."""
    found = _DEFINITION.match(opening) or _UNQUOTED.match(opening) or (in_glossary and _IN_GLOSSARY.match(opening))
    return next(filter(None, found.groups())).strip() if found else None


def definitions_of(document: Document, root: Clause) -> Iterator[TermDefinition]:
    for clause in root.walk():
        if clause.kind == "term":
            yield TermDefinition(clause.mark, clause, formal=True)
        elif clause.kind in ("paragraph", "item", "number") and not clause.inline:
            within_term = clause.parent is not None and clause.parent.kind == "term"
            opening = document.words(clause.body, min(clause.body + 250, clause.end))
            if not within_term and (term := term_defined_by(opening)):
                yield TermDefinition(term, clause, formal=True)
    for found in _IN_PASSING.finditer(document.text, root.start, root.end):
        if not _REFERS_ELSEWHERE.search(found[0]):
            holders = [each for each in root.at(found.start(1)).lineage() if not each.inline]
            yield TermDefinition(" ".join(found[1].split()), holders[-1], formal=False)
