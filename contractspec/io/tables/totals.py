"""Rows that sum up other rows. A row shows this by its label, by its arithmetic, or by both.

Either sign can mislead. A borrower may be called Total, and 1,000 and 2,000 may be followed by a loan of 3,000. So a
row is left out only when there is no doubt. A doubtful row is an error, and the user decides.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from fractions import Fraction
from itertools import pairwise

from contractspec.io.numbers import decimal_places
from contractspec.io.tables.cells import BadCell, Raw, Row, fold, is_blank, text_of
from contractspec.io.tables.dates import is_date, place_in_time
from contractspec.io.tables.numbers import number_readings

_TOTAL = r"(?:grand|sub|pool)?(?:totals?|totales?|totaal|totaux)|sum|somme|suma|gesamt|(?:gesamt|zwischen)?summe"
_AVERAGE = r"averages?|avg|mean|wa|wavg|ytd|cumulative|median|max(?:imum)?|min(?:imum)?"
_FILLER = (
    r"[a-z]{0,3}[0-9]+|grand|sub|pool|portfolio|weighted|wtd|w|a|all|of|for|the|to|and|date|general|overall|loans?|"
    r"(?:year|quarter|month|period)s?|annual|amounts?|balances?|paid"
)
_COLLECTIVE = r"all|overall|aggregate|combined|summary|pool|portfolio"
_ANY_WORD = re.compile(f"{_TOTAL}|{_AVERAGE}|{_COLLECTIVE}")
_DIGITS_AS_NINES = str.maketrans("012345678", "999999999")
_SAMPLED_KEYS = 200
_LONGEST_LABEL = 80


class Treatment(Enum):
    LEAVE_OUT = auto()
    REFUSE = auto()
    MENTION = auto()


@dataclass(frozen=True)
class SummaryRow:
    """A row that is, or may be, a total."""

    index: int
    treatment: Treatment
    label: str
    adds_up: bool


class Wording(Enum):
    """What a row's label says."""

    TOTAL = auto()
    """Only that it is a total: `Total`, `Q1 total`, `Total / WA`."""
    AVERAGE = auto()
    SUGGESTIVE = auto()
    """It may or may not be a total: `Total Energies`, `Portfolio`."""


def wording_of(label: str) -> Wording | None:
    words = [fold(word) for word in re.findall(r"[^\W_]+", label[:_LONGEST_LABEL])]
    telling = [word for word in words if not re.fullmatch(_FILLER, word)]
    is_total = any(re.fullmatch(_TOTAL, word) for word in telling)
    if telling and all(re.fullmatch(f"{_TOTAL}|{_AVERAGE}", word) for word in telling):
        return Wording.TOTAL if is_total else Wording.AVERAGE
    is_collective = any(re.fullmatch(_COLLECTIVE, word) for word in words)
    return Wording.SUGGESTIVE if is_total or is_collective else None


def summary_rows(
    rows: Sequence[Row], *, key: int | None, amounts: Sequence[int], by_arithmetic: bool, of_periods: bool
) -> Iterator[SummaryRow]:
    """The rows that sum up others.

    `key` is the column that names each row, if there is one, and `amounts` are the columns that a total would add.
    """
    wordings = [wording_of(_label(row, key)) if _may_be_labelled(row, key) else None for row in rows]
    plain = [index for index, wording in enumerate(wordings) if wording in (None, Wording.SUGGESTIVE)]
    if not plain:
        return
    sums = _Sums([rows[index] for index in plain], amounts)
    foot = range(plain[-1] + 1, len(rows))
    foot_has_total = any(wordings[index] is Wording.TOTAL for index in foot)
    for index, wording in enumerate(wordings):
        if wording is Wording.TOTAL or wording is Wording.AVERAGE:
            adds_up = sums.is_total(rows[index]) and not plain[0] < index < plain[-1]
            if index in foot:
                certain = foot_has_total and (of_periods or adds_up or wording is Wording.AVERAGE)
            else:
                certain = index < plain[0] and adds_up
            yield SummaryRow(
                index, Treatment.LEAVE_OUT if certain else Treatment.REFUSE, _label(rows[index], key), adds_up
            )
    if by_arithmetic:
        keys = _Keys([None if key is None else rows[index].at(key) for index in plain])
        strangers = keys.strangers()
        if of_periods and not strangers and keys.standing(len(plain) - 1) is not _Standing.UNKNOWN:
            return
        for position, evidence in sums.candidates(strangers):
            index = plain[position]
            at_end = position == len(plain) - 1
            treatment = _judge(evidence, keys.standing(position), wordings[index], at_end=at_end, of_periods=of_periods)
            if treatment:
                yield SummaryRow(index, treatment, _label(rows[index], key), evidence.addends > 1)


