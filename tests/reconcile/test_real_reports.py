"""The shipped maps on real reports. `python -m tests.benchmarks reports` reads all 1,050 of CarMax's."""

import csv
import datetime
import re
import tarfile
from fractions import Fraction

import lxml.html
import pytest

from contractspec import extract, load, reconcile_filed

CENT = Fraction(1, 100)
AWKWARD = {
    "2014-1": ["0001193125-14-101207", "0001193125-14-200232", "0001598693-15-000005"],
    "2014-2": ["0001193125-14-268589", "0001193125-15-189096"],
    "2014-4": ["0001193125-15-130397"],
    "2015-2": ["0001640878-15-000004", "0001193125-15-222663"],
    "2016-4": ["0001686277-20-000025"],
    "2018-2": ["0001734850-22-000005"],
}
"""Reports with wrapped labels, stray rows, mistyped words, hidden text or negative amounts."""
NAIVE = {
    "pool_end": r"5\.PoolBalanceontheclose.*?relatedCollectionPeriod\$([\d,.]+)",
    "principal_collections": r"AvailablePrincipalCollections\(.*?\)\$([\d,.]+)",
    "a3_opening": r"ClassA-3NoteBalance\$([\d,.]+)",
    "a3_closing": r"ClassA-3NoteBalance\$[\d,.]+\$([\d,.]+)",
    "b_interest": r"ClassBInterestDistribution\$([\d,.]+)",
    "servicing_fee": r"PriorMonths.*?AmountPaid\$([\d,.]+)",
    "regular_principal": r"RegularPrincipalDistributableAmount\$([\d,.]+)",
    "reserve_closing": r"EndingBalance\(.*?\)\$([\d,.]+)",
}


def rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def naively(page):
    """Figures found by regular expressions in the page's text, with no use of the code under test."""
    text = "|".join("".join(row.text_content().split()) for row in lxml.html.fromstring(page).iter("tr"))
    return {name: Fraction(re.search(pattern, text)[1].replace(",", "")) for name, pattern in NAIVE.items()}


def test_carmax_reports_of_every_layout_agree_with_a_naive_reading(specs, filed_reports, folder):
    for series, names in (AWKWARD | {"2019-4": [], "2021-2": [], "2023-4": []}).items():
        with tarfile.open(filed_reports / "carmax" / f"{series}.tar.xz") as archive:
            members = [each for each in archive if each.isfile()]
            for member in members:
                if member is members[-1] or any(name in member.name for name in names):
                    (folder / member.name.rpartition("/")[2]).write_bytes(archive.extractfile(member).read())
    result = extract(specs / "maps" / "carmax.yaml", folder)
    assert len(result.filings) == len(list(folder.iterdir())) > 15
    assert {each.name for each in result.broken_sums} <= {"Overcollateralization"}  # printed to the dollar from 2023
    for filing in result.filings:
        assert {name: filing.figures[name].value for name in NAIVE} == naively((folder / filing.name).read_bytes())


def test_the_carmax_map_has_every_printed_column_of_the_restated_deal(specs, cases, filed_reports):
    result = extract(specs / "maps" / "carmax.yaml", filed_reports / "carmax" / "2025-3")
    case = cases / "deals" / "carmax-2025-3"
    wanted = rows(case / "inputs.csv")[0] | rows(case / "expected.csv")[0]
    assert wanted.keys() - set(result.columns) == {"days_act_inferred", "days_30_360"}
    march = {name: figure.value for name, figure in result.filings[-1].figures.items()}
    for name in ("initial_pool", "oc_target", "a3_interest", "d_interest", "b_closing"):  # the same in every month
        assert march[name] == Fraction(wanted[name])
    assert (march["sofr_30d_avg_pct"], result.passed, result.irregularities) == (Fraction("3.65819"), True, ())


def test_the_filers_known_mistakes_are_reported(specs, filed_reports):
    carmax = filed_reports / "carmax"
    result = extract(specs / "maps" / "carmax.yaml", [carmax / "2025-2", carmax / "2024-4.tar.xz"])
    assert [(each.deal, each.kind, str(each.date), len(each.files), each.months) for each in result.irregularities] == [
        ("SERIES 2024-4", "duplicate", "2024-11-15", 2, ()),
        ("SERIES 2025-2", "repeated", "2025-05-15", 3, ()),
        ("SERIES 2025-2", "missing", "2025-05-15", 0, ("2025-06", "2025-07")),
    ]
    deficiencies = [each for each in result.broken_sums if each.name == "Reserve deficiency before payments"]
    assert {(each.citations[0].item, each.right) for each in deficiencies} == {("38", 0)}


def test_green_lion_gives_the_restated_tables_and_differs_by_the_cent_that_it_is_out(specs, cases, filed_reports):
    result = reconcile_filed(load(specs / "deals" / "green-lion-2024-1.yaml"), filed_reports / "green-lion-2024-1")
    case = cases / "deals" / "green-lion-2024-1"
    months = zip(
        result.extraction.to_json()["rows"], rows(case / "inputs.csv"), rows(case / "expected.csv"), strict=True
    )
    for row, given, reported in months:
        expected = given | reported | {"days": f"{given['days']}.00"}
        assert {name: row["figures"][name] for name in expected} == expected
    [cell] = result.mismatches
    assert (result.compared, cell.date, cell.difference) == (57, datetime.date(2026, 1, 23), -CENT)
    assert cell.broken_sums == ("Revenue waterfall",)
    assert "rev_b_expenses" in result.notes[0]


@pytest.mark.parametrize(
    ("column", "value"),
    [
        ("a1f_interest", "591567.13"),
        ("a1a_closing", "188247358.50"),
        ("a1a_rate_pct", "5.53781"),
        ("c_deferred_interest", "1833007.72"),
        ("servicing_fee_adjustments", "-39172.26"),
        ("adjustable_oc_target", "16510000"),
    ],
)
def test_the_aames_statement_is_read_and_its_principal_is_a_cent_out(specs, filed_reports, column, value):
    result = extract(specs / "maps" / "aames.yaml", filed_reports / "aames-1998-c")
    assert result.filings[0].figures[column].value == Fraction(value)
    # 3,600,398.47 + 2,990,208.50 is printed as 6,590,606.96.
    assert [(each.name, each.right - each.left) for each in result.broken_sums] == [
        ("Principal", CENT),
        ("Extra principal", CENT),
    ]
