"""From the priorities of payments to everything that bears on them.

Forwards, the search follows defined terms and cross-references. Backwards, it reads every other sentence of the
documents for a rule that mentions a priority, one of its accounts or one of its amounts.
"""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from contractspec.agreement.coverage import wording
from contractspec.agreement.coverage.corpus import Corpus
from contractspec.agreement.coverage.decisions import Decisions
from contractspec.agreement.coverage.excerpts import Excerpt, section_of, sentences_of
from contractspec.agreement.coverage.vocabulary import (
    LIKE_A_TERM,
    Stems,
    is_account,
    is_only_a_name,
    is_quantity,
    is_security,
    is_time_or_event,
    stems_of,
)
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.priorities import Priority, riders_of, title_of
from contractspec.agreement.tracing.quotations import Span
from contractspec.agreement.tracing.register import Link

_ACCOUNT = re.compile(
    r"(?i)\b(?:the|a|any|each) ((?:[a-z][\w-]* ){1,3}?(?:account|(?<=reserve )fund))\b(?! (?:of|for|amount|balance)\b)"
)
_NOT_IN_A_NAME = re.compile(r"(?i)\b(?:the|of|to|in|into|on|from|for|and|or|such|that|related|applicable|same|own)\b")
_POTS = ("fund", "collection", "receipt", "revenue", "cashflow")
_FEW = 3
"""A reference to a section of more excerpts than this reaches only those that hold a rule about money."""


@dataclass
class Reached:
    """An excerpt that bears on the cash."""

    excerpt: Excerpt
    links: dict[Link, None] = field(default_factory=dict)
    sentences: set[Span] = field(default_factory=set)
    """Those that bear on the cash."""
    term: str | None = None
    """The term that it is there to define."""
    priority: Priority | None = None
    """The traced priority of payments that it is an item of, or introduces."""

    @property
    def citation(self) -> str:
        return f"definition of {self.term}" if self.term else self.excerpt.clause.name


