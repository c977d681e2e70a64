"""Reductions, such as totals, and the float IR that works them out. Each one over periods has an accumulator."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from contractspec.program.model import Check, Program
from contractspec.program.primitives import Node
from contractspec.vector.float_ir import FloatIR
from contractspec.vector.floats import ONE
from contractspec.vector.translation import Held, Translation

Kind = Literal["series", "total", "maximum", "minimum", "last", "first", "across"]
WEIGHTS = 0
"""The port of the scenarios' weights. Those of the deal's inputs are their names."""
PERIODS_LEFT = "periods left"
"""The port of a figure that falls to 1 in the last period."""


@dataclass(frozen=True)
class Reduction:
    """Something to find out about one node. Where a number is needed, a condition counts as 1 or 0.

    series                   every value, shaped (periods, scenarios).
    total                    each scenario's sum over the periods, each times its entry in `weights` if there are any.
    maximum, minimum, last   each scenario's, over the periods.
    first                    each scenario's first period, from 1, in which a condition holds; 0 if there is none.
    across                   each period's sum over the scenarios.
    """

    kind: Kind
    node: int
    weights: Sequence[float] | None = None

    def __post_init__(self) -> None:
        if self.weights is not None:
            object.__setattr__(self, "weights", tuple(map(float, self.weights)))


@dataclass(frozen=True)
class Accumulator:
    """The port of a reduction over periods, which starts at `start` and counts in multiples of `scale`."""

    of: object
    start: float = 0.0
    scale: Fraction = ONE


@dataclass(frozen=True)
class ReductionPlan:
    ir: FloatIR
    nodes: Sequence[Node]
    """The program's nodes, and any more that the float IR's figures refer to."""
    results: dict[Reduction, Accumulator | Held]
    """Where each reduction that is neither a series nor a sum across scenarios ends up."""


def engine_checks(program: Program) -> list[Check]:
    """Assumptions come first, because nothing is promised of a period that breaks one."""
    checks = (check for check in program.checks if not check.structural)
    return sorted(checks, key=lambda check: check.law != "assumption")


def unbounded_state(program: Program) -> list[str]:
    """State that a formula sets, and so might grow past any float."""
    nodes = program.nodes
    return [name for name, carried in program.state.items() if carried.signed and nodes[carried.node].op == "var"]


def plan_run(program: Program, reductions: Iterable[Reduction], *, weighted: bool) -> ReductionPlan:
    """Plan a run that gives the reductions. It stops if an assumption of the proofs, or a check, fails."""
    translation = Translation(program)
    emit = translation.emit
    for name in program.inputs:
        for condition in translation.admitted(name):
            emit("require", condition)
    checks = {check.holds for check in engine_checks(program) if not translation.always_holds(check.holds)}
    if shared := sorted(node for node in checks if not translation.varies(node)):
        checks = checks.difference(shared) | {translation.graph.every(shared)}
    by_node = defaultdict(list)
    for reduction in dict.fromkeys(reductions):
        by_node[reduction.node].append(reduction)
    results = {}
    for node in translation.walk():
        if node in checks:
            emit("require", translation.condition(node))
        for reduction in by_node[node]:
            if port := _emit_reduction(translation, reduction, weighted=weighted):
                results[reduction] = port
    for name in unbounded_state(program):
        emit("require", translation.in_reach(name))
    return ReductionPlan(emit.finish(), translation.nodes, results)


def plan_diagnosis(program: Program) -> ReductionPlan:
    """Plan a run that finds when each requirement first fails. Each has an accumulator `of` its kind and name."""
    translation = Translation(program)
    emit = translation.emit
    for _ in translation.walk():
        pass
    required: dict[tuple[str, str | int], int] = {}
    for name in program.inputs:
        conditions = translation.admitted(name)
        required["input", name] = emit("and", conditions[0], conditions[-1])
    required |= {("check", n): translation.condition(check.holds) for n, check in enumerate(engine_checks(program))}
    required |= {("state", name): translation.in_reach(name) for name in unbounded_state(program)}
    for key, holds in required.items():
        _emit_first(translation, key, emit.negate(holds))
    for check in engine_checks(program):
        emit("series", translation.number(check.shown, ONE).at, key=Reduction("series", check.shown))
    return ReductionPlan(emit.finish(), translation.nodes, {})


def _emit_reduction(translation: Translation, reduction: Reduction, *, weighted: bool) -> Accumulator | Held | None:
    emit, x = translation.emit, translation.number(reduction.node)
    match reduction.kind:
        case "series":
            is_condition = translation.graph.is_condition(reduction.node)
            at = translation.condition(reduction.node) if is_condition else translation.number(reduction.node, ONE).at
            emit("series", at, key=reduction)
            return None
        case "across":
            at = emit("mul", x.at, emit("input", key=WEIGHTS)) if weighted else x.at
            emit("across", at, key=Accumulator(reduction, scale=x.scale))
            return None
        case "first":
            return _emit_first(translation, reduction, translation.condition(reduction.node))
        case "total":
            so_far = emit("carried", key=(accumulator := Accumulator(reduction, scale=x.scale)))
            term = x.at if reduction.weights is None else emit("mul", x.at, emit("figure", key=reduction))
            closing = emit("add", so_far, term)
        case "maximum" | "minimum":
            greatest = reduction.kind == "maximum"
            so_far = emit(
                "carried", key=(accumulator := Accumulator(reduction, -math.inf if greatest else math.inf, x.scale))
            )
            closing = emit("max" if greatest else "min", so_far, x.at)
        case "last":
            if held := _state_closing_as(translation.program, reduction.node):
                emit.keep(emit("carried", key=held))
                return held
            so_far, closing = emit("carried", key=(accumulator := Accumulator(reduction, scale=x.scale))), x.at
    emit.carry(so_far, closing)
    emit.keep(so_far)
    return accumulator


def _state_closing_as(program: Program, node: int) -> Held | None:
    return next((Held("state", name) for name, carried in program.state.items() if carried.closing == node), None)


def _emit_first(translation: Translation, of: object, condition: int) -> Accumulator:
    """Keeps the most periods that were left when the condition held, which is zero if it never did."""
    emit = translation.emit
    so_far = emit("carried", key=(accumulator := Accumulator(of)))
    emit.carry(so_far, emit("max", so_far, emit("only_if", condition, emit("figure", key=PERIODS_LEFT))))
    emit.keep(so_far)
    return accumulator
