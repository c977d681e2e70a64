"""What a deal promises, stated apart from its steps so that the prover can hold one against the other."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from contractspec.io.validation import Model
from contractspec.spec.fields import Described, Formula, Mention, Text, one_or_more

Ranks = tuple[Annotated[tuple[Mention, ...], Field(min_length=1), one_or_more(str)], ...]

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


class Ranking(Described):
    """Whenever a lower rank is paid anything, every higher rank is paid in full that period."""

    order: Ranks = Field(min_length=1)
    """Claims, groups, ledgers or named steps, senior first. Those that rank equally go in a list."""
    when: Formula | None = None
    """The ranking holds only in periods when this does, at the close."""
    from_: Mention | None = Field(default=None, alias="from")
    """Only payments to lower ranks out of this account count."""
    leaves_out: Annotated[tuple[str, ...], one_or_more(str)] = ()
    """Payees, accounts or named steps that are meant to be outside the rankings, or to be skipped.

    `check` then gives no warning and `rankings_complete` allows them. The verdict on `priority` still names them.
    """


class Property(Described):
    """A claim about every run of the deal. Under a built-in name, it switches that property on or sets `expect`."""

    always: Formula | None = None
    """Holds at the close of every period. With `previous(...)`, of every period after the first."""
    whenever: Formula | None = None
    """Limits `always` to the periods in which this holds."""
    reachable: Formula | None = None
    """Holds at the close of some period, for some inputs."""
    assuming: Annotated[tuple[Formula, ...], one_or_more(Formula)] = ()
    """Only runs in which these have held in every period so far count."""
    expect: Literal["proved", "refuted", "vacuous", "undecided"] = "proved"
    """The verdict that is right for this deal. Any other is a finding; `undecided` allows `bounded` and `proved`."""
    because: Text | None = None
    """Why the property is expected not to hold, or may be left open."""
    pool: Formula | None = None
    """Only for `no_cash_left_behind`: the pool's balance. Without it, the pool is gone when no cash comes in."""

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


class Retention(Model):
    """Closing figures for Article 6. They may use only parameters and original balances."""

    retained: Formula
    """The interest that the originator keeps."""
    exposures: Formula
    """The nominal value of the securitised exposures."""


class Regulation(Model):
    """Switches on ready-made properties that are evidence for articles of Regulation (EU) 2017/2402."""

    retention: Retention | None = None
    """Article 6: at least 5% is retained at closing."""
    enforcement: Formula | None = None
    """True once an enforcement or acceleration notice has been given."""
    allowance: Formula | None = None
    """With `enforcement`, Article 21(4)(a): no more cash than this is held back."""
    seniority: Ranks = ()
    """The notes, senior first. With `enforcement`, Article 21(4)(b) and (c): principal is repaid in this order."""
    sequential_when: Formula | None = None
    """With `seniority`, Article 21(5): this performance trigger can fire, and then principal is repaid in order."""
    principal: Formula | None = None
    """With `seniority`: the principal that the notes must have in a period before a residual is paid.

    Give it if one account holds both revenue and principal. Without it, all cash in that account counts as principal.
    """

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
