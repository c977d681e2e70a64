"""The types of the formula language: a value is a number, a condition or a date."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

from contractspec.errors import shorten
from contractspec.formula.functions import Function, function_of
from contractspec.formula.syntax import ARITHMETIC, Call, Chain, Constant, Expression, FormulaError, Name, unparse

Kind = Literal["number", "condition", "date"]

_WITH_DATES: dict[tuple[Kind, str, Kind], Kind] = {
    ("date", "-", "date"): "number",
    ("date", "+", "number"): "date",
    ("date", "-", "number"): "date",
}


class Operand(NamedTuple):
    """A value's kind, with the expression to quote if the kind is wrong."""

    kind: Kind
    expression: Expression


def kind_of_constant(value: Fraction | bool | datetime.date) -> Kind:
    if isinstance(value, bool):
        return "condition"
    return "date" if isinstance(value, datetime.date) else "number"


def kind_of_operation(left: Kind, sign: str, right: Kind) -> Kind:
    return _WITH_DATES.get((left, sign, right), "number") if sign in ARITHMETIC else "condition"


def kind_of(expression: Expression, kind_of_name: Callable[[Name], Kind]) -> Kind:
    """What an expression gives. The operands are not checked: `check_operation` and `check_call` do that."""
    match expression:
        case Constant(value):
            return kind_of_constant(value)
        case Name():
            return kind_of_name(expression)
        case Call(_, arguments):
            function = function_of(expression)
            # A definition may read its own previous value, so the kind of `previous` is that of its last argument.
            read = arguments[-1:] if function is Function.PREVIOUS else arguments
            return _kind_of_call(function, [kind_of(each, kind_of_name) for each in read])
        case Chain(first, rest):
            kind = kind_of(first, kind_of_name)
            for sign, term in rest:
                kind = kind_of_operation(kind, sign, kind_of(term, kind_of_name))
            return kind


def _kind_of_call(function: Function, arguments: Sequence[Kind]) -> Kind:
    match function:
        case Function.NOT:
            return "condition"
        case Function.IF:
            return arguments[1] if arguments[1] == arguments[2] else "number"
        case Function.MIN | Function.MAX:
            return "date" if arguments[0] == "date" else "number"
        case Function.PREVIOUS:
            return arguments[0]
        case (
            Function.ABS
            | Function.NEGATE
            | Function.ROUND
            | Function.ROUND_DOWN
            | Function.ROUND_UP
            | Function.POWER
            | Function.SUM_LAST
            | Function.AVERAGE_LAST
            | Function.AHEAD
            | Function.SUM_AHEAD
            | Function.NPV
        ):
            return "number"


def expect(operand: Operand, wanted: Kind) -> None:
    """Raises FormulaError if the operand is of another kind."""
    if operand.kind == wanted:
        return
    hint = None
    if operand.kind == "condition":
        hint = "Write if(condition, 1, 0) to count it."
    elif wanted == "condition":
        hint = "Compare it with something, as in 'x > 0'."
    written = shorten(unparse(operand.expression))
    raise FormulaError(f"'{written}' is a {operand.kind}, where a {wanted} is needed", hint)


def check_operation(left: Operand, sign: str, right: Operand) -> None:
    """Raises FormulaError if the operator cannot take these operands."""
    if sign in ("and", "or"):
        expect(left, "condition")
        expect(right, "condition")
    elif sign in ARITHMETIC:
        if (left.kind, sign, right.kind) not in _WITH_DATES:
            expect(left, "number")
            expect(right, "number")
    else:
        if left.kind == "condition" and sign not in ("==", "!="):
            expect(left, "number")
        expect(right, left.kind)


def check_call(function: Function, arguments: Sequence[Operand]) -> None:
    """Raises FormulaError if the function cannot take these arguments."""
    match function:
        case Function.NOT:
            expect(arguments[0], "condition")
        case Function.IF:
            expect(arguments[0], "condition")
            expect(arguments[2], arguments[1].kind)
        case Function.MIN | Function.MAX:
            for argument in arguments:
                expect(argument, "date" if arguments[0].kind == "date" else "number")
        case Function.PREVIOUS:
            pass
        case (
            Function.ABS
            | Function.NEGATE
            | Function.ROUND
            | Function.ROUND_DOWN
            | Function.ROUND_UP
            | Function.POWER
            | Function.SUM_LAST
            | Function.AVERAGE_LAST
            | Function.AHEAD
            | Function.SUM_AHEAD
            | Function.NPV
        ):
            for argument in arguments:
                expect(argument, "number")
