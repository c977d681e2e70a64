"""What a new draft of a document does to the clauses that a spec cites."""

from __future__ import annotations

import difflib
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from contractspec.agreement.numerals import ORDINAL_WORD
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.naming import in_summary
from contractspec.agreement.tracing.bundle import Bundle
from contractspec.agreement.tracing.pairing import Pair
from contractspec.agreement.tracing.register import ClauseChange, Edit
from contractspec.agreement.tracing.rules import Rule
from contractspec.spec.model import source_of

_PLACE_IN_LIST = re.compile(rf"^{ORDINAL_WORD},?\s*|[;,.]?(?: (?:and|or|and then))?$")
_TYPOGRAPHY = str.maketrans("“”‘’–—", "\"\"''--")
_ALIKE = 0.5
"""The share of their words that two clauses must have in common, to be one clause under a new number."""
_MOST_COMPARED = 3_000
"""In a clause of more words than this, common words are not matched one by one, which would be slow."""


@dataclass(frozen=True)
class _Draft:
    bundle: Bundle
    words: Mapping[Clause, str]
    by_words: Mapping[tuple[str, str], Sequence[Clause]]

    def alike(self, kind: str, words: str) -> Sequence[Clause]:
        return self.by_words.get((kind, words), ())


def _draft_of(bundle: Bundle) -> _Draft:
    words = {each: _plain(bundle.document.words(each.body, each.end)) for each in bundle.root.walk() if each.parent}
    by_words: dict[tuple[str, str], list[Clause]] = defaultdict(list)
    for clause, text in words.items():
        by_words[clause.kind, text].append(clause)
    return _Draft(bundle, words, by_words)


def _plain(text: str) -> str:
    """Without what changes when an item only changes its place in a list, or the document its typeface."""
    return _PLACE_IN_LIST.sub("", text.translate(_TYPOGRAPHY))


def changes_between(pair: Pair, other: Bundle, *, other_is_newer: bool) -> list[ClauseChange]:
    """`pair` holds the spec with the draft that it was written from, in which its citations have their meaning."""
    own_draft, other_draft = _draft_of(pair.bundle), _draft_of(other)
    fresh = {
        each: set(text.split()) for each, text in other_draft.words.items() if not own_draft.alike(each.kind, text)
    }
    citing = _citing(pair)
    repeats = pair.spec.agreement.repeats if pair.spec.agreement else {}
    left_out = {*pair.left_out, *(clause for citation in repeats for clause in pair.bundle.find(citation).clauses)}
    cited = sorted((each for each in {*citing, *left_out} if each.parent), key=lambda each: (each.start, -each.end))
    partners = {clause: _partner(clause, own_draft, other_draft, fresh) for clause in cited}
    changes = []
    for clause, partner in partners.items():
        inner = [each for each in cited if each is not clause and clause in each.lineage()]
        mine = _own_words(pair.bundle, clause, inner)
        theirs = _own_words(other, partner, [found for each in inner if (found := partners[each])]) if partner else ""
        if partner and mine == theirs and partner.name == clause.name:
            continue
        sides = [(clause, mine), (partner, theirs)]
        (old, before), (new, after) = sides if other_is_newer else sides[::-1]
        newer = other if other_is_newer else pair.bundle
        rules = citing.get(clause, [])
        changes.append(
            ClauseChange(
                old=old.name if old else None,
                new=new.name if new else None,
                edits=tuple(_edits(before.split(), after.split())) if before != after else (),
                rules=tuple(dict.fromkeys(rule.title for rule in rules)),
                left_out=clause in left_out,
                line=pair.line(rules[0]) if rules else source_of(pair.spec).line(("agreement",)),
                file=newer.file_at(new.start) if new else None,
                place=newer.document.place(new.start) if new else None,
            )
        )
    return changes


def _citing(pair: Pair) -> dict[Clause, list[Rule]]:
    citing: dict[Clause, list[Rule]] = defaultdict(list)
    for rule in pair.rules:
        for clause in [*rule.clauses, *(clause for each in rule.further for clause in each.found.clauses)]:
            citing[clause].append(rule)
    return dict(citing)


def _partner(clause: Clause, own: _Draft, other: _Draft, fresh: Mapping[Clause, set[str]]) -> Clause | None:
    """The same clause in the other draft. `fresh` has the words of each clause that only the other draft has.

    If the other draft has fewer copies of the clause's words, one copy has changed. The summary's unchanged copy must
    then not be taken for the clause.
    """
    text = own.words[clause]
    here, there = own.alike(clause.kind, text), other.alike(clause.kind, text)
    if same := next((each for each in there if each.name == clause.name), None):
        return same
    if len(there) >= len(here):
        return there[here.index(clause)]
    words = set(text.split())

    def likeness(candidate: Clause) -> float:
        theirs = fresh.get(candidate, words)
        shared = 2 * len(words & theirs) / (len(words) + len(theirs) or 1)
        if candidate.name == clause.name:
            return max(shared + 0.1, _ALIKE)
        return shared + 0.1 if _holder(candidate) == _holder(clause) else shared

    beside = [each for each in there if _holder(each) == _holder(clause)]
    candidates = [each for each in fresh if each.kind == clause.kind and in_summary(each) == in_summary(clause)]
    if clause.kind == "term":
        candidates = [each for each in candidates if each.key[-1] == clause.key[-1]] or candidates
    best = max([*beside, *candidates], key=likeness, default=None)
    return best if best and likeness(best) >= _ALIKE else None


def _holder(clause: Clause) -> str:
    return next((each.name for each in reversed(clause.lineage()[:-1]) if each.kind != "paragraph"), "")


def _own_words(bundle: Bundle, clause: Clause, inner: Sequence[Clause]) -> str:
    """A change in a part that is itself cited is reported there, and not again for the whole."""
    pieces, start = [], clause.body
    for part in sorted((each for each in inner if clause in each.lineage()), key=lambda each: each.start):
        pieces.append(bundle.document.words(start, max(start, part.start)))
        start = max(start, part.end)
    return _plain(" ".join(filter(None, [*pieces, bundle.document.words(start, clause.end)])))


def _edits(old: Sequence[str], new: Sequence[str]) -> Iterator[Edit]:
    matcher = difflib.SequenceMatcher(None, old, new, autojunk=max(len(old), len(new)) > _MOST_COMPARED)
    for action, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        if action == "equal":
            yield Edit("kept", " ".join(new[new_start:new_end]))
            continue
        if old_end > old_start:
            yield Edit("removed", " ".join(old[old_start:old_end]))
        if new_end > new_start:
            yield Edit("added", " ".join(new[new_start:new_end]))
