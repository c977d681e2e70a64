"""Whole small specs and valid inputs for them, from a seeded `random.Random` or as Hypothesis strategies.

A sound spec never fails a check of the engines: it conserves cash, and nothing goes negative, is overpaid or divides
by zero. Its rankings, monotonicity and own properties may hold or not. A flawed spec has one of FLAWS written into
it, which most inputs, but not all, bring out.
"""

import random
from fractions import Fraction

from hypothesis import strategies as st

from contractspec.spec import Spec

FLAWS = ("stranded_cash", "negative_amount", "shares_do_not_sum", "overdraft", "overpayment", "zero_divisor")


def random_spec(rng, *, flawed=False, rounded=None, steps=6, rich=False):
    """`flawed` is true, false, one of FLAWS, or None for either. `rounded` is true, false, or None for either.

    A `rich` spec may also have the further claims, history, powers and pro forma figures.
    """
    return Spec.model_validate(random_document(rng, flawed=flawed, rounded=rounded, steps=steps, rich=rich))


def random_document(rng, *, flawed=False, rounded=None, steps=6, rich=False):
    """The same, as the plain data that a file would hold."""
    flawed = rng.random() > 0.7 if flawed is None else flawed
    rounded = rng.random() > 0.4 if rounded is None else rounded
    writer = _RichWriter(rng) if rich else _Writer(rng)
    return writer.document(rng.choice(FLAWS) if flawed is True else flawed, rounded, steps)


def random_rows(rng, spec, periods=4):
    """A row of inputs for each period, within the declared ranges. Bounds and round numbers come up often."""
    unit = spec.rounding.unit if spec.rounding else Fraction(1, 100)
    return [{name: _value(rng, terms, unit) for name, terms in spec.inputs.items()} for _ in range(periods)]


def specs(**options):
    """A strategy for specs, with the options of `random_spec`."""
    return _seeds().map(lambda rng: random_spec(rng, **options))


@st.composite
def runs(draw, *, periods=4, **options):
    """A strategy for a spec and its rows."""
    spec = draw(specs(**options))
    return spec, random_rows(draw(_seeds()), spec, draw(st.integers(1, periods)))


def _seeds():
    return st.integers(0, 2**32).map(random.Random)


