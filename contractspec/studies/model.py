"""The study file: inflow models, the structures that share their paths, and what is asked of each."""

from __future__ import annotations

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import (
    BeforeValidator,
    Field,
    PrivateAttr,
    ValidatorFunctionWrapHandler,
    WrapValidator,
    model_validator,
)

from contractspec import limits
from contractspec.errors import InputError, Problem
from contractspec.inflows import Inflow, Process, Sampler
from contractspec.inflows.base import NotNegative, Positive, Share, Term, one_of, rate_within
from contractspec.io.document import Source, read_document
from contractspec.io.validation import Model, Real, Whole
from contractspec.spec.fields import Formula, Text, one_or_more, shorthand
from contractspec.spec.model import Spec
from contractspec.studies.choices import Design, SpecFile

FORMAT = 1


class Originator(Model):
    """The originator's condition (V1): its expected payments, less its cost, are at least its outside option."""

    retains: Annotated[tuple[str, ...], Field(min_length=1), one_or_more(str)]
    """The positions that the originator keeps."""
    cost: NotNegative = 0.0
    """The cost of structuring and of regulation."""
    outside_option: Real = 0.0
    """What the originator could have had otherwise."""


class Investor(Model):
    """An investor's condition (V2): the risk and the return that the holder of a position will accept."""

    max_impairment: Share | None = None
    """The greatest probability of any loss."""
    min_multiple: NotNegative | None = None
    """The least expected payment for each unit invested."""
    requires: Annotated[tuple[Formula, ...], one_or_more(Formula)] = ()
    """Any other comparisons of metrics, such as `senior.loss_rate <= 0.1%`."""

    @model_validator(mode="after")
    def _asks_something(self) -> Self:
        if self.max_impairment is None and self.min_multiple is None and not self.requires:
            raise ValueError("give one of: max_impairment, min_multiple, requires")
        return self


class Liquidity(Model):
    """The liquidity condition (V4): an account stays at or above a buffer, with enough probability."""

    account: str
    """The account, which must carry cash between periods."""
    buffer: Formula
    """The least balance: an amount, or a formula of the spec such as a parameter's name."""
    tolerance: Share
    """The greatest probability of falling below the buffer at any time."""
    max_support: NotNegative | None = None
    """The greatest expected support. Support is the size of the account's deepest fall below the buffer."""
    from_opening: bool = True
    """Whether the balance before the first period counts. Turn this off for a reserve that starts empty."""


class Feasibility(Model):
    """The four conditions under which a deal would go ahead. A condition that is left out is not assessed."""

    originator: Originator | None = None
    """What the originator needs to gain. Results call this V1."""
    investors: dict[str, Investor] = Field(default_factory=dict)
    """For each position, the risk and the return that its holder will accept. Results call this V2."""
    regulatory: Annotated[tuple[Formula, ...], one_or_more(Formula)] = ()
    """Regulatory limits, each a comparison such as `retained >= 5% * pool_size`. Results call this V3."""
    liquidity: Liquidity | None = None
    """An account that must stay at or above a buffer. Results call this V4."""


class Holding(Model):
    """What the metrics of one position are measured against."""

    benchmark: Positive | None = None
    """The total that the holder is promised or hopes for. By default, it is all that falls due under the spec."""
    invested: Positive | None = None
    """What the holder paid at the start. Anything lent later is added. By default, it is a note's opening balance."""


class Structure(Model):
    """One spec in a study."""

    spec: SpecFile
    """The spec's file, from the study's folder. In Python it can also be a Spec."""
    parameters: dict[str, Formula] = Field(default_factory=dict)
    """Other values for some of the spec's parameters."""
    inputs: dict[str, Formula] = Field(default_factory=dict)
    """Formulas for this spec's inputs, in place of the study's own `inputs`."""
    positions: dict[str, Holding] = Field(default_factory=dict)
    """Benchmarks and amounts invested."""
    feasibility: Feasibility = Field(default_factory=Feasibility)
    """The conditions under which this design would be undertaken."""


Rate = Annotated[Real, rate_within(lambda value: -0.5 <= value < 1, "must be at least -50% and below 100% a year")]


