"""The lowering: declare every name, open the period, run the steps, close the period."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

from contractspec import limits
from contractspec.errors import InputError
from contractspec.io.validation import Place
from contractspec.program.graph import ZERO_NODE
from contractspec.program.lowering import promises
from contractspec.program.lowering.context import Books, Time
from contractspec.program.lowering.declarations import declare_given
from contractspec.program.lowering.formulas import condition, definition, formula
from contractspec.program.lowering.holdings import check_conservation, declare_holdings, declare_state
from contractspec.program.lowering.payees import distinct_claims, leaves, resolve
from contractspec.program.lowering.positions import claim_names, closed_claim, declare_position, notes_of
from contractspec.program.lowering.triggers import declare_trigger
from contractspec.program.lowering.waterfall import Walk
from contractspec.program.model import Program
from contractspec.program.primitives import TooLargeError
from contractspec.spec.model import NAMED_SECTIONS, Spec, require_spec, source_of
from contractspec.spec.steps import Action, Test, walk_steps


def lower(
    spec: Spec,
    *,
    observe: Mapping[str, str | tuple[str, Place]] | None = None,
    rounded: bool = True,
    broken: frozenset[str] = frozenset(),
) -> Program:
    """A spec's program, or an InputError with every fault in its names and formulas.

    `observe` names further formulas to work out at the close, each with the place in the spec to blame if it has one.
    Without `rounded`, the deal's own rounding is left out. `broken` names have been reported as faulty already.
    """
    require_spec(spec)
    books = Books(spec, broken, rounded=rounded)
    try:
        program = _lower(books, observe or {})
    except (TooLargeError, RecursionError) as error:
        cause = str(error) if isinstance(error, TooLargeError) else "definitions are nested too deeply"
        raise InputError(*books.problems[:20], source_of(spec).problem((), cause)) from None
    if books.problems:
        raise InputError(*sorted(dict.fromkeys(books.problems), key=lambda problem: problem.line or 0))
    return program


def _lower(books: Books, observe: Mapping[str, str | tuple[str, Place]]) -> Program:
    walk = _declare(books)
    _open(books, walk)
    books.time, books.definitions = Time.DURING, {}
    walk.steps(books.spec.waterfall, ("waterfall",))
    books.time, books.definitions = Time.CLOSE, {}
    return _close(books, walk, observe)


def _declare(books: Books) -> Walk:
    spec, walk = books.spec, Walk(books)
    steps = list(walk_steps(spec.waterfall))
    if len(steps) > limits.STEPS:
        raise TooLargeError(f"there are {len(steps):,} steps (the limit is {limits.STEPS:,})")
    named = {step.name: place for place, step in steps if isinstance(step, Action) and step.name}
    _check_names(books, named)
    declare_given(books)
    declare_holdings(books)
    for name, position in spec.positions.items():
        declare_position(books, name, position)
    for name, state in spec.state.items():
        declare_state(books, name, state)
    walk.late = {name for _, step in steps if isinstance(step, Test) for name in step.test}
    for name, trigger in spec.triggers.items():
        walk.tests[name] = declare_trigger(books, name, trigger, tested_by_step=name in walk.late)
    for name in named:
        walk.offer_step(name)
    known = set(claim_names(spec))
    for name in spec.groups:
        claims = [claim for claim in distinct_claims(leaves(spec, name)) if claim in known]
        for figure in ("accrued", "due", "paid", "owed") if claims else ():
            books.offer(
                f"{name}.{figure}",
                partial(_total, books, claims, figure),
                Time.DURING if figure == "paid" else Time.START,
            )
    return walk


def _total(books: Books, claims: list[str], figure: str) -> int:
    slots = (f"{claim}.{figure}".replace(".current_interest.accrued", ".interest.accrued") for claim in claims)
    return books.graph.total(books[slot] for slot in slots)


def _check_names(books: Books, steps: Mapping[str, Place]) -> None:
    """Two things with one name would share their balances, so nothing else can be checked until that is mended."""
    places: list[tuple[str, Place]] = [
        (name, (part, name)) for part in NAMED_SECTIONS for name in getattr(books.spec, part)
    ]
    first: dict[str, Place] = {}
    for name, place in (*places, *steps.items()):
        if first.setdefault(name, place) != place:
            books.report(place, f"the name '{name}' is already used under '{first[name][0]}'", "Rename one of them.")
    if books.problems:
        raise InputError(*books.problems)


def _open(books: Books, walk: Walk) -> None:
    """Everything that falls due or is tested at the start is worked out before any step can change the books."""
    spec = books.spec
    books.time = Time.START
    for index, text in enumerate(spec.assume):
        holds = condition(books, text, ("assume", index))
        books.require("assumption", holds, f"the assumption '{text}' does not hold", ZERO_NODE, ("assume", index))
    fixed: list[tuple[Place, str]] = [(("schedules", name), name) for name in spec.schedules]
    fixed += [(("state", name), name) for name in spec.state]
    fixed += [(("triggers", name), name) for name in spec.triggers if name not in walk.late]
    fixed += [(("positions", name, "maturity"), f"{name}.matured") for name in spec.positions]
    for place, name in fixed:
        with books.reporting(place):
            if name in books.readers:
                books.readers[name].read()
    for slot in list(books.starts):
        with books.reporting(()):
            books[slot] = books[slot]


def _close(books: Books, walk: Walk, observe: Mapping[str, str | tuple[str, Place]]) -> Program:
    spec, graph = books.spec, books.graph
    claims = {claim: closed_claim(books, claim) for claim in claim_names(spec)}
    check_conservation(books)
    orders = tuple(promises.order(books, ranking, ("ranking", n)) for n, ranking in enumerate(spec.ranking))
    state = {name: finish() for name, finish in list(books.state.items())}
    checks = tuple(dict.fromkeys(books.checks))
    statements = promises.statements(books)
    state |= {name: finish() for name, finish in books.state.items() if name not in state}
    _check_unused(books)
    observed = {}
    for name, given in observe.items():
        text, place = (given, ()) if isinstance(given, str) else given
        observed[name] = formula(books, text, place, checked=False)
    triggers = {name: test().node for name, test in walk.tests.items()}
    undefined = {name: graph.op("not", graph.every(value.divisions.values())) for name, value in observed.items()}
    return Program(
        spec=spec,
        nodes=tuple(graph.nodes),
        parameters=books.parameters,
        inputs=books.inputs,
        clock=books.clock,
        state=state,
        payments={name: books[f"{name}.paid"] for name in spec.positions},
        draws={name: books[f"{name}.drawn"] for name in notes_of(spec)},
        accounts={name: books[f"{name}.balance"] for name in spec.accounts},
        triggers=triggers,
        claims=claims,
        entries=tuple(books.entries),
        checks=checks,
        orders=orders,
        statements=statements,
        observed={name: value.node for name, value in observed.items()},
        undefined=undefined,
        labels=books.labels,
        dates=frozenset(books.dates),
    )


def _check_unused(books: Books) -> None:
    """Definitions and groups that no step uses must still make sense."""
    spec = books.spec
    for name in spec.define:
        with books.reporting(("define", name)):
            definition(books, name)
    if not books.problems:
        allowed = dict.fromkeys([*claim_names(spec), *spec.accounts, *spec.positions, *spec.ledgers])
        for name in spec.groups:
            resolve(books, name, ("groups", name), allowed, "a claim, an account or a group")
