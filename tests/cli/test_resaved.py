"""The Nissan spec and files, saved again as people and spreadsheets save them, must give the clean files' result."""

import csv
import io
import json
from datetime import date
from decimal import Decimal

import pytest
from openpyxl import Workbook
from ruamel.yaml import YAML
from typer.testing import CliRunner

from contractspec.cli import application
from tests.conftest import ROOT

SPEC = ROOT / "specs" / "deals" / "nissan-lease-2026-a.yaml"
TABLES = [ROOT / "specs" / "data" / "nissan-lease-2026-a" / name for name in ("inputs.csv", "expected.csv")]


def reconciled(*files, folder):
    """Every cell compared, with both its figures."""
    arguments = ["reconcile", *map(str, files), "--out", str(folder / "cells.csv")]
    result = CliRunner().invoke(application(), arguments, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return sorted((folder / "cells.csv").read_text(encoding="utf-8").splitlines())


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    cells = reconciled(SPEC, *TABLES, folder=tmp_path_factory.mktemp("clean"))
    assert len(cells) == 1 + 3 * 30
    return cells


def restyled(rows, *, heading=str, day=str, money=str, rate=str):
    def cell(name, text):
        if name in ("payment_date", "accrual_start"):
            return day(date.fromisoformat(text))
        return int(text) if name.startswith("days") else (rate if name.endswith("_pct") else money)(Decimal(text))

    return [list(map(heading, rows[0])), *(list(map(cell, rows[0], row)) for row in rows[1:])]


def delimited(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def american(rows):
    styled = restyled(
        rows,
        heading=lambda name: name.replace("_", " ").title().replace("Pct", "(%)"),
        day=lambda day: f"{day.month}/{day.day}/{day:%y}",
        money=lambda amount: f" ${amount:,} " if amount else " $-   ",
        rate=lambda rate: f"{rate}%",
    )
    return delimited([["Monthly Servicer's Report"], [], *styled, [], ["Source: Form 10-D"]]).encode("utf-8-sig")


def german(rows):
    def comma(number):
        return f"{number:,}".translate(str.maketrans(",.", ".,"))

    styled = restyled(rows, day=lambda day: f"{day:%d.%m.%Y}", money=comma, rate=comma)
    return delimited([["Übersicht"], *styled], ";").encode("cp1252")


def unicode_text(rows):
    styled = restyled(rows, heading=lambda name: f" {name.upper()} ", day=lambda day: f"{day:%d-%b-%y}")
    return delimited([row[::-1] for row in styled], "\t").encode("utf-16")


def workbook(rows):
    book, data = Workbook(), io.BytesIO()
    book.active["A1"] = "Cover page"
    sheet = book.create_sheet("Figures")
    for row in [["Nissan"], [], *restyled(rows, day=lambda day: day, money=float, rate=lambda rate: float(rate / 100))]:
        sheet.append([None, *row])
    for heading, *cells in sheet.iter_cols(min_row=3):
        for cell in cells if str(heading.value).endswith("_pct") else ():
            cell.number_format = "0.00%"
    book.save(data)
    return data.getvalue()


@pytest.mark.parametrize("save", [american, german, unicode_text, workbook])
def test_resaved_tables_give_the_clean_result(clean, tmp_path, save):
    for path in TABLES:
        (tmp_path / path.name).write_bytes(save(list(csv.reader(path.read_text(encoding="utf-8").splitlines()))))
    assert reconciled(SPEC, *(tmp_path / path.name for path in TABLES), folder=tmp_path) == clean


@pytest.mark.parametrize(
    "save",
    [
        pytest.param(lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"), id="notepad"),
        pytest.param(lambda text: text.replace("\n", " \r\n").encode("utf-16"), id="powershell"),
        pytest.param(lambda text: ("# § 8.04 – café\n" + text).encode("cp1252"), id="ansi"),
        pytest.param(lambda text: json.dumps(YAML(typ="base").load(text), indent="\t").encode(), id="json"),
    ],
)
def test_a_resaved_spec_gives_the_clean_result(clean, tmp_path, save):
    (tmp_path / "deal.yaml").write_bytes(save(SPEC.read_text(encoding="utf-8")))
    assert reconciled(tmp_path / "deal.yaml", *TABLES, folder=tmp_path) == clean
