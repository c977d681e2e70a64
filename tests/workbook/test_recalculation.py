"""LibreOffice works out each workbook from its formulas alone, and must get the exact engine's figures."""

import csv
import math
import random
from fractions import Fraction

import openpyxl
import pytest

from contractspec.ledger.running import run
from contractspec.program.loading import load, loads
from contractspec.workbook import export
from tests.support.play import deal
from tests.support.random_specs import random_rows, random_spec
from tests.workbook.comparing import assert_matches, row, type_in


@pytest.fixture
def exported(tmp_path):
    def make(spec, inputs):
        ledger = export(spec, inputs, tmp_path / "model.xlsx")
        return openpyxl.load_workbook(tmp_path / "model.xlsx"), ledger

    return make


def read(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def test_nissan_matches_to_the_cent_and_again_with_a_shortfall(specs, exported, recalculate):
    spec, data = load(specs / "deals" / "nissan-lease-2026-a.yaml"), specs / "data" / "nissan-lease-2026-a"
    (book, ledger), (cut, _) = (exported(spec, data / "inputs.csv") for _ in range(2))
    rows = read(data / "inputs.csv")
    for period, collections in ((1, "1000000.01"), (2, "3456789.13")):
        type_in(cut, "total_collections", float(collections), period=period)
        rows[period - 1]["total_collections"] = collections
    book, cut = recalculate(book, cut)

    assert_matches(book, ledger)
    reported = [float(each["residual_released"]) for each in read(data / "expected.csv")]
    assert row(book, "Balances", "certificates", "paid") == reported
    assert_matches(cut, run(spec, rows))
    assert row(cut, "Waterfall", "8.04(a)(3)", "shortfall")[1] > 0
    assert (book["About"]["B4"].value, cut["About"]["B4"].value) == (True, False)


def test_the_other_real_deals_match_to_the_cent(specs, cases, exported, recalculate):
    names = ("carmax-2025-3", "green-lion-2024-1", "cairn-clo-xvii")
    made = [exported(load(specs / "deals" / f"{name}.yaml"), cases / "deals" / name / "inputs.csv") for name in names]
    for book, (_, ledger) in zip(recalculate(*(book for book, _ in made)), made, strict=True):
        assert_matches(book, ledger)


def scaled_rows(rng, spec, periods, scale):
    rows = random_rows(rng, spec, periods)
    unbounded = [name for name, terms in spec.inputs.items() if terms.type == "number" and terms.max is None]
    return [each | {name: each[name] * scale for name in unbounded} for each in rows]


def test_templates_and_random_specs_match_after_every_input_is_retyped(specs, exported, recalculate):
    rng = random.Random(6)
    library = [*sorted(specs.glob("templates/*.yaml")), *specs.glob("paper/re*.yaml"), *specs.glob("deals/ally*")]
    deals = [(load(path), 1 if path.parent.name == "paper" else 30_011) for path in library]
    deals += [(random_spec(rng), 1) for _ in range(6)]
    deals += [(random_spec(random.Random(seed), rich=True), 1) for seed in range(3)]
    books, ledgers = [], []
    for spec, scale in deals:
        books.append(exported(spec, scaled_rows(rng, spec, 5, scale))[0])
        ledgers.append(run(spec, rows := scaled_rows(rng, spec, 5, scale)))
        for period, given in enumerate(rows, 1):
            for name, value in given.items():
                type_in(books[-1], name, value if isinstance(value, bool) else float(value), period=period)
    for book, ledger, (spec, _) in zip(recalculate(*books), ledgers, deals, strict=True):
        assert_matches(book, ledger, tolerance=0 if spec.rounding else 1e-6)


def test_parameters_are_live_and_the_checks_can_fail(specs, exported, recalculate):
    spec, inputs = load(specs / "tutorial" / "deal.yaml"), specs / "tutorial" / "inputs.csv"
    changed, refused, tampered = (exported(spec, inputs)[0] for _ in range(3))
    type_in(changed, "reserve_amount", 20_000)
    type_in(refused, "collections", 1000.005, period=2)
    paid = next(cells for cells in tampered["Balances"].iter_rows(4) if cells[0].value == "trustee")
    paid[5].value = 1_600
    changed, refused, tampered = recalculate(changed, refused, tampered)

    assert_matches(changed, run(spec.with_parameters({"reserve_amount": 20_000}), inputs))
    assert row(refused, "Checks", "collections", "holds") == [True, False, True, True, True, True]
    assert row(tampered, "Checks", None, "difference") == [0, -100, 0, 0, 0, 0]
    assert (refused["About"]["B3"].value, tampered["About"]["B3"].value) == (False, False)


SPLIT = """
format: 1
name: Ties
rounding: {{unit: {unit}, mode: {mode}, leftover: {leftover}}}
inputs: {{cash: {{into: pot}}, high: {{min: 0}}, low: {{min: 0}}}}
accounts: {{pot: {{}}}}
positions:
  half: {{fee: (high - low) * 50%, unpaid: lapses}}
  up: {{fee: round_up((high - low) * 10%), unpaid: lapses}}
  a: {{fee: 100_000_000, unpaid: lapses}}
  b: {{fee: 400_000_000, unpaid: lapses}}
  c: {{fee: 700_000_000, unpaid: lapses}}
triggers: {{tie: {{when: high - low >= 0.07}}}}
waterfall:
  - {{pay: {{in_order: [half, up]}}, from: pot}}
  - {{pay: {{pro_rata: [a, b, c]}}, from: pot}}
"""


def test_ties_and_leftover_cents_fall_as_in_exact_arithmetic(exported, recalculate):
    """Each fee is a tie, found by subtracting large numbers, and the three shares often have equal remainders."""
    rules = [("0.01", "half_up", "largest_remainder"), ("0.01", "half_even", "first"), ("0.01", "down", "last")]
    rules += [("0.05", "half_even", "largest_remainder"), ("1", "half_up", "last")]
    rng, made = random.Random(1), []
    for unit, mode, leftover in rules:
        step, lows = Fraction(unit), [Fraction(rng.randrange(10**11), 100) for _ in range(40)]
        rows = [
            {"cash": step * rng.randrange(10**4, int(10**9 / step)), "high": low + step * n, "low": low}
            for n, low in enumerate(lows)
        ]
        made.append(exported(loads(SPLIT.format(unit=unit, mode=mode, leftover=leftover)), rows))
    books = recalculate(*(book for book, _ in made))
    for book, (_, ledger) in zip(books, made, strict=True):
        assert_matches(book, ledger)
    halves = [[round(100 * paid) for paid in row(book, "Balances", "half", "paid")] for book in books[:3]]
    assert halves == [[rule(n / 2) for n in range(40)] for rule in (math.ceil, round, math.floor)]


def test_dust_is_no_shortfall_in_a_deal_that_does_not_round(exported, recalculate):
    spec = loads("""
        format: 1
        name: Dust
        inputs: {cash: {into: pot}}
        accounts: {pot: {}}
        positions: {loan: {balance: 100_000_000.7}, equity: {residual: true}}
        triggers: {repaid: {when: loan.opening == 0}}
        waterfall: [{pay: loan.principal, from: pot}, {pay: equity, from: pot}]
    """)
    book, ledger = exported(spec, [{"cash": "100000000"}, *[{"cash": "0.1"}] * 8])
    [book] = recalculate(book)
    assert_matches(book, ledger, tolerance=1e-6)
    assert row(book, "Balances", "repaid", "on")[-2:] == [False, True]
    assert row(book, "Waterfall", "step 1", "still owed")[-2:] == [0, 0]


def test_a_fractional_power_of_an_input_matches_to_the_cent(exported, recalculate):
    spec = deal("""
rounding: {unit: 0.01}
inputs: {rate: {min: 0, max: 1}, days: {min: 0, max: 5000}}
positions: {pref: {fee: 1e8 * (1 + rate) ^ (days / 365), unpaid: lapses}}
waterfall: [{pay: pref, from: pot}]
""")
    book, ledger = exported(spec, [{"cash": 10**9, "rate": "8%", "days": days} for days in (0, 91, 365, 1643)])
    assert_matches(*recalculate(book), ledger, tolerance=0)
