"""A naive model of the language, which pays one step at a time out of mutable balances.

It follows docs/language.md and shares no code with the parser, the calendar or the lowering, so that a mistake in
those is not shared. It covers what `random_specs` writes into a sound spec.
"""

import copy
import datetime
import decimal
import math
import re
from calendar import isleap, monthrange
from collections import defaultdict
from fractions import Fraction

from contractspec import spec as kinds

ANY = math.inf
_MODES = {
    "half_up": decimal.ROUND_HALF_UP,
    "half_even": decimal.ROUND_HALF_EVEN,
    "down": decimal.ROUND_DOWN,
    "up": decimal.ROUND_UP,
}


def to_unit(number, unit, mode):
    units = Fraction(number) / unit
    with decimal.localcontext(prec=400):
        return unit * int((decimal.Decimal(units.numerator) / units.denominator).to_integral_value(_MODES[mode]))


def split(total, exact, limits, rounding):
    """Whole units that sum to the total."""
    if rounding is None:
        return exact
    unit, order = rounding.unit, list(range(len(exact)))
    if rounding.leftover == "largest_remainder":
        shares = [to_unit(share, unit, "down") for share in exact]
        for index in sorted(order, key=lambda n: shares[n] - exact[n])[: int((total - sum(shares)) / unit)]:
            shares[index] += unit
        return shares
    shares = [to_unit(share, unit, rounding.mode) for share in exact]
    for index in order if rounding.leftover == "first" else reversed(order):
        shares[index] = min(max(shares[index] + total - sum(shares), 0), limits[index])
    return shares


def year_fraction(day_count, start, end):
    days = [start + datetime.timedelta(n) for n in range((end - start).days)]
    if day_count == "act/act":
        return sum(Fraction(1, 366 if isleap(day.year) else 365) for day in days)
    if day_count.startswith("act"):
        return Fraction(len(days), int(day_count[4:7]))
    first = 30 if start.day == 31 else start.day
    last = 30 if end.day == 31 and (day_count == "30E/360" or first == 30) else end.day
    return end.year - start.year + Fraction(end.month - start.month, 12) + Fraction(last - first, 360)


class Raised:
    """`a ^ b` is run as `a ^ Raised() ^ b`."""

    def __rxor__(self, base):
        self.base = base
        return self

    def __xor__(self, exponent):
        whole, rest = divmod(abs(exponent), 1)
        with decimal.localcontext(prec=60):
            base, part = (decimal.Decimal(each.numerator) / each.denominator for each in (self.base, rest))
            size = self.base**whole * (Fraction(round(base**part, 15)) if rest else 1)
        return 1 / size if exponent < 0 else size


def _python(match):
    word = match[0]
    if word == "^":
        return "^ Raised() ^"
    if word.endswith("("):
        return f"{word}lambda: "
    if word == "npv":
        return word
    if word[0].isdigit():
        return f"(Fraction('{word[:-1]}') / 100)" if word.endswith("%") else f"Fraction('{word}')"
    if word in ("and", "or", "not", "min", "max", "abs"):
        return word
    return {"if": "choose", "round": "nearest", "round_up": "upward"}.get(word, f"read('{word}')")


