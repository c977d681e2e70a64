"""Numbers as specs write them, kept exact, and their printed forms."""

from __future__ import annotations

import math
import numbers
import re
from decimal import Decimal
from fractions import Fraction

from contractspec import limits
from contractspec.errors import shorten

NUMBER = re.compile(
    r"(?P<digits>[0-9]+(?:_[0-9]+)*(?:\.(?:[0-9]+(?:_[0-9]+)*)?)?|\.[0-9]+)(?:[eE](?P<exponent>[+-]?[0-9]+))?"
    r"(?:\s*(?P<unit>%|bps?\b))?"
)
PER_UNIT = {None: 1, "percent": 100, "%": 100, "bp": 10_000, "bps": 10_000}
"""How many of each unit, as a spec names it or a number carries it, make one."""
_FINEST = 10**limits.RESULT_DIGITS


def parse_number(value: object) -> Fraction:
    """Read `0.1`, `1_000`, `4.35%`, `37bp` or `1/3` exactly. A float stands for the decimal that it prints as.

    Raises ValueError, with a cause fit to show.
    """
    if isinstance(value, bool) or not isinstance(value, str | Decimal | numbers.Real):
        raise ValueError(f"expected a number, found {shorten(repr(value))}")
    if isinstance(value, numbers.Rational):
        number = Fraction(int(value.numerator), int(value.denominator))
        if abs(number) >= 10 ** (2 * limits.NUMBER_DIGITS) or number.denominator >= _FINEST:
            raise ValueError(f"the number is too large or too fine (the limit is {limits.NUMBER_DIGITS} digits)")
        return number
    text = str(value).strip()
    top, slash, bottom = text.partition("/")
    if not slash:
        return _signed(text, text)
    divisor = _signed(bottom.strip(), text)
    if divisor == 0:
        raise ValueError(f"'{shorten(text)}' divides by zero")
    number = _signed(top.strip(), text)
    if has_unit(bottom) and not has_unit(top):
        raise ValueError(f"'{shorten(text)}' has a unit on its divisor alone; write a plain ratio, such as 1/3")
    return number / divisor


def has_unit(text: str) -> bool:
    """Whether a number is written in percent or basis points."""
    return "%" in text or "bp" in text.lower()


def _signed(text: str, whole: str) -> Fraction:
    match = NUMBER.fullmatch(text[1:] if text[:1] in ("+", "-") else text)
    if match is None:
        advice = respelling_advice(whole)
        if advice and "," in whole:
            advice += ", with no commas"
        raise ValueError(f"'{shorten(whole)}' is not a number" + (f"; write {advice}" if advice else ""))
    digits, exponent = match["digits"].replace("_", ""), match["exponent"] or "0"
    if len(digits) > limits.NUMBER_DIGITS or len(exponent) > 4 or abs(int(exponent)) > limits.NUMBER_DIGITS:
        raise ValueError(f"'{shorten(whole)}' is too large or too fine (the limit is {limits.NUMBER_DIGITS} digits)")
    number = Fraction(digits) * Fraction(10) ** int(exponent) / PER_UNIT[match["unit"]]
    return -number if text.startswith("-") else number


def respelling_advice(text: str) -> str | None:
    """How a spec writes a number that was typed with commas or spaces in it: `7.20%` for `7,20%`."""
    match = re.fullmatch(r"(?P<sign>[-+]?)(?P<digits>[0-9][0-9., ']{0,60}[0-9])(?P<unit> ?(?:%|bps?))?", text)
    if match is None:
        return None
    digits, unit = match["digits"], match["unit"] or ""
    readings = []
    if re.fullmatch(r"[1-9][0-9]{0,2}(?:(?:,[0-9]{2})*[, '][0-9]{3})+(?:\.[0-9]+)?", digits):
        readings.append(re.sub("[, ']", "_", digits))
    if re.fullmatch(r"(?:[0-9]+|[1-9][0-9]{0,2}(?:[. '][0-9]{3})+),[0-9]+|[1-9][0-9]{0,2}(?:\.[0-9]{3}){2,}", digits):
        readings.append(re.sub("[. ']", "_", digits).replace(",", "."))
    spelt = [match["sign"] + reading + unit for reading in readings]
    if len(spelt) == 2 and not digits.endswith(",000"):
        return f"{spelt[0]} if the comma marks thousands, or {spelt[1]} if it is a decimal comma"
    return spelt[0] if spelt else None


def decimal_places(number: Fraction) -> int | None:
    """How many decimal places the number needs, or None if its decimals never end."""
    rest = number.denominator
    twos = (rest & -rest).bit_length() - 1
    rest >>= twos
    fives = 0
    while rest % 5 == 0:
        rest, fives = rest // 5, fives + 1
    return max(twos, fives) if rest == 1 else None


def exact_text(number: Fraction, places: int = 0, *, grouped: bool = False) -> str:
    """The number without loss: a decimal with at least `places` places, or else a ratio such as `107/3`."""
    needed = decimal_places(number)
    if needed is None or needed > limits.RESULT_DIGITS:  # Python will not print an integer of over 4,300 digits
        return f"{number.numerator}/{number.denominator}"
    places = max(places, needed)
    whole, part = divmod(int(abs(number) * 10**places), 10**places)
    sign = "-" if number < 0 else ""
    decimals = f".{part:0{places}}" if places else ""
    return sign + format(whole, "," if grouped else "") + decimals


def readable_text(number: Fraction, places: int = 2) -> str:
    """The number for a reader: thousands grouped, and cut short with `...` where it runs past eight places."""
    needed = decimal_places(number)
    if needed is not None and needed <= max(places, 8):
        return exact_text(number, places, grouped=True)
    cut = Fraction(math.trunc(abs(number) * 10**6), 10**6)
    return ("-" if number < 0 else "") + exact_text(cut, 6, grouped=True) + "..."
