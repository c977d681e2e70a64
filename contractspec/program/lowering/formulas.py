"""Formulas to nodes, with their types checked and every division guarded."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterable, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial, reduce

from contractspec import limits
from contractspec.errors import shorten
from contractspec.formula.evaluation import BasicOperation, Direction, Evaluator
from contractspec.formula.functions import Function, check_arguments, function_of, is_call_of
from contractspec.formula.kinds import Kind, Operand, expect, kind_of_constant, kind_of_operation
from contractspec.formula.references import owner_of, parse_reference
from contractspec.formula.syntax import Call, Chain, Expression, FormulaError, Name, parse, unparse, walk
from contractspec.io.validation import Place
from contractspec.program.graph import FALSE, ONE_NODE, TRUE, ZERO_NODE, Graph
from contractspec.program.lowering import history, looking_ahead, powers
from contractspec.program.lowering.balances import PowerRange, Typed
from contractspec.program.lowering.context import LoweringContext, Time
from contractspec.program.lowering.faults import Fault, TooEarly

_WHEN_KNOWN = {
    Time.START: ("is not known before the first period", "Use only parameters and constants here."),
    Time.DURING: (
        "is always zero here, because this is worked out before the first step",
        "Test a trigger later with a 'test' step, put the formula in a step's 'amount', or remember it under 'state'.",
    ),
    Time.CLOSE: (
        "is not known until the close",
        "Use '.opening' or '.due' for the start, '.balance' or '.owed' for now.",
    ),
}
_NEEDS_FIRST_VALUE = (
    "previous() needs a value for the first period here",
    "Give it as a second argument, as in previous(x, 0). It can be left out only directly in a property.",
)


def number(context: LoweringContext, text: str, place: Place) -> int:
    return formula(context, text, place, "number").node


def condition(context: LoweringContext, text: str, place: Place) -> int:
    return formula(context, text, place, "condition").node


def amount(context: LoweringContext, text: str, place: Place, what: str = "the amount") -> int:
    """A sum of money: rounded, and checked not to be negative."""
    return context.not_negative(context.money(number(context, text, place)), what, place)


def formula(
    context: LoweringContext, text: str, place: Place, kind: Kind | None = None, *, checked: bool = True
) -> Typed:
    """A formula's value here and now. A fault is recorded, and a placeholder returned."""
    with context.faults.reporting(place):
        expression = read_formula(context, text, place)
        value = evaluate(context, expression, place)
        try:
            expect(Operand(value.kind, expression), kind or value.kind)
        except FormulaError as error:
            raise Fault(error.cause, error.hint) from None
        for divisor, safe in value.divisions.items() if checked else ():
            cause, rule = _undefined(divisor)
            context.require("no_division_by_zero", safe, cause, ZERO_NODE, place, rule=rule)
        return value
    return Typed(FALSE, "condition") if kind == "condition" else Typed(ONE_NODE)


def _undefined(divisor: str | PowerRange) -> tuple[str, str]:
    """What has gone wrong when a formula has no value, and what is true when it has one."""
    written = shorten(str(divisor))
    if isinstance(divisor, PowerRange):
        return f"the power '{written}' is out of range: {powers.RANGE}", f"the power '{written}' is in range"
    return f"the divisor '{written}' is zero", f"the divisor '{written}' is not zero"


def read_formula(context: LoweringContext, text: str, place: Place) -> Expression:
    """Parse a formula, and report its syntax and every unknown name at `place`."""
    with context.faults.reporting(place):
        try:
            expression = parse(text)
        except FormulaError as error:
            raise Fault(error.cause, error.hint) from None
        unknown = [
            part.text for part in walk(expression) if isinstance(part, Name) and part.text not in context.scope.names
        ]
        for name in unknown:
            with context.faults.reporting(place):
                raise _unknown_name(context, name)
        if not unknown:
            return expression
    raise Fault


def _unknown_name(context: LoweringContext, name: str) -> Fault:
    offered, owner = context.scope.names, owner_of(name)
    related = [known for known in offered if known != owner and owner_of(known) == owner]
    if longer := [known for known in related if name in (owner, parse_reference(known).subject) and known != name]:
        return Fault(f"'{name}' is not a value by itself", f"Choose from: {', '.join(longer[:14])}.")
    if context.spec.calendar is None and owner in ("calendar", "date"):
        if "calendar" in context.faults.broken:
            return Fault()
        return Fault(f"'{name}' needs a calendar", "Add a 'calendar' section.")
    calendar_last = sorted(offered, key=lambda known: owner_of(known) == "calendar")
    return context.faults.unknown(name, "a known name", related or calendar_last)


def evaluate(context: LoweringContext, expression: Expression, place: Place = ()) -> Typed:
    return _NodeEvaluator(context, place).evaluate(expression)


