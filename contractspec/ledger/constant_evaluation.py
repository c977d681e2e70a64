"""Formulas that are worked out before a period runs: opening balances, and the inputs of worked examples."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from functools import partial

from contractspec.errors import InputError, Problem, suggest
from contractspec.formula.kinds import Kind
from contractspec.formula.references import parse_reference
from contractspec.formula.syntax import FormulaError, names_read, parse
from contractspec.io.validation import Place
from contractspec.ledger.exact import Row, initial_state
from contractspec.program.clock import DATES, Tick
from contractspec.program.lowering.balances import Typed
from contractspec.program.lowering.context import LoweringContext, Time
from contractspec.program.lowering.formulas import definition, formula
from contractspec.program.model import Program
from contractspec.program.primitives import TooLargeError, Value, apply
from contractspec.spec.model import source_of

Formulas = Mapping[str, tuple[str, Place]]
"""For each name, a formula and its place in the spec."""


def placed(formulas: Mapping[str, str], place: Place) -> Formulas:
    return {name: (text, (*place, name)) for name, text in formulas.items()}


def with_defaults(program: Program, inputs: Row, tick: Tick) -> dict[str, Value]:
    defaults = {name: variable.default_at(tick.figures) for name, variable in program.inputs.items()}
    return {name: value for name, value in defaults.items() if value is not None} | dict(inputs)


def work_out(
    program: Program, formulas: Formulas, tick: Tick, known: Mapping[str, Value | datetime.date]
) -> dict[str, Value]:
    """Each formula's value, from the known figures, the parameters, original balances, the calendar and definitions."""
    spec = program.spec
    context = LoweringContext(spec, frozenset(), rounded=True)
    context.cursor.time = Time.START
    for name, value in tick.figures.items():
        figure = Typed(context.graph.constant(value), "date" if name in DATES else "number")
        for spelling in (f"calendar.{name}", name) if name in ("date", "period") else (f"calendar.{name}",):
            context.scope.offer(spelling, partial(Typed, figure.node, figure.kind))
    fixed: dict[str, Value] = {name: parameter.value for name, parameter in spec.parameters.items()}
    texts = [*(text for text, _ in formulas.values()), *(term.value for term in spec.define.values())]
    if any(parse_reference(name).field == "original" for text in texts for name in names_in(text)):
        fixed |= {f"{name}.original": value for name, value in initial_state(program).items()}
    for name in spec.define:
        context.scope.offer(name, partial(definition, context, name))
    for name, given in {**fixed, **known}.items():
        context.scope.offer(name, partial(_constant, context, given))
    try:
        nodes = {
            name: formula(context, text, place, kind_of(program, name)).node for name, (text, place) in formulas.items()
        }
    except TooLargeError as error:
        raise InputError(source_of(spec).problem((), str(error))) from None
    context.faults.problems += [source_of(spec).problem(check.place, check.cause) for check in context.made.checks]
    if context.made.state:
        cause = "an opening balance or an example's input cannot read earlier periods"
        context.faults.report(next(iter(formulas.values()))[1], cause)
    if context.faults.problems:
        raise InputError(*dict.fromkeys(context.faults.problems))
    return {name: apply(context.graph.nodes[node], ()) for name, node in nodes.items()}


def _constant(context: LoweringContext, value: Value | datetime.date) -> Typed:
    if isinstance(value, datetime.date):
        return Typed(context.graph.constant(value.toordinal()), "date")
    return Typed(context.graph.constant(value))


def kind_of(program: Program, name: str) -> Kind | None:
    """What a formula must give, if it is for an input or a balance."""
    held = program.inputs.get(name) or program.state.get(name)
    if held is None:
        return None
    if program.nodes[held.node].op == "flag":
        return "condition"
    return "date" if held.node in program.dates else "number"


def names_in(text: str) -> list[str]:
    """The names that a formula reads, or none if it cannot be parsed."""
    try:
        return names_read(parse(text))
    except FormulaError:
        return []


def unknown_balances(program: Program, formulas: Formulas) -> list[Problem]:
    """A fault for each name that is not something that the deal carries from one period to the next."""
    return [
        source_of(program.spec).problem(
            place, f"'{name}' is not a balance that this deal carries", suggest(name, program.state)
        )
        for name, (_, place) in formulas.items()
        if name not in program.state
    ]
