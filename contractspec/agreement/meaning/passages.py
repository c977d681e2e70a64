"""Steps that cite a paragraph, and not an item. Less can be told from prose, so only plain conflicts differ."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import combinations

from contractspec.agreement.meaning.aspects import AspectCheck, differs, not_read
from contractspec.agreement.meaning.conditions import check_condition, guard_of
from contractspec.agreement.meaning.context import Context
from contractspec.agreement.meaning.payees import SHARING_WORDS, Paid, paid_by, rank_of
from contractspec.agreement.meaning.vocabulary import phrase_of
from contractspec.agreement.reading.classes import classes_in, includes
from contractspec.agreement.reading.conditions import condition_in
from contractspec.agreement.reading.payments import PRO_RATA
from contractspec.agreement.reading.words import Words
from contractspec.agreement.tracing.rules import Rule
from contractspec.spec.terms import Fee

_SENTENCE_END = re.compile(r"\.[”\"]? (?=[A-Z])")


def check_passage(context: Context, words: Words, rules: Sequence[Rule]) -> Iterator[AspectCheck]:
    paid = [each for rule in rules for each in paid_by(context, rule)]
    notes = [each for each in paid if each.claim.owner in context.vocabulary.classes]
    conflicts = [
        *_missing_class(context, words, notes),
        *_misranked(context, words, notes),
        *_strangers(context, words, paid),
    ]
    yield from conflicts[:1] or (not_read(rule, "payee", words) for rule in rules)
    yield from check_opening_condition(context, words, rules)


def check_opening_condition(context: Context, words: Words, rules: Sequence[Rule]) -> Iterator[AspectCheck]:
    if condition := condition_in(words.split(_SENTENCE_END)[0][1]):
        yield from check_condition(context, rules[0], condition, list(map(guard_of, rules)), required=False)


def _missing_class(context: Context, words: Words, paid: Sequence[Paid]) -> Iterator[AspectCheck]:
    """Steps that pay interest, or principal, to most of the classes that a passage names must pay it to them all."""
    vocabulary, clause = context.vocabulary, context.pair.clause_at(words.start)
    named = vocabulary.notes_in(each.name for each in classes_in(words.text) if not each.excepted)
    also = [rule for each in clause.lineage() for rule in context.pair.citing.get(each, ()) if rule.is_step]
    everything = [*paid, *(each for rule in also for each in paid_by(context, rule))]
    for is_interest in (True, False):
        owners = {each.claim.owner for each in everything if each.claim.claim and each.claim.is_interest == is_interest}
        missing = [note for note in named if note not in owners]
        if paid and len(missing) == 1 and len(named) > 3:
            does = f"pays no {'interest' if is_interest else 'principal'} to «{missing[0]}»"
            says = f"is about {', '.join(named)}"
            yield differs(paid[0].rule, "class", words, says, does, vocabulary.names_of(missing[0]))


def _misranked(context: Context, words: Words, paid: Sequence[Paid]) -> Iterator[AspectCheck]:
    """A class that both the passage and the spec name first is not paid after a later one."""
    vocabulary, mentions = context.vocabulary, classes_in(words.text)
    listed = list(vocabulary.classes)

    def first_named(each: Paid) -> int:
        return next((at.start for at in mentions if includes(at.name, vocabulary.classes[each.claim.owner])), -1)

    pairs = [(a, b) for a, b in combinations(paid[:60], 2) if a.rule is b.rule and a.claim.claim == b.claim.claim]
    for first, second in pairs:
        is_junior = listed.index(first.claim.owner) > listed.index(second.claim.owner)
        if rank_of(first, second) == "in_order" and is_junior and first_named(first) >= first_named(second) >= 0:
            says = f"does not put {first.claim} before {second.claim}"
            yield differs(first.rule, "sharing", words, says, f"pays «{first.claim}» first", SHARING_WORDS)
    equally = PRO_RATA.search(words.text)
    if (
        equally
        and pairs
        and len({each.claim.owner for each in paid}) > 2
        and all(rank_of(a, b) == "in_order" for a, b in pairs)
    ):
        around = words[max(equally.start() - 150, 0) : equally.end() + 150]
        if len(classes_in(around.text)) > 1:
            yield differs(
                paid[0].rule, "sharing", around, "pays classes pro rata", "pays them all «in turn»", SHARING_WORDS
            )


def _strangers(context: Context, words: Words, paid: Sequence[Paid]) -> Iterator[AspectCheck]:
    """A step that pays one fee, of which none of the clauses that it cites says a word."""
    for each in paid:
        name, cited = each.claim.owner, each.rule.cited_for(None)
        alone = sum(other.rule is each.rule for other in paid) == 1
        said = phrase_of(" ".join(context.words(clause).text for clause in cited))
        others = context.vocabulary.named_in(words.text, "positions")
        if (
            alone
            and others
            and isinstance(context.spec.positions.get(name), Fee)
            and not context.vocabulary.likeness(name, said)
        ):
            yield differs(
                each.rule,
                "payee",
                words,
                f"does not mention {name}",
                f"pays «{name}»",
                context.vocabulary.names_of(name),
            )
