import pytest

from tests.support.play import amounts, play

MONTHLY = "rounding: {}\ncalendar: {start: 2026-01-15, every: month, shift: following}\n"


def note(terms, steps="{pay: a.interest, from: pot}", more="", **columns):
    return play(f"{MONTHLY}{more}\npositions: {{a: {{{terms}}}}}\nwaterfall: [{steps}]", **columns)


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        ("day_count: act/360", "3200 2800 3000"),  # 15 February and 15 March are Sundays
        ("day_count: act/360, accrues_between: scheduled", "3100 2800 3100"),
        ("day_count: act/365F", "3156.16 2761.64 2958.90"),
        ("day_count: act/act", "3156.16 2761.64 2958.90"),
        ("day_count: 30/360", "3000 3000 3000"),
        ("day_count: 30E/360, accrues_between: paid", "3100 3000 2900"),
        ("day_count: act/360, days: 10 * period", "1000 2000 3000"),
    ],
)
def test_each_class_accrues_by_its_own_day_count(terms, expected):
    assert note(f"balance: 360_000, rate: 10%, {terms}", cash=[9999] * 3)("a.paid") == amounts(expected)


@pytest.mark.parametrize(
    ("rate", "expected"),
    [
        ("max(index + 0.42%, 0)", "0 242 942"),
        ("min(max(index, 0) + 1%, 5%)", "100 300 500"),
        ("if(calendar.start >= 2026-03-15, 6%, 3%)", "300 300 600"),
    ],
)
def test_coupons_float_within_floors_and_caps_and_step_up(rate, expected):
    terms = f"balance: 120_000, day_count: 30/360, rate: '{rate}'"
    run = note(terms, more="inputs: {index: {}}", cash=[999] * 3, index=["-0.0055", "0.02", "0.09"])
    assert run("a.paid") == amounts(expected)


@pytest.mark.parametrize(
    ("unpaid", "paid", "balance"),
    [("carries", 300, 1000), ("compounds", 331, 1000), ("capitalises", 121, 1210), ("lapses", 100, 1000)],
)
def test_interest_missed_twice(unpaid, paid, balance):
    run = note(f"balance: 1000, rate: 120%, day_count: 30/360, unpaid: {unpaid}", cash=[0, 0, 500])
    assert (run("a.paid")[-1], run("a.closing")[-1], run("equity.paid")[-1]) == (paid, balance, 500 - paid)


def test_interest_clears_arrears_first_unless_the_steps_say_otherwise():
    whole = note("balance: 1, interest: 100", cash=[0, 130])
    parts = note(
        "balance: 1, interest: 100",
        "{pay: {in_order: [a.current_interest, a.deferred_interest]}, from: pot}",
        cash=[0, 130],
    )
    assert (whole("a.deferred_interest.paid"), parts("a.deferred_interest.paid")) == ([0, 100], [0, 30])
    assert whole("a.interest.shortfall") == parts("a.interest.shortfall") == [100, 70]


def test_principal_stops_at_the_balance():
    run = note("balance: 100", "{pay: a.principal, from: pot}", cash=[150])
    assert (run("a.paid"), run("equity.paid")) == ([100], [50])


@pytest.mark.parametrize("printed", ["2026-03-15", "2026-03-16"])
def test_a_note_matures_on_its_final_date_whether_that_is_printed_shifted_or_not(printed):
    run = note(f"balance: 100, maturity: {printed}", "{pay: a.principal, when: a.matured, from: pot}", cash=[60] * 3)
    assert run("a.paid") == [0, 60, 40]


def test_a_planned_balance_catches_up():
    step = "{pay: a.principal, amount: 'max(a.balance - plan, 0)', from: pot}"
    run = note("balance: 100", step, "schedules: {plan: {by_period: [80, 60, 40]}}", cash=[5, 99, 99])
    assert run("a.paid") == [5, 35, 20]


@pytest.mark.parametrize(
    ("terms", "last"), [("fee: 10", 20), ("fee: 10, unpaid: lapses", 10), ("fee: 10 + 10% * a.arrears", 21)]
)
def test_a_missed_fee(terms, last):
    assert note(terms, "{pay: a, from: pot}", cash=[0, 50])("a.paid") == [0, last]


def test_a_facility_draws_up_to_its_limit_and_is_repaid_with_interest():
    run = play(
        MONTHLY
        + """
positions: {fee: {fee: 100, unpaid: lapses}, line: {limit: 120, rate: 12%, day_count: 30/360}}
waterfall:
  - {name: drawing, draw: 'max(fee.owed - pot.balance, 0)', facility: line, into: pot}
  - {pay: {in_order: [fee, line.interest, line.principal]}, from: pot}
""",
        cash=[0, 50, 300],
    )
    assert (run("line.drawn"), run("drawing.shortfall"), run("line.undrawn")) == (
        [100, 20, 0],
        [0, 30, 0],
        [20, 0, 120],
    )
    assert run("line.paid") == amounts("0 0 122.20")


def test_losses_write_down_from_the_bottom_and_recoveries_write_up_from_the_top():
    run = play(
        """
        inputs: {loss: {min: 0}, recovery: {min: 0}}
        positions: {a: {balance: 100}, b: {balance: 20}}
        waterfall:
          - {name: losing, write_down: loss, against: {in_order: [b, a]}}
          - {write_up: recovery, against: {in_order: [a, b]}}
        """,
        cash=[0] * 4,
        loss=[30, 0, 0, 125],
        recovery=[0, 15, 99, 0],
    )
    assert (run("a.closing"), run("b.closing")) == ([90, 100, 100, 0], [0, 5, 20, 0])
    assert (run("b.written_down"), run("losing.shortfall")) == ([20, 15, 0, 20], [0, 0, 0, 5])
