"""What a simulation finds. A metric that does not apply is None, and is printed as n.a."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from os import PathLike
from typing import Any, Literal

from contractspec.inflows import Admissibility
from contractspec.outcomes import Displayed
from contractspec.spec.model import Spec

Code = Literal["V1", "V2", "V3", "V4"]
CONDITIONS: dict[Code, str] = {
    "V1": "Originator participation",
    "V2": "Investor participation",
    "V3": "Regulatory feasibility",
    "V4": "Liquidity sustainability",
}
CONDITION_MEANINGS: dict[Code, str] = {
    "V1": "the originator gains enough from the positions that it keeps",
    "V2": "each investor's limits on risk and return are met",
    "V3": "the regulatory limits that the study states are met",
    "V4": "an account stays at or above its buffer often enough",
}
Unit = Literal["amount", "share", "multiple", "years", "ratio"]
METRICS: dict[str, tuple[str, Unit]] = {
    "mean": ("Mean payment", "amount"),
    "volatility": ("Volatility", "amount"),
    "present_value": ("Present value", "amount"),
    "expected_loss": ("Expected loss", "amount"),
    "period_loss": ("Period-by-period loss", "amount"),
    "principal_loss": ("Principal loss", "amount"),
    "loss_rate": ("Loss rate", "share"),
    "impairment_probability": ("Impairment probability", "share"),
    "tail_loss": ("Tail loss", "amount"),
    "expected_shortfall": ("Expected shortfall", "amount"),
    "multiple": ("Payment multiple", "multiple"),
    "average_life": ("Average life", "years"),
    "annual_yield": ("Yield", "share"),
}
"""The estimates of a PositionResult, each with its title and unit."""
LEVELS = (0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99)
"""The quantiles that distributions and paths are given at."""


@dataclass(frozen=True)
class Estimate:
    """A simulated figure, with its standard error and 95% interval. These are None if one scenario is all there is."""

    value: float
    standard_error: float | None
    low: float | None
    high: float | None

    def __float__(self) -> float:
        return self.value


@dataclass(frozen=True)
class Profile:
    """A mean for each period, with its standard error."""

    mean: tuple[float, ...]
    standard_error: tuple[float, ...] | None


@dataclass(frozen=True)
class Distribution:
    """The shape of a total over the detailed scenarios."""

    quantiles: Mapping[float, float]
    edges: tuple[float, ...]
    """The bounds of a histogram's bins: one more than there are `shares`."""
    shares: tuple[float, ...]


@dataclass(frozen=True)
class PositionResult:
    """The metrics of one position. Its loss is by how much its total payment falls short of its benchmark."""

    mean: Estimate
    """The expected total payment."""
    volatility: Estimate | None = None
    """The standard deviation of the total payment."""
    present_value: Estimate | None = None
    """The expected payments, less anything that the position lends, discounted at the study's `discount`."""
    expected_loss: Estimate | None = None
    """The mean amount by which the total payment falls short of the benchmark."""
    period_loss: Estimate | None = None
    """The sum of each period's shortfall on what newly fell due, even if it was made good, and any lost principal."""
    principal_loss: Estimate | None = None
    """A note's principal that was written down, or is outstanding at the horizon."""
    loss_rate: Estimate | None = None
    """The expected loss as a share of the benchmark."""
    impairment_probability: Estimate | None = None
    """The probability of any loss."""
    tail_loss: Estimate | None = None
    """The quantile of the loss at the study's `confidence`."""
    expected_shortfall: Estimate | None = None
    """The mean loss in the tail beyond that quantile."""
    multiple: Estimate | None = None
    """The expected total payment for each unit invested."""
    average_life: Estimate | None = None
    """The weighted average life in years, over the scenarios that repay any principal. Lost principal is left out."""
    annual_yield: Estimate | None = None
    """The yearly rate at which the expected payments are worth what was invested. Of several, the nearest to zero."""
    profile: Profile | None = field(default=None, repr=False)
    """The expected payment in each period."""
    distribution: Distribution | None = field(default=None, repr=False)
    """The distribution of the total payment."""
    other_yields: tuple[float, ...] = ()
    """Any further rates that fit the expected payments. There can be some if the position lends after it is paid."""

    @property
    def metrics(self) -> dict[str, Estimate | None]:
        return {name: getattr(self, name) for name in METRICS}


@dataclass(frozen=True)
class TriggerResult:
    """How often and when a trigger is on."""

    probability: Estimate
    """The probability that the trigger is on in at least one period."""
    first_period: Estimate | None
    """The mean of the first period in which the trigger is on, over the scenarios in which it is ever on."""
    periods_on: Estimate
    """The expected number of periods in which the trigger is on."""
    profile: Profile | None = field(default=None, repr=False)
    """The probability of being on in each period."""


