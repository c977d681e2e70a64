"""Formulas in words."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from fractions import Fraction
from functools import partial

from contractspec.formula.functions import Function, function_of
from contractspec.formula.kinds import Kind, kind_of
from contractspec.formula.syntax import COMPARISONS, Call, Chain, Constant, Expression, Name, parse
from contractspec.io.markup import Content, fill, flow, joined, listed, text_of
from contractspec.io.numbers import exact_text, has_unit
from contractspec.program.lowering.declarations import kind_of_figure
from contractspec.prose.figures import date_text, percent_text
from contractspec.prose.names import Names
from contractspec.prose.phrases import Phrase, Precedence, compound, limbs, wrapping
from contractspec.spec.terms import State

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_AMOUNTS = {"<": "less than ", "<=": "at most ", ">": "more than ", ">=": "at least ", "==": "", "!=": "not "}
_TIMES = {"<": "before ", "<=": "on or before ", ">": "after ", ">=": "on or after ", "==": "", "!=": "not "}
_SIGNS = {"+": "plus", "-": "less", "*": "multiplied by", "/": "divided by"}
_ROUNDED_DOWN = "rounded down (towards zero) to a multiple of "


def say(names: Names, formula: str, *, holds: bool = True) -> Phrase:
    """A formula in words. Without `holds`, the opposite of a condition."""
    return phrase(names, parse(formula), holds)


def phrase(names: Names, expression: Expression, holds: bool = True) -> Phrase:
    match expression:
        case Constant():
            return Phrase(flow(_constant(expression, holds)))
        case Name(name) if _kind(names, expression) == "condition":
            return Phrase(names.condition(name, holds), Precedence.COMPARISON)
        case Name(name):
            return Phrase(names.value(name))
        case Call():
            return _call(names, expression, holds)
        case Chain(rest=((("and" | "or"), _), *_)):
            return _logic(names, expression, holds)
        case Chain(first, ((sign, second),)) if sign in COMPARISONS:
            return _comparison(names, first, sign if holds else _OPPOSITES[sign], second)
        case Chain():
            return _sum(names, expression) if expression.rest[0][0] in "+-" else _product(names, expression)


def _kind(names: Names, expression: Expression) -> Kind:
    return kind_of(expression, partial(_kind_of_name, names))


def _kind_of_name(names: Names, name: Name) -> Kind:
    spec, reference = names.spec, name.reference
    owner = reference.owner
    if owner not in names.sections:
        return kind_of_figure(reference.field or owner)
    if term := spec.define.get(owner) or spec.pro_forma.get(owner) or spec.state.get(owner):
        if owner not in names.kinds:
            formula = term.opening if isinstance(term, State) else term.value
            names.kinds[owner] = _kind(names, parse(formula))
        return names.kinds[owner]
    flag = owner in spec.inputs and spec.inputs[owner].type == "flag"
    return "condition" if flag or name.text in spec.triggers or reference.field in ("matured", "was_on") else "number"


def _constant(constant: Constant, holds: bool) -> str:
    value = constant.value
    if isinstance(value, bool):
        return "true" if value == holds else "false"
    if isinstance(value, datetime.date):
        return date_text(value)
    if _has_unit(constant):
        return percent_text(value)
    return exact_text(value, grouped=value >= 10_000 or "_" in constant.text) if value else "zero"


def _has_unit(expression: Expression) -> bool:
    return isinstance(expression, Constant) and has_unit(expression.text)


def _is_rate(names: Names, expression: Expression) -> bool:
    return isinstance(expression, Name) and expression.text in names.percentages & names.spec.parameters.keys()


def _is(expression: Expression, number: int) -> bool:
    return isinstance(expression, Constant) and isinstance(expression.value, Fraction) and expression.value == number


def _logic(names: Names, chain: Chain, holds: bool) -> Phrase:
    word = "and" if (chain.rest[0][0] == "and") == holds else "or"
    parts = [phrase(names, term, holds) for term in (chain.first, *(term for _, term in chain.rest))]
    outline = limbs(f"{'each' if word == 'and' else 'any'} of the following holds", [p.best for p in parts], word)
    template = (", " if len(parts) > 2 else " ").join(["{}", *[f"{word} {{}}"] * (len(parts) - 1)])
    return compound(template, [part.within(Precedence.COMPARISON) for part in parts], Precedence.LOGIC, outline)


def _comparison(names: Names, first: Expression, sign: str, second: Expression) -> Phrase:
    left, right, kind = phrase(names, first), phrase(names, second), _kind(names, first)
    relation = (_TIMES if kind == "date" else _AMOUNTS)[sign]
    if sign in ("==", "!=") and not isinstance(second, Constant):
        relation += "as true or false as " if kind == "condition" else "equal to "
    operands = [left.within(Precedence.ARITHMETIC), right.within(Precedence.CHOICE)]
    outline = limbs(f"the first of these is {relation}the second", [left.best, right.best], "and")
    if left.precedence == Precedence.TERM:
        outline = flow(left.inline, f" is {relation}", right.after(Precedence.CHOICE))
    # "The lesser of A and B" would run on into the "and" of a longer condition.
    precedence = Precedence.LOGIC if right.precedence == Precedence.CHOICE else Precedence.COMPARISON
    return compound(f"{{}} is {relation}{{}}", operands, precedence, outline)


def _arithmetic(signs: Sequence[str], parts: Sequence[Phrase]) -> Phrase:
    words = [_SIGNS[sign] for sign in signs]
    template = (", " if len(parts) > 2 else " ").join(["{}", *(f"{word} {{}}" for word in words)])
    if set(signs) == {"+"}:
        outline = limbs("the sum of", [part.best for part in parts], "and")
    else:
        later = (flow(word, " ", part.after(Precedence.PART)) for word, part in zip(words, parts[1:], strict=True))
        outline = limbs("the result of", [parts[0].best, *later])
    return compound(template, [part.within(Precedence.TERM) for part in parts], Precedence.ARITHMETIC, outline)


def _sum(names: Names, chain: Chain) -> Phrase:
    signs, terms = [sign for sign, _ in chain.rest], [chain.first, *(term for _, term in chain.rest)]
    templates = {names.template(term.text) if isinstance(term, Name) else None for term in terms}
    if set(signs) == {"+"} and len(templates) == 1 and (template := templates.pop()):
        owners = [term.reference.owner for term in terms if isinstance(term, Name)]
        return Phrase(fill(template.replace("the ", "the total ", 1), names.several(owners)), Precedence.ARITHMETIC)
    return _arithmetic(signs, [phrase(names, term) for term in terms])


def _product(names: Names, chain: Chain) -> Phrase:
    first, rest = chain.first, chain.rest
    if rest[-1][0] == "/" and _is(rest[-1][1], 12):
        return _part_of("one twelfth", phrase(names, Chain(first, rest[:-1]) if rest[:-1] else first))
    if len(rest) == 1 and rest[0][0] == "*":
        for rate, base in ((first, rest[0][1]), (rest[0][1], first)):
            if _has_unit(rate) or _is_rate(names, rate):
                return _part_of(phrase(names, rate).inline, phrase(names, base))
    parts = [phrase(names, term) for term in (first, *(term for _, term in rest))]
    return _arithmetic([sign for sign, _ in rest], parts)


def _part_of(part: Content, whole: Phrase) -> Phrase:
    operands = [Phrase(flow(part)), whole.within(Precedence.PART)]
    return compound("{} of {}", operands, Precedence.PART, flow(part, " of ", whole.after(Precedence.PART)))


def _call(names: Names, call: Call, holds: bool) -> Phrase:
    first = call.arguments[0]
    match function_of(call):
        case Function.NOT:
            return phrase(names, first, not holds)
        case Function.MIN:
            return _extreme(names, call, ("lesser", "least"), ("earlier", "earliest"))
        case Function.MAX:
            special = _excess(names, call) or _floored(names, call)
            return special or _extreme(names, call, ("greater", "greatest"), ("later", "latest"))
        case Function.IF:
            return _cases(names, call, holds)
        case Function.PREVIOUS:
            return _previous(names, call, holds)
        case Function.SUM_LAST:
            return _pair(names, call, "the total of {} over the last {} periods, counting this one")
        case Function.AVERAGE_LAST:
            return _pair(
                names,
                call,
                "the average of {} over the last {} periods (or as many as there have been), counting this one",
            )
        case Function.AHEAD:
            one = _is(call.arguments[1], 1)
            return _pair(
                names, call, "the value of {} as it will be {} " + ("period later" if one else "periods later")
            )
        case Function.SUM_AHEAD:
            return _pair(names, call, "the total of {} over the next {} periods")
        case Function.NPV:
            return _pair(names, call, "the present value, at {} a period, of the later entries of {}")
        case Function.POWER:
            return _pair(names, call, "{} to the power of {}")
        case Function.NEGATE:
            return wrapping("minus ", phrase(names, first), Precedence.PART)
        case Function.ABS:
            return wrapping("the absolute value of ", phrase(names, first), Precedence.CHOICE)
        case Function.ROUND:
            rounding = names.spec.rounding
            truncates = len(call.arguments) == 1 and rounding is not None and rounding.mode == "down"
            return _rounded(names, _ROUNDED_DOWN if truncates else "rounded to the nearest ", call.arguments)
        case Function.ROUND_DOWN:
            return _rounded(names, _ROUNDED_DOWN, call.arguments)
        case Function.ROUND_UP:
            return _rounded(names, "rounded up (away from zero) to a multiple of ", call.arguments)


def _pair(names: Names, call: Call, template: str) -> Phrase:
    operands = [phrase(names, argument).within(Precedence.TERM) for argument in call.arguments]
    return compound(template, operands, Precedence.CHOICE)


def _previous(names: Names, call: Call, holds: bool) -> Phrase:
    subject = phrase(names, call.arguments[0], holds)
    if _kind(names, call) == "condition":
        before = wrapping("it was so in the period before that ", subject, Precedence.LOGIC, Precedence.COMPARISON)
    else:
        before = wrapping("the previous period's figure for ", subject, Precedence.PART)
    if len(call.arguments) == 1:
        return before
    first = phrase(names, call.arguments[1], holds).within(Precedence.PART)
    return compound("{} (taken as {} in the first period)", [before, first], before.precedence)


def _rounded(names: Names, words: str, arguments: Sequence[Expression]) -> Phrase:
    inner, rounding = phrase(names, arguments[0]), names.spec.rounding
    if len(arguments) > 1 or rounding is None:
        rule = flow(words, phrase(names, arguments[-1]).within(Precedence.TERM).inline)
    else:
        rule = flow(words, exact_text(rounding.unit))
    operand = inner.within(Precedence.TERM)
    outline = flow("the following, ", rule, ": ", inner.best)
    return Phrase(flow(operand.inline, ", ", rule), Precedence.CASES, operand.brackets, outline)


def _total(terms: Sequence[Expression]) -> Expression:
    return Chain(terms[0], tuple(("+", term) for term in terms[1:])) if terms[1:] else terms[0]


def _excess(names: Names, call: Call) -> Phrase | None:
    """`max(a - b, 0)`, as agreements say it."""
    others = [argument for argument in call.arguments if not _is(argument, 0)]
    if len(call.arguments) != 2 or len(others) != 1 or not isinstance(others[0], Chain):
        return None
    terms = (("+", others[0].first), *others[0].rest)
    added, taken = ([term for sign, term in terms if sign == wanted] for wanted in "+-")
    if not taken or _kind(names, added[0]) == "date":
        return None
    top, bottom = phrase(names, _total(added)), phrase(names, _total(taken))
    outline = limbs("the excess, if any, of", [top.best, flow("over ", bottom.best)])
    operands = [top.within(Precedence.ARITHMETIC), bottom.within(Precedence.PART)]
    return compound("the excess, if any, of {} over {}", operands, Precedence.CHOICE, outline)


def _floored(names: Names, call: Call) -> Phrase | None:
    if len(call.arguments) != 2 or not _is(call.arguments[1], 0):
        return None
    if isinstance(first := call.arguments[0], Call) and function_of(first) is Function.NEGATE:
        negated = phrase(names, first.arguments[0])
        if negated.precedence == Precedence.TERM:
            return compound("the amount, if any, by which {} is below zero", [negated], Precedence.CHOICE)
    inner = phrase(names, first)
    outline = limbs("the greater of", [inner.best, "zero"], "and")
    return compound("{}, but not less than zero", [inner.within(Precedence.ARITHMETIC)], Precedence.CASES, outline)


def _extreme(names: Names, call: Call, of_amounts: tuple[str, str], of_dates: tuple[str, str]) -> Phrase:
    """Each pair of words is for two arguments, and for more than two."""
    parts = [phrase(names, argument) for argument in call.arguments]
    of_two, of_many = of_dates if _kind(names, call) == "date" else of_amounts
    lead = f"the {of_many if len(parts) > 2 else of_two} of"
    template = f"{lead} {text_of(listed(['{}'] * len(parts)))}"
    outline = limbs(lead, [part.best for part in parts], "and")
    return compound(template, [part.within(Precedence.PART) for part in parts], Precedence.CHOICE, outline)


def _cases(names: Names, call: Call, holds: bool) -> Phrase:
    cases: list[tuple[Phrase, Phrase]] = []
    rest: Expression = call
    while isinstance(rest, Call) and function_of(rest) is Function.IF:
        cases.append((phrase(names, rest.arguments[0]), phrase(names, rest.arguments[1], holds)))
        rest = rest.arguments[2]
    last = phrase(names, rest, holds)
    items = [flow("if ", test.within(Precedence.LOGIC).inline, ", ", then.best) for test, then in cases]
    lead = "whichever of these first applies" if cases[1:] else "one of the following"
    operands = [
        each for test, then in cases for each in (then.within(Precedence.CHOICE), test.within(Precedence.LOGIC))
    ]
    template = text_of(joined([*["{} if {}"] * len(cases), "{}"], ", otherwise ", ", and otherwise "))
    outline = limbs(lead, [*items, flow("otherwise, ", last.best)])
    return compound(template, [*operands, last.within(Precedence.CHOICE)], Precedence.CASES, outline)
