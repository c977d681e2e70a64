"""Rankings and the deal's own properties, as nodes at the close. They observe the waterfall and never change it."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from itertools import takewhile

from contractspec.formula.functions import HISTORY, is_call_of
from contractspec.formula.references import parse_reference
from contractspec.formula.syntax import Name, parse, unparse, walk
from contractspec.io.validation import Place
from contractspec.program.graph import FALSE, TRUE, ZERO_NODE
from contractspec.program.lowering.context import LoweringContext, Time
from contractspec.program.lowering.faults import Fault
from contractspec.program.lowering.formulas import evaluate, formula, number, skips_first_period
from contractspec.program.model import Guard, LoweredProperty, Member, Order
from contractspec.spec.articles import ready_made
from contractspec.spec.guards import case_text, guarded_cases
from contractspec.spec.promises import (
    DEFAULT_PROPERTIES,
    NO_CASH_LEFT,
    OPTIONAL_PROPERTIES,
    RANKINGS_COMPLETE,
    Property,
    Ranking,
    Regulation,
)
from contractspec.spec.queries import claim_names, distinct_claims, leaves, overlaps
from contractspec.spec.steps import WriteDown
from contractspec.spec.terms import Note


def order(context: LoweringContext, ranking: Ranking, place: Place) -> Order:
    with context.faults.reporting((*place, "from")):
        if ranking.from_ is not None and ranking.from_ not in context.spec.accounts:
            raise context.faults.unknown(ranking.from_, "an account", list(context.spec.accounts))
    ranks = []
    for name, count in Counter(name for names in ranking.order for name in names).items():
        if count > 1:
            context.faults.report(
                (*place, "order"), f"'{name}' is ranked twice", "Give each step a 'name', and rank the steps."
            )
    for index, names in enumerate(ranking.order):
        with context.faults.reporting((*place, "order", index)):
            ranks.append(tuple(_member(context, name, ranking.from_) for name in names))
    _check_left_out(context, ranking, place)
    # A ranking never stops a run. Where its condition divides by zero, it is taken to apply.
    when = formula(context, ranking.when or "true", (*place, "when"), "condition", checked=False)
    applies = context.graph.implies(context.graph.every(when.divisions.values()), when.node)
    return Order(applies, tuple(ranks), place, ranking.from_)


def _check_left_out(context: LoweringContext, ranking: Ranking, place: Place) -> None:
    spec = context.spec
    steps = [entry.step.name for entry in context.made.entries if entry.step.name]
    known = [*spec.positions, *claim_names(spec), *spec.groups, *spec.accounts, *spec.ledgers, *steps]
    for name in ranking.leaves_out:
        with context.faults.reporting((*place, "leaves_out")):
            if name not in known:
                raise context.faults.unknown(name, "a payee, an account or a named step", known)


def _member(context: LoweringContext, name: str, source: str | None) -> Member:
    graph, spec = context.graph, context.spec
    if entries := [entry for entry in context.made.entries if entry.step.name == name]:
        paid = graph.total(entry.taken.get(source, ZERO_NODE) if source else entry.paid for entry in entries)
        return Member(name, paid, graph.total(entry.shortfall for entry in entries), ())
    claims, known = distinct_claims(leaves(spec, name)), [*claim_names(spec), *spec.ledgers]
    for claim in claims:
        if isinstance(spec.positions.get(claim), Note):
            raise Fault(f"'{claim}' is a note, so say which claim", f"Write {claim}.interest or {claim}.principal.")
        if claim in spec.accounts:
            raise Fault(
                f"'{claim}' is an account, which is owed nothing",
                "Give the step that fills it a 'name', and rank that.",
            )
        if claim not in known:
            steps = [entry.step.name for entry in context.made.entries if entry.step.name]
            fault = context.faults.unknown(claim, "a claim, a group or a named step", [*known, *spec.groups, *steps])
            raise Fault() if f"{claim}.shortfall" in context.scope.names else fault
    paid = graph.total(
        _paid_from(context, claim, source) if source else context.balances[claim, "paid"] for claim in claims
    )
    # Principal that is written off has not been paid, though it is no longer owed.
    losses = (line for entry in context.made.entries if isinstance(entry.step, WriteDown) for line in entry.lines)
    lost = [line.paid for line in losses if f"{line.payee}.principal" in claims]
    return Member(name, paid, graph.total([*(_unpaid(context, claim) for claim in claims), *lost]), tuple(claims))


def _unpaid(context: LoweringContext, claim: str) -> int:
    """A loss that is allocated after the period's last payment could not have been reimbursed in that period."""
    reference, owed = parse_reference(claim), context.balances[claim, "owed"]
    if reference.claim != "reimbursement":
        return owed
    trailing = takewhile(lambda entry: not entry.taken, reversed(context.made.entries))
    losses = (line for entry in trailing if isinstance(entry.step, WriteDown) for line in entry.lines)
    return context.graph.excess(
        owed, context.graph.total(line.paid for line in losses if line.payee == reference.owner)
    )


def _paid_from(context: LoweringContext, claim: str, source: str) -> int:
    """Where a step has several sources, any cash from this one counts as reaching each of its payees."""
    graph, amounts = context.graph, []
    for entry in context.made.entries:
        for line in entry.lines if source in entry.taken else ():
            if overlaps(line.payee, claim):
                paid = line.paid if len(entry.taken) == 1 else graph.op("min", line.paid, entry.taken[source])
                whole = line.payee == claim or parse_reference(claim).claim == "interest"
                amounts.append(paid if whole else graph.op("min", paid, context.balances[claim, "paid"]))
    return graph.total(amounts)


