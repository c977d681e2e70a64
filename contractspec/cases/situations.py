"""The situations that a set of test cases should reach, each as a condition on one period of the program."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import pairwise, permutations
from typing import Literal

from contractspec.program.graph import ZERO_NODE, Graph
from contractspec.program.lowering import lower
from contractspec.program.model import Entry, PayeeLine, Program
from contractspec.program.primitives import cone
from contractspec.reconcile.ledger_lines import closing_lines
from contractspec.spec.calendar import last_period
from contractspec.spec.model import Spec, source_of
from contractspec.spec.queries import notes_of

SituationKind = Literal[
    "paid_in_full", "paid_in_part", "not_paid", "source_drawn", "arrears_paid",
    "trigger_on", "trigger_cured", "cap_reached", "cap_renewed", "limit_reached",
    "final_date", "notes_repaid", "last_date",
]  # fmt: skip
_CHOICES = ("min", "max", "if")
_MOST_CHOICES = 150
"""In a program with more choices than this, only those that a definition makes are aimed at."""


@dataclass(frozen=True)
class Situation:
    """Something that can happen in a period, and that another model might get wrong."""

    kind: SituationKind
    subject: str
    """The step's title, such as 'clause 4.6(a)', or the name of the claim, trigger, cap or note."""
    party: str | None = None
    """For a step, the payee or the source account. None if it is about a step with several payees as a whole."""
    step: int | None = None
    """The step's position among the steps, from one."""
    line: int | None = None
    """Its line in the spec's file."""


@dataclass
class CoverPlan:
    """A spec's program, with a condition added for each situation."""

    program: Program
    conditions: dict[Situation, int] = field(default_factory=dict)
    refinements: list[int] = field(default_factory=list)
    """Further conditions that make the cases tell more mistakes apart. They are met where that is easy."""
    edges: dict[int, int] = field(default_factory=dict)
    """For a payment in part, the condition that nothing is paid. More cash leads from that to this."""


def cover_plan(spec: Spec) -> CoverPlan:
    notes = notes_of(spec)
    names = [line.value for line in closing_lines(spec).values()]
    names += [f"{cap}.{figure}" for cap in spec.caps for figure in ("left", "used")]
    names += [f"{name}.matured" for name, note in notes.items() if note.maturity]
    names += [f"{name}.limit" for name, note in notes.items() if note.limit is not None]
    names += [f"{name}.limit" for name, ledger in spec.ledgers.items() if ledger.limit is not None]
    if spec.calendar and spec.calendar.end:
        names.append("calendar.period")
    return _Planner(lower(spec, observe={name: name for name in names})).plan()


