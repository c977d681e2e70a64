"""One map finds the same figures in every format, and each format's habits do not change a figure."""

import datetime
from fractions import Fraction

import pytest

from contractspec import InputError, list_lines
from tests.reconcile.statements import FIGURES, FORMATS, MAP, pdf_of, workbook

ONE = "lines: {x: Fee}"


def values(filing):
    return {name: figure.value for name, figure in filing.figures.items()}


@pytest.mark.parametrize("name", FORMATS)
def test_one_map_reads_a_statement_in_any_format(extracted, name):
    result = extracted(FORMATS[name](), name=name)
    assert [values(filing) for filing in result.filings] == [FIGURES]
    assert (result.sums_checked, result.passed) == (1, True)


@pytest.mark.parametrize(
    ("name", "place"),
    [
        ("report.htm", "line 8, item 4"),
        ("renumbered.htm", "line 8, item 44"),
        ("report.txt", "line 9, item 4"),
        ("report.pdf", "page 1, line 7, item 4"),
        ("report.xlsx", "sheet 'Statement', line 7, item 4"),
    ],
)
def test_a_figure_keeps_its_file_and_line(extracted, name, place):
    [source] = extracted(FORMATS[name](), name=name).filings[0].figures["fee"].citations
    assert (str(source), source.printed) == (f"{name}, {place} (Servicing Fee)", "345.67")


@pytest.mark.parametrize(
    "cells",
    [
        '<td>250.00</td><td><font color="#FFFFFF">0.15</font></td>',
        '<td>250.00<span style="display:none">9</span></td>',
        '<td style="color:#cceeff;background-color:#cceeff">1.00</td><td>250.00</td>',
        '<td>250.00</td><td bgcolor="#cceeff"><font color="white">0.15</font></td>',
        "<td>250.00<sup>1</sup></td>",
        '<td>250.00<font style="position:relative;top:-3pt">2</font></td>',
        "<td><s>240.00</s> 250.00</td>",
        "<td><b>25</b>0.00</td>",
        "<td>&nbsp;$&nbsp;</td><td>250.00&#8203;</td><td><script>document.write(1)</script></td>",
        '<td bgcolor="navy"><font color="white">250.00</font></td>',
    ],
)
def test_only_what_a_reader_sees_is_read(figures, cells):
    assert figures(f"<table><tr><td>Fee</td>{cells}</tr></table>", ONE, "report.htm") == {"x": 250}


def test_a_pdfs_white_text_is_read_only_on_a_dark_band_and_its_footnote_marks_never(extracted):
    page = """BT /F 10 Tf 40 700 Td (Date) Tj 200 0 Td (2026-01-15) Tj ET
        30 676 300 14 re f 1 g BT /F 10 Tf 40 680 Td (Fee) Tj 200 0 Td (5.00) Tj /F 6 Tf 24 3 Td (1) Tj
        /F 10 Tf 200 -3 Td (0.15) Tj ET"""
    result = extracted(pdf_of(page), "format: 1\nname: Band\nlines: {payment_date: Date, x: Fee}")
    assert result.filings[0].figures["x"].value == 5


def test_headings_follow_cells_that_span_rows_and_columns(figures):
    page = """<table>
        <tr><td rowspan=2>Class</td><td colspan=2>Interest</td><td colspan=2>Principal</td></tr>
        <tr><td>Due</td><td>Paid</td><td>Due</td><td>Paid</td></tr>
        <tr><td>A</td><td>1.00</td><td>2.00</td><td></td><td>4.00</td></tr></table>"""
    found = "lines: {x: {label: A, column: Interest Paid}, y: {label: A, column: Principal Paid}}"
    assert figures(page, found, "report.htm") == {"x": 2, "y": 4}
    with pytest.raises(InputError, match="has 2 figures in the column 'Paid'"):
        figures(page.replace("<td></td>", "<td>3.00</td>"), "lines: {x: {label: A, column: Paid}}", "report.htm")


def test_a_table_inside_a_table_is_read(figures):
    page = "<table><tr><td><table><tr><td>Fee</td><td>5.00</td></tr></table></td><td>Tax: 6.00</td></tr></table>"
    assert figures(page, "lines: {x: Fee, y: Tax}", "report.htm") == {"x": 5, "y": 6}


