"""The search for a proof that two versions agree, or for a table on which they differ."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from contractspec.program.graph import TRUE
from contractspec.prover.diff import matching
from contractspec.prover.diff.difference import FirstDifference, Runs, amounts, first_difference
from contractspec.prover.diff.merging import Merging, likeness
from contractspec.prover.diff.product import Direction, VersionProduct
from contractspec.prover.diff.realistic import RealisticSearch
from contractspec.prover.diff.reduction import reduced
from contractspec.prover.diff.versions import Versions
from contractspec.prover.diff.witnesses import OwnDates, TableRows, replayed, unscheduled_dates
from contractspec.prover.kernel.proof_rules import ProofStep
from contractspec.prover.kernel.run_evaluator import ConcreteRun, RunEvaluator
from contractspec.prover.kernel.smt.solver import OutOfTime
from contractspec.prover.kernel.system import goal_that
from contractspec.prover.search.deciding import Decider
from contractspec.prover.search.draws import Draws

_DEPTH = 6
_LONGER = 3
"""A realistic witness may have so many periods more than the shortest that was found."""


@dataclass(frozen=True)
class Witness:
    difference: FirstDifference
    table: TableRows | None = None
    origin: tuple[VersionProduct, ConcreteRun, OwnDates | None] | None = None
    """What the search made it from. A user's own table has no origin."""

    @property
    def obscurity(self) -> tuple[bool, int]:
        return self.difference.both_stop, self.difference.periods


@dataclass
class Observations:
    """What the exact engine has shown, over all the tables that were replayed."""

    versions: Versions
    moves: set[Direction] = field(default_factory=set)
    stops: bool = False
    """Whether one version was seen to stop where the other goes on."""
    witness: Witness | None = None
    """The clearest run that differs."""

    def replay(self, product: VersionProduct, trace: ConcreteRun, dates: OwnDates | None = None) -> Witness | None:
        found = replayed(product, trace, dates)
        difference = found and self.observe(found.runs)
        if not (found and difference):
            return None
        periods = difference.periods
        witness = Witness(difference, found.table and found.table[:periods], (product, trace.until(periods), dates))
        if self.witness is None or witness.obscurity <= self.witness.obscurity:
            self.witness = witness
        return witness

    def observe(self, runs: Runs) -> FirstDifference | None:
        """Note who gains and who loses, and return the first difference."""
        gains: dict[str, Fraction] = {}
        for flows in amounts(self.versions, runs):
            for flow, (before, after) in flows.items():
                if flow.kind == "paid":
                    gains[flow.position] = gains.get(flow.position, 0) + after - before
            self.moves |= {(name, gain > 0) for name, gain in gains.items() if gain}
        self.stops |= any(bool(old.failed) != bool(new.failed) for old, new in zip(*runs, strict=False))
        return first_difference(self.versions, runs)

    def plainest(self) -> Witness | None:
        """The witness, with as few periods and as round figures as can quickly be found."""
        if self.witness is None or self.witness.origin is None:
            return self.witness
        product, trace, dates = self.witness.origin
        if dates or not RunEvaluator(product.system, [product.same.broken]).reached(trace, [product.same.broken]):
            return self.witness
        decider = Decider([], _DEPTH)
        decider.solver.allow(10)
        self.replay(product, decider.shortest(product.system, trace, product.same.broken))
        return self.witness


