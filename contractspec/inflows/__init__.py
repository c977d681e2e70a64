"""Stochastic inflow models. They know nothing of specs: each produces named series, a block of scenarios at a time."""

from typing import Annotated

from pydantic import Field

from contractspec.inflows.admissibility import Admissibility, Requirement
from contractspec.inflows.base import InflowModel, Process
from contractspec.inflows.lognormal import Lognormal
from contractspec.inflows.scenarios import Inflows, Scenarios, draw_paths
from contractspec.inflows.streams import Plan, Sampler, Stream

Inflow = Annotated[Lognormal, Field(discriminator="model")]
"""Any model that a study file can name, told apart by `model`. Validate with `context={"folder": ...}`."""

__all__ = [
    "Admissibility",
    "Inflow",
    "InflowModel",
    "Inflows",
    "Lognormal",
    "Plan",
    "Process",
    "Requirement",
    "Sampler",
    "Scenarios",
    "Stream",
    "draw_paths",
]
