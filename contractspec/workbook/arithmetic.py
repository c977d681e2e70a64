"""Spreadsheet formulas that give exact arithmetic's answer, although spreadsheets work in binary floating point.

ROUNDDOWN, ROUNDUP and TRUNC are avoided, because LibreOffice first rounds their argument to twelve digits.
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from contractspec.io.numbers import decimal_places, exact_text

_MORE, _LESS = "(1+1E-15)", "(1-1E-15)"
"""A few binary digits' worth, so that a value which should be on a rounding boundary falls on the right side."""

Terms = Sequence[tuple[int, str]]
"""The parts of a sum, each with its sign."""


def literal(number: Fraction) -> str:
    text = exact_text(number)
    text = repr(float(number)).upper() if len(text) > 32 else text
    return f"({text})" if number < 0 or "/" in text else text


def total(terms: Terms) -> str:
    return "".join(("+" if sign > 0 else "-") + text for sign, text in terms).removeprefix("+")


def to_fifteen_digits(terms: Terms) -> str:
    """A sum with no more decimals than its terms can vouch for. Subtraction would otherwise magnify their dust."""
    size = "+".join(f"ABS({text})" for _, text in terms)
    return f"ROUND({total(terms)},14-INT(LOG10({size}+0.001)))"


def rounding(value: str, unit: Fraction, mode: str) -> str:
    """`value` must bind as tightly as a product. All but `half_up` repeat it."""
    places = decimal_places(unit)
    decimal = places is not None and unit * 10**places == 1
    if mode == "half_up" and decimal:
        return f"ROUND({value}*{_MORE},{places})"
    if unit == 1:
        into, back = "", ""
    elif unit.numerator == 1:
        into, back = f"*{1 / unit}", f"/{1 / unit}"
    else:
        into, back = f"/{literal(unit)}", f"*{literal(unit)}"
    size = f"ABS({value}){into}"
    units = {
        "half_up": f"ROUND({value}{into}*{_MORE},0)",
        "half_even": f"SIGN({value})*(INT({size}*{_MORE}/2+0.25)-INT(0.25-{size}*{_LESS}/2))",
        "down": f"SIGN({value})*INT({size}*{_MORE})",
        "up": f"-SIGN({value})*INT(-{size}*{_LESS})",
    }[mode]
    return units + back if decimal or places is None else f"ROUND({units}{back},{places})"
