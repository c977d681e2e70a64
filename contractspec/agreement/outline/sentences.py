"""The clauses inside a paragraph: items that run on in a sentence, and provisos."""

from __future__ import annotations

import re
from collections.abc import Iterator

from contractspec.agreement.documents.model import Document
from contractspec.agreement.numerals import ORDINAL_WORD, ORDINALS, readings
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.structure import AFTER_REFERENCE, BEFORE_REFERENCE, SPELT

_MARK = re.compile(r"(?<![^\s:)])\(([0-9]{1,2}|[A-Za-z]{1,5})\)(?=[\s(])")
_ORDINAL = re.compile(rf"(?<![\w-])(?:{ORDINAL_WORD}|(?i:finally|lastly))(?=\s?[,:]|\sto\s|\sagainst\s)")
_PROVISO = re.compile(
    r"(?:(?<=[;,]\s)|(?<=[;,]\sand\s)|(?<=\.\s))(?i:provided)(?=,?\s(?:that|however|further|always)\b)"
    r"|(?<=\.\s)(?:Notwithstanding\s|In\saddition,|However,)"
)
SENTENCE_END = re.compile(r"(?<!\b[A-Z])(?<!\bNo)(?<!\bInc)(?<!\bcent)(?<!\b[ap]\.m)\.[\"”’)]?\s(?=[A-Z“\"])")
_DEEPEST = 6
_LONGEST_PART = 20_000
"""A longer part of a sentence is not split again, so that the time stays in proportion to the length."""
_LONGEST_GAP = 4_000


def split_sentences(document: Document, clause: Clause, depth: int = 0) -> None:
    """For a clause with no clauses under it."""
    if depth > _DEEPEST or not 15 <= clause.end - clause.body <= (_LONGEST_PART if depth else clause.end):
        return
    provisos = [found.start() for found in _PROVISO.finditer(document.text, clause.body + 1, clause.end)]
    marked = list(_lists(list(_marks(document, clause))))
    counted = list(_lists(list(_ordinals(document, clause))))
    parts: list[Clause] = []
    candidates = [*marked, *counted, *([Clause("proviso", "", at, at)] for at in provisos)]
    for candidate in sorted(candidates, key=lambda each: each[0].start):
        if parts and parts[-1].kind == "proviso" and candidate[0].kind == "proviso":
            parts[-1].end = min(parts[-1].end, candidate[0].start)
        if parts and candidate[0].start < parts[-1].end:
            continue
        stop = SENTENCE_END.search(document.text, candidate[-1].body, clause.end)
        candidate[-1].end = stop.end() if stop else clause.end
        parts += candidate
    clause.adopt(parts)
    for part in parts:
        part.inline = True
        split_sentences(document, part, depth + 1)


def _marks(document: Document, clause: Clause) -> Iterator[tuple[re.Match[str], str, dict[str, int]]]:
    reference_ends = -1
    for found in _MARK.finditer(document.text, clause.body, clause.end):
        before = document.text[max(found.start() - 30, clause.body) : found.start()]
        attached = before.endswith(")") and (found.start() == reference_ends or not _MARK.search(before[-7:] + " "))
        after = BEFORE_REFERENCE.match(document.text, found.end())
        referring = AFTER_REFERENCE.search(before) or (after and not (after[0].endswith(")") and "to" in after[0][:4]))
        in_table = document.lines[document.line_at(found.start())].row
        if attached or referring or in_table or (found[1].isdecimal() and SPELT.search(before)):
            reference_ends = found.end()
            continue
        options = readings(found[1])
        if found[1] in "xyzXYZ" and len(found[1]) == 1:
            options["x" if found[1].islower() else "X"] = "xyz".index(found[1].lower()) + 1
        yield found, found[1], options


def _ordinals(document: Document, clause: Clause) -> Iterator[tuple[re.Match[str], str, dict[str, int]]]:
    place = 0
    for found in _ORDINAL.finditer(document.text, clause.body + (clause.kind == "item"), clause.end):
        before = document.text[max(found.start() - 30, clause.body) : found.start()]
        if AFTER_REFERENCE.search(before) or re.search(r"\b(?:the|a|any|priority|priorities|through)\s$|^\s*$", before):
            continue
        after = document.text[found.end() : found.end() + 16]
        if not re.match(rf",\s(?:and\s|or\s)?{ORDINAL_WORD}\b", after):
            place = ORDINALS.index(found[1].lower()) + 1 if found[1] else min(place + 1, len(ORDINALS))
            yield found, ORDINALS[place - 1], {"first": place}


def _lists(marks: list[tuple[re.Match[str], str, dict[str, int]]]) -> Iterator[list[Clause]]:
    """Each list that a first mark begins. One inside another is found again when that other's item is split."""
    growing: dict[str, list[list[Clause]]] = {}
    lists: list[list[Clause]] = []
    for found, mark, options in marks:
        start = found.start()
        body = start if "first" in options else found.end()
        fitting = [
            (items[-1].start, series, items)
            for series, place in options.items()
            for items in growing.get(series, [])[-3:]
            if len(items) + 1 == place and start - items[-1].start < _LONGEST_GAP
        ]
        if fitting:
            _, series, items = max(fitting, key=lambda fit: fit[0])
            items[-1].end = start
            items.append(Clause("item", mark, start, body, series=series, place=len(items) + 1))
        elif series := next((series for series, place in options.items() if place == 1), ""):
            lists.append([Clause("item", mark, start, body, series=series, place=1)])
            growing.setdefault(series, []).append(lists[-1])
    return (items for items in lists if len(items) > 1)
