"""What each property says about one period of one run, as conditions added to the program's graph."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import NamedTuple

from contractspec.formula.references import owner_of, parse_reference
from contractspec.io.validation import Place
from contractspec.program import splits
from contractspec.program.graph import FALSE, TRUE, ZERO_NODE, Graph
from contractspec.program.model import Check, Entry, Law, LoweredProperty, Member, Order, Program
from contractspec.program.ranking_gaps import Gap
from contractspec.prover.kernel.remarks import Limit, Unmet
from contractspec.prover.results import Mention
from contractspec.spec.queries import movement_of, overlaps
from contractspec.spec.steps import Pay
from contractspec.spec.terms import Note

Cause = Sequence[str | Mention | int]
"""The pieces of a sentence. A number is a node, and stands for its value."""


class FailureExplanation(NamedTuple):
    """One way to explain a failure. It fits if the value of `when` is true or is not zero."""

    when: int
    cause: Cause
    place: Place
    title: str | None = None


@dataclass(frozen=True)
class SafetyRequirement:
    """A condition that must hold in every period. The first explanation that fits is the one given."""

    holds: int
    explanations: Sequence[FailureExplanation]


@dataclass(frozen=True)
class CoverGoal:
    """A condition that must hold in some period, or else the property says nothing."""

    holds: int
    otherwise: Unmet
    place: Place


@dataclass
class Demands:
    """All that one property asks of a run."""

    requirements: list[SafetyRequirement] | None
    """None for a property that only says that something can happen."""
    cover_goals: list[CoverGoal] = field(default_factory=list)
    limits: list[Limit] = field(default_factory=list)


def checks(program: Program, law: Law) -> list[SafetyRequirement]:
    """No check of this law, on which the engines would stop, ever fails."""
    return [SafetyRequirement(check.holds, [_failed(check)]) for check in program.checks if check.law == law]


def _failed(check: Check) -> FailureExplanation:
    before, blank, after = check.cause.partition("{}")
    return FailureExplanation(TRUE, [before, check.shown, after] if blank else [before], check.place, check.title)


def _positive(graph: Graph, node: int) -> int:
    return graph.op("lt", ZERO_NODE, node)


def _entries_paying(graph: Graph, program: Program, member: Member, source: str | None) -> Iterator[tuple[Entry, int]]:
    parts = [claim for claim in member.claims if claim in program.claims and program.claims[claim].kind == "part"]
    for entry, following in zip_longest(program.entries, program.entries[1:]):
        lines = [line.paid for line in entry.lines if any(overlaps(line.payee, claim) for claim in member.claims)]
        if lines and parts:  # a payment of a note's interest is only in part one of its current interest
            after = following.owed_before if following else {name: c.owed for name, c in program.claims.items()}
            lines = [graph.op("sub", entry.owed_before[claim], after[claim]) for claim in parts]
            lines += [x.paid for x in entry.lines if any(overlaps(x.payee, c) for c in member.claims if c not in parts)]
        named = member.name in (entry.step.name, entry.title)
        if (lines or named) and (source is None or source in entry.taken) and not _is_write(entry):
            yield entry, entry.paid if named else graph.total(lines)


def _is_write(entry: Entry) -> bool:
    return movement_of(entry.step) == "record"


def step_order(graph: Graph, program: Program) -> list[Order]:
    """For a spec with no ranking: each account's cash goes to the steps that take from it in the order written."""

    def member(entry: Entry, account: str) -> Member:
        unpaid = entry.shortfall
        if isinstance(entry.step, Pay) and all(line.payee in program.claims for line in entry.lines):
            unpaid = graph.op("min", unpaid, graph.total(program.claims[line.payee].owed for line in entry.lines))
        return Member(entry.title, entry.taken[account], unpaid, ())

    return [
        Order(
            TRUE, tuple((member(e, account),) for e in program.entries if account in e.taken), ("waterfall",), account
        )
        for account in program.accounts
    ]


