import sys
from fractions import Fraction

import pytest
from hypothesis import HealthCheck, Phase, find, given, settings
from hypothesis import strategies as st

from contractspec import InputError, MissingExtraError, load, run
from contractspec.testing import input_paths
from tests.support.play import deal
from tests.support.small_deal import small_deal

UNFILTERED = settings(max_examples=25, suppress_health_check=[HealthCheck.too_slow])
"""With Hypothesis's own complaint about heavy filtering left on."""


@pytest.mark.parametrize("name", ["cairn-clo-xvii", "carmax-2025-3", "green-lion-2024-1", "nissan-lease-2026-a"])
def test_a_real_deal_runs_on_every_path(specs, name):
    spec = load(specs / f"deals/{name}.yaml")

    @settings(UNFILTERED, max_examples=6)
    @given(input_paths(spec, min_periods=2, max_periods=4))
    def runs(path):
        ledger = run(spec, path)
        assert (len(ledger.periods), ledger.problems) == (len(path), ())

    runs()


@UNFILTERED
@given(st.data())
def test_values_keep_to_their_ranges_units_and_types(data):
    spec = deal("""
        inputs:
          rate: {min: -1%, max: 5%, column: Rate, unit: percent}
          big: {min: 1e9}
          on: {type: flag}
    """)
    path = data.draw(input_paths(spec, max_periods=3))
    assert 1 <= len(path) <= 3
    for row in path:
        assert row["cash"] >= 0 and (row["cash"] * 100).denominator == 1
        assert -1 <= 100 * row["rate"] <= 5 and row["big"] >= 10**9 and isinstance(row["on"], bool)
    assert run(spec, path).periods[0].inputs["rate"] == path[0]["rate"]


@pytest.mark.parametrize(
    ("assume", "holds"),
    [
        ("x == cash + 2 * y", lambda row, _: row["x"] == row["cash"] + 2 * row["y"]),
        ("x > 1000 and x < 1000.02", lambda row, _: 1000 < row["x"] < Fraction("1000.02")),
        ("(x > 5 and y > x) or x < -1e6", lambda row, _: 5 < row["x"] < row["y"] or row["x"] < -(10**6)),
        ("x + y == 10 and x - y == 4", lambda row, _: (row["x"], row["y"]) == (7, 3)),
        ("x == last", lambda row, before: row["x"] == (before["y"] if before else 17)),
    ],
)
def test_narrow_assumptions_are_met_without_filtering(assume, holds):
    spec = deal(f"{{inputs: {{x: {{}}, y: {{}}}}, state: {{last: {{opening: 17, next: y}}}}, assume: '{assume}'}}")
    seen = set()

    @UNFILTERED
    @given(input_paths(spec, min_periods=3, max_periods=3))
    def meets(path):
        assert all(holds(row, before) for row, before in zip(path, [None, *path], strict=False))
        seen.add(path[-1]["cash"])

    meets()
    assert len(seen) > 3


def test_paths_reach_shortfalls_and_plenty():
    spec, quick = small_deal(), settings(phases=[Phase.generate], max_examples=300)
    for wanted in (lambda period: period.accounts["reserve"] == 0, lambda period: period.balances["b"] == 0):
        assert find(input_paths(spec), lambda path, it=wanted: any(map(it, run(spec, path).periods)), settings=quick)


@UNFILTERED
@given(st.data())
def test_a_path_ends_with_the_calendar(data):
    spec = deal("calendar: {start: 2026-01-15, every: month, end: 2026-03-15}")
    assert len(run(spec, data.draw(input_paths(spec))).periods) <= 2


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("assume: cash < 0", {}, "no inputs were found that meet the ranges and assumptions"),
        ("", {"min_periods": 0}, "from 1 to 10,000"),
        ("calendar: {start: 2026-01-15, every: year, end: 2027-01-15}", {"min_periods": 2}, "the calendar has 1"),
    ],
)
def test_a_strategy_with_no_paths_is_refused(text, options, message):
    with pytest.raises(InputError, match=message):
        input_paths(deal(text), **options)


def test_the_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "hypothesis", None)
    with pytest.raises(MissingExtraError, match="input_paths needs the 'testing' extra"):
        input_paths(deal())
