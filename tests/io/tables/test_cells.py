from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction as F

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from contractspec.errors import InputError
from contractspec.io.tables import table_from_rows


def column(*cells):
    return table_from_rows([{"x": cell} for cell in cells])


@pytest.mark.parametrize(
    ("value", "spellings"),
    [
        ("1234.5", ["1,234.50", "1.234,5", "1 234,50", "1\u202f234,5", "1’234.50", "$1,234.50", "1.234,50 €"]),
        ("1234.5", ["EUR 1234.5", "+1234.5", "1.2345E+3", "１２３４．５", "'1234.5", '="1234.5"', " 1234.5\u200b"]),
        ("-12", ["(12.00)", "$(12.00)", "($12)", "-$12", "$-12", "−12", "12.00-", " $ (12.00) ", "-24/2"]),
        ("0.0435", ["4.35%", "4,35 %", "435bp", "435 BPS", ".0435"]),
        ("-0.0435", ["(4.35%)", "(4.35)%"]),
        ("1234567", ["1,234,567", "1.234.567", "12,34,567", "1_234_567"]),
        ("0.125", ["0,125", "0.125"]),
        ("3.208", ["3.208", 3.208, Decimal("3.208"), F(401, 125), np.float64(3.208)]),
        ("0", ["$ -", " $-   ", " -   ", " - € ", "-0.00"]),
        ("0", ["-", "–", "—", "--", "-0-", "- %", "-*"]),
        ("1234.5", ["1,234.50*", "1,234.50 **", "1234.5†", "1,234.50¹", "1,234.50 (1)", "$1,234.50(a)", "1234.5[2]"]),
        ("-2", ["(2)", "$(2)", "$ (2)", "(2)(1)", "(2.00)⁽¹⁾"]),
        ("0.0435", ["4.35%*", "4.35% (1)(2)"]),
        ("39", ["39 months", "39 Months", "39mo", "39 days"]),
        ("107/3", ["107/3"]),
    ],
)
def test_each_spelling_gives_the_exact_number(value, spellings):
    assert {cell: column(cell).numbers("x") for cell in spellings} == {cell: [F(value)] for cell in spellings}


@pytest.mark.parametrize(
    "cell",
    [
        *[
            "",
            " ",
            "---",
            "n/a",
            "NaN",
            "inf",
            "#DIV/0!",
            "12 apples",
            "5m",
            "10²",
            "1,23,4",
            "1.2.3",
            "12 34",
            "1 1/2",
        ],
        *["(12", "-(12)", "--1", "1/0", "5%%", "1e999999999", "1.23457E+11", "9" * 50, "2026-01-15", "1,234"],
        *["5 (m)", "3 years", "*"],
        *[None, True, date(2026, 1, 15), float("nan"), float("inf"), Decimal("1e999999999"), [1]],
    ],
)
def test_anything_else_is_refused_in_its_place(cell):
    with pytest.raises(InputError, match=r"^row 2, column 'x': "):
        column(1, cell).numbers("x")


@given(st.lists(st.integers(-(10**15), 10**15), min_size=1), st.sampled_from([",.", ".,", " ,", "'.", "\xa0,"]))
def test_any_amount_survives_any_locale(cents, marks):
    cells = [f"{Decimal(n) / 100:,.2f}".translate(str.maketrans(",.", marks)) for n in cents]
    assert column(*cells).numbers("x") == [F(n, 100) for n in cents]


@given(st.text("0123456789.,-+()$%€ eE/'_:TMay", max_size=12))
def test_any_text_gives_a_value_or_our_own_error(cell):
    for reader, kind in (("numbers", F), ("dates", date), ("flags", bool)):
        try:
            assert isinstance(getattr(column(cell), reader)("x")[0], kind)
        except InputError as error:
            assert error.problems[0].line == 1


def test_a_unit_is_applied_once():
    assert column("3.208", "3.208%", "320.8bp", 3.208).numbers("x", unit="percent") == [F("0.03208")] * 4
    assert column("197.10", "1.9710%", "").optional_numbers("x", unit="bp") == [F("0.01971"), F("0.01971"), None]


