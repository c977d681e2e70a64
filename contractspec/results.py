"""The types of the results that the public functions return, and of the parts of those results.

Import these types to annotate your own code. The main results, such as `Ledger` and `Proofs`, are in `contractspec`
itself. You read results and do not make them, so their constructors are not part of the public API.
"""

from contractspec.agreement.drafting.waterfall import DraftedStep
from contractspec.agreement.outline.references import CrossReference
from contractspec.agreement.outlining import DefinedTerm, OutlineEntry, Passage, PriorityOfPayments
from contractspec.agreement.tracing.register import (
    ClauseChange,
    DocumentDefect,
    Edit,
    Link,
    OutsideReference,
    Register,
    RegisterEntry,
    StaleEntry,
)
from contractspec.agreement.tracing.results import (
    Aspect,
    CitedClause,
    Finding,
    Interpretation,
    TracedDocument,
    UncheckedFigure,
)
from contractspec.cases.results import ModelCase, Unreached
from contractspec.cases.situations import Situation
from contractspec.checks.examples import ExampleResult, Expectation
from contractspec.ledger.explain import Explanation, Term, Working
from contractspec.ledger.model import LedgerLine, Payment, Period
from contractspec.mutation.results import Mutant
from contractspec.prover.diff.comparison import ClauseDifference, PositionChange
from contractspec.prover.results import Verdict
from contractspec.reconcile.figures import FigureSource, FiledFigure
from contractspec.reconcile.filing import BrokenSum, Filing
from contractspec.reconcile.plan import LineSearch
from contractspec.reconcile.proposal import ProposedColumn
from contractspec.reconcile.reading.lines import LabelledLine
from contractspec.reconcile.reconciliation import ComparedCell, IdleStep
from contractspec.reconcile.series import Irregularity, Ruling
from contractspec.spec.dependencies import UnsettledTerm
from contractspec.studies.break_even import Boundary, BreakEven
from contractspec.studies.optimum import Binding, Evaluation
from contractspec.studies.results import (
    AccountResult,
    Condition,
    Difference,
    Distribution,
    PositionResult,
    Profile,
    Record,
    StructureResult,
    StudyWarning,
    TriggerResult,
)
from contractspec.studies.sweeps import Point, Sweep

__all__ = [
    "AccountResult",
    "Aspect",
    "Binding",
    "Boundary",
    "BreakEven",
    "BrokenSum",
    "CitedClause",
    "ClauseChange",
    "ClauseDifference",
    "ComparedCell",
    "Condition",
    "CrossReference",
    "DefinedTerm",
    "Difference",
    "Distribution",
    "DocumentDefect",
    "DraftedStep",
    "Edit",
    "Evaluation",
    "ExampleResult",
    "Expectation",
    "Explanation",
    "FigureSource",
    "FiledFigure",
    "Filing",
    "Finding",
    "IdleStep",
    "Interpretation",
    "Irregularity",
    "LabelledLine",
    "LedgerLine",
    "LineSearch",
    "Link",
    "ModelCase",
    "Mutant",
    "OutlineEntry",
    "OutsideReference",
    "Passage",
    "Payment",
    "Period",
    "Point",
    "PositionChange",
    "PositionResult",
    "PriorityOfPayments",
    "Profile",
    "ProposedColumn",
    "Record",
    "Register",
    "RegisterEntry",
    "Ruling",
    "Situation",
    "StaleEntry",
    "StructureResult",
    "StudyWarning",
    "Sweep",
    "Term",
    "TracedDocument",
    "TriggerResult",
    "UncheckedFigure",
    "Unreached",
    "UnsettledTerm",
    "Verdict",
    "Working",
]
