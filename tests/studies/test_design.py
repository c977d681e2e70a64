from fractions import Fraction

import pytest

from contractspec import InputError, load
from contractspec.spec.loading import to_yaml
from contractspec.studies.design import optimize
from contractspec.studies.model import load_study
from contractspec.studies.search import search
from tests.benchmarks import paper_by_hand
from tests.studies.small import deal, on_paths, two_notes


def design(fields, feasibility=None, spec=None):
    structure = {"feasibility": feasibility or {}}
    return on_paths(
        spec or two_notes(), [[100], [90], [50]], weights=[0.9, 0.08, 0.02], structure=structure, design=fields
    )


def test_the_papers_design_is_the_largest_debt_service_that_passes_v4(specs, tmp_path):
    result = optimize(load_study(specs / "paper" / "design.yaml"))
    assert result.parameters == {"debt_service": Fraction("79.61")}
    paths = paper_by_hand.revenue(10_000)
    breaches = [(paper_by_hand.reserve_and_trigger(paths, each)[2] < 20).mean() for each in (79.61, 79.62)]
    assert result.searched.result.breach_probability.value == breaches[0] <= 0.05 < breaches[1]
    assert result.fresh.simulation.record.seed == 12346
    assert 0 < abs(result.fresh.result.breach_probability.value - breaches[0]) < 0.01
    assert result.proofs.passed and [each.condition.code for each in result.binding] == ["V4"]
    result.write_spec(tmp_path / "best.yaml")
    assert load(tmp_path / "best.yaml").parameters["debt_service"].value == Fraction("79.61")


def test_the_thinnest_junior_that_the_senior_accepts():
    fields = {"minimise": "thickness", "vary": {"thickness": {"between": [0, 100]}}}
    result = optimize(design(fields, {"investors": {"senior": {"max_impairment": "5%"}}}))
    assert (result.parameters, result.fresh) == ({"thickness": 10}, None)


def test_continuous_and_discrete_choices_are_searched_together():
    spec = deal("a: {fee: 0}", more="parameters: {x: 0, y: 0, n: 0}")
    vary = {"x": {"between": [0, 10], "step": 0.1}, "y": {"between": [0, 10], "step": 0.1}, "n": [1, 2, 3]}
    fields = {"maximise": "x * y - 5 * abs(n - 2)", "vary": vary, "evaluations": 900}
    result = optimize(design(fields, {"regulatory": "x + 2 * y <= 8"}, spec))
    assert result.parameters == {"x": 4, "y": 2, "n": 2}


