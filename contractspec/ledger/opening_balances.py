"""The balances that a run starts from mid-life: the spec's `reported.opening`, worked out on a table of inputs."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise

from contractspec.errors import InputError, Problem, shorten
from contractspec.formula.references import parse_reference
from contractspec.io.numbers import parse_number, readable_text
from contractspec.io.tables import Table
from contractspec.ledger.constant_evaluation import (
    Formulas,
    kind_of,
    names_in,
    placed,
    unknown_balances,
    with_defaults,
    work_out,
)
from contractspec.ledger.exact import Frame, Row, admitted_state, initial_state
from contractspec.ledger.notation import as_date
from contractspec.program.clock import Tick
from contractspec.program.model import LoweredProperty, Program
from contractspec.program.primitives import Value

_Cells = Sequence[Value | datetime.date | None]


@dataclass(frozen=True)
class OpeningBalances:
    resets: tuple[Row, ...] = ()
    """The balances that replace the engine's own as each row opens."""
    reported: tuple[Row, ...] = ()
    """The balances that each row reports, used or not."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """For each balance, the heading that an error about it points to."""
    read: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()

    def drift(self, frames: Sequence[Frame]) -> Iterator[str]:
        """Where a row's reported opening balance is not what the period before closed with. Each is named once."""
        named: set[str] = set()
        for (before, after), reported in zip(pairwise(frames), self.reported[1:], strict=False):
            for name, value in reported.items() if after.tick.period == before.tick.period + 1 else ():
                if name in self.columns and name not in named and value != (closing := before.closing[name]):
                    named.add(name)
                    ours, theirs = (_shown(before.program, name, each) for each in (closing, value))
                    when = before.tick.date or f"period {before.tick.period}"
                    yield f"'{name}' closes {when} at {ours}, but the next row of the inputs opens it at {theirs}."

    def beyond_proofs(self, frames: Sequence[Frame]) -> Iterator[str]:
        """Proofs follow the deal from its closing. A run that starts later, or is given other balances, leaves them."""
        program = frames[0].program
        carried = [initial_state(program), *(frame.closing for frame in frames[:-1])]
        is_given = any(
            state[name] != reset[name] for state, reset in zip(carried, self.resets, strict=False) for name in reset
        )
        periods = [frame.tick.period for frame in frames]
        if not is_given and periods[0] <= 1 and periods[-1] - periods[0] < len(periods):
            return
        yield (
            "This start is outside what the proofs cover. They are about runs that begin at closing "
            "and carry the spec's own balances through every period, so a proved property need not hold here."
        )
        for name, statement in program.statements.items():
            if broken := _first_breach(statement, frames):
                yield f"In this run the property '{name}' does not hold in period {broken.tick.period}."


def _first_breach(statement: LoweredProperty, frames: Sequence[Frame]) -> Frame | None:
    for frame in frames if statement.kind == "always" else ():
        if frame.failed or not all(frame.values[node] for node in statement.assuming):
            return None
        if frame.values[statement.applies] and not frame.values[statement.holds]:
            return frame
    return None


def _shown(program: Program, name: str, value: Value) -> str:
    if kind_of(program, name) == "date":
        return str(as_date(value))
    return str(value).lower() if isinstance(value, bool) else readable_text(value, program.places)


def opening_formulas(program: Program) -> Formulas:
    reported = program.spec.reported
    return placed(reported.opening if reported else {}, ("reported", "opening"))


def opening_columns(program: Program) -> list[str]:
    """The columns, besides the inputs, that the opening balances are read from."""
    return list(dict.fromkeys(n for text, _ in opening_formulas(program).values() for n in _columns_in(program, text)))


def _columns_in(program: Program, text: str) -> list[str]:
    spec = program.spec
    known = {"date", "period", *spec.parameters, *spec.inputs, *spec.define}
    return [name for name in names_in(text) if parse_reference(name).is_plain and name not in known]


