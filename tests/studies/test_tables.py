"""A study says how its tables were read."""

import pytest

from contractspec import InputError, Study, break_even, simulate
from tests.studies.small import two_notes

TAPE = "id,balance,rate,term\nA,70,0,2\nB,40,0,2\nTotal,110,,\n"
MONTHS = "month,cash\nJanuary,70\nFebruary,40\nMarch,15\nTotal,125\n"


def study_of(tmp_path, text, model, *, series="x", periods=3):
    (file := tmp_path / "data.csv").write_text(text, encoding="utf-8")
    inflows = {"x": model({"file": file})}
    return Study(periods=periods, scenarios=2, inflows=inflows, inputs={"cash": series}, structures={"S": two_notes()})


def paths(file):
    return {"model": "paths", "table": file | {"column": "cash"}}


@pytest.mark.parametrize(
    ("text", "model", "series"),
    [
        (TAPE, lambda file: {"model": "pool", "tape": file, "dependence": "deterministic"}, "x.cash"),
        (MONTHS, lambda file: {"model": "lognormal", "history": file | {"column": "cash"}}, "x"),
        (MONTHS, lambda file: {"model": "bootstrap", "history": file | {"column": "cash"}, "block": 1}, "x"),
        (MONTHS, paths, "x"),
    ],
)
def test_a_row_that_is_left_out_is_reported(tmp_path, text, model, series):
    study = study_of(tmp_path, text, model, series=series)
    for result in (simulate(study), break_even(study, "thickness", (1, 2), step=1, probability="1%")):
        assert result.warnings[0].startswith("data.csv: 'Total', on line") and "left out" in result.warnings[0]


def test_a_row_of_totals_is_not_a_period_of_a_path(tmp_path):
    with pytest.raises(InputError, match="has 3 periods, and 4 are needed"):
        simulate(study_of(tmp_path, MONTHS, paths, periods=4))
