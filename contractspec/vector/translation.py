"""From a program to the float IR: what each primitive means in floating point, written once for both float engines.

Whatever depends only on parameters and the calendar is left out of the float IR. It is worked out exactly, and
enters through a `figure` port.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from contractspec import limits
from contractspec.program.graph import ZERO_NODE, Graph
from contractspec.program.model import Program, Variable
from contractspec.program.primitives import Node
from contractspec.vector import sign_analysis
from contractspec.vector.float_ir import IRBuilder
from contractspec.vector.floats import ONE, Arithmetic, Number


@dataclass(frozen=True)
class FigurePort:
    """The port of a value that all scenarios share, in multiples of `scale`."""

    node: int
    scale: Fraction = ONE


@dataclass(frozen=True)
class Held:
    """The port of a piece of the deal's state, of the bound on its error, or of the deal's dust."""

    what: Literal["state", "error", "dust"]
    name: str = ""


def input_range(program: Program, variable: Variable) -> tuple[float, float]:
    """The declared range, narrowed to what a float can hold."""
    unit = program.nodes[variable.node].value
    most = float(unit * limits.FLOAT_UNITS) if unit else limits.FLOAT_SIZE
    low = -most if variable.low is None else max(float(variable.low), -most)
    high = most if variable.high is None else min(float(variable.high), most)
    return low, high


class Translation:
    def __init__(self, program: Program) -> None:
        self.program, self.emit = program, IRBuilder()
        self.graph = Graph(program.nodes)
        self.nodes = self.graph.nodes
        self._certain = sign_analysis.never_negative(program)
        self._unsigned = sign_analysis.negative_only_on_failure(program, self._certain)
        self._numbers: dict[int, Number] = {}
        self._conditions: dict[int, int] = {}
        self._varying = {each.node for each in program.inputs.values()} | {c.node for c in program.state.values()}
        for index, node in enumerate(self.nodes):
            if not self._varying.isdisjoint(node.args):
                self._varying.add(index)
        self._unit = program.spec.rounding.unit if program.spec.rounding else None
        self.floats = Arithmetic(self.emit, self.emit("carried", key=Held("dust")))
        self._read_inputs()
        self._open_state()

    def varies(self, node: int) -> bool:
        return node in self._varying

    def always_holds(self, condition: int) -> bool:
        op, args, *_ = self.nodes[condition]
        if op == "or":
            return any(self._is_sign_test(argument) for argument in args)
        return self._is_sign_test(condition)

    def walk(self) -> Iterator[int]:
        """Translate every node, yielding each as soon as it can be read. Then carry the state forward."""
        received = self._unrounded_receipts()
        for index, node in enumerate(self.nodes):
            if self.varies(index) and node.args:
                value = self._translate(index, node)
                if isinstance(value, Number):
                    self._numbers[index] = self._settled(index, value)
                else:
                    self._conditions[index] = value
            if index in received:
                self.floats.receive(self.number(index))
            yield index
        self._close_state()

    def number(self, node: int, scale: Fraction | None = None) -> Number:
        """A node's value, on the given scale or else on its own. A condition is 1 or 0."""
        emit = self.emit
        if self.graph.is_condition(node):
            return Number(emit("only_if", self.condition(node), emit.literal(1)), whole=True, signed=False)
        if self.varies(node):
            return self.floats.rescale(self._numbers[node], scale or self._numbers[node].scale)
        scale = scale or ONE
        at = emit.zero if node == ZERO_NODE else emit("figure", key=FigurePort(node, scale))
        whole = self.graph.is_multiple(node, scale)
        return Number(at, scale, int(not whole), whole=whole, signed=node not in self._unsigned)

    def condition(self, node: int) -> int:
        if self.varies(node):
            return self._conditions[node]
        return self._is_set(self.emit("figure", key=FigurePort(node)))

    def admitted(self, name: str) -> list[int]:
        """The conditions on an input. Not-a-number fails them."""
        emit, variable = self.emit, self.program.inputs[name]
        raw = emit("input", key=name)
        if self.graph.is_condition(variable.node):
            return [emit("or", emit("eq", raw, emit.zero), emit("eq", raw, emit.literal(1)))]
        low, high = map(emit.literal, input_range(self.program, variable))
        return [emit("le", low, raw), emit("le", raw, high)]

    def in_reach(self, name: str) -> int:
        """The condition that a piece of state closes at a size that floats can still work with."""
        size = self.emit("abs", self.number(self.program.state[name].closing, ONE).at)
        return self.emit("le", size, self.emit.literal(limits.FLOAT_SIZE))

    def _translate(self, index: int, node: Node) -> Number | int:
        floats, args = self.floats, node.args
        match node.op:
            case "const" | "truth" | "var" | "flag":
                raise AssertionError("a node without arguments is a figure, an input or state")
            case "sub" if self._is_remainder(*args):
                return floats.remainder(*self._aligned(*args))
            case "sub" if index in self._certain:
                return floats.rest(*self._aligned(*args))
            case "add" | "sub":
                return floats.sum(node.op, *self._aligned(*args))
            case "mul":
                return self._by_constant(node) or floats.product(*map(self.number, args))
            case "div":
                return self._by_constant(node) or floats.quotient(*map(self.number, args))
            case "min" | "max":
                return self._excess(node) or floats.extreme(node.op, *self._aligned(*args))
            case "lt" | "le" | "eq":
                return floats.compare(node.op, *self._aligned(*args))
            case "and" | "or":
                return self.emit(node.op, *map(self.condition, args))
            case "not":
                return self.emit.negate(self.condition(args[0]))
            case "if":
                return floats.choice(self.condition(args[0]), *self._aligned(*args[1:]))
            case "round":
                return floats.round(self.number(args[0]), node.value, node.name)
            case "share" | "rounded_share":
                return self.number(args[0])

    def _by_constant(self, node: Node) -> Number | None:
        other, constant = sorted(node.args, key=self.graph.is_constant) if node.op == "mul" else node.args
        if not (factor := self.graph.is_constant(constant) and self.nodes[constant].value):
            return None
        return self.floats.multiple(self.number(other), factor if node.op == "mul" else 1 / factor)

    def _is_remainder(self, number: int, part: int) -> bool:
        op, args, _, mode, _ = self.nodes[part]
        return (op, mode) == ("round", "down") and args[0] == number and number in self._unsigned

    def _excess(self, node: Node) -> Number | None:
        """`max(a - b, 0)`, where one test removes both dust and what is negative."""
        first = node.args[0]
        if node.op != "max" or node.args[1] != ZERO_NODE or self.nodes[first].op != "sub":
            return None
        if self._numbers[first].whole:
            return None
        a, b = self._aligned(*self.nodes[first].args)
        return self.floats.sum("sub", a, b, floored=True) if a.money or b.money or a.roundings + b.roundings else None

    def _aligned(self, first: int, second: int) -> tuple[Number, Number]:
        varying = [self._numbers[node] for node in (first, second) if self.varies(node)]
        scales = [x.scale for x in varying if x.whole] or [x.scale for x in varying]
        scale = ONE if any(x.money for x in varying) else min(scales, default=ONE)
        return self.number(first, scale), self.number(second, scale)

    def _settled(self, index: int, x: Number) -> Number:
        """The lowering leaves out the rounding of what is whole by its form, but floats may have strayed from that."""
        if self._unit and not x.whole and self.graph.is_multiple(index, self._unit):
            x = self.floats.nearest(x, self._unit)
        return replace(x, signed=x.signed and index not in self._unsigned)

    def _is_sign_test(self, condition: int) -> bool:
        op, args, *_ = self.nodes[condition]
        return op == "le" and args[0] == ZERO_NODE and args[1] in self._certain

    def _is_set(self, at: int) -> int:
        return self.emit("lt", self.emit.zero, at)

    def _unrounded_receipts(self) -> set[int]:
        """Cash inputs, and what steps take from no account."""
        receipts = {variable.node for variable in self.program.inputs.values() if variable.cash}
        receipts |= {entry.paid for entry in self.program.entries if not entry.taken}
        return {
            node for node in receipts - {ZERO_NODE} if not (self._unit and self.graph.is_multiple(node, self._unit))
        }

    def _read_inputs(self) -> None:
        for name, variable in self.program.inputs.items():
            raw, node = self.emit("input", key=name), self.nodes[variable.node]
            x = Number(raw, roundings=1, signed=variable.node not in self._certain)
            if node.op == "flag":
                self._conditions[variable.node] = self._is_set(raw)
            elif node.value:
                self._numbers[variable.node] = self.floats.nearest(x, node.value)
            else:
                self._numbers[variable.node] = self.floats.money(raw, signed=False) if variable.cash else x

    def _open_state(self) -> None:
        for name, carried in self.program.state.items():
            at, node = self.emit("carried", key=Held("state", name)), self.nodes[carried.node]
            if node.op == "flag":
                self._conditions[carried.node] = self._is_set(at)
            elif node.value:
                self._numbers[carried.node] = Number(at, node.value, whole=True, signed=carried.signed)
            elif carried.signed:
                self._numbers[carried.node] = Number(at, slack=self.emit("carried", key=Held("error", name)))
            else:
                self._numbers[carried.node] = self.floats.money(at, signed=False)

    def _close_state(self) -> None:
        emit = self.emit
        emit.carry(emit("carried", key=Held("dust")), self.floats.dust)
        for name, carried in self.program.state.items():
            unit = self.nodes[carried.node].value
            closing = self.number(carried.closing, unit or ONE)
            if unit and not closing.whole:
                closing = self.floats.nearest(closing, unit)
            emit.carry(emit("carried", key=Held("state", name)), closing.at)
            error = self.floats.error(closing)
            emit.carry(emit("carried", key=Held("error", name)), emit.zero if error is None else error)
