"""One column's cells as numbers, in the light of its heading and of each other."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import date
from fractions import Fraction
from functools import cached_property

from contractspec.errors import shorten
from contractspec.io.numbers import PER_UNIT, has_unit
from contractspec.io.tables.cells import BadCell, Rate, Raw, text_of
from contractspec.io.tables.conventions import DECIMAL
from contractspec.io.tables.headings import Heading, TimeUnit, Unit, time_unit_named
from contractspec.io.tables.numbers import without_float_noise

_DURATION = re.compile(r"(?P<number>[0-9][0-9.,]*)[ -]?(?P<word>[A-Za-z]{2,6})\.?")
_MONTHS_IN: dict[TimeUnit, int] = {"months": 1, "years": 12}


def _split_duration(cell: Raw) -> tuple[Raw, TimeUnit | None]:
    """`39 months` as its number and its unit. Any other cell is returned as it is."""
    is_worded = isinstance(cell, str) and cell.rstrip(". ")[-1:].isalpha()
    if is_worded and (match := _DURATION.fullmatch(text_of(cell))) and (unit := time_unit_named(match["word"])):
        return match["number"], unit
    return cell, None


class NumberColumn:
    """Reads the cells of one column. `unit` is the unit that the spec or the study declares for bare numbers."""

    def __init__(
        self,
        heading: Heading,
        cells: Sequence[Raw],
        unit: Unit | None,
        decimal: str | None,
        marks_in_table: Callable[[], set[str]],
        *,
        from_file: bool,
    ) -> None:
        self._heading, self._declared, self._from_file = heading, unit, from_file
        self.had_float_noise = False
        split = [_split_duration(cell) for cell in cells]
        self._cells = [number for number, _ in split]
        self._time_units = {unit for _, unit in split if unit}
        self._read_text = DECIMAL.reader(decimal, self._cells, marks_in_table)
        self._among_rates = any(isinstance(cell, Rate) or (isinstance(cell, str) and has_unit(cell)) for cell in cells)

    @cached_property
    def unit_from_heading(self) -> Unit | None:
        """The heading's unit, if bare numbers are to be read in it.

        Under `Rate (%)`, 6.5 is 6.5%. But 0.065 may be 6.5% too, saved from a spreadsheet without its format.
        """
        if self._declared or not self._heading.unit:
            return None
        for cell in self._cells:
            with suppress(BadCell):
                if isinstance(value := self._value(cell), Fraction) and abs(value) > 1:
                    return self._heading.unit
        return None

    def number(self, cell: Raw) -> Fraction:
        bare, time_unit = _split_duration(cell)
        if time_unit:
            self._check_time_unit(cell, time_unit)
        value = self._value(bare)
        if isinstance(value, Rate):
            return value.value
        if value and self._declared and self._heading.unit not in (None, self._declared):
            cause = f"the heading gives the unit as {self._heading.unit}, and it is declared as {self._declared}"
            raise BadCell(cause, "Correct the heading, or the declared unit.")
        if unit := self._declared or self.unit_from_heading:
            return value / PER_UNIT[unit]
        if value and (self._heading.unit or (self._among_rates and abs(value) > 1)):
            hint = "Put % or bp after each number, or declare the column's unit."
            raise BadCell(f"'{shorten(text_of(cell))}' may or may not be a percentage", hint)
        return value

    def periods(self, cell: Raw, periods_per_year: int) -> Fraction:
        """A length of time as a number of periods. A number with no unit, in its cell or its heading, is periods."""
        bare, own_unit = _split_duration(cell)
        value, unit = self.number(bare), own_unit or self._heading.time_unit
        if unit is None and self._time_units:
            if self._time_units != {"months"} or periods_per_year != 12:
                raise BadCell(f"'{shorten(text_of(cell))}' has no unit, and other cells of this column have one")
            return value
        if unit is None:
            return value
        if unit not in _MONTHS_IN:
            raise BadCell(f"'{shorten(text_of(cell))}' is in {unit}", "Give the length in months or in years.")
        return value * _MONTHS_IN[unit] * periods_per_year / 12

    def _check_time_unit(self, cell: Raw, unit: TimeUnit) -> None:
        """Nothing here knows which unit the spec expects, so a column must agree with itself and with its heading."""
        expected = self._heading.time_unit or ("months" if unit == "years" else unit)
        if self._time_units != {expected} or self._declared:
            hint = "Write the whole column as plain numbers, in the unit that the spec expects."
            raise BadCell(f"'{shorten(text_of(cell))}' is in {unit}, which may not be this column's unit", hint)

    def _value(self, cell: Raw) -> Fraction | Rate:
        value = self._read_text(cell) if isinstance(cell, str) else cell
        may_be_noisy = self._from_file and isinstance(cell, str) and len(cell) > 15 and "/" not in cell
        if may_be_noisy and isinstance(value, Fraction) and (meant := without_float_noise(value)) != value:
            self.had_float_noise = True
            return meant
        if isinstance(value, Fraction | Rate):
            return value
        raise BadCell(f"'{text_of(cell)}' is {'a date, ' if isinstance(cell, date) else ''}not a number")
