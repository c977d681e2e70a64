"""The figures that a rule uses: its own, and those of the parameters, definitions and positions that it names."""

from __future__ import annotations

import calendar
import datetime
import math
import operator
import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from pydantic import BaseModel

from contractspec import limits
from contractspec.agreement.figures import Month, Quantity
from contractspec.agreement.tracing.rules import Rule
from contractspec.formula.references import Reference
from contractspec.formula.syntax import Call, Chain, Constant, Expression, FormulaError, Name, parse, walk
from contractspec.io.numbers import has_unit
from contractspec.prose.figures import figure_text
from contractspec.spec.calendar import DAY_COUNTS
from contractspec.spec.fields import Holds
from contractspec.spec.model import NAMED_SECTIONS, Spec
from contractspec.spec.queries import BALANCE_FIELDS, holders_in, marked_fields
from contractspec.spec.steps import Action, walk_steps
from contractspec.spec.terms import Account, Fee, Input, Note, Parameter, Trigger

_PASSED_OVER = ("range", "steps", "otherwise", "expect", "running")
"""Fields whose figures are not terms of the rule, belong to the rules inside it, or are read as a convention."""
_SIGNS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


@dataclass
class Usage:
    spec: Spec
    percentages: Collection[str]
    written: dict[Quantity, str] = field(default_factory=dict)
    """Each figure that the spec states, as a message should show it."""
    implied: set[Quantity] = field(default_factory=set)
    """What they amount to: one-twelfth for a division by 12, or the product of two parameters."""
    _seen: set[str] = field(default_factory=set)
    _pending: list[Reference] = field(default_factory=list)

    def add(self, rule: Rule) -> None:
        self._take(rule.terms, percent=rule.place[-1] in self.percentages)
        self._follow_all()

    def add_field(self, rule: Rule, name: str) -> None:
        if name == "day_count" and isinstance(rule.terms, Note | Fee | Account):
            self._conventions(rule.terms)
        else:
            self._take(getattr(rule.terms, name, None), percent=name == "rate" or rule.place[-1] in self.percentages)
        self._follow_all()

    def _follow_all(self) -> None:
        while self._pending:
            self._follow(self._pending.pop())

    def __contains__(self, value: Quantity) -> bool:
        if isinstance(value, Month):  # "until March" may be written as before 1 April, and "from" as after 28 February
            days = (each.toordinal() for each in self.written if isinstance(each, datetime.date))
            first = datetime.date(value.year, value.month, 1).toordinal()
            return any(first - 1 <= day <= first + calendar.monthrange(value.year, value.month)[1] for day in days)
        return value in self.written or value in self.implied

    def _take(self, part: object, *, percent: bool = False, marked: bool = True) -> None:
        """Text is read only if it is `marked` as a formula or a name."""
        match part:
            case bool() | None | Input():
                pass
            case Fraction() | int():
                self.written.setdefault(Fraction(part), figure_text(Fraction(part), percent=percent))
            case datetime.date():
                self.written.setdefault(part, str(part))
            case str():
                if marked:
                    self._formula(part)
            case BaseModel():
                self._conventions(part)
                fields = marked_fields(type(part), Holds.FORMULA, Holds.NAME)
                for name, value in part:
                    if name not in _PASSED_OVER:
                        self._take(value, percent=percent, marked=name in fields)
            case dict():
                self._take(list(part.items()), percent=percent, marked=marked)
            case Iterable():
                for each in part:
                    self._take(each, percent=percent, marked=marked)
            case _:
                raise TypeError(f"a rule holds a {type(part).__name__}, whose figures are not known")

    def _conventions(self, rule: BaseModel) -> None:
        if isinstance(rule, Trigger) and rule.running > 1:
            self._take(rule.running)
        if isinstance(rule, Note | Fee | Account) and rule.day_count:
            self.written.setdefault(re.sub(r"f$|-\w+$", "", rule.day_count.lower()), rule.day_count)
            self.implied.add(Fraction(DAY_COUNTS[rule.day_count][1]))
            if rule.day_count.startswith("30") and self.spec.calendar and self.spec.calendar.every:
                times = {"month": 12, "quarter": 4, "half_year": 2, "year": 1}[self.spec.calendar.every]
                self.implied |= {Fraction(times), Fraction(1, times), Fraction(360, times)}

    def _formula(self, text: str) -> None:
        try:
            expression = parse(text)
        except FormulaError:
            return
        for part in walk(expression):
            if isinstance(part, Constant) and not isinstance(part.value, bool):
                self.written.setdefault(part.value, _as_written(part))
            elif isinstance(part, Name) and part.text not in self._seen:
                self._seen.add(part.text)
                self._pending.append(part.reference)
            elif isinstance(part, Call | Chain):
                self.implied.update(self._implied(part))

    def _implied(self, expression: Call | Chain) -> Iterator[Quantity]:
        if (whole := constant_of(self.spec, expression)) is not None:
            yield whole
        if isinstance(expression, Chain):
            terms = [(sign, constant_of(self.spec, term)) for sign, term in (("*", expression.first), *expression.rest)]
            factors = [value if sign == "*" else 1 / value for sign, value in terms if value and sign in "*/"]
            yield from (-value for sign, value in terms if value and sign == "-")
            if expression.rest[0][0] in "*/" and len(factors) <= limits.NESTING:
                yield from (*factors, *map(operator.mul, factors, factors[1:]), math.prod(factors, start=Fraction(1)))
                yield from (1 / factor for factor in factors if factor.numerator == 1 and factor.denominator == 12)
                yield from (f"act/{1 / factor}" for factor in factors if 1 / factor in (360, 365))
                yield from (f"30/{1 / factor}" for factor in factors if 1 / factor == 360)
                yield from (each for factor in factors if 1 / factor == 12 for each in ("30/360", Fraction(360)))

    def _follow(self, reference: Reference) -> None:
        """A rule that reads a note's balance does not use its coupon, so only the part that is named is followed."""
        name = reference.owner
        sections = (getattr(self.spec, section) for section in NAMED_SECTIONS)
        if name in self.spec.groups and reference.field in BALANCE_FIELDS:
            self._pending += map(reference.with_owner, holders_in(self.spec, name))
            return
        match next((section[name] for section in sections if name in section), None):
            case None:
                steps = (step for _, step in walk_steps(self.spec.waterfall) if isinstance(step, Action))
                self._take([step for step in steps if step.name == name])
            case Parameter(value=value):
                self.written[value] = f"{figure_text(value, percent=name in self.percentages)} ({name})"
            case Note() as note if reference.is_interest or reference.field in ("rate", "uncapped_rate"):
                self._conventions(note)
                self._take([note.rate, note.rate_cap, note.arrears_rate, note.interest, note.days])
            case Note() as note if reference.claim == "carry_forward":
                self._conventions(note)
                self._take([note.rate, note.rate_cap, note.carry_forward_rate, note.days])
            case Note() as note if reference.field == "matured_balance":
                self._take([note.maturity, note.balance])
            case Note() as note if not reference.is_plain:
                self._take(note.maturity if reference.field == "matured" else [note.balance, note.limit])
            case Account() as account if reference.field == "earnings":
                self._conventions(account)
                self._take(account.rate)
            case Account() as account:
                self._take(account.opening if reference.field == "original" else None)
            case other:
                self._take(other, percent=name in self.percentages)


