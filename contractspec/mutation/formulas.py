"""Slips within one formula."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from contractspec.errors import shorten
from contractspec.formula.functions import Function, function_of
from contractspec.formula.syntax import Call, Chain, Constant, Expression, Name, parse, unparse
from contractspec.io.numbers import decimal_places, exact_text
from contractspec.io.validation import Place
from contractspec.mutation.edits import SpecEdit, swapped, without

_FLIPPED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "=="}
_BOUNDARY = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
_TIMES = {"opening": "balance", "balance": "opening", "closing": "opening", "due": "paid", "paid": "due"}


class _Slip(NamedTuple):
    kind: str
    description: str
    result: Expression


def formula_edits(text: str | None, place: Place, what: str) -> Iterator[SpecEdit]:
    """`what` names the formula for a reader, such as 'the rate'."""
    for slip in _slips(parse(text)) if text else ():
        yield SpecEdit(slip.kind, f"in {what}, {slip.description}", place, unparse(slip.result))


def quoted(text: str) -> str:
    return f"'{shorten(' '.join(text.split()), 70)}'"


def mistyped(value: Fraction) -> tuple[Fraction, Fraction]:
    """A figure with its last significant digit one up and one down, as 4.36% and 4.34% are to 4.35%."""
    places = decimal_places(value)
    if places is None:
        return value + Fraction(1, value.denominator), value - Fraction(1, value.denominator)
    digits = str(abs(value * 10**places).numerator)
    step = Fraction(10 ** (len(digits) - len(digits.rstrip("0") or "0")), 10**places)
    return value + step, value - step


def figure_text(value: Fraction, *, percent: bool) -> str:
    text = exact_text(value * 100) + "%" if percent else exact_text(value, grouped=True)
    return text if decimal_places(value) is not None else exact_text(value)


def year_later(date: datetime.date) -> datetime.date:
    return date.replace(year=min(date.year + 1, datetime.MAXYEAR), day=min(date.day, 28 if date.month == 2 else 31))


def _shown(expression: Expression) -> str:
    return quoted(unparse(expression))


def _becomes(kind: str, old: Expression, new: Expression) -> _Slip:
    return _Slip(kind, f"{_shown(old)} is written {_shown(new)}", new)


def _slips(expression: Expression) -> Iterator[_Slip]:
    match expression:
        case Constant():
            yield from _constant(expression)
        case Name(reference=reference):
            if reference.field in _TIMES:
                yield _becomes("wrong_time", expression, Name(str(reference.with_field(_TIMES[reference.field]))))
        case Call(function, arguments):
            yield from _call(expression)
            for index, argument in enumerate(arguments):
                for slip in _slips(argument):
                    yield slip._replace(
                        result=Call(function, (*arguments[:index], slip.result, *arguments[index + 1 :]))
                    )
        case Chain(first, rest):
            yield from _chain(expression)
            yield from (slip._replace(result=Chain(slip.result, rest)) for slip in _slips(first))
            for index, (sign, term) in enumerate(rest):
                for slip in _slips(term):
                    yield slip._replace(result=Chain(first, (*rest[:index], (sign, slip.result), *rest[index + 1 :])))


def _constant(constant: Constant) -> Iterator[_Slip]:
    value = constant.value
    if isinstance(value, datetime.date):
        yield _becomes("wrong_date", constant, Constant(year_later(value), year_later(value).isoformat()))
    elif value and not isinstance(value, bool):
        wrong = mistyped(value)[0]
        text = figure_text(wrong, percent=constant.text.endswith(("%", "bp"))).replace(",", "_")
        yield _becomes("wrong_figure", constant, parse(text))


def _call(call: Call) -> Iterator[_Slip]:
    arguments = call.arguments
    match function_of(call):
        case Function.MIN:
            yield from _dropped_limits(call, "cap")
        case Function.MAX:
            yield from _dropped_limits(call, "floor")
        case Function.NOT:
            yield _becomes("wrong_logic", call, arguments[0])
        case Function.IF:
            description = f"the two cases of {_shown(arguments[0])} are exchanged"
            yield _Slip("wrong_logic", description, Call(call.function, swapped(arguments, 1)))
        case Function.ROUND | Function.ROUND_UP:
            yield _becomes("wrong_rounding", call, Call(Function.ROUND_DOWN.spelling, arguments))
        case Function.ROUND_DOWN:
            yield _becomes("wrong_rounding", call, Call(Function.ROUND.spelling, arguments))
        case Function.PREVIOUS if len(arguments) > 1:
            yield _becomes("wrong_time", call, arguments[0])
        case Function.SUM_LAST:
            yield _becomes("wrong_term", call, Call(Function.AVERAGE_LAST.spelling, arguments))
        case Function.AVERAGE_LAST | Function.AHEAD:
            yield _becomes("wrong_time", call, arguments[0])
        case Function.SUM_AHEAD:
            yield _becomes("wrong_term", call, Call(Function.AHEAD.spelling, arguments))
        case Function.NPV:
            undiscounted = Call(call.function, (Constant(Fraction(0), "0"), arguments[1]))
            yield _Slip("wrong_term", f"{_shown(arguments[1])} is not discounted", undiscounted)
        case Function.POWER:
            yield _becomes("wrong_term", call, Chain(arguments[0], (("*", arguments[1]),)))
        case Function.ABS | Function.NEGATE | Function.PREVIOUS:
            pass


def _dropped_limits(call: Call, limit: str) -> Iterator[_Slip]:
    for index, argument in enumerate(call.arguments):
        rest = without(call.arguments, index)
        result = Call(call.function, rest) if len(rest) > 1 else rest[0]
        if not isinstance(result, Constant):  # nobody forgets the amount and remembers its floor
            yield _Slip(f"drop_{limit}", f"the {limit} {_shown(argument)} on {_shown(result)} is left out", result)


def _chain(chain: Chain) -> Iterator[_Slip]:
    first, rest, sign = chain.first, chain.rest, chain.rest[0][0]
    for kind, signs in (("flip_comparison", _FLIPPED), ("boundary", _BOUNDARY)):
        if sign in signs:
            yield _becomes(kind, chain, Chain(first, ((signs[sign], rest[0][1]),)))
    if sign in ("and", "or"):
        other = "or" if sign == "and" else "and"
        yield _becomes("wrong_logic", chain, Chain(first, tuple((other, term) for _, term in rest)))
    if sign in ("and", "or", "+", "-"):
        kind = "drop_term" if sign in "+-" else "drop_condition"
        lost = [(term, first, without(rest, index)) for index, (_, term) in enumerate(rest)]
        if sign != "-":
            lost.insert(0, (first, rest[0][1], rest[1:]))
        for term, head, tail in lost:
            yield _Slip(kind, f"{_shown(term)} is left out of {_shown(chain)}", Chain(head, tail) if tail else head)
