"""Unnumbered paragraphs: which clause each belongs to, and which list each introduces."""

from __future__ import annotations

import bisect
import itertools
import re
from collections.abc import Sequence

from contractspec.agreement.documents.model import Document
from contractspec.agreement.outline.clauses import Clause, lists_in

_TITLE_ONLY = re.compile(r"\W*(?:[A-Z\[][^.:]{0,120}\.?\]?)?")
_VERB = re.compile(r"\b(?:shall|will|is|are|may|must|means|has|have)\b")


def arrange_paragraphs(document: Document, root: Clause, starts: Sequence[int]) -> None:
    for clause in reversed(list(root.walk())):
        _take_closing_words(document, clause, starts)
    for clause in list(root.walk()):
        _group(document, clause, _own(clause, starts))


def _own(clause: Clause, starts: Sequence[int]) -> list[int]:
    """The paragraphs that start in the clause, and in none of the clauses under it."""
    edges = [clause.body, *(edge for child in clause.children for edge in (child.start, child.end)), clause.end]
    gaps = zip(edges[::2], edges[1::2], strict=True)
    return [
        at for low, high in gaps for at in starts[bisect.bisect_left(starts, low) : bisect.bisect_left(starts, high)]
    ]


def _take_closing_words(document: Document, clause: Clause, starts: Sequence[int]) -> None:
    """What follows the end of a list, such as a proviso, belongs to the clause that holds the list."""
    numbers = [child for child in clause.children if child.kind == "number"]
    for items in [*lists_in(clause), *([numbers] if numbers else [])]:
        last = items[-1]
        if not _is_introduced(document, clause, items):
            continue
        cut = next((at for at in _own(last, starts) if _is_outside(document, last, at)), None)
        cut = min(filter(None, (cut, _table_after(document, last))), default=None)
        if cut is not None:
            later = [child for child in last.children if child.start >= cut]
            last.end, last.children = cut, [child for child in last.children if child.start < cut]
            clause.adopt(sorted([*clause.children, *later], key=lambda child: child.start))


def _table_after(document: Document, item: Clause) -> int | None:
    """Where a table begins that follows the item's last sentence, and that the item does not introduce."""
    start = item.children[-1].end if item.children else item.body
    for index in range(document.line_at(start - 1) + 1, document.line_at(item.end - 1) + 1):
        if document.lines[index].row:
            return document.starts[index] if document.lines[index - 1].text.endswith(".") else None
    return None


def _is_introduced(document: Document, clause: Clause, items: list[Clause]) -> bool:
    """Tells a list from a run of subsections, the last of which may well have several paragraphs."""
    if items[0].kind == "item" and (clause.kind in ("heading", "document") or items[0].series[0] not in "aA1"):
        return True
    introduction = document.text[max(items[0].start - 8, 0) : items[0].start].rstrip()
    if introduction.endswith((":", "—", "-", ",")):
        return True
    return items[0].kind == "item" and document.text[items[-1].body : items[-1].body + 1].islower()


def _is_outside(document: Document, item: Clause, at: int) -> bool:
    index = document.line_at(at)
    if document.lines[index - 1].text.endswith(":") or not document.text[item.body : at].strip():
        return False
    own = document.lines[document.line_at(item.start)].margin
    following = document.lines[index + 1 : index + 2]
    margins = [document.lines[index].margin, *(line.margin for line in following if not line.opens)]
    return own is None or min(margin or 0 for margin in margins) <= own + 2


def _group(document: Document, clause: Clause, starts: list[int]) -> None:
    """Makes a clause of each paragraph, which holds the list that it introduces."""
    first = min([*starts, *(child.start for child in clause.children), clause.end])
    opening = document.words(clause.body, min(first, clause.body + 200))
    if clause.kind == "term" or not _TITLE_ONLY.fullmatch(opening) or _VERB.search(opening):
        starts = [clause.body, *starts] if opening else starts
    lists = lists_in(clause)
    for earlier, later in itertools.pairwise(lists):
        if bisect.bisect_left(starts, earlier[-1].end) == bisect.bisect_right(starts, later[0].start):
            bisect.insort(starts, later[0].start)
    if len(starts) < 2 and clause.kind not in ("heading", "document") and not _follows_a_clause(clause, starts):
        return
    sections = [child for child in clause.children if child.kind != "item"]
    ends = sorted([*starts, *(child.start for child in sections), clause.end])
    paragraphs = [
        Clause("paragraph", str(number), at, at, ends[min(bisect.bisect_right(ends, at), len(ends) - 1)], place=number)
        for number, at in enumerate(starts, 1)
    ]
    loose = []
    for item in (child for child in clause.children if child.kind == "item"):
        holder = paragraphs[index - 1] if (index := bisect.bisect_right(starts, item.start)) else None
        if holder and item.start < holder.end:
            holder.children.append(item)
            item.parent = holder
        else:
            loose.append(item)
    clause.adopt(sorted([*sections, *paragraphs, *loose], key=lambda child: child.start))


def _follows_a_clause(clause: Clause, starts: list[int]) -> bool:
    return bool(starts and clause.children) and clause.children[0].start < starts[0]