def _as_written(constant: Constant) -> str:
    value, text = constant.value, constant.text
    return figure_text(value) if isinstance(value, Fraction) and not has_unit(text) else text


def _constant_power(base: Fraction | None, exponent: Fraction | None) -> Fraction | None:
    """Only a small, whole power is a figure that an agreement could print in full."""
    if not base or exponent is None or exponent.denominator != 1 or abs(exponent) > limits.NESTING:
        return None
    return base ** int(exponent) if max(map(abs, base.as_integer_ratio())) < 10**limits.NUMBER_DIGITS else None


def constant_of(spec: Spec, expression: Expression) -> Fraction | None:
    match expression:
        case Constant(value=Fraction() as value):
            return value
        case Name(name) if name in spec.parameters:
            return spec.parameters[name].value
        case Call("-", (operand,)):
            return None if (inner := constant_of(spec, operand)) is None else -inner
        case Call("^", (base, exponent)):
            return _constant_power(constant_of(spec, base), constant_of(spec, exponent))
        case Chain(first, rest) if len(rest) <= limits.NESTING:
            result = constant_of(spec, first)
            for sign, term in rest:
                if result is None or sign not in _SIGNS or not (right := constant_of(spec, term)):
                    return None
                result = _SIGNS[sign](result, right)
            return result
        case _:
            return None