@dataclass
class _NodeEvaluator(Evaluator[Typed]):
    """Gives each value as a node of the program, with its kind and the divisions that it rests on."""

    context: LoweringContext
    place: Place

    def evaluate(self, expression: Expression) -> Typed:
        nests = isinstance(expression, Call | Chain)
        try:
            with self.context.nesting.deeper() if nests else nullcontext():
                if isinstance(expression, Call):
                    check_arguments(expression)
                value = super().evaluate(expression)
        except FormulaError as error:
            raise Fault(error.cause, error.hint) from None
        if value.kind == "date":
            self.context.made.dates.add(value.node)
        return value

    def kind(self, value: Typed) -> Kind:
        return value.kind

    def constant(self, value: Fraction | bool | datetime.date) -> Typed:
        number = value.toordinal() if isinstance(value, datetime.date) else value
        return Typed(self.context.graph.constant(number), kind_of_constant(value))

    def read(self, name: str) -> Typed:
        readable, now = self.context.scope.names[name], self.context.cursor.time
        if now < readable.known:
            cause, hint = _WHEN_KNOWN[Time.START if now == Time.INITIAL else readable.known]
            raise TooEarly(f"'{name}' {cause}", hint)
        value = readable.read()
        if not isinstance(value, Typed):
            value = Typed(value)
        return replace(value, kind="condition") if self.context.graph.is_condition(value.node) else value

    def apply(self, operation: BasicOperation, *operands: Typed) -> Typed:
        graph, nodes = self.context.graph, [operand.node for operand in operands]
        reached = _when_reached(graph, operation, nodes)
        node = _node(graph, operation, nodes)
        kind = _result_kind(operation, [operand.kind for operand in operands])
        return _combined(graph, node, kind, zip(reached, operands, strict=True))

    def divide(self, top: Typed, bottom: Typed, divisor: Expression) -> Typed:
        return divide(self.context, top, bottom, unparse(divisor))

    def round(self, call: Call, arguments: Sequence[Typed], direction: Direction | None) -> Typed:
        context, graph, function = self.context, self.context.graph, call.function
        if len(arguments) == 1:
            if context.spec.rounding is None and "rounding" not in context.faults.broken:
                cause = f"{function}() needs a unit, because the spec has no 'rounding'"
                raise Fault(cause, f"Write {function}(x, 0.01).")
            node = context.money(arguments[0].node, direction)
        else:
            unit = arguments[1].node
            if not graph.is_constant(unit) or graph.nodes[unit].value <= 0:
                raise Fault(f"the unit of {function}() must be a constant above zero")
            node = graph.round(arguments[0].node, graph.nodes[unit].value, direction or "half_up")
        return _combined(graph, node, "number", ((TRUE, argument) for argument in arguments))

    def power(self, call: Call, base: Typed, exponent: Typed) -> Typed:
        graph = self.context.graph
        power = powers.power(graph, base.node, exponent.node)
        guards = Typed(
            TRUE, divisions={PowerRange(unparse(call)): power.in_range, unparse(call.arguments[0]): power.divisible}
        )
        return _combined(graph, power.node, "number", ((TRUE, base), (TRUE, exponent), (TRUE, guards)))

    def across_periods(self, call: Call) -> Typed:
        context, function, first, last = self.context, function_of(call), call.arguments[0], call.arguments[-1]
        if function is Function.NPV:
            growth = self.apply("add", Typed(ONE_NODE), self._of_kind(first, "number"))
            discount = divide(context, Typed(ONE_NODE), growth, f"1 + {unparse(first)}")
            return replace(discount, node=looking_ahead.present_value(context, last, discount.node))
        if function in (Function.AHEAD, Function.SUM_AHEAD):
            periods = self._periods(call)
            offsets = range(1 if function is Function.SUM_AHEAD else periods, periods + 1)
            return Typed(looking_ahead.total(context, first, offsets))
        return self._looking_back(call)

    def _looking_back(self, call: Call) -> Typed:
        context, function, subject = self.context, function_of(call), call.arguments[0]
        if context.cursor.time == Time.INITIAL:
            raise TooEarly(f"{call.function}() {_WHEN_KNOWN[Time.START][0]}", _WHEN_KNOWN[Time.START][1])
        if skips_first_period(subject) or (len(call.arguments) == 1 and not context.cursor.in_property):
            raise Fault(*_NEEDS_FIRST_VALUE)
        if len(call.arguments) == 1:
            value = self.evaluate(subject)
            placeholder = Typed(FALSE if value.kind == "condition" else ZERO_NODE, value.kind)
            return history.remembered(context, unparse(call), placeholder, value)
        if function is Function.PREVIOUS:
            with context.at(Time.INITIAL):
                first = self.evaluate(call.arguments[1])
            before = self._at_last_close(subject, first, unparse(call))
            return _combined(context.graph, before.node, before.kind, ((TRUE, first), (TRUE, before)))
        periods, values = self._periods(call), [self._of_kind(subject, "number")]
        if periods > 1:
            latest = self._at_last_close(subject, Typed(ZERO_NODE), history.name_of(unparse(subject), 1))
            values += history.earlier_values(context, unparse(subject), latest, periods - 1)
        total = context.graph.total(value.node for value in values)
        node = total if function is Function.SUM_LAST else history.average(context, total, periods)
        return _combined(context.graph, node, "number", ((TRUE, value) for value in values))

    def _at_last_close(self, subject: Expression, first: Typed, name: str) -> Typed:
        """Before the close, the subject cannot be worked out yet. It is worked out, and checked, when state is."""
        context = self.context
        if name not in context.scope.fixed:
            closing: Typed | Callable[[], Typed] = partial(formula, context, unparse(subject), self.place, first.kind)
            if context.cursor.time == Time.CLOSE:
                closing = self._of_kind(subject, first.kind)
            context.scope.fixed[name] = history.remembered(context, name, first, closing)
        return context.scope.fixed[name]

    def _of_kind(self, expression: Expression, kind: Kind) -> Typed:
        value = self.evaluate(expression)
        expect(Operand(value.kind, expression), kind)
        return value

    def _periods(self, call: Call) -> int:
        node = self.context.graph.nodes[self._of_kind(call.arguments[1], "number").node]
        if node.op != "const" or node.value.denominator != 1 or not 1 <= node.value <= limits.WINDOW:
            cause = f"the number of periods in {call.function}() must be a whole number from 1 to {limits.WINDOW}"
            raise Fault(cause, "Write the number itself. It cannot be a parameter.")
        return int(node.value)


