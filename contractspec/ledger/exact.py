"""Runs a program in exact fractions, keeping every value so that any figure can be traced."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from contractspec.errors import InputError, Problem, suggest
from contractspec.io.numbers import exact_text, readable_text
from contractspec.program.clock import Tick, first_ticks
from contractspec.program.model import Check, Program, Variable
from contractspec.program.primitives import ZERO, Node, TooLargeError, Value, apply, cone
from contractspec.spec.model import source_of

Row = Mapping[str, Value]
ASSUMPTION_HINT = "The proofs rest on it. If it is wrong, change the spec's 'assume'."


class RowError(InputError):
    """A value that the proofs assumed away. `row` counts from zero; `name` is the input or balance, if any."""

    def __init__(self, row: int, name: str | None, cause: str, hint: str | None = None) -> None:
        super().__init__(Problem(cause, place=f"period {row + 1}", hint=hint))
        self.row, self.name = row, name


@dataclass(frozen=True)
class Frame:
    """One executed period: the value of every node."""

    program: Program = field(repr=False)
    tick: Tick
    values: Sequence[Value] = field(repr=False)

    def number(self, node: int) -> Fraction:
        return Fraction(self.values[node])

    def observed(self, name: str) -> Value | None:
        """One of the further formulas that the program was asked for, or None if it divides by zero."""
        return None if self.values[self.program.undefined[name]] else self.values[self.program.observed[name]]

    @property
    def failed(self) -> list[Check]:
        """The checks that failed, in the order that they were reached. The run stops after such a period."""
        return [check for check in self.program.checks if not self.values[check.holds]]

    @property
    def closing(self) -> dict[str, Value]:
        return {name: self.values[carried.closing] for name, carried in self.program.state.items()}

    def problem(self, check: Check) -> Problem:
        """A failed check, placed at its line in the spec and naming the period and the step."""
        source = source_of(self.program.spec)
        when = f"period {self.tick.period}" + (f" ({self.tick.date})" if self.tick.date else "")
        cause = check.cause.replace("{}", readable_text(self.number(check.shown), self.program.places))
        return Problem(
            cause,
            source.file,
            source.line(check.place),
            source.with_row(", ".join(filter(None, (when, check.title))), check.place),
        )


def evaluate(nodes: Sequence[Node], given: Mapping[int, Value], only: Sequence[int] | None = None) -> list[Value]:
    """The value of each node, or of the `only` ones, given the values of the variables."""
    values: list[Value] = [ZERO] * len(nodes)
    for index in range(len(nodes)) if only is None else only:
        values[index] = given[index] if index in given else apply(nodes[index], values)
    return values


def _declared_parameters(program: Program) -> dict[int, Value]:
    return {variable.node: Fraction(variable.default or 0) for variable in program.parameters.values()}


def initial_state(program: Program) -> dict[str, Value]:
    needed = cone(program.nodes, (carried.initial for carried in program.state.values()))
    values = evaluate(program.nodes, _declared_parameters(program), needed)
    return {name: values[carried.initial] for name, carried in program.state.items()}


def execute(
    program: Program, rows: Sequence[Row], *, ticks: Sequence[Tick] | None = None, resets: Sequence[Row] = ()
) -> list[Frame]:
    """Run a row of inputs a period, and stop after a period in which a check fails.

    `ticks` defaults to the calendar's first periods. `resets[n]` replaces some of the state as row n opens.
    Raises RowError for a missing input, a value outside its range, or a broken assumption.
    """
    frames: list[Frame] = []
    try:
        state = initial_state(program)
        for index, (row, tick) in enumerate(
            zip(rows, ticks or first_ticks(program.spec.calendar, len(rows)), strict=True)
        ):
            for name, value in resets[index].items() if index < len(resets) else ():
                state[name] = admitted_state(program, name, value, index)
            frames.append(frame := _period(program, state, row, tick, index))
            if frame.failed:
                break
            state = frame.closing
    except TooLargeError as error:
        hint = None if program.spec.rounding else "Exact fractions can grow without end. Add 'rounding' to the spec."
        raise RowError(len(frames), None, str(error), hint) from None
    return frames


def _period(program: Program, state: Row, row: Row, tick: Tick, index: int) -> Frame:
    given = _declared_parameters(program) | {carried.node: state[name] for name, carried in program.state.items()}
    for name in row:
        if name not in program.inputs:
            raise RowError(index, name, f"'{name}' is not an input", suggest(name, program.inputs))
    for name, variable in program.clock.items():
        given[variable.node] = _admitted(program, f"calendar.{name}", variable, tick.figures[name], index)
    for name, variable in program.inputs.items():
        if (value := row.get(name, variable.default_at(tick.figures))) is None:
            raise RowError(index, name, f"the input '{name}' is missing")
        given[variable.node] = _admitted(program, name, variable, value, index)
    frame = Frame(program, tick, evaluate(program.nodes, given))
    for check in frame.failed:
        if check.law == "assumption":
            raise RowError(index, None, check.cause, ASSUMPTION_HINT)
    return frame


def out_of_range(name: str, variable: Variable, value: Fraction | float) -> Problem | None:
    """The fault in a value that lies outside the range that the proofs assume."""
    low, high = variable.low, variable.high
    if low is not None and value < low:
        bound, word = low, "least"
    elif high is not None and value > high:
        bound, word = high, "greatest"
    else:
        return None
    shown = value if isinstance(value, float) else exact_text(value)
    hint = "Cash is never negative." if variable.cash and value < 0 else "The proofs cover only the declared range."
    return Problem(f"'{name}' is {shown}, but its {word} allowed value is {exact_text(bound)}", hint=hint)


def _admitted(program: Program, name: str, variable: Variable, value: Value, index: int) -> Value:
    node = program.nodes[variable.node]
    if node.op == "flag":
        if value not in (0, 1):
            raise RowError(index, name, f"'{name}' must be true or false, not {exact_text(Fraction(value))}")
        return bool(value)
    number = Fraction(value)
    if fault := out_of_range(name, variable, number):
        raise RowError(index, name, fault.cause, fault.hint)
    if node.value and number % node.value:
        cause = f"'{name}' is {exact_text(number)}, which is not a whole number of {exact_text(node.value)}"
        raise RowError(index, name, cause, "This deal rounds, so its cash and balances come in whole units.")
    return number


def admitted_state(program: Program, name: str, value: Value, index: int) -> Value:
    if name not in program.state:
        raise RowError(index, name, f"'{name}' is not a balance that this deal carries", suggest(name, program.state))
    carried = program.state[name]
    return _admitted(program, name, Variable(carried.node, None if carried.signed else ZERO), value, index)
