"""The pool as a study file states it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Literal, Self

from pydantic import model_validator

from contractspec import limits
from contractspec.errors import InputError, Problem, shorten
from contractspec.inflows.admissibility import checked
from contractspec.inflows.base import InflowModel, Prepared, Process, Share, Term, one_of
from contractspec.inflows.pool.dependence import DependenceOrWord, describe
from contractspec.inflows.pool.events import Default, Prepayment, Restructuring
from contractspec.inflows.pool.expected import expected_pool
from contractspec.inflows.pool.loan_tables import PoolTerms
from contractspec.inflows.pool.loans import Loan
from contractspec.inflows.pool.simulated import SimulatedPool
from contractspec.inflows.pool.tape import Tape, read_tape, with_sectors_spelt_alike
from contractspec.inflows.sources import notes_on, refuse


class Pool(InflowModel):
    """Loans or other units, each with a baseline of payments that default, prepayment and restructuring disturb."""

    model: Literal["pool"] = "pool"
    """Names this model in a study file."""
    loans: tuple[Loan, ...] | None = None
    """The loans or rep lines, written out. Give these or a `tape`."""
    tape: Tape | None = None
    """A table of the loans."""
    dependence: DependenceOrWord
    """How the loans move together. A pool that does not say is refused."""
    prepayment: Prepayment | None = None
    """Left out, no loan prepays."""
    default: Default | None = None
    """Left out, no loan defaults, unless it has its own `cdr` and `severity`."""
    restructuring: Restructuring | None = None
    """Left out, no loan is restructured."""
    servicing_fee: Share = 0.0
    """The yearly rate that the servicer keeps out of interest. Leave it out if the waterfall pays the servicer."""
    periods_per_year: Term = 12
    """12 for monthly periods, 4 for quarterly ones."""

    @model_validator(mode="before")
    @classmethod
    def _states_its_dependence(cls, data: object) -> object:
        if isinstance(data, dict) and data.get("dependence") is None:
            raise ValueError(
                "the pool states no dependence between its units, so it is not admissible (R4)\n"
                "Add 'dependence: deterministic' for rep lines, 'dependence: independent', "
                "or a copula such as 'dependence: {kind: gaussian, correlation: 15%}'."
            )
        return data

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        one_of(self, "loans", "tape")
        if (monthly := _monthly_speeds(self)) and self.periods_per_year != 12:
            raise ValueError(f"'{monthly[0]}' is defined by months of age, so it needs 12 periods a year")
        return self

    def _prepare(self, periods: int) -> Prepared:
        (loans, notes), dependence = self._checked_loans(periods), self.dependence
        default = self.default or Default()
        terms = PoolTerms(
            periods, self.periods_per_year, self.servicing_fee, default, self.prepayment, self.restructuring
        )
        if random := dependence.kind != "deterministic":
            self._check_sectors(loans)
        process: Process = SimulatedPool(loans, terms, dependence) if random else expected_pool(loans, terms)
        requirements = (
            *self._cash_requirements(),
            checked("R3", self._risks(loans)),
            checked("R4", describe(dependence)),
        )
        extension = self.restructuring.extension if self.restructuring else 0
        life = max(loan.term for loan in loans) + extension + default.recovery_lag
        data = loans if self.tape else None
        return Prepared(process, requirements, data, random=random, life=life, notes=notes)

    def _checked_loans(self, periods: int) -> tuple[Sequence[Loan], tuple[str, ...]]:
        """The loans, and any notes on how their tape was read."""
        loans, table = list(self.loans or ()), None
        if self.tape:
            check_count = partial(self._check_count, periods=periods)
            loans, table = read_tape(self.tape, self.periods_per_year, check_count=check_count)
        self._check_count(sum(loan.count for loan in loans), periods)
        loans = with_sectors_spelt_alike(loans)
        if not loans:
            raise InputError(Problem("the pool has no loans", None if table is None else table.file))
        faults = list(_faults(self, loans))
        if table is None:
            refuse([Problem(cause, place=f"loans[{row + 1}]") for row, cause in faults])
        else:
            refuse([Problem(cause, table.file, table.line(row)) for row, cause in faults])
        return loans, notes_on(table)

    def _check_count(self, loans: int, periods: int) -> None:
        if self.dependence.kind != "deterministic" and loans * periods > limits.LOAN_PERIODS:
            cause = f"{loans:,} loans over {periods:,} periods are too many to draw"
            hint = f"Loans times periods may be {limits.LOAN_PERIODS:,}. Take a sample, or 'dependence: deterministic'."
            raise InputError(Problem(cause, hint=hint))

    def _check_sectors(self, loans: Sequence[Loan]) -> None:
        if self.dependence.sector_correlation and (sectors := len({loan.sector for loan in loans})) > limits.SECTORS:
            raise InputError(f"the loans are in {sectors:,} sectors, and the limit is {limits.SECTORS:,}")

    def _risks(self, loans: Sequence[Loan]) -> str:
        risks = {
            "default": self.default or any(loan.cdr for loan in loans),
            "prepayment": self.prepayment,
            "restructuring": self.restructuring,
            "shocks to revenue": self.dependence.kind != "deterministic" and any(loan.volatility for loan in loans),
        }
        named = ", ".join(name for name, present in risks.items() if present)
        return f"flows leave their baseline only by {named}" if named else "no event is modelled, so nothing is lost"


def _monthly_speeds(pool: Pool) -> list[str]:
    return [n for n in ("psa", "abs", "sda") if getattr(pool.prepayment, n, None) or getattr(pool.default, n, None)]


def _faults(pool: Pool, loans: Sequence[Loan]) -> Iterator[tuple[int, str]]:
    """What is wrong with a loan only in the light of the others, or of the pool's assumptions."""
    default, seen = pool.default, set()
    has_speed = default is not None and (default.cdr, default.mdr, default.sda) != (None, None, None)
    by_age = _monthly_speeds(pool) or any(e and e.by_age for e in (default, pool.prepayment, pool.restructuring))
    for row, loan in enumerate(loans):
        if loan.id is not None and loan.id in seen:
            yield row, f"the id '{shorten(loan.id)}' is repeated"
        seen.add(loan.id)
        if not (loan.balance or loan.revenue):
            continue
        if by_age and pool.tape and "age" not in loan.model_fields_set:
            yield row, "the loan has no 'age', on which the speeds depend: map its column, or 'assume: {age: 0}'"
        if default is not None and not has_speed and loan.cdr is None:
            yield row, "the loan has no 'cdr', and the pool's 'default' gives no speed (cdr, mdr or sda)"
        if (default or loan.cdr) and loan.severity is None and (default is None or default.severity is None):
            yield row, "the loan can default, but neither it nor the pool's 'default' gives a 'severity'"
        if pool.dependence.sector_correlation is not None and loan.sector is None:
            yield row, "the loan has no 'sector', which 'sector_correlation' needs"
        if loan.balance and (rate := loan.rate or 0) < pool.servicing_fee:
            yield row, f"the loan's rate, {rate:.3%}, cannot pay the servicing fee of {pool.servicing_fee:.3%}"
