"""Amendments as a user makes them: a witness for each clause, inputs held, and positions that cannot be reached."""

import json
import zlib

import numpy as np
import pytest
from typer.testing import CliRunner

import contractspec
from contractspec.cli import application
from contractspec.prover.diff.reduction import reduced
from contractspec.prover.diff.versions import Versions
from contractspec.prover.kernel.smt.solver import Solver
from tests.conftest import ROOT
from tests.support.small_deal import TEXT, small_deal

FEES = """\
format: 1
name: Two Junior Fees
rounding: {unit: 0.01}
calendar: {start: 2026-01-15, every: month}
inputs:
  cash: {into: available}
  days: {default: calendar.days, min: 0, max: 40}
  audit_due: {min: 0, default: 0}
  agent_due: {min: 0, default: 0}
accounts:
  available: {}
  reserve: {opening: 2_000, carries: true}
positions:
  a: {balance: 100_000, rate: 6%, day_count: act/360, days: days}
  auditor: {fee: audit_due}
  agent: {fee: agent_due}
  equity: {residual: true}
waterfall:
  - {clause: "1", pay: a.interest, from: [available, reserve]}
  - {clause: "2", pay: auditor, from: available}
  - {clause: "3", pay: agent, from: available}
  - {clause: "4", top_up: reserve, to: 2_000, from: available}
  - {clause: "5", pay: a.principal, amount: 1_000, from: available}
  - {clause: "6", pay: equity, from: available}
"""
SWAPPED = FEES.replace("pay: auditor", "pay: x").replace("pay: agent", "pay: auditor").replace("pay: x", "pay: agent")


def changes(comparison):
    return {name: each.change for name, each in comparison.positions.items()}


def test_swapping_two_fees_moves_only_those_fees():
    found = contractspec.diff(contractspec.loads(FEES), contractspec.loads(SWAPPED))
    assert changes(found) == {"a": "same", "auditor": "never_more", "agent": "never_less", "equity": "same"}


def test_a_difference_that_no_simulation_meets_is_not_proved_away():
    rare = SWAPPED.replace("to: 2_000", 'to: "if(cash == 7_777.77, 2_001, 2_000)"')
    found = contractspec.diff(contractspec.loads(FEES), contractspec.loads(rare), timeout=3)
    rows = [{"cash": "7777.77"}]
    assert len({contractspec.run(contractspec.loads(text), rows).totals["equity"] for text in (FEES, rare)}) == 2
    assert found.positions["equity"].change not in ("same", "never_less")


def test_the_witness_has_the_calendars_days_and_the_deals_scale():
    old = contractspec.loads(FEES)
    [first], _ = contractspec.diff(old, contractspec.loads(FEES.replace("6%", "7%")), timeout=1).counterexample.runs
    assert (first["days"], first["audit_due"], first["agent_due"]) == (31, 0, 0)
    assert 500 < first["cash"] < 10_000


def test_each_changed_clause_gets_a_witness_and_its_effects_do_not(tmp_path):
    old = small_deal()
    new = small_deal(fee=("fee: 10", "fee: 11"), turbo=("[a.principal, b.principal]", "[b.principal, a.principal]"))
    found = contractspec.diff(old, new, each_clause=True, positions=False)
    assert [each.clause for each in found.clauses] == ["clause 1", "clause 4"]
    found.save(tmp_path)
    for number, step in ((1, 0), (2, 3)):
        before, after = (contractspec.run(spec, tmp_path / f"difference-{number}/old.csv") for spec in (old, new))
        paid = [[each.paid for each in ledger.periods[-1].lines[step].payments] for ledger in (before, after)]
        assert paid[0] != paid[1][::-1]


def test_renumbered_clauses_are_not_blamed():
    text = TEXT.replace('clause: "', 'clause: "9.').replace("amount: 100", "amount: 120")
    found = contractspec.diff(small_deal(), contractspec.loads(text), each_clause=True, positions=False)
    assert [each.clause for each in found.clauses] == ["clause 9.3"]


def test_versions_that_differ_only_away_from_a_default_agree_when_it_is_held():
    old, new = contractspec.loads(FEES), contractspec.loads(SWAPPED)
    held = contractspec.diff(old, new, hold=["agent_due"])
    assert held.equivalent
    assert held.statement.endswith("leave these inputs at their defaults were compared: agent_due.")
    assert contractspec.diff(old, new, hold=["days"], positions=False).equivalent is False
    assert contractspec.diff(old, new, hold="all").held == ("days", "audit_due", "agent_due")


def test_each_version_holds_an_input_at_its_own_default():
    new = contractspec.loads(FEES.replace("audit_due: {min: 0, default: 0}", "audit_due: {min: 0, default: 5}"))
    assert contractspec.diff(contractspec.loads(FEES), new, hold="all", positions=False).equivalent is False


@pytest.mark.parametrize(("name", "cause"), [("cash", "gives it no default"), ("dayz", "it is not an input")])
def test_only_an_input_with_a_default_can_be_held(name, cause):
    with pytest.raises(contractspec.InputError, match=cause):
        contractspec.diff(contractspec.loads(FEES), contractspec.loads(SWAPPED), hold=[name])


def test_the_command_gives_the_clauses_in_json():
    deal = str(ROOT / "specs/paper/sequential.yaml")
    arguments = ["diff", deal, deal, "--set", "debt_service=95", "--each-clause", "--hold", "all", "--json"]
    result = CliRunner().invoke(application(), arguments)
    assert result.exit_code == 1
    assert len(json.loads(result.stdout)["clauses"]) == 1


@pytest.mark.parametrize(
    ("new", "moved"),
    [
        (SWAPPED, {"auditor", "agent"}),
        (FEES.replace("amount: 1_000", "amount: 1_001"), {"a", "equity"}),
        (FEES.replace("opening: 2_000", "opening: 1_999"), {"a", "equity"}),
    ],
    ids=["swap", "amount", "opening"],
)
def test_wrong_guesses_never_make_a_position_the_same(new, moved):
    versions = Versions.of(contractspec.loads(FEES), contractspec.loads(new), {})

    def all_alike(program):
        closing = {each.closing: np.ones(1) for each in program.state.values()}
        return {node: np.array([zlib.crc32(label.encode())]) for node, label in program.labels.items()} | closing

    seen = all_alike(versions.old), all_alike(versions.new)
    found = reduced(versions, {name: name for name in versions.new.state}, seen, Solver())
    assert found is None or moved <= set(found[0].gains_before)