@pytest.mark.parametrize(
    ("report", "value"),
    [
        ("Fee ............ $ 1,234.50", "1234.50"),
        ("Fee\t1,234.50", "1234.50"),
        ("| Fee | 1,234.50 |", "1234.50"),
        ("Fee: 12", "12"),
        ("Fee - 1,234.50", None),
        ("Fee $1,234.50", "1234.50"),
        ("(a) Fee    1,234.50-", "-1234.50"),
        ("Fee    $ (   1,234.50)", "-1234.50"),
        ("Fee\n-/-\n1,234.50", "1234.50"),
        ("Fee    —", "0"),
        ("Tax    7.00      Fee    8.00", "8"),
        ("Fee    1,234.5O", None),
        ("Fee    100 200", None),
        ("Fee    1.234,50", None),
        ("Fee    12%", None),
        ("Fee    TBD", None),
    ],
)
def test_text_is_read_as_it_is_laid_out_or_else_refused(figures, report, value):
    if value is None:
        with pytest.raises(InputError, match="column 'x'"):
            figures(report, ONE)
    else:
        assert figures(report, ONE) == {"x": Fraction(value)}


def test_a_decimal_comma_is_read_when_the_map_says_so(figures):
    assert figures("Fee    1 234 567,5", ONE + "\ndecimal: comma") == {"x": Fraction("1234567.5")}


def test_a_label_that_runs_over_two_lines_is_one_label(figures):
    report = "1. Amount paid to the\n   Servicer        5.00\n2. Amount paid to the\n   Trustee     6.00"
    assert figures(report, "lines: {x: Amount paid to the Trustee}") == {"x": 6}


def test_text_with_one_cell_on_each_line_is_read_by_position(figures):
    report = "Previous\nCurrent\n(a) fees of up to EUR 2,500.00\n1.00\n2.00\n(\n2\n) tax\n3.00\n4.00\n3 of 9\n"
    assert figures(report, "lines: {x: {label: fees *, column: 2 of 2}, y: {label: tax, column: 1 of 2}}") == {
        "x": 2,
        "y": 3,
    }


JANUARY, FEBRUARY = datetime.date(2026, 1, 15), datetime.date(2026, 2, 15)
PERIODS = """format: 1
name: Sheet
periods: {}
lines: {{payment_date: Date, cash: Cash}}
sections:
  - {{heading: Class A, lines: {{a: Interest}}}}
  - {{heading: Class B, lines: {{b: Interest}}}}
"""


@pytest.mark.parametrize(
    ("periods", "sheets"),
    [
        (
            "across",
            {
                "Pool": [["Title"], ["Date", FEBRUARY, JANUARY, "Total"], ["Cash", 20.1, 10, 30.1]],
                "Notes": [
                    ["Date", JANUARY, FEBRUARY],
                    ["Class A"],
                    ["Interest", 1, 2],
                    ["Class B"],
                    ["Interest", "", 4],
                ],
            },
        ),
        (
            "down",
            {
                "All": [
                    ["Title"],
                    [],
                    ["", "", "Class A", "Class B"],
                    ["Date", "Cash", "Interest", "Interest"],
                    [FEBRUARY, 20.1, 2, 4],
                    [JANUARY, 10, 1, ""],
                    ["Total", 30.1, 3, 4],
                ]
            },
        ),
    ],
)
def test_a_workbook_gives_a_row_for_each_of_its_periods(extracted, periods, sheets):
    result = extracted(workbook(sheets), PERIODS.format(periods), "all.xlsx")
    assert [values(filing) for filing in result.filings] == [
        {"payment_date": JANUARY, "cash": 10, "a": 1},
        {"payment_date": FEBRUARY, "cash": Fraction("20.1"), "a": 2, "b": 4},
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (pdf_of("0 0 100 100 re f"), "probably a scan"),
        (pdf_of("BT 3 Tr /F 10 Tf 40 700 Td (Recognised 5.00) Tj ET"), "probably a scan"),
        (b"\xd0\xcf\x11\xe0" + bytes(100), "old Excel or Word file"),
        (b'<html><body><img src="page1.jpg"></body></html>', "holds no text"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "not HTML, text, a PDF or a workbook|not valid"),
        (b"", "holds no text"),
    ],
)
def test_what_cannot_be_read_is_refused_by_its_cause(extracted, content, cause):
    with pytest.raises(InputError, match=rf"report\.txt.*(?:{cause})"):
        extracted(content, MAP)


def test_a_reports_lines_are_listed_with_their_sections_and_columns(folder):
    (folder / "report.htm").write_bytes(FORMATS["report.htm"]())
    [line] = [each.to_json() for each in list_lines("report.htm") if each.label == "Class B Notes"]
    assert (line["sections"], line["item"]) == (["Balances"], "9")
    assert [(each["column"], each["printed"]) for each in line["figures"]] == [
        ("Opening Balance", "50.00"),
        ("Closing Balance", "7.00"),
    ]
