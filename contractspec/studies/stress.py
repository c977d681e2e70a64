"""A study run at other values of its parameters, constant inputs or inflows' fields, on the same random numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from fractions import Fraction
from typing import TypeVar

from pydantic import BaseModel, ValidationError

from contractspec.errors import InputError, Problem, suggest
from contractspec.formula.references import parse_reference
from contractspec.formula.syntax import FormulaError, parse
from contractspec.io.numbers import exact_text, parse_number
from contractspec.io.validation import explain
from contractspec.studies import formulas
from contractspec.studies.blocks import Job
from contractspec.studies.cases import make_case
from contractspec.studies.model import Structure, Study, source_of
from contractspec.studies.options import RunOptions
from contractspec.studies.results import Simulation
from contractspec.studies.running import Runner, running
from contractspec.studies.simulation import (
    parameter_names,
    prepare,
    read_inflows,
    run_in_full,
    with_parameters,
)
from contractspec.studies.wiring import check_shared_inputs, shared_inputs, texts, wire

M = TypeVar("M", bound=BaseModel)
Values = Mapping[str, Fraction]


def exact(name: str, value: object) -> Fraction:
    try:
        return parse_number(value)
    except ValueError as error:
        raise InputError(Problem(str(error), place=name)) from None


def structure_named(study: Study, name: str | None, *, place: str = "structure") -> str:
    """The name of one of the study's structures. It need not be given if there is only one."""
    if name is None and len(study.structures) == 1:
        return next(iter(study.structures))
    if name is None or name not in study.structures:
        cause = "the study has several structures, so one must be named"
        if name is not None:
            cause = f"there is no structure '{name}'"
        source = source_of(study)
        line = source.line(tuple(place.split("."))) if "." in place else None
        raise InputError(Problem(cause, source.file, line, place, suggest(name or "", study.structures)))
    return name


def only(study: Study, *names: str) -> Study:
    """The study with only these structures, in this order."""
    check_shared_inputs(study)
    smaller = study.model_copy(update={"structures": {name: study.structures[name] for name in names}, "compare": ()})
    known = shared_inputs(smaller)
    return smaller.model_copy(update={"inputs": {key: text for key, text in study.inputs.items() if key in known}})


def varied(study: Study, values: Values) -> Study:
    """Each name is a parameter, a constant under `inputs`, or the path to a field of an inflow: `pool.default.cdr`."""
    parameters, inflows, structures = parameter_names(study), dict(study.inflows), dict(study.structures)
    fields = dict(each for key, model in inflows.items() for each in _fields(key, model))
    for name, value in values.items():
        if name in parameters:
            continue
        if name in fields:
            model, *path = name.split(".")
            inflows[model] = _with_field(inflows[model], path, value, name)
        elif owners := {key: each for key, each in structures.items() if name in _constants(study, each)}:
            for key, each in owners.items():
                structures[key] = each.model_copy(update={"inputs": each.inputs | {name: exact_text(value)}})
        else:
            raise InputError(_cannot_vary(study, name, fields))
    changed = study.model_copy(update={"inflows": inflows, "structures": structures})
    return with_parameters(changed, {name: value for name, value in values.items() if name in parameters})


def _cannot_vary(study: Study, name: str, fields: Mapping[str, object]) -> Problem:
    file = source_of(study).file
    if name in shared_inputs(study):
        hint = "Give it a constant there, or vary a field of the inflow that feeds it."
        return Problem(f"the input '{name}' is not a constant under 'inputs'", file, hint=hint)
    known = [path for path, value in fields.items() if _is_figure(value)]
    known += [key for each in study.structures.values() for key in _constants(study, each)]
    known += [key for key in parameter_names(study) if parse_reference(key).is_plain or len(study.structures) > 1]
    cause = f"'{name}' is not a parameter, a constant under 'inputs' or a field of an inflow"
    return Problem(cause, file, hint=suggest(name, known))


def _constants(study: Study, structure: Structure) -> Iterator[str]:
    for name, text in texts(study, structure).items():
        with suppress(FormulaError):  # it is reported, with its line, when the study is wired
            if not formulas.names(parse(text)):
                yield name


def _fields(path: str, model: object) -> Iterator[tuple[str, object]]:
    if isinstance(model, BaseModel):
        for name, value in model:
            yield from _fields(f"{path}.{name}", value)
    elif "." in path:
        yield path, model


def _is_figure(value: object) -> bool:
    return type(value[0] if isinstance(value, tuple) and value else value) in (int, float)


def _with_field(model: M, path: list[str], value: Fraction, name: str) -> M:
    inner = _with_field(getattr(model, path[0]), path[1:], value, name) if path[1:] else exact_text(value)
    data = {field: getattr(model, field) for field in model.model_fields_set} | {path[0]: inner}
    try:
        return type(model).model_validate(data)
    except ValidationError as error:
        # The validator's own hint is about how the value was written, which it has not seen.
        hint = "A value with no % sign is a plain number: 1 is 100%."
        faults = explain(error, type(model), data)
        raise InputError(*(Problem(cause, place=name, hint=own and hint) for _, cause, own in faults)) from None


@contextmanager
def stressing(study: Study, options: RunOptions) -> Iterator[Callable[[Values], Simulation]]:
    """Yields the study as a function of the values. Paths are drawn again only when more than parameters change."""
    job, _ = prepare(study, options.engine)
    parameters = parameter_names(study)
    current: dict[tuple[tuple[str, Fraction], ...], Runner] = {}

    def run(values: Values) -> Simulation:
        changed = varied(study, values)
        fields = tuple((name, value) for name, value in values.items() if name not in parameters)
        if fields not in current:
            stack.close()
            current.clear()
            fresh = _rewired(job, changed) if fields else job
            current[fields] = stack.enter_context(running(fresh, options, keep_paths=True))
        runner = current[fields]
        cases = [
            make_case(job.layouts, index, each.parameters) for index, each in enumerate(changed.structures.values())
        ]
        try:
            return run_in_full(changed, runner, options.plan(study, runner.job.inflows), cases)
        except InputError as error:
            problems = (replace(each, cause=f"{each.cause} (with {described(values)})") for each in error.problems)
            raise InputError(*problems) from None

    with ExitStack() as stack:
        yield run


def _rewired(job: Job, study: Study) -> Job:
    inflows = read_inflows(study)
    layouts = [
        replace(each, wiring=wire(study, each.name, study.structures[each.name], inflows.series))
        for each in job.layouts
    ]
    return replace(job, inflows=inflows, layouts=layouts)


def without_effect(name: str, runs: Sequence[Simulation]) -> list[str]:
    """A warning if runs that differ in the value of `name` agree in every figure."""
    figures = [
        [(each.positions, each.triggers, each.accounts, each.conditions) for each in run.structures.values()]
        for run in runs
    ]
    if any(each != figures[0] for each in figures):
        return []
    warning = f"{name} changes no figure over these values."
    if name.endswith((".default.cdr", ".default.mdr", ".default.sda", ".default.severity")):
        warning += " A loan's own 'cdr' and 'severity' win over the pool's; 'default.multiple' scales every speed."
    return [warning]


def described(values: Values) -> str:
    return ", ".join(f"{name} = {exact_text(value)}" for name, value in values.items())
