"""Stochastic inflow models. They know nothing of specs: each produces named series, a block of scenarios at a time."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from contractspec.inflows.admissibility import Admissibility, Requirement
from contractspec.inflows.base import InflowModel, Process
from contractspec.inflows.bootstrap import Bootstrap
from contractspec.inflows.claims import Claims, ClaimSize, Layer
from contractspec.inflows.lognormal import Lognormal
from contractspec.inflows.paths import Paths, PathTable
from contractspec.inflows.pool.dependence import Dependence
from contractspec.inflows.pool.events import Default, Prepayment, Restructuring
from contractspec.inflows.pool.loans import Loan
from contractspec.inflows.pool.model import Pool
from contractspec.inflows.pool.tape import Tape
from contractspec.inflows.rates import ShortRate
from contractspec.inflows.scenarios import Inflows, Scenarios, draw_paths
from contractspec.inflows.sources import History
from contractspec.inflows.streams import Plan, Sampler, Stream


def _names_its_model(data: object) -> object:
    if isinstance(data, dict) and "model" not in data:
        raise ValueError("'model' is required\nIt is one of: lognormal, bootstrap, paths, pool, claims, short_rate.")
    return data


Inflow = Annotated[
    Lognormal | Bootstrap | Paths | Pool | Claims | ShortRate,
    Field(discriminator="model"),
    BeforeValidator(_names_its_model),
]
"""Any model that a study file can name, told apart by `model`. Validate with `context={"folder": ...}`."""

__all__ = [
    "Admissibility",
    "Bootstrap",
    "ClaimSize",
    "Claims",
    "Default",
    "Dependence",
    "History",
    "Inflow",
    "InflowModel",
    "Inflows",
    "Layer",
    "Loan",
    "Lognormal",
    "PathTable",
    "Paths",
    "Plan",
    "Pool",
    "Prepayment",
    "Process",
    "Requirement",
    "Restructuring",
    "Sampler",
    "Scenarios",
    "ShortRate",
    "Stream",
    "Tape",
    "draw_paths",
]
