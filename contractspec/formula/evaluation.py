"""The one evaluator of formulas. It gives every operator and function its meaning, in terms of a few operations.

A subclass says what a value is. In the lowering, a value is a node of the program. In a study, it is an array.
"""

from __future__ import annotations

import datetime
from abc import ABC, abstractmethod
from collections.abc import Sequence
from fractions import Fraction
from typing import Generic, Literal, TypeVar

from contractspec.formula.functions import Function, function_of
from contractspec.formula.kinds import Kind, Operand, check_call, check_operation
from contractspec.formula.syntax import Call, Chain, Constant, Expression, Name

V = TypeVar("V")
BasicOperation = Literal[
    "add", "sub", "mul", "min", "max", "lt", "le", "gt", "ge", "eq", "ne", "and", "or", "not", "if"
]  # fmt: skip
"""`min` and `max` take any number of operands."""
Direction = Literal["down", "up"]

_OPERATIONS: dict[str, BasicOperation] = {
    "+": "add", "-": "sub", "*": "mul", "and": "and", "or": "or",
    "<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne",
}  # fmt: skip


class Evaluator(ABC, Generic[V]):
    @abstractmethod
    def constant(self, value: Fraction | bool | datetime.date) -> V: ...

    @abstractmethod
    def read(self, name: str) -> V: ...

    @abstractmethod
    def apply(self, operation: BasicOperation, *operands: V) -> V: ...

    @abstractmethod
    def divide(self, top: V, bottom: V, divisor: Expression) -> V: ...

    @abstractmethod
    def round(self, call: Call, arguments: Sequence[V], direction: Direction | None) -> V:
        """The first argument, rounded to a multiple of the second if there is one."""

    @abstractmethod
    def power(self, call: Call, base: V, exponent: V) -> V: ...

    @abstractmethod
    def across_periods(self, call: Call) -> V:
        """A function that reads earlier or later periods. Its arguments are not all values of this period."""

    @abstractmethod
    def kind(self, value: V) -> Kind | None:
        """The value's kind, which the evaluator checks. A value with no kind can be used anywhere."""

    def evaluate(self, expression: Expression) -> V:
        """The expression's value. Raises FormulaError for an unknown function, or a value of the wrong kind."""
        match expression:
            case Constant(value):
                return self.constant(value)
            case Name(name):
                return self.read(name)
            case Call():
                return self._call(expression)
            case Chain():
                return self._chain(expression)

    def _operands(self, values: Sequence[V], expressions: Sequence[Expression]) -> list[Operand] | None:
        kinds = [kind for value in values if (kind := self.kind(value))]
        return list(map(Operand, kinds, expressions)) if len(kinds) == len(values) else None

    def _chain(self, chain: Chain) -> V:
        left = self.evaluate(chain.first)
        for sign, term in chain.rest:
            right = self.evaluate(term)
            if operands := self._operands((left, right), (chain.first, term)):
                check_operation(operands[0], sign, operands[1])
            left = self.divide(left, right, term) if sign == "/" else self.apply(_OPERATIONS[sign], left, right)
        return left

    def _call(self, call: Call) -> V:
        match function_of(call):
            case Function.MIN:
                return self.apply("min", *self._arguments(call))
            case Function.MAX:
                return self.apply("max", *self._arguments(call))
            case Function.ABS:
                value = self._arguments(call)[0]
                return self.apply("max", value, self._negated(value))
            case Function.NEGATE:
                return self._negated(self._arguments(call)[0])
            case Function.NOT:
                return self.apply("not", self._arguments(call)[0])
            case Function.IF:
                return self.apply("if", *self._arguments(call))
            case Function.ROUND:
                return self.round(call, self._arguments(call), None)
            case Function.ROUND_DOWN:
                return self.round(call, self._arguments(call), "down")
            case Function.ROUND_UP:
                return self.round(call, self._arguments(call), "up")
            case Function.POWER:
                return self.power(call, *self._arguments(call))
            case (
                Function.PREVIOUS
                | Function.SUM_LAST
                | Function.AVERAGE_LAST
                | Function.AHEAD
                | Function.SUM_AHEAD
                | Function.NPV
            ):
                return self.across_periods(call)

    def _arguments(self, call: Call) -> list[V]:
        values = [self.evaluate(argument) for argument in call.arguments]
        if operands := self._operands(values, call.arguments):
            check_call(function_of(call), operands)
        return values

    def _negated(self, value: V) -> V:
        return self.apply("sub", self.constant(Fraction(0)), value)
