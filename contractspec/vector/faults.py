"""Says why a float engine stopped. The engines only notice that something failed, which keeps them fast."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from contractspec import limits
from contractspec.errors import InputError, Problem
from contractspec.ledger.exact import ASSUMPTION_HINT, Frame, out_of_range
from contractspec.program.clock import Tick
from contractspec.program.model import Law, Program
from contractspec.vector.float_ir import Array, EngineJob
from contractspec.vector.floats import EXACT_INTEGERS
from contractspec.vector.reductions import Accumulator, Reduction, ReductionPlan, engine_checks
from contractspec.vector.translation import Held, input_range

_USE_EXACT = "The exact ledger, `contractspec run`, has room for it."


class ScenarioError(InputError):
    """A scenario that cannot be run: it has a value that the proofs assumed away, or it fails one of the deal's checks.

    `scenario` and `period` count from 1. `law` is the kind of check that failed, or None for a value out of range.
    """

    def __init__(self, *problems: Problem, scenario: int = 0, period: int = 0, law: Law | None = None) -> None:
        super().__init__(*problems)
        self.scenario, self.period, self.law = scenario, period, law


def first_fault(
    program: Program,
    plan: ReductionPlan,
    job: EngineJob,
    paths: Mapping[str, Array],
    ticks: Sequence[Tick],
    offset: int,
) -> ScenarioError | None:
    """From a finished run of a diagnosis: the first fault of the first scenario that has one."""
    accumulators = {
        key.of: values
        for key, values in zip(plan.ir.ports["carried"], job.closing, strict=True)
        if isinstance(key, Accumulator) and isinstance(key.of, tuple)
    }
    periods_left = np.array([*accumulators.values()])
    if not periods_left.any():
        return None
    column = int(np.flatnonzero(periods_left.any(axis=0))[0])
    row = len(ticks) - int(periods_left[:, column].max())
    kind, which = list(accumulators)[int(periods_left[:, column].argmax())]
    tick, scenario = ticks[row], offset + column + 1
    place, law = f"scenario {scenario:,}, period {tick.period}", None
    if kind == "input":
        problem = _input_problem(program, which, float(paths[which][row, column]), place)
    elif kind == "state":
        problem = _outgrown(which, place)
    else:
        check = engine_checks(program)[which]
        shown = job.series[plan.ir.ports["series"].index(Reduction("series", check.shown))][row, column]
        values = [Fraction(f"{np.nan_to_num(shown):.15g}")] * len(program.nodes)
        found, law = Frame(program, tick, values).problem(check), check.law
        hint = ASSUMPTION_HINT if law == "assumption" else None
        problem = Problem(found.cause, found.file, found.line, f"scenario {scenario:,}, {found.place}", hint)
    return ScenarioError(problem, scenario=scenario, period=tick.period, law=law)


def check_closing(program: Program, plan: ReductionPlan, job: EngineJob, last: Tick, offset: int) -> None:
    """Balances that compound can outgrow what floats count exactly, though every input is within bounds."""
    for port, values in zip(plan.ir.ports["carried"], job.closing, strict=True):
        if isinstance(port, Held) and port.what == "state":
            most = EXACT_INTEGERS if program.nodes[program.state[port.name].node].value else limits.FLOAT_SIZE
            if not values.max() <= most:
                scenario = offset + int(np.argmin(values <= most)) + 1
                problem = _outgrown(port.name, f"scenario {scenario:,}, by period {last.period}")
                raise ScenarioError(problem, scenario=scenario, period=last.period)


def _outgrown(name: str, place: str) -> Problem:
    return Problem(f"'{name}' has grown too large for a float engine", place=place, hint=_USE_EXACT)


def _input_problem(program: Program, name: str, value: float, place: str) -> Problem:
    variable = program.inputs[name]
    if not math.isfinite(value):
        return Problem(f"'{name}' is {value}, which is not a finite number", place=place)
    if program.nodes[variable.node].op == "flag":
        return Problem(f"'{name}' must be true or false, not {value:g}", place=place)
    low, high = input_range(program, variable)
    bound, limit = (variable.low, low) if value < low else (variable.high, high)
    fault = out_of_range(name, variable, value)
    if fault is None or bound is None or float(bound) != limit:
        return Problem(
            f"'{name}' is {value}, which is more than a float engine can hold exactly ({abs(limit):.3g})", place=place
        )
    return replace(fault, place=place)
