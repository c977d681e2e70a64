"""A user's table as the rows, periods and opening balances of a run, and a run's inputs as a table again."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from os import PathLike

from contractspec import limits
from contractspec.errors import InputError, Problem
from contractspec.io.numbers import PER_UNIT, exact_text
from contractspec.io.tables import Cell, Table, TableOptions, read_table, table_from_rows
from contractspec.io.tables.headings import stated_scale
from contractspec.io.tables.rows import period_rows, without_future_rows
from contractspec.ledger.exact import Frame, Row, RowError, execute
from contractspec.ledger.input_columns import column_notes, find_input_columns, input_headings, input_values
from contractspec.ledger.input_periods import (
    date_column,
    date_headings,
    is_input,
    numbering_notes,
    payment_dates,
    period_column,
    period_numbers,
    read_ticks,
)
from contractspec.ledger.opening_balances import OpeningBalances, opening_columns, read_opening_balances
from contractspec.program.clock import Tick
from contractspec.program.model import Program
from contractspec.program.primitives import Value
from contractspec.spec.model import Spec
from contractspec.spec.terms import Input

__all__ = [
    "Inputs",
    "TableLike",
    "date_column",
    "date_headings",
    "inputs_table",
    "open_table",
    "options_for",
    "payment_dates",
    "period_column",
    "period_numbers",
    "read_inputs",
]

TableLike = str | PathLike[str] | Table | Sequence[Mapping[str, object]]
"""A CSV or Excel file, a table already read, or a mapping for each row."""


@dataclass(frozen=True)
class Inputs:
    """What a table gives a program."""

    table: Table
    columns: Mapping[str, str]
    """The heading that each input was read from."""
    rows: tuple[Row, ...]
    ticks: tuple[Tick, ...]
    opening_balances: OpeningBalances
    notes: tuple[str, ...]

    def notes_on(self, frames: Sequence[Frame]) -> tuple[str, ...]:
        return (*self.opening_balances.drift(frames), *self.notes, *self.opening_balances.beyond_proofs(frames))

    def execute(self, program: Program) -> list[Frame]:
        """Run the rows. A value that the engine refuses is reported at its cell."""
        try:
            return execute(program, self.rows, ticks=self.ticks, resets=self.opening_balances.resets)
        except RowError as error:
            fault = error.problems[0]
            column = self.columns.get(error.name or "") or self.opening_balances.columns.get(error.name or "")
            raise InputError(self.table.problem(error.row, column, fault.cause, fault.hint)) from None


def open_table(source: TableLike, options: TableOptions | None, expect: Sequence[str]) -> Table:
    """A row for each period, oldest first. Totals are left out, and so are rows that have no figures yet."""
    table = _with_every_period(source, options, expect)
    return without_future_rows(table, expect) if table.file else table


def _with_every_period(source: TableLike, options: TableOptions | None, expect: Sequence[str]) -> Table:
    if isinstance(source, str | PathLike):
        table = read_table(source, options=options, expect=expect)
    elif isinstance(source, Table):
        table = source
    else:
        table = table_from_rows(list(source), options=options)
    if not len(table):
        raise InputError(Problem("there are no rows", hint="Give a row for each period."))
    return period_rows(table, expect)


def options_for(spec: Spec, options: TableOptions | None) -> TableOptions:
    """The options, with the scale that the spec counts in if its currency is one such as `USD thousands`."""
    options = options or TableOptions()
    return options.model_copy(update={"scale": options.scale or stated_scale(spec.currency or "")})


def read_inputs(
    program: Program,
    source: TableLike,
    *,
    options: TableOptions | None = None,
    opening: Mapping[str, object] | None = None,
    reset: bool = False,
    is_also_report: bool = False,
) -> Inputs:
    """Read every input, and report all the faults found at once.

    `opening` replaces balances as the first row opens. With `reset`, every row opens from its own reported balances,
    and so dates may be skipped. With `is_also_report`, the columns that are not inputs are not remarked on.
    """
    spec = program.spec
    scaled: list[str] = []
    if not isinstance(source, str | PathLike | Table):
        source, scaled = _as_columns(spec, list(source))
    others = [*date_headings(spec), *opening_columns(program)]
    expect = [*input_headings(spec).values(), *others]
    table = _with_every_period(source, options_for(spec, options), expect)
    columns = find_input_columns(spec, table, others)
    # Where the spec gives a meaning to every empty cell, a row with nothing but a date is a period.
    if table.file and any(spec.inputs[name].blank is None for name in columns):
        table = without_future_rows(table, [*columns.values(), *expect])
    if len(table) > limits.PERIODS:
        raise InputError(table.fault(f"{len(table):,} periods are too many (the limit is {limits.PERIODS:,})"))
    problems: list[Problem] = []
    values: dict[str, Sequence[Value]] = {}
    try:
        ticks, timing = read_ticks(program, table, gaps=reset)
    except InputError as error:
        problems += error.problems
    for name, column in columns.items():
        try:
            values[name] = input_values(spec, table, name, column)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*sorted(problems, key=lambda problem: problem.line or 0))
    rows = tuple({name: column[row] for name, column in values.items()} for row in range(len(table)))
    from_start = ticks[0].period == 1 and period_column(spec, table) is not None
    opening_balances = read_opening_balances(
        program, table, rows, ticks, given=opening or {}, reset=reset, from_start=from_start
    )
    unread = [each for each in table.columns if each not in {*columns.values(), *timing, *opening_balances.read}]
    numbering = numbering_notes(spec, table, ticks[0], opening_balances)
    notes = (
        *opening_balances.notes,
        *numbering,
        *table.notes,
        *column_notes(spec, columns, () if is_also_report else unread),
        *scaled,
    )
    return Inputs(table, columns, rows, tuple(ticks), opening_balances, notes)


def _as_columns(spec: Spec, rows: Sequence[Mapping[str, object]]) -> tuple[list[Mapping[str, object]], list[str]]:
    """A ledger's or a counterexample's inputs, which are Fractions under the inputs' own names, are rows too."""
    headings = {terms.column or name: terms for name, terms in spec.inputs.items()}
    found: list[Mapping[str, object]] = []
    notes: dict[str, None] = {}
    for row in rows:
        if not isinstance(row, Mapping):
            return list(rows), []
        cells = {}
        for key, value in row.items():
            own = spec.inputs.get(key)
            heading = own.column if own and own.column and own.column not in row and key not in headings else key
            terms = headings.get(heading)
            cells[heading] = _cell(value, terms) if terms and isinstance(value, Fraction) else value
            if terms and terms.unit and not isinstance(value, Fraction | str):
                notes[f"Numbers under '{key}' are read in {terms.unit}, as in a table. A Fraction is not."] = None
        found.append(cells)
    return found, list(notes)


def inputs_table(frames: Sequence[Frame]) -> list[list[Cell]]:
    """The inputs of a run from the deal's opening state, under a header, as `run` reads them back."""
    program, spec = frames[0].program, frames[0].program.spec
    columns: dict[str, list[Cell]] = {}
    if not is_input(spec, "period"):
        columns["period"] = [frame.tick.period for frame in frames]
    if spec.calendar:
        columns[date_headings(spec)[0]] = [frame.tick.date for frame in frames]
    for name, terms in spec.inputs.items():
        columns[terms.column or name] = [_cell(frame.values[program.inputs[name].node], terms) for frame in frames]
    return [list(columns), *map(list, zip(*columns.values(), strict=True))]


def _cell(value: Value, terms: Input) -> Cell:
    if isinstance(value, bool):
        return value
    if terms.unit is None and "%" in (terms.column or ""):
        return exact_text(value * 100) + "%"
    return Fraction(value * PER_UNIT[terms.unit])
