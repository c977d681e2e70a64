"""The priorities of payments in an agreement: each item needs a step, and the steps must keep the items' order."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import combinations

from contractspec.agreement.outline import ORDINAL, Clause
from contractspec.agreement.pairing import Pair
from contractspec.agreement.results import Finding
from contractspec.agreement.rules import Rule
from contractspec.errors import InputError, shorten
from contractspec.formula.syntax import Call, parse, unparse
from contractspec.io.validation import Place
from contractspec.spec.model import source_of
from contractspec.spec.steps import Block, Conditional

_IN_ORDER = re.compile(r"(?i)order of priority|following (?:order|priorit)|in (?:this|that|the) order|sequentially")
_PAYING = re.compile(r"(?i)\b(?:pay|paid|appl(?:y|ied)|distribut|allocat|disburs)")
_TITLED = re.compile(r"(?i)priorit|waterfall|\border\b|application of|distributions")
_EQUALLY = re.compile(r"(?i)pro rata|pari passu|rat(?:e)?ably")
_INTRODUCING = (":", "—", "-")
_EMPTY = re.compile(
    r"(?i)\W*(?:\w+, )?\W*(?:reserved|not used|(?:intentionally )?(?:omitted|deleted|left blank))\W*(?:and)?"
)


def priorities_of(pair: Pair) -> list[Clause]:
    """The outermost lists that are priorities of payments."""
    if pair.spec.agreement and (named := pair.spec.agreement.priorities):
        cited = (each for n, text in enumerate(named) for each in _named(pair, text, ("agreement", "priorities", n)))
        return [inner for each in cited for inner in [c for c in each.children if c.series == "list"] or [each]]
    return list(_recognised(pair, pair.root))


def _named(pair: Pair, citation: str, place: Place) -> list[Clause]:
    if not (clauses := pair.index.find(citation)):
        cause = f"clause {shorten(citation)} is not in {pair.document.file}"
        raise InputError(source_of(pair.spec).problem(place, cause))
    return clauses


def _recognised(pair: Pair, clause: Clause) -> Iterator[Clause]:
    """A list is a priority of payments if its wording says so or, failing that, if steps cite most of its items."""
    items = _items(clause)
    cited = sum(bool(_steps_under(pair, item)) for item in items)
    if _worded(pair, clause) and (cited or _PAYING.search(_lead(pair, clause))):
        yield clause
    elif inner := [found for child in clause.children for found in _recognised(pair, child)]:
        yield from inner
    elif cited > 1 and 2 * cited >= len(items) and _is_list(pair, clause):
        yield clause


def _lead(pair: Pair, clause: Clause) -> str:
    return pair.document.words(max(clause.body, clause.lead_end - 600), clause.lead_end)


def _worded(pair: Pair, clause: Clause) -> bool:
    items, lead = _items(clause), _lead(pair, clause)
    counted = sum(bool(ORDINAL.match(pair.document.text, item.body)) for item in items)
    return counted > 1 or (len(items) > 1 and bool(_IN_ORDER.search(lead)) and lead.endswith(_INTRODUCING))


def _is_list(pair: Pair, clause: Clause) -> bool:
    """Clauses 4.1 to 4.4 under a plain heading are an ordinary section, in which order means nothing."""
    lead = _lead(pair, clause)
    return any(item.listed for item in _items(clause)) or lead.endswith(_INTRODUCING) or bool(_TITLED.search(lead))


def _doubt(pair: Pair, priority: Clause) -> str:
    """What to add to a hint if only the steps' citations made the list a priority."""
    if (pair.spec.agreement and pair.spec.agreement.priorities) or _worded(pair, priority):
        return ""
    return (
        f" Steps cite at least half of {f'clause {priority.name}' if priority.name else 'this list'}, so it was taken "
        "for a priority of payments. If it is not one, name those that are under 'agreement: priorities'."
    )


def _items(clause: Clause) -> list[Clause]:
    return [child for child in clause.children if child.series not in ("term", "division", "list")]


def _steps_at(pair: Pair, clause: Clause) -> list[Rule]:
    rules = pair.citing.get(clause, [])
    return [rule for rule in rules if rule.place[0] == "waterfall" and not isinstance(rule.terms, Block)]


def _steps_under(pair: Pair, clause: Clause) -> list[Rule]:
    return [rule for each in clause.walk() for rule in _steps_at(pair, each)]


