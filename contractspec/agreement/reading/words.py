"""A stretch of a clause's words, which keeps its place in the document as it is taken apart."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from contractspec.agreement.documents.model import Document
from contractspec.agreement.numerals import BULLETS, ORDINAL_WORD, readings

_LONGEST = 6_000
_ITEM = rf"(?:(?:\(\w{{1,5}}\))+|\d{{1,2}}(?:\.\d+)*(?:\(\w{{1,5}}\))*|{ORDINAL_WORD}\b)"
REFERENCE = re.compile(
    rf"(?i)\b(?:sub-?)?(?:clause|section|paragraph|item)s? ({_ITEM}(?:(?:,|,? and|,? or| to| through) {_ITEM}){{0,15}})"
)
_ASIDE = re.compile(
    r"\((?!\w{1,5}\))(?:[^()]|\([^()]{0,200}\)){1,600}\)|,? if any\b,?|,? as applicable\b,?|,? without duplication,?"
    r"|[“\"][^“”\"]{0,200}—[^“”\"]{0,200}[”\"]"
)
_MARK = re.compile(rf"(?<![^ :])(?:\((\w{{1,5}})\)|([{BULLETS}]))(?=[ (])")
_EDGES = " ,;:.#"


@dataclass(frozen=True)
class Words:
    start: int
    """Where the stretch begins in the document."""
    text: str
    plain: str
    """The same text with asides in brackets blanked out, and with cross-references hidden, at the same length."""

    def __getitem__(self, part: slice) -> Words:
        return Words(self.start + (part.start or 0), self.text[part], self.plain[part])

    def __str__(self) -> str:
        return " ".join(self.text.split())

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    def trimmed(self) -> Words:
        """Without the punctuation at each end. An aside at the end stays, since it may qualify what it follows."""
        low = len(self.plain) - len(self.plain.lstrip(_EDGES.replace("#", "")))
        ending = re.search(r"(?:[,;] (?:and|or)|[ ,;:.])*$", self.text[-40:])
        high = len(self.text) - len(ending[0]) if ending else len(self.text)
        return self[low : max(high, low)]

    def match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.match(self.plain)

    def search(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.search(self.plain)

    def after(self, pattern: re.Pattern[str]) -> Words:
        """Without the opening words, if they fit the pattern."""
        found = self.match(pattern)
        return self[found.end() :].trimmed() if found else self

    def split(self, pattern: re.Pattern[str]) -> list[tuple[str, Words]]:
        """The parts between the pattern's matches, each with the match before it."""
        parts, joint, start = [], "", 0
        for found in pattern.finditer(self.plain):
            parts.append((joint, self[start : found.start()].trimmed()))
            joint, start = " ".join(found[0].strip(_EDGES).split()), found.end()
        return [*parts, (joint, self[start:].trimmed())]

    def items(self) -> list[Words]:
        """If the words begin with a mark such as (i), each item of that list, without its mark."""
        marks = list(_MARK.finditer(self.plain))
        if not marks or marks[0].start():
            return []
        siblings = max((self._siblings(marks, series) for series in _series(marks[0])), key=len, default=[])
        ends = [*(mark.start() for mark in siblings[1:]), len(self.text)]
        return [self[mark.end() : end] for mark, end in zip(siblings, ends, strict=False)] if len(siblings) > 1 else []

    def _siblings(self, marks: list[re.Match[str]], series: str) -> list[re.Match[str]]:
        found = [marks[0]]
        for mark in marks[1:]:
            if mark[2] == series or (mark[1] and _series(mark).get(series) == _series(found[-1])[series] + 1):
                found.append(mark)
        return found


def _series(mark: re.Match[str]) -> dict[str, int]:
    return {mark[2]: 1} if mark[2] else readings(mark[1])


def words_of(document: Document, start: int, end: int) -> Words:
    text = document.text[start : min(end, start + _LONGEST)].replace("\n", " ")
    plain = REFERENCE.sub(lambda found: "clause".ljust(len(found[0]), "#")[: len(found[0])], text)
    return replace(Words(start, text, text), plain=_ASIDE.sub(lambda found: " " * len(found[0]), plain)).trimmed()
