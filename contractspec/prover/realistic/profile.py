"""What a quiet period of a deal looks like, as far as its spec shows.

A spec does not say which input is a pool balance, so this is inferred from examples and names. A wrong guess makes
a table less natural. It cannot make a result wrong, because the exact engine replays every table.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from statistics import median_high
from typing import Literal

from contractspec.io.numbers import parse_number
from contractspec.ledger.exact import initial_state
from contractspec.program.clock import Tick, ticks
from contractspec.program.model import Program
from contractspec.spec.queries import notes_of

Role = Literal["flag", "calendar", "rate", "cash", "balance", "opening_balance", "amount"]

_PRINCIPAL = {"principal", "redemption", "repayments", "prepayments", "amortisation", "amortization"}
_BALANCE = {"pool", "balance", "par", "value", "collateral", "outstanding", "receivables", "portfolio", "assets"}
_NOT_BALANCE = {"loss", "losses", "delinquent", "defaulted", "arrears", "due", "fee", "reserve", "ccc", "discount"}
_RATE = {"rate", "ratio", "pct", "percent", "sofr", "euribor", "libor", "sonia", "index", "coupon", "margin"}
_OPENING = {"begin", "beginning", "opening", "start", "bop", "prior", "previous"}
_CLOSING = {"end", "ending", "closing", "close", "eop", "current"}
_PERIODS_A_YEAR = {"month": 12, "quarter": 4, "half_year": 2, "year": 1, None: 12}
_POOL_YIELD = 0.1
_USUAL_RATE = 0.03
_LONGEST = 600
"""No table is longer than this."""


@dataclass(frozen=True)
class InputProfile:
    name: str
    role: Role
    usual: float
    """Its value in a quiet first period. For cash, only the part that is income."""
    is_optional: bool = False
    principal_share: float = 0
    """For cash, the part of the pool's repayments that arrives through it."""
    follows: str | None = None
    """For an opening balance, the input that closed the period before. For a calendar input, the calendar's value."""


@dataclass(frozen=True)
class DealProfile:
    inputs: Mapping[str, InputProfile]
    pool: float
    """The size of the pool at the start. For a deal with no pool, the size of its largest amounts."""
    repayment: float
    """What the pool repays in a quiet period. Zero for a deal with no pool."""
    ticks: Sequence[Tick]
    """Enough periods to pass every date that the deal mentions."""

    @property
    def income(self) -> float:
        return sum(each.usual for each in self.inputs.values() if each.role == "cash")


def to_digits(number: float, digits: int) -> float:
    return float(f"{number:.{digits}g}")


def profile_of(program: Program) -> DealProfile:
    spec, opening = program.spec, initial_state(program)
    notes = {name: float(opening[name]) for name in notes_of(spec)}
    size, examples = sum(notes.values()), _example_values(program, notes)
    roles = {name: _role(program, name, examples[name], size) for name in program.inputs}
    balances = [name for name, role in roles.items() if role == "balance"]
    cash = [name for name, role in roles.items() if role == "cash"]
    main = [name for name in cash if program.inputs[name].default is None] or cash[:1]
    principal = [name for name in main if _words(name, spec.inputs[name].into) & _PRINCIPAL]
    has_pool = size > 0 and bool(balances or principal or not any(examples[name] for name in main))
    periods = _periods(program)
    pool = _first_pool(program, size, [each for name in balances for each in examples[name]], bool(balances))
    income = pool * _POOL_YIELD / _PERIODS_A_YEAR[spec.calendar.every if spec.calendar else None]
    if not has_pool:
        figures = _figures(program)
        income = 1.5 * median_high(figures)
        pool = max(size, *figures, *(value for name in main for value, _ in examples[name]))
    inputs = {
        name: _input(program, name, role, examples[name], pool if role == "balance" else income / 100)
        for name, role in roles.items()
    }
    earning = [name for name in main if name not in principal] or main
    for name in main:
        if has_pool:
            share = (name in (principal or earning[:1])) / len(principal or earning[:1])
            earned = to_digits(income, 2) if name == earning[0] else min(inputs[name].usual, income / 10)
            inputs[name] = replace(inputs[name], usual=earned if name in earning else 0, principal_share=share)
        elif not examples[name]:
            inputs[name] = replace(inputs[name], usual=to_digits(income, 2))
    life = 0.6 * _last_maturity(program, periods)
    repayment = to_digits(pool / max(life, 4), 2) if has_pool else 0
    return DealProfile(_with_opening_balances(inputs), pool, repayment, periods)


def _words(*names: str | None) -> set[str]:
    return set(re.findall(r"[a-z]+|\d+", " ".join(filter(None, names)).lower()))