def read_opening_balances(
    program: Program,
    table: Table,
    rows: Sequence[Row],
    ticks: Sequence[Tick],
    *,
    given: Mapping[str, object],
    reset: bool,
    from_start: bool,
) -> OpeningBalances:
    """`from_start` says that the table numbers its first row as period 1, as a saved counterexample does."""
    own, formulas = _given(program, given), opening_formulas(program)
    if problems := unknown_balances(program, formulas):
        raise InputError(*problems)
    if not reset:
        formulas = {name: each for name, each in formulas.items() if name not in own}
    wanted = list(dict.fromkeys(name for text, _ in formulas.values() for name in _columns_in(program, text)))
    found = {name: column for name in wanted if (column := table.find(name))}
    first = ticks[0].period
    can_start_without = (first <= 1 or bool(own)) if wanted else from_start
    if not found and can_start_without:
        formulas = {}
    elif missing := [name for name in wanted if name not in found]:
        hint = f"The spec's 'reported.opening' reads it, to start at period {first}. Or use --opening NAME=VALUE."
        raise InputError(*(table.fault(f"there is no column '{name}'", hint) for name in missing))
    if reset and wanted and not formulas:
        hint = f"Give the columns {', '.join(wanted)}, or use --state roll."
        raise InputError(table.fault("there are no reported balances to reset the state to", hint))
    cells = {name: _column(program, table, column, name, every_row=reset) for name, column in found.items()}
    reported = tuple(_reported(program, formulas, cells, row, rows[row], tick) for row, tick in enumerate(ticks))
    resets = ({**reported[0], **own}, *(reported[1:] if reset else ()))
    blamed = {name: found[c] for name, (text, _) in formulas.items() for c in _columns_in(program, text)}
    idle = ["No balances were reset, since 'reported.opening' gave none."] if reset and not formulas else []
    return OpeningBalances(resets, reported, blamed, tuple(found.values()), (*_notes(first, resets[0]), *idle))


def _given(program: Program, given: Mapping[str, object]) -> dict[str, Value]:
    values: dict[str, Value] = {}
    for name, value in given.items():
        try:
            values[name] = admitted_state(program, name, _parsed(program, name, value), 0)
        except ValueError as error:
            raise InputError(Problem(str(error), place=f"the opening balance of '{name}'")) from None
        except InputError as error:
            fault = error.problems[0]
            raise InputError(Problem(fault.cause, place="the opening balances", hint=fault.hint)) from None
    return values


def _parsed(program: Program, name: str, value: object) -> Value:
    kind, word = kind_of(program, name), str(value).strip().lower()
    if kind == "date":
        try:
            return Fraction(datetime.date.fromisoformat(word).toordinal())
        except ValueError:
            raise ValueError(f"expected a date such as 2026-01-15, found '{shorten(word)}'") from None
    return word == "true" if kind == "condition" and word in ("true", "false") else parse_number(value)


def _column(program: Program, table: Table, column: str, name: str, *, every_row: bool) -> _Cells:
    """Rolling forward needs only the first row's balances, so later cells may be empty."""
    bare = [state for state, (text, _) in opening_formulas(program).items() if text.strip() == name]
    kinds = {kind_of(program, state) for state in bare}
    if "date" in kinds:
        return table.dates(column)
    worded = not bare and table.texts(column)[0].isalpha()
    cells: Sequence[Value | None] = (
        table.optional_flags(column) if "condition" in kinds or worded else table.optional_numbers(column)
    )
    empty = [row for row, cell in enumerate(cells if every_row else cells[:1]) if cell is None]
    if empty:
        raise InputError(
            *(table.problem(row, column, "the cell is empty", "Write 0 if it is nil.") for row in empty[:10])
        )
    return cells


def _reported(
    program: Program, formulas: Formulas, cells: Mapping[str, _Cells], row: int, inputs: Row, tick: Tick
) -> Row:
    if not formulas:
        return {}
    stated = {name: value for name, column in cells.items() if (value := column[row]) is not None}
    known = {**with_defaults(program, inputs, tick), **stated}
    filled = {name: each for name, each in formulas.items() if known.keys() >= set(_columns_in(program, each[0]))}
    return work_out(program, filled, tick, known)


def _notes(first: int, opening: Row) -> tuple[str, ...]:
    if opening:
        return (f"Opening balances were given for {', '.join(opening)}. All else starts as it did at closing.",)
    if first > 1:
        return (f"The inputs begin at period {first}, but every balance starts as it did at closing.",)
    return ()
