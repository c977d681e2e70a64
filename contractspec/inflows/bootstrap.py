"""History replayed in blocks drawn at random."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from contractspec.inflows.admissibility import checked, not_applicable
from contractspec.inflows.base import InflowModel, Positive, Prepared, Term
from contractspec.inflows.sources import HistoryOrValues, observations
from contractspec.inflows.streams import Array, Stream


class Bootstrap(InflowModel):
    """A circular block bootstrap: runs of consecutive observations, so that what persists within a run is kept."""

    model: Literal["bootstrap"] = "bootstrap"
    """Names this model in a study file."""
    history: HistoryOrValues
    """The observed levels, oldest first: a list, or columns of a table."""
    block: Term
    """The periods in each run. A run that passes the end of the history goes on from its beginning."""
    resample: Literal["returns", "levels"] = "returns"
    """`returns` compounds log returns from the last observation; `levels` replays the observations themselves."""
    keep_drift: bool = True
    """Whether returns keep their historical mean. If not, it is taken off."""
    scale: Positive = 1.0
    """Cash for each unit of the level."""

    @model_validator(mode="after")
    def _drift_needs_returns(self) -> Self:
        if self.resample == "levels" and not self.keep_drift:
            raise ValueError("'keep_drift' applies only to 'resample: returns'")
        return self

    def _prepare(self, periods: int) -> Prepared:
        compound = self.resample == "returns"
        fewest = self.block + 1 if compound else self.block
        history, notes = observations(self.history, fewest=fewest, positive=compound)
        if compound:
            returns = {name: np.diff(np.log(levels)) for name, levels in history.items()}
            steps = {name: values - (0 if self.keep_drift else values.mean()) for name, values in returns.items()}
            process = _Resampler(steps, self.block, {name: self.scale * levels[-1] for name, levels in history.items()})
        else:
            process = _Resampler({name: self.scale * levels for name, levels in history.items()}, self.block, None)
        risk = checked("R3", f"which runs of {self.block} periods of the history recur")
        together = checked("R4", "the columns are resampled together, so they move together as they did")
        dependence = together if len(history) > 1 else not_applicable("R4", "there is one unit")
        return Prepared(process, (*self._cash_requirements(), risk, dependence), data=history, notes=notes)


@dataclass(frozen=True)
class _Resampler:
    steps: dict[str, Array]
    block: int
    starts: dict[str, float] | None
    """The levels from which steps are compounded, if they are returns."""

    @property
    def series(self) -> tuple[str, ...]:
        return tuple(self.steps)

    def draw(self, stream: Stream) -> dict[str, Array]:
        length = len(next(iter(self.steps.values())))
        firsts = (stream.uniforms(-(-stream.periods // self.block)) * length).astype(np.intp)
        runs, offsets = np.divmod(np.arange(stream.periods), self.block)
        rows = firsts[runs] + offsets[:, None]
        drawn = {name: self.steps[name].take(rows, mode="wrap") for name in stream.wanted}
        if self.starts is None:
            return drawn
        with np.errstate(over="ignore"):
            return {name: self.starts[name] * np.exp(np.cumsum(steps, axis=0)) for name, steps in drawn.items()}
