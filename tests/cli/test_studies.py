import json
import re

import pytest
from typer.testing import CliRunner

from contractspec import load
from contractspec.cli import application, progress, studies


@pytest.fixture
def run(specs, monkeypatch):
    monkeypatch.chdir(specs / "paper")
    return lambda *words: CliRunner().invoke(application(), [str(word) for word in words])


def lines(result):
    return [" ".join(line.split()) for line in result.stdout.splitlines()]


def test_simulate_prints_the_papers_table_and_exits_0_though_v4_fails(run):
    result = run("simulate", "study.yaml")
    assert result.exit_code == 0
    assert {"C investor 3,977.934 ± 2.683 268.283 ± 1.948 n.a. n.a.", "B 0.641 ± 0.005 11.963 ± 0.095 no"} <= {
        *lines(result)
    }


def test_progress_stays_out_of_the_json(run, monkeypatch, tmp_path):
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    out = tmp_path / "out.json"
    result = run("simulate", "study.yaml", "--json", "--scenarios", 20, "--set", "debt_service=1", "--out", out)
    document = json.loads(result.stdout)
    assert document == json.loads(out.read_text(encoding="utf-8"))
    assert document["structures"]["A"]["positions"]["senior"]["mean"] == 60
    assert document["structures"]["A"]["breach_probability"] is None
    assert "0 of 20 scenarios" in result.stderr


def test_optimize_shows_both_evaluations_and_writes_the_winner(run, tmp_path):
    result = run("optimize", "design.yaml", "--scenarios", 200, "--write-spec", tmp_path / "best.yaml")
    chosen = load(tmp_path / "best.yaml").parameters["debt_service"].value
    assert result.exit_code == 0
    expected = {f"debt_service = {float(chosen):g}", "Searched paths Fresh paths (seed 12346)", "conservation proved"}
    assert expected <= {*lines(result)}


def test_optimize_exits_1_when_nothing_is_feasible(run, tmp_path):
    words = ("--set", "buffer=41", "--write-spec", tmp_path / "best.yaml", "--out", tmp_path / "out.xlsx")
    result = run("optimize", "design.yaml", "--scenarios", 20, *words)
    assert (result.exit_code, [path.name for path in tmp_path.iterdir()]) == (1, ["out.xlsx"])
    assert "What binds: V4, breach_probability <= 0.05, which no design tried meets" in lines(result)


def test_sweep_takes_ranges_and_lists(run, tmp_path):
    words = ("--vary", "debt_service=1:3:1", "--vary", "buffer=0,50", "--scenarios", 20, "--out", tmp_path / "out.csv")
    result = run("sweep", "design.yaml", *words)
    assert {"senior 3 50 180.000 0.000 0.00%", "3 50 1.000 n.a. n.a. n.a. no"} <= {*lines(result)}
    assert "3,50,B,senior,mean,180" in (tmp_path / "out.csv").read_text(encoding="utf-8-sig")


def test_break_even_answers_in_the_unit_that_it_was_asked_in(run, tmp_path):
    words = ("--vary", "revenue.volatility=0:2%:1%", "--scenarios", 50, "--out", tmp_path / "out.csv")
    assert any(
        re.fullmatch(r"senior 0% 1% [\d.]+ ± [\d.]+", line) for line in lines(run("break-even", "design.yaml", *words))
    )
    assert (
        json.loads(run("break-even", "design.yaml", *words, "--json").stdout)["positions"]["senior"]["first_loss"]
        == 0.01
    )


def test_sweep_shows_the_chosen_position_with_values_as_typed_and_money_to_the_deals_unit(run):
    found = lines(run("sweep", "../studies/carmax-stress.yaml", "--vary", "sofr=2%,4.5%", "--position", "a1"))
    rows = [line for line in found if re.fullmatch(r"\w+ [\d.]+% [\d,]+\.\d\d 0\.00 0\.00%", line)]
    assert [row.split()[:2] for row in rows] == [["a1", "2%"], ["a1", "4.5%"]]
    assert any("take their defaults: " in line and "servicer_advances = 0" in line for line in found)


def test_check_takes_a_study_with_its_specs(run):
    assert lines(run("check", "study.yaml"))[-1] == "study.yaml: loads; 3 structures ready to run"
    document = json.loads(run("check", "design.yaml", "reserve-trigger.yaml", "--json").stdout)
    assert [each["spec"] for each in document["specs"]] == ["reserve-trigger.yaml"]
    assert document["studies"] == [{"study": "design.yaml", "structures": {"B": {"defaulted_inputs": []}}}]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("inputs: {revenue: revenu}", "'revenu' is not a series"),
        ("design: {maximise: senior.men, vary: {debt_service: [1, 2]}}", "Did you mean 'senior.mean'?"),
    ],
)
def test_check_finds_a_studys_faults(run, specs, tmp_path, line, message):
    spec = json.dumps(str(specs / "paper" / "sequential.yaml"))
    text = (
        f"format: 1\nperiods: 1\ninflows: {{revenue: {{model: paths, values: [1]}}}}\nstructures: {{A: {spec}}}\n{line}"
    )
    (tmp_path / "study.yaml").write_text(text, encoding="utf-8")
    result = run("check", tmp_path / "study.yaml")
    assert result.exit_code == 2 and "study.yaml:5" in result.stderr and message in result.stderr


def test_a_narrow_terminal_cuts_no_figure(capsys, monkeypatch):
    from rich.console import Console

    monkeypatch.setattr(studies, "console", lambda: Console(width=20))
    studies.table(None, ["Who", "First", "Second"], [["[b]\x1b", "123,456,789", "987,654,321"]])
    assert capsys.readouterr().out.split() == [
        "Who",
        "First",
        "[b]?",
        "123,456,789",
        "Who",
        "Second",
        "[b]?",
        "987,654,321",
    ]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("simulate absent.yaml", "absent.yaml"),
        ("simulate study.yaml --scenarios 0", "scenarios: expected a whole number from 1"),
        ("simulate study.yaml --seed -1", "seed: expected a whole number from 0"),
        ("simulate study.yaml --threads 0", "threads: expected a whole number from 1"),
        ("simulate study.yaml --engine fast", "'fast' is not an engine"),
        ("simulate study.yaml --sampler sobel", "Did you mean 'sobol'?"),
        ("simulate study.yaml --out out.txt", "the name must end in .csv, .xlsx or .json"),
        ("optimize study.yaml", "the study has no 'design' section"),
        ("sweep study.yaml --vary buffer", "does not give a name and its values"),
        ("sweep study.yaml --vary buffer=1:2:0", "must lead from the start to the end"),
        ("sweep study.yaml --vary buffer=1 --metric men", "Did you mean 'mean'?"),
        ("sweep study.yaml --vary buffer=1 --position senor", "Did you mean 'senior'?"),
        ("check study.yaml --set bufer=1", "Did you mean 'buffer'?"),
        ("break-even design.yaml --vary buffer=1", "does not give a name and a range"),
        ("break-even design.yaml --vary buffer=1:1", "needs two different ends"),
        ("break-even design.yaml --vary buffer=1:2 --probability 5", "must be at least 0 and below 1, found 5"),
    ],
)
def test_bad_usage_exits_2_with_its_cause(run, words, message):
    result = run(*words.split())
    assert result.exit_code == 2 and message in result.stderr
