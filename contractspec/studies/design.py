"""Design search: the best of a study's choices that is feasible, checked on fresh paths and proved."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Unpack

from contractspec.errors import InputError
from contractspec.formula.references import parse_reference
from contractspec.io.markup import counted
from contractspec.prover.results import Proofs, exit_code
from contractspec.spec.model import Spec
from contractspec.studies.blocks import Job
from contractspec.studies.cases import spec_of
from contractspec.studies.choices import Design
from contractspec.studies.model import Study, require_study, source_of
from contractspec.studies.optimum import Binding, Evaluation, Optimum
from contractspec.studies.options import RunKeywords, RunOptions, lists_run_options
from contractspec.studies.running import running
from contractspec.studies.simulation import read_inflows, with_parameters
from contractspec.studies.stress import described
from contractspec.studies.trials import DesignSpace, Trial, Trials, design_space
from contractspec.vector.blocks import check_engine


@lists_run_options
def optimize(study: Study, **keywords: Unpack[RunKeywords]) -> Optimum:
    """Search the study's `design` for the best feasible choice, then run it on fresh paths and prove it.

    A design is feasible only if every structure that it changes is feasible. The options are those of `simulate`,
    but `progress` counts designs against the most that might be tried.
    """
    options = RunOptions(**keywords)
    design = _design_of(study, options)
    check_engine(options.engine)
    study = with_parameters(study, options.parameters or {})
    inflows = read_inflows(study)
    space = design_space(study, design, inflows.series, options.engine)
    plan, warnings = options.plan(study, inflows), list(space.warnings)
    with running(Job(inflows, space.layouts, options.engine), options, keep_paths=True) as runner:
        trials = Trials(space, runner, plan, options.progress)
        for index in range(len(space.variants)):
            trials.explore(index)
        ranked = _ranked(list(trials.seen.values()), warnings)
        best, proofs = _first_sound(ranked, space, warnings)
        searched, fresh = trials.evaluate(best, plan), None
        if best.feasible and not plan.exhaustive:
            fresh = trials.evaluate(best, replace(plan, seed=plan.seed + 1))
    variant = space.variants[best.variant]
    return Optimum(
        feasible=best.feasible,
        structure=space.scope.main,
        goal=space.goal,
        parameters={name: best.values[name] for name in design.vary if name in best.values},
        alternative=variant.alternative,
        order=variant.order,
        spec=_as_spec(space, best),
        searched=searched,
        fresh=fresh,
        proofs=proofs,
        binding=tuple(_binding(best, ranked, searched)),
        tried=len(trials.seen),
        warnings=(*warnings, *searched.simulation.warnings, *_on_fresh_paths(fresh)),
    )


def _design_of(study: Study, options: RunOptions) -> Design:
    require_study(study)
    if (design := study.design) is None:
        hint = "Add one, such as 'design: {maximise: NAME, vary: {NAME: {between: [LOW, HIGH]}}}'."
        raise InputError(source_of(study).problem((), "the study has no 'design' section", hint))
    if fixed := [name for name in options.parameters or () if (parse_reference(name).attribute or name) in design.vary]:
        cause, hint = f"'{fixed[0]}' is set, but the design varies it", "To fix its value, take it out of 'vary'."
        raise InputError(source_of(study).problem(("design", "vary"), cause, hint))
    return design


def _ranked(trials: Sequence[Trial], warnings: list[str]) -> list[Trial]:
    """The designs that ran, best first."""
    stopped = [(trial, trial.error) for trial in trials if trial.error]
    if stopped:
        first, error = stopped[0]
        if len(stopped) == len(trials):
            raise error
        example = "; ".join(filter(None, (described(first.values), error.problems[0].place, error.problems[0].cause)))
        verb = "was" if len(stopped) == 1 else "were"
        count = counted(len(stopped), "design")
        warnings.append(f"{count} could not be run and {verb} left out. The first: {example}.")
    return sorted((trial for trial in trials if not trial.error), key=lambda trial: trial.score)


def _as_spec(space: DesignSpace, trial: Trial) -> Spec:
    """Worked examples are of the deal as it was, so they are left behind."""
    return spec_of(space.main_layout(trial.variant), trial.values).model_copy(update={"examples": ()})


def _first_sound(ranked: Sequence[Trial], space: DesignSpace, warnings: list[str]) -> tuple[Trial, Proofs | None]:
    """The best design of the best spec in which the prover finds no fault. If there is none, the best design of all."""
    from contractspec.prover.proving import prove

    leaders: dict[int, Trial] = {}
    for trial in ranked:
        if trial.feasible:
            leaders.setdefault(trial.variant, trial)
    refused: list[tuple[Trial, Proofs]] = []
    for trial in leaders.values():
        proofs = prove(_as_spec(space, trial))
        if exit_code(proofs.results) != 1:
            warnings += [_passed_over(space, *each) for each in refused]
            return trial, proofs
        refused.append((trial, proofs))
    return refused[0] if refused else (ranked[0], None)


def _passed_over(space: DesignSpace, trial: Trial, proofs: Proofs) -> str:
    variant = space.variants[trial.variant]
    faults = [each for each in proofs.results if exit_code([each]) == 1]
    found = ", ".join(f"{each.property} is {each.verdict}" for each in faults)
    warning = f"Passed over {variant}, which scores better: {found}."
    if variant.reordered and space.design.keep_ranking and any(each.property == "priority" for each in faults):
        warning += " To let the ranking change too, set 'keep_ranking: false'."
    return warning


def _binding(best: Trial, ranked: Sequence[Trial], searched: Evaluation) -> Iterator[Binding]:
    """The conditions that the nearest better design fails. If nothing is feasible, those that the closest fails."""
    blocked = best
    if best.feasible:
        blocked = next((trial for trial in ranked if not trial.feasible and trial.cost < best.cost), best)
    for index, (structure, condition) in enumerate(searched.conditions):
        if not blocked.conditions[index].met:
            yield Binding(condition, any(trial.conditions[index].met for trial in ranked), structure)


def _on_fresh_paths(fresh: Evaluation | None) -> Iterator[str]:
    for structure, each in fresh.conditions if fresh else ():
        if not each.met:
            yield (
                f"On fresh paths the winner does not meet {each.code} ({each.statement}) in structure {structure}. "
                "For a design with room to spare, tighten that limit or draw more scenarios."
            )
