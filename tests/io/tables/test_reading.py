import csv
import io
import random
import re
from datetime import date
from fractions import Fraction as F

import pytest

from contractspec.errors import InputError
from contractspec.io.tables import read_table

CLEAN = "pay_date,cash,rate_pct\n2026-01-15,1234.50,3.208\n2026-02-16,-12,4\n"
NAMES = ("pay_date", "cash", "rate_pct")


def figures(table):
    return table.ordered_dates("pay_date"), table.numbers("cash"), table.numbers("rate_pct", unit="percent")


@pytest.mark.parametrize("expect", [(), NAMES])
@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        *(CLEAN.replace("\n", "\r\n").encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le")),
        *(CLEAN.replace(",", delimiter) for delimiter in (";", "\t", "|", " , ")),
        CLEAN.replace(",", ";").replace(".", ","),
        "sep=:\n" + CLEAN.replace(",", ":"),
        CLEAN.replace("\n", ",,\n") + ",,,,\n",
        CLEAN.replace("\n", "\n\n"),
        CLEAN.replace("1234.50", "1234.50 €").encode("cp1252"),
        "Fictional Trust, Series 1\nPay date,2026-02-16\n\n,Amounts,\n" + CLEAN,
        CLEAN + "Total,1222.50,\n\nSource: the trustee\n",
        CLEAN.replace("208\n", "208\npay_date,cash,rate_pct\n"),
        ',"Pay\nDate", CASH ,Rate (%)\n,1/15/2026,"$1,234.50",3.208%\n,2/16/2026,(12.00),4\n',
        "Pay date;Cash;Rate pct;Notes, if any\n15.01.2026;1.234,50;3,208;a, b\n16.02.2026;-12;4\n",
        'pay_date,cash,rate_pct\n2026-01-15,"1.234,50","3,208"\n2026-02-16,-12,4\n',
    ],
    ids=lambda content: None if isinstance(content, bool) else str(len(content)),
)
def test_a_file_saved_another_way_gives_the_same_figures(read, content, expect):
    assert figures(read(content, expect)) == (
        [date(2026, 1, 15), date(2026, 2, 16)],
        [F("1234.5"), -12],
        [F("0.03208"), F("0.04")],
    )


def test_every_outside_table_reads_as_plain_csv_does_even_when_saved_in_germany(cases, read):
    paths = sorted(cases.glob("*/*/*.csv"))
    assert paths
    for path in paths:
        header, *rows = csv.reader(io.StringIO(path.read_text(encoding="utf-8")))
        german = "\r\n".join(";".join(row).replace(".", ",") for row in [header, *rows])
        for table in (read_table(path), read(german.encode("utf-16"))):
            assert len(table) == len(rows)
            for name, cells in zip(header, zip(*rows, strict=True), strict=True):
                if all(re.fullmatch(r"-?[0-9.]*", cell) for cell in cells):
                    assert table.optional_numbers(name) == [F(cell) if cell else None for cell in cells], path


@pytest.mark.parametrize(
    ("content", "options", "value"),
    [
        ("x,y\n3.208,1", {}, "3.208"),
        ("x\n3.208", {"decimal": "point"}, "3.208"),
        ("x\n3.208\n0.5", {}, "3.208"),
        ("x\n3,25", {}, "3.25"),
        ('x,y\n"1,234",0.5', {}, "1234"),
        ("x;y\n1,234;0,5", {}, "1.234"),
        ("x;y\n1.234;0,5", {}, "1234"),
        ("x;y\n1.234;0,5\n2.5;1", {}, "1.234"),
        ('x,y\n"1,234",1', {"decimal": "point"}, "1234"),
        ("x;y\n1,234;1", {"decimal": "comma"}, "1.234"),
    ],
)
def test_the_file_or_an_option_settles_the_decimal_mark(read, content, options, value):
    assert read(content, **options).numbers("x")[0] == F(value)


