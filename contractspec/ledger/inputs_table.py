"""A user's table as the rows, periods and opening balances of a run, and a run's inputs as a table again."""

from __future__ import annotations

import datetime
import difflib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise
from os import PathLike

from contractspec import limits
from contractspec.errors import InputError, Problem, suggest
from contractspec.io.numbers import PER_UNIT, exact_text
from contractspec.io.tables import Cell, Table, TableOptions, read_table, table_from_rows
from contractspec.io.tables.cells import fold
from contractspec.ledger.exact import Frame, Row, RowError, execute
from contractspec.ledger.opening_balances import Openings, opening_columns, read_openings
from contractspec.program.clock import DateError, Tick, dated_ticks, first_ticks
from contractspec.program.model import Program
from contractspec.program.primitives import Value
from contractspec.spec.model import Spec
from contractspec.spec.terms import Input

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
    openings: Openings
    notes: tuple[str, ...]

    def notes_on(self, frames: Sequence[Frame]) -> tuple[str, ...]:
        return (*self.openings.drift(frames), *self.notes)

    def execute(self, program: Program) -> list[Frame]:
        """Run the rows. A value that the engine refuses is reported at its cell."""
        try:
            return execute(program, self.rows, ticks=self.ticks, resets=self.openings.resets)
        except RowError as error:
            fault = error.problems[0]
            column = self.columns.get(error.name or "") or self.openings.columns.get(error.name or "")
            raise InputError(self.table.problem(error.row, column, fault.cause, fault.hint)) from None


def open_table(source: TableLike, options: TableOptions | None, expect: Sequence[str]) -> Table:
    if isinstance(source, str | PathLike):
        return read_table(source, options=options, expect=expect).without_totals()
    table = source if isinstance(source, Table) else table_from_rows(list(source), options=options)
    if not len(table):
        raise InputError(Problem("there are no rows", hint="Give a row for each period."))
    return table.without_totals()


def read_inputs(
    program: Program,
    source: TableLike,
    *,
    options: TableOptions | None = None,
    opening: Mapping[str, object] | None = None,
    reset: bool = False,
) -> Inputs:
    """Read every input, and report all the faults found at once.

    `opening` replaces balances as the first row opens. With `reset`, every row opens from its own reported balances,
    and so dates may be skipped.
    """
    spec = program.spec
    wanted = {name: terms.column or name for name, terms in spec.inputs.items()}
    scaled: list[str] = []
    if not isinstance(source, str | PathLike | Table):
        source, scaled = _as_columns(spec, list(source))
    table = open_table(source, options, [*wanted.values(), *date_headings(spec), *opening_columns(program)])
    if len(table) > limits.PERIODS:
        raise InputError(table.fault(f"{len(table):,} periods are too many (the limit is {limits.PERIODS:,})"))
    columns = _input_columns(spec, table, wanted)
    problems: list[Problem] = []
    values: dict[str, Sequence[Value]] = {}
    try:
        ticks, timing = _ticks(program, table, gaps=reset)
    except InputError as error:
        problems += error.problems
    for name, column in columns.items():
        try:
            values[name] = _values(table, column, spec.inputs[name])
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*sorted(problems, key=lambda problem: problem.line or 0))
    rows = tuple({name: column[row] for name, column in values.items()} for row in range(len(table)))
    from_start = ticks[0].period == 1 and period_column(spec, table) is not None
    openings = read_openings(program, table, rows, ticks, given=opening or {}, reset=reset, from_start=from_start)
    unread = [each for each in table.columns if each not in {*columns.values(), *timing, *openings.read}]
    notes = (*openings.notes, *_numbering(spec, table, ticks[0], openings), *_notes(spec, columns, unread), *scaled)
    return Inputs(table, columns, rows, tuple(ticks), openings, notes)


def _as_columns(spec: Spec, rows: Sequence[Mapping[str, object]]) -> tuple[list[Mapping[str, object]], list[str]]:
    """A ledger's or a counterexample's inputs, which are Fractions under the inputs' own names, are rows too."""
    headings = {terms.column or name: terms for name, terms in spec.inputs.items()}
    found, notes = list[Mapping[str, object]](), dict[str, None]()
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


def _numbering(spec: Spec, table: Table, first: Tick, openings: Openings) -> Iterator[str]:
    """With no frequency and no numbers, rows that seem to start mid-life are still counted from the first period."""
    if spec.calendar and not spec.calendar.every and not period_column(spec, table):
        start = datetime.date.fromordinal(int(first.figures["start"]))
        if openings.resets[0] or start != spec.calendar.start:
            yield (
                f"The first row is taken as period 1, running from {start}. "
                "To start later, give a column 'period' and the calendar's 'start_column'."
            )


def _notes(spec: Spec, columns: Mapping[str, str], unread: Sequence[str]) -> Iterator[str]:
    absent = {name: terms for name, terms in spec.inputs.items() if name not in columns}
    if absent:
        defaults = ", ".join(f"{name} = {terms.default}" for name, terms in absent.items())
        yield f"Inputs with no column take their defaults: {defaults}."
    if unread:
        yield f"Columns of the inputs that were not read: {', '.join(unread)}."
    spellings = {fold(column)[:100]: column for column in unread}
    for name, terms in absent.items():
        for near in difflib.get_close_matches(fold(terms.column or name), spellings, n=1, cutoff=0.85):
            yield f"If the column '{spellings[near]}' is the input '{name}', head it '{terms.column or name}'."


