"""The auto specs against the prepayment tables that their prospectuses print.

The loans are projected here, by the textbook formula, so the comparison tests the waterfall and nothing else.
"""

import html
import re
from fractions import Fraction
from functools import cache

import pytest

from contractspec import load, run

DATE = re.compile(r"(?:[A-Z][a-z]+ \d+, \d{4}|\d+/\d+/\d+) ")
LOANS = re.compile(r"(\d+) ([\d,]+\.\d\d) ([\d.]+) (?:(.*\d{4}) )?(\d+) (\d+)(?: \d+)?")


@cache
def table_rows(path):
    text = path.read_text(encoding="utf-8", errors="replace")
    rows = (html.unescape(re.sub(r"<[^>]+>", " ", row)) for row in re.findall(r"(?is)<tr.*?</tr>", text))
    return [" ".join(re.sub("[$%\u200b]", " ", row).split()) for row in rows]


def printed_tables(rows):
    """Each table, as its rows of percentages. A table starts at the closing date and may run over a page."""
    tables = []
    for row in rows:
        if re.match(r"Closing Date 100", row):
            tables.append([])
        elif tables and (date := DATE.match(row)) and re.fullmatch(r"[\d. *]+", row[date.end() :]):
            tables[-1].append([float(cell.replace("*", "0")) for cell in row[date.end() :].split()])
    return tables


def assumed_loans(rows, count):
    """The first `count` pools of loans: balance, rate, cutoff date and the two numbers of months that follow."""
    found = [match.groups() for row in rows if (match := LOANS.fullmatch(row))][:count]
    assert [int(number) for number, *_ in found] == list(range(1, count + 1))
    return [
        (float(balance.replace(",", "")), float(rate) / 100, cutoff, int(first), int(second))
        for _, balance, rate, cutoff, first, second in found
    ]


def balances(balance, rate, term, age, speed):
    """A level-payment pool's balance at the end of each month, at a constant ABS speed."""
    growth = 1 + rate / 12
    path = []
    for month in range(term + 1):
        scheduled = (growth**term - growth**month) / (growth**term - 1) if rate else 1 - month / term
        surviving = max(1 - speed * (age + month), 0) / (1 - speed * age) if speed * age < 1 else float(month == 0)
        path.append(balance * scheduled * surviving)
    return path + [0.0] * 100


def cents(amount):
    return Fraction(round(amount * 100), 100)


def months(pools, speed, call_at):
    """For each payment date: the opening pool, the closing pool and the interest. A call closes it at zero."""
    paths = [
        (balances(balance, rate, term, age, speed), rate, first) for balance, rate, term, age, first in pools if balance
    ]
    initial = opening = cents(sum(path[0] for path, _, _ in paths))
    for period in range(90):
        closing = cents(sum(path[first + period] for path, _, first in paths))
        interest = sum(
            sum(path[0 if period == 0 else first + period - 1 : first + period]) * rate / 12
            for path, rate, first in paths
        )
        if closing <= call_at * initial:
            yield opening, Fraction(0), cents(interest)
            return
        yield opening, closing, cents(interest)
        opening = closing


def honda_row(opening, closing, interest):
    # The yield supplement is not printed. Any amount that keeps the interest paid gives the same principal.
    return {
        "collections": opening - closing + interest,
        "pool_begin": opening,
        "scheduled_principal": opening - closing,
        "yield_supplement_amount": opening * Fraction(2, 100) / 12,
        "yield_supplement_required": Fraction(10**9),
    }


def ally_row(opening, closing, interest):
    return {
        "available_interest": interest,
        "available_principal": opening - closing,
        "face_begin": opening,
        "pool_end": closing,
    }


def harley_row(opening, closing, interest):
    return {"collections": opening - closing + interest, "pool_begin": opening, "pool_end": closing}


def drive_row(opening, closing, interest):
    return harley_row(opening, closing, interest) | {"indenture_trustee_due": Fraction("16666.67")}


def americredit_row(opening, closing, interest):
    return {
        "collected_funds": opening - closing + interest,
        "principal_collected": opening - closing,
        "pool_begin": opening,
        "pool_end": closing,
        "sofr": Fraction("0.06074"),
        "trustee_due": Fraction(667),
        "target_satisfied": True,
    }


