"""What a deal promises, stated apart from its steps so that the prover can hold one against the other."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated, Literal, Self, Unpack

from pydantic import Field, model_validator

from contractspec.spec.fields import (
    CommonArguments,
    Described,
    Formula,
    FormulaLike,
    OneOrMore,
    SpecPart,
    Text,
    UsedName,
    Written,
    one_or_more,
)

Ranks = tuple[Annotated[tuple[UsedName, ...], Field(min_length=1), one_or_more(str)], ...]

DEFAULT_PROPERTIES = (
    "conservation",
    "non_negativity",
    "priority",
    "monotonicity",
    "no_division_by_zero",
    "no_overpayment",
    "equal_ranks",
    "consistent_assumptions",
    "live_steps",
    "live_triggers",
)
RANKINGS_COMPLETE, NO_CASH_LEFT = "rankings_complete", "no_cash_left_behind"
OPTIONAL_PROPERTIES = (
    "path_monotonicity",
    "path_monotonicity_across_triggers",
    "arrears_never_vanish",
    RANKINGS_COMPLETE,
    NO_CASH_LEFT,
)
ARTICLES = {
    "article_6": "6(1) and 6(3)",
    "article_21_4_a": "21(4)(a)",
    "article_21_4_b": "21(4)(b) and (c)",
    "article_21_5": "21(5)",
    "article_21_5_trigger": "21(5)",
}
"""The properties that `regulation` switches on, and the articles of Regulation (EU) 2017/2402 that they speak to."""

ExpectedVerdict = Literal["proved", "refuted", "vacuous", "undecided"]


class Ranking(Described):
    """An order of seniority. If a lower rank is paid anything in a period, every higher rank must be paid in full."""

    order: Ranks = Field(min_length=1)
    """The ranks, with the most senior first. A rank is a claim, a group, a deficiency ledger or a named step.

    Put those that rank equally in a list, as in `[fee, [a.interest, swap], b.interest]`.
    """
    when: Formula | None = None
    """A condition, tested at the end of the period. The ranking applies only in periods when it is true."""
    from_: UsedName | None = Field(default=None, alias="from")
    """An account. A payment to a lower rank counts only if the cash comes from this account."""
    leaves_out: Annotated[tuple[UsedName, ...], one_or_more(str)] = ()
    """Payees, accounts or named steps that are meant to be outside the rankings, or to be skipped.

    `check` then gives no warning and `rankings_complete` allows them. The verdict on `priority` still names them.
    """

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            order: Sequence[OneOrMore[str]],
            when: FormulaLike | None = ...,
            from_: str | None = ...,
            leaves_out: OneOrMore[str] = ...,
            **common: Unpack[CommonArguments],
        ) -> None: ...


class Property(Described):
    """A statement about the deal, for the prover to check.

    Under the name of a built-in property, the entry switches that property on, or says which verdict to expect.
    """

    always: Formula | None = None
    """A condition that must be true at the end of every period.

    If the condition uses `previous(...)`, it is not applied to the first period.
    """
    whenever: Formula | None = None
    """A condition that limits `always` to some periods. `always` is checked only when this one is true."""
    reachable: Formula | None = None
    """A condition that some inputs must be able to make true, at the end of at least one period."""
    assuming: Annotated[tuple[Formula, ...], one_or_more(Formula)] = ()
    """Conditions that this property takes for granted.

    A run counts only for as long as these conditions have been true in every period.
    """
    expect: ExpectedVerdict = "proved"
    """The verdict that is right for this deal. Any other verdict is reported as a finding.

    If you expect `undecided`, the verdicts `bounded` and `proved` are also accepted.
    """
    because: Text | None = None
    """The reason why you expect a verdict other than `proved`."""
    pool: Formula | None = None
    """The balance of the asset pool. Only the property `no_cash_left_behind` uses this field.

    Without it, the pool counts as repaid in a period when no cash comes in.
    """

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            always: FormulaLike | None = ...,
            whenever: FormulaLike | None = ...,
            reachable: FormulaLike | None = ...,
            assuming: OneOrMore[FormulaLike] = ...,
            expect: ExpectedVerdict = ...,
            because: str | None = ...,
            pool: FormulaLike | None = ...,
            **common: Unpack[CommonArguments],
        ) -> None: ...

    @property
    def is_own(self) -> bool:
        """Whether it has a formula of its own, and is not a setting for a built-in property."""
        return self.always is not None or self.reachable is not None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.reachable is not None and (self.always is not None or self.whenever is not None):
            raise ValueError("'reachable' cannot be used with 'always' or 'whenever'")
        if self.whenever is not None and self.always is None:
            raise ValueError("'whenever' needs 'always'")
        if self.expect != "proved" and not self.because:
            raise ValueError(f"say why this is expected to be {self.expect}\nAdd 'because: ...'.")
        return self


def expects(terms: Property, verdict: str) -> bool:
    """Whether an open question is settled can turn on the time allowed, so a proof of one is no surprise."""
    return verdict == terms.expect or (terms.expect == "undecided" and verdict in ("bounded", "proved"))


class Retention(SpecPart):
    """The amounts for the risk retention test of Article 6, as they were when the deal closed.

    The formulas can use only parameters and original balances.
    """

    retained: Formula
    """The amount of the economic interest that the originator keeps."""
    exposures: Formula
    """The nominal value of the securitised exposures."""

    if TYPE_CHECKING:

        def __init__(self, *, retained: FormulaLike, exposures: FormulaLike) -> None: ...


class Regulation(SpecPart):
    """Switches on ready-made properties that are evidence for articles of Regulation (EU) 2017/2402."""

    retention: Retention | None = None
    """The amounts for Article 6. The property checks that at least 5% is retained when the deal closes."""
    enforcement: Formula | None = None
    """A condition that is true once an enforcement notice or an acceleration notice has been given."""
    allowance: Formula | None = None
    """The most cash that the deal may hold back after enforcement, for Article 21(4)(a).

    This field needs `enforcement`.
    """
    seniority: Ranks = ()
    """The notes, with the most senior first.

    With `enforcement`, the property for Article 21(4)(b) and (c) checks that principal is repaid in this order.
    """
    sequential_when: Formula | None = None
    """The performance trigger that switches the deal to sequential repayment, for Article 21(5).

    The properties check that the trigger can fire, and that principal is then repaid in the order of `seniority`.
    """
    principal: Formula | None = None
    """With `seniority`: the principal that the notes must have in a period before a residual is paid.

    Give it if one account holds both revenue and principal. Without it, all cash in that account counts as principal.
    """

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            retention: Retention | Written | None = ...,
            enforcement: FormulaLike | None = ...,
            allowance: FormulaLike | None = ...,
            seniority: Sequence[OneOrMore[str]] = ...,
            sequential_when: FormulaLike | None = ...,
            principal: FormulaLike | None = ...,
        ) -> None: ...

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.allowance is not None and self.enforcement is None:
            raise ValueError("'allowance' needs 'enforcement'")
        if len(self.seniority) == 1:
            raise ValueError("'seniority' needs two ranks or more, or there is no order to prove")
        if self.principal is not None and not self.seniority:
            raise ValueError("'principal' needs 'seniority'")
        if self.sequential_when is not None and not self.seniority:
            raise ValueError("'sequential_when' needs 'seniority'")
        if self.enforcement is not None and self.allowance is None and not self.seniority:
            raise ValueError("'enforcement' needs 'allowance' or 'seniority'")
        if self.seniority and self.enforcement is None and self.sequential_when is None:
            raise ValueError("'seniority' needs 'enforcement' or 'sequential_when'")
        return self
