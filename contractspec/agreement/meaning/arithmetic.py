"""A rule's formula against the amount that its clause works out, with the clause's floors, caps and special cases."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice, product

import numpy as np

from contractspec.agreement.meaning.aspects import AspectCheck, agrees, differs, marked_against, not_read
from contractspec.agreement.meaning.context import Context
from contractspec.agreement.meaning.sampling import Sampler, Values, same
from contractspec.agreement.meaning.spelling import in_the_style_of
from contractspec.agreement.meaning.subjects import Referent, referent_of
from contractspec.agreement.meaning.vocabulary import phrase_of
from contractspec.agreement.reading.amounts import Amount, Calculation, StatedNumber, Subject, subjects_of
from contractspec.agreement.reading.conditions import Inequality
from contractspec.agreement.reading.definitions import read_definition
from contractspec.agreement.reading.provisos import Proviso
from contractspec.agreement.reading.words import Words
from contractspec.agreement.tracing.rules import Rule
from contractspec.formula.functions import Function, is_call_of
from contractspec.formula.references import owner_of, parse_reference
from contractspec.formula.syntax import Call, Chain, Constant, Expression, Name, names_read, parse, unparse
from contractspec.io.numbers import exact_text

Binding = Mapping[Subject, Expression]

_ZERO = Constant(Fraction(0), "0")
_SIGNS = {"sum": "+", "difference": "-", "product": "*", "quotient": "/"}
_HISTORY = re.compile(r"(?i)\bpayments\b|\bpaid\b|\bunpaid\b")
_MOST_BINDINGS = 1_500
_MOST_UNKNOWN = 1
"""How many amounts that are tied to no rule a clause may name, for a difference to be certain."""


def formula_of(amount: Amount, binding: Binding) -> Expression:
    match amount:
        case StatedNumber(value=value):
            percent = amount.words.text.rstrip(" .").endswith(("%", "cent"))
            return Constant(value, f"{exact_text(value * 100)}%" if percent else exact_text(value))
        case Subject():
            return binding[amount]
        case Calculation():
            first, *rest = (formula_of(part, binding) for part in amount.parts)
            if amount.kind in ("lesser", "greater"):
                return Call("min" if amount.kind == "lesser" else "max", (first, *rest))
            if amount.kind == "excess":
                return Call("max", (Chain(first, (("-", rest[0]),)), _ZERO))
            return Chain(first, tuple((_SIGNS[amount.kind], part) for part in rest))


@dataclass(frozen=True)
class Statement:
    """An amount with the provisos that could be read."""

    amount: Amount
    provisos: tuple[Proviso, ...] = ()

    @property
    def subjects(self) -> list[Subject]:
        amounts = [self.amount, *(each.amount for each in self.provisos if each.amount)]
        tests = [each.condition for each in self.provisos if isinstance(each.condition, Inequality)]
        amounts += [side for test in tests for side in (test.left, test.right)]
        return list(dict.fromkeys(subject for amount in amounts for subject in subjects_of(amount)))

    def formula(self, binding: Binding) -> Expression:
        result = formula_of(self.amount, binding)
        for proviso in self.provisos:
            assert proviso.amount is not None
            other = formula_of(proviso.amount, binding)
            if proviso.kind != "instead":
                other = Call("max" if proviso.kind == "at_least" else "min", (result, other))
            if isinstance(test := proviso.condition, Inequality):
                condition = Chain(formula_of(test.left, binding), ((test.relation, formula_of(test.right, binding)),))
                other = Call("if", (condition, other, result))
            result = other
        return result


def written_out(context: Context, amount: Amount, depth: int = 3) -> Amount:
    """With each defined term that no rule is named after replaced by its definition, where that can be read."""
    if isinstance(amount, Calculation):
        return Calculation(amount.words, amount.kind, tuple(written_out(context, each, depth) for each in amount.parts))
    if isinstance(amount, Subject) and depth and not referent_of(context, amount).certain:
        words = phrase_of(amount.words.plain)
        clause = next(
            (context.definitions[words[:n]] for n in range(len(words), 1, -1) if words[:n] in context.definitions), None
        )
        inner = read_definition(context.words(clause)) if clause else None
        if inner and inner.amount and not isinstance(inner.amount, Subject) and not inner.provisos:
            expanded = written_out(context, inner.amount, depth - 1)
            if all(referent_of(context, each).certain for each in subjects_of(expanded)):
                return expanded
    return amount


def bindings(context: Context, referents: Mapping[Subject, Referent], formula: Expression) -> Iterator[Binding]:
    """An amount that is tied to no rule may be any part of the formula."""
    parts = {unparse(each): each for each in context.parts_of(formula) if each != _ZERO}
    options = [
        list(each.candidates) if each.certain else [*each.candidates, *parts.values()] for each in referents.values()
    ]
    for chosen in islice(product(*options), _MOST_BINDINGS):
        yield dict(zip(referents, chosen, strict=True))


def _fit(clause: Values, rule: Values) -> float:
    """The share of cases in which they agree. A rule may stop at zero where the clause would go below it."""
    return float(np.mean(same(clause, rule) | ((clause < 0) & same(rule, np.zeros_like(rule)))))


def check_formula(
    context: Context,
    rule: Rule,
    formula: str,
    amount: Amount,
    provisos: Sequence[Proviso] = (),
    account: str | None = None,
) -> Iterator[AspectCheck]:
    expression, amount = parse(formula), written_out(context, amount)
    readable = tuple(each for each in provisos if _is_usable(context, each))
    unread = [each for each in provisos if each not in readable and each.kind != "final_date"]
    statement = Statement(amount, readable)
    referents = {each: referent_of(context, each, account) for each in statement.subjects}
    unknown = [subject for subject, referent in referents.items() if not referent.certain]
    accrued = any(parse_reference(name).is_interest for name in context.reads([formula]))  # the engine's own work
    if (isinstance(amount, Subject) and unknown and not readable) or (accrued and unknown):
        yield not_read(rule, "amount", amount.words)
        yield from check_provisos(context, rule, formula, provisos)
        return
    yield from (not_read(rule, "proviso", each.words) for each in unread)
    fit, binding = _best(context, statement, referents, expression)
    words = amount.words
    if fit == 1:
        yield agrees(rule, "amount", words)
        yield from (agrees(rule, "proviso", each.words) for each in readable)
        guessed = (each for each in unknown if binding[each] not in referents[each].candidates)
        yield from (not_read(rule, "defined_term", each.words) for each in guessed)
    elif (
        _is_in_doubt(context, referents, expression, fit)
        or (unread and fit > 0.2)
        or _builds_on(context, amount, binding, expression)
    ):
        yield not_read(rule, "amount", words)
        yield from check_provisos(context, rule, formula, readable)
    else:
        yield _difference(context, rule, statement, binding, expression, words)
    for proviso in (each for each in provisos if each.kind == "final_date"):
        yield from _check_final_dates(context, rule, expression, proviso)


def check_provisos(context: Context, rule: Rule, formula: str, provisos: Sequence[Proviso]) -> Iterator[AspectCheck]:
    """Where the main amount could not be read, a rule that keeps a proviso is still not changed by applying it."""
    expression = parse(formula)
    for proviso in provisos:
        if proviso.kind == "final_date":
            yield from _check_final_dates(context, rule, expression, proviso)
        elif _is_usable(context, proviso):
            statement = Statement(itself := Subject(proviso.words), (proviso,))
            referents = {each: referent_of(context, each) for each in statement.subjects[1:]}
            if (
                _best(context, statement, {itself: Referent((expression,), certain=True), **referents}, expression)[0]
                == 1
            ):
                yield agrees(rule, "proviso", proviso.words)
            else:
                yield differs(rule, "proviso", proviso.words, "has a proviso", "does not keep it", ["proviso"], formula)
        else:
            yield not_read(rule, "proviso", proviso.words)


def _is_usable(context: Context, proviso: Proviso) -> bool:
    plain = proviso.condition is None or (isinstance(proviso.condition, Inequality) and proviso.condition.holds)
    if proviso.amount is None or not plain:
        return False
    return all(referent_of(context, each).certain for each in Statement(proviso.amount, (proviso,)).subjects)


def _builds_on(context: Context, amount: Amount, binding: Binding, formula: Expression) -> bool:
    """Whether the rule names a definition that adjusts the clause's amount, under a clause of its own."""
    rule = context.vocabulary.rules.get(formula.text) if isinstance(formula, Name) else None
    own = rule is not None and bool(rule.terms.clause or rule.terms.interpretation)
    return own and isinstance(amount, Subject) and unparse(binding[amount]) in context.reads([unparse(formula)])


