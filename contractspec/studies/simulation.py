"""Monte Carlo: every structure of a study on the same paths."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Unpack

from contractspec.errors import InputError, Problem, suggest
from contractspec.inflows import Inflows, Plan
from contractspec.inflows.scenarios import notes_of
from contractspec.io.numbers import exact_text
from contractspec.studies.blocks import Batch, Job, PositionPair
from contractspec.studies.cases import Case, Layout, every, lay_out, make_case
from contractspec.studies.differences import differences, read_pairs
from contractspec.studies.metrics import CaseAccumulator, structure_result
from contractspec.studies.model import Study, require_study, source_of
from contractspec.studies.options import Progress, RunKeywords, RunOptions, lists_run_options
from contractspec.studies.provenance import provenance
from contractspec.studies.results import Difference, Simulation, StructureResult, StudyWarning
from contractspec.studies.running import Runner, running
from contractspec.studies.warnings import structure_warnings
from contractspec.studies.wiring import check_shared_inputs
from contractspec.vector.blocks import Engine, check_engine

_DETAILED = 10_000
_DETAILED_VALUES = 25_000_000
_INSPECTABLE = "each structure is a spec, with every step and formula written out"


@lists_run_options
def simulate(study: Study, **keywords: Unpack[RunKeywords]) -> Simulation:
    """Run every structure of a study on the same paths, and estimate its metrics and feasibility.

    `scenarios`, `seed` and `sampler` replace the study's own values. `parameters` changes `NAME` in each structure
    that has that parameter, or `STRUCTURE.NAME` in one structure. `engine` is "numpy" or "compiled". `threads` is
    the number of threads, by default one for each core. `scheduler` is the address of a Dask cluster. Threads and
    clusters change no result. `progress` is called with the number of scenarios done and their total.
    """
    options = RunOptions(**keywords)
    study = with_parameters(study, options.parameters or {})
    job, pairs = prepare(study, options.engine)
    plan = options.plan(study, job.inflows)
    with running(job, options) as runner:
        cases = [make_case(job.layouts, index, {}) for index in range(len(job.layouts))]
        return run_in_full(study, runner, plan, cases, pairs, options.progress)


def prepare(study: Study, engine: Engine) -> tuple[Job, list[PositionPair]]:
    """Read the study's data and check all of it, before anything is drawn."""
    check_engine(engine)
    inflows, pairs, layouts = read_inflows(study), list[PositionPair](), list[Layout]()
    tasks = [partial(lay_out, study, name, inflows.series, engine) for name in study.structures]
    every(
        [
            lambda: check_shared_inputs(study),
            lambda: layouts.extend(every(tasks)),
            lambda: pairs.extend(read_pairs(study)),
        ]
    )
    return Job(inflows, layouts, engine), pairs


def with_parameters(study: Study, values: Mapping[str, object]) -> Study:
    """A copy with other values for `NAME`, in every structure that has it, or for `STRUCTURE.NAME`."""
    require_study(study)
    structures, known = dict(study.structures), parameter_names(study)
    if unknown := [name for name in values if name not in known]:
        file = source_of(study).file
        raise InputError(*(Problem(f"there is no parameter '{n}'", file, hint=suggest(n, known)) for n in unknown))
    for name, structure in structures.items():
        own = {}
        for parameter in structure.spec.parameters:
            for key in (parameter, f"{name}.{parameter}"):  # the more exact name wins
                if key in values:
                    own[parameter] = values[key]
        checked = structure.spec.with_parameters(own).parameters
        changed = structure.parameters | {key: exact_text(checked[key].value) for key in own}
        structures[name] = structure.model_copy(update={"parameters": changed})
    return study.model_copy(update={"structures": structures})


def parameter_names(study: Study) -> list[str]:
    pairs = [(name, key) for name, structure in study.structures.items() for key in structure.spec.parameters]
    return [*(key for _, key in pairs), *(f"{name}.{key}" for name, key in pairs)]


def read_inflows(study: Study) -> Inflows:
    try:
        return Inflows(study.inflows, periods=study.periods)
    except InputError as error:
        raise InputError(*(_in_study(study, problem) for problem in error.problems)) from None


def _in_study(study: Study, problem: Problem) -> Problem:
    """A problem that names no file of its own is in the study's file."""
    if problem.file:
        return problem
    source, place = source_of(study), tuple((problem.place or "").split("."))
    return replace(problem, file=source.file, line=source.line(place))


def run_in_full(
    study: Study,
    runner: Runner,
    plan: Plan,
    cases: Sequence[Case],
    pairs: Sequence[PositionPair] = (),
    progress: Progress | None = None,
) -> Simulation:
    job, layouts = runner.job, [runner.job.layouts[case.layout] for case in cases]
    detailed = detailed_scenarios(plan, layouts)
    found = runner.run(Batch(plan, cases, pairs, detailed), study.confidence, progress)
    accumulators = [accumulator for accumulator in found.cases if isinstance(accumulator, CaseAccumulator)]
    results, warnings = dict[str, StructureResult](), [StudyWarning("table", note) for note in notes_of(job.inflows)]
    for layout, case, accumulator in zip(layouts, cases, accumulators, strict=True):
        results[layout.name] = result = structure_result(layout, case, accumulator)
        warnings += structure_warnings(layout, job.inflows, result, accumulator)
    gaps = list[Difference]()
    for pair, paired in zip(pairs, found.pairs, strict=True):
        gaps += differences(pair, paired, results, accumulators)
    return Simulation(
        structures=results,
        differences=tuple(dict.fromkeys(gaps)),
        admissibility=job.inflows.admissibility(allocation=_INSPECTABLE, transferable=study.transferable),
        typed_warnings=tuple(warnings),
        detailed_scenarios=detailed,
        record=provenance(study, job, plan, {name: result.spec for name, result in results.items()}),
    )


def detailed_scenarios(plan: Plan, layouts: Sequence[Layout]) -> int:
    """Given scenarios are in no random order, so the first of them would not stand for the rest."""
    if plan.exhaustive:
        return plan.scenarios
    paths = sum(len(each.years) * len(each.profiles) for each in layouts)
    return min(plan.scenarios, _DETAILED, max(_DETAILED_VALUES // max(paths, 1), 100))
