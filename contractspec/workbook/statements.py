"""The sheets that a reader follows: the waterfall, the balances and the checks. Their rows name values to show."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from contractspec.formula.references import INTEREST_PARTS, parse_reference
from contractspec.io.markup import capitalised, text_of
from contractspec.ledger.model import swept_principal
from contractspec.program.graph import TRUE, ZERO_NODE, Graph
from contractspec.program.model import Entry, Program
from contractspec.prose.names import Names, humanised
from contractspec.prose.regimes import placed, side_title
from contractspec.prose.steps import step_title
from contractspec.spec.model import NAMED_SECTIONS, Spec
from contractspec.spec.queries import claims_of, destination_of, movement_of, notes_of
from contractspec.workbook.sheets import HEADER_ROWS, THIS, Sheet, SheetRow


def label_of(spec: Spec, reference: str) -> str:
    """`a.interest` as 'Class A Notes interest'."""
    if "(" in reference:  # a value from an earlier period is named by its formula
        return reference
    parsed = parse_reference(reference)
    name, parts = parsed.owner, [part for part in (parsed.claim, parsed.field) if part]
    terms = next((named[name] for section in NAMED_SECTIONS if name in (named := getattr(spec, section))), None)
    return " ".join([getattr(terms, "label", None) or humanised(name), *(part.replace("_", " ") for part in parts)])


def waterfall_sheet(program: Program, graph: Graph) -> Sheet:
    spec, sheet = program.spec, Sheet("Waterfall", "Priority of payments", "Total")
    names, entries = Names(spec), {entry.place: entry for entry in program.entries}
    steps = (each for each in placed(spec.waterfall) if each.place in entries)
    seen: set[object] = set()
    for blocks, run in groupby(steps, key=lambda each: tuple((side.place, side.first) for side in each.within)):
        first, *rest = run
        if blocks:
            title = ": ".join(side_title(names, side) for side in first.within)
            if blocks in seen:
                title += ", continued"
            sheet.section(title, first.within[-1].block.clause or "")
        elif sheet.rows:
            sheet.section("Then")
        seen.add(blocks)
        sheet.rows += [row for each in (first, *rest) for row in _step_rows(names, graph, entries[each.place])]
    return sheet


def _step_rows(names: Names, graph: Graph, entry: Entry) -> Iterator[SheetRow]:
    """A sweep repays principal as cash allows, so what it leaves is a balance and not a shortfall."""
    spec = names.spec
    sweep = not swept_principal(spec, entry.step).isdisjoint(line.payee for line in entry.lines)
    clause, label = entry.step.clause or entry.title, step_title(names, entry.step)
    yield SheetRow(label, clause, "owed" if sweep else "due", "step", node=entry.due)
    yield SheetRow(label, clause, "paid", "total", node=entry.paid, summed=True)
    if sweep:
        yield SheetRow(label, clause, "still owed", "detail", node=entry.shortfall, remainder=True)
    else:
        yield SheetRow(label, clause, "shortfall", "detail", alert="if_positive", node=entry.shortfall, remainder=True)
    for line in entry.lines if len(entry.lines) > 1 else ():
        yield SheetRow(label_of(spec, line.payee), clause, "of which to", "detail", node=line.paid, summed=True)
    for account, taken in entry.taken.items() if len(entry.taken) > 1 else ():
        yield SheetRow(label_of(spec, account), clause, "of which from", "detail", node=taken, summed=True)
    if entry.left is not None:
        account = next(iter(entry.taken), None) or destination_of(entry.step) or ""
        left = graph.only_if(entry.active, entry.left)
        yield SheetRow(label_of(spec, account), clause, "cash left", "detail", node=left, remainder=True)
    if entry.active != TRUE:
        yield SheetRow("The step applies", clause, "applies", "detail", "flag", node=entry.active)


def balances_sheet(program: Program) -> Sheet:
    spec, sheet = program.spec, Sheet("Balances", "Payments, balances and triggers", "Total")

    def row(name: str, figure: str, node: int, *, summed: bool = False) -> SheetRow:
        return SheetRow(label_of(spec, name), name, figure, node=node, summed=summed)

    def closing(name: str, node: int) -> SheetRow:
        return SheetRow(label_of(spec, name), name, "closing", node=node, remainder=True)

    sheet.section("Payments")
    sheet.rows += [row(name, "paid", node, summed=True) for name, node in program.payments.items()]
    for name, note in notes_of(spec).items():
        sheet.section(label_of(spec, name))
        sheet.add(row(name, "opening", program.state[name].node))
        for part in (each for each in claims_of(note) if each not in INTEREST_PARTS):
            sheet.add(row(name, f"{part.replace('_', ' ')} paid", program.claims[f"{name}.{part}"].paid, summed=True))
        sheet.add(closing(name, program.state[name].closing))
    sheet.section("Accounts and ledgers" if spec.ledgers else "Accounts")
    for name in (*spec.accounts, *spec.ledgers):
        if name in program.state:
            sheet.add(row(name, "opening", program.state[name].node))
        sheet.add(closing(name, program.accounts[name] if name in spec.accounts else program.state[name].closing))
    if owed := {name: claim.owed for name, claim in program.claims.items() if claim.kind in ("fee", "interest")}:
        sheet.section("Unpaid after the last step")
    for name, node in owed.items():
        sheet.add(SheetRow(label_of(spec, name), name, "unpaid", alert="if_positive", node=node, remainder=True))
    if program.triggers:
        sheet.section("Triggers")
    for name, node in program.triggers.items():
        sheet.add(SheetRow(label_of(spec, name), name, "on", format="flag", alert="if_true", node=node))
    return sheet


def conservation_rows(program: Program, graph: Graph, *, first: int) -> list[SheetRow]:
    """For row `first` onwards. They add up the payments as Balances shows them, so typing over one is noticed."""
    carrying = [program.state[name] for name in program.accounts if name in program.state]
    parts = {
        "Accounts at the opening": [account.node for account in carrying],
        "Cash inputs": [variable.node for variable in program.inputs.values() if variable.cash],
        "Other receipts and draws": [each.paid for each in program.entries if movement_of(each.step) == "receipt"],
        "Payments": list(program.payments.values()),
        "Accounts carried forward": [account.closing for account in carrying],
    }
    totals = [graph.total(nodes) for nodes in parts.values()]
    rows = [
        SheetRow(label, figure="in" if n < 3 else "out", node=total)
        for n, (label, total) in enumerate(zip(parts, totals, strict=True))
    ]
    rows[3].formula = f"SUM(Balances!{payments_block(program)})"
    gap = SheetRow("Cash in less cash out", figure="difference", look="total")
    gap.node = graph.op("sub", graph.total(totals[:3]), graph.total(totals[3:]))
    difference = f"SUM({THIS}{first}:{THIS}{first + 2})-SUM({THIS}{first + 3}:{THIS}{first + 4})"
    places = program.places if program.spec.rounding else program.places + 1
    gap.formula = f"ROUND({difference},{places})"
    conserved = check_row("Cash is conserved", "conservation", graph.op("eq", gap.node, ZERO_NODE))
    conserved.formula = f"{THIS}{first + 5}=0"
    return [*rows, gap, conserved]


def payments_block(program: Program) -> str:
    """A period's payments, which Balances and Ledger both open with, under a heading."""
    return f"{THIS}{HEADER_ROWS + 2}:{THIS}{HEADER_ROWS + 1 + len(program.payments)}"


def check_row(label: str, reference: str, node: int | None = None) -> SheetRow:
    return SheetRow(label, reference, "holds", format="flag", alert="if_false", node=node)


def spec_check_rows(program: Program) -> list[SheetRow]:
    """The conditions on which the exact engine stops, less those that can fail only after another has."""
    checks = (check for check in program.checks if not check.structural)
    return [check_row(text_of(capitalised(check.rule)), check.title or "", check.holds) for check in checks]


def property_rows(program: Program, graph: Graph) -> list[SheetRow]:
    """The properties that can be judged from one period's figures."""
    stated = program.spec.properties
    return [
        check_row((name in stated and stated[name].label) or each.text, name, graph.implies(each.applies, each.holds))
        for name, each in program.statements.items()
        if each.kind == "always" and not each.assuming
    ]
