"""From a run of the product to a table, and from a table to both versions' exact ledgers.

A difference is reported only if it is confirmed here, by the reader and the engine that `run` uses.
"""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from contractspec.errors import InputError
from contractspec.io.tables import Cell, table_from_rows
from contractspec.io.tables.cells import fold
from contractspec.ledger.constant_evaluation import kind_of, names_in
from contractspec.ledger.inputs_table import date_headings, read_inputs
from contractspec.ledger.opening_balances import opening_columns, opening_formulas
from contractspec.program.clock import first_ticks
from contractspec.program.model import Program
from contractspec.prover.diff.difference import Runs
from contractspec.prover.diff.matching import heading
from contractspec.prover.diff.product import VersionProduct
from contractspec.prover.diff.versions import Versions
from contractspec.prover.kernel import replay
from contractspec.prover.kernel.replay import ReplayInputs
from contractspec.prover.kernel.run_evaluator import ConcreteRun
from contractspec.prover.kernel.verification_conditions import inputs_of

TableRows = tuple[Mapping[str, Cell], ...]
_Columns = dict[str, list[Cell]]


@dataclass(frozen=True)
class OwnDates:
    """Dates that a table gives, which override the calendar. Each is so many days after the scheduled date."""

    delay: int = 0
    new_delay: int = 0
    """Where the new version reads its dates from another column, a further delay in that column."""
    late_accrual: bool = False
    """Whether a `start_column` says that the first period starts a day late."""


@dataclass(frozen=True)
class Replayed:
    runs: Runs
    table: TableRows | None = None
    """The table that both versions read, where the inputs of the two runs would not show what happened."""


def unscheduled_dates(versions: Versions) -> Iterator[OwnDates]:
    """Ways for a table to leave the calendar. The solver allows for them, but does not search them."""
    calendars = [program.spec.calendar for program in versions.programs if program.spec.calendar]
    if calendars:
        yield from (OwnDates(), OwnDates(delay=2), OwnDates(delay=-2), OwnDates(delay=13), OwnDates(delay=-13))
    if len({calendar.column for calendar in calendars}) > 1:
        yield from (OwnDates(new_delay=2), OwnDates(new_delay=-2))
    if any(calendar.start_column for calendar in calendars):
        yield OwnDates(late_accrual=True)


def replayed(product: VersionProduct, trace: ConcreteRun, dates: OwnDates | None = None) -> Replayed | None:
    """Both versions' runs, or None if either version refuses the table."""
    versions = product.versions
    old_inputs, new_inputs = (
        {(heading(name, terms), terms.type) for name, terms in program.spec.inputs.items()}
        for program in versions.programs
    )
    read_alike = old_inputs == new_inputs and all(column.read_alike for column in product.columns)
    if not (read_alike and versions.same_dates) or product.late or dates:
        return _through_a_table(product, trace, dates)
    old, new = (
        replay.play(run.program, ReplayInputs(inputs_of(product.system, [run], trace).runs))
        for run in (product.old, product.new)
    )
    return Replayed((old, new)) if old and new else None


def _through_a_table(product: VersionProduct, trace: ConcreteRun, dates: OwnDates | None) -> Replayed | None:
    versions = product.versions
    try:
        own = [_columns(product, trace, version, dates) for version in (0, 1)]
        # Only columns that the user says have traded headings cannot stand in one table.
        one_table = all(own[1].get(name, cells) == cells for name, cells in own[0].items())
        tables = [_rows(own[0] | own[1] if one_table else columns) for columns in own]
        before, after = (
            read_inputs(program, table_from_rows(table)).execute(program)
            for program, table in zip(versions.programs, tables, strict=True)
        )
    except InputError:
        return None
    return Replayed((before, after), tables[0] if one_table else None)


def _rows(columns: _Columns) -> TableRows:
    return tuple(dict(zip(columns, cells, strict=True)) for cells in zip(*columns.values(), strict=True))


def _columns(product: VersionProduct, trace: ConcreteRun, version: int, dates: OwnDates | None) -> _Columns:
    """The columns that one version reads."""
    first = 1
    if product.late and product.late.first_period is not None:
        first = int(trace.parameters[product.late.first_period])
    columns = _timing(product.versions, version, first, len(trace.rows), dates)
    if product.late:
        columns |= _opening_balances(product, trace)
    for column in product.columns:
        if trace.rows[0].get(column.absent):
            continue
        cells = [column.written(row) for row in trace.rows]
        headings = [reader.heading for reader in column.readers]
        for reader in column.readers:
            if reader.version == version:  # two spellings of one heading would be two columns
                columns[next(each for each in headings if fold(each) == fold(reader.heading))] = cells
    return columns


def _timing(versions: Versions, version: int, first: int, periods: int, dates: OwnDates | None) -> _Columns:
    spec, columns = versions.programs[version].spec, _Columns()
    input_headings = {fold(terms.column or name) for p in versions.programs for name, terms in p.spec.inputs.items()}
    if "period" not in input_headings:
        columns["period"] = [Fraction(first + row) for row in range(periods)]
    calendars = [program.spec.calendar for program in versions.programs if program.spec.calendar]
    if spec.calendar is None or (dates is None and all(calendar.every for calendar in calendars)):
        return columns
    dates = dates or OwnDates()
    leading = max(calendars, key=lambda calendar: (calendar.every is not None, calendar.start))
    ticks = first_ticks(leading, periods, first)
    delay = datetime.timedelta(dates.delay + (dates.new_delay if version else 0))
    paid = [tick.date + delay for tick in ticks if tick.date]
    columns[date_headings(spec)[0]] = list(paid)
    if spec.calendar.start_column and (dates.late_accrual or first > 1):
        start = datetime.date.fromordinal(int(ticks[0].figures["start"]) + dates.late_accrual)
        columns[spec.calendar.start_column] = [start, *paid[:-1]]
    return columns


def _opening_balances(product: VersionProduct, trace: ConcreteRun) -> _Columns:
    """A column that is a balance by itself gets the run's value for that balance. For any other, that is a guess."""
    assert product.late is not None
    cells: dict[str, Cell] = {}
    for program, unknowns in zip(product.versions.programs, product.late.unknowns, strict=True):
        formulas, wanted = opening_formulas(program), opening_columns(program)
        for name, unknown in unknowns.items():
            text, value = formulas[name][0].strip(), Fraction(trace.parameters[unknown])
            if text in wanted:
                cells[text] = _as_cell(program, name, value)
            for column in _among(names_in(text), wanted):
                cells.setdefault(column, value)
    return {name: [cell] * len(trace.rows) for name, cell in cells.items()}


def _among(names: Sequence[str], wanted: Sequence[str]) -> list[str]:
    return [name for name in names if name in wanted]


def _as_cell(program: Program, balance: str, value: Fraction) -> Cell:
    match kind_of(program, balance):
        case "condition":
            return value > 0
        case "date":
            return datetime.date.fromordinal(min(max(int(value), 700_000), 760_000))
        case "number" | None:
            return value