def statements(context: LoweringContext) -> tuple[dict[str, LoweredProperty], dict[str, int]]:
    """Every property that is a formula, and the figures of the `regulation` section."""
    spec, found = context.spec, {}
    figures = _regulation_figures(context, spec.regulation) if spec.regulation else {}
    made = ready_made(spec)
    built_in = [*DEFAULT_PROPERTIES, *OPTIONAL_PROPERTIES, *made]
    for name, terms in spec.properties.items():
        with context.faults.reporting(("properties", name)):
            _check_property(context, name, terms, built_in)
            if terms.is_own:
                own = _statement(context, terms, ("properties", name))
                found[name] = replace(own, guards=_guards(context, terms))
    for name, terms in made.items() if not context.faults.problems else ():
        found[name] = _statement(context, terms, ("properties", name) if name == NO_CASH_LEFT else ("regulation",))
    return found, figures


def _check_property(context: LoweringContext, name: str, terms: Property, built_in: list[str]) -> None:
    """Two names were free before they were built in, so a spec may still use them for properties of its own."""
    is_built_in = name in built_in and not (terms.is_own and name in (RANKINGS_COMPLETE, NO_CASH_LEFT))
    if is_built_in and (terms.is_own or terms.assuming):
        raise Fault(
            f"'{name}' is built in, so it takes only 'expect' and 'because'", "Give your own property another name."
        )
    if not is_built_in and not terms.is_own:
        raise context.faults.unknown(name, "a built-in property, and has no 'always' or 'reachable'", built_in)
    if terms.pool is not None:
        if name != NO_CASH_LEFT or terms.is_own:
            raise Fault(f"'pool' is only for the built-in property '{NO_CASH_LEFT}'")
        formula(context, terms.pool, ("properties", name, "pool"), "number", checked=False)


def _guards(context: LoweringContext, terms: Property) -> tuple[Guard, ...]:
    """Each part of the formula has been lowered already, so this adds no values to the program."""
    if terms.always is None or context.faults.problems or context.faults.broken:
        return ()
    context.cursor.in_property = True
    guards = [
        Guard(tuple((evaluate(context, part).node, wanted) for part, wanted in case), case_text(case))
        for case in guarded_cases(context.spec, terms.always)
    ]
    context.cursor.in_property = False
    return tuple(guards)


def _regulation_figures(context: LoweringContext, terms: Regulation) -> dict[str, int]:
    """Faults are reported at the field that the user wrote, and not in the properties made from it."""
    figures = {}
    if terms.retention:
        with context.at(Time.INITIAL):
            number(context, terms.retention.retained, ("regulation", "retention", "retained"))
            figures["exposures"] = number(context, terms.retention.exposures, ("regulation", "retention", "exposures"))
    for key in ("enforcement", "sequential_when"):
        if (text := getattr(terms, key)) is not None:
            formula(context, text, ("regulation", key), "condition", checked=False)
    for key in ("allowance", "principal"):
        if (text := getattr(terms, key)) is not None:
            figures[key] = formula(context, text, ("regulation", key), "number", checked=False).node
    notes = [name for name, position in context.spec.positions.items() if isinstance(position, Note)]
    for note in (note for rank in terms.seniority for note in rank if note not in notes):
        with context.faults.reporting(("regulation", "seniority")):
            raise context.faults.unknown(note, "a note", notes)
    return figures


def _statement(context: LoweringContext, terms: Property, place: Place) -> LoweredProperty:
    """A formula that divides by zero does not hold, so a property can never be proved through one."""
    graph, shown = context.graph, {}

    def lowered(text: str, key: str) -> tuple[int, int, int]:
        """The condition, whether it is defined, and whether the run is old enough for it."""
        value = formula(context, text, (*place, key), "condition", checked=False)
        faulty = context.faults.problems or context.faults.broken
        if value.node == FALSE and faulty:  # the placeholder for a faulty formula
            return TRUE, TRUE, TRUE
        for part in walk(expression := parse(text)):
            named = isinstance(part, Name) or is_call_of(part, *HISTORY)
            if named and (term := evaluate(context, part, (*place, key))).kind != "date":
                shown[unparse(part)] = term.node
        started = (
            context.carry("previous()", lambda: FALSE, lambda: TRUE, "condition")
            if skips_first_period(expression)
            else TRUE
        )
        return value.node, graph.every(value.divisions.values()), started

    context.cursor.in_property = True
    key = "always" if terms.reachable is None else "reachable"
    holds, defined, started = lowered(terms.always or terms.reachable or "", key)
    when, when_defined, when_started = lowered(terms.whenever or "true", "whenever")
    assuming = [lowered(text, "assuming") for text in terms.assuming]
    context.cursor.in_property = False
    return LoweredProperty(
        "always" if terms.reachable is None else "reachable",
        graph.every([holds, defined, when_defined]),
        graph.every([started, when_started, graph.implies(when_defined, when)]),
        tuple(graph.implies(graph.op("and", old, sound), node) for node, sound, old in assuming),
        terms.always or terms.reachable or "",
        shown,
        place,
        looks_back=(started, when_started) != (TRUE, TRUE),
    )
