"""History, looking ahead, powers and pro forma figures. Expected values are worked by hand, or by `decimal`."""

import decimal
import random
from fractions import Fraction

import pytest

from contractspec.errors import InputError
from contractspec.formula.syntax import parse, unparse
from contractspec.ledger.exact import execute
from contractspec.program.lowering import lower
from tests.support.play import amounts, deal, play
from tests.vector.support import assert_engines_agree

QUARTERLY = "calendar: {start: 2026-01-15, every: quarter}\n"


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("previous(cash, 7)", "7 30 60 0"),
        ("previous(previous(cash, 7), 8)", "8 7 30 60"),
        ("sum_last(cash, 3)", "30 90 90 150"),
        ("average_last(cash, 3)", "30 45 30 50"),
        ("average_last(cash, 1)", "30 60 0 90"),
        ("previous(average_last(cash, 2), 0)", "0 30 45 30"),
        ("previous(equity.paid_to_date, 0)", "0 30 90 90"),
    ],
)
def test_history_is_the_same_at_the_start_and_at_the_close(formula, expected):
    at_start = play(f'positions: {{f: {{fee: "{formula}"}}}}', cash=[30, 60, 0, 90])("f.accrued")
    assert at_start == play("", cash=[30, 60, 0, 90])(formula) == amounts(expected)


def test_a_trigger_reads_how_the_last_period_closed():
    text = """
positions: {f: {fee: 10}}
triggers: {missed: {when: "previous(f.shortfall > 0, false)"}}
waterfall: [{pay: f, from: pot}]
"""
    assert play(text, cash=[10, 5, 20, 10])("missed") == [False, False, True, False]


def test_a_division_by_zero_in_the_past_is_not_forgotten():
    rows = [{"cash": Fraction(n)} for n in (0, 1, 1, 1)]
    program = lower(deal('properties: {p: {always: "sum_last(1 / cash, 3) >= 0"}}'))
    assert [frame.values[program.statements["p"].holds] for frame in execute(program, rows)] == [0, 0, 0, 1]
    frames = execute(lower(deal('positions: {f: {fee: "previous(1 / cash, 0)"}}')), rows)
    assert frames[0].failed[0].law == "no_division_by_zero"


@pytest.mark.parametrize(
    "schedule",
    ["by_period: [110, 110 * growth, 0]", "by_date: {2026-01-15: 110, 2026-05-01: 121, 2026-10-15: 0}"],
)
def test_formulas_look_ahead_in_a_schedule(schedule):
    values = play(QUARTERLY + f"parameters: {{growth: 1.1}}\nschedules: {{s: {{{schedule}}}}}", cash=[0, 0, 0, 0])
    assert values("s") == [110, 121, 0, 0]
    assert values("ahead(s, 1)") == values("sum_ahead(s, 5)") == [121, 0, 0, 0]


def test_a_loan_sized_by_npv_is_repaid_by_its_schedule():
    text = """
schedules: {s: {by_period: [110, 121]}}
positions: {a: {balance: "npv(10%, s)", interest: 10% * a.opening}}
waterfall: [{pay: {in_order: [a.interest, a.principal]}, amount: s, from: pot}]
"""
    values = play(text, cash=[999, 999])
    assert values("a.opening") == [200, 110]
    assert values("a.closing") == values("npv(10%, s)") == [110, 0]


def test_a_date_of_a_schedule_moves_with_a_parameter():
    text = QUARTERLY + "parameters: {delay: %d}\nschedules: {s: {by_date: {2026-01-15: 1, 2026-07-15 + delay: 2}}}"
    assert play(text % 0, cash=[0, 0, 0])("s") == [1, 2, 2]
    assert play(text % 1, cash=[0, 0, 0])("s") == [1, 1, 2]
    assert execute(lower(deal(text % -999)), [{"cash": Fraction(0)}])[0].failed


def test_whole_powers_are_exact():
    values = play("", cash=[0, 1, 5, 360])
    assert values("(241 / 240) ^ cash") == [Fraction(241, 240) ** n for n in (0, 1, 5, 360)]
    assert values("(-20) ^ -cash") == [Fraction(-20) ** -n for n in (0, 1, 5, 360)]
    assert values("1.21 ^ 1.5")[0] == Fraction("1.331")


