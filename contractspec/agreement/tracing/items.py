"""The priorities of payments that a spec must model: each item needs a step, and each rider a rule."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.naming import in_summary
from contractspec.agreement.outline.priorities import (
    Priority,
    principal_paragraph,
    priority_of,
    reads_as_list,
    riders_of,
    runs_in,
)
from contractspec.agreement.tracing.pairing import Pair, clauses_cited, named_clauses
from contractspec.agreement.tracing.results import Finding
from contractspec.agreement.tracing.rules import Rule
from contractspec.errors import shorten
from contractspec.spec.model import source_of
from contractspec.spec.steps import Block

_EMPTY = re.compile(
    r"(?i)\W*(?:\w+, )?\W*(?:reserved|not used|(?:intentionally )?(?:omitted|deleted|left blank))\W*(?:and|or)?"
)


def priorities_of(pair: Pair) -> list[Priority]:
    """Those that the spec names. Failing that, those that read as one, and any list whose items steps mostly cite."""
    recognised = pair.bundle.priorities
    if pair.spec.agreement and (named := pair.spec.agreement.priorities):
        cited = (
            named_clauses(pair.spec, pair.bundle, text, ("agreement", "priorities", n)) for n, text in enumerate(named)
        )
        return [priority for clauses in cited for priority in _meant(clauses, recognised)]
    in_full = [each for each in recognised if not in_summary(each.clause) or _is_cited(pair, each)] or recognised
    return sorted([*in_full, *_by_citation(pair, pair.bundle.root, recognised)], key=lambda each: each.items[0].start)


def _meant(clauses: Sequence[Clause], recognised: Sequence[Priority]) -> Iterator[Priority]:
    if whole := [each for each in recognised if each.items == tuple(clauses)]:
        yield from whole
        return
    for clause in clauses:
        inside = [each for each in recognised if clause in each.clause.lineage()]
        own = [each for each in inside if clause in (each.clause, each.clause.parent)]
        if own or inside:
            yield from [each for each in own if each.name == clause.name] or own or inside
        else:
            holder = clause if clause.items else principal_paragraph(clause) or clause
            yield priority_of(holder, max(runs_in(holder), key=len, default=[]))


def _is_cited(pair: Pair, priority: Priority) -> bool:
    return any(_steps_under(pair, item) for item in priority.items)


def _by_citation(pair: Pair, clause: Clause, recognised: Sequence[Priority]) -> Iterator[Priority]:
    taken = {item for each in recognised for item in each.items}
    holders = {outer for cited in pair.citing for outer in cited.lineage()}
    inner = [
        found
        for child in clause.children
        if child in holders - taken
        for found in _by_citation(pair, child, recognised)
    ]
    yield from inner
    if inner or any(clause in each.clause.lineage() for each in recognised):
        return
    for items in runs_in(clause):
        cited = sum(bool(_steps_under(pair, item)) for item in items)
        riding = any(clause in riders_of(pair.document, each) for each in recognised)
        if cited > 1 and 2 * cited >= len(items) and not riding and reads_as_list(pair.document, clause, items):
            yield priority_of(clause, items, worded=False)


def why_a_priority(priority: Priority) -> str:
    """What to add to a hint if only the steps' citations made the list a priority."""
    if priority.worded:
        return ""
    return (
        f" Steps cite at least half of {f'clause {priority.name}' if priority.name else 'this list'}, so it was taken "
        "for a priority of payments. If it is not one, name those that are under 'agreement: priorities'."
    )


def _steps_at(pair: Pair, clause: Clause) -> list[Rule]:
    rules = pair.citing.get(clause, [])
    return [rule for rule in rules if rule.place[0] == "waterfall" and not isinstance(rule.terms, Block)]


def _steps_under(pair: Pair, clause: Clause) -> list[Rule]:
    return [rule for each in clause.walk() for rule in _steps_at(pair, each)]


def _whole_list(pair: Pair, priority: Priority) -> list[Rule]:
    """The steps whose own `clause` is the whole list. To mention the list under `cites` is not enough."""
    return [rule for each in priority.clause.lineage() for rule in _steps_at(pair, each) if each in rule.clauses]


def check_something(pair: Pair, priorities: Sequence[Priority]) -> Iterator[Finding]:
    """A pass must mean that steps were held against a priority of payments."""
    line = source_of(pair.spec).line(("agreement",) if pair.spec.agreement else ("waterfall",))
    if not priorities:
        message = "no priority of payments was found in the agreement, so the order of the steps was not checked"
        hint = (
            "Name the clause that lists the payments under 'agreement: priorities'. 'outline --clauses' lists them all."
        )
        yield Finding("no_priority", message, None, line, None, None, hint)
    elif not any(_is_cited(pair, each) or _whole_list(pair, each) for each in priorities):
        message = "no step cites a priority of payments, so nothing was checked"
        example = (priorities[0].items or [priorities[0].clause])[0]
        hint = f"Give each step the 'clause' that it carries out, such as {example.name}."
        yield Finding("nothing_checked", message, None, line, None, None, hint)


