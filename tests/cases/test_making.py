import csv
import json
from fractions import Fraction
from itertools import pairwise

import openpyxl
import pytest
from typer.testing import CliRunner

import contractspec
from contractspec.cli import application
from tests.benchmarks.cases import answers
from tests.conftest import ROOT
from tests.support.small_deal import REPORTED, TEXT, small_deal

CAPPED = {
    "cap": ("triggers:", "caps:\n  fee_cap: {limit: 45, per: year}\ntriggers:"),
    "step": ("pay: servicer,", "pay: servicer, within: fee_cap,"),
    "date": ("balance: 500,", "balance: 500, maturity: 2027-06-15,"),
}


@pytest.fixture(scope="module")
def made():
    return contractspec.make_test_cases(small_deal(**CAPPED))


@pytest.fixture(scope="module")
def tutorial():
    spec = contractspec.load(ROOT / "specs/tutorial/deal.yaml")
    return spec, contractspec.make_test_cases(spec)


def shown(made, kind):
    """Each situation of a kind, with the period that is said to show it, from a fresh run of the case's inputs."""
    for case in made.cases:
        periods = contractspec.run(small_deal(**CAPPED), case.inputs).periods
        yield from ((each, periods[:period]) for each, period in case.reaches if each.kind == kind)


def test_every_step_is_seen_paid_in_full_in_part_and_not_at_all(made):
    rules = {
        "paid_in_full": lambda part: 0 < part.paid == part.due,
        "paid_in_part": lambda part: 0 < part.paid < part.due,
        "not_paid": lambda part: part.paid == 0,
    }
    for kind, rule in rules.items():
        steps = set()
        for situation, periods in shown(made, kind):
            line = periods[-1].lines[situation.step - 1]
            assert line.applies
            assert rule(next((each for each in line.payments if each.payee == situation.party), line))
            steps.add(situation.step)
        assert steps == ({1, 2, 3, 4} if kind == "paid_in_part" else {1, 2, 3, 4, 5})


def test_triggers_caps_final_dates_and_the_end_are_reached(made):
    [(_, periods)] = shown(made, "trigger_cured")
    assert [each.triggers["turbo"] for each in periods[-2:]] == [True, False]
    [(_, periods)] = shown(made, "cap_reached")
    assert sum(each.payments["servicer"] for each in periods if each.date.year == periods[-1].date.year) == 45
    [(_, periods)] = shown(made, "final_date")
    assert str(periods[-1].date) >= "2027-06-15"
    assert periods[-1].opening["b"] > 0
    [(_, periods)] = shown(made, "notes_repaid")
    assert periods[-1].balances == {"a": 0, "b": 0}
    assert made.unreached == ()
    assert len(made.cases) <= 8


def test_the_expected_amounts_are_those_worked_by_hand(made):
    first = made.cases[0].expected[0]
    assert (first["clause 1: servicer"], first["clause 2: a.interest"], first["clause 2: b.interest"]) == (10, 10, 5)


def test_a_step_that_can_never_pay_is_proved_so():
    made = contractspec.make_test_cases(contractspec.load(ROOT / "specs/flawed/step-that-can-never-pay.yaml"))
    dead = {(each.situation.kind, each.situation.party, each.reason) for each in made.unreached}
    assert ("paid_in_full", "manager", "proved_unreachable") in dead
    assert made.is_complete


def test_what_is_possible_but_not_found_is_never_called_impossible(tmp_path):
    (tmp_path / "deal.yaml").write_text(TEXT.replace("when: stressed", "when: calendar.period == 5000"))
    arguments = ["test-cases", str(tmp_path / "deal.yaml"), "--out", str(tmp_path / "out"), "--timeout", "1"]
    result = CliRunner().invoke(application(), [*arguments, "--json", "--annotations"])
    reasons = {each["description"]: each["reason"] for each in json.loads(result.stdout)["unreached"]}
    assert reasons["the trigger turbo is on"] == "not_found"
    assert result.exit_code == 3
    assert "::warning " in result.stderr


def test_the_solver_finds_what_chance_does_not():
    spec = small_deal(needle=("triggers:", "triggers:\n  odd: {when: cash == 123.45}"))
    made = contractspec.make_test_cases(spec)
    assert made.unreached == ()
    assert any(row["cash"] == Fraction("123.45") for case in made.cases for row in case.inputs)


def test_cases_keep_to_the_assumptions():
    made = contractspec.make_test_cases(small_deal("assume: cash <= 90 or stressed\n"))
    assert all(row["cash"] <= 90 or row["stressed"] for case in made.cases for row in case.inputs)
    assert made.is_complete


