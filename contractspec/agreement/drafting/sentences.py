"""The agreement as sentences and rows of tables, for finding the one that states a term."""

from __future__ import annotations

import datetime
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from contractspec.agreement.documents.model import Document
from contractspec.agreement.figures import figures_in
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.tracing.bundle import Bundle

_FULL_STOP = re.compile(r"(?<=[a-z\d)%”\"])(?<!cent)(?<!Inc)(?<!No)\.[”\"]? +(?=[A-Z“\"])")
_MONEY = re.compile(r"[$€£] ?(\d{1,3}(?:,\d{3})+(?:\.\d\d)?)")
_ILLUSTRATION = re.compile(r"(?i)hypothetical|decrement|weighted average li|fair value|horizontal|static pool")
_LONGEST = 3_000
APPROXIMATE = re.compile(r"(?i)\b(?:at least|not? (?:be )?(?:less|more) than(?! zero)|approximately|a minimum of)\b")
"""Words that make a figure a bound or an estimate."""


@dataclass(frozen=True)
class Sentence:
    start: int
    end: int
    text: str
    clause: Clause
    """The paragraph, item or definition that holds it."""
    row: bool
    citable: bool = True
    """A cell of a table that has a column for each class cannot be cited apart from the other cells."""

    def has(self, *patterns: str) -> bool:
        return all(re.search(pattern, self.text, re.IGNORECASE) for pattern in patterns)

    @property
    def sums(self) -> list[Fraction]:
        """The sums of money that it states."""
        return [Fraction(found.replace(",", "")) for found in _MONEY.findall(self.text)]

    @property
    def dates(self) -> list[datetime.date]:
        return [each.value for each in figures_in(self.text) if isinstance(each.value, datetime.date)]


def sentences_of(bundle: Bundle) -> Iterator[Sentence]:
    """Leaves out what a prospectus only assumes for its tables, since an assumed coupon is not a term of the deal."""
    document = bundle.document
    flat = document.text.replace("\n", " ")
    cuts = {0, len(flat), *(found.end() for found in _FULL_STOP.finditer(flat))}
    for line, start in zip(document.lines, document.starts, strict=False):
        if line.opens or line.row or line.heading:
            cuts.add(start)
        if line.row:
            cuts.add(start + len(line.text))
    covers = [part.index.cover for part in bundle.parts.values() if part.index.cover and len(bundle.parts) == 1]
    for start, end in itertools.pairwise(sorted(cuts)):
        lineage = bundle.root.at((start + end) // 2).lineage()
        end = min(end, start + _LONGEST)
        if (text := document.words(start, end)) and not _is_assumed(document, lineage):
            holders = [each for each in lineage if not each.inline or each.kind == "heading"]
            holders += [each for each in lineage if each.kind == "term"]
            holders += [cover for cover in covers if start < cover.end]
            yield Sentence(start, end, text, holders[-1], document.lines[document.line_at(start)].row)


def _is_assumed(document: Document, lineage: list[Clause]) -> bool:
    for clause in lineage:
        if clause.kind == "heading" and len(clause.mark) < 120 and _ILLUSTRATION.search(clause.mark):
            return True
        if clause.kind == "item" and clause.parent and not clause.inline:
            first = clause.parent.children[0].start
            if re.search(r"(?i)\bassum", document.text[max(first - 250, clause.parent.start) : first]):
                return True
    return False
