"""A plain model of one date of CarMax 2025-3, written from its prospectus. It shares no code with the product.

The spec spends collections and then the reserve, step by step. This follows the prospectus's own route: it works out
the Reserve Account Draw Amount first, and then applies one pot of Available Funds. Shares are not rounded, so a party
that shares a payment can differ from the ledger by a cent.
"""

import datetime
from collections import Counter
from dataclasses import dataclass, field
from fractions import Fraction
from math import floor

COUPONS = {"a1": "4.474", "a2a": "4.42", "a3": "4.35", "a4": "4.47", "b": "4.68", "c": "4.88", "d": "5.22"}
FINAL_DATES = {
    "a1": "2026-07-15",
    "a2a": "2028-08-15",
    "a2b": "2028-08-15",
    "a3": "2030-07-15",
    "a4": "2031-01-15",
    "b": "2031-03-17",
    "c": "2031-04-15",
    "d": "2032-05-17",
}
CLASSES = tuple(FINAL_DATES)
CLASS_A = CLASSES[:5]
RESERVE = Fraction("3643247.33")
OC_TARGET = Fraction("7286494.66")
CAP = Fraction(175_000)
COSTS = {
    "advances": "unrecoverable_advances_due",
    "unrelated_amounts": "unrelated_amounts_due",
    "successor_servicer": "successor_servicer_due",
    "successor_other_costs": "successor_other_costs_due",
    "successor_extra_fee": "successor_extra_fee_due",
    "asset_reviewer": "asset_reviewer_due",
    "trustees": "trustees_due",
    "owner_trustee": "owner_trustee_due",
}
CLAUSE_1 = ("servicer", "advances", "unrelated_amounts")
ON_RETIREMENT = ("successor_servicer", "successor_other_costs", "successor_extra_fee", "asset_reviewer")
CLAUSE_13 = (*ON_RETIREMENT, "trustees")


def cents(amount):
    return Fraction(floor(amount * 100 + Fraction(1, 2)), 100)


@dataclass
class Date:
    """One Distribution Date. `owed` has each class's balance under its name, and its interest under NAME.interest."""

    owed: Counter
    reserve: Fraction
    funds: Fraction = Fraction(0)
    paid: Counter = field(default_factory=Counter)
    route: set = field(default_factory=set)

    def take(self, amount):
        taken = min(amount, self.funds)
        self.funds -= taken
        return taken

    def draw(self, amount):
        drawn = min(amount, self.reserve)
        self.reserve -= drawn
        self.funds += drawn

    def total(self, names):
        return sum(self.owed[name] for name in names)

    def pay(self, *names, cap=None):
        claims = {name: self.owed[name] if cap is None else min(self.owed[name], cap) for name in names}
        due = sum(claims.values())
        taken = self.take(due)
        for name, claim in claims.items():
            share = taken * claim / due if due else 0
            self.owed[name] -= share
            self.paid[name.partition(".")[0]] += share

    def release(self, to):
        self.paid[to] += self.take(self.funds)


def distribute(row, balances, reserve):
    """The payments on a date that opens with no arrears and with both caps unused."""
    date = Date(Counter(balances), reserve + row["reserve_earnings"], row["principal_collections"])
    date.owed.update({name: row[column] for name, column in COSTS.items()})
    date.owed["servicer"] = cents(row["pool_begin"] / 1200)
    for name in CLASSES:
        rate = max(row["sofr"] + Fraction("0.0037"), 0) if name == "a2b" else Fraction(COUPONS[name]) / 100
        days = row["actual_days"] if name in ("a1", "a2b") else 30
        date.owed[f"{name}.interest"] = cents(balances[name] * rate * days / 360)
    interest = [f"{name}.interest" for name in CLASSES]
    to_retire = date.total([*CLASSES, *interest, *CLAUSE_1, *ON_RETIREMENT])
    can_retire = date.total(CLASSES) > 0 and date.funds + date.reserve >= to_retire

    for name in CLAUSE_1:
        date.pay(name)
    if row["servicer_replaced"]:
        date.draw(date.owed["servicer"])
        date.pay("servicer")
    if row["acceleration_notice"]:
        after_acceleration(date, row)
    else:
        before_acceleration(date, row, can_retire)
    return date


def parity_amounts(date, row):
    """The Priority, Secondary, Tertiary and Quaternary Principal Distributable Amounts."""
    amounts = []
    for count, newest in ((5, CLASS_A), (6, ["b"]), (7, ["c"]), (8, ["d"])):
        needed = date.total(CLASSES[:count]) - row["pool_end"]
        for name in newest:
            if row["date"] >= datetime.date.fromisoformat(FINAL_DATES[name]):
                needed = max(needed, date.total(CLASSES[: CLASSES.index(name) + 1]))
        amounts.append(max(needed - sum(amounts), 0))
    return amounts


def before_acceleration(date, row, can_retire):
    notes, pool, parity = date.total(CLASSES), row["pool_end"], parity_amounts(date, row)
    interest = [[f"{name}.interest" for name in rank] for rank in (CLASS_A, "b", "c", "d")]
    capped = min(date.owed["successor_servicer"], CAP) + min(date.owed["asset_reviewer"], CAP)
    gap = max(capped + sum(map(date.total, interest)) + sum(parity) - date.funds, 0)
    date.route |= {"draw"} if gap else set()
    date.route |= set() if pool else {"no pool"}
    date.draw(gap if pool else date.reserve)
    required = RESERVE if pool else 0

    date.pay("successor_servicer", "asset_reviewer", cap=CAP)
    principal = 0
    for rank, amount in zip(interest, parity, strict=True):
        date.pay(*rank)
        principal += date.take(amount)
    if can_retire:
        date.route.add("retired")
        date.draw(max(notes - principal + date.total(ON_RETIREMENT) - date.funds, 0))
        principal += date.take(notes - principal)
        date.pay(*ON_RETIREMENT)
    date.reserve += date.take(max(required - date.reserve, 0))
    regular = min(notes, max(notes + OC_TARGET - pool - sum(parity), 0))
    regular = 0 if can_retire else min(regular, notes - sum(parity))
    regular_paid = date.take(regular)
    date.pay(*CLAUSE_13)
    date.release("certificates")

    date.draw(max(date.reserve - required, 0))
    from_surplus = date.take(regular - regular_paid)
    date.route |= {"surplus to principal"} if from_surplus else set()
    date.pay(*CLAUSE_13)
    date.release("depositor")

    date.funds = principal + regular_paid + from_surplus
    for rank in (["a1"], ["a2a", "a2b"], ["a3"], ["a4"], ["b"], ["c"], ["d"]):
        date.pay(*rank)


def after_acceleration(date, row):
    date.route.add("payment default" if row["payment_default"] else "other default")
    date.draw(date.reserve)
    date.pay("successor_servicer", "trustees", "owner_trustee", "asset_reviewer")
    date.pay(*(f"{name}.interest" for name in CLASS_A))
    if not row["payment_default"]:
        for name in "bcd":
            date.pay(f"{name}.interest")
    date.pay("a1")
    date.pay(*CLASS_A[1:])
    for name in "bcd":
        date.pay(f"{name}.interest")
        date.pay(name)
    date.pay("successor_extra_fee")
    date.release("certificates")
