"""A study's figures, as text for a reader."""

from __future__ import annotations

from contractspec.io.numbers import decimal_places
from contractspec.studies.results import (
    Estimate,
    StructureResult,
    Unit,
)

NOT_APPLICABLE = "n.a."


def money_places(result: StructureResult) -> int:
    """The decimals for every amount of a structure: the deal's own if it rounds."""
    if result.spec.rounding and (places := decimal_places(result.spec.rounding.unit)) is not None:
        return places
    return 0 if any(each.mean.value >= 100_000 for each in result.positions.values()) else 3


def number(value: float, unit: Unit = "amount", *, like: float | None = None, money: int | None = None) -> str:
    """For a reader, with `money` decimals if it is an amount, or else those that suit `like`.

    A figure too small for its decimals is given in full, not as zero.
    """
    scale, size = 100 if unit == "share" else 1, abs(value if like is None else like)
    places = 2 if unit == "share" else 0 if size >= 100_000 else 4 if unit == "ratio" else 3
    places = money if unit == "amount" and money is not None else places
    text = f"{scale * value:.2g}" if 0 < scale * size < 10**-places else f"{scale * value + 0.0:,.{places}f}"
    return text + "%" * (unit == "share")


def figure(estimate: Estimate | None, unit: Unit = "amount", *, error: bool = False, money: int | None = None) -> str:
    """An estimate for a reader, with its standard error if that is asked for and is not zero."""
    if estimate is None:
        return NOT_APPLICABLE
    text = number(estimate.value, unit, money=money)
    if error and estimate.standard_error:
        text += f" ± {number(estimate.standard_error, unit, like=estimate.value or None, money=money)}"
    return text