# The pools are (balance, rate, remaining months, age, months in the first collection period).
# The classes give the table that holds each, and the column at which its figures start.
DEALS = {
    "honda-2025-1": {
        "pools": lambda rows: [(b, r, term, age, 2) for b, r, _, term, age in assumed_loans(rows, 6)],
        "speeds": [0.5, 1, 1.3, 1.5, 1.7, 2],
        "classes": {"a1": (0, 0), "a2": (3, 0), "a3": (6, 0), "a4": (9, 0)},
        "row": honda_row,
        "call_at": 0,
        "unit": 0.01,
    },
    "ally-2024-1": {
        "pools": lambda rows: [(b, r, term, age, 2) for b, r, _, term, age in assumed_loans(rows, 50)],
        "speeds": [0, 0.5, 0.9, 1.1, 1.3, 1.5, 1.8],
        "classes": {"a1": (0, 0), "a2": (3, 0), "a3": (6, 0), "a4": (7, 0), "b": (8, 0), "c": (9, 0), "d": (10, 0)},
        "row": ally_row,
        "call_at": 0,
        "unit": 0.01,
    },
    "drive-2025-1": {
        "pools": lambda rows: [(b, r, term, original - term, 1) for b, r, _, original, term in assumed_loans(rows, 7)],
        "speeds": [1, 1.5, 1.75, 2, 2.5],
        "classes": {"a1": (0, 0), "a2": (1, 0), "a3": (2, 0), "b": (3, 0), "c": (4, 0), "d": (5, 0)},
        "row": drive_row,
        "call_at": Fraction(5, 100),
        "unit": 0.01,
    },
    "americredit-2024-1": {
        "pools": lambda rows: [
            (b, r, term, age, 2 if cutoff == "4/1/2024" else 1) for b, r, cutoff, term, age in assumed_loans(rows, 12)
        ],
        "speeds": [0.5, 1, 1.5, 2],
        "classes": {"a1": (0, 0), "a2a": (0, 4), "a3": (1, 0), "b": (1, 4), "c": (2, 0)},
        "row": americredit_row,
        "call_at": Fraction(10, 100),
        "unit": 1,
    },
    "harley-2024-a": {
        "pools": lambda rows: [(b, r, term, original - term, 1) for b, r, _, original, term in assumed_loans(rows, 7)],
        "speeds": [0, 0.5, 1, 1.4, 1.7, 2, 2.3],
        "classes": {"a1": (0, 0), "a2": (1, 0), "a3": (2, 0), "a4": (3, 0)},
        "row": harley_row,
        "call_at": Fraction(10, 100),
        "unit": 0.01,
    },
}


def differences(specs, cases, name):
    """For each printed cell: the speed, the class, the period, and our percentage less the printed one."""
    deal = DEALS[name]
    rows = table_rows(cases.parent / "filings" / "agreements" / name / "prospectus-424H.htm")
    tables, spec = printed_tables(rows), load(specs / "deals" / f"{name}.yaml")
    spec = spec.model_copy(
        update={"calendar": spec.calendar.model_copy(update={"shift": "none", "centres": (), "cites": ()})}
    )
    for column, speed in enumerate(deal["speeds"]):
        ledger = run(spec, [deal["row"](*month) for month in months(deal["pools"](rows), speed / 100, deal["call_at"])])
        assert not ledger.problems
        for note, (table, first) in deal["classes"].items():
            original = ledger.periods[0].opening[note]
            for period, printed in enumerate(tables[table]):
                closing = ledger.periods[min(period, len(ledger.periods) - 1)].balances[note]
                yield speed, note, period + 1, float(100 * closing / original) - printed[first + column]


@pytest.mark.parametrize(
    ("name", "cells", "known"),
    [
        ("honda-2025-1", 846, []),
        ("ally-2024-1", 2429, [(1.8, "a1", 1, 0.02)]),
        ("drive-2025-1", 1040, []),
        ("americredit-2024-1", 1220, []),
        ("harley-2024-a", 1085, []),
    ],
)
def test_the_spec_gives_each_printed_percentage_to_its_last_digit(specs, cases, name, cells, known):
    found = list(differences(specs, cases, name))
    half_a_digit = DEALS[name]["unit"] / 2
    assert len(found) == cells
    assert [(*cell, round(gap, 2)) for *cell, gap in found if abs(gap) > half_a_digit] == known
