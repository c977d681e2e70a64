"""A program: one period of a spec, `(payments, closing state) = A(inputs, opening state)`, as straight-line code.

Every `int` here is the index of a node in `Program.nodes`.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from contractspec.io.numbers import decimal_places
from contractspec.io.validation import Place
from contractspec.program.primitives import Node, Value
from contractspec.spec.model import Spec
from contractspec.spec.steps import Operation

Law = Literal["conservation", "non_negativity", "no_division_by_zero", "no_overpayment", "assumption"]


@dataclass(frozen=True)
class Variable:
    """An input, a parameter or a calendar figure, with the bounds that proofs assume and engines enforce."""

    node: int
    low: Fraction | None = None
    high: Fraction | None = None
    default: Value | str | None = None
    """A parameter's value. For an input, a constant or the name of a calendar figure, to use if it is not given."""
    cash: bool = False

    def default_at(self, figures: Mapping[str, Value]) -> Value | None:
        """The default in a period with these calendar figures."""
        return figures[self.default] if isinstance(self.default, str) else self.default


@dataclass(frozen=True)
class Carried:
    """One piece of state."""

    node: int
    """Its value as the period opens."""
    initial: int
    """Its value before the first period, which depends only on parameters."""
    closing: int
    signed: bool = False
    """Whether it may be negative."""


@dataclass(frozen=True)
class Claim:
    """Something that a position is owed: `servicer`, `a.interest`, `a.principal`, `a.current_interest`..."""

    position: str
    kind: Literal["fee", "interest", "principal", "part", "reimbursement", "residual"]
    """A `part` is current or deferred interest, which the note's `interest` claim also counts.

    A carry-forward is `interest`.
    """
    accrued: int
    """What fell due this period, without arrears. Zero for principal and for a residual."""
    due: int
    """What was owed as the period opened, with arrears. For principal, the whole balance."""
    paid: int
    owed: int
    """What is still owed after the last step."""
    lapsed: int
    """How much of that is lost for good."""


@dataclass(frozen=True)
class PayeeLine:
    """What one step did for one payee, which is a claim, an account or a deficiency ledger."""

    payee: str
    due: int
    paid: int


@dataclass(frozen=True)
class Entry:
    """What one step did. Where the step does not apply, its amounts are zero."""

    step: Operation
    place: Place
    title: str
    """How messages cite it, such as 'clause 4.6(a)' or 'step 3'."""
    active: int
    due: int
    paid: int
    shortfall: int
    lines: tuple[PayeeLine, ...]
    taken: Mapping[str, int]
    """The cash taken from each source account."""
    left: int | None
    """The cash left in the first source account, or else in the account that received."""
    owed_before: Mapping[str, int] = field(repr=False)
    """What each claim and ledger was owed as the step was reached."""


@dataclass(frozen=True)
class Check:
    """A condition that must hold in every period. The engines stop when one fails, and the prover asks if one can."""

    law: Law
    holds: int
    cause: str
    """What went wrong, with `{}` standing for the value of `shown`."""
    shown: int
    place: Place
    title: str | None = None
    structural: bool = False
    """True if, the lowering being right, it can fail only after another check has. Fast engines skip these."""
    reached: int = field(default=0, compare=False)
    """How many of the program's entries have been reached when it is made, counting its own."""
    rule: str = field(default="", compare=False)
    """What is true when the check holds, for a list of checks."""


@dataclass(frozen=True)
class Member:
    """One name in a ranking."""

    name: str
    paid: int
    """What it was paid, out of the ranking's source account if there is one."""
    unpaid: int
    claims: tuple[str, ...]


@dataclass(frozen=True)
class Order:
    """A ranking, senior first."""

    applies: int
    ranks: tuple[tuple[Member, ...], ...]
    place: Place
    source: str | None = None


@dataclass(frozen=True)
class Guard:
    """A case inside a property's formula, outside which that part of the formula demands nothing."""

    conditions: tuple[tuple[int, bool], ...]
    """Each condition, and whether it is true in that case."""
    text: str


@dataclass(frozen=True)
class LoweredProperty:
    """One of the deal's own properties, or a ready-made one for an article."""

    kind: Literal["always", "reachable"]
    holds: int
    applies: int
    assuming: tuple[int, ...]
    text: str
    terms: Mapping[str, int]
    """The names that it reads, to show beside a counterexample."""
    place: Place
    looks_back: bool
    """Whether it reads the period before, and so says nothing of the first."""
    guards: tuple[Guard, ...] = ()


@dataclass(frozen=True)
class Program:
    spec: Spec
    nodes: tuple[Node, ...]
    parameters: Mapping[str, Variable]
    inputs: Mapping[str, Variable]
    clock: Mapping[str, Variable]
    """The calendar figures that it reads, by their names in `clock.FIGURES`."""
    state: Mapping[str, Carried]
    payments: Mapping[str, int]
    """Each position's total for the period."""
    draws: Mapping[str, int]
    """What each note or facility lent this period."""
    accounts: Mapping[str, int]
    """Closing balances."""
    triggers: Mapping[str, int]
    claims: Mapping[str, Claim]
    entries: tuple[Entry, ...]
    checks: tuple[Check, ...]
    orders: tuple[Order, ...]
    statements: Mapping[str, LoweredProperty]
    observed: Mapping[str, int]
    """The further formulas that the caller asked to have worked out at the close."""
    undefined: Mapping[str, int]
    """For each of those, whether it divides by zero."""
    labels: Mapping[int, str]
    """Names for the values that a reader would know, to explain figures with."""
    dates: frozenset[int] = frozenset()
    """The values that formulas took for dates. Each is a day number."""
    regulation_figures: Mapping[str, int] = field(default_factory=dict)
    """The `exposures`, `allowance` and `principal` of the spec's `regulation` section, where it gives them."""

    @property
    def places(self) -> int:
        """The decimal places to print amounts with."""
        needed = decimal_places(self.spec.rounding.unit) if self.spec.rounding else None
        return 2 if needed is None else needed
