import json
from datetime import date
from fractions import Fraction

import pytest

from contractspec import InputError, load
from contractspec.io.tables import TableOptions, read_table
from contractspec.ledger.running import run
from tests.support.small_deal import cash, small_deal


def figures(period):
    return [(line.clause, line.due, line.paid, line.shortfall, line.cash_left) for line in period.lines if line.applies]


def test_each_clause_has_its_due_paid_shortfall_and_cash_left():
    healthy, lean = run(small_deal(), cash(200, 12)).periods
    assert figures(healthy) == [
        ("1", 10, 10, 0, 190),
        ("2", 15, 15, 0, 175),
        ("3", 100, 100, 0, 75),
        ("5", 75, 75, 0, 0),
    ]
    assert figures(lean) == [("1", 10, 10, 0, 2), ("2", 14, 14, 0, 0), ("3", 100, 0, 100, 0), ("5", 0, 0, 0, 0)]
    assert lean.lines[1].taken == {"available": 2, "reserve": 12}
    assert (lean.number, lean.date, lean.opening["a"]) == (2, date(2026, 3, 15), 900)
    assert lean.accounts == {"available": 0, "reserve": 8}


def test_what_is_not_paid_is_listed_as_unpaid():
    second = run(small_deal(), cash(0, 0)).periods[1]
    assert second.unpaid == {"servicer": 20, "a.interest": Fraction("6.67"), "b.interest": Fraction("3.33")}


def test_only_principal_with_no_amount_is_a_sweep():
    period = run(small_deal(), [{"cash": 200, "stressed": True}]).periods[0]
    assert [line.sweep for line in period.lines] == [False, False, False, True, False]


def test_json_amounts_are_exact_text(specs):
    document = run(load(specs / "paper" / "reserve-trigger.yaml"), [{"revenue": "307/3"}]).to_json()
    assert document["periods"][0]["payments"] == {"senior": "94.00", "junior": "25/3"}
    assert document["periods"][0]["accounts"] == {"reserve": "40.00"}


@pytest.mark.parametrize(
    ("amount", "cause"),
    [("cash - 150", "the amount is negative: -50.00"), ("1 / (cash - 100)", "the divisor 'cash - 100' is zero")],
)
def test_a_failed_check_ends_the_ledger_at_its_step(amount, cause):
    ledger = run(small_deal(fault=("amount: 100", f"amount: {amount}")), cash(200, 100, 200))
    assert list(map(str, ledger.problems)) == [f"deal.yaml:24: period 2 (2026-03-15), clause 3: {cause}"]
    assert [line.clause for line in ledger.periods[-1].lines] == ["1", "2", "3"]
    assert not ledger.periods[-1].complete
    assert ledger.totals["servicer"] == 10


def test_stranded_cash_is_named_after_the_whole_period():
    ledger = run(small_deal(fault=("pay: equity,", "pay: equity, amount: 70,")), cash(200, 200))
    assert "period 1 (2026-02-15): 5.00 is left in available" in str(ledger.problems[0])
    assert [period.complete for period in ledger.periods] == [True]


@pytest.mark.parametrize("name", ["ledger.csv", "ledger.xlsx"])
def test_a_saved_ledger_has_a_row_for_each_payee(tmp_path, name):
    run(small_deal(), cash(200)).save(tmp_path / name)
    table = read_table(tmp_path / name, options=TableOptions(sheet="Ledger"))
    assert table.texts("payee") == ["servicer", "a.interest", "b.interest", "a.principal", "equity"]
    assert table.numbers("paid") == [10, 10, 5, 100, 75]
    assert table.optional_numbers("cash_left") == [190, None, 175, 75, 0]


def test_a_ledger_is_saved_as_json_and_in_no_unknown_form(tmp_path):
    ledger = run(small_deal(), cash(200))
    ledger.save(tmp_path / "ledger.json")
    assert json.loads((tmp_path / "ledger.json").read_bytes())["periods"][0]["payments"]["equity"] == "75.00"
    with pytest.raises(InputError, match=r"must end in \.csv, \.xlsx or \.json"):
        ledger.save(tmp_path / "ledger.pdf")


def test_a_period_is_found_by_number_or_date():
    ledger = run(small_deal(), cash(1, 2, 3))
    assert [ledger.period(each).inputs["cash"] for each in (1, "2", date(2026, 3, 15), None)] == [1, 2, 2, 3]
    with pytest.raises(InputError, match=r"no period '4'\n  It runs from period 1 \(2026-02-15\) to 3"):
        ledger.period(4)


CLAUSE_3 = '{clause: "3", pay: a.principal, amount: 100, from: available}'


@pytest.mark.parametrize(
    ("old", "new", "clauses"),
    [
        ("fee: fee}", "fee: cash - 300}", ""),
        ("opening: 20", "opening: -20", ""),
        ("when: stressed", "when: 1 / (cash - 200) > 0", ""),
        (CLAUSE_3, f'{{clause: "3", when: 1 / (cash - 200) > 0, steps: [{CLAUSE_3}]}}', "12"),
        ("amount: 100", "amount: 100 - cash", "123"),
        ("triggers:", "state: {x: {opening: 0, next: 1 / (cash - 200)}}\ntriggers:", "12345"),
    ],
)
def test_a_stopped_ledger_lists_only_the_steps_that_were_reached(old, new, clauses):
    ledger = run(small_deal(fault=(old, new)), cash(200))
    assert ledger.problems
    assert "".join(line.clause for line in ledger.period().lines) == clauses
