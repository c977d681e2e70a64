"""Steps must run in the order of the items that they cite."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import combinations, takewhile

from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.priorities import IN_ORDER, Priority
from contractspec.agreement.tracing.items import why_a_priority
from contractspec.agreement.tracing.pairing import Pair
from contractspec.agreement.tracing.results import Finding
from contractspec.agreement.tracing.rules import Rule
from contractspec.formula.syntax import Call, parse, unparse
from contractspec.spec.queries import sources_of
from contractspec.spec.steps import Conditional, Operation

_EQUALLY = re.compile(r"(?i)pro rata|pari passu|rat(?:e)?ably")


def check_order(pair: Pair, priorities: Sequence[Priority]) -> Iterator[Finding]:
    """Blames as few steps as it can: one step moved up a list is one finding."""
    for priority in priorities:
        paths = {rule: path for rule in pair.rules if rule.is_step and (path := _path(pair, rule, priority))}
        guards = {rule: _guards(rule) for rule in paths}
        clashes: dict[Rule, list[Rule]] = {rule: [] for rule in paths}
        for first, second in combinations(paths, 2):
            exclusive = any((guard, not holds) in guards[second] for guard, holds in guards[first])
            if not exclusive and _ranks_below(pair, paths[first], paths[second]) and not _apart(first, second, paths):
                clashes[first].append(second)
                clashes[second].append(first)
        while any(clashes.values()):
            rule = max(clashes, key=lambda each: len(clashes[each]))
            others = clashes.pop(rule)
            for other in others:
                clashes[other].remove(rule)
            yield _misordered(pair, rule, others, paths, why_a_priority(priority))


def _path(pair: Pair, rule: Rule, priority: Priority) -> list[Clause]:
    """The items that lead from the priority down to the step's own."""
    for clause in rule.clauses:
        if clause in priority.clause.lineage() and rule.quoted and not rule.misplaced:
            clause = pair.clause_at(rule.quoted[-1][0])
        lineage = [each for each in clause.lineage() if each.kind != "paragraph"]
        if top := next((n for n, each in enumerate(lineage) if each in priority.items), 0):
            return list(takewhile(lambda each: each.kind != "proviso", lineage[top:]))
    return []


def _ranks_below(pair: Pair, first: list[Clause], second: list[Clause]) -> bool:
    for depth, (a, b) in enumerate(zip(first, second, strict=False)):
        if a is not b:
            if a.start < b.start or depth == 0:
                return a.start > b.start
            if a.series != b.series or a.parent is not b.parent:
                return False  # two lists in one item have no order between them
            lead = pair.document.words(first[depth - 1].body, a.parent.children[0].start if a.parent else a.start)
            return not _EQUALLY.search(lead) or bool(IN_ORDER.search(lead))
    return False


def _apart(first: Rule, second: Rule, paths: dict[Rule, list[Clause]]) -> bool:
    """Whether they belong to separate runs of the list, each on its own cash, such as one for each partner."""
    if not _sources(first).isdisjoint(_sources(second)):
        return False
    return all(
        any(path == paths[other] and _sources(rule) == _sources(own) for rule, path in paths.items())
        for own, other in ((first, second), (second, first))
    )


def _sources(rule: Rule) -> set[str]:
    return set(sources_of(rule.terms)) if isinstance(rule.terms, Operation) else set()


def _guards(rule: Rule) -> set[tuple[object, bool]]:
    """What must hold, or not hold, for a step to run. Steps that never run in the same period have no order."""
    found: set[tuple[object, bool]] = set()
    for each in (*rule.blocks, rule):
        taken = rule.place[len(each.place) :][:1] != ("otherwise",)
        found.add((each.place, taken))
        if isinstance(terms := each.terms, Conditional) and (taken or not (terms.when and terms.unless)):
            for text, holds in ((terms.when, taken), (terms.unless, not taken)):
                match parse(text) if text else None:
                    case Call("not", (inner,)):
                        found.add((unparse(inner), not holds))
                    case None:
                        pass
                    case condition:
                        found.add((unparse(condition), holds))
    return found


def _misordered(pair: Pair, rule: Rule, others: list[Rule], paths: dict[Rule, list[Clause]], doubt: str) -> Finding:
    own = paths[rule][-1]
    other = max(others, key=lambda each: abs(paths[each][-1].start - own.start))
    theirs = paths[other][-1]
    ours, agreed = ("before", "after") if own.start > theirs.start else ("after", "before")
    message = (
        f"{rule.title}, for clause {own.name}, comes {ours} {other.title}, for clause {theirs.name}, "
        f"but the agreement puts it {agreed}"
    )
    notes = [(rule.terms.interpretation, theirs, other)]
    if len(others) == 1:
        notes.append((other.terms.interpretation, own, rule))
    excuse = next((note for note, clause, step in notes if note and _mentions(note, clause, step)), None)
    hint = f"Move the step, or give it an 'interpretation' that names clause {theirs.name}.{doubt}"
    return pair.finding("out_of_order", rule, message, own.start, hint=hint, excuse=excuse)


def _mentions(note: str, clause: Clause, step: Rule) -> bool:
    """Clause 4.1 is not named by 14.10, 4.1%, $4.1 or 4.1(b)."""
    names = "|".join(re.escape(name) for name in (clause.name, step.terms.clause) if name)
    return bool(re.search(rf"(?<![\w.)$€£])(?:{names})(?![\w(]|[.,]\d| ?(?:%|per ?cent))", note))
