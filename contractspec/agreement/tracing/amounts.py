"""Each figure in a clause must be used by a rule that answers for that clause."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Iterable, Iterator
from fractions import Fraction

from contractspec.agreement.figures import Figure, Month, Quantity, figures_in
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.tracing.pairing import Pair
from contractspec.agreement.tracing.results import Finding, UncheckedFigure
from contractspec.agreement.tracing.rules import Rule
from contractspec.agreement.tracing.sizes import of_this_size
from contractspec.agreement.tracing.usage import Usage
from contractspec.spec.steps import Block
from contractspec.spec.terms import Fee, Note

_WITHOUT_FIGURES = ("inputs", "ranking", "examples", "properties")
"""An input is worked out elsewhere, and the others only observe the payments."""


def check_figures(pair: Pair) -> tuple[dict[int, Finding], list[Figure]]:
    """The findings by the places of their figures, and the figures that were checked."""
    rules = [rule for rule in pair.rules if _has_figures(pair, rule)]
    findings: dict[tuple[Rule, Quantity], tuple[int, Finding]] = {}
    checked = []
    for figure in _figures(pair, rules):
        if not (owners := _owners(pair, rules, figure)):
            continue
        if isinstance(figure.value, str) and all(isinstance(rule.terms, Note) for rule in owners):
            continue  # each note's day count is checked on its own
        usage = usage_of(pair, (each for rule in owners for each in _with_context(pair, rule)))
        if _applies(figure.value, usage):
            checked.append(figure)
            if figure.value not in usage:
                findings.setdefault((owners[0], figure.value), (figure.start, _unused(pair, figure, owners, usage)))
    return dict(findings.values()), checked


def _has_figures(pair: Pair, rule: Rule) -> bool:
    """A fee that is simply an input, and that cites no clause, is worked out elsewhere as the input is."""
    is_reported = isinstance(rule.terms, Fee) and rule.terms.fee in pair.spec.inputs and not rule.terms.clause
    return rule.place[0] not in _WITHOUT_FIGURES and not is_reported


def _figures(pair: Pair, rules: list[Rule]) -> Iterator[Figure]:
    """The figures in every clause that is cited or quoted, each once."""
    clauses = {clause for rule in rules for clause in rule.cited_for(None)}
    clauses |= {pair.clause_at(start) for rule in rules for start, _ in rule.quoted}
    for outer in sorted(clauses, key=lambda clause: clause.start):
        if not clauses.intersection(outer.lineage()[:-1]):
            yield from figures_of(pair, outer)


def figures_of(pair: Pair, outer: Clause) -> Iterator[Figure]:
    text = list(pair.document.text[outer.start : outer.end])
    if outer.parent is None:  # the whole document's tables are not wording, and hold most of its figures
        for line, start in zip(pair.document.lines, pair.document.starts, strict=True):
            if line.row:
                text[start : start + len(line.text)] = "#" * len(line.text)
    for clause in outer.walk():
        text[clause.start - outer.start : clause.body - outer.start] = "#" * (clause.body - clause.start)
    figures = figures_in(words := "".join(text))
    for figure in of_this_size(words, figures, pair.size) if pair.size else figures:
        yield Figure(figure.value, outer.start + figure.start, outer.start + figure.end)


def figures_not_checked(pair: Pair, checked: Collection[Figure]) -> Iterator[UncheckedFigure]:
    """The rest of the figures in the agreement's wording, in which a difference would go unseen."""
    document, done = pair.document, {figure.start for figure in checked}
    for figure in figures_of(pair, pair.bundle.root):
        if figure.start not in done and figure.value != 0:
            holder = pair.clause_at(figure.start)
            in_preamble = all(each.kind in ("document", "paragraph") for each in holder.lineage())
            clause = None if in_preamble else holder.name
            yield UncheckedFigure(document.words(figure.start, figure.end), clause, document.place(figure.start))


def _owners(pair: Pair, rules: list[Rule], figure: Figure) -> list[Rule]:
    """Those who quote the figure answer for it, or else those who cite the nearest clause that holds it."""
    cited: list[Rule] = []
    for clause in reversed(pair.clause_at(figure.start).lineage()):
        cited = [rule for rule in pair.citing.get(clause, []) if _has_figures(pair, rule)]
        if cited or clause.kind == "term" or any(rule.place[0] == "inputs" for rule in pair.citing.get(clause, [])):
            break
    quoting = [rule for rule in rules if rule.quotes(figure.start, figure.end)]
    if any(rule.is_step for rule in cited):  # a parameter with the right value is no use if the step does not read it
        cited, quoting = ([rule for rule in each if rule.place[0] != "parameters"] for each in (cited, quoting))
    elif quoting and all(rule.place[0] == "parameters" for rule in quoting):
        # A parameter may quote a sentence that has another figure too, for the rule that reads the parameter.
        values = usage_of(pair, quoting)
        spans = (span for rule in quoting for span in rule.quoted)
        if figure.value not in values and any(
            other.value in values for start, end in spans for other in figures_in(pair.document.text[start:end])
        ):
            return [*quoting, *cited]
    return quoting or cited


def usage_of(pair: Pair, rules: Iterable[Rule]) -> Usage:
    usage = Usage(pair.spec, pair.percentages)
    for rule in rules:
        usage.add(rule)
    return usage


def _with_context(pair: Pair, rule: Rule) -> list[Rule]:
    """A step depends on the conditions of the blocks that hold it, and a block is made of its steps."""
    inner = [each for each in pair.rules if rule in each.blocks] if isinstance(rule.terms, Block) else []
    return [rule, *rule.blocks, *inner]


def _applies(value: Quantity, usage: Usage) -> bool:
    """A rule need not spell out zero, 100%, a date or a day count. The last three count if it has another."""
    if isinstance(value, str):
        return any(isinstance(other, str) for other in (*usage.written, *usage.implied))
    if not isinstance(value, Fraction):
        return any(type(other) is _kind(value) for other in usage.written)
    if value == 1:
        return any(isinstance(other, Fraction) and Fraction(1, 2) <= other < 2 for other in usage.written)
    return value != 0


def _kind(value: Quantity) -> type:
    """What a rule would state it as."""
    return datetime.date if isinstance(value, Month) else type(value)


def _unused(pair: Pair, figure: Figure, owners: list[Rule], usage: Usage) -> Finding:
    clause, rule = pair.clause_at(figure.start), owners[0]
    stated = {each.value for each in figures_in(pair.document.text[clause.body : clause.end])}
    stated |= {1 / each for each in stated if isinstance(each, Fraction) and each}
    rivals = [value for value in usage.written if type(value) is _kind(figure.value) and value not in stated and value]
    rivals.sort(key=lambda rival: _distance(rival, figure.value))
    hint = f"It uses {'; '.join(usage.written[rival] for rival in rivals[:4])}." if rivals else None
    where = f"clause {clause.name}" if clause.name else "the agreement"
    message = f"{where} says {pair.document.words(figure.start, figure.end)}, which {rule.title} does not use"
    notes = filter(None, (owner.terms.interpretation for owner in owners))
    excuse = next((note for note in notes if figure.value in {each.value for each in figures_in(note)}), None)
    excuse = excuse or pair.reason_left_out(clause)
    return pair.finding("figure_not_used", rule, message, figure.start, hint=hint, excuse=excuse)


def _distance(a: Quantity, b: Quantity) -> Fraction:
    return max(abs(a / b), abs(b / a)) if isinstance(a, Fraction) and isinstance(b, Fraction) else Fraction(0)
