"""A spec's worked examples, run by the exact engine."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from contractspec.errors import InputError, Problem, shorten, suggest
from contractspec.io.numbers import readable_text
from contractspec.io.validation import Place
from contractspec.ledger.constant_evaluation import placed, unknown_balances, with_defaults, work_out
from contractspec.ledger.exact import Frame, Row, RowError, execute
from contractspec.ledger.model import Ledger
from contractspec.ledger.notation import as_date, is_date
from contractspec.program.clock import Tick, dated_ticks, first_ticks
from contractspec.program.lowering import lower
from contractspec.program.model import Program
from contractspec.program.primitives import Value
from contractspec.spec.fields import unchecked_copy
from contractspec.spec.model import Spec, source_of
from contractspec.spec.tie_out import Example


@dataclass(frozen=True)
class Expectation:
    """One figure of a worked example. A value is None if its formula divides by zero."""

    period: int
    figure: str
    expected: Value | datetime.date | None
    computed: Value | datetime.date | None

    @property
    def met(self) -> bool:
        same_kind = isinstance(self.computed, bool) == isinstance(self.expected, bool)
        return self.computed is not None and same_kind and self.computed == self.expected


@dataclass(frozen=True)
class ExampleResult:
    """How one worked example came out."""

    name: str
    ledger: Ledger
    expectations: tuple[Expectation, ...]
    problems: tuple[Problem, ...]
    """Each figure that differs, and any check that stopped the run, at its line in the spec."""

    @property
    def passed(self) -> bool:
        return not self.problems

    def to_json(self) -> dict[str, Any]:
        problems = [vars(problem) for problem in self.problems]
        return {"name": self.name, "passed": self.passed, "compared": len(self.expectations), "problems": problems}


def run_examples(spec: Spec) -> tuple[ExampleResult, ...]:
    """Run each of the spec's worked examples. Raises InputError for one that cannot be run as written."""
    if not spec.examples:
        return ()
    observe = {
        text: (text, ("examples", number, "periods", row, "expect", figure))
        for number, example in enumerate(spec.examples)
        for row, period in enumerate(example.periods)
        for figure, value in period.expect.items()
        for text in (figure, value)
    }
    program = lower(spec, observe=observe)
    results, problems = [], list[Problem]()
    for number, example in enumerate(spec.examples):
        try:
            results.append(_run(program, example, ("examples", number)))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return tuple(results)


def _run(program: Program, example: Example, place: Place) -> ExampleResult:
    source = source_of(program.spec)
    if not any(period.expect for period in example.periods):
        raise InputError(source.problem(place, "this example expects nothing", "Give a period an 'expect'."))
    program, ticks = _with_parameters(program, example, place), _ticks(program.spec, example, place)
    opening = placed(example.opening, (*place, "opening"))
    if problems := unknown_balances(program, opening):
        raise InputError(*problems)
    rows = [_row(program, example, row, tick, place) for row, tick in enumerate(ticks)]
    balances = work_out(program, opening, ticks[0], with_defaults(program, rows[0], ticks[0]))
    try:
        frames = execute(program, rows, ticks=ticks, resets=[balances])
    except RowError as error:
        where = ("opening", error.name) if error.name in example.opening else ("periods", error.row)
        raise InputError(source.problem((*place, *where), error.problems[0].cause, error.problems[0].hint)) from None
    ledger = Ledger(frames)
    compared = list(_compare(example, frames[: len(frames) - bool(ledger.problems)], place))
    problems = [source.problem(where, _difference(each, program.places)) for where, each in compared if not each.met]
    return ExampleResult(example.name, ledger, tuple(each for _, each in compared), (*problems, *ledger.problems))


def _with_parameters(program: Program, example: Example, place: Place) -> Program:
    try:
        spec = program.spec.with_parameters(example.set)
    except InputError as error:
        source = source_of(program.spec)
        raise InputError(*(source.problem((*place, "set"), p.cause, p.hint) for p in error.problems)) from None
    values = {name: replace(each, default=spec.parameters[name].value) for name, each in program.parameters.items()}
    return replace(program, spec=spec, parameters=values)


def _ticks(spec: Spec, example: Example, place: Place) -> list[Tick]:
    try:
        if example.date is None:
            return first_ticks(spec.calendar, len(example.periods))
        if spec.calendar is None:
            raise InputError(Problem("an example's date needs a calendar", hint="Add a 'calendar' section."))
        first = dated_ticks(spec.calendar, [example.date])[0].period
        regular = spec.calendar if spec.calendar.every else unchecked_copy(spec.calendar, first=example.date)
        later = first_ticks(regular, len(example.periods), first)[1:]
        return dated_ticks(spec.calendar, [example.date, *(tick.date for tick in later if tick.date)])
    except InputError as error:
        fault = error.problems[0]
        raise InputError(source_of(spec).problem((*place, "date"), fault.cause, fault.hint)) from None


def _row(program: Program, example: Example, row: int, tick: Tick, place: Place) -> Row:
    formulas = {
        **placed(example.inputs, (*place, "inputs")),
        **placed(example.periods[row].inputs, (*place, "periods", row, "inputs")),
    }
    for name, (_, where) in formulas.items():
        if name not in program.inputs:
            hint = suggest(name, program.inputs)
            raise InputError(source_of(program.spec).problem(where, f"'{name}' is not an input", hint))
    return work_out(program, formulas, tick, {})


def _compare(example: Example, frames: list[Frame], place: Place) -> Iterator[tuple[Place, Expectation]]:
    for row, frame in enumerate(frames):
        expect: Mapping[str, str] = example.periods[row].expect
        for figure, value in expect.items():
            dated = is_date(frame, frame.program.observed[figure])
            both = [frame.observed(text) for text in (value, figure)]
            expected, computed = ((dated and as_date(each)) or each for each in both)
            yield (*place, "periods", row, "expect", figure), Expectation(frame.tick.period, figure, expected, computed)


def _difference(expectation: Expectation, places: int) -> str:
    def shown(value: Value | datetime.date | None) -> str:
        if isinstance(value, Fraction):
            return readable_text(value, places)
        return "a division by zero" if value is None else str(value).lower()

    figure, computed, expected = shorten(expectation.figure), shown(expectation.computed), shown(expectation.expected)
    return f"in period {expectation.period}, {figure} is {computed}, but the example expects {expected}"
