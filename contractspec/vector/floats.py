"""Arithmetic in float64 that knows its own error, so that dust is told from money and a tie from a near miss.

A deal that rounds is counted in whole units, which floats add and compare exactly. Any other value comes with a
bound on its error. A difference within that bound is zero, and a value within it of a rounding boundary is on it.
The instructions that work out a bound reach the engines only if a difference, comparison or rounding reads it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from contractspec.vector.float_ir import Recorder

ONE = Fraction(1)
EPSILON = 2.0**-52
"""Twice the greatest relative error of one operation, so the larger of two bounds covers their sum."""
DUST = 2.0**-44
"""In a deal that does not round, the error allowed in money, as a share of all the money that the deal has seen."""
_WIDEST_TIE = 1 / 16
EXACT_INTEGERS = 2**53


@dataclass(frozen=True)
class Number:
    """A value on the tape, which stands for `scale` times itself."""

    at: int
    scale: Fraction = ONE
    roundings: int = 0
    """How many operations have each added their relative error."""
    slack: int | None = None
    """A further, absolute error: what cancellation has left of the errors in larger values."""
    whole: bool = False
    """It is an integer, with no error."""
    money: bool = False
    """It is a sum of unrounded cash and balances, whose slack is the deal's dust."""
    signed: bool = True


