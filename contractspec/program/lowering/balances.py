"""The running balances of a period, each held as the node that gives its value at the step now being lowered."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from contractspec.formula.kinds import Kind
from contractspec.formula.references import owner_of
from contractspec.program.graph import ZERO_NODE, Graph

SlotField = Literal[
    "balance", "received", "paid", "accrued", "arrears", "due", "owed", "shortfall",
    "drawn", "written_down", "debited", "limit", "used", "tested", "earnings",
]  # fmt: skip
Slot = tuple[str, SlotField]
"""Whose balance it is, and which: `("reserve", "balance")` or `("a.interest", "paid")`."""

FROM_OUTSIDE: Slot = ("", "received")
"""The cash that steps have brought into the deal, by a receipt or a draw."""


@dataclass(frozen=True)
class PowerRange:
    """Stands beside the divisors for a power, which like a quotient has no value for some operands."""

    power: str

    def __str__(self) -> str:
        return self.power


Divisions = Mapping[str | PowerRange, int]


@dataclass(frozen=True)
class Typed:
    """The value of a formula."""

    node: int
    kind: Kind = "number"
    divisions: Divisions = field(default_factory=dict)
    """For each divisor in it, the condition that it is not zero or not reached."""


class UnknownSlotError(LookupError):
    """The lowering used a balance that it never declared. This is a bug in contractspec, not a fault in the spec."""


@dataclass
class Balances:
    """Read and set a balance as `balances["reserve", "balance"]`. Every slot must be declared first."""

    graph: Graph
    current: dict[Slot, int] = field(default_factory=dict)
    """The slots that have been set. Any other still has the value that it starts the period with."""
    starts: dict[Slot, Callable[[], int]] = field(default_factory=dict)
    """The slots that start from a value, with the function that gives it."""
    definitions: dict[str, Typed] = field(default_factory=dict)
    """The defined terms that have been worked out since a balance last changed."""
    _totals: set[Slot] = field(default_factory=lambda: {FROM_OUTSIDE})
    _misnamed: set[str] = field(default_factory=set)

    def declare(self, slot: Slot, start: Callable[[], int]) -> None:
        self.starts[slot] = start

    def declare_totals(self, holder: str, *fields: SlotField) -> None:
        """Declare slots that start every period at zero."""
        self._totals.update((holder, each) for each in fields)

    def stand_in_for(self, name: str) -> None:
        """Give balances to a name that has been reported as a fault, so that the search for more faults can go on."""
        self._misnamed.add(owner_of(name))

    def __getitem__(self, slot: Slot) -> int:
        if slot in self.current:
            return self.current[slot]
        if slot in self.starts:
            return self.starts[slot]()
        self._require(slot)
        return ZERO_NODE

    def __setitem__(self, slot: Slot, node: int) -> None:
        self._require(slot)
        self.current[slot] = node
        self.definitions = {}

    def increase(self, slot: Slot, amount: int) -> None:
        self[slot] = self.graph.op("add", self[slot], amount)

    def decrease(self, slot: Slot, amount: int) -> None:
        self[slot] = self.graph.op("sub", self[slot], amount)

    def restore(self, current: dict[Slot, int]) -> None:
        """Replace every balance: after a trial, or to start one side of a conditional block."""
        self.current, self.definitions = current, {}

    def _require(self, slot: Slot) -> None:
        if slot in self.starts or slot in self._totals:
            return
        if owner_of(slot[0]) not in self._misnamed:
            raise UnknownSlotError(f"the balance '{slot[0]}.{slot[1]}' was never declared")
