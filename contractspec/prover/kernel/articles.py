"""What the articles of Regulation (EU) 2017/2402 demand beyond their formulas in `spec.articles`.

Those formulas say that no junior note is repaid before a senior one. A deal that repays nobody meets them, so the
principal must also be followed through the steps.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from contractspec.program.graph import FALSE, TRUE, ZERO_NODE, Graph
from contractspec.program.model import Carried, Entry, LoweredProperty, PayeeLine, Program
from contractspec.program.primitives import cone
from contractspec.prover.kernel import laws
from contractspec.prover.kernel.laws import CoverGoal, Demands, FailureExplanation, SafetyRequirement
from contractspec.prover.kernel.remarks import Limit, Unmet
from contractspec.prover.results import Mention
from contractspec.spec.dependencies import read_directly
from contractspec.spec.promises import Regulation
from contractspec.spec.queries import notes_of
from contractspec.spec.steps import Clear, TopUp

_PLACE = ("regulation",)
_NOTICE = "enforcement notice given"


def strengthen_articles(graph: Graph, program: Program, demands: dict[str, Demands]) -> Program:
    """Adds to `demands`. The program that is returned may carry one more piece of state."""
    terms = program.spec.regulation
    if terms is None:
        return program
    if terms.retention:
        _retention(graph, program, terms.retention.exposures, demands["article_6"])
    if terms.enforcement is not None:
        program = _notice_stands(graph, program, terms.enforcement, demands)
    if terms.allowance is not None:
        read = read_directly(program.spec, terms.allowance)
        held = [each for each in read if each.owner in program.accounts and each.field in ("closing", "balance")]
        if held:
            demands["article_21_4_a"].limits.append(Limit("allowance_follows_cash", tuple(map(str, held))))
    if terms.seniority:
        principal = _Principal(graph, program, terms)
        if terms.enforcement is not None:
            allowance = program.regulation_figures.get("allowance", ZERO_NODE)
            principal.is_passed_on(program.statements["article_21_4_b"], allowance, demands["article_21_4_b"])
        if terms.sequential_when is not None:
            sequential = program.statements["article_21_5"]
            principal.is_passed_on(sequential, ZERO_NODE, demands["article_21_5"])
            principal.has_performance_trigger(sequential.applies, demands["article_21_5_trigger"])
    return program


def _retention(graph: Graph, program: Program, exposures: str, demands: Demands) -> None:
    some = graph.op("lt", ZERO_NODE, program.regulation_figures["exposures"])
    demands.cover_goals.append(CoverGoal(some, Unmet("no_exposures"), (*_PLACE, "retention")))
    demands.limits.append(Limit("stated_figures"))
    if {each.owner for each in read_directly(program.spec, exposures)} & set(notes_of(program.spec)):
        demands.limits.append(Limit("exposures_are_notes"))


def _notice_stands(graph: Graph, program: Program, enforcement: str, demands: dict[str, Demands]) -> Program:
    """The articles bind in every period after a notice, even if the spec's condition goes off again."""
    trigger = program.spec.triggers.get(enforcement.strip())
    if trigger is not None and not trigger.cures:
        return program
    names = [name for name in ("article_21_4_a", "article_21_4_b") if name in program.statements]
    before = graph.variable(f"state:{_NOTICE}", flag=True)
    given = graph.op("or", before, program.statements[names[0]].applies)
    statements = {name: replace(program.statements[name], applies=given) for name in names}
    for name, statement in statements.items():
        demands[name].requirements = [laws.always(graph, program, statement)]
    state = {**program.state, _NOTICE: Carried(before, FALSE, given)}
    return replace(program, state=state, statements={**program.statements, **statements})


def _destination(entry: Entry, line: PayeeLine) -> str:
    return entry.step.into if isinstance(entry.step, Clear) else line.payee


