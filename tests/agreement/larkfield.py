"""The tutorial's agreement worked through in plain decimals, with nothing from the package."""

from decimal import ROUND_HALF_UP, Decimal


def cents(amount):
    return amount.quantize(Decimal("0.01"), ROUND_HALF_UP)


def servicer_report(rows):
    a, b, reserve, owed = Decimal(8_000_000), Decimal(1_000_000), Decimal(150_000), {}
    for row in rows:
        given = {name: Decimal(text) for name, text in row.items() if name != "date"}
        target = min(Decimal(150_000), a + b)
        cash, reserve = given["collections"] + max(reserve - target, 0), min(reserve, target)
        paid = {}
        for name, due in (
            ("trustee_fee", Decimal(1_500)),
            ("servicing_fee", given["pool_begin"] * Decimal("0.0025") / 12),
            ("class_a_interest", a * Decimal("0.048") / 12),
            ("class_b_interest", b * Decimal("0.072") / 12),
        ):
            due = cents(due) + owed.get(name, 0)
            drawn = 0 if name == "class_b_interest" else min(reserve, max(due - cash, 0))
            paid[name] = min(due, cash + drawn)
            cash, reserve, owed[name] = cash + drawn - paid[name], reserve - drawn, due - paid[name]
        deposit = min(cash, target - reserve)
        cash, reserve = cash - deposit, reserve + deposit
        delinquent = given["delinquent"] > given["pool_end"] * Decimal("0.05")
        principal = min(cash, a + b if delinquent else max(cents(a + b - given["pool_end"] * Decimal("0.9")), 0))
        paid["class_a_principal"], paid["class_b_principal"] = min(principal, a), max(principal - a, 0)
        a, b, cash = a - paid["class_a_principal"], b - paid["class_b_principal"], cash - principal
        due = given["expenses"] + owed.get("expenses", 0)
        paid["expenses_paid"] = min(cash, due)
        paid["certificate"], owed["expenses"] = cash - paid["expenses_paid"], due - paid["expenses_paid"]
        paid |= {"class_a_balance": a, "class_b_balance": b, "reserve_balance": reserve}
        yield {"date": row["date"]} | {name: f"{amount:.2f}" for name, amount in paid.items()}
