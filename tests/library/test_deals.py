from fractions import Fraction
from pathlib import Path

import pytest

from contractspec import load, run
from contractspec.checks.examples import run_examples
from contractspec.checks.lint import lint
from contractspec.program.digest import meaning_hash
from contractspec.program.loading import loads
from contractspec.program.lowering import lower
from contractspec.reconcile.reconciliation import reconcile
from contractspec.spec.loading import to_yaml

SPECS = Path(__file__).parents[2] / "specs"
PAPER = [SPECS / "paper" / f"{name}.yaml" for name in ("sequential", "reserve-trigger", "revenue-share")]
LIBRARY = [*sorted(SPECS.glob("deals/*.yaml")), *sorted(SPECS.glob("templates/*.yaml")), *PAPER]


def tie(name, folder, **options):
    return reconcile(load(SPECS / "deals" / f"{name}.yaml"), folder / "inputs.csv", folder / "expected.csv", **options)


@pytest.mark.parametrize(("name", "cells"), [("carmax-2025-3", 31), ("nissan-lease-2026-a", 90)])
def test_the_shipped_figures_tie_in_every_cell(name, cells):
    result = tie(name, SPECS / "data" / name)
    assert (result.compared, list(result.mismatches)) == (cells, [])


@pytest.mark.parametrize("name", ["carmax-2025-3", "nissan-lease-2026-a"])
@pytest.mark.parametrize("table", ["inputs.csv", "expected.csv"])
def test_the_shipped_figures_are_the_reported_ones(cases, name, table):
    shipped, reported = (folder / name / table for folder in (SPECS / "data", cases / "deals"))
    assert shipped.read_text(encoding="utf-8") == reported.read_text(encoding="utf-8")


def test_cairn_ties_in_every_cell(cases):
    result = tie("cairn-clo-xvii", cases / "deals" / "cairn-clo-xvii")
    assert (result.compared, list(result.mismatches)) == (44, [])


@pytest.mark.parametrize("state", ["roll", "reset"])
def test_green_lion_differs_only_by_the_cent_that_its_report_is_out(cases, state):
    result = tie("green-lion-2024-1", cases / "deals" / "green-lion-2024-1", state=state)
    (cell,) = result.mismatches
    assert (result.compared, str(cell.date), cell.line) == (57, "2026-01-23", "rev_k_deferred_purchase_price")
    assert (cell.computed, cell.reported) == (Fraction("1402891.42"), Fraction("1402891.43"))


def test_every_outside_deal_has_a_spec(cases):
    assert {path.name for path in (cases / "deals").iterdir()} <= {path.stem for path in SPECS.glob("deals/*.yaml")}


@pytest.mark.parametrize("path", LIBRARY, ids=lambda path: path.stem)
def test_a_library_spec_meets_its_examples_and_survives_being_written_out(path):
    spec = load(path)
    results = run_examples(spec)
    assert results
    assert [str(problem) for result in results for problem in result.problems] == []
    assert lint(lower(spec)) == []
    copy = loads(to_yaml(spec))
    assert (copy, meaning_hash(copy)) == (spec, meaning_hash(spec))


def test_cairns_long_first_period_ends_on_18_april_2024():
    spec = load(SPECS / "deals" / "cairn-clo-xvii.yaml")
    row = {name: each.low or Fraction(0) for name, each in lower(spec).inputs.items() if each.default is None}
    ledger = run(spec, [row | {"euribor": Fraction("0.04"), "interest_account": Fraction(10_000_000)}] * 5)
    # 20 January 2025 is a holiday in New York. 18 and 21 April 2025 are Good Friday and Easter Monday.
    dates = ["2024-04-18", "2024-07-18", "2024-10-18", "2025-01-21", "2025-04-22"]
    assert [str(period.date) for period in ledger.periods] == dates
    assert ledger.explain("a.interest.accrued", period=1).value == round(248_000_000 * Fraction("0.058") * 211 / 360, 2)
    assert "IE" in spec.calendar.centres
