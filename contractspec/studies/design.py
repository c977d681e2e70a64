"""Design search: the best of a study's choices that meets V1 to V4, checked on fresh paths and proved."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial
from typing import Unpack

from contractspec import limits
from contractspec.errors import InputError
from contractspec.formula.syntax import Expression
from contractspec.inflows import Plan
from contractspec.prover.results import Proofs, exit_code
from contractspec.spec.model import Spec
from contractspec.studies.blocks import Batch, Job
from contractspec.studies.cases import Layout, lay_out, make_case, spec_of
from contractspec.studies.choices import Design, grid
from contractspec.studies.feasibility import measure, read_measure, readings
from contractspec.studies.metrics import structure_result
from contractspec.studies.model import Study, require_study, source_of
from contractspec.studies.optimum import Binding, Evaluation, Optimum
from contractspec.studies.options import Progress, RunKeywords, RunOptions, lists_run_options
from contractspec.studies.results import Condition
from contractspec.studies.running import Runner, running
from contractspec.studies.search import GridPoint, Score, search
from contractspec.studies.simulation import read_inflows, run_in_full, with_parameters
from contractspec.studies.stress import described, only
from contractspec.studies.variants import Variant, variants
from contractspec.vector.blocks import Engine, check_engine

_AT_ONCE = 64


@dataclass(frozen=True)
class _Trial:
    variant: int
    values: Mapping[str, Fraction]
    score: Score
    conditions: tuple[Condition, ...] = ()
    error: InputError | None = None


@dataclass
class _Trials:
    """Every design tried so far, on the search's own paths."""

    study: Study
    runner: Runner
    plan: Plan
    objective: Expression
    sign: float
    progress: Progress | None
    budget: int
    seen: dict[tuple[int, tuple[Fraction, ...]], _Trial] = field(default_factory=dict)

    def score(self, variant: int, designs: Sequence[Mapping[str, Fraction]]) -> list[Score]:
        keyed = {(variant, tuple(values.values())): values for values in designs}
        new = [key for key in keyed if key not in self.seen]
        for start in range(0, len(new), _AT_ONCE):
            keys = new[start : start + _AT_ONCE]
            self.seen |= zip(keys, self._run(variant, [keyed[key] for key in keys]), strict=True)
            if self.progress:
                self.progress(len(self.seen), max(self.budget, len(self.seen)))
        return [self.seen[variant, tuple(values.values())].score for values in designs]

    def _run(self, variant: int, designs: Sequence[Mapping[str, Fraction]]) -> Iterator[_Trial]:
        layouts = self.runner.job.layouts
        cases = [make_case(layouts, variant, values) for values in designs]
        accumulators = self.runner.run(Batch(self.plan, cases), self.study.confidence, strict=False).cases
        for values, case, accumulator in zip(designs, cases, accumulators, strict=True):
            try:
                if isinstance(accumulator, InputError):
                    raise accumulator
                result = structure_result(layouts[variant], case, accumulator)
                cost = self.sign * measure(self.objective, readings(result)).value
                yield _Trial(variant, values, (_violation(result.conditions), cost), result.conditions)
            except InputError as error:
                yield _Trial(variant, values, (math.inf, math.inf), error=InputError(*error.problems))

    def evaluate(self, trial: _Trial, plan: Plan) -> Evaluation:
        case = make_case(self.runner.job.layouts, trial.variant, trial.values)
        simulation = run_in_full(self.study, self.runner, plan, [case])
        (result,) = simulation.structures.values()
        return Evaluation(measure(self.objective, readings(result)), simulation)


def _violation(conditions: Sequence[Condition]) -> float:
    """A strict comparison can fail with a margin of zero, so every failure counts for a little more."""
    failed = [each for each in conditions if not each.met]
    return sum(1 if each.margin is None else 1e-9 - each.margin / (abs(each.limit or 0) or 1) for each in failed)


