"""A study's inflow models taken together: their series, drawn a block at a time."""

from __future__ import annotations

import functools
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from contractspec import limits
from contractspec.errors import InputError, Problem, suggest
from contractspec.inflows.admissibility import Admissibility, Requirement, checked, declared
from contractspec.inflows.base import VALUE, Given, InflowModel, Prepared, Process, cash_requirements
from contractspec.inflows.digest import digest
from contractspec.inflows.streams import BLOCK, Array, Indices, Plan, Sampler, Stream, make_plan, whole_number

_HELD_VALUES = 500_000_000


@dataclass(frozen=True, eq=False)
class Scenarios(Mapping[str, Array]):
    """Drawn series by name, each float64 and shaped (periods, scenarios). Treat them as read-only."""

    series: Mapping[str, Array]
    count: int
    """How many scenarios."""
    weights: Array | None = None
    """Each scenario's probability (a whole run's sum to one), or None if all are equally likely."""

    def __getitem__(self, name: str) -> Array:
        return self.series[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.series)

    def __len__(self) -> int:
        return len(self.series)


class Inflows:
    """Named models over one horizon, with their files read. Safe to pickle, and to draw from on many threads."""

    def __init__(self, models: Mapping[str, InflowModel | Process], *, periods: int) -> None:
        self.periods = whole_number("periods", periods, 1, limits.PERIODS)
        self._models = _prepare_all(models, self.periods)
        self._content = {name: (model, self._models[name].data) for name, model in models.items()}
        self._given = _shared_scenarios(self._models)
        self._sources = {
            name if own == VALUE else f"{name}.{own}": (name, own)
            for name, model in self._models.items()
            for own in model.process.series
        }

    @property
    def series(self) -> tuple[str, ...]:
        """Every series on offer: `NAME` for a model with one, `NAME.SERIES` for a model with several."""
        return tuple(self._sources)

    @functools.cached_property
    def digest(self) -> str:
        """SHA-256 of the models and of the data read for them."""
        return digest([self.periods, self._content])

    def admissibility(self, *, allocation: str | None = None, transferable: bool | None = None) -> Admissibility:
        """The checklist. `allocation` says how the caller checked R5, which is not a matter of inflows."""
        lines = [replace(line, inflow=name) for name, model in self._models.items() for line in model.requirements]
        if sum(model.random or model.given is not None for model in self._models.values()) > 1:
            aside = ", but for given paths, which are matched scenario by scenario" if self._given else ""
            lines.append(checked("R4", f"the models are drawn independently of one another{aside}"))
        lines.append(checked("R5", allocation) if allocation else declared("R5", None, "no allocation was given"))
        return Admissibility(tuple(sorted(lines, key=lambda line: line.code)), transferable)

    def plan(self, *, scenarios: int = BLOCK, seed: int = 0, sampler: Sampler = "random") -> Plan:
        """Cut a run into blocks. If nothing is random, it has each given scenario once, whatever `scenarios` is."""
        plan = make_plan(scenarios, seed, sampler)
        if any(model.random for model in self._models.values()):
            return plan
        return Plan(len(self._given.labels) if self._given else 1, plan.seed, "random", BLOCK, exhaustive=True)

    def draw(self, plan: Plan, block: int, *, series: Iterable[str] | None = None, threads: int = 1) -> Scenarios:
        """One block of the named series (by default, all). Neither `series` nor `threads` changes a value."""
        names, span = _chosen(series, self.series), plan.span(block)
        threads = whole_number("threads", threads, 1, 1_024)
        rows, weights = self._rows(plan, block)
        drawn = {}
        for place, (name, model) in enumerate(self._models.items()):
            if wanted := {full: self._sources[full][1] for full in names if self._sources[full][0] == name}:
                stream = Stream(
                    plan, block, place, periods=self.periods, wanted=wanted.values(), threads=threads, rows=rows
                )
                values = model.process.draw(stream)
                if not isinstance(values, Mapping):
                    cause = f"`draw` must return a mapping from names of series to arrays, not {type(values).__name__}"
                    raise InputError(Problem(cause, place=f"inflows.{name}"))
                for full, own in wanted.items():
                    drawn[full] = _usable(full, values.get(own), self.periods, span, signed=own in model.signed)
        return Scenarios({name: drawn[name] for name in names}, len(span), weights)

    def _rows(self, plan: Plan, block: int) -> tuple[Indices | None, Array | None]:
        """The user's own scenarios in turn with their weights or, beside a random model, sampled by weight."""
        if self._given is None:
            return None, None
        weights, count = self._given.weights, len(self._given.labels)
        if plan.exhaustive:
            span = plan.span(block)
            rows = np.arange(span.start, span.stop)
            return rows, None if weights is None else weights[rows]
        # Given paths draw nothing themselves, so the stream of the first of them is free.
        place = next(place for place, model in enumerate(self._models.values()) if model.given is not None)
        (uniforms,) = Stream(plan, block, place, periods=self.periods).uniforms(1)
        edges = np.cumsum(np.ones(count) if weights is None else weights)
        return np.searchsorted(edges / edges[-1], uniforms), None


def notes_of(inflows: Inflows) -> list[str]:
    """What the user should know about how the models' tables were read."""
    return list(dict.fromkeys(note for model in inflows._models.values() for note in model.notes))


def life_of(inflows: Inflows, model: str) -> int | None:
    """The last period in which a model can give cash, if it runs off."""
    return inflows._models[model].life


