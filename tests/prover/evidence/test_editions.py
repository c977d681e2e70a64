"""Evidence outlives corrections to what a property says, and changes to the words that say it."""

import json
import shutil
from pathlib import Path

import pytest

from contractspec import InputError, load, prove, save_evidence, verify
from contractspec.prover import wording
from contractspec.prover.evidence import manifest
from contractspec.prover.kernel.smt import encoding
from tests.support.play import deal

FIRST = Path(__file__).parent / "first-edition"
CORRECTED = ("priority", "repaid", "article_21_4_b")
LATE = "properties: {it: {whenever: period >= 3, always: period < 5000}}"


def forge(folder, change):
    [path] = folder.rglob("manifest.json")
    data = json.loads(path.read_bytes())
    change(data)
    path.write_bytes(manifest.to_json(manifest.Manifest.model_validate(data).sealed()))
    [checked] = verify(folder)
    return " ".join(problem.cause for problem in checked.problems)


def test_evidence_of_the_first_release_verifies_as_the_claims_that_it_made_and_is_called_superseded():
    [checked] = verify(FIRST / "proofs")
    assert checked.passed
    assert checked.verdicts == dict.fromkeys(CORRECTED, "proved") | {"seller_waits": "refuted"}
    assert set(CORRECTED) <= set(checked.superseded)
    assert checked.notes[0].startswith("Superseded: priority, repaid")


def test_none_of_those_claims_is_proved_today():
    proofs = prove(load(FIRST / "deal.yaml"), properties=CORRECTED)
    assert [each.verdict for each in proofs] == ["vacuous", "vacuous", "refuted"]


def test_superseded_evidence_is_not_current_evidence():
    [checked] = verify(FIRST / "proofs", require=FIRST / "deal.yaml")
    assert any("is for superseded statements of priority" in problem.cause for problem in checked.problems)


def test_old_evidence_cannot_be_passed_off_as_the_current_edition(tmp_path):
    shutil.copytree(FIRST, tmp_path, dirs_exist_ok=True)
    assert forge(tmp_path / "proofs", lambda data: data.update(edition=2))


def test_a_later_edition_is_refused_by_name(tmp_path):
    (tmp_path / "manifest.json").write_text('{"format": 1, "edition": 3}', encoding="utf-8")
    with pytest.raises(InputError, match="edition 3 of the properties"):
        verify(tmp_path)


def test_rewording_messages_and_comments_leaves_evidence_valid(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(wording, "STATEMENTS", dict.fromkeys(wording.STATEMENTS, "Reworded"))
        patch.setattr(wording, "assumption", lambda each: "Reworded.")
        patch.setattr(wording, "limits", lambda found: ["Reworded."] * len(found))
        patch.setattr(encoding, "comment", lambda text: "; Reworded.")
        proofs = prove(deal(), properties=["conservation", "priority"])
    save_evidence(proofs, tmp_path)
    [checked] = verify(tmp_path)
    assert (proofs["priority"].notes, checked.passed, checked.superseded) == (("Reworded.",), True, ())


@pytest.mark.parametrize(("cause", "passes"), [("cash, at 10.00, is too much", True), ("cash is 99.00", False)])
def test_a_stored_cause_may_be_in_other_words_but_not_in_other_figures(cause, passes, tmp_path):
    save_evidence(prove(deal("properties: {it: {always: cash != 2 * 5}}"), properties=["it"]), tmp_path)
    assert (not forge(tmp_path, lambda data: data["results"][0]["counterexample"].update(cause=cause))) == passes


def _shorten_runs(data):
    for witness in data["witnesses"]["consistent_assumptions"]:
        witness["runs"] = [witness["runs"][0][:5]]


@pytest.mark.parametrize(
    ("text", "name", "change"),
    [
        ("assume: cash >= period", "conservation", _shorten_runs),
        (
            "inputs: {cash: {into: pot, max: 3}}\nassume: cash >= period",
            "conservation",
            lambda data: data["results"][0].update(vacuous_from=2),
        ),
        (LATE, "it", lambda data: data["results"][0].update(periods=2, periods_checked=[1, 2])),
    ],
)
def test_what_a_verdict_says_of_periods_must_be_shown(text, name, change, tmp_path):
    save_evidence(prove(deal(text), properties=[name], depth=4), tmp_path)
    assert verify(tmp_path)[0].passed
    assert f"nothing in it shows that {name}" in forge(tmp_path, change)