@lists_run_options
def optimize(study: Study, **keywords: Unpack[RunKeywords]) -> Optimum:
    """Search the study's `design` for the best feasible choice, then run it on fresh paths and prove it.

    The options are those of `simulate`, but `progress` counts designs against the most that might be tried.
    """
    options = RunOptions(**keywords)
    require_study(study)
    if (design := study.design) is None:
        hint = "Add one, such as 'design: {maximise: NAME, vary: {NAME: {between: [LOW, HIGH]}}}'."
        raise InputError(source_of(study).problem((), "the study has no 'design' section", hint))
    check_engine(options.engine)
    study = only(with_parameters(study, options.parameters or {}), design.structure, place="design.structure")
    if fixed := [name for name in options.parameters or () if name.rpartition(".")[2] in design.vary]:
        cause, hint = f"'{fixed[0]}' is set, but the design varies it", "To fix its value, take it out of 'vary'."
        raise InputError(source_of(study).problem(("design", "vary"), cause, hint))
    inflows, warnings = read_inflows(study), list[str]()
    usable = dict(_lay_out_variants(study, design, inflows.series, options.engine, warnings))
    plan, layouts = options.plan(study, inflows), list(usable)
    goal, objective = _read_objective(study, design, layouts)
    budget = _budget(study, design, len(layouts))
    with running(Job(inflows, layouts, options.engine), options, keep_paths=True) as runner:
        trials = _Trials(study, runner, plan, objective, -1.0 if design.maximise else 1.0, options.progress, budget)
        for index, layout in enumerate(layouts):
            _explore(trials, index, design, layout.structure.spec)
        ranked = _ranked(trials, warnings)
        best, proofs = _first_sound(ranked, usable, design, warnings)
        searched, feasible = trials.evaluate(best, plan), best.score[0] == 0
        fresh = trials.evaluate(best, replace(plan, seed=plan.seed + 1)) if feasible and not plan.exhaustive else None
    variant = usable[layouts[best.variant]]
    return Optimum(
        feasible=feasible,
        structure=layouts[0].name,
        goal=goal,
        parameters={name: best.values[name] for name in design.vary if name in best.values},
        alternative=variant.alternative,
        order=variant.order,
        spec=_as_spec(layouts[best.variant], best),
        searched=searched,
        fresh=fresh,
        proofs=proofs,
        binding=_binding(best, ranked, searched),
        tried=len(trials.seen),
        warnings=(*warnings, *searched.simulation.warnings, *_on_fresh_paths(fresh)),
    )


def check_design(study: Study, design: Design, series: Sequence[str]) -> None:
    """Refuse what `optimize` would, without running anything."""
    study = only(study, design.structure, place="design.structure")
    layouts = [layout for layout, _ in _lay_out_variants(study, design, series, "numpy", [])]
    _read_objective(study, design, layouts)
    _budget(study, design, len(layouts))


def _read_objective(study: Study, design: Design, layouts: Sequence[Layout]) -> tuple[str, Expression]:
    """In words, and as a formula. It must apply to every spec that is tried."""
    goal, text = "maximise" if design.maximise else "minimise", design.maximise or design.minimise or ""
    objective, *_ = [read_measure(text, study, each.structure, ("design", goal)) for each in layouts]
    return f"{goal} {text}", objective


def _lay_out_variants(
    study: Study, design: Design, series: Sequence[str], engine: Engine, warnings: list[str]
) -> Iterator[tuple[Layout, Variant]]:
    ((name, structure),) = study.structures.items()
    for variant in variants(study, structure, design):
        try:
            yield lay_out(study, name, series, engine, variant.structure), variant
        except InputError as error:
            if not variant.reordered:
                raise
            warnings.append(f"Left out {variant}: {error.problems[0].cause}.")


def _budget(study: Study, design: Design, specs: int) -> int:
    combinations = specs * math.prod(len(choice.one_of) for choice in design.vary.values() if choice.one_of)
    if combinations > limits.DESIGN_COMBINATIONS:
        cause = (
            f"there are {combinations:,} combinations of discrete choices (the limit is {limits.DESIGN_COMBINATIONS:,})"
        )
        raise InputError(source_of(study).problem(("design",), cause, "Use 'between' and 'step' for a long list."))
    return combinations * (design.evaluations if any(choice.between for choice in design.vary.values()) else 1)


