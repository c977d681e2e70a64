"""Holding a spec against the words of its agreement."""

from __future__ import annotations

from os import PathLike
from pathlib import Path

from contractspec.agreement.amounts import check_figures, figures_not_checked
from contractspec.agreement.pairing import check_citations, check_quotations, clauses_not_cited, pair_of
from contractspec.agreement.priorities import check_coverage, check_order, priorities_of
from contractspec.agreement.reading import read_agreement
from contractspec.agreement.results import Finding, Interpretation, Trace, UncheckedFigure
from contractspec.errors import InputError
from contractspec.spec.model import Spec, require_spec, source_of

__all__ = ["Finding", "Interpretation", "Trace", "UncheckedFigure", "trace"]


def trace(spec: Spec, agreement: str | PathLike[str] | None = None) -> Trace:
    """Check a spec's quotations, clauses, order and figures against a text, Markdown, Word or PDF file.

    The file is the spec's own `agreement` unless another is given. Raises InputError if it cannot be read.
    """
    require_spec(spec)
    pair = pair_of(spec, read_agreement(_named_by(spec) if agreement is None else Path(agreement)))
    priorities = priorities_of(pair)
    unused, figures = check_figures(pair)
    found = [*check_citations(pair), *check_quotations(pair), *unused]
    found += [*check_coverage(pair, priorities), *check_order(pair, priorities)]
    found.sort(key=lambda finding: finding.line or 0)
    return Trace(
        spec=source_of(spec).file,
        agreement=pair.document.file,
        findings=tuple(finding for finding in found if finding.excuse is None),
        excused=tuple(finding for finding in found if finding.excuse is not None),
        interpretations=tuple(
            Interpretation(rule.title, pair.line(rule, "interpretation"), rule.terms.clause, note.strip())
            for rule in pair.rules
            if (note := rule.terms.interpretation)
        ),
        priorities=tuple(clause.name for clause in priorities),
        steps=sum(rule.is_step for rule in pair.rules),
        quotations=sum(bool(rule.terms.text) for rule in pair.rules),
        figures=len(figures),
        clauses_not_cited=tuple(clause.name for clause in clauses_not_cited(pair, priorities)),
        figures_not_checked=tuple(figures_not_checked(pair, figures)),
        wording={rule.place: " ".join(map(pair.words, rule.clauses)) for rule in pair.rules if rule.clauses},
    )


def _named_by(spec: Spec) -> Path:
    if spec.agreement is None:
        hint = "Add 'agreement: FILE' to the spec, or give --agreement FILE."
        raise InputError(source_of(spec).problem((), "the spec names no agreement", hint))
    path = (spec.path.parent if spec.path else Path()) / spec.agreement.file
    if not path.is_file():  # a spec may come from a counterparty, and must not have us wait on a pipe or a device
        hint = "The name is relative to the spec's folder."
        raise InputError(source_of(spec).problem(("agreement",), f"there is no file {path}", hint))
    return path
