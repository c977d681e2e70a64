"""The `design` section of a study: what may vary, and to what end."""

from __future__ import annotations

import math
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import Annotated, Self

from pydantic import (
    BeforeValidator,
    Field,
    PlainSerializer,
    PlainValidator,
    ValidationInfo,
    WithJsonSchema,
    model_validator,
)

from contractspec.inflows.base import one_of
from contractspec.io.validation import Exact, Model, Whole
from contractspec.program.loading import load
from contractspec.spec.fields import Formula, Text
from contractspec.spec.model import Spec

_FEWEST_STEPS = 2_000


def _spec(value: object, info: ValidationInfo) -> Spec:
    if isinstance(value, Spec):
        return value
    if not isinstance(value, str | PathLike):
        raise ValueError("expected the name of a spec's file")
    path = Path((info.context or {}).get("folder", ""), value)
    if not path.is_file():
        raise ValueError(f"there is no file '{path}'\nA spec's file is found from the study's folder.")
    return load(path)


SpecFile = Annotated[
    Spec,
    PlainValidator(_spec),
    PlainSerializer(lambda spec: str(spec.path or spec.name)),
    WithJsonSchema({"type": "string"}),
]


class Choice(Model):
    """The values that a parameter may take: a range, or a list. A bare list stands for `one_of`."""

    between: tuple[Exact, Exact] | None = None
    """The least and greatest values."""
    step: Exact | None = None
    """The finest change worth making. Left out, it is the largest power of ten that gives 2,000 steps or more."""
    one_of: Annotated[tuple[Exact, ...], Field(min_length=1)] | None = None
    """The only values allowed. Each is tried."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        one_of(self, "between", "one_of")
        if self.between and self.between[0] >= self.between[1]:
            raise ValueError("'between' takes the least value and then a greater one")
        if self.step is not None and (self.between is None or self.step <= 0):
            raise ValueError("'step' goes with 'between', and must be above zero")
        if self.step and self.between and (self.between[1] - self.between[0]) / self.step > 10**15:
            raise ValueError("'step' is too fine for this range")
        return self


def grid(choice: Choice) -> tuple[Fraction, Fraction, int]:
    """A range's first value, its step, and how many steps fit in it."""
    assert choice.between is not None
    low, high = choice.between
    step = choice.step or Fraction(10) ** math.floor(math.log10((high - low) / _FEWEST_STEPS))
    return low, step, (high - low) // step


def _listed(value: object) -> object:
    return {"one_of": value} if isinstance(value, list | tuple) else value


class Design(Model):
    """A search for the best design that meets the `feasibility` of every structure that the design changes."""

    structure: str | None = None
    """The structure on which the objective is measured, if the study has more than one."""
    also_feasible: tuple[str, ...] | None = None
    """The other structures that must be feasible too. Left out, they are all those that the design changes."""
    maximise: Formula | None = None
    """The objective: a formula over parameters and metrics, such as `junior.mean - 2 * senior.expected_loss`."""
    minimise: Formula | None = None
    """The objective, if less is better."""
    vary: dict[str, Annotated[Choice, BeforeValidator(_listed, json_schema_input_type=Choice | list[Exact])]] = Field(
        default_factory=dict
    )
    """The parameters to choose. They change in the other structures too, unless one sets another value."""
    alternatives: dict[str, SpecFile] = Field(default_factory=dict)
    """Other specs, by name, to try in place of the structure's own."""
    reorder: Annotated[tuple[Text, ...], Field(max_length=6)] = ()
    """Clauses or names of steps in one list of steps. Every order of them is tried."""
    keep_ranking: bool = True
    """Whether a new order must still keep the spec's `ranking`. If not, it is written without one."""
    evaluations: Annotated[Whole, Field(ge=20, le=1_000_000)] = 2_000
    """Roughly the most designs to try within the ranges, for each combination of the other choices."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        one_of(self, "maximise", "minimise")
        if not (self.vary or self.alternatives or self.reorder):
            raise ValueError("there is nothing to choose\nGive 'vary', 'alternatives' or 'reorder'.")
        if len(self.reorder) == 1 or len(set(self.reorder)) < len(self.reorder):
            raise ValueError("'reorder' needs two or more different steps")
        return self
