"""Every engine accrues act/act-icma and US 30/360 alike. The figures are worked by hand."""

import openpyxl
import pytest

from contractspec import loads, prove
from contractspec.io.markup import text_of
from contractspec.prose.names import Names
from contractspec.prose.terms import meaning
from contractspec.vector.operator import Operator
from contractspec.workbook import export
from tests.workbook.comparing import assert_matches

DEAL = """\
format: 1
name: Two Conventions
rounding: {unit: 0.01}
calendar: {start: 2025-11-30, first: 2026-02-28, end: 2026-11-30, every: half_year, day: 31}
inputs: {cash: {into: pot}}
accounts: {pot: {}}
define: {length: calendar.years_act_act_icma + calendar.days_30_360_us}
positions:
  icma: {balance: 36_200, rate: 10%, day_count: act/act-icma}
  us: {balance: 3_600, rate: 10%, day_count: 30/360-US}
  equity: {residual: true}
waterfall:
  - {pay: icma.interest, from: pot}
  - {pay: us.interest, from: pot}
  - {pay: equity, from: pot}
"""
# 90 of 181 days, a regular half-year, and 91 of 181 days. In 30-day months, 88, 180 and 90 days.
EXPECTED = {"icma": [900, 1810, 910], "us": [88, 180, 90]}


def test_in_the_ledger_and_the_workbook(tmp_path, recalculate):
    ledger = export(loads(DEAL), [{"cash": 5000}] * 3, tmp_path / "model.xlsx")
    assert {name: [period.payments[name] for period in ledger.periods] for name in EXPECTED} == EXPECTED
    assert_matches(*recalculate(openpyxl.load_workbook(tmp_path / "model.xlsx")), ledger)


@pytest.mark.parametrize("engine", ["numpy", "compiled"])
def test_in_the_float_engines(engine):
    payments = Operator(loads(DEAL), engine=engine)({"cash": [[5000] * 3]}).payments
    assert {name: payments[name][0].tolist() for name in EXPECTED} == EXPECTED


def test_in_the_prover():
    promises = "properties: {half: {always: icma.interest.paid <= 1810}, less: {always: icma.interest.paid < 1810}}\n"
    promises += "assume: cash >= 5000\n"
    verdicts = {
        result.property: result.verdict for result in prove(loads(DEAL + promises), properties=["half", "less"])
    }
    assert verdicts == {"half": "proved", "less": "refuted"}


def test_in_the_prose():
    names = Names(loads(DEAL))
    words = " ".join(text_of(part) for name in ("icma", "length") for part in meaning(names, name))
    assert all(phrase in words for phrase in ("(act/act-icma)", "act/act (ICMA) basis", "30/360 (US) basis"))
