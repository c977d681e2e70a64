"""What the checks of meaning share: the spec's vocabulary, its steps, and each clause's reading."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

from contractspec.agreement.meaning.sampling import Sampler
from contractspec.agreement.meaning.vocabulary import Phrase, SpecVocabulary, phrase_of, vocabulary_of
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.reading.payments import PaymentReading, read_payment
from contractspec.agreement.reading.words import REFERENCE, Words, words_of
from contractspec.agreement.tracing.pairing import Pair
from contractspec.agreement.tracing.rules import Rule
from contractspec.formula.references import owner_of
from contractspec.formula.syntax import Expression, names_read, parse, walk
from contractspec.spec.model import Spec
from contractspec.spec.queries import distinct_claims, formulas_in, leaves
from contractspec.spec.steps import Move, Pay

_LONGEST_TERM = 8


@dataclass
class Context:
    pair: Pair
    _readings: dict[Clause, PaymentReading] = field(default_factory=dict)

    @property
    def spec(self) -> Spec:
        return self.pair.spec

    @cached_property
    def terms_defined(self) -> dict[Clause, str]:
        """The clauses that are there to define a term, in every document."""
        found = (each for part in self.pair.bundle.parts.values() for each in part.definitions if each.formal)
        return {each.clause: each.term for each in found}

    @cached_property
    def definitions(self) -> dict[Phrase, Clause]:
        ordered = sorted(self.terms_defined, key=lambda clause: clause.kind == "term")
        return {phrase_of(self.terms_defined[clause]): clause for clause in ordered}

    @cached_property
    def vocabulary(self) -> SpecVocabulary:
        return vocabulary_of(self.spec, self.pair.rules, self.terms_defined)

    @cached_property
    def sampler(self) -> Sampler:
        return Sampler(self.spec)

    @cached_property
    def steps(self) -> list[Rule]:
        return [rule for rule in self.pair.rules if rule.is_step]

    @cached_property
    def notes_proper(self) -> list[str]:
        """The positions that 'the Notes' means, which leaves out certificates and facilities that have a balance."""
        vocabulary = self.vocabulary
        notes = [name for name in vocabulary.classes if any("note" in phrase for phrase in vocabulary.phrases[name])]
        return notes or list(vocabulary.classes)

    @cached_property
    def ranges_of_items(self) -> list[tuple[Clause, re.Match[str]]]:
        """Each mention of a range, such as 'clauses (1) through (10)', with the clause in which it stands."""
        found = REFERENCE.finditer(self.pair.document.text.replace("\n", " "))
        return [(self.pair.clause_at(each.start()), each) for each in found if re.search(" (?:through|to) ", each[1])]

    def words(self, clause: Clause) -> Words:
        return words_of(self.pair.document, clause.body, clause.end)

    def reading(self, clause: Clause) -> PaymentReading:
        if clause not in self._readings:
            self._readings[clause] = read_payment(self.pair.document, clause)
        return self._readings[clause]

    def steps_for(self, clause: Clause) -> list[Rule]:
        """The steps whose own `clause` is this one, or a part of it."""
        return [rule for rule in self.steps if any(clause in each.lineage() for each in rule.clauses)]

    def amount_of(self, rule: Rule) -> str | None:
        if isinstance(rule.terms, Pay) and rule.terms.down_to is not None:
            owed = " + ".join(f"{name}.owed" for name in distinct_claims(leaves(self.spec, rule.terms.pay)))
            excess = f"max({owed} - ({rule.terms.down_to}), 0)"
            return f"min({rule.terms.amount}, {excess})" if rule.terms.amount else excess
        if isinstance(rule.terms, Pay):
            return rule.terms.amount or rule.terms.exactly
        return rule.terms.move if isinstance(rule.terms, Move) and rule.terms.move != "all" else None

    def terms_in(self, text: str) -> list[Clause]:
        """The definitions of the terms that a passage uses. Of two that overlap, the longer is meant."""
        words, found, at = phrase_of(text), [], 0
        while at < len(words):
            lengths = range(min(_LONGEST_TERM, len(words) - at), 0, -1)
            length = next((n for n in lengths if words[at : at + n] in self.definitions), 0)
            found += [self.definitions[words[at : at + length]]] if length else []
            at += length or 1
        return list(dict.fromkeys(found))

    def followed(self, text: str, depth: int, *, only: re.Pattern[str] | None = None) -> list[Clause]:
        """The definitions that a passage rests on, to a depth. `only` limits the terms that are followed."""
        reached: dict[Clause, None] = {}
        texts = [text]
        for _ in range(depth):
            terms = (each for text in texts for each in self.terms_in(text) if each not in reached)
            fresh = dict.fromkeys(each for each in terms if only is None or only.search(self.terms_defined[each]))
            reached |= fresh
            texts = [self.words(each).text for each in fresh]
        return list(reached)

    def reads(self, formulas: Iterable[str]) -> list[str]:
        """Every name that formulas read, through the spec's definitions and fees."""
        found: dict[str, None] = {}
        pending = list(formulas)
        while pending:
            for name in names_read(parse(pending.pop())):
                if name not in found and (definition := self.spec.define.get(owner_of(name))):
                    pending.append(definition.value)
                found[name] = None
        return list(found)

    @cached_property
    def everything_read(self) -> set[str]:
        sections = (self.spec.waterfall, self.spec.triggers, self.spec.groups, self.spec.positions, self.spec.state)
        return set(self.reads(formula for section in sections for formula in formulas_in(section) if formula != "all"))

    def parts_of(self, expression: Expression) -> Iterator[Expression]:
        """An expression's own parts, and those of the definitions that it reads."""
        yield from walk(expression)
        for name in self.reads(names_read(expression)):
            if name in self.spec.define:
                yield from walk(parse(self.spec.define[name].value))
