import json
import re

import openpyxl
import pytest
from typer.testing import CliRunner

from contractspec import limits
from contractspec.cli import application
from contractspec.errors import InputError
from contractspec.program.loading import load, loads
from contractspec.workbook import export
from tests.conftest import ROOT
from tests.report.pages import filed
from tests.workbook.comparing import assert_matches, row, rows

SPEC, INPUTS = (ROOT / "specs" / "tutorial" / name for name in ("deal.yaml", "inputs.csv"))
COMMON = {"ABS", "AND", "IF", "INT", "ISLOGICAL", "ISNUMBER", "LOG10", "MAX", "MIN", "N", "NOT", "OR", "ROUND", "SIGN"}


def invoke(*arguments):
    return CliRunner().invoke(application(), ["export", *map(str, arguments)])


def cells(book):
    return [cell for sheet in book for line in sheet.iter_rows() for cell in line]


def test_a_viewer_that_does_not_calculate_sees_the_exact_figures(tmp_path):
    ledger = export(load(SPEC), INPUTS, path := tmp_path / "model.xlsx")
    book, values = openpyxl.load_workbook(path), openpyxl.load_workbook(path, data_only=True)
    assert book.sheetnames == ["About", "Inputs", "Waterfall", "Balances", "Checks", "Workings", "Ledger"]
    assert_matches(values, ledger)
    assert all(
        values[cell.parent.title][cell.coordinate].value is not None for cell in cells(book) if cell.data_type == "f"
    )
    assert all(formula.startswith("=") for formula in row(book, "Waterfall", "4.2(f)", "paid"))


def test_what_a_sweep_leaves_is_not_called_a_shortfall(tmp_path):
    export(load(SPEC), INPUTS, path := tmp_path / "model.xlsx")
    figures = [figure for clause, figure, _ in rows(openpyxl.load_workbook(path), "Waterfall") if clause == "4.2(g)"]
    assert figures[:3] == ["owed", "paid", "still owed"]


def test_a_long_formula_is_split_into_short_ones_with_common_functions(tmp_path):
    nested = "x"
    for n in range(35):
        nested = f"if(x > {n}, {n}, {nested})"
    spec = loads(f"""
        format: 1
        name: Long
        inputs: {{x: {{into: pot}}}}
        accounts: {{pot: {{carries: true}}}}
        positions: {{fee: {{fee: "{nested} + {" + ".join(f"x * {n}%" for n in range(600))}"}}}}
        waterfall: [{{pay: fee, from: pot}}]
    """)
    export(spec, [{"x": 1}], path := tmp_path / "model.xlsx")
    formulas = [cell.value for cell in cells(openpyxl.load_workbook(path)) if cell.data_type == "f"]
    assert max(map(len, formulas)) < 500
    assert {name for each in formulas for name in re.findall(r"([A-Z][A-Z0-9]*)\(", each)} <= COMMON | {
        "SUM",
        "SUMPRODUCT",
    }


@pytest.mark.parametrize(
    "text",
    [
        "=SUM(A1)",
        "<script>alert(1)</script>",
        "`x` .. raw:: html",
        "優先 Старший",
        "#N/A",
        "@~?",
        "<r><t>x</t></r>",
        "{=1}",
        "internal:About!A1",
    ],
)
def test_a_users_text_stays_text(tmp_path, text):
    quoted = json.dumps(text, ensure_ascii=False)
    spec = loads(f"""
        format: 1
        name: {quoted}
        description: {quoted}
        parameters: {{費用: {{value: 1, label: {quoted}}}}}
        inputs: {{x: {{into: pot, label: {quoted}}}}}
        accounts: {{pot: {{carries: true, label: {quoted}}}}}
        positions: {{fee: {{fee: 費用, label: {quoted}}}}}
        waterfall: [{{pay: fee, from: pot, clause: {quoted}, label: {quoted}}}]
    """)
    export(spec, [{"x": 5}], path := tmp_path / "model.xlsx")
    found = [cell for cell in cells(openpyxl.load_workbook(path)) if text in str(cell.value)]
    assert {cell.data_type for cell in found} == {"s"}
    assert len({cell.parent.title for cell in found if cell.value == text}) >= 6


