"""Triggers and coverage tests."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated, Self, Unpack

from pydantic import Field, model_validator

from contractspec.io.validation import Whole
from contractspec.spec.fields import (
    CommonArguments,
    Described,
    Formula,
    FormulaLike,
    OneOrMore,
    UsedName,
    one_or_more,
)


class Trigger(Described):
    """A switch that is on or off in each period, and that formulas can read as a condition.

    A trigger is tested at the start of the period, unless a `test` step names it.
    """

    when: Formula | None = None
    """The condition that turns the trigger on.

    For a coverage test, `when` says instead in which periods the test applies.
    """
    cover: Formula | None = None
    """The numerator of a coverage test, such as the collateral balance. The trigger is on while the test fails."""
    of: Formula | None = None
    """The denominator of a coverage test. For an OC test, this is the balance of the notes that are covered."""
    interest_on: tuple[Annotated[tuple[UsedName, ...], one_or_more(str)], ...] = ()
    """For an interest coverage test, the notes whose interest is the denominator. Use this instead of `of`.

    List the notes in the order in which they are repaid. Put notes that rank equally in a list of their own.
    """
    at_least: Formula | None = None
    """The lowest ratio that passes the coverage test, such as `120%`."""
    running: Annotated[Whole, Field(ge=1)] = 1
    """The number of payment dates in a row on which the condition must be true before the trigger turns on."""
    cures: bool = True
    """Whether the trigger can turn off again. It cures on the first date when its condition is false.

    With `cures: false`, a trigger that has turned on stays on for the rest of the deal.
    """
    until: Formula | None = None
    """A further condition for a cure. The trigger cures only when `until` is true and its own condition is false."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            when: FormulaLike | None = ...,
            cover: FormulaLike | None = ...,
            of: FormulaLike | None = ...,
            interest_on: Sequence[OneOrMore[str]] = ...,
            at_least: FormulaLike | None = ...,
            running: int = ...,
            cures: bool = ...,
            until: FormulaLike | None = ...,
            **common: Unpack[CommonArguments],
        ) -> None: ...

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.cover is None:
            if self.when is None or self.of or self.interest_on or self.at_least:
                raise ValueError("a trigger needs 'when', or else 'cover', 'of' and 'at_least'")
        elif self.at_least is None or (self.of is None) == (not self.interest_on):
            raise ValueError("a coverage test needs 'at_least', and one of 'of' and 'interest_on'")
        if self.until is not None and not self.cures:
            raise ValueError("a trigger that never cures cannot have 'until'")
        return self