def test_the_search_crosses_a_plateau_to_a_better_valley():
    seen = {}

    def score(points):
        seen.update({(x, y): (0.0, min(5 + (x + y) / 1e4, (abs(x - 800) + abs(y - 300)) // 1 / 40)) for x, y in points})
        return [seen[point] for point in points]

    search([1_000, 1_000], score, evaluations=2_000, seed=0)
    assert min(seen, key=seen.get) == (800, 300) and len(seen) < 2_600


def test_when_nothing_is_feasible_the_condition_that_binds_is_named(tmp_path):
    fields = {"maximise": "junior.mean", "vary": {"thickness": {"between": [0, 40], "step": 1}}}
    result = optimize(
        design(fields, {"investors": {"senior": {"max_impairment": "1%"}}, "regulatory": "thickness > 1"})
    )
    assert (result.feasible, result.proofs, result.to_json()["best"]) == (False, None, None)
    assert [(each.condition.code, each.ever_met) for each in result.binding] == [("V2", False)]
    with pytest.raises(InputError, match="no design is feasible"):
        result.write_spec(tmp_path / "best.yaml")


def test_an_order_that_breaks_the_ranking_is_passed_over_unless_the_ranking_may_change(tmp_path):
    fields = {"maximise": "junior.mean", "reorder": ["second", "first"]}
    kept, free = optimize(design(fields)), optimize(design(fields | {"keep_ranking": False}))
    assert (kept.order, free.order) == (("first", "second"), ("second", "first"))
    assert "in the order second, first, which scores better: priority is refuted" in kept.warnings[0]
    assert (kept.searched.objective.value, free.searched.objective.value) == pytest.approx((18.8, 20))
    free.write_spec(tmp_path / "best.yaml")
    assert [step.name for step in load(tmp_path / "best.yaml").waterfall] == ["second", "first", None]


def test_an_alternative_spec_can_win():
    equal = deal(
        "senior: {balance: 80}, junior: {balance: 20}",
        "pay: {pro_rata: [senior.principal, junior.principal]}, from: available",
    )
    result = optimize(
        design({"maximise": "junior.mean", "alternatives": {"equal": equal}, "vary": {"thickness": [5, 20]}})
    )
    assert (result.alternative, result.parameters, result.tried) == ("equal", {}, 3)
    assert result.searched.objective.value == pytest.approx(0.2 * (90 + 7.2 + 1))


def test_a_parameter_that_is_set_reaches_the_alternatives_too():
    own, other = (deal(f"a: {{fee: {k} * x}}", "pay: a, from: available", more="parameters: {x: 1}") for k in (1, 2))
    result = optimize(design({"maximise": "a.mean", "alternatives": {"other": other}}, spec=own), parameters={"x": 5})
    assert (result.alternative, result.searched.objective.value) == ("other", 10)


def test_designs_that_cannot_run_are_left_out_and_counted():
    spec = deal("a: {fee: x}", "pay: a, from: available", more="parameters: {x: 1}")
    result = optimize(design({"minimise": "x", "vary": {"x": [-2, -1, 3]}}, spec=spec))
    assert result.parameters == {"x": 3}
    assert result.warnings[0].startswith("2 designs could not be run and were left out. The first: x = -2;")
    with pytest.raises(InputError, match="the amount due to a is negative"):
        optimize(design({"minimise": "x", "vary": {"x": [-1]}}, spec=spec))


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        (None, "the study has no 'design' section"),
        ({"maximise": "junior.men", "vary": {"thickness": [1]}}, "design.maximise: 'junior.men' is not a parameter or"),
        ({"maximise": "1", "vary": {"thick": [1]}}, "design.vary.thick: there is no parameter 'thick'"),
        ({"maximise": "1", "vary": {"thickness": {"between": [0, 101]}}}, "101 is outside the declared range"),
        ({"maximise": "1", "reorder": ["first", "third"]}, "no steps of 'Small' have the clause or name 'third'"),
        (
            {"maximise": "1", "vary": {"thickness": [1]}, "structure": "T"},
            "design.structure: there is no structure 'T'",
        ),
    ],
)
def test_a_bad_design_is_refused(fields, message):
    with pytest.raises(InputError, match=message):
        optimize(design(fields))


def test_a_winner_written_elsewhere_still_finds_its_agreement(tmp_path):
    for folder in ("deal", "out"):
        (tmp_path / folder).mkdir()
    text = to_yaml(two_notes()) + "agreement: {file: terms.md}\n"
    (tmp_path / "deal" / "spec.yaml").write_text(text, encoding="utf-8")
    design = {"maximise": "thickness", "vary": {"thickness": [0, "1/3"]}}
    found = optimize(on_paths(load(tmp_path / "deal" / "spec.yaml"), [[100]], design=design))
    found.write_spec(tmp_path / "out" / "best.yaml")
    assert load(tmp_path / "out" / "best.yaml").agreement.file == "../deal/terms.md"
    assert found.to_json()["best"]["parameters"] == {"thickness": "1/3"}


def test_a_parameter_that_the_design_varies_cannot_be_set():
    study = on_paths(two_notes(), [[100]], design={"maximise": "thickness", "vary": {"thickness": [1, 2]}})
    with pytest.raises(InputError, match="'thickness' is set, but the design varies it"):
        optimize(study, parameters={"thickness": 7})
