"""The standing of each passage that bears on the cash."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from contractspec.agreement.coverage.corpus import Corpus, corpus_of
from contractspec.agreement.coverage.decisions import Decisions, decisions_of
from contractspec.agreement.coverage.defects import faults_in
from contractspec.agreement.coverage.excerpts import commentary_over, division_over, section_of
from contractspec.agreement.coverage.repeats import Phrasing, for_any_class, phrasing_of, says_again, summed_up_by
from contractspec.agreement.coverage.search import Reached, Search
from contractspec.agreement.coverage.wording import flatly_overrides
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.priorities import Priority
from contractspec.agreement.tracing.items import items_without_steps, steps_for
from contractspec.agreement.tracing.pairing import Pair
from contractspec.agreement.tracing.quotations import Span
from contractspec.agreement.tracing.register import Register, RegisterEntry, StaleEntry, Standing
from contractspec.agreement.tracing.results import Finding
from contractspec.agreement.tracing.rules import Rule
from contractspec.errors import shorten
from contractspec.spec.model import source_of


@dataclass(eq=False)
class _Assessment:
    reached: Reached
    whole_text: str
    standing: Standing
    rules: Sequence[Rule] = ()
    reason: str | None = None
    open: Sequence[Span] = ()
    """The sentences that nothing accounts for."""
    repeats: Sequence[str] = ()
    """The citations of the passages that it repeats."""

    @cached_property
    def phrasing(self) -> Phrasing:
        return phrasing_of(self.whole_text)


def register_of(pair: Pair, priorities: Sequence[Priority]) -> Register:
    corpus, decisions = corpus_of(pair.bundle, priorities), decisions_of(pair)
    search = Search(corpus, decisions, priorities)
    gaps = [clause for priority in priorities for clause in items_without_steps(pair, priority)]
    assessments = [
        _assess_item(corpus, decisions, each, gaps) if each.priority else _assess(corpus, decisions, each)
        for each in search.run()
    ]
    _take_declared_repeats(decisions, assessments)
    _find_twins(assessments)
    _find_repeats(corpus, assessments, pair.left_out)
    relied_on = [each.reached for each in assessments if each.reached.excerpt.role == "operative"]
    defects, outside = faults_in(corpus, relied_on)
    commentary = (
        commentary_over(each.clause) or division_over(each.clause)
        for each in corpus.excerpts
        if each.role == "commentary"
    )
    entries = {each: _entry(decisions, corpus, each) for each in assessments}
    return Register(
        entries=tuple(entries.values()),
        overrides_in_bulk=tuple(entry for each, entry in entries.items() if _needs_reading(each.reached, entry)),
        stale=tuple(_stale(pair, assessments)),
        defects=tuple(defects),
        outside=tuple(outside),
        names=tuple(sorted(search.names)),
        commentary=tuple(dict.fromkeys(chapter.name for chapter in commentary if chapter)),
    )


def _assess_item(corpus: Corpus, decisions: Decisions, reached: Reached, gaps: Sequence[Clause]) -> _Assessment:
    """An item of a priority of payments needs a step. The words that introduce the list stand or fall with it."""
    excerpt, pair = reached.excerpt, decisions.pair
    text = corpus.words((excerpt.start, excerpt.end))
    own = [gap for gap in gaps if excerpt.overlaps([gap])]
    reasons = [pair.reason_left_out(gap) for gap in own]
    steps = steps_for(pair, excerpt.clause)
    if not all(reasons):
        return _Assessment(reached, text, "unaccounted_for", steps, open=sorted(reached.sentences))
    reason = next(iter(reasons), None) if own or steps else decisions.reason_for(excerpt)
    return _Assessment(reached, text, "left_out" if reason and not steps else "modelled", steps, reason)


def _assess(corpus: Corpus, decisions: Decisions, reached: Reached) -> _Assessment:
    excerpt = reached.excerpt
    text = corpus.words((excerpt.start, excerpt.end))
    defines_term = any(link.kind == "term_used_by" for link in reached.links)
    cited = decisions.rules_for(excerpt, defines_term=defines_term)
    rules = list(dict.fromkeys(rule for rule, _ in cited))
    parts = decisions.parts_left_out(excerpt)
    decided = [*(span for _, span in cited), *((part.start, part.end) for part in parts)]
    undecided = [
        (start, end) for start, end in sorted(reached.sentences) if not any(a < end and start < b for a, b in decided)
    ]
    reason = decisions.reason_for(excerpt)
    if undecided and reason is None:
        return _Assessment(reached, text, "unaccounted_for", rules, open=undecided)
    if parts:
        reason = decisions.pair.left_out[parts[0]]
    elif not undecided and excerpt.clause not in decisions.pair.left_out:
        reason = None  # it is under a heading that is left out, but rules carry out all of it
    if not rules:
        return _Assessment(reached, text, "left_out", reason=reason)
    return _Assessment(reached, text, "input" if any(map(decisions.is_input, rules)) else "modelled", rules, reason)


def _take_declared_repeats(decisions: Decisions, assessments: Sequence[_Assessment]) -> None:
    """The spec's word is taken only if it has decided on the original, or two passages could excuse each other."""
    decided = [each.reached.excerpt for each in assessments if each.standing != "unaccounted_for"]
    for each in assessments:
        entry = decisions.said_to_repeat(each.reached.excerpt)
        if entry and each.standing == "unaccounted_for" and not each.reached.priority:
            originals = decisions.originals[entry]
            if any(excerpt.overlaps(originals) for excerpt in decided):
                each.standing, each.open, each.repeats = "repeat", (), [original.name for original in originals]


