"""Checks what a caller gives a float engine, and lays it out as the float IR's ports need it."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

import numpy as np
from numpy.typing import ArrayLike

from contractspec import limits
from contractspec.errors import InputError, Problem, suggest
from contractspec.io.numbers import exact_text, parse_number
from contractspec.ledger.exact import out_of_range
from contractspec.program.clock import Tick
from contractspec.program.model import Program, Variable
from contractspec.program.primitives import ZERO, TooLargeError, Value, apply, cone
from contractspec.vector.float_ir import Array
from contractspec.vector.floats import DUST, EPSILON, ONE
from contractspec.vector.reductions import Accumulator, Reduction, ReductionPlan
from contractspec.vector.translation import FigurePort, Held

Parameters = Mapping[str, float | Fraction | Decimal | str]
_OFF_UNIT = 1e-6


@dataclass(frozen=True)
class Setting:
    """All that follows from the parameters and the calendar."""

    figures: Array
    initial: Mapping[str, float]


def parameter_values(program: Program, given: Parameters) -> tuple[Fraction, ...]:
    """Each parameter's exact value, in the program's order."""
    _refuse_unknown(given, program.parameters, "a parameter")
    values = []
    for name, variable in program.parameters.items():
        try:
            values.append(parse_number(given.get(name, variable.default)))
        except ValueError as error:
            raise InputError(Problem(str(error), place=f"parameter '{name}'")) from None
        _refuse_outside(name, variable, values[-1])
    return tuple(values)


def setting(program: Program, plan: ReductionPlan, ticks: Sequence[Tick], parameters: Sequence[Fraction]) -> Setting:
    """The figures and the initial state, each computed exactly and then turned into the nearest float."""
    ports, nodes = plan.ir.ports["figure"], plan.nodes
    shared = {column: port for column, port in enumerate(ports) if isinstance(port, FigurePort)}
    needed = cone(nodes, [*(port.node for port in shared.values()), *(c.initial for c in program.state.values())])
    values: list[Value] = [ZERO] * len(nodes)
    for variable, value in zip(program.parameters.values(), parameters, strict=True):
        values[variable.node] = value
    timed = {variable.node for variable in program.clock.values()}
    for index in needed:
        if not timed.isdisjoint(nodes[index].args):
            timed.add(index)
    figures = np.empty((len(ticks), len(ports)))
    pending = [index for index in needed if nodes[index].op not in ("var", "flag")]
    for row, tick in enumerate(ticks):
        for name, variable in program.clock.items():
            values[variable.node] = _refuse_outside(f"calendar.{name}", variable, tick.figures[name])
        try:
            for index in pending:
                values[index] = apply(nodes[index], values)
        except TooLargeError as error:
            raise InputError(Problem(str(error), place=f"period {tick.period}")) from None
        for column, port in shared.items():
            last_row = row + 1 if port.node in timed else len(ticks)
            figures[row:last_row, column] = _float(values[port.node], port.scale)
        if row == 0:
            pending = [index for index in pending if index in timed]
            shared = {column: port for column, port in shared.items() if port.node in timed}
    for column, key in enumerate(ports):
        if not isinstance(key, FigurePort):
            figures[:, column] = key.weights if isinstance(key, Reduction) else np.arange(len(ticks), 0, -1)
    return Setting(figures, {name: _float(values[carried.initial]) for name, carried in program.state.items()})


def numbers(place: str, given: ArrayLike) -> Array:
    """A caller's array as aligned float64, copied only if it has to be."""
    try:
        if np.ma.is_masked(given):
            raise InputError(Problem("some values are masked, and a missing value is never taken as zero", place=place))
        values = np.asarray(given)
        if values.dtype.kind in "biufO":
            return np.require(values, np.float64, "A")
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(Problem("expected real numbers, in rows of equal length", place=place))


def input_paths(program: Program, given: Mapping[str, ArrayLike], ticks: Sequence[Tick]) -> dict[str, Array]:
    """Each input, with its default if need be, shaped (periods or 1, scenarios or 1)."""
    _refuse_unknown(given, program.inputs, "an input")
    if missing := [name for name, each in program.inputs.items() if name not in given and each.default is None]:
        raise InputError(*(f"the input '{name}' is missing" for name in missing))
    paths = {}
    for name, variable in program.inputs.items():
        if name in given:
            values = numbers(f"input '{name}'", given[name])
        elif isinstance(variable.default, str):
            values = np.array([float(tick.figures[variable.default]) for tick in ticks])
        else:
            values = np.array(float(variable.default or 0))
        if values.ndim > 2:
            raise InputError(f"the input '{name}' has {values.ndim} dimensions, but paths have scenarios and periods")
        if values.ndim and len(values) != len(ticks):
            raise InputError(f"the input '{name}' has {len(values):,} periods, but the run has {len(ticks):,}")
        paths[name] = values if values.ndim == 2 else values.reshape(-1, 1)
    return paths


