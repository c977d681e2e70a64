"""What tracing a spec finds."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Literal, get_args

from contractspec.agreement.tracing.register import ClauseChange, Register
from contractspec.io.validation import Place
from contractspec.outcomes import JSON_FORMAT, Displayed, Judged

FindingKind = Literal[
    "quotation_not_found",
    "quotation_in_other_clause",
    "clause_without_step",
    "step_without_clause",
    "unknown_clause",
    "out_of_order",
    "figure_not_used",
    "term_differs",
    "meaning_differs",
    "ambiguous_clause",
    "no_priority",
    "nothing_checked",
    "document_changed",
    "unaccounted_for",
    "clause_changed",
]
AspectKind = Literal[
    "payee", "class", "claim", "sharing", "source", "amount", "defined_term", "cap", "condition", "proviso", "arrears"
]
Outcome = Literal["agrees", "differs", "not_read"]


@dataclass(frozen=True)
class Aspect:
    """One thing that a clause says, such as who is paid, held against the rule that cites the clause."""

    rule: str
    line: int | None
    clause: str
    aspect: AspectKind
    outcome: Outcome
    words: str
    """The words of the clause that were compared."""


@dataclass(frozen=True)
class Finding:
    """One way in which the spec and the agreement differ."""

    kind: FindingKind
    message: str
    rule: str | None
    """The part of the spec, such as 'step 3' or 'positions.servicer'."""
    line: int | None
    """Its line in the spec. For a clause with no step, the line of the step that it would follow, or else precede."""
    clause: str | None
    place: str | None
    """Where to look in the agreement: 'line 12' in HTML or text, 'page 3' in a PDF, 'paragraph 40' in Word."""
    hint: str | None = None
    excuse: str | None = None
    """The spec's note that accounts for it, if there is one."""
    file: str | None = None
    """The document that `place` is in."""


@dataclass(frozen=True)
class Interpretation:
    """A rule that is marked as a reading of unclear or missing terms, for sign-off."""

    rule: str
    line: int | None
    clause: str | None
    note: str


@dataclass(frozen=True)
class UncheckedFigure:
    """A figure of the agreement that no rule answers for, so that nothing was compared with it."""

    text: str
    clause: str | None
    place: str


@dataclass(frozen=True)
class TracedDocument:
    """A document that the spec was held against."""

    name: str
    file: str
    sha256: str
    notes: tuple[str, ...]
    """What a reader should know about how the file was read, such as that hidden text was left out."""


@dataclass(frozen=True)
class CitedClause:
    """A clause that a rule cites, with its words from the user's copy."""

    clause: str
    text: str
    further: bool = False
    """Whether it is cited under `cites`, and not as the rule's own `clause`."""
    field: str | None = None
    """The field of the rule that it is cited for, such as 'rate'."""


@dataclass(frozen=True)
class Trace(Judged, Displayed):
    """A spec held against its agreement."""

    spec: str | None
    agreement: str
    """The file of the first document."""
    findings: tuple[Finding, ...]
    excused: tuple[Finding, ...]
    """Differences that an interpretation or `not_modelled` accounts for."""
    interpretations: tuple[Interpretation, ...]
    priorities: tuple[str, ...]
    """The clauses that were taken to be priorities of payments."""
    steps: int
    """How many steps were held against a clause."""
    quotations: int
    figures: int
    """How many of the agreement's figures were checked."""
    clauses_not_cited: tuple[str, ...]
    """Outside the priorities of payments, the outermost clauses of which no rule cites or quotes any part."""
    figures_not_checked: tuple[UncheckedFigure, ...]
    wording: Mapping[Place, str] = field(repr=False)
    """For each rule that is tied to a clause, by its place in the spec, the clause's words."""
    documents: tuple[TracedDocument, ...] = ()
    aspects: tuple[Aspect, ...] = field(default=(), repr=False)
    """Every comparison of meaning."""
    steps_not_checked: tuple[str, ...] = ()
    """The steps that are tied to no clause."""
    terms_not_checked: tuple[str, ...] = ()
    """Fields, such as 'positions.a.rate', whose own clause states no figure of their kind to compare them with."""
    priorities_not_traced: tuple[str, ...] = ()
    """Other lists that read as priorities of payments: those in a summary, or not among the spec's `priorities`."""
    cited: Mapping[Place, tuple[CitedClause, ...]] = field(default_factory=dict, repr=False)
    """For each rule, by its place in the spec, every clause that it cites."""
    coverage: Register | None = field(default=None, repr=False)
    """Every passage that bears on the cash, with its standing, if `coverage` was asked for."""
    previous: tuple[str, ...] = ()
    """The files of the earlier draft that the documents were compared with."""
    changes: tuple[ClauseChange, ...] = ()
    """The clauses that the spec cites or leaves out, and that differ from that draft."""

    @property
    def passed(self) -> bool:
        return not self.findings

    @property
    def meaning(self) -> dict[Outcome, int]:
        """How many aspects agree, differ and were not read."""
        return {outcome: sum(each.outcome == outcome for each in self.aspects) for outcome in get_args(Outcome)}

    def to_json(self) -> dict[str, Any]:
        """What `trace --json` prints."""
        return {
            "format": JSON_FORMAT,
            "passed": self.passed,
            "spec": self.spec,
            "agreement": self.agreement,
            "documents": list(map(asdict, self.documents)),
            "findings": list(map(asdict, self.findings)),
            "excused": list(map(asdict, self.excused)),
            "interpretations": list(map(asdict, self.interpretations)),
            "priorities": list(self.priorities),
            "checked": {"steps": self.steps, "quotations": self.quotations, "figures": self.figures},
            "meaning": self.meaning,
            "aspects": list(map(asdict, self.aspects)),
            "steps_not_checked": list(self.steps_not_checked),
            "terms_not_checked": list(self.terms_not_checked),
            "priorities_not_traced": list(self.priorities_not_traced),
            "clauses_not_cited": list(self.clauses_not_cited),
            "figures_not_checked": list(map(asdict, self.figures_not_checked)),
            "coverage": self.coverage.to_json() if self.coverage else None,
            "previous": list(self.previous),
            "changes": [asdict(change) | {"marked": change.marked} for change in self.changes],
        }
