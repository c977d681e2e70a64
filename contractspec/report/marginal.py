"""Who gets each further unit of cash: one period, run by the exact engine at many levels of one cash input."""

from __future__ import annotations

import heapq
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from contractspec.ledger.exact import Frame, RowError, execute
from contractspec.program.model import Program, Variable
from contractspec.program.primitives import ZERO, Value

_MOST_RUNS = 700
_MOST_VALUES = 3_000_000
_NUDGE = Fraction(1, 10**9)
_GRAIN = Fraction(1, 1000)
"""A band this narrow is not searched further."""


@dataclass(frozen=True)
class Band:
    """A range of cash over which each further unit is shared in the same way."""

    low: Fraction
    high: Fraction
    shares: Mapping[str, Fraction]
    """By claim, by account that keeps the cash, or by `NAME.drawn` where less is borrowed. They sum to one."""

    @property
    def jump(self) -> bool:
        """Whether payments change all at once here, as when a trigger turns on the cash itself."""
        return self.high - self.low <= _GRAIN and any(abs(share) > 10 for share in self.shares.values())


@dataclass(frozen=True)
class Ladder:
    account: str
    varied: str
    """The input that is varied. Other cash inputs of the same account are held at their least values."""
    given: Fraction
    """The cash that the account received in the period on which this is based."""
    bands: tuple[Band, ...]
    exact: bool
    """If not, the search stopped early, and some shares are averages over their band."""
    broken: bool
    """Whether the deal breaks a check, such as by overdrawing, at some of these amounts."""


def plain_row(program: Program) -> dict[str, Value]:
    """Inputs for a deal that comes with none: its defaults, and else the allowed value nearest to zero."""

    def nearest(variable: Variable) -> Value:
        least = max(ZERO, variable.low) if variable.low is not None else ZERO
        return least if variable.high is None else min(least, variable.high)

    return {name: nearest(variable) for name, variable in program.inputs.items() if variable.default is None}


def cash_accounts(program: Program) -> list[str]:
    """The accounts that cash must be reported for, or failing those, that it may be."""
    cash = [terms for terms in program.spec.inputs.values() if terms.into]
    return list(dict.fromkeys(terms.into or "" for terms in [t for t in cash if t.default is None] or cash))


class _Runs:
    """One period as a function of one account's cash."""

    def __init__(self, program: Program, base: Frame, account: str) -> None:
        self.program, self.tick = program, base.tick
        self.row = {name: base.values[variable.node] for name, variable in base.program.inputs.items()}
        self.state = {n: base.values[held.node] for n, held in base.program.state.items() if n in program.state}
        feeds = [name for name, terms in program.spec.inputs.items() if terms.into == account]
        self.given = sum((Fraction(self.row[name]) for name in feeds), ZERO)
        self.varied = max(feeds, key=lambda name: (self.row[name], program.inputs[name].default is None))
        self.row |= {name: program.inputs[name].low or ZERO for name in feeds}
        self.others = sum((Fraction(self.row[name]) for name in feeds if name != self.varied), ZERO)
        self.seen: dict[Fraction, dict[str, Fraction]] = {}
        self.broken = False

    def frame(self, cash: Fraction) -> Frame:
        row = self.row | {self.varied: cash - self.others}
        return execute(self.program, [row], ticks=[self.tick], resets=[self.state])[0]

    def __call__(self, cash: Fraction) -> dict[str, Fraction]:
        if cash not in self.seen:
            frame, program = self.frame(cash), self.program
            self.broken |= bool(frame.failed)
            found = {name: frame.number(claim.paid) for name, claim in program.claims.items() if claim.kind != "part"}
            found |= {name: frame.number(node) for name, node in program.accounts.items()}
            self.seen[cash] = found | {f"{name}.drawn": -frame.number(node) for name, node in program.draws.items()}
        return self.seen[cash]

    def slope(self, low: Fraction, high: Fraction) -> dict[str, Fraction]:
        before = self(low)
        return {
            name: (value - before[name]) / (high - low) for name, value in self(high).items() if value != before[name]
        }

    def extent(self) -> tuple[Fraction, Fraction]:
        """From the least cash allowed to well past all that is owed, or as far as the deal's assumptions go."""
        variable, frame = self.program.inputs[self.varied], self.frame(self.given)
        owed = [*(entry.due for entry in self.program.entries), *(claim.due for claim in self.program.claims.values())]
        sizes = [*map(frame.number, owed), *(each.value for each in self.program.spec.parameters.values())]
        high = Fraction(4 * int(sum(map(abs, sizes), self.given)) + 100)
        high = high if variable.high is None else min(high, self.others + variable.high)
        return self._furthest(self.others + (variable.low or ZERO)), self._furthest(high)

    def _furthest(self, wanted: Fraction) -> Fraction:
        allowed, refused, trial = self.given, wanted, wanted
        while abs(refused - allowed) > _GRAIN:
            try:
                self.frame(trial)
                allowed = trial
            except RowError:
                refused = trial
            trial = (allowed + refused) / 2
        return allowed


def _bend(runs: _Runs, low: Fraction, high: Fraction) -> Fraction | None:
    """Where to look for a change of payee between two amounts, or None if there is none.

    Payments are straight lines between changes, so the lines from each end usually cross exactly at one.
    """
    left, right, middle = runs.slope(low, low + _NUDGE), runs.slope(high - _NUDGE, high), (low + high) / 2
    if left == right == runs.slope(low, high) == runs.slope(low, middle):
        return None
    crossings = []
    for name in left.keys() | right.keys():
        if (a := left.get(name, ZERO)) != (b := right.get(name, ZERO)):
            crossings.append((runs(high)[name] - runs(low)[name] + a * low - b * high) / (a - b))
    inside = [cash for cash in crossings if low + _GRAIN / 4 < cash < high - _GRAIN / 4]
    return min(inside) if inside and min(inside).denominator < 10**60 else middle


def ladder(program: Program, base: Frame, account: str) -> Ladder:
    """Vary an account's cash in the period that `base` ran, with all else as it was. Raises RowError if it cannot be.

    `program` should be unrounded: a cent at a time, a rateable payment goes to one payee and then another.
    """
    runs = _Runs(program, base, account)
    low, high = runs.extent()
    cuts, pending = {low, high}, [(low - high, low, high)]
    while pending and len(runs.seen) < min(_MOST_RUNS, _MOST_VALUES / len(program.nodes)):
        _, start, end = heapq.heappop(pending)
        if end - start > _GRAIN and (cut := _bend(runs, start, end)) is not None:
            cuts.add(cut)
            heapq.heappush(pending, (start - cut, start, cut))
            heapq.heappush(pending, (cut - end, cut, end))
    bands = _merged([Band(start, end, runs.slope(start, end)) for start, end in pairwise(sorted(cuts))], runs)
    return Ladder(account, runs.varied, runs.given, tuple(bands), not pending, runs.broken)


def _merged(bands: list[Band], runs: _Runs) -> list[Band]:
    def pattern(band: Band) -> dict[str, int]:
        return {name: round(share * 1000) for name, share in band.shares.items()}

    found: list[Band] = []
    for band in bands:
        if found and (pattern(found[-1]) == pattern(band) or (band.high - band.low <= _GRAIN and not band.jump)):
            before = found.pop()
            same = pattern(before) == pattern(band)
            found.append(Band(before.low, band.high, runs.slope(before.low, band.high) if same else before.shares))
        else:
            found.append(band)
    return found
