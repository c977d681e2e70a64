import csv
from fractions import Fraction
from pathlib import Path

import pytest

from contractspec import load
from contractspec.ledger.exact import execute
from contractspec.program.lowering import lower
from contractspec.reconcile.reconciliation import reconcile

SPECS = Path(__file__).parent / "specs"


@pytest.mark.parametrize(
    ("name", "cells"),
    [("auto-reserve", 330), ("liquidity-facility", 324), ("prorata-fee", 297), ("rmbs-interest-shortfall", 2598)],
)
def test_another_engines_output_ties_to_the_cent(cases, name, cells):
    folder = cases / "engine" / name
    result = reconcile(load(SPECS / f"{name}.yaml"), folder / "inputs.csv", folder / "expected.csv")
    assert (result.compared, list(result.mismatches)) == (cells, [])


def read(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def test_published_incentive_fees_tie(cases):
    spec, folder = load(SPECS / "incentive-fee.yaml"), cases / "published" / "incentive-fee"
    program = lower(spec, observe={name: name for name in spec.define} | {"paid": "adviser.paid"})
    runs = {}
    for row in read(folder / "inputs.csv"):
        given = {name: Fraction(row[name]) for name in spec.inputs if row.get(name)}
        runs.setdefault(row["example"], []).append(given | {"has_cap": "cumulative_capital_loss" in given})
    figures = read(folder / "expected.csv")
    assert len(figures) == 19
    for figure in figures:
        frame = execute(program, runs[figure["example"]])[int(figure["period"]) - 1]
        difference = frame.number(program.observed[figure["quantity"]]) - Fraction(figure["value"])
        assert abs(difference) <= (0 if figure["example"] == "capped" else Fraction("0.00005")), figure
