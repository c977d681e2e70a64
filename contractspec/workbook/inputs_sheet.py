"""The sheet of everything that a user may change, and the checks that it stays within what the spec allows."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from contractspec.io.numbers import decimal_places
from contractspec.ledger.exact import Frame
from contractspec.program.clock import DATES
from contractspec.program.model import Program, Variable
from contractspec.prose.percentages import percentages
from contractspec.workbook.arithmetic import literal
from contractspec.workbook.sheets import Format, Row, Sheet
from contractspec.workbook.statements import check_row, label_of

_DAY_ZERO = datetime.date(1899, 12, 30).toordinal()
"""A program counts days from the year 1, and a spreadsheet from here."""


@dataclass
class Givens:
    sheet: Sheet = field(default_factory=lambda: Sheet("Inputs", "Inputs and parameters", "Value"))
    cells: dict[int, str] = field(default_factory=dict)
    """Where each input, parameter and calendar figure is."""
    openings: dict[str, tuple[Row, str]] = field(default_factory=dict)
    cash: list[str] = field(default_factory=list)
    """The cells that show how large the deal is."""
    checks: list[Row] = field(default_factory=list)


def givens_of(frames: Sequence[Frame], used: Collection[int]) -> Givens:
    program, givens = frames[0].program, Givens()
    percent = percentages(program.spec)
    _inputs(givens, program, frames, percent)
    if program.parameters:
        givens.sheet.section("Parameters")
    for name, variable in program.parameters.items():
        row = _row(program, name, variable, percent)
        row.single = frames[0].values[variable.node]
        givens.cells[variable.node] = givens.sheet.once(givens.sheet.add(row))
        _check(givens, program, row, variable, givens.cells[variable.node])
    if carried := {name: each for name, each in program.state.items() if each.node in used}:
        givens.sheet.section("As the first period opens")
    for name, each in carried.items():
        variable = Variable(each.node, None if each.signed else Fraction(0))
        row = _row(program, name, variable)
        row.single = frames[0].values[each.node]
        givens.openings[name] = (row, cell := givens.sheet.once(givens.sheet.add(row)))
        givens.cash.append(cell)
        _check(givens, program, row, variable, cell)
    _calendar(givens, program, used)
    return givens


def _inputs(givens: Givens, program: Program, frames: Sequence[Frame], percent: Collection[str]) -> None:
    if program.inputs:
        givens.sheet.section("Each period")
    for name, variable in program.inputs.items():
        row = _row(program, name, variable, percent)
        row.values = [frame.values[variable.node] for frame in frames]
        givens.cells[variable.node] = givens.sheet.each_period(number := givens.sheet.add(row))
        givens.cash += [givens.sheet.all_periods(number)] * variable.cash
        _check(givens, program, row, variable, givens.cells[variable.node], periods=len(frames))


def _calendar(givens: Givens, program: Program, used: Collection[int]) -> None:
    if figures := {name: variable for name, variable in program.clock.items() if variable.node in used}:
        givens.sheet.section("Calendar (as exported: no figure here follows from another)")
    for name, variable in figures.items():
        flag = program.nodes[variable.node].op == "flag"
        kind: Format = "date" if name in DATES else "flag" if flag else "number" if "years" in name else "whole"
        row = Row(name.replace("_", " "), f"calendar.{name}", look="input", format=kind, node=variable.node)
        cell = givens.sheet.each_period(givens.sheet.add(row))
        givens.cells[variable.node] = f"({cell}+{_DAY_ZERO})" if name in DATES else cell


def _row(program: Program, name: str, variable: Variable, percent: Collection[str] = ()) -> Row:
    node, bounds = program.nodes[variable.node], (variable.low, variable.high)
    kind: Format | None = None
    if node.op == "flag":
        kind = "flag"
    elif variable.cash or (program.spec.rounding and node.value == program.spec.rounding.unit):
        kind = "money"
    elif name in percent:
        kind = "percent"
    return Row(label_of(program.spec, name), name, "cash" * variable.cash, "input", kind, bounds=bounds)


def _check(givens: Givens, program: Program, row: Row, variable: Variable, cell: str, *, periods: int = 0) -> None:
    node = program.nodes[variable.node]
    tests = [f"ISLOGICAL({cell})" if node.op == "flag" else f"ISNUMBER({cell})"]
    if node.op == "var":
        tests += [
            f"{cell}{sign}{literal(b)}" for sign, b in zip((">=", "<="), row.bounds, strict=True) if b is not None
        ]
    if node.value and (places := decimal_places(node.value)) is not None:
        unit = literal(node.value)
        tests.append(f"ROUND(ROUND(N({cell})/{unit},0)*{unit},{places})={cell}")
    test = tests[0] if len(tests) == 1 else f"AND({','.join(tests)})"
    check = check_row(row.label, row.reference)
    if periods:
        check.formula, check.values = test, [True] * periods
    else:
        check.single_formula, check.single = test, True
    givens.checks.append(check)
