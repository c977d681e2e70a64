"""Mutants of a deal so small that the fate of each can be worked out by hand."""

import json
from fractions import Fraction

import pytest
from typer.testing import CliRunner

from contractspec import InputError, loads, run
from contractspec.cli import application
from contractspec.mutation import judging
from contractspec.mutation.edits import applied
from contractspec.mutation.running import mutate, trials
from contractspec.prover.diff.comparison import Comparison
from contractspec.prover.results import Result

DEAL = """\
format: 1
name: Fee and equity
parameters: {unused: 7}
inputs:
  cash: {into: pot}
accounts:
  pot: {}
positions:
  agent: {fee: 10}
  equity: {residual: true}
waterfall:
  - {clause: A, pay: agent, from: pot}
  - {clause: B, pay: equity, from: pot}
ranking:
  - order: [agent, equity]
"""
EXAMPLE = """\
examples:
  - name: Arrears
    periods:
      - {inputs: {cash: 4}, expect: {agent.paid: 4}}
      - {inputs: {cash: 30}, expect: {agent.paid: 16}}
"""
FEE = "in the fee of agent, '10' is written '20'"
LAPSE = "what agent is not paid is lost (lapses, not carries)"
SWAP = "the payment to agent comes after the payment to equity (clause B)"


def fates(result):
    return {mutant.description: mutant for mutant in result.mutants}


@pytest.fixture(scope="module")
def bare():
    return mutate(loads(DEAL))


def test_laws_catch_a_wrong_order_but_not_a_wrong_figure(bare):
    assert {each.description for each in bare.survivors} == {FEE, LAPSE}
    assert (fates(bare)[SWAP].guard, fates(bare)[SWAP].reason) == ("property", "priority is refuted")
    assert fates(bare)["the payment to equity is left out"].reason == "conservation is refuted"


def test_an_equivalent_mutant_is_not_scored(bare):
    assert fates(bare)["unused is 8, not 7"].status == "equivalent"
    assert bare.counts == {"caught": 5, "survived": 2, "undecided": 0, "equivalent": 1, "invalid": 0}
    assert bare.score == 5 / 7


def test_a_survivors_inputs_tell_it_apart(bare):
    spec = loads(DEAL)
    for survivor in bare.survivors:
        rows, changed = survivor.witness.runs[0], applied(spec, trials(spec)[survivor.number - 1][1])
        assert run(spec, rows).totals != run(changed, rows).totals


def test_an_example_catches_what_the_laws_miss():
    result = mutate(loads(DEAL + EXAMPLE))
    assert result.score == 1
    assert (fates(result)[LAPSE].guard, fates(result)[LAPSE].reason) == ("example", "Arrears")


def test_a_reconciliation_catches_only_what_its_figures_exercise():
    result = mutate(loads(DEAL + "reported: {lines: {fee: agent.paid}}"), inputs=[{"cash": 50}], reported=[{"fee": 10}])
    assert (fates(result)[FEE].guard, fates(result)[FEE].reason) == ("reconciliation", "fee")
    assert [each.description for each in result.survivors] == [LAPSE]


def test_a_property_that_only_the_solver_can_break_catches():
    needle = "properties:\n  needle: {whenever: cash == 1234.567 * 3, always: agent.accrued == 10}\n"
    assert fates(mutate(loads(DEAL + needle)))[FEE].reason == "needle is refuted"


def test_an_expected_refutation_that_goes_away_catches():
    text = DEAL + "properties:\n  no_arrears: {always: agent.arrears == 0, expect: refuted, because: They carry.}\n"
    assert fates(mutate(loads(text)))[LAPSE].reason == "no_arrears is proved"


def test_a_property_that_fails_already_catches_nothing():
    result = mutate(loads(DEAL + "properties:\n  wrong: {always: agent.paid < 5}\n"))
    assert fates(result)[FEE].status == "survived"
    assert result.notes == ("wrong is refuted for the spec itself, so it catches nothing.",)


