"""What can be asked of a run, and the tape that works it out. A reduction over periods is one more piece of state."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from contractspec.program.model import Check, Program
from contractspec.program.primitives import Node
from contractspec.vector.float_ir import Tape
from contractspec.vector.floats import ONE
from contractspec.vector.translation import Held, Translation

Kind = Literal["series", "total", "maximum", "minimum", "last", "first", "across"]
WEIGHTS = 0
"""The port of the scenarios' weights. Those of the deal's inputs are their names."""
PERIODS_LEFT = "periods left"
"""The port of a figure that falls to 1 in the last period."""


@dataclass(frozen=True)
class Want:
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
class Tally:
    """The port of a reduction over periods, which starts at `start` and counts in multiples of `scale`."""

    of: object
    start: float = 0.0
    scale: Fraction = ONE


@dataclass(frozen=True)
class Plan:
    tape: Tape
    nodes: Sequence[Node]
    """The program's nodes, and any more that the tape's figures refer to."""
    results: dict[Want, Tally | Held]
    """Where each want that is neither a series nor a sum across scenarios ends up."""


def engine_checks(program: Program) -> list[Check]:
    """Assumptions come first, because nothing is promised of a period that breaks one."""
    checks = (check for check in program.checks if not check.structural)
    return sorted(checks, key=lambda check: check.law != "assumption")


def unbounded_state(program: Program) -> list[str]:
    """State that a formula sets, and so might grow past any float."""
    nodes = program.nodes
    return [name for name, carried in program.state.items() if carried.signed and nodes[carried.node].op == "var"]


def plan_run(program: Program, wants: Iterable[Want], *, weighted: bool) -> Plan:
    """The tape that gives what is wanted, and requires all that the proofs assumed and all that the program checks."""
    translation = Translation(program)
    record = translation.record
    for name in program.inputs:
        for condition in translation.admitted(name):
            record("require", condition)
    checks = {check.holds for check in engine_checks(program) if not translation.always_holds(check.holds)}
    if shared := sorted(node for node in checks if not translation.varies(node)):
        checks = checks.difference(shared) | {translation.graph.every(shared)}
    by_node = defaultdict(list)
    for want in dict.fromkeys(wants):
        by_node[want.node].append(want)
    results = {}
    for node in translation.walk():
        if node in checks:
            record("require", translation.condition(node))
        for want in by_node[node]:
            if port := _record_want(translation, want, weighted=weighted):
                results[want] = port
    for name in unbounded_state(program):
        record("require", translation.in_reach(name))
    return Plan(record.finish(), translation.nodes, results)


def plan_diagnosis(program: Program) -> Plan:
    """The tape that finds when each requirement first fails. Each is a tally `of` its kind and its name or place."""
    translation = Translation(program)
    record = translation.record
    for _ in translation.walk():
        pass
    required: dict[tuple[str, str | int], int] = {}
    for name in program.inputs:
        conditions = translation.admitted(name)
        required["input", name] = record("and", conditions[0], conditions[-1])
    required |= {("check", n): translation.condition(check.holds) for n, check in enumerate(engine_checks(program))}
    required |= {("state", name): translation.in_reach(name) for name in unbounded_state(program)}
    for key, holds in required.items():
        _record_first(translation, key, record.negate(holds))
    for check in engine_checks(program):
        record("series", translation.number(check.shown, ONE).at, key=Want("series", check.shown))
    return Plan(record.finish(), translation.nodes, {})


def _record_want(translation: Translation, want: Want, *, weighted: bool) -> Tally | Held | None:
    record, x = translation.record, translation.number(want.node)
    match want.kind:
        case "series":
            is_condition = translation.graph.is_condition(want.node)
            at = translation.condition(want.node) if is_condition else translation.number(want.node, ONE).at
            record("series", at, key=want)
            return None
        case "across":
            at = record("mul", x.at, record("input", key=WEIGHTS)) if weighted else x.at
            record("across", at, key=Tally(want, scale=x.scale))
            return None
        case "first":
            return _record_first(translation, want, translation.condition(want.node))
        case "total":
            so_far = record("carried", key=(tally := Tally(want, scale=x.scale)))
            term = x.at if want.weights is None else record("mul", x.at, record("figure", key=want))
            closing = record("add", so_far, term)
        case "maximum" | "minimum":
            greatest = want.kind == "maximum"
            so_far = record("carried", key=(tally := Tally(want, -math.inf if greatest else math.inf, x.scale)))
            closing = record("max" if greatest else "min", so_far, x.at)
        case "last":
            if held := _state_closing_as(translation.program, want.node):
                record.keep(record("carried", key=held))
                return held
            so_far, closing = record("carried", key=(tally := Tally(want, scale=x.scale))), x.at
    record.carry(so_far, closing)
    record.keep(so_far)
    return tally


def _state_closing_as(program: Program, node: int) -> Held | None:
    return next((Held("state", name) for name, carried in program.state.items() if carried.closing == node), None)


def _record_first(translation: Translation, of: object, condition: int) -> Tally:
    """Tallies the most periods that were left when the condition held, which is zero if it never did."""
    record = translation.record
    so_far = record("carried", key=(tally := Tally(of)))
    record.carry(so_far, record("max", so_far, record("only_if", condition, record("figure", key=PERIODS_LEFT))))
    record.keep(so_far)
    return tally
