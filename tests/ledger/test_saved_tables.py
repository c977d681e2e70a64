"""Inputs as people save them. Each table holds cash of 100, 110 and 90, or must be refused."""

import re
from datetime import date
from fractions import Fraction

import pytest

from contractspec import InputError, TableOptions, loads, reconcile, run
from contractspec.io.tables import read_table, write_tables
from tests.io.tables.test_workbook import workbook
from tests.support.small_deal import small_deal

UNDATED = """\
format: 1
name: Undated
currency: USD
rounding: {unit: 0.01}
inputs:
  cash: {into: pot}
  expenses: {default: 0, label: Enforcement Costs}
  class_a_fee: {default: 0}
accounts: {pot: {}}
positions: {holder: {residual: true}}
waterfall: [{pay: holder, from: pot}]
"""
DATED = "date,cash\n2026-02-15,100\n2026-03-15,110\n2026-04-15,90\n"
DAYS = [date(2026, 2, 15), date(2026, 3, 15), date(2026, 4, 15)]
MONTHS = "Month,cash\nJan,100\nFeb,110\nMar,90\n"


@pytest.fixture
def ledger(tmp_path):
    def ledger(content, spec=None, **options):
        (tmp_path / "in.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return run(spec or loads(UNDATED), tmp_path / "in.csv", **options)

    return ledger


def column(ledger, name="cash"):
    return [period.inputs[name] for period in ledger.periods]


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"{MONTHS}{label},300\n"
            for label in ("Total (3 months)", "TOTAL:", "Q1 Total", "Sum", "Summe", "Total / WA")
        ),
        MONTHS + "Total,300\nAverage,100\n",
        MONTHS.replace("Jan", "Total,300\nJan"),
        *(f"{DATED}{label},300\n" for label in ("Total", "", "Life of deal", "3")),
        "period,cash\n1,100\n2,110\n3,90\n,300\n",
        DATED + "2026-05-15,\n2026-06-15,\n",
        DATED + "2026-05-15\n",
        DATED + "2026-05-15,\nTotal,300\n",
        MONTHS + "Apr,\nMay,\n",
        DATED + "\nPrepared by:,J. Smith\nDate:,2026-04-20\n",
        DATED + "\n________\nJane Doe\nVice President\n20 April 2026\n",
        DATED + "Total,300\n/s/ Jane Doe\n(1),Includes late recoveries\n",
        MONTHS + "Jane Doe\nController\n",
        MONTHS + "\nNotes\nCash includes recoveries\n",
        MONTHS + "Signed,J. Smith\nPhone:,5551234\n",
        "cash\n100\n110\n90\n\nPrepared by J. Smith\n",
        "date,cash\n2026-05-15,\n2026-04-15,90\n2026-03-15,110\n2026-02-15,100\nTotal,300\n",
        *(
            f"{heading},cash\n{third},90\n{second},110\n{first},100\n"
            for heading, first, second, third in [
                ("period", 1, 2, 3),
                ("Period", "Period 9", "Period 10", "Period 11"),
                ("Month", "Dec", "Jan", "Feb"),
                ("Month", "Dec-25", "Jan-26", "Feb-26"),
                ("Quarter", "Q4 2025", "Q1 2026", "Q2 2026"),
                ("Year", 2024, 2025, 2026),
                ("As of", "1/31/2026", "2/28/2026", "3/31/2026"),
            ]
        ),
    ],
)
def test_rows_that_are_not_periods_are_left_out_and_said_to_be(ledger, text):
    found = ledger(text)
    assert column(found) == [100, 110, 90]
    assert any("left out" in note or "oldest first" in note for note in found.notes)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        *((f"{MONTHS}{label},300\n", 5) for label in ("Q1", "All", "", "Year to date", "Quarter ended March")),
        (MONTHS + "Total cash received,299\n", 5),
        ("cash\n100\n110\n90\n300\n", 5),
        (MONTHS + "Max,110\n", 5),
        ("Month,cash\n1,100\n2,110\n3,90\n6,300\n", 5),
        ("cash\n100.17\n110.25\n210.42\n", 4),
        ("cash\n100.17\n110.25\n90.01\n300.44\n", 5),
        ("cash\n300.43\n100.17\n110.25\n90.01\n", 2),
        (MONTHS + "First quarter,300\nApr,5\nMay,6\n", 5),
        ("Site;cash\nNorth;1.000,10\nSouth;2.000,20\nBoth;3.000,30\n", 4),
    ],
)
def test_a_row_that_may_be_a_total_is_refused_by_its_line(ledger, text, line):
    with pytest.raises(InputError, match=rf"in.csv:{line}: .* seems to sum up others"):
        ledger(text)


