import json
import random
import re
import subprocess
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

import contractspec
from contractspec.cli import application
from tests.support.random_specs import random_document, random_rows

DEAL = """
format: 1
name: Two classes
rounding: {unit: 0.01}
inputs:
  cash: {into: pot}
  pool: {min: 0}
accounts:
  pot: {}
positions:
  agent: {fee: pool * 1% / 12}
  a: {balance: 9_000, interest: a.opening * 0.40%}
  b: {balance: 1_000, interest: b.opening * 0.50%}
  owner: {residual: true}
waterfall:
  - {clause: 1, pay: agent, from: pot}
  - {clause: 2, pay: a.interest, from: pot}
  - {clause: 3, pay: b.interest, from: pot}
  - {clause: 4, pay: {in_order: [a.principal, b.principal]}, amount: "max(a.opening + b.opening - pool, 0)", from: pot}
  - {clause: 5, pay: owner, from: pot}
"""


def changed(text, *edits):
    for before, after in edits:
        assert before in text
        text = text.replace(before, after)
    return contractspec.loads(text)


def compare(*edits, **options):
    return contractspec.diff(contractspec.loads(DEAL), changed(DEAL, *edits), **options)


def paid(spec, rows):
    return [period.payments for period in contractspec.run(spec, list(rows)).periods]


@pytest.mark.parametrize(
    "edit",
    [
        ("pool * 1% / 12", "1% / 12 * pool"),
        ("max(a.opening + b.opening - pool, 0)", "b.opening + a.opening - min(pool, a.opening + b.opening)"),
        ("pay: agent, from: pot}\n  - {clause: 2, pay: a.interest", "pay: {in_order: [agent, a.interest]}"),
        ("  - {clause: 5,", "  - {pay: agent, from: pot}\n  - {clause: 5,"),
        ("pot", "collection_account"),
    ],
)
def test_a_harmless_rewrite_is_equivalent(edit):
    comparison = compare(edit)
    assert comparison.equivalent is True
    assert {each.change for each in comparison.positions.values()} == {"same"}


def test_renamed_inputs_and_positions_are_matched_and_reported():
    comparison = compare(("agent", "servicer"), ("cash", "receipts"))
    assert comparison.equivalent is True
    assert comparison.notes == (
        "The input cash is taken to be renamed receipts.",
        "The position agent is taken to be renamed servicer.",
    )


def test_a_basis_point_is_found_and_its_witness_replays():
    new = changed(DEAL, ("0.50%", "0.51%"))
    comparison = contractspec.diff(contractspec.loads(DEAL), new, timeout=3)
    assert comparison.equivalent is False
    assert comparison.positions["b"].can_be_more
    before, after = comparison.counterexample.runs
    assert before == after
    assert paid(new, after)[-1]["b"] - paid(contractspec.loads(DEAL), before)[-1]["b"] == Fraction("0.10")
    assert comparison.counterexample.clause == "clause 3"


def test_a_swap_that_matters_only_in_a_shortfall_is_found():
    swap = ("2, pay: a.interest", "2, pay: b.interest"), ("3, pay: b.interest", "3, pay: a.interest")
    comparison = compare(*swap, timeout=3)
    ((row,), _) = comparison.counterexample.runs
    assert 0 < row["cash"] - row["pool"] / 1200 < 36 + 5
    assert comparison.positions["a"].can_be_less and comparison.positions["b"].can_be_more


def test_a_difference_at_one_exact_amount_is_found():
    comparison = compare(("fee: pool * 1% / 12", 'fee: "pool * 1% / 12 + if(pool == 7654.32, 1, 0)"'), positions=False)
    assert comparison.counterexample.runs[0][-1]["pool"] == Fraction("7654.32")


def test_a_difference_that_takes_forty_periods_is_found():
    comparison = compare(("fee: pool * 1% / 12", 'fee: "pool * 1% / 12 + if(period > 40, 1, 0)"'), positions=False)
    assert len(comparison.counterexample.runs[0]) == 41


def test_balances_that_differ_but_never_change_a_payment_do_not_count():
    extra = "state:\n  seen: {opening: 0, next: seen + %d}\nwaterfall:"
    old, new = (
        changed(DEAL, ("waterfall:", extra % step), ("pay: owner,", "pay: owner, when: seen >= 0,")) for step in (1, 2)
    )
    assert contractspec.diff(old, new).equivalent is True


def test_a_version_that_stops_is_not_equivalent():
    comparison = compare(
        ("  pot: {}", "  pot: {}\n  lost: {}"), ("cash: {into: pot}", "cash: {into: pot}\n  more: {into: lost}")
    )
    assert comparison.equivalent is False
    assert "only the new version stops" in comparison.counterexample.cause
    assert "The input more is new." in comparison.notes


def test_an_added_senior_fee_costs_only_those_below(specs):
    text = (specs / "paper" / "sequential.yaml").read_text(encoding="utf-8")
    edits = (
        ("positions:", "positions:\n  tax: {fee: 1, unpaid: lapses}"),
        ("  - {clause: 7.3(b)", "  - {pay: tax, from: available}\n  - {clause: 7.3(b)"),
    )
    positions = contractspec.diff(contractspec.loads(text), changed(text, *edits)).positions
    assert {name: each.change for name, each in positions.items()} == {
        "tax": "never_less",
        "senior": "same",
        "junior": "never_more",
    }


def test_a_reserve_helps_the_senior_and_never_the_junior(specs):
    a, b = (contractspec.load(specs / "paper" / name) for name in ("sequential.yaml", "reserve-trigger.yaml"))
    positions = contractspec.diff(a, b).positions
    assert (positions["senior"].change, positions["junior"].change) == ("never_less", "never_more")


