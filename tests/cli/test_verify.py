"""`verify`, as a user types it."""

import shutil
from pathlib import Path

import pytest

from contractspec.prover.kernel.smt import second_solver
from tests.cli.test_prove import shell, write


@pytest.fixture(autouse=True)
def proved(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("deal.yaml")
    shell("prove deal.yaml --out proofs")


def test_fresh_evidence_exits_0():
    assert "verified deal.yaml: 10 proved; cvc5 re-solved" in shell("verify proofs --jobs 1")


def test_stale_evidence_exits_1_and_says_what_to_do():
    write("deal.yaml", "assume: [cash > 1]")
    output = shell("verify proofs --jobs 1", exits=1)
    assert "deal.yaml has changed since it was proved" in output
    assert "Run 'contractspec prove' with --out again." in output


def test_json_names_the_file_that_is_missing():
    (lost := min(Path("proofs").rglob("*.smt2"))).unlink()
    document = shell("verify proofs --jobs 1 --json", exits=1)
    [problem] = document["specs"][0]["problems"]
    assert (document["passed"], problem["file"], problem["cause"]) == (False, str(lost), "is missing")


def test_an_obligation_that_cvc5_cannot_decide_exits_3(monkeypatch):
    monkeypatch.setattr(second_solver, "answer", lambda text, seconds: "unknown")
    assert "cvc5 could not decide it in time" in shell("verify proofs --jobs 1", exits=3)


def test_root_says_where_the_specs_have_gone():
    Path("elsewhere").mkdir()
    shutil.move("deal.yaml", "elsewhere")
    assert "Say where it is with --root." in shell("verify proofs --jobs 1", exits=1)
    shell("verify proofs --root elsewhere --jobs 1")


def test_evidence_for_other_parameters_or_only_some_properties_says_so():
    shell("prove deal.yaml --set fee=7 --property priority --out proofs")
    assert "deal.yaml with fee=7: 1 proved (only some of its properties)" in shell("verify proofs --jobs 1")


@pytest.mark.parametrize(("folder", "message"), [("absent", "there is no such folder"), ("empty", "holds no evidence")])
def test_a_folder_without_evidence_exits_2(folder, message):
    Path("empty").mkdir()
    assert message in shell(f"verify {folder}", exits=2)
