import subprocess
import sys
from datetime import date
from fractions import Fraction as F

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from contractspec.errors import InputError
from contractspec.io.tables import TableOptions, read_table, write_tables

SUFFIXES = pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
TEXTS = ["=SUM(A1)", "@x", "+1", "-2+3", "'=x", "#N/A", '="x"', 'a, "b"\nc', "Société €", "4.10", "1,5", "007"]


def test_csv_is_plain_and_exact(tmp_path):
    rows = [["date", "paid", "stop", "note"], [date(2026, 1, 15), F(107, 3), True, "=A1"], [None, F("-0.5"), False]]
    write_tables(tmp_path / "t.csv", {"first": rows, "second": [["x"]]})
    assert (tmp_path / "t.csv").read_bytes() == b"date,paid,stop,note\n2026-01-15,107/3,true,'=A1\n,-0.5,false,\n"


@SUFFIXES
@settings(max_examples=25)
@given(st.lists(st.tuples(st.dates(), st.fractions(), st.none() | st.integers(), st.booleans()), min_size=1))
def test_figures_read_back_the_same(tmp_path, suffix, rows):
    rows = [*rows, (date(2026, 1, 2), F("3.208"), 1, True), (date(2026, 1, 2), F(1, 2**70), 10**17 + 1, True)]
    write_tables(path := tmp_path / f"t{suffix}", {"S": [["d", "x", "n", "f"], *rows]})
    table = read_table(path)
    columns = table.dates("d"), table.numbers("x"), table.optional_numbers("n"), table.flags("f")
    assert list(zip(*columns, strict=True)) == rows


@SUFFIXES
def test_text_reads_back_the_same_but_for_control_characters(tmp_path, suffix):
    rows = [["=head", "n"], *([text, 0.1] for text in [*TEXTS, "a\x00\x1b\ud800"])]
    write_tables(path := tmp_path / f"t{suffix}", {"S": rows})
    table = read_table(path)
    assert table.columns == ("=head", "n")
    assert table.texts("head") == [*TEXTS, "a\ufffd\ufffd\ufffd"]
    assert set(table.numbers("n")) == {F("0.1")}


def test_a_workbook_holds_text_as_text_and_amounts_as_formatted_numbers(tmp_path):
    write_tables(tmp_path / "t.xlsx", {"S": [["note", "paid"], *([text, F("1234567.5")] for text in TEXTS)]})
    sheet = openpyxl.load_workbook(tmp_path / "t.xlsx")["S"]
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [(text, "s") for text in TEXTS]
    assert (sheet["B2"].value, sheet["B2"].number_format, sheet.freeze_panes) == (1234567.5, "#,##0.00", "A2")
    assert sheet["A1"].font.bold and sheet.column_dimensions["B"].width > len("1,234,567.50")


def test_sheet_names_are_made_legal_and_distinct(tmp_path):
    names = ["A/B", "a:b", "", "History", "'q'", "x" * 40, "x" * 41]
    write_tables(path := tmp_path / "t.xlsx", {name: [["n"], [n]] for n, name in enumerate(names)})
    titles = ["A B", "a b (2)", "Sheet", "History (2)", "q", "x" * 31, "x" * 27 + " (2)"]
    assert openpyxl.load_workbook(path).sheetnames == titles
    assert read_table(path, options=TableOptions(sheet="q")).numbers("n") == [4]


@pytest.mark.parametrize(("name", "cause"), [("t.xls", "must end in .csv or .xlsx"), ("t.xlsx", "holds at most")])
def test_a_refused_table_leaves_the_earlier_file(tmp_path, name, cause):
    (tmp_path / name).write_bytes(b"old")
    with pytest.raises(InputError, match=cause):
        write_tables(tmp_path / name, {"S": [["x"] * 20_000]})
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


def test_openpyxl_is_not_imported_until_a_workbook_needs_it():
    code = "import sys, contractspec.io.tables; sys.exit('openpyxl' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
