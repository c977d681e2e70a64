import io
import random
import re
import struct
import zipfile
import zlib
from datetime import date, datetime, time
from fractions import Fraction as F

import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from contractspec import limits
from contractspec.errors import InputError
from tests.io.capped import refusals

SHEET = "xl/worksheets/sheet1.xml"


def workbook(hidden=(), epoch=None, **sheets):
    """A workbook's bytes. A cell given as a pair is a value and its number format."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    book.epoch = epoch or book.epoch
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for line, row in enumerate(rows, 1):
            for index, given in enumerate(row, 1):
                cell = sheet.cell(line, index, given[0] if isinstance(given, tuple) else given)
                if isinstance(given, tuple):
                    cell.number_format = given[1]
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def edited(data, part, edit):
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, edit(old.read(name)) if name == part else old.read(name))
    return buffer.getvalue()


def with_rows(xml):
    """A sheet with the headings x and y, and then rows as another program might store them."""
    return edited(workbook(S=[["x", "y"]]), SHEET, lambda old: old.replace(b"</sheetData>", xml + b"</sheetData>"))


def test_numbers_are_the_decimals_that_excel_shows(read):
    data = with_rows(b'<row r="2"><c r="A2"><v>0.30000000000000004</v></c><c r="B2"><v>1389050738.789999</v></c></row>')
    table = read(data)  # the sheet's stated range, A1:B1, is also too small
    assert (table.numbers("x"), table.numbers("y")) == ([F("0.3")], [F("1389050738.79")])


def test_a_percentage_is_divided_once_however_it_is_stored(read):
    cells = [3.208, (0.03208, "0.000%"), (3.208, '0.000"%"'), (3.208, "0.000_%"), "3.208%", "3.2080"]
    table = read(workbook(S=[["x"], *([cell] for cell in cells)]))
    assert table.numbers("x", unit="percent") == [F("0.03208")] * 6


@pytest.mark.parametrize("epoch", [None, CALENDAR_MAC_1904])
def test_dates_flags_and_text_are_read_under_titles(read, epoch):
    rows = [["Fictional Trust"], [], [None, "Date", "Stop"], [None, datetime(2026, 1, 15), True]]
    table = read(workbook(S=[*rows, [None, "16 Feb 2026", "no"]], epoch=epoch))
    assert table.ordered_dates("date") == [date(2026, 1, 15), date(2026, 2, 16)]
    assert (table.flags("stop"), table.line(1)) == ([True, False], 5)


def test_a_formula_gives_its_saved_result(read):
    row = b'<row r="2"><c r="A2"><f>1+1</f><v>2</v></c><c r="B2" t="str"><f>""</f><v></v></c></row>'
    table = read(with_rows(row))
    assert (table.numbers("x"), table.optional_numbers("y")) == ([2], [None])


def test_a_zero_result_is_believed_only_if_the_workbook_was_calculated(read):
    data = with_rows(b'<row r="2"><c r="A2"><f>1-1</f><v>0</v></c><c r="B2"><v>0</v></c></row>')
    assert read(data).numbers("y") == [0]
    with pytest.raises(InputError, match="the formula has no saved result"):
        read(data).numbers("x")
    assert read(edited(data, "xl/workbook.xml", lambda xml: xml.replace(b'fullCalcOnLoad="1"', b""))).numbers("x") == [
        0
    ]


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("=1+1", "the formula has no saved result"),
        ("#REF!", "the cell holds the error #REF!"),
        (time(9), "the cell holds a time"),
        (1e300, "the number is too large"),
        (date(2026, 1, 15), "'2026-01-15' is a date, not a number"),
    ],
)
def test_an_unusable_cell_is_named_only_if_its_column_is_read(read, cell, cause):
    table = read(workbook(S=[["x", "y"], [cell, 1]]))
    assert table.numbers("y") == [1]
    with pytest.raises(InputError, match=f"t.csv:2: sheet 'S', column 'x': {cause}"):
        table.optional_numbers("x")


def test_dates_that_excel_half_converted_are_refused(read):
    with pytest.raises(InputError, match="2026-12-01 may have its day and month exchanged"):
        read(workbook(S=[["x"], [date(2026, 12, 1)], ["13/02/2026"]])).dates("x")


def test_the_sheet_is_found_by_its_columns_or_named(read):
    sheets = {"Cover": [["Fictional Trust"]], "Old": [["x"], [0]], "In": [["x"], [1]], "Out": [["y"], [2]]}
    data = workbook(hidden=["Old"], **sheets)
    assert read(data, expect=["x"]).numbers("x") == [1]
    assert read(data, sheet="old").numbers("x") == [0]
    with pytest.raises(InputError, match=r"any of the sheets 'In', 'Out'\n  Say which with --sheet"):
        read(data)
    with pytest.raises(InputError, match=r"there is no sheet 'Outs'\n  Did you mean 'Out'"):
        read(data, sheet="Outs")


def understated(data, part, size):
    """The archive, with a directory that admits to only the first bytes of a part."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        checksum = zlib.crc32(archive.read(part)[:size])
    patched, entry = bytearray(data), data.rindex(part.encode()) - 46
    struct.pack_into("<I", patched, entry + 16, checksum)
    struct.pack_into("<I", patched, entry + 24, size)
    return bytes(patched)


