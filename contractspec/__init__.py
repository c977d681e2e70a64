"""Payment waterfalls declared once, then run to the cent, proved, simulated and documented.

The public API is what this module, `contractspec.spec`, `contractspec.inflows` and `contractspec.testing` list in
`__all__`. Names are imported on first use, so that loading a spec does not load a solver.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from contractspec.analysis.checking import Checked, check
    from contractspec.analysis.mutation.results import Mutations
    from contractspec.analysis.mutation.running import mutate
    from contractspec.analysis.reconciliation import Reconciliation, reconcile
    from contractspec.analysis.running import run
    from contractspec.analysis.studies.boundaries import break_even
    from contractspec.analysis.studies.design import optimize
    from contractspec.analysis.studies.model import Study, load_study
    from contractspec.analysis.studies.optimum import Optimum
    from contractspec.analysis.studies.results import Estimate, Simulation
    from contractspec.analysis.studies.simulation import simulate
    from contractspec.analysis.studies.sweeps import sweep
    from contractspec.engines.faults import ScenarioError
    from contractspec.engines.ledger import Ledger
    from contractspec.engines.operator import Allocation, Operator
    from contractspec.errors import ContractSpecError, InputError, MissingExtraError, Problem
    from contractspec.program.digest import meaning_hash
    from contractspec.program.loading import load, loads
    from contractspec.prover.comparison import Comparison, diff
    from contractspec.prover.evidence import save_evidence
    from contractspec.prover.proving import prove
    from contractspec.prover.results import Counterexample, Proofs, Result
    from contractspec.prover.thresholds import Threshold, threshold
    from contractspec.prover.verification import Verified, verify
    from contractspec.report.pack import Pack, write_pack
    from contractspec.report.trace import Trace, trace
    from contractspec.report.workbook import export
    from contractspec.spec.loading import to_yaml
    from contractspec.spec.model import Spec
    from contractspec.tables import TableOptions

__version__ = "0.1.0"

_HOMES = {
    "analysis.checking": ("Checked", "check"),
    "analysis.mutation.results": ("Mutations",),
    "analysis.mutation.running": ("mutate",),
    "analysis.reconciliation": ("Reconciliation", "reconcile"),
    "analysis.running": ("run",),
    "analysis.studies.boundaries": ("break_even",),
    "analysis.studies.design": ("optimize",),
    "analysis.studies.model": ("Study", "load_study"),
    "analysis.studies.optimum": ("Optimum",),
    "analysis.studies.results": ("Estimate", "Simulation"),
    "analysis.studies.simulation": ("simulate",),
    "analysis.studies.sweeps": ("sweep",),
    "engines.faults": ("ScenarioError",),
    "engines.ledger": ("Ledger",),
    "engines.operator": ("Allocation", "Operator"),
    "errors": ("ContractSpecError", "InputError", "MissingExtraError", "Problem"),
    "program.digest": ("meaning_hash",),
    "program.loading": ("load", "loads"),
    "prover.comparison": ("Comparison", "diff"),
    "prover.evidence": ("save_evidence",),
    "prover.proving": ("prove",),
    "prover.results": ("Counterexample", "Proofs", "Result"),
    "prover.thresholds": ("Threshold", "threshold"),
    "prover.verification": ("Verified", "verify"),
    "report.pack": ("Pack", "write_pack"),
    "report.trace": ("Trace", "trace"),
    "report.workbook": ("export",),
    "spec.loading": ("to_yaml",),
    "spec.model": ("Spec",),
    "tables": ("TableOptions",),
}
__all__ = [
    "Allocation",
    "Checked",
    "Comparison",
    "ContractSpecError",
    "Counterexample",
    "Estimate",
    "InputError",
    "Ledger",
    "MissingExtraError",
    "Mutations",
    "Operator",
    "Optimum",
    "Pack",
    "Problem",
    "Proofs",
    "Reconciliation",
    "Result",
    "ScenarioError",
    "Simulation",
    "Spec",
    "Study",
    "TableOptions",
    "Threshold",
    "Trace",
    "Verified",
    "break_even",
    "check",
    "diff",
    "export",
    "load",
    "load_study",
    "loads",
    "meaning_hash",
    "mutate",
    "optimize",
    "prove",
    "reconcile",
    "run",
    "save_evidence",
    "simulate",
    "sweep",
    "threshold",
    "to_yaml",
    "trace",
    "verify",
    "write_pack",
]

if not TYPE_CHECKING:  # hidden from type checkers, which would otherwise accept any name

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(importlib.import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module 'contractspec' has no attribute '{name}'")

    def __dir__() -> list[str]:
        return sorted(__all__)