def _is_in_doubt(context: Context, referents: Mapping[Subject, Referent], formula: Expression, fit: float) -> bool:
    unknown = sum(not each.certain for each in referents.values())
    if any(not each.certain and _HISTORY.search(subject.words.plain) for subject, each in referents.items()):
        return True  # what has been paid so far is in the spec's balances, and not in its formulas
    switches = [
        name
        for name in context.reads([unparse(formula)])
        if context.sampler.is_switch(name) and parse_reference(name).is_plain
    ]
    tried = math.prod(len(each.candidates) or 1 for each in referents.values() if each.certain)
    return unknown > _MOST_UNKNOWN or tried > _MOST_BINDINGS or (bool(switches) and fit > 0.2)


def _best(
    context: Context, statement: Statement, referents: Mapping[Subject, Referent], formula: Expression
) -> tuple[float, Binding]:
    """Nothing is paid beyond the notes' balance, so a rule may have that limit where its clause does not state it."""
    sampler, versions = context.sampler, [formula]
    if isinstance(formula, Call) and is_call_of(formula, Function.MIN):
        kept = tuple(each for each in formula.arguments if not _is_balance_left(context, each))
        versions += [kept[0] if len(kept) == 1 else Call("min", kept)] if 0 < len(kept) < len(formula.arguments) else []
    values = [sampler.values(each) for each in versions]
    best: tuple[float, Binding] = (-1.0, {})
    for binding in bindings(context, referents, formula):
        stated = sampler.values(statement.formula(binding))
        if (fit := max(_fit(stated, each) for each in values)) > best[0]:
            best = (fit, binding)
        if fit == 1:
            break
    return best


