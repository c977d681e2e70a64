"""Formulas to nodes, with their types checked and every division guarded."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from functools import partial, reduce

from contractspec.errors import shorten, suggest
from contractspec.formula.syntax import Call, Chain, Constant, Expression, FormulaError, Name, parse, unparse, walk
from contractspec.io.validation import Place
from contractspec.program.graph import FALSE, ONE_NODE, TRUE, ZERO_NODE
from contractspec.program.lowering.context import Books, Fault, Kind, Time, TooEarly, Typed
from contractspec.program.primitives import Op

FUNCTIONS = ("min", "max", "abs", "if", "round", "round_down", "round_up", "previous")
_ARGUMENTS = {
    "abs": (1, 1),
    "if": (3, 3),
    "round": (1, 2),
    "round_down": (1, 2),
    "round_up": (1, 2),
    "previous": (1, 1),
}
_ARITHMETIC: dict[str, Op] = {"+": "add", "-": "sub", "*": "mul", "/": "div"}
_WITH_DATES: dict[tuple[Kind, str, Kind], Kind] = {
    ("date", "-", "date"): "number",
    ("date", "+", "number"): "date",
    ("date", "-", "number"): "date",
}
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


def number(books: Books, text: str, place: Place) -> int:
    return formula(books, text, place, "number").node


def condition(books: Books, text: str, place: Place) -> int:
    return formula(books, text, place, "condition").node


def amount(books: Books, text: str, place: Place, what: str = "the amount") -> int:
    """A sum of money: rounded, and checked not to be negative."""
    return books.not_negative(books.money(number(books, text, place)), what, place)


def formula(books: Books, text: str, place: Place, kind: Kind | None = None, *, checked: bool = True) -> Typed:
    """A formula's value here and now. A fault is recorded, and a placeholder returned."""
    with books.reporting(place):
        expression = read_formula(books, text, place)
        value = evaluate(books, expression)
        _expect(value, kind or value.kind, expression)
        for divisor, safe in value.divisions.items() if checked else ():
            books.require("no_division_by_zero", safe, f"the divisor '{shorten(divisor)}' is zero", ZERO_NODE, place)
        return value
    return Typed(FALSE, "condition") if kind == "condition" else Typed(ONE_NODE)


def read_formula(books: Books, text: str, place: Place) -> Expression:
    """Parse a formula, and report its syntax and every unknown name at `place`."""
    with books.reporting(place):
        try:
            expression = parse(text)
        except FormulaError as error:
            raise Fault(error.cause, error.hint) from None
        unknown = [part.text for part in walk(expression) if isinstance(part, Name) and part.text not in books.readers]
        for name in unknown:
            with books.reporting(place):
                raise _unknown_name(books, name)
        if not unknown:
            return expression
    raise Fault


def _unknown_name(books: Books, name: str) -> Fault:
    if longer := [known for known in books.readers if known.startswith(f"{name}.")]:
        return Fault(f"'{name}' is not a value by itself", f"Choose from: {', '.join(longer[:14])}.")
    if books.spec.calendar is None and name.partition(".")[0] in ("calendar", "date"):
        return (
            Fault() if "calendar" in books.broken else Fault(f"'{name}' needs a calendar", "Add a 'calendar' section.")
        )
    owner = name.partition(".")[0] + "."
    related = [known for known in books.readers if known.startswith(owner)]
    return books.unknown(name, "a known name", related or sorted(books.readers, key=_is_calendar))


def _is_calendar(name: str) -> bool:
    return name.startswith("calendar.")


def evaluate(books: Books, expression: Expression) -> Typed:
    value = _evaluate(books, expression)
    if value.kind == "date":
        books.dates.add(value.node)
    return value


