"""Equivalent means the same cash on every table that both versions accept. Each difference is checked with `run`."""

import json
from fractions import Fraction

import pytest
from typer.testing import CliRunner

import contractspec
from contractspec.cli import application
from contractspec.report.ci import diff_markdown

DEAL = """
format: 1
name: Probe
currency: USD
rounding: {unit: 0.01}
calendar: {start: 2026-01-15, first: 2026-02-15, every: month}
inputs:
  cash: {into: pot}
  days: {default: calendar.days, min: 0, max: 62}
  costs: {min: 0, default: 0, blank: 0}
  index: {min: 0, max: 20%, unit: percent}
  stopped: {type: flag, default: false}
accounts: {pot: {}, vault: {carries: true, opening: 100}}
positions:
  agent: {fee: costs}
  a: {balance: 1_000_000, rate: index, day_count: act/360, days: days}
  b: {balance: 500_000, rate: 6%, day_count: act/360}
  bank: {balance: 50, limit: 1_000_000}
  equity: {residual: true}
waterfall:
  - {draw: 0, facility: bank, into: vault}
  - {receive: 0, into: vault}
  - {write_down: 0, against: bank}
  - {pay: agent, from: pot, unless: stopped}
  - {pay: a.interest, from: pot}
  - {pay: b.interest, from: pot}
  - {pay: equity, from: pot}
"""
MID_LIFE = DEAL + "reported: {opening: {a: a_balance, b: b_balance}}\n"


def edited(text, before, after):
    assert before in text
    return text.replace(before, after)


def compare(old, new, **options):
    versions = contractspec.loads(old), contractspec.loads(new)
    return versions, contractspec.diff(*versions, positions=False, **options)


def payments_on_saved_tables(versions, comparison, folder):
    comparison.save(folder)
    tables = folder / "old.csv", folder / "new.csv"
    assert tables[0].read_bytes() == tables[1].read_bytes()
    return [contractspec.run(spec, tables[0]).periods[-1].payments for spec in versions]


@pytest.mark.parametrize(
    ("deal", "before", "after"),
    [
        (DEAL, "min: 0, default: 0,", "min: 0, default: 250,"),
        (DEAL, "default: calendar.days,", "default: 30,"),
        (DEAL, "default: calendar.days,", "default: calendar.days_30_360,"),
        (DEAL, "default: false", "default: true"),
        (DEAL, "blank: 0", "blank: 99"),
        (DEAL, "cash: {", "cash: {column: Net receipts, "),
        (DEAL, "type: flag,", "type: flag, column: costs,"),
        (DEAL, "unit: percent", "unit: bp"),
        (DEAL, ", unit: percent", ""),
        (DEAL, "start: 2026-01-15", "start: 2026-01-02"),
        (DEAL, "every: month}", "every: month, column: Paid on}"),
        (DEAL, "every: month}", "every: month, start_column: from}"),
        (DEAL, "6%, day_count: act/360", "6%, day_count: act/360, accrues_between: scheduled"),
        (DEAL.replace(", first: 2026-02-15, every: month", ""), "start: 2026-01-15", "start: 2026-01-02"),
        (MID_LIFE, "{a: a_balance, b: b_balance}", "{a: b_balance, b: a_balance}"),
        (MID_LIFE, "b: b_balance", "b: b_balance * 1000"),
        (MID_LIFE, ", b: b_balance", ""),
        (MID_LIFE, "b.interest, from", "b.interest, when: b.opening <= b.original, from"),
    ],
    ids=lambda text: text if len(text) < 80 else "",
)
def test_one_table_that_is_read_in_two_ways_shows_the_difference(deal, before, after, tmp_path):
    versions, comparison = compare(deal, edited(deal, before, after), timeout=10)
    assert comparison.equivalent is False
    old, new = payments_on_saved_tables(versions, comparison, tmp_path)
    assert old != new


def test_a_count_of_rows_is_not_the_period_on_a_table_that_starts_later(tmp_path):
    by_period = edited(DEAL, "fee: costs", 'fee: "if(period > 1, 5, 0)"')
    by_memory = edited(DEAL, "fee: costs", 'fee: "if(begun, 5, 0)"') + "state: {begun: {opening: false, next: true}}"
    versions, comparison = compare(by_period, by_memory)
    assert comparison.equivalent is False
    assert "They differ on a table that starts at a later period" in " ".join(comparison.notes)
    assert [paid["agent"] > 0 for paid in payments_on_saved_tables(versions, comparison, tmp_path)] == [True, False]
    assert f"In period {comparison.table[-1]['period']}," in diff_markdown(comparison, "old", "new")


