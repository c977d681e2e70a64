"""From filed reports to a reconciliation and a pack, on the tutorial's deal, whose figures are in two CSV files too."""

import csv
import json
import shlex
import shutil
from datetime import date
from fractions import Fraction
from pathlib import Path

import jsonschema
import pytest
from ruamel.yaml import YAML
from typer.testing import CliRunner

from contractspec import InputError, extract, limits, load, propose_map, reconcile, reconcile_filed, write_pack
from contractspec.cli import application
from contractspec.cli.common import spec_files
from contractspec.starter.templates import FILES
from tests.report.pages import Page


@pytest.fixture(autouse=True)
def tutorial(specs, folder):
    shutil.copytree(specs / "tutorial", folder, dirs_exist_ok=True)


def shell(line, exits=0):
    result = CliRunner().invoke(application(), shlex.split(line), catch_exceptions=False)
    assert result.exit_code == exits, result.output
    return json.loads(result.stdout) if "--json" in line else " ".join(result.output.split())


def edit(name, old, new, to=None):
    text = Path(name).read_text(encoding="utf-8")
    assert old in text
    Path(to or name).write_text(text.replace(old, new), encoding="utf-8")


def ruled(section, entry):
    edit("deal.yaml", "  map: map.yaml\n", f"  map: map.yaml\n  {section}: [{entry}]\n")
    return load("deal.yaml")


def rows(path):
    with Path(path).open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("home", [Path(), FILES], ids=["tutorial", "starter"])
def test_the_reports_hold_the_figures_of_the_tables_and_tie(home):
    extracted = shell(f"extract {home / 'map.yaml'} {home / 'reports'} --json")["rows"]
    for row, given, reported in zip(extracted, rows(home / "inputs.csv"), rows(home / "reported.csv"), strict=True):
        expected = given | reported | {"payment_date": given["date"]}
        del expected["date"]
        assert {name: row["figures"][name] for name in expected} == expected
    result = reconcile_filed(load(home / "deal.yaml"), home / "reports")
    assert (result.passed, result.compared, result.notes) == (True, len(extracted) * (len(reported) - 1), ())


def test_files_may_have_any_names_and_come_in_any_order():
    for number, path in enumerate(sorted(Path("reports").iterdir(), reverse=True)):
        path.rename(f"reports/{number}.htm")
    assert "66 cells in 6 periods" in shell("reconcile deal.yaml --filed reports --filed reports/3.htm")


def test_the_extracted_table_reconciles_as_the_reports_do():
    shell("extract map.yaml reports --out table.csv")
    assert "Compared 66 cells in 6 periods, with balances rolled forward: all tie" in shell(
        "reconcile deal.yaml table.csv table.csv"
    )
    assert "this command reads it" in shell("extract map.yaml reports table.csv --out table.csv", exits=2)


def test_a_model_that_differs_cites_the_line_and_blames_no_sum():
    result = shell("reconcile deal.yaml --filed reports --set servicing_rate=0.26% --json", exits=1)
    first = result["first_divergence"]
    assert (first["line"], first["broken_sums"], result["filed"]["broken_sums"]) == ("servicing_fee", [], [])
    [source] = first["citations"]
    line = Path(source["file"]).read_text(encoding="utf-8").splitlines()[source["line"] - 1]
    assert (source["item"], "Servicing Fee" in line, "2,083.33" in line) == ("8", True, True)


def test_a_report_that_does_not_add_up_is_told_apart_and_can_be_corrected():
    edit("reports/2026-03.htm", "2,030.88", "2,300.88")
    said = shell("reconcile deal.yaml --filed reports", exits=1)
    assert "2026-03.htm, line 30, item 8, which is in a sum that does not hold" in said
    assert "'Payments' is out by 270.00" in shell("extract map.yaml reports", exits=1)
    slip = "{report: 2026-03.htm, set: {servicing_fee: 2030.88}, reason: Two <b>digits</b> changed places.}"
    pack = write_pack(ruled("corrections", slip), "pack", filed="reports")
    assert pack.summary["Does it tie to its reports?"] == "Yes, after corrections to the reports: 66 of 66 figures"
    page = Page(pack.index.read_text(encoding="utf-8")).text
    assert "servicing_fee is corrected from 2,300.88 to 2,030.88 Two <b>digits</b> changed places." in page
    assert "contractspec reconcile deal.yaml --filed reports" in page
    assert ("reports/2026-07.htm" in page, Path("pack/model.xlsx").exists(), pack.warnings) == (True, True, ())


def test_a_broken_sum_is_a_finding_even_if_every_cell_ties():
    edit(
        "reports/2026-03.htm", '(lines 4 to 5)</td><td>$</td><td align="right">3', "(lines 4 to 5)</td><td>$</td><td>4"
    )
    result = reconcile_filed(load("deal.yaml"), "reports")
    assert (result.mismatches, result.passed) == ((), False)


def test_a_missing_month_is_named():
    Path("reports/2026-04.htm").unlink()
    assert "There is no report for 2026-04." in shell("extract map.yaml reports")
    assert "There is no report for 2026-04." in shell("reconcile deal.yaml --filed reports", exits=2)


