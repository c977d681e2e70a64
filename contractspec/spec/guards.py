"""The guards inside a promise: in `period < 12 or loan.closing == 0`, nothing is promised until period 12.

A promise whose guard is never passed is true only trivially, so the prover must show a run that passes each guard.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from contractspec.formula.functions import HISTORY, Function, is_call_of
from contractspec.formula.syntax import Call, Chain, Constant, Expression, Name, parse, unparse
from contractspec.spec.dependencies import read_directly
from contractspec.spec.model import Spec

Condition = tuple[Expression, bool]
"""A part of a formula, and whether it is to be true."""
Case = tuple[Condition, ...]
"""Conditions that are to be met in the same period."""

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MOST_CASES = 2000
"""Definitions that name one another can stand for more cases than could be listed."""


def guarded_cases(spec: Spec, formula: str) -> list[Case]:
    """The cases in which a formula demands something."""
    cases = islice(_cases(spec, (parse(formula), True), ()), _MOST_CASES)
    return [case for case in dict.fromkeys(cases) if case]


def case_text(case: Case) -> str:
    """A case as a formula."""
    first, *rest = (expression if wanted else _negated(expression) for expression, wanted in case)
    return unparse(Chain(first, tuple(("and", each) for each in rest)) if rest else first)


def _negated(expression: Expression) -> Expression:
    match expression:
        case Chain(first, ((sign, second),)) if sign in _OPPOSITES:
            return Chain(first, ((_OPPOSITES[sign], second),))
        case Call("not", (operand,)):
            return operand
        case _:
            return Call("not", (expression,))


def _plain(spec: Spec, condition: Condition) -> Condition:
    """The same condition with any leading `not`, defined term or comparison with true or false written out."""
    expression, wanted = condition
    match expression:
        case Call("not", (operand,)):
            return _plain(spec, (operand, not wanted))
        case Name(text) if text in spec.define:
            return _plain(spec, (parse(spec.define[text].value), wanted))
        case Chain(first, ((("==" | "!=") as sign, Constant(value=bool(truth))),)):
            return _plain(spec, (first, wanted == (truth == (sign == "=="))))
        case _:
            return condition


def _joined(spec: Spec, condition: Condition, sign: str) -> list[Condition]:
    """The parts that `sign` joins. Under `not`, `and` joins as `or` does."""
    opposite = "or" if sign == "and" else "and"
    found, seen, pending = list[Condition](), set[Condition](), [condition]
    while pending:
        if (part := pending.pop()) in seen:
            continue
        seen.add(part)
        expression, wanted = _plain(spec, part)
        if isinstance(expression, Chain) and expression.rest[0][0] == (sign if wanted else opposite):
            terms = (expression.first, *(term for _, term in expression.rest))
            pending += [(term, wanted) for term in reversed(terms)]
        else:
            found.append(part)
    return found


def _cases(spec: Spec, condition: Condition, outer: Case) -> Iterator[Case]:
    expression, wanted = _plain(spec, condition)
    if len(parts := _joined(spec, condition, "and")) > 1:
        for part in parts:
            yield from _cases(spec, part, outer)
    elif len(parts := _joined(spec, condition, "or")) > 1:
        promise = next((part for part in reversed(parts) if _reads_results(spec, part[0])), parts[-1])
        guards = [(part, not holds) for part, holds in parts if (part, holds) != promise]
        yield from _cases(spec, promise, (*outer, *guards))
    elif isinstance(expression, Call) and is_call_of(expression, Function.IF):
        test, *branches = expression.arguments
        for taken, branch in zip((True, False), branches, strict=True):
            if not (isinstance(branch, Constant) and branch.value == wanted) and not _is_setting(spec, test):
                yield from _cases(spec, (branch, wanted), (*outer, (test, taken)))
    else:
        yield outer
        yield from _choices(spec, expression, outer)


def _choices(spec: Spec, expression: Expression, outer: Case) -> Iterator[Case]:
    """Both sides of each `if` in a comparison, as in `loan.closing <= if(period >= 12, 0, 1000)`."""
    match expression:
        case Call(_, (test, then, otherwise)) if is_call_of(expression, Function.IF):
            for taken, branch in () if _is_setting(spec, test) else ((True, then), (False, otherwise)):
                yield (case := (*outer, (test, taken)))
                yield from _choices(spec, branch, case)
        case Call(_, arguments) if not is_call_of(expression, *HISTORY):
            for argument in arguments:
                yield from _choices(spec, argument, outer)
        case Chain(first, rest):
            for part in (first, *(term for _, term in rest)):
                yield from _choices(spec, part, outer)
        case _:
            pass


def _owners(spec: Spec, expression: Expression) -> set[str]:
    return {each.owner for each in read_directly(spec, unparse(expression))} - set(spec.define)


def _is_setting(spec: Spec, expression: Expression) -> bool:
    """Whether it reads only parameters, and so chooses between versions of a deal and not between periods."""
    owners = _owners(spec, expression)
    return bool(owners) and owners <= set(spec.parameters)


def _reads_results(spec: Spec, expression: Expression) -> bool:
    """Whether it reads a payment or a balance, and not only the date, inputs, parameters and triggers."""
    circumstances = {"period", "date", "calendar", *spec.inputs, *spec.parameters, *spec.schedules, *spec.triggers}
    return not _owners(spec, expression) <= circumstances
