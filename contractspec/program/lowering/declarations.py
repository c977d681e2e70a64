"""What a period is given: parameters, inputs, the calendar and defined terms."""

from __future__ import annotations

from fractions import Fraction
from functools import partial

from contractspec.errors import suggest
from contractspec.formula.kinds import Kind
from contractspec.formula.references import parse_reference
from contractspec.io.numbers import exact_text, parse_number
from contractspec.program import clock
from contractspec.program.lowering.balances import Typed
from contractspec.program.lowering.context import LoweringContext, Time
from contractspec.program.lowering.faults import Fault
from contractspec.program.lowering.formulas import definition
from contractspec.program.model import Variable
from contractspec.program.primitives import Value
from contractspec.spec.terms import Input


def declare_given(context: LoweringContext) -> None:
    spec = context.spec
    _declare_calendar(context)
    for name, parameter in spec.parameters.items():
        node = context.graph.variable(f"parameter:{name}")
        low, high = parameter.range or (None, None)
        context.made.parameters[name] = Variable(node, low, high, parameter.value)
        context.scope.offer(name, partial(Typed, node), Time.INITIAL)
    for name, terms in spec.inputs.items():
        _declare_input(context, name, terms)
    for name in spec.define:
        context.scope.offer(name, partial(definition, context, name), Time.INITIAL)


def _declare_calendar(context: LoweringContext) -> None:
    """Offered first, so that a spec's own `date` or `period` takes the short name."""
    calendar = context.spec.calendar
    for name in clock.FIGURES if calendar else ("period",):
        context.scope.offer(f"calendar.{name}", partial(figure, context, name))
        if name in ("date", "period"):
            context.scope.offer(name, partial(figure, context, name))
    for fault in clock.calendar_faults(calendar) if calendar else ():
        context.faults.report(("calendar", fault.field), fault.cause, fault.hint)


def figure(context: LoweringContext, name: str) -> Typed:
    """A calendar figure."""
    if name != "period" and context.spec.calendar is None:
        raise Fault() if "calendar" in context.faults.broken else Fault("this needs dates", "Add a 'calendar' section.")
    if "icma" in name and context.spec.calendar and not context.spec.calendar.every:
        raise Fault("act/act-icma needs to know how often payments fall", "Give the calendar an 'every'.")
    if name not in context.made.clock:
        quantum = None if name.startswith("years") else Fraction(1)
        node = context.graph.variable(f"calendar:{name}", flag=name in clock.FLAGS, quantum=quantum)
        context.made.clock[name] = Variable(node, *clock.figure_range(context.spec.calendar, name))
    return Typed(context.made.clock[name].node, kind_of_figure(name))


def kind_of_figure(name: str) -> Kind:
    """What a calendar figure is."""
    if name in clock.DATES:
        return "date"
    return "condition" if name in clock.FLAGS else "number"


def _declare_input(context: LoweringContext, name: str, terms: Input) -> None:
    cash = terms.into is not None
    quantum = context.rounding.unit if cash and context.rounding else None
    node = context.graph.variable(f"input:{name}", flag=terms.type == "flag", quantum=quantum)
    low = terms.min or Fraction(0) if cash else terms.min
    default = None
    with context.faults.reporting(("inputs", name, "default")):
        default = _default(context, terms, low)
    with context.faults.reporting(("inputs", name, "into")):
        if terms.into is not None and terms.into not in context.spec.accounts:
            raise context.faults.unknown(terms.into, "an account", list(context.spec.accounts))
    context.made.inputs[name] = Variable(node, low, terms.max, default, cash)
    context.scope.offer(name, partial(Typed, node))


def _default(context: LoweringContext, terms: Input, low: Fraction | None) -> Value | str | None:
    text = terms.default
    if text is None:
        return None
    if terms.type == "flag":
        if text.lower() not in ("true", "false"):
            raise Fault(f"a flag's default is true or false, not '{text}'")
        return text.lower() == "true"
    reference = parse_reference(text)
    if reference.owner == "calendar" and not reference.is_plain:
        offered = map(parse_reference, context.scope.names)
        figures = [str(each) for each in offered if each.owner == "calendar" and each.field not in clock.FLAGS]
        if text not in figures:
            raise context.faults.unknown(text, "a figure of this spec's calendar", figures)
        return reference.attribute
    try:
        value = parse_number(text)
    except ValueError as error:
        raise Fault(str(error), suggest(text, ["calendar.days"])) from None
    if (low is not None and value < low) or (terms.max is not None and value > terms.max):
        raise Fault(f"the default, {exact_text(value)}, is outside the input's range")
    if terms.into and (rounding := context.spec.rounding) and value % rounding.unit:
        raise Fault(f"the default, {exact_text(value)}, is not a whole number of {exact_text(rounding.unit)}")
    return value
