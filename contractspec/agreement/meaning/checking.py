"""Every check of meaning, as aspects and findings."""

from __future__ import annotations

from collections.abc import Sequence

from contractspec.agreement.meaning.aspects import AspectCheck, marked_in
from contractspec.agreement.meaning.context import Context
from contractspec.agreement.meaning.named_rules import check_named_rules
from contractspec.agreement.meaning.steps import check_steps
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.priorities import Priority
from contractspec.agreement.tracing.pairing import Pair
from contractspec.agreement.tracing.results import Aspect, Finding
from contractspec.errors import shorten


def check_meaning(
    pair: Pair, priorities: Sequence[Priority], reported: Sequence[int] = ()
) -> tuple[list[Aspect], list[Finding]]:
    """`reported` gives the places of the figures that are findings already. One fault is reported once."""
    context = Context(pair)
    found = [*check_steps(context, priorities), *check_named_rules(context)]
    checks = list({(each.rule, each.aspect, each.outcome, each.words.start): each for each in found}.values())
    fresh = [each for each in checks if not any(each.words.start <= at < each.words.end for at in reported)]
    differing = {(each.rule, each.aspect): each for each in reversed(fresh) if each.outcome == "differs"}
    return [_aspect(pair, each) for each in checks], [_finding(pair, each) for each in reversed(differing.values())]


def _clause(pair: Pair, check: AspectCheck) -> Clause:
    """The innermost clause that holds all the words."""
    holders = pair.clause_at(check.words.start).lineage()
    return next((each for each in reversed(holders) if check.words.end <= each.end), holders[-1])


def _aspect(pair: Pair, check: AspectCheck) -> Aspect:
    words = shorten(str(check.words), 300)
    return Aspect(
        check.rule.title, pair.line(check.rule), _clause(pair, check).name, check.aspect, check.outcome, words
    )


def _finding(pair: Pair, check: AspectCheck) -> Finding:
    rule, clause = check.rule, _clause(pair, check)
    message = f"clause {clause.name} {check.says}, but {rule.title} {check.does}"
    hint = f"The clause: {marked_in(pair.document.text, check.words, clause.body, clause.end)}"
    hint += f"\n  The rule: {check.written}" if check.written else ""
    notes = [note for note in (rule.terms.interpretation, rule.terms.inferred) if note]
    excuse = next(
        (note for note in notes if any(name.casefold() in note.casefold() for name in check.names if len(name) > 2)),
        None,
    )
    excuse = excuse or pair.reason_left_out(clause)
    return pair.finding("meaning_differs", rule, message, check.words.start, hint=hint, excuse=excuse)
