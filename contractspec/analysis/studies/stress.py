"""A study run at other values of its parameters or of its inflows' fields, always on the same random numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from fractions import Fraction
from typing import TypeVar

from pydantic import BaseModel, ValidationError

from contractspec.analysis.studies.cases import make_case
from contractspec.analysis.studies.model import Study, source_of
from contractspec.analysis.studies.results import Simulation
from contractspec.analysis.studies.running import Runner, running
from contractspec.analysis.studies.simulation import (
    make_plan,
    parameter_names,
    prepare,
    read_inflows,
    run_in_full,
    with_parameters,
)
from contractspec.engines.blocks import Engine
from contractspec.errors import InputError, Problem, suggest
from contractspec.files.numbers import exact_text, parse_number
from contractspec.files.validation import explain
from contractspec.inflows import Sampler

M = TypeVar("M", bound=BaseModel)
Values = Mapping[str, Fraction]


def exact(name: str, value: object) -> Fraction:
    try:
        return parse_number(value)
    except ValueError as error:
        raise InputError(Problem(str(error), place=name)) from None


def only(study: Study, name: str | None, *, place: str = "structure") -> Study:
    """The study with one of its structures, which need not be named if there are no others."""
    if name is None and len(study.structures) == 1:
        name = next(iter(study.structures))
    if name is None or name not in study.structures:
        cause = (
            "the study has several structures, so one must be named"
            if name is None
            else f"there is no structure '{name}'"
        )
        source, hint = source_of(study), suggest(name or "", study.structures)
        raise InputError(
            Problem(cause, source.file, source.line((*place.split("."),)) if "." in place else None, place, hint)
        )
    return study.model_copy(update={"structures": {name: study.structures[name]}, "compare": ()})


def varied(study: Study, values: Values) -> Study:
    """Each name is a parameter, as for `with_parameters`, or the path to a field of an inflow: `pool.default.cdr`."""
    parameters, inflows = parameter_names(study), dict(study.inflows)
    for name, value in values.items():
        if name not in parameters:
            fields = [path for key, model in inflows.items() for path in _fields(key, model)]
            if name not in fields:
                cause = f"'{name}' is neither a parameter nor a field of an inflow"
                raise InputError(Problem(cause, source_of(study).file, hint=suggest(name, [*parameters, *fields])))
            model, *path = name.split(".")
            inflows[model] = _with_field(inflows[model], path, value, name)
    changed = with_parameters(study, {name: value for name, value in values.items() if name in parameters})
    return changed.model_copy(update={"inflows": inflows})


def _fields(path: str, model: object) -> Iterator[str]:
    if isinstance(model, BaseModel):
        for name, value in model:
            yield from _fields(f"{path}.{name}", value)
    elif "." in path:
        yield path


def _with_field(model: M, path: list[str], value: Fraction, name: str) -> M:
    inner = _with_field(getattr(model, path[0]), path[1:], value, name) if path[1:] else exact_text(value)
    data = {field: getattr(model, field) for field in model.model_fields_set} | {path[0]: inner}
    try:
        return type(model).model_validate(data)
    except ValidationError as error:
        faults = explain(error, type(model), data)
        raise InputError(*(Problem(cause, place=name, hint=hint) for _, cause, hint in faults)) from None


@contextmanager
def stressing(
    study: Study,
    *,
    scenarios: int | None,
    seed: int | None,
    sampler: Sampler | None,
    engine: Engine,
    threads: int | None,
    scheduler: str | None,
) -> Iterator[Callable[[Values], Simulation]]:
    """Yields the study as a function of the values. Paths are drawn again only when an inflow has changed."""
    job, _ = prepare(study, engine)
    parameters = parameter_names(study)
    current: dict[tuple[tuple[str, Fraction], ...], Runner] = {}

    def run(values: Values) -> Simulation:
        changed = varied(study, values)
        fields = tuple((name, value) for name, value in values.items() if name not in parameters)
        if fields not in current:
            stack.close()
            current.clear()
            fresh = replace(job, inflows=read_inflows(changed)) if fields else job
            current[fields] = stack.enter_context(running(fresh, threads=threads, scheduler=scheduler, keep_paths=True))
        runner = current[fields]
        cases = [
            make_case(job.layouts, index, each.parameters) for index, each in enumerate(changed.structures.values())
        ]
        try:
            return run_in_full(study, runner, make_plan(study, runner.job.inflows, scenarios, seed, sampler), cases)
        except InputError as error:
            raise InputError(
                *(replace(p, cause=f"{p.cause} (with {described(values)})") for p in error.problems)
            ) from None

    with ExitStack() as stack:
        yield run


def described(values: Values) -> str:
    return ", ".join(f"{name} = {exact_text(value)}" for name, value in values.items())
