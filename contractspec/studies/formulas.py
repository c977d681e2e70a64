"""A study's own formulas, in the spec's syntax: over series to make an input, and over metrics to judge a design."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Collection, Mapping
from functools import reduce
from typing import Any

import numpy as np

from contractspec.errors import InputError, shorten, suggest
from contractspec.formula.syntax import Call, Chain, Constant, Expression, FormulaError, Name, parse, walk
from contractspec.io.document import Source
from contractspec.io.validation import Place

_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "==": np.equal,
    "!=": np.not_equal,
    "and": np.logical_and,
    "or": np.logical_or,
}
_FUNCTIONS: dict[str, tuple[int | None, Callable[..., Any]]] = {
    "min": (None, lambda *values: reduce(np.minimum, values)),
    "max": (None, lambda *values: reduce(np.maximum, values)),
    "abs": (1, np.abs),
    "if": (3, np.where),
    "-": (1, np.negative),
    "not": (1, np.logical_not),
}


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
        if part.function not in _FUNCTIONS:
            return f"'{shorten(part.function)}' is not a function of a study", "Choose from: min, max, abs, if."
        if (count := _FUNCTIONS[part.function][0]) not in (None, len(part.arguments)):
            return f"{part.function}() is given {len(part.arguments)} arguments, and takes {count}", None
    return None


def names(expression: Expression) -> list[str]:
    return list(dict.fromkeys(part.text for part in walk(expression) if isinstance(part, Name)))


def is_condition(expression: Expression) -> bool:
    match expression:
        case Chain(_, rest):
            return rest[-1][0] not in ("+", "-", "*", "/")
        case Call(function, arguments):
            return function == "not" or (function == "if" and all(map(is_condition, arguments[1:])))
        case _:
            return isinstance(expression, Constant) and isinstance(expression.value, bool)


def evaluate(expression: Expression, values: Mapping[str, Any]) -> Any:
    """A float or an array of them, with a condition as 1 or 0. Division by zero gives a value that is not finite."""
    with np.errstate(all="ignore"):
        match expression:
            case Constant(value=value):
                assert not isinstance(value, datetime.date)
                return float(value)
            case Name(name):
                return values[name]
            case Call(function, arguments):
                return np.asarray(_FUNCTIONS[function][1](*(evaluate(each, values) for each in arguments)), float)
            case Chain(first, rest):
                result = evaluate(first, values)
                for sign, term in rest:
                    result = np.asarray(_OPERATORS[sign](result, evaluate(term, values)), float)
                return result
