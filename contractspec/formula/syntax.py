"""The formula language's syntax. Formulas are parsed into the tree below and never evaluated as Python."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise

from contractspec import limits
from contractspec.errors import shorten
from contractspec.formula.references import Reference, parse_reference
from contractspec.io.numbers import NUMBER, parse_number, respelling_advice

KEYWORDS = frozenset({"and", "or", "not", "true", "false"})
ARITHMETIC = ("+", "-", "*", "/")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


@dataclass(frozen=True)
class Constant:
    value: Fraction | bool | datetime.date
    text: str


@dataclass(frozen=True)
class Name:
    """A name with any attributes, such as `a1.interest.due`."""

    text: str

    @property
    def reference(self) -> Reference:
        return parse_reference(self.text)


@dataclass(frozen=True)
class Call:
    """A function, a prefix operator (`not` or `-`), or a power (`^`)."""

    function: str
    arguments: tuple[Expression, ...]


@dataclass(frozen=True)
class Chain:
    """Operators of one precedence, applied from the left. A long sum is flat, so it does not count as deep."""

    first: Expression
    rest: tuple[tuple[str, Expression], ...]


Expression = Constant | Name | Call | Chain


class FormulaError(ValueError):
    def __init__(self, cause: str, hint: str | None = None) -> None:
        super().__init__(cause, hint)
        self.cause, self.hint = cause, hint


_WORD = r"[^\W\d][^\s!-/:-@\[-^`{-~×÷−–≤≥]*"
_TOKEN = re.compile(
    rf"\s*(?:(?P<date>[0-9]{{4}}-[0-9]{{1,2}}-[0-9]{{1,2}}\b)|(?P<number>{NUMBER.pattern})"
    rf"|(?P<name>{_WORD}(?:\.{_WORD})*)|(?P<sign><=|>=|==|!=|\S))"
)
_NEGATION, _POWER, _ATOM = 3, 7, 8
_PRECEDENCE = {"or": 1, "and": 2, **dict.fromkeys(COMPARISONS, 4), "+": 5, "-": 5, "*": 6, "/": 6}
_HINTS = {
    "=": "Write == to compare.",
    "&": "Write 'and'.",
    "|": "Write 'or'.",
    "!": "Write 'not'.",
    "if": "Write if(condition, then, otherwise).",
    ";": "Put a comma between arguments.",
    "≥": "Write >=.",
    "≤": "Write <=.",
    "≠": "Write !=.",
    "x": "Write * to multiply.",
    **dict.fromkeys("$€£", "Leave out the currency sign."),
    "×": "Write *.",
    "÷": "Write /.",
    "–": "Write a plain hyphen for minus.",
    "−": "Write a plain hyphen for minus.",
}
_MISWRITTEN_SIGNS = {"=>": ">=", "=<": "<=", "<>": "!=", "===": "==", "!==": "!="}
_SEPARATED_NUMBER = re.compile(r"(?<![\w.])[0-9]+(?:[.,' ][0-9]+)+(?: ?(?:%|bps?\b))?")


@lru_cache(maxsize=4096)
def parse(text: str) -> Expression:
    """Parse a formula, or raise FormulaError."""
    if len(text) > limits.FORMULA_LENGTH:
        raise FormulaError(f"the formula is too long (the limit is {limits.FORMULA_LENGTH:,} characters)")
    if grouped := re.search(r"(?<![\w.])[0-9]{1,3}(,[0-9]{3})+(?![0-9_])", text):
        whole = _SEPARATED_NUMBER.match(text, grouped.start())
        spelling = respelling_advice(whole[0] if whole else "") or "thousands as 1_000"
        hint = f"Write {spelling}. Between two arguments, put a space after the comma."
        raise FormulaError(f"'{shorten(grouped[0])}' could be one number or several", hint)
    parser = _Parser(text)
    expression = parser.expression()
    parser.expect("")
    return expression


def walk(expression: Expression) -> Iterator[Expression]:
    """The expression and everything in it, from the left."""
    yield expression
    if isinstance(expression, Call):
        for argument in expression.arguments:
            yield from walk(argument)
    elif isinstance(expression, Chain):
        for term in (expression.first, *(term for _, term in expression.rest)):
            yield from walk(term)


def names_read(expression: Expression) -> list[str]:
    """The distinct names in an expression, from the left."""
    return list(dict.fromkeys(part.text for part in walk(expression) if isinstance(part, Name)))


def unparse(expression: Expression) -> str:
    """Text that parses to the same tree."""
    match expression:
        case Constant(text=text) | Name(text=text):
            return text
        case Call("-", (operand,)):
            return f"-{_operand(operand, _ATOM)}"
        case Call("not", (operand,)):
            return f"not {_operand(operand, _NEGATION)}"
        case Call("^", (base, exponent)):
            is_negated = isinstance(base, Call) and base.function == "-"
            left = f"({unparse(base)})" if is_negated else _operand(base, _ATOM)
            return f"{left} ^ {_operand(exponent, _ATOM)}"
        case Call(function, arguments):
            return f"{function}({', '.join(map(unparse, arguments))})"
        case Chain(first, rest):
            level = _precedence(expression) + 1
            return " ".join([_operand(first, level), *(f"{sign} {_operand(term, level)}" for sign, term in rest)])


def _precedence(expression: Expression) -> int:
    if isinstance(expression, Chain):
        return _PRECEDENCE[expression.rest[0][0]]
    if isinstance(expression, Call):
        return {"not": _NEGATION, "^": _POWER}.get(expression.function, _ATOM)
    return _ATOM


def _operand(expression: Expression, level: int) -> str:
    return unparse(expression) if _precedence(expression) >= level else f"({unparse(expression)})"


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text.strip()
        self.tokens = list(_TOKEN.finditer(self.text))
        self.at = 0
        self.depth = 0

    def peek(self) -> str:
        return self.tokens[self.at][0].strip() if self.at < len(self.tokens) else ""

    def take(self) -> str:
        token = self.peek()
        self.at += 1
        return token

    def expect(self, token: str) -> None:
        if self.peek() != token:
            raise self.unexpected(f"'{token}'" if token else "an operator")
        self.at += 1

    def unexpected(self, wanted: str) -> FormulaError:
        if not (token := self.peek()):
            hint = "Inside { } or [ ], put quotes round a formula that holds a comma." if wanted == "')'" else None
            return FormulaError(f"the formula '{shorten(self.text)}' ends where {wanted} is needed", hint)
        where = f"at character {self.tokens[self.at].end() - len(token) + 1} of '{shorten(self.text)}'"
        return FormulaError(f"found '{shorten(token)}' {where}, where {wanted} is needed", self.advice(token))

    def advice(self, token: str) -> str | None:
        """What was probably meant by a token that does not belong, judged with the characters around it."""
        position = self.tokens[self.at].end() - len(token)
        if position == 0 and token in ("=", "+", "@"):
            return f"Leave out the '{token}'. A formula here does not begin with one, as it may in a spreadsheet."
        if self.text[: position + 1].endswith("**"):
            return "Write ^ for a power."
        for signs in re.finditer(r"[=<>!]+", self.text):
            if signs.start() <= position < signs.end() and signs[0] in _MISWRITTEN_SIGNS:
                advice = f"Write {_MISWRITTEN_SIGNS[signs[0]]} to compare."
                return advice + " For 'a implies b', write 'not a or b'." if signs[0] == "=>" else advice
        for number in _SEPARATED_NUMBER.finditer(self.text):
            if number.start() < position < number.end() and (spelling := respelling_advice(number[0])):
                return f"Write {spelling}."
        return _HINTS.get(token)

    def nested(self, rule: Callable[[], Expression]) -> Expression:
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            raise FormulaError(f"the formula is nested too deeply (the limit is {limits.FORMULA_DEPTH} levels)")
        result = rule()
        self.depth -= 1
        return result

    def chain(self, signs: tuple[str, ...], term: Callable[[], Expression]) -> Expression:
        first, rest = term(), []
        while self.peek() in signs:
            rest.append((self.take(), term()))
        if signs == COMPARISONS and len(rest) > 1:
            raise FormulaError("comparisons cannot be chained", "Write 'a < b and b < c'.")
        return Chain(first, tuple(rest)) if rest else first

    def expression(self) -> Expression:
        return self.chain(("or",), lambda: self.chain(("and",), self.negation))

    def negation(self) -> Expression:
        if self.peek() == "not":
            return Call(self.take(), (self.nested(self.negation),))
        return self.chain(COMPARISONS, lambda: self.chain(("+", "-"), lambda: self.chain(("*", "/"), self.power)))

    def power(self) -> Expression:
        """Spreadsheets and textbooks disagree about `-a ^ b` and `a ^ b ^ c`, so both need brackets."""
        is_negated, base = self.peek() == "-", self.atom()
        if self.peek() != "^":
            return base
        if is_negated:
            raise FormulaError("a minus before a power can be read in two ways", "Write -(a ^ b) or (-a) ^ b.")
        power = Call(self.take(), (base, self.nested(self.atom)))
        if self.peek() == "^":
            raise FormulaError("a power of a power can be read in two ways", "Write (a ^ b) ^ c or a ^ (b ^ c).")
        return power

    def atom(self) -> Expression:
        token = self.peek()
        kind = self.tokens[self.at].lastgroup if token else None
        if token == "-":
            return Call(self.take(), (self.nested(self.atom),))
        if token == "(":
            self.take()
            inner = self.nested(self.expression)
            self.expect(")")
            return inner
        if kind in ("date", "number"):
            return self.constant(self.take(), kind)
        if token.lower() in ("true", "false"):
            return Constant(token.lower() == "true", self.take())
        if kind != "name" or token in KEYWORDS:
            raise self.unexpected("a number or a name")
        self.take()
        return self.call(token) if self.peek() == "(" else Name(token)

    def constant(self, token: str, kind: str) -> Constant:
        try:
            return Constant(datetime.date.fromisoformat(token) if kind == "date" else parse_number(token), token)
        except ValueError as error:
            raise FormulaError(
                f"'{token}' is not a date such as 2026-01-15" if kind == "date" else str(error)
            ) from None

    def call(self, function: str) -> Call:
        self.take()
        start, arguments = self.tokens[self.at - 1].end(), [self.nested(self.expression)]
        while self.peek() == ",":
            self.take()
            arguments.append(self.nested(self.expression))
        self.expect(")")
        if function in ("min", "max") and len(arguments) > 2:
            _check_decimal_commas(self.text[start : self.tokens[self.at - 1].start()], arguments)
        return Call(function, tuple(arguments))


def _check_decimal_commas(text: str, arguments: list[Expression]) -> None:
    """`max(index, 7,20%)` parses, as the greatest of three, but nobody writes that with its uneven spaces."""
    for before, after in pairwise(arguments):
        if isinstance(before, Constant) and isinstance(after, Constant) and ", " in text:
            joined = f"{before.text},{after.text}"
            if joined in text and (spelling := respelling_advice(joined)):
                hint = f"Write {spelling}. Between two arguments, put a space after the comma."
                raise FormulaError(f"'{joined}' could be one number or two", hint)
