"""From a program and its inputs to the sheets of a workbook."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from contractspec import __version__
from contractspec.ledger.exact import Frame
from contractspec.ledger.inputs_table import Inputs
from contractspec.program.graph import Graph
from contractspec.program.model import Program
from contractspec.workbook import statements
from contractspec.workbook.inputs_sheet import inputs_sheet
from contractspec.workbook.sheets import FIRST, HEADER_ROWS, LAST, SINGLE, THIS, Sheet, SheetRow
from contractspec.workbook.value_analysis import analyse_values
from contractspec.workbook.workings import workings_sheet

FORMAT = 1
_SURE_DIGITS = 13
_GUIDE = {
    "Inputs": "Change the blue cells here, and everything else follows.",
    "Waterfall": "What each clause was due and paid. A step that does not apply shows nothing.",
    "Balances": "Payments to each position, balances, unpaid amounts and triggers.",
    "Checks": "Conservation of cash, the conditions on which the exact engine stops, and the deal's own properties.",
    "Workings": "Every other figure. A row has the same formula in every period, and a period the same column "
    "on every sheet.",
    "Ledger": "The exact engine's payments for the inputs as exported, to hold the formulas against.",
    "Arithmetic": "Spreadsheets keep 15 digits, in binary. So sums are rounded to the decimals that their terms have "
    "(ROUND, and LOG10 where that varies), and a factor of 1+1E-15 keeps a half from being taken for just under. "
    "A date in a formula is its day number from the year 1.",
}


@dataclass(frozen=True)
class WorkbookModel:
    frames: Sequence[Frame]
    sheets: Sequence[Sheet]
    about: Sequence[SheetRow]
    """Each is a label, and a text or a formula."""
    notes: tuple[str, ...]


def assemble(program: Program, given: Inputs) -> WorkbookModel:
    graph = Graph(program.nodes)
    checks = Sheet("Checks", "Checks", "Overall")
    shown = [statements.waterfall_sheet(program, graph), statements.balances_sheet(program), checks]
    sections = {
        "Conservation of cash": statements.conservation_rows(program, graph, first=HEADER_ROWS + 3),
        "Conditions of the spec": statements.spec_check_rows(program),
    }
    properties = statements.property_rows(program, graph)
    program = replace(program, nodes=tuple(graph.nodes))
    frames = given.execute(program)
    rows = [*shown[0].rows, *shown[1].rows, *(row for each in sections.values() for row in each), *properties]
    analysis = analyse_values(program, (row.node for row in rows if row.node is not None and row.formula is None))
    inputs = inputs_sheet(frames, analysis.uses)
    sound = _fill_checks(
        checks, sections | {"Each input is one that the spec allows": inputs.checks}, properties, frames
    )
    restated = given.opening_balances.resets[0] if given.opening_balances.resets else ()
    workings = workings_sheet(frames, analysis, inputs, shown, restated=restated)
    ledger, tied = _ledger_sheet(frames, shown[1])
    notes = (*given.notes_on(frames), *_precision(frames))
    return WorkbookModel(frames, [inputs.sheet, *shown, workings, ledger], _about(program, [sound, tied], notes), notes)


def _fill_checks(
    sheet: Sheet, sections: dict[str, list[SheetRow]], properties: list[SheetRow], frames: Sequence[Frame]
) -> SheetRow:
    """Returns the verdict for the first sheet."""
    top = sheet.add(overall := statements.check_row("All checks hold", ""))
    for title, rows in sections.items():
        if rows:
            sheet.section(title)
            sheet.rows += rows
    end, counted = len(sheet.rows) + HEADER_ROWS, [row.node for row in sheet.rows if row.alert and row.node is not None]
    overall.look, overall.values = "total", [all(frame.values[node] for node in counted) for frame in frames]
    # LibreOffice takes a zero in the range for FALSE, so the range starts below the amounts.
    start = next(n for n, row in enumerate(sheet.rows, HEADER_ROWS + 1) if row.reference == "conservation")
    overall.formula = f"AND({THIS}{start}:{THIS}{end})"
    overall.single_formula = f"AND({FIRST}{top}:{LAST}{top},{SINGLE}{start}:{SINGLE}{end})"
    overall.single = all(overall.values)
    if properties:
        sheet.section("The deal's properties (not counted above)")
        sheet.rows += properties
    return replace(overall, values=(), formula=None, single_formula=sheet.once(top))


def _ledger_sheet(frames: Sequence[Frame], balances: Sheet) -> tuple[Sheet, SheetRow]:
    program, sheet = frames[0].program, Sheet("Ledger", "The exact ledger, as exported", "Total")
    sheet.section("Payments")
    sheet.rows += [replace(row, formula=None) for row in balances.rows[1 : len(program.payments) + 1]]
    block = statements.payments_block(program)
    sheet.section("Against the formulas")
    gap = SheetRow("Sum of the differences", figure="difference", look="total", alert="if_positive", summed=True)
    gap.formula = f"ROUND(SUMPRODUCT(ABS({block}-{balances.name}!{block})),{program.places})"
    gap.values = [Fraction(0)] * len(frames)
    tied = statements.check_row("Payments are as exported", "")
    tied.alert, tied.single_formula, tied.single = None, f"{sheet.once(sheet.add(gap))}=0", True
    return sheet, tied


def _precision(frames: Sequence[Frame]) -> list[str]:
    program = frames[0].program
    amounts = [*program.payments.values(), *(each.node for each in program.state.values() if not each.signed)]
    if all(abs(frame.number(node)) < 10 ** (_SURE_DIGITS - program.places) for frame in frames for node in amounts):
        return []
    return [f"Some amounts have over {_SURE_DIGITS} digits, so the formulas may differ from the ledger in the last."]


def _about(program: Program, verdicts: list[SheetRow], notes: Sequence[str]) -> list[SheetRow]:
    spec = program.spec
    facts = {"Deal": spec.description, "Source": spec.credit, "Currency": spec.currency}
    texts = [*facts.items(), *_GUIDE.items(), *(("Note", note) for note in notes)]
    texts += [
        ("Spec", spec.path.name if spec.path else None),
        ("Made by", f"contractspec {__version__}, workbook format {FORMAT}"),
    ]
    return [*verdicts, *(SheetRow(label, single=" ".join(text.split())) for label, text in texts if text)]