def test_cases_are_at_the_deals_scale_with_a_pool_that_rolls_forward(tutorial):
    _, made = tutorial
    assert all(case.is_realistic for case in made.cases)
    assert all(row["expenses"] == 0 for row in made.cases[0].inputs)
    for case in made.cases:
        assert 9_000_000 < case.inputs[0]["pool_begin"] < 11_000_000
        assert all(row["collections"] % 1 == 0 for row in case.inputs)
        assert all(a["pool_end"] == b["pool_begin"] >= b["pool_end"] for a, b in pairwise(case.inputs))


def test_the_same_spec_gives_the_same_cases(tutorial):
    spec, made = tutorial
    assert [case.inputs for case in contractspec.make_test_cases(spec).cases] == [case.inputs for case in made.cases]


@pytest.mark.parametrize(
    ("mistake", "clause"),
    [
        (("fee: 10", "fee: 11"), "clause 1"),
        (("{pro_rata: [a.interest, b.interest]}", "{in_order: [a.interest, b.interest]}"), "clause 2"),
        (("from: [available, reserve]", "from: available"), "clause 2"),
        (("amount: 100", "amount: 101"), "clause 3"),
        (("[a.principal, b.principal]", "[b.principal, a.principal]"), "clause 4"),
        (("{when: stressed}", "{when: stressed, cures: false}"), "clause 4"),
        (("per: year", "per: life"), "clause 1"),
    ],
)
def test_reconcile_names_the_clause_at_which_a_mistaken_model_parts(made, mistake, clause):
    spec, model = small_deal(**CAPPED), small_deal(**CAPPED, mistake=mistake)
    firsts = [contractspec.reconcile(spec, case.inputs, answers(model, case)).first_divergence for case in made.cases]
    assert clause in {first.clause for first in firsts if first}


def test_the_files_reconcile_as_they_are_even_if_the_spec_resets_its_state(tmp_path):
    (path := tmp_path / "deal.yaml").write_text(TEXT + REPORTED + "  state: reset\n")
    result = CliRunner().invoke(
        application(), ["test-cases", str(path), "--out", str(out := tmp_path / "out"), "--json"]
    )
    document, spec = json.loads(result.stdout), contractspec.load(path)
    assert result.exit_code == 0
    book = openpyxl.load_workbook(out / document["workbook"])
    for case in document["cases"]:
        tie = contractspec.reconcile(spec, out / case["inputs"], out / case["expected"])
        assert tie.passed
        assert tie.columns_not_compared == tie.lines_not_reported == ()
        assert book[f"{case['name']} expected"].max_row == case["periods"] + 1
    with (out / "coverage.csv").open() as file:
        assert sum(row["outcome"] == "reached" for row in csv.DictReader(file)) == document["reached"]


def test_a_rate_in_percent_is_read_alike_from_the_files_and_from_python(tmp_path):
    index = ("inputs:", "inputs:\n  index: {unit: percent, column: Index, min: 0, max: 20%}")
    spec = small_deal(index=index, rate=("1000, rate: coupon", "1000, rate: index"))
    made = contractspec.make_test_cases(spec)
    made.save(tmp_path)
    case = made.cases[0]
    assert case.expected[0]["clause 2: a.interest"] == Fraction("2.50")  # a month of 3% on 1,000
    assert contractspec.reconcile(spec, case.inputs, case.expected).passed
    assert contractspec.reconcile(spec, tmp_path / case.inputs_file, tmp_path / case.expected_file).passed
    book = tmp_path / "cases.xlsx"
    sheets = [contractspec.TableOptions(sheet=f"{case.name} {part}") for part in ("inputs", "expected")]
    assert contractspec.reconcile(spec, book, book, options=sheets[0], reported_options=sheets[1]).passed


def test_a_model_that_gives_only_some_columns_is_told_which_are_missing(made):
    case = made.cases[0]
    rows = [{name: row[name] for name in ("period", "clause 2: a.interest")} for row in case.expected]
    tie = contractspec.reconcile(small_deal(**CAPPED), case.inputs, rows)
    assert tie.compared == len(rows)
    assert "clause 1: servicer" in tie.lines_not_reported


def test_a_clauses_column_can_be_explained(made):
    case = made.cases[0]
    tie = contractspec.reconcile(small_deal(**CAPPED), case.inputs, case.expected)
    assert "servicer" in str(tie.explain("clause 1: servicer", period=1))
