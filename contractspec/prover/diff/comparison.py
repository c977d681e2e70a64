"""What a change to a spec does to each position."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal

from contractspec.outcomes import Judged
from contractspec.program.graph import TRUE
from contractspec.program.lowering import lower
from contractspec.prover.diff import matching
from contractspec.prover.diff.difference import described, payments
from contractspec.prover.diff.merging import Merging, likeness
from contractspec.prover.diff.product import Product
from contractspec.prover.kernel import replay
from contractspec.prover.kernel.replay import ReplayInputs
from contractspec.prover.kernel.run_evaluator import ConcreteRun, RunEvaluator
from contractspec.prover.kernel.smt.solver import OutOfTime
from contractspec.prover.kernel.system import goal_that
from contractspec.prover.kernel.verification_conditions import inputs_of
from contractspec.prover.results import Counterexample
from contractspec.prover.search.deciding import Decider
from contractspec.prover.search.draws import Draws
from contractspec.prover.size import within_limits
from contractspec.spec.model import Spec, require_spec

Change = Literal["same", "never_less", "never_more", "mixed", "undecided"]
_DEPTH = 6


@dataclass(frozen=True)
class PositionChange:
    """How a position's cumulative payments compare, new against old, over every period and all inputs."""

    change: Change
    can_be_less: bool = False
    """Whether inputs were replayed on which it has had less in all."""
    can_be_more: bool = False
    was: str | None = None
    """Its name in the old version, unless it is new."""


@dataclass(frozen=True)
class Comparison(Judged):
    """What `diff` found."""

    equivalent: bool | None
    """Whether every position is paid the same in every period, or None if that was not settled."""
    positions: Mapping[str, PositionChange]
    counterexample: Counterexample | None = None
    """If an amount can differ, the old version's run and the new one's, on the same inputs."""
    notes: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {
            "equivalent": self.equivalent,
            "positions": {name: vars(change) for name, change in self.positions.items()},
            "counterexample": self.counterexample and self.counterexample.to_json(),
            "notes": list(self.notes),
        }


def diff(
    old: Spec, new: Spec, *, renames: Mapping[str, str] | None = None, timeout: float = 30, positions: bool = True
) -> Comparison:
    """Compare two versions by what they pay, each with its declared parameters.

    `renames` maps old names of inputs and positions to new ones, where they are not guessed rightly. `timeout` is the
    seconds allowed to decide equivalence; `positions`, which can be left out, takes about as long again.
    """
    require_spec(old, new)
    with within_limits(new):
        return _compared(_Comparer(old, new, matching.match(old, new, renames or {})), timeout, positions=positions)


def _compared(comparer: _Comparer, timeout: float, *, positions: bool) -> Comparison:
    old, new = comparer.old, comparer.new
    notes = [*matching.notes(old, new, comparer.matching), *matching.readings(old, new, comparer.matching)]
    if comparer.assumptions_differ():
        notes.append("The assumptions differ. Only inputs that both versions accept are compared.")
    with suppress(OutOfTime):
        comparer.decide_equivalence(timeout, everyone=positions)
    if positions and not comparer.equivalent:
        comparer.decide_positions(timeout)
    counterexample = comparer.counterexample()
    changes = {name: comparer.change(name) for name in comparer.apart.changes}
    equivalent = False if counterexample else True if comparer.equivalent else None
    if comparer.stops:
        notes.append("One version can stop on a failed check. Positions are compared only until it does.")
    if moved := matching.moved_date(old, new):
        equivalent = False
        notes.append(moved)
    if comparer.equivalent and not comparer.has_runs():
        equivalent, changes = None, {name: PositionChange("undecided", was=each.was) for name, each in changes.items()}
        notes.append("No inputs were found that both versions accept, so there is nothing to compare.")
    elif equivalent is None:
        notes.append("No difference was found, but none was ruled out. A longer --timeout may settle it.")
    return Comparison(equivalent, changes, counterexample, tuple(notes))


