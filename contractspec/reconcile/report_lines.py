"""A servicer's report read against a spec: which column is which figure, and which row is which period."""

from __future__ import annotations

import datetime
import re
from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction
from itertools import pairwise

from contractspec.errors import InputError, Problem, suggest
from contractspec.io.numbers import parse_number
from contractspec.io.tables import Table
from contractspec.io.tables.cells import fold, fold_strictly
from contractspec.ledger.inputs_table import date_column, payment_dates, period_column, period_numbers
from contractspec.program.clock import Tick
from contractspec.program.lowering import lower
from contractspec.program.model import Program
from contractspec.program.primitives import CONDITIONS, Value
from contractspec.spec.model import Spec, source_of
from contractspec.spec.terms import Note
from contractspec.spec.tie_out import ReportLine, check_tolerance

_USUAL_PERIOD = datetime.timedelta(days=92)
_DISTANT_DATE = re.compile(r"(?i)clos|issue|cut.?off|final|maturity|call|expected|next|step.?up")
_SLACK = datetime.timedelta(days=7)
"""Periods differ in length, so the next payment date can be this much nearer than the longest period."""


def usual_lines(spec: Spec) -> dict[str, ReportLine]:
    """What a column is taken for in a spec that maps none: the figure that its heading names."""
    defined = lower(spec, observe={name: name for name in spec.define})
    own = {name: name for name in (*spec.define, *spec.triggers) if defined.observed.get(name) not in defined.dates}
    figures: dict[str, str] = {}
    for name in (*spec.accounts, *spec.ledgers):
        own[name] = f"{name}.closing"
        figures |= dict.fromkeys((f"{name}_closing", f"{name}_balance"), f"{name}.closing")
    for name, position in spec.positions.items():
        figures[f"{name}_paid"] = f"{name}.paid"
        if not isinstance(position, Note):  # a note's bare name could as well head its balance as its payment
            own[name] = f"{name}.paid"
            continue
        figures |= dict.fromkeys((f"{name}_closing", f"{name}_balance"), f"{name}.closing")
        for claim in ("interest", "principal"):
            figures |= dict.fromkeys((f"{name}_{claim}", f"{name}_{claim}_paid"), f"{name}.{claim}.paid")
    return {name: ReportLine(value=value) for name, value in (own | figures | own).items()}


def line_named(name: str, lines: Collection[str]) -> str | None:
    """The line with exactly this name, or else the one that differs from it only in case or punctuation."""
    found = [name] if name in lines else [line for line in lines if fold_strictly(line) == fold_strictly(name)]
    if len(found) > 1:
        raise InputError(Problem(f"'{name}' could be the line '{found[0]}' or '{found[1]}'", hint="Spell it exactly."))
    return found[0] if found else None


def with_lines(lines: Mapping[str, ReportLine], extra: Mapping[str, str]) -> dict[str, ReportLine]:
    merged = dict(lines)
    for column, value in extra.items():
        name = line_named(column, lines) or column
        merged[name] = merged.get(name, ReportLine(value=value)).model_copy(update={"value": value})
    return merged


def reported_figures(
    program: Program, report: Table, columns: Mapping[str, str], lines: Mapping[str, ReportLine]
) -> dict[str, Sequence[Value | None]]:
    figures: dict[str, Sequence[Value | None]] = {}
    problems: list[Problem] = []
    for name, column in columns.items():
        try:
            if program.nodes[program.observed[name]].op in CONDITIONS:
                figures[name] = report.optional_flags(column)
            else:
                figures[name] = report.optional_numbers(column, unit=lines[name].unit)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*sorted(problems, key=lambda problem: problem.line or 0))
    return figures


def line_columns(report: Table, names: Sequence[str], *, required: Sequence[str]) -> dict[str, str]:
    """The heading of each line that the report has, in the report's order."""
    report.tell_apart(names)
    if missing := [name for name in required if not report.find(name)]:
        raise InputError(*(report.fault(f"there is no column '{n}'", suggest(n, report.columns)) for n in missing))
    found = {column: name for name in names if (column := report.find(name))}
    if not found:
        hint = f"The spec has lines such as {', '.join(names[:5])}. Map columns under 'reported.lines', or with --line."
        raise InputError(report.fault("there is nothing to compare: no column is a line of the spec", hint))
    return {found[column]: column for column in report.columns if column in found}


def observing(spec: Spec, lines: Mapping[str, ReportLine]) -> Program:
    """The spec's program, with each line worked out at the close."""
    stated = spec.reported.lines if spec.reported else {}
    places = {
        name: ("reported", "lines", name) if stated.get(name) == line else (f"the line '{name}'",)
        for name, line in lines.items()
    }
    program = lower(spec, observe={name: (line.value, places[name]) for name, line in lines.items()})
    cause, hint = "a date cannot be compared", "Compare a number of days, such as 'date - calendar.start'."
    if dated := [name for name in lines if program.observed[name] in program.dates]:
        raise InputError(*(source_of(spec).problem(places[name], cause, hint) for name in dated))
    return program


