"""The exact ledger: what each clause was due and paid in each period, as plain data."""

from __future__ import annotations

import datetime
import importlib
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

from contractspec.engines.exact import Frame
from contractspec.engines.explain import Explanation, explain
from contractspec.errors import InputError, Problem, shorten
from contractspec.files.numbers import exact_text
from contractspec.files.output import write_file
from contractspec.program.model import Check, Entry
from contractspec.program.primitives import Value
from contractspec.spec.model import Spec
from contractspec.spec.steps import VERBS, InOrder, Limited, Operation, Pay, ProRata, Shares
from contractspec.tables import Cell, write_tables

FORMAT = 1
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
    def payees(self) -> str:
        return ", ".join(payment.payee for payment in self.payments)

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
    """What each note, deficiency ledger and account that carries stood at as the period opened."""
    triggers: Mapping[str, bool]
    lines: tuple[LedgerLine, ...]
    """A line for each step, ending early at a step that fails a check."""
    payments: Mapping[str, Fraction]
    """The total paid to each position."""
    accounts: Mapping[str, Fraction]
    """Each account's closing balance."""
    balances: Mapping[str, Fraction]
    """The closing balance of each note and deficiency ledger."""
    unpaid: Mapping[str, Fraction]
    """Fees and interest still owed after the last step, where there are any."""
    complete: bool
    """False if a check failed before the close, so that the closing figures mean nothing."""

    @property
    def title(self) -> str:
        return f"Period {self.number}" + (f" ({self.date})" if self.date else "")


