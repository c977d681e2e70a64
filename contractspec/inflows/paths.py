"""The user's own paths or weighted scenarios, from a table or an array."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import PlainSerializer, PlainValidator, WithJsonSchema, model_validator

from contractspec.errors import InputError, Problem, shorten, suggest
from contractspec.inflows.admissibility import checked, declared, not_applicable
from contractspec.inflows.base import VALUE, Given, InflowModel, Prepared, Share, as_list, one_of
from contractspec.inflows.sources import Headings, TableFile, notes_on, refuse
from contractspec.inflows.streams import Array, Stream, given_rows
from contractspec.io.numbers import parse_number
from contractspec.io.tables import Table
from contractspec.io.tables.rows import period_rows


def _array(paths: Any) -> Array:
    """A read-only copy, with a row for each scenario."""
    if isinstance(paths, list | tuple):
        nested = any(isinstance(row, list | tuple | np.ndarray) for row in paths)
        rows = [as_list(row) for row in paths] if nested else [paths]
        if len({len(row) for row in rows}) > 1:
            raise ValueError("the paths are not all of one length")
        paths = [[cell if isinstance(cell, float) else float(parse_number(cell)) for cell in row] for row in rows]
    values = np.asarray(paths)
    if values.dtype.kind not in "iuf" or values.ndim not in (1, 2) or not values.size:
        raise ValueError("expected a path, which is a list of numbers, or a list of paths")
    values = np.array(np.where(np.ma.getmask(paths), np.nan, values), dtype=np.float64, ndmin=2)
    values.flags.writeable = False
    return values


def _arrays(values: Any) -> dict[str, Array]:
    named = values if isinstance(values, Mapping) and values else {VALUE: values}
    arrays = {str(name): _array(paths) for name, paths in named.items()}
    if len({len(array) for array in arrays.values()}) > 1:
        raise ValueError("the series do not all have the same number of scenarios")
    return arrays


Values = Annotated[
    Any,
    PlainValidator(_arrays),
    PlainSerializer(lambda arrays: {name: array.tolist() for name, array in arrays.items()}),
    WithJsonSchema({"type": ["array", "object"]}),
]


class PathTable(TableFile):
    """A row for each period of each scenario, in order of time. Without a scenario column, it is one path."""

    column: Headings | None = None
    """The heading of the series, or a list of them. Left out, every column but `date` and the three below."""
    scenario: str | None = None
    """The heading of the column that names each row's scenario, if it is not `scenario`."""
    period: str | None = None
    """The heading of the column that counts periods from 1, if it is not `period`. There need not be one."""
    weight: str | None = None
    """The heading of the column of each scenario's probability, if it is not `weight`. There need not be one."""
    wide: bool = False
    """Whether each column is instead one scenario of a single series, with a row for each period."""


class Paths(InflowModel):
    """Scenarios that you supply. Alone, each is run once; beside a random model, they are sampled by weight."""

    model: Literal["paths"] = "paths"
    """Names this model in a study file."""
    values: Values | None = None
    """One path, a list or array with a row for each scenario, or a mapping from names of series to these."""
    table: PathTable | None = None
    """A table of the paths, in place of `values`."""
    weights: tuple[Share, ...] | None = None
    """Each scenario's probability. They add up to one. Left out, they come from the table, or are equal."""
    signed: bool | tuple[str, ...] = False
    """The series that are not cash and may be negative, such as a rate: their names, or `true` for all."""
    risk_factor: str | None = None
    """What makes the scenarios differ, in your words. It is shown in the admissibility checklist."""

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        one_of(self, "values", "table")
        return self

    def _prepare(self, periods: int) -> Prepared:
        table = None
        if self.table is None:
            series: dict[str, Array] = self.values or {}
            labels, weights = tuple(str(n + 1) for n in range(len(next(iter(series.values()))))), self.weights
        else:
            table = _open(self.table)
            series, labels, weights = _read(self.table, table, periods, self.signed)
            if weights is not None and self.weights is not None:
                raise InputError(Problem("the table has a column of weights too; keep one", place="weights"))
            weights = weights or self.weights
        signed = frozenset(series if self.signed is True else self.signed or ())
        unknown = sorted(signed.difference(series))
        refuse([Problem(f"there is no series '{n}'", place="signed", hint=suggest(n, series)) for n in unknown])
        for name, values in series.items():
            _check_values(name, values, periods, signed=name in signed)
        if len(series) == 1:
            series, signed = {VALUE: next(iter(series.values()))}, frozenset({VALUE} if signed else ())
        given = Given(labels, None if weights is None else _probabilities(weights, len(labels)))
        cash = (
            [not_applicable(code, "no series is cash") for code in ("R1", "R2")]
            if signed == {*series}
            else self._cash_requirements()
        )
        joint = checked("R4", "each scenario gives every series, so their joint law is that of the scenarios")
        risk = declared("R3", self.risk_factor, "state what makes the scenarios differ, as 'risk_factor'")
        requirements = (*cash, risk, joint if len(series) > 1 else not_applicable("R4", "there is one series"))
        process = _Replay({name: np.ascontiguousarray(values[:, :periods].T) for name, values in series.items()})
        data = (process.paths, given)
        several = given if len(labels) > 1 else None
        return Prepared(process, requirements, data, random=False, signed=signed, given=several, notes=notes_on(table))


