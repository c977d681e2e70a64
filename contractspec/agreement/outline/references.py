"""Cross-references: `Section 5.06(a)`, `clause (iii) above`, and a prospectus's `“Chapter—Heading”`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from contractspec.agreement.numerals import ORDINAL_WORD
from contractspec.agreement.outline.citations import ClauseIndex
from contractspec.agreement.outline.clauses import Clause

_MARKS = r"(?:\(\w{1,5}\)){1,6}"
_NUMBER = rf"(?:\d{{1,3}}(?:\.\d{{1,3}}){{0,4}}(?![\w-])(?:{_MARKS})?|{_MARKS}|{ORDINAL_WORD}\b|[IVX]{{1,6}}\b)"
_DOCUMENT = r"(?!Section|Article|Clause)[A-Z][\w-]*(?:\s(?:and\s)?[A-Z][\w-]*){0,5}"
_BY_NUMBER = re.compile(
    r"\b(?P<word>(?:[Ss]ub-?)?(?:[Ss]ection|[Cc]lause|[Pp]aragraph|[Ii]tem|Article|Condition))s?\s"
    rf"(?P<cited>{_NUMBER}(?:(?:,|,?\sand|,?\sor|\sto|\sthrough)\s{_NUMBER}){{0,12}})"
    r"(?:,?\s(?:above\s|below\s|inclusive,?\s)?(?:of|under|in)\s(?:(?P<heading>[\"“][^\"“”]{3,200}[\"”])"
    rf"|(?<!in\s)(?:the\s)?(?P<other>{_DOCUMENT})"
    rf"|(?:this\s)?(?:Section|Clause)\s(?P<section>{_NUMBER})(?:\sof\sthe\s(?P<its_document>{_DOCUMENT}))?))?"
)
_BY_HEADING = re.compile(r"(?:\b(?i:see|under|in|and|heading|caption)\s)[\"“]\s?([—A-Z][^\"“”]{3,250}?)[.,;]?\s?[\"”]")


@dataclass(frozen=True)
class ClauseMention:
    """A cross-reference where it stands in the text."""

    start: int
    end: int
    cited: str
    """What it names, as a citation."""
    targets: tuple[Clause, ...]
    document: str | None = None
    within: tuple[Clause, ...] = ()
    """For 'clause (4) under “Heading”' or 'clause (a) of Section 5.1', that heading or section."""
    by_heading: bool = False


@dataclass(frozen=True)
class CrossReference:
    """One clause's mention of another."""

    text: str
    clause: str
    """The clause in which it stands."""
    targets: tuple[str, ...]
    """The clauses that it means. There are none if they are in another document, or were not found."""
    document: str | None
    """The other document or law that it names, such as 'Indenture'."""
    place: str


def references_of(index: ClauseIndex, root: Clause) -> list[CrossReference]:
    document = index.document
    return [
        CrossReference(
            each.cited if each.by_heading else document.words(each.start, each.end),
            root.at(each.start).name,
            tuple(target.name for target in each.targets),
            each.document,
            document.place(each.start),
        )
        for each in mentions_in(index, root)
    ]


def mentions_in(index: ClauseIndex, root: Clause) -> list[ClauseMention]:
    """Every cross-reference in one document, in order."""
    return sorted([*_by_number(index, root), *_by_heading(index, root)], key=lambda mention: mention.start)


def _by_number(index: ClauseIndex, root: Clause) -> Iterator[ClauseMention]:
    document = index.document
    for found in _BY_NUMBER.finditer(document.text, root.start, root.end):
        holder = root.at(found.start())
        if found.start() < holder.body or document.lines[document.line_at(found.start())].row:
            continue  # the clause's own number, or an entry in the table of contents
        cited = re.sub(r"\bor\b", "and", " ".join(found["cited"].split()))
        cited = re.sub(rf"\b{ORDINAL_WORD}\b", r"(\1)", cited)
        cited = f"Article {cited}" if found["word"] == "Article" else cited
        if other := found["other"] or found["its_document"]:
            yield ClauseMention(*found.span(), (found["section"] or "") + cited, (), " ".join(other.split()))
            continue
        under = holder.lineage()[:0:-1]
        within: tuple[Clause, ...] = ()
        if outer := found["heading"] or found["section"]:
            within = index.find(outer.strip('"“”.,— \n'), near=found.start()).clauses
            under = list(within)
        targets = index.find(cited, under=under, near=found.start()).clauses
        yield ClauseMention(*found.span(), cited, targets if _is_within_reach(targets, under) else (), within=within)


def _is_within_reach(targets: tuple[Clause, ...], under: list[Clause]) -> bool:
    """An item with no section number is meant only under the same heading."""
    headings = [each for each in under if each.kind == "heading"][:1]
    return all(any(each.kind == "number" or each in headings for each in target.lineage()) for target in targets)


def _by_heading(index: ClauseIndex, root: Clause) -> Iterator[ClauseMention]:
    for found in _BY_HEADING.finditer(index.document.text, root.start, root.end) if index.headings else ():
        title = " ".join(found[1].split())
        targets = index.headings_called(title.lstrip("— "), near=found.start())
        if targets or "—" in title:
            yield ClauseMention(*found.span(), title, tuple(targets), by_heading=True)
