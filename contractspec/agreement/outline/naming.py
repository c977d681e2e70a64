"""Each clause's name, as a lawyer would cite it: `5.06(a)(i)`, or in a prospectus its heading and item."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator

from contractspec.agreement.numerals import ORDINALS
from contractspec.agreement.outline.clauses import Clause, Key, lists_in, number_key, term_key

_SUMMARY = re.compile(r"(?i)^(?:\w+ ){0,2}summary\b(?! of risk)|^(?:transaction )?overview$")
_MAIN_BODY = 10
"""How many sections an exhibit must have before it can be taken for the agreement itself."""


def folded(name: str) -> str:
    """A name without the case, spacing and punctuation that people write in different ways."""
    words = re.sub(r"[^\w().>]+|\.(?!\d)", " ", re.sub(r"[—–]|--", " > ", name))
    tokens = re.findall(r"\(\w{1,5}\)|[()>]|[^\s()>]+", words)
    return " ".join(token if token.startswith("(") else token.casefold() for token in tokens)  # (a) is not (A)


def in_summary(clause: Clause) -> bool:
    """A prospectus states its terms twice: in a summary, and then in full."""
    return any(
        each.kind == "heading" and _SUMMARY.search(each.mark) for each in clause.lineage()[1:3] if each is not clause
    )


def name_clauses(root: Clause) -> None:
    titles = Counter(folded(each.mark) for each in root.walk() if each.kind == "heading" and not in_summary(each))
    taken: Counter[str] = Counter()
    main = _main_division(root)
    lesser = _lesser_namesakes(root)
    for clause in root.walk():
        if clause.parent:
            clause.key = _key(clause, clause.parent, main)
            clause.name = clause.name or _name(clause, clause.parent, main, titles)
            if clause in lesser:
                clause.name += f" [{lesser[clause]}]"
            taken[name := folded(clause.name)] += 1
            if taken[name] > 1 and clause.name:
                clause.name += f" [{taken[name]}]"
        if clause.kind != "paragraph":
            _name_principal_lists(clause)


def _lesser_namesakes(root: Clause) -> dict[Clause, int]:
    """Where a section's number occurs twice, as in a form that is attached, the longest section keeps the name."""
    alike: dict[tuple[Clause | None, Key], list[Clause]] = {}
    for clause in (each for each in root.walk() if each.kind == "number"):
        division = next((each for each in reversed(clause.lineage()) if each.kind == "division"), None)
        alike.setdefault((division, number_key(clause.mark)), []).append(clause)
    by_length = (sorted(clauses, key=lambda each: each.start - each.end) for clauses in alike.values())
    return {clause: place for clauses in by_length for place, clause in enumerate(clauses[1:], 2)}


def _main_division(root: Clause) -> Clause | None:
    """An amendment may attach the whole agreement as an exhibit, whose sections are then cited by number alone."""
    sections = {
        child: sum(each.kind == "number" and "." in each.mark for each in child.walk()) for child in root.children
    }
    largest = max(sections, key=sections.__getitem__, default=None)
    if largest and largest.kind == "division" and sections[largest] >= max(_MAIN_BODY, 0.7 * sum(sections.values())):
        return largest
    return None


def _key(clause: Clause, parent: Clause, main: Clause | None) -> Key:
    divisions = tuple(part for part in parent.key if " " in part and not part.startswith("bullet"))
    match clause.kind:
        case "division":
            return () if clause is main else (*parent.key, clause.mark.lower())
        case "number":
            return (*divisions, *number_key(clause.mark))
        case "term":
            return (*parent.key, term_key(clause.mark))
        case "item":
            return (*parent.key, _counted(clause))
        case "heading":
            return divisions
        case "document" | "paragraph" | "proviso":
            return parent.key


def _name(clause: Clause, parent: Clause, main: Clause | None, titles: Counter[str]) -> str:
    outer = "" if parent is main else parent.name
    match clause.kind:
        case "document" | "division":
            return f"{outer} {clause.mark}".strip()
        case "number":
            divisions = (
                each.name for each in reversed(parent.lineage()) if each.kind == "division" and each is not main
            )
            return f"{next(divisions, '')} {clause.mark}".strip()
        case "heading":
            rivals = titles[folded(clause.mark)] - (0 if in_summary(clause) else 1)
            if (rivals or clause.inline) and outer and parent.kind in ("heading", "division"):
                return f"{outer} > {clause.mark}"
            return clause.mark
        case "term":
            return f'{outer} "{clause.mark}"'.strip()
        case "item":
            return _item_name(parent, clause)
        case "paragraph":
            return f"{outer}, paragraph {clause.mark}".removeprefix(", ")
        case "proviso":
            provisos = [each for each in parent.children if each.kind == "proviso"]
            return f"{outer}, proviso" + (f" {provisos.index(clause) + 1}" if len(provisos) > 1 else "")


def _item_name(holder: Clause, item: Clause) -> str:
    space = " " if holder.kind in ("heading", "paragraph", "proviso") else ""
    return f"{holder.name}{space}({item.mark})".strip()


def _name_principal_lists(clause: Clause) -> None:
    """A list in a paragraph is cited without that paragraph, unless a longer list there has the same marks."""
    used = set(map(_counted, clause.items))
    lists = list(_in_paragraphs(clause))
    for items in sorted(lists, key=lambda items: (items[0].inline, -len(items))):
        marks = set(map(_counted, items))
        rivals = [other for other in lists[:50] if other[0].mark == items[0].mark and other[0].inline]
        if not marks & used and not (items[0].inline and len(rivals) > 1):
            for item in items:
                item.name = _item_name(clause, item)
        used |= marks


def _counted(item: Clause) -> str:
    return str(item.place) if item.mark in ORDINALS else item.mark


def _in_paragraphs(clause: Clause) -> Iterator[list[Clause]]:
    return (items for child in clause.children if child.kind == "paragraph" for items in lists_in(child))
