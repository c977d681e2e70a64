import datetime
from fractions import Fraction

import pytest

from contractspec.agreement.figures import Month, figures_in


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.25 per cent. per annum", "0.0025"),
        ("0.25% or 1.5 percent or .5 %", "0.0025 0.015 0.005"),
        ("0.25 per\ncent. and 3 per-\ncent", "0.0025 0.03"),
        ("25 basis points, 37bp and twenty-five basis points", "0.0025 0.0037 0.0025"),
        ("$1,500,000, U.S.$2,500.50 and £3m", "1500000 2500.5 3000000"),
        ("$1.5 million or USD 2 billion", "1500000 2000000000"),
        ("EUR 1.500.000,50 or €250.000 or 1 000 000 euros at 0,125 %", "1500000.5 250000 1000000 0.00125"),
        ("five hundred and fifty thousand dollars ($550,000)", "550000 550000"),
        ("one-twelfth of 0.25%, 1/12th of it, or one-\ntwelfth", "1/12 0.0025 1/12 1/12"),
        ("one quarter of one per cent, or 1/2 of 1%", "0.0025 0.005"),
        ("two and one-half percent, 1½% or 66 2/3%", "0.025 0.015 2/3"),
        ("two-thirds of the sum and half of the rest", "2/3 1/2"),
        ("one-twe lfth of 2 mil lion", "1/12 2000000"),
        ("one point five per cent", "0.015"),
        ("less than 1.20x, 1.15:1.00, 1.1 to 1 or 2 times", "1.2 1.15 1.1 2"),
        ("on three (3) consecutive Payment Dates", "3"),
        ("the balance divided by twelve, over a 360-day year", "12 360"),
        ("a floor of -0.5%", "-0.005"),
        ("the sum of 94 to the lender", "94"),
        ("under Clause 4.6, 5 per cent. of it, and under Clause 4.7 and $300", "0.05 300"),
    ],
)
def test_figures_are_read_as_lawyers_write_them(text, expected):
    assert [figure.value for figure in figures_in(text)] == list(map(Fraction, expected.split()))


@pytest.mark.parametrize(
    "text",
    [
        "under Clause 4.6(a)(ii) and Sections 8.04(a), 8.05 and 9.1",
        "subject to Clauses 4.1 (Fees), 4.2 (Interest) and 4.3 to 4.10",
        "in items (1) to (3), paragraph 2 of Schedule 3, 4.6(a) or 5.1 above, and as in 4.6.1",
        "the Class A-1 Notes, the Class A2 Notes, the Class 1 Notes and the Series 2026-1 Notes",
        "Rule 144A, Article 6(3)(d) of Regulation (EU) 2017/2402 and the Securities Act of 1933",
        "by 11.00 a.m. or 3:00 p.m. on the 15th day, within five (5) Business Days or 30 days",
        "three-month EURIBOR or 3 month SOFR, owed to a third party or to one of the two Agents",
        "first, second and third, rounded to the nearest $0.01",
        "on or after 15 June, or in 2030, or on 15/06/2030",
    ],
)
def test_references_names_and_periods_are_not_figures(text):
    assert figures_in(text) == []


def test_dates_and_day_counts_are_figures_of_their_own_kinds():
    found = figures_in("on 15th June 2032 or June 16, 2032, or in June 2030, on an Actual/360 or 30E/360 basis")
    assert [each.value for each in found] == [
        datetime.date(2032, 6, 15),
        datetime.date(2032, 6, 16),
        Month(2030, 6),
        "act/360",
        "30e/360",
    ]