@pytest.mark.parametrize(
    "text", [MONTHS + "Apr,300\n", DATED + "2026-05-15,300\n", "period,cash\n1,100\n2,110\n3,90\n4,300\n"]
)
def test_a_period_that_happens_to_be_the_sum_of_the_others_is_kept(ledger, text):
    assert column(ledger(text)) == [100, 110, 90, 300]


def test_a_short_run_of_round_figures_is_kept_with_a_note(ledger):
    found = ledger("cash\n100\n100\n200\n")
    assert column(found) == [100, 100, 200]
    assert "A figure on line 4 is the sum of the others. It was read as a period, and not as a total." in found.notes


@pytest.mark.parametrize(
    "text", [DATED.replace(",110", ","), "date,cash,pool\n2026-02-15,1,5\n2026-03-15,,4\n", DATED + "2026-05-15,tbd\n"]
)
def test_a_missing_figure_is_not_taken_for_a_future_row(ledger, text):
    with pytest.raises(InputError, match="column 'cash'"):
        ledger(text)


@pytest.mark.parametrize(
    "heading",
    [
        *["expenses (USD)", "Expenses ($)", "expenses_usd", "Expenses, USD", "USD Expenses", "Expenses [in US$]"],
        *["Expenses in USD", "Expenses*", "Expenses (1)", "Expenses¹", "Expenses (USD) (2)"],
    ],
)
def test_a_heading_is_read_through_its_currency_and_footnote(ledger, heading):
    assert column(ledger(f'cash,"{heading}"\n1,420\n'), "expenses") == [420]


@pytest.mark.parametrize(
    "heading",
    [
        *["expense", "expences", "exepnses", "Total Expenses", "expenses_amt", "Expenses (net)", "Expenses ($000)"],
        *[
            "Enforcement Cost",
            "Enforcement Costs ($)",
            "Expenses (EUR)",
            "Expenses €",
            "Fee Class A",
            "Exp.",
            "Expenses for the period",
        ],
    ],
)
def test_a_near_miss_never_gives_way_to_a_default(ledger, heading):
    with pytest.raises(InputError, match=re.escape(f"'{heading}'")):
        ledger(f"cash,{heading}\n1,420\n")


@pytest.mark.parametrize("heading", ["class_b_fee", "holder_paid", "pool_balance", "fee"])
def test_a_column_that_is_plainly_something_else_is_passed_over(ledger, heading):
    assert column(ledger(f"cash,{heading}\n1,420\n"), "class_a_fee") == [0]


def test_an_exact_heading_comes_before_one_with_a_currency(ledger):
    assert column(ledger("cash (EUR),cash\n1,2\n")) == [2]
    with pytest.raises(InputError, match="could both be 'cash'"):
        ledger("cash (EUR),cash (USD)\n1,2\n")


@pytest.mark.parametrize(
    ("heading", "cell"), [("Expenses (%)", "6.5"), ("Expenses (bps)", "650"), ("Expenses %", "6.5%")]
)
def test_a_heading_gives_the_unit_of_bare_numbers(ledger, heading, cell):
    assert column(ledger(f"cash,{heading}\n1,{cell}\n"), "expenses") == [Fraction("0.065")]


def test_a_percentage_is_not_taken_for_cash_nor_divided_twice(ledger):
    with pytest.raises(InputError, match="is in percent, and the input 'cash' is cash"):
        ledger("Cash (%)\n6.5\n")
    with pytest.raises(InputError, match="Declare the 'unit' of the input 'loss_pct'"):
        ledger("cash,Loss (%)\n1,6.5\n", loads(UNDATED.replace("class_a_fee", "loss_pct")))


