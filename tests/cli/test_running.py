"""`check`, `run` and `reconcile`, as a user types them."""

import json
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

from contractspec.cli import application
from tests.support.small_deal import REPORTED, TEXT


@pytest.fixture
def shell(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("deal.yaml", TEXT + REPORTED)
    write("in.csv", "date,cash\n2026-02-15,200\n2026-03-15,12\n")
    write("report.csv", "date,fee_paid,interest,wac\n2026-02-15,10,15,9\n2026-03-15,10,14.01,9\n")

    def shell(line, exits=0):
        result = CliRunner().invoke(application(), shlex.split(line), catch_exceptions=False)
        assert result.exit_code == exits, result.output
        return json.loads(result.stdout) if "--json" in line else " ".join(result.output.split())

    return shell


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")


def test_run_prints_each_clause_and_where_its_cash_came_from(shell):
    output = shell("run deal.yaml in.csv")
    assert "Clause To Due Paid Shortfall Cash left in 1 servicer 10.00 10.00 0.00 190.00 available" in output
    assert "(of which from reserve) 12.00 3 a.principal 100.00 0.00 100.00 0.00 available" in output
    assert "Paid: servicer 20.00; a 119.00; b 10.00; equity 75.00" in output


def test_an_unrepaid_balance_is_not_shown_as_a_shortfall(shell):
    write("in.csv", "cash,stressed\n200,yes\n")
    assert "4 a.principal as cash allows 75.00 0.00 available" in shell("run deal.yaml in.csv")


def test_run_takes_parameters_and_balances_and_writes_a_file(shell):
    document = shell("run deal.yaml in.csv --set fee=20 --opening b=100 --out out.json --json")
    assert document["periods"][0]["payments"] == {"servicer": "20.00", "a": "110.00", "b": "1.00", "equity": "69.00"}
    assert json.loads(Path("out.json").read_bytes()) == document


def test_run_explains_a_figure_in_a_period(shell):
    assert "Period 1 (2026-02-15) equity.paid = 75.00" in shell("run deal.yaml in.csv --explain equity --period 1")
    assert shell("run deal.yaml in.csv --explain reserve --json")["explanation"]["value"] == "8"


def test_a_failed_check_prints_the_ledger_so_far_and_exits_1(shell):
    write("deal.yaml", TEXT.replace("amount: 100", "amount: cash - 100"))
    output = shell("run deal.yaml in.csv", exits=1)
    assert "5 equity 75.00 75.00" in output
    assert output.endswith("stopped: deal.yaml:24: period 2 (2026-03-15), clause 3: the amount is negative: -88.00")
    assert shell("run deal.yaml in.csv --json", exits=1)["problems"][0]["line"] == 24


@pytest.mark.parametrize(
    ("cells", "option", "paid"),
    [('2026-02-15,"1,200"', "--decimal point", "1075.00"), ("02/11/2026,200", "--dates month-first", "75.00")],
)
def test_an_ambiguous_table_names_the_option_that_settles_it(shell, cells, option, paid):
    write("in.csv", f"date,cash\n{cells}\n")
    assert option in shell("run deal.yaml in.csv", exits=2)
    assert shell(f"run deal.yaml in.csv {option} --json")["periods"][0]["payments"]["equity"] == paid


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("run deal.yaml absent.csv", "absent.csv"),
        ("run deal.yaml in.csv --out in.csv", "in.csv: cannot be written: this command reads it"),
        ("run deal.yaml in.csv --opening a", "Write --opening a=VALUE"),
        ("run deal.yaml in.csv --set coupon=60%", "outside the declared range"),
        ("reconcile deal.yaml in.csv in.csv", "there is nothing to compare"),
        ("reconcile deal.yaml in.csv report.csv --state reset", "no reported balances to reset the state to"),
        ("check deal.yaml in.csv", "in.csv:1: this is not a spec"),
    ],
)
def test_bad_input_exits_2_with_its_cause(shell, line, message):
    assert message in shell(line, exits=2)


def test_a_specs_text_cannot_drive_the_terminal(shell):
    write("deal.yaml", TEXT.replace("Small Deal", '"\\e[2J[bold]x"').replace('"1"', '"\\e[31m"'))
    output = shell("run deal.yaml in.csv")
    assert "\x1b" not in output
    assert "?[2J[bold]x" in output


