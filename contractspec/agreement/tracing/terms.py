"""A field that cites a clause of its own, such as a note's rate, must be what that clause states.

Such a clause often states the terms of every class, so only the parts of it that are about this class count.
"""

from __future__ import annotations

import datetime
import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from contractspec.agreement.figures import Figure, Month, Quantity, figures_in
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.reading.classes import classes_in, includes
from contractspec.agreement.tracing.amounts import figures_of
from contractspec.agreement.tracing.pairing import Pair
from contractspec.agreement.tracing.results import Finding, FindingKind
from contractspec.agreement.tracing.rules import Rule, class_of
from contractspec.agreement.tracing.usage import Usage
from contractspec.spec.terms import Note

_BREAK = re.compile(r"(?<=[a-z)%\d])[.;](?=\s+(?:and\s)?\(?[A-Za-z])|\n(?=[•(]|[Cc]lass\s)")


@dataclass
class TermChecks:
    findings: list[Finding] = field(default_factory=list)
    checked: list[Figure] = field(default_factory=list)
    not_checked: list[str] = field(default_factory=list)


def check_terms(pair: Pair) -> TermChecks:
    result = TermChecks()
    for rule in pair.rules:
        fields = {each.field: rule.cited_for(each.field) for each in rule.further if each.field}
        if isinstance(rule.terms, Note) and rule.terms.day_count:
            fields.setdefault("day_count", rule.cited_for(None))
        for name, clauses in fields.items():
            usage = Usage(pair.spec, pair.percentages)
            usage.add_field(rule, name)
            kinds = {_kind(value) for value in usage.written if value}
            stated = [each for each in _about(pair, rule, clauses) if _kind(each.value) in kinds and each.value]
            agreeing = [each for each in stated if each.value in usage]
            result.checked += agreeing or stated
            if stated and not agreeing:
                result.findings.append(_differs(pair, rule, name, stated, usage))
            elif not stated and rule.cited_for(name):
                result.not_checked.append(f"{rule.title}.{name}".removeprefix("the "))
    return result


def _kind(value: Quantity) -> str:
    match value:
        case Fraction():
            return "rate" if abs(value) < 1 else "amount"
        case datetime.date() | Month():
            return "date"
        case str():
            return "day count"


def _about(pair: Pair, rule: Rule, clauses: Sequence[Clause]) -> list[Figure]:
    """The figures in the parts that name the rule's class, and those in the parts that name none."""
    own = class_of(str(rule.place[-1]), rule.terms)
    named: list[Figure] = []
    general: list[Figure] = []
    for clause in clauses:
        figures, columns = list(figures_of(pair, clause)), list[str]()
        for start, end in _parts(pair, clause):
            inside = [figure for figure in figures if start <= figure.start < end]
            words = pair.document.text[start:end].strip(" .;\n•")
            mentions = classes_in(words)
            ours = [each for each in mentions if includes(each.name, own)]
            is_row = pair.document.lines[pair.document.line_at(start)].row
            if not is_row or mentions:  # a table may have a column for each class
                columns = [each.name for each in mentions] if is_row and not inside and len(mentions) > 1 else []
            if columns and isinstance(rule.terms, Note):
                cells = zip(columns, inside, strict=True) if len(inside) == len(columns) else ()
                named += [figure for column, figure in cells if includes(column, own)]
            elif not isinstance(rule.terms, Note) or (not ours and all(each.excepted for each in mentions)):
                general += inside
            elif any(not each.excepted for each in ours):
                named += inside
    kinds = {_kind(figure.value) for figure in named}
    return [*named, *(figure for figure in general if _kind(figure.value) not in kinds)]


def _parts(pair: Pair, clause: Clause) -> Iterator[tuple[int, int]]:
    """A clause's sentences, items and rows."""
    document = pair.document
    lines = range(document.line_at(clause.body), document.line_at(clause.end - 1) + 1)
    cuts = {
        clause.body,
        clause.end,
        *(document.starts[n] for n in lines[1:] if document.lines[n].opens or document.lines[n].row),
    }
    cuts |= {found.end() for found in _BREAK.finditer(document.text, clause.body, clause.end)}
    cuts |= {each.start for each in clause.walk() if each.start > clause.body}
    ordered = sorted(cuts)
    return itertools.pairwise(ordered)


def _differs(pair: Pair, rule: Rule, name: str, stated: Sequence[Figure], usage: Usage) -> Finding:
    first = stated[0]
    said = " or ".join(dict.fromkeys(pair.document.words(each.start, each.end) for each in stated[:4]))
    used = "; ".join(text for value, text in usage.written.items() if value and _kind(value) == _kind(first.value))
    ours = f"the {name.replace('_', ' ')} of {rule.title}"
    message = f"clause {pair.clause_at(first.start).name} says {said}, but {ours} is {used}"
    note = rule.terms.interpretation
    excuse = note if note and {each.value for each in figures_in(note)} & {each.value for each in stated} else None
    kind: FindingKind = "term_differs" if rule.cited_for(name) else "figure_not_used"
    return pair.finding(kind, rule, message, first.start, field=name, excuse=excuse)
