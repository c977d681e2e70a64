"""A study's own formulas, in the spec's syntax: over series to make an input, and over metrics to judge a design."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from typing import Any, NoReturn

import numpy as np

from contractspec.errors import InputError, shorten, suggest
from contractspec.formula.evaluation import BasicOperation, Direction, Evaluator
from contractspec.formula.functions import FUNCTIONS, Function
from contractspec.formula.kinds import kind_of
from contractspec.formula.syntax import Call, Constant, Expression, FormulaError, Name, names_read, parse, walk
from contractspec.io.document import Source
from contractspec.io.validation import Place

_OPERATIONS: dict[BasicOperation, Callable[..., Any]] = {
    "add": np.add, "sub": np.subtract, "mul": np.multiply,
    "min": lambda *values: reduce(np.minimum, values), "max": lambda *values: reduce(np.maximum, values),
    "lt": np.less, "le": np.less_equal, "gt": np.greater, "ge": np.greater_equal, "eq": np.equal, "ne": np.not_equal,
    "and": np.logical_and, "or": np.logical_or, "not": np.logical_not, "if": np.where,
}  # fmt: skip


def read(text: str, known: Collection[str], what: str, source: Source, place: Place) -> Expression:
    """Parse a formula whose names must be among the known ones, which `what` describes."""
    try:
        expression = parse(text)
    except FormulaError as error:
        raise InputError(source.problem(place, error.cause, error.hint)) from None
    if faults := [fault for part in walk(expression) if (fault := _fault(part, known, what))]:
        raise InputError(*(source.problem(place, *fault) for fault in faults))
    return expression


def _fault(part: Expression, known: Collection[str], what: str) -> tuple[str, str | None] | None:
    if isinstance(part, Name) and part.text not in known:
        return f"'{shorten(part.text)}' is not {what}", suggest(part.text, known)
    if isinstance(part, Constant) and isinstance(part.value, datetime.date):
        return "a study's formulas cannot use dates", None
    if isinstance(part, Call):
        function = FUNCTIONS.get(part.function)
        if function is None or not function.in_studies:
            usable = ", ".join(each.spelling for each in Function if each.in_studies and not each.is_operator)
            return f"'{shorten(part.function)}' is not a function of a study", f"Choose from: {usable}."
        if function.most is not None and not function.fewest <= len(part.arguments) <= function.most:
            return f"{part.function}() is given {len(part.arguments)} arguments, and takes {function.most}", None
    return None


def names(expression: Expression) -> list[str]:
    return names_read(expression)


def is_condition(expression: Expression) -> bool:
    return kind_of(expression, lambda _: "number") == "condition"


def evaluate(expression: Expression, values: Mapping[str, Any]) -> Any:
    """A float or an array of them, with a condition as 1 or 0. Division by zero gives a value that is not finite."""
    with np.errstate(all="ignore"):
        return _ArrayEvaluator(values).evaluate(expression)


@dataclass
class _ArrayEvaluator(Evaluator[Any]):
    """Values have no kinds here, so a study can write `(rate > 5%) * 100`. `read` has refused what is not supported."""

    values: Mapping[str, Any]

    def kind(self, value: Any) -> None:
        return None

    def constant(self, value: Fraction | bool | datetime.date) -> float:
        assert not isinstance(value, datetime.date)
        return float(value)

    def read(self, name: str) -> Any:
        return self.values[name]

    def apply(self, operation: BasicOperation, *operands: Any) -> Any:
        return np.asarray(_OPERATIONS[operation](*operands), float)

    def divide(self, top: Any, bottom: Any, divisor: Expression) -> Any:
        return np.asarray(np.divide(top, bottom), float)

    def round(self, call: Call, arguments: Sequence[Any], direction: Direction | None) -> NoReturn:
        raise FormulaError(f"'{call.function}' is not a function of a study")

    def power(self, call: Call, base: Any, exponent: Any) -> Any:
        return np.asarray(np.power(base, exponent), float)

    def across_periods(self, call: Call) -> NoReturn:
        raise FormulaError(f"'{call.function}' is not a function of a study")
