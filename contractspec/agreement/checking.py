"""Every check of a spec against its agreement, and the result."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from contractspec.agreement.coverage.accounting import findings_of, register_of
from contractspec.agreement.coverage.drafts import redraft_of
from contractspec.agreement.figures import Figure
from contractspec.agreement.meaning.checking import check_meaning
from contractspec.agreement.opening import OpenDocument, Progress
from contractspec.agreement.outline.priorities import Priority, doubts_about
from contractspec.agreement.tracing.amounts import check_figures, figures_not_checked
from contractspec.agreement.tracing.bundle import bundle_of
from contractspec.agreement.tracing.items import check_items, check_something, priorities_of
from contractspec.agreement.tracing.locating import Copies, locate
from contractspec.agreement.tracing.order import check_order
from contractspec.agreement.tracing.pairing import Pair, check_citations, check_quotations, clauses_not_cited, pair_of
from contractspec.agreement.tracing.results import Aspect, CitedClause, Finding, Interpretation, Trace, TracedDocument
from contractspec.agreement.tracing.rules import Rule
from contractspec.agreement.tracing.terms import check_terms
from contractspec.spec.agreement import documents_of
from contractspec.spec.model import Spec, require_spec, source_of


@dataclass(frozen=True)
class Checks:
    priorities: list[Priority]
    findings: list[Finding]
    """In the order of the spec's lines, with those that are excused."""
    figures: list[Figure]
    aspects: list[Aspect]
    terms_not_checked: list[str]


def checks_of(pair: Pair) -> Checks:
    priorities, terms = priorities_of(pair), check_terms(pair)
    unused, figures = check_figures(pair)
    aspects, differences = check_meaning(pair, priorities, [at for at, each in unused.items() if not each.excuse])
    found = [*_changed(pair), *check_something(pair, priorities), *check_citations(pair), *check_quotations(pair)]
    found += [
        *unused.values(),
        *terms.findings,
        *check_items(pair, priorities),
        *check_order(pair, priorities),
        *differences,
    ]
    found.sort(key=lambda finding: finding.line or 0)
    distinct = {figure.start: figure for figure in (*figures, *terms.checked)}
    return Checks(priorities, found, list(distinct.values()), aspects, terms.not_checked)


def trace(
    spec: Spec,
    agreement: Copies | None = None,
    *,
    coverage: bool = False,
    previous: Copies | None = None,
    progress: Progress | None = None,
) -> Trace:
    """Check a spec's citations, order, figures and meaning against the deal's documents.

    The documents are those that the spec names. `agreement` gives other copies: a file, a folder, a list of them, or
    a mapping from each document's name to its file. Raises InputError if a document is missing or cannot be read.

    With `coverage`, every passage that bears on the cash must be accounted for, and the result has their register.
    `previous` gives an earlier draft of the documents, and the result lists the cited clauses that have changed.
    """
    require_spec(spec)
    bundle = bundle_of(locate(spec, agreement), documents_of(spec.agreement), progress)
    redraft = redraft_of(spec, bundle, previous)
    pair = pair_of(redraft.spec, bundle)
    checks = checks_of(pair)
    register = register_of(pair, checks.priorities) if coverage else None
    unaccounted = findings_of(pair, register, checks.findings) if register else ()
    priorities, figures = checks.priorities, checks.figures
    found = [*redraft.findings, *checks.findings, *unaccounted]
    documents = tuple(
        TracedDocument(name, part.file, part.sha256, _notes(pair, part, priorities))
        for name, part in pair.bundle.parts.items()
    )
    steps = [rule for rule in pair.rules if rule.is_step]
    items = {item for priority in priorities for item in priority.items}
    whole = {*items, *(priority.clause for priority in priorities if not priority.spread)}
    return Trace(
        spec=source_of(spec).file,
        agreement=documents[0].file,
        findings=tuple(finding for finding in found if finding.excuse is None),
        excused=tuple(finding for finding in found if finding.excuse is not None),
        interpretations=tuple(
            Interpretation(rule.title, pair.line(rule, "interpretation"), rule.terms.clause, note.strip())
            for rule in pair.rules
            if (note := rule.terms.interpretation)
        ),
        priorities=tuple(priority.name for priority in priorities),
        steps=sum(bool(rule.cited_for(None)) for rule in steps),
        quotations=sum(bool(rule.terms.text) for rule in pair.rules),
        figures=len(figures),
        clauses_not_cited=tuple(clause.name for clause in clauses_not_cited(pair, whole)),
        figures_not_checked=tuple(figures_not_checked(pair, figures)),
        wording={rule.place: " ".join(map(pair.words, rule.clauses)) for rule in pair.rules if rule.clauses},
        documents=documents,
        aspects=tuple(checks.aspects),
        steps_not_checked=tuple(rule.title for rule in steps if not rule.cited_for(None)),
        terms_not_checked=tuple(checks.terms_not_checked),
        priorities_not_traced=tuple(each.name for each in pair.bundle.priorities if items.isdisjoint(each.items)),
        cited={rule.place: cited for rule in pair.rules if (cited := tuple(_cited(pair, rule)))},
        coverage=register,
        previous=redraft.previous,
        changes=redraft.changes,
    )


def _notes(pair: Pair, part: OpenDocument, priorities: list[Priority]) -> tuple[str, ...]:
    own = [each for each in priorities if part.root in each.clause.lineage()]
    return (*map(str, part.index.document.remarks), *doubts_about(pair.document, own))


def _changed(pair: Pair) -> Iterator[Finding]:
    for name, document in documents_of(pair.spec.agreement).items():
        part = pair.bundle.parts[name]
        if document.sha256 and document.sha256 != part.sha256:
            line = source_of(pair.spec).line(("agreement", "documents", name, "sha256"))
            message = f"{part.file} is not the {name} that the spec was written from: its SHA-256 is {part.sha256}"
            published = f" The original is published at: {document.source.strip()}" if document.source else ""
            hint = (
                f"If the document has been amended, review the spec against it and record the new SHA-256.{published}"
            )
            yield Finding("document_changed", message, None, line, None, None, hint, file=part.file)


def _cited(pair: Pair, rule: Rule) -> Iterator[CitedClause]:
    yield from (CitedClause(clause.name, pair.words(clause)) for clause in rule.clauses)
    for each in rule.further:
        yield from (CitedClause(clause.name, pair.words(clause), True, each.field) for clause in each.found.clauses)
