"""Payment waterfalls declared once, then run to the cent, proved, simulated and documented.

The public API is what this module, `contractspec.spec`, `contractspec.inflows`, `contractspec.testing` and
`contractspec.results` list in `__all__`. Names are imported on first use, so that loading a spec does not load a
solver.
"""

from __future__ import annotations

import importlib
import sys
from types import ModuleType
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from contractspec.agreement.checking import trace
    from contractspec.agreement.drafting.running import Draft, draft
    from contractspec.agreement.outlining import Outline, outline
    from contractspec.agreement.tracing.results import Trace
    from contractspec.cases.making import make_test_cases
    from contractspec.cases.results import ModelCases
    from contractspec.checks.checking import Checked, check
    from contractspec.errors import ContractSpecError, InputError, MissingExtraError, Problem
    from contractspec.io.tables import TableOptions
    from contractspec.ledger.model import Ledger
    from contractspec.ledger.running import run
    from contractspec.mutation.results import Mutations
    from contractspec.mutation.running import mutate
    from contractspec.program.digest import meaning_hash
    from contractspec.program.loading import load, loads
    from contractspec.prover.diff.comparison import Comparison, diff
    from contractspec.prover.evidence.verification import Verified, verify
    from contractspec.prover.evidence.writing import save_evidence
    from contractspec.prover.proving import prove
    from contractspec.prover.results import Counterexample, Proofs, Result
    from contractspec.prover.thresholds import Threshold, threshold
    from contractspec.reconcile.extraction import Extraction, extract
    from contractspec.reconcile.filed import reconcile_filed
    from contractspec.reconcile.proposal import Proposal, list_lines, propose_map
    from contractspec.reconcile.reconciliation import Reconciliation, reconcile
    from contractspec.report.pack import Pack, write_pack
    from contractspec.spec.expansion.printing import Expansion, expand
    from contractspec.spec.loading import to_yaml
    from contractspec.spec.model import Spec
    from contractspec.studies.break_even import break_even
    from contractspec.studies.design import optimize
    from contractspec.studies.model import Study, load_study
    from contractspec.studies.optimum import Optimum
    from contractspec.studies.results import Estimate, Simulation
    from contractspec.studies.simulation import simulate
    from contractspec.studies.sweeps import sweep
    from contractspec.vector.faults import ScenarioError
    from contractspec.vector.operator import Allocation, Operator
    from contractspec.workbook import export

__version__ = "0.1.0"

_HOMES = {
    "cases.making": ("make_test_cases",),
    "cases.results": ("ModelCases",),
    "checks.checking": ("Checked", "check"),
    "mutation.results": ("Mutations",),
    "mutation.running": ("mutate",),
    "reconcile.reconciliation": ("Reconciliation", "reconcile"),
    "reconcile.filed": ("reconcile_filed",),
    "reconcile.extraction": ("Extraction", "extract"),
    "reconcile.proposal": ("Proposal", "list_lines", "propose_map"),
    "ledger.running": ("run",),
    "studies.break_even": ("break_even",),
    "studies.design": ("optimize",),
    "studies.model": ("Study", "load_study"),
    "studies.optimum": ("Optimum",),
    "studies.results": ("Estimate", "Simulation"),
    "studies.simulation": ("simulate",),
    "studies.sweeps": ("sweep",),
    "vector.faults": ("ScenarioError",),
    "ledger.model": ("Ledger",),
    "vector.operator": ("Allocation", "Operator"),
    "errors": ("ContractSpecError", "InputError", "MissingExtraError", "Problem"),
    "program.digest": ("meaning_hash",),
    "program.loading": ("load", "loads"),
    "prover.diff.comparison": ("Comparison", "diff"),
    "prover.evidence.writing": ("save_evidence",),
    "prover.proving": ("prove",),
    "prover.results": ("Counterexample", "Proofs", "Result"),
    "prover.thresholds": ("Threshold", "threshold"),
    "prover.evidence.verification": ("Verified", "verify"),
    "report.pack": ("Pack", "write_pack"),
    "agreement.drafting.running": ("Draft", "draft"),
    "agreement.outlining": ("Outline", "outline"),
    "agreement.tracing.results": ("Trace",),
    "agreement.checking": ("trace",),
    "workbook": ("export",),
    "spec.expansion.printing": ("Expansion", "expand"),
    "spec.loading": ("to_yaml",),
    "spec.model": ("Spec",),
    "io.tables": ("TableOptions",),
}
__all__ = [
    "Allocation",
    "Checked",
    "Comparison",
    "ContractSpecError",
    "Counterexample",
    "Draft",
    "Estimate",
    "Expansion",
    "Extraction",
    "InputError",
    "Ledger",
    "MissingExtraError",
    "ModelCases",
    "Mutations",
    "Operator",
    "Optimum",
    "Outline",
    "Pack",
    "Problem",
    "Proofs",
    "Proposal",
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
    "draft",
    "expand",
    "export",
    "extract",
    "list_lines",
    "load",
    "load_study",
    "loads",
    "make_test_cases",
    "meaning_hash",
    "mutate",
    "optimize",
    "outline",
    "propose_map",
    "prove",
    "reconcile",
    "reconcile_filed",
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

    class _Package(ModuleType):
        def __setattr__(self, name: str, value: object) -> None:
            # Importing the folder `reconcile` would otherwise put it in the place of the public function `reconcile`.
            if not (name in __all__ and isinstance(value, ModuleType)):
                super().__setattr__(name, value)

    sys.modules[__name__].__class__ = _Package