def tolerances(spec: Spec, lines: Mapping[str, ReportLine], given: object) -> dict[str, Fraction]:
    """Each line's tolerance. One for all lines is meant for amounts, so it never loosens a line with its own terms."""
    named: dict[str, object] = {}
    if given is not None:
        named = dict(given) if isinstance(given, Mapping) else {"": given}
    chosen: dict[str, Fraction] = {}
    for spelt, value in named.items():
        if (name := spelt and line_named(spelt, lines)) is None:
            cause = f"no line '{spelt}' is compared"
            raise InputError(Problem(cause, place="the tolerance", hint=suggest(spelt, lines)))
        try:
            check_tolerance(value if name and lines[name].unit else None)
            chosen[name] = parse_number(value)
        except ValueError as error:
            raise InputError(Problem(str(error), place="the tolerance")) from None

    def general(line: ReportLine) -> Fraction:
        if line.tolerance is None and line.unit is None:
            return chosen.get("", spec.reported.tolerance if spec.reported else Fraction(0))
        own = line.tolerance or Fraction(0)
        return min(own, chosen.get("", own))

    found = {name: chosen.get(name, general(line)) for name, line in lines.items()}
    for name in [name for name, tolerance in found.items() if tolerance < 0][:1]:
        raise InputError(f"the tolerance of '{name}' is negative")
    return found


def match_rows(spec: Spec, report: Table, ticks: Sequence[Tick]) -> tuple[dict[int, int], list[str | None]]:
    """For each period that the report covers, by its index, the report's row. Also the columns that say so."""
    dated, numbered = date_column(spec, report), period_column(spec, report)
    keys: Sequence[object]
    known: Mapping[object, int]
    if dated and ticks[0].date:
        column, keys, known = (
            dated,
            payment_dates(spec, report, dated),
            {tick.date: index for index, tick in enumerate(ticks)},
        )
    elif numbered:
        column, known = numbered, {f"period {tick.period}": index for index, tick in enumerate(ticks)}
        keys = [f"period {number}" for number in period_numbers(report, numbered)]
    elif len(report) == len(ticks):
        if dated and report.holds_dates(dated):  # they cannot be matched, but can show that the rows are out of order
            report.ordered_dates(dated)
        rows = {index: index for index in range(len(ticks))}
        _check_other_dates(spec, report, ticks, rows)
        report.note("The report's rows were matched to the inputs by their order, and not by date.")
        return rows, [dated]
    else:
        rows_given = "1 row" if len(report) == 1 else f"{len(report)} rows"
        cause = f"the report has {rows_given} for {len(ticks)} periods of inputs, and nothing to match them by"
        raise InputError(report.fault(cause, "Give both tables a column 'payment_date' or 'period'."))
    rows = {}
    problems = []
    for row, key in enumerate(keys):
        if key not in known:
            hint = f"The inputs run from {next(iter(known))} to {next(reversed(list(known)))}."
            problems.append(report.problem(row, column, f"the inputs have no row for {key}", hint))
        elif rows.setdefault(known[key], row) != row:
            problems.append(report.problem(row, column, f"{key} is repeated", "Keep one row a date."))
    if problems:
        raise InputError(*problems[:10])
    if column != dated:
        _check_other_dates(spec, report, ticks, rows)
    return rows, [dated, numbered]


def _check_other_dates(spec: Spec, report: Table, ticks: Sequence[Tick], rows: Mapping[int, int]) -> None:
    """A report's date or a period's end is not a payment date, but it can show that the report is for other months."""
    paid = [tick.date for tick in ticks if tick.date]
    if not paid:
        return
    period = max((later - earlier for earlier, later in pairwise(paid)), default=_USUAL_PERIOD)
    latest = max(period - _SLACK, period / 2)
    faults = []
    own = {fold(name) for name in (*spec.define, *spec.state)}
    for column in report.dated_columns():
        if fold(column) in own or _DISTANT_DATE.search(column):
            continue
        try:
            dates = report.dates(column)
        except InputError:
            continue
        if len(set(dates)) == 1 < len(dates):  # a closing date, or another that never changes
            continue
        far = [index for index, row in rows.items() if not -2 * period < dates[row] - paid[index] < latest]
        if not far:
            return
        cause = f"this row is dated {dates[rows[far[0]]]}, and would be compared with the payment on {paid[far[0]]}"
        hint = "If it is the right report, give it a column 'payment_date'."
        faults.append(report.problem(rows[far[0]], column, cause, hint))
    if faults:
        raise InputError(*faults)
