"""The sheet of everything that a user may change, and the checks that it stays within what the spec allows."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from contractspec.io.numbers import decimal_places
from contractspec.ledger.exact import Frame
from contractspec.program.clock import DATES
from contractspec.program.model import Program, Variable
from contractspec.spec.queries import percentages
from contractspec.workbook.arithmetic import literal
from contractspec.workbook.sheets import DAY_ZERO, Format, Sheet, SheetRow
from contractspec.workbook.statements import check_row, label_of


@dataclass
class InputsSheet:
    sheet: Sheet = field(default_factory=lambda: Sheet("Inputs", "Inputs and parameters", "Value"))
    cells: dict[int, str] = field(default_factory=dict)
    """Where each input, parameter and calendar figure is."""
    opening_balances: dict[str, tuple[SheetRow, str]] = field(default_factory=dict)
    money: dict[str, Fraction] = field(default_factory=dict)
    """The cells that show how large the deal is, each with its largest value."""
    checks: list[SheetRow] = field(default_factory=list)


def inputs_sheet(frames: Sequence[Frame], used: Collection[int]) -> InputsSheet:
    program, inputs = frames[0].program, InputsSheet()
    percent = percentages(program.spec)
    _inputs(inputs, program, frames, percent)
    if program.parameters:
        inputs.sheet.section("Parameters")
    for name, variable in program.parameters.items():
        row = _row(program, name, variable, percent)
        row.single = frames[0].values[variable.node]
        inputs.cells[variable.node] = inputs.sheet.once(inputs.sheet.add(row))
        _check(inputs, program, row, variable, inputs.cells[variable.node])
    if carried := {name: each for name, each in program.state.items() if each.node in used}:
        inputs.sheet.section("As the first period opens")
    for name, each in carried.items():
        variable = Variable(each.node, None if each.signed else Fraction(0))
        row = _row(program, name, variable)
        row.single = frames[0].values[each.node]
        inputs.opening_balances[name] = (row, cell := inputs.sheet.once(inputs.sheet.add(row)))
        inputs.money[cell] = row.single if isinstance(row.single, Fraction) else Fraction(0)
        _check(inputs, program, row, variable, cell)
    _calendar(inputs, program, used)
    return inputs


def _inputs(inputs: InputsSheet, program: Program, frames: Sequence[Frame], percent: Collection[str]) -> None:
    if program.inputs:
        inputs.sheet.section("Each period")
    for name, variable in program.inputs.items():
        row = _row(program, name, variable, percent)
        row.values = [frame.values[variable.node] for frame in frames]
        inputs.cells[variable.node] = inputs.sheet.each_period(number := inputs.sheet.add(row))
        if variable.cash:
            largest = max(frame.number(variable.node) for frame in frames)
            inputs.money[inputs.sheet.all_periods(number)] = largest
        _check(inputs, program, row, variable, inputs.cells[variable.node], periods=len(frames))


def _calendar(inputs: InputsSheet, program: Program, used: Collection[int]) -> None:
    if figures := {name: variable for name, variable in program.clock.items() if variable.node in used}:
        inputs.sheet.section("Calendar (as exported: no figure here follows from another)")
    for name, variable in figures.items():
        kind = _calendar_format(program, name, variable)
        row = SheetRow(name.replace("_", " "), f"calendar.{name}", look="input", format=kind, node=variable.node)
        cell = inputs.sheet.each_period(inputs.sheet.add(row))
        inputs.cells[variable.node] = f"({cell}+{DAY_ZERO})" if name in DATES else cell


def _calendar_format(program: Program, name: str, variable: Variable) -> Format:
    if name in DATES:
        return "date"
    if program.nodes[variable.node].op == "flag":
        return "flag"
    return "number" if "years" in name else "whole"


def _row(program: Program, name: str, variable: Variable, percent: Collection[str] = ()) -> SheetRow:
    node, bounds = program.nodes[variable.node], (variable.low, variable.high)
    kind: Format | None = None
    if node.op == "flag":
        kind = "flag"
    elif variable.cash or (program.spec.rounding and node.value == program.spec.rounding.unit):
        kind = "money"
    elif name in percent:
        kind = "percent"
    return SheetRow(label_of(program.spec, name), name, "cash" if variable.cash else "", "input", kind, bounds=bounds)


def _check(
    inputs: InputsSheet, program: Program, row: SheetRow, variable: Variable, cell: str, *, periods: int = 0
) -> None:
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
    inputs.checks.append(check)
