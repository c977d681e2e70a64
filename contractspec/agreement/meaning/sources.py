"""The accounts that a step takes cash from, against those that the agreement lets it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from contractspec.agreement.meaning.aspects import AspectCheck, agrees, differs, not_read
from contractspec.agreement.meaning.context import Context
from contractspec.agreement.meaning.vocabulary import phrase_of
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.naming import in_summary
from contractspec.agreement.outline.priorities import Priority
from contractspec.agreement.reading.words import Words, words_of
from contractspec.agreement.tracing.rules import Rule
from contractspec.spec.queries import destination_of, sources_of
from contractspec.spec.steps import Operation

_DRAWING = re.compile(r"(?i)\b(?:with)?dr[ae]w|insufficien|not (?:enough|sufficient)|shortfall|deficien")
_FIRST_FROM = re.compile(r"(?i)\bfirst,? (?:from|out of)\b")
_GENERAL = set(phrase_of("account available funds"))


@dataclass(frozen=True)
class Backing:
    """The items of a priority of payments that an account stands behind."""

    account: str
    items: frozenset[Clause]
    words: Words


def _sources(rule: Rule) -> tuple[str, ...]:
    return sources_of(rule.terms) if isinstance(rule.terms, Operation) else ()


def _mentions(context: Context, account: str, text: str) -> bool:
    said = set(phrase_of(text))
    return any((own := set(phrase) - _GENERAL) and own <= said for phrase in context.vocabulary.phrases[account])


def backings(context: Context, priority: Priority) -> Iterator[Backing]:
    """A sentence on drawings names a range of the items, or uses a defined term that does."""
    reserves = [name for name, account in context.spec.accounts.items() if account.carries]
    for account in reserves:
        found = list(_ranges(context, priority, account))
        if len({each.items for each in found}) == 1:
            yield found[0]


def _ranges(context: Context, priority: Priority, account: str) -> Iterator[Backing]:
    pair = context.pair
    for holder, reference in context.ranges_of_items:
        if in_summary(holder) or priority.holds(holder):
            continue
        sentence = _sentence(context, holder, reference.start())
        term = next((context.terms_defined[each] for each in holder.lineage() if each in context.terms_defined), None)
        users = (
            [context.words(each).text for each in context.terms_defined if term and term in context.words(each).text]
            if term
            else []
        )
        if not any(_DRAWING.search(text) and _mentions(context, account, text) for text in (sentence.text, *users)):
            continue
        citation = re.sub(r"\b([a-z]{5,})\b(?<!through)", r"(\1)", " ".join(reference[1].split()))
        items = pair.bundle.find(citation, under=[priority.clause]).clauses
        if items and all(item in priority.items for item in items) and _is_about(context, priority, sentence):
            yield Backing(account, frozenset(items), sentence)


def _is_about(context: Context, priority: Priority, sentence: Words) -> bool:
    """Whether the sentence points to this priority, where the agreement has several."""
    said = phrase_of(sentence.text)
    named = [
        each for each in context.pair.bundle.priorities if set(phrase_of(each.name.rpartition(">")[2])) <= set(said)
    ]
    return any(each.items == priority.items for each in named) or (
        not named and len(priority.items) == max(len(each.items) for each in context.pair.bundle.priorities)
    )


def _sentence(context: Context, holder: Clause, at: int) -> Words:
    outer = next(each for each in reversed(holder.lineage()) if not each.inline)
    text, low = context.pair.document.text, max(outer.body, at - 1_000)
    start = max((low + found.end() for found in re.finditer(r"[a-z)]{2}\.\s(?=[A-Z])", text[low:at])), default=low)
    stop = re.compile(r"\.[”\"]?\s(?=[A-Z])").search(text, at, outer.end)
    return words_of(context.pair.document, start, stop.end() if stop else outer.end)


def check_sources(context: Context, priority: Priority) -> Iterator[AspectCheck]:
    by_item = {item: [rule for rule in context.steps_for(item) if _sources(rule)] for item in priority.items}
    firsts = Counter(_sources(rule)[0] for rules in by_item.values() for rule in rules)
    if firsts.total() < 3:
        return
    main, backed = firsts.most_common(1)[0][0], list(backings(context, priority))
    for item, rules in by_item.items():
        if rules:
            odd = None if backed else _odd_one_out(context, item, by_item)
            yield odd or _check_item(context, item, rules, main, backed)


def check_odd_sources(context: Context) -> Iterator[AspectCheck]:
    """Sources that are out of keeping with the steps around them, and that nothing cited accounts for."""
    accounts, receiving = context.spec.accounts, {each.into for each in context.spec.inputs.values()}
    for rule in (rule for rule in context.steps if _sources(rule) and rule.clauses):
        first, *later = _sources(rule)
        beside = [_sources(each) for each in context.steps if each is not rule and each.blocks == rule.blocks]
        cited = (
            clause
            for each in (rule, *rule.blocks)
            for clause in each.cited_for(None)
            if each is rule or not clause.items
        )
        text, words = " ".join(context.words(clause).text for clause in cited), context.words(rule.clauses[0])[:200]
        if (
            accounts[first].carries
            and not all(accounts[name].carries for name in later)
            and not _FIRST_FROM.search(text)
        ):
            says = f"does not put {first} ahead of {later[-1]}"
            yield differs(rule, "source", words, says, f"draws on «{first}» first", context.vocabulary.names_of(first))
        unusual = [name for name in later if first not in receiving or not accounts[name].carries]
        unusual = [name for name in unusual if not any(each[:1] == (first,) and name in each for each in beside)]
        unusual += [first] if accounts[first].carries and not any(first in each for each in beside) else []
        for name in (name for name in unusual if len(beside) > 1 and not _mentions(context, name, text)):
            says = f"does not mention {name}"
            yield differs(rule, "source", words, says, f"draws on «{name}»", context.vocabulary.names_of(name))


def _odd_one_out(context: Context, item: Clause, by_item: Mapping[Clause, Sequence[Rule]]) -> AspectCheck | None:
    """An account stands behind a run of items, so one item in the middle of that run cannot lack it."""
    used = [{account for rule in rules for account in _sources(rule)} for rules in by_item.values()]
    at, words = list(by_item).index(item), context.words(item)
    if not 0 < at < len(used) - 1 or context.reading(item).sources:
        return None
    for account in sorted(used[at - 1] & used[at + 1] - used[at]):
        if sum(account in each for each in used) > 3 and not _mentions(context, account, words.text):
            says, does = "is paid from the same cash as the items around it", f"cannot draw on «{account}»"
            return differs(by_item[item][0], "source", words[:200], says, does, context.vocabulary.names_of(account))
    return None


def _check_item(
    context: Context, item: Clause, rules: Sequence[Rule], main: str, backed: Sequence[Backing]
) -> AspectCheck:
    words, first = context.words(item), rules[0]
    used = [account for rule in rules for account in _sources(rule)]
    filled = {destination_of(rule.terms) for rule in context.steps if isinstance(rule.terms, Operation)}
    passed_on = used[0] in filled and not context.spec.accounts[used[0]].carries and len(rules) > 1
    if used[0] != main and not passed_on and not _mentions(context, used[0], words.text) and not first.further:
        does = f"takes it {'first ' if main in used else ''}from «{used[0]}»"
        return differs(
            first,
            "source",
            words[:200],
            f"is in a list that pays from {main}",
            does,
            context.vocabulary.names_of(used[0]),
        )
    for backing in backed:
        names = context.vocabulary.names_of(backing.account)
        drawing = [rule for rule in rules if backing.account in _sources(rule)]
        if item in backing.items and not drawing:
            says = f"lets {item.name} draw on {backing.account}"
            return differs(first, "source", backing.words, says, f"cannot draw on «{backing.account}»", names)
        if item not in backing.items and drawing and not _is_allowed(context, drawing[0], backing.account):
            says = f"does not let {item.name} draw on {backing.account}"
            return differs(drawing[0], "source", backing.words, says, f"draws on «{backing.account}»", names)
    settled = {main, *(each.account for each in backed)}
    unsettled = [name for name in used if name not in settled and not _mentions(context, name, words.text)]
    return (not_read if unsettled else agrees)(first, "source", words)


def _is_allowed(context: Context, rule: Rule, account: str) -> bool:
    further = [context.words(clause).text for each in rule.further for clause in each.found.clauses]
    drawn_from = [source.text for source in context.reading(rule.clauses[0]).sources]
    return any(_mentions(context, account, text) for text in (*further, *drawn_from))