def priority(graph: Graph, program: Program, orders: Sequence[Order]) -> Iterator[SafetyRequirement]:
    """Whenever a lower rank is paid anything, every higher rank has been paid in full by the close."""
    for order in orders:
        total, some, negative, lower = ZERO_NODE, FALSE, FALSE, list[tuple[str, int, Entry]]()
        for rank in reversed(order.ranks):
            # The second part follows from the first. It lets a solver deal with all the lower ranks in one sum.
            jumped = graph.every([order.applies, some, graph.op("or", _positive(graph, total), negative)])
            for member in rank:
                broken = graph.op("and", jumped, _positive(graph, member.unpaid))
                explanations = _jumps(member, tuple(lower), order.place)
                yield SafetyRequirement(graph.op("not", broken), explanations)
            for member in rank:
                total, some = graph.op("add", total, member.paid), graph.op("or", some, _positive(graph, member.paid))
                negative = graph.op("or", negative, graph.op("lt", member.paid, ZERO_NODE))
                lower += [(member.name, paid, e) for e, paid in _entries_paying(graph, program, member, order.source)]


def _jumps(senior: Member, lower: Sequence[tuple[str, int, Entry]], place: Place) -> list[FailureExplanation]:
    unpaid: Cause = [" while ", Mention(senior.name), ", which ranks higher, is left ", senior.unpaid, " short"]
    explanations = [
        FailureExplanation(paid, [Mention(name), " is paid ", paid, *unpaid], entry.place, entry.title)
        for name, paid, entry in sorted(lower, key=lambda each: each[1])
    ]
    return [*explanations, FailureExplanation(TRUE, ["a lower rank is paid", *unpaid], place)]


def ranking_applies(orders: Sequence[Order]) -> list[CoverGoal]:
    conditional = (order for order in orders if order.applies != TRUE)
    return [CoverGoal(order.applies, Unmet("ranking_never_applies"), order.place) for order in conditional]


def nothing_through(graph: Graph, gap: Gap) -> SafetyRequirement:
    """No cash is paid where the rankings do not bind."""
    name = Mention(gap.name)
    cause: Cause
    match gap.kind:
        case "unranked_payee":
            cause = [name, " is paid ", gap.paid, ", and is in no ranking"]
        case "partly_ranked":
            cause = [name, " is paid ", gap.paid, " while none of its rankings applies"]
        case "side_account":
            cause = [name, " is paid ", gap.paid, f" from {gap.account}, which none of its rankings covers"]
        case "unranked_transfer":
            cause = [gap.paid, " goes to ", name, " by a step that no ranking binds"]
        case "skipped_step":
            cause = [name, " is skipped by its condition while lower ranks are paid ", gap.paid]
        case "owed_nothing":
            cause = [name, " is owed no set amount, so its rank does not stop lower ranks being paid ", gap.paid]
    explanation = FailureExplanation(TRUE, cause, gap.place, gap.entry.title if gap.entry else None)
    return SafetyRequirement(graph.implies(gap.when, graph.op("le", gap.paid, ZERO_NODE)), [explanation])


def _listed(lead: str, items: Sequence[Cause]) -> Cause:
    pieces: list[str | Mention | int] = []
    for item in items:
        pieces += [", " if pieces else lead, *item]
    return pieces


def equal_ranks(graph: Graph, program: Program) -> Iterator[SafetyRequirement]:
    """Equal ranks are all paid in full, or in proportion to what they are owed: over the period, or at each step."""
    residuals = {name for name, claim in program.claims.items() if claim.kind == "residual"}
    for order in program.orders:
        for rank in order.ranks:
            members = [
                replace(member, claims=tuple(claim for claim in member.claims if claim not in residuals))
                for member in rank
                if not (member.claims and residuals.issuperset(member.claims))
            ]
            if len(members) < 2:
                continue
            paid = [graph.total(paid for _, paid in _entries_paying(graph, program, m, None)) for m in members]
            owed = [graph.op("add", each, member.unpaid) for each, member in zip(paid, members, strict=True)]
            steps = list(_rateable_steps(graph, program, members))
            in_full = graph.every(graph.op("le", member.unpaid, ZERO_NODE) for member in members)
            each_step = graph.every(holds for _, holds in steps) if all(member.claims for member in members) else FALSE
            holds = graph.some([in_full, each_step, _rateable(graph, paid, owed)])
            shares = zip(members, paid, owed, strict=True)
            gets: list[Cause] = [[Mention(member.name), " gets ", got, " of ", due] for member, got, due in shares]
            cause = _listed("equal ranks do not share rateably: ", gets)
            explanations = [
                FailureExplanation(graph.op("not", fair), cause, entry.place, entry.title) for entry, fair in steps
            ]
            yield SafetyRequirement(
                graph.implies(order.applies, holds),
                [*explanations, FailureExplanation(TRUE, cause, order.place)],
            )