@pytest.mark.parametrize(
    ("before", "after", "cause"),
    [
        ("draw: 0", "draw: 900", "bank lends 0.00 in the old version and 900.00 in the new"),
        ("receive: 0", "receive: 7", "the deal receives 0.00 in the old version and 7.00 in the new"),
        ("write_down: 0", "write_down: 5", "bank is written down by 0.00 in the old version and 5.00 in the new"),
        ("opening: 100", "opening: 1", "the accounts open with 100.00 in the old version and 1.00 in the new"),
    ],
)
def test_cash_that_never_reaches_a_position_still_counts(before, after, cause):
    _, comparison = compare(DEAL, edited(DEAL, before, after))
    assert (comparison.equivalent, comparison.counterexample.cause) == (False, cause)


def test_another_currency_is_other_cash():
    assert compare(DEAL, edited(DEAL, "USD", "EUR"))[1].equivalent is False
    assert compare(edited(DEAL, "currency: USD", ""), edited(DEAL, "USD", "USD thousands"))[1].equivalent is False


@pytest.mark.parametrize(
    ("deal", "before", "after"),
    [
        (DEAL, "min: 0, default: 0,", "min: 0,"),
        (DEAL, ", blank: 0", ""),
        (DEAL, "costs: {min", "costs: {column: COSTS, min"),
        (DEAL, "first: 2026-02-15, ", ""),
        (DEAL, "0.01", "0.010"),
        (DEAL, "vault", "reserve"),
        (DEAL.replace("fee: costs", "fee: 1"), "default: 0, blank: 0", "default: 5, blank: 6"),
        (MID_LIFE, "fee: costs", 'fee: "max(costs, 0)"'),
        (MID_LIFE, "b.interest, from", "b.interest, when: b.opening >= 0, from"),
    ],
    ids=lambda text: text if len(text) < 80 else "",
)
def test_a_change_that_no_shared_table_can_show_is_equivalent(deal, before, after):
    assert compare(deal, edited(deal, before, after))[1].equivalent is True


def test_a_renamed_input_with_a_default_would_lose_its_column_unless_the_user_says_it_was_renamed():
    renamed = edited(DEAL, "costs", "expenses")
    assert compare(DEAL, renamed)[1].equivalent is False
    comparison = compare(DEAL, renamed, renames={"costs": "expenses"})[1]
    assert comparison.equivalent is True
    assert comparison.statement.endswith("provided that the column 'expenses' holds what 'costs' held.")


def test_a_column_can_be_renamed_by_its_heading():
    moved = edited(DEAL, "cash: {", "cash: {column: Net cash, ")
    assert compare(DEAL, moved)[1].equivalent is False
    assert compare(DEAL, moved, renames={"cash": "Net cash"})[1].equivalent is True


def test_the_users_own_table_is_never_shown_under_a_verdict_that_it_contradicts():
    table = [{"cash": 10, "receipts": 20, "index": 0}]
    comparison = compare(DEAL, edited(DEAL, "cash", "receipts"), inputs=table)[1]
    assert comparison.equivalent is False
    assert comparison.totals["b"] == (10, 20)
    assert comparison.positions["b"].change != "same"


def test_each_version_takes_its_days_from_its_own_calendar(tmp_path):
    """Class A's 6% on 1,000,000 runs for 31 days in one version and for 44 in the other."""
    files = {"old.yaml": DEAL, "new.yaml": edited(DEAL, "2026-01-15", "2026-01-02"), "in.csv": "cash,index\n10000,6\n"}
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    old, new, inputs = (str(tmp_path / name) for name in files)
    result = CliRunner().invoke(application(), ["diff", old, new, "--inputs", inputs, "--json", "--timeout", "1"])
    document = json.loads(result.stdout)
    assert (result.exit_code, document["equivalent"]) == (1, False)
    assert Fraction(document["totals"]["a"]["new"]) - Fraction(document["totals"]["a"]["old"]) == Fraction("2166.66")


def test_empty_rows_that_only_one_version_takes_for_periods_are_left_out_with_a_note(tmp_path):
    (tmp_path / "in.csv").write_text("date,cash\n2026-02-15,10\n2026-03-15,\n", encoding="utf-8")
    old = edited(DEAL, "unit: percent", "default: 0")
    new = edited(old, "cash: {", "cash: {blank: 3, ")
    comparison = compare(old, new, inputs=tmp_path / "in.csv")[1]
    assert comparison.totals["b"] == (10, 10)
    assert "Those rows are not compared." in " ".join(comparison.notes)
