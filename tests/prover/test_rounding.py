"""Monotonicity is proved of the amounts before rounding. That must not hide what the deal does as it rounds."""

import pytest

from contractspec import prove, run, save_evidence, verify
from tests.prover.hostile import blindfolded
from tests.support.play import deal

ALL = ("monotonicity", "path_monotonicity", "path_monotonicity_across_triggers")
CLIFF = "{pay: junior, from: pot, when: period == 1 or cash < 100}"
HIDDEN = {
    "an assumption about a rounded amount": f"""
        inputs: {{reported: {{min: 0, max: 1, default: 0.83}}}}
        assume: reported == agent.accrued
        positions: {{agent: {{fee: 1000 * 1% / 12}}, junior: {{fee: 50, unpaid: lapses}}}}
        waterfall: [{{pay: agent, from: pot}}, {CLIFF}]
    """,
    "a check that fails only before rounding": f"""
        inputs: {{cash: {{into: pot, min: 10}}}}
        positions: {{agent: {{fee: 2 / 3}}, junior: {{fee: 50, unpaid: lapses}}}}
        waterfall: [{{pay: agent, exactly: 0.67, from: pot}}, {CLIFF}]
    """,
}


def falls(spec, found):
    """By how much some position's last payment falls, as `run` has it."""
    poorer, richer = (run(spec, list(rows)).periods[-1].payments for rows in found.runs)
    return max(poorer[name] - richer[name] for name in poorer)


@pytest.mark.parametrize("name", ALL)
@pytest.mark.parametrize("behind", HIDDEN)
def test_a_cliff_is_not_hidden_by(behind, name):
    spec = deal(f"{HIDDEN[behind]}    rounding: {{unit: 0.01}}")
    with blindfolded():
        result = prove(spec, properties=[name])[name]
    assert result.verdict == "refuted"
    assert falls(spec, result.counterexample) > 0


@pytest.mark.parametrize("name", ALL)
def test_a_step_that_only_rounding_switches_off_is_found_and_verified(name, tmp_path):
    spec = deal("""
        rounding: {unit: 0.01}
        positions: {agent: {fee: 1% * cash, unpaid: lapses}, owner: {residual: true}}
        waterfall: [{pay: agent, from: pot}, {pay: owner, from: pot, when: agent.paid >= 1% * cash}]
    """)
    proofs = prove(spec, properties=[name])
    assert falls(spec, proofs[name].counterexample) >= 1
    save_evidence(proofs, tmp_path)
    assert [(each.passed, each.verdicts) for each in verify(tmp_path)] == [(True, {name: "refuted"})]


@pytest.mark.parametrize("name", ALL)
@pytest.mark.parametrize(("tie", "verdict"), [("==", "vacuous"), (">=", "proved")])
def test_cash_that_cannot_rise_makes_it_vacuous(tie, verdict, name, tmp_path):
    spec = deal(f"rounding: {{unit: 0.01}}\ninputs: {{reported: {{min: 0}}}}\nassume: cash {tie} reported")
    proofs = prove(spec, properties=[name])
    save_evidence(proofs, tmp_path)
    assert [(each.passed, each.verdicts) for each in verify(tmp_path)] == [(True, {name: verdict})]
