"""Numbers and dates as a term sheet prints them."""

from __future__ import annotations

import datetime
import re
from fractions import Fraction

from contractspec.io.numbers import decimal_places, exact_text, readable_text
from contractspec.program.primitives import Value

# Not from the locale: the pack is in English wherever it is built.
_MONTHS = "January February March April May June July August September October November December"


def date_text(date: datetime.date) -> str:
    return f"{date.day} {_MONTHS.split()[date.month - 1]} {date.year}"


def percent_text(number: Fraction) -> str:
    """Without loss."""
    return exact_text(number) if decimal_places(number) is None else exact_text(number * 100, grouped=True) + "%"


def figure_text(number: Fraction, *, percent: bool = False) -> str:
    """Without loss. One that is not known to be a percentage is a plain decimal, which is never wrong."""
    return percent_text(number) if percent else exact_text(number, 2 if number % 1 else 0, grouped=True)


def value_text(value: Value, places: int = 2) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return readable_text(value, places)


def share_text(share: Fraction | float) -> str:
    """To one decimal place, but never rounded to nothing or to the whole."""
    if 0 < share < 0.001 or 0.999 < share < 1:
        return "under 0.1%" if share < 0.5 else "over 99.9%"
    return f"{float(share) * 100:.1f}".removesuffix(".0") + "%"


def short_text(number: float) -> str:
    """For the axis of a chart."""
    for size, suffix in ((1e9, "bn"), (1e6, "m"), (1e4, "k")):
        if abs(number) >= size:
            return f"{number / (1e3 if suffix == 'k' else size):,.6g}{suffix}"
    return f"{number:,.6g}"


def clause_text(citation: str) -> str:
    """`clause 4.2(a)`. A citation in words, such as a heading or `definition of Reserve`, needs no such prefix."""
    in_words = re.match(r"(?:definition of|paragraph|Section|Schedule) |[^\W\d]{3,} (?:[^\W\d]{2}|>)", citation)
    return citation if in_words else f"clause {citation}"