class Deal:
    """`books` holds every running figure, under the name that a formula would read it by."""

    def __init__(self, spec):
        self.spec, self.period, self.books = spec, 0, defaultdict(Fraction)
        self.lifted = []
        self.closes = {}
        """The books after the last step of each period so far."""
        self.notes = {name: terms for name, terms in spec.positions.items() if isinstance(terms, kinds.Note)}
        self.fees = {name: terms for name, terms in spec.positions.items() if isinstance(terms, kinds.Fee)}
        self.books |= {name: terms.value for name, terms in spec.parameters.items()}
        for name, terms in (spec.accounts | spec.ledgers).items():
            self.books[f"{name}.balance"] = self.amount(terms.opening or "0")
        for name, terms in self.notes.items():
            self.books[f"{name}.balance"] = self.amount(terms.balance)
        self.books |= {name: self.value(terms.opening) for name, terms in spec.state.items()}

    def value(self, formula):
        functions = {
            "Fraction": Fraction,
            "read": self.read,
            "choose": lambda condition, then, otherwise: then if condition else otherwise,
            "nearest": lambda number, unit: to_unit(number, unit, "half_up"),
            "upward": lambda number, unit: to_unit(number, unit, "up"),
            "Raised": Raised,
            "previous": lambda read, first: self.at(self.period - 1, read) if self.period > 1 else first,
            "sum_last": lambda read, count: sum(self.last(read, count)),
            "average_last": lambda read, count: Fraction(sum(self.last(read, count))) / min(count, self.period),
            "ahead": lambda read, count: self.at(self.period + int(count), read),
            "sum_ahead": lambda read, count: sum(self.at(self.period + n + 1, read) for n in range(int(count))),
            "npv": self.present_value,
        }
        formula = re.sub(r"npv\((.+?), (\w+)\)", r"npv(\1, \2.later)", formula)
        return eval(re.sub(r"(?:previous|\w+_last|\w*ahead)\(|\^|[\w.]+%?", _python, formula), functions)

    def at(self, period, read):
        saved = self.period, self.books
        self.period, self.books = period, self.closes.get(period)
        value = read()
        self.period, self.books = saved
        return value

    def last(self, read, count):
        return [read(), *(self.at(self.period - n, read) for n in range(1, min(int(count), self.period)))]

    def present_value(self, rate, entries):
        return sum(entry / (1 + rate) ** wait for wait, entry in enumerate(entries, 1))

    def entries(self, schedule):
        written = self.spec.schedules[schedule].by_period
        return [self.parameters_only(each) if isinstance(each, str) else each for each in written]

    def parameters_only(self, formula):
        saved, self.books = self.books, {name: terms.value for name, terms in self.spec.parameters.items()}
        value, self.books = self.value(formula), saved
        return value

    def money(self, number, mode=None):
        rounding = self.spec.rounding
        return to_unit(number, rounding.unit, mode or rounding.mode) if rounding else number

    def amount(self, formula):
        return ANY if formula in (None, "all") else self.money(self.value(formula))

    def read(self, name):
        owner, _, figure = name.rpartition(".")
        if name in self.spec.define:
            return self.value(self.spec.define[name].value)
        if name in self.spec.schedules:
            return self.entries(name)[: self.period][-1]
        if figure == "later":
            return self.entries(owner)[self.period :]
        if owner in self.spec.groups and figure in ("balance", "matured_balance"):
            notes = {claim.split(".")[0] for claim in self.parts(self.spec.groups[owner])}
            return sum(self.read(f"{note}.{figure}") for note in notes)
        if figure == "matured_balance":
            maturity = self.notes[owner].maturity
            return self.books[f"{owner}.balance"] if maturity and self.date(self.period) >= maturity else 0
        if figure == "paid_to_date":
            earlier = (self.at(n, lambda: self.read(f"{owner}.paid")) for n in range(1, self.period))
            return sum(earlier) + self.read(f"{owner}.paid")
        if figure == "earnings":
            account = self.spec.accounts[owner]
            return self.interest(self.books[f"{owner}.opening"], self.value(account.rate), account.day_count)
        if name.endswith(".reimbursement.owed"):
            return self.books[name.replace("reimbursement.owed", "written_down")]
        if owner in self.spec.groups:
            return sum(self.read(f"{claim}.{figure}") for claim in self.parts(self.spec.groups[owner]))
        if owner.endswith(".interest"):
            return sum(self.books[name.replace(".interest", f".{age}_interest")] for age in ("current", "deferred"))
        if figure in ("cure", "deficit"):
            return self.money(self.remedy(self.spec.triggers[owner], figure), "up") if self.books[owner] else 0
        return self.books[name.replace(".principal.owed", ".balance")]

    def date(self, period):
        start, every = self.spec.calendar.start, self.spec.calendar.every
        year, month = start.year, start.month + period * {"month": 1, "quarter": 3, "half_year": 6}[every]
        while month > 12:
            year, month = year + 1, month - 12
        return datetime.date(year, month, min(start.day, monthrange(year, month)[1]))

    def run(self, row):
        """One period. Returns the books as it closes."""
        self.period += 1
        self.open(row)
        self.steps(self.spec.waterfall)
        self.closes[self.period] = copy.copy(self.books)
        self.books |= {name: self.value(terms.next) for name, terms in self.spec.state.items()}
        for name, terms in self.notes.items():
            if terms.unpaid == "capitalises":
                self.books[f"{name}.balance"] += self.read(f"{name}.interest.owed")
        return self.books

    def open(self, row):
        books = self.books
        for name in [name for name in books if name.endswith((".paid", ".due", ".shortfall"))]:
            del books[name]
        books |= row | {name.replace(".balance", ".opening"): books[name] for name in books if ".balance" in name}
        for name, terms in self.spec.inputs.items():
            if terms.into:
                books[f"{terms.into}.balance"] += row[name]
        for name, terms in self.spec.caps.items():
            books[f"{name}.limit"] = self.amount(terms.limit)
            books[f"{name}.used"] *= not self.starts_afresh(terms.per)
        for name, terms in self.fees.items():
            arrears, fee = 0 if terms.unpaid == "lapses" else books[f"{name}.owed"], self.amount(terms.fee)
            books[f"{name}.owed"] = arrears + fee + self.on_arrears(name, terms, arrears, fee)
        for name, terms in self.notes.items():
            self.accrue(name, terms)
        for name in self.spec.triggers:
            if not any(name in step.test for step in self.spec.waterfall if isinstance(step, kinds.Test)):
                self.test(name)
        for name, terms in self.spec.pro_forma.items():
            self.books = copy.copy(books)
            self.steps([step for step in self.spec.waterfall if step.clause in terms.after])
            books[name], self.books = self.value(terms.value), books

    def interest(self, base, rate, day_count):
        return self.money(base * rate * year_fraction(day_count, self.date(self.period - 1), self.date(self.period)))

    def on_arrears(self, name, terms, arrears, falling_due):
        """Payments go to simple interest first, so what is overdue falls only once that interest is gone."""
        if terms.arrears_rate is None:
            return 0
        overdue = arrears if terms.unpaid == "compounds" else min(arrears, self.books[f"{name}.overdue"])
        self.books[f"{name}.overdue"] = overdue + falling_due
        return self.interest(overdue, self.value(terms.arrears_rate), terms.day_count)

    def starts_afresh(self, span):
        if span == "year":
            return self.date(self.period).year > self.date(self.period - 1).year
        if span == "deal_year":
            return self.date(self.period).month == self.date(1).month
        return span == "period"

    def accrue(self, name, note):
        arrears = self.read(f"{name}.interest.owed") if note.unpaid in ("carries", "compounds") else 0
        interest = self.amount(note.interest or "0")
        if note.rate:
            balance, rate = self.books[f"{name}.balance"], self.value(note.rate)
            interest = uncapped = self.interest(balance, rate, note.day_count)
            if note.rate_cap:
                rate = min(rate, self.value(note.rate_cap))
                interest, carried = self.interest(balance, rate, note.day_count), f"{name}.carry_forward.owed"
                growth = self.interest(self.books[carried], self.value(note.carry_forward_rate or "0"), note.day_count)
                self.books[carried] += uncapped - interest + growth
            if note.unpaid == "compounds" and not note.arrears_rate:
                interest += self.interest(arrears, rate, note.day_count)
            interest += self.on_arrears(name, note, arrears, interest)
        self.books[f"{name}.deferred_interest.owed"] = arrears
        self.books[f"{name}.current_interest.owed"] = self.books[f"{name}.accrued"] = interest

    def test(self, name):
        terms, books = self.spec.triggers[name], self.books
        holds = terms.when is None or self.value(terms.when)
        if terms.cover:
            covered = self.value(terms.of) if terms.of else sum(books[f"{n}.accrued"] for (n,) in terms.interest_on)
            holds = holds and covered > 0 and self.value(terms.cover) / covered < self.value(terms.at_least)
        books[f"{name}.streak"] = books[f"{name}.streak"] + 1 if holds else 0
        ends = terms.cures and not holds and (terms.until is None or self.value(terms.until))
        books[name] = bool(books[f"{name}.streak"] >= terms.running or (books[name] and not ends))

    def remedy(self, terms, figure):
        cover, ratio, notes = self.value(terms.cover), self.value(terms.at_least), []
        for (note,) in terms.interest_on:
            accrued, balance, opening = (self.books[f"{note}.{each}"] for each in ("accrued", "balance", "opening"))
            notes.append((balance, accrued * balance / opening if balance < opening else accrued))
        covered = self.value(terms.of) if terms.of else sum(interest for _, interest in notes)
        if figure == "deficit":
            return max(covered * ratio - cover, 0)
        excess = max(covered - cover / ratio, 0)
        repaid = excess if terms.of else 0
        for balance, interest in notes:
            if excess > 0:
                repaid += balance if excess >= interest else balance * excess / interest
            excess -= interest
        return repaid

    def steps(self, steps):
        for step in steps:
            if isinstance(step, kinds.Test):
                self.test(*step.test)
                continue
            applies = (not step.when or self.value(step.when)) and not (step.unless and self.value(step.unless))
            if isinstance(step, kinds.Block):
                self.steps(step.steps if applies else step.otherwise)
            elif applies:
                due, paid = self.act(step)
                self.books |= {f"{step.name}.due": due, f"{step.name}.paid": paid, f"{step.name}.shortfall": due - paid}

    def act(self, step):
        """What was due, and what was paid."""
        books = self.books
        match step:
            case kinds.Pay():
                most = self.amount(step.amount)
                if step.down_to:
                    most = min(most, self.money(max(self.read(f"{step.pay}.owed") - self.value(step.down_to), 0)))
                return self.pay(("limit", self.tree(step.pay), most, step.within), step.from_)
            case kinds.Move():
                return self.pay(("limit", step.into, self.amount(step.move), ()), step.from_)
            case kinds.TopUp():
                gap = max(self.amount(step.to) - books[f"{step.top_up}.balance"], 0)
                return self.pay(("limit", step.top_up, gap, ()), step.from_)
            case kinds.Clear():
                due, paid = self.pay(("limit", step.into, books[f"{step.clear}.balance"], ()), step.from_)
                self.books[f"{step.clear}.balance"] -= paid
            case kinds.Receive():
                due = paid = self.amount(step.receive)
                books[f"{step.into}.balance"] += paid
            case kinds.Draw():
                due = self.amount(step.draw)
                paid = min(
                    due, max(self.amount(self.notes[step.facility].limit) - books[f"{step.facility}.balance"], 0)
                )
                books[f"{step.facility}.balance"] += paid
                books[f"{step.into}.balance"] += paid
            case kinds.WriteDown():
                paid = self.share_out(self.tree(step.against), due := self.amount(step.write_down), self.lose)
            case kinds.WriteUp():
                paid = self.share_out(self.tree(step.against), due := self.amount(step.write_up), self.regain)
        return due, paid

    def pay(self, tree, sources):
        self.lifted = [name for name, cap in self.spec.caps.items() if cap.when and not self.value(cap.when)]
        before, cash = copy.copy(self.books), sum(self.books[f"{source}.balance"] for source in sources)
        due = self.wanted(tree, self.give)
        left = paid = self.share_out(tree, cash, self.give)
        if due == ANY:
            had = {name: self.receipts(name, self.books) - self.receipts(name, before) for name in self.takers()}
            after, self.books = self.books, before
            due, self.books = self.wanted(tree, lambda name, most: self.give(name, most, had)), after
        for source in sources:
            taken = min(left, self.books[f"{source}.balance"])
            self.books[f"{source}.balance"] -= taken
            left -= taken
        return due, paid

    def takers(self):
        return [*self.spec.accounts, *(self.spec.positions.keys() - self.notes.keys() - self.fees.keys())]

    def receipts(self, name, books):
        return books[f"{name}.balance" if name in self.spec.accounts else f"{name}.paid"]

    def parts(self, payee):
        return payee.in_order if isinstance(payee, kinds.InOrder) else payee.pro_rata

    def tree(self, payee):
        """The payees, with every formula worked out before anyone is paid."""
        match payee:
            case str():
                return self.tree(self.spec.groups[payee]) if payee in self.spec.groups else payee
            case kinds.Limited():
                most = self.amount(payee.amount) if not payee.when or self.value(payee.when) else 0
                return "limit", self.tree(payee.pay), most, payee.within
            case kinds.Shares():
                return "shares", [self.tree(s.pay) for s in payee.shares], [self.value(s.share) for s in payee.shares]
            case _:
                return type(payee).__name__, [self.tree(part) for part in self.parts(payee)]

    def wanted(self, tree, give):
        saved, self.books = self.books, copy.copy(self.books)
        total, self.books = self.share_out(tree, ANY, give), saved
        return total

    def share_out(self, tree, cash, give):
        if isinstance(tree, str):
            return give(tree, cash)
        if tree[0] == "limit":
            _, part, most, caps = tree
            left = [
                max(self.books[f"{cap}.limit"] - self.books[f"{cap}.used"], 0) for cap in caps if cap not in self.lifted
            ]
            taken = self.share_out(part, min(cash, most, *left), give)
            for cap in caps:
                self.books[f"{cap}.used"] += taken
            return taken
        if tree[0] == "InOrder" or cash == ANY:
            taken = 0
            for part in [p for n, p in enumerate(tree[1]) if tree[0] != "shares" or tree[2][n] > 0]:
                taken += self.share_out(part, cash if cash == ANY else cash - taken, give)
            return taken
        if tree[0] == "shares":
            exact, limits = [cash * share for share in tree[2]], [cash * (share > 0) for share in tree[2]]
        else:
            limits = [self.wanted(part, give) for part in tree[1]]
            cash = min(cash, sum(limits))
            exact = [cash * claim / sum(limits) if claim else 0 for claim in limits]
        shares = split(cash, exact, limits, self.spec.rounding)
        return sum(self.share_out(part, share, give) for part, share in zip(tree[1], shares, strict=True))

    def give(self, payee, most, had=None):
        position, _, claim = payee.partition(".")
        if claim == "interest":
            deferred = self.give(f"{position}.deferred_interest", most)
            return deferred + self.give(f"{position}.current_interest", most - deferred)
        if payee in self.takers():
            most = had[payee] if had and most == ANY else most
            self.books[f"{payee}.balance" if payee in self.spec.accounts else f"{payee}.paid"] += most
            return most
        paid = min(most, self.read(f"{payee}.owed"))
        debts = {"principal": f"{position}.balance", "reimbursement": f"{position}.written_down"}
        self.books[debts.get(claim, f"{payee}.owed")] -= paid
        for name in {payee, position}:
            self.books[f"{name}.paid"] += paid
        return paid

    def lose(self, name, most):
        if name in self.notes:
            return self.write(name, -min(most, self.books[f"{name}.balance"]))
        room = max(self.amount(self.spec.ledgers[name].limit) - self.books[f"{name}.balance"], 0)
        return self.write(name, min(most, room))

    def regain(self, name, most):
        if name in self.notes:
            return self.write(name, min(most, self.books[f"{name}.written_down"]))
        return self.write(name, -min(most, self.books[f"{name}.balance"]))

    def write(self, name, change):
        self.books[f"{name}.balance"] += change
        self.books[f"{name}.written_down"] -= change
        return abs(change)