def _evaluate(books: Books, expression: Expression) -> Typed:
    match expression:
        case Constant(value=datetime.date() as date):
            return Typed(books.graph.constant(date.toordinal()), "date")
        case Constant(value=value):
            assert not isinstance(value, datetime.date)
            return Typed(books.graph.constant(value), "condition" if isinstance(value, bool) else "number")
        case Name(name):
            return _read(books, name)
        case Call():
            with books.deeper():
                return _call(books, expression)
        case Chain():
            with books.deeper():
                return _chain(books, expression)


def _read(books: Books, name: str) -> Typed:
    reader = books.readers[name]
    if books.time < reader.known:
        cause, hint = _WHEN_KNOWN[Time.START if books.time == Time.INITIAL else reader.known]
        raise TooEarly(f"'{name}' {cause}", hint)
    value = reader.read()
    if not isinstance(value, Typed):
        value = Typed(value)
    return Typed(value.node, "condition", value.divisions) if books.graph.is_condition(value.node) else value


def _expect(value: Typed, kind: Kind, expression: Expression) -> None:
    if value.kind != kind:
        hint = {"condition": "Compare it with something, as in 'x > 0'.", "number": None, "date": None}[kind]
        hint = "Write if(condition, 1, 0) to count it." if value.kind == "condition" else hint
        raise Fault(f"'{shorten(unparse(expression))}' is a {value.kind}, where a {kind} is needed", hint)


def _combined(books: Books, node: int, kind: Kind, *parts: tuple[int, Typed]) -> Typed:
    """A value made of parts, each with the condition under which it is reached."""
    divisions: dict[str, int] = {}
    for reached, part in parts:
        for divisor, safe in part.divisions.items():
            divisions[divisor] = books.graph.op("and", divisions.get(divisor, TRUE), books.graph.implies(reached, safe))
    return Typed(node, kind, divisions)


def divide(books: Books, top: Typed, bottom: Typed, divisor: str) -> Typed:
    graph = books.graph
    guard = Typed(TRUE, divisions={divisor: graph.op("not", graph.op("eq", bottom.node, ZERO_NODE))})
    return _combined(
        books, graph.op("div", top.node, bottom.node), "number", (TRUE, top), (TRUE, bottom), (TRUE, guard)
    )


def _chain(books: Books, chain: Chain) -> Typed:
    graph, left = books.graph, evaluate(books, chain.first)
    for sign, term in chain.rest:
        right = evaluate(books, term)
        reached = TRUE
        if sign in ("and", "or"):
            _expect(left, "condition", chain.first)
            _expect(right, "condition", term)
            reached = left.node if sign == "and" else graph.op("not", left.node)
            node, kind = graph.op("and" if sign == "and" else "or", left.node, right.node), left.kind
        elif sign in _ARITHMETIC:
            if (kind := _WITH_DATES.get((left.kind, sign, right.kind), "condition")) == "condition":
                _expect(left, kind := "number", chain.first)
                _expect(right, kind, term)
            if sign == "/":
                left = divide(books, left, right, unparse(term))
                continue
            node = graph.op(_ARITHMETIC[sign], left.node, right.node)
        else:
            if left.kind == "condition" and sign not in ("==", "!="):
                _expect(left, "number", chain.first)
            _expect(right, left.kind, term)
            node, kind = _compare(books, sign, left.node, right.node), "condition"
        left = _combined(books, node, kind, (TRUE, left), (reached, right))
    return left


def _compare(books: Books, sign: str, a: int, b: int) -> int:
    if sign in ("==", "!="):
        return books.graph.same(a, b) if sign == "==" else books.graph.op("not", books.graph.same(a, b))
    return books.graph.op("le" if "=" in sign else "lt", *((a, b) if "<" in sign else (b, a)))


