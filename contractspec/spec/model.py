"""The spec: one structure, declared once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, Self

from pydantic import BeforeValidator, Field, PrivateAttr

from contractspec.errors import InputError, Problem, suggest
from contractspec.io.document import Source
from contractspec.io.numbers import exact_text, parse_number
from contractspec.outcomes import Displayed
from contractspec.spec.agreement import Agreement
from contractspec.spec.calendar import Calendar
from contractspec.spec.drafts import OpenItem
from contractspec.spec.fields import (
    Formula,
    FormulaLike,
    Identifier,
    NumberLike,
    OneOrMore,
    SpecPart,
    Text,
    Written,
    one_or_more,
    or_empty,
    shorthand,
    unchecked_copy,
)
from contractspec.spec.promises import Property, Ranking, Regulation
from contractspec.spec.steps import Payee, PayeeLike, Step
from contractspec.spec.terms import (
    Account,
    Cap,
    DeficiencyLedger,
    Definition,
    Fee,
    Input,
    Note,
    Parameter,
    Position,
    ProForma,
    Residual,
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
    "pro_forma",
)
"""The sections whose keys, with the names of steps, make up the one namespace that formulas read."""


class Spec(SpecPart, Displayed):
    """One deal's payment waterfall, with its terms and the properties that it should have."""

    format: Annotated[Literal[1], BeforeValidator(lambda version: 1 if version == "1" else version)] = 1
    """The version of the file format. Write `format: 1`."""
    name: Text
    """The name of the deal."""
    description: Text | None = None
    """A few sentences that say what the deal is."""
    credit: Text | None = None
    """The source of the deal's terms, such as a prospectus or a paper."""
    currency: Text | None = None
    """The currency of all amounts in the spec."""
    agreement: Annotated[Agreement, shorthand(Agreement, "file")] | None = None
    """The legal document that the spec translates. `trace` compares the spec with this document."""
    rounding: Rounding | None = None
    """How amounts are rounded. Without this section, nothing is rounded and amounts are exact fractions."""
    calendar: Calendar | None = None
    """The payment dates. Without this section, periods have numbers but no dates."""
    parameters: dict[Identifier, Annotated[Parameter, shorthand(Parameter, "value")]] = Field(default_factory=dict)
    """Numbers that are fixed for the life of the deal, such as margins and targets."""
    inputs: dict[Identifier, Annotated[Input, or_empty(Input)]] = Field(default_factory=dict)
    """What is reported each period, such as the cash that was collected."""
    assume: Annotated[tuple[Formula, ...], one_or_more(Formula)] = ()
    """Conditions that are true at the start of every period.

    Proofs assume these conditions. A run stops with an error if one of them is false.
    """
    accounts: dict[Identifier, Annotated[Account, or_empty(Account)]] = Field(min_length=1)
    """The accounts that hold the deal's cash."""
    positions: dict[Identifier, Position] = Field(min_length=1)
    """Everyone who is paid: fees, classes of notes and residual holders."""
    groups: dict[Identifier, Payee] = Field(default_factory=dict)
    """Names for sets of payees, so that several steps can pay the same set."""
    ledgers: dict[Identifier, Annotated[DeficiencyLedger, or_empty(DeficiencyLedger)]] = Field(default_factory=dict)
    """Deficiency ledgers, which record losses and hold no cash."""
    caps: dict[Identifier, Cap] = Field(default_factory=dict)
    """Limits on the total of several payments, such as a yearly cap on expenses."""
    schedules: dict[Identifier, Schedule] = Field(default_factory=dict)
    """Numbers that change on stated periods or dates."""
    state: dict[Identifier, State] = Field(default_factory=dict)
    """Other values that the deal remembers from one period to the next."""
    define: dict[Identifier, Annotated[Definition, shorthand(Definition, "value")]] = Field(default_factory=dict)
    """Defined terms: formulas with names, which other formulas can use."""
    pro_forma: dict[Identifier, ProForma] = Field(default_factory=dict)
    """Figures as they would be after some steps were paid, for tests that look ahead."""
    triggers: dict[Identifier, Trigger] = Field(default_factory=dict)
    """Switches that change how the deal pays, such as an event of default or an OC test."""
    waterfall: tuple[Step, ...] = Field(min_length=1)
    """The priority of payments: the steps that run in each period, in order."""
    ranking: tuple[Ranking, ...] = ()
    """The order of seniority that the agreement promises. The prover checks the steps against this order.

    Without this section, the prover takes the order of the steps as the ranking.
    """
    properties: dict[Identifier, Annotated[Property, or_empty(Property)]] = Field(default_factory=dict)
    """Statements about the deal for the prover to check, and options for the built-in properties."""
    regulation: Regulation | None = None
    """Ready-made properties for articles of the EU Securitisation Regulation."""
    reported: Reported | None = None
    """How the lines of the deal's reports correspond to the spec. `reconcile` uses this section."""
    examples: tuple[Example, ...] = ()
    """Worked examples. `check` runs each example and compares the results with the expected values."""
    open_items: dict[Identifier, OpenItem] = Field(default_factory=dict)
    """Questions that are not answered yet. A spec that has any cannot be run, proved, simulated or exported."""
    drafted: Text | None = None
    """The fingerprints of the rules that `draft` wrote, with spaces between them. Do not edit this field.

    The review pack uses the fingerprints to list the rules that are still as drafted.
    """

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            format: Literal[1] = ...,
            name: str,
            description: str | None = ...,
            credit: str | None = ...,
            currency: str | None = ...,
            agreement: Agreement | Written | str | None = ...,
            rounding: Rounding | Written | None = ...,
            calendar: Calendar | Written | None = ...,
            parameters: Mapping[str, Parameter | NumberLike | Written] = ...,
            inputs: Mapping[str, Input | Written | None] = ...,
            assume: OneOrMore[FormulaLike] = ...,
            accounts: Mapping[str, Account | Written | None],
            positions: Mapping[str, Fee | Note | Residual | Written],
            groups: Mapping[str, PayeeLike] = ...,
            ledgers: Mapping[str, DeficiencyLedger | Written | None] = ...,
            caps: Mapping[str, Cap | Written] = ...,
            schedules: Mapping[str, Schedule | Written] = ...,
            state: Mapping[str, State | Written] = ...,
            define: Mapping[str, Definition | FormulaLike | Written] = ...,
            pro_forma: Mapping[str, ProForma | Written] = ...,
            triggers: Mapping[str, Trigger | Written] = ...,
            waterfall: Sequence[Step | Written],
            ranking: Sequence[Ranking | Written] = ...,
            properties: Mapping[str, Property | Written | None] = ...,
            regulation: Regulation | Written | None = ...,
            reported: Reported | Written | None = ...,
            examples: Sequence[Example | Written] = ...,
            open_items: Mapping[str, OpenItem | Written] = ...,
            drafted: str | None = ...,
        ) -> None: ...

    _source: Source = PrivateAttr(default_factory=Source)

    def __eq__(self, other: object) -> bool:
        """Specs are equal if they say the same, whichever files they came from."""
        return isinstance(other, Spec) and self.__dict__ == other.__dict__

    def __hash__(self) -> int:
        return hash((self.name, self.waterfall))

    @property
    def path(self) -> Path | None:
        """The file that the spec was loaded from, or None if the spec was built in Python."""
        return Path(self._source.file) if self._source.file else None

    def with_parameters(self, values: Mapping[str, object]) -> Self:
        """A copy of the spec with new values for some parameters. Each value must lie in its parameter's range."""
        parameters, problems = dict(self.parameters), []
        for name, given in values.items():
            try:
                value = parse_number(given)
                if (bounds := parameters[name].range) and not bounds[0] <= value <= bounds[1]:
                    low, high = map(exact_text, bounds)
                    raise ValueError(f"{exact_text(value)} is outside the declared range, {low} to {high}")
                parameters[name] = unchecked_copy(parameters[name], value=value)
            except KeyError:
                problems.append(
                    Problem(f"there is no parameter '{name}'", self._source.file, hint=suggest(name, parameters))
                )
            except ValueError as error:
                problems.append(self._source.problem(("parameters", name), str(error)))
        if problems:
            raise InputError(*problems)
        return unchecked_copy(self, parameters=parameters)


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
