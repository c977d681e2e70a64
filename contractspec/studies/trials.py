"""The designs that a search tries: how each is run, and how it is scored."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial

from contractspec import limits
from contractspec.errors import InputError
from contractspec.formula.syntax import Expression
from contractspec.inflows import Plan
from contractspec.studies.blocks import Batch
from contractspec.studies.cases import Case, Layout, every, lay_out, make_case
from contractspec.studies.choices import Design, grid
from contractspec.studies.feasibility import measure, read_measure, readings
from contractspec.studies.metrics import CaseAccumulator, structure_result
from contractspec.studies.model import Study, source_of
from contractspec.studies.optimum import Evaluation
from contractspec.studies.options import Progress
from contractspec.studies.results import Condition
from contractspec.studies.running import Runner
from contractspec.studies.scope import DesignScope, scope_of
from contractspec.studies.search import GridPoint, Score, search
from contractspec.studies.simulation import run_in_full
from contractspec.studies.variants import Variant, variants
from contractspec.vector.blocks import Engine

_CASES_AT_ONCE = 64

Chosen = Mapping[str, Fraction]
"""A value for each varied parameter."""


@dataclass(frozen=True)
class DesignSpace:
    """All that a search can choose among, checked and ready to run."""

    design: Design
    scope: DesignScope
    variants: Sequence[Variant]
    layouts: list[Layout]
    """For each variant in turn, a layout for each structure of the scope."""
    goal: str
    """The objective in words."""
    objective: Expression
    budget: int
    """Roughly the most designs that will be tried."""
    warnings: tuple[str, ...]

    def main_layout(self, variant: int) -> Layout:
        return self.layouts[variant * len(self.scope.kept)]

    def cases(self, variant: int, values: Chosen) -> list[Case]:
        """One design, as a case for each structure of the scope."""
        cases = []
        for index, kept in enumerate(self.scope.kept.values(), variant * len(self.scope.kept)):
            known = self.layouts[index].structure.spec.parameters
            taken = {name: value for name, value in values.items() if name in known and name not in kept}
            cases.append(make_case(self.layouts, index, taken))
        return cases


def design_space(study: Study, design: Design, series: Sequence[str], engine: Engine) -> DesignSpace:
    """Raises InputError for any fault in the design. Nothing is run."""
    scope = scope_of(study, design)
    study, usable, layouts, warnings = scope.study, list[Variant](), list[Layout](), list(scope.warnings)
    for variant in variants(scope, design):
        tasks = (partial(lay_out, study, name, series, engine, each) for name, each in variant.structures.items())
        try:
            layouts += every(tasks)
            usable.append(variant)
        except InputError as error:
            if not variant.reordered:
                raise
            warnings.append(f"Left out {variant}: {error.problems[0].cause}.")
    verb = "maximise" if design.maximise else "minimise"
    text = design.maximise or design.minimise or ""
    # The objective must apply to every spec that is tried.
    objective, *_ = [read_measure(text, study, each.structures[scope.main], ("design", verb)) for each in usable]
    budget = _budget(study, design, len(usable))
    return DesignSpace(design, scope, usable, layouts, f"{verb} {text}", objective, budget, tuple(warnings))


def _budget(study: Study, design: Design, specs: int) -> int:
    combinations = specs * math.prod(len(choice.one_of) for choice in design.vary.values() if choice.one_of)
    if combinations > (most := limits.DESIGN_COMBINATIONS):
        cause = f"there are {combinations:,} combinations of discrete choices (the limit is {most:,})"
        raise InputError(source_of(study).problem(("design",), cause, "Use 'between' and 'step' for a long list."))
    has_ranges = any(choice.between for choice in design.vary.values())
    return combinations * design.evaluations if has_ranges else combinations


@dataclass(frozen=True)
class Trial:
    """One design that was tried."""

    variant: int
    values: Chosen
    violation: float
    """By how much the design misses its conditions. It is zero for a feasible design."""
    cost: float
    """The objective, with the sign that makes less better."""
    conditions: tuple[Condition, ...] = ()
    """The conditions of each structure of the scope, in turn."""
    error: InputError | None = None

    @property
    def feasible(self) -> bool:
        return self.violation == 0

    @property
    def score(self) -> Score:
        return self.violation, self.cost


@dataclass
class Trials:
    """Every design tried so far, on the search's own paths."""

    space: DesignSpace
    runner: Runner
    plan: Plan
    progress: Progress | None
    seen: dict[tuple[int, tuple[Fraction, ...]], Trial] = field(default_factory=dict)

    def explore(self, variant: int) -> None:
        """Try each combination of the listed values, and for each of them search within the ranges."""
        design, spec = self.space.design, self.space.main_layout(variant).structure.spec
        choices = {name: choice for name, choice in design.vary.items() if name in spec.parameters}
        lists = {name: choice.one_of for name, choice in choices.items() if choice.one_of}
        grids = {name: grid(choice) for name, choice in choices.items() if choice.between}
        combinations = [dict(zip(lists, values, strict=True)) for values in itertools.product(*lists.values())]
        if not grids:
            self._score(variant, combinations)
            return

        def values_at(point: GridPoint) -> dict[str, Fraction]:
            return {name: low + step * n for (name, (low, step, _)), n in zip(grids.items(), point, strict=True)}

        def score(listed: dict[str, Fraction], points: Sequence[GridPoint]) -> list[Score]:
            return self._score(variant, [listed | values_at(point) for point in points])

        steps = [count for _, _, count in grids.values()]
        for listed in combinations:
            search(steps, partial(score, listed), evaluations=design.evaluations, seed=self.plan.seed)

    def evaluate(self, trial: Trial, plan: Plan) -> Evaluation:
        """Run one design again, with every metric."""
        cases = self.space.cases(trial.variant, trial.values)
        simulation = run_in_full(self.space.scope.study, self.runner, plan, cases)
        return Evaluation(measure(self.space.objective, readings(simulation[self.space.scope.main])), simulation)

    def _score(self, variant: int, designs: Sequence[Chosen]) -> list[Score]:
        keyed = {(variant, tuple(values.values())): values for values in designs}
        new = [key for key in keyed if key not in self.seen]
        at_once = max(_CASES_AT_ONCE // len(self.space.scope.kept), 1)
        for start in range(0, len(new), at_once):
            keys = new[start : start + at_once]
            self.seen |= zip(keys, self._run(variant, [keyed[key] for key in keys]), strict=True)
            if self.progress:
                self.progress(len(self.seen), max(self.space.budget, len(self.seen)))
        return [self.seen[variant, tuple(values.values())].score for values in designs]

    def _run(self, variant: int, designs: Sequence[Chosen]) -> Iterator[Trial]:
        by_design = [self.space.cases(variant, values) for values in designs]
        batch = Batch(self.plan, [case for cases in by_design for case in cases])
        accumulators = iter(self.runner.run(batch, self.space.scope.study.confidence, strict=False).cases)
        for values, cases in zip(designs, by_design, strict=True):
            try:
                yield self._judge(variant, values, [(case, next(accumulators)) for case in cases])
            except InputError as error:
                yield Trial(variant, values, math.inf, math.inf, error=InputError(*error.problems))

    def _judge(self, variant: int, values: Chosen, runs: Sequence[tuple[Case, CaseAccumulator | InputError]]) -> Trial:
        results = []
        for case, accumulator in runs:
            if isinstance(accumulator, InputError):
                raise accumulator
            results.append(structure_result(self.space.layouts[case.layout], case, accumulator))
        objective = measure(self.space.objective, readings(results[0])).value
        cost = -objective if self.space.design.maximise else objective
        conditions = tuple(each for result in results for each in result.conditions)
        return Trial(variant, values, sum(map(_violation, conditions)), cost, conditions)


def _violation(condition: Condition) -> float:
    if condition.met:
        return 0.0
    if condition.margin is None:
        return 1.0
    # A strict comparison can fail with a margin of zero, so every failure counts for a little more.
    return 1e-9 - condition.margin / (abs(condition.limit or 0) or 1)
