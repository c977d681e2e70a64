"""One table, as each version reads it.

The versions share a cell, and not an input's value. Each applies its own `unit`, `blank` and `default` to the cell.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from contractspec.io.numbers import PER_UNIT, exact_text
from contractspec.io.tables import Cell
from contractspec.program.graph import FALSE, ONE_NODE, TRUE, ZERO_NODE
from contractspec.program.model import Program, Variable
from contractspec.program.primitives import Value
from contractspec.prover.diff.matching import heading
from contractspec.prover.diff.versions import Versions
from contractspec.prover.kernel.runs import Builder
from contractspec.prover.kernel.system import StateVariable
from contractspec.spec.terms import Input

Given = dict[str, int]
"""The node that stands for each of a program's variables, by the variable's name."""


@dataclass(frozen=True)
class InputOfVersion:
    version: int
    """0 for the old version, and 1 for the new."""
    program: Program
    name: str

    @property
    def terms(self) -> Input:
        return self.program.spec.inputs[self.name]

    @property
    def heading(self) -> str:
        return heading(self.name, self.terms)

    @property
    def variable(self) -> Variable:
        return self.program.inputs[self.name]

    @property
    def quantum(self) -> Fraction:
        return self.program.nodes[self.variable.node].value

    @property
    def per_unit(self) -> int:
        return int(PER_UNIT[self.terms.unit])


@dataclass(frozen=True)
class SharedColumn:
    """The variables that describe a column. A flag that would change nothing is FALSE."""

    readers: Sequence[InputOfVersion]
    cell: int
    """The figure in the cell, as the first reader reads it."""
    marked: int
    """Whether the cell has its own unit, as `5%` has."""
    empty: int
    absent: int
    """Whether the table has no such column. Only the first row's value counts."""

    @property
    def read_alike(self) -> bool:
        return self.marked == self.empty == self.absent == FALSE

    def written(self, row: Mapping[int, Value]) -> Cell:
        """The cell, as a table would hold it."""
        first, value = self.readers[0], row[self.cell]
        if row.get(self.empty):
            return None
        if isinstance(value, bool):
            return Fraction(value)
        if row.get(self.marked) or (first.terms.unit is None and "%" in first.heading):
            return f"{exact_text(100 * value)}%"
        return value * first.per_unit


def declare_columns(builder: Builder, versions: Versions, given: Sequence[Given]) -> list[SharedColumn]:
    """Add each version's inputs to `given`, which already has each version's calendar figures."""
    columns = []
    for readers in _readers_by_column(versions):
        column = _declare(builder, readers, given)
        absent = _for_the_whole_table(builder, column.absent)
        for reader in readers:
            value = _reading(builder, column, reader)
            if absent != FALSE:
                value = builder.space.graph.choose(absent, _default(builder, reader, given), value)
            given[reader.version][f"input:{reader.name}"] = _in_whole_units(builder, value, reader.quantum)
        columns.append(column)
    return columns


def _readers_by_column(versions: Versions) -> list[list[InputOfVersion]]:
    """The first reader of a column is the one that can tell fewest values apart, or that reads the smallest number."""
    groups: dict[tuple[int, str], list[InputOfVersion]] = {}
    for version, program in enumerate(versions.programs):
        for name in program.inputs:
            reader = InputOfVersion(version, program, name)
            was = versions.matching.headings.get(reader.heading) if version else None
            groups.setdefault((version, reader.heading) if was is None else (0, was), []).append(reader)
    return [
        sorted(readers, key=lambda each: (each.terms.type != "flag", -each.per_unit, -each.quantum))
        for readers in groups.values()
    ]


def _declare(builder: Builder, readers: Sequence[InputOfVersion], given: Sequence[Given]) -> SharedColumn:
    graph, first = builder.space.graph, readers[0]
    prefix = "new " if first.version else ""
    cell = builder.declare_input(first.program, first.name, prefix)
    builder.assumed += builder.within(cell, first.variable)

    def flag(what: str, needed: bool) -> int:
        if not needed:
            return FALSE
        node = graph.variable(f"{prefix}{what}:{first.name}", flag=True)
        builder.inputs[node] = Variable(node, default=False)
        return node

    # An empty cell, or an absent column, needs a variable only if every reader accepts it and they disagree about it.
    blanks = {reader.terms.blank for reader in readers}
    optional = all(reader.variable.default is not None for reader in readers)
    column = SharedColumn(
        readers,
        cell,
        marked=flag("marked", first.terms.type != "flag" and len({reader.per_unit for reader in readers}) > 1),
        empty=flag("empty", None not in blanks and len(blanks) > 1),
        absent=flag("absent", optional and len({_default(builder, reader, given) for reader in readers}) > 1),
    )
    if column.read_alike and first.terms.type != "flag":  # so that simulation draws values that all accept
        lows = [reader.variable.low for reader in readers if reader.variable.low is not None]
        highs = [reader.variable.high for reader in readers if reader.variable.high is not None]
        builder.inputs[cell] = replace(first.variable, low=max(lows, default=None), high=min(highs, default=None))
    return column


def _reading(builder: Builder, column: SharedColumn, reader: InputOfVersion) -> int:
    graph, first, value = builder.space.graph, column.readers[0], column.cell
    if reader.terms.type == "flag":
        return value
    if first.terms.type == "flag":
        value = graph.choose(value, ONE_NODE, ZERO_NODE)
    bare = graph.op("mul", value, graph.constant(Fraction(first.per_unit, reader.per_unit)))
    value = graph.choose(column.marked, value, bare)
    if reader.terms.blank is None:
        return value
    return graph.choose(column.empty, graph.constant(reader.terms.blank), value)


def _default(builder: Builder, reader: InputOfVersion, given: Sequence[Given]) -> int:
    default = reader.variable.default
    assert default is not None
    if isinstance(default, str):
        return given[reader.version][f"calendar:{default}"]
    return builder.space.graph.constant(default)


def _for_the_whole_table(builder: Builder, flag: int) -> int:
    """A condition that keeps, in every period, the value that a flag has in the first."""
    if flag == FALSE:
        return flag
    graph = builder.space.graph
    name = graph.nodes[flag].name
    chosen, kept = graph.variable(f"chosen {name}", flag=True), graph.variable(f"kept {name}", flag=True)
    now = graph.choose(chosen, kept, flag)
    builder.states += [StateVariable(chosen, FALSE, TRUE), StateVariable(kept, FALSE, now)]
    return now


def _in_whole_units(builder: Builder, value: int, quantum: Fraction) -> int:
    """A version that rounds refuses cash that is not a whole number of its units."""
    graph = builder.space.graph
    if not quantum or graph.is_multiple(value, quantum):
        return value
    whole = graph.round(value, quantum, "half_up")
    builder.assumed.append(graph.op("eq", whole, value))
    return whole