class Discount(Model):
    """The curve for present values. Rates are compounded yearly. Give exactly one field."""

    rate: Rate | None = None
    """One rate for all maturities."""
    curve: Annotated[dict[NotNegative, Rate], Field(min_length=1)] | None = None
    """Zero rates by years to maturity, joined by straight lines and flat beyond the ends."""
    factors: tuple[NotNegative, ...] | None = None
    """A discount factor for each period."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        one_of(self, "rate", "curve", "factors")
        return self


def _or_own(value: object, validate: ValidatorFunctionWrapHandler) -> object:
    return value if isinstance(value, Process) else validate(value)


def _bare_spec(value: object) -> object:
    return {"spec": value} if isinstance(value, Spec | str | PathLike) else value


class Study(Model):
    """Structures compared on the same inflow paths."""

    format: Annotated[Literal[1], BeforeValidator(lambda version: 1 if version == "1" else version)] = 1
    """The version of this file format."""
    name: Text = "Study"
    """The study's name."""
    description: Text | None = None
    """What is studied, in a few sentences."""
    credit: Text | None = None
    """Where the assumptions come from."""
    periods: Term
    """How many periods to run. Whatever is still owed after the last period counts as lost."""
    scenarios: Annotated[Whole, Field(ge=1, le=limits.SCENARIOS)] = 10_000
    """How many paths to draw. If no inflow is random, each given scenario is run once instead."""
    seed: Annotated[Whole, Field(ge=0)] = 0
    """The same seed gives the same results, whatever the threads or workers."""
    sampler: Sampler = "random"
    """`sobol` draws scrambled Sobol points, and rounds `scenarios` up to whole scrambles."""
    inflows: dict[str, Annotated[Inflow, WrapValidator(_or_own)]] = Field(min_length=1)
    """The models, by name. In Python, one can also be a Process of your own."""
    inputs: dict[str, Formula] = Field(default_factory=dict)
    """A formula for each input. An input with no formula takes the series of the same name, or else its default."""
    structures: dict[str, Annotated[Structure, BeforeValidator(_bare_spec, json_schema_input_type=Structure | str)]] = (
        Field(min_length=1)
    )
    """The structures, by name. If a structure needs only its `spec`, you can write just the spec's file."""
    confidence: Annotated[Share, Field(gt=0, lt=1)] = 0.95
    """The confidence level for tail loss and expected shortfall."""
    loss: Literal["total", "period"] = "total"
    """How losses are measured. With `total`, only money that never comes is lost. With `period`, so is late money."""
    discount: Annotated[Discount, shorthand(Discount, "rate")] | None = None
    """The rate or the curve for present values. Without it, there are no present values."""
    periods_per_year: Term = 12
    """How many periods make a year, for a spec that has no calendar."""
    compare: tuple[tuple[str, str], ...] | None = None
    """Pairs such as `[C.investor, A.senior]`. Left out, each position is paired with the first of the same name."""
    transferable: bool | None = None
    """Whether the positions can change hands, which makes an admissible structure marketable."""
    design: Design | None = None
    """What `optimize` searches for."""

    _source: Source = PrivateAttr(default_factory=Source)

    @model_validator(mode="after")
    def _discounts_every_period(self) -> Self:
        if self.discount and self.discount.factors is not None and len(self.discount.factors) < self.periods:
            raise ValueError(f"'discount' has {len(self.discount.factors)} factors for {self.periods} periods")
        return self


def load_study(path: str | PathLike[str]) -> Study:
    """Read a study, and the specs that it names, from YAML or JSON. Raises InputError, listing faults by line."""
    document = read_document(Path(path))
    document.check_format("study", FORMAT)
    _refuse_a_spec(document.data, document.source)
    study = document.validate(Study, context={"folder": Path(path).parent})
    study._source = document.source
    return study


def _refuse_a_spec(data: Mapping[str, Any], source: Source) -> None:
    if "waterfall" in data and "structures" not in data:
        hint = "A study gives 'periods' and 'inflows', and names specs under 'structures'."
        raise InputError(source.problem((), "this is a spec, and a study is needed", hint))


def require_study(study: object) -> None:
    if not isinstance(study, Study):
        raise InputError(
            Problem(f"expected a Study, found {type(study).__name__}", hint="Read one with load_study(path).")
        )


def source_of(study: Study) -> Source:
    """The file and lines that a study came from."""
    return study._source
