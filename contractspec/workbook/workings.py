"""Giving every value a cell. A value that a reader's sheet shows is worked out there, and the rest on Workings."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from contractspec.ledger.exact import Frame
from contractspec.program.model import Program
from contractspec.workbook.formulas import Translator
from contractspec.workbook.inputs_sheet import Givens
from contractspec.workbook.sheets import HEADER_ROWS, PREVIOUS, Row, Sheet
from contractspec.workbook.statements import label_of
from contractspec.workbook.survey import Survey

_MONEY_DIGITS = 14
_REMAINDERS = ("shortfall", "still owed", "unpaid", "closing", "cash left")
_WORDS = {
    "add": "sum", "sub": "difference", "mul": "product", "div": "quotient", "min": "least", "max": "greatest",
    "if": "choice", "round": "rounded",
}  # fmt: skip


def workings_sheet(
    frames: Sequence[Frame], survey: Survey, givens: Givens, shown: Sequence[Sheet], *, restated: Collection[str]
) -> Sheet:
    """Fills in the formulas of the `shown` sheets too. The `restated` balances open from figures given mid-life."""
    program, homes = frames[0].program, _homes(survey, shown)
    labels = {survey.same_as[node]: text for node, text in program.labels.items()}
    cells = _Cells(frames[0], survey, homes, labels, _purposes(program, survey, homes))
    translator = Translator(
        survey, cells.give_row, _money_places(frames, givens, cells.sheet) if survey.loose_money else ""
    )
    for node, cell in givens.cells.items():
        translator.place(node, cell)
    closings = _carry(frames[0], givens, cells.sheet, translator)
    cells.sheet.section("In the order of working")
    for index in sorted({0, *survey.uses}):
        translator.translate(index, own_row=index in homes or index in labels or survey.uses[index] > 1)
    for name, row in closings.items():
        row.formula = translator.text(program.state[name].closing)
        if name not in restated and program.nodes[initial := program.state[name].initial].op not in ("const", "truth"):
            opening = givens.openings[name][0]
            opening.look, opening.single_formula = "plain", translator.text(initial)
    for row in (row for sheet in shown for row in sheet.rows):
        if row.node is not None and row.formula is None:
            row.formula = translator.text(row.node)
        if row.node is not None and survey.same_as[row.node] in survey.loose_money and row.figure in _REMAINDERS:
            row.formula = f"IF(ROUND({row.formula},{translator.money_places})=0,0,{row.formula})"
    return cells.sheet


def _money_places(frames: Sequence[Frame], givens: Givens, sheet: Sheet) -> str:
    program = frames[0].program
    cash = [frame.number(each.node) for each in program.inputs.values() if each.cash for frame in frames]
    held = [row.single for row, _ in givens.openings.values() if isinstance(row.single, Fraction)]
    row = Row("Decimals to which amounts are compared", format="whole")
    row.single_formula = f"{_MONEY_DIGITS - 1}-INT(LOG10(MAX(1,{','.join(givens.cash)})))"
    row.single = Fraction(_MONEY_DIGITS - 1 - int(math.log10(max([Fraction(1), *cash, *held]))))
    return sheet.once(sheet.add(row))


def _carry(frame: Frame, givens: Givens, sheet: Sheet, translator: Translator) -> dict[str, Row]:
    """The column before the first period holds the first opening, so that each row has one formula throughout."""
    closings = {}
    if givens.openings:
        sheet.section("Carried from one period to the next")
    for name, (given, cell) in givens.openings.items():
        carried, label = frame.program.state[name], label_of(frame.program.spec, name)
        opening = Row(label, name, "opening", format=given.format, node=carried.node)
        translator.place(carried.node, sheet.each_period(number := sheet.add(opening)))
        opening.formula = f"{PREVIOUS}{number + 1}"
        closings[name] = Row(label, name, "closing", format=given.format, node=carried.closing)
        closings[name].single_formula, closings[name].single = cell, given.single
        sheet.add(closings[name])
    return closings


def _homes(survey: Survey, shown: Sequence[Sheet]) -> dict[int, tuple[Row, str]]:
    """The first row that shows each value, and the reference to it."""
    homes: dict[int, tuple[Row, str]] = {}
    for sheet in shown:
        for number, row in enumerate(sheet.rows, HEADER_ROWS + 1):
            if row.node is not None and row.formula is None and survey.same_as[row.node] not in survey.fixed:
                homes.setdefault(survey.same_as[row.node], (row, sheet.each_period(number)))
    return homes


def _purposes(program: Program, survey: Survey, homes: dict[int, tuple[Row, str]]) -> dict[int, str]:
    """For each value, the name of the first named value that needs it."""
    named = {survey.same_as[each.closing]: f"closing {name}" for name, each in program.state.items()}
    named |= {node: f"{row.figure}: {row.reference}" for node, (row, _) in homes.items() if row.alert != "if_false"}
    named |= {survey.same_as[node]: text for node, text in program.labels.items()}
    purposes: dict[int, str] = {}
    for index in sorted(survey.uses, reverse=True):
        if purpose := named.get(index) or purposes.get(index):
            purposes |= dict.fromkeys((index, *survey.nodes[index].args), purpose)
    return purposes


@dataclass(frozen=True)
class _Cells:
    frame: Frame
    survey: Survey
    homes: dict[int, tuple[Row, str]]
    labels: dict[int, str]
    purposes: dict[int, str]
    sheet: Sheet = field(default_factory=lambda: Sheet("Workings", "Workings", "Fixed"))

    def give_row(self, index: int, formula: str) -> str:
        if index in self.homes:
            row, cell = self.homes[index]
            row.formula = formula
            return cell
        named, op = index in self.labels, self.survey.nodes[index].op
        label = self.labels[index] if named else f"towards {self.purposes.get(index, 'a check')}"
        row = Row(label, "", _WORDS.get(op, "condition"), "plain" if named else "detail", None)
        if index in self.survey.fixed:
            row.single_formula, row.single = formula, self.frame.values[index]
            return self.sheet.once(self.sheet.add(row))
        row.formula, row.node = formula, index
        return self.sheet.each_period(self.sheet.add(row))
