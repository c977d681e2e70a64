"""A spec's tables, and the rows of one that a `for` chooses."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from contractspec.errors import shorten, suggest
from contractspec.spec.expansion.tree import Located

_CHOICE = re.compile(
    r"for (?P<variable>[^\W\d]\w*) in (?P<table>\w+)"
    r"(?: (?P<start>from|after) (?P<first>\w+))?(?: (?P<end>through|before) (?P<last>\w+))?"
    r"(?: where (?P<column>\w+) is (?P<negated>not )?(?P<wanted>\S+))?(?P<reversed> reversed)?"
)
_FORM = (
    "Write: for NAME in TABLE. After that may come, in this order: 'from ROW' or 'after ROW', "
    "'through ROW' or 'before ROW', 'where COLUMN is VALUE', and 'reversed'."
)
_NEIGHBOURS = {"previous": -1, "next": 1}


@dataclass(frozen=True)
class SpecTable:
    name: str
    rows: Mapping[str, Mapping[str, Located]]

    @cached_property
    def names(self) -> list[str]:
        return list(self.rows)

    @cached_property
    def positions(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.rows)}

    def position(self, row: str, asker: Located) -> int:
        if row not in self.rows:
            raise asker.refusal(f"the table '{self.name}' has no row '{shorten(row)}'", suggest(row, self.rows))
        return self.positions[row]


@dataclass(frozen=True)
class TableRow:
    table: SpecTable
    name: str

    def cell(self, column: str, asker: Located) -> Located:
        cells = self.table.rows[self.name]
        if column in cells:
            return cells[column]
        if column not in _NEIGHBOURS:
            cause = f"row {self.name} of '{self.table.name}' has no column '{shorten(column)}'"
            raise asker.refusal(cause, suggest(column, cells))
        index = self.table.positions[self.name] + _NEIGHBOURS[column]
        if not 0 <= index < len(self.table.rows):
            hint = f"Leave the row out with 'after' or 'before', or give it a column '{column}'."
            raise asker.refusal(f"row {self.name} of '{self.table.name}' has no {column} row", hint)
        return asker.holding(self.table.names[index])


@dataclass(frozen=True)
class RowChoice:
    variable: str
    rows: list[TableRow]
    examined: int
    """How many rows were looked at, which counts towards the limit on expansion."""


def read_tables(section: Located | None) -> dict[str, SpecTable]:
    written = section.entries("names to tables") if section else {}
    return {name: SpecTable(name, _rows(table)) for name, table in written.items()}


def _rows(table: Located) -> dict[str, dict[str, Located]]:
    rows: dict[str, dict[str, Located]] = {}
    for name, row in _named_rows(table):
        if not re.fullmatch(r"\w{1,100}", name):
            raise row.refusal(f"'{shorten(name)}' cannot name a row", "Use letters, digits and underscores.")
        if name in rows:
            raise row.refusal(f"the row '{name}' is given twice")
        rows[name] = {} if row.value is None else row.entries("columns to values")
        for column, cell in rows[name].items():
            if cell.cut:
                raise cell.refusal(*cell.cut.advice())
            if cell.is_blank:
                raise cell.refusal(f"'{shorten(column)}' has no value", "Give it one, or write null.")
    return rows


def _named_rows(table: Located) -> list[tuple[str, Located]]:
    if isinstance(table.value, dict):
        return list(table.value.items())
    if isinstance(table.value, list) and all(isinstance(each.value, str) for each in table.value):
        return [(str(each.value), each.holding(None)) for each in table.value]
    raise table.refusal("expected a table", "Write a mapping of rows, as in 'a: {margin: 1%}', or a list of names.")


def choose_rows(words: str, tables: Mapping[str, SpecTable], asker: Located) -> RowChoice:
    """The rows that words such as `for class in notes after a1` stand for."""
    said = _CHOICE.fullmatch(" ".join(words.split()))
    if not said:
        raise asker.refusal(f"'{shorten(words)}' does not say which rows to repeat for", _FORM)
    if said["table"] not in tables:
        raise asker.refusal(f"there is no table '{shorten(said['table'])}'", suggest(said["table"], tables))
    table = tables[said["table"]]
    start, stop = 0, len(table.rows)
    if said["start"]:
        start = table.position(said["first"], asker) + (said["start"] == "after")
    if said["end"]:
        stop = table.position(said["last"], asker) + (said["end"] == "through")
    if stop < start or (stop == start and (said["start"], said["end"]) == ("from", "through")):
        cause = f"row {said['last']} does not come after row {said['first']} in '{table.name}'"
        raise asker.refusal(cause, "Name the earlier row first. To go backwards, add 'reversed'.")
    rows = [TableRow(table, name) for name in table.names[start:stop]]
    if column := said["column"]:
        values = {str(cells[column].value) for cells in table.rows.values() if _is_text(cells.get(column))}
        rows = [row for row in rows if (row.cell(column, asker).value == said["wanted"]) != bool(said["negated"])]
        if said["wanted"] not in values and not {said["wanted"], *values} <= {"true", "false"}:
            cause = f"no row of '{table.name}' has '{shorten(said['wanted'])}' in the column '{column}'"
            raise asker.refusal(cause, suggest(said["wanted"], sorted(values)))
    return RowChoice(said["variable"], rows[::-1] if said["reversed"] else rows, len(table.rows))


def _is_text(cell: Located | None) -> bool:
    return cell is not None and isinstance(cell.value, str)
