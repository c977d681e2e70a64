import json
from fractions import Fraction

import pytest
from typer.testing import CliRunner

import contractspec
from contractspec.cli import application

DEAL = """
format: 1
name: Fees and a share
rounding: {unit: 0.01}
inputs:
  cash: {into: pot}
  pool: {min: 0}
accounts:
  pot: {}
positions:
  agent: {fee: pool * 1% / 12}
  tax: {fee: cash * 20%}
  note: {balance: 1_000, interest: 40}
  owner: {residual: true}
triggers:
  thin: {cover: pool, of: note.opening, at_least: 110%}
  dry: {when: cash < 50, running: 3}
waterfall:
  - {pay: {in_order: [agent, tax, note.interest, note.principal]}, from: pot}
  - {pay: owner, from: pot}
"""


@pytest.fixture(scope="module")
def deal():
    return contractspec.loads(DEAL)


@pytest.fixture(scope="module")
def reserve(specs):
    return contractspec.load(specs / "paper" / "reserve-trigger.yaml")


@pytest.mark.parametrize(("claim", "owed"), [("note.interest", 40), ("note", 1040)])
def test_the_least_cash_that_pays_is_exact_to_the_cent(deal, claim, owed):
    def enough(cents):
        return cents - (2 * cents + 5) // 10 - 1000 >= 100 * owed  # less tax, rounded half up, and the agent's 10

    found = contractspec.threshold(deal, "cash", pays=claim, given={"pool": 12_000})
    assert (found.status, found.value) == ("exact", Fraction(next(filter(enough, range(10**6))), 100))
    assert found.witness.periods[-1].payments["note"] == owed


def test_an_edge_that_is_not_attained_is_said_to_be_so(reserve):
    found = contractspec.threshold(reserve, "revenue", trips="trap")
    assert (found.status, found.value, found.attained, found.periods) == ("exact", 94 - 40 + 20, False, 2)
    assert found.witness.periods[-1].triggers["trap"]


def test_an_edge_need_not_be_a_decimal(reserve):
    found = contractspec.threshold(reserve, "revenue", when="3 * junior.paid >= 1")
    assert (found.value, found.attained) == (94 + Fraction(1, 3), True)


def test_a_trigger_that_needs_several_dates_gets_them(deal):
    found = contractspec.threshold(deal, "cash", trips="dry", given={"pool": 0}, periods=3)
    assert (found.status, found.value, found.periods) == ("exact", Fraction("49.99"), 3)


def test_an_input_that_is_not_cash_can_vary(deal):
    found = contractspec.threshold(deal, "pool", trips="thin", given={"cash": 0})
    assert (found.value, found.attained) == (1100, False)


def test_a_narrow_window_below_the_obvious_edge_is_found(reserve):
    found = contractspec.threshold(
        reserve, "revenue", when="revenue > 500 or (revenue >= 123.45 and revenue <= 123.46)"
    )
    assert (found.status, found.value) == ("exact", Fraction("123.45"))


def test_what_cannot_happen_is_proved_not_to(reserve):
    assert contractspec.threshold(reserve, "revenue", when="senior.paid > 94").status == "never"


def test_what_has_no_upper_edge_is_unbounded(reserve):
    assert contractspec.threshold(reserve, "revenue", pays="senior", least=False).status == "unbounded"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"pays": "note"}, "these inputs have no value: pool"),
        ({"pays": "owner"}, "'owner' is a residual"),
        ({"pays": "agnet"}, "Did you mean 'agent'"),
        ({"trips": "thn"}, "Did you mean 'thin'"),
        ({}, "exactly one of"),
        ({"pays": "note", "given": {"pool": -1}}, "least allowed value is 0"),
        ({"pays": "note", "given": {"pool": "much"}}, "pool"),
    ],
)
def test_a_bad_question_is_refused(deal, options, message):
    with pytest.raises(contractspec.InputError, match=message):
        contractspec.threshold(deal, "cash", **options)


def test_the_command_gives_the_value_and_exits_by_the_outcome(specs):
    start = ["threshold", str(specs / "paper" / "reserve-trigger.yaml"), "revenue"]
    result = CliRunner().invoke(application(), [*start, "--pays", "senior", "--json"])
    assert (result.exit_code, json.loads(result.stdout)["value"]) == (0, "54")
    assert CliRunner().invoke(application(), [*start, "--when", "senior.paid > 94"]).exit_code == 1


@pytest.mark.parametrize("terms", ["{min: 0, max: 100%, unit: percent}", "{min: 0, unit: percent}"])
def test_a_trigger_that_high_values_trip_gives_the_least_after_as_many_dates_as_it_needs(terms, tmp_path):
    text = DEAL.replace("pool: {min: 0}", f"pool: {{default: 0}}\n  late: {terms}").replace("cash < 50", "late > 4%")
    (path := tmp_path / "deal.yaml").write_text(text, encoding="utf-8")
    result = CliRunner().invoke(application(), ["threshold", str(path), "late", "--trips", "dry", "--given", "cash=0"])
    assert "the least late in each period at which 'dry' holds in period 3 is just above 4%." in result.stdout


def test_a_note_that_is_written_off_is_not_paid_in_full():
    text = DEAL.replace("  - {pay: owner", "  - {write_down: note.balance, against: note}\n  - {pay: owner")
    found = contractspec.threshold(contractspec.loads(text), "cash", pays="note", given={"pool": 0})
    assert (found.status, found.value) == ("exact", Fraction(1040) / Fraction("0.8"))


def test_an_input_with_no_limit_has_no_most_whatever_the_unit():
    spec = contractspec.loads(DEAL.replace("unit: 0.01", "unit: 0.03").replace("1_000", "999"))
    found = contractspec.threshold(spec, "cash", when="owner.paid > 0", least=False, given={"pool": 0})
    assert (found.status, found.value) == ("unbounded", None)


def test_assumptions_that_refuse_every_run_are_not_passed_off_as_a_proof_that_it_never_happens(tmp_path):
    path = tmp_path / "deal.yaml"
    path.write_text(DEAL + "assume: period <= 2", encoding="utf-8")
    arguments = ["threshold", str(path), "cash", "--pays", "agent", "--given", "pool=5", "--periods", "3"]
    result = CliRunner().invoke(application(), arguments)
    assert (result.exit_code, result.output.startswith("No run completes period 3.")) == (1, True)
    assert contractspec.threshold(contractspec.load(path), "cash", when="cash < 0", given={"pool": 5}).has_runs
