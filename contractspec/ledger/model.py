"""The exact ledger: what each clause was due and paid in each period, as plain data."""

from __future__ import annotations

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

from contractspec.errors import InputError, Problem, shorten
from contractspec.formula.references import parse_reference
from contractspec.io.tables import Cell
from contractspec.ledger.exact import Frame
from contractspec.ledger.explain import Explanation, explain
from contractspec.ledger.saving import HEADER, by_period, line_rows, period_json, save_as
from contractspec.outcomes import JSON_FORMAT, Displayed
from contractspec.program.model import Check, Entry
from contractspec.program.primitives import Value
from contractspec.spec.model import Spec
from contractspec.spec.queries import destination_of, leaves
from contractspec.spec.steps import VERBS, Operation, Pay

_VERB = {kind: verb for verb, kind in VERBS.items()}


@dataclass(frozen=True)
class Payment:
    """What one step did for one claim, account or deficiency ledger."""

    payee: str
    due: Fraction
    paid: Fraction
    sweep: bool = False
    """True for principal that takes whatever cash there is. `due` is then the balance, which limits the payment."""

    @property
    def shortfall(self) -> Fraction:
        return self.due - self.paid


@dataclass(frozen=True)
class LedgerLine:
    """What one step did in one period. A step that did not apply has amounts of zero."""

    step: int
    """Its position among the steps, from one."""
    clause: str | None
    title: str
    """How messages cite it, such as 'clause 4.6(a)' or 'step 3'."""
    action: str
    """The step's verb in the spec: pay, move, top_up, clear, receive, draw, write_down or write_up."""
    applies: bool
    due: Fraction
    paid: Fraction
    shortfall: Fraction
    payments: tuple[Payment, ...]
    taken: Mapping[str, Fraction]
    """The cash taken from each source account."""
    account: str | None
    """The first source account, or else the account that received."""
    cash_left: Fraction | None
    """What that account held after the step."""

    @property
    def sweep(self) -> bool:
        """Whether it repays principal as cash allows, so that its `shortfall` is mostly a balance and not a failure."""
        return any(payment.sweep for payment in self.payments)

    @property
    def idle(self) -> bool:
        """Whether nothing was due and nothing was paid."""
        return not (self.due or self.paid)


@dataclass(frozen=True)
class Period:
    """One payment date."""

    number: int
    """Its number in the deal's life, from one."""
    date: datetime.date | None
    inputs: Mapping[str, Value]
    opening: Mapping[str, Fraction]
    """The opening balance of each note, each deficiency ledger, and each account that carries cash forward."""
    triggers: Mapping[str, bool]
    lines: tuple[LedgerLine, ...]
    """A line for each step, ending early where a check fails."""
    payments: Mapping[str, Fraction]
    """The total paid to each position."""
    accounts: Mapping[str, Fraction]
    """Each account's closing balance."""
    balances: Mapping[str, Fraction]
    """The closing balance of each note and deficiency ledger."""
    unpaid: Mapping[str, Fraction]
    """Fees and interest still owed after the last step, where there are any."""
    lapsed: Mapping[str, Fraction]
    """The unpaid fees and interest that are not carried forward."""
    complete: bool
    """False if a check failed before the close, so that the closing figures mean nothing."""

    @property
    def title(self) -> str:
        return f"Period {self.number}" + (f" ({self.date})" if self.date else "")


