"""From a spec's `clause` to the clauses that it means: `4.6(a)`, `Section 8.04(a)(ii)`, `4.6(a) to (c)`."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from contractspec.agreement.document import Document
from contractspec.agreement.numerals import ORDINALS, readings
from contractspec.agreement.outline import DIVISIONS, REFERRING, Clause, Key, number_key, term_key

_PART = re.compile(
    rf"""["“](?P<term>[^"”]+)["”]|(?i:\b(?P<division>{DIVISIONS})\s+(?P<which>\w+))"""
    r"|(?i:article)\s+(?P<roman>[IVXL]+)\b"
    rf"|(?i:\b{REFERRING}\b)|(?P<number>[0-9]+[A-Z]?(?:\.[0-9]+[A-Z]?)*)|\((?P<mark>[\w-]+)\)|(?P<word>[^\W\d][\w-]*)"
)
_JOIN = re.compile(r"(?<=[\d)])\s*(,\s*and|[,;&/–—-]|and\b|to\b|through\b)\s*(?=[\d(])")


@dataclass(frozen=True)
class Index:
    document: Document
    by_key: Mapping[Key, list[Clause]]

    def find(self, citation: str, *, under: Key = (), near: int | None = None) -> list[Clause]:
        """Every clause cited, or none if any is missing. `under` completes a citation such as `(a)`."""
        found: list[Clause] = []
        pieces = _JOIN.split(citation)
        for join, piece in zip(["", *pieces[1::2]], pieces[::2], strict=True):
            key = key_of(piece)
            stems = [found[-1].key[:n] for n in range(len(found[-1].key) - 1, 0, -1)] if found else [under, ()]
            keys = [stem + key for stem in stems] if piece.lstrip().startswith("(") else [key]
            options = next((self.by_key[each] for each in keys if key and each in self.by_key), None)
            if options is None:
                return []
            clause = max(options, key=lambda option: self._likelihood(option, key, citation, near))
            if join in ("-", "–", "—", "to", "through") and clause.parent:
                found += [each for each in clause.parent.children if found[-1].start < each.start < clause.start]
            found.append(clause)
        return found

    def _likelihood(self, clause: Clause, key: Key, citation: str, near: int | None) -> tuple[int, ...]:
        """A number can occur twice. `Revenue (a)` means the (a) of the list whose introduction has that word."""
        leads = (self.document.words(each.start, each.lead_end) for each in clause.lineage() if each.series == "list")
        shared = _words(citation) & _words(" ".join(leads))
        holds = near is not None and clause.start <= near < clause.end
        return len(shared), clause.key == key, holds, clause.series == "number", clause.end - clause.start


def _words(text: str) -> set[str]:
    return set(re.findall(r"[^\W\d]{3,}", text.casefold()))


def index_of(document: Document, root: Clause) -> Index:
    by_key: dict[Key, list[Clause]] = defaultdict(list)
    for clause in (each for each in root.walk() if each.series != "list"):
        divisions = sum(" " in part for part in clause.key)
        for skipped in range(divisions + 1):
            by_key[clause.key[skipped:]].append(clause)
        if clause.listed and any(part.startswith('"') for part in clause.key):  # a list that follows a definition
            by_key[tuple(part for part in clause.key[divisions:] if not part.startswith('"'))].append(clause)
        if clause.series == "term" and len(clause.key) > divisions + 1:
            by_key[clause.key[-1:]].append(clause)
    return Index(document, dict(by_key))


def key_of(citation: str) -> Key:
    divisions, parts = [], list[str]()
    for found in _PART.finditer(citation):
        word = found["mark"] or found["word"] or ""
        if found["term"]:
            parts.append(term_key(found["term"]))
        elif found["division"]:
            divisions.append(f"{found['division']} {found['which']}".lower())
        elif number := found["number"] or found["roman"]:
            parts += number_key(number)
        elif word.lower() in ORDINALS:
            parts.append(str(ORDINALS.index(word.lower()) + 1))
        elif (found["mark"] or parts) and readings(word):
            parts.append(word)
    return (*sorted(divisions, key=lambda division: division.startswith("part")), *parts)
