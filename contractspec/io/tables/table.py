"""A table of cells, and its columns read as numbers, dates, flags or text."""

from __future__ import annotations

import copy
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import date
from fractions import Fraction
from functools import cache, cached_property
from typing import TypeVar

from contractspec.errors import InputError, Problem, shorten, suggest
from contractspec.io.tables.cells import BadCell, Raw, Row, Unreadable, YearMonth, fold, is_blank, text_of
from contractspec.io.tables.columns import Columns
from contractspec.io.tables.conventions import DATES, DECIMAL, TableOptions
from contractspec.io.tables.dates import date_readings, half_converted, month_reading
from contractspec.io.tables.figures import NumberColumn
from contractspec.io.tables.headings import Unit
from contractspec.io.tables.origin import Origin

T = TypeVar("T")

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
        origin: Origin | None = None,
        options: TableOptions | None = None,
        commas_separate: bool = False,
    ) -> None:
        self.origin = origin or Origin()
        self.file = self.origin.file
        self.options = options or TableOptions()
        self.rows = rows
        self.notes: tuple[str, ...] = ()
        """What the user should know about how the table was read, such as the rows that were left out."""
        self._header_line = header.line
        self._commas_separate = commas_separate
        self._columns = Columns(header.cells)
        self.headings = self._columns.headings
        """The headings, by the index of their column in a row's cells."""
        self.columns: tuple[str, ...] = tuple(heading.text for heading in self.headings.values())

    def __len__(self) -> int:
        return len(self.rows)

    def find(self, name: str) -> str | None:
        """The heading that matches a name. Two that match are an error.

        Case, spacing and punctuation are ignored. So is a currency, a unit or a footnote mark after the name.
        """
        index = self._find(name)
        return None if index is None else self.headings[index].text

    def tell_apart(self, names: Sequence[str]) -> None:
        """From now on, none of the names matches another's column.

        Those that differ only in case or punctuation match only their exact headings.
        """
        self._columns.tell_apart(names)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes += (text,)

    def with_rows(self, rows: Sequence[Row]) -> Table:
        """A copy that holds these rows, in this order."""
        table = copy.copy(self)
        table.rows, table._columns = rows, copy.copy(self._columns)
        return table

    def index(self, column: str) -> int:
        """Where the column stands in a row's cells."""
        index = self._find(column)
        if index is None:
            raise InputError(self.fault(f"there is no column '{shorten(column)}'", suggest(column, self.columns)))
        return index

    def cells(self, column: str) -> list[Raw]:
        index = self.index(column)
        return [row.at(index) for row in self.rows]

    def line(self, row: int) -> int:
        """The row's line in a text file, its number in a sheet, or its position from one in rows given from Python."""
        return self.origin.line_of(self.rows[row])

    def problem(self, row: int, column: str | None, cause: str, hint: str | None = None) -> Problem:
        """A fault in one cell, or with no column in one row, placed for the user."""
        index = next(iter(self._columns.matching(column)), None) if column else None
        return self.origin.problem(self.rows[row], cause, hint, column=index, heading=column)

    def fault(self, cause: str, hint: str | None = None) -> Problem:
        """A fault in the table as a whole, placed at its header."""
        return Problem(cause, self.file, self._header_line or None, self.origin.place(), hint)

    def texts(self, column: str) -> list[str]:
        """Each cell as text, without padding. An empty cell is ''."""
        return self._read(column, text_of)

    def numbers(self, column: str, *, unit: Unit | None = None) -> list[Fraction]:
        """Exact numbers. `unit` applies to cells that have none of their own. An empty cell is an error."""
        figures = self._number_column(column, unit)
        values = self._read(column, _required(figures.number, "Write 0 if the amount is nil."))
        self._note_readings(column, figures)
        return values

    def optional_numbers(self, column: str, *, unit: Unit | None = None) -> list[Fraction | None]:
        """As `numbers`, with None for an empty cell."""
        figures = self._number_column(column, unit)
        values = self._read(column, lambda cell: None if is_blank(cell) else figures.number(cell))
        self._note_readings(column, figures)
        return values

    def unit_from_heading(self, column: str) -> Unit | None:
        """The unit that the column's bare numbers take from its heading, where none is declared."""
        return self._number_column(column, None).unit_from_heading

    def optional_periods(self, column: str, periods_per_year: int) -> list[Fraction | None]:
        """Lengths of time, such as `39 months`, as numbers of periods. An empty cell is None."""
        figures = self._number_column(column, None)
        return self._read(column, lambda cell: None if is_blank(cell) else figures.periods(cell, periods_per_year))

    def flags(self, column: str) -> list[bool]:
        """True or false, yes or no, 1 or 0. An empty cell is an error."""
        return self._read(column, _required(_flag, "Write true or false."))

    def optional_flags(self, column: str) -> list[bool | None]:
        """As `flags`, with None for an empty cell."""
        return self._read(column, lambda cell: None if is_blank(cell) else _flag(cell))

    def dates(self, column: str, *, day_in: Callable[[YearMonth], date] | None = None) -> list[date]:
        """Dates in any order. An empty cell is an error.

        `day_in` gives the date that a month such as `Feb-26` stands for, or raises BadCell.
        """
        cells = self.cells(column)
        if self.origin.sheet and half_converted(cells):
            row = next(row for row, cell in enumerate(cells) if isinstance(cell, date))
            cause = f"{cells[row]} may have its day and month exchanged, for dates past the 12th were left as text"
            self._refuse(column, [(row, cause, "Enter the column's dates again, in the form 2026-01-15.")])
        read = DATES.reader(self.options.dates, cells, cache(lambda: self._date_orders_for(cells)))

        def day(cell: Raw) -> date:
            if day_in and (month := month_reading(cell)):
                return day_in(month)
            return date(cell.year, cell.month, cell.day) if isinstance(cell, date) else read(text_of(cell))

        return self._read(column, _required(day, "The date is missing."))

    def holds_months(self, column: str) -> bool:
        """Whether any cell names a month and its year, with no day."""
        return any(map(month_reading, self.cells(column)))

    def holds_dates(self, column: str) -> bool:
        """Whether any cell is a date. Digits alone, as in 20260115, count only under a heading with 'date' in it."""
        return self._holds_dates(self.index(column))

    def dated_columns(self) -> list[str]:
        """The headings of all the columns that hold dates."""
        return [heading.text for index, heading in self.headings.items() if self._holds_dates(index)]

    def _holds_dates(self, index: int) -> bool:
        for text in (text_of(row.at(index)) for row in self.rows if not isinstance(row.at(index), YearMonth)):
            with suppress(BadCell):
                if (not text.isdecimal() or "date" in fold(self.headings[index].text)) and date_readings(text):
                    return True
        return False

    def ordered_dates(self, column: str, *, day_in: Callable[[YearMonth], date] | None = None) -> list[date]:
        """Dates that rise from row to row. Missing, repeated and unordered ones are named."""
        dates, name = self.dates(column, day_in=day_in), self.headings[self.index(column)].text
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
        return self.origin.name_of(self.rows[row])

    def _find(self, name: str) -> int | None:
        found = self._columns.matching(name)
        if len(found) > 1:
            both = " and ".join(f"'{shorten(self.headings[index].text)}' (column {index + 1})" for index in found[:2])
            raise InputError(self.fault(f"{both} could both be '{shorten(name)}'", "Rename or remove one of them."))
        return found[0] if found else None

    def _every_cell(self) -> Iterator[Raw]:
        return (cell for row in self.rows for cell in row.cells)

    def _date_orders_for(self, cells: Sequence[Raw]) -> set[str]:
        """Failing other evidence: nobody who writes a decimal comma writes 01.02.2026 for January."""
        if orders := DATES.evidence(self._every_cell()):
            return orders
        dotted = not any(re.search("[/-]", cell) for cell in cells if isinstance(cell, str))
        marks = {self.options.decimal} if self.options.decimal else self._decimal_marks
        return {"day-first"} if dotted and marks == {"comma"} else set()

    @cached_property
    def _decimal_marks(self) -> set[str]:
        return DECIMAL.evidence(self._every_cell())

    def _decimal_marks_for(self, column: str) -> set[str]:
        """Commas between cells speak for a decimal point, but cannot alone say that "1,234" is over a thousand."""
        speaks = self._commas_separate and not any("," in text_of(cell) for cell in self.cells(column))
        return self._decimal_marks | ({"point"} if speaks else set())

    def _number_column(self, column: str, unit: Unit | None) -> NumberColumn:
        marks = cache(lambda: self._decimal_marks_for(column))
        heading, cells = self.headings[self.index(column)], self.cells(column)
        return NumberColumn(heading, cells, unit, self.options.decimal, marks, from_file=self.file is not None)

    def _note_readings(self, column: str, figures: NumberColumn) -> None:
        heading = shorten(self.headings[self.index(column)].text)
        if figures.unit_from_heading:
            self.note(f"The numbers under '{heading}' were read in {figures.unit_from_heading}, as the heading says.")
        if figures.had_float_noise:
            self.note(f"Digits that binary arithmetic leaves, as in 0.30000000000000004, were dropped in '{heading}'.")

    def _read(self, column: str, read: Callable[[Raw], T]) -> list[T]:
        values, faults = [], []
        for row, cell in enumerate(self.cells(column)):
            if isinstance(cell, Unreadable):
                faults.append((row, cell.cause, cell.hint))
                continue
            try:
                values.append(read(cell))
            except BadCell as fault:
                faults.append((row, fault.cause, fault.hint))
        self._refuse(self.headings[self.index(column)].text, faults)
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
