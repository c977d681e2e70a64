"""Tables that inflow models read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Annotated, Any, NamedTuple

import numpy as np
from pydantic import BeforeValidator, ConfigDict, Discriminator, Field, Tag, model_validator

from contractspec.errors import InputError, Problem
from contractspec.inflows.base import VALUE, File, as_list
from contractspec.inflows.streams import Array
from contractspec.io.tables import Table, TableOptions, read_table
from contractspec.io.tables.rows import period_rows, without_future_rows
from contractspec.io.validation import Real

_PROBLEMS_SHOWN = 10

Headings = Annotated[
    tuple[str, ...], BeforeValidator(as_list, json_schema_input_type=list[str] | str), Field(min_length=1)
]


class TableFile(TableOptions):
    file: File
    """A CSV file or Excel workbook, relative to the study file."""

    model_config = ConfigDict(json_schema_extra={"type": ["object", "string"]})  # so that editors allow a bare path

    @model_validator(mode="before")
    @classmethod
    def _from_path(cls, data: Any) -> Any:
        return {"file": data} if isinstance(data, str | PathLike) else data

    def _read(self, expect: Sequence[str] = ()) -> Table:
        return read_table(self.file, options=self, expect=expect)


class History(TableFile):
    """An observed series: a table with a row for each period. Unless its dates show otherwise, the oldest is first."""

    column: Headings
    """The heading of the series. A bootstrap takes a list too, and resamples those columns together."""
    date: str | None = None
    """The heading of a column of dates, if you want their order checked. One headed `date` is always checked."""


Observed = History | tuple[Real, ...]


def _observed_kind(value: object) -> str:
    return "values" if isinstance(value, list | tuple | np.ndarray) else "History"


HistoryOrValues = Annotated[
    Annotated[History, Tag("History")] | Annotated[tuple[Real, ...], Tag("values")], Discriminator(_observed_kind)
]


class ObservedSeries(NamedTuple):
    series: dict[str, Array]
    """By name. A single series is called `value`."""
    notes: tuple[str, ...]


def observations(history: Observed, *, fewest: int, positive: bool) -> ObservedSeries:
    table = None
    if isinstance(history, History):
        table = without_future_rows(period_rows(history._read(history.column), history.column), history.column)
        if dates := history.date or table.find("date"):
            table.ordered_dates(dates, day_in=lambda month: month)
        columns = {name: np.array(table.numbers(name), dtype=float) for name in history.column}
    else:
        columns = {VALUE: np.array(history, dtype=float)}
    problems = []
    for name, values in columns.items():
        if len(values) < fewest:
            cause = f"the history has {len(values):,} observations, and at least {fewest:,} are needed"
            raise InputError(Problem(cause, table.file) if table is not None else Problem(cause, place="history"))
        for row in np.flatnonzero(values <= 0 if positive else values < 0).tolist():
            cause = f"{values[row]:g} is {'not above zero, so it has no logarithm' if positive else 'negative'}"
            problems.append(
                Problem(cause, place=f"history[{row + 1}]") if table is None else table.problem(row, name, cause)
            )
    refuse(problems)
    series = columns if len(columns) > 1 else {VALUE: next(iter(columns.values()))}
    return ObservedSeries(series, notes_on(table))


def notes_on(table: Table | None) -> tuple[str, ...]:
    """How a table was read, with its file's name. Call this after the table's cells have been read."""
    return () if table is None else tuple(f"{Path(table.file or '').name}: {note}" for note in table.notes)


def refuse(problems: Sequence[Problem]) -> None:
    """Raise the first few of the problems, if there are any."""
    if rest := problems[_PROBLEMS_SHOWN:]:
        more = replace(rest[0], cause=f"and {len(rest):,} more from here on", hint=None)
        raise InputError(*problems[:_PROBLEMS_SHOWN], more)
    if problems:
        raise InputError(*problems)
