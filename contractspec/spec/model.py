"""The spec: one structure, declared once."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, PrivateAttr

from contractspec.errors import InputError, Problem, suggest
from contractspec.io.document import Source
from contractspec.io.numbers import exact_text, parse_number
from contractspec.io.validation import Model
from contractspec.outcomes import Displayed
from contractspec.spec.agreement import Agreement
from contractspec.spec.calendar import Calendar
from contractspec.spec.fields import Formula, Identifier, Text, one_or_more, or_empty, shorthand
from contractspec.spec.promises import Property, Ranking, Regulation
from contractspec.spec.steps import Payee, Step
from contractspec.spec.terms import (
    Account,
    Cap,
    DeficiencyLedger,
    Definition,
    Input,
    Parameter,
    Position,
    Rounding,
    Schedule,
    State,
    Trigger,
)
from contractspec.spec.tie_out import Example, Reported

FORMAT = 1
NAMED_SECTIONS = (
    "parameters",
    "inputs",
    "accounts",
    "positions",
    "define",
    "schedules",
    "triggers",
    "caps",
    "ledgers",
    "state",
    "groups",
)
"""The sections whose keys, with the names of steps, make up the one namespace that formulas read."""


class Spec(Model, Displayed):
    """A payment waterfall."""

    format: Annotated[Literal[1], BeforeValidator(lambda version: 1 if version == "1" else version)] = 1
    """The version of this file format."""
    name: Text
    """The deal's name."""
    description: Text | None = None
    """What the deal is, in a few sentences."""
    credit: Text | None = None
    """Where the terms come from."""
    currency: Text | None = None
    """The currency of every amount."""
    agreement: Annotated[Agreement, shorthand(Agreement, "file")] | None = None
    """The document to trace the spec against."""
    rounding: Rounding | None = None
    """Without this, nothing is rounded and amounts are exact fractions."""
    calendar: Calendar | None = None
    """Without this, periods have numbers but no dates."""
    parameters: dict[Identifier, Annotated[Parameter, shorthand(Parameter, "value")]] = Field(default_factory=dict)
    """Figures fixed for the deal's life."""
    inputs: dict[Identifier, Annotated[Input, or_empty(Input)]] = Field(default_factory=dict)
    """What is reported each period."""
    assume: Annotated[tuple[Formula, ...], one_or_more(Formula)] = ()
    """Conditions that hold at the start of every period. Proofs assume them, and the engines refuse a breach."""
    accounts: dict[Identifier, Annotated[Account, or_empty(Account)]] = Field(min_length=1)
    """The pots of cash."""
    positions: dict[Identifier, Position] = Field(min_length=1)
    """Those who are paid."""
    groups: dict[Identifier, Payee] = Field(default_factory=dict)
    """Names for sets of payees that several steps use."""
    ledgers: dict[Identifier, Annotated[DeficiencyLedger, or_empty(DeficiencyLedger)]] = Field(default_factory=dict)
    """Deficiency ledgers."""
    caps: dict[Identifier, Cap] = Field(default_factory=dict)
    """Allowances that payments count against."""
    schedules: dict[Identifier, Schedule] = Field(default_factory=dict)
    """Figures that change with time."""
    state: dict[Identifier, State] = Field(default_factory=dict)
    """Other things to remember between periods."""
    define: dict[Identifier, Annotated[Definition, shorthand(Definition, "value")]] = Field(default_factory=dict)
    """Defined terms."""
    triggers: dict[Identifier, Trigger] = Field(default_factory=dict)
    """The switches between regimes."""
    waterfall: tuple[Step, ...] = Field(min_length=1)
    """The priority of payments."""
    ranking: tuple[Ranking, ...] = ()
    """The order that the agreement promises. With none, priority is checked against the order of the steps."""
    properties: dict[Identifier, Annotated[Property, or_empty(Property)]] = Field(default_factory=dict)
    """The deal's own properties, and options for built-in ones."""
    regulation: Regulation | None = None
    """Ready-made properties for EU securitisation law."""
    reported: Reported | None = None
    """How the deal's reports map to the spec."""
    examples: tuple[Example, ...] = ()
    """Worked examples."""

    _source: Source = PrivateAttr(default_factory=Source)

    def __eq__(self, other: object) -> bool:
        """Specs are equal if they say the same, whichever files they came from."""
        return isinstance(other, Spec) and self.__dict__ == other.__dict__

    def __hash__(self) -> int:
        return hash((self.name, self.waterfall))

    @property
    def path(self) -> Path | None:
        """The file that this was loaded from."""
        return Path(self._source.file) if self._source.file else None

    def with_parameters(self, values: Mapping[str, object]) -> Self:
        """A copy with other values for some parameters. Each must lie in its declared range."""
        parameters, problems = dict(self.parameters), []
        for name, given in values.items():
            try:
                value = parse_number(given)
                if (bounds := parameters[name].range) and not bounds[0] <= value <= bounds[1]:
                    low, high = map(exact_text, bounds)
                    raise ValueError(f"{exact_text(value)} is outside the declared range, {low} to {high}")
                parameters[name] = parameters[name].model_copy(update={"value": value})
            except KeyError:
                problems.append(
                    Problem(f"there is no parameter '{name}'", self._source.file, hint=suggest(name, parameters))
                )
            except ValueError as error:
                problems.append(self._source.problem(("parameters", name), str(error)))
        if problems:
            raise InputError(*problems)
        return self.model_copy(update={"parameters": parameters})


def require_spec(*given: object) -> None:
    for spec in given:
        if not isinstance(spec, Spec):
            raise InputError(Problem(f"expected a Spec, found {type(spec).__name__}", hint="Read one with load(path)."))


def source_of(spec: Spec) -> Source:
    """The file and lines that a spec came from."""
    return spec._source


def with_source(spec: Spec, source: Source) -> Spec:
    copy = spec.model_copy()
    copy._source = source
    return copy
