"""A study's figures, as text for a reader."""

from __future__ import annotations

from contractspec.io.numbers import decimal_places
from contractspec.studies.results import Estimate, StructureResult, Unit

NOT_APPLICABLE = "n.a."


def money_places(result: StructureResult) -> int:
    """The decimals for every amount of a structure: the deal's own if it rounds."""
    if result.spec.rounding and (places := decimal_places(result.spec.rounding.unit)) is not None:
        return places
    return 0 if any(each.mean.value >= 100_000 for each in result.positions.values()) else 3


def number(value: float, unit: Unit = "amount", *, like: float | None = None, money: int | None = None) -> str:
    """A number for a reader. An amount has `money` decimals. Any other number has the decimals that suit `like`.

    A number that is too small for its decimals is given to two digits, not as zero.
    """
    scale, sign = (100, "%") if unit == "share" else (1, "")
    size = abs(value if like is None else like)
    places = _places(unit, size, money)
    if 0 < scale * size < 10**-places:
        return f"{scale * value:.2g}{sign}"
    return f"{scale * value + 0.0:,.{places}f}{sign}"  # adding zero turns -0.0 into 0.0


def _places(unit: Unit, size: float, money: int | None) -> int:
    if unit == "amount" and money is not None:
        return money
    if unit == "share":
        return 2
    if size >= 100_000:
        return 0
    return 4 if unit == "ratio" else 3


def figure(estimate: Estimate | None, unit: Unit = "amount", *, error: bool = False, money: int | None = None) -> str:
    """An estimate for a reader, with its standard error if that is asked for and is not zero."""
    if estimate is None:
        return NOT_APPLICABLE
    text = number(estimate.value, unit, money=money)
    if error and estimate.standard_error:
        text += f" ± {number(estimate.standard_error, unit, like=estimate.value or None, money=money)}"
    return text
