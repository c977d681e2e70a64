import csv
import json

import numpy as np
import openpyxl
import pytest

from contractspec import InputError, __version__, load
from contractspec.program.digest import meaning_hash
from contractspec.studies.model import Study, load_study
from contractspec.studies.simulation import simulate
from tests.benchmarks import paper_by_hand
from tests.studies.small import WALK, deal, on_paths


def test_the_papers_table_comes_out(paper):
    result = simulate(paper)
    table = {
        ("A", "senior"): (5485.146, 193.301, 562.328),
        ("B", "senior"): (5515.218, 184.336, 520.774),
        ("C", "investor"): (3977.934, 268.283, None),
    }
    for (name, position), printed in table.items():
        found = result.to_json()["structures"][name]["positions"][position]
        assert (found["mean"], found["volatility"], found["tail_loss"]) == pytest.approx(printed, abs=0.001)
    assert result["B"].breach_probability.value == pytest.approx(0.641, abs=0.0005)
    assert [result[name].verdicts["V4"] for name in "ABC"] == [None, False, None]
    assert result["A"].breach_probability is None


def test_blocks_give_what_whole_arrays_give(paper):
    expected = paper_by_hand.study(43_210)
    result = simulate(paper, scenarios=43_210)
    assert paper_by_hand.picked(result.to_json(), expected) == pytest.approx(expected, rel=1e-10)
    paths = paper_by_hand.revenue(43_210)
    profile = result["A"].positions["senior"].profile
    assert profile.mean == pytest.approx(np.minimum(paths, 94).mean(axis=0), rel=1e-12)
    assert profile.standard_error == pytest.approx(np.minimum(paths, 94).std(axis=0) / 43_210**0.5, rel=0.05)
    assert result["C"].positions["investor"].distribution.quantiles[0.05] == pytest.approx(
        np.quantile(0.7 * paths[:10_000].sum(axis=1), 0.05)
    )
    assert result.detailed_scenarios == 10_000


@pytest.mark.parametrize("sampler", ["random", "sobol"])
def test_threads_change_no_figure(paper, sampler):
    short = paper.model_copy(update={"periods": 12})
    one, *others = (simulate(short, scenarios=45_000, sampler=sampler, threads=n).to_json() for n in (1, 2, 16))
    assert others == [one, one]


def test_spare_threads_change_no_figure(paper):
    unpaired = paper.model_copy(update={"compare": ()})
    assert simulate(unpaired, scenarios=500, threads=1) == simulate(unpaired, scenarios=500, threads=4)


def test_the_engines_agree(paper):
    pytest.importorskip("llvmlite")
    plain, compiled = (simulate(paper, scenarios=15_000, engine=engine) for engine in ("numpy", "compiled"))
    assert compiled.differences == plain.differences
    for name, structure in plain.structures.items():
        for key, position in structure.positions.items():
            assert compiled[name].positions[key].metrics == position.metrics
            assert compiled[name].positions[key].profile.mean == pytest.approx(position.profile.mean, rel=1e-12)
    assert (compiled.record.engine, "llvmlite" in compiled.record.versions) == ("compiled", True)


def test_the_record_is_enough_to_repeat_a_run(paper, specs):
    first = simulate(paper, scenarios=300, seed=7, parameters={"B.debt_service": 90})
    record = first.record
    assert (record.scenarios, record.seed, record.versions["contractspec"]) == (300, 7, __version__)
    changed = load(specs / "paper" / "reserve-trigger.yaml").with_parameters({"debt_service": 90})
    assert record.spec_hashes["B"] == meaning_hash(changed)
    assert record.spec_hashes["A"] == meaning_hash(load(specs / "paper" / "sequential.yaml"))
    assert simulate(paper, scenarios=300, seed=8)["A"] != first["A"] == simulate(paper, scenarios=300, seed=7)["A"]


def test_a_parameter_is_set_wherever_it_is_found(paper):
    result = simulate(paper, scenarios=10, parameters={"debt_service": 1, "A.debt_service": 2})
    assert [result[name].positions["senior"].mean.value for name in "AB"] == [120, 60]
    with pytest.raises(InputError, match=r"there is no parameter 'debt_servce'\n  Did you mean 'debt_service'\?"):
        simulate(paper, parameters={"debt_servce": 1})


