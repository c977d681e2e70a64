"""No verdict on a random spec is contradicted by running it. `long_run.py` does the same for thousands."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.prover import hostile, long_run, oracle


@settings(max_examples=25)
@given(st.integers(0, 2**32))
def test_no_verdict_on_a_random_spec_is_wrong(seed):
    assert hostile.examine(seed, with_evidence=seed % 5 == 0)["wrong"] == []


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
        return {"seed": seed, "verdicts": {"proved": 2}, "wrong": ["it is broken"] * (seed == 2)}

    monkeypatch.setattr(long_run, "examine", examine)
    assert long_run.main(["--specs", "2", "--jobs", "1", "--log", str(log)]) == 0
    log.write_text(log.read_text(encoding="utf-8") + '\n{"seed": 2, "ver', encoding="utf-8")
    assert long_run.main(["--specs", "4", "--jobs", "1", "--log", str(log)]) == 1
    assert asked == [0, 1, 2, 3] == sorted(long_run.logged(log))
    assert {"seed 2: it is broken", "proved: 8", "wrong verdicts: 1"} <= set(capsys.readouterr().out.splitlines())
