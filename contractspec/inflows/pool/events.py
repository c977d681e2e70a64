"""Default, prepayment and restructuring, at the speeds that the market quotes."""

from __future__ import annotations

from typing import Annotated, Self

import numpy as np
from pydantic import BeforeValidator, Field, WrapValidator, model_validator

from contractspec.inflows.base import NotNegative, Periods, Share, as_list, one_of, rate_within
from contractspec.inflows.streams import Array, Indices
from contractspec.io.validation import Model

Vector = Annotated[
    tuple[Share, ...], BeforeValidator(as_list, json_schema_input_type=list[Share] | Share), Field(min_length=1)
]
"""One rate, or a rate for each period; the last holds from then on."""


def _at_most(limit: float) -> WrapValidator:
    """The market quotes a speed as `150` or `1.3`, and means a percentage. Taken literally it would empty the pool."""
    return rate_within(lambda value: value <= limit, f"must be at most {limit:,.0%}")


class _Speed(Model):
    by_age: bool = False
    """Whether a vector runs by each loan's age, and not by the period of the projection."""

    def _along(self, vector: tuple[float, ...], ages: Indices) -> Array:
        steps = ages - 1 if self.by_age else np.broadcast_to(np.arange(ages.shape[1]), ages.shape)
        return np.array(vector).take(steps, mode="clip")


class Prepayment(_Speed):
    """How fast loans are repaid in full ahead of schedule. Give exactly one speed."""

    cpr: Vector | None = None
    """Conditional prepayment rate: the share of the surviving balance that prepays in a year."""
    smm: Vector | None = None
    """Single monthly mortality: the share that prepays in a month."""
    psa: Annotated[NotNegative, _at_most(16)] | None = None
    """A multiple, such as `150%`, of a CPR that rises by 0.2% for each month of age up to 6%."""
    abs: Annotated[NotNegative, _at_most(0.1)] | None = None
    """Absolute prepayment speed: the share of the original number of loans that prepays in a month, such as `1.3%`."""

    @model_validator(mode="after")
    def _one_speed(self) -> Self:
        one_of(self, "cpr", "smm", "psa", "abs")
        return self

    def _chances(self, ages: Indices, per_year: int) -> Array:
        """The chance in each period, given each loan's age at the end of that period."""
        if self.abs is not None:
            return self.abs / np.maximum(1 - self.abs * (ages - 1), self.abs)
        if self.psa is not None:
            return per_period(self.psa * 0.002 * np.minimum(ages, 30), 1 / per_year)
        return per_period(self._along(self.cpr or self.smm or (), ages), (1 if self.cpr else 12) / per_year)


class Default(_Speed):
    """How fast loans default, and what is then recovered. Give one speed, unless every loan has its own `cdr`."""

    cdr: Vector | None = None
    """Constant default rate: the share of the surviving balance that defaults in a year."""
    mdr: Vector | None = None
    """Monthly default rate: the share that defaults in a month."""
    sda: Annotated[NotNegative, _at_most(40)] | None = None
    """A multiple, such as `100%`, of the standard default assumption, whose CDR peaks at 0.6% in months 30 to 60."""
    multiple: NotNegative = 1.0
    """A stress: multiplies every loan's chance of default in every period, up to certainty."""
    severity: Share | None = None
    """The share of the balance at default that is lost. Required, unless every loan has its own."""
    recovery_lag: Periods = 0
    """Periods from default to liquidation, when the recovery is received and the loss is booked."""
    advances: bool = False
    """Whether the servicer advances a defaulted loan's payments until liquidation, bar its principal at maturity."""
    none_in_last: Periods = 0
    """No loan defaults or is restructured in this many last periods of its term. The standard formulas use the lag."""

    @model_validator(mode="after")
    def _one_speed(self) -> Self:
        one_of(self, "cdr", "mdr", "sda", required=False)
        return self

    def _chances(self, ages: Indices, per_year: int) -> Array:
        if self.sda is not None:
            return per_period(self.sda * np.interp(ages, (0, 30, 60, 120), (0, 0.006, 0.006, 0.0003)), 1 / per_year)
        return per_period(self._along(self.cdr or self.mdr or (0.0,), ages), (12 if self.mdr else 1) / per_year)


class Restructuring(_Speed):
    """A change of terms, at most once a loan, at the end of a period. The loan can still default or prepay.

    A bullet stays a bullet. Any other loan becomes level-pay over what is left of its extended term.
    """

    rate: Vector
    """The share of performing loans, not yet restructured, that is restructured in a year."""
    forgiven: Share = 0.0
    """The share of the balance that is written off."""
    rate_cut: Share = 0.0
    """What is taken off the yearly interest rate. The cut stops where the pool would receive no interest."""
    extension: Periods = 0
    """Periods added to the term."""

    def _chances(self, ages: Indices, per_year: int) -> Array:
        return per_period(self._along(self.rate, ages), 1 / per_year)


def per_period(rates: Array, spans: float) -> Array:
    """The chance over `spans` times the interval for which `rates` are quoted."""
    with np.errstate(divide="ignore"):
        return rates if spans == 1 else -np.expm1(spans * np.log1p(-rates))
