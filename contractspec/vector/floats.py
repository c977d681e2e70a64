"""Arithmetic in float64 that knows its own error, so that dust is told from money and a tie from a near miss.

A deal that rounds is counted in whole units, which floats add and compare exactly. Any other value comes with a
bound on its error. A difference within that bound is zero, and a value within it of a rounding boundary is on it.
The instructions that work out a bound reach the engines only if a difference, comparison or rounding reads it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from contractspec.vector.float_ir import IRBuilder

ONE = Fraction(1)
EPSILON = 2.0**-52
"""Twice the greatest relative error of one operation, so the larger of two bounds covers their sum."""
DUST = 2.0**-44
"""In a deal that does not round, the error allowed in money, as a share of all the money that the deal has seen."""
_WIDEST_TIE = 1 / 16
EXACT_INTEGERS = 2**53
_WIDEST_SCALE = 10**60
"""Scales multiply, so a long chain of products, as in a power, would leave the range of a float."""


@dataclass(frozen=True)
class Number:
    """A value in the float IR, which stands for `scale` times itself."""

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

    def __init__(self, emit: IRBuilder, dust: int) -> None:
        self.emit, self.dust = emit, dust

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
        return Number(self.emit("rint", self.rescale(x, unit).at), unit, whole=True, signed=x.signed)

    def error(self, x: Number) -> int | None:
        if not x.roundings:
            return x.slack
        relative = self._share_of(x, x.roundings * EPSILON)
        return relative if x.slack is None else self.emit("add", relative, x.slack)

    def receive(self, x: Number) -> None:
        """Count more money as having passed through the deal."""
        self.dust = self.emit("add", self.dust, self._share_of(self.rescale(x, ONE), DUST))

    def sum(self, code: Literal["add", "sub"], a: Number, b: Number, *, floored: bool = False) -> Number:
        """With `floored`, the result is known or required to be no less than zero."""
        at = self.emit(code, a.at, b.at)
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
            return self._cleaned(self.emit("sub", a.at, part.at), a, part, self.dust, floored=True)
        return self.sum("sub", a, part, floored=True)

    def product(self, a: Number, b: Number) -> Number:
        if max((a.scale * b.scale).as_integer_ratio()) > _WIDEST_SCALE:
            a, b = self.rescale(a, ONE), self.rescale(b, ONE)
        slack = self._larger(self._slack_times(a, b), self._slack_times(b, a))
        return Number(self.emit("mul", a.at, b.at), a.scale * b.scale, a.roundings + b.roundings + 1, slack)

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
        emit = self.emit
        defined = emit("lt", emit.zero, self._size(b))
        result = Number(emit("only_if", defined, emit("div", a.at, b.at)), a.scale / b.scale)
        if (slack := self._larger(a.slack, self._slack_times(b, result))) is not None:
            slack = emit("only_if", defined, emit("div", slack, self._size(b)))
        return replace(result, roundings=a.roundings + b.roundings + 1, slack=slack)

    def extreme(self, code: Literal["min", "max"], a: Number, b: Number) -> Number:
        emit = self.emit
        first = emit("lt", a.at, b.at) if code == "min" else emit("lt", b.at, a.at)
        return self._either(emit(code, a.at, b.at), first, a, b)

    def choice(self, condition: int, a: Number, b: Number) -> Number:
        return self._either(self.emit.choose(condition, a.at, b.at), condition, a, b)

    def compare(self, code: Literal["lt", "le", "eq"], a: Number, b: Number) -> int:
        emit = self.emit
        # Differences have lost their dust already, so whatever is not zero is really there.
        if emit.zero in (a.at, b.at) or (tolerance := self._tolerance(a, b)) is None:
            return emit(code, a.at, b.at)
        if code == "lt":
            return emit("lt", tolerance, emit("sub", b.at, a.at))
        gap = emit("sub", a.at, b.at)
        return emit("le", gap if code == "le" else emit("abs", gap), tolerance)

    def round(self, x: Number, unit: Fraction, mode: str) -> Number:
        emit, x = self.emit, self.rescale(x, unit)
        if x.whole:
            return x
        half, most, least = emit.literal(0.5), self._nudged(x, "add"), self._nudged(x, "sub")
        half_up, half_down = emit("floor", emit("add", most, half)), emit("ceil", emit("sub", least, half))
        at = {
            "half_up": half_up,
            "half_even": emit("rint", emit("mul", emit("add", half_up, half_down), half)),
            "down": emit("floor", most),
            "up": emit("ceil", least),
        }[mode]
        if x.signed:
            at = emit("copysign", at, x.at)
        if x.signed or mode in ("half_even", "up"):
            at = emit("add", at, emit.zero)  # turns -0.0 into 0.0
        return Number(at, unit, whole=True)

    def _cleaned(self, at: int, a: Number, b: Number, slack: int | None, *, floored: bool) -> Number:
        """A sum in which a and b may cancel, made zero if no more than their errors is left."""
        if slack is not None:
            at = self.emit("only_if", self.emit("lt", slack, at if floored else self.emit("abs", at)), at)
        return self.money(at) if a.money or b.money else Number(at, a.scale, 1, slack)

    def _nudged(self, x: Number, way: Literal["add", "sub"]) -> int:
        """The size of x, moved up or down by its error."""
        emit, stretch = self.emit, (x.roundings // 2 + 1) * EPSILON
        at = emit.stretch(self._size(x), 1 + stretch if way == "add" else 1 - stretch)
        return at if x.slack is None else emit(way, at, emit("min", x.slack, emit.literal(_WIDEST_TIE)))

    def _either(self, at: int, first: int, a: Number, b: Number) -> Number:
        if a.money or b.money:
            return self.money(at)
        zero, slack = self.emit.zero, a.slack if b.slack is None else b.slack
        if slack is not None and zero not in (a.at, b.at):
            # The error of a vast limit that does not bind must not pass to the amount that it limits.
            slack = self.emit.choose(first, *(zero if x.slack is None else x.slack for x in (a, b)))
        return Number(at, a.scale, max(a.roundings, b.roundings), slack, whole=a.whole and b.whole)

    def _tolerance(self, a: Number, b: Number) -> int | None:
        if a.money or b.money:
            # Arrears and limits can be far larger than all the cash that there has been.
            return self.emit("add", self.dust, self._share_of(b if a.money else a, DUST))
        return self._larger(self.error(a), self.error(b))

    def _share_of(self, x: Number, share: float) -> int:
        return self.emit("mul", self._size(x), self.emit.literal(share))

    def _larger(self, a: int | None, b: int | None) -> int | None:
        if a is None or a == b:
            return b
        if b is None:
            return a
        return self.emit("max", *sorted((a, b)))

    def _slack_times(self, x: Number, factor: Number) -> int | None:
        return None if x.slack is None else self.emit("mul", x.slack, self._size(factor))

    def _size(self, x: Number) -> int:
        return self.emit("abs", x.at) if x.signed else x.at

    def _times(self, at: int, ratio: Fraction) -> int:
        # Dividing by 100 gives the float nearest to the decimal. Multiplying by 0.01 may not.
        if ratio.numerator == 1:
            return self.emit("div", at, self.emit.literal(ratio.denominator))
        return self.emit("mul", at, self.emit.literal(float(ratio)))
