"""Formulas to nodes, with their types checked and every division guarded."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial, reduce

from contractspec.errors import shorten
from contractspec.formula.evaluation import BasicOperation, Direction, Evaluator
from contractspec.formula.functions import Function, check_arguments, is_call_of
from contractspec.formula.kinds import Kind, Operand, expect, kind_of_constant, kind_of_operation
from contractspec.formula.references import owner_of, parse_reference
from contractspec.formula.syntax import Call, Chain, Expression, FormulaError, Name, parse, unparse, walk
from contractspec.io.validation import Place
from contractspec.program.graph import FALSE, ONE_NODE, TRUE, ZERO_NODE, Graph
from contractspec.program.lowering.balances import Typed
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
        value = evaluate(context, expression)
        try:
            expect(Operand(value.kind, expression), kind or value.kind)
        except FormulaError as error:
            raise Fault(error.cause, error.hint) from None
        for divisor, safe in value.divisions.items() if checked else ():
            what = f"the divisor '{shorten(divisor)}'"
            context.require(
                "no_division_by_zero", safe, f"{what} is zero", ZERO_NODE, place, rule=f"{what} is not zero"
            )
        return value
    return Typed(FALSE, "condition") if kind == "condition" else Typed(ONE_NODE)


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


def evaluate(context: LoweringContext, expression: Expression) -> Typed:
    return _NodeEvaluator(context).evaluate(expression)


@dataclass
class _NodeEvaluator(Evaluator[Typed]):
    """Gives each value as a node of the program, with its kind and the divisions that it rests on."""

    context: LoweringContext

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

    def previous(self, call: Call, value: Typed) -> Typed:
        """State that only a property reads. The property is not applied to a run's first period."""
        context, name = self.context, unparse(call)
        if not context.cursor.in_property or uses_previous(call.arguments[0]):
            hint = "To remember a value, declare it under 'state'."
            raise Fault("previous() can be used only directly in a property", hint)
        if value.kind == "condition":
            node = context.carry(name, lambda: FALSE, lambda: value.node, "condition")
        else:
            node = context.carry(name, lambda: ZERO_NODE, lambda: value.node, "number")
        divisions = {
            f"previous({divisor})": context.carry(f"{name} / {divisor}", lambda: TRUE, partial(int, safe), "condition")
            for divisor, safe in value.divisions.items()
        }
        return Typed(node, value.kind, divisions)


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
    divisions: dict[str, int] = {}
    for reached, part in parts:
        for divisor, safe in part.divisions.items():
            divisions[divisor] = graph.op("and", divisions.get(divisor, TRUE), graph.implies(reached, safe))
    return Typed(node, kind, divisions)


def divide(context: LoweringContext, top: Typed, bottom: Typed, divisor: str) -> Typed:
    graph = context.graph
    guard = Typed(TRUE, divisions={divisor: graph.op("not", graph.op("eq", bottom.node, ZERO_NODE))})
    quotient = graph.op("div", top.node, bottom.node)
    return _combined(graph, quotient, "number", ((TRUE, top), (TRUE, bottom), (TRUE, guard)))


def uses_previous(expression: Expression) -> bool:
    return any(is_call_of(part, Function.PREVIOUS) for part in walk(expression))


def definition(context: LoweringContext, name: str) -> Typed:
    """A defined term's value here and now."""
    if name not in context.balances.definitions:
        place = ("define", name)
        with context.nesting.working_on(name):
            try:
                expression = read_formula(context, context.spec.define[name].value, place)
                if uses_previous(expression):
                    raise Fault("previous() can be used only directly in a property")
                value = evaluate(context, expression)
            except TooEarly as fault:
                raise TooEarly(f"'{name}' cannot be used here: {fault.cause}", fault.hint) from None
            except Fault:
                with context.faults.reporting(place):
                    raise
                raise Fault from None
        context.label(value.node, name)
        context.balances.definitions[name] = value
    return context.balances.definitions[name]
