"""A period's values written as formulas again, over the names that a reader knows."""

from __future__ import annotations

import datetime
import re
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from contractspec.io.numbers import exact_text
from contractspec.ledger.exact import Frame
from contractspec.program.clock import DATES
from contractspec.program.graph import ZERO_NODE
from contractspec.program.model import Entry, Program
from contractspec.program.primitives import Node, Value

PART = re.compile("\0[0-9]+\0")
"""Stands for the name of a long part of a formula until it is numbered. No spec can hold the character."""

_INFIX = {
    "or": (1, "or"), "and": (2, "and"), "lt": (4, "<"), "le": (4, "<="), "eq": (4, "=="),
    "add": (5, "+"), "sub": (5, "-"), "mul": (6, "*"), "div": (6, "/"),
}  # fmt: skip
_NOT, _SUM, _PRODUCT, _ATOM = 3, 5, 6, 7
_LONGEST = 130
"""A longer part of a formula is worked out by itself."""
_DAYS = range(datetime.date(1900, 1, 1).toordinal(), datetime.date.max.toordinal())


class WrittenFormula(NamedTuple):
    text: str
    binds: int = _ATOM
    uses: tuple[tuple[int, bool], ...] = ()
    """The named nodes in it, each with whether it decided the value."""
    reasons: tuple[str, ...] = ()
    """Why each choice in it went the way that it did. The side not taken is left out."""

    @property
    def whole(self) -> str:
        return self.text + (f", since {' and '.join(self.reasons)}" if self.reasons else "")


def written_out(frame: Frame, root: int) -> tuple[dict[int, str], dict[int, WrittenFormula]]:
    """For the nodes that the root was made from: the names of those that have one, and the formulas."""
    program = frame.program
    names: dict[int, str] = {}
    formulas: dict[int, WrittenFormula] = {}
    inline: dict[int, WrittenFormula] = {}
    for index in _live_cone(frame, root):
        node = program.nodes[index]
        if node.op in ("const", "truth"):
            inline[index] = WrittenFormula(_constant(frame.values[index]))
        elif node.op in ("var", "flag"):
            names[index] = _variable_name(program, node)
        else:
            inline[index] = formulas[index] = _written(frame, index, inline)
            if index in program.labels or len(formulas[index].whole) > _LONGEST:
                names[index] = program.labels.get(index, f"\0{index}\0")
        if name := names.get(index):
            inline[index] = WrittenFormula(
                f"[{name}]" if " " in name or PART.match(name) else name, uses=((index, True),)
            )
    return names, formulas


def live_arguments(frame: Frame, index: int) -> Sequence[int]:
    """The nodes that a value was made from in this period: of a choice, the side taken and then the condition."""
    nodes = frame.program.nodes
    node = nodes[index]
    if node.op == "if":
        condition = node.args[0]
        asserted = nodes[condition].args[0] if nodes[condition].op == "not" else condition
        return node.args[1 if frame.values[condition] else 2], asserted
    if node.op == "rounded_share":
        return (node.args[2 + node.part],)
    if node.op == "share":
        return node.args[1:]
    return node.args[:1] if node.op == "round" else node.args


def variable_kind(node: Node) -> str:
    """`input`, `parameter`, `state` or `calendar` for a variable, and nothing for any other node."""
    return node.name.partition(":")[0] if node.op in ("var", "flag") else ""


def ungated(frame: Frame, entry: Entry, index: int) -> int:
    """A ledger entry wraps each amount in its step's condition. If the step applied, this is the amount itself."""
    node = frame.program.nodes[index]
    gated = node.op == "if" and (node.args[0], node.args[2]) == (entry.active, ZERO_NODE)
    return node.args[1] if gated and frame.values[entry.active] else index


def is_date(frame: Frame, index: int) -> bool:
    """To a program a date is its day number, so only its making tells it from an amount."""
    node = frame.program.nodes[index]
    leaves = [frame.program.nodes[each] for each in node.args] if node.op in ("min", "max") else [node]
    return index in frame.program.dates or any(leaf.name in [f"calendar:{name}" for name in DATES] for leaf in leaves)


