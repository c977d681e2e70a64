"""The arithmetic of a map: derived columns, and the sums that a report states. It is exact."""

from __future__ import annotations

import datetime
import operator
import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from fractions import Fraction

from contractspec import limits
from contractspec.errors import shorten, suggest
from contractspec.formula.evaluation import BasicOperation, Direction, Evaluator
from contractspec.formula.functions import Function, check_arguments, function_of
from contractspec.formula.syntax import ARITHMETIC, Call, Chain, Constant, Expression, FormulaError, Name, parse, walk
from contractspec.reconcile.report_map import CLASS

_OVER_CLASSES = re.compile(r"\bsum\(([^()]*)\)")
_OPERATIONS: dict[BasicOperation, Callable[..., Fraction]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "min": min,
    "max": max,
}
_FUNCTIONS = (Function.MIN, Function.MAX, Function.ABS, Function.NEGATE)
_NIL = Fraction(0)
_LARGEST = 10 ** (limits.RESULT_DIGITS // 4)
_WHAT_IS_ALLOWED = "A map's formulas use numbers, columns, + - * /, min(), max(), abs(), and sum() over the classes."


def over_classes(formula: str, classes: Iterable[str]) -> str:
    """Writes out each `sum({class}_interest)` as a sum with a term for every class."""

    def written_out(found: re.Match[str]) -> str:
        if CLASS not in found[1]:
            raise FormulaError("sum() adds up over the classes, so it needs {class} inside it", "Write a + b + c.")
        return "(" + " + ".join([f"({found[1].replace(CLASS, name)})" for name in classes] or ["0"]) + ")"

    return _OVER_CLASSES.sub(written_out, formula)


def amount(formula: str, columns: Collection[str]) -> Expression:
    """Raises FormulaError."""
    return _checked(parse(formula), columns)


def equation(formula: str, columns: Collection[str]) -> tuple[Expression, Expression]:
    """The two sides. Raises FormulaError."""
    match parse(formula):
        case Chain(left, (("==", right),)):
            return _checked(left, columns), _checked(right, columns)
        case _:
            raise FormulaError("a sum needs two sides, with == between them", "Write, for example, total == a + b.")


def _checked(expression: Expression, columns: Collection[str]) -> Expression:
    for part in walk(expression):
        match part:
            case Name(name) if name not in columns:
                raise FormulaError(f"'{shorten(name)}' is not a column of numbers in this map", suggest(name, columns))
            case Constant(value, text) if not isinstance(value, Fraction):
                raise FormulaError(f"'{text}' is not a number", _WHAT_IS_ALLOWED)
            case Call(spelling):
                if function_of(part) not in _FUNCTIONS:
                    raise FormulaError(f"'{spelling}' cannot be used here", _WHAT_IS_ALLOWED)
                check_arguments(part)
            case Chain(_, ((sign, _), *_)) if sign not in ARITHMETIC:
                raise FormulaError(f"'{sign}' cannot be used here", _WHAT_IS_ALLOWED)
    return expression


class ColumnArithmetic(Evaluator[Fraction]):
    """Works out a checked formula. A column that the report lacks counts as nil. Raises ArithmeticError."""

    def __init__(self, numbers: Mapping[str, Fraction]) -> None:
        self._numbers = numbers

    def constant(self, value: Fraction | bool | datetime.date) -> Fraction:
        assert isinstance(value, Fraction)
        return value

    def read(self, name: str) -> Fraction:
        return self._numbers.get(name, _NIL)

    def apply(self, operation: BasicOperation, *operands: Fraction) -> Fraction:
        return _bounded(_OPERATIONS[operation](*operands))

    def divide(self, top: Fraction, bottom: Fraction, divisor: Expression) -> Fraction:
        return _bounded(top / bottom)

    def round(self, call: Call, arguments: Sequence[Fraction], direction: Direction | None) -> Fraction:
        raise FormulaError("a map cannot round", "Give the sum a 'tolerance'.")

    def power(self, call: Call, base: Fraction, exponent: Fraction) -> Fraction:
        raise FormulaError("a map cannot use powers")

    def across_periods(self, call: Call) -> Fraction:
        raise FormulaError("a map reads one report at a time")

    def kind(self, value: Fraction) -> None:
        return None


def _bounded(value: Fraction) -> Fraction:
    if abs(value.numerator) >= _LARGEST or value.denominator >= _LARGEST:
        raise OverflowError
    return value