def _is_balance_left(context: Context, expression: Expression) -> bool:
    """Whether it is the notes' balance, perhaps less something."""
    first = expression.first if isinstance(expression, Chain) and expression.rest[0][0] == "-" else expression
    if isinstance(first, Name) and first.text in context.spec.define:
        inner = parse(context.spec.define[first.text].value)
        if isinstance(inner, Chain) and inner.rest[0][0] == "-":
            return _is_balance_left(context, inner)
    whole = context.sampler.values(parse(" + ".join(f"{note}.balance" for note in context.notes_proper) or "-1"))
    return bool(same(context.sampler.values(first), whole).all())


def _difference(
    context: Context, rule: Rule, statement: Statement, binding: Binding, formula: Expression, words: Words
) -> AspectCheck:
    stated, written = in_the_style_of(context, statement.formula(binding), formula), unparse(formula)
    for proviso in statement.provisos:
        without = Statement(statement.amount, tuple(each for each in statement.provisos if each is not proviso))
        if _fit(context.sampler.values(without.formula(binding)), context.sampler.values(formula)) == 1:
            return differs(rule, "proviso", proviso.words, "has a proviso", "leaves it out", ["proviso"], written)
    ours, theirs = set(context.reads([written])), set(context.reads([unparse(stated)]))
    names = [text for name in ours ^ theirs for text in context.vocabulary.names_of(owner_of(name))]
    says = f"comes to {marked_against(unparse(stated), written)}"
    return differs(
        rule,
        "amount",
        words,
        says,
        f"has {marked_against(written, unparse(stated))}",
        [*names, *_operations(stated, formula)],
    )


def _operations(first: Expression, second: Expression) -> list[str]:
    """What an interpretation would call the one operation that the second formula adds to the first."""
    words = {
        "min(": ("lesser", "cap", "limit", "more than"),
        "max(": ("greater", "floor", "zero", "negative"),
        "if(": ("proviso", "only"),
    }
    ours, theirs = unparse(first), unparse(second)
    changed = [sign for sign in words if ours.count(sign) != theirs.count(sign)]
    return list(words[changed[0]]) if len(changed) == 1 and theirs.count(changed[0]) > ours.count(changed[0]) else []


def _check_final_dates(context: Context, rule: Rule, formula: Expression, proviso: Proviso) -> Iterator[AspectCheck]:
    """On its final date, a class must be paid off. Another step may see to that."""
    notes = context.vocabulary.notes_in(proviso.classes) if proviso.classes else context.notes_proper
    read = context.reads(names_read(formula))
    if not any(f"{note}.matured" in read for note in notes) and all(
        f"{n}.matured" in context.everything_read for n in notes
    ):
        yield not_read(rule, "proviso", proviso.words)
        return
    for note in notes:
        sampler = Sampler(context.spec, {f"{note}.matured": 1.0})
        on_the_date, before = sampler.values(formula), context.sampler.values(formula)
        changed = ~same(on_the_date, before)
        if not changed.any() or np.mean(on_the_date[changed] > before[changed]) < 0.5:
            names = ["final", "matur", *context.vocabulary.names_of(note)]
            does = f"does not pay {note} off on that date"
            yield differs(
                rule, "proviso", proviso.words, "pays a class off on its final date", does, names, unparse(formula)
            )
            return
    yield agrees(rule, "proviso", proviso.words)