def test_versions_with_no_inputs_in_common_are_not_called_equivalent():
    old, new = changed(DEAL, ("{min: 0}", "{min: 0, max: 1}")), changed(DEAL, ("{min: 0}", "{min: 2}"))
    assert contractspec.diff(old, new, timeout=3).equivalent is None


def test_a_rename_must_name_things_that_exist():
    with pytest.raises(contractspec.InputError, match="Did you mean 'agent'"):
        compare(renames={"agnet": "agent"})


def test_a_real_deal_rewritten_is_equivalent_and_with_a_basis_point_more_is_not(specs):
    text = contractspec.expand(specs / "deals" / "carmax-2025-3.yaml").to_yaml()
    old = contractspec.loads(text)
    rate = "round(sofr + a2b_spread, 0.00001%)"
    rewritten = changed(text, (f"max({rate}, 0)", f"if({rate} < 0, 0, round(37bp + sofr, 0.001bp))"))
    assert contractspec.diff(old, contractspec.loads(contractspec.to_yaml(rewritten)), timeout=300).equivalent is True
    dearer = changed(text, ("value: 4.68%", "value: 4.69%"))
    assert contractspec.diff(old, dearer, positions=False, timeout=300).equivalent is False


@settings(max_examples=25)
@given(st.integers(0, 10**6))
def test_no_run_contradicts_what_is_proved_of_two_random_versions(seed):
    rng = random.Random(seed)
    document = random_document(rng, steps=4)
    steps = list(document["waterfall"])
    first = rng.randrange(max(len(steps) - 1, 1))
    steps[first : first + 2] = steps[first : first + 2][::-1]
    try:
        old, new = (contractspec.loads(json.dumps(each)) for each in (document, document | {"waterfall": steps}))
    except contractspec.InputError:
        return
    comparison = contractspec.diff(old, new, timeout=1)
    for _ in range(8):
        rows = random_rows(rng, old, 4)
        gains = dict.fromkeys(old.positions, 0)
        for before, after in zip(paid(old, rows), paid(new, rows), strict=False):
            gains = {name: gain + after[name] - before[name] for name, gain in gains.items()}
            for name, gain in gains.items():
                ruled_out = {"same": gain != 0, "never_less": gain < 0, "never_more": gain > 0}
                assert not ruled_out.get(comparison.positions[name].change)


def test_the_old_side_can_be_a_git_revision(tmp_path):
    spec = tmp_path / "deal.yaml"
    spec.write_text(DEAL, encoding="utf-8")
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for command in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Add"]):
        subprocess.run(["git", *command], cwd=tmp_path, check=True)

    def diff(old):
        return CliRunner().invoke(application(), ["diff", old, str(spec), "--json", "--timeout", "2"])

    assert (diff("HEAD").exit_code, json.loads(diff("HEAD").stdout)["equivalent"]) == (0, True)
    spec.write_text(re.sub("0.40%", "0.41%", DEAL), encoding="utf-8")
    result = diff("HEAD")
    assert (result.exit_code, len(json.loads(result.stdout)["counterexample"]["runs"])) == (1, 2)
    assert diff("no-such-branch").exit_code == 2
    assert "there is no such file or git revision" in diff("no-such-branch").stderr


def test_inputs_show_what_each_version_pays_under_its_new_names(specs, tmp_path):
    old, new, inputs = specs / "paper" / "sequential.yaml", tmp_path / "new.yaml", tmp_path / "inputs.csv"
    new.write_text(old.read_text(encoding="utf-8").replace("junior", "owner"), encoding="utf-8")
    inputs.write_text("revenue\n100\n94.5\n", encoding="utf-8")
    arguments = ["diff", str(old), str(new), "--set", "debt_service=95", "--inputs", str(inputs), "--json"]
    assert json.loads(CliRunner().invoke(application(), arguments).stdout)["totals"] == {
        "senior": {"old": "188", "new": "189.5"},
        "owner": {"old": "6.5", "new": "5"},
    }


TWO_POTS = """
format: 1
name: Two pots
rounding: {unit: 0.01}
calendar: {start: 2026-01-15, every: month}
inputs: {x: {into: first, column: Interest}, y: {into: second, column: Principal}}
define: {most: 1000}
assume: x <= most
accounts: {first: {}, second: {}}
positions: {a: {residual: true}, b: {residual: true}}
waterfall: [{pay: a, from: first}, {pay: b, from: second}]
"""


@pytest.mark.parametrize(
    ("edits", "equivalent", "note"),
    [
        ({"Interest": "?", "Principal": "Interest", "?": "Principal"}, False, "x is taken to be renamed y"),
        ({"Interest": "Yield"}, False, "The 'column' of the input x has changed"),
        ({"month": "quarter"}, False, "Period 1 is paid on 2026-02-15 by the old version, and on 2026-04-15 by"),
        ({"month": "month, end: 2026-03-15"}, False, "Period 3 is paid on 2026-04-15 by the old version, and never"),
        ({"1000": "10"}, True, "The assumptions differ"),
        ({"0.01": "100"}, True, "The unit of rounding has changed"),
    ],
)
def test_a_change_around_the_payments_is_never_passed_in_silence(edits, equivalent, note):
    text = TWO_POTS
    for old, new in edits.items():
        text = text.replace(old, new)
    comparison = contractspec.diff(contractspec.loads(TWO_POTS), contractspec.loads(text), positions=False)
    assert comparison.equivalent is equivalent
    assert note in " ".join(comparison.notes)


def test_positions_are_said_to_be_compared_only_until_a_version_stops():
    stranded = contractspec.loads(TWO_POTS.replace("{pay: b, from: second}", "{pay: b, amount: 5, from: second}"))
    assert "compared only until it does" in contractspec.diff(contractspec.loads(TWO_POTS), stranded).notes[-1]
