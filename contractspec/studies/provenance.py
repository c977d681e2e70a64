"""The record that goes with every result."""

from __future__ import annotations

import functools
import platform
from collections.abc import Mapping
from importlib import metadata

from contractspec import __version__
from contractspec.inflows import Plan
from contractspec.inflows.digest import digest
from contractspec.program.digest import meaning_hash
from contractspec.spec.model import Spec
from contractspec.studies.blocks import Job
from contractspec.studies.model import Study
from contractspec.studies.results import Record
from contractspec.studies.wiring import texts

_installed = functools.cache(metadata.version)
_hash = functools.lru_cache(maxsize=16)(meaning_hash)
"""A sweep of an inflow asks for the same spec's hash at every point."""


def versions(engine: str) -> dict[str, str]:
    libraries = ("numpy", "scipy", *(["llvmlite"] if engine == "compiled" else []))
    return {"contractspec": __version__, "python": platform.python_version()} | {n: _installed(n) for n in libraries}


def _study_hash(study: Study) -> str:
    structures = {
        name: (texts(study, each), sorted(each.positions.items()), each.feasibility)
        for name, each in study.structures.items()
    }
    return digest([structures, study.discount, study.periods_per_year])


def provenance(study: Study, job: Job, plan: Plan, specs: Mapping[str, Spec]) -> Record:
    return Record(
        study=study.name,
        periods=study.periods,
        scenarios=plan.scenarios,
        seed=plan.seed,
        sampler=plan.sampler,
        exhaustive=plan.exhaustive,
        confidence=study.confidence,
        loss=study.loss,
        engine=job.engine,
        study_hash=_study_hash(study),
        inflows_hash=job.inflows.digest,
        spec_hashes={name: _hash(spec) for name, spec in specs.items()},
        versions=versions(job.engine),
    )
