"""The payees and steps that a spec's rankings do not bind. `priority` says nothing about them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from contractspec.formula.references import owner_of
from contractspec.io.validation import Place
from contractspec.program.graph import FALSE, ZERO_NODE, Graph
from contractspec.program.model import Entry, Member, Order, PayeeLine, Program
from contractspec.spec.model import Spec
from contractspec.spec.queries import leaves, names_reached, nested, overlaps
from contractspec.spec.steps import Clear, Limited, Operation, Pay

GapKind = Literal[
    "unranked_payee", "partly_ranked", "side_account", "unranked_transfer", "skipped_step", "owed_nothing"
]
"""
unranked_payee     a step pays a claim that is in no ranking.
partly_ranked      it pays a ranked claim in periods when no ranking of that claim applies.
side_account       it pays a ranked claim from an account that no ranking of that claim covers.
unranked_transfer  a step that is in no ranking moves cash to another account.
skipped_step       a ranked step does not apply while its ranking does. It is then owed nothing.
owed_nothing       a residual, or a step with no set amount, is ranked above others. It is never left short.
"""
_MOST_ATOMS = 16


@dataclass(frozen=True)
class Gap:
    kind: GapKind
    name: str
    """The payee, the account that receives, or the name in the ranking."""
    entry: Entry | None
    place: Place
    when: int
    """The condition under which the gap is open."""
    paid: int
    """What is then paid through the gap."""
    account: str | None = None
    """The side account."""
    accepted: bool = False
    """Whether the spec lists it under `leaves_out`, or it can take cash only from a residual."""


def ranking_gaps(graph: Graph, program: Program) -> list[Gap]:
    """Every gap, in the order of the steps. `graph` goes on from the program's nodes."""
    finder = _GapFinder(graph, program)
    spec = program.spec
    listed = [name for ranking in spec.ranking for name in ranking.leaves_out]
    left_out = {*listed, *(leaf for name in listed for leaf in leaves(spec, name))}

    def is_listed(gap: Gap) -> bool:
        step = gap.entry.step.name if gap.entry else None
        return not left_out.isdisjoint({gap.name, owner_of(gap.name), step})

    gaps = [gap for gap in (*finder.in_steps(), *finder.in_rankings()) if finder.can_hold(gap.when)]
    return [replace(gap, accepted=True) if is_listed(gap) else gap for gap in gaps]


def _names(member: Member, entry: Entry, payee: str) -> bool:
    return member.name == entry.step.name or any(overlaps(payee, claim) for claim in member.claims)


def _conditional_payees(spec: Spec, step: Operation) -> set[str]:
    if not isinstance(step, Pay):
        return set()
    written = [step.pay, *(spec.groups[name] for name in names_reached(spec, step.pay) if name in spec.groups)]
    parts = (part for payee in written for part in nested(payee))
    return {leaf for part in parts if isinstance(part, Limited) and part.when for leaf in leaves(spec, part)}