class Ledger(Displayed):
    """The exact record of a run: what was due, paid and left in each period.

    If a check failed, the ledger ends with that period, and `problems` says what went wrong.
    """

    def __init__(self, frames: Sequence[Frame], *, notes: Sequence[str] = ()) -> None:
        self._frames = tuple(frames)
        self.notes = tuple(notes)
        """What to know about how the inputs were read: rows and columns left out, defaults, opening balances."""

    def __repr__(self) -> str:
        ending = ", stopped by a failed check" if self.problems else ""
        return f"<Ledger of {len(self._frames)} periods{ending}>"

    @cached_property
    def periods(self) -> tuple[Period, ...]:
        return tuple(map(_period, self._frames))

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        """The checks that failed, each naming its period and step."""
        return tuple(frame.problem(check) for frame in self._frames[-1:] for check in _first_failures(frame))

    @property
    def places(self) -> int:
        """The decimal places to print amounts with."""
        return self._frames[0].program.places if self._frames else 2

    @property
    def units(self) -> dict[str, str]:
        """The unit, `percent` or `bp`, of each input that declares one."""
        inputs = self._frames[0].program.spec.inputs if self._frames else {}
        return {name: terms.unit for name, terms in inputs.items() if terms.unit}

    @property
    def totals(self) -> dict[str, Fraction]:
        """What each position was paid over the complete periods."""
        paid = [period.payments for period in self.periods if period.complete]
        return {name: sum((each[name] for each in paid), Fraction(0)) for name in (paid[0] if paid else ())}

    def period(self, which: int | datetime.date | str | None = None) -> Period:
        """The period with a number or a date, or else the last."""
        return self.periods[self._index(which)]

    def explain(
        self, figure: str, *, period: int | datetime.date | str | None = None, full: bool = False
    ) -> Explanation:
        """How a figure came about in a period (by default the last), down to inputs, parameters and opening balances.

        `figure` is a clause, a position, a claim, an account, or any formula. Unless `full`, a limit that was not
        binding is given with its value but not worked out.
        """
        index = self._index(period)
        return explain(self._frames[index], figure, before=self._frames[index - 1] if index else None, full=full)

    def to_json(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "periods": [period_json(period, self.places) for period in self.periods],
            "problems": [vars(problem) for problem in self.problems],
            "notes": list(self.notes),
        }

    def tables(self) -> dict[str, list[list[Cell]]]:
        """The ledger as sheets, each with its header row. A step with several payees has a row for each."""
        complete = [period for period in self.periods if period.complete]
        sheets = {
            "Ledger": [HEADER, *(row for period in self.periods for row in line_rows(period))],
            "Payments": by_period(complete, [period.payments for period in complete]),
            "Balances": by_period(complete, [{**period.balances, **period.accounts} for period in complete]),
            "Inputs": by_period(self.periods, [{**period.inputs, **period.triggers} for period in self.periods]),
        }
        sheets["Ledger"] += [[None, None, None, "stopped", str(problem)] for problem in self.problems]
        return sheets

    def save(self, path: str | PathLike[str]) -> None:
        """Write a `.json` file, an `.xlsx` workbook of all the tables, or the first of them as a `.csv` file."""
        save_as(Path(path), self.to_json, self.tables)

    def _index(self, which: int | datetime.date | str | None) -> int:
        ticks = [frame.tick for frame in self._frames]
        for index in reversed(range(len(ticks))):
            if which is None or str(which).strip() in (str(ticks[index].period), str(ticks[index].date)):
                return index
        ends = [f"{tick.period}" + (f" ({tick.date})" if tick.date else "") for tick in ticks[:1] + ticks[-1:]]
        hint = f"It runs from period {' to '.join(ends)}." if ends else None
        raise InputError(Problem(f"the ledger has no period '{shorten(str(which))}'", hint=hint))


def _first_failures(frame: Frame) -> list[Check]:
    """The first check that failed, since later ones only follow from it. At the close, each account is reported."""
    failed = [check for check in frame.failed if not check.structural] or frame.failed
    return failed if all(map(_at_close, failed)) else [min(failed, key=lambda check: check.reached)]


def stopping_check(frame: Frame) -> Check | None:
    """The failed check that stops a period before its close, if one does."""
    return next((check for check in _first_failures(frame) if not _at_close(check)), None)


def _at_close(check: Check) -> bool:
    return check.law == "conservation" and check.title is None


def frames_of(ledger: Ledger) -> tuple[Frame, ...]:
    """Every value of every period. This is for the package's other layers, and is not part of the public API."""
    return ledger._frames


def _period(frame: Frame) -> Period:
    program, spec = frame.program, frame.program.spec
    failure = next(iter(_first_failures(frame)), None)
    entries = program.entries[: failure.reached if failure else None]
    owing = [name for name in (*spec.positions, *spec.ledgers) if name in program.state]
    held = [*owing, *(name for name in spec.accounts if name in program.state)]
    owed = {name: claim.owed for name, claim in program.claims.items() if claim.kind in ("fee", "interest")}
    return Period(
        number=frame.tick.period,
        date=frame.tick.date,
        inputs={name: frame.values[variable.node] for name, variable in program.inputs.items()},
        opening={name: frame.number(program.state[name].node) for name in held},
        triggers={name: bool(frame.values[node]) for name, node in program.triggers.items()},
        lines=tuple(_line(frame, step, entry) for step, entry in enumerate(entries, 1)),
        payments={name: frame.number(node) for name, node in program.payments.items()},
        accounts={name: frame.number(node) for name, node in program.accounts.items()},
        balances={name: frame.number(program.state[name].closing) for name in owing},
        unpaid={name: frame.number(node) for name, node in owed.items() if frame.values[node]},
        lapsed={
            name: frame.number(claim.lapsed) for name, claim in program.claims.items() if frame.values[claim.lapsed]
        },
        complete=failure is None or _at_close(failure),
    )


def _line(frame: Frame, step: int, entry: Entry) -> LedgerLine:
    applies, swept = bool(frame.values[entry.active]), swept_principal(frame.program.spec, entry.step)
    return LedgerLine(
        step=step,
        clause=entry.step.clause,
        title=entry.title,
        action=_VERB[type(entry.step).__name__],
        applies=applies,
        due=frame.number(entry.due),
        paid=frame.number(entry.paid),
        shortfall=frame.number(entry.shortfall),
        payments=tuple(
            Payment(line.payee, frame.number(line.due), frame.number(line.paid), line.payee in swept)
            for line in entry.lines
        ),
        taken={account: frame.number(node) for account, node in entry.taken.items()},
        account=next(iter(entry.taken), None) or destination_of(entry.step),
        cash_left=frame.number(entry.left) if applies and entry.left is not None else None,
    )


def swept_principal(spec: Spec, step: Operation) -> set[str]:
    """The principal that a step pays with no amount stated."""
    if not isinstance(step, Pay) or step.is_limited:
        return set()
    return {name for name in leaves(spec, step.pay, unlimited=True) if parse_reference(name).claim == "principal"}