def check_items(pair: Pair, priorities: Sequence[Priority]) -> Iterator[Finding]:
    cited = clauses_cited(pair) | {pair.clause_at(start) for rule in pair.rules for start, _ in rule.quoted}
    for priority in priorities:
        advice = "Add a step that cites it, or give the reason under 'agreement: not_modelled'." + why_a_priority(
            priority
        )
        for name, clauses in _without_steps(pair, priority):
            yield _finding(pair, priority, name, clauses, "has no step", advice)
        advice = "Cite it from the rule that carries it out, or give the reason under 'agreement: not_modelled'."
        for rider in riders_of(pair.document, priority):
            for clause in _without_rules(pair, rider, cited):
                fault = "qualifies the priority of payments, and no rule cites it"
                yield _finding(pair, priority, clause.name, [clause], fault, advice)


def items_without_steps(pair: Pair, priority: Priority) -> list[Clause]:
    """The parts of a priority of payments that no step carries out, whether or not the spec gives a reason."""
    return [clause for _, clauses in _without_steps(pair, priority) for clause in clauses]


def steps_for(pair: Pair, clause: Clause) -> list[Rule]:
    """The steps that cite a clause of a priority of payments or a part of it, or else the list that holds it."""
    return _steps_under(pair, clause) or [rule for outer in clause.lineage() for rule in _steps_at(pair, outer)]


def _finding(pair: Pair, priority: Priority, name: str, clauses: Sequence[Clause], fault: str, hint: str) -> Finding:
    first = clauses[0]
    steps = [rule for rule in pair.rules if rule.is_step and rule.clauses]
    own = [rule for rule in steps if priority.holds(rule.clauses[0])]
    earlier = [rule for rule in own or steps if rule.clauses[0].start < first.start]
    before = max(earlier[::-1], key=lambda rule: rule.clauses[0].start, default=own[0] if own else None)
    excuses = [pair.reason_left_out(clause) for clause in clauses]
    return Finding(
        "clause_without_step",
        f'clause {name} {fault}: "{shorten(pair.document.words(first.body, min(first.end, first.body + 300)), 100)}"',
        None,
        pair.line(before) if before else source_of(pair.spec).line(("waterfall",)),
        name,
        pair.document.place(first.start),
        hint,
        excuses[0] if all(excuses) else None,
        pair.bundle.file_at(first.start),
    )


def _without_steps(pair: Pair, priority: Priority) -> Iterator[tuple[str, Sequence[Clause]]]:
    """One step may stand for a whole list. Once steps cite or quote a priority's items, each item needs its own."""
    whole = _whole_list(pair, priority)
    if _is_cited(pair, priority) or (len(whole) > 1 and all(rule.quoted for rule in whole)):
        for item in priority.items:
            if not any(rule.quotes(item.start, item.end) for rule in whole):
                yield from ((each.name, [each]) for each in _uncovered(pair, item))
    elif not whole and not _only_quoted(pair, priority.clause):
        yield priority.name, priority.items if priority.spread else [priority.clause]


def _parts(clause: Clause) -> list[Clause]:
    return [
        item
        for each in (clause, *(child for child in clause.children if child.kind == "paragraph"))
        for item in each.items
    ]


def _uncovered(pair: Pair, clause: Clause) -> Iterator[Clause]:
    if any(_steps_at(pair, each) for each in (clause, *clause.children) if each is clause or each.kind == "paragraph"):
        return
    if any(_steps_under(pair, item) for item in _parts(clause)):
        for item in _parts(clause):
            yield from _uncovered(pair, item)
    elif not (_EMPTY.fullmatch(pair.words(clause)) or _only_quoted(pair, clause)):
        yield clause


def _without_rules(pair: Pair, rider: Clause, cited: set[Clause]) -> Iterator[Clause]:
    """Each item that a rider sets out is a rule of its own."""
    items = [item for item in rider.items if not item.inline]
    if rider in cited or (not items and cited.intersection(rider.walk())):
        return
    if items and rider not in pair.left_out:
        for item in items:
            yield from _without_rules(pair, item, cited)
    elif not _EMPTY.fullmatch(pair.words(rider)):
        yield rider


def _only_quoted(pair: Pair, clause: Clause) -> bool:
    """Whether a step quotes the clause without citing it, which is a finding already."""
    return any(rule.is_step and not rule.clauses and rule.quotes(clause.body, clause.end) for rule in pair.rules)