def test_inputs_are_formulas_of_series_and_a_structure_can_have_its_own():
    spec = deal("fee: {fee: 0}")
    study = Study(
        periods=2,
        inflows={"x": {"model": "paths", "values": {"a": [10, 20], "b": [1, 30]}}},
        inputs={"cash": "max(x.a - x.b, 0) + if(period == 2, 100, 0)"},
        structures={"shared": spec, "own": {"spec": spec, "inputs": {"cash": 7}}},
    )
    result = simulate(study)
    assert [each.positions["equity"].profile.mean for each in result.structures.values()] == [(9, 100), (7, 7)]


def test_a_process_of_ones_own_feeds_a_study():
    class Coin:
        series = ("value",)

        def draw(self, stream):
            return {"value": 10.0 * (stream.uniforms(stream.periods) < 0.3)}

    result = simulate(Study(periods=4, inflows={"cash": Coin()}, structures={"S": deal("fee: {fee: 0}")}))
    mean = result["S"].positions["equity"].mean
    assert abs(mean.value - 12) < 3 * mean.standard_error
    assert result.admissibility.admissible is None


def test_a_run_stops_at_the_first_bad_scenario_whatever_the_threads():
    paths = np.ones((25_000, 2))
    paths[[14_000, 22_000], 1] = 9
    spec = deal("fee: {fee: 5 - cash}", "pay: fee, from: available")
    for threads in (1, 3):
        with pytest.raises(InputError, match=r"structure S, scenario 14,001, period 2.*fee is negative: -4"):
            simulate(on_paths(spec, paths), threads=threads)


def test_progress_counts_scenarios(paper):
    seen = []
    simulate(paper.model_copy(update={"periods": 2}), scenarios=25_000, progress=lambda *counts: seen.append(counts))
    assert seen == [(0, 25_000), (10_000, 25_000), (20_000, 25_000), (25_000, 25_000)]


@pytest.mark.parametrize(("scenarios", "sampler"), [(1, "random"), (2, "random"), (1, "sobol")])
def test_the_fewest_scenarios_give_finite_figures(paper, scenarios, sampler):
    result = simulate(paper, scenarios=scenarios, sampler=sampler)
    json.dumps(result.to_json(), allow_nan=False)
    assert (result["A"].positions["senior"].mean.standard_error is None) == (result.record.scenarios == 1)


def test_a_deal_that_pays_nothing_has_a_total_loss():
    spec = deal("a: {balance: 100}", "pay: a.principal, from: available")
    study = Study(periods=3, scenarios=20, inflows={"x": WALK}, inputs={"cash": 0}, structures={"S": spec})
    note = simulate(study)["S"].positions["a"]
    assert (note.loss_rate.value, note.multiple.value, note.average_life, note.annual_yield.value) == (1, 0, None, -1)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_tables_hold_the_figures(paper, tmp_path, suffix):
    result = simulate(paper, scenarios=50)
    result.save(tmp_path / f"out{suffix}")
    rows = read_rows(tmp_path / f"out{suffix}")
    assert float(rows["A", "senior", "mean"][0]) == pytest.approx(result["A"].positions["senior"].mean.value, rel=1e-15)
    assert rows["C", "investor", "tail_loss"][0] == "n.a."


def read_rows(path):
    if path.suffix == ".csv":
        lines = list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))
        assert dict(zip(*lines[:2], strict=True))["seed"] == "12345"
    else:
        book = openpyxl.load_workbook(path)
        lines = list(book["Metrics"].values)
        assert dict(book["Record"].values)["seed"] == 12345
    return {tuple(line[:3]): line[3:] for line in lines}


def test_the_carmax_study_gives_each_class_a_loss_and_a_life(specs):
    study = load_study(specs / "studies" / "carmax.yaml")
    result = simulate(study, scenarios=200)
    notes = [result["carmax"].positions[name] for name in ("a1", "a2a", "a3", "a4", "b", "c", "d")]
    lives, rates = [each.average_life.value for each in notes], [each.loss_rate.value for each in notes]
    assert lives == sorted(lives) and 0.2 < lives[0] < lives[-1] < 6
    assert rates == sorted(rates) and rates[0] == 0 < notes[-1].expected_loss.value
    assert "SYNTHETIC" in study.description and not any("'periods'" in warning for warning in result.warnings)