def _rateable(graph: Graph, paid: Sequence[int], owed: Sequence[int]) -> int:
    shares = splits.pro_rata(graph, graph.total(paid), owed)
    return graph.every(graph.op("eq", a, b) for a, b in zip(paid, shares, strict=True))


def _rateable_steps(graph: Graph, program: Program, members: Sequence[Member]) -> Iterator[tuple[Entry, int]]:
    payments = [
        {id(entry): paid for entry, paid in _entries_paying(graph, program, member, None)} for member in members
    ]
    for entry in program.entries:
        if any(id(entry) in each for each in payments):
            owed = [graph.total(entry.owed_before.get(claim, ZERO_NODE) for claim in m.claims) for m in members]
            yield entry, _rateable(graph, [each.get(id(entry), ZERO_NODE) for each in payments], owed)


def arrears_never_vanish(graph: Graph, program: Program) -> Iterator[SafetyRequirement]:
    """A fee or interest that falls due and is not paid is owed next period, as arrears or as principal."""
    for name, claim in program.claims.items():
        if claim.kind in ("fee", "interest"):
            position, carried = program.spec.positions[claim.position], ZERO_NODE
            if f"{name}.arrears" in program.state:
                carried = program.state[f"{name}.arrears"].closing
            elif isinstance(position, Note):
                principal = program.claims[f"{claim.position}.principal"].owed
                carried = graph.op("sub", program.state[claim.position].closing, principal)
            lost = graph.op("sub", graph.op("sub", claim.due, claim.paid), carried)
            cause: Cause = [lost, " due to ", Mention(name), " is neither paid nor carried forward"]
            explanation = FailureExplanation(TRUE, cause, ("positions", claim.position))
            yield SafetyRequirement(graph.op("le", lost, ZERO_NODE), [explanation])


def live_steps(graph: Graph, program: Program) -> list[CoverGoal]:
    return [
        CoverGoal(_positive(graph, entry.paid), Unmet("dead_step", entry.title), entry.place)
        for entry in program.entries
    ]


def live_triggers(graph: Graph, program: Program) -> Iterator[CoverGoal]:
    for name, node in program.triggers.items():
        yield CoverGoal(node, Unmet("never_fires", name), ("triggers", name))
        if program.spec.triggers[name].cures:
            cured = graph.op("and", program.state[name].node, graph.op("not", node))
            yield CoverGoal(cured, Unmet("never_cures", name), ("triggers", name))


def _pays(entry: Entry, name: str) -> bool:
    payees = [line.payee for line in entry.lines if not _is_write(entry)]
    return name == entry.step.name or any(overlaps(payee, name) or owner_of(payee) == name for payee in payees)


def always(graph: Graph, program: Program, statement: LoweredProperty) -> SafetyRequirement:
    """One of the deal's own properties. A failure is put down to the step behind the first payment it reads."""
    formula = Mention(" ".join(statement.text.split()), is_formula=True)
    figures: list[Cause] = [[Mention(name), " is ", node] for name, node in statement.terms.items()]
    cause: Cause = [formula, " does not hold", *_listed(": ", figures)]
    read = [each.subject for each in map(parse_reference, statement.terms) if each.field in ("paid", "paid_to_date")]
    steps = [entry for entry in program.entries if read and _pays(entry, read[0])]
    explanations = [FailureExplanation(entry.paid, cause, entry.place, entry.title) for entry in steps]
    explanations += [FailureExplanation(entry.active, cause, entry.place, entry.title) for entry in steps]
    return SafetyRequirement(
        graph.implies(statement.applies, statement.holds),
        [*explanations, FailureExplanation(TRUE, cause, statement.place)],
    )
