"""Each clause that steps carry out, against those steps taken together."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from contractspec.agreement.meaning.arithmetic import check_formula
from contractspec.agreement.meaning.aspects import AspectCheck, agrees, differs, not_read
from contractspec.agreement.meaning.caps import check_caps
from contractspec.agreement.meaning.conditions import check_condition, guard_of
from contractspec.agreement.meaning.context import Context
from contractspec.agreement.meaning.passages import check_opening_condition, check_passage
from contractspec.agreement.meaning.payees import Paid, check_payees, paid_by
from contractspec.agreement.meaning.sources import check_odd_sources, check_sources
from contractspec.agreement.meaning.vocabulary import occurs, phrase_of
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.priorities import Priority, lead_of
from contractspec.agreement.reading.amounts import Calculation, Subject
from contractspec.agreement.reading.conditions import condition_in
from contractspec.agreement.reading.payments import PaymentReading
from contractspec.agreement.reading.words import words_of
from contractspec.agreement.tracing.rules import Rule
from contractspec.formula.syntax import names_read, parse
from contractspec.spec.queries import formulas_in
from contractspec.spec.steps import Block, Pay, TopUp
from contractspec.spec.terms import Fee

_PRINCIPAL_AMOUNT = re.compile(r"(?:equal to|,) the ((?:[A-Z][\w’'-]* ){0,4}Principal (?:Distribut|Payment)\w* Amount)")
_LISTED = re.compile(
    r"(?:\bplus|\band|,) (?:any|all|the) (?:unpaid )?((?:[A-Z][\w’'-]* )*(?:Fees?|Amounts?|Advances|Expenses|Costs))\b"
)


def check_steps(context: Context, priorities: Sequence[Priority]) -> Iterator[AspectCheck]:
    for clauses, rules in _by_clause(context).items():
        yield from _check_clause(context, clauses, rules, whole=any(each.holds(clauses[0]) for each in priorities))
    for priority in priorities:
        yield from check_sources(context, priority)
        yield from _check_lead(context, priority)
    listed = {each.clause for each in priorities}
    for block in (rule for rule in context.pair.rules if isinstance(rule.terms, Block) and rule.clauses):
        if block.clauses[0] not in listed:
            yield from check_opening_condition(context, context.words(block.clauses[0]), [block])
    yield from check_odd_sources(context)


def _by_clause(context: Context) -> dict[tuple[Clause, ...], list[Rule]]:
    """The steps that cite a part of an item go with those that cite the item."""
    cited = {rule.clauses for rule in context.steps if rule.clauses}
    groups: dict[tuple[Clause, ...], list[Rule]] = {}
    for rule in (rule for rule in context.steps if rule.clauses):
        holders = ((each,) for each in rule.clauses[0].lineage() if each.kind == "item")
        outer = next((each for each in holders if each in cited), rule.clauses)
        groups.setdefault(outer if len(rule.clauses) == 1 else rule.clauses, []).append(rule)
    return groups


def _reading(context: Context, clauses: Sequence[Clause]) -> PaymentReading:
    """A step that cites several items pays them in turn, unless the words above them say otherwise."""
    parts = tuple(map(context.reading, clauses))
    if len(parts) == 1:
        above = clauses[0].parent
        outer = context.reading(above) if above and above.kind == "item" else None
        return replace(parts[0], claims=parts[0].claims or outer.claims) if outer else parts[0]
    above = clauses[0].parent
    equally = above is not None and above.kind == "item" and context.reading(above).sharing == "pro_rata"
    nothing = words_of(context.pair.document, clauses[0].body, clauses[-1].end)
    return PaymentReading(
        nothing, (), (), (), "pro_rata" if equally else "in_order", parts, None, (), None, (), False, False, ()
    )


def _check_clause(
    context: Context, clauses: Sequence[Clause], rules: list[Rule], *, whole: bool
) -> Iterator[AspectCheck]:
    first, reading = rules[0], _reading(context, clauses)
    is_list = any(each.clause in clauses for each in context.pair.bundle.priorities) and len(rules) > 1
    if is_list or not all(clause.kind in ("item", "number") for clause in clauses):
        yield from check_passage(context, words_of(context.pair.document, clauses[0].body, clauses[-1].end), rules)
        return
    shared = [
        rule
        for clause in clauses
        for each in clause.walk()
        for rule in context.pair.citing.get(each, ())
        if rule.is_step
    ]
    paid = [each for rule in rules for each in paid_by(context, rule)]
    if paid:
        for check in check_payees(context, reading, paid, whole=whole and set(shared) <= set(rules)):
            yield not_read(check.rule, check.aspect, check.words) if _named_further(context, check) else check
    if whole and paid and set(shared) <= set(rules):
        yield from _check_fees_named(context, reading, paid)
    yield from check_caps(context, reading, paid)
    yield from _check_arrears(context, reading, paid)
    yield from _check_amount(context, reading, rules)
    if reading.condition:
        yield from check_condition(context, first, reading.condition, list(map(guard_of, rules)))


def _named_further(context: Context, check: AspectCheck) -> bool:
    """A further clause that the step cites may name the payee that its main clause does not."""
    texts = " ".join(context.words(clause).text for each in check.rule.further for clause in each.found.clauses)
    return check.aspect != "sharing" and any(name.casefold() in texts.casefold() for name in check.names)


def _check_fees_named(context: Context, reading: PaymentReading, paid: list[Paid]) -> Iterator[AspectCheck]:
    """A clause that lists several amounts, as in 'its fee plus any Advances', pays them all."""
    vocabulary, owners = context.vocabulary, {each.claim.owner for each in paid}
    for part in reading.walk():
        for found in _LISTED.finditer(part.words.plain):
            for name in vocabulary.called(phrase_of(found[1]), "positions"):
                if isinstance(context.spec.positions[name], Fee) and name not in owners:
                    words = part.words[found.start(1) : found.end(1)]
                    yield differs(
                        paid[0].rule,
                        "payee",
                        words,
                        f"pays {name}",
                        f"does not pay «{name}»",
                        vocabulary.names_of(name),
                    )


def _check_arrears(context: Context, reading: PaymentReading, paid: list[Paid]) -> Iterator[AspectCheck]:
    said = [part for part in reading.walk() if part.arrears]
    for name in dict.fromkeys(each.claim.owner for each in paid if said):
        if isinstance(fee := context.spec.positions.get(name), Fee):
            rule = context.vocabulary.rules[name]
            if fee.unpaid == "lapses":
                yield differs(
                    rule,
                    "arrears",
                    said[0].words,
                    "also pays what is unpaid",
                    "has «unpaid: lapses»",
                    ("laps", "unpaid", "arrears", "carr"),
                )
            else:
                yield agrees(rule, "arrears", said[0].words)


def _check_amount(context: Context, reading: PaymentReading, rules: list[Rule]) -> Iterator[AspectCheck]:
    first = rules[0]
    formulas = [text for rule in rules for text in formulas_in(rule.terms, without=("when", "unless")) if text != "all"]
    amounts = [amount for rule in rules if (amount := context.amount_of(rule))]
    if isinstance(reading.amount, Subject) and (check := _check_term(context, reading.amount, rules, formulas)):
        yield check
        if check.outcome == "differs":
            return
    if isinstance(first.terms, TopUp) and isinstance(reading.amount, Calculation) and reading.amount.kind == "excess":
        yield from check_formula(context, first, first.terms.to, reading.amount.parts[0])
    elif reading.amount and len(amounts) == 1 == len(rules):
        into = next(
            (each.claim.owner for each in paid_by(context, first) if each.claim.owner in context.spec.accounts), None
        )
        yield from check_formula(context, first, amounts[0], reading.amount, account=into)
    elif isinstance(reading.amount, Calculation) and (fee := _only_fee(context, rules)):
        yield from check_formula(context, context.vocabulary.rules[fee[0]], fee[1], reading.amount)
    elif not formulas and (check := _check_unlimited(context, reading, rules)):
        yield check
    elif formulas:
        yield not_read(first, "amount", reading.words)
    unread = [
        each
        for part in reading.walk()
        for each in part.provisos
        if not part.caps and not re.search("pro rata", each.text)
    ]
    yield from (not_read(first, "proviso", each) for each in unread)


def _check_unlimited(context: Context, reading: PaymentReading, rules: list[Rule]) -> AspectCheck | None:
    """A clause that pays a defined amount of principal out of collections does not pay all that there is."""
    paid = [each for rule in rules for each in paid_by(context, rule)]
    receiving = {each.into for each in context.spec.inputs.values()}
    from_collections = all(isinstance(rule.terms, Pay) and rule.terms.from_[0] in receiving for rule in rules)
    if not paid or not from_collections or any(each.limited or each.claim.claim != "principal" for each in paid):
        return None
    for part in reading.walk():
        if found := part.words.search(_PRINCIPAL_AMOUNT):
            words, says = part.words[found.start(1) : found.end(1)], "pays a defined amount of principal"
            return differs(rules[0], "amount", words, says, "has «no amount»", ["amount", found[1]])
    return None


def _only_fee(context: Context, rules: list[Rule]) -> tuple[str, str] | None:
    """The name and formula of the fee, if one fee that the spec works out is all that the steps pay."""
    [name, *others] = {each.claim.owner for rule in rules for each in paid_by(context, rule)} or {""}
    fee = context.spec.positions.get(name)
    return (name, fee.fee) if isinstance(fee, Fee) and not others and fee.fee not in context.spec.inputs else None


def _check_term(context: Context, amount: Subject, rules: list[Rule], formulas: list[str]) -> AspectCheck | None:
    """A clause that pays a defined amount must be carried out with the spec's definition of that amount."""
    paid = [each.claim for rule in rules for each in paid_by(context, rule)]
    said, phrases = phrase_of(amount.words.plain), context.vocabulary.phrases
    named = context.vocabulary.named_in(amount.words.plain, "define")
    if not (wanted := [name for name in named if any(len(each) > 1 and occurs(each, said) for each in phrases[name])]):
        return None
    fees = [fee.fee for claim in paid if isinstance(fee := context.spec.positions.get(claim.owner), Fee)]
    if wanted[0] in context.reads([*formulas, *fees]) or any(claim.is_interest for claim in paid):
        return agrees(rules[0], "defined_term", amount.words)
    read = [name for text in formulas for name in names_read(parse(text))]
    does = f"uses «{', '.join(read)}»" if read else "has «no such amount»"
    return differs(
        rules[0], "defined_term", amount.words, f"pays {wanted[0]}", does, context.vocabulary.names_of(wanted[0])
    )


def _check_lead(context: Context, priority: Priority) -> Iterator[AspectCheck]:
    """The words that introduce a list say when it applies."""
    rules = [rule for item in priority.items for rule in context.steps_for(item)]
    if not rules or priority.spread:
        return
    start = priority.items[0].start - len(lead_of(context.pair.document, priority.clause, priority.items[0])) - 1
    lead = words_of(context.pair.document, max(start, 0), priority.items[0].start)
    sentence = lead.split(re.compile(r"\. (?=[A-Z])"))[-1][1]
    if condition := condition_in(sentence):
        blocks = [block for block in rules[0].blocks if all(block in rule.blocks for rule in rules)]
        yield from check_condition(context, blocks[-1] if blocks else rules[0], condition, list(map(guard_of, rules)))
