"""The CarMax specs against their filed documents. docs/library.md explains each difference that is expected."""

from collections import Counter
from fractions import Fraction

import pytest

from contractspec import load, reconcile_filed, trace
from contractspec.starter.project import new_project

CENT = Fraction(1, 100)
LINES = 35
POOL_OF_2025_2 = Fraction("1410579421.74")
PROSPECTUS_TARGET = round(POOL_OF_2025_2 * Fraction("0.0075"), 2)
SERVICERS_TARGET = POOL_OF_2025_2 - 1_400_000_000


@pytest.fixture
def tie(specs, cases):
    def reconciled(series, parameters=None, **options):
        spec = load(specs / "deals" / f"carmax-{series}.yaml").with_parameters(parameters or {})
        return reconcile_filed(spec, cases.parent / "filings" / "reports" / "carmax" / series, **options)

    return reconciled


def test_2025_3_ties_in_every_month_with_its_own_balances_rolled_forward(tie):
    result = tie("2025-3", state="roll")
    assert (result.compared, result.mismatches) == (8 * LINES, ())


def test_2025_2_differs_by_the_servicers_larger_target_in_every_month(tie):
    result, gap = tie("2025-2"), SERVICERS_TARGET - PROSPECTUS_TARGET
    assert (result.compared, len(result.mismatches), gap) == (11 * LINES, 60, Fraction("76.08"))
    differences = Counter()
    for cell in result.mismatches:
        line = "notes_closing" if cell.line.endswith("_closing") else cell.line
        differences[cell.date, line] += cell.difference
    assert Counter((line, difference) for (_, line), difference in differences.items()) == {
        ("oc_target", -gap): 11,
        ("regular_principal", -gap): 11,
        ("note_account_deposit", -gap): 11,
        ("residual_released", gap): 11,
        ("notes_closing", gap): 11,
    }


def test_2025_2_ties_in_every_month_on_the_servicers_target(tie):
    result = tie("2025-2", {"oc_percentage": SERVICERS_TARGET / POOL_OF_2025_2}, state="roll")
    assert (result.compared, result.mismatches) == (11 * LINES, ())


def test_2022_4_differs_only_by_a_cent_between_the_two_parts_of_class_a2(tie):
    result = tie("2022-4")
    assert result.compared == 41 * LINES
    assert [(str(cell.date), cell.line, cell.difference) for cell in result.mismatches] == [
        ("2024-01-16", "a2a_closing", CENT),
        ("2024-01-16", "a2b_closing", -CENT),
    ]
    a2a, a2b, principal = map(Fraction, ("121085632.44", "90572053.06", "29509738.49"))
    assert result.mismatches[0].computed == a2a - round(principal * a2a / (a2a + a2b), 2)
    assert sum(cell.line == "reserve_to_principal" and cell.reported > 0 for cell in result.cells) == 10


def test_a_deal_copied_from_the_library_brings_its_map(tmp_path, cases):
    new_project(tmp_path, template="carmax-2025-3")
    report = cases.parent / "filings" / "reports" / "carmax" / "2025-3" / "0002074530-25-000005.htm"
    result = reconcile_filed(load(tmp_path / "specs" / "deals" / "carmax-2025-3.yaml"), report)
    assert (result.compared, result.mismatches) == (LINES, ())


@pytest.mark.parametrize("name", ["carmax-2025-3", "carmax-2025-2"])
def test_each_step_is_traced_to_the_filed_prospectus_without_a_finding(specs, cases, name):
    spec = load(specs / "deals" / f"{name}.yaml")
    result = trace(spec, agreement=cases.parent / "filings" / "agreements" / name / "prospectus-424H.htm")
    assert [finding.message for finding in result.findings] == []
    assert (result.steps, result.steps_not_checked, result.excused) == (31, (), ())
