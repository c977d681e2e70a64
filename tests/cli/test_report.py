"""`report`, as a user types it."""

import hashlib
import json
import shlex
import shutil
from pathlib import Path

import pytest
from typer.testing import CliRunner

from contractspec.cli import application
from tests.report.pages import Page


@pytest.fixture
def shell(tmp_path, monkeypatch, specs):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(specs / "paper", "my deals")
    Path("in.csv").write_text("revenue\n100\n60\n", encoding="utf-8")
    Path("report.csv").write_text("senior;junior\n94,00;6,00\n60,00;0,00\n", encoding="utf-8")

    def shell(line, exits=0):
        result = CliRunner().invoke(application(), shlex.split(line), catch_exceptions=False)
        assert result.exit_code == exits, result.output
        return json.loads(result.stdout) if "--json" in line else " ".join(result.output.split())

    return shell


def written(folder="pack"):
    return Page(Path(folder, "index.html").read_text(encoding="utf-8"))


def test_the_pack_of_the_papers_study_holds_its_table_and_its_counterexample(shell):
    said = shell("report 'my deals/reserve-trigger.yaml' --study 'my deals/study.yaml' --out pack")
    assert "What was not? 1 refuted Does it tie to its reports? Not checked The review pack is at pack" in said
    text = written().text
    assert all(figure in text for figure in ("5,485.146", "193.301", "562.328", "184.336", "3,977.934", "64.09%"))
    assert "Not met: V4 (liquidity sustainability) for B." in text
    assert "The deal of this pack is the study's structure B." in text
    assert "Ledger of run 2" in text
    assert "◄ at fault" in text
    assert "R4 Specified dependence" in text
    less, more = (
        shell(f"run 'my deals/reserve-trigger.yaml' pack/runs/path_monotonicity_across_triggers.{run}.csv --json")
        for run in (1, 2)
    )
    before, after = less["periods"][-1]["payments"], more["periods"][-1]["payments"]
    assert any(float(after[name]) < float(before[name]) for name in before)


def test_the_commands_in_the_pack_make_the_same_page_again(shell):
    found = shell(
        "report 'my deals/sequential.yaml' --inputs in.csv --reported report.csv --decimal comma --out first --json"
    )
    assert (found["summary"]["Does it tie to its reports?"], found["warnings"]) == ("Yes: 4 of 4 figures", [])
    page = written("first")
    assert hashlib.sha256(Path("in.csv").read_bytes()).hexdigest() in page.text
    assert "model.xlsx" in page.all("href")
    commands = [text.removeprefix("contractspec ") for text in page.words if text.startswith("contractspec ")]
    commands = commands[[line.split()[0] for line in commands].index("report") :]
    assert [line.split()[0] for line in commands] == ["report", "check", "prove", "verify", "reconcile"]
    for line in commands:
        shell(line)
    assert Path("pack/index.html").read_bytes() == Path("first/index.html").read_bytes()


def test_each_verdict_links_to_evidence_that_verifies_without_the_original_spec(shell):
    shell("report 'my deals/sequential.yaml' --out pack")
    links = [link for link in written().all("href") if link.startswith("evidence/")]
    assert any(link.startswith("evidence/conservation.") and link.endswith(".smt2") for link in links)
    assert all(Path("pack", link).is_file() for link in links)
    shutil.rmtree("my deals")
    shell("verify pack/evidence")


def test_a_study_of_other_structures_is_said_to_be_so(shell):
    shell("report 'my deals/sequential.yaml' --set debt_service=80 --study 'my deals/study.yaml' --out pack")
    assert "None of the study's structures is exactly the deal of this pack" in written().text


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--reported report.csv", "report.csv: cannot be reconciled without the deal's inputs"),
        ("--inputs lost.csv", "lost.csv: there is no such file"),
        ("--study 'my deals/sequential.yaml'", "this is a spec, and a study is needed"),
        ("--set debt=1", "there is no parameter 'debt'"),
    ],
)
def test_bad_input_is_named_and_nothing_is_written(shell, options, message):
    assert message in shell(f"report 'my deals/sequential.yaml' --out pack {options}", exits=2)
    assert not Path("pack").exists()


def test_a_page_that_we_did_not_write_is_not_replaced(shell):
    Path("site").mkdir()
    Path("site/index.html").write_text("mine", encoding="utf-8")
    assert "is in the way" in shell("report 'my deals/sequential.yaml' --out site", exits=2)
    assert Path("site/index.html").read_text(encoding="utf-8") == "mine"