def check_coverage(pair: Pair, priorities: Sequence[Clause]) -> Iterator[Finding]:
    left_out = pair.spec.agreement.not_modelled if pair.spec.agreement else {}
    reasons = {
        clause: reason
        for citation, reason in left_out.items()
        for clause in _named(pair, citation, ("agreement", "not_modelled", citation))
    }
    steps = [rule for rule in pair.rules if rule.is_step and rule.clauses]
    for priority in priorities:
        own = [rule for rule in steps if priority in rule.clauses[0].lineage()]
        for clause in _uncovered(pair, priority, is_priority=True):
            earlier = [rule for rule in steps if rule.clauses[0].start < clause.start]
            before = max(earlier[::-1], key=lambda rule: rule.clauses[0].start, default=None)
            if own and before not in own:
                before = own[0]
            yield Finding(
                "clause_without_step",
                f'clause {clause.name} has no step: "{shorten(pair.words(clause), 100)}"',
                None,
                pair.line(before) if before else source_of(pair.spec).line(("waterfall",)),
                clause.name,
                pair.document.place(clause.start),
                "Add a step that cites it, or give the reason under 'agreement: not_modelled'."
                + _doubt(pair, priority),
                next((reasons[each] for each in clause.lineage() if each in reasons), None),
            )


def _uncovered(pair: Pair, clause: Clause, *, is_priority: bool = False) -> Iterator[Clause]:
    """One step may stand for a whole list. Once steps cite or quote a priority's items, each item needs its own."""
    whole = [rule for each in clause.lineage() for rule in _steps_at(pair, each)] if is_priority else []
    direct, items = _steps_at(pair, clause), _items(clause)
    itemised = any(_steps_under(pair, item) for item in items)
    if is_priority and (itemised or (len(whole) > 1 and all(rule.quoted for rule in whole))):
        for item in items:
            if not any(rule.quotes(item.start, item.end) for rule in whole):
                yield from _uncovered(pair, item)
    elif itemised and not direct:
        for item in items:
            yield from _uncovered(pair, item)
    elif not (direct or whole or _EMPTY.fullmatch(pair.words(clause)) or _only_quoted(pair, clause)):
        yield clause


def _only_quoted(pair: Pair, clause: Clause) -> bool:
    """Whether a step quotes the clause without citing it, which is a finding already."""
    return any(rule.is_step and not rule.clauses and rule.quotes(clause.body, clause.end) for rule in pair.rules)


def check_order(pair: Pair, priorities: Sequence[Clause]) -> Iterator[Finding]:
    """Blames as few steps as it can: one step moved up a list is one finding."""
    for priority in priorities:
        paths = {rule: path for rule in pair.rules if rule.is_step and (path := _path(pair, rule, priority))}
        guards = {rule: _guards(rule) for rule in paths}
        clashes: dict[Rule, list[Rule]] = {rule: [] for rule in paths}
        for first, second in combinations(paths, 2):
            exclusive = any((guard, not holds) in guards[second] for guard, holds in guards[first])
            if not exclusive and _ranks_below(pair, paths[first], paths[second]):
                clashes[first].append(second)
                clashes[second].append(first)
        while any(clashes.values()):
            rule = max(clashes, key=lambda each: len(clashes[each]))
            others = clashes.pop(rule)
            for other in others:
                clashes[other].remove(rule)
            yield _misordered(pair, rule, others, paths, _doubt(pair, priority))


def _path(pair: Pair, rule: Rule, priority: Clause) -> list[Clause]:
    """The items that lead from the priority down to the step's own."""
    for clause in rule.clauses:
        if clause in priority.lineage() and rule.quoted and not rule.misplaced:
            clause = pair.clause_at(rule.quoted[-1][0])
        if priority in (lineage := clause.lineage()):
            return lineage[lineage.index(priority) + 1 :]
    return []


def _ranks_below(pair: Pair, first: list[Clause], second: list[Clause]) -> bool:
    for depth, (a, b) in enumerate(zip(first, second, strict=False)):
        if a is not b:
            if a.start < b.start or depth == 0:
                return a.start > b.start
            lead = pair.document.words(first[depth - 1].body, first[depth - 1].lead_end)
            return not _EQUALLY.search(lead) or bool(_IN_ORDER.search(lead))
    return False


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
    notes = [(rule.terms.interpretation, theirs), *[(other.terms.interpretation, own)] * (len(others) == 1)]
    excuse = next((note for note, clause in notes if note and _mentions(note, clause)), None)
    hint = f"Move the step, or give it an 'interpretation' that names clause {theirs.name}.{doubt}"
    return pair.finding("out_of_order", rule, message, own.start, hint=hint, excuse=excuse)


def _mentions(note: str, clause: Clause) -> bool:
    """Clause 4.1 is not named by 14.10, 4.1%, $4.1 or 4.1(b)."""
    return bool(re.search(rf"(?<![\w.)$€£]){re.escape(clause.name)}(?![\w(]|[.,]\d| ?(?:%|per ?cent))", note))