@dataclass
class Search:
    corpus: Corpus
    decisions: Decisions
    priorities: Sequence[Priority]
    reached: dict[Excerpt, Reached] = field(default_factory=dict)
    names: dict[str, None] = field(default_factory=dict)
    """Terms that were met and are only names."""
    _accounts: dict[str, str] = field(default_factory=dict)
    _amounts: set[Stems] = field(default_factory=set)
    _subjects: dict[str, Link] = field(default_factory=dict)
    """Events, tests and amounts that are explained in ordinary sentences, and how such a sentence is linked."""
    _pots: set[Stems] = field(default_factory=set)
    """The amounts that a priority of payments shares out, such as Available Funds."""
    _terms: set[Stems] = field(default_factory=set)
    _pending: deque[Reached] = field(default_factory=deque)
    _followed: set[Excerpt] = field(default_factory=set)

    def run(self) -> list[Reached]:
        for priority in self.priorities:
            self._start_from(priority)
        self._follow_pending(widening=True)
        self._other_lists()
        for excerpt in self.corpus.excerpts:
            self._read_back(excerpt)
        self._follow_pending(widening=False)
        return sorted(self.reached.values(), key=lambda each: each.excerpt.start)

    def _reach(self, excerpt: Excerpt, link: Link, sentences: Sequence[Span] | None = None) -> Reached:
        found = self.reached.setdefault(excerpt, Reached(excerpt))
        found.links[link] = None
        found.sentences.update(sentences or sentences_of(self.corpus.document, excerpt))
        return found

    def _start_from(self, priority: Priority) -> None:
        own = [each for item in priority.items for each in self.corpus.under(item)]
        if not priority.spread:
            lead = (each for each in self.corpus.under(priority.clause) if each.clause is priority.clause)
            own += [each for each in lead if not priority.items or each.start < priority.items[0].start]
        for excerpt in sorted(own, key=lambda each: each.start):
            found = self._reach(excerpt, Link("priority", priority.name))
            found.priority = priority
            self._pending.append(found)
        for rider in riders_of(self.corpus.document, priority):
            for excerpt in self.corpus.under(rider):
                self._pending.append(self._reach(excerpt, Link("qualifies", priority.name)))

    def _other_lists(self) -> None:
        """A list of payments is not hidden by leaving it out of the spec's `priorities`."""
        for priority in self.corpus.bundle.priorities:
            for excerpt in (each for item in priority.items for each in self.corpus.under(item)):
                if excerpt not in self.reached and excerpt.role != "commentary":
                    self._reach(excerpt, Link("priority", priority.name))

    def _follow_pending(self, *, widening: bool) -> None:
        """While `widening`, the accounts and amounts that are met are noted, to be looked for in other passages."""
        while self._pending:
            source = self._pending.popleft()
            if source.excerpt in self._followed or self._stops_at(source):
                continue
            self._followed.add(source.excerpt)
            for span in sorted(source.sentences):
                if widening:
                    self._note_accounts(span)
                    self._note_subjects(span, source)
                for use in self.corpus.terms_in(span):
                    self._follow_term(use.stems, source, widening=widening)
                if widening:
                    self._follow_targets(self._targets_in(span), Link("referred_to_by", source.citation), source)

    def _stops_at(self, source: Reached) -> bool:
        """What an input is made of is worked out elsewhere. What is left out needs none of its terms."""
        rules = [rule for rule, _ in self.decisions.rules_for(source.excerpt, defines_term=bool(source.term))]
        if source.priority:
            return not rules and self.decisions.reason_for(source.excerpt) is not None
        if not rules:
            return bool(self.decisions.reason_for(source.excerpt) or self.decisions.said_to_repeat(source.excerpt))
        return any(map(self.decisions.is_input, rules))

    def _note_accounts(self, span: Span) -> None:
        for found in _ACCOUNT.finditer(self.corpus.words(span)):
            if not _NOT_IN_A_NAME.search(found[1]):
                self._accounts.setdefault(found[1].casefold(), found[1])

    def _note_subjects(self, span: Span, source: Reached) -> None:
        for term in (found[1] for found in LIKE_A_TERM.finditer(self.corpus.words(span))):
            if stems_of(term) not in self.corpus.vocabulary.definitions:
                self._subjects.setdefault(term, Link("term_used_by", source.citation))
            elif not term.endswith("Date") and not self._is_input(stems_of(term)):
                self._subjects.setdefault(term, Link("uses_amount", term))

    def _follow_term(self, stems: Stems, source: Reached, *, widening: bool) -> None:
        if stems in self._terms:
            return
        self._terms.add(stems)
        term = self.corpus.vocabulary.spelling(stems)
        if widening and is_account(term) and len(stems) > 1:
            self._accounts.setdefault(term.casefold(), term)
        if widening and is_quantity(term) and len(stems) > 1:
            self._amounts.add(stems)
            if stems[-1] in _POTS or stems[0] == "available":
                self._pots.add(stems)
        for definition in self.corpus.definitions_of(stems):
            span = definition.clause.body, definition.clause.end
            in_passing = not definition.formal and not (is_quantity(term) or is_time_or_event(term))
            if in_passing or is_only_a_name(term, self.corpus.words(span)):
                self.names[term] = None
                members = self.corpus.terms_in(span) if definition.formal and is_security(term) else ()
                for use in (use for use in members if is_security(self.corpus.vocabulary.spelling(use.stems))):
                    self._follow_term(use.stems, source, widening=widening)
            elif self.corpus.is_pointer(definition) and (targets := self._targets_in(span)):
                self._follow_targets(targets, Link("term_used_by", source.citation), source)
            elif definition.formal:
                for excerpt in self.corpus.under(definition.clause):
                    found = self._reach(excerpt, Link("term_used_by", source.citation))
                    if self._is_the_definition(excerpt, definition.term):
                        found.term = definition.term
                    self._pending.append(found)
            else:
                self._follow_in_passing(definition.clause, stems, source)

    def _follow_in_passing(self, clause: Clause, stems: Stems, source: Reached) -> None:
        for excerpt in self.corpus.under(clause):
            sentences = sentences_of(self.corpus.document, excerpt)
            using = [span for span in sentences if any(use.stems == stems for use in self.corpus.terms_in(span))]
            if using and excerpt is not source.excerpt:
                self._pending.append(self._reach(excerpt, Link("term_used_by", source.citation), using))

    def _targets_in(self, span: Span) -> list[Clause]:
        return [target for mention in self.corpus.mentions_in(span) for target in mention.targets]

    def _follow_targets(self, targets: Sequence[Clause], link: Link, source: Reached) -> None:
        for target in targets:
            if target in source.excerpt.clause.lineage() or self._priority_at(target):
                continue
            excerpts = [each for each in self.corpus.under(target) if each.role == "operative"]
            for excerpt in (each for each in excerpts if each is not source.excerpt and each.clause.kind != "term"):
                sentences = sentences_of(self.corpus.document, excerpt)
                rules = [each for each in sentences if self._is_about_money(each)]
                if rules or len(excerpts) <= _FEW:
                    self._reach(excerpt, link, rules or sentences)
                    self._follow_if_modelled(excerpt)

    def _is_about_money(self, span: Span) -> bool:
        sentence = self.corpus.words(span)
        return wording.is_a_rule(sentence) and wording.speaks_of_money(sentence)

    def _follow_if_modelled(self, excerpt: Excerpt) -> None:
        """The terms of a passage matter once a rule carries it out. Until then they would only bury it."""
        if self.decisions.rules_for(excerpt, defines_term=False):
            self._pending.append(self.reached[excerpt])

    def _priority_at(self, target: Clause) -> Priority | None:
        """The priority of payments that a reference means, if it names an item, the list or the list's section."""
        for priority in self.priorities:
            holders = () if priority.spread else (priority.clause, section_of(priority.clause))
            if target in holders or priority.holds(target):
                return priority
        return None

    def _read_back(self, excerpt: Excerpt) -> None:
        if excerpt in self.reached and self.reached[excerpt].priority:
            return
        for span in sentences_of(self.corpus.document, excerpt):
            for link in self._links_from(excerpt, span):
                self._reach(excerpt, link, [span])
        if excerpt not in self.reached:
            self._note_if_cited(excerpt)
        if excerpt in self.reached:
            self._follow_if_modelled(excerpt)

    def _note_if_cited(self, excerpt: Excerpt) -> None:
        """The spec's author may have seen that a passage matters where the search did not."""
        term = excerpt.clause.mark if excerpt.clause.kind == "term" else None
        if term and is_only_a_name(term, self.corpus.words((excerpt.start, excerpt.end))):
            return
        for rule, span in self.decisions.rules_for(excerpt, defines_term=False):
            found = self._reach(excerpt, Link("cited", rule.title), [(max(span[0], excerpt.start), span[1])])
            found.term = term if term and self._is_the_definition(excerpt, term) else None

    def _is_the_definition(self, excerpt: Excerpt, term: str) -> bool:
        """Whether the citation 'definition of' the term means this excerpt."""
        return self.corpus.bundle.find(f"definition of {term}").clauses == (excerpt.clause,)

    def _links_from(self, excerpt: Excerpt, span: Span) -> list[Link]:
        sentence = self.corpus.words(span)
        if excerpt.role == "commentary" and not wording.flatly_overrides(sentence):
            return []
        links = self._rule_links(excerpt, span, sentence)
        if excerpt.role == "operative" and excerpt.clause not in self.corpus.defining:
            links += [link for term, link in self._subjects.items() if wording.is_about(sentence, term)]
            return links or list(self._looser_links(excerpt, span, sentence))
        return links

    def _looser_links(self, excerpt: Excerpt, span: Span, sentence: str) -> Iterator[Link]:
        """For a sentence of the full text whose verb is none of the usual ones for paying."""
        if wording.binds(sentence):
            folded = sentence.casefold()
            yield from (Link("touches_account", name) for key, name in self._accounts.items() if key in folded)
            pots = (use.stems for use in self.corpus.terms_in(span) if use.stems in self._pots)
            yield from (Link("uses_amount", self.corpus.vocabulary.spelling(stems)) for stems in pots)
        title = title_of(self.corpus.document, excerpt.clause)
        if wording.states_a_fee(sentence, title) or wording.changes_entitlement(sentence):
            yield Link("sets_payment", "")

    def _rule_links(self, excerpt: Excerpt, span: Span, sentence: str) -> list[Link]:
        links = list(self._anchors(span, sentence)) if wording.is_a_rule(sentence) else []
        overriding = wording.overrides(sentence)
        if excerpt.clause in self.corpus.defining and not (links and overriding):
            return []  # otherwise a definition matters only if something that bears on the cash uses it
        if not links and wording.is_a_rule(sentence) and self._sets_payment(excerpt, sentence):
            links.append(Link("sets_payment", ""))
        if overriding and links:
            overridden = next((each.subject for each in links if each.kind == "refers_to"), "")
            return [Link("overrides", overridden), *(each for each in links if each.kind != "refers_to")]
        return links

    def _anchors(self, span: Span, sentence: str) -> Iterator[Link]:
        meant = [priority for target in self._targets_in(span) if (priority := self._priority_at(target))]
        yield from (Link("refers_to", priority.name) for priority in meant)
        if not meant and wording.names_the_priority(sentence):
            yield Link("refers_to", "")
        folded = sentence.casefold()
        if wording.speaks_of_money(sentence):
            yield from (Link("touches_account", name) for key, name in self._accounts.items() if key in folded)
        changes_it = wording.overrides(sentence) or wording.moves_cash(sentence)
        if not (changes_it or wording.is_plainly_a_rule(sentence)):
            return
        for use in (use for use in self.corpus.terms_in(span) if use.stems in self._amounts):
            before = self.corpus.document.text[max(use.start - 120, span[0]) : use.start]
            if (changes_it or not self._is_input(use.stems)) and not wording.counts_votes(before):
                yield Link("uses_amount", self.corpus.vocabulary.spelling(use.stems))

    def _is_input(self, stems: Stems) -> bool:
        """The documents quote an input such as the pool's balance in many places, and change it in none."""
        excerpts = (each for found in self.corpus.definitions_of(stems) for each in self.corpus.under(found.clause))
        rules = (rule for each in excerpts for rule, _ in self.decisions.rules_for(each, defines_term=True))
        return any(map(self.decisions.is_input, rules))

    def _sets_payment(self, excerpt: Excerpt, sentence: str) -> bool:
        """Whether a sentence that names no account or amount still says what investors are paid."""
        debt_service = wording.speaks_of_debt_service(sentence)
        if wording.overrides(sentence) and (debt_service or wording.pays_investors(sentence)):
            return True
        if excerpt.role == "commentary" or not wording.is_plainly_a_rule(sentence):
            return False
        if wording.takes_from_collections(sentence):
            return True
        section = section_of(excerpt.clause)
        titles = (title_of(self.corpus.document, each) for each in excerpt.clause.lineage())
        on_topic = (section and self._priority_at(section)) or any(map(wording.is_payment_heading, titles))
        return debt_service or bool(on_topic and (wording.speaks_of_money(sentence) or wording.overrides(sentence)))