@dataclass
class _GapFinder:
    graph: Graph
    program: Program

    def __post_init__(self) -> None:
        self._steps = [entry for entry in self.program.entries if entry.taken]
        paying = (entry for entry in self._steps if any(line.payee in self.program.claims for line in entry.lines))
        self._paying_accounts = {next(iter(entry.taken)) for entry in paying}

    def in_steps(self) -> Iterator[Gap]:
        for index, entry in enumerate(self._steps):
            for line in entry.lines:
                if line.payee in self.program.claims:
                    yield from self._payment(entry, line)
                else:
                    yield from self._transfer(entry, line, self._steps[index + 1 :])

    def _rankings_of(self, entry: Entry, payee: str) -> list[Order]:
        """A ranking of one rank puts nobody behind anybody, so it counts only if no one else is paid."""

        def has(order: Order, entry: Entry, payee: str) -> bool:
            return any(_names(member, entry, payee) for rank in order.ranks for member in rank)

        def orders_payees(order: Order) -> bool:
            return len(order.ranks) > 1 or all(has(order, e, line.payee) for e in self._steps for line in e.lines)

        return [order for order in self.program.orders if has(order, entry, payee) and orders_payees(order)]

    def _unbound(self, entry: Entry, orders: Sequence[Order]) -> int:
        graph = self.graph
        return graph.op("and", entry.active, graph.op("not", graph.some(order.applies for order in orders)))

    def _is_residual(self, payee: str) -> bool:
        return payee in self.program.claims and self.program.claims[payee].kind == "residual"

    def _payment(self, entry: Entry, line: PayeeLine) -> Iterator[Gap]:
        """A set claim may draw on a reserve that its ranking does not name. A residual could drain that reserve."""
        orders = self._rankings_of(entry, line.payee)
        if not orders:
            yield Gap("unranked_payee", line.payee, entry, entry.place, entry.active, line.paid)
            return
        accounts = list(entry.taken)
        for sources in [[each] for each in accounts] if self._is_residual(line.payee) else [accounts]:
            covering = [order for order in orders if order.source is None or order.source in sources]
            paid = line.paid if sources == accounts else self.graph.op("min", line.paid, entry.taken[sources[0]])
            kind: GapKind = "partly_ranked" if covering else "side_account"
            yield Gap(kind, line.payee, entry, entry.place, self._unbound(entry, covering), paid, sources[0])

    def _transfer(self, entry: Entry, line: PayeeLine, later: Sequence[Entry]) -> Iterator[Gap]:
        """Cash that is only brought into an account that pays, such as a draw on a reserve, jumps nobody."""
        into = entry.step.into if isinstance(entry.step, Clear) else line.payee
        if into in self._paying_accounts and self._paying_accounts.isdisjoint(entry.taken):
            return
        orders = [o for o in self._rankings_of(entry, line.payee) if o.source is None or o.source in entry.taken]
        when = self._unbound(entry, orders)
        jumps = any(
            self.can_hold(self.graph.op("and", when, other.active))
            for other in later
            if not other.taken.keys().isdisjoint(entry.taken)
            and not all(self._is_residual(each.payee) for each in other.lines)
        )
        yield Gap("unranked_transfer", line.payee, entry, entry.place, when, line.paid, accepted=not jumps)

    def in_rankings(self) -> Iterator[Gap]:
        graph = self.graph
        for order in self.program.orders:
            for index, rank in enumerate(order.ranks[:-1]):
                lower = [member for each in order.ranks[index + 1 :] for member in each]
                for member in rank:
                    steps = [entry for entry in self.program.entries if entry.step.name == member.name]
                    if member.unpaid == ZERO_NODE:
                        paid = graph.total(each.paid for each in lower)
                        yield Gap("owed_nothing", member.name, None, (*order.place, "order"), order.applies, paid)
                    elif steps and (skipped := self._skipped(steps)) != FALSE:
                        when = graph.every([order.applies, skipped, self._is_reached(lower)])
                        paid = graph.total(each.paid for each in lower)
                        yield Gap("skipped_step", member.name, steps[0], steps[0].place, when, paid)

    def _skipped(self, steps: Sequence[Entry]) -> int:
        """None of the steps applies, or a payee's own `when` leaves it with nothing due though it is owed something."""
        graph, claims = self.graph, self.program.claims
        passed_over = [
            graph.every(
                [entry.active, graph.op("le", line.due, ZERO_NODE), graph.op("lt", ZERO_NODE, claims[line.payee].owed)]
            )
            for entry in steps
            for line in entry.lines
            if line.payee in claims and line.payee in _conditional_payees(self.program.spec, entry.step)
        ]
        return graph.some([graph.op("not", graph.some(entry.active for entry in steps)), *passed_over])

    def _is_reached(self, members: Sequence[Member]) -> int:
        return self.graph.some(
            entry.active
            for entry in self.program.entries
            if any(_names(member, entry, line.payee) for member in members for line in entry.lines)
        )

    def can_hold(self, condition: int) -> bool:
        """False only if `and`, `or` and `not` alone rule the condition out. Each value is a column of a truth table."""
        nodes, triggers = self.graph.nodes, set(self.program.triggers.values())
        inside, pending = set[int](), [condition]
        while pending:
            if (index := pending.pop()) not in inside:
                inside.add(index)
                if nodes[index].op in ("and", "or", "not") and index not in triggers:
                    pending += nodes[index].args
        atoms = [n for n in sorted(inside) if n in triggers or nodes[n].op not in ("and", "or", "not", "truth")]
        if len(atoms) > _MOST_ATOMS:
            return True
        table: dict[int, int] = {}
        rows = 1
        for atom in atoms:
            table = {each: column | column << rows for each, column in table.items()}
            table[atom] = ((1 << rows) - 1) << rows
            rows *= 2
        everywhere = (1 << rows) - 1
        for index in sorted(inside - set(atoms)):
            node = nodes[index]
            columns = [table[argument] for argument in node.args]
            if node.op == "truth":
                table[index] = everywhere if node.value else 0
            elif node.op == "not":
                table[index] = everywhere ^ columns[0]
            else:
                table[index] = columns[0] & columns[1] if node.op == "and" else columns[0] | columns[1]
        return table[condition] != 0
