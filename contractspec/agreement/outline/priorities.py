"""Which lists are priorities of payments, as far as their own wording shows."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from contractspec.agreement.documents.model import Document
from contractspec.agreement.numerals import ORDINAL, ORDINAL_WORD
from contractspec.agreement.outline.clauses import Clause, lists_in, number_key

IN_ORDER = re.compile(
    r"(?i)order of priorit|following (?:\w+ and |amounts and in the )?(?:order|priorit)|sequentially"
    r"|in (?:this|that|the|such) (?:order|priority)|(?:order|priority) (?:set|specified|shown|stated|indicated|listed)"
)
_PAYING = re.compile(
    r"(?i)\b(?:pay(?:s|ments)?\b|paid|appl(?:y|ied|ies|ications)|distribut(?:e|ions)|allocat|disburs|deposit|transfer)"
)
_LOSSES = re.compile(r"(?i)\bloss(?:es)?\b")
_CASH = re.compile(r"(?i)\b(?:funds|proceeds|collections|cash ?flow|receipts|paid|distributed|available|on deposit)\b")
_AS_FOLLOWS = re.compile(r"(?i)as follows|following (?:manner|amounts|payments|distributions|deposits|allocations)")
_TITLED = re.compile(r"(?i)priorit|waterfall|\border\b|application of|distributions")
_PLAINLY_TITLED = re.compile(
    r"(?i)priorit(?:y|ies) of (?:payment|distribution)|waterfall|order of (?:payment|application)"
)
_PAYMENT = re.compile(
    rf"(?i)\W*(?:{ORDINAL_WORD}\W+)?(?:[^.;:]{{0,60}}[,—:] ?)?(?:to|pro rata|in or towards?|in payment)\b"
)
_REMAINING = re.compile(
    r"(?i)(?:remaining|available)\b[^.;]{0,120}?\bafter\b[^.;]{0,80}?\b(?:sections?|clauses?) "
    r"((?:[\d.]+(?:,| and|, and| through| to)? )*[\d.]*\d)"
)
_OVERRIDING = re.compile(
    r"(?i)\W*(?:and )?(?:notwithstanding|in addition|provided\b|however|except|despite|but\b|subject to)"
)
_NOTWITHSTANDING = re.compile(r"(?i)(?:in addition, )?(?:notwithstanding|despite|provided\b)")
_INTRODUCING = (":", "—", "-")


@dataclass(frozen=True, eq=False)
class Priority:
    """A priority of payments."""

    clause: Clause
    """The clause that holds its items."""
    items: tuple[Clause, ...]
    name: str
    worded: bool = True
    """Whether its wording shows what it is, or the spec names it. If not, it is one only because steps cite it."""
    spread: bool = False
    """Whether its items are whole sections, with no words that introduce them."""

    def holds(self, clause: Clause) -> bool:
        return any(each in self.items for each in clause.lineage())


def lead_of(document: Document, clause: Clause, first: Clause) -> str:
    """The words that introduce a list."""
    start = max(clause.body, first.start - 900)
    if not first.inline and clause.kind == "paragraph" and first.start - clause.body < 120 and clause.parent:
        start = max(clause.parent.body, first.start - 400)  # such as a line of its own that names the source
    lead = document.words(start, first.start)
    return re.split(r"\. (?=[A-Z])", lead)[-1] if first.inline else lead


def runs_in(clause: Clause) -> list[list[Clause]]:
    """The clause's lists, and its numbered sub-clauses as one more."""
    numbers = [child for child in clause.children if child.kind == "number"]
    return [*lists_in(clause), *([numbers] if numbers else [])]


def priority_of(clause: Clause, items: Sequence[Clause], *, worded: bool = True) -> Priority:
    """It goes by the name that its items go by: a paragraph is named only where they need it."""
    holder = clause
    if clause.kind == "paragraph" and clause.parent and items and not items[0].name.startswith(clause.name):
        holder = clause.parent if principal_paragraph(clause.parent) is clause else clause
    return Priority(clause, tuple(items), holder.name, worded)


def principal_paragraph(clause: Clause) -> Clause | None:
    """The paragraph that introduces the clause's longest list."""
    paragraphs = [child for child in clause.children if child.kind == "paragraph" and child.items]
    return max(paragraphs, key=lambda each: (not each.items[0].inline, len(each.items)), default=None)


def priorities_in(document: Document, root: Clause) -> list[Priority]:
    """The outermost lists whose wording makes them priorities of payments."""
    found = [*_under(document, root), *_cascades(document, root)]
    return sorted(found, key=lambda priority: priority.items[0].start)


def _under(document: Document, clause: Clause) -> Iterator[Priority]:
    taken: set[Clause] = set()
    for items in runs_in(clause):
        if is_worded(document, clause, items) and not _only_gathers(document, items):
            taken.update(items)
            yield priority_of(clause, items)
    for child in clause.children:
        if child not in taken:
            yield from _under(document, child)


def _only_gathers(document: Document, items: list[Clause]) -> bool:
    """Whether each item is a priority of its own, for its own pot of cash, with no order between them."""
    return all(
        re.match(r"(?i)an amount equal to the|the \w+ funds", document.words(item.body, item.body + 40))
        and any(not inner[0].inline and is_worded(document, item, inner) for inner in runs_in(item))
        for item in items
    )


