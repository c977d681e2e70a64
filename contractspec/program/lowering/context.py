"""The working state of a lowering, in small parts, and the few operations that need several of those parts."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
from enum import IntEnum
from fractions import Fraction
from typing import Literal

from contractspec.io.validation import Place
from contractspec.program.graph import TRUE, ZERO_NODE, Graph
from contractspec.program.lowering.balances import Balances, Slot, Typed
from contractspec.program.lowering.faults import FaultLog, Nesting
from contractspec.program.model import Carried, Check, Entry, Law, Variable
from contractspec.spec.model import Spec, source_of

StateKind = Literal["money", "count", "number", "condition"]


class Time(IntEnum):
    """When in a deal's life a formula is worked out."""

    INITIAL = 0
    START = 1
    DURING = 2
    CLOSE = 3


@dataclass
class Cursor:
    """Where in the period the lowering has got to."""

    time: Time = Time.INITIAL
    active: int = TRUE
    """The condition under which the part now being lowered applies."""
    title: str | None = None
    """How messages cite the step now being lowered."""
    steps_begun: int = 0
    payees_written: int = 0
    in_property: bool = False
    reached: frozenset[str] = frozenset()
    """The names of the steps that have run."""
    pro_forma: str | None = None
    """The pro forma figure whose steps are being tried, if any."""


@dataclass(frozen=True)
class Readable:
    """What a name in a formula stands for."""

    read: Callable[[], Typed | int]
    known: Time
    """The earliest time at which a formula can read it."""


@dataclass
class Scope:
    """The names that formulas can read."""

    balances: Balances
    names: dict[str, Readable] = field(default_factory=dict)
    fixed: dict[str, Typed] = field(default_factory=dict)
    """The values that are fixed for the period and have been worked out."""
    by_period: dict[str, Callable[[], list[int]]] = field(default_factory=dict)
    """For each schedule, its values from period 1 until they stop changing."""

    def offer(self, name: str, read: Callable[[], Typed | int], known: Time = Time.START) -> None:
        self.names[name] = Readable(read, known)

    def offer_slot(self, slot: Slot, known: Time = Time.START, *, name: str | None = None) -> None:
        """Let formulas read a balance, under its own name unless another is given."""
        self.offer(name or ".".join(slot), lambda: self.balances[slot], known)

    def offer_total(self, slot: Slot, known: Time = Time.DURING, *, name: str | None = None) -> None:
        """Declare a balance that starts every period at zero, and let formulas read it."""
        self.balances.declare_totals(*slot)
        self.offer_slot(slot, known, name=name)


@dataclass
class ProgramParts:
    """What has been made so far of the program. `Program` describes each field."""

    parameters: dict[str, Variable] = field(default_factory=dict)
    inputs: dict[str, Variable] = field(default_factory=dict)
    clock: dict[str, Variable] = field(default_factory=dict)
    state: dict[str, Callable[[], Carried]] = field(default_factory=dict)
    entries: list[Entry] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    labels: dict[int, str] = field(default_factory=dict)
    dates: set[int] = field(default_factory=set)


class LoweringContext:
    def __init__(self, spec: Spec, broken: frozenset[str], *, rounded: bool) -> None:
        self.spec = spec
        self.rounding = spec.rounding if rounded else None
        self.graph = Graph()
        self.balances = Balances(self.graph)
        self.scope = Scope(self.balances)
        self.cursor = Cursor()
        self.made = ProgramParts()
        self.faults = FaultLog(source_of(spec), broken)
        self.nesting = Nesting(spec.groups)

    def once(self, name: str, work: Callable[[], Typed | int], time: Time = Time.START) -> Callable[[], Typed]:
        """A value fixed for the period, worked out as at `time` when first needed, so that order does not matter."""
        fixed, cursor = self.scope.fixed, self.cursor

        def value() -> Typed:
            if name not in fixed:
                outer, cursor.active = cursor.active, TRUE  # it is needed whether or not the first reader applies
                try:
                    outside_trial = self.as_period_opened() if cursor.pro_forma else nullcontext()
                    with self.nesting.working_on(name), outside_trial, self.at(time):
                        result = work()
                finally:
                    cursor.active = outer
                fixed[name] = result if isinstance(result, Typed) else Typed(result)
                self.label(fixed[name].node, name)
            return fixed[name]

        return value

    def advance_to(self, time: Time) -> None:
        self.cursor.time = time
        self.balances.definitions = {}

    @contextmanager
    def at(self, time: Time) -> Iterator[None]:
        """Work out formulas as at another time, and then come back."""
        saved = self.cursor.time, self.balances.definitions
        if time != self.cursor.time:
            self.advance_to(time)
        try:
            yield
        finally:
            self.cursor.time, self.balances.definitions = saved

    @contextmanager
    def as_period_opened(self) -> Iterator[None]:
        """Go back to the balances before the first step. Whatever is paid inside the `with` block is then undone."""
        cursor, current = self.cursor, self.balances.current
        saved = cursor.title, cursor.reached, cursor.pro_forma
        cursor.title, cursor.reached, cursor.pro_forma = None, frozenset(), None
        self.balances.restore({})
        try:
            yield
        finally:
            cursor.title, cursor.reached, cursor.pro_forma = saved
            self.balances.restore(current)

    @contextmanager
    def only_when(self, condition: int) -> Iterator[None]:
        """Make the checks inside the `with` block apply only when the condition holds."""
        outer = self.cursor.active
        self.cursor.active = self.graph.op("and", outer, condition)
        try:
            yield
        finally:
            self.cursor.active = outer

    def money(self, node: int, mode: str | None = None) -> int:
        """An amount, rounded as the deal rounds."""
        rounding = self.rounding
        return self.graph.round(node, rounding.unit, mode or rounding.mode) if rounding else node

    def carry(
        self, name: str, initial: Callable[[], int], closing: Callable[[], int], kind: StateKind = "money"
    ) -> int:
        """Declare state. Returns its value as the period opens."""
        quantum = None
        if kind == "count":
            quantum = Fraction(1)
        elif kind == "money" and self.rounding:
            quantum = self.rounding.unit
        node = self.graph.variable(f"state:{name}", flag=kind == "condition", quantum=quantum)
        self.made.state[name] = lambda: Carried(node, initial(), closing(), signed=kind == "number")
        return node

    def label(self, node: int, text: str) -> int:
        if self.graph.nodes[node].args:
            self.made.labels.setdefault(node, text)
        return node

    def require(
        self, law: Law, holds: int, cause: str, shown: int, place: Place, *, rule: str, structural: bool = False
    ) -> None:
        """Add a check, which applies whenever the part now being lowered does."""
        cursor = self.cursor
        holds = self.graph.implies(cursor.active, holds)
        if holds != TRUE:
            reached = cursor.steps_begun if cursor.time > Time.START else 0
            self.made.checks.append(Check(law, holds, cause, shown, place, cursor.title, structural, reached, rule))

    def not_negative(self, node: int, what: str, place: Place, *, structural: bool = False) -> int:
        holds = self.graph.op("le", ZERO_NODE, node)
        cause, rule = f"{what} is negative: {{}}", f"{what} is not negative"
        self.require("non_negativity", holds, cause, node, place, rule=rule, structural=structural)
        return node
