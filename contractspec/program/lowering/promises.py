"""Rankings and the deal's own properties, as nodes at the close. They observe the waterfall and never change it."""

from __future__ import annotations

from collections import Counter

from contractspec.formula.syntax import Call, Name, parse, unparse, walk
from contractspec.io.validation import Place
from contractspec.program.graph import FALSE, TRUE, ZERO_NODE
from contractspec.program.lowering.context import Books, Fault, Time
from contractspec.program.lowering.formulas import evaluate, formula, number, uses_previous
from contractspec.program.lowering.payees import distinct_claims, leaves
from contractspec.program.lowering.positions import claim_names
from contractspec.program.model import Member, Order, Statement
from contractspec.spec.articles import ready_made
from contractspec.spec.promises import DEFAULT_PROPERTIES, OPTIONAL_PROPERTIES, Property, Ranking, Regulation
from contractspec.spec.steps import WriteDown
from contractspec.spec.terms import Note


def order(books: Books, ranking: Ranking, place: Place) -> Order:
    with books.reporting((*place, "from")):
        if ranking.from_ is not None and ranking.from_ not in books.spec.accounts:
            raise books.unknown(ranking.from_, "an account", list(books.spec.accounts))
    ranks = []
    for name, count in Counter(name for names in ranking.order for name in names).items():
        if count > 1:
            books.report((*place, "order"), f"'{name}' is ranked twice", "Give each step a 'name', and rank the steps.")
    for index, names in enumerate(ranking.order):
        with books.reporting((*place, "order", index)):
            ranks.append(tuple(_member(books, name, ranking.from_) for name in names))
    # A ranking never stops a run. Where its condition divides by zero, it is taken to apply.
    when = formula(books, ranking.when or "true", (*place, "when"), "condition", checked=False)
    applies = books.graph.implies(books.graph.every(when.divisions.values()), when.node)
    return Order(applies, tuple(ranks), place, ranking.from_)


def _member(books: Books, name: str, source: str | None) -> Member:
    graph, spec = books.graph, books.spec
    if entries := [entry for entry in books.entries if entry.step.name == name]:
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
            steps = [entry.step.name for entry in books.entries if entry.step.name]
            fault = books.unknown(claim, "a claim, a group or a named step", [*known, *spec.groups, *steps])
            raise Fault() if f"{claim}.shortfall" in books.readers else fault
    paid = graph.total(_paid_from(books, claim, source) if source else books[f"{claim}.paid"] for claim in claims)
    # Principal that is written off has not been paid, though it is no longer owed.
    losses = (line for entry in books.entries if isinstance(entry.step, WriteDown) for line in entry.lines)
    lost = [line.paid for line in losses if f"{line.payee}.principal" in claims]
    return Member(name, paid, graph.total([*(books[f"{claim}.owed"] for claim in claims), *lost]), tuple(claims))


def overlaps(payee: str, claim: str) -> bool:
    """Whether a payment to `payee` can be a payment of `claim`. A note's interest is its current and deferred parts."""
    (note, _, a), (other, _, b) = payee.partition("."), claim.partition(".")
    return note == other and (a == b or ("interest" in (a, b) and a.endswith("interest") and b.endswith("interest")))


def _paid_from(books: Books, claim: str, source: str) -> int:
    """Where a step has several sources, any cash from this one counts as reaching each of its payees."""
    graph, amounts, position = books.graph, [], claim.partition(".")[0]
    for entry in books.entries:
        for line in entry.lines if source in entry.taken else ():
            if line.payee.startswith(position) and overlaps(line.payee, claim):
                paid = line.paid if len(entry.taken) == 1 else graph.op("min", line.paid, entry.taken[source])
                whole = line.payee == claim or claim.endswith(".interest")
                amounts.append(paid if whole else graph.op("min", paid, books[f"{claim}.paid"]))
    return graph.total(amounts)


def statements(books: Books) -> dict[str, Statement]:
    spec, found = books.spec, {}
    articles = ready_made(spec)
    if spec.regulation:
        _check_regulation(books, spec.regulation)
    faulty = any((problem.place or "").startswith("regulation") for problem in books.problems)
    built_in = [*DEFAULT_PROPERTIES, *OPTIONAL_PROPERTIES, *articles]
    for name, terms in spec.properties.items():
        with books.reporting(("properties", name)):
            own = terms.always is not None or terms.reachable is not None
            if name in built_in and (own or terms.assuming):
                raise Fault(
                    f"'{name}' is built in, so it takes only 'expect' and 'because'",
                    "Give your own property another name.",
                )
            if name not in built_in and not own:
                raise books.unknown(name, "a built-in property, and has no 'always' or 'reachable'", built_in)
            if own:
                found[name] = _statement(books, terms, ("properties", name))
    return found | {name: _statement(books, terms, ("regulation",)) for name, terms in articles.items() if not faulty}


def _check_regulation(books: Books, terms: Regulation) -> None:
    """Faults are reported at the field that the user wrote, and not in the properties made from it."""
    if terms.retention:
        with books.at(Time.INITIAL):
            number(books, terms.retention.retained, ("regulation", "retention", "retained"))
            number(books, terms.retention.exposures, ("regulation", "retention", "exposures"))
    for key in ("enforcement", "sequential_when", "allowance"):
        if (text := getattr(terms, key)) is not None:
            formula(books, text, ("regulation", key), "number" if key == "allowance" else "condition", checked=False)
    notes = [name for name, position in books.spec.positions.items() if isinstance(position, Note)]
    for note in (note for rank in terms.seniority for note in rank if note not in notes):
        with books.reporting(("regulation", "seniority")):
            raise books.unknown(note, "a note", notes)


def _statement(books: Books, terms: Property, place: Place) -> Statement:
    """A formula that divides by zero does not hold, so a property can never be proved through one."""
    graph, shown = books.graph, {}

    def lowered(text: str, key: str) -> tuple[int, int, int]:
        """The condition, whether it is defined, and whether the run is old enough for it."""
        value = formula(books, text, (*place, key), "condition", checked=False)
        if value.node == FALSE and (books.problems or books.broken):  # the placeholder for a faulty formula
            return TRUE, TRUE, TRUE
        for part in walk(expression := parse(text)):
            named = isinstance(part, Name) or (isinstance(part, Call) and part.function == "previous")
            if named and (term := evaluate(books, part)).kind != "date":
                shown[unparse(part)] = term.node
        started = (
            books.carry("previous()", lambda: FALSE, lambda: TRUE, "condition") if uses_previous(expression) else TRUE
        )
        return value.node, graph.every(value.divisions.values()), started

    books.in_property = True
    key = "always" if terms.reachable is None else "reachable"
    holds, defined, started = lowered(terms.always or terms.reachable or "", key)
    when, when_defined, when_started = lowered(terms.whenever or "true", "whenever")
    assuming = [lowered(text, "assuming") for text in terms.assuming]
    books.in_property = False
    return Statement(
        "always" if terms.reachable is None else "reachable",
        graph.every([holds, defined, when_defined]),
        graph.every([started, when_started, graph.implies(when_defined, when)]),
        tuple(graph.implies(graph.op("and", old, sound), node) for node, sound, old in assuming),
        terms.always or terms.reachable or "",
        shown,
        place,
        looks_back=(started, when_started) != (TRUE, TRUE),
    )
