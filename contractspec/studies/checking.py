"""Everything that can be said of a study without drawing a path."""

from __future__ import annotations

from contractspec.studies.cases import make_case
from contractspec.studies.model import Study
from contractspec.studies.options import RunOptions
from contractspec.studies.simulation import prepare
from contractspec.studies.trials import design_space


def check_study(study: Study) -> dict[str, tuple[str, ...]]:
    """For each structure, the inputs that would take their defaults. Raises InputError for a fault."""
    job, _ = prepare(study, "numpy")
    RunOptions().plan(study, job.inflows)
    for index in range(len(job.layouts)):
        make_case(job.layouts, index, {})
    if study.design:
        design_space(study, study.design, job.inflows.series, "numpy")
    return {layout.name: layout.wiring.defaulted for layout in job.layouts}