@pytest.mark.parametrize(
    "remark",
    [
        "(in $ thousands)",
        "Amounts in thousands",
        "$000s",
        "£'000",
        "EUR m",
        "(USD millions)",
        "in TEUR",
        "(k€)",
        "(000s)",
        "x 1,000",
        "All in $k unless stated",
    ],
)
@pytest.mark.parametrize("layout", ["{remark}\n{table}", "{table}\nNote: {remark}\n"])
def test_a_scale_is_never_skipped(ledger, remark, layout):
    with pytest.raises(InputError, match=r"says that the amounts are in (thousands|millions)"):
        ledger(layout.format(remark=remark, table=DATED))


@pytest.mark.parametrize(
    "title",
    ["$500 million Notes", '"$1,000,000,000 Class M Notes"', "EUR 750m Series 2000", "Thousand Oaks", "EUR 1 000 000"],
)
def test_the_size_of_a_deal_is_not_a_scale(ledger, title):
    assert column(ledger(f"{title}\n{DATED}")) == [100, 110, 90]


def test_any_other_title_about_units_is_mentioned(ledger):
    assert "The title '(in hundreds)' was skipped" in ledger(f"(in hundreds)\n{DATED}").notes[0]


def test_a_spec_that_counts_in_thousands_reads_such_a_table_as_written(ledger):
    text = f"(in $ thousands)\n{DATED}"
    assert column(ledger(text, loads(UNDATED.replace("USD", "USD thousands")))) == [100, 110, 90]
    assert column(ledger(text, options=TableOptions(scale="thousands"))) == [100, 110, 90]


@pytest.mark.parametrize(
    "content",
    [
        *(DATED.replace("date", name) for name in ("Distribution Date", "Pay Date", "IPD", "Payment Date (1)")),
        "date,cash\nFeb-26,100\nMar-26,110\nApr-26,90\n",
        "Month,cash\nApril 2026,90\nMarch 2026,110\nFebruary 2026,100\n",
        "Month,cash\nJan-26,100\nFeb-26,110\nMar-26,90\n",  # months of collection
        "Payment date,cash\n2026-02,100\n2026-03,110\n2026-04,90\n",
        workbook(S=[["date", "cash"], *([(date(2026, m, 1), "mmm-yy"), c] for m, c in ((2, 100), (3, 110), (4, 90)))]),
        "date,2026-02-15,2026-03-15,2026-04-15\ncash,100,110,90\n",
        "Fictional Trust\n\n;15.04.2026;15.03.2026;15.02.2026;Total\n"
        "Receipts\nCash (USD);90;110;100,00;300\nSigned: J. Smith\n",
        "Item,Feb-26,Mar-26,Apr-26,May-26\ncash,100,110,90,\n",
        "period,1,2,3\ncash,100,110,90\n",
        "cash,100,110,90\n",
        workbook(Cover=[["Fictional Trust"]], In=[[None, "Date", *DAYS], ["1.1", "Cash", 100, 110, 90]]),
        "Report date,2026-04-15\n\ncash\n100\n110\n90\n",
    ],
    ids=lambda content: content if isinstance(content, str) else "workbook",
)
def test_dates_are_found_under_their_usual_headings_as_months_and_across_the_page(ledger, content):
    found = ledger(content, small_deal())
    assert [(period.date, period.inputs["cash"]) for period in found.periods] == list(
        zip(DAYS, [100, 110, 90], strict=True)
    )


def test_a_month_says_which_period_a_row_is(ledger):
    assert ledger("Month,cash\nJun-26,1\n", small_deal()).periods[0].number == 5
    assert ledger("Period No.,cash\n5,1\n", small_deal()).periods[0].number == 5
    assert "although 'Cycle' begins in 2026-06" in ledger("Cycle,cash\nJun-26,1\n", small_deal()).notes[0]
    with pytest.raises(InputError, match="does not have exactly one payment date in 2025-02"):
        ledger("Month,cash\nFeb-25,1\n", small_deal())


def test_a_bad_cell_across_the_page_is_named_where_the_user_sees_it(ledger):
    with pytest.raises(InputError, match=r"in.csv:2: column C, row 'cash': 'lots' is not a number"):
        ledger("period,1,2,3\ncash,100,lots,90\n")
    with pytest.raises(InputError, match=r"in.csv:2: the row has 5 cells"):
        ledger("period,1,2,3\ncash,1,100.00,110,90\n")


