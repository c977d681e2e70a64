import pytest
from pydantic import BaseModel

from contractspec import InputError
from contractspec.studies import choices, model
from contractspec.studies.simulation import simulate

GOOD = """\
format: 1
periods: 3
inflows:
  revenue: {model: lognormal, start: 94, volatility: 1%}
structures:
  B:
    spec: reserve-trigger.yaml
    parameters: {buffer: 10}
    feasibility:
      liquidity: {account: reserve, buffer: buffer, tolerance: 5%}
"""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "format: 1",
            "format: 2",
            ":1: format: this study is in format 2, and this contractspec reads formats up to 1",
        ),
        ("format: 1", "", "the format version is missing"),
        (
            "periods: 3",
            "periods: 3\nscenaros: 5",
            ":3: scenaros: unknown field 'scenaros'\n  Did you mean 'scenarios'?",
        ),
        ("periods: 3", "periods: 0", ":2: periods: must be above zero, found 0"),
        (
            "periods: 3",
            "periods: 3\nconfidence: 95",
            "must lie between 0 and 1, found 95\n  For a percentage, write 95%.",
        ),
        ("periods: 3", "periods: 3\ndiscount: {factors: [1]}", "'discount' has 1 factors for 3 periods"),
        (
            "periods: 3",
            "periods: 3\ndiscount: 5",
            ":3: discount: must be at least -50% and below 100% a year, found 5\n  For a percentage, write 5%.",
        ),
        ("lognormal", "lognorml", "'lognorml' is not allowed here\n  Did you mean 'lognormal'?"),
        (
            "volatility",
            "volatilty",
            ":4: inflows.revenue.volatilty: unknown field 'volatilty'\n  Did you mean 'volatility'?",
        ),
        ("reserve-trigger", "absent", ":7: structures.B.spec: there is no file"),
        ("{buffer: 10}", "{bufer: 10}", ":8: structures.B.parameters.bufer: there is no parameter 'bufer'"),
        ("{buffer: 10}", "{buffer: -1}", ":8: structures.B.parameters.buffer: -1 is outside the declared range"),
        (
            "buffer: buffer",
            "buffer: bufer",
            ":10: structures.B.feasibility.liquidity.buffer: 'bufer' is not a known name",
        ),
        ("buffer: buffer", "buffer: trap", "liquidity.buffer: this is a condition, where an amount is needed"),
        (
            "buffer: buffer",
            "buffer: 1 / (buffer - 10)",
            "structure B, scenario 1, period 1: the buffer divides by zero",
        ),
        ("  revenue:", "  tolls:", ":6: structures.B: nothing feeds the input 'revenue'"),
        ("periods: 3", "periods: 3\ninputs: {revenu: 1}", ":3: inputs.revenu: no structure has an input 'revenu'"),
        ("periods: 3", "periods: 3\ninputs: {revenue: revenu}", ":3: inputs.revenue: 'revenu' is not a series"),
        ("periods: 3", "periods: 3\ninputs: {revenue: exp(revenue)}", "'exp' is not a function of a study"),
        ("periods: 3", "periods: 3\ninputs: {revenue: -revenue}", "structure B, scenario 1, period 1: 'revenue' is -9"),
        ("periods: 3", "periods: 3\ninputs: {revenue: 1 / 0}", "'revenue' is inf, which is not a finite number"),
        (
            "periods: 3",
            "periods: 3\ncompare: [[B.senior, B.junor]]",
            ":3: compare[1]: 'B.junor' is not a structure's name",
        ),
        ("periods: 3", "periods: 3\ndesign: {maximise: buffer}", ":3: design: there is nothing to choose"),
    ],
)
def test_a_fault_is_named_with_its_line(written, old, new, message):
    with pytest.raises(InputError) as caught:
        simulate(written(GOOD.replace(old, new)), scenarios=2)
    assert message in str(caught.value)


def test_all_faults_of_naming_are_given_at_once(written):
    text = GOOD.replace("{buffer: 10}", "{bufer: 10}").replace("account: reserve", "account: reserv")
    with pytest.raises(InputError) as caught:
        simulate(written(text + "compare: [[x, B.senior]]\n"))
    assert sorted(problem.line for problem in caught.value.problems) == [8, 10, 11]


def test_a_spec_is_not_taken_for_a_study(specs):
    with pytest.raises(InputError, match="this is a spec, and a study is needed"):
        model.load_study(specs / "paper" / "sequential.yaml")


def test_a_fault_in_a_spec_is_placed_in_the_spec(written, tmp_path):
    (tmp_path / "reserve-trigger.yaml").write_text("format: 1\nnme: x\n", encoding="utf-8")
    with pytest.raises(InputError, match=r"reserve-trigger\.yaml:2: nme: unknown field"):
        written(GOOD)


def test_every_field_has_help_and_the_schema_builds():
    kinds = [
        k
        for module in (model, choices)
        for k in vars(module).values()
        if isinstance(k, type) and issubclass(k, BaseModel)
    ]
    assert [(kind, name) for kind in kinds for name, field in kind.model_fields.items() if not field.description] == []
    assert set(model.Study.model_json_schema()["required"]) == {"periods", "inflows", "structures"}
