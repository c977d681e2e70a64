"""The one table of the functions that a formula can call.

Code that treats functions differently matches on `Function` with no default case, so that mypy names every place that
a new function must reach.
"""

from __future__ import annotations

from enum import Enum

from contractspec.errors import shorten, suggest
from contractspec.formula.syntax import Call, FormulaError


class Function(Enum):
    """Each row gives the spelling, the fewest and the most arguments, and whether a study can use the function."""

    MIN = "min", 2, None, True
    MAX = "max", 2, None, True
    ABS = "abs", 1, 1, True
    IF = "if", 3, 3, True
    ROUND = "round", 1, 2, False
    ROUND_DOWN = "round_down", 1, 2, False
    ROUND_UP = "round_up", 1, 2, False
    PREVIOUS = "previous", 1, 2, False
    SUM_LAST = "sum_last", 2, 2, False
    AVERAGE_LAST = "average_last", 2, 2, False
    AHEAD = "ahead", 2, 2, False
    SUM_AHEAD = "sum_ahead", 2, 2, False
    NPV = "npv", 2, 2, False
    POWER = "^", 2, 2, True
    NOT = "not", 1, 1, True
    NEGATE = "-", 1, 1, True

    def __init__(self, spelling: str, fewest: int, most: int | None, in_studies: bool) -> None:
        self.spelling = spelling
        self.fewest = fewest
        self.most = most
        self.in_studies = in_studies

    @property
    def is_operator(self) -> bool:
        """Whether it is written as a sign or a word, with no brackets."""
        return self in (Function.NOT, Function.NEGATE, Function.POWER)


FUNCTIONS = {function.spelling: function for function in Function}
HISTORY = (Function.PREVIOUS, Function.SUM_LAST, Function.AVERAGE_LAST)
"""The functions that read earlier periods."""


def function_of(call: Call) -> Function:
    """The function that is called. Raises FormulaError if there is no such function."""
    if call.function not in FUNCTIONS:
        known = [function.spelling for function in Function if not function.is_operator]
        raise FormulaError(f"'{shorten(call.function)}' is not a function", suggest(call.function, known))
    return FUNCTIONS[call.function]


def check_arguments(call: Call) -> None:
    """Raises FormulaError if the function is given too few or too many arguments."""
    function, count = function_of(call), len(call.arguments)
    if function.fewest <= count and (function.most is None or count <= function.most):
        return
    if function.most is None:
        wanted = f"{function.fewest} or more"
    elif function.most == function.fewest:
        wanted = str(function.fewest)
    else:
        wanted = f"{function.fewest} or {function.most}"
    given = "1 argument" if count == 1 else f"{count} arguments"
    raise FormulaError(f"{function.spelling}() is given {given}, and takes {wanted}")


def is_call_of(expression: object, *functions: Function) -> bool:
    return isinstance(expression, Call) and FUNCTIONS.get(expression.function) in functions