def _find_twins(assessments: Sequence[_Assessment]) -> None:
    """An agreement defines a term for each class in the same words. One decision covers them all."""
    first: dict[str, _Assessment] = {}
    for each in sorted(assessments, key=lambda each: (not each.rules, each.standing == "unaccounted_for")):
        if each.reached.term and each.standing not in ("left_out", "repeat"):
            original = first.setdefault(for_any_class(each.whole_text, each.reached.term), each)
            if original is not each and each.standing == "unaccounted_for":
                _match(each, [[original] for _ in each.open])


def _find_repeats(corpus: Corpus, assessments: Sequence[_Assessment], left_out: Collection[Clause]) -> None:
    """A summary restates the full text. In the full text, a repeat must have the very words of its original.

    A passage that is left out only with its whole chapter is no original for the full text: one reason for that
    chapter would then excuse a rule in another.
    """
    in_full = [each for each in assessments if each.reached.excerpt.role == "operative"]
    originals = [each for each in assessments if each.standing in ("modelled", "input")]
    originals += [each for each in in_full if each.reached.excerpt.clause in left_out]
    for each in sorted(in_full, key=lambda each: -len(each.whole_text)):
        if each.standing == "unaccounted_for" and not _stands_alone(each.reached):
            _match(each, [_said_in(phrasing_of(corpus.words(span)), originals) for span in each.open])
        if each.standing == "unaccounted_for":
            originals.append(each)
    originals = [each for each in assessments if each.standing != "repeat" and (each in in_full or each.rules)]
    phrasings = [each.phrasing for each in originals]
    for each in assessments:
        if each.standing == "unaccounted_for" and each.reached.excerpt.role in ("summary", "diagram"):
            sentences = (phrasing_of(corpus.words(span)) for span in each.open)
            matches = [[originals[number] for number in summed_up_by(sentence, phrasings)] for sentence in sentences]
            _match(each, [[] if each in found else found for found in matches])


def _stands_alone(reached: Reached) -> bool:
    """A priority, a paragraph that qualifies one and a definition are never mere repeats."""
    return bool(reached.priority or reached.term) or any(link.kind == "qualifies" for link in reached.links)


def _said_in(sentence: Phrasing, originals: Sequence[_Assessment]) -> list[_Assessment]:
    return next(([each] for each in originals if says_again(sentence, each.phrasing)), [])


def _match(assessment: _Assessment, originals: Sequence[Sequence[_Assessment]]) -> None:
    """`originals` has, for each open sentence, the passages that it repeats."""
    assessment.open = [span for span, found in zip(assessment.open, originals, strict=True) if not found]
    if not assessment.open:
        assessment.standing = "modelled" if assessment.rules else "repeat"
        assessment.repeats = list(dict.fromkeys(each.reached.citation for found in originals for each in found))