def test_a_forgotten_percent_sign_is_noticed():
    assert column("4.35%", "0.05", "0").numbers("x") == [F("0.0435"), F("0.05"), 0]
    with pytest.raises(InputError, match=r"row 2, column 'x': '4.40' may or may not be a percentage"):
        column("4.35%", "4.40").numbers("x")


@pytest.mark.parametrize(
    "cell",
    [
        *["2026-05-15", "2026/5/15", "20260515", "15/05/2026", "5/15/26", "15.05.2026", "15-May-26", "15MAY2026"],
        *[
            "May 15, 2026",
            "Friday, May 15th, 2026",
            "15. Mai 2026",
            "15 de mayo de 2026",
            "2026年5月15日",
            "2026-May-15",
        ],
        *["2026-05-15 00:00:00", "2026-05-15T00:00:00.000Z", "5/15/2026 12:00:00 AM", 20260515],
        *[date(2026, 5, 15), datetime(2026, 5, 15, 9), np.datetime64("2026-05-15")],
    ],
)
def test_each_spelling_gives_the_date(cell):
    assert column(cell).dates("x") == [date(2026, 5, 15)]


@pytest.mark.parametrize(
    "cell",
    ["", "2026-02-30", "13/13/2026", "May 2026", "May-26", "2026-05", "46157", "1 jui 2026", "2026-05-14T22:00Z"],
)
def test_a_date_is_not_guessed(cell):
    with pytest.raises(InputError, match=r"^row 1, column 'x': "):
        column(cell).dates("x")


def test_repeated_and_unordered_dates_are_all_named():
    with pytest.raises(InputError) as caught:
        column("2026-01-15", "2026-03-15", "2026-02-15", "2026-03-15").ordered_dates("x")
    assert [(problem.line, problem.cause) for problem in caught.value.problems] == [
        (3, "2026-02-15 is out of order: it follows 2026-03-15 on row 2"),
        (4, "2026-03-15 is repeated (first on row 2)"),
    ]


def test_flags_are_read_in_their_usual_spellings():
    assert column("TRUE", "no", 1, "0", False, np.True_).flags("x") == [True, False, True, False, False, True]
    with pytest.raises(InputError, match=r"(?s)'2' is neither true nor false.*the cell is empty"):
        column(2, "").flags("x")


def test_bad_cells_are_reported_together_up_to_a_cap():
    with pytest.raises(InputError) as caught:
        column(*["?"] * 500).numbers("x")
    assert [problem.cause for problem in caught.value.problems[9:]] == [
        "'?' is not a number",
        "and 490 more from here on",
    ]


def test_a_key_left_out_of_a_row_is_blank():
    table = table_from_rows([{"a": 1}, {"b": " x "}])
    assert (table.columns, len(table), table.optional_numbers("a")) == (("a", "b"), 2, [1, None])
    assert table.texts("b") == ["", "x"]


def test_rows_must_be_mappings():
    with pytest.raises(InputError, match="row 1: expected a mapping"):
        table_from_rows([[1, 2]])


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ("1.234\n2.500", "could be 1.234 or 1234"),
        ("1.2345E+11", "how a spreadsheet shortens"),
        ("1E+11", "how a spreadsheet shortens"),
        ("37bp\n40", "'40' may or may not be a percentage"),
    ],
)
def test_a_lone_column_that_could_mean_two_things_is_refused(read, cells, message):
    with pytest.raises(InputError, match=message):
        read(f"x\n{cells}\n").numbers("x")


@pytest.mark.parametrize("percent", ["Loss %", "loss_pct"])
@pytest.mark.parametrize(("heading", "found"), [("Loss", ["Loss", None]), ("Loss (%)", [None, "Loss (%)"])])
def test_an_amount_and_its_percentage_do_not_take_each_others_column(percent, heading, found):
    table = table_from_rows([{heading: 1}])
    table.tell_apart(["loss", percent])
    assert [table.find("loss"), table.find(percent)] == found
