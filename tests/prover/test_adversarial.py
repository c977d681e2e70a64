"""No verdict on a random spec is contradicted by running it. `long_run.py` does the same for thousands."""

import random
from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from contractspec import Spec, prove
from tests.prover import hostile, hostile_diff, hostile_threshold, long_run, oracle
from tests.prover.sentences import false_sentences


@settings(max_examples=15)
@given(st.integers(0, 2**32))
def test_no_verdict_on_a_random_spec_is_wrong(seed):
    assert hostile.examine(seed, with_evidence=seed % 5 == 0)["wrong"] == []


@pytest.mark.parametrize("seed", range(10))
def test_nothing_that_diff_prints_of_two_random_versions_is_false(seed):
    assert hostile_diff.examine(seed)["wrong"] == []


@pytest.mark.parametrize("seed", range(15))
def test_no_sentence_about_a_random_threshold_is_false(seed):
    assert hostile_threshold.examine(seed)["wrong"] == []


def test_the_oracle_sees_a_false_sentence_from_prove():
    own = {"late": {"always": "period < 9 or cash < 0", "whenever": "period > 1"}}
    spec = Spec.model_validate(
        SMALL | {"assume": "period < 4", "ranking": [{"order": ["bank.interest", "equity"]}]} | {"properties": own}
    )
    proofs, seen = prove(spec), oracle.Seen()
    rows = [{"cash": Fraction(9), "costs": Fraction(2)}] * 5
    assert oracle.wrong_verdicts(spec, proofs, [oracle.Trial(rows)], seen) == []

    def faults(name, **changes):
        return " ".join(false_sentences(spec, replace(proofs[name], **changes), seen))

    assert [faults(result.property) for result in proofs.results] == [""] * len(proofs.results)
    assert "a run has period 3" in faults("late", notes=("No input is allowed from period 3: the ranges",))
    assert "no run lasts" in faults("late", verdict="proved", notes=())
    assert "every guard" in faults("late", verdict="proved", notes=())
    assert "does arise" in faults("late", notes=("The case 'period < 9' can never arise, so",))
    assert "not its formula" in faults("late", statement="All is well")
    assert "cannot apply in period 1" in faults(
        "late", verdict="bounded", notes=("There is no violation in the first 3 periods of",)
    )
    assert "agent is paid" in faults("priority", verdict="proved", notes=())


SMALL = {
    "name": "Small",
    "rounding": {"unit": "0.01"},
    "inputs": {"cash": {"into": "pot"}, "costs": {"min": 0, "default": 0}},
    "accounts": {"pot": {}, "vault": {"carries": True}},
    "positions": {"agent": {"fee": "costs"}, "bank": {"limit": 100}, "equity": {"residual": True}},
    "waterfall": [{"pay": "agent", "from": "pot"}, {"pay": "equity", "from": "pot"}],
}


@pytest.mark.parametrize(
    ("change", "printed"),
    [
        ({"inputs": SMALL["inputs"] | {"costs": {"min": 0, "default": 5}}}, "Proved equivalent"),
        ({"waterfall": [{"draw": 9, "facility": "bank", "into": "vault"}, *SMALL["waterfall"]]}, "Proved equivalent"),
        ({"positions": SMALL["positions"] | {"agent": {"fee": "costs + 1"}}}, "Undecided.\n  equity  never less"),
        ({}, "Not equivalent."),
    ],
)
def test_the_oracle_sees_a_false_sentence_from_diff(change, printed):
    rng, specs = random.Random(0), [Spec.model_validate(each) for each in (SMALL, SMALL | change)]
    tables = [hostile_diff.random_table(rng, specs, []) for _ in range(24)]
    assert hostile_diff.wrong_sentences(printed, specs, tables, None)[0]


@pytest.mark.parametrize(
    ("sentence", "true"),
    [
        ("Proved: the least cash at which 'equity.paid > 0' holds in period 1 is 7.01.", True),
        ("Proved: the least cash at which 'equity.paid > 0' holds in period 1 is 7.02.", False),
        ("Proved: the least cash at which 'equity.paid > 0' holds in period 1 is 7.00.", False),
        ("Proved: the most cash at which 'equity.paid > 0' holds in period 1 is 7.01.", False),
        ("Proved: there is no cash at which 'equity.paid > 0' holds in period 1.", False),
        ("No run completes period 1. Whatever the cash, a check fails.", False),
    ],
)
def test_the_oracle_sees_a_false_sentence_from_threshold(sentence, true):
    spec, given = Spec.model_validate(SMALL), {"costs": Fraction(7)}
    _, wrong, _ = hostile_threshold.wrong_sentence(random.Random(0), sentence, spec, "cash", given)
    assert (wrong == []) is true


@pytest.mark.parametrize(
    ("paid_and_short", "fair"),
    [
        ([(10, 30), (5, 15)], True),
        ([(10, 30), (0, 0), (5, 15)], True),
        ([(0, 30), (0, 15)], True),
        ([(10, 30), (0, 0), (6, 14)], False),
        ([(0, 0), (-50, 50)], False),
        ([(10, 30), (5, -5)], False),
    ],
)
def test_the_oracle_knows_a_proportion_even_where_nothing_is_owed(paid_and_short, fair):
    assert oracle.in_proportion([tuple(map(Fraction, each)) for each in paid_and_short]) is fair


def test_the_long_run_goes_on_where_it_stopped_and_fails_on_a_wrong_verdict(tmp_path, monkeypatch, capsys):
    log, asked = tmp_path / "log.jsonl", []

    def examine(seed, **options):
        asked.append(seed)
        return {"verdicts": {"proved": 2}, "wrong": ["it is broken"] * (seed == 2)}

    monkeypatch.setattr(long_run, "EXAMINERS", {"prove": examine})
    assert long_run.main(["--specs", "2", "--jobs", "1", "--log", str(log)]) == 0
    log.write_text(log.read_text(encoding="utf-8") + '\n{"seed": 2, "ver', encoding="utf-8")
    assert long_run.main(["--specs", "4", "--jobs", "1", "--log", str(log)]) == 1
    assert asked == [0, 1, 2, 3] == sorted(long_run.logged(log))
    printed = set(capsys.readouterr().out.splitlines())
    assert {"seed 2 (prove): it is broken", "prove: 4 specs; 8 proved", "wrong verdicts: 1"} <= printed
    assert long_run.main(["--specs", "9", "--minutes", "0", "--first", "10", "--jobs", "1"]) == 0
    assert asked[4:] == [10]