def draw_paths(
    models: InflowModel | Process | Mapping[str, InflowModel | Process],
    *,
    periods: int,
    scenarios: int = BLOCK,
    seed: int = 0,
    sampler: Sampler = "random",
    series: Iterable[str] | None = None,
    threads: int = 1,
) -> Scenarios:
    """Draw every scenario at once: the same paths that a study with this seed sees.

    Given one model without a name, the series go by their own names (`value`, `interest`, ...).
    """
    prefix = "" if isinstance(models, Mapping) else "inflow"
    inflows = Inflows(models if isinstance(models, Mapping) else {prefix: models}, periods=periods)
    full = {own if prefix else name: name for name, (_, own) in inflows._sources.items()}
    names = _chosen(series, full)
    plan = inflows.plan(scenarios=scenarios, seed=seed, sampler=sampler)
    if (size := len(names) * periods * plan.scenarios) > _HELD_VALUES:
        hint = "Ask for fewer series, or draw a block at a time with Inflows.draw."
        raise InputError(Problem(f"these paths would fill {size * 8 / 1e9:,.0f} GB", hint=hint))
    result, weights = {name: np.empty((periods, plan.scenarios)) for name in names}, []
    for block in range(plan.blocks):
        span, drawn = plan.span(block), inflows.draw(plan, block, series=[full[n] for n in names], threads=threads)
        for name, values in result.items():
            values[:, span.start : span.stop] = drawn[full[name]]
        weights += [] if drawn.weights is None else [drawn.weights]
    return Scenarios(result, plan.scenarios, np.concatenate(weights) if weights else None)


def _chosen(series: Iterable[str] | None, offered: Collection[str]) -> list[str]:
    if isinstance(series, str):
        series = [series]
    names = list(dict.fromkeys(offered if series is None else series))
    if unknown := [name for name in names if name not in offered]:
        raise InputError(*(Problem(f"there is no series '{name}'", hint=suggest(name, offered)) for name in unknown))
    return names


def _prepare_all(models: Mapping[str, InflowModel | Process], periods: int) -> dict[str, Prepared]:
    prepared, problems = {}, []
    for name, model in models.items():
        try:
            if not name or "." in name:
                raise InputError("a model's name must not be empty or hold a full stop")
            prepared[name] = model._prepare(periods) if isinstance(model, InflowModel) else _prepare_own(model)
        except InputError as error:
            place = f"inflows.{name}"
            for problem in error.problems:
                within = f"{place}.{problem.place}" if problem.place else place
                problems.append(problem if problem.file else replace(problem, place=within))
    if problems:
        raise InputError(*problems)
    return prepared


def _prepare_own(process: object) -> Prepared:
    if not isinstance(process, Process) or isinstance(process.series, str):
        hint = "A model of your own needs `series`, a list of names, and a method `draw(stream)`."
        raise InputError(Problem(f"expected an inflow model, found {type(process).__name__}", hint=hint))
    requirements: tuple[Requirement, ...] = (
        *cash_requirements(getattr(process, "claim", None)),
        declared("R3", getattr(process, "risk_factor", None), "state what drives losses, as 'risk_factor'"),
        declared("R4", getattr(process, "dependence", None), "state how its units move together, as 'dependence'"),
    )
    return Prepared(process, requirements, signed=frozenset(getattr(process, "signed", ())))


def _shared_scenarios(models: Mapping[str, Prepared]) -> Given | None:
    """Several sets of given paths describe the same scenarios, so they must agree on what those are."""
    sets = [(name, model.given) for name, model in models.items() if model.given is not None]
    if not sets:
        return None
    first, shared = next(((name, given) for name, given in sets if given.weights is not None), sets[0])
    for name, given in sets:
        if given.labels != shared.labels:
            cause = f"its {len(given.labels):,} scenarios are not the {len(shared.labels):,} of '{first}'"
            hint = "Given paths are matched scenario by scenario, so they need the same names in the same order."
            raise InputError(Problem(cause, place=f"inflows.{name}", hint=hint))
        if given.weights is not None and shared.weights is not None and not np.allclose(given.weights, shared.weights):
            raise InputError(Problem(f"its weights differ from those of '{first}'", place=f"inflows.{name}"))
    return shared


def _usable(name: str, drawn: ArrayLike | None, periods: int, span: range, *, signed: bool) -> Array:
    place, shape = f"inflows.{name}", (periods, len(span))
    if drawn is None:
        raise InputError(Problem("the model lists this series but did not draw it", place=place))
    try:
        values = np.asarray(drawn, dtype=np.float64)
    except (TypeError, ValueError):
        raise InputError(Problem("the model drew something that is not an array of numbers", place=place)) from None
    if values.shape not in (shape, (periods,), (periods, 1)):
        raise InputError(Problem(f"the model drew shape {values.shape}, not (periods, scenarios) {shape}", place=place))
    values = values.reshape(periods, -1)
    least = -np.finfo(np.float64).max if signed else 0.0
    if not (values.min() >= least and values.max() < np.inf):
        scenario, period = np.argwhere(~((values >= least) & (values < np.inf)).T)[0]
        value = values[period, scenario]
        fault = f"negative ({value:g})" if np.isfinite(value) else f"not finite ({value})"
        raise InputError(Problem(f"{fault} in period {period + 1} of scenario {span[scenario] + 1:,}", place=place))
    return np.ascontiguousarray(values) if values.shape == shape else np.broadcast_to(values, shape)
