"""What backs a spec's verdicts, from the moment that they are reached until it is written down."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from contractspec.prover import wording
from contractspec.prover.evidence import stored_wording
from contractspec.prover.evidence.manifest import StoredResult, StoredRuns, StoredStep
from contractspec.prover.kernel.remarks import EDITION, Assumption
from contractspec.prover.kernel.verification_conditions import VerificationConditions
from contractspec.prover.results import Proofs, Result
from contractspec.spec.model import Spec
from contractspec.spec.promises import Property


@dataclass(frozen=True)
class Certificate:
    spec: Spec
    only: list[str] | None
    solver: str
    assumptions: Sequence[Assumption]
    results: list[StoredResult]
    steps: list[StoredStep]
    files: dict[str, str]
    """The very text that was solved."""
    invariants: list[str]
    witnesses: dict[str, list[StoredRuns]]


def certificate_of(proofs: Proofs) -> Certificate:
    """This is for the package's other layers, and is not part of the public API."""
    certificate: Certificate = proofs._certificate
    return certificate


def stored_result(conditions: VerificationConditions, result: Result, terms: Property) -> StoredResult:
    """A result with the statement and the limits in the words that `verify` will compare."""
    program, name = conditions.program, result.property
    looks_back = name in program.statements and program.statements[name].looks_back
    limits = conditions.by_name[name].limits
    others = [note for note in result.notes if note not in wording.limits(limits)]
    statement = stored_wording.statement(program.spec, name, terms, EDITION, looks_back=looks_back)
    return StoredResult.of(replace(result, statement=statement, notes=(*map(stored_wording.limit, limits), *others)))