def test_what_is_not_settled_is_neither_caught_nor_set_aside(monkeypatch):
    monkeypatch.setattr(judging, "compare", lambda *_, **__: Comparison(None, {}))
    result = mutate(loads(DEAL))
    assert (result.counts["undecided"], result.score) == (3, 5 / 8)

    class Slow(judging.Session):
        def result(self, name, terms):
            return Result("", name, "", "undecided", expected=False)

    monkeypatch.undo()
    monkeypatch.setattr(judging, "Session", Slow)
    mutant = fates(mutate(loads(DEAL)))[FEE]
    assert (mutant.status, mutant.reason[:25]) == ("undecided", "conservation is undecided")


def test_a_sample_is_repeatable_and_keeps_its_numbers(bare):
    told = []
    result = mutate(loads(DEAL), sample=3, seed=5, progress=lambda *counts: told.append(counts))
    assert result == mutate(loads(DEAL), sample=3, seed=5)
    assert all(bare.mutants[each.number - 1] == each for each in result.mutants)
    assert (result.possible, result.seed, told) == (8, 5, [(0, 3), (1, 3), (2, 3), (3, 3)])


@pytest.mark.parametrize(
    ("more", "options", "message"),
    [
        (EXAMPLE.replace("16", "17"), {}, "the example 'Arrears' fails"),
        ("", {"inputs": [{"cash": 5}]}, "give both, or neither"),
        ("", {"inputs": [{"cash": 50}], "reported": [{"agent": 11}]}, "1 of 1 reported figures do not tie"),
        ("", {"sample": 0}, "must be above zero"),
    ],
)
def test_a_guard_that_cannot_be_used_is_refused(more, options, message):
    with pytest.raises(InputError, match=message):
        mutate(loads(DEAL + more), **options)


def test_the_command_lists_survivors_and_saves_their_inputs(tmp_path, monkeypatch):
    def shell(line):
        return CliRunner().invoke(application(), line.split(), catch_exceptions=False)

    monkeypatch.chdir(tmp_path)
    (tmp_path / "deal.yaml").write_text(DEAL, encoding="utf-8")
    (tmp_path / "guarded.yaml").write_text(DEAL + EXAMPLE, encoding="utf-8")
    listed = shell("mutate deal.yaml --jobs 1")
    assert listed.exit_code == 1
    assert "deal.yaml:9: mutant 2 survived" in listed.stdout
    assert "Score: 71% (5 of 7)" in listed.stdout
    document = json.loads(shell("mutate deal.yaml --json --save found --jobs 2").stdout)
    assert document["counts"]["survived"] == 2
    assert sorted(path.name for path in (tmp_path / "found").glob("*.csv")) == ["mutant-2.csv", "mutant-3.csv"]
    ledger = json.loads(shell("run deal.yaml found/mutant-2.csv --json").stdout)
    assert Fraction(ledger["periods"][-1]["payments"]["equity"]) > 0
    assert shell("mutate guarded.yaml --jobs 1").exit_code == 0


def test_a_mistake_in_cash_that_is_never_paid_out_is_not_set_aside_as_equivalent():
    text = DEAL.replace("  pot: {}", "  pot: {}\n  vault: {carries: true}")
    text = text.replace("positions:", "positions:\n  bank: {limit: 1000}")
    spec = loads(text.replace("waterfall:", "waterfall:\n  - {clause: D, draw: 500, facility: bank, into: vault}"))
    judge = judging.Judge(spec, {}, None, 10)
    mutants = [judge(trial) for trial in trials(spec) if trial[0].clause == "D" and trial[0].kind != "swap_steps"]
    assert {mutant.status for mutant in mutants} == {"survived"}
    assert "in period 1, bank lends 500.00 in the spec and 0.00 in the mutant" in [each.reason for each in mutants]


def test_a_mistake_that_changes_which_inputs_are_accepted_is_not_set_aside_as_equivalent():
    spec = loads(DEAL.replace("{unused: 7}", "{most: 700}\nassume: cash <= most"))
    judge = judging.Judge(spec, {}, None, 10)
    mutants = [judge(trial) for trial in trials(spec) if "most" in trial[0].description]
    assert mutants and {mutant.status for mutant in mutants} == {"undecided"}
    assert "may accept other inputs" in mutants[0].reason