def _call(books: Books, call: Call) -> Typed:
    graph, function = books.graph, call.function
    _check_call(call)
    values = [evaluate(books, argument) for argument in call.arguments]
    nodes, first = [value.node for value in values], values[0]
    if function == "previous":
        return _previous(books, call, first)
    if not (first.kind == "date" and function in ("min", "max")):
        _expect(first, "condition" if function in ("if", "not") else "number", call.arguments[0])
    if function == "if":
        _expect(values[2], values[1].kind, call.arguments[2])
        reached = (TRUE, first.node, graph.op("not", first.node))
        return _combined(books, graph.choose(*nodes), values[1].kind, *zip(reached, values, strict=True))
    for value, argument in zip(values, call.arguments, strict=True):
        _expect(value, first.kind, argument)
    return _combined(books, _function(books, function, nodes), first.kind, *((TRUE, value) for value in values))


def _check_call(call: Call) -> None:
    function, count = call.function, len(call.arguments)
    if function in ("not", "-"):
        return
    if function not in FUNCTIONS:
        raise Fault(f"'{shorten(function)}' is not a function", suggest(function, FUNCTIONS))
    least, most = _ARGUMENTS.get(function, (2, count))
    if not least <= count <= most:
        wanted = "2 or more" if function in ("min", "max") else str(least) if least == most else f"{least} or {most}"
        raise Fault(f"{function}() is given {count} argument{'s' * (count != 1)}, and takes {wanted}")


def _function(books: Books, function: str, nodes: Sequence[int]) -> int:
    graph = books.graph
    match function:
        case "not":
            return graph.op("not", nodes[0])
        case "-":
            return graph.op("sub", ZERO_NODE, nodes[0])
        case "abs":
            return graph.op("max", nodes[0], graph.op("sub", ZERO_NODE, nodes[0]))
        case "min" | "max":
            return reduce(lambda a, b: graph.op("min" if function == "min" else "max", a, b), nodes)
        case _:
            return _round(books, function, nodes)


def _round(books: Books, function: str, nodes: Sequence[int]) -> int:
    graph, mode = books.graph, function.partition("_")[2]
    if len(nodes) == 1:
        if books.spec.rounding is None and "rounding" not in books.broken:
            raise Fault(f"{function}() needs a unit, because the spec has no 'rounding'", f"Write {function}(x, 0.01).")
        return books.money(nodes[0], mode)
    if not graph.is_constant(nodes[1]) or graph.nodes[nodes[1]].value <= 0:
        raise Fault(f"the unit of {function}() must be a constant above zero")
    return graph.round(nodes[0], graph.nodes[nodes[1]].value, mode or "half_up")


def _previous(books: Books, call: Call, value: Typed) -> Typed:
    """State that only a property reads. The property is not applied to a run's first period."""
    if not books.in_property or uses_previous(call.arguments[0]):
        raise Fault(
            "previous() can be used only directly in a property", "To remember a value, declare it under 'state'."
        )
    flag = value.kind == "condition"
    node = books.carry(
        unparse(call), lambda: FALSE if flag else ZERO_NODE, lambda: value.node, "condition" if flag else "number"
    )
    divisions = {
        f"previous({divisor})": books.carry(
            f"{unparse(call)} / {divisor}", lambda: TRUE, partial(int, safe), "condition"
        )
        for divisor, safe in value.divisions.items()
    }
    return Typed(node, value.kind, divisions)


def uses_previous(expression: Expression) -> bool:
    return any(isinstance(part, Call) and part.function == "previous" for part in walk(expression))


def definition(books: Books, name: str) -> Typed:
    """A defined term's value here and now."""
    if name not in books.definitions:
        place = ("define", name)
        with books.working_on(name):
            try:
                expression = read_formula(books, books.spec.define[name].value, place)
                if uses_previous(expression):
                    raise Fault("previous() can be used only directly in a property")
                value = evaluate(books, expression)
            except TooEarly as fault:
                raise TooEarly(f"'{name}' cannot be used here: {fault.cause}", fault.hint) from None
            except Fault:
                with books.reporting(place):
                    raise
                raise Fault from None
        books.label(value.node, name)
        books.definitions[name] = value
    return books.definitions[name]
