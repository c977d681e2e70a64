"""Whether two formulas are the same, told by working both out on many values of what they read.

The values are fixed by each name, so every run gives the same answer. Rounding is left out, as agreements leave it out.
"""

from __future__ import annotations

import datetime
import hashlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from contractspec.formula.evaluation import BasicOperation, Direction, Evaluator
from contractspec.formula.references import parse_reference
from contractspec.formula.syntax import Call, Expression, parse, unparse
from contractspec.spec.model import Spec
from contractspec.spec.queries import BALANCE_FIELDS, holders_in, leaves

Values = NDArray[np.float64]
CASES = 600
_OPERATIONS: dict[BasicOperation, Callable[..., Any]] = {
    "add": np.add, "sub": np.subtract, "mul": np.multiply,
    "min": lambda *values: reduce(np.minimum, values), "max": lambda *values: reduce(np.maximum, values),
    "lt": np.less, "le": np.less_equal, "gt": np.greater, "ge": np.greater_equal, "eq": np.equal, "ne": np.not_equal,
    "and": np.logical_and, "or": np.logical_or, "not": np.logical_not, "if": np.where,
}  # fmt: skip
_SWITCHES = ("matured", "failing", "on")


def _random(name: str) -> np.random.Generator:
    return np.random.default_rng(list(hashlib.sha256(name.encode("utf-8", "replace")).digest()[:8]))


_SCALES = 10 ** _random("scale").uniform(2, 10, CASES)


def same(first: Values, second: Values) -> NDArray[np.bool_]:
    return np.isclose(first, second, rtol=1e-9, atol=_SCALES * 1e-13 + 1e-9, equal_nan=True)


@dataclass
class Sampler(Evaluator[Values]):
    spec: Spec
    fixed: Mapping[str, float] = field(default_factory=dict)
    """Switches that are held on or off. No note has matured unless this says so."""
    _known: dict[str, Values] = field(default_factory=dict)

    def values(self, expression: Expression) -> Values:
        with np.errstate(all="ignore"):
            return self.evaluate(expression)

    def is_switch(self, name: str) -> bool:
        is_flag = name in self.spec.inputs and self.spec.inputs[name].type == "flag"
        return is_flag or name in self.spec.triggers or parse_reference(name).field in _SWITCHES

    def read(self, name: str) -> Values:
        if name not in self._known:
            self._known[name] = self._value(name)
        return self._known[name]

    def _value(self, name: str) -> Values:
        spec, reference = self.spec, parse_reference(name)
        if name in self.fixed or reference.field == "matured":
            return np.full(CASES, self.fixed.get(name, 0.0))
        if name in spec.define:
            return self.evaluate(parse(spec.define[name].value))
        if name in spec.parameters:
            return self.constant(spec.parameters[name].value)
        if reference.owner in spec.groups and reference.field in BALANCE_FIELDS:
            holders = holders_in(spec, reference.owner)
            return sum((self.read(f"{each}.{reference.field}") for each in holders), np.zeros(CASES))
        if reference.field == "matured_balance":
            return self.read(f"{reference.owner}.matured") * self.read(f"{reference.owner}.balance")
        if reference.claim == "principal" and reference.field == "owed":
            return self.read(f"{reference.owner}.balance")
        if reference.owner in spec.groups and reference.field:
            return reduce(np.add, [self.read(f"{each}.{reference.field}") for each in leaves(spec, reference.owner)])
        if reference.field == "opening" and reference.owner in spec.positions:
            return self.read(str(reference.with_field("balance")))  # which is meant depends on where it is read
        if self.is_switch(name):
            return _random(name).integers(0, 2, CASES).astype(float)
        given = spec.inputs.get(name)
        if given and given.min is not None and given.max is not None:
            return _random(name).uniform(float(given.min), float(given.max), CASES)
        return self._amount(name)

    def _amount(self, name: str) -> Values:
        """Sometimes nothing, and otherwise of a size that lets either side of a comparison be the larger."""
        random = _random(name)
        return np.where(random.random(CASES) < 0.12, 0, _SCALES * 10 ** random.uniform(-2, 1, CASES))

    def kind(self, value: Values) -> None:
        return None

    def constant(self, value: Fraction | bool | datetime.date) -> Values:
        return np.full(CASES, float(value.toordinal() if isinstance(value, datetime.date) else value))

    def apply(self, operation: BasicOperation, *operands: Values) -> Values:
        return np.asarray(_OPERATIONS[operation](*operands), float)

    def divide(self, top: Values, bottom: Values, divisor: Expression) -> Values:
        return np.divide(top, bottom)

    def round(self, call: Call, arguments: Sequence[Values], direction: Direction | None) -> Values:
        return arguments[0]

    def power(self, call: Call, base: Values, exponent: Values) -> Values:
        return np.power(base, exponent)

    def across_periods(self, call: Call) -> Values:
        return self._amount(unparse(call))