def opening_state(program: Program, initial: Mapping[str, float], given: Mapping[str, ArrayLike]) -> dict[str, Array]:
    """Each piece of state on its own scale, shaped (scenarios or 1,)."""
    _refuse_unknown(given, program.state, "a balance that this deal carries")
    state = {name: np.array([value / float(state_scale(program, name))]) for name, value in initial.items()}
    for name, value in initial.items():
        whole = program.nodes[program.state[name].node].value
        if name in given:
            state[name] = _admitted_state(program, name, numbers(f"opening '{name}'", given[name]))
        elif whole and value:
            # One that is negative fails a check of the program's own, which can name the line at fault.
            state[name] = np.copysign(_admitted_state(program, name, np.array(abs(value))), value)
    return state


def state_scale(program: Program, name: str) -> Fraction:
    return program.nodes[program.state[name].node].value or ONE


def opening_value(program: Program, port: Hashable, state: Mapping[str, Array]) -> Array:
    if isinstance(port, Accumulator):
        return np.array([port.start])
    assert isinstance(port, Held)
    match port.what:
        case "state":
            return state[port.name]
        case "error":
            return np.abs(state[port.name]) * EPSILON
        case "dust":
            held = ((name, program.nodes[each.node]) for name, each in program.state.items() if not each.signed)
            money = [name for name, node in held if node.op == "var" and not node.value]
            return sum((np.abs(state[name]) for name in money), np.zeros(1)) * DUST


def scenario_count(widths: Mapping[str, int], stated: int | None) -> int:
    """How many scenarios there are, given how many each array has. An array with one serves them all."""
    count = max(widths.values(), default=1) if stated is None else stated
    for what, width in widths.items():
        if width == 0:
            raise InputError(f"{what} has no scenarios")
        if width not in (1, count):
            raise InputError(f"{what} has {width:,} scenarios, but the run has {count:,}")
    return count


def _admitted_state(program: Program, name: str, given: Array) -> Array:
    if given.ndim > 1:
        raise InputError(f"the opening '{name}' must be one number, or one for each scenario")
    carried, values = program.state[name], given.reshape(-1)
    node = program.nodes[carried.node]

    def refuse(wrong: ArrayLike, fault: str, hint: str | None = None) -> None:
        if len(found := np.flatnonzero(wrong)):
            place = f"scenario {found[0] + 1:,}" if given.ndim else None
            raise InputError(Problem(f"the opening '{name}' is {values[found[0]]}, {fault}", place=place, hint=hint))

    refuse(~np.isfinite(values), "which is not a finite number")
    refuse(node.op == "flag" and (values != 0) & (values != 1), "but must be true or false")
    refuse(not carried.signed and values < 0, "but is never negative")
    most = float(node.value * limits.FLOAT_UNITS) if node.value else limits.FLOAT_SIZE
    refuse(np.abs(values) > most, f"which is more than a float engine can hold exactly ({most:.3g})")
    if not node.value:
        return values
    units = values * float(1 / node.value)
    whole: Array = np.rint(units)
    hint = "This deal rounds, so its balances come in whole units."
    off = np.abs(units - whole) > _OFF_UNIT + 4 * EPSILON * np.abs(units)
    refuse(off, f"which is not a whole number of {exact_text(node.value)}", hint)
    return whole


def _float(value: Value, scale: Fraction = ONE) -> float:
    try:
        result = float(value if scale == 1 else value / scale)
    except OverflowError:
        result = math.inf
    if abs(result) > limits.FLOAT_SIZE:
        raise InputError(f"a formula gives a number too large for a float engine (the limit is {limits.FLOAT_SIZE:g})")
    return result


def _refuse_unknown(given: Iterable[str], known: Mapping[str, object], what: str) -> None:
    if unknown := [str(name) for name in given if name not in known]:
        raise InputError(*(Problem(f"'{name}' is not {what}", hint=suggest(name, known)) for name in unknown))


def _refuse_outside(name: str, variable: Variable, value: Value) -> Value:
    if fault := out_of_range(name, variable, Fraction(value)):
        raise InputError(fault)
    return value