def test_tables_past_the_limits_are_refused_within_a_cap_on_memory_and_time(tmp_path):
    swollen = with_rows(b"<row>" + b"<c/>" * 5_000_000 + b"</row>")
    entities = b'<!DOCTYPE w [<!ENTITY a "aaaaaaaaaa"><!ENTITY b "&a;&a;&a;&a;">]>'
    far = b"".join(b'<row r="%d"><c r="XFD%d"><v>1</v></c></row>' % (n, n) for n in range(2, 20_000))
    files = {
        "swollen": (swollen, "the workbook is swollen"),
        "unpacked": (understated(swollen, SHEET, limits.TABLE_BYTES + 1), "the workbook unpacks to"),
        "understated": (understated(swollen, SHEET, 100), "it is damaged"),
        "entities": (edited(with_rows(b""), SHEET, lambda xml: entities + xml), "it is damaged"),
        "far-row": (with_rows(b'<row r="999999999999"><c><v>1</v></c></row>'), "a row is numbered past"),
        "far-columns": (with_rows(far), "the table is too large"),
        "cells": (b"x,y\n" + b"," * limits.TABLE_CELLS, "the table is too large"),
        "wide": (b"x," * 1_000_000 + b"\n1\n", "too many columns"),
        "lines": (b"x\n" + b"1\n" * 10_000_000, "the table is too long"),
        "long-cell": (b"x,y\n1," + b"9" * 1_000_000, "a cell is too long"),
        "bytes": (b"", "the file is too large"),
    }
    for name, (data, _) in files.items():
        (tmp_path / name).write_bytes(data)
    with (tmp_path / "bytes").open("wb") as file:
        file.truncate(limits.TABLE_BYTES + 1)
    causes = refusals("contractspec.io.tables.read_table", [tmp_path / name for name in files])
    for name, (_, cause) in files.items():
        assert cause in causes[name], name


def test_a_damaged_workbook_gives_figures_or_our_own_error(read):
    whole = workbook(S=[["x", "y"], [(0.5, "0%"), date(2026, 1, 15)], [2, "=1"]])
    chance, outcomes = random.Random(1), set()

    def damage(xml):
        start, end = chance.choice([match.span() for match in re.finditer(rb'(?<==")[^"]*|(?<=>)[^<]+', xml)])
        return xml[:start] + chance.choice([b"", b"-1", b"1e999999999", b"99999", b"e", b"s", b"d", b"<"]) + xml[end:]

    for _ in range(200):
        part = chance.choice([SHEET, SHEET, "xl/workbook.xml", "xl/styles.xml", "[Content_Types].xml", None])
        try:
            read(edited(whole, part, damage) if part else whole[: chance.randrange(len(whole))]).numbers("x")
            outcomes.add("read")
        except InputError as error:
            outcomes.update(problem.file for problem in error.problems)
    assert outcomes == {"read", "t.csv"}
