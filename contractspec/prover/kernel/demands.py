"""What each property demands of one run. The first edition's demands come first, so its values keep their numbers."""

from __future__ import annotations

from dataclasses import replace
from typing import get_args

from contractspec.program.clock import always_has_days
from contractspec.program.graph import TRUE, ZERO_NODE, Graph
from contractspec.program.model import Law, LoweredProperty, Program
from contractspec.program.primitives import cone
from contractspec.program.ranking_gaps import Gap, ranking_gaps
from contractspec.prover.kernel import laws
from contractspec.prover.kernel.articles import strengthen_articles
from contractspec.prover.kernel.laws import CoverGoal, Demands
from contractspec.prover.kernel.remarks import Edition, Limit, Unmet
from contractspec.spec.promises import NO_CASH_LEFT, RANKINGS_COMPLETE


def demands_of(program: Program, edition: Edition) -> tuple[Program, dict[str, Demands]]:
    """The program with the properties' conditions added to it, and each property's demands."""
    graph = Graph(program.nodes)
    demands = _first_edition(graph, program)
    if edition >= 2:
        _add_ranking_gaps(graph, program, demands)
        _allow_division_by_days(graph, program, demands["no_division_by_zero"])
        for name, statement in program.statements.items():
            demands[name].cover_goals += _guards(graph, statement)
        if NO_CASH_LEFT in program.statements and not program.spec.properties[NO_CASH_LEFT].is_own:
            gone = program.statements[NO_CASH_LEFT]
            demands[NO_CASH_LEFT].cover_goals = [CoverGoal(gone.applies, Unmet("never_gone"), gone.place)]
        program = strengthen_articles(graph, program, demands)
    return replace(program, nodes=tuple(graph.nodes)), demands


def _first_edition(graph: Graph, program: Program) -> dict[str, Demands]:
    demands = {law: Demands(laws.checks(program, law)) for law in get_args(Law) if law != "assumption"}
    demands["priority"] = Demands(
        list(laws.priority(graph, program, program.orders or laws.step_order(graph, program)))[::-1],
        laws.ranking_applies(program.orders),
        [] if program.orders else [Limit("step_order")],
    )
    demands["arrears_never_vanish"] = Demands(list(laws.arrears_never_vanish(graph, program)))
    demands["consistent_assumptions"] = Demands(None, [CoverGoal(TRUE, Unmet("no_inputs"), ("assume",))])
    demands["live_steps"] = Demands(None, laws.live_steps(graph, program))
    demands["live_triggers"] = Demands(
        None, list(laws.live_triggers(graph, program)), [] if program.triggers else [Limit("no_triggers")]
    )
    for name, statement in program.statements.items():
        if statement.kind == "reachable":
            reached = graph.op("and", statement.applies, statement.holds)
            demands[name] = Demands(None, [CoverGoal(reached, Unmet("never_happens"), statement.place)])
        else:
            applies = CoverGoal(statement.applies, Unmet("never_applies"), statement.place)
            demands[name] = Demands([laws.always(graph, program, statement)], [applies])
    return demands


def _allow_division_by_days(graph: Graph, program: Program, demands: Demands) -> None:
    """The range of `calendar.days` allows for dates that stray from their schedule, and for months it reaches zero.

    No run has such a period, so a division by the days need not be safe in one.
    """
    days, calendar, requirements = program.clock.get("days"), program.spec.calendar, demands.requirements or []
    if days is None or days.low or calendar is None:
        return
    tests = (program.nodes[node] for node in cone(program.nodes, (each.holds for each in requirements)))
    if any(test.op == "eq" and days.node in test.args for test in tests) and always_has_days(calendar):
        has_days = graph.op("lt", ZERO_NODE, days.node)
        demands.requirements = [replace(each, holds=graph.implies(has_days, each.holds)) for each in requirements]


def _guards(graph: Graph, statement: LoweredProperty) -> list[CoverGoal]:
    goals = []
    for guard in statement.guards:
        conditions = (node if wanted else graph.op("not", node) for node, wanted in guard.conditions)
        passed = graph.every([statement.applies, *conditions])
        goals.append(CoverGoal(passed, Unmet("guard_never_passed", guard.text), statement.place))
    return goals


def _add_ranking_gaps(graph: Graph, program: Program, demands: dict[str, Demands]) -> None:
    gaps = ranking_gaps(graph, program)
    if program.orders:
        demands["priority"].limits += dict.fromkeys(map(_as_limit, gaps))
        above = (member for order in program.orders for rank in order.ranks[:-1] for member in rank)
        if steps := tuple(dict.fromkeys(member.name for member in above if not member.claims)):
            demands["priority"].limits.append(Limit("ranked_steps", steps))
    terms = program.spec.properties.get(RANKINGS_COMPLETE)
    if terms is not None and not terms.is_own:
        requirements = [laws.nothing_through(graph, gap) for gap in gaps if not gap.accepted]
        accepted = tuple(dict.fromkeys(gap.name for gap in gaps if gap.accepted))
        demands[RANKINGS_COMPLETE] = Demands(requirements, limits=[Limit("left_out", accepted)] if accepted else [])


def _as_limit(gap: Gap) -> Limit:
    return Limit(gap.kind, (gap.name, gap.entry.title if gap.entry else "", gap.account or ""))