@dataclass
class _Comparer:
    old: Spec
    new: Spec
    matching: matching.Matching
    equivalent: bool = False
    shown: set[tuple[str, bool]] = field(default_factory=set)
    """Positions that were seen to get more (True) or less (False)."""
    never: set[tuple[str, bool]] = field(default_factory=set)
    witness: tuple[Product, ConcreteRun] | None = None
    stops: bool = False
    """Whether one version was seen to stop where the other goes on."""

    def __post_init__(self) -> None:
        self.programs = lower(self.old), lower(self.new)
        self.apart = self._product({})
        self.decider = self._decider(self.apart)
        self.namesakes = matching.states(*self.programs, self.matching)

    def _product(self, shared: Mapping[str, str], merging: Merging | None = None) -> Product:
        return Product(*self.programs, self.matching, shared, merging)

    def _decider(self, product: Product) -> Decider:
        return Decider([product.same, *product.directions.values()], _DEPTH)

    def _untouched(self) -> Product:
        """A product that shares just the states whose formulas are, all the way back, the very same."""
        shared = self.namesakes
        while True:
            product = self._product(shared)
            if all(kept == TRUE for kept in product.kept.values()):
                return product
            shared = {name: was for name, was in shared.items() if product.kept[name] == TRUE}

    def assumptions_differ(self) -> bool:
        """By what they read, since the same words can mean something else."""
        product = self._product(self.namesakes)
        return set(product.old.assumptions) != set(product.new.assumptions)

    def decide_equivalence(self, timeout: float, *, everyone: bool) -> None:
        product = self._product(self.namesakes)
        self.equivalent = product.same.conditions == (TRUE,) and all(kept == TRUE for kept in product.kept.values())
        if self.equivalent:
            return
        self.decider.solver.allow(timeout)
        self._simulate(everyone=everyone)
        like = likeness(self.apart, self.decider.survey(self.apart.system))
        shared = dict(like.states)
        while self.witness is None:
            decider = Decider([], _DEPTH, self.decider.solver)
            product = self._product(shared, Merging(decider, like))
            product.pair_values({name: was for name, was in self.namesakes.items() if name not in shared})
            goal = goal_that(product.system, [*product.same.conditions, *product.kept.values()])
            decider.goals = [goal]
            outcome = decider.decide(goal, "diff")
            self.equivalent = outcome.status == "proved"
            if outcome.trace is None:
                return
            self._replay(product, outcome.trace)
            *_, last = RunEvaluator(product.system, [goal.broken]).play(outcome.trace)
            if all(last[kept] for kept in product.kept.values()):
                return
            shared = {name: was for name, was in shared.items() if last[product.kept[name]]}

    def _simulate(self, *, everyone: bool) -> None:
        product, decider = self.apart, self.decider
        for search in (decider.seen, lambda system, targets: decider.far(system, targets)[0]):
            wanted = [goal for key, goal in product.directions.items() if everyone and key not in self.shown]
            targets = [goal.broken for goal in (*wanted, *[product.same] * (self.witness is None))]
            for trace in sorted(search(product.system, targets).values() if targets else (), key=lambda t: len(t.rows)):
                self._replay(product, trace)

    def decide_positions(self, timeout: float) -> None:
        """Wide simulation first. If the solver then runs out of time on one position, it would on the rest."""
        product = self._untouched()
        product.pair_values(self.namesakes)
        decider = self._decider(product)
        self.never |= {key for key, goal in product.directions.items() if goal.conditions == (TRUE,)}
        decider.solver.allow(timeout * 2 / 3)
        with suppress(OutOfTime):
            for seed in range(3, 9):
                before, near = len(self.shown), self.witness[1] if self.witness and seed == 3 else None
                source = self.witness[0] if self.witness and near else product
                checker = decider.checker(source.system, [source.directions[key].broken for key in self._open()])
                draws = Draws(source.system, 1024, seed, near)
                for found in checker.simulate(draws, len(near.rows) + 3 if near else 6 * (1 + seed % 3))[0].values():
                    self._replay(source, found)
                if not self._open() or (len(self.shown) == before and seed > 4):
                    break
        for key in self._open():
            if key in self._open():
                decider.solver.allow(timeout / 3)
                outcome = decider.decide(product.directions[key], "diff")
                self.never |= {key} if outcome.status == "proved" else set()
                if outcome.trace:
                    self._replay(product, outcome.trace)
                elif outcome.reason == "time":
                    return

    def _open(self) -> list[tuple[str, bool]]:
        return [key for key in self.apart.directions if key not in self.shown | self.never]

    def change(self, name: str) -> PositionChange:
        less, more = ((name, way) in self.shown for way in (False, True))
        never_less, never_more = (self.equivalent or (name, way) in self.never for way in (False, True))
        kinds: list[tuple[bool, Change]] = [(less and more, "mixed"), (never_less and never_more, "same")]
        kinds += [(never_less, "never_less"), (never_more, "never_more"), (True, "undecided")]
        was = self.matching.positions.get(name) if name in self.new.positions else name.removesuffix(" (old)")
        return PositionChange(next(kind for holds, kind in kinds if holds), less, more, was)

    def has_runs(self) -> bool:
        self.decider.solver.allow(60)
        return bool(
            self.decider.checker(self.apart.system, [TRUE]).at_depth(1, declared=True)[1]
            or self.decider.reach(self.apart.system, [TRUE])
        )

    def _replay(self, product: Product, trace: ConcreteRun) -> Counterexample | None:
        """Run both versions in the exact engine, note who gains and who loses, and describe the first difference."""
        rows = [inputs_of(product.system, [run], trace).runs[0] for run in (product.old, product.new)]
        runs = [replay.play(program, ReplayInputs((each,))) for program, each in zip(self.programs, rows, strict=True)]
        gains, first = dict.fromkeys(product.changes, Fraction(0)), None
        for period, (a, b) in enumerate(zip(*runs, strict=True) if all(runs) else (), 1):
            paid = payments(a, b, self.matching.positions)
            gains = {name: gain + paid[name][1] - paid[name][0] for name, gain in gains.items()}
            self.shown |= {(name, gain > 0) for name, gain in gains.items() if gain}
            self.stops |= bool(a.failed) != bool(b.failed)
            if first is None and (any(gains.values()) or bool(a.failed) != bool(b.failed)):
                first = described(rows, runs, period, paid)
        if first and (self.witness is None or len(first.runs[0]) < len(self.witness[1].rows)):
            self.witness = product, trace.until(len(first.runs[0]))
        return first

    def counterexample(self) -> Counterexample | None:
        if self.witness is None:
            return None
        product, trace = self.witness
        decider = Decider([], _DEPTH)
        decider.solver.allow(10)
        return self._replay(product, decider.shortest(product.system, trace, product.same.broken)) or self._replay(
            product, trace
        )
