"""A spec beside its agreement, and the checks on what each rule cites and quotes."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate

from contractspec.agreement.documents.model import Document
from contractspec.agreement.outline.citations import key_of
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.tracing.bundle import Bundle
from contractspec.agreement.tracing.quotations import Finder
from contractspec.agreement.tracing.results import Finding, FindingKind
from contractspec.agreement.tracing.rules import Rule, rules_of
from contractspec.agreement.tracing.sizes import sizes_in
from contractspec.agreement.tracing.usage import constant_of
from contractspec.errors import InputError, shorten
from contractspec.formula.syntax import parse
from contractspec.io.validation import Place
from contractspec.spec.fields import unchecked_copy
from contractspec.spec.model import Spec, source_of
from contractspec.spec.queries import percentages
from contractspec.spec.terms import Note, Parameter


@dataclass(frozen=True)
class Pair:
    spec: Spec
    bundle: Bundle
    finder: Finder
    rules: list[Rule]
    citing: Mapping[Clause, list[Rule]]
    """The rules that cite each clause as a whole, and not for one field only."""
    percentages: frozenset[str]
    size: Fraction | None
    """Of the sizes of deal that a preliminary prospectus offers, the one that the spec's notes add up to."""
    left_out: Mapping[Clause, str]
    """The clauses under `not_modelled`, with the reasons."""

    def reason_left_out(self, clause: Clause) -> str | None:
        return next((self.left_out[each] for each in clause.lineage() if each in self.left_out), None)

    @property
    def document(self) -> Document:
        return self.bundle.document

    def clause_at(self, offset: int) -> Clause:
        return self.bundle.root.at(offset)

    def words(self, clause: Clause) -> str:
        return self.document.words(clause.body, clause.end)

    def line(self, rule: Rule, field: str = "") -> int | None:
        return source_of(self.spec).line((*rule.place, field))

    def finding(
        self,
        kind: FindingKind,
        rule: Rule,
        message: str,
        at: int | None,
        *,
        field: str = "",
        hint: str | None = None,
        excuse: str | None = None,
    ) -> Finding:
        clause = rule.terms.clause or next((clause.name for clause in rule.clauses), None)
        place, file = (None, None) if at is None else (self.document.place(at), self.bundle.file_at(at))
        return Finding(kind, message, rule.title, self.line(rule, field), clause, place, hint, excuse, file)


def pair_of(spec: Spec, bundle: Bundle) -> Pair:
    finder = Finder(bundle.document)
    rules = rules_of(spec, bundle, finder)
    citing: dict[Clause, list[Rule]] = {}
    for rule in rules:
        for clause in dict.fromkeys(rule.cited_for(None)):
            citing.setdefault(clause, []).append(rule)
    left_out = {
        clause: reason
        for citation, reason in (spec.agreement.not_modelled if spec.agreement else {}).items()
        for clause in named_clauses(spec, bundle, citation, ("agreement", "not_modelled", citation))
    }
    return Pair(spec, bundle, finder, rules, citing, percentages(spec), _size(spec, bundle), left_out)


def named_clauses(spec: Spec, bundle: Bundle, citation: str, place: Place) -> Sequence[Clause]:
    """What an entry of the spec's `agreement` section means. Raises InputError if that is nothing, or is in doubt."""
    found = bundle.find(citation)
    if not found.clauses:
        files = " or ".join(part.file for part in bundle.parts.values())
        cause = "could mean several clauses" if found.rivals else f"is not in {files}"
        names = [clause.name for clause in found.rivals] or bundle.nearest(citation)
        hint = f"Did you mean one of these? {'; '.join(names[:6])}" if names else None
        raise InputError(source_of(spec).problem(place, f"clause {shorten(citation, 120)} {cause}", hint))
    return found.clauses


def _size(spec: Spec, bundle: Bundle) -> Fraction | None:
    """The size may leave out junior classes that are not offered."""
    if not (sizes := sizes_in(bundle.document.text)):
        return None
    notes = [each for each in spec.positions.values() if isinstance(each, Note)]
    unanswered = dict.fromkeys(spec.open_items, Parameter(value=1))  # it cancels out of two tranches' total
    spec = unchecked_copy(spec, parameters=unanswered | spec.parameters)
    totals = accumulate(constant_of(spec, parse(note.balance)) or Fraction(0) for note in notes)
    return max(sizes.intersection(totals), default=None)


def clauses_cited(pair: Pair) -> set[Clause]:
    """Every clause that a rule cites, for itself or for one of its fields."""
    return {*pair.citing, *(clause for rule in pair.rules for each in rule.further for clause in each.found.clauses)}


def clauses_not_cited(pair: Pair, priorities: Collection[Clause]) -> Iterator[Clause]:
    """A priority of payments is left out, since an item of one that has no step is a finding."""
    quoted = (pair.clause_at(start) for rule in pair.rules for start, _ in rule.quoted)
    whole = {*clauses_cited(pair), *priorities}
    reached = {outer for clause in (*whole, *quoted) for outer in clause.lineage()}

    def under(clause: Clause) -> Iterator[Clause]:
        for child in clause.children:
            if child not in reached and not (child.kind == "paragraph" and clause.kind == "document"):
                yield child
            elif child not in whole:
                yield from under(child)

    return under(pair.bundle.root)


def check_citations(pair: Pair) -> Iterator[Finding]:
    for rule in pair.rules:
        for each in (each for each in rule.further if not each.found.clauses):
            yield _unknown(pair, rule, each.text, each.found.rivals, "cites")
        if rule.terms.clause and not rule.clauses:
            yield _unknown(pair, rule, rule.terms.clause, rule.rivals, "clause")
        elif rule.is_step and not rule.cited_for(None):
            notes = (
                each.terms.interpretation or each.terms.inferred
                for each in (rule, *rule.blocks)
                if each is rule or not each.clauses
            )
            hint = _quoted_from(pair, rule) or "Give it a 'clause', or an 'interpretation' that says why it has none."
            at, excuse = rule.quoted[0][0] if rule.quoted else None, next(filter(None, notes), None)
            message = f"{rule.title} cites no clause"
            yield pair.finding("step_without_clause", rule, message, at, hint=hint, excuse=excuse)


def _quoted_from(pair: Pair, rule: Rule) -> str | None:
    name = pair.clause_at(rule.quoted[0][0]).name if rule.quoted else ""
    return f"Its quotation is in clause {name}." if name else None


def _unknown(pair: Pair, rule: Rule, citation: str, rivals: Sequence[Clause], field: str) -> Finding:
    cites = f"{rule.title} cites clause {shorten(citation, 120)}"
    if rivals:
        hint = f"Cite one of these: {'; '.join(clause.name for clause in rivals[:6])}"
        message = f"{cites}, which could mean several clauses"
        return pair.finding("ambiguous_clause", rule, message, rivals[0].start, field=field, hint=hint)
    key, indexes = key_of(citation), [part.index.by_key for part in pair.bundle.parts.values()]
    outer = [by_key[key[:n]][-1].start for n in range(1, len(key)) for by_key in indexes if key[:n] in by_key]
    nearest = pair.bundle.nearest(citation)
    at = next(iter([start for start, _ in rule.quoted] or ([] if nearest else outer[::-1])), None)
    advice = _quoted_from(pair, rule) or (f"The nearest are: {'; '.join(nearest[:4])}" if nearest else None)
    kind: FindingKind = "step_without_clause" if rule.is_step and field == "clause" else "unknown_clause"
    return pair.finding(kind, rule, f"{cites}, which is not in the agreement", at, field=field, hint=advice)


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
