"""The CarMax specs under stress. Every expected figure is calculated from the prospectus's terms."""

import csv
import datetime
import random
from collections import Counter
from fractions import Fraction
from pathlib import Path

import pytest

from contractspec import load, run
from contractspec.spec.steps import walk_steps
from tests.library import carmax_reference as reference

STRESS = Path(__file__).parent / "carmax-stress"
CENT = Fraction(1, 100)


@pytest.fixture(scope="module")
def deal(specs):
    return load(specs / "deals" / "carmax-2025-3.yaml")


def stressed(deal, name):
    ledger = run(deal, STRESS / f"{name}.csv")
    assert not ledger.problems
    return ledger.periods


def test_the_reserve_retires_the_notes_once_it_can(deal):
    (period,) = stressed(deal, "reserve-retires-notes")
    class_d = 4_000_000 + 4_000_000 * Fraction("0.0522") / 12
    assert period.payments["d"] == class_d == 4_017_400
    assert period.accounts["reserve"] == reference.RESERVE + 1_000_000 - Fraction("9416.67") - class_d


def test_the_reserve_joins_available_funds_once_the_pool_is_gone(deal):
    first, second = stressed(deal, "pool-at-zero")
    class_d = 14_579_000 + Fraction("63418.65")
    assert first.payments["certificates"] == 21_000_000 + reference.RESERVE - 17_500 - class_d
    assert first.accounts["reserve"] == second.accounts["reserve"] == 0


def test_clause_13_pays_the_additional_servicing_fee(deal):
    (period,) = stressed(deal, "extra-fee")
    assert period.payments["successor_extra_fee"] == 100_000


def test_a_payment_default_still_governs_once_its_flag_is_off(deal):
    _, second = stressed(deal, "default-persists")
    assert [second.payments[name] for name in "bcd"] == [0, 0, 0]
    assert sum(second.payments[name] for name in reference.CLASS_A) == 5_000_000 - 50_000


def test_only_the_indenture_trustees_costs_rank_ahead_of_class_a_after_acceleration(deal):
    (period,) = stressed(deal, "successor-costs")
    assert period.payments["successor_other_costs"] == 0
    assert sum(period.payments[name] for name in reference.CLASS_A) == 5_000_000 + reference.RESERVE - 50_000


@pytest.mark.parametrize(
    ("columns", "opening"),
    [
        ({"reserve_deficiency": 643_247}, "3000000.33"),
        ({"reserve_deficiency": 643_247, "reserve_opening": "3643247.33"}, "3643247.33"),
        ({"reserve_deficiency": "3643247.33", "reserve_opening": 0}, "0"),
    ],
)
def test_the_reserve_opens_at_its_reported_balance_or_else_by_its_deficiency(deal, columns, opening):
    with (STRESS / "extra-fee.csv").open(encoding="utf-8") as file:
        (row,) = csv.DictReader(file)
    assert run(deal, [row | columns]).explain("reserve.opening").value == Fraction(opening)


def random_date(rng):
    def amount(most, chance=1.0):
        return rng.randrange(int(most * 100) + 1) * CENT if rng.random() < chance else Fraction(0)

    repaid, size = rng.randrange(9), rng.choice([1_000_000, 10_000_000])
    balances = {name: amount(size, index >= repaid) for index, name in enumerate(reference.CLASSES)}
    notes = sum(balances.values())
    row = {
        "date": datetime.date(rng.choice([2025, 2025, 2025, 2028, 2030, 2031, 2033]), 8, 15),
        "finance_charge_collections": Fraction(0),
        "principal_collections": amount(rng.choice([50_000, 2_000_000, 5_000_000, 2 * notes + 10_000_000])),
        "reserve_earnings": amount(50_000, 0.7),
        "pool_begin": amount(100_000_000),
        "pool_end": rng.choice([amount(2 * notes, 0.7), notes + amount(5_000_000)]),
        "sofr": Fraction(rng.randrange(-100, 800), 10_000),
        "actual_days": Fraction(rng.randrange(28, 34)),
        "days_30_360": Fraction(30),
        "servicer_replaced": rng.random() < 0.5,
        "acceleration_notice": rng.random() < 0.25,
        "payment_default": rng.random() < 0.5,
    }
    row |= {column: amount(400_000, 0.3) for column in reference.COSTS.values()}
    if rng.random() < 0.15:  # A lean month of a sound deal, which chance alone seldom gives.
        row |= {"principal_collections": amount(2_000_000), "pool_end": notes, "date": datetime.date(2025, 8, 15)}
        return row, balances, reference.RESERVE
    return row, balances, rng.choice([reference.RESERVE, amount(reference.RESERVE)])


def test_random_stressed_dates_match_a_plain_model_of_the_prospectus(deal):
    rng, routes = random.Random(2025), Counter()
    for _ in range(120):
        row, balances, reserve = random_date(rng)
        expected = reference.distribute(row, balances, reserve)
        (period,) = run(deal, [row], opening={**balances, "reserve": reserve}).periods
        assert period.accounts["reserve"] == expected.reserve, row
        for name, paid in period.payments.items():
            assert abs(paid - expected.paid[name]) <= 2 * CENT, (name, row)
        routes.update(expected.route)
    assert set(routes) == {"draw", "no pool", "retired", "surplus to principal", "payment default", "other default"}
    assert min(routes.values()) >= 3


@pytest.mark.parametrize("name", ["carmax-2025-2", "carmax-2022-4"])
def test_the_programmes_other_deals_take_the_same_steps(specs, deal, name):
    def steps(spec):
        unread = {"label", "clause", "cites", "interpretation", "inferred", "steps"}
        return [step.model_dump(exclude=unread) for _, step in walk_steps(spec.waterfall)]

    other = load(specs / "deals" / f"{name}.yaml")
    assert steps(other) == steps(deal)
    assert (other.groups, other.reported.lines) == (deal.groups, deal.reported.lines)


def test_every_figure_of_the_deal_without_a_prospectus_is_marked_as_inferred(specs):
    spec = load(specs / "deals" / "carmax-2022-4.yaml")
    notes = [spec.positions[name] for name in reference.CLASSES]
    terms = [spec.calendar, *spec.parameters.values(), *notes, *spec.caps.values(), *spec.triggers.values()]
    assert [term.label for term in (*terms, *spec.waterfall) if not term.inferred] == []