def test_reconcile_shows_the_cent_and_what_it_did_not_cover(shell):
    output = shell("reconcile deal.yaml in.csv report.csv", exits=1)
    assert "2026-03-15 interest 14.00 14.01 -0.01 clause 2" in output
    assert "Columns not compared: wac" in output
    assert "Steps never exercised (never applied): clause 4" in output
    assert "The first divergence is at clause 2: 'interest' on 2026-03-15." in output
    assert "= 14.00" in shell("reconcile deal.yaml in.csv report.csv --explain interest", exits=1)


def test_reconcile_gives_the_agreed_json(shell):
    document = shell("reconcile deal.yaml in.csv report.csv --json", exits=1)
    (mismatch,) = document["mismatches"]
    assert document["compared"] == 4
    assert mismatch.items() >= {"period": 2, "line": "interest", "computed": "14.00", "reported": "14.01"}.items()


def test_a_tie_within_a_tolerance_is_not_called_exact(shell):
    output = shell("reconcile deal.yaml in.csv report.csv --tolerance interest=0.01 --line wac=9")
    assert "Compared 6 cells in 2 periods, with balances rolled forward: all tie, 1 of them within a" in output


def test_the_two_tables_can_have_different_conventions(shell):
    write("in.csv", 'date,cash\n2026-02-15,"1,200"\n')
    write("report.csv", "date;equity_paid\n2026-02-15;1.075,00\n")
    assert "all tie exactly" in shell("reconcile deal.yaml in.csv report.csv --decimal point --reported-decimal comma")


def test_check_fails_for_an_example_and_only_if_strict_for_a_warning(shell):
    write("loose.yaml", TEXT.replace("{fee: fee}", "{fee: 10}"))
    write("wrong.yaml", TEXT + "examples: [{name: Flush, periods: [{inputs: {cash: 200}, expect: {equity.paid: 76}}]}]")
    assert "warning: loose.yaml:6: parameters.fee: the parameter 'fee' is never used" in shell("check loose.yaml")
    assert not shell("check loose.yaml --strict --json", exits=1)["passed"]
    assert "equity.paid is 75.00, but the example expects 76.00" in shell("check deal.yaml wrong.yaml", exits=1)


def test_check_and_help_load_nothing_heavy(specs):
    script = """
import sys
from contractspec.cli import application
for arguments in (["--help"], ["check", sys.argv[1]]):
    application()(arguments, standalone_mode=False)
print([name for name in ("z3", "numba", "llvmlite", "scipy", "sphinx", "numpy", "openpyxl") if name in sys.modules])
"""
    command = [sys.executable, "-c", script, str(specs / "deals" / "nissan-lease-2026-a.yaml")]
    output = subprocess.run(command, cwd=specs.parent, capture_output=True, text=True, check=True, timeout=120).stdout
    assert "worked examples pass" in output
    assert output.splitlines()[-1] == "[]"


def test_no_option_is_taken_and_ignored(shell):
    assert [each["period"] for each in shell("run deal.yaml in.csv --period 1 --json")["periods"]] == [1]
    assert "--full: this has no effect without --explain" in shell("run deal.yaml in.csv --full", exits=2)
    assert "--period: this has no effect" in shell("reconcile deal.yaml in.csv report.csv --period 1", exits=2)


def test_an_explained_line_comes_with_its_difference_and_the_verdict(shell):
    output = shell("reconcile deal.yaml in.csv report.csv --explain interest", exits=1)
    assert "2026-03-15 interest 14.00 14.01 -0.01 clause 2" in output
    assert "1 differs." in output


def test_an_explanation_says_why_the_run_stopped(shell):
    write("deal.yaml", (TEXT + REPORTED).replace("amount: 100", "amount: cash - 100"))
    assert "stopped: " in shell("reconcile deal.yaml in.csv report.csv --explain fee_paid", exits=1)


def test_an_idle_step_is_told_from_its_twin_by_its_line(shell):
    step = '  - {clause: "1", pay: servicer, from: available}\n'
    write("deal.yaml", TEXT.replace(step, step * 2) + REPORTED)
    assert "clause 1 (servicer) on line 23" in shell("reconcile deal.yaml in.csv report.csv", exits=1)