def test_the_command_takes_parameters_and_opening_balances(tmp_path):
    path = tmp_path / "model.xlsx"
    result = invoke(SPEC, INPUTS, "--out", path, "--set", "servicing_rate=1.2%", "--opening", "a=1000000", "--json")
    assert (result.exit_code, json.loads(result.stdout)["periods"]) == (0, 6)
    book = openpyxl.load_workbook(path, data_only=True)
    assert [row(book, "Waterfall", clause, "due")[0] for clause in ("4.2(b)", "4.2(c)")] == [10_000, 4_000]


def test_a_failed_check_ends_the_workbook_and_is_a_finding(tmp_path):
    spec, inputs, path = tmp_path / "deal.yaml", tmp_path / "inputs.csv", tmp_path / "model.xlsx"
    text = "inputs: {x: {into: pot}}\naccounts: {pot: {}}\npositions: {f: {fee: 5}}\nwaterfall: [{pay: f, from: pot}]"
    spec.write_text(f"format: 1\nname: Stranded\n{text}", encoding="utf-8")
    inputs.write_text("x\n5\n7\n5\n", encoding="utf-8")
    result = invoke(spec, inputs, "--out", path)
    assert (result.exit_code, "2.00 is left in pot" in result.output) == (1, True)
    assert row(openpyxl.load_workbook(path, data_only=True), "Checks", "conservation", "holds") == [True, False]


def test_each_check_is_labelled_with_what_is_true_when_it_holds(tmp_path):
    spec = loads("""
        format: 1
        name: Checks
        inputs: {x: {into: pot}, part: {min: 0}}
        assume: [x > part]
        accounts: {pot: {}}
        positions: {f: {fee: 1 / part - 1}, a: {residual: true}, b: {residual: true}}
        waterfall: [{pay: f, from: pot}, {pay: {shares: {a: part, b: 50%}}, from: pot}]
    """)
    export(spec, [{"x": 5, "part": "0.5"}], path := tmp_path / "model.xlsx")
    assert {line[1] for line in openpyxl.load_workbook(path)["Checks"].values} >= {
        "The assumption 'x > part' holds",
        "The divisor 'part' is not zero",
        "The amount due to f is not negative",
        "The shares sum to 1",
        "Nothing is left in pot, which does not carry cash to the next period",
    }


def test_another_suffix_is_refused_and_nothing_is_written(tmp_path):
    result = invoke(SPEC, INPUTS, "--out", tmp_path / "model.csv")
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert "a workbook's name must end in .xlsx" in result.stderr


def test_a_workbook_that_is_too_large_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_CELLS", 100)
    with pytest.raises(InputError, match=r"it would have [\d,]+ cells \(the limit is 100\)"):
        export(load(SPEC), INPUTS, tmp_path / "model.xlsx")


def test_amounts_beyond_a_spreadsheets_digits_are_noted(tmp_path):
    given = [{"collections": 10**13, "pool_begin": 0, "pool_end": 0, "delinquent": 0}]
    assert "over 13 digits" in export(load(SPEC), given, tmp_path / "model.xlsx").notes[-1]


BLOCKS = """
format: 1
name: Blocks
parameters: {price: 0.35, cover: 150%}
inputs: {cash: {into: pot}, late: {type: flag}}
accounts: {pot: {}}
positions: {a: {fee: price * cover}, b: {fee: 1}, top_slice: {residual: true}}
waterfall:
  - label: Normally
    unless: late
    steps: [{pay: a, from: pot}, {when: cash > 9, steps: [{pay: b, from: pot}]}, {pay: b, from: pot}]
    otherwise: [{pay: b, from: pot}]
  - {pay: top_slice, from: pot}
"""


def test_each_step_stands_under_its_own_blocks_and_has_the_packs_title(tmp_path):
    export(filed(BLOCKS), [{"cash": 40, "late": False}], path := tmp_path / "model.xlsx")
    sheet = openpyxl.load_workbook(path)["Waterfall"]
    assert [line[1] for line in sheet.iter_rows(4, values_only=True) if line[2] in (None, "", "due")] == [
        *("Normally", "A"),
        *("Normally: If the Cash is more than 9", "B"),
        *("Normally, continued", "B"),
        *("In place of: Normally", "B"),
        *("Then", "Top Slice"),
    ]


def test_only_what_the_spec_writes_as_a_percentage_is_shown_as_one(tmp_path):
    export(filed(BLOCKS), [{"cash": 40, "late": False}], path := tmp_path / "model.xlsx")
    formats = {line[0].value: line[3].number_format for line in openpyxl.load_workbook(path)["Inputs"].iter_rows(4)}
    assert ["%" in formats[name] for name in ("price", "cover")] == [False, True]