@dataclass(frozen=True)
class _Replay:
    paths: dict[str, Array]

    @property
    def series(self) -> tuple[str, ...]:
        return tuple(self.paths)

    def draw(self, stream: Stream) -> dict[str, Array]:
        wanted = {name: self.paths[name] for name in stream.wanted}
        return {n: paths.take(given_rows(stream) if paths.shape[1] > 1 else [0], axis=1) for n, paths in wanted.items()}


def _check_values(name: str, values: Array, periods: int, *, signed: bool) -> None:
    place = "values" if name == VALUE else f"values.{name}"
    if values.shape[1] < periods:
        hint = "Give a row for each scenario and a column for each period."
        raise InputError(
            Problem(f"the paths have {values.shape[1]} periods, and {periods} are needed", place=place, hint=hint)
        )
    if len(bad := np.argwhere(~np.isfinite(values) | ((values < 0) & (not signed)))):
        (scenario, period), value = bad[0], values[tuple(bad[0])]
        fault = f"negative ({value:g})" if np.isfinite(value) else f"not finite ({value})"
        raise InputError(Problem(f"{fault} in period {period + 1} of scenario {scenario + 1:,}", place=place))


def _probabilities(weights: Sequence[float], scenarios: int) -> Array:
    if len(weights) != scenarios:
        raise InputError(Problem(f"there are {len(weights):,} weights for {scenarios:,} scenarios", place="weights"))
    if abs((total := math.fsum(weights)) - 1) > 1e-9:
        hint = "Weights are probabilities. A third can be written 1/3."
        raise InputError(Problem(f"the weights add up to {total:.10g}, not 1", place="weights", hint=hint))
    return np.divide(weights, total, dtype=np.float64)


def _open(source: PathTable) -> Table:
    """A table with no column of scenarios has a row for each period, and so may end in a row of totals."""
    table = source._read(source.column or ())
    return table if source.scenario or table.find("scenario") else period_rows(table, source.column or ())


def _read(
    source: PathTable, table: Table, periods: int, signed: bool | tuple[str, ...]
) -> tuple[dict[str, Array], tuple[str, ...], tuple[float, ...] | None]:
    scenario, period, weight = (getattr(source, key) or table.find(key) for key in ("scenario", "period", "weight"))
    keys = {table.find(name) for name in (scenario, period, weight, "date") if name}
    names = source.column or [name for name in table.columns if name not in keys]
    if not names or not len(table):
        raise InputError(Problem("the table holds no paths", table.file))
    if source.wide and (scenario or weight):
        raise InputError(
            Problem("a wide table has a column for each scenario, and none of names or weights", table.file)
        )
    rows: dict[str, list[int]] = {}
    for row, label in enumerate(table.texts(scenario) if scenario else ["1"] * len(table)):
        rows.setdefault(label, []).append(row)
    if scenario and "" in rows:
        refuse([table.problem(row, scenario, "the row names no scenario") for row in rows[""]])
    _check_periods(table, rows, period, periods)
    places = np.array([own[:periods] for own in rows.values()])
    series = {name: _column(table, name, signed=signed is True or name in (signed or ()))[places] for name in names}
    if source.wide:
        return {VALUE: np.vstack(list(series.values()))}, tuple(names), None
    return series, tuple(rows), _weights(table, rows, weight) if weight else None


def _column(table: Table, name: str, *, signed: bool) -> Array:
    values = np.array(table.numbers(name), dtype=float)
    hint = "Cash cannot be negative. If this series is not cash, name it in 'signed'."
    negative = [] if signed else np.flatnonzero(values < 0).tolist()
    refuse([table.problem(row, name, f"{values[row]:g} is negative", hint) for row in negative])
    return values


def _check_periods(table: Table, rows: Mapping[str, list[int]], column: str | None, periods: int) -> None:
    numbers, problems = table.numbers(column) if column else None, []
    for label, own in rows.items():
        wrong = [(n, row) for n, row in enumerate(own, 1) if numbers and numbers[row] != n]
        if wrong and column:
            cause = f"expected period {wrong[0][0]} of scenario '{shorten(label)}'"
            problems.append(table.problem(wrong[0][1], column, cause, "Give each scenario's periods in order, from 1."))
        elif len(own) < periods:
            cause = f"scenario '{shorten(label)}' has {len(own)} periods, and {periods} are needed"
            problems.append(Problem(cause, table.file, table.line(own[-1])))
    refuse(problems)


def _weights(table: Table, rows: Mapping[str, list[int]], column: str) -> tuple[float, ...]:
    """A scenario's weight stands on its first row, and may be repeated on the others."""
    cells, problems = table.optional_numbers(column), []
    for label, own in rows.items():
        first = cells[own[0]]
        if first is None or not 0 <= first <= 1:
            problems.append(table.problem(own[0], column, f"scenario '{shorten(label)}' needs a weight from 0 to 1"))
        elif changed := [row for row in own if cells[row] not in (None, first)]:
            problems.append(table.problem(changed[0], column, f"the weight of scenario '{shorten(label)}' changes"))
    refuse(problems)
    return tuple(float(cells[own[0]] or 0) for own in rows.values())
