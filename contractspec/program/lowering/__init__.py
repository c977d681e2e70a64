"""The lowering: declare every name, open the period, run the steps, close the period."""

from __future__ import annotations

from collections.abc import Mapping

from contractspec import limits
from contractspec.errors import InputError
from contractspec.formula.references import parse_reference as parse_reference
from contractspec.io.markup import counted
from contractspec.io.validation import Place
from contractspec.program.graph import ZERO_NODE
from contractspec.program.lowering import promises
from contractspec.program.lowering.balances import Slot as Slot
from contractspec.program.lowering.balances import SlotField as SlotField
from contractspec.program.lowering.context import LoweringContext, Time
from contractspec.program.lowering.declarations import declare_given
from contractspec.program.lowering.formulas import condition, definition, formula
from contractspec.program.lowering.groups import declare_groups
from contractspec.program.lowering.holdings import check_conservation, declare_holdings, declare_state
from contractspec.program.lowering.payees import resolve
from contractspec.program.lowering.positions import closed_claim, declare_position
from contractspec.program.lowering.pro_forma import declare_pro_forma
from contractspec.program.lowering.schedules import declare_schedules
from contractspec.program.lowering.triggers import declare_trigger
from contractspec.program.lowering.waterfall import WaterfallWalk
from contractspec.program.model import Carried, Program
from contractspec.program.primitives import TooLargeError
from contractspec.spec.model import NAMED_SECTIONS, Spec, require_spec, source_of
from contractspec.spec.queries import claim_names, notes_of
from contractspec.spec.queries import distinct_claims as distinct_claims
from contractspec.spec.queries import leaves as leaves
from contractspec.spec.steps import Action, Test, walk_steps


def lower(
    spec: Spec,
    *,
    observe: Mapping[str, str | tuple[str, Place]] | None = None,
    rounded: bool = True,
) -> Program:
    """A spec's program, or an InputError with every fault in its names and formulas.

    `observe` names further formulas to work out at the close, each with the place in the spec to blame if it has one.
    Without `rounded`, the deal's own rounding is left out. A spec with open items has no program.
    """
    require_spec(spec)
    if spec.open_items:
        cause = f"the spec has {counted(len(spec.open_items), 'open item')}, so it cannot be run or proved yet"
        hint = "'contractspec check' lists the questions. Answer each one, and delete it from 'open_items'."
        raise InputError(source_of(spec).problem(("open_items",), cause, hint))
    return _faultless(LoweringContext(spec, frozenset(), rounded=rounded), observe or {})


def check_formulas(spec: Spec, broken: frozenset[str] = frozenset()) -> None:
    """Raises InputError with every fault in a spec's names and formulas.

    `broken` names have been reported as faulty already. Those, and the names of open items, may be used anywhere.
    """
    unknown = broken.union(spec.open_items)
    if spec.open_items and spec.calendar is None:
        unknown |= {"calendar"}  # a draft has none until its dates are known
    _faultless(LoweringContext(spec, unknown, rounded=True), {})


def _faultless(context: LoweringContext, observe: Mapping[str, str | tuple[str, Place]]) -> Program:
    spec = context.spec
    try:
        program = _lower(context, observe)
    except (TooLargeError, RecursionError) as error:
        cause = str(error) if isinstance(error, TooLargeError) else "definitions are nested too deeply"
        raise InputError(*context.faults.problems[:20], source_of(spec).problem((), cause)) from None
    if context.faults.problems:
        raise InputError(*sorted(dict.fromkeys(context.faults.problems), key=lambda problem: problem.line or 0))
    return program


def _lower(context: LoweringContext, observe: Mapping[str, str | tuple[str, Place]]) -> Program:
    walk = _declare(context)
    _open(context, walk)
    context.advance_to(Time.DURING)
    walk.steps(context.spec.waterfall, ("waterfall",))
    context.advance_to(Time.CLOSE)
    return _close(context, walk, observe)


def _declare(context: LoweringContext) -> WaterfallWalk:
    spec, walk = context.spec, WaterfallWalk(context)
    steps = list(walk_steps(spec.waterfall))
    if len(steps) > limits.STEPS:
        raise TooLargeError(f"there are {len(steps):,} steps (the limit is {limits.STEPS:,})")
    named = {step.name: place for place, step in steps if isinstance(step, Action) and step.name}
    _check_names(context, named)
    declare_given(context)
    declare_schedules(context)
    declare_holdings(context)
    for name, position in spec.positions.items():
        declare_position(context, name, position)
    for name, state in spec.state.items():
        declare_state(context, name, state)
    walk.late = {name for _, step in steps if isinstance(step, Test) for name in step.test}
    for name, trigger in spec.triggers.items():
        walk.tests[name] = declare_trigger(context, name, trigger, tested_by_step=name in walk.late)
    for name in named:
        walk.offer_step(name)
    declare_groups(context)
    declare_pro_forma(walk)
    return walk


