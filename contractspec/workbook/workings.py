"""Giving every value a cell. A value that a reader's sheet shows is worked out there, and the rest on Workings."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from contractspec.ledger.exact import Frame
from contractspec.program.model import Program
from contractspec.workbook.formulas import Translator
from contractspec.workbook.inputs_sheet import InputsSheet
from contractspec.workbook.sheets import HEADER_ROWS, PREVIOUS, Sheet, SheetRow
from contractspec.workbook.statements import label_of
from contractspec.workbook.value_analysis import ValueAnalysis

_MONEY_DIGITS = 14
_MOST_ARGUMENTS = 50
"""Excel allows 255 arguments to a function, and 8,192 characters to a formula."""
_WORDS = {
    "add": "sum", "sub": "difference", "mul": "product", "div": "quotient", "min": "least", "max": "greatest",
    "if": "choice", "round": "rounded",
}  # fmt: skip


def workings_sheet(
    frames: Sequence[Frame],
    analysis: ValueAnalysis,
    inputs: InputsSheet,
    shown: Sequence[Sheet],
    *,
    restated: Collection[str],
) -> Sheet:
    """Fills in the formulas of the `shown` sheets too. The `restated` balances open from figures given mid-life."""
    program, homes = frames[0].program, _homes(analysis, shown)
    labels = {analysis.same_as[node]: text for node, text in program.labels.items()}
    cells = _Cells(frames[0], analysis, homes, labels, _purposes(program, analysis, homes))
    money_places = _money_places(inputs, cells.sheet) if analysis.loose_money else ""
    translator = Translator(analysis, cells.give_row, money_places)
    for node, cell in inputs.cells.items():
        translator.place(node, cell)
    closings = _carry(frames[0], inputs, cells.sheet, translator)
    cells.sheet.section("In the order of working")
    for index in sorted({0, *analysis.uses}):
        translator.translate(index, own_row=index in homes or index in labels or analysis.uses[index] > 1)
    for name, row in closings.items():
        row.formula = translator.text(program.state[name].closing)
        if name not in restated and program.nodes[initial := program.state[name].initial].op not in ("const", "truth"):
            opening = inputs.opening_balances[name][0]
            opening.look, opening.single_formula = "plain", translator.text(initial)
    for row in (row for sheet in shown for row in sheet.rows):
        if row.node is not None and row.formula is None:
            row.formula = translator.text(row.node)
        if row.node is not None and analysis.same_as[row.node] in analysis.loose_money and row.remainder:
            row.formula = f"IF(ROUND({row.formula},{translator.money_places})=0,0,{row.formula})"
    return cells.sheet


def _money_places(inputs: InputsSheet, sheet: Sheet) -> str:
    """Returns the cell that says how many decimals of an amount are not float dust."""
    sizes = inputs.money
    while len(sizes) > _MOST_ARGUMENTS:
        sizes = _largest_of_groups(sizes, sheet)
    row = SheetRow("Decimals to which amounts are compared", format="whole")
    row.single_formula = f"{_MONEY_DIGITS - 1}-INT(LOG10(MAX({','.join(['1', *sizes])})))"
    row.single = Fraction(_MONEY_DIGITS - 1 - int(math.log10(max([Fraction(1), *sizes.values()]))))
    return sheet.once(sheet.add(row))


def _largest_of_groups(sizes: dict[str, Fraction], sheet: Sheet) -> dict[str, Fraction]:
    """Adds a row for the largest of each group of cells. Returns those rows' cells, with their values."""
    cells, largest = list(sizes), {}
    for start in range(0, len(cells), _MOST_ARGUMENTS):
        group = cells[start : start + _MOST_ARGUMENTS]
        value = max(sizes[cell] for cell in group)
        row = SheetRow("Largest of some inputs and opening balances", figure="greatest", look="detail")
        row.single_formula, row.single = f"MAX({','.join(group)})", value
        largest[sheet.once(sheet.add(row))] = value
    return largest


def _carry(frame: Frame, inputs: InputsSheet, sheet: Sheet, translator: Translator) -> dict[str, SheetRow]:
    """The column before the first period holds the first opening, so that each row has one formula throughout."""
    closings = {}
    if inputs.opening_balances:
        sheet.section("Carried from one period to the next")
    for name, (given, cell) in inputs.opening_balances.items():
        carried, label = frame.program.state[name], label_of(frame.program.spec, name)
        opening = SheetRow(label, name, "opening", format=given.format, node=carried.node)
        translator.place(carried.node, sheet.each_period(number := sheet.add(opening)))
        opening.formula = f"{PREVIOUS}{number + 1}"
        closings[name] = SheetRow(label, name, "closing", format=given.format, node=carried.closing)
        closings[name].single_formula, closings[name].single = cell, given.single
        sheet.add(closings[name])
    return closings


def _homes(analysis: ValueAnalysis, shown: Sequence[Sheet]) -> dict[int, tuple[SheetRow, str]]:
    """The first row that shows each value, and the reference to it."""
    homes: dict[int, tuple[SheetRow, str]] = {}
    for sheet in shown:
        for number, row in enumerate(sheet.rows, HEADER_ROWS + 1):
            if row.node is not None and row.formula is None and analysis.same_as[row.node] not in analysis.fixed:
                homes.setdefault(analysis.same_as[row.node], (row, sheet.each_period(number)))
    return homes


def _purposes(program: Program, analysis: ValueAnalysis, homes: dict[int, tuple[SheetRow, str]]) -> dict[int, str]:
    """For each value, the name of the first named value that needs it."""
    named = {analysis.same_as[each.closing]: f"closing {name}" for name, each in program.state.items()}
    named |= {node: f"{row.figure}: {row.reference}" for node, (row, _) in homes.items() if row.alert != "if_false"}
    named |= {analysis.same_as[node]: text for node, text in program.labels.items()}
    purposes: dict[int, str] = {}
    for index in sorted(analysis.uses, reverse=True):
        if purpose := named.get(index) or purposes.get(index):
            purposes |= dict.fromkeys((index, *analysis.nodes[index].args), purpose)
    return purposes


@dataclass(frozen=True)
class _Cells:
    frame: Frame
    analysis: ValueAnalysis
    homes: dict[int, tuple[SheetRow, str]]
    labels: dict[int, str]
    purposes: dict[int, str]
    sheet: Sheet = field(default_factory=lambda: Sheet("Workings", "Workings", "Fixed"))

    def give_row(self, index: int, formula: str) -> str:
        if index in self.homes:
            row, cell = self.homes[index]
            row.formula = formula
            return cell
        named, op = index in self.labels, self.analysis.nodes[index].op
        label = self.labels[index] if named else f"towards {self.purposes.get(index, 'a check')}"
        row = SheetRow(label, "", _WORDS.get(op, "condition"), "plain" if named else "detail", None)
        if index in self.analysis.fixed:
            row.single_formula, row.single = formula, self.frame.values[index]
            return self.sheet.once(self.sheet.add(row))
        row.formula, row.node = formula, index
        return self.sheet.each_period(self.sheet.add(row))