def test_the_fraction_of_an_exponent_is_rounded_to_fifteen_places():
    rng = random.Random(0)
    bases = ["0.1", "10", "1.08", "0.175", "5.6", *(f"{10 ** rng.uniform(-1, 1):.6f}" for _ in range(60))]
    fractions = ["0.999", "0.999", "0.5", "0.999", "0.999", *(f"{rng.random():.6f}" for _ in range(60))]
    with decimal.localcontext(prec=50):
        parts = [round(decimal.Decimal(b) ** decimal.Decimal(f), 15) for b, f in zip(bases, fractions, strict=True)]
    expected = [Fraction(base) ** 4 * Fraction(part) for base, part in zip(bases, parts, strict=True)]
    assert play("inputs: {x: {}}", cash=fractions, x=bases)("x ^ (4 + cash)") == expected


def test_the_float_engines_pay_a_preferred_return_on_a_billion_to_the_cent():
    text = """
rounding: {unit: 0.01}
inputs: {rate: {min: -50%, max: 1}, days: {min: 0, max: 5000}}
positions: {pref: {fee: 1e9 * (1 + rate) ^ (days / 365), unpaid: lapses}}
waterfall: [{pay: pref, from: pot}]
"""
    rng = random.Random(1)
    rows = [
        {"cash": Fraction(10**10), "rate": Fraction(rng.randint(-20, 15), 100), "days": Fraction(rng.randint(0, 3650))}
        for _ in range(12)
    ]
    assert assert_engines_agree(deal(text), [rows]) > 0


@pytest.mark.parametrize(
    ("power", "cause"),
    [("cash ^ 0.5", "out of range"), ("2 ^ (1024 + cash)", "out of range"), ("cash ^ -1", "'cash' is zero")],
)
def test_a_power_with_no_value_stops_the_run(power, cause):
    frames = execute(lower(deal(f"positions: {{f: {{fee: {power}}}}}")), [{"cash": Fraction(0)}])
    assert cause in frames[0].failed[0].cause


@pytest.mark.parametrize("text", ["-(a ^ 2)", "(-a) ^ -2", "(a ^ b) ^ c", "a ^ (b ^ c)", "2 * (1 + r) ^ (n / 12)"])
def test_powers_are_written_back_as_they_were(text):
    assert unparse(parse(text)) == text


PRO_FORMA = """
positions: {f: {fee: 10% * pot.balance}, a: {balance: 1000}}
pro_forma: {a_after: {value: a.balance, after: [%s]}}
triggers: {turbo: {when: a_after > 850}}
waterfall:
  - {clause: (a), move: 0, from: pot, into: side}
  - {clause: (b), pay: f, from: pot}
  - {when: turbo, steps: [{clause: (c), pay: a.principal, from: pot}],
     otherwise: [{name: usual, pay: a.principal, amount: 100, from: pot}]}
accounts: {side: {}}
""".replace("10% *", "0.1 *")


def test_a_pro_forma_figure_tries_steps_and_undoes_them():
    values = play(PRO_FORMA % "usual, (b)", cash=[50, 200, 500])
    assert values("a_after") == [955, 855, 675]
    assert values("a.closing") == [955, 775, 675]
    assert values("f.paid") == [5, 20, 50]


def test_what_falls_due_does_not_see_the_steps_that_are_tried():
    text = PRO_FORMA.replace("move: 0,", "move: 0 * cash + 20, when: period > 1,").replace(
        "side: {}", "side: {carries: true}"
    )
    assert play(text % "(a), (b)", cash=[0, 100])("f.accrued") == [0, 10]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PRO_FORMA % "usal", "Did you mean 'usual'"),
        (PRO_FORMA % "usual, (c)", "both sides of a block"),
        (PRO_FORMA.replace("amount: 100", "amount: a_after") % "usual", "circular"),
        ('define: {x: "sum_last(cash, 0)"}', "a whole number from 1 to 120"),
        ('define: {x: "ahead(cash, 1)"}', "'cash' is not a schedule"),
        ('positions: {f: {fee: "previous(cash > 0, 0)"}}', "is a condition, where a number is needed"),
        ('positions: {a: {balance: "previous(cash, 0)"}}', "not known before the first period"),
        ("schedules: {s: {by_period: [cash]}}", "not known before the first period"),
        ("define: {x: -2 ^ 2}", "read in two ways"),
        ("define: {x: 2 ** 2}", r"Write \^ for a power"),
    ],
)
def test_mistakes_are_explained(text, message):
    with pytest.raises(InputError, match=message):
        deal(text)
