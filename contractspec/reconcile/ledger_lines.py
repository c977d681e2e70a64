"""The columns of a ledger laid out a row a period, which `reconcile` reads with no mapping in the spec.

A column such as `clause 4.6(a): servicer` holds what that clause paid that payee. The others are headed by their
formulas, such as `reserve.closing`. Each is matched by its exact heading.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from contractspec.io.tables import Cell
from contractspec.io.tables.cells import fold_strictly
from contractspec.ledger.exact import Frame
from contractspec.ledger.input_periods import date_headings, is_input
from contractspec.program.graph import FALSE, Graph
from contractspec.program.lowering import lower
from contractspec.program.model import Program
from contractspec.spec.model import Spec
from contractspec.spec.queries import notes_of
from contractspec.spec.terms import Fee
from contractspec.spec.tie_out import ReportLine


@dataclass(frozen=True)
class ClauseColumn:
    """What the steps that cite one clause pay to one payee."""

    citation: str
    """The clause as `explain` takes it."""
    paid: Mapping[int, int]
    """The node of each step's payment, by the index of the step."""

    def step_in(self, frame: Frame) -> int:
        """The index of the step that is answerable for the column in this period."""
        entries, values = frame.program.entries, frame.values
        return min(self.paid, key=lambda step: (not values[entries[step].due], not values[entries[step].active]))


def clause_columns(program: Program) -> dict[str, ClauseColumn]:
    """By heading, in the order of the waterfall."""
    columns: dict[str, ClauseColumn] = {}
    for step, entry in enumerate(program.entries):
        for line in entry.lines:
            heading = " ".join(f"{entry.title}: {line.payee}".split())
            earlier = columns[heading].paid if heading in columns else {}
            columns[heading] = ClauseColumn(entry.step.clause or entry.title, {**earlier, step: line.paid})
    return columns


def closing_lines(spec: Spec) -> dict[str, ReportLine]:
    """Each trigger, each position's total, what stays unpaid, and each closing balance."""
    formulas = {f"trigger: {name}": name for name in spec.triggers}
    names = [f"{name}.paid" for name in spec.positions]
    names += [f"{name}.shortfall" for name, position in spec.positions.items() if isinstance(position, Fee)]
    names += [f"{name}.interest.shortfall" for name in notes_of(spec)]
    carrying = [name for name, account in spec.accounts.items() if account.carries]
    names += [f"{name}.closing" for name in (*notes_of(spec), *spec.ledgers, *carrying)]
    return {heading: ReportLine(value=text) for heading, text in (formulas | {n: n for n in names}).items()}


def ledger_rows(frames: Sequence[Frame]) -> tuple[dict[str, Cell], ...]:
    """A run in this layout. Its program must observe the formulas of `closing_lines`, each under its own text."""
    program, spec = frames[0].program, frames[0].program.spec
    clauses, closing = clause_columns(program), closing_lines(spec)
    rows = []
    for frame in frames:
        row: dict[str, Cell] = {} if is_input(spec, "period") else {"period": frame.tick.period}
        if spec.calendar:
            row[date_headings(spec)[0]] = frame.tick.date
        row |= {heading: sum(map(frame.number, column.paid.values())) for heading, column in clauses.items()}
        rows.append(row | {heading: frame.observed(line.value) for heading, line in closing.items()})
    return tuple(rows)


@dataclass(frozen=True)
class LedgerLayout:
    """The ledger's columns, for a report that is laid out as one. For any other report it is empty."""

    lines: Mapping[str, ReportLine] = field(default_factory=dict)
    clauses: Collection[str] = ()
    """The headings of those lines that are what a clause pays."""


def ledger_layout(spec: Spec, headings: Sequence[str], mapped: Collection[str]) -> LedgerLayout:
    """A report is a ledger if it has a ledger's heading that is none of the `mapped` lines."""
    taken = set(map(fold_strictly, mapped))
    others = [text for text in headings if (":" in text or "." in text) and fold_strictly(text) not in taken]
    if not others:
        return LedgerLayout()
    clauses = clause_columns(lower(spec))
    lines = {heading: ReportLine(value=column.citation) for heading, column in clauses.items()} | closing_lines(spec)
    return LedgerLayout(lines, clauses.keys()) if lines.keys() & others else LedgerLayout()


def observing_clauses(program: Program, columns: Mapping[str, ClauseColumn]) -> Program:
    """The program, with each column's amount among the values that it observes."""
    if not columns:
        return program
    graph = Graph(program.nodes)
    totals = {heading: graph.total(column.paid.values()) for heading, column in columns.items()}
    return replace(
        program,
        nodes=tuple(graph.nodes),
        observed={**program.observed, **totals},
        undefined={**program.undefined, **dict.fromkeys(totals, FALSE)},
    )