def as_date(value: Value | None) -> datetime.date | None:
    if isinstance(value, Fraction) and value.denominator == 1 and value.numerator in _DAYS:
        return datetime.date.fromordinal(value.numerator)
    return None


def _live_cone(frame: Frame, root: int) -> list[int]:
    seen, pending = {root}, [root]
    while pending:
        fresh = set(live_arguments(frame, pending.pop())) - seen
        seen |= fresh
        pending += fresh
    return sorted(seen)


def _written(frame: Frame, index: int, inline: Mapping[int, WrittenFormula]) -> WrittenFormula:
    node, arguments = frame.program.nodes[index], live_arguments(frame, index)
    parts = [inline[argument] for argument in arguments]
    if any(is_date(frame, argument) for argument in arguments):
        for position, argument in enumerate(arguments):
            if frame.program.nodes[argument].op == "const" and (date := as_date(frame.values[argument])):
                parts[position] = WrittenFormula(str(date))
    reasons = [reason for part in parts for reason in part.reasons]
    if node.op == "if":
        reasons.insert(0, f"{_within(parts[1], _ATOM)} is {_constant(frame.values[arguments[1]])}")
    deciding = zip(parts, _deciding(frame, index, arguments), strict=True)
    uses = [(used, decided and inner) for part, decided in deciding for used, inner in part.uses]
    return WrittenFormula(*_spelt(node, parts), tuple(dict.fromkeys(uses)), tuple(dict.fromkeys(reasons)))


def _spelt(node: Node, parts: Sequence[WrittenFormula]) -> tuple[str, int]:
    """The operation on its parts, and how tightly that binds."""
    first = parts[0]
    match node.op:
        case "min" | "max":
            return f"{node.op}({first.text}, {parts[1].text})", _ATOM
        case "if":
            return first.text, first.binds
        case "not":
            return f"not {_within(first, _ATOM)}", _NOT
        case "round":
            function = "round" if node.name == "half_up" else f"round_{node.name}"
            return f"{function}({first.text}, {exact_text(node.value)})", _ATOM
        case "rounded_share":
            return f"round_share({first.text}, {exact_text(node.value)})", _ATOM
        case "share":
            total = " + ".join(_within(part, _SUM) for part in parts[1:])
            return f"{_within(first, _PRODUCT)} * {_within(parts[1 + node.part], _ATOM)} / ({total})", _PRODUCT
        case _:
            binds, sign = _INFIX[node.op]
            right_binds = binds if node.op == "add" else binds + 1  # a - (b - c) needs its brackets
            return f"{_within(first, binds)} {sign} {_within(parts[1], right_binds)}", binds


def _deciding(frame: Frame, index: int, arguments: Sequence[int]) -> list[bool]:
    """Which arguments a reader needs to follow further. Of the least of two amounts, it is the lesser."""
    nodes, value = frame.program.nodes, frame.values[index]
    node = nodes[index]
    if node.op in ("min", "max") and not any(nodes[argument].op == "const" for argument in arguments):
        return [frame.values[argument] == value for argument in arguments]
    if node.op == "share" and value == frame.values[arguments[1 + node.part]]:  # paid in full, whatever others claim
        return [position == 1 + node.part for position in range(len(arguments))]
    return [True] * len(arguments)


def _within(part: WrittenFormula, binds: int) -> str:
    return part.text if part.binds >= binds else f"({part.text})"


def _constant(value: Value) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    text = exact_text(value)
    return f"({text})" if "/" in text or value < 0 else text


def _variable_name(program: Program, node: Node) -> str:
    kind, _, name = node.name.partition(":")
    if kind == "state" and name in program.triggers:
        return f"{name}.was_on"
    if kind == "state" and name.isidentifier():
        return f"{name}.opening"
    return f"calendar.{name}" if kind == "calendar" else name
