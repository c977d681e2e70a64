"""What each property says about one period of one run, as conditions added to the program's graph."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import NamedTuple

from contractspec.io.validation import Place
from contractspec.program import splits
from contractspec.program.graph import FALSE, TRUE, ZERO_NODE, Graph
from contractspec.program.model import Entry, Law, Member, Order, Program, Statement
from contractspec.spec.queries import overlaps
from contractspec.spec.steps import Pay, WriteDown, WriteUp
from contractspec.spec.terms import Note


class FailureExplanation(NamedTuple):
    """One way to explain a failure, which fits if `when` holds. Each `{}` in `cause` is a value of `shown`."""

    when: int
    cause: str
    shown: tuple[int, ...]
    place: Place
    title: str | None = None


@dataclass(frozen=True)
class Requirement:
    """A condition that must hold in every period. The first explanation that fits is the one given."""

    holds: int
    explanations: Sequence[FailureExplanation]


@dataclass(frozen=True)
class CoverGoal:
    """A condition that must hold in some period, or else the property says nothing."""

    holds: int
    otherwise: str
    place: Place


def checks(program: Program, law: Law) -> list[Requirement]:
    """No check of this law, on which the engines would stop, ever fails."""
    return [
        Requirement(check.holds, [FailureExplanation(TRUE, check.cause, (check.shown,), check.place, check.title)])
        for check in program.checks
        if check.law == law
    ]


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
    return isinstance(entry.step, WriteDown | WriteUp)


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


def priority(graph: Graph, program: Program, orders: Sequence[Order]) -> Iterator[Requirement]:
    """Whenever a lower rank is paid anything, every higher rank has been paid in full by the close."""
    for order in orders:
        total, some, negative, lower = ZERO_NODE, FALSE, FALSE, list[tuple[str, int, Entry]]()
        for rank in reversed(order.ranks):
            # The second part follows from the first. It lets a solver deal with all the lower ranks in one sum.
            jumped = graph.every([order.applies, some, graph.op("or", _positive(graph, total), negative)])
            for member in rank:
                broken = graph.op("and", jumped, _positive(graph, member.unpaid))
                explanations = _jumps(member, tuple(lower), order.place)
                yield Requirement(graph.op("not", broken), explanations)
            for member in rank:
                total, some = graph.op("add", total, member.paid), graph.op("or", some, _positive(graph, member.paid))
                negative = graph.op("or", negative, graph.op("lt", member.paid, ZERO_NODE))
                lower += [(member.name, paid, e) for e, paid in _entries_paying(graph, program, member, order.source)]


def _jumps(senior: Member, lower: Sequence[tuple[str, int, Entry]], place: Place) -> list[FailureExplanation]:
    unpaid = f"{senior.name}, which ranks higher, is left {{}} short"
    explanations = [
        FailureExplanation(paid, f"{name} is paid {{}} while {unpaid}", (paid, senior.unpaid), entry.place, entry.title)
        for name, paid, entry in sorted(lower, key=lambda each: each[1])
    ]
    return [*explanations, FailureExplanation(TRUE, f"a lower rank is paid while {unpaid}", (senior.unpaid,), place)]


def ranking_applies(orders: Sequence[Order]) -> list[CoverGoal]:
    return [CoverGoal(order.applies, "this ranking's condition can never hold", order.place) for order in orders]


def equal_ranks(graph: Graph, program: Program) -> Iterator[Requirement]:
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
            cause = "equal ranks do not share rateably: " + ", ".join(f"{m.name} gets {{}} of {{}}" for m in members)
            shown = tuple(node for pair in zip(paid, owed, strict=True) for node in pair)
            explanations = [
                FailureExplanation(graph.op("not", fair), cause, shown, entry.place, entry.title)
                for entry, fair in steps
            ]
            yield Requirement(
                graph.implies(order.applies, holds),
                [*explanations, FailureExplanation(TRUE, cause, shown, order.place)],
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


def arrears_never_vanish(graph: Graph, program: Program) -> Iterator[Requirement]:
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
            explanation = FailureExplanation(
                TRUE, f"{{}} due to {name} is neither paid nor carried forward", (lost,), ("positions", claim.position)
            )
            yield Requirement(graph.op("le", lost, ZERO_NODE), [explanation])


def live_steps(graph: Graph, program: Program) -> list[CoverGoal]:
    return [
        CoverGoal(_positive(graph, entry.paid), f"{entry.title} can never pay: it is dead", entry.place)
        for entry in program.entries
    ]


def live_triggers(graph: Graph, program: Program) -> Iterator[CoverGoal]:
    for name, node in program.triggers.items():
        yield CoverGoal(node, f"the trigger {name} can never fire", ("triggers", name))
        if program.spec.triggers[name].cures:
            cured = graph.op("and", program.state[name].node, graph.op("not", node))
            yield CoverGoal(cured, f"the trigger {name} can never cure", ("triggers", name))


def _pays(entry: Entry, name: str) -> bool:
    payees = [line.payee for line in entry.lines if not _is_write(entry)]
    return name == entry.step.name or any(overlaps(payee, name) or payee.startswith(f"{name}.") for payee in payees)


def always(graph: Graph, program: Program, statement: Statement) -> Requirement:
    """One of the deal's own properties. A failure is put down to the step behind the first payment it reads."""
    text = " ".join(statement.text.split())
    figures = ", ".join(f"{name} is {{}}" for name in statement.terms)
    cause, shown = f"'{text}' does not hold" + (f": {figures}" if figures else ""), tuple(statement.terms.values())
    read = [name.rpartition(".")[0] for name in statement.terms if name.endswith((".paid", ".paid_to_date"))]
    steps = [entry for entry in program.entries if read and _pays(entry, read[0])]
    explanations = [FailureExplanation(entry.paid, cause, shown, entry.place, entry.title) for entry in steps]
    explanations += [FailureExplanation(entry.active, cause, shown, entry.place, entry.title) for entry in steps]
    return Requirement(
        graph.implies(statement.applies, statement.holds),
        [*explanations, FailureExplanation(TRUE, cause, shown, statement.place)],
    )