class _Planner:
    def __init__(self, program: Program) -> None:
        self.program, self.graph, self.source = program, Graph(program.nodes), source_of(program.spec)
        self.found = CoverPlan(program)

    def plan(self) -> CoverPlan:
        for step, entry in enumerate(self.program.entries, 1):
            self.found.conditions |= self._of_step(step, entry)
        for part in (self._of_claims, self._of_triggers, self._of_limits, self._of_dates):
            self.found.conditions |= part()
        self.found.refinements += [*self._rivalries(), *self._trigger_edges(), *self._branches()]
        return replace(self.found, program=replace(self.program, nodes=tuple(self.graph.nodes)))

    def _positive(self, node: int) -> int:
        return self.graph.op("lt", ZERO_NODE, node)

    def _nil(self, node: int) -> int:
        return self.graph.op("le", node, ZERO_NODE)

    def _all(self, *conditions: int) -> int:
        return self.graph.every(conditions)

    def _in_part(self, part: Entry | PayeeLine, *also: int) -> int:
        holds = self._all(self._positive(part.paid), self.graph.op("lt", part.paid, part.due), *also)
        self.found.edges[holds] = self._all(self._positive(part.due), self._nil(part.paid), *also)
        return holds

    def _of_step(self, step: int, entry: Entry) -> Iterator[tuple[Situation, int]]:
        graph, is_shared = self.graph, len(entry.lines) > 1
        payee = entry.lines[0].payee if len(entry.lines) == 1 else None
        whole = Situation("paid_in_full", entry.title, payee, step, self.source.line(entry.place))
        yield whole, self._all(self._positive(entry.paid), graph.op("le", entry.due, entry.paid))
        if entry.due != entry.paid:
            yield replace(whole, kind="paid_in_part"), self._in_part(entry)
            yield replace(whole, kind="not_paid"), self._all(self._positive(entry.due), self._nil(entry.paid))
        else:  # it takes whatever there is, so it is never short
            yield replace(whole, kind="not_paid"), self._all(entry.active, self._nil(entry.paid))
        for line in entry.lines if is_shared else ():
            in_full = self._all(self._positive(line.paid), graph.op("le", line.due, line.paid))
            yield replace(whole, party=line.payee), in_full
            if line.due != line.paid:
                yield replace(whole, kind="paid_in_part", party=line.payee), self._in_part(line)
        for account in list(entry.taken)[1:]:
            yield replace(whole, kind="source_drawn", party=account), self._positive(entry.taken[account])

    def _of_claims(self) -> Iterator[tuple[Situation, int]]:
        for name, claim in self.program.claims.items():
            if (arrears := self.program.state.get(f"{name}.arrears")) and claim.accrued != ZERO_NODE:
                situation = Situation("arrears_paid", name, line=self.source.line(("positions", claim.position)))
                yield situation, self._all(self._positive(arrears.node), self.graph.op("lt", claim.accrued, claim.paid))

    def _of_triggers(self) -> Iterator[tuple[Situation, int]]:
        for name, is_on in self.program.triggers.items():
            terms, line = self.program.spec.triggers[name], self.source.line(("triggers", name))
            was_on = self.program.state[name].node
            yield Situation("trigger_on", name, line=line), is_on
            if terms.cures or terms.until is not None:
                yield Situation("trigger_cured", name, line=line), self._all(was_on, self.graph.op("not", is_on))
            self.found.refinements.append(self._all(was_on, is_on))

    def _of_limits(self) -> Iterator[tuple[Situation, int]]:
        program, spec, graph = self.program, self.program.spec, self.graph
        for name, cap in spec.caps.items():
            left, used, line = program.observed[f"{name}.left"], program.observed[f"{name}.used"], ("caps", name)
            yield (
                Situation("cap_reached", name, line=self.source.line(line)),
                self._all(self._nil(left), self._positive(used)),
            )
            if cap.per not in ("period", "life"):
                before = program.state[f"{name}.used"].node
                renewed = self._all(self._positive(used), graph.op("lt", used, before))
                yield Situation("cap_renewed", name, line=self.source.line(line)), renewed
        for section, names in (("positions", notes_of(spec)), ("ledgers", spec.ledgers)):
            for name in names:
                if (limit := program.observed.get(f"{name}.limit")) is not None:
                    is_full = self._all(self._positive(limit), graph.op("le", limit, program.state[name].closing))
                    yield Situation("limit_reached", name, line=self.source.line((section, name))), is_full

    def _of_dates(self) -> Iterator[tuple[Situation, int]]:
        program, graph, notes = self.program, self.graph, notes_of(self.program.spec)
        for name in notes:
            if (matured := program.observed.get(f"{name}.matured")) is not None:
                situation = Situation("final_date", name, line=self.source.line(("positions", name, "maturity")))
                yield situation, self._all(matured, self._positive(program.state[name].node))
                self.found.refinements.append(
                    self._all(matured, self._positive(program.claims[f"{name}.principal"].paid))
                )
        balances = [program.state[name] for name in notes]
        if any(each.closing != each.node for each in balances):
            opening, closing = graph.total(b.node for b in balances), graph.total(b.closing for b in balances)
            yield Situation("notes_repaid", "notes"), self._all(self._positive(opening), self._nil(closing))
            self.found.refinements.append(self._nil(opening))
        if (period := program.observed.get("calendar.period")) is not None and program.spec.calendar:
            is_last = graph.op("le", graph.constant(last_period(program.spec.calendar) or 0), period)
            yield Situation("last_date", "calendar", line=self.source.line(("calendar", "end"))), is_last

    def _rivalries(self) -> Iterator[int]:
        """The order of two claims shows only when cash runs out at the first while the second is due something."""
        entries = [entry for entry in self.program.entries if entry.taken]
        for index, entry in enumerate(entries):
            if entry.due == entry.paid:
                continue
            rivals = [later for later in entries[index + 1 :] if set(later.taken) & set(entry.taken)]
            yield from (
                self._in_part(entry, self._positive(later.due)) for later in rivals[:1] if later.due != later.paid
            )
            for first, second in pairwise(entry.lines):
                yield self._in_part(first, self._positive(second.due))
            for account in self.program.spec.accounts:
                if (held := self.program.state.get(account)) and account not in entry.taken:
                    yield self._all(self._positive(entry.shortfall), self._positive(held.closing))

    def _trigger_edges(self) -> Iterator[int]:
        """Each comparison in a trigger only just holds, and only just fails. A cure is followed by a full waterfall."""
        program, graph, nine_tenths = self.program, self.graph, self.graph.constant(Fraction(9, 10))
        for index in _conditions_within(program, program.triggers.values()):
            if program.nodes[index].op in ("lt", "le") and not program.dates & set(program.nodes[index].args):
                for a, b in permutations(program.nodes[index].args):
                    yield self._all(graph.op("lt", a, b), graph.op("lt", graph.op("mul", nine_tenths, b), a))
        for name, is_on in program.triggers.items():
            cured = self._all(program.state[name].node, graph.op("not", is_on))
            owing = [self._positive(program.state[note].closing) for note in notes_of(program.spec)]
            yield self._all(cured, self._positive(program.entries[-1].paid), *owing[-1:])

    def _branches(self) -> Iterator[int]:
        """Each way for a condition to come out, and each choice of a lesser or a greater amount."""
        program, graph = self.program, self.graph
        for index in _conditions_within(program, [*program.triggers.values(), *(e.active for e in program.entries)]):
            if program.nodes[index].op in ("and", "or"):
                a, b = program.nodes[index].args
                yield from (self._all(a, graph.op("not", b)), self._all(b, graph.op("not", a)), self._all(a, b))
        choices = [n for n in cone(program.nodes, program.payments.values()) if program.nodes[n].op in _CHOICES]
        if len(choices) > _MOST_CHOICES:
            choices = [index for index in choices if program.labels.get(index) in program.spec.define]
        for index in choices:
            a, b, *_ = program.nodes[index].args
            if program.nodes[index].op == "if":
                yield from (a, graph.op("not", a))
            else:
                yield from (graph.op("lt", a, b), graph.op("lt", b, a))


def _conditions_within(program: Program, conditions: Iterable[int]) -> list[int]:
    """Some conditions, and those that they combine with and, or and not."""
    found, pending = set[int](), list(conditions)
    while pending:
        if (index := pending.pop()) not in found:
            found.add(index)
            pending += program.nodes[index].args if program.nodes[index].op in ("and", "or", "not") else ()
    return sorted(found)
