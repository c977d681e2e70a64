"""What every inflow model has in common."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Protocol, runtime_checkable

import numpy as np
from numpy.typing import ArrayLike, NDArray
from pydantic import AfterValidator, ValidationInfo, ValidatorFunctionWrapHandler, WrapValidator

from contractspec import limits
from contractspec.inflows.admissibility import Requirement, checked, declared
from contractspec.inflows.streams import Array, Stream
from contractspec.io.numbers import has_unit
from contractspec.io.validation import Model, Real, Whole

VALUE = "value"
"""A series of this name goes by its model's name alone."""


@runtime_checkable
class Process(Protocol):
    """A model of your own, given from Python.

    It may also have `signed`, the names of series that may be negative, and the declarations `claim`, `risk_factor`
    and `dependence`, each a sentence for the admissibility checklist.
    """

    @property
    def series(self) -> Sequence[str]:
        """The names of the series that `draw` returns."""

    def draw(self, stream: Stream, /) -> Mapping[str, ArrayLike]:
        """Each series, shaped (periods, scenarios) or (periods,), using no randomness but the stream's."""


@dataclass(frozen=True)
class Given:
    """A finite set of scenarios that the user supplied."""

    labels: tuple[str, ...]
    weights: Array | None


@dataclass(frozen=True)
class Prepared:
    """A model with its files read and its horizon fixed. It holds only data, so it can be sent to a worker."""

    process: Process
    requirements: tuple[Requirement, ...]
    data: object = None
    """What was read from files, for the digest."""
    random: bool = True
    signed: frozenset[str] = frozenset()
    given: Given | None = None
    life: int | None = None
    """The last period in which cash can come, for a model that runs off."""
    notes: tuple[str, ...] = ()
    """What the user should know about how the model's tables were read, such as a row that was left out."""


class InflowModel(Model):
    """The base of the models that a study file can name."""

    claim: str | None = None
    """The contractual or legal claim on this cash, in your words. It is shown in the admissibility checklist."""

    @abstractmethod
    def _prepare(self, periods: int) -> Prepared: ...

    def _cash_requirements(self) -> tuple[Requirement, Requirement]:
        return cash_requirements(self.claim)


def cash_requirements(claim: str | None) -> tuple[Requirement, Requirement]:
    return (
        checked("R1", "every amount drawn is tested to be finite and not negative"),
        declared("R2", claim, "state the contractual or legal claim on this cash, as 'claim'"),
    )


def one_of(model: Model, *fields: str, required: bool = True) -> None:
    given = [field for field in fields if getattr(model, field) is not None]
    if len(given) > 1:
        raise ValueError(f"give '{given[0]}' or '{given[1]}', not both")
    if required and not given:
        raise ValueError(f"give one of: {', '.join(fields)}")


def as_list(value: object) -> Sequence[Any] | NDArray[Any]:
    """Lets one item stand for a list of one."""
    return value if isinstance(value, list | tuple | np.ndarray) else [value]


def _beside_study(path: Path, info: ValidationInfo) -> Path:
    folder = (info.context or {}).get("folder")
    return path if folder is None else Path(folder) / path


def _positive(value: float) -> float:
    if value <= 0:
        raise ValueError(f"must be above zero, found {value:g}")
    return value


def _not_negative(value: float) -> float:
    if value < 0:
        raise ValueError(f"must not be negative, found {value:g}")
    return value


def rate_within(allowed: Callable[[float], bool], rule: str) -> WrapValidator:
    """Refuse a rate that breaks a rule. The usual cause is a missing % sign, as in `cdr: 5`.

    The sign is suggested only if it was not written, and only if the rate would then be allowed.
    """

    def check(written: object, validate: ValidatorFunctionWrapHandler) -> float:
        value: float = validate(written)
        if allowed(value):
            return value
        if isinstance(written, str) and has_unit(written):
            raise ValueError(f"{rule}, found {100 * value:,g}%")
        advice = f"\nFor a percentage, write {value:g}%." if allowed(value / 100) else ""
        raise ValueError(f"{rule}, found {value:g}{advice}")

    return WrapValidator(check)


def _within_horizon(value: int) -> int:
    if value > limits.PERIODS:
        raise ValueError(f"must be at most {limits.PERIODS:,}, found {value:,}")
    return value


File = Annotated[Path, AfterValidator(_beside_study)]
"""A path, taken from the folder given as `folder` in pydantic's validation context."""
Positive = Annotated[Real, AfterValidator(_positive)]
NotNegative = Annotated[Real, AfterValidator(_not_negative)]
Share = Annotated[Real, rate_within(lambda value: 0 <= value <= 1, "must lie between 0 and 1")]
Periods = Annotated[Whole, AfterValidator(_not_negative), AfterValidator(_within_horizon)]
Term = Annotated[Periods, AfterValidator(_positive)]
