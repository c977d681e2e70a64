"""A spec with the files that go with it. Each result is worked out once, when a part first asks for it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from pathlib import Path

from contractspec.agreement.checking import trace
from contractspec.agreement.tracing.locating import Copies
from contractspec.agreement.tracing.register import Register
from contractspec.agreement.tracing.results import CitedClause, Trace
from contractspec.checks.examples import ExampleResult, run_examples
from contractspec.errors import ContractSpecError, InputError, Problem
from contractspec.io.tables import TableOptions
from contractspec.io.validation import Place
from contractspec.ledger.exact import Frame, RowError, execute
from contractspec.ledger.inputs_table import TableLike
from contractspec.ledger.model import Ledger, frames_of
from contractspec.ledger.running import run
from contractspec.program.loading import load
from contractspec.program.lowering import lower
from contractspec.prose.figures import date_text
from contractspec.prose.names import Names, humanised
from contractspec.prover.results import Proofs
from contractspec.reconcile.extraction import Progress
from contractspec.reconcile.filed import FiledTable, map_path, reconcile_filed
from contractspec.reconcile.reading.files import list_files
from contractspec.reconcile.reconciliation import Reconciliation, reconcile
from contractspec.report.marginal import plain_row
from contractspec.spec.model import Spec, source_of
from contractspec.studies.model import Study, load_study
from contractspec.studies.results import Simulation
from contractspec.studies.simulation import simulate


class Review:
    def __init__(
        self,
        spec: Spec,
        *,
        inputs: Path | None = None,
        reported: Path | None = None,
        filed: Sequence[Path] = (),
        agreement: Copies | None = None,
        study: Path | None = None,
        options: TableOptions | None = None,
        prefix: str = "",
        progress: Progress | None = None,
    ) -> None:
        if reported and not inputs:
            hint = "Give the inputs too: the reported figures are compared with a run of them."
            raise InputError(Problem("cannot be reconciled without the deal's inputs", str(reported), hint=hint))
        if filed and (inputs or (options and options != TableOptions())):
            raise InputError(
                "filed reports take the place of the tables of inputs and reported figures, and their options"
            )
        self.filed, self.agreement, self.progress = tuple(filed), agreement, progress
        self.spec, self.inputs, self.reported, self.study, self.options = spec, inputs, reported, study, options
        self.program, self.names = lower(spec), Names(spec, prefix)
        self.attached: tuple[str, ...] = ()
        """The files that lie beside the page, for it to link to."""
        self.workbook_fault: str | None = None
        """Why the workbook is not among them, if there were inputs to make one from."""

    @property
    def files(self) -> dict[str, Path]:
        """The files that it reads, by role."""
        spec = self.spec.path if self.overrides is not None else None
        included = source_of(self.spec).included if spec else ()
        documents = self.trace.documents if isinstance(self.trace, Trace) else ()
        given = {
            "Spec": spec,
            **{f"Extended spec {number}": Path(file) for number, file in enumerate(included, 1)},
            **{humanised(each.name): Path(each.file) for each in documents},
            "Inputs": self.inputs,
            "Report": self.reported,
            "Study": self.study,
            "Map": map_path(self.spec) if self.filed else None,
        }
        given |= {f"Filed report {number}": path for number, path in enumerate(list_files(self.filed).paths, 1)}
        return {role: path for role, path in given.items() if path and path.is_file()}

    @cached_property
    def overrides(self) -> dict[str, Fraction] | None:
        """The parameters that differ from the spec's file, or None if no file says all the rest."""
        if self.spec.path is None or not self.spec.path.is_file():
            return None
        try:
            filed = load(self.spec.path)
            changed = {n: each.value for n, each in self.spec.parameters.items() if each != filed.parameters.get(n)}
            return changed if filed.with_parameters(changed) == self.spec else None
        except InputError:
            return None

    @cached_property
    def proofs(self) -> Proofs:
        from contractspec.prover.proving import prove

        return prove(self.spec)

    @cached_property
    def reconciliation(self) -> Reconciliation | None:
        if self.filed:
            return reconcile_filed(self.spec, self.filed, progress=self.progress)
        if self.inputs is None or self.reported is None:
            return None
        return reconcile(self.spec, self.inputs, self.reported, options=self.options)

    @property
    def inputs_table(self) -> TableLike | None:
        found = self.reconciliation
        return self.inputs if found is None or found.extraction is None else FiledTable(found.extraction)

    @cached_property
    def ledger(self) -> Ledger | None:
        if self.reconciliation is not None:
            return self.reconciliation.ledger
        return run(self.spec, self.inputs, options=self.options) if self.inputs else None

    @cached_property
    def examples(self) -> tuple[ExampleResult, ...]:
        return run_examples(self.spec)

    @cached_property
    def study_terms(self) -> Study | None:
        return load_study(self.study) if self.study else None

    @cached_property
    def simulation(self) -> Simulation | None:
        return simulate(self.study_terms) if self.study_terms else None

    @cached_property
    def trace(self) -> Trace | str | None:
        """The spec against its agreement, or why that could not be done. A spec often travels without it."""
        if not (self.spec.agreement or self.agreement):
            return None
        try:
            found = trace(self.spec, self.agreement, coverage=True)
        except ContractSpecError as error:
            if self.agreement:
                raise
            if isinstance(error, InputError):
                return ". ".join(filter(None, (error.problems[0].cause, error.problems[0].hint)))
            return str(error)
        # The register has its own part of the pack, so its open passages are not listed among the differences too.
        return replace(found, findings=tuple(each for each in found.findings if each.kind != "unaccounted_for"))

    @property
    def register(self) -> Register | None:
        """The passages that bear on the cash, if the documents are at hand."""
        return self.trace.coverage if isinstance(self.trace, Trace) else None

    @property
    def cited(self) -> Mapping[Place, Sequence[CitedClause]]:
        """The clauses that each rule cites, with their words, if the documents are at hand."""
        return self.trace.cited if isinstance(self.trace, Trace) else {}

    @cached_property
    def base(self) -> tuple[Frame, str] | None:
        """The most realistic period at hand, and the words for it."""
        if self.ledger and frames_of(self.ledger):
            frame = frames_of(self.ledger)[0]
            when = date_text(frame.tick.date) if frame.tick.date else f"period {frame.tick.period}"
            return frame, f"the inputs for {when}"
        for example, result in zip(self.spec.examples, self.examples, strict=True):
            if not example.set and frames_of(result.ledger):
                return frames_of(result.ledger)[0], f"the first period of the worked example “{example.name}”"
        try:
            frame = execute(self.program, [plain_row(self.program)])[0]
        except RowError:
            return None
        others = ""
        if len(self.spec.inputs) > 1:
            others = ", with other inputs at their defaults or as near to zero as is allowed"
        return frame, f"the first period{others}"
