"""A spec beside its agreement, and the checks on what each rule cites and quotes."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

from contractspec.agreement.citations import Index, index_of, key_of
from contractspec.agreement.document import Document
from contractspec.agreement.outline import Clause, outline
from contractspec.agreement.quotations import Finder, finder_of
from contractspec.agreement.results import Finding, Kind
from contractspec.agreement.rules import Rule, rules_of
from contractspec.errors import shorten
from contractspec.prose.percentages import percentages
from contractspec.spec.model import Spec, source_of


@dataclass(frozen=True)
class Pair:
    spec: Spec
    document: Document
    root: Clause
    index: Index
    finder: Finder
    rules: list[Rule]
    citing: Mapping[Clause, list[Rule]]
    percentages: frozenset[str]

    def clause_at(self, offset: int) -> Clause:
        clause = self.root
        while inner := next((child for child in clause.children if child.start <= offset < child.end), None):
            clause = inner
        return clause

    def words(self, clause: Clause) -> str:
        return self.document.words(clause.body, clause.end)

    def line(self, rule: Rule, field: str = "") -> int | None:
        return source_of(self.spec).line((*rule.place, field))

    def finding(
        self,
        kind: Kind,
        rule: Rule,
        message: str,
        at: int | None,
        *,
        field: str = "",
        hint: str | None = None,
        excuse: str | None = None,
    ) -> Finding:
        clause = rule.terms.clause or next((clause.name for clause in rule.clauses), None)
        place = None if at is None else self.document.place(at)
        return Finding(kind, message, rule.title, self.line(rule, field), clause, place, hint, excuse)


def pair_of(spec: Spec, document: Document) -> Pair:
    root, finder = outline(document), finder_of(document)
    rules = rules_of(spec, index := index_of(document, root), finder)
    citing: dict[Clause, list[Rule]] = {}
    for rule in rules:
        for clause in rule.clauses:
            citing.setdefault(clause, []).append(rule)
    return Pair(spec, document, root, index, finder, rules, citing, percentages(spec))


def clauses_not_cited(pair: Pair, priorities: Collection[Clause]) -> Iterator[Clause]:
    """A priority of payments is left out, since an item of one that has no step is a finding."""
    quoted = (pair.clause_at(start) for rule in pair.rules for start, _ in rule.quoted)
    whole = {*pair.citing, *priorities}
    reached = {outer for clause in (*whole, *quoted) for outer in clause.lineage()}

    def under(clause: Clause) -> Iterator[Clause]:
        for child in clause.children:
            if child not in reached and child.series != "list":
                yield child
            elif child not in whole:
                yield from under(child)

    return under(pair.root)


def check_citations(pair: Pair) -> Iterator[Finding]:
    for rule in pair.rules:
        if rule.clauses or not (rule.is_step or rule.terms.clause):
            continue
        at = rule.quoted[0][0] if rule.quoted else None
        name = "" if at is None else pair.clause_at(at).name
        hint = f"Its quotation is in clause {name}." if name else None
        if rule.terms.clause:
            key = key_of(rule.terms.clause)
            outer = [pair.index.by_key[key[:n]][-1] for n in range(1, len(key)) if key[:n] in pair.index.by_key]
            at = outer[-1].start if outer and at is None else at
            message = f"{rule.title} cites clause {shorten(rule.terms.clause)}, which is not in the agreement"
            kind: Kind = "step_without_clause" if rule.is_step else "unknown_clause"
            yield pair.finding(kind, rule, message, at, field="clause", hint=hint)
        else:
            notes = (each.terms.interpretation for each in (rule, *rule.blocks) if each is rule or not each.clauses)
            hint = hint or "Give it a 'clause', or an 'interpretation' that says why the agreement has none."
            message, excuse = f"{rule.title} cites no clause", next(filter(None, notes), None)
            yield pair.finding("step_without_clause", rule, message, at, hint=hint, excuse=excuse)


def check_quotations(pair: Pair) -> Iterator[Finding]:
    for rule in pair.rules:
        if rule.misplaced:
            at = rule.quoted[0][0]
            where = f"clause {name}" if (name := pair.clause_at(at).name) else "the preamble"
            message = f"{rule.title} cites clause {rule.terms.clause}, but the text that it quotes is in {where}"
            yield pair.finding("quotation_in_other_clause", rule, message, at, field="text")
        elif rule.terms.text and not rule.quoted:
            text = " ".join(rule.terms.text.split())
            span = (rule.clauses[0].start, rule.clauses[-1].end) if rule.clauses else None
            near = pair.finder.nearest(text, span) or pair.finder.nearest(text, None)
            found, hint = near or (span[0] if span else None, None)
            message = f'{rule.title} quotes text that is not in the agreement: "{shorten(text, 80)}"'
            yield pair.finding("quotation_not_found", rule, message, found, field="text", hint=hint)