def _example_values(program: Program, notes: Mapping[str, float]) -> dict[str, list[tuple[float, float]]]:
    """Each input's values in the worked examples, each with the notes that its example opens with."""
    found: dict[str, list[tuple[float, float]]] = {name: [] for name in program.inputs}
    for example in program.spec.examples:
        with suppress(ValueError):
            size = sum(float(parse_number(example.opening[n])) if n in example.opening else notes[n] for n in notes)
            for period in example.periods:
                for name, text in {**example.inputs, **period.inputs}.items():
                    with suppress(KeyError, ValueError):
                        found[name].append((float(parse_number(text)), size))
    return found


def _role(program: Program, name: str, examples: Sequence[tuple[float, float]], size: float) -> Role:
    terms, variable, words = program.spec.inputs[name], program.inputs[name], _words(name)
    if terms.type == "flag":
        return "flag"
    if isinstance(variable.default, str):
        return "calendar"
    if variable.cash:
        return "cash"
    if terms.unit or (terms.max is not None and terms.max <= 1000 and terms.max < size / 100) or words & _RATE:
        return "rate"
    if terms.max is not None and terms.max <= 1:
        return "rate"
    if not size or variable.default is not None or words & _NOT_BALANCE:
        return "amount"
    is_large = sum(value >= notes / 2 > 0 for value, notes in examples) > len(examples) / 2
    return "balance" if is_large or words & _BALANCE else "amount"


def _input(
    program: Program, name: str, role: Role, examples: Sequence[tuple[float, float]], guess: float
) -> InputProfile:
    variable = program.inputs[name]
    if isinstance(variable.default, str):
        return InputProfile(name, role, 0, is_optional=True, follows=variable.default)
    if variable.default is not None:
        return InputProfile(name, role, float(variable.default), is_optional=True)
    if role in ("flag", "balance"):
        return InputProfile(name, role, guess if role == "balance" else 0)
    if examples:
        return InputProfile(name, role, median_high([value for value, _ in examples if value] or [0.0]))
    if role != "rate":
        return InputProfile(name, role, to_digits(guess, 1))
    if variable.high is not None and variable.high > 1:
        return InputProfile(name, role, to_digits(float(variable.high + (variable.low or 0)) / 2, 1))
    return InputProfile(name, role, _USUAL_RATE)


def _with_opening_balances(inputs: Mapping[str, InputProfile]) -> dict[str, InputProfile]:
    """Pair inputs such as `pool_begin` and `pool_end`."""
    balances = [name for name, each in inputs.items() if each.role == "balance"]
    closing = {frozenset(_words(name) - _CLOSING): name for name in balances if not _words(name) & _OPENING}
    paired = dict(inputs)
    for name in balances:
        if _words(name) & _OPENING and (other := closing.get(frozenset(_words(name) - _OPENING))):
            paired[name] = replace(inputs[name], role="opening_balance", follows=other)
    return paired


def _first_pool(program: Program, size: float, examples: Iterable[tuple[float, float]], is_read: bool) -> float:
    """A pool that the spec mentions at the deal's own size, or else one a tenth larger than the notes."""
    if not is_read:
        return _rounded_up(size)
    shown = [value for value, notes in examples if notes == size and 0.9 * size <= value <= 1.5 * size]
    stated = [float(each.value) for each in program.spec.parameters.values() if size < each.value <= 1.5 * size]
    return _rounded_up(min(stated, default=max(shown, default=1.1 * size)))


def _rounded_up(number: float) -> float:
    unit = 10.0 ** (math.floor(math.log10(number or 1)) - 2)
    return math.ceil(round(number / unit, 6)) * unit


def _figures(program: Program) -> list[float]:
    """The amounts that the spec states."""
    stated = [node.value for index, node in enumerate(program.nodes) if index not in program.dates and not node.args]
    stated += [each.value for each in program.spec.parameters.values()]
    return [float(value) for value in set(stated) if 12 < value < 10**15 and value not in (360, 365)] or [100.0]


def _periods(program: Program) -> list[Tick]:
    spec = program.spec
    every = list(islice(ticks(spec.calendar), _LONGEST))
    days = [int(program.nodes[index].value) for index in program.dates]
    days += [note.maturity.toordinal() for note in notes_of(spec).values() if note.maturity]
    dated = sum(tick.date is not None and tick.date.toordinal() < max(days, default=0) for tick in every)
    return every if spec.calendar and spec.calendar.end else every[: max(dated + 3, 60)]


def _last_maturity(program: Program, periods: Sequence[Tick]) -> int:
    dates = [note.maturity for note in notes_of(program.spec).values() if note.maturity]
    if not dates:
        return len(periods)
    return sum(tick.date is not None and tick.date <= max(dates) for tick in periods)
