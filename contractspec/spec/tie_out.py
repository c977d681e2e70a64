"""Figures from outside that a spec should reproduce: a servicer's report, and worked examples."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Annotated, Any, Literal, Unpack

from pydantic import Field, field_serializer, model_validator

from contractspec.io.numbers import exact_text, has_unit, parse_number
from contractspec.io.validation import Exact
from contractspec.spec.fields import (
    CommonArguments,
    Date,
    DateLike,
    Described,
    Formula,
    FormulaLike,
    NumberLike,
    SpecPart,
    Text,
    Written,
    shorthand,
)


class ReportLine(SpecPart):
    """One column of a report, with the formula that should give the same number."""

    value: Formula
    """The formula that the column should equal. It is worked out at the end of the period."""
    tolerance: Exact | None = None
    """The largest difference that still counts as a match.

    If the line has a `unit`, write the tolerance with `%` or `bp`, as in `0.01%`.
    """
    unit: Literal["percent", "bp"] | None = None
    """The unit of the plain numbers in the column. With `percent`, a cell that holds `3` means 3%."""

    if TYPE_CHECKING:

        def __init__(
            self, *, value: FormulaLike, tolerance: NumberLike | None = ..., unit: Literal["percent", "bp"] | None = ...
        ) -> None: ...

    @model_validator(mode="before")
    @classmethod
    def _plainly_meant(cls, data: Any) -> Any:
        if isinstance(data, dict) and data.get("unit"):
            check_tolerance(data.get("tolerance"))
        return data

    @field_serializer("tolerance")
    def _with_its_unit(self, tolerance: Fraction | None) -> str | None:
        if tolerance is None or self.unit is None:
            return None if tolerance is None else exact_text(tolerance)
        top, slash, bottom = exact_text(tolerance * 100).partition("/")
        return f"{top}%{slash}{bottom}"


def check_tolerance(written: object) -> None:
    """In a column with a unit, `0.01` could be a hundredth of a point or a whole one. Raises ValueError for such."""
    if isinstance(written, str) and not has_unit(written) and parse_number(written):
        raise ValueError(f"the line has a unit, so write its tolerance with one, as in {written.strip()}%")


WhichReport = Text | Annotated[dict[Text, Formula], Field(min_length=1)]


class Correction(SpecPart):
    """A correction of a mistake in a filed report. It is applied first, and the review pack shows it."""

    report: WhichReport
    """Which report is wrong. Give its file name, or values that only this report has.

    For example, write `{payment_date: 2026-01-15}`.
    """
    set: dict[Text, Formula] = Field(min_length=1)
    """The columns of the map that are wrong in this report, each with its right value."""
    reason: Text = Field(min_length=1)
    """How you know the right value."""

    if TYPE_CHECKING:

        def __init__(
            self, *, report: str | Mapping[str, FormulaLike], set: Mapping[str, FormulaLike], reason: str
        ) -> None: ...


class StandingFiling(SpecPart):
    """Which filing counts, where several have the same payment date. The review pack shows the choice."""

    stands: WhichReport
    """The filing's file name, or figures that only it prints. The other filings of its date are set aside."""
    reason: Text = Field(min_length=1)
    """Why this one counts."""

    if TYPE_CHECKING:

        def __init__(self, *, stands: str | Mapping[str, FormulaLike], reason: str) -> None: ...


class Reported(SpecPart):
    """How the lines of the deal's reports correspond to the spec."""

    opening: dict[str, Formula] = Field(default_factory=dict)
    """The balances to start from, when the first row of the inputs is not the deal's first period.

    Each balance is a formula, which can use the columns of the inputs and the parameters.
    """
    state: Literal["roll", "reset"] = "roll"
    """Where `reconcile` gets the opening balances of each later period.

    With `roll`, it uses the closing balances that it has calculated. With `reset`, it takes the reported balances again
    on each date.
    """
    lines: dict[Text, Annotated[ReportLine, shorthand(ReportLine, "value")]] = Field(default_factory=dict)
    """The headings of the report's columns, each with the formula that the column should equal."""
    tolerance: Exact = Fraction(0)
    """The largest difference that still counts as a match, for lines with no `tolerance` and no `unit`."""
    map: Text | None = None
    """The file of the map through which `--filed` reads the reports. The path is from the spec's folder."""
    corrections: tuple[Correction, ...] = ()
    """Corrections of mistakes in the filed reports."""
    filings: tuple[StandingFiling, ...] = ()
    """Choices among filings that have the same payment date."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            opening: Mapping[str, FormulaLike] = ...,
            state: Literal["roll", "reset"] = ...,
            lines: Mapping[str, ReportLine | FormulaLike | Written] = ...,
            tolerance: NumberLike = ...,
            map: str | None = ...,
            corrections: Sequence[Correction | Written] = ...,
            filings: Sequence[StandingFiling | Written] = ...,
        ) -> None: ...


class ExamplePeriod(SpecPart):
    """One period of a worked example."""

    inputs: dict[str, Formula] = Field(default_factory=dict)
    """The values of the inputs in this period."""
    expect: dict[Formula, Formula] = Field(default_factory=dict)
    """Formulas, each with the value that it should have at the end of the period, as in `{senior.paid: 94}`."""

    if TYPE_CHECKING:

        def __init__(
            self, *, inputs: Mapping[str, FormulaLike] = ..., expect: Mapping[str, FormulaLike] = ...
        ) -> None: ...


class Example(Described):
    """A calculation that you have made from the deal's terms. `check` tests that the spec gives the same results."""

    name: Text
    """A short title that says what the example shows."""
    set: dict[str, Exact] = Field(default_factory=dict)
    """Parameters that have other values in this example."""
    date: Date | None = None
    """The payment date of the example's first period. Give it if the example starts later than the deal does."""
    opening: dict[str, Formula] = Field(default_factory=dict)
    """The balances that the example starts from, if they are not the deal's original balances."""
    inputs: dict[str, Formula] = Field(default_factory=dict)
    """The values of the inputs that are the same in every period of the example."""
    periods: tuple[ExamplePeriod, ...] = Field(min_length=1)
    """The periods of the example, in order."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            name: str,
            set: Mapping[str, NumberLike] = ...,
            date: DateLike | None = ...,
            opening: Mapping[str, FormulaLike] = ...,
            inputs: Mapping[str, FormulaLike] = ...,
            periods: Sequence[ExamplePeriod | Written],
            **common: Unpack[CommonArguments],
        ) -> None: ...
