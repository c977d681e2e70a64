"""A study's structure made ready to run: its names checked, its inputs wired to series, and its payments timed."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from typing import TypeVar

import numpy as np

from contractspec.errors import InputError, Problem, suggest
from contractspec.inflows.streams import Array
from contractspec.io.validation import Place
from contractspec.ledger.exact import initial_state
from contractspec.program.clock import first_ticks
from contractspec.program.lowering import lower
from contractspec.spec.model import Spec
from contractspec.spec.terms import Note
from contractspec.studies.feasibility import Criterion, read_criteria
from contractspec.studies.model import Discount, Structure, Study, source_of
from contractspec.studies.observables import Key, observables
from contractspec.studies.wiring import Wiring, wire
from contractspec.vector.blocks import Allocator, Engine, Reduction

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Layout:
    """All of a structure that does not depend on its parameters' values, so that a search prepares it once."""

    name: str
    structure: Structure
    allocator: Allocator[Key]
    with_paths: Allocator[tuple[str, ...]]
    """Gives all that `allocator` does and, under `("path", *key)`, the whole path of each of the `profiles`."""
    wiring: Wiring
    years: Array
    """From the start to each payment."""
    factors: Array | None
    criteria: tuple[Criterion, ...]
    late_is_lost: bool

    @property
    def profiles(self) -> list[Key]:
        return [key for key, reduction in self.allocator.reductions.items() if reduction.kind == "across"]


@dataclass(frozen=True)
class Case:
    """A layout, by its place in the job, with values for its parameters."""

    layout: int
    parameters: Mapping[str, Fraction]
    invested: Mapping[str, float]
    """By position, where it is known."""


def every(tasks: Iterable[Callable[[], T]]) -> list[T]:
    """The result of each task, or one InputError with the faults of all."""
    results, problems = [], list[Problem]()
    for task in tasks:
        try:
            results.append(task())
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return results


def lay_out(
    study: Study, name: str, series: Collection[str], engine: Engine, structure: Structure | None = None
) -> Layout:
    """`structure` stands in for the study's own of that name."""
    structure, source, place = structure or study.structures[name], source_of(study), ("structures", name)
    spec = structure.spec
    wired: list[Wiring] = []
    criteria: list[Criterion] = []
    every(
        [
            lambda: _refuse(source.problem((*place, *at), *fault) for at, fault in _wrong_names(structure)),
            lambda: wired.append(wire(study, name, structure, series)),
            lambda: criteria.extend(read_criteria(study, name, structure)),
            lambda: _check_parameters(study, (*place, "parameters"), structure),
        ]
    )
    (wiring,) = wired
    years = placed(study, ("periods",), partial(_years, spec, study))
    liquidity, buffer = structure.feasibility.liquidity, (*place, "feasibility", "liquidity", "buffer")
    factors = _factors(study.discount, years)
    try:
        program, reductions = placed(
            study, buffer, partial(observables, spec, liquidity, years, factors, bool(wiring.pools))
        )
    except InputError:
        lower(spec)  # a spec built in Python has not been checked yet, and the fault may be its own
        raise
    and_paths = dict[tuple[str, ...], Reduction](reductions.items())
    and_paths |= {
        ("path", *key): Reduction("series", reduction.node)
        for key, reduction in reductions.items()
        if reduction.kind == "across"
    }
    allocator = Allocator(program, reductions, periods=study.periods, engine=engine)
    with_paths = Allocator(program, and_paths, periods=allocator.ticks, engine=engine)
    return Layout(
        name, structure, allocator, with_paths, wiring, years, factors, tuple(criteria), study.loss == "period"
    )


def _check_parameters(study: Study, place: Place, structure: Structure) -> None:
    every(
        partial(placed, study, (*place, name), partial(structure.spec.with_parameters, {name: value}))
        for name, value in structure.parameters.items()
    )


def placed(study: Study, place: Place, task: Callable[[], T]) -> T:
    """A task's result, with any fault blamed on a place in the study."""
    try:
        return task()
    except InputError as error:
        raise InputError(*(source_of(study).problem(place, each.cause, each.hint) for each in error.problems)) from None


def spec_of(layout: Layout, values: Mapping[str, object]) -> Spec:
    return layout.structure.spec.with_parameters({**layout.structure.parameters, **values})


def make_case(layouts: list[Layout], index: int, values: Mapping[str, object]) -> Case:
    layout = layouts[index]
    spec, program = spec_of(layout, values), layout.allocator.program
    parameters = {name: each.value for name, each in spec.parameters.items()}
    variables = {name: replace(each, default=parameters[name]) for name, each in program.parameters.items()}
    opening = initial_state(replace(program, parameters=variables))
    invested = {name: float(opening[name]) for name, terms in spec.positions.items() if isinstance(terms, Note)}
    invested |= {name: each.invested for name, each in layout.structure.positions.items() if each.invested}
    return Case(index, parameters, invested)


def _refuse(problems: Iterable[Problem]) -> None:
    if found := list(problems):
        raise InputError(*found)


def _wrong_names(structure: Structure) -> Iterator[tuple[Place, tuple[str, str | None]]]:
    spec, terms = structure.spec, structure.feasibility
    carrying = [name for name, account in spec.accounts.items() if account.carries]
    uses: list[tuple[Place, str, str, Collection[str]]] = [
        *((("inputs", name), name, "an input", spec.inputs) for name in structure.inputs),
        *((("positions", name), name, "a position", spec.positions) for name in structure.positions),
    ]
    if terms.liquidity:
        uses.append((("feasibility", "liquidity", "account"), terms.liquidity.account, "a carrying account", carrying))
    for place, name, what, known in uses:
        if name not in known:
            yield place, (f"'{name}' is not {what} of '{spec.name}'", suggest(name, known))


def _years(spec: Spec, study: Study) -> Array:
    if spec.calendar is None:
        return np.arange(1.0, study.periods + 1) / study.periods_per_year
    start = spec.calendar.start
    return np.array([((tick.date or start) - start).days / 365 for tick in first_ticks(spec.calendar, study.periods)])


def _factors(discount: Discount | None, years: Array) -> Array | None:
    if discount is None:
        return None
    if discount.factors is not None:
        return np.array(discount.factors[: len(years)])
    maturities, rates = zip(*sorted((discount.curve or {0.0: discount.rate or 0.0}).items()), strict=True)
    return np.asarray((1 + np.interp(years, maturities, rates)) ** -years)
