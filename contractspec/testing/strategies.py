"""Hypothesis strategies for the inputs of a spec."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import islice
from typing import TYPE_CHECKING

from contractspec import limits
from contractspec.errors import InputError, Problem, import_extra
from contractspec.ledger.inputs_table import date_headings
from contractspec.program.clock import Tick, ticks
from contractspec.program.lowering import lower
from contractspec.program.primitives import Value
from contractspec.prover.kernel.run_evaluator import Values, admissible
from contractspec.spec.model import Spec, require_spec, source_of
from contractspec.testing.walking import Walker

if TYPE_CHECKING:
    from hypothesis.strategies import DrawFn, SearchStrategy

_CENT = Fraction(1, 100)
Row = dict[str, Fraction | bool | datetime.date]


def input_paths(spec: Spec, *, min_periods: int = 1, max_periods: int = 12) -> SearchStrategy[list[Row]]:
    """A Hypothesis strategy that makes tables of inputs for a spec. `run(spec, table)` accepts each table.

    A table is a list with one row for each period. A row gives a `Fraction`, or true or false, under the name of each
    input. If the deal has a calendar, each row also has a date.

    Every value lies in its input's range, cash comes in whole units of rounding, and the spec's `assume` conditions
    are true in every period. The amounts are of a size that suits the deal. They include zero, the ends of each range
    and the numbers that the spec mentions.
    """
    require_spec(spec)
    hypothesis = import_extra("hypothesis", extra="testing", purpose="input_paths")
    from hypothesis import strategies as st

    if not 1 <= min_periods <= max_periods <= limits.PERIODS:
        raise InputError(f"min_periods and max_periods must be in that order, and from 1 to {limits.PERIODS:,}")
    file, periods = source_of(spec).file, list(islice(ticks(spec.calendar), max_periods))
    if (most := len(periods)) < min_periods:
        raise InputError(Problem(f"the calendar has {most} periods, and min_periods is {min_periods}", file))
    walker = Walker(lower(spec))
    if walker.start().step(walker.plain) is None:
        hint = "Run 'contractspec prove' on it, and see consistent_assumptions."
        raise InputError(Problem("no inputs were found that meet the ranges and assumptions", file, hint=hint))
    sizes = walker.sizes
    row = st.fixed_dictionaries({node: _values(walker, node, sizes) for node in walker.system.inputs})

    @st.composite
    def paths(draw: DrawFn) -> list[Row]:
        walk, rows = walker.start(), list[Values]()
        for wanted in draw(st.lists(row, min_size=min_periods, max_size=most)):
            if (allowed := walk.step(wanted)) is None:
                break
            rows.append(allowed)
        hypothesis.assume(len(rows) >= min_periods)
        return [_row(spec, walker, each, tick) for each, tick in zip(rows, periods, strict=False)]

    return paths()


def _row(spec: Spec, walker: Walker, values: Values, tick: Tick) -> Row:
    row: Row = {date_headings(spec)[0]: tick.date} if tick.date else {}
    row |= {name: values[walker.inputs[name]] for name in spec.inputs}
    return row or {"period": Fraction(tick.period)}


def _values(walker: Walker, node: int, sizes: Sequence[Fraction]) -> SearchStrategy[Value]:
    """Left to itself Hypothesis favours small integers, which would starve a deal of billions."""
    from hypothesis import strategies as st

    system, variable = walker.system, walker.system.inputs[node]
    if system.space.graph.is_condition(node):
        return st.booleans()
    typical = [value for value in system.typical.get(node, ()) if value]
    reach = 2 * max(abs(each) for each in (*sizes, *typical, variable.low, variable.high) if each)
    low = -reach if variable.low is None else variable.low
    high = reach if variable.high is None else variable.high
    unit = system.space.graph.nodes[node].value or (_CENT if variable.cash or high - low > 10 else _CENT**3)
    marks = [Fraction(walker.plain[node]), low, high, *typical, *(size for size in sizes if low <= size <= high)]

    def up_to(limit: Fraction) -> SearchStrategy[Fraction]:
        least, most = math.ceil(max(low, -limit) / unit), math.floor(min(high, limit) / unit)
        return st.integers(least, most).map(unit.__mul__) if least <= most else st.just(low)

    percentages = st.builds(
        lambda size, percent: size * percent / 100 // unit * unit,
        st.sampled_from(typical or [size for size in sizes if size <= high] or [high]),
        st.integers(0, 200),
    )
    kinds = st.one_of(
        st.sampled_from(marks), percentages, up_to(2 * max(abs(each) for each in typical or [reach])), up_to(reach)
    )
    return kinds.map(lambda value: admissible(system, node, variable, value // unit * unit if variable.cash else value))
