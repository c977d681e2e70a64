"""A table of cells, and its columns read as numbers, dates, flags or text."""

from __future__ import annotations

import copy
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import date
from fractions import Fraction
from functools import cache, cached_property
from typing import Literal, TypeVar

from contractspec.errors import InputError, Problem, shorten, suggest
from contractspec.io.numbers import PER_UNIT, has_unit
from contractspec.io.tables.cells import (
    BadCell,
    Rate,
    Raw,
    Row,
    Unreadable,
    fold,
    fold_strictly,
    is_blank,
    spellings,
    text_of,
)
from contractspec.io.tables.conventions import DATES, DECIMAL
from contractspec.io.tables.dates import date_readings, half_converted
from contractspec.io.tables.layout import is_total, summary_label
from contractspec.io.tables.options import TableOptions

T = TypeVar("T")
Unit = Literal["percent", "bp"]

_TRUE = ("true", "yes", "y", "t", "1", "wahr", "vrai", "verdadero", "vero", "waar", "ja", "oui")
_FALSE = ("false", "no", "n", "f", "0", "falsch", "faux", "falso", "onwaar", "nein", "nee", "non")
_FLAGS = dict.fromkeys((*_TRUE, "1.0", "1.00"), True) | dict.fromkeys((*_FALSE, "0.0", "0.00"), False)
_PROBLEMS_SHOWN = 10


