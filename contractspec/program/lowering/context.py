"""The working state of a lowering: running balances as nodes, what each name means, and the faults found."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import IntEnum
from fractions import Fraction
from typing import Literal

from contractspec import limits
from contractspec.errors import InputError, Problem, suggest
from contractspec.io.validation import Place
from contractspec.program.graph import TRUE, ZERO_NODE, Graph
from contractspec.program.model import Carried, Check, Entry, Law, Variable
from contractspec.program.primitives import TooLargeError
from contractspec.spec.model import Spec, source_of

Kind = Literal["number", "condition", "date"]
Held = Literal["money", "count", "number", "condition"]


class Time(IntEnum):
    INITIAL = 0
    START = 1
    DURING = 2
    CLOSE = 3


@dataclass(frozen=True)
class Typed:
    node: int
    kind: Kind = "number"
    divisions: Mapping[str, int] = field(default_factory=dict)
    """For each divisor in it, the condition that it is not zero or not reached."""


@dataclass(frozen=True)
class Reader:
    read: Callable[[], Typed | int]
    known: Time


class Fault(Exception):
    """A fault in the spec. One with no cause has been reported already, and only stops the work that needed it."""

    def __init__(self, cause: str = "", hint: str | None = None) -> None:
        self.cause, self.hint = cause, hint


class TooEarly(Fault):
    """A value is read before it is known. The fault lies where a definition is used, not in the definition."""


class Books:
    def __init__(self, spec: Spec, broken: frozenset[str], *, rounded: bool) -> None:
        self.spec = spec
        self.rounding = spec.rounding if rounded else None
        self.broken = broken
        self.graph = Graph()
        self.time = Time.INITIAL
        self.active = TRUE
        """The condition under which the part now being lowered applies."""
        self.title: str | None = None
        self.steps_begun = 0
        self.in_property = False
        self.readers: dict[str, Reader] = {}
        self.slots: dict[str, int] = {}
        """Running values, such as `reserve.balance` and `a.interest.paid`. One not yet here starts as `starts` says."""
        self.starts: dict[str, Callable[[], int]] = {}
        self.definitions: dict[str, Typed] = {}
        """Definitions worked out since anything last changed."""
        self.parameters: dict[str, Variable] = {}
        self.inputs: dict[str, Variable] = {}
        self.clock: dict[str, Variable] = {}
        self.state: dict[str, Callable[[], Carried]] = {}
        self.entries: list[Entry] = []
        self.checks: list[Check] = []
        self.labels: dict[int, str] = {}
        self.dates: set[int] = set()
        self.payees = 0
        """How many payees have been written out so far."""
        self.problems: list[Problem] = []
        self._fixed: dict[str, Typed] = {}
        self._working_on: list[str] = []
        self._loops: list[set[str]] = []
        self._depth = 0

    def __getitem__(self, slot: str) -> int:
        if slot in self.slots:
            return self.slots[slot]
        return self.starts[slot]() if slot in self.starts else ZERO_NODE

    def __setitem__(self, slot: str, node: int) -> None:
        self.slots[slot] = node
        self.definitions = {}

    def increase(self, slot: str, amount: int) -> None:
        self[slot] = self.graph.op("add", self[slot], amount)

    def decrease(self, slot: str, amount: int) -> None:
        self[slot] = self.graph.op("sub", self[slot], amount)

    def offer(self, name: str, read: Callable[[], Typed | int], known: Time = Time.START) -> None:
        """Let formulas read a name."""
        self.readers[name] = Reader(read, known)

    def offer_slot(self, name: str, slot: str | None = None, known: Time = Time.START) -> None:
        self.offer(name, lambda: self[slot or name], known)

    def once(self, name: str, work: Callable[[], Typed | int], time: Time = Time.START) -> Callable[[], Typed]:
        """A value fixed for the period, worked out as at `time` when first needed, so that order does not matter."""

        def value() -> Typed:
            if name not in self._fixed:
                outer, self.active = self.active, TRUE  # it is needed whether or not the first reader applies
                try:
                    with self.working_on(name), self.at(time):
                        result = work()
                finally:
                    self.active = outer
                self._fixed[name] = result if isinstance(result, Typed) else Typed(result)
                self.label(self._fixed[name].node, name)
            return self._fixed[name]

        return value

    @contextmanager
    def at(self, time: Time) -> Iterator[None]:
        saved = self.time, self.definitions
        self.time, self.definitions = time, self.definitions if time == self.time else {}
        try:
            yield
        finally:
            self.time, self.definitions = saved

    @contextmanager
    def only_when(self, condition: int) -> Iterator[None]:
        outer, self.active = self.active, self.graph.op("and", self.active, condition)
        try:
            yield
        finally:
            self.active = outer

    @contextmanager
    def working_on(self, name: str) -> Iterator[None]:
        if name in self._working_on:
            names = self._working_on[self._working_on.index(name) :]
            if set(names) in self._loops:
                raise Fault
            self._loops.append(set(names))
            loop = " -> ".join([*names, name])
            hint = None if name in self.spec.groups else "To read last period's value, declare it under 'state'."
            raise Fault(f"the definition is circular: {loop}", hint)
        self._working_on.append(name)
        try:
            with self.deeper():
                yield
        finally:
            self._working_on.pop()

    @contextmanager
    def deeper(self) -> Iterator[None]:
        if self._depth >= limits.DEFINITION_DEPTH:
            raise TooLargeError(
                f"definitions are nested too deeply (the limit is {limits.DEFINITION_DEPTH} levels in all)"
            )
        self._depth += 1
        try:
            yield
        finally:
            self._depth -= 1

    def report(self, place: Place, cause: str, hint: str | None = None) -> None:
        if (problem := source_of(self.spec).problem(place, cause, hint)) not in self.problems:
            self.problems.append(problem)
        if len(self.problems) >= limits.FAULTS:
            last = Problem(f"checking stopped after {limits.FAULTS} faults", problem.file, problem.line)
            raise InputError(*self.problems, last)

    @contextmanager
    def reporting(self, place: Place) -> Iterator[None]:
        """Record a fault at a place and go on, so that all are found at once."""
        try:
            yield
        except Fault as fault:
            if fault.cause:
                self.report(place, fault.cause, fault.hint)
        except TooLargeError as error:
            raise InputError(*self.problems, source_of(self.spec).problem(place, str(error))) from None

    def unknown(self, name: str, what: str, known: list[str]) -> Fault:
        if name.partition(".")[0] in self.broken:
            return Fault()
        return Fault(f"'{name}' is not {what}", suggest(name, known))

    def money(self, node: int, mode: str | None = None) -> int:
        """An amount, rounded as the deal rounds."""
        rounding = self.rounding
        return self.graph.round(node, rounding.unit, mode or rounding.mode) if rounding else node

    def carry(self, name: str, initial: Callable[[], int], closing: Callable[[], int], kind: Held = "money") -> int:
        """Declare state. Returns its value as the period opens."""
        quantum = self.rounding.unit if self.rounding and kind == "money" else Fraction(1) if kind == "count" else None
        node = self.graph.variable(f"state:{name}", flag=kind == "condition", quantum=quantum)
        self.state[name] = lambda: Carried(node, initial(), closing(), signed=kind == "number")
        return node

    def label(self, node: int, text: str) -> int:
        if self.graph.nodes[node].args:
            self.labels.setdefault(node, text)
        return node

    def require(self, law: Law, holds: int, cause: str, shown: int, place: Place, *, structural: bool = False) -> None:
        holds = self.graph.implies(self.active, holds)
        if holds != TRUE:
            reached = self.steps_begun if self.time > Time.START else 0
            self.checks.append(Check(law, holds, cause, shown, place, self.title, structural, reached))

    def not_negative(self, node: int, what: str, place: Place, *, structural: bool = False) -> int:
        holds = self.graph.op("le", ZERO_NODE, node)
        self.require("non_negativity", holds, f"{what} is negative: {{}}", node, place, structural=structural)
        return node
