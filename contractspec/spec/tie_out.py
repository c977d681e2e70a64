"""Figures from outside that a spec should reproduce: a servicer's report, and worked examples."""

from __future__ import annotations

from fractions import Fraction
from typing import Annotated, Any, Literal

from pydantic import Field, field_serializer, model_validator

from contractspec.io.numbers import exact_text, has_unit, parse_number
from contractspec.io.validation import Exact, Model
from contractspec.spec.fields import Date, Described, Formula, Text, shorthand


class ReportLine(Model):
    """One column of a report, as a formula worked out at the close."""

    value: Formula
    """What the column should equal."""
    tolerance: Exact | None = None
    """The greatest difference that still ties. With a `unit`, write it with `%` or `bp`."""
    unit: Literal["percent", "bp"] | None = None
    """How bare numbers in the column are written."""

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


class Correction(Model):
    """A filer's slip, put right before the report is used. The review pack shows it."""

    report: WhichReport
    """The report's file name, or figures that only it prints, such as `{payment_date: 2026-01-15}`."""
    set: dict[Text, Formula] = Field(min_length=1)
    """The right value of each column of the map that is wrong."""
    reason: Text = Field(min_length=1)
    """How the right value is known."""


class StandingFiling(Model):
    """Which filing counts, where several have the same payment date. The review pack shows the choice."""

    stands: WhichReport
    """The filing's file name, or figures that only it prints. The other filings of its date are set aside."""
    reason: Text = Field(min_length=1)
    """Why this one counts."""


class Reported(Model):
    """How the deal's reports map to the spec."""

    opening: dict[str, Formula] = Field(default_factory=dict)
    """Balances to start mid-life from, each a formula of the inputs' columns and the parameters."""
    state: Literal["roll", "reset"] = "roll"
    """Whether `reconcile` rolls its own balances forward, or takes the reported ones afresh on each date."""
    lines: dict[Text, Annotated[ReportLine, shorthand(ReportLine, "value")]] = Field(default_factory=dict)
    """The report's columns."""
    tolerance: Exact = Fraction(0)
    """The tolerance for lines that state neither a tolerance nor a unit."""
    map: Text | None = None
    """The file of the map through which `--filed` reads the reports. The path is from the spec's folder."""
    corrections: tuple[Correction, ...] = ()
    """Slips in the filed reports."""
    filings: tuple[StandingFiling, ...] = ()
    """Choices among filings that have the same payment date."""


class ExamplePeriod(Model):
    """One period of a worked example."""

    inputs: dict[str, Formula] = Field(default_factory=dict)
    """This period's inputs."""
    expect: dict[Formula, Formula] = Field(default_factory=dict)
    """Formulas, worked out at the close, and the value that each should have."""


class Example(Described):
    """A calculation made from the terms, which `check` holds the spec to."""

    name: Text
    """What it shows."""
    set: dict[str, Exact] = Field(default_factory=dict)
    """Parameters to override."""
    date: Date | None = None
    """The first payment date, if the example starts mid-life."""
    opening: dict[str, Formula] = Field(default_factory=dict)
    """Balances to start from."""
    inputs: dict[str, Formula] = Field(default_factory=dict)
    """Inputs that are the same in every period."""
    periods: tuple[ExamplePeriod, ...] = Field(min_length=1)
    """The periods, in order."""
