"""The numbers that a deal is given or works out: parameters, inputs, schedules, defined terms and state."""

from __future__ import annotations

import datetime
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Annotated, Literal, Self, Unpack

from pydantic import Field, model_validator

from contractspec.io.numbers import exact_text
from contractspec.io.validation import Exact
from contractspec.spec.fields import (
    Citations,
    CommonArguments,
    DateOrFormula,
    Described,
    Formula,
    FormulaLike,
    NumberLike,
    NumberOrFormula,
    OneOrMore,
    SpecPart,
    Text,
    UsedName,
)

RoundingMode = Literal["half_up", "half_even", "down"]
Leftover = Literal["largest_remainder", "first", "last"]


class Rounding(SpecPart):
    """How the deal rounds amounts. An amount is rounded when it falls due, and is then limited to the cash at hand."""

    unit: Exact = Fraction(1, 100)
    """The smallest amount that can be paid, such as `0.01` for a cent."""
    mode: RoundingMode = "half_up"
    """Which way to round. `half_up` takes 0.125 to 0.13, and `half_even` takes it to 0.12.

    `down` always rounds towards zero.
    """
    leftover: Leftover = "largest_remainder"
    """Who gets the odd cents when a sum is split among several payees.

    `largest_remainder` gives them to the payees whose exact shares are closest to the next cent. `first` and `last`
    give them to the first or the last payee that can take more.
    """

    if TYPE_CHECKING:

        def __init__(self, *, unit: NumberLike = ..., mode: RoundingMode = ..., leftover: Leftover = ...) -> None: ...

    @model_validator(mode="after")
    def _positive(self) -> Self:
        if self.unit <= 0:
            raise ValueError("the rounding unit must be above zero")
        return self


class Parameter(Described):
    """A number that is fixed for the life of the deal, such as a margin. `--set` and studies can change it."""

    value: Exact
    """The number that the deal uses."""
    range: tuple[Exact, Exact] | None = None
    """The lowest and the highest value allowed, as in `[0, 5%]`. Proofs then cover every value in this range."""

    if TYPE_CHECKING:

        def __init__(
            self, *, value: NumberLike, range: Sequence[NumberLike] | None = ..., **common: Unpack[CommonArguments]
        ) -> None: ...

    @model_validator(mode="after")
    def _in_range(self) -> Self:
        if self.range and not self.range[0] <= self.value <= self.range[1]:
            low, high = map(exact_text, self.range)
            raise ValueError(f"the value {exact_text(self.value)} is outside its range, {low} to {high}")
        return self


class Input(Described):
    """Something that is reported each period: an amount of cash, a number such as an index rate, or an event."""

    into: UsedName | None = None
    """The account that receives this input. An input with `into` is cash, and cash is never negative."""
    type: Literal["number", "flag"] = "number"
    """`number` for an amount or a rate, and `flag` for something that is true or false."""
    min: Exact | None = None
    """The lowest value allowed. Proofs assume this limit, and a run refuses a lower value."""
    max: Exact | None = None
    """The highest value allowed. Proofs assume this limit, and a run refuses a higher value."""
    column: Text | None = None
    """The heading of the column that holds this input. The default is the input's name."""
    unit: Literal["percent", "bp"] | None = None
    """The unit of the plain numbers in the column. With `percent`, a cell that holds `3` means 3%.

    The unit applies only to the column. In the spec itself, including `default` and `blank`, write `3%` or `0.03`.
    """
    default: Formula | None = None
    """The value to use if the table has no column for this input.

    It is a constant, or a value from the calendar such as `calendar.days`.
    """
    blank: Exact | None = None
    """The value to use for an empty cell. Without `blank`, an empty cell is an error."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            into: str | None = ...,
            type: Literal["number", "flag"] = ...,
            min: NumberLike | None = ...,
            max: NumberLike | None = ...,
            column: str | None = ...,
            unit: Literal["percent", "bp"] | None = ...,
            default: FormulaLike | None = ...,
            blank: NumberLike | None = ...,
            **common: Unpack[CommonArguments],
        ) -> None: ...

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.type == "flag" and any(x is not None for x in (self.into, self.min, self.max, self.unit, self.blank)):
            raise ValueError("a flag takes none of 'into', 'min', 'max', 'unit' and 'blank'")
        if self.into and any(bound is not None and bound < 0 for bound in (self.min, self.max)):
            raise ValueError("cash is never negative\nModel an outgoing amount as a fee.")
        if self.min is not None and self.max is not None and self.min > self.max:
            raise ValueError("'min' is above 'max'")
        return self


class Definition(Described):
    """A defined term: a formula with a name.

    The formula is worked out again in each step that uses it, from the balances as they stand at that step.
    """

    value: Formula
    """The formula that the name stands for."""

    if TYPE_CHECKING:

        def __init__(self, *, value: FormulaLike, **common: Unpack[CommonArguments]) -> None: ...


class ProForma(Described):
    """What a formula would give if some steps were paid, such as a balance "after giving effect to" some clauses.

    The steps are tried on the balances at the start of the period, and then undone. The value is fixed for the period.
    """

    value: Formula
    """The formula to work out once the steps have been tried. It can be a number or a condition."""
    after: Annotated[Citations, Field(min_length=1)]
    """The steps or blocks to try, each given by its `name` or its `clause`. They are tried in the waterfall's order.

    Each keeps its own condition. The conditions of the blocks around it are not tested.
    """

    if TYPE_CHECKING:

        def __init__(self, *, value: FormulaLike, after: OneOrMore[str], **common: Unpack[CommonArguments]) -> None: ...


class Schedule(Described):
    """A number that changes on stated periods or dates, such as a planned balance or a margin that steps up.

    Each value and each date may be a formula of the parameters, such as `90% * size` or `2026-01-15 + delay_days`.
    """

    by_period: tuple[NumberOrFormula, ...] = ()
    """One value for each period, starting with period 1. The last value also applies to all later periods."""
    by_date: dict[DateOrFormula, NumberOrFormula] = Field(default_factory=dict)
    """Dates with their values. A value applies to the payments that are scheduled on or after its date.

    The first value also applies before its date.
    """

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            by_period: Sequence[NumberLike] = ...,
            by_date: Mapping[datetime.date, NumberLike] | Mapping[str, NumberLike] = ...,
            **common: Unpack[CommonArguments],
        ) -> None: ...

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if bool(self.by_period) == bool(self.by_date):
            raise ValueError("a schedule needs 'by_period' or 'by_date', and not both")
        dates = [date for date in self.by_date if isinstance(date, datetime.date)]
        if dates != sorted(dates):
            raise ValueError("the dates are not in order")
        return self


class State(Described):
    """A value that the deal remembers from one period to the next, such as cumulative losses.

    The value is not cash. It is rounded only if its formula rounds it.
    """

    opening: Formula
    """The value before the first period. It can be a number, a condition or a date."""
    next: Formula
    """The value for the next period. It is worked out after the last step of this period."""

    if TYPE_CHECKING:

        def __init__(self, *, opening: FormulaLike, next: FormulaLike, **common: Unpack[CommonArguments]) -> None: ...
