"""Many rough runs of a system at once, in floating point. They suggest what is true, and where it is not."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial

import numpy as np
from numpy.typing import NDArray

from contractspec.program.primitives import Node, cone
from contractspec.prover.kernel.run_evaluator import ConcreteRun, concrete_run
from contractspec.prover.kernel.system import System
from contractspec.prover.search.draws import Draws, Lanes

DUST = 2e-5
"""Differences this small are taken for rounding error. It is what sums of billions leave behind."""
_RETRIES = 4
_HUGE = Fraction(10**300)


@dataclass
class Sample:
    """Runs side by side, one in each lane. `values[node]` holds a node's value in every lane."""

    system: System
    roots: Sequence[int]
    draws: Draws
    values: NDArray[np.float64] = field(init=False)
    _history: list[Lanes] = field(default_factory=list)
    _shapes: list[dict[bytes, int]] = field(default_factory=list)

    def periods(self, count: int) -> Iterator[NDArray[np.bool_]]:
        """Run, giving for each period the lanes that questions may be asked of."""
        system, nodes = self.system, self.system.space.graph.nodes
        order, states = system.moving([*self.roots, *system.premise])
        values = self.values = np.zeros((len(nodes), self.draws.lanes))
        inputs = list(system.inputs)
        values[list(system.parameters)] = self.draws.parameters
        run_code(compile_nodes(system, values, cone(nodes, (state.initial for state in states))))
        state = values[[each.initial for each in states]]
        assumptions, whole = (
            compile_nodes(system, values, cone(nodes, system.assumed)),
            compile_nodes(system, values, order),
        )
        checks = [check for check in system.checks if check not in system.structural]
        alive = np.ones(self.draws.lanes, dtype=bool)
        for period in range(count):
            if (figures := system.figures(period)) is None:
                return
            values[[each.node for each in states]] = state
            for node, value in figures.items():
                values[node] = float(value)
            wanting = np.ones_like(alive)
            for attempt in range(_RETRIES):
                values[inputs] = np.where(wanting, self.draws.row(period, afresh=attempt > 0), values[inputs])
                run_code(assumptions)
                if mend_assumptions(system, values):
                    run_code(assumptions)
                if not (wanting := alive & ~self.all_of(system.assumed)).any():
                    break
            self._history.append(values[inputs])
            run_code(whole)
            state = values[[each.next for each in states]]
            alive &= ~wanting & np.isfinite(state).all(axis=0)
            yield alive & self.all_of(system.premise)
            alive &= self.all_of(checks)
            shapes, lanes = np.packbits(state > DUST, axis=0).T, np.flatnonzero(alive & self.draws.as_declared)
            self._shapes.append({shapes[lane].tobytes(): int(lane) for lane in lanes[:64]})
            if not alive.any():
                return

    @property
    def length(self) -> int:
        return len(self._shapes)

    def varied(self, periods: int, count: int) -> list[int]:
        """Lanes that are still going after so many periods, and differ in which balances have run out."""
        lanes = [lane for _, lane in sorted(self._shapes[periods - 1].items())] if periods else []
        return list(dict.fromkeys(lanes[n * (len(lanes) - 1) // (count - 1)] for n in range(count))) if lanes else []

    def all_of(self, conditions: Sequence[int]) -> NDArray[np.bool_]:
        return np.asarray(self.values[list(conditions)].all(axis=0))

    def trace(self, lane: int, periods: int) -> ConcreteRun:
        def exact(nodes: Sequence[int], column: NDArray[np.float64]) -> dict[int, Fraction]:
            return {node: Fraction(f"{x:.14g}") for node, x in zip(nodes, column, strict=True) if math.isfinite(x)}

        system = self.system
        ranged = not self.draws.as_declared[lane]
        parameters = exact(list(system.parameters), self.draws.parameters[:, lane]) if ranged else {}
        return concrete_run(
            system, parameters, (exact(list(system.inputs), row[:, lane]) for row in self._history[:periods])
        )


def mend_assumptions(system: System, values: NDArray[np.float64]) -> bool:
    """Where an assumption compares an input with something and fails, give the input that value."""
    nodes, mended = system.space.graph.nodes, False
    for index in system.assumed:
        if nodes[index].op in ("le", "eq") and not values[index].all():
            for side, other in (nodes[index].args, nodes[index].args[::-1]):
                if side in system.inputs:
                    values[side], mended = np.where(values[index], values[side], values[other]), True
                    break
    return mended


def compile_nodes(system: System, values: NDArray[np.float64], order: Sequence[int]) -> list[Callable[[], object]]:
    """Instructions that work out some nodes in every lane of `values`. Constants are filled in at once."""
    nodes, code = system.space.graph.nodes, []
    for index in order:
        if nodes[index].op in ("const", "truth"):
            values[index] = float(min(max(nodes[index].value, -_HUGE), _HUGE))
        elif nodes[index].args:
            code.append(_instruction(nodes[index], values[index], [values[a] for a in nodes[index].args[:3]]))
    return code


def run_code(code: Sequence[Callable[[], object]]) -> None:
    with np.errstate(all="ignore"):
        for instruction in code:
            instruction()


def _instruction(node: Node, out: Lanes, args: Sequence[Lanes]) -> Callable[[], object]:
    match node.op:
        case "add" | "mul" | "min" | "max" | "and" | "or":
            plain = {"add": np.add, "mul": np.multiply, "min": np.minimum, "and": np.minimum}.get(node.op, np.maximum)
            return partial(plain, args[0], args[1], out=out)
        case "sub":
            return lambda: np.copyto(out, _difference(*args))
        case "lt" | "le" | "eq":
            compare = {"lt": np.less, "le": np.less_equal, "eq": np.equal}[node.op]
            return lambda: np.copyto(out, compare(_difference(*args), 0))
        case "div":
            return lambda: np.copyto(out, np.where(args[1] == 0, 0, args[0] / args[1]))
        case "not":
            return partial(np.subtract, 1, args[0], out=out)
        case "if":
            return lambda: np.copyto(out, np.where(*args))
        case "round":
            unit, push = float(node.value), {"down": 1e-6, "up": 1 - 1e-6}.get(node.name, 0.5 + 1e-6)
            nudge = -1e-14 if node.name == "up" else 1e-14
            return lambda: np.copysign(np.floor(np.abs(args[0]) * (1 + nudge) / unit + push) * unit, args[0], out=out)
        case "share" | "rounded_share":
            return partial(np.copyto, out, args[0])
        case "const" | "truth" | "var" | "flag":
            raise ValueError(f"{node.op} is not worked out")


def _difference(a: Lanes, b: Lanes) -> Lanes:
    gap = a - b
    gap[np.abs(gap) <= 1e-13 * np.abs(a) + DUST] = 0
    return gap
