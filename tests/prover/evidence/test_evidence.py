"""Evidence: what is written, and that `verify` accepts nothing else."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import z3

from contractspec import InputError, load, meaning_hash, prove, save_evidence, verify
from contractspec.prover.evidence import manifest
from contractspec.prover.evidence.manifest import Manifest
from contractspec.prover.kernel.smt import second_solver
from tests.support.play import deal

TEXT = """\
format: 1
name: Evidence
rounding: {unit: 0.01}
parameters: {fee: 10}
inputs: {cash: {into: pot}, rate: {min: 0, max: 10%}}
accounts: {pot: {}}
positions: {agent: {fee: fee}, a: {balance: 100, interest: a.opening * rate}, equity: {residual: true}}
waterfall:
  - {pay: {pro_rata: [agent, a.interest]}, from: pot}
  - {pay: a.principal, amount: 50, from: pot}
  - {pay: equity, from: pot}
ranking: [{order: [[agent, a.interest], equity]}]
properties:
  never_short: {always: agent.shortfall == 0}
  slow: {whenever: period <= 1, always: a.closing >= 50}
  repaid: {reachable: a.closing == 0}
  young: {always: period < 5000}
  idle: {whenever: cash < 0, always: agent.paid == 0}
"""
FOLDER = Path("proofs", "deal")


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    root = tmp_path_factory.mktemp("evidence")
    (root / "deal.yaml").write_text(TEXT, encoding="utf-8")
    save_evidence(prove(load(root / "deal.yaml"), depth=2), root / "proofs")
    return root


@pytest.fixture
def copy(original, tmp_path, monkeypatch):
    """A moved copy, as the working folder."""
    monkeypatch.chdir(shutil.copytree(original, tmp_path / "moved"))


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_bytes(text.replace(old, new).encode())


def causes():
    checked = verify("proofs")
    assert not all(each.passed for each in checked)
    return " | ".join(problem.cause for each in checked for problem in each.problems)


def forge(change):
    """Edits the manifest and seals it again, as someone would who wanted it to pass."""
    data = json.loads((FOLDER / "manifest.json").read_bytes())
    change(data, {result["property"]: result for result in data["results"]})
    (FOLDER / "manifest.json").write_bytes(manifest.to_json(Manifest.model_validate(data).sealed()))


def obligation():
    return min(FOLDER.glob("conservation.*.smt2"))


def test_evidence_of_every_verdict_verifies_after_it_is_moved_and_the_spec_reformatted(copy):
    edit("deal.yaml", "fee: 10}", "fee: 10.00}  # as agreed")
    [checked] = verify("proofs")
    assert checked.passed
    assert set(checked.verdicts.values()) == {"proved", "refuted", "bounded", "vacuous"}
    assert checked.obligations == len(list(FOLDER.glob("*.smt2")))


def test_the_manifest_says_what_was_proved_of_what_and_on_which_assumptions(copy):
    data = json.loads((FOLDER / "manifest.json").read_bytes())
    assert (data["format"], data["spec"], data["spec_hash"]) == (1, "deal.yaml", meaning_hash(load("deal.yaml")))
    assert set(data["versions"]) == {"contractspec", "z3"}
    assert "The input rate is from 0 to 0.1." in data["assumptions"]
    assert "0 <= a" in data["invariants"]
    assert [result["property"] for result in data["results"] if "counterexample" in result] == ["never_short"]


def test_each_file_stands_alone_for_both_solvers_and_its_contracts_have_lemmas(original):
    for path in (original / FOLDER).glob("*.smt2"):
        text, context = path.read_text(encoding="ascii"), z3.Context()
        assert re.search(r"^\(set-logic QF_\w+\)\n\(set-info :status unsat\)$", text, re.MULTILINE)
        assert (z3.Z3_eval_smtlib2_string(context.ref(), text), second_solver.answer(text, 60)) == ("unsat\n", "unsat")
        for contract in re.findall(r"\(define-fun (\w+) \(\(", text):
            assert list(path.parent.glob(f"lemma.{contract}.*smt2"))


def test_the_bytes_are_the_same_in_another_process_with_another_hash_seed(original, tmp_path):
    shutil.copy(original / "deal.yaml", tmp_path)
    program = "from contractspec import *; save_evidence(prove(load('deal.yaml'), depth=2), 'proofs')"
    environment = os.environ | {"PYTHONHASHSEED": "4321", "PYTHONPATH": str(Path(__file__).parents[3])}
    subprocess.run([sys.executable, "-c", program], cwd=tmp_path, env=environment, check=True, timeout=300)
    assert contents(tmp_path / "proofs") == contents(original / "proofs")


DAMAGE = {
    "a changed figure": (lambda: edit("deal.yaml", "fee: 10", "fee: 11"), "has changed since it was proved"),
    "a changed range": (lambda: edit("deal.yaml", "max: 10%", "max: 20%"), "has changed since it was proved"),
    "a changed property": (lambda: edit("deal.yaml", ">= 50", ">= 60"), "has changed since it was proved"),
    "a changed ranking": (lambda: edit("deal.yaml", "[[agent, a.interest],", "[agent,"), "has changed since"),
    "a broken spec": (lambda: edit("deal.yaml", "waterfall", "waterfell"), "is stale"),
    "a missing spec": (lambda: Path("deal.yaml").unlink(), "its spec, deal.yaml, cannot be found"),
    "an edited obligation": (lambda: edit(obligation(), "(check-sat)", "(assert false)(check-sat)"), "has been edited"),
    "a missing obligation": (lambda: obligation().unlink(), "is missing"),
    "a missing lemma": (lambda: min(FOLDER.glob("lemma.*")).unlink(), "is missing"),
    "an extra obligation": (lambda: shutil.copy(obligation(), FOLDER / "more.smt2"), "is not part of this evidence"),
    "an edited manifest": (lambda: edit(FOLDER / "manifest.json", '"refuted"', '"proved"'), "has been edited"),
    "a truncated manifest": (lambda: (FOLDER / "manifest.json").write_bytes(b'{"format'), "has been damaged"),
    "a missing manifest": (lambda: (FOLDER / "manifest.json").unlink(), "is missing"),
    "a missing folder": (lambda: shutil.rmtree(FOLDER), "is missing"),
}


@pytest.mark.parametrize("kind", DAMAGE)
def test_verify_fails_on(kind, copy):
    damage, cause = DAMAGE[kind]
    damage()
    assert cause in causes()


def _called(name, verdict, **more):
    return lambda _, results: results[name].update(verdict=verdict, expected=verdict == "proved", **more)


FORGERIES = {
    "refuted called proved": (_called("never_short", "proved"), "never_short is proved"),
    "bounded called proved": (_called("young", "proved"), "young is proved"),
    "vacuous called proved": (_called("idle", "proved"), "idle is proved"),
    "proved called refuted": (_called("slow", "refuted"), "slow is refuted"),
    "proved called vacuous": (_called("slow", "vacuous"), "slow is vacuous"),
    "a longer bound": (_called("young", "bounded", periods=3), "young is bounded"),
    "a surprise called expected": (lambda _, r: r["never_short"].update(expected=True), "never_short is refuted"),
    "a harmless counterexample": (
        lambda _, r: r["never_short"]["counterexample"].update(runs=[[{"cash": "500", "rate": "0"}]]),
        "never_short is refuted",
    ),
    "a lost witness": (lambda data, _: data["witnesses"].pop("repaid"), "repaid is proved"),
    "a lost result": (lambda data, r: data["results"].remove(r["never_short"]), "its properties are not the spec's"),
    "a lost assumption": (lambda data, _: data["assumptions"].pop(), "its assumptions are not the spec's"),
    "an invented invariant": (lambda data, _: data["invariants"].append("a <= 0"), "its invariants are not those"),
    "a grander claim": (lambda _, r: r["slow"].update(statement="All is well"), "its wording of slow"),
    "no steps": (lambda data, _: data.update(steps=[], invariants=[]), "conservation is proved"),
    "a command in a term": (lambda data, _: data["steps"][0].update(terms="v3) (assert false"), "unexpected ')'"),
    "another parameter": (lambda data, _: data.update(settings={"fee": "0"}), "has changed since it was proved"),
}


@pytest.mark.parametrize("kind", FORGERIES)
def test_verify_fails_on_a_resealed_manifest_with(kind, copy):
    change, cause = FORGERIES[kind]
    forge(change)
    assert cause in causes()


@pytest.mark.parametrize(("floor", "cause"), [(60, "is not what the spec gives"), (50, "is stale")])
def test_verify_fails_on_a_changed_spec_even_if_its_hash_is_forged(floor, cause, copy):
    """Equal figures are one value of the program, so changing only one of them also renumbers the rest."""
    edit("deal.yaml", "amount: 50", "amount: 60")
    edit("deal.yaml", ">= 50", f">= {floor}")
    forge(lambda data, _: data.update(spec_hash=meaning_hash(load("deal.yaml"))))
    assert cause in causes()


def test_verify_fails_on_an_edited_obligation_even_if_its_hash_is_forged(copy):
    edit(path := obligation(), "(check-sat)", "(assert false)(check-sat)")
    forge(lambda data, _: data["files"].update({path.name: manifest.sha256(path.read_bytes())}))
    assert "is not what the spec gives" in causes()


def test_an_obligation_that_cvc5_cannot_decide_does_not_pass(copy, monkeypatch):
    monkeypatch.setattr(second_solver, "answer", lambda text, seconds: "unknown")
    [checked] = verify("proofs")
    assert (checked.passed, checked.problems, checked.obligations) == (False, (), 0)


def test_evidence_of_a_newer_format_is_refused(copy):
    edit(FOLDER / "manifest.json", '"format": 1', '"format": 2')
    with pytest.raises(InputError, match="this is evidence of format 2"):
        verify("proofs")


def test_proving_again_removes_obligations_that_are_no_longer_needed(copy):
    save_evidence(prove(load("deal.yaml"), properties=["slow"]), "proofs")
    [checked] = verify("proofs")
    assert (checked.passed, checked.partial, checked.verdicts) == (True, True, {"slow": "proved"})
    assert not list(FOLDER.glob("conservation.*"))


def test_a_specs_words_stay_comments_in_the_obligations(tmp_path):
    spec = deal(r"""
        name: "../é (assert false)"
        inputs: {assert: {min: 0}, v4: {min: 0}}
        positions: {ite: {fee: assert + v4}}
        waterfall: [{clause: "1) | ; {} é (assert false)", pay: ite, from: pot}]
        properties: {lemma: {always: ite.paid == 0}}
    """)
    proofs = prove(spec)
    [folder] = save_evidence(proofs, tmp_path)
    assert (folder.parent, proofs["lemma"].verdict, verify(tmp_path)[0].passed) == (tmp_path, "refuted", True)
    text = "".join(path.read_text(encoding="ascii") for path in folder.glob("*.smt2"))
    assert "(assert false)" in text
    assert "(assert false)" not in re.sub(";.*", "", text)


def test_an_old_copy_of_the_spec_among_the_evidence_does_not_hide_a_change(copy):
    [index] = Path().rglob("index.json")
    shutil.copy("deal.yaml", index.parent)
    edit("deal.yaml", "amount: 50", "amount: 60")
    assert "has changed since it was proved" in causes()


def test_verify_fails_if_what_limits_a_proof_is_left_out(copy):
    forge(lambda _, results: results["monotonicity"].update(notes=[]))
    assert "its wording of monotonicity is not the spec's" in causes()