class Ledger:
    """The exact record of a run. If a check failed, it ends with that period and `problems` says why."""

    def __init__(self, frames: Sequence[Frame], *, notes: Sequence[str] = ()) -> None:
        self._frames = tuple(frames)
        self.notes = tuple(notes)
        """How the inputs were read, where a reader should know: columns left unread, defaults, opening balances."""

    def __repr__(self) -> str:
        return f"<Ledger of {len(self._frames)} periods{', stopped by a failed check' * bool(self.problems)}>"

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

    def _repr_html_(self) -> str:
        return str(importlib.import_module("contractspec.report.notebook").ledger_html(self))

    def to_json(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "periods": [_period_json(period, self.places) for period in self.periods],
            "problems": [vars(problem) for problem in self.problems],
            "notes": list(self.notes),
        }

    def tables(self) -> dict[str, list[list[Cell]]]:
        """The ledger as sheets, each with its header row. A step with several payees has a row for each."""
        complete = [period for period in self.periods if period.complete]
        sheets = {
            "Ledger": [_HEADER, *(row for period in self.periods for row in _line_rows(period))],
            "Payments": _by_period(complete, [period.payments for period in complete]),
            "Balances": _by_period(complete, [{**period.balances, **period.accounts} for period in complete]),
            "Inputs": _by_period(self.periods, [{**period.inputs, **period.triggers} for period in self.periods]),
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


def save_as(path: Path, document: Callable[[], object], tables: Callable[[], dict[str, list[list[Cell]]]]) -> None:
    """Write a result in the form that the file's suffix names."""
    match path.suffix.lower():
        case ".json":
            write_file(path, json.dumps(document(), indent=2) + "\n")
        case ".csv" | ".xlsx":
            write_tables(path, tables())
        case _:
            raise InputError(Problem("cannot be written: the name must end in .csv, .xlsx or .json", str(path)))


def json_value(value: Value, places: int) -> str | bool:
    return value if isinstance(value, bool) else exact_text(value, places)


def _first_failures(frame: Frame) -> list[Check]:
    """What follows from a failed step says nothing new, but each account with stranded cash is a fault of its own."""
    failed = [check for check in frame.failed if not check.structural] or frame.failed
    return failed if all(map(_at_close, failed)) else failed[:1]


def _at_close(check: Check) -> bool:
    return check.law == "conservation" and check.title is None


def _reached(frame: Frame, failure: Check | None) -> Sequence[Entry]:
    entries = frame.program.entries
    if failure is None or failure.title is None:
        return entries
    inside = [n for n, entry in enumerate(entries) if failure.place[: len(entry.place)] == entry.place]
    cited = [n for n, entry in enumerate(entries) if entry.title == failure.title and frame.values[entry.active]]
    return entries[: (inside or cited or [len(entries)])[0] + 1]


def _period(frame: Frame) -> Period:
    program, spec = frame.program, frame.program.spec
    failure = next(iter(_first_failures(frame)), None)
    owing = [name for name in (*spec.positions, *spec.ledgers) if name in program.state]
    held = [*owing, *(name for name in spec.accounts if name in program.state)]
    owed = {name: claim.owed for name, claim in program.claims.items() if claim.kind in ("fee", "interest")}
    return Period(
        number=frame.tick.period,
        date=frame.tick.date,
        inputs={name: frame.values[variable.node] for name, variable in program.inputs.items()},
        opening={name: frame.number(program.state[name].node) for name in held},
        triggers={name: bool(frame.values[node]) for name, node in program.triggers.items()},
        lines=tuple(_line(frame, step, entry) for step, entry in enumerate(_reached(frame, failure), 1)),
        payments={name: frame.number(node) for name, node in program.payments.items()},
        accounts={name: frame.number(node) for name, node in program.accounts.items()},
        balances={name: frame.number(program.state[name].closing) for name in owing},
        unpaid={name: frame.number(node) for name, node in owed.items() if frame.values[node]},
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
        account=next(iter(entry.taken), None) or getattr(entry.step, "into", None),
        cash_left=frame.number(entry.left) if applies and entry.left is not None else None,
    )


def swept_principal(spec: Spec, step: Operation) -> set[str]:
    """The principal that a step pays with no amount stated."""
    pending = [step.pay] if isinstance(step, Pay) and step.amount is None and step.exactly is None else []
    found: set[str] = set()
    while pending:
        match payee := pending.pop():
            case str():
                pending += [spec.groups[payee]] if payee in spec.groups and payee not in found else []
                found.add(payee)
            case InOrder(in_order=parts) | ProRata(pro_rata=parts):
                pending += parts
            case Shares():
                pending += [share.pay for share in payee.shares]
            case Limited():
                pending += [payee.pay] if payee.amount is None else []
    return {name for name in found if name.endswith(".principal")}


def _period_json(period: Period, places: int) -> dict[str, Any]:
    def amounts(values: Mapping[str, Value]) -> dict[str, str | bool]:
        return {name: json_value(value, places) for name, value in values.items()}

    def settled(part: LedgerLine | Payment) -> dict[str, str | bool]:
        return amounts({"due": part.due, "paid": part.paid, "shortfall": part.shortfall})

    lines = [
        {"step": line.step, "clause": line.clause, "action": line.action, "applies": line.applies}
        | settled(line)
        | {"account": line.account, "cash_left": None if line.cash_left is None else exact_text(line.cash_left, places)}
        | {
            "taken": amounts(line.taken),
            "payees": {each.payee: settled(each) | {"sweep": each.sweep} for each in line.payments},
        }
        for line in period.lines
    ]
    sections = ("inputs", "opening", "triggers", "payments", "accounts", "balances", "unpaid")
    return {
        "period": period.number,
        "date": period.date.isoformat() if period.date else None,
        "complete": period.complete,
        **{section: amounts(getattr(period, section)) for section in sections},
        "lines": lines,
    }


_HEADER: list[Cell] = [
    "period",
    "date",
    "clause",
    "action",
    "payee",
    "due",
    "paid",
    "shortfall",
    "account",
    "cash_left",
]


def _line_rows(period: Period) -> list[list[Cell]]:
    """Only the payees have rows, so that a column sums without counting anything twice."""
    rows: list[list[Cell]] = []
    for line in period.lines:
        for each in line.payments if line.applies else ():
            cited: list[Cell] = [period.number, period.date, line.clause or line.title, line.action, each.payee]
            left = line.cash_left if each is line.payments[-1] else None
            due, shortfall = (None, None) if each.sweep else (each.due, each.shortfall)
            rows.append([*cited, due, each.paid, shortfall, line.account, left])
    return rows


def _by_period(periods: Sequence[Period], figures: Sequence[Mapping[str, Value]]) -> list[list[Cell]]:
    header: list[Cell] = ["period", "date", *(figures[0] if figures else ())]
    rows: list[list[Cell]] = [[p.number, p.date, *row.values()] for p, row in zip(periods, figures, strict=True)]
    return [header, *rows]