def _may_be_labelled(row: Row, key: int | None) -> bool:
    """A quick test that nearly every row of a long tape fails."""
    first = next((cell for cell in row.cells if not is_blank(cell)), None)
    cells = {first} if key is None else {first, row.at(key)}
    return any(isinstance(cell, str) and _ANY_WORD.search(cell[:_LONGEST_LABEL].lower()) for cell in cells)


def _label(row: Row, key: int | None) -> str:
    """The words that name the row: in its key, or else in the first cell that it fills."""
    first = next((cell for cell in row.cells if not is_blank(cell)), None)
    texts = [text_of(cell) for cell in (None if key is None else row.at(key), first) if isinstance(cell, str)]
    worded = [text for text in texts if any(map(str.isalpha, text))]
    return next((text for text in worded if wording_of(text)), worded[0] if worded else "")


class _Standing(Enum):
    """How a row's key compares with the keys of the other rows."""

    DATED = auto()
    """It is a date or a number, as the others are."""
    UNDATED = auto()
    """The others are dates or numbers, and it is not."""
    FITS = auto()
    """It has the pattern of the others, as `L4` has after `L3`."""
    STRANGER = auto()
    """The others have a pattern, and it does not."""
    UNKNOWN = auto()


class _Keys:
    """The cells that name the rows, and the pattern that most of them follow."""

    def __init__(self, cells: Sequence[Raw]) -> None:
        self._cells = cells
        inner = cells[1:-1] or cells[:1]
        sample = inner[:: len(inner) // _SAMPLED_KEYS + 1]
        shapes = [_shape(cell) for cell in sample]
        commonest, count = Counter(shapes).most_common(1)[0]
        is_pattern = commonest not in ("", "word") and 2 * count > len(sample)
        self._usual = commonest if is_pattern else None
        self._fitting = {_outline(cell) for cell, shape in zip(sample, shapes, strict=True) if shape == self._usual}
        numbers = [int(text) for text in map(text_of, cells[-4:]) if text.isdecimal() and len(text) < 20]
        steps = [later - earlier for earlier, later in pairwise(numbers)]
        self._last_breaks_the_count = len(steps) == 3 and steps[0] == steps[1] == 1 != steps[2]

    def standing(self, position: int) -> _Standing:
        if self._usual is None:
            return _Standing.UNKNOWN
        if self._last_breaks_the_count and position == len(self._cells) - 1:
            return _Standing.STRANGER
        cell = self._cells[position]
        fits = _outline(cell) in self._fitting or _shape(cell) == self._usual
        if fits:
            self._fitting.add(_outline(cell))
        if self._usual in ("date", "9"):
            return _Standing.DATED if fits else _Standing.UNDATED
        return _Standing.FITS if fits else _Standing.STRANGER

    def strangers(self) -> list[int]:
        odd = (_Standing.UNDATED, _Standing.STRANGER)
        return [position for position in range(len(self._cells)) if self.standing(position) in odd]


def _outline(cell: Raw) -> str:
    """Keys that differ only in their digits need not each be taken apart."""
    return (cell if isinstance(cell, str) else text_of(cell)).translate(_DIGITS_AS_NINES)


def _shape(cell: Raw) -> str:
    """`L17` and `L3` have one shape, as have `Jan` and `February 2026`."""
    text = text_of(cell)[:_LONGEST_LABEL]
    if text.isdecimal():
        return "9"
    if is_date(cell):
        return "date"
    if place_in_time(cell):
        return "quarter" if re.search("q[1-4]|[1-4]q", text.casefold()) else "month"
    if any(map(str.isdigit, text)):
        return re.sub(r"[0-9]+", "9", text.casefold())
    if len(text) == 1:
        return "letter"
    return "word" if text else ""


@dataclass(frozen=True)
class _Evidence:
    addends: int = 0
    """How many figures other than zero add up to the row's own, in the column that has most."""
    telling: bool = False
    """Whether chance is an unlikely cause: the sums, in one column or in several, have many digits."""
    throughout: bool = False
    """Whether at least half of the row's figures are sums."""


class _Sums:
    """Running totals of the columns of amounts, under each decimal mark."""

    def __init__(self, rows: Sequence[Row], columns: Sequence[int]) -> None:
        self._rows, self._columns = rows, columns
        self._running: dict[tuple[int, str], list[tuple[Fraction, int]]] = {}

    def is_total(self, row: Row) -> bool:
        return self._evidence(row, 0, len(self._rows)).addends > 0

    def candidates(self, strangers: Sequence[int]) -> Iterator[tuple[int, _Evidence]]:
        """The last row, and each row with an odd key, held against the rows that it could sum up."""
        last = len(self._rows) - 1
        for before, position in pairwise([-1, *sorted({*strangers, last})]):
            spans = [(0, position), (before + 1, position)] if position else [(1, last + 1)]
            found = [self._evidence(self._rows[position], *span) for span in spans]
            yield position, max(found, key=lambda evidence: evidence.addends)
        if last and 0 not in strangers:
            first = self._evidence(self._rows[0], 1, last + 1)
            if first.telling:
                yield 0, first

    def _evidence(self, row: Row, start: int, end: int) -> _Evidence:
        matches, figures = [], 0
        for column in self._columns:
            readings = {mark: value for mark, value in _amounts(row.at(column)).items() if value}
            figures += bool(readings)
            for mark, value in readings.items():
                if self._is_soon_passed(value, column, mark, range(start, end)):
                    continue
                running = self._running_total(column, mark)
                total, addends = running[end][0] - running[start][0], running[end][1] - running[start][1]
                if addends and abs(total - value) <= _tolerance(value, addends):
                    matches.append((addends, _significant_digits(value)))
                    break
        real = [(addends, digits) for addends, digits in matches if addends > 1]
        telling = sum(digits - 1 for _, digits in real) >= 4
        return _Evidence(max((addends for addends, _ in matches), default=0), telling, 2 * len(real) >= figures)

    def _is_soon_passed(self, value: Fraction, column: int, mark: str, span: range) -> bool:
        """Whether the first rows alone come to far more than the value, which saves adding up a long tape."""
        if len(span) <= 100:
            return False
        sample = [_amounts(self._rows[index].at(column)).get(mark, Fraction(0)) for index in span[:100]]
        return min(sample) >= 0 and sum(sample) > 2 * abs(value)

    def _running_total(self, column: int, mark: str) -> list[tuple[Fraction, int]]:
        if (column, mark) not in self._running:
            running = [(Fraction(0), 0)]
            for row in self._rows:
                value = _amounts(row.at(column)).get(mark, Fraction(0))
                running.append((running[-1][0] + value, running[-1][1] + bool(value)))
            self._running[column, mark] = running
        return self._running[column, mark]


def _amounts(cell: Raw) -> dict[str, Fraction]:
    if isinstance(cell, Fraction):
        return {"point": cell, "comma": cell}
    if isinstance(cell, str):
        with suppress(BadCell):
            return {mark: value for mark, value in number_readings(cell).items() if isinstance(value, Fraction)}
    return {}


def _tolerance(total: Fraction, addends: int) -> Fraction:
    """A total is often worked out before its addends are rounded for printing."""
    last_place = Fraction(1) if total.denominator == 1 else Fraction(1, 100)
    return min(last_place * (addends + 1) / 2, abs(total) / 10_000)


def _significant_digits(value: Fraction) -> int:
    scaled = abs(value) * 10 ** min(decimal_places(value) or 0, 8)
    return len(str(min(int(scaled), 10**30 - 1)).rstrip("0"))


def _judge(
    evidence: _Evidence, standing: _Standing, wording: Wording | None, *, at_end: bool, of_periods: bool
) -> Treatment | None:
    """What to do with a row that is not plainly labelled as a total."""
    if evidence.addends < 2:
        out_of_place = standing in (_Standing.UNDATED, _Standing.STRANGER)
        return Treatment.REFUSE if wording is Wording.SUGGESTIVE and out_of_place and of_periods else None
    if wording is Wording.SUGGESTIVE and standing in (_Standing.STRANGER, _Standing.UNKNOWN):
        return Treatment.REFUSE
    match standing:
        case _Standing.UNDATED:
            return Treatment.LEAVE_OUT if at_end and of_periods and evidence.throughout else Treatment.REFUSE
        case _Standing.STRANGER:
            return Treatment.REFUSE
        case _Standing.DATED | _Standing.FITS:
            return Treatment.REFUSE if not of_periods and evidence.telling and evidence.addends > 2 else None
        case _Standing.UNKNOWN:
            likely = evidence.telling or (evidence.addends > 2 and evidence.throughout)
            return Treatment.REFUSE if likely else Treatment.MENTION