def _explore(trials: _Trials, variant: int, design: Design, spec: Spec) -> None:
    """Each combination of the discrete choices, and for each a search within the ranges."""
    choices = {name: choice for name, choice in design.vary.items() if name in spec.parameters}
    lists = {name: choice.one_of for name, choice in choices.items() if choice.one_of}
    grids = {name: grid(choice) for name, choice in choices.items() if choice.between}
    combinations = [dict(zip(lists, values, strict=True)) for values in itertools.product(*lists.values())]

    def score(fixed: dict[str, Fraction], points: Sequence[GridPoint]) -> list[Score]:
        placed = (zip(grids.items(), point, strict=True) for point in points)
        return trials.score(
            variant, [fixed | {name: low + step * n for (name, (low, step, _)), n in p} for p in placed]
        )

    if not grids:
        trials.score(variant, combinations)
    for fixed in combinations if grids else ():
        steps = [count for _, _, count in grids.values()]
        search(steps, partial(score, fixed), evaluations=design.evaluations, seed=trials.plan.seed)


def _ranked(trials: _Trials, warnings: list[str]) -> list[_Trial]:
    """The designs that ran, best first."""
    stopped = [(trial, trial.error) for trial in trials.seen.values() if trial.error]
    if len(stopped) == len(trials.seen):
        raise stopped[0][1]
    for trial, error in stopped[:1]:
        example = "; ".join(filter(None, (described(trial.values), error.problems[0].place, error.problems[0].cause)))
        count = f"{len(stopped):,} design{'s' * (len(stopped) > 1)}"
        warnings.append(
            f"{count} could not be run and {'were' if stopped[1:] else 'was'} left out. The first: {example}."
        )
    return sorted((trial for trial in trials.seen.values() if not trial.error), key=lambda trial: trial.score)


def _as_spec(layout: Layout, trial: _Trial) -> Spec:
    """Worked examples are of the deal as it was, so they are left behind."""
    return spec_of(layout, trial.values).model_copy(update={"examples": ()})


def _first_sound(
    ranked: Sequence[_Trial], usable: Mapping[Layout, Variant], design: Design, warnings: list[str]
) -> tuple[_Trial, Proofs | None]:
    """The best design of the best spec that the prover finds no fault in or, failing that, the best of all."""
    from contractspec.prover.proving import prove

    leaders: dict[int, _Trial] = {}
    for trial in ranked:
        if trial.score[0] == 0:
            leaders.setdefault(trial.variant, trial)
    refused: list[tuple[_Trial, Proofs]] = []
    for trial in leaders.values():
        proofs = prove(_as_spec(list(usable)[trial.variant], trial))
        if exit_code(proofs.results) != 1:
            warnings += [_passed_over(list(usable.values())[t.variant], p, design) for t, p in refused]
            return trial, proofs
        refused.append((trial, proofs))
    return refused[0] if refused else (ranked[0], None)


def _passed_over(variant: Variant, proofs: Proofs, design: Design) -> str:
    faults = [each for each in proofs.results if exit_code([each]) == 1]
    ranking = variant.reordered and design.keep_ranking and any(each.property == "priority" for each in faults)
    advice = " To let the ranking change too, set 'keep_ranking: false'." if ranking else ""
    found = ", ".join(f"{each.property} is {each.verdict}" for each in faults)
    return f"Passed over {variant}, which scores better: {found}.{advice}"


def _binding(best: _Trial, ranked: Sequence[_Trial], searched: Evaluation) -> tuple[Binding, ...]:
    """The conditions that the closest design fails or, given a winner, that the nearest better design fails."""
    better = (trial for trial in ranked if trial.score[0] > 0 and trial.score[1] < best.score[1])
    blocked = best if best.score[0] > 0 else next(better, best)
    return tuple(
        Binding(condition, any(trial.conditions[index].met for trial in ranked))
        for index, condition in enumerate(searched.result.conditions)
        if not blocked.conditions[index].met
    )


def _on_fresh_paths(fresh: Evaluation | None) -> Iterator[str]:
    for each in fresh.result.conditions if fresh else ():
        if not each.met:
            yield (
                f"On fresh paths the winner does not meet {each.code} ({each.statement}). "
                "For a design with room to spare, tighten that limit or draw more scenarios."
            )