def _value(rng, terms, unit):
    if terms.type == "flag":
        return rng.random() > 0.7
    low = terms.min or Fraction(0)
    high = low + rng.choice((5, 60, 400)) if terms.max is None else terms.max
    step = unit if terms.into else (high - low) / 1000
    count = int((high - low) / step)
    return low + step * rng.choice((0, count, rng.randint(0, 10) * count // 10, *rng.choices(range(count + 1), k=4)))


class _Writer:
    def __init__(self, rng):
        self.rng = rng
        self.amounts = ["cash", "level", "size"]
        """Names that formulas can read so far, none of which is ever negative."""
        self.conditions = ["event"]
        self.accounts, self.notes, self.claims, self.caps, self.ledgers, self.named = [], [], [], [], [], []
        self.dated = self.chance(0.6)

    def chance(self, probability):
        return self.rng.random() < probability

    def pick(self, *options):
        return self.rng.choice(options)

    def some(self, options, most):
        return self.rng.sample(options, self.rng.randint(1, min(most, len(options))))

    def maybe(self, probability, **fields):
        return fields if self.chance(probability) else {}

    def constant(self):
        return self.pick("0", "1", "7", "10", "12.5", "33.33", "50", "100", "0.07")

    def amount(self, depth=1):
        if depth == 0 or self.chance(0.3):
            return self.constant() if self.chance(0.4) else self.pick(*self.amounts)
        a, b = self.amount(depth - 1), self.amount(depth - 1)
        if self.chance(0.1):
            return self.pick(
                f"({a} * {b} / (level + 100))", f"round({a} / 3, 0.5)", f"round_up({a}, 5)", f"abs({a} - {b})"
            )
        if self.chance(0.15):
            return f"if({self.condition()}, {a}, {b})"
        return self.pick(f"({a} + {b})", f"max({a} - {b}, 0)", f"min({a}, {b})", f"({a} * 35%)", f"({a} / 3)")

    def condition(self):
        comparison = f"{self.pick(*self.amounts)} {self.pick('<', '<=', '>', '>=', '==', '!=')} {self.amount(0)}"
        flag = self.pick(*self.conditions)
        return self.pick(comparison, comparison, flag, f"not {flag}", f"{flag} {self.pick('and', 'or')} {comparison}")

    def document(self, flaw, rounded, steps):
        spec = {"format": 1, "name": "Random deal", **self.given(rounded)}
        spec |= self.holdings()
        spec["positions"] = self.positions()
        spec["define"] = {"term": self.amount(2)}
        self.amounts.append("term")
        spec["triggers"] = {f"t{n}": self.trigger(f"t{n}") for n in range(self.rng.randint(0, 2))}
        spec["groups"] = {"seniors": {self.pick("in_order", "pro_rata"): self.some(self.claims, 3)}}
        self.amounts += [f"{name}.balance" for name in (*self.accounts, *self.notes)]
        self.amounts += [f"{claim}.{self.pick('paid', 'owed')}" for claim in self.claims] + ["seniors.owed"]
        spec["waterfall"] = self.waterfall(spec["triggers"], steps, flaw)
        if "memory" in self.amounts:
            spec["state"] = {"memory": {"opening": self.constant(), "next": f"min({self.amount()}, 200)"}}
        return spec | self.promises()

    def given(self, rounded):
        spec = {
            "parameters": {"size": {"value": self.pick(20, 40, "17.5"), **self.maybe(0.3, range=[0, 100])}},
            "inputs": {
                "cash": {"into": "pot", **self.maybe(0.3, max=300)},
                "level": {"min": 0, "max": 200},
                "index": {"min": "-2%", "max": "10%"},
                "event": {"type": "flag"},
            },
        }
        if rounded:
            spec["rounding"] = {
                "unit": self.pick("0.01", "0.01", "1", "0.05"),
                "mode": self.pick("half_up", "half_even", "down"),
                "leftover": self.pick("largest_remainder", "first", "last"),
            }
        if self.dated:
            start = self.pick("2024-01-15", "2023-11-30", "2023-08-31")
            spec["calendar"] = {"start": start, "every": self.pick("month", "quarter", "half_year")}
        if self.chance(0.2):
            spec["schedules"] = {"planned": {"by_period": [self.constant() for _ in range(3)]}}
            self.amounts.append("planned")
        if self.chance(0.3):
            self.amounts.append("memory")
        self.accounts = ["pot", *["second"] * self.chance(0.5), *["reserve"] * self.chance(0.6)]
        if len(self.accounts) > 1 and self.chance(0.5):
            spec["inputs"]["more"] = {"into": self.accounts[1]}
        return spec

    def holdings(self):
        reserve = {"carries": True, "opening": self.pick("0", "25", "size")}
        self.amounts += ["reserve.opening"] * ("reserve" in self.accounts)
        self.caps = ["cap"] * self.chance(0.4)
        self.ledgers = ["pdl"] * (len(self.accounts) > 1 and self.chance(0.4))
        spans = ("period", "life", *("year", "deal_year") * self.dated)
        return {
            "accounts": {name: reserve if name == "reserve" else {} for name in self.accounts},
            "caps": {name: {"limit": self.amount(0), "per": self.pick(*spans)} for name in self.caps},
            "ledgers": {name: {"opening": self.pick(0, 10), **self.maybe(0.5, limit=30)} for name in self.ledgers},
        }

    def positions(self):
        self.notes = [f"n{n}" for n in range(self.rng.randint(1, 3))]
        self.amounts += [f"{note}.opening" for note in self.notes]
        fees = [f"f{n}" for n in range(self.rng.randint(1, 2))]
        found = {name: {"fee": self.amount(), **self.maybe(0.3, unpaid="lapses")} for name in fees}
        found |= {name: self.note() for name in self.notes}
        self.claims = list(fees)
        for note in self.notes:
            parts = ("current_interest", "deferred_interest") if self.chance(0.15) else ("interest",)
            self.claims += [f"{note}.{part}" for part in (*parts, "principal")]
        return found | {"equity": {"residual": True}, "sponsor": {"residual": True}}

    def note(self):
        note = {"balance": self.pick(100, 250, "33.33", 0, "size"), **self.maybe(0.3, limit=self.pick(120, 300))}
        unpaid = ["carries", "carries", "capitalises", "lapses"]
        if self.dated and self.chance(0.8):
            note["rate"] = self.pick("12%", "37.5%", "max(index + 1%, 0)", "min(index + 9%, 12%)")
            note["day_count"] = self.pick("act/360", "act/365F", "act/act", "30/360", "30E/360")
            unpaid += ["compounds", "compounds"]
        elif self.chance(0.8):
            note["interest"] = self.amount()
        return note | {"unpaid": self.pick(*unpaid)}

    def trigger(self, name):
        if self.chance(0.3):
            notes = self.some(self.notes, 2)
            of = {"of": " + ".join(f"{note}.balance" for note in notes)} if self.chance(0.6) else {"interest_on": notes}
            terms = {"cover": self.pick("level", "cash"), "at_least": self.pick("120%", "1"), **of}
        else:
            terms = {"when": self.condition(), **self.maybe(0.3, running=self.pick(2, 3))}
            terms |= self.pick({}, {}, {"cures": False}, {"until": self.condition()})
        self.conditions += [name, name]
        return terms

    def waterfall(self, triggers, count, flaw):
        for name, terms in triggers.items():
            self.amounts += [f"{name}.cure", f"{name}.deficit"] * ("cover" in terms)
        steps = []
        for index in range(self.rng.randint(1, count)):
            if index == 1 and self.chance(0.3):
                steps.append({"test": "late"})
                triggers["late"] = {"when": self.condition(), "cures": self.chance(0.5)}
                self.conditions.append("late")
            steps.append(self.step(depth=2))
        if flaw and flaw != "stranded_cash":
            steps.insert(self.rng.randint(0, len(steps)), self.flaw(flaw))
        rest = {"pay": "equity", "from": [name for name in self.accounts if name != "reserve"]}
        return [*steps, rest | ({"unless": "event"} if flaw == "stranded_cash" else {})]

    def flaw(self, kind):
        terms = {
            "negative_amount": {"pay": "sponsor", "amount": "level - 100"},
            "shares_do_not_sum": {"pay": {"shares": {"equity": "70%", "sponsor": self.pick("35%", "25%")}}},
            "overdraft": {"pay": "sponsor", "exactly": "50"},
            "overpayment": {"pay": "n0.principal", "exactly": "pot.balance"},
            "zero_divisor": {"pay": "sponsor", "amount": "cash / level"},
        }
        return terms[kind] | {"from": "pot"}

    def step(self, depth):
        if depth and self.chance(0.15):
            guard = {self.pick("when", "unless"): self.condition()}
            sides = ("steps", *["otherwise"] * self.chance(0.6))
            return guard | {side: [self.step(depth - 1) for _ in range(self.rng.randint(1, 2))] for side in sides}
        step = self.action() | self.maybe(0.2, when=self.condition()) | self.maybe(0.1, unless=self.condition())
        if self.chance(0.3):
            self.named.append(name := f"s{len(self.named)}")
            self.amounts.append(f"{name}.{self.pick('due', 'paid', 'shortfall')}")
            step["name"] = name
        return step

    def action(self):
        into = self.pick(*self.accounts)
        others = [name for name in self.accounts if name != into]
        verb = self.pick(
            *["pay"] * 8, "receive", "draw", "write_down", "write_up", *["move", "top_up"] * len(others), *self.ledgers
        )
        match verb:
            case "pay":
                payee = "seniors" if self.chance(0.15) else self.payee(self.some(self.claims, 5), 2, open_ended=True)
                return self.limits(payee) | {"from": self.some(self.accounts, 2) if self.chance(0.4) else "pot"}
            case "move":
                return {"move": self.pick("all", self.amount()), "from": self.some(others, 2), "into": into}
            case "top_up":
                return {"top_up": into, "to": self.amount(), "from": self.some(others, 2)}
            case "pdl":
                return {"clear": "pdl", "from": self.some(others, 2), "into": into}
            case "receive":
                return {"receive": self.amount(), "into": into}
            case "draw":
                return {"draw": self.amount(), "facility": self.pick(*self.notes), "into": into}
            case _:
                notes = {self.pick("in_order", "pro_rata"): self.some(self.notes, 3)}
                return {verb: self.amount(), "against": {"in_order": [*self.ledgers * self.chance(0.7), notes]}}

    def limits(self, payee):
        capped = self.caps and "'within'" not in repr(payee) and self.chance(0.4)
        return {"pay": payee, **self.maybe(0.3, amount=self.amount()), **({"within": "cap"} if capped else {})}

    def payee(self, claims, depth, *, open_ended=False):
        """A tree over some claims, each used once. Only one that is `open_ended` may hold a residual."""
        if open_ended and self.chance(0.2):
            first = self.pick("equity", self.payee(claims, depth - 1))
            return self.shares([first, "sponsor"]) if self.chance(0.7) else {"in_order": [first, "sponsor"]}
        if len(claims) == 1:
            return claims[0]
        cut = self.rng.randint(1, len(claims) - 1)
        parts = [self.payee(claims[:cut], 1), self.payee(claims[cut:], 1)] if depth > 1 and self.chance(0.5) else claims
        if self.chance(0.3):
            parts = [self.limits(parts[0]) | self.maybe(0.4, when=self.condition()), *parts[1:]]
            if repr(parts).count("'within'") > 1:
                parts[0] = parts[0]["pay"]
        if repr(parts).count("'within'") > 1:
            return {"in_order": parts}
        return (
            self.shares(parts) if len(parts) < 4 and self.chance(0.15) else {self.pick("in_order", "pro_rata"): parts}
        )

    def shares(self, parts):
        two = self.pick(("80%", "20%"), ("1/2", "1/2"), ("0", "1"), ("level / 200", "1 - level / 200"))
        fractions = two if len(parts) == 2 else ("1/3", "1/3", "1/3")
        return {"shares": [{"pay": part, "share": share} for part, share in zip(parts, fractions, strict=True)]}

    def promises(self):
        ranking = {"order": [*self.some([*self.claims, *self.named], 3), "equity"]}
        ranking |= self.maybe(0.3, when=self.condition()) | self.maybe(0.3, **{"from": "pot"})
        own = self.pick(
            {"always": self.condition()},
            {"always": self.condition(), "whenever": "equity.paid > 0", **self.maybe(0.3, assuming=self.condition())},
            {"always": "n0.closing <= previous(n0.closing)"},
            {"reachable": self.condition()},
        )
        return self.maybe(0.7, ranking=[ranking]) | self.maybe(0.6, properties={"own": own})


class _RichWriter(_Writer):
    def __init__(self, rng):
        super().__init__(rng)
        self.dated = True

    def amount(self, depth=1):
        if depth == 0 or self.chance(0.7):
            return super().amount(depth)
        a, count = self.amount(depth - 1), self.rng.randint(1, 3)
        return self.pick(
            f"previous({a}, {self.constant()})",
            f"previous(previous({a}, 0), size)",
            f"previous(f0.owed + {a}, 1)",
            f"sum_last({a}, {count})",
            f"average_last({a}, {count})",
            f"{self.pick('ahead', 'sum_ahead')}(plan, {count})",
            f"npv({self.pick('5%', 'index')}, plan)",
            f"({a} * ((1 + index) ^ {self.pick('2', '0.25', '(1 - level / 70)')}))",
        )

    def given(self, rounded):
        spec = super().given(rounded)
        plan = {"by_period": [self.pick(self.constant(), "size / 2") for _ in range(4)]}
        return spec | {"schedules": spec.get("schedules", {}) | {"plan": plan}}

    def holdings(self):
        found = super().holdings()
        if "reserve" in self.accounts:
            found["accounts"]["reserve"] |= {"rate": "index + 2%", "day_count": "act/365F"}
            self.amounts.append("reserve.earnings")
        for cap in found["caps"].values():
            cap |= self.maybe(0.7, when=self.condition())
        return found

    def note(self):
        note = super().note() | self.maybe(0.5, reimbursable=True) | {"maturity": self.pick("2024-03-01", "2024-11-30")}
        if "rate" in note and self.chance(0.6):
            note |= {"rate_cap": "level / 1000", **self.maybe(0.6, carry_forward_rate="index + 30%")}
        if "rate" in note and note["unpaid"] in ("carries", "compounds"):
            note |= self.maybe(0.6, arrears_rate="60%")
        return note

    def positions(self):
        found = super().positions()
        if "unpaid" not in found["f0"]:
            found["f0"] |= {"arrears_rate": "90%", "day_count": "act/360", "unpaid": self.pick("carries", "compounds")}
        for note in self.notes:
            for field, claim in (("rate_cap", "carry_forward"), ("reimbursable", "reimbursement")):
                if field in found[note]:
                    self.claims.append(f"{note}.{claim}")
        return found

    def waterfall(self, triggers, count, flaw):
        first = [self.action() | {"clause": clause} for clause in ("one", "two")]
        self.pro_forma = {"value": self.amount(), "after": self.some(["one", "two"], 2)}
        self.amounts += ["tried", "notes.balance", "notes.matured_balance", f"{self.pick(*self.claims)}.paid_to_date"]
        return [*first, *super().waterfall(triggers, count, flaw)]

    def action(self):
        if self.chance(0.85):
            return super().action()
        return self.limits(self.pick("notes", *self.claims)) | {"down_to": self.amount(), "from": "pot"}

    def document(self, flaw, rounded, steps):
        spec = super().document(flaw, rounded, steps)
        spec["groups"]["notes"] = {"in_order": [f"{note}.principal" for note in self.notes]}
        return spec | {"pro_forma": {"tried": self.pro_forma}}
