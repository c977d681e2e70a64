import random
from fractions import Fraction

from contractspec.ledger.exact import execute
from contractspec.program.lowering import lower
from contractspec.report.marginal import cash_accounts, ladder
from tests.support.play import deal
from tests.support.random_specs import random_rows, random_spec
from tests.support.small_deal import small_deal


def ladder_of(spec, **row):
    base = execute(lower(spec), [{name: Fraction(value) for name, value in row.items()}])[0]
    return ladder(lower(spec, rounded=False), base, cash_accounts(base.program)[0])


def bands(found):
    return [(band.low, band.high, band.shares) for band in found.bands]


def test_cash_first_spares_the_reserve_that_would_have_paid_the_interest():
    *first, last = bands(ladder_of(small_deal(), cash=200))
    assert first == [
        (0, 10, {"servicer": 1}),
        (10, 25, {"reserve": 1}),
        (25, 125, {"a.principal": 1}),
    ]
    assert (last[0], last[2]) == (125, {"equity": 1})


def test_equal_ranks_share_each_unit_by_what_they_are_owed():
    found = ladder_of(small_deal(empty=("opening: 20", "opening: 0")), cash=200)
    assert bands(found)[1] == (10, 25, {"a.interest": Fraction(2, 3), "b.interest": Fraction(1, 3)})


def test_a_cent_among_billions_gets_its_own_band():
    spec = deal("""
        positions: {big: {fee: 2e9}, small: {fee: 0.01}, later: {fee: 1e9}}
        waterfall: [{pay: {in_order: [big, small, later]}, from: pot}]
    """)
    assert bands(ladder_of(spec, cash=0))[1] == (2 * 10**9, 2 * 10**9 + Fraction(1, 100), {"small": 1})


def test_a_trigger_on_the_cash_itself_shows_as_a_jump():
    spec = deal("""
        positions: {bonus: {fee: 30}}
        waterfall: [{pay: bonus, from: pot, when: cash >= 70}]
    """)
    before, jump, after = ladder_of(spec, cash=100).bands
    assert (before.jump, jump.jump, after.jump) == (False, True, False)
    assert jump.low < 70 <= jump.high
    assert jump.shares["equity"] < 0 < jump.shares["bonus"]


def test_the_chart_keeps_within_the_deals_assumptions():
    [band] = ladder_of(deal("assume: cash >= 40 and cash <= 60"), cash=50).bands
    assert (round(band.low, 2), round(band.high, 2)) == (40, 60)


def test_curved_payments_and_broken_checks_are_owned_up_to():
    curved = deal("{positions: {fee: {fee: cash * cash / 200}}, waterfall: [{pay: fee, from: pot}]}")
    assert not ladder_of(curved, cash=50).exact
    overdraws = deal("{positions: {fee: {fee: 9}}, waterfall: [{pay: fee, exactly: 9, from: pot}]}")
    assert ladder_of(overdraws, cash=50).broken


def test_bands_predict_the_engine_on_random_deals():
    compared = 0
    for seed in range(12):
        spec = random_spec(rng := random.Random(seed), steps=4, rounded=False)
        program, row = lower(spec), random_rows(rng, spec, periods=1)[0]
        found = ladder(program, execute(program, [row])[0], account := cash_accounts(program)[0])
        others = {name: Fraction(0) for name, terms in spec.inputs.items() if terms.into == account}
        for band in (band for band in found.bands if found.exact and not band.jump):
            near, far = (band.low + (band.high - band.low) * Fraction(n, 7) for n in (2, 6))
            a, b = (execute(program, [{**row, **others, found.varied: cash}])[0] for cash in (near, far))
            for name, claim in program.claims.items():
                if claim.kind != "part":
                    rise = (b.number(claim.paid) - a.number(claim.paid)) / (far - near)
                    assert abs(rise - band.shares.get(name, 0)) < 0.002
            compared += 1
    assert compared > 15