def _input_columns(spec: Spec, table: Table, wanted: Mapping[str, str]) -> dict[str, str]:
    table.tell_apart(list(wanted.values()))
    found = {name: column for name, heading in wanted.items() if (column := table.find(heading))}
    spare = [column for column in table.columns if column not in found.values()]
    missing = [
        table.fault(f"there is no column '{heading}'" + f" for the input '{name}'" * (heading != name), hint)
        for name, heading in wanted.items()
        if name not in found and spec.inputs[name].default is None
        for hint in [suggest(heading, spare) or "Add the column, or give the input a 'default' in the spec."]
    ]
    if missing:
        raise InputError(*missing)
    return found


def _values(table: Table, column: str, terms: Input) -> Sequence[Value]:
    if terms.type == "flag":
        return table.flags(column)
    if terms.blank is None:
        return table.numbers(column, unit=terms.unit)
    return [terms.blank if value is None else value for value in table.optional_numbers(column, unit=terms.unit)]


def date_headings(spec: Spec) -> list[str]:
    """The names that the column of payment dates may have, the likeliest first."""
    own = [spec.calendar.column] if spec.calendar and spec.calendar.column else []
    return [*own, *(name for name in ("payment_date", "date") if not _is_input(spec, name))]


def _is_input(spec: Spec, heading: str) -> bool:
    return any(fold(terms.column or name) == fold(heading) for name, terms in spec.inputs.items())


def date_column(spec: Spec, table: Table) -> str | None:
    return next(filter(None, map(table.find, date_headings(spec))), None)


def period_column(spec: Spec, table: Table) -> str | None:
    """The column that numbers the periods. One of labels, such as 'Q1', does not."""
    column = None if _is_input(spec, "period") else table.find("period")
    numbered = column and any(text.isdecimal() or text.endswith(".0") for text in table.texts(column))
    return column if numbered else None


def period_numbers(table: Table, column: str) -> list[int]:
    numbers = table.numbers(column)
    for row, number in enumerate(numbers):
        if number.denominator != 1 or not 0 <= number <= limits.PERIODS:
            cause = f"{exact_text(number)} is not a period's number, which is whole and at most {limits.PERIODS:,}"
            raise InputError(table.problem(row, column, cause, "If the column holds labels, give it another name."))
    return [int(number) for number in numbers]


def _ticks(program: Program, table: Table, *, gaps: bool) -> tuple[list[Tick], list[str | None]]:
    """The periods, and the columns that say when they are."""
    spec = program.spec
    calendar, dated, numbered = spec.calendar, date_column(spec, table), period_column(spec, table)
    if calendar is None:
        ticks = _numbered_ticks(spec, table, numbered, gaps=gaps)
        if not (dated and table.holds_dates(dated)):  # labels such as 'Jan 2026' need not stop a run
            return ticks, [numbered]
        dates = table.ordered_dates(dated)
        return [replace(tick, date=date) for tick, date in zip(ticks, dates, strict=True)], [numbered, dated]
    if dated is None:
        _check_undated(spec, table)
        return _numbered_ticks(spec, table, numbered, gaps=gaps), [numbered]
    started = table.find(calendar.start_column) if calendar.start_column else None
    dates, starts = table.ordered_dates(dated), table.dates(started) if started else ()
    numbers = _row_numbers(spec, table, numbered, gaps=gaps) if numbered and not calendar.every else []
    if numbers and numbers[0] > 1 and "new_deal_year" in program.clock:
        cause = "the deal's year turns with the first payment, whose date is not known"
        raise InputError(table.problem(0, numbered, cause, "Begin at period 1, or give the calendar an 'every'."))
    try:
        ticks = dated_ticks(calendar, dates, starts, numbers=numbers, gaps=gaps)
    except DateError as error:
        raise InputError(table.problem(error.row, dated, error.problems[0].cause, error.problems[0].hint)) from None
    agrees = numbered and [text.removesuffix(".0").lstrip("0") for text in table.texts(numbered)] == [
        str(tick.period) for tick in ticks
    ]
    return ticks, [numbered if numbers or agrees else None, dated, started]


def _check_undated(spec: Spec, table: Table) -> None:
    """Dates under a heading that is not known would be passed over, and the rows taken for the deal's first."""
    assert spec.calendar is not None
    others = table.dated_columns()
    if others or not spec.calendar.every:
        hint = (
            f"If '{others[0]}' holds the payment dates, rename it or give it as the calendar's 'column'."
            if others
            else None
        )
        raise InputError(table.fault(f"there is no column '{date_headings(spec)[0]}'", hint))


def _row_numbers(spec: Spec, table: Table, column: str | None, *, gaps: bool) -> list[int]:
    numbers = period_numbers(table, column) if column else list(range(1, len(table) + 1))
    for row, (before, number) in enumerate(pairwise(numbers), 1):
        if number <= before or (number > before + 1 and not gaps):
            fault = f"period {number} is {'repeated' if number == before else f'out of order: it follows {before}'}"
            cause = fault if number <= before else f"period {before + 1} is missing, between {before} and {number}"
            raise InputError(table.problem(row, column, cause, "Give one row a period, earliest first."))
    if spec.calendar and not numbers[0]:
        raise InputError(table.problem(0, column, "the calendar has no period 0", "Number the periods from 1."))
    return numbers


def _numbered_ticks(spec: Spec, table: Table, column: str | None, *, gaps: bool) -> list[Tick]:
    numbers = _row_numbers(spec, table, column, gaps=gaps)
    try:
        ticks = first_ticks(spec.calendar, numbers[-1] - numbers[0] + 1, numbers[0])
    except InputError as error:
        raise InputError(table.fault(error.problems[0].cause)) from None
    return [ticks[number - numbers[0]] for number in numbers]


def inputs_table(frames: Sequence[Frame]) -> list[list[Cell]]:
    """The inputs of a run from the deal's opening state, under a header, as `run` reads them back."""
    program, spec = frames[0].program, frames[0].program.spec
    columns: dict[str, list[Cell]] = {}
    if not _is_input(spec, "period"):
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