class VersionSearch:
    """Questions about the tables that start at the deal's first period or, with `late`, about all tables."""

    def __init__(self, seen: Observations, *, late: bool = False) -> None:
        self.seen, self.late = seen, late
        self.apart = self._product({})
        self.decider = _decider(self.apart)
        self.namesakes = matching.states(*seen.versions.programs, seen.versions.matching)
        self.by_name = self._product(self.namesakes)

    def _product(self, shared: Mapping[str, str], merging: Merging | None = None) -> VersionProduct:
        return VersionProduct(self.seen.versions, shared, merging, late=self.late)

    def same_assumptions(self) -> bool:
        """By what they read, since the same words can mean something else."""
        return set(self.by_name.old.assumptions) == set(self.by_name.new.assumptions)

    def has_runs(self) -> bool:
        self.decider.solver.allow(60)
        with suppress(OutOfTime):
            checker = self.decider.checker(self.apart.system, [TRUE])
            return bool(checker.at_depth(1, declared=True)[1] or self.decider.reach(self.apart.system, [TRUE]))
        return False

    def proves_equivalence(self, timeout: float, *, every_position: bool = False) -> bool:
        """With `every_position`, simulation also looks for each way in which each position can move."""
        if self.by_name.same.conditions == (TRUE,) and all(kept == TRUE for kept in self.by_name.kept.values()):
            return True
        self.decider.solver.allow(timeout)
        with suppress(OutOfTime):
            self._simulate(every_position=every_position)
            self._try_other_tables(lanes=0 if self.seen.versions.same_dates else 2)
            if self._prove():
                return True
        self._try_other_tables(lanes=12)
        return False

    def _simulate(self, *, every_position: bool) -> None:
        product, decider = self.apart, self.decider
        for search in (decider.seen, lambda system, targets: decider.far(system, targets)[0]):
            goals = [product.directions[key] for key in self._unseen()] if every_position else []
            if self.seen.witness is None:
                goals.append(product.same)
            traces = search(product.system, [goal.broken for goal in goals]).values() if goals else ()
            for trace in sorted(traces, key=lambda each: len(each.rows)):
                self.seen.replay(product, trace)

    def _prove(self) -> bool:
        """Share the states that look equal, and stop sharing each one that the solver tells apart."""
        like = likeness(self.apart, self.decider.survey(self.apart.system))
        shared = dict(like.states)
        while self.seen.witness is None:
            decider = Decider([], _DEPTH, self.decider.solver)
            product = self._product(shared, Merging(decider, like))
            product.pair_values({name: was for name, was in self.namesakes.items() if name not in shared})
            goal = goal_that(product.system, [*product.same.conditions, *product.kept.values()])
            decider.goals = [goal]
            decision = decider.decide(goal, "diff")
            if decision.trace is None:
                return decision.status == "proved"
            for dates in (None, *unscheduled_dates(product.versions)):
                if self.seen.replay(product, decision.trace, dates):
                    return False
            *_, last = RunEvaluator(product.system, [goal.broken]).play(decision.trace)
            if all(last[kept] for kept in product.kept.values()):
                return False
            shared = {name: was for name, was in shared.items() if last[product.kept[name]]}
        return False

    def _try_other_tables(self, *, lanes: int) -> None:
        """A table's own dates and opening balances can make a difference that the search cannot aim at."""
        if self.seen.witness:
            return
        sample = self.decider.survey(self.apart.system).sample
        suitable = [lane for lane in range(sample.draws.lanes) if sample.draws.as_declared[lane] != self.late]
        timings = [*([None] if self.late else []), *unscheduled_dates(self.seen.versions)]
        for lane in suitable[:lanes]:
            for dates in timings:
                for periods in (3, 1):
                    if self.seen.replay(self.apart, sample.trace(lane, periods), dates):
                        return

    def impossible_moves(self, timeout: float) -> set[Direction]:
        """Simulation first. If the solver then runs out of time on one position, it would on the rest."""
        product = self._untouched()
        product.pair_values(self.namesakes)
        decider = _decider(product)
        never = _trivial(product)
        self._move_realistically()
        decider.solver.allow(timeout / 3)
        with suppress(OutOfTime):
            self._simulate_widely(product, decider, never)
        moved = {name for name, _ in self.seen.moves}
        if any(key not in never and key[0] not in moved for key in product.directions):
            decider.solver.allow(timeout)
            with suppress(OutOfTime):
                found = reduced(self.seen.versions, self.namesakes, self.realistic.fingerprints(), decider.solver)
                product, decider = found or (product, decider)
                never |= _trivial(product)
        decider.solver.allow(timeout / 3)
        with suppress(OutOfTime):
            for key in (each for each in self._unseen() if each not in never):
                if self._never_by_induction(product, decider, key):
                    never.add(key)
        for key in product.directions:
            if key in never or key in self.seen.moves:
                continue
            decider.solver.allow(timeout / 3)
            decision = decider.decide(product.directions[key], "diff")
            if decision.status == "proved":
                never.add(key)
            elif decision.trace:
                self.seen.replay(product, decision.trace)
            elif decision.reason == "time":
                break
        return never

    def _never_by_induction(self, product: VersionProduct, decider: Decider, key: Direction) -> bool:
        """If a fee accrues alike in both versions, what it has gained is the fall in its arrears."""
        goal, induction, arrears = product.directions[key], decider.induction, f"{key[0]}.arrears"
        if induction.prove(goal, "diff") == "unsat":
            return True
        if arrears not in self.namesakes or key[0] not in product.gains_before:
            return False
        before = product.old[product.old.program.state[self.namesakes[arrears]].node]
        after = product.new[product.new.program.state[arrears].node]
        term = ("=", ("+", product.gains_before[key[0]], after), before)
        if induction.attempt(ProofStep("invariants", product.system, (term,), "diff", "sums")).status != "unsat":
            return False
        return induction.prove(goal, "diff") == "unsat"

    @cached_property
    def realistic(self) -> RealisticSearch:
        return RealisticSearch(self.seen.versions, self.namesakes)

    def _move_realistically(self) -> None:
        product = self.realistic.product
        traces = [
            (key, trace) for key, goal in product.directions.items() if (trace := self.realistic.rough(goal.broken))
        ]
        for key, trace in sorted(traces, key=lambda each: len(each[1].rows)):
            if key not in self.seen.moves:
                self.seen.replay(product, trace)

    def clearest(self, *, realistic: bool) -> Witness | None:
        """With `realistic`, a table like the deal's own reports is preferred, unless it is much the longer."""
        seen = self.seen
        if realistic and seen.witness and seen.witness.table is None:
            product, known = self.realistic.product, seen.witness
            trace = self.realistic.plain(product.same.broken)
            if (
                trace
                and len(trace.rows) <= known.difference.periods + _LONGER
                and (found := seen.replay(product, trace))
            ):
                return found
        return seen.plainest()

    def _simulate_widely(self, product: VersionProduct, decider: Decider, never: set[Direction]) -> None:
        """First close to the witness, and then at random until a round shows nothing new."""
        origin = self.seen.witness and self.seen.witness.origin
        for seed in range(3, 9):
            source, near = origin[:2] if origin and seed == 3 else (product, None)
            before = len(self.seen.moves)
            targets = [source.directions[key].broken for key in self._unseen() if key not in never]
            if not targets:
                return
            periods = len(near.rows) + 3 if near else 6 * (1 + seed % 3)
            found, _ = decider.checker(source.system, targets).simulate(Draws(source.system, 1024, seed, near), periods)
            for trace in found.values():
                self.seen.replay(source, trace)
            if len(self.seen.moves) == before and seed > 4:
                return

    def _unseen(self) -> list[Direction]:
        return [key for key in self.apart.directions if key not in self.seen.moves]

    def _untouched(self) -> VersionProduct:
        """A product that shares just the states whose formulas are, all the way back, the very same."""
        shared = self.namesakes
        while True:
            product = self._product(shared)
            if all(kept == TRUE for kept in product.kept.values()):
                return product
            shared = {name: was for name, was in shared.items() if product.kept[name] == TRUE}


def _trivial(product: VersionProduct) -> set[Direction]:
    """The moves that cannot happen because both versions pay the position the very same value."""
    return {key for key, goal in product.directions.items() if goal.conditions == (TRUE,)}


def _decider(product: VersionProduct) -> Decider:
    return Decider([product.same, *product.directions.values()], _DEPTH)