def _section(reached: Reached) -> Clause | None:
    """The heading at which one decision is natural. For a summary, that is its whole chapter."""
    clause = reached.excerpt.clause
    if reached.term:
        return None
    chapter = next((each for each in clause.lineage() if each.kind == "heading"), None)
    return chapter if chapter and reached.excerpt.role == "summary" else section_of(clause)


def _entry(decisions: Decisions, corpus: Corpus, assessment: _Assessment) -> RegisterEntry:
    reached = assessment.reached
    spans = assessment.open or sorted(reached.sentences)
    section = _section(reached)
    lineage = reached.excerpt.clause.lineage()
    entries = decisions.originals if assessment.standing == "repeat" else decisions.pair.left_out
    covering = next((each for each in reversed(lineage) if each in entries), lineage[-1])
    in_bulk = assessment.standing in ("left_out", "repeat") and covering is not lineage[-1]
    return RegisterEntry(
        clause=reached.citation,
        section=section.name if section else None,
        file=corpus.bundle.file_at(reached.excerpt.start),
        place=corpus.document.place(spans[0][0]),
        text=" ".join(map(corpus.words, spans)),
        links=tuple(reached.links),
        standing=assessment.standing,
        rules=tuple(dict.fromkeys(rule.title for rule in assessment.rules)),
        reason=" ".join(assessment.reason.split()) if assessment.reason else None,
        decided_with=covering.name if in_bulk else None,
        repeats=tuple(assessment.repeats),
    )


def _needs_reading(reached: Reached, entry: RegisterEntry) -> bool:
    """One reason for a whole heading is easily given without reading the one paragraph that changes who is paid."""
    if entry.decided_with is None or reached.priority:
        return False
    reorders = any(link.kind in ("priority", "qualifies", "overrides") for link in entry.links)
    return flatly_overrides(entry.text) or (reorders and reached.excerpt.role == "operative")


def _stale(pair: Pair, assessments: Sequence[_Assessment]) -> Iterator[StaleEntry]:
    if (agreement := pair.spec.agreement) is None:
        return
    entries: list[tuple[Literal["not_modelled", "repeats"], str]] = []
    entries += [("not_modelled", citation) for citation in agreement.not_modelled]
    entries += [("repeats", citation) for citation in agreement.repeats]
    for section, citation in entries:
        clauses = pair.bundle.find(citation).clauses
        under = [each for each in assessments if each.reached.excerpt.overlaps(clauses)]
        if section == "repeats":
            is_needed = any(each.standing in ("repeat", "unaccounted_for") for each in under)
        else:
            is_needed = any(_needs_its_reason(pair, each) for each in under)
        if not is_needed:
            line = source_of(pair.spec).line(("agreement", section, citation))
            yield StaleEntry(citation, section, line, "modelled" if under else "not_reached")


def _needs_its_reason(pair: Pair, assessment: _Assessment) -> bool:
    """A passage that is cited only for one field of a rule may well be left out for the rest."""
    cited_whole = assessment.reached.excerpt.clause in pair.citing and not assessment.reached.priority
    return assessment.reason is not None and (assessment.standing == "left_out" or not cited_whole)


def findings_of(pair: Pair, register: Register, others: Sequence[Finding]) -> Iterator[Finding]:
    """One for each passage that is unaccounted for, unless another check has already reported it."""
    reported = [each.clause for each in others if each.kind == "clause_without_step" and each.clause]
    line = source_of(pair.spec).line(("agreement",) if pair.spec.agreement else ("waterfall",))
    hint = "Cite it from the rule or the input that carries it out, or give the reason under 'agreement: not_modelled'."
    for entry in register.with_standing("unaccounted_for"):
        if not any(
            name == entry.clause or name.startswith((f"{entry.clause}(", f"{entry.clause} (")) for name in reported
        ):
            words = shorten(entry.text, 160)
            message = f'{entry.clause or "the preamble"} {entry.links[0]}, and is not accounted for: "{words}"'
            yield Finding("unaccounted_for", message, None, line, entry.clause, entry.place, hint, file=entry.file)
