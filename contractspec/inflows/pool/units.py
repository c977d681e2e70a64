"""A pool's principal in whole units, for a deal that rounds.

Rounded one by one, the flows would miss the balance by a few units, and notes the size of the pool would show a loss.
So the balances are rounded, and what leaves them in a period is shared among the ways of leaving.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from fractions import Fraction

import numpy as np

from contractspec.inflows.pool.series import SERIES, Flows, parts_of
from contractspec.inflows.streams import Array

_LEAVING = ("scheduled_principal", "prepayments", "defaults", "forgiven", "expired")
_BALANCES = (
    *_LEAVING,
    "opening_balance",
    "closing_balance",
    "purchases",
    "advanced_principal",
    "liquidated",
    "recoveries",
)
_INCOME = ("interest", "advanced_interest", "revenue")
IN_UNITS = frozenset(SERIES) - {*_INCOME, "interest_lost", "expected_interest", "servicing_fee", "restructured"}
"""The series that hold principal which must add up."""


def needed_for(wanted: Collection[str]) -> list[str]:
    """The series from which `in_units` makes these."""
    return [*_BALANCES, *(part for name in wanted for part in parts_of(name) if part in _INCOME)]


def in_units(drawn: Mapping[str, Array], wanted: Collection[str], unit: Fraction) -> dict[str, Array]:
    """The wanted series. Each scenario is rounded by itself, so neither blocks nor threads matter."""
    scale = float(1 / unit)
    first, purchases = np.rint(drawn["opening_balance"][0] * scale), np.rint(drawn["purchases"] * scale)
    lent = first + np.cumsum(purchases, axis=0) if purchases.any() else first
    closing, whole = _run_down(lent, drawn["closing_balance"] * scale, {name: drawn[name] for name in _LEAVING})
    whole |= {"closing_balance": closing, "purchases": purchases}
    advanced, liquidated, recovered = (drawn[name] for name in ("advanced_principal", "liquidated", "recoveries"))
    waiting = np.cumsum(drawn["defaults"] - advanced - liquidated, axis=0) * scale
    ends = {"advanced_principal": advanced, "recoveries": recovered, "lost": np.maximum(liquidated - recovered, 0)}
    whole["in_foreclosure"], ended = _run_down(np.cumsum(whole["defaults"], axis=0), waiting, ends)
    lost = ended.pop("lost")
    whole |= ended | {"liquidated": ended["recoveries"] + lost, "losses": lost + whole["forgiven"]}
    whole |= {name: drawn[name] * scale for name in _INCOME if name in drawn}
    flows = Flows(wanted, *closing.shape)
    for flow, amounts in whole.items():
        flows.add(flow, amounts)
    return {name: flows.series(name, first) * unit.numerator / unit.denominator for name in wanted}


def _run_down(entered: Array, balance: Array, exits: Mapping[str, Array]) -> tuple[Array, dict[str, Array]]:
    """A balance and its exits in whole units, given all that has entered it. No exit is made where there was none."""
    used = {name: amounts for name, amounts in exits.items() if amounts.any()}
    whole = dict.fromkeys(exits, np.zeros(balance.shape))
    total = sum(used.values(), np.zeros(balance.shape))
    gone = np.maximum.accumulate(np.clip(entered - np.rint(balance), 0, entered) * (total > 0), axis=0)
    leaving, divisor = np.diff(gone, axis=0, prepend=0), np.where(total > 0, total, 1)
    reached = given = np.zeros(balance.shape)
    for name, amounts in used.items():
        reached = reached + amounts
        share = np.rint(leaving * (reached / divisor))
        whole[name], given = share - given, share
    return entered - gone, whole
