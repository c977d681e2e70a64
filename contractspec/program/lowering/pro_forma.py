"""Pro forma figures: some of the waterfall's own steps are tried at the start of the period, and then undone."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

from contractspec.errors import shorten, suggest
from contractspec.io.validation import Place
from contractspec.program.lowering.balances import Typed
from contractspec.program.lowering.context import Time
from contractspec.program.lowering.faults import Fault
from contractspec.program.lowering.formulas import formula
from contractspec.program.lowering.waterfall import WaterfallWalk
from contractspec.spec.model import Spec
from contractspec.spec.queries import steps_cited
from contractspec.spec.steps import Action, Step, Test, walk_steps
from contractspec.spec.terms import ProForma


def declare_pro_forma(walk: WaterfallWalk) -> None:
    context = walk.context
    for name, terms in context.spec.pro_forma.items():
        context.scope.offer(name, context.once(name, partial(_figure, walk, name, terms)))


def _figure(walk: WaterfallWalk, name: str, terms: ProForma) -> Typed:
    context, place = walk.context, ("pro_forma", name)
    steps: Mapping[Place, Step] = {}
    with context.faults.reporting((*place, "after")):
        steps = _steps(context.spec, terms)
    if not steps:
        raise Fault
    with context.as_period_opened(), context.at(Time.DURING):
        context.cursor.pro_forma = name
        for here, step in steps.items():
            walk.step(step, here)
        context.cursor.title = None
        value = formula(context, terms.value, (*place, "value"))
    return Typed(value.node, value.kind)


def _steps(spec: Spec, terms: ProForma) -> Mapping[Place, Step]:
    every = [step for _, step in walk_steps(spec.waterfall)]
    known = [step.clause for step in every if step.clause]
    known += [step.name for step in every if isinstance(step, Action) and step.name]
    for citation in terms.after:
        if citation not in known:
            raise Fault(f"no step has the name or the clause '{shorten(citation)}'", suggest(citation, known))
    steps = steps_cited(spec, terms.after)
    if any(isinstance(step, Test) for _, step in walk_steps(tuple(steps.values()))):
        raise Fault("a 'test' step cannot be tried pro forma", "List only the steps that pay.")
    sides = {place[: index + 1] for place in steps for index in range(len(place))}
    if any(side[-1] == "steps" and (*side[:-1], "otherwise") in sides for side in sides):
        cause = "these steps are on both sides of a block, so they are never all paid"
        raise Fault(cause, "List the steps of one side by their clauses, or list the whole block.")
    return steps
