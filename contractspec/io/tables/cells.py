"""What a cell holds before anyone has said whether it is a number, a date or text."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from contractspec import limits
from contractspec.errors import InputError, Problem
from contractspec.io.numbers import exact_text


@dataclass(frozen=True)
class Rate:
    """A number that came with its own unit (`4.35%`, `37bp`), so that a column's unit does not apply to it."""

    value: Fraction


@dataclass(frozen=True)
class Unreadable:
    """A cell with no usable value. It is an error only if its column is read."""

    cause: str
    hint: str | None = None


class YearMonth(date):
    """A date of which only the month and the year were written, such as `Feb-26`."""


Raw = str | Fraction | Rate | bool | date | Unreadable | None


class Row(NamedTuple):
    line: int
    cells: Sequence[Raw]

    def at(self, index: int) -> Raw:
        return self.cells[index] if index < len(self.cells) else None


class BadCell(Exception):
    """Why a cell is not what was asked for. The table adds the file, line and column."""

    def __init__(self, cause: str, hint: str | None = None) -> None:
        super().__init__(cause)
        self.cause, self.hint = cause, hint


_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u202a\u202c\u2060\ufeff"))
_KEPT_AS_TEXT = re.compile(r"""'('*[=+@-].*)|="([^"]*)"|'([0-9][0-9.,/-]*)""", re.DOTALL)


def text_of(cell: Raw) -> str:
    """The cell as text, less padding and the marks (`'=x`, `="007"`) that stop a spreadsheet from evaluating it."""
    if isinstance(cell, str):
        text = (cell if cell.isascii() else cell.translate(_INVISIBLE)).strip()
        kept = _KEPT_AS_TEXT.fullmatch(text)
        return "".join(kept.groups("")) if kept else text
    if isinstance(cell, bool):
        return "true" if cell else "false"
    if isinstance(cell, Fraction):
        return exact_text(cell)
    if isinstance(cell, Rate):
        return exact_text(cell.value * 100) + "%"
    return cell.isoformat() if isinstance(cell, date) else ""


def literal(text: str) -> str:
    """A cell that `text_of` gives back whole, for text that only looks as if it had those marks."""
    return "'" + text if re.match("'+[=+@-]|=", text) else text


def is_blank(cell: Raw) -> bool:
    return cell is None or (isinstance(cell, str) and not text_of(cell))


def fold(name: str) -> str:
    """A name less its case, accents, spacing and punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).casefold())) or name.strip()


def fold_strictly(name: str) -> str:
    """As `fold`, but keeping `Fee %` apart from `Fee`."""
    return fold(name.replace("%", "pct"))


def check_size(cells: int, file: str | None) -> None:
    if cells > limits.TABLE_CELLS:
        raise InputError(Problem(f"the table is too large (the limit is {limits.TABLE_CELLS:,} cells)", file))
