"""Paired differences between structures, whose errors are small because the paths are common."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

import numpy as np

from contractspec.errors import InputError, suggest
from contractspec.inflows.streams import Array
from contractspec.studies.blocks import PositionPair
from contractspec.studies.cases import every
from contractspec.studies.estimates import between_scrambles, with_error
from contractspec.studies.metrics import CaseAccumulator
from contractspec.studies.model import Study, source_of
from contractspec.studies.results import Difference, Estimate, StructureResult

_MEANS = {"total": "mean", "loss": "expected_loss", "impaired": "impairment_probability"}


def read_pairs(study: Study) -> list[PositionPair]:
    known = {
        f"{name}.{position}": (index, position)
        for index, (name, structure) in enumerate(study.structures.items())
        for position in structure.spec.positions
    }
    if study.compare is None:
        first_with: dict[str, int] = {}
        pairs = []
        for index, position in known.values():
            if (first := first_with.setdefault(position, index)) != index:
                pairs.append(PositionPair(index, position, first, position))
        return pairs

    def find(index: int, name: str) -> tuple[int, str]:
        if name not in known:
            cause = f"'{name}' is not a structure's name, a full stop and one of its positions"
            raise InputError(source_of(study).problem(("compare", index), cause, suggest(name, known)))
        return known[name]

    found = every(partial(find, index, name) for index, pair in enumerate(study.compare) for name in pair)
    return [PositionPair(*one, *other) for one, other in zip(found[::2], found[1::2], strict=True)]


def differences(
    pair: PositionPair,
    paired: CaseAccumulator,
    results: Mapping[str, StructureResult],
    accumulators: Sequence[CaseAccumulator],
) -> Iterator[Difference]:
    names = list(results)
    sides = [(pair.first, pair.first_position), (pair.second, pair.second_position)]
    first, second = (f"{names[place]}.{position}" for place, position in sides)
    for figure, metric in _MEANS.items():
        if estimate := paired.mean(figure, least=-math.inf):
            yield Difference(first, second, metric, estimate)
    for metric in ("volatility", "tail_loss"):
        a, b = (results[names[place]].positions[position].metrics[metric] for place, position in sides)
        if a and b:
            influences = [
                _influence(metric, accumulators[n], name, each) for (n, name), each in zip(sides, (a, b), strict=True)
            ]
            yield Difference(first, second, metric, _gap(a, b, influences, paired))
    if pair.first != pair.second and (estimate := paired.mean("breach", least=-1.0)):
        yield Difference(names[pair.first], names[pair.second], "breach_probability", estimate)


def _influence(metric: str, accumulator: CaseAccumulator, name: str, estimate: Estimate) -> Array:
    """The influence of each scramble, or else of each detailed scenario, on an estimate that is not a mean."""
    scrambled, total = accumulator.plan.sampler == "sobol", accumulator.column("total", name)
    if metric == "tail_loss":
        if scrambled:
            return np.array(accumulator.tails[name].scrambles)
        return (accumulator.detail("loss", name) > estimate.value).astype(np.float64)
    assert total is not None
    squares = total.variances() if scrambled else (accumulator.detail("total", name) - total.average) ** 2
    return squares / (2 * estimate.value or 1)


def _gap(a: Estimate, b: Estimate, influences: Sequence[Array], accumulator: CaseAccumulator) -> Estimate:
    if a.standard_error is None or b.standard_error is None:
        return with_error(a.value - b.value, None, accumulator.plan)
    if accumulator.plan.sampler == "sobol":
        return with_error(a.value - b.value, between_scrambles(influences[0] - influences[1]), accumulator.plan)
    x, y = (each - each.mean() for each in influences)
    scale = math.sqrt(float((x * x).sum() * (y * y).sum()))
    correlation = float((x * y).sum()) / scale if scale else 0.0
    variance = a.standard_error**2 + b.standard_error**2 - 2 * correlation * a.standard_error * b.standard_error
    return with_error(a.value - b.value, math.sqrt(max(variance, 0.0)), accumulator.plan)