@pytest.mark.parametrize(
    ("stored", "style", "expected"),
    [
        (9748210.55 - 9497836.12, "#,##0.00", "250374.43"),
        (9748210.55 - 9497836.12, "General", "250374.43"),
        (9748210.55 - 9497836.12, '_("$"* #,##0_);_("$"* \\(#,##0\\)', "250374.43"),
        (9748210.55 - 9748210.12, "General", "0.43"),
        (1389050738.79 - 1389050000.12, "0.00", "738.67"),
        (9748210.55 - 9497836.12 - 250374.43, "0.00", "0"),
        (2083.3333, "0.00", "2083.3333"),
        (2500 / 1.2, "0.00", "2083.33333333333"),
        (0.0300012345678901, "General", "0.0300012345678901"),
        (0.0300012345678901, "0.00%", "0.0300012345678901"),
        (0.0000001, "0.00", "0.0000001"),
    ],
)
def test_the_dust_of_a_spreadsheets_arithmetic_is_dropped_and_real_decimals_are_not(ledger, stored, style, expected):
    data = workbook(S=[["cash", "expenses"], [1, (stored, style)]])
    assert column(ledger(data), "expenses") == [Fraction(expected)]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("250374.43000000156", "250374.43"),
        ("250374.430000002", "250374.43"),
        ("9748210.550000001", "9748210.55"),
        ("0.034499999999999996", "0.0345"),
        ("2083.3333333333335", "2083.3333333333335"),
        ("0.1000000000000000000001", "0.1000000000000000000001"),
    ],
)
def test_so_is_the_dust_of_a_float_printed_in_full(ledger, cell, expected):
    found = ledger(f"cash,expenses\n1,{cell}\n")
    assert column(found, "expenses") == [Fraction(expected)]
    assert any("binary arithmetic" in note for note in found.notes) == (cell != expected)


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
def test_an_exact_amount_that_looks_like_dust_is_written_so_that_it_reads_back(tmp_path, name):
    amounts = [Fraction("250374.430000002"), Fraction("100.000000000001"), Fraction("9748210.550000001")]
    write_tables(tmp_path / name, {"Sheet": [["x"], *([amount] for amount in amounts)]})
    assert read_table(tmp_path / name).numbers("x") == amounts


def test_a_first_row_of_dashes_is_not_taken_for_a_period(ledger):
    with pytest.raises(InputError, match="this row gives units"):
        ledger("cash,expenses\n-,-\n100,5\n")
    assert column(ledger("cash,expenses\n100,-\n-,-\n")) == [100, 0]


def test_a_report_ties_across_the_page_and_through_dust(tmp_path):
    (tmp_path / "in.csv").write_text("period,cash\n1,250374.43\n2,5\n", encoding="utf-8")
    report = workbook(S=[["period", 2, 1], ["holder", 5, (9748210.55 - 9497836.12, "#,##0.00")]])
    (tmp_path / "out.xlsx").write_bytes(report)
    cells = reconcile(loads(UNDATED), tmp_path / "in.csv", tmp_path / "out.xlsx").cells
    assert [(cell.reported, cell.ties) for cell in cells] == [(Fraction("250374.43"), True), (5, True)]


@pytest.mark.parametrize(("text", "kind"), [(UNDATED, "a spec"), ("format: 1\nperiods: 3\ninflows: {}\n", "a study")])
def test_a_spec_or_a_study_is_not_read_as_a_table(ledger, text, kind):
    with pytest.raises(InputError, match=f"this is {kind}, not a table"):
        ledger(text)


@pytest.mark.parametrize("heading", ["losses_to_date", "Months", "Remaining term"])
def test_falling_figures_do_not_turn_the_rows_round(ledger, heading):
    assert column(ledger(f"{heading},cash\n36,100\n35,110\n34,90\n")) == [100, 110, 90]


def test_dates_in_digits_do(ledger):
    assert column(ledger("date,cash\n20260415,90\n20260315,110\n20260215,100\n")) == [100, 110, 90]