def _node(graph: Graph, operation: BasicOperation, operands: Sequence[int]) -> int:
    match operation:
        case "if":
            return graph.choose(*operands)
        case "eq":
            return graph.same(*operands)
        case "ne":
            return graph.op("not", graph.same(*operands))
        case "gt":
            return graph.op("lt", *reversed(operands))
        case "ge":
            return graph.op("le", *reversed(operands))
        case "min" | "max":
            return reduce(partial(graph.op, operation), operands)
        case "add" | "sub" | "mul" | "lt" | "le" | "and" | "or" | "not":
            return graph.op(operation, *operands)


def _when_reached(graph: Graph, operation: BasicOperation, operands: Sequence[int]) -> Sequence[int]:
    """For each operand, the condition under which it matters. A division in an operand that is not reached is safe."""
    if operation == "if":
        return TRUE, operands[0], graph.op("not", operands[0])
    if operation == "and":
        return TRUE, operands[0]
    if operation == "or":
        return TRUE, graph.op("not", operands[0])
    return [TRUE] * len(operands)


def _result_kind(operation: BasicOperation, operands: Sequence[Kind]) -> Kind:
    match operation:
        case "add" | "sub":
            return kind_of_operation(operands[0], "+" if operation == "add" else "-", operands[1])
        case "mul":
            return "number"
        case "min" | "max" | "if":
            return operands[-1]
        case "lt" | "le" | "gt" | "ge" | "eq" | "ne" | "and" | "or" | "not":
            return "condition"


def _combined(graph: Graph, node: int, kind: Kind, parts: Iterable[tuple[int, Typed]]) -> Typed:
    """A value made of parts, each with the condition under which it is reached."""
    divisions: dict[str | PowerRange, int] = {}
    for reached, part in parts:
        for divisor, safe in part.divisions.items():
            divisions[divisor] = graph.op("and", divisions.get(divisor, TRUE), graph.implies(reached, safe))
    return Typed(node, kind, divisions)


def divide(context: LoweringContext, top: Typed, bottom: Typed, divisor: str) -> Typed:
    graph = context.graph
    guard = Typed(TRUE, divisions={divisor: graph.op("not", graph.op("eq", bottom.node, ZERO_NODE))})
    quotient = graph.op("div", top.node, bottom.node)
    return _combined(graph, quotient, "number", ((TRUE, top), (TRUE, bottom), (TRUE, guard)))


def skips_first_period(expression: Expression) -> bool:
    """Whether it uses `previous` with no value for the first period."""
    calls = (part for part in walk(expression) if isinstance(part, Call))
    return any(is_call_of(call, Function.PREVIOUS) and len(call.arguments) == 1 for call in calls)


def definition(context: LoweringContext, name: str) -> Typed:
    """A defined term's value here and now."""
    if name not in context.balances.definitions:
        place = ("define", name)
        with context.nesting.working_on(name):
            try:
                expression = read_formula(context, context.spec.define[name].value, place)
                if skips_first_period(expression):
                    raise Fault(*_NEEDS_FIRST_VALUE)
                value = evaluate(context, expression, place)
            except TooEarly as fault:
                raise TooEarly(f"'{name}' cannot be used here: {fault.cause}", fault.hint) from None
            except Fault:
                with context.faults.reporting(place):
                    raise
                raise Fault from None
        context.label(value.node, name)
        context.balances.definitions[name] = value
    return context.balances.definitions[name]
