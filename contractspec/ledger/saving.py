"""Saving a result as JSON or as tables, and a ledger's periods laid out in both forms."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from contractspec.errors import InputError, Problem
from contractspec.io.numbers import exact_text
from contractspec.io.output import write_file
from contractspec.io.tables import Cell, write_tables
from contractspec.program.primitives import Value

if TYPE_CHECKING:
    from contractspec.ledger.model import LedgerLine, Payment, Period


def save_as(path: Path, document: Callable[[], object], tables: Callable[[], dict[str, list[list[Cell]]]]) -> None:
    """Write a result in the form that the file's suffix names."""
    match path.suffix.lower():
        case ".json":
            write_file(path, json.dumps(document(), indent=2) + "\n")
        case ".csv" | ".xlsx":
            write_tables(path, tables())
        case _:
            raise InputError(Problem("cannot be written: the name must end in .csv, .xlsx or .json", str(path)))


def json_value(value: Value, places: int = 0) -> str | bool:
    return value if isinstance(value, bool) else exact_text(value, places)


def period_json(period: Period, places: int) -> dict[str, Any]:
    def amounts(values: Mapping[str, Value]) -> dict[str, str | bool]:
        return {name: json_value(value, places) for name, value in values.items()}

    def settled(part: LedgerLine | Payment) -> dict[str, str | bool]:
        return amounts({"due": part.due, "paid": part.paid, "shortfall": part.shortfall})

    def line_json(line: LedgerLine) -> dict[str, Any]:
        return {
            "step": line.step,
            "clause": line.clause,
            "action": line.action,
            "applies": line.applies,
            **settled(line),
            "account": line.account,
            "cash_left": None if line.cash_left is None else exact_text(line.cash_left, places),
            "taken": amounts(line.taken),
            "payments": {each.payee: settled(each) | {"sweep": each.sweep} for each in line.payments},
        }

    sections = ("inputs", "opening", "triggers", "payments", "accounts", "balances", "unpaid", "lapsed")
    return {
        "period": period.number,
        "date": period.date.isoformat() if period.date else None,
        "complete": period.complete,
        **{section: amounts(getattr(period, section)) for section in sections},
        "lines": [line_json(line) for line in period.lines],
    }


HEADER: list[Cell] = [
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


def line_rows(period: Period) -> list[list[Cell]]:
    """Only the payees have rows, so that a column sums without counting anything twice."""
    rows: list[list[Cell]] = []
    for line in period.lines:
        for each in line.payments if line.applies else ():
            cited: list[Cell] = [period.number, period.date, line.clause or line.title, line.action, each.payee]
            left = line.cash_left if each is line.payments[-1] else None
            due, shortfall = (None, None) if each.sweep else (each.due, each.shortfall)
            rows.append([*cited, due, each.paid, shortfall, line.account, left])
    return rows


def by_period(periods: Sequence[Period], figures: Sequence[Mapping[str, Value]]) -> list[list[Cell]]:
    header: list[Cell] = ["period", "date", *(figures[0] if figures else ())]
    rows: list[list[Cell]] = [[p.number, p.date, *row.values()] for p, row in zip(periods, figures, strict=True)]
    return [header, *rows]