@pytest.mark.parametrize(
    ("content", "options", "day"),
    [
        ("x,y\n01/02/2026,1\n13/02/2026,1", {}, date(2026, 2, 1)),
        ("x,y\n01/02/2026,01/31/2026", {}, date(2026, 1, 2)),
        ("x;y\n01.02.2026;0,5", {}, date(2026, 2, 1)),
        ("x,y\n02/02/2026,1", {}, date(2026, 2, 2)),
        ("x,y\n01/02/2026,1", {"dates": "month-first"}, date(2026, 1, 2)),
    ],
)
def test_the_file_or_an_option_settles_the_order_of_day_and_month(read, content, options, day):
    assert read(content, **options).dates("x")[0] == day


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('x,y\n"1,234",1', "t.csv:2: column 'x': '1,234' could be 1234 or 1.234\n  Say which with --decimal point or"),
        ("x;y\n3.208;1", "'3.208' could be 3.208 or 3208"),
        ('x,y\n3.208,"1,5"', "'3.208' could be 3.208 or 3208"),
        ("x;y\n1,5;1\n2.5;1", "t.csv:3: column 'x': '2.5' has a decimal point, and other cells"),
        ('"Two\nlines"\n\nx,y\n,1', "t.csv:5: column 'x': the cell is empty"),
        ("x\n1\n\n3", "t.csv:3: column 'x': the cell is empty"),
        ("x,y\n1,2\nTBD,", "t.csv:3: column 'x': 'TBD' is not a number"),
        ("x,y\n1,234.50,2", "t.csv:2: the row has 3 cells, and the header on line 1 has 2"),
        ("x,y\n1,\n1,234.50,", "t.csv:3: the row has 3 cells"),
        ("w,x,y\n1,2,3\n1,3", "t.csv:3: the row has 2 cells"),
        ('x,y\n1,"open\n2,b\n3,c', "t.csv:2: a quotation mark opens here"),
        ('x,y\n1,"open\n2,b\n3,"c"', "t.csv:2: a quotation mark opens here"),
        ("x,X \n1,2", "t.csv:1: 'x' (column 1) and 'X' (column 2) could both be 'x'"),
        ("a,b\n1,2", "t.csv:1: there is no column 'x'\n  Choose from: a, b."),
        ("x (%),y\n0.0435,1", "'0.0435' may or may not be a percentage"),
        ("x,y\n%,EUR\n1,2", "t.csv:2: this row gives units"),
        ("x,y\n", "there are no rows below the header"),
        ("1,2\n3,4", "there is no header row"),
        ("", "the table is empty"),
        (b"\xd0\xcf\x11\xe0\xa1", "an old Excel workbook"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "this is not a text file"),
        ("<html><table>", "this is HTML"),
        ("x,Сумма\n1,2".encode("cp1251"), "--encoding"),
    ],
)
def test_a_doubtful_file_is_refused_with_its_place_and_cause(read, content, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read(content).numbers("x")


def test_an_ambiguous_date_names_the_option(read):
    message = "t.csv:2: column 'x': '01/02/2026' could be 2026-02-01 or 2026-01-02\n  Say which with --dates day-first"
    with pytest.raises(InputError, match=message):
        read("x,y\n01/02/2026,1").dates("x")


def test_an_option_that_the_file_contradicts_is_refused(read):
    with pytest.raises(InputError, match=r"'1234.50' cannot be read with a decimal comma"):
        read(CLEAN, decimal="comma").numbers("cash")


def test_a_named_encoding_is_used(read):
    assert read("x,Сумма\n1,2".encode("cp1251"), encoding="cp1251").numbers("сумма") == [2]


def test_columns_are_found_by_any_spelling_and_doubles_matter_only_when_asked_for(read):
    table = read("Class A-1,note,Note,Fee,Fee %\n1,2,3,4,5")
    found = [table.find(name) for name in ("class_a1", "fee", "fee_pct", "other")]
    assert found == ["Class A-1", "Fee", "Fee %", None]


def test_expected_names_find_the_header_under_a_wider_title(read):
    table = read("Trust,Series,Trustee\nx,y,\n1,2,", expect=["x"])
    assert (table.columns, table.line(0)) == (("x", "y"), 3)


def test_total_is_kept_where_it_is_one_key_among_others(read):
    assert read("class,paid\nA,1\nTotal,1").texts("class") == ["A", "Total"]


def test_a_damaged_file_gives_figures_or_our_own_error(read):
    pieces = [
        *',;\t|"\n\r\0 .-(%=',
        "sep=",
        "sep=\n",
        "sep= \n",
        "1e999999999",
        "Total",
        "\ufeff",
        "\u200b",
        '=""',
        "é",
    ]
    chance, outcomes = random.Random(1), set()
    for _ in range(1500):
        data = bytearray(CLEAN.encode())
        for _ in range(chance.randint(1, 5)):
            at = chance.choice([0, chance.randrange(len(data) + 1), chance.randrange(len(data) + 1)])
            piece = chance.choice(pieces).encode() if chance.random() < 0.9 else chance.randbytes(2)
            data[at : at + chance.choice([0, 1, 2, 20])] = piece
        try:
            figures(read(bytes(data), chance.choice([(), NAMES])))
            outcomes.add("read")
        except InputError as error:
            outcomes.update(problem.file for problem in error.problems)
    assert outcomes == {"read", "t.csv"}
