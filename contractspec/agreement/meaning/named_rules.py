"""Definitions, fees, triggers and unpaid interest, against the clauses that define them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from contractspec.agreement.meaning.arithmetic import check_formula, check_provisos
from contractspec.agreement.meaning.aspects import AspectCheck, agrees, differs, not_read
from contractspec.agreement.meaning.conditions import check_condition
from contractspec.agreement.meaning.context import Context
from contractspec.agreement.meaning.payees import paid_by
from contractspec.agreement.meaning.vocabulary import phrase_of
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.reading.amounts import Subject
from contractspec.agreement.reading.conditions import condition_in, read_condition
from contractspec.agreement.reading.definitions import read_definition
from contractspec.agreement.reading.words import Words
from contractspec.agreement.tracing.rules import Rule
from contractspec.formula.syntax import Constant, parse
from contractspec.spec.terms import Definition, Fee, Note, Trigger

_ABOUT_INTEREST = re.compile(r"(?i)interest (?!rate|period|accrual)|interest$")
_CARRIED = re.compile(
    r"(?i)shortfall|carry-? ?(?:over|forward)|unpaid interest|interest[^.;]{0,80}(?:not paid|remains? unpaid|overdue)"
)
_COMPOUNDED = re.compile(
    r"(?i)interest (?:at the [\w ]{3,40} )?on (?:such|that|any|the amount of|those|overdue|the overdue"
    r"|unpaid)\b(?! (?:class|notes?)\b)"
    r"|interest (?:at the [\w ]{3,40} )?on (?:the )?[^,.;]{0,50}(?:shortfall|carry-? ?(?:over|forward)|not paid|excess)"
    r"|(?:plus|with|together with) (?:[\w ,]{0,50} )?interest thereon"
)
_SENTENCE_END = re.compile(r"(?<!cent)\. (?=[A-Z])|; provided")
_DEFINING = re.compile(
    r"(?:(?:On|For|As of) [^,]{1,60}, )?(?i:the )[\"“]?([\w ’'-]{3,60}?)[\"”]?(?: (?:for|on|as of"
    r"|with respect to) [^,.]{1,80}?)?,?"
    r" +(?:will equal|will be|shall be|equals|means|is equal to)\b"
)
_OCCURS = re.compile(r"(?i)\b(?:if|when|on which|in which|that|event that):? ")


def check_named_rules(context: Context) -> Iterator[AspectCheck]:
    for name, rule in context.vocabulary.rules.items():
        match rule.terms:
            case Definition(value=formula) | Fee(fee=formula) if rule.clauses:
                yield from _check_defined(context, name, rule, formula)
            case Trigger() if rule.clauses:
                yield from _check_trigger(context, rule, rule.terms)
            case Note() if rule.terms.rate or rule.terms.interest:
                yield from _check_unpaid_interest(context, name, rule, rule.terms)
            case _:
                pass


def _check_defined(context: Context, name: str, rule: Rule, formula: str) -> Iterator[AspectCheck]:
    own = next((found for clause in rule.cited_for(None) if (found := _defining(context, name, clause))), None)
    words, its_own = own or context.words(rule.clauses[0]), own is not None
    reading = read_definition(words)
    if formula in context.spec.inputs or (isinstance(parse(formula), Constant) and not its_own):
        return  # it is worked out elsewhere, or its figure is checked as a figure
    if (
        not its_own
        or reading.amount is None
        or (isinstance(reading.amount, Subject) and _is_itself(context, name, reading.amount))
    ):
        yield not_read(rule, "amount", words)
        yield from check_provisos(context, rule, formula, reading.provisos if its_own else ())
    else:
        yield from check_formula(context, rule, formula, reading.amount, reading.provisos)


def _defining(context: Context, name: str, clause: Clause) -> Words | None:
    """The words from where a clause starts to define the rule's name, as in 'The Target Balance will equal'."""
    words, phrases = context.words(clause), context.vocabulary.phrases[name]
    if phrase_of(context.terms_defined.get(clause, "")) in phrases:
        return words
    sentences = [sentence for _, sentence in words.split(_SENTENCE_END)]
    for sentence, later in zip(sentences, [*sentences[1:], None], strict=True):
        found = sentence.match(_DEFINING)
        if found and len(phrase := phrase_of(found[1])) > 1 and phrase in phrases:
            goes_on = later is not None and re.match(r"(?i)however|notwithstanding|,? ?that\b|in no event", later.plain)
            return words[sentence.start - words.start :] if goes_on else sentence
    return None


def _is_itself(context: Context, name: str, subject: Subject) -> bool:
    return name in context.vocabulary.named_in(subject.words.plain, "define", "positions")


def _check_trigger(context: Context, rule: Rule, trigger: Trigger) -> Iterator[AspectCheck]:
    words = context.words(rule.clauses[0])
    condition = condition_in(words)
    if condition is None and (found := words.search(_OCCURS)):
        condition = read_condition(words[found.end() :].split(_SENTENCE_END)[0][1])
    if condition is None or " if " in condition.words.plain or trigger.when is None or trigger.cover:
        yield not_read(rule, "condition", words)
    else:
        yield from check_condition(context, rule, condition, [trigger.when])


def _check_unpaid_interest(context: Context, name: str, rule: Rule, note: Note) -> Iterator[AspectCheck]:
    """The clause that pays a class's interest, and the definitions that it uses, say what becomes of any unpaid."""
    steps = [
        each
        for each in context.steps
        if any(p.claim.owner == name and p.claim.is_interest for p in paid_by(context, each))
    ]
    clauses = [*rule.cited_for("unpaid"), *(each.clauses[0] for each in steps[:1] if each.clauses)]
    passages = [context.words(clause) for clause in clauses]
    passages += [
        context.words(each) for words in passages for each in context.followed(words.text, 3, only=_ABOUT_INTEREST)
    ]
    compounded = next((each[m.start() : m.end()] for each in passages if (m := _COMPOUNDED.search(each.text))), None)
    carried = next((each[m.start() : m.end()] for each in passages if (m := _CARRIED.search(each.text))), None)
    names, does = ("unpaid", "arrears", "shortfall", "compound", "laps"), f"has «unpaid: {note.unpaid}»"
    if carried and note.arrears_rate is not None:
        yield agrees(rule, "arrears", carried) if compounded else not_read(rule, "arrears", carried)
    elif compounded and carried and note.rate and note.unpaid in ("carries", "lapses"):
        yield differs(rule, "arrears", compounded, "pays interest on unpaid interest", does, names)
    elif carried and note.unpaid == "lapses":
        yield differs(rule, "arrears", carried, "carries unpaid interest forward", does, names)
    elif carried and note.unpaid == "compounds" and _is_silent_on_interest(passages) and not rule.cited_for("unpaid"):
        yield differs(rule, "arrears", carried, "carries unpaid interest forward, with no interest on it", does, names)
    elif carried and (compounded or note.unpaid == "carries"):
        yield agrees(rule, "arrears", carried)
    elif passages:
        yield not_read(rule, "arrears", passages[0])


def _is_silent_on_interest(passages: Sequence[Words]) -> bool:
    """Whether the shortfall is defined, and its definition adds no interest to it."""
    shortfalls = [each for each in passages[1:] if re.search(r"(?i)shortfall|carry", each.text[:80])]
    return bool(shortfalls) and not any(re.search(r"(?i)interest (?:on|thereon|at)\b", each.text) for each in passages)