class Table:
    """Named columns of cells, made by `read_table` or `table_from_rows`. Rows count from zero, below the header.

    A method that reads a column takes any spelling that `find` does, and raises one InputError for all its bad cells.
    """

    def __init__(
        self,
        header: Row,
        rows: Sequence[Row],
        *,
        file: str | None = None,
        sheet: str | None = None,
        options: TableOptions | None = None,
        commas_separate: bool = False,
    ) -> None:
        self.file = file
        self._header, self._rows, self._sheet = header, rows, sheet
        self._options = options or TableOptions()
        self._commas_separate = commas_separate
        self._names = {index: text_of(cell) for index, cell in enumerate(header.cells) if text_of(cell)}
        self.columns: tuple[str, ...] = tuple(self._names.values())
        self._exact: set[str] = set()
        self._claimed: set[str] = set()
        self._indices: dict[str, list[int]] = {}
        for index, name in self._names.items():
            for spelling in spellings(name):
                self._indices.setdefault(spelling, []).append(index)

    def __len__(self) -> int:
        return len(self._rows)

    def find(self, name: str) -> str | None:
        """The heading that matches a name, ignoring case, spacing and punctuation. Two that match are an error."""
        index = self._find(name)
        return None if index is None else self._names[index]

    def tell_apart(self, names: Sequence[str]) -> None:
        """From now on, none of the names matches another's column.

        Those that differ only in case or punctuation match only their exact headings.
        """
        folded = Counter(map(fold_strictly, set(names)))
        self._exact |= {name for name in names if folded[fold_strictly(name)] > 1}
        self._claimed |= set(folded)

    def without_totals(self) -> Table:
        """The table less the totals at its foot, where rows are periods. Any other such row is an error."""
        table, rows = copy.copy(self), list(self._rows)
        while len(rows) > 1 and is_total(rows[-1]):
            rows.pop()
        table._rows, table._exact, table._claimed = rows, set(self._exact), set(self._claimed)
        for row, label in enumerate(map(summary_label, rows)):
            if label:
                cause = f"the row '{label}' seems to sum up others, and would be taken for a period"
                raise InputError(self.problem(row, None, cause, "Remove the row, or if it is a period, relabel it."))
        return table

    def line(self, row: int) -> int:
        """The row's line in a text file, its number in a sheet, or its position from one in rows given from Python."""
        return self._rows[row].line

    def problem(self, row: int, column: str | None, cause: str, hint: str | None = None) -> Problem:
        """A fault in one cell, or with no column in one row, placed for the user."""
        parts = (None if self.file else f"row {self.line(row)}", column and f"column '{shorten(column)}'")
        return Problem(cause, self.file, self.line(row), self._in_sheet(", ".join(filter(None, parts))), hint)

    def fault(self, cause: str, hint: str | None = None) -> Problem:
        """A fault in the table as a whole, placed at its header."""
        return Problem(cause, self.file, self._header.line or None, self._in_sheet(None), hint)

    def texts(self, column: str) -> list[str]:
        """Each cell as text, without padding. An empty cell is ''."""
        return self._read(column, text_of)

    def numbers(self, column: str, *, unit: Unit | None = None) -> list[Fraction]:
        """Exact numbers. `unit` applies to cells that have none of their own. An empty cell is an error."""
        return self._read(column, _required(self._number_reader(column, unit), "Write 0 if the amount is nil."))

    def optional_numbers(self, column: str, *, unit: Unit | None = None) -> list[Fraction | None]:
        """As `numbers`, with None for an empty cell."""
        read = self._number_reader(column, unit)
        return self._read(column, lambda cell: None if is_blank(cell) else read(cell))

    def flags(self, column: str) -> list[bool]:
        """True or false, yes or no, 1 or 0. An empty cell is an error."""
        return self._read(column, _required(_flag, "Write true or false."))

    def optional_flags(self, column: str) -> list[bool | None]:
        """As `flags`, with None for an empty cell."""
        return self._read(column, lambda cell: None if is_blank(cell) else _flag(cell))

    def dates(self, column: str) -> list[date]:
        """Dates in any order. An empty cell is an error."""
        cells = self._cells(column)
        if self._sheet and half_converted(cells):
            row = next(row for row, cell in enumerate(cells) if isinstance(cell, date))
            cause = f"{cells[row]} may have its day and month exchanged, for dates past the 12th were left as text"
            self._refuse(column, [(row, cause, "Enter the column's dates again, in the form 2026-01-15.")])
        read = DATES.reader(self._options.dates, cells, cache(lambda: self._date_orders_for(cells)))
        dated = _required(lambda cell: cell if isinstance(cell, date) else read(text_of(cell)), "The date is missing.")
        return self._read(column, dated)

    def holds_dates(self, column: str) -> bool:
        """Whether any cell is a date. Digits alone, as in 20260115, count only under a heading with 'date' in it."""
        return self._holds_dates(self._index(column))

    def dated_columns(self) -> list[str]:
        """The headings of all the columns that hold dates."""
        return [name for index, name in self._names.items() if self._holds_dates(index)]

    def _holds_dates(self, index: int) -> bool:
        for text in (text_of(row.at(index)) for row in self._rows):
            with suppress(BadCell):
                if (not text.isdecimal() or "date" in fold(self._names[index])) and date_readings(text):
                    return True
        return False

    def ordered_dates(self, column: str) -> list[date]:
        """Dates that rise from row to row. Missing, repeated and unordered ones are named."""
        dates, name = self.dates(column), self._names[self._index(column)]
        first: dict[date, int] = {}
        faults = []
        for row, day in enumerate(dates):
            if first.setdefault(day, row) != row:
                faults.append((row, f"{day} is repeated (first on {self._where(first[day])})", "Keep one row a date."))
            elif row and day < dates[row - 1]:
                cause = f"{day} is out of order: it follows {dates[row - 1]} on {self._where(row - 1)}"
                faults.append((row, cause, "Sort the rows by date, earliest first."))
        self._refuse(name, faults)
        return dates

    def _where(self, row: int) -> str:
        return f"{'line' if self.file and not self._sheet else 'row'} {self.line(row)}"

    def _in_sheet(self, place: str | None) -> str | None:
        return ", ".join(filter(None, (self._sheet and f"sheet '{self._sheet}'", place))) or None

    def _find(self, name: str) -> int | None:
        found = self._indices.get(fold_strictly(name)) or self._indices.get(fold(name), [])
        headings = {index: fold_strictly(self._names[index]) for index in found}
        found = [i for i, heading in headings.items() if heading == fold_strictly(name) or heading not in self._claimed]
        found = [index for index in found if name not in self._exact or self._names[index] == name]
        # Beside a column 'Interest', 'Interest %' is another quantity and not a second spelling.
        found = [index for index in found if "%" not in self._names[index] or "%" in name] or found
        if len(found) > 1:
            both = " and ".join(f"'{shorten(self._names[index])}' (column {index + 1})" for index in found[:2])
            raise InputError(self.fault(f"{both} could both be '{shorten(name)}'", "Rename or remove one of them."))
        return found[0] if found else None

    def _index(self, column: str) -> int:
        index = self._find(column)
        if index is None:
            raise InputError(self.fault(f"there is no column '{shorten(column)}'", suggest(column, self.columns)))
        return index

    def _cells(self, column: str) -> list[Raw]:
        index = self._index(column)
        return [row.at(index) for row in self._rows]

    def _every_cell(self) -> Iterator[Raw]:
        return (cell for row in self._rows for cell in row.cells)

    def _date_orders_for(self, cells: Sequence[Raw]) -> set[str]:
        """Failing other evidence: nobody who writes a decimal comma writes 01.02.2026 for January."""
        if orders := DATES.evidence(self._every_cell()):
            return orders
        dotted = not any(re.search("[/-]", cell) for cell in cells if isinstance(cell, str))
        marks = {self._options.decimal} if self._options.decimal else self._decimal_marks
        return {"day-first"} if dotted and marks == {"comma"} else set()

    @cached_property
    def _decimal_marks(self) -> set[str]:
        return DECIMAL.evidence(self._every_cell())

    def _decimal_marks_for(self, column: str) -> set[str]:
        """Commas between cells speak for a decimal point, but cannot alone say that "1,234" is over a thousand."""
        speaks = self._commas_separate and not any("," in text_of(cell) for cell in self._cells(column))
        return self._decimal_marks | ({"point"} if speaks else set())

    def _number_reader(self, column: str, unit: Unit | None) -> Callable[[Raw], Fraction]:
        marks = cache(lambda: self._decimal_marks_for(column))
        cells = self._cells(column)
        read = DECIMAL.reader(self._options.decimal, cells, marks)
        headed_percent = "%" in self._names[self._index(column)]
        among_rates = any(isinstance(cell, Rate) or (isinstance(cell, str) and has_unit(cell)) for cell in cells)

        def number(cell: Raw) -> Fraction:
            value = read(cell) if isinstance(cell, str) else cell
            if isinstance(value, Rate):
                return value.value
            if not isinstance(value, Fraction):
                raise BadCell(f"'{text_of(cell)}' is {'a date, ' if isinstance(cell, date) else ''}not a number")
            if unit is None and value and (headed_percent or (among_rates and abs(value) > 1)):
                hint = "Put % or bp after each number, or declare the column's unit."
                raise BadCell(f"'{shorten(text_of(cell))}' may or may not be a percentage", hint)
            return value / PER_UNIT[unit] if unit else value

        return number

    def _read(self, column: str, read: Callable[[Raw], T]) -> list[T]:
        values, faults = [], []
        for row, cell in enumerate(self._cells(column)):
            if isinstance(cell, Unreadable):
                faults.append((row, cell.cause, cell.hint))
                continue
            try:
                values.append(read(cell))
            except BadCell as fault:
                faults.append((row, fault.cause, fault.hint))
        self._refuse(self._names[self._index(column)], faults)
        return values

    def _refuse(self, column: str, faults: Sequence[tuple[int, str, str | None]]) -> None:
        problems = [self.problem(row, column, cause, hint) for row, cause, hint in faults[:_PROBLEMS_SHOWN]]
        if rest := faults[_PROBLEMS_SHOWN:]:
            problems.append(self.problem(rest[0][0], column, f"and {len(rest):,} more from here on"))
        if problems:
            raise InputError(*problems)


def _required(read: Callable[[Raw], T], hint: str) -> Callable[[Raw], T]:
    def required(cell: Raw) -> T:
        if is_blank(cell):
            raise BadCell("the cell is empty", hint)
        return read(cell)

    return required


def _flag(cell: Raw) -> bool:
    text = text_of(cell)
    if text.casefold() not in _FLAGS:
        raise BadCell(f"'{shorten(text)}' is neither true nor false", "Write true or false, yes or no, or 1 or 0.")
    return _FLAGS[text.casefold()]
