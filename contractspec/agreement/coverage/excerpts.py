"""A document cut into the passages on which a person decides: a paragraph with its list, a subsection, a definition."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from contractspec.agreement.documents.model import Document
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.naming import in_summary
from contractspec.agreement.outline.priorities import Priority
from contractspec.agreement.outline.sentences import SENTENCE_END
from contractspec.agreement.tracing.quotations import Span

Role = Literal["operative", "summary", "diagram", "commentary"]
"""A summary or a diagram restates the terms. Commentary, such as risk factors or tax, does not set them."""

_RISK_FACTORS = re.compile(r"(?i)risk factors")
_COMMENTARY = re.compile(
    r"(?i)^(?:summary of )?risk factors\b|^risks?\b|\btax(?:ation)?\b.*\b(?:consequences|considerations|matters)\b"
    r"|^taxation$"
    r"|\blegal (?:aspects|issues|investment|proceedings|matters|opinions)|^underwriting$"
    r"|risk retention|static pool|weighted average li[fv]e|(?:prepayment|yield|maturity)\b.*\bconsiderations"
    r"|decrement|use of proceeds|book-entry|global clearance|notice to (?:investors|residents)|^ratings?\b"
    r"|^index of|^forms? of\b|\bERISA\b|(?:plan|method) of distribution"
)
_DIAGRAM = re.compile(r"(?i)\b(?:following|this) (?:diagram|chart|flow ?chart)\b")
_LONGEST_LIST = 5_000


@dataclass(frozen=True, eq=False)
class Excerpt:
    clause: Clause
    start: int
    end: int
    """Before the clause's end, if the excerpt is only the words that lead in to the clauses under it."""
    role: Role

    def overlaps(self, clauses: Iterable[Clause]) -> bool:
        return any(each.start < self.end and self.start < each.end for each in clauses)


def excerpts_of(document: Document, root: Clause, priorities: Sequence[Priority]) -> list[Excerpt]:
    """In order, and without overlap. Each item of a priority of payments is an excerpt of its own."""
    items = {item for each in priorities for item in each.items}
    holders = {outer for item in items for outer in item.lineage()[:-1]}
    front = _end_of_front_matter(root, priorities)
    forms = _attached_forms(root, holders)
    return [
        Excerpt(clause, start, end, "operative" if clause in items else _role(document, clause, start, front, forms))
        for clause, start, end in _cut(document, root, items, holders)
        if document.text[start:end].strip()
    ]


def _cut(
    document: Document, clause: Clause, items: Collection[Clause], holders: Collection[Clause]
) -> Iterator[tuple[Clause, int, int]]:
    if clause not in holders and (clause in items or _is_whole(document, clause)):
        yield clause, clause.body, clause.end
        return
    start = clause.body
    for child in clause.children:
        yield clause, start, max(start, child.start)
        yield from _cut(document, child, items, holders)
        start = child.end
    yield clause, min(start, clause.end), clause.end


def _is_whole(document: Document, clause: Clause) -> bool:
    """A list that finishes the sentence before it cannot be read apart from that sentence."""
    if clause.kind in ("document", "division", "heading"):
        return False
    set_out = [child for child in clause.children if not child.inline or child.kind == "heading"]
    if clause.kind == "term" or not set_out:
        return True
    if any(each.kind in ("term", "heading", "number") for each in clause.walk() if each is not clause):
        return False
    introduced = document.text[clause.body : set_out[0].start].rstrip().endswith((":", "—", ","))
    return (introduced or clause.kind == "paragraph") and clause.end - clause.body < _LONGEST_LIST


def _end_of_front_matter(root: Clause, priorities: Sequence[Priority]) -> int:
    """All that a prospectus puts before its risk factors is a summary, whatever its headings are."""
    headings = (each for each in root.walk() if each.kind == "heading" and _RISK_FACTORS.fullmatch(each.mark))
    start = next((each.start for each in headings if not in_summary(each)), 0)
    return start if any(start < each.clause.start < root.end for each in priorities) else 0


def _attached_forms(root: Clause, holders: Collection[Clause]) -> list[Clause]:
    """An exhibit is a form or another agreement, with terms of its own, unless it holds a priority of payments."""
    divisions = [each for each in root.children if each.kind == "division"]
    first = next((each.start for each in divisions if each.mark.startswith("Exhibit")), root.end)
    attached = [each for each in divisions if each.start >= first and not each.mark.startswith(("Appendix", "Annex"))]
    return [each for each in attached if each not in holders]


def _role(document: Document, clause: Clause, start: int, front: int, forms: Collection[Clause]) -> Role:
    if commentary_over(clause) or any(each in forms for each in clause.lineage()[:3]):
        return "commentary"
    if start < front or in_summary(clause):
        return "summary"
    return "diagram" if _DIAGRAM.search(document.text, start, start + 120) else "operative"


def commentary_over(clause: Clause) -> Clause | None:
    """The chapter of commentary that holds a clause."""
    return next((each for each in clause.lineage() if each.kind == "heading" and _COMMENTARY.search(each.mark)), None)


def division_over(clause: Clause) -> Clause | None:
    """The exhibit or schedule that holds a clause."""
    return next((each for each in clause.lineage() if each.kind == "division"), None)


def sentences_of(document: Document, excerpt: Excerpt) -> list[Span]:
    """Each row of a table counts as a sentence."""
    lines = range(document.line_at(excerpt.start) + 1, document.line_at(excerpt.end - 1) + 1)
    rows = [document.starts[number] for number in lines if document.lines[number].row]
    stops = [found.end() for found in SENTENCE_END.finditer(document.text, excerpt.start, excerpt.end)]
    edges = [excerpt.start, *sorted([*stops, *rows]), excerpt.end]
    return [(start, end) for start, end in pairwise(edges) if document.text[start:end].strip()]


def section_of(clause: Clause) -> Clause | None:
    """The nearest heading or numbered section over a clause, or the clause itself if it is one."""
    return next((each for each in reversed(clause.lineage()) if each.kind in ("heading", "number", "division")), None)
