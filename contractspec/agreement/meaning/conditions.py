"""A step's or a trigger's condition against its clause's, with the 'and', 'or' and 'not' of each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from contractspec.agreement.meaning.arithmetic import bindings, formula_of, written_out
from contractspec.agreement.meaning.aspects import AspectCheck, agrees, differs, marked_against, not_read
from contractspec.agreement.meaning.context import Context
from contractspec.agreement.meaning.sampling import Sampler, Values, same
from contractspec.agreement.meaning.subjects import referent_of
from contractspec.agreement.meaning.vocabulary import occurs, phrase_of
from contractspec.agreement.reading.amounts import subjects_of
from contractspec.agreement.reading.conditions import Condition, Event, Inequality, Junction, leaves_of
from contractspec.agreement.tracing.rules import Rule
from contractspec.formula.syntax import Call, Chain, Expression, Name, parse, unparse
from contractspec.spec.steps import Conditional

_TURNED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_WORDS = ("condition", "unless", "only if", "only when", "whether")


def guard_of(rule: Rule) -> str:
    """What must hold for a step to run: its own condition, and those of its blocks."""
    parts = []
    for each in (*rule.blocks, rule):
        if isinstance(terms := each.terms, Conditional) and (terms.when or terms.unless):
            own = " and ".join(
                filter(None, [terms.when and f"({terms.when})", terms.unless and f"not ({terms.unless})"])
            )
            parts.append(f"not ({own})" if rule.place[len(each.place) :][:1] == ("otherwise",) else own)
    return unparse(parse(" and ".join(parts) or "true"))


def check_condition(
    context: Context, rule: Rule, condition: Condition, guards: Sequence[str], *, required: bool = True
) -> Iterator[AspectCheck]:
    """`guards` are the conditions of all that carries the clause out. The clause applies if any of them holds.

    Unless the condition is `required`, the rule may do without it, but may not have it the wrong way round.
    """
    guard = parse(" or ".join(f"({each})" for each in dict.fromkeys(guards)))
    leaves = list(leaves_of(condition))
    tied = {leaf: found for leaf in leaves if (found := _tied(context, rule, leaf, guard))}
    tied = {leaf: each for leaf, each in tied.items() if list(tied.values()).count(each) == 1}
    tied = {leaf: each for leaf, each in tied.items() if required or _leans(context, guard, each)}
    yield from (not_read(rule, "condition", leaf.words) for leaf in leaves if leaf not in tied)
    if not tied:
        return
    stated = _formula(condition, tied)
    assert stated is not None
    # A list of events is tied to only one of them, so the rule may rightly apply on the others too.
    whole = len(tied) == len(leaves) and not any(isinstance(leaf, Event) and leaf.lists_alternatives for leaf in leaves)
    if all(_leans(context, stated, each) == _leans(context, guard, each) for each in tied.values()) and (
        not whole or _matches(context, stated, guard, list(tied.values()))
    ):
        yield agrees(rule, "condition", condition.words)
        return
    names = [
        text
        for each in tied.values()
        for name in context.reads([unparse(each)])
        for text in context.vocabulary.names_of(name)
    ]
    written = unparse(guard)
    does = "has no condition" if written == "true" else f"applies if {marked_against(written, unparse(stated))}"
    says = f"applies {'if' if whole else 'in a way that depends on'} {marked_against(unparse(stated), written)}"
    yield differs(rule, "condition", condition.words, says, does, [*_WORDS, *names])


def _tied(context: Context, rule: Rule, leaf: Event | Inequality, guard: Expression) -> Expression | None:
    if isinstance(leaf, Inequality):
        return _inequality(context, leaf, guard)
    vocabulary, said = context.vocabulary, phrase_of(leaf.words.plain)
    own = rule.place[1] if rule.place[0] == "triggers" else None
    switches = [
        name for name in vocabulary.of_section("triggers", "inputs") if context.sampler.is_switch(name) and name != own
    ]
    holders = context.pair.clause_at(leaf.words.start).lineage()[-2:]
    citing = [name for name in switches if any(each in holders for each in vocabulary.rules[name].clauses)]
    named = [name for name in switches if any(occurs(phrase, said) for phrase in vocabulary.phrases[name])]
    if leaf.excepts:  # what such words name is not what they deny
        citing = named = [name for name in citing if name not in named]
    read = context.reads([unparse(guard)])
    options = [name for name in (*citing, *named) if name in read]
    options = options or [name for name in named if name in context.spec.triggers and own is None]
    behind = context.reads(
        trigger.when for name, trigger in context.spec.triggers.items() if name in read and trigger.when
    )
    return Name(options[0]) if options and options[0] not in behind else None


def _inequality(context: Context, leaf: Inequality, guard: Expression) -> Expression | None:
    """The clause's comparison in the spec's names, if both sides are known or are found in the rule."""
    left, right = written_out(context, leaf.left), written_out(context, leaf.right)
    referents = {each: referent_of(context, each) for side in (left, right) for each in subjects_of(side)}
    tests = [each for each in context.parts_of(guard) if isinstance(each, Chain) and each.rest[0][0] in _TURNED]
    values = context.sampler.values
    for binding in bindings(context, referents, guard):
        stated = Chain(formula_of(left, binding), ((leaf.relation, formula_of(right, binding)),))
        gap = values(stated.first) - values(stated.rest[0][1])
        if gap.any() and any(same(abs(gap), abs(values(test.first) - values(test.rest[0][1]))).all() for test in tests):
            return stated
    if all(each.certain for each in referents.values()) and tests:
        binding = {subject: each.candidates[0] for subject, each in referents.items()}
        return Chain(formula_of(left, binding), ((leaf.relation, formula_of(right, binding)),))
    return None


def _formula(condition: Condition, tied: dict[Event | Inequality, Expression]) -> Expression | None:
    if isinstance(condition, Junction):
        parts = [found for part in condition.parts if (found := _formula(part, tied))]
        inner = (
            Chain(parts[0], tuple((condition.kind, part) for part in parts[1:]))
            if parts[1:]
            else next(iter(parts), None)
        )
    else:
        inner = tied.get(condition)
    return Call("not", (inner,)) if inner and not condition.holds else inner


class _Holding(Sampler):
    """Works a condition out with some of its switches and comparisons held true or false."""

    def __init__(self, plain: Sampler, held: Sequence[tuple[Expression, bool]]) -> None:
        super().__init__(plain.spec)
        self.plain, self.held = plain, held

    def evaluate(self, expression: Expression) -> Values:
        for leaf, value in self.held:
            if (alike := _alike(self.plain, expression, leaf)) is not None:
                return self.constant(value == alike)
        return super().evaluate(expression)


def _alike(sampler: Sampler, expression: Expression, leaf: Expression) -> bool | None:
    """True if they are the same test, False if one is the other's opposite, and None if neither."""
    if not (isinstance(expression, Chain) and isinstance(leaf, Chain)):
        return True if expression == leaf else None
    if (sign := expression.rest[0][0]) not in _TURNED:
        return None
    ours, theirs = (sampler.values(each.first) - sampler.values(each.rest[0][1]) for each in (expression, leaf))
    if not same(ours, theirs).all():
        if not same(ours, -theirs).all():
            return None
        sign = _TURNED[sign]
    wanted = leaf.rest[0][0]
    if wanted == "==" and ((theirs >= 0).all() and sign in ("<=", ">")):  # an amount that is at most zero is zero
        return sign == "<="
    return {wanted: True, _OPPOSITE[wanted]: False}.get(sign)


def _held(context: Context, formula: Expression, held: Sequence[tuple[Expression, bool]]) -> Values:
    return _Holding(context.sampler, held).values(formula)


def _leans(context: Context, formula: Expression, leaf: Expression) -> int:
    """1 if the formula holds more often when the leaf is true, -1 if less often, and 0 if that changes nothing."""
    on, off = (float(_held(context, formula, [(leaf, value)]).mean()) for value in (True, False))
    return int(np.sign(on - off))


def _matches(context: Context, stated: Expression, guard: Expression, leaves: Sequence[Expression]) -> bool:
    """The rule may have further conditions, such as that of its block. It must run only where the clause applies."""
    for values in product((True, False), repeat=min(len(leaves), 5)):
        held = list(zip(leaves, values, strict=False))
        if bool(_held(context, stated, held).any()) != bool(_held(context, guard, held).any()):
            return False
    return True
