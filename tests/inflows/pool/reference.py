"""A naive pool: one loan at a time, one period at a time, down every branch of what can happen to it."""

from collections import defaultdict

import numpy as np


def principal_due(loan, period):
    """What the loan must repay in a period (from one), given its present balance."""
    balance, rate, left = loan["balance"], loan.get("rate", 0) / 12, loan["term"] - period + 1
    kind = loan.get("baseline", "level_pay")
    if left <= 0 or kind in ("none", "stochastic"):
        return 0.0
    if left == 1:
        return balance
    if kind == "bullet" or period <= loan.get("interest_only", 0):
        return 0.0
    if kind == "scheduled":
        return loan["schedule"][period - 1]
    if kind == "revolving":
        return balance * loan["payment_rate"]
    return balance * rate / (1 - (1 + rate) ** -left) - balance * rate if rate else balance / left


def expected_flows(loans, periods, *, mdr, smm, severity, lag, advances, fee, change, quiet=0):
    flows = defaultdict(lambda: np.zeros(periods + lag + 2))

    def defaults(loan, period, chance):
        owed = balance = loan["balance"]
        advanced = advances and loan.get("baseline") not in ("revolving", "none", "stochastic")
        flows["defaults"][period] += chance * owed
        for when in range(period, period + lag + 1):
            interest = balance * max(loan.get("rate", 0) - fee, 0) / 12
            flows["interest_lost"][when] += chance * interest
            flows["advanced_interest"][when] += chance * interest * advanced
            if when < period + lag:
                due = principal_due(loan | {"balance": balance}, when) * advanced * (when < loan["term"])
                balance -= due
                flows["advanced_principal"][when] += chance * due
                flows["in_foreclosure"][when] += chance * balance
        lost = min(loan.get("severity", severity) * owed, balance)
        for name, amount in (("liquidated", balance), ("losses", lost), ("recoveries", balance - lost)):
            flows[name][period + lag] += chance * amount

    def step(loan, period, chance):
        if period > min(periods, loan["term"]):
            return
        kind, opening, last = loan.get("baseline"), loan["balance"], period == loan["term"]
        lent = kind not in ("none", "stochastic")
        q = 1 - (1 - loan["cdr"]) ** (1 / 12) if "cdr" in loan else mdr
        calm = period > loan["term"] - quiet
        q *= not calm
        s = min(smm, 1 - q) * lent
        defaults(loan, period, chance * q)
        due, bought = principal_due(loan, period), opening * loan.get("purchase_rate", 0) * (not last)
        expired = opening * (last and not lent)
        closing = opening - due + bought - expired
        paid = {
            "scheduled_principal": due,
            "purchases": bought,
            "expired": expired,
            "servicing_fee": opening * fee / 12,
        }
        paid |= {"interest": opening * (loan.get("rate", 0) - fee) / 12, "revenue": loan.get("revenue", 0)}
        for name, amount in paid.items():
            flows[name][period] += chance * (1 - q) * amount
        flows["opening_balance"][period] += chance * opening
        flows["prepayments"][period] += chance * s * closing
        chance *= 1 - q - s
        if change and lent and not last and not calm and not loan.get("changed"):
            changing = chance * (1 - (1 - change["rate"]) ** (1 / 12))
            new = {key: loan[key] for key in ("cdr", "severity") if key in loan} | {
                "balance": closing * (1 - change["forgiven"]),
                "rate": max(loan["rate"] - change["rate_cut"], fee),
                "term": loan["term"] + change["extension"],
                "baseline": "bullet" if kind == "bullet" else "level_pay",
                "changed": True,
            }
            flows["restructured"][period] += changing * closing
            flows["forgiven"][period] += changing * closing * change["forgiven"]
            flows["losses"][period] += changing * closing * change["forgiven"]
            flows["closing_balance"][period] += changing * new["balance"]
            step(new, period + 1, changing)
            chance -= changing
        flows["closing_balance"][period] += chance * closing
        step(loan | {"balance": closing}, period + 1, chance)

    for loan in loans:
        step(loan, 1, 1.0)
    flows["principal"] = sum(
        flows[n] for n in ("scheduled_principal", "prepayments", "advanced_principal", "recoveries")
    )
    flows["cash"] = sum(flows[n] for n in ("principal", "interest", "advanced_interest", "revenue"))
    return {name: values[1 : periods + 1] for name, values in flows.items()}