@dataclass
class _Principal:
    """The cash that is there to repay the notes."""

    graph: Graph
    program: Program
    terms: Regulation

    def __post_init__(self) -> None:
        self._claims = [f"{note}.principal" for rank in self.terms.seniority for note in rank]
        self._accounts = self._principal_accounts()

    def _payments(self, payees: Collection[str], sources: Collection[str]) -> Iterator[tuple[Entry, PayeeLine, int]]:
        """Each payment from those accounts to those payees. If a step has other sources too, any of it may count."""
        for entry in self.program.entries:
            taken = [node for account, node in entry.taken.items() if account in sources]
            for line in entry.lines if taken else ():
                if _destination(entry, line) in payees:
                    whole = len(taken) == len(entry.taken)
                    yield entry, line, line.paid if whole else self.graph.op("min", line.paid, self.graph.total(taken))

    def _total(self, payees: Collection[str], sources: Collection[str]) -> int:
        return self.graph.total(paid for _, _, paid in self._payments(payees, sources))

    def _principal_accounts(self) -> list[str]:
        """The first source of each step that repays the senior rank, unless another such step has only some of its
        sources. An account that has no cash input is filled from others, so those count too."""
        program = self.program
        senior = [f"{note}.principal" for note in self.terms.seniority[0]]
        steps = [entry for entry in program.entries if entry.taken and any(x.payee in senior for x in entry.lines)]
        narrowest = [step for step in steps if not any(other.taken.keys() < step.taken.keys() for other in steps)]
        accounts = list(dict.fromkeys(next(iter(step.taken)) for step in narrowest))
        collecting = {terms.into for terms in program.spec.inputs.values()}
        for account in accounts:  # the list grows as it is read
            feeding = (e for e in program.entries if e.taken and any(_destination(e, x) == account for x in e.lines))
            for entry in feeding if account not in collecting else ():
                if (source := next(iter(entry.taken))) not in accounts:
                    accounts.append(source)
        return accounts

    def _downstream(self) -> list[str]:
        """The other accounts that principal can be moved to."""
        accounts = list(self._accounts)
        for account in accounts:  # the list grows as it is read
            for entry in self.program.entries:
                reached = (_destination(entry, line) for line in entry.lines if account in entry.taken)
                accounts += [each for each in reached if each in self.program.accounts and each not in accounts]
        return accounts[len(self._accounts) :]

    def _sum(self, figure: str) -> int:
        return self.graph.total(getattr(self.program.claims[claim], figure) for claim in self._claims)

    def is_passed_on(self, statement: LoweredProperty, allowance: int, demands: Demands) -> None:
        """While a note is outstanding, no principal goes to a residual, and no more than the allowance is kept."""
        graph = self.graph
        repaid = graph.op("and", statement.applies, graph.op("lt", ZERO_NODE, self._sum("paid")))
        demands.cover_goals.append(CoverGoal(repaid, Unmet("never_repaid"), _PLACE))
        if self.terms.principal is not None or not self._accounts:
            return
        outstanding = graph.op("and", statement.applies, graph.op("lt", ZERO_NODE, self._sum("owed")))
        demands.requirements = [
            *(demands.requirements or ()),
            self._none_to_residuals(outstanding),
            self._none_kept(outstanding, allowance),
        ]
        demands.limits.append(Limit("principal_accounts", tuple(self._accounts)))
        others = [name for name, claim in self.program.claims.items() if claim.kind != "residual"]
        ahead = (line.payee for _, line, _ in self._payments(set(others) - set(self._claims), self._accounts))
        if payees := tuple(dict.fromkeys(ahead)):
            demands.limits.append(Limit("paid_before_principal", payees))

    def _still_owed(self) -> list[str | int]:
        return [" while ", self._sum("owed"), " of the notes is outstanding"]

    def _none_to_residuals(self, outstanding: int) -> SafetyRequirement:
        graph, elsewhere = self.graph, self._downstream()
        residuals = [name for name, claim in self.program.claims.items() if claim.kind == "residual"]
        moved = self._total(elsewhere, self._accounts)
        leaks = list(self._payments(residuals, self._accounts))
        leaks += [(e, line, graph.op("min", paid, moved)) for e, line, paid in self._payments(residuals, elsewhere)]
        explanations = [
            FailureExplanation(
                paid,
                [Mention(line.payee), " is paid ", paid, " out of principal", *self._still_owed()],
                entry.place,
                entry.title,
            )
            for entry, line, paid in leaks
        ]
        none = graph.every(graph.op("le", paid, ZERO_NODE) for _, _, paid in leaks)
        return SafetyRequirement(graph.implies(outstanding, none), explanations)

    def _none_kept(self, outstanding: int, allowance: int) -> SafetyRequirement:
        """Cash that tops up a reserve is not counted as kept."""
        graph, program = self.graph, self.program
        carrying = [program.state[name] for name in self._downstream() if name in program.state]
        growth = graph.total(graph.excess(each.closing, each.node) for each in carrying)
        moves = self._payments(self._downstream(), self._accounts)
        moved = graph.total(paid for entry, _, paid in moves if not isinstance(entry.step, TopUp))
        left = graph.total(program.accounts[name] for name in self._accounts)
        kept = graph.op("add", left, graph.op("min", moved, growth))
        explanation = FailureExplanation(TRUE, [kept, " of principal is held back", *self._still_owed()], _PLACE)
        return SafetyRequirement(graph.implies(outstanding, graph.op("le", kept, allowance)), [explanation])

    def has_performance_trigger(self, fires: int, demands: Demands) -> None:
        """It must be able to fire while there is an order to keep, and an input must bear on it."""
        graph, place = self.graph, (*_PLACE, "sequential_when")
        senior = (self.program.claims[f"{note}.principal"].due for rank in self.terms.seniority[:-1] for note in rank)
        in_time = graph.op("and", fires, graph.op("lt", ZERO_NODE, graph.total(senior)))
        demands.cover_goals.append(CoverGoal(in_time, Unmet("fires_too_late"), place))
        if fires != TRUE and not _depends_on_inputs(graph, self.program, [fires]):
            demands.cover_goals.append(CoverGoal(FALSE, Unmet("not_performance"), place))


def _depends_on_inputs(graph: Graph, program: Program, roots: Sequence[int]) -> bool:
    inside = set[int]()
    while not inside.issuperset(roots):
        inside = set(cone(graph.nodes, [*inside, *roots]))
        roots = [carried.closing for carried in program.state.values() if carried.node in inside]
    return any(variable.node in inside for variable in program.inputs.values())
