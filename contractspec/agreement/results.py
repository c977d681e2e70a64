"""What tracing a spec finds."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from contractspec.io.validation import Place
from contractspec.outcomes import JSON_FORMAT, Displayed, Judged

Kind = Literal[
    "quotation_not_found",
    "quotation_in_other_clause",
    "clause_without_step",
    "step_without_clause",
    "unknown_clause",
    "out_of_order",
    "figure_not_used",
]


@dataclass(frozen=True)
class Finding:
    """One way in which the spec and the agreement differ."""

    kind: Kind
    message: str
    rule: str | None
    """The part of the spec, such as 'step 3' or 'positions.servicer'."""
    line: int | None
    """Its line in the spec. For a clause with no step, the line of the step that it would follow, or else precede."""
    clause: str | None
    place: str | None
    """Where to look in the agreement: 'line 12' in text, 'page 3' in a PDF, 'paragraph 40' in Word."""
    hint: str | None = None
    excuse: str | None = None
    """The spec's note that accounts for it, if there is one."""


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
class Trace(Judged, Displayed):
    """A spec held against its agreement."""

    spec: str | None
    agreement: str
    findings: tuple[Finding, ...]
    excused: tuple[Finding, ...]
    """Differences that an interpretation or `not_modelled` accounts for."""
    interpretations: tuple[Interpretation, ...]
    priorities: tuple[str, ...]
    """The clauses that were taken to be priorities of payments."""
    steps: int
    quotations: int
    figures: int
    """How many of the agreement's figures were checked."""
    clauses_not_cited: tuple[str, ...]
    """Outside the priorities of payments, the outermost clauses of which no rule cites or quotes any part."""
    figures_not_checked: tuple[UncheckedFigure, ...]
    wording: Mapping[Place, str] = field(repr=False)
    """For each rule that is tied to a clause, by its place in the spec, the clause's words."""

    @property
    def passed(self) -> bool:
        return not self.findings

    def to_json(self) -> dict[str, Any]:
        """What `trace --json` prints."""
        return {
            "format": JSON_FORMAT,
            "passed": self.passed,
            "spec": self.spec,
            "agreement": self.agreement,
            "findings": list(map(asdict, self.findings)),
            "excused": list(map(asdict, self.excused)),
            "interpretations": list(map(asdict, self.interpretations)),
            "priorities": list(self.priorities),
            "checked": {"steps": self.steps, "quotations": self.quotations, "figures": self.figures},
            "clauses_not_cited": list(self.clauses_not_cited),
            "figures_not_checked": list(map(asdict, self.figures_not_checked)),
        }
