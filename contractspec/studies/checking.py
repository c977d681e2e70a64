"""Finds the faults in a study without drawing a path."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from contractspec.spec.model import Spec
from contractspec.studies.cases import make_case
from contractspec.studies.model import Study
from contractspec.studies.options import RunOptions
from contractspec.studies.simulation import prepare, with_parameters
from contractspec.studies.trials import design_space


@dataclass(frozen=True)
class CheckedStudy:
    """A study in which no fault was found."""

    specs: dict[str, Spec]
    """The spec of each structure."""
    defaulted: dict[str, tuple[str, ...]]
    """For each structure, the inputs that would take their defaults."""


def check_study(study: Study, parameters: Mapping[str, object] | None = None) -> CheckedStudy:
    """Read a study's data, and check its wiring, its conditions and its design. Raises InputError for any fault."""
    study = with_parameters(study, parameters or {})
    job, _ = prepare(study, "numpy")
    RunOptions().plan(study, job.inflows)
    for index in range(len(job.layouts)):
        make_case(job.layouts, index, {})
    if study.design:
        design_space(study, study.design, job.inflows.series, "numpy")
    specs = {name: each.spec for name, each in study.structures.items()}
    return CheckedStudy(specs, {layout.name: layout.wiring.defaulted for layout in job.layouts})
