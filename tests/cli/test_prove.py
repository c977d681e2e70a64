"""`prove`, as a user types it."""

import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
import time
from fractions import Fraction
from pathlib import Path

import pytest
from typer.testing import CliRunner

from contractspec.cli import application

SOUND = """\
format: 1
name: Sound
parameters: {fee: 10}
inputs: {cash: {into: pot}}
accounts: {pot: {}}
positions: {agent: {fee: fee}, equity: {residual: true}}
waterfall: [{clause: 1, pay: agent, from: pot}, {clause: 2, pay: equity, from: pot}]
"""


def shell(line, exits=0):
    result = CliRunner().invoke(application(), shlex.split(line), catch_exceptions=False)
    assert result.exit_code == exits, result.output
    return json.loads(result.stdout) if "--json" in line else " ".join(result.output.split())


def write(name, more=""):
    Path(name).write_text(SOUND + more, encoding="utf-8")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch, specs):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(specs / "flawed", "flawed")
    write("deal.yaml")


def test_a_sound_spec_exits_0():
    output = shell("prove deal.yaml")
    assert "proved conservation" in output
    assert output.endswith("10 proved: all as expected.")


def test_a_refutation_exits_1_and_shows_the_line_the_clause_and_a_ledger():
    output = shell("prove flawed/trapping-ahead-of-notes.yaml", exits=1)
    assert "trapping-ahead-of-notes.yaml:20: clause 3(a): priority is refuted" in output
    assert "3(c) notes.interest 90.00 85.00 5.00" in output


@pytest.mark.parametrize(
    ("terms", "options", "exits", "said"),
    [
        ("always: period < 5000", "--depth 2", 3, "bounded it"),
        ("always: agent.paid >= 0", "--timeout 1e-9", 3, "undecided it"),
        ("reachable: cash < 0", "", 1, "vacuous it"),
        (
            "always: cash < 5, expect: refuted, because: Cash is unlimited.",
            "",
            0,
            "This is expected. Cash is unlimited.",
        ),
        ("always: cash >= 0, expect: refuted, because: It was.", "", 1, "remove its 'expect'"),
    ],
)
def test_the_exit_code_follows_the_verdict(terms, options, exits, said):
    write("deal.yaml", f"properties: {{it: {{{terms}}}}}")
    assert said in shell(f"prove deal.yaml --property it {options}", exits)


def test_a_finding_outranks_an_open_question():
    write("deal.yaml", "properties: {a: {always: period < 5000}, b: {always: cash < 5}}")
    assert "1 bounded, 1 refuted" in shell("prove deal.yaml --property a --property b --depth 1", exits=1)


def test_json_has_each_verdict_and_exact_counterexamples():
    results = shell("prove deal.yaml flawed/undeclared-cliff.yaml --property monotonicity --jobs 2 --json", 1)[
        "results"
    ]
    assert [(Path(r["spec"]).name, r["property"], r["verdict"], r["expected"]) for r in results] == [
        ("deal.yaml", "monotonicity", "proved", True),
        ("undeclared-cliff.yaml", "monotonicity", "refuted", False),
    ]
    [less], [more] = results[1]["counterexample"]["runs"]
    assert Fraction(less["revenue"]) <= 100 < Fraction(more["revenue"]) < Fraction(less["revenue"]) + 20


def test_a_saved_counterexample_stops_run_in_the_same_period():
    shell("prove flawed/ratio-with-nothing-outstanding.yaml --property no_division_by_zero --save found", exits=1)
    [inputs] = Path("found").glob("*.csv")
    output = shell(f"run flawed/ratio-with-nothing-outstanding.yaml {inputs.as_posix()}", exits=1)
    assert "period 2: the divisor 'notes.opening' is zero" in output


def test_a_setting_changes_what_is_proved():
    assert "the amount due to agent is negative" in shell("prove deal.yaml --set fee=-1", exits=1)


def test_an_optional_property_is_switched_on_by_naming_it():
    assert "proved arrears_never_vanish" in shell("prove deal.yaml --property arrears_never_vanish")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("prove deal.yaml --property prioriy", "Did you mean 'priority'?"),
        ("prove deal.yaml --set fe=1", "Did you mean 'fee'?"),
        ("prove deal.yaml absent.yaml", "absent.yaml"),
    ],
)
def test_bad_input_exits_2(line, message):
    assert message in shell(line, exits=2)


@pytest.mark.skipif(os.name != "posix", reason="sends SIGINT")
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_ctrl_c_stops_it_with_no_traceback_and_no_evidence(jobs):
    write("slow.yaml", "properties: {it: {always: period < 5000}}")
    start = "import signal; signal.signal(2, signal.default_int_handler); from contractspec.cli import main; main()"
    command = [
        sys.executable,
        "-u",
        "-c",
        start,
        "prove",
        "deal.yaml",
        "slow.yaml",
        "--depth",
        "1000",
        "--out",
        "proofs",
    ]
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[2])}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*command, "--jobs", jobs], env=environment, **pipes) as process:
        try:
            process.stdout.readline()
            time.sleep(0.5)
            process.send_signal(signal.SIGINT)
            _, errors = process.communicate(timeout=60)
        finally:
            process.kill()
    assert (process.returncode, b"Traceback" in errors, Path("proofs").exists()) == (130, False, False)
