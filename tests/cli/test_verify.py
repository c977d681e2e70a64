"""`verify`, as a user types it."""

import json
import shutil
from pathlib import Path

import pytest

from contractspec import loads, prove, save_evidence, verify
from contractspec.prover.evidence import manifest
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


def reseal(**fields):
    path = Path("proofs/deal/manifest.json")
    data = json.loads(path.read_bytes())
    data |= fields | {"files": data["files"] | fields.get("files", {})}
    path.write_bytes(manifest.to_json(manifest.Manifest.model_validate(data).sealed()))


@pytest.mark.parametrize("option", ["--root .", "--require deal.yaml", "--require . --root ."])
@pytest.mark.parametrize(
    ("copy", "named", "listed"),
    [
        ("proofs/deal/deal.yaml", "deal.yaml", True),
        ("proofs/deal/spec.yaml", "spec.yaml", True),
        ("proofs/deal/old.yaml", "proofs/deal/old.yaml", False),
        ("proofs/old.yaml", "proofs/old.yaml", False),
        ("proofs/old.yaml", "{here}/proofs/old.yaml", False),
        ("proofs/old.yaml", "../{name}/proofs/old.yaml", False),
    ],
)
def test_a_copy_of_the_old_spec_that_came_with_the_evidence_never_stands_for_the_users(copy, named, listed, option):
    shutil.copy("deal.yaml", copy)
    named = named.format(here=Path.cwd(), name=Path.cwd().name)
    reseal(spec=named, files={named: manifest.sha256(Path(copy).read_bytes())} if listed else {})
    write("deal.yaml", "assume: [cash > 1]")
    assert "FAILED" in shell(f"verify proofs {option} --jobs 1", exits=1)


def test_listing_a_copy_under_files_does_not_hide_a_change_even_without_a_root():
    shutil.copy("deal.yaml", "proofs/deal")
    reseal(files={"deal.yaml": "0"})
    write("deal.yaml", "assume: [cash > 1]")
    assert "has changed since it was proved" in shell("verify proofs --jobs 1", exits=1)


def test_evidence_with_its_own_copy_says_so_and_can_be_held_to_the_users_spec():
    save_evidence(prove(loads(Path("deal.yaml").read_text(encoding="utf-8"))), "sent")
    assert "This spec came with the evidence." in shell("verify sent --jobs 1")
    for option in ("--root .", "--require deal.yaml"):
        output = shell(f"verify sent {option} --jobs 1")
        assert output.startswith("verified deal.yaml:") and "came with" not in output


def test_a_required_spec_with_no_evidence_fails():
    write("second.yaml", "assume: [cash > 1]")
    Path("manifest.json").write_text("{}", encoding="utf-8")
    shell("verify proofs --jobs 1")
    assert "second.yaml: has no current evidence in proofs" in shell("verify proofs --require . --jobs 1", exits=1)
    Path("empty").mkdir()
    shell("verify empty --require deal.yaml", exits=1)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--set fee=7", "is for other values than the spec's, of fee"),
        ("--property priority", "leaves out conservation"),
    ],
)
def test_required_evidence_must_be_for_the_whole_spec_as_it_stands(options, cause):
    shell(f"prove deal.yaml {options} --out proofs")
    assert cause in shell("verify proofs --require deal.yaml --jobs 1", exits=1)


@pytest.mark.parametrize(
    ("terms", "code"),
    [
        ("{always: cash >= 0}", 0),
        ("{always: cash > 0}", 1),
        ("{always: cash > 0, expect: refuted, because: None may come.}", 0),
        ("{always: period < 5000}", 3),
    ],
)
def test_with_require_the_exit_code_is_that_of_prove(terms, code):
    write("deal.yaml", f"properties: {{mine: {terms}}}")
    shell("prove deal.yaml --out proofs --depth 2", exits=code)
    shell("verify proofs --jobs 1")
    shell("verify proofs --require deal.yaml --jobs 1", exits=code)
    assert verify("proofs", require="deal.yaml")[0].passed is (code == 0)


def test_a_required_spec_that_does_not_load_exits_2():
    Path("broken.yaml").write_text("waterfall: [", encoding="utf-8")
    assert "broken.yaml" in shell("verify proofs --require .", exits=2)