def _check_names(context: LoweringContext, steps: Mapping[str, Place]) -> None:
    """Two things with one name would share their balances, so nothing else can be checked until that is mended."""
    places: list[tuple[str, Place]] = [
        (name, (part, name)) for part in NAMED_SECTIONS for name in getattr(context.spec, part)
    ]
    first: dict[str, Place] = {}
    for name, place in (*places, *steps.items()):
        if first.setdefault(name, place) != place:
            context.faults.report(
                place, f"the name '{name}' is already used under '{first[name][0]}'", "Rename one of them."
            )
    if context.faults.problems:
        raise InputError(*context.faults.problems)


def _open(context: LoweringContext, walk: WaterfallWalk) -> None:
    """Everything that falls due or is tested at the start is worked out before any step can change the balances."""
    spec = context.spec
    context.cursor.time = Time.START
    for index, text in enumerate(spec.assume):
        holds = condition(context, text, ("assume", index))
        cause, rule = f"the assumption '{text}' does not hold", f"the assumption '{text}' holds"
        context.require("assumption", holds, cause, ZERO_NODE, ("assume", index), rule=rule)
    fixed: list[tuple[Place, str]] = [(("schedules", name), name) for name in spec.schedules]
    fixed += [(("state", name), name) for name in spec.state]
    fixed += [(("triggers", name), name) for name in spec.triggers if name not in walk.late]
    fixed += [(("positions", name, "maturity"), f"{name}.matured") for name in spec.positions]
    fixed += [(("pro_forma", name), name) for name in spec.pro_forma]
    for place, name in fixed:
        with context.faults.reporting(place):
            if name in context.scope.names:
                context.scope.names[name].read()
    for slot in list(context.balances.starts):
        with context.faults.reporting(()):
            context.balances[slot] = context.balances[slot]


def _close(context: LoweringContext, walk: WaterfallWalk, observe: Mapping[str, str | tuple[str, Place]]) -> Program:
    spec, graph = context.spec, context.graph
    claims = {claim: closed_claim(context, claim) for claim in claim_names(spec)}
    check_conservation(context)
    orders = tuple(promises.order(context, ranking, ("ranking", n)) for n, ranking in enumerate(spec.ranking))
    state = _closed_state(context, {})
    checks = tuple(dict.fromkeys(context.made.checks))
    statements, regulation_figures = promises.statements(context)
    state = _closed_state(context, state)
    _check_unused(context)
    observed = {}
    for name, given in observe.items():
        text, place = (given, ()) if isinstance(given, str) else given
        observed[name] = formula(context, text, place, checked=False)
    triggers = {name: test().node for name, test in walk.tests.items()}
    undefined = {name: graph.op("not", graph.every(value.divisions.values())) for name, value in observed.items()}
    state = _closed_state(context, state)
    return Program(
        spec=spec,
        nodes=tuple(graph.nodes),
        parameters=context.made.parameters,
        inputs=context.made.inputs,
        clock=context.made.clock,
        state=state,
        payments={name: context.balances[name, "paid"] for name in spec.positions},
        draws={name: context.balances[name, "drawn"] for name in notes_of(spec)},
        accounts={name: context.balances[name, "balance"] for name in spec.accounts},
        triggers=triggers,
        claims=claims,
        entries=tuple(context.made.entries),
        checks=checks,
        orders=orders,
        statements=statements,
        regulation_figures=regulation_figures,
        observed={name: value.node for name, value in observed.items()},
        undefined=undefined,
        labels=context.made.labels,
        dates=frozenset(context.made.dates),
    )


def _closed_state(context: LoweringContext, closed: Mapping[str, Carried]) -> dict[str, Carried]:
    """Close the state that is not closed yet. The formula that closes one piece of state may declare another."""
    state = dict(closed)
    while pending := [name for name in context.made.state if name not in state]:
        state |= {name: context.made.state[name]() for name in pending}
    return state


def _check_unused(context: LoweringContext) -> None:
    """Definitions and groups that no step uses must still make sense."""
    spec = context.spec
    for name in spec.define:
        with context.faults.reporting(("define", name)):
            definition(context, name)
    for name, cap in spec.caps.items():
        if cap.when is not None:
            formula(context, cap.when, ("caps", name, "when"), "condition", checked=False)
    if not context.faults.problems:
        allowed = dict.fromkeys([*claim_names(spec), *spec.accounts, *spec.positions, *spec.ledgers])
        for name in spec.groups:
            resolve(context, name, ("groups", name), allowed, "a claim, an account or a group")