class Arithmetic:
    """Operands of a sum, choice or comparison must be on the same scale."""

    def __init__(self, record: Recorder, dust: int) -> None:
        self.record, self.dust = record, dust

    def money(self, at: int, *, signed: bool = True) -> Number:
        return Number(at, slack=self.dust, money=True, signed=signed)

    def rescale(self, x: Number, scale: Fraction) -> Number:
        ratio = x.scale / scale
        if ratio == 1:
            return x
        slack = None if x.slack is None else self._times(x.slack, ratio)
        if x.whole and ratio.denominator == 1:
            return replace(x, at=self._times(x.at, ratio), scale=scale)
        roundings = x.roundings + (1 if 1 in ratio.as_integer_ratio() else 2)
        return Number(self._times(x.at, ratio), scale, roundings, slack, signed=x.signed)

    def nearest(self, x: Number, unit: Fraction) -> Number:
        return Number(self.record("rint", self.rescale(x, unit).at), unit, whole=True, signed=x.signed)

    def error(self, x: Number) -> int | None:
        if not x.roundings:
            return x.slack
        relative = self._share_of(x, x.roundings * EPSILON)
        return relative if x.slack is None else self.record("add", relative, x.slack)

    def receive(self, x: Number) -> None:
        """Count more money as having passed through the deal."""
        self.dust = self.record("add", self.dust, self._share_of(self.rescale(x, ONE), DUST))

    def sum(self, code: Literal["add", "sub"], a: Number, b: Number, *, floored: bool = False) -> Number:
        """With `floored`, the result is known or wanted to be no less than zero."""
        at = self.record(code, a.at, b.at)
        if a.whole and b.whole:
            return Number(at, a.scale, whole=True)
        if code == "sub" or a.signed or b.signed:
            return self._cleaned(at, a, b, self._tolerance(a, b), floored=floored)
        if a.money or b.money:
            return self.money(at)
        return Number(at, a.scale, max(a.roundings, b.roundings) + 1, self._larger(a.slack, b.slack))

    def rest(self, a: Number, part: Number) -> Number:
        """What is left of a value once a part of it is taken, as when a payment is made."""
        if a.money and part.money:
            return self._cleaned(self.record("sub", a.at, part.at), a, part, self.dust, floored=True)
        return self.sum("sub", a, part, floored=True)

    def product(self, a: Number, b: Number) -> Number:
        slack = self._larger(self._slack_times(a, b), self._slack_times(b, a))
        return Number(self.record("mul", a.at, b.at), a.scale * b.scale, a.roundings + b.roundings + 1, slack)

    def multiple(self, x: Number, factor: Fraction) -> Number | None:
        """A positive constant factor changes only the scale, which costs nothing and adds no error."""
        scale = x.scale * factor
        if scale <= 0 or max(scale.as_integer_ratio()) > EXACT_INTEGERS:
            return None
        return replace(x, scale=scale, whole=False, money=False)

    def remainder(self, x: Number, floor: Number) -> Number:
        """What rounding down took from a value that is not negative. Floats subtract these two exactly."""
        return replace(self.sum("sub", x, floor, floored=True), roundings=0, signed=False)

    def quotient(self, a: Number, b: Number) -> Number:
        record = self.record
        defined = record("lt", record.zero, self._size(b))
        result = Number(record("only_if", defined, record("div", a.at, b.at)), a.scale / b.scale)
        if (slack := self._larger(a.slack, self._slack_times(b, result))) is not None:
            slack = record("only_if", defined, record("div", slack, self._size(b)))
        return replace(result, roundings=a.roundings + b.roundings + 1, slack=slack)

    def extreme(self, code: Literal["min", "max"], a: Number, b: Number) -> Number:
        record = self.record
        first = record("lt", a.at, b.at) if code == "min" else record("lt", b.at, a.at)
        return self._either(record(code, a.at, b.at), first, a, b)

    def choice(self, condition: int, a: Number, b: Number) -> Number:
        return self._either(self.record.choose(condition, a.at, b.at), condition, a, b)

    def compare(self, code: Literal["lt", "le", "eq"], a: Number, b: Number) -> int:
        record = self.record
        # Differences have lost their dust already, so whatever is not zero is really there.
        if record.zero in (a.at, b.at) or (tolerance := self._tolerance(a, b)) is None:
            return record(code, a.at, b.at)
        if code == "lt":
            return record("lt", tolerance, record("sub", b.at, a.at))
        gap = record("sub", a.at, b.at)
        return record("le", gap if code == "le" else record("abs", gap), tolerance)

    def round(self, x: Number, unit: Fraction, mode: str) -> Number:
        record, x = self.record, self.rescale(x, unit)
        if x.whole:
            return x
        half, most, least = record.literal(0.5), self._nudged(x, "add"), self._nudged(x, "sub")
        half_up, half_down = record("floor", record("add", most, half)), record("ceil", record("sub", least, half))
        at = {
            "half_up": half_up,
            "half_even": record("rint", record("mul", record("add", half_up, half_down), half)),
            "down": record("floor", most),
            "up": record("ceil", least),
        }[mode]
        if x.signed:
            at = record("copysign", at, x.at)
        if x.signed or mode in ("half_even", "up"):
            at = record("add", at, record.zero)  # turns -0.0 into 0.0
        return Number(at, unit, whole=True)

    def _cleaned(self, at: int, a: Number, b: Number, slack: int | None, *, floored: bool) -> Number:
        """A sum in which a and b may cancel, made zero if no more than their errors is left."""
        if slack is not None:
            at = self.record("only_if", self.record("lt", slack, at if floored else self.record("abs", at)), at)
        return self.money(at) if a.money or b.money else Number(at, a.scale, 1, slack)

    def _nudged(self, x: Number, way: Literal["add", "sub"]) -> int:
        """The size of x, moved up or down by its error."""
        record, stretch = self.record, (x.roundings // 2 + 1) * EPSILON
        at = record.stretch(self._size(x), 1 + stretch if way == "add" else 1 - stretch)
        return at if x.slack is None else record(way, at, record("min", x.slack, record.literal(_WIDEST_TIE)))

    def _either(self, at: int, first: int, a: Number, b: Number) -> Number:
        if a.money or b.money:
            return self.money(at)
        zero, slack = self.record.zero, a.slack if b.slack is None else b.slack
        if slack is not None and zero not in (a.at, b.at):
            # The error of a vast limit that does not bind must not pass to the amount that it limits.
            slack = self.record.choose(first, *(zero if x.slack is None else x.slack for x in (a, b)))
        return Number(at, a.scale, max(a.roundings, b.roundings), slack, whole=a.whole and b.whole)

    def _tolerance(self, a: Number, b: Number) -> int | None:
        if a.money or b.money:
            # Arrears and limits can be far larger than all the cash that there has been.
            return self.record("add", self.dust, self._share_of(b if a.money else a, DUST))
        return self._larger(self.error(a), self.error(b))

    def _share_of(self, x: Number, share: float) -> int:
        return self.record("mul", self._size(x), self.record.literal(share))

    def _larger(self, a: int | None, b: int | None) -> int | None:
        return b if a is None or a == b else a if b is None else self.record("max", *sorted((a, b)))

    def _slack_times(self, x: Number, factor: Number) -> int | None:
        return None if x.slack is None else self.record("mul", x.slack, self._size(factor))

    def _size(self, x: Number) -> int:
        return self.record("abs", x.at) if x.signed else x.at

    def _times(self, at: int, ratio: Fraction) -> int:
        # Dividing by 100 gives the float nearest to the decimal. Multiplying by 0.01 may not.
        if ratio.numerator == 1:
            return self.record("div", at, self.record.literal(ratio.denominator))
        return self.record("mul", at, self.record.literal(float(ratio)))
