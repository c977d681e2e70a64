"""A promise about periods or cases that never come is not proved."""

import pytest

from contractspec import prove, save_evidence, verify
from tests.support.play import deal

LOAN = """
    inputs: {cash: {into: pot, max: 100}}
    positions: {loan: {balance: 1000}}
    waterfall: [{pay: loan.principal, amount: 1, from: pot}]
    define: {late: period >= 12, repaid_in_time: not late or loan.closing == 0}
"""
MONTHLY = "calendar: {start: 2026-01-15, every: month%s}\n    "


def result(text, name="it", **options):
    return prove(deal(f"{LOAN}    {text}"), properties=[name], **options)[name]


@pytest.mark.parametrize(
    ("text", "period"),
    [
        ("assume: cash >= 30 * period", 4),
        ("assume: cash >= period / 2", 201),
        ("assume: period <= 6", 7),
        ("assume: cash >= k * period\n    parameters: {k: {value: 30, range: [0, 30]}}", 4),
        ("assume: [cash >= 1, loan.opening > 995]", 6),
        ("assume: cash >= 60 + equity.paid_before / 2", 3),
        ("assume: cash >= floor\n    schedules: {floor: {by_period: [0, 0, 0, 0, 101]}}", 5),
        (MONTHLY % "" + "assume: date < 2026-07-01", 6),
        (MONTHLY % ", end: 2027-01-15" + "assume: calendar.month != 12", 11),
    ],
)
def test_assumptions_that_run_out_make_a_proof_vacuous_from_that_period(text, period):
    found = result(text, "conservation")
    assert (found.verdict, found.vacuous_from) == ("vacuous", period)
    assert f"No input is allowed from period {period}" in found.notes[0]


@pytest.mark.parametrize(
    "text",
    [
        "assume: cash >= period / 10",
        "assume: cash <= loan.opening",
        "assume: loan.opening > 995",
        "assume: 3 * cash == loan.opening / 10 + 2\n    calendar: {start: 2026-01-15, every: month, end: 2028-01-15}",
        MONTHLY % ", end: 2026-04-15" + "assume: cash >= 30 * period",
    ],
)
def test_assumptions_that_last_for_the_deals_life_are_shown_to(text):
    assert result(text, "consistent_assumptions").verdict == "proved"


def test_a_deal_with_no_end_says_how_long_its_assumptions_were_shown_to_last():
    assert "shown to last for 360 periods" in result("assume: cash >= period / 5", "conservation").notes[-1]


def test_a_loan_is_not_proved_repaid_by_a_period_that_never_comes(tmp_path):
    spec = deal(f"{LOAN}    assume: cash >= 30 * period\n    properties: {{it: {{always: repaid_in_time}}}}")
    proofs = prove(spec, properties=["it", "consistent_assumptions"])
    assert [(each.verdict, each.vacuous_from) for each in proofs] == [("vacuous", 4)] * 2
    save_evidence(proofs, tmp_path)
    assert verify(tmp_path)[0].passed


def test_a_violation_before_the_assumptions_run_out_is_still_a_refutation():
    assert result("assume: period <= 3\n    properties: {it: {always: cash < 50}}").verdict == "refuted"


def test_a_spec_may_accept_that_its_assumptions_run_out_and_its_verdicts_then_say_so():
    text = "assume: period <= 6\n    properties: {consistent_assumptions: {expect: vacuous, because: Six months.}}"
    assert result(text, "consistent_assumptions").expected
    assert (result(text, "conservation").verdict, result(text, "conservation").limits) == ("proved", ("short_life",))


@pytest.mark.parametrize(
    ("assuming", "verdict", "period"), [("cash >= 30 * period", "vacuous", 4), ("period <= 3", "proved", None)]
)
def test_a_propertys_own_assumptions_must_last_unless_they_name_their_periods(assuming, verdict, period):
    found = result(f"properties: {{it: {{assuming: {assuming}, always: loan.closing >= 997}}}}")
    assert (found.verdict, found.vacuous_from) == (verdict, period)


@pytest.mark.parametrize(
    ("formula", "case"),
    [
        ("cash <= 100 or loan.closing == 0", "cash > 100"),
        ("loan.closing == 0 or cash <= 100", "cash > 100"),
        ("not (cash > 100 and loan.closing > 0)", "cash > 100"),
        ("if(cash > 100, loan.closing == 0, true)", "cash > 100"),
        ("loan.closing <= if(cash > 100, 0, 1000)", "cash > 100"),
        ("loan.closing >= 0 and (equity.paid <= 100 or loan.closing == 0)", "equity.paid > 100"),
        ("cash < 50 or cash > 40 or loan.closing == 0", "cash >= 50 and cash <= 40"),
        ("(cash > 100 and loan.closing > 0) == false", "cash > 100"),
    ],
)
def test_a_guard_inside_always_that_is_never_passed_is_vacuous(formula, case):
    found = result(f"properties: {{it: {{always: '{formula}'}}}}")
    assert found.verdict == "vacuous"
    assert f"'{case}' can never arise" in found.notes[0]


@pytest.mark.parametrize(
    "formula", ["period < 12 or loan.closing >= 0", "loan.closing >= 0 or period < 12", "cash < 1 or loan.paid <= 1"]
)
def test_a_guard_that_can_be_passed_is_proved(formula):
    assert result(f"properties: {{it: {{always: '{formula}'}}}}").verdict == "proved"


def test_a_promise_about_a_date_after_the_calendars_end_is_not_proved_or_bounded():
    text = MONTHLY % ", end: 2026-06-15" + "properties: {it: {always: date < 2030-01-01 or loan.closing == 0}}"
    assert result(text).verdict == "undecided"


@pytest.mark.parametrize(
    ("terms", "verdict", "checked"),
    [
        ("always: period < 5000", "bounded", (1, 2, 3, 4)),
        ("whenever: period >= 3, always: period < 5000", "bounded", (3, 4)),
        ("always: period < 4 or loan.closing > 1", "bounded", (4,)),
        ("whenever: period >= 5000, always: cash < 0", "undecided", ()),
        ("always: period < 5000 or loan.closing < 0", "undecided", ()),
    ],
)
def test_bounded_counts_only_periods_in_which_the_condition_can_apply(terms, verdict, checked):
    found = result(f"properties: {{it: {{{terms}}}}}", depth=4)
    assert (found.verdict, found.periods_checked, found.periods) == (verdict, checked, len(checked) or None)
    assert any("no violation" in note for note in found.notes) == bool(checked)