def is_worded(document: Document, clause: Clause, items: Sequence[Clause]) -> bool:
    if len(items) < 2:
        return False
    lead = lead_of(document, clause, items[0])
    openings = [document.words(item.body, min(item.body + 120, item.end)) for item in items]
    payments = sum(bool(_PAYMENT.match(opening)) for opening in openings)
    paying = bool(_PAYING.search(lead))
    sentence = re.split(r"\. (?=[A-Z])", lead.rstrip("."))[-1]
    if _LOSSES.search(sentence[-300:]) and ("absorb" in sentence or not _CASH.search(lead[-300:])):
        return False  # an order in which losses are borne moves no cash
    if sum(bool(ORDINAL.match(opening)) for opening in openings) > 1 or items[0].series == "first":
        if items[0].inline:
            return paying and (len(items) > 2 or bool(IN_ORDER.search(lead[-150:]))) and not _is_aside(clause)
        return paying or 2 * payments >= len(items)
    if not lead.endswith(_INTRODUCING) and not (items[0].kind == "item" and not items[0].inline):
        return False
    if IN_ORDER.search(sentence[-300:]) and lead.endswith((*_INTRODUCING, "below.", "priority.", "order.")):
        return paying
    if items[0].inline or items[0].kind == "number":
        return False
    if _AS_FOLLOWS.search(sentence) and _PAYING.search(sentence):
        return len(items) > 2 and 3 * payments >= 2 * len(items)
    return bool(_PLAINLY_TITLED.search(title_of(document, clause))) and payments > 1 and 2 * payments > len(items)


def _is_aside(clause: Clause) -> bool:
    return any(each.kind in ("term", "proviso") for each in clause.lineage())


def title_of(document: Document, clause: Clause) -> str:
    """The heading over a clause, or the first words of its section."""
    for each in reversed(clause.lineage()):
        if each.kind == "heading":
            return each.mark
        if each.kind == "number":
            return re.split(r"[.:\n]", document.text[each.body : each.body + 100].strip())[0]
    return ""


def reads_as_list(document: Document, clause: Clause, items: Sequence[Clause]) -> bool:
    """Clauses 4.1 to 4.4 under a plain heading are an ordinary section, in which order means nothing."""
    lead = lead_of(document, clause, items[0])
    return items[0].kind == "item" or lead.endswith(_INTRODUCING) or bool(_TITLED.search(lead))


def _cascades(document: Document, root: Clause) -> Iterator[Priority]:
    """A project loan has a section for each account, and each takes what remains after the sections before it."""
    for clause in root.walk():
        sections = [child for child in clause.children if child.kind == "number"]
        run: list[Clause] = []
        for before, section in zip(sections, [*sections[1:], None], strict=False):
            if section and _takes_what_remains(document, section, before):
                run = [*(run or [before]), section]
                continue
            if len(run) > 2:
                yield Priority(clause, tuple(run), f"{run[0].name} to {run[-1].mark}", spread=True)
            run = []


def _takes_what_remains(document: Document, section: Clause, before: Clause) -> bool:
    for found in _REMAINING.finditer(document.words(section.body, min(section.end, section.body + 1_500))):
        if number_key(before.mark) in [number_key(number) for number in re.findall(r"[\d.]*\d", found[1])]:
            return True
    return False


def doubts_about(document: Document, priorities: Sequence[Priority]) -> Iterator[str]:
    """Signs that a list was not read whole, for the reader to check against the document."""
    for priority in (each for each in priorities if each.items and each.items[0].kind == "item"):
        last, place = priority.items[-1], document.place(priority.items[0].start)
        if [item.place for item in priority.items] != list(range(1, len(priority.items) + 1)):
            yield f"The numbering of {priority.name} has a gap ({place}). Check that no item is missing."
        nested = any(each.kind == "item" for each in priority.clause.lineage())
        goes_on = document.words(max(last.end - 9, last.body), last.end).endswith(("; and", ", and", "; or"))
        if goes_on and not nested and not last.inline:
            yield f"The list {priority.name} seems to go on after {last.name} ({place}). Check that it is whole."


def riders_of(document: Document, priority: Priority) -> list[Clause]:
    """The paragraphs after the list that add to it or override it, such as 'Notwithstanding the foregoing'."""
    holder = priority.clause.parent if priority.clause.kind == "paragraph" else priority.clause
    after = (
        [each for each in holder.children if each.start >= priority.items[-1].end] if holder and priority.items else []
    )
    unnumbered = takewhile(
        lambda each: (
            each.kind in ("paragraph", "proviso")
            and (_overrides(document, each) or not any(is_worded(document, each, items) for items in runs_in(each)))
        ),
        after,
    )
    later = list(unnumbered)
    adjoining = list(takewhile(lambda each: _overrides(document, each), later))
    return [each for each in later if each in adjoining or _NOTWITHSTANDING.match(document.text, each.body)]


def _overrides(document: Document, paragraph: Clause) -> bool:
    return bool(_OVERRIDING.match(document.text, paragraph.body))
