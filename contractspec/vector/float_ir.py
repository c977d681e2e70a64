"""The float IR (intermediate representation): one period of a program as plain float64 instructions.

Every float engine runs these instructions, and gets the same bits.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Output = NDArray[np.float64] | NDArray[np.bool_]

Code = Literal[
    "literal", "figure", "input", "carried", "copy",
    "add", "sub", "mul", "div", "min", "max", "abs", "copysign", "floor", "ceil", "rint",
    "lt", "le", "eq", "and", "or", "not", "if", "only_if",
    "series", "across", "require",
]  # fmt: skip
CONDITIONS: frozenset[Code] = frozenset({"lt", "le", "eq", "and", "or", "not"})
EFFECTS: frozenset[Code] = frozenset({"series", "across", "require"})
_ALIGNMENT = 64
_NUMBERED: tuple[Code, ...] = ("figure", "input", "carried", "series", "across")


class Instruction(NamedTuple):
    """`args` are the indices of earlier instructions.

    literal     `value`.
    figure      column `port` of a table with a row for each period, the same in every scenario.
    input       path `port`.
    carried     state `port`, as the period opens.
    only_if     `args[1]` if `args[0]`, or else zero.
    series      writes its argument to output `port`.
    across      adds its argument, over all scenarios, to sum `port`.
    require     fails the run unless its argument holds.
    """

    code: Code
    args: tuple[int, ...] = ()
    port: int = 0
    value: float = 0.0


@dataclass(frozen=True)
class FloatIR:
    instructions: tuple[Instruction, ...]
    ports: Mapping[Code, tuple[Hashable, ...]]
    """What each port stands for, by the code that uses it. Engines need only how many there are."""
    slots: tuple[int, ...]
    """Where each value is kept. State `n` lives in slot `n`, so computing its closing value carries it forward."""
    last_use: tuple[int, ...]

    def is_condition(self, index: int) -> bool:
        return self.instructions[index].code in CONDITIONS

    @cached_property
    def series_of_conditions(self) -> list[bool]:
        """For each series, whether it holds conditions and not numbers."""
        return [self.is_condition(each.args[0]) for each in self.instructions if each.code == "series"]


@dataclass(frozen=True)
class EngineJob:
    """The arrays for one run of the float IR, by port. Scenarios are the last axis of each."""

    scenarios: int
    figures: Array
    inputs: Sequence[Array]
    opening: Sequence[Array]
    """Each has a value for every scenario, or one for all."""
    closing: Sequence[Array]
    series: Sequence[Output]
    across: Array
    """Shaped (ports, periods), and zero to begin with."""


def aligned(width: int, kind: type[np.generic]) -> NDArray[Any]:
    """A vector store that straddles two cache lines costs about twice as much."""
    size = width * np.dtype(kind).itemsize
    raw = np.empty(size + _ALIGNMENT, np.uint8)
    start = -raw.ctypes.data % _ALIGNMENT
    return raw[start : start + size].view(kind)


class IRBuilder:
    """Builds the float IR. Equal instructions are shared, and those that nothing needs are dropped at the end."""

    def __init__(self) -> None:
        self._instructions: list[Instruction] = []
        self._index: dict[Instruction, int] = {}
        self._keys: dict[Hashable, int] = {}
        self._closing: dict[int, int] = {}
        self._kept: list[int] = []
        self.zero = self.literal(0.0)

    def __call__(self, code: Code, *args: int, key: Hashable = None) -> int:
        """Add an instruction. `key` says what its port stands for."""
        port = self._keys.setdefault(key, len(self._keys)) if code in _NUMBERED else 0
        return self._append(Instruction(code, args, port))

    def literal(self, value: float) -> int:
        return self._append(Instruction("literal", value=float(value)))

    def choose(self, condition: int, then: int, otherwise: int) -> int:
        if then == otherwise:
            return then
        if otherwise == self.zero:
            return self("only_if", condition, then)
        if then == self.zero:
            return self("only_if", self.negate(condition), otherwise)
        return self("if", condition, then, otherwise)

    def stretch(self, at: int, factor: float) -> int:
        """A value times a literal. If a figure is a factor of it already, the literal joins that, once for all."""
        code, args, *_ = self._instructions[at]
        if code == "mul" and self._instructions[args[1]].code == "figure":
            return self("mul", args[0], self("mul", args[1], self.literal(factor)))
        return self("mul", at, self.literal(factor))

    def negate(self, condition: int) -> int:
        code, args, *_ = self._instructions[condition]
        return args[0] if code == "not" else self("not", condition)

    def carry(self, opening: int, closing: int) -> None:
        """Say what a `carried` value becomes. It is dropped unless it is read or kept."""
        if closing != opening and self._instructions[closing].code == "carried":
            closing = self("copy", closing)  # that state may be overwritten before this one is
        self._closing[opening] = closing

    def keep(self, opening: int) -> None:
        self._kept.append(opening)

    def finish(self) -> FloatIR:
        live = self._schedule(self._live())
        place = {old: new for new, old in enumerate(live)}
        keys = list(self._keys)
        ports: dict[Code, dict[Hashable, int]] = {code: {} for code in _NUMBERED}
        instructions = []
        for code, args, port, value in (self._instructions[index] for index in live):
            number = ports[code].setdefault(keys[port], len(ports[code])) if code in ports else 0
            instructions.append(Instruction(code, tuple(place[arg] for arg in args), number, value))
        carried = {place[opening]: place[closing] for opening, closing in self._closing.items() if opening in place}
        pinned = _pin_state(instructions, carried)
        last_use = _last_uses(instructions)
        slots = _assign_slots(instructions, last_use, pinned, len(carried))
        return FloatIR(tuple(instructions), {code: tuple(used) for code, used in ports.items()}, slots, tuple(last_use))

    def _append(self, instruction: Instruction) -> int:
        index = self._index.setdefault(instruction, len(self._instructions))
        if index == len(self._instructions):
            self._instructions.append(instruction)
        return index

    def _live(self) -> set[int]:
        pending = self._kept + [index for index, each in enumerate(self._instructions) if each.code in EFFECTS]
        seen: set[int] = set()
        while pending:
            if (index := pending.pop()) not in seen:
                seen.add(index)
                pending += [*self._instructions[index].args, self._closing.get(index, index)]
        return seen

    def _schedule(self, live: set[int]) -> list[int]:
        """Put off, until it is needed, whatever reads only inputs and state. Then fewer values are held at once."""
        closings = {closing for opening, closing in self._closing.items() if opening in live}
        order = dict.fromkeys(index for index in sorted(live) if not self._instructions[index].args)
        uses = Counter(argument for index in live for argument in self._instructions[index].args)
        can_wait = set(order)
        for index in sorted(live - closings):
            code, args, *_ = self._instructions[index]
            if code not in EFFECTS and all(each in order or (each in can_wait and uses[each] == 1) for each in args):
                can_wait.add(index)
        pending = sorted(live - can_wait, reverse=True)
        while pending:
            if waiting := [argument for argument in self._instructions[pending[-1]].args if argument not in order]:
                pending += sorted(waiting, reverse=True)
            else:
                order[pending.pop()] = None
        return list(order)


def _last_uses(instructions: Sequence[Instruction]) -> list[int]:
    last = list(range(len(instructions)))
    for index, instruction in enumerate(instructions):
        for argument in instruction.args:
            last[argument] = index
    return last


def _pin_state(instructions: list[Instruction], carried: Mapping[int, int]) -> dict[int, int]:
    """Compute a closing value over its opening one where nothing reads that later. Otherwise append a copy."""
    last_use = _last_uses(instructions)
    pinned = {opening: instructions[opening].port for opening in carried}
    for opening, closing in carried.items():
        if closing == opening:
            continue
        if closing < last_use[opening] or closing in pinned or not instructions[closing].args:
            instructions.append(Instruction("copy", (closing,)))
            closing = len(instructions) - 1
        pinned[closing] = pinned[opening]
    return pinned


def _assign_slots(
    instructions: Sequence[Instruction], last_use: Sequence[int], pinned: Mapping[int, int], count: int
) -> tuple[int, ...]:
    """Reuse the slot freed most recently, which is the likeliest to be in the cache. -1 stands for no slot."""
    slots: list[int] = []
    free: dict[bool, list[int]] = {False: [], True: []}
    for index, (code, args, *_) in enumerate(instructions):
        for argument in dict.fromkeys(args):
            if last_use[argument] == index and argument not in pinned and slots[argument] >= 0:
                free[instructions[argument].code in CONDITIONS].append(slots[argument])
        if index in pinned or code in EFFECTS or not args:
            slots.append(pinned.get(index, -1))
        elif spare := free[code in CONDITIONS]:
            slots.append(spare.pop())
        else:
            slots.append(count)
            count += 1
    return tuple(slots)