def test_two_filings_of_one_date_need_a_ruling_unless_they_agree():
    edit("reports/2026-03.htm", "MONTHLY", "AMENDED MONTHLY", to="reports/again.htm")
    said = shell("reconcile deal.yaml --filed reports")
    assert "again.htm, for 2026-03-15, is marked as amended" in said
    assert "2026-03-15 is the date of 2026-03.htm and again.htm, which agree in every mapped figure" in said
    edit("reports/2026-03.htm", "148,730.25", "948,730.25")
    assert "which differ in delinquent" in shell("reconcile deal.yaml --filed reports", exits=2)
    result = reconcile_filed(ruled("filings", "{stands: again.htm, reason: It is the amendment.}"), "reports")
    assert result.passed
    assert list(map(str, result.extraction.rulings)) == [
        "again.htm: it stands in place of 2026-03.htm. It is the amendment."
    ]


def test_a_wrong_date_is_corrected_in_the_report_that_prints_given_figures():
    edit("reports/2026-03.htm", "March 15", "February 15")
    slip = "{report: {payment_date: 2026-02-15}, set: {payment_date: 2026-03-15}, reason: It opens as February closes.}"
    with pytest.raises(InputError, match=r"corrections\[1\].report: this could be any of 2026-02.htm"):
        reconcile_filed(ruled("corrections", slip), "reports")
    edit("deal.yaml", "2026-02-15}, set", "2026-02-15, collections: 327_905.64}, set")
    result = reconcile_filed(load("deal.yaml"), "reports")
    assert (result.passed, result.extraction.rulings[0].filed) == (True, date(2026, 2, 15))
    alone = reconcile_filed(load("deal.yaml"), "reports/2026-02.htm").extraction
    assert (alone.rulings, alone.unused_rulings) == ((), ("reported.corrections[1]",))


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("deal.yaml", "  map: map.yaml\n", "", "the spec names no map"),
        ("deal.yaml", "map: map.yaml", "map: lost.yaml", "there is no file lost.yaml"),
        ("deal.yaml", "map: map.yaml", "map: map.yaml\n  filings: [{stands: a.htm}]", "'reason' is required"),
        ("map.yaml", "delinquent:", "arrears:", "map.yaml: in the table that this map gives: there is no column"),
        ("reports/2026-03.htm", "148,730.25", "(1.00)", "2026-03.htm:20: column 'delinquent'"),
        ("reports/2026-03.htm", "148,730.25", "N/A", "2026-03.htm: column 'delinquent': the report gives no figure"),
    ],
)
def test_a_fault_is_placed_in_the_file_that_has_it(file, old, new, cause):
    edit(file, old, new)
    assert cause in shell("reconcile deal.yaml --filed reports", exits=2)


def test_reports_of_two_deals_are_kept_apart():
    edit("map.yaml", "every: month", "deal: Larkfield *")
    edit("reports/2026-03.htm", "2026-1", "2025-2", to="reports/other.htm")
    assert extract("map.yaml", "reports").irregularities == ()
    assert "the reports are of 2 deals" in shell("reconcile deal.yaml --filed reports", exits=2)


@pytest.mark.parametrize(
    "line",
    [
        "reconcile deal.yaml",
        "reconcile deal.yaml inputs.csv --filed reports",
        "reconcile deal.yaml --filed reports --decimal comma",
        "report deal.yaml --out pack --filed reports --inputs inputs.csv",
        "extract map.yaml",
        "extract --lines reports",
        "extract --propose deal.yaml reports/2026-03.htm",
        "extract --propose deal.yaml --inputs inputs.csv reports/2026-03.htm --out map.yaml",
    ],
)
def test_options_that_do_not_go_together_are_refused(line):
    assert shell(line, exits=2).startswith("error: ")


def test_a_proposal_maps_what_one_line_prints_and_leaves_the_rest_to_the_user():
    proposal = propose_map(load("deal.yaml"), "inputs.csv", "reports/2026-03.htm")
    counts = {column.name: len(column.candidates) for column in proposal.columns}
    assert [counts[name] for name in ("delinquent", "expenses", "class_b_balance", "class_b_principal")] == [1, 2, 2, 0]
    Path("proposed.yaml").write_text(proposal.to_yaml(), encoding="utf-8")
    result = extract("proposed.yaml", "reports")
    assert set(result.columns) == {name for name, count in counts.items() if count == 1}
    for filing, given, reported in zip(result.filings, rows("inputs.csv"), rows("reported.csv"), strict=True):
        expected = {name: Fraction((given | reported)[name]) for name in result.columns[1:]}
        assert {name: filing.figures[name].value for name in expected} == expected


def test_a_map_has_a_schema_and_is_never_taken_for_a_spec(specs):
    schema = shell("schema --map --json")
    for path in (Path("map.yaml"), FILES / "map.yaml", *specs.glob("maps/*.yaml")):
        jsonschema.validate(YAML(typ="safe").load(path), schema)
    assert spec_files([Path()]) == [Path("deal.yaml")]
    assert "this is a map of reports, not a spec" in shell("prove map.yaml", exits=2)


def test_a_pack_says_when_it_has_no_workbook(monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_CELLS", 10)
    pack = write_pack(load(FILES / "deal.yaml"), "pack", inputs=FILES / "inputs.csv")
    assert ["no workbook" in warning and "the limit is 10" in warning for warning in pack.warnings] == [True]
    assert "This pack has no workbook" in Page(pack.index.read_text(encoding="utf-8")).text


@pytest.mark.parametrize("heading", ["Distribution Date", "Report Date", "As of"])
def test_a_report_for_another_year_does_not_tie_whatever_heads_its_dates(heading):
    edit("reported.csv", "date,", f"{heading},")
    assert reconcile(load("deal.yaml"), "inputs.csv", "reported.csv").passed
    edit("reported.csv", "2026-", "2025-")
    with pytest.raises(InputError, match="2025-02-15"):
        reconcile(load("deal.yaml"), "inputs.csv", "reported.csv")
