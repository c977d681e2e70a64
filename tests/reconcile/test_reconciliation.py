import csv
from datetime import date
from fractions import Fraction

import pytest

from contractspec import InputError, load
from contractspec.io.tables import TableOptions, read_table
from contractspec.reconcile.reconciliation import reconcile
from tests.support.play import deal
from tests.support.small_deal import REPORTED, cash, small_deal

INPUTS = [{"date": "2026-06-15", "cash": 200, "a_opening": 600}, {"date": "2026-07-15", "cash": 200, "a_opening": 500}]
JUNE = {"date": "2026-06-15", "equity_paid": 79, "a_closing": 500, "interest": 11, "fee_paid": 10}
JULY = {"date": "2026-07-15", "equity_paid": 80, "a_closing": 400, "interest": 10, "fee_paid": 10}


def outside(specs, cases, name, spec=None, **options):
    folder = cases / "deals" / name
    spec = spec or load(specs / "deals" / f"{name}.yaml")
    return reconcile(spec, folder / "inputs.csv", folder / "expected.csv", **options)


@pytest.mark.parametrize("state", ["roll", "reset"])
@pytest.mark.parametrize("name", ["carmax-2025-3", "nissan-lease-2026-a", "cairn-clo-xvii"])
def test_real_reports_tie_in_every_cell_with_no_difference(specs, cases, name, state):
    result = outside(specs, cases, name, state=state, tolerance=0)
    with (cases / "deals" / name / "expected.csv").open(encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    assert (result.compared, result.mismatches) == ((len(header) - 1) * len(rows), ())


def test_green_lion_differs_only_by_the_cent_that_its_report_is_out(specs, cases):
    result = outside(specs, cases, "green-lion-2024-1")
    (cell,) = result.mismatches
    assert (result.compared, cell.date, cell.line) == (57, date(2026, 1, 23), "rev_k_deferred_purchase_price")
    assert (cell.computed, cell.reported) == (Fraction("1402891.42"), Fraction("1402891.43"))


def test_a_wrong_servicing_rate_in_a_real_deal_is_traced_to_its_clause(specs, cases):
    spec = load(specs / "deals" / "nissan-lease-2026-a.yaml").with_parameters({"servicing_rate": "1.01%"})
    first = outside(specs, cases, "nissan-lease-2026-a", spec).first_divergence
    assert (first.date, first.line, first.clause) == (date(2026, 5, 15), "servicing_fee", "clause 8.04(a)(2)")


def test_the_first_divergence_follows_the_waterfall_and_not_the_reports_columns():
    result = reconcile(small_deal(REPORTED).with_parameters({"coupon": "24%"}), INPUTS, [JUNE, JULY])
    assert [(cell.line, cell.clause) for cell in result.mismatches[:2]] == [
        ("equity_paid", "clause 5"),
        ("interest", "clause 2"),
    ]
    assert (result.first_divergence.line, result.first_divergence.difference) == ("interest", 11)
    assert (result.explain("Interest").period, result.explain("Interest").value) == (5, 22)


@pytest.mark.parametrize(("column", "clause"), [("a_closing", "clause 3"), ("fee_paid", "clause 1"), ("cash_in", None)])
def test_each_line_is_laid_at_the_step_that_settles_it(column, clause):
    result = reconcile(small_deal(REPORTED), INPUTS[:1], [{"cash_in": None, column: 1}], lines={"cash_in": "cash"})
    assert result.first_divergence.clause == clause


def test_a_reset_keeps_one_dates_error_from_spreading():
    spec = small_deal(REPORTED, fault=("amount: 100", "amount: 'if(period == 5, 90, 100)'"))
    assert {cell.period for cell in reconcile(spec, INPUTS, [JUNE, JULY]).mismatches} == {5, 6}
    assert {cell.period for cell in reconcile(spec, INPUTS, [JUNE, JULY], state="reset").mismatches} == {5}


def test_dates_may_be_skipped_only_with_a_reset_and_that_is_noted():
    inputs, report = [INPUTS[0], INPUTS[1] | {"date": "2026-09-15"}], [JUNE, JULY | {"date": "2026-09-15"}]
    result = reconcile(small_deal(REPORTED), inputs, report, state="reset")
    assert result.passed
    assert result.notes[0].startswith("Payment dates are missing before 2026-09-15.")
    with pytest.raises(InputError, match="the payment date 2026-07-15 is missing"):
        reconcile(small_deal(REPORTED), inputs, report)


@pytest.mark.parametrize(
    ("tolerance", "differing"),
    [
        (None, ["interest", "fee_paid"]),
        ("0.01", ["fee_paid"]),
        ({"Fee Paid": 0.02}, ["interest"]),
        ({"": 1, "interest": 0}, ["interest"]),
    ],
)
def test_a_tolerance_applies_to_one_line_or_to_all(tolerance, differing):
    report = [JUNE | {"interest": "11.01", "fee_paid": "9.98"}]
    result = reconcile(small_deal(REPORTED), INPUTS, report, tolerance=tolerance)
    assert [cell.line for cell in result.mismatches] == differing


@pytest.mark.parametrize(("factor", "ties"), [("50.00", True), ("50.005%", True), ("50.01", False)])
def test_a_line_in_percent_is_compared_and_shown_in_percent(factor, ties):
    (cell,) = reconcile(small_deal(REPORTED), INPUTS[:1], [{"a_factor": factor}]).cells
    assert (cell.computed, cell.ties) == (50, ties)


def test_no_tolerance_excuses_a_wrong_flag_or_a_division_by_zero():
    report, lines = [{"turbo_on": "yes", "cover": 0}], {"cover": "cash / b.principal.paid"}
    result = reconcile(small_deal(REPORTED), INPUTS[:1], report, tolerance=5, lines=lines)
    assert [(cell["computed"], cell["reported"]) for cell in result.to_json()["mismatches"]] == [
        (False, True),
        (None, "0.00"),
    ]


def test_all_that_was_not_compared_or_exercised_is_listed():
    result = reconcile(small_deal(REPORTED), INPUTS, [JULY | {"wac": 9, "interest": None}])
    assert (result.compared, result.cells_not_reported, result.passed) == (3, 9, True)
    assert (result.columns_not_compared, result.lines_not_reported) == (("wac",), ("a_factor", "turbo_on"))
    assert [(step.title, step.reason) for step in result.steps_not_exercised] == [("clause 4", "never applied")]
    assert result.triggers_never_on == ("turbo",)
    assert result.notes[:2] == (
        "Nothing was compared for 2026-06-15.",
        "'interest' is empty, and was not compared, for 2026-07-15.",
    )


def test_rows_are_matched_by_date_in_any_order():
    assert reconcile(small_deal(REPORTED), INPUTS, [JULY, JUNE]).passed


def test_a_spec_that_maps_no_lines_is_compared_by_the_columns_names():
    result = reconcile(small_deal(), cash(200), [{"Servicer": 10, "A Interest": 10, "a_balance": 900, "a": 1}])
    assert (result.compared, result.passed, result.columns_not_compared) == (3, True, ("a",))


def test_a_failed_check_is_never_a_tie():
    spec = small_deal(REPORTED, fault=("amount: 100", "amount: 'if(period == 5, 100, -1)'"))
    result = reconcile(spec, INPUTS, [JUNE, JULY])
    assert (result.compared, result.mismatches, result.passed) == (4, (), False)


@pytest.mark.parametrize(
    ("report", "options", "message"),
    [
        ([{"date": "2026-06-15", "wac": 9}], {}, "nothing to compare: no column is a line of the spec"),
        ([{"date": "2026-06-15", "interest": None}], {}, "nothing to compare: every cell .* is empty"),
        ([JUNE | {"date": "2026-08-15"}], {}, "row 1, column 'date': the inputs have no row for 2026-08-15"),
        ([JUNE, JUNE], {}, "row 2, column 'date': 2026-06-15 is repeated"),
        ([{"interest": 11}], {}, "1 row for 2 periods of inputs, and nothing to match them by"),
        ([JUNE | {"interest": "n/a"}], {}, "column 'interest': 'n/a' is not a number"),
        ([JUNE], {"tolerance": {"intrest": 1}}, "no line 'intrest' is compared\n  Did you mean 'interest'"),
        ([JUNE], {"tolerance": -1}, "is negative"),
        (
            [JUNE],
            {"lines": {"interest": "a.intrest.paid"}},
            "the line 'interest': 'a.intrest.paid' is not a known name",
        ),
        ([JUNE], {"lines": {"wac": "cash"}}, "there is no column 'wac'"),
    ],
)
def test_a_report_that_cannot_be_compared_is_refused(report, options, message):
    with pytest.raises(InputError, match=message):
        reconcile(small_deal(REPORTED), INPUTS, report, **options)


def test_a_saved_reconciliation_has_every_cell(tmp_path):
    reconcile(small_deal(REPORTED), INPUTS, [JUNE | {"interest": 12}]).save(tmp_path / "out.xlsx")
    table = read_table(tmp_path / "out.xlsx", options=TableOptions(sheet="Reconciliation"))
    assert (table.numbers("difference"), table.flags("ties")) == ([0, 0, -1, 0], [True, True, False, True])


FEES = 'reported: {tolerance: 0.01, lines: {Fee: servicer.paid, "Fee %": {value: servicer.paid / cash, unit: percent}}}'


def test_a_tolerance_for_all_lines_never_loosens_one_with_its_own_terms():
    assert not reconcile(small_deal(REPORTED), INPUTS[:1], [{"a_factor": "50.99"}], tolerance="0.01").passed
    assert not reconcile(small_deal(REPORTED), INPUTS[:1], [{"a_factor": "50.001"}], tolerance=0).passed
    assert not reconcile(small_deal(FEES), cash(200), [{"Fee %": "5.5"}]).passed


def test_a_percent_lines_tolerance_needs_its_sign():
    report = [{"a_factor": "50.01"}]
    assert reconcile(small_deal(REPORTED), INPUTS[:1], report, tolerance={"a_factor": "0.01%"}).passed
    with pytest.raises(InputError, match="write its tolerance with one"):
        reconcile(small_deal(REPORTED), INPUTS[:1], report, tolerance={"a_factor": "0.01"})


def test_options_tell_an_amount_from_its_percentage():
    spec, report = small_deal(FEES), [{"Fee": "10.5", "Fee %": 50}]
    result = reconcile(spec, cash(200), report, tolerance={"fee": 1})
    assert [cell.line for cell in result.mismatches] == ["Fee %"]
    assert (result.explain("Fee").value, result.explain("fee %").value) == (10, Fraction(1, 20))
    assert [cell.computed for cell in reconcile(spec, cash(200), report, lines={"Fee": "cash"}).cells] == [200, 5]
    assert reconcile(spec, cash(200), [{"Fee": 10}]).lines_not_reported == ("Fee %",)


def test_a_specs_own_name_takes_its_column_unless_it_is_a_date():
    spec = small_deal("define: {a_principal: 7, call: 2027-01-15}")
    result = reconcile(spec, cash(200), [{"a_principal": 7, "call": "2027-01-15"}])
    assert (result.passed, result.columns_not_compared) == (True, ("call",))


def test_a_newest_first_report_is_not_paired_with_undated_inputs():
    spec = deal()
    with pytest.raises(InputError, match="2026-02-15 is out of order"):
        reconcile(spec, cash(1, 2), [{"date": "2026-03-15", "equity": 2}, {"date": "2026-02-15", "equity": 1}])


def test_a_reset_with_nothing_to_reset_to_says_so():
    result = reconcile(small_deal(), cash(200), [{"servicer": 10}], state="reset")
    assert result.state == "roll"
    assert "No balances were reset, since 'reported.opening' gave none." in result.notes