@dataclass(frozen=True)
class AccountResult:
    """The closing balance of an account that carries, period by period."""

    profile: Profile
    quantiles: Mapping[float, tuple[float, ...]]
    """The quantiles of the balance in each period, over the detailed scenarios."""


@dataclass(frozen=True)
class Condition:
    """One test of feasibility. V1 is for the originator, V2 for investors, V3 for regulation and V4 for liquidity."""

    code: Code
    statement: str
    estimate: Estimate | None
    """None, like `limit` and `margin`, if the comparison has no value on these paths. It is then not met."""
    limit: float | None
    margin: float | None
    """By how much the estimate is on the right side of the limit; negative if it is not."""
    met: bool
    uncertain: bool
    """Whether the limit lies in the estimate's interval, so that sampling error could change the answer."""


@dataclass(frozen=True)
class StructureResult:
    """What one structure does with the study's paths."""

    spec: Spec = field(repr=False)
    """The spec as it was run, with any parameters changed."""
    positions: Mapping[str, PositionResult]
    triggers: Mapping[str, TriggerResult]
    accounts: Mapping[str, AccountResult] = field(repr=False)
    breach_probability: Estimate | None
    """The probability that the liquidity account is below its buffer at any time."""
    liquidity_support: Estimate | None
    """The expected size of the account's deepest fall below the buffer."""
    conditions: tuple[Condition, ...] = ()
    defaulted_inputs: tuple[str, ...] = ()
    """The inputs that the study does not feed, which took the spec's defaults."""

    @property
    def feasible(self) -> bool | None:
        """Whether every stated condition is met; None if none is stated."""
        return all(each.met for each in self.conditions) if self.conditions else None

    @property
    def verdicts(self) -> dict[Code, bool | None]:
        """V1 to V4, each None if it is not stated."""
        found = {code: [each.met for each in self.conditions if each.code == code] for code in CONDITIONS}
        return {code: all(met) if met else None for code, met in found.items()}


@dataclass(frozen=True)
class Difference:
    """The first less the second, on the same paths. Each is `STRUCTURE.POSITION`, or a structure for a breach."""

    first: str
    second: str
    metric: str
    estimate: Estimate


@dataclass(frozen=True)
class Record:
    """What is needed to repeat a run."""

    study: str
    periods: int
    scenarios: int
    seed: int
    sampler: str
    exhaustive: bool
    """Nothing is random: each given scenario was run once, so there is no sampling error."""
    confidence: float
    loss: Literal["total", "period"]
    """Which loss is behind expected loss, loss rate, impairment and the tail."""
    engine: str
    study_hash: str
    """The hash of the wiring, benchmarks, amounts invested, conditions, discount curve and length of a period."""
    inflows_hash: str
    spec_hashes: Mapping[str, str]
    versions: Mapping[str, str]


WarningKind = Literal[
    "no_value", "uncertain", "short_horizon", "late_fees", "several_yields", "no_yield", "lost_principal", "table"
]


@dataclass(frozen=True)
class StudyWarning:
    """A reason why a result may not mean what it seems to mean."""

    kind: WarningKind
    finding: str
    """What the reader of the results must know."""
    advice: str | None = None
    """What the author of the study can do about it. A review pack leaves this out."""
    metric: str | None = None
    """The one metric that the warning is about. None if it bears on more, or if a condition reads that metric."""

    def __str__(self) -> str:
        return f"{self.finding} {self.advice}" if self.advice else self.finding


@dataclass(frozen=True)
class Simulation(Displayed):
    """The result of a study. Index it by a structure's name."""

    structures: Mapping[str, StructureResult]
    differences: tuple[Difference, ...]
    admissibility: Admissibility
    typed_warnings: tuple[StudyWarning, ...]
    detailed_scenarios: int
    """How many scenarios, from the first, the distributions and quantile paths rest on. All else uses them all."""
    record: Record

    @property
    def warnings(self) -> tuple[str, ...]:
        """The warnings as sentences."""
        return tuple(map(str, self.typed_warnings))

    def __getitem__(self, name: str) -> StructureResult:
        return self.structures[name]

    def to_json(self) -> dict[str, Any]:
        from contractspec.studies.export import simulation_json

        return simulation_json(self)

    def save(self, path: str | PathLike[str]) -> None:
        """Write everything as `.json` or `.xlsx`, or the table of metrics as `.csv`."""
        from contractspec.studies.export import save, simulation_tables

        save(path, self.to_json(), simulation_tables(self), self.record)
