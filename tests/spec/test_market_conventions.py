"""Holidays and day counts, held against QuantLib."""

from datetime import date, timedelta
from fractions import Fraction

import pytest
import QuantLib as ql
from hypothesis import given
from hypothesis import strategies as st

from contractspec import InputError, loads, run
from contractspec.program.clock import dated_ticks, figure_range, first_ticks, ticks
from contractspec.spec import Calendar
from contractspec.spec.calendar import MEASURES, MONTHS
from contractspec.spec.centres import closed_days

CENTRES = {
    "AT": ql.Austria(),
    "AU": ql.Australia(),
    "BR": ql.Brazil(),
    "CA": ql.Canada(),
    "CH": ql.Switzerland(),
    "CZ": ql.CzechRepublic(),
    "DE": ql.Germany(ql.Germany.Settlement),
    "DK": ql.Denmark(),
    "FI": ql.Finland(),
    "GB": ql.UnitedKingdom(),
    "GB-ENG": ql.UnitedKingdom(),
    "UK": ql.UnitedKingdom(),
    "IT": ql.Italy(),
    "JP": ql.Japan(),
    "MX": ql.Mexico(),
    "NO": ql.Norway(),
    "NYSE": ql.UnitedStates(ql.UnitedStates.NYSE),
    "NZ": ql.NewZealand(),
    "SE": ql.Sweden(),
    "TARGET": ql.TARGET(),
    "US": ql.UnitedStates(ql.UnitedStates.Settlement),
    "US-FED": ql.UnitedStates(ql.UnitedStates.FederalReserve),
}
NOT_IN_QUANTLIB = {
    "AU": {date(2026, 4, 27), date(2027, 4, 26)},  # the Mondays after Anzac Day, in New South Wales
    "DE": {date(2017, 10, 31)},  # 500 years of the Reformation
    "US": {date(2021, 6, 18)},  # the first Juneteenth
}
DEAL = """\
format: 1
name: Dated
rounding: {{unit: 0.01}}
calendar: {{{calendar}}}
inputs: {{cash: {{into: pot}}}}
accounts: {{pot: {{}}}}
positions:
  a: {{balance: 100_000_000, rate: 5%, day_count: {day_count}}}
  equity: {{residual: true}}
waterfall:
  - {{pay: a.interest, from: pot}}
  - {{pay: equity, from: pot}}
"""


def theirs(day):
    return ql.Date(day.day, day.month, day.year)


def closed_weekdays(centre, years):
    return {day for year in years for day in closed_days(centre, year) if day.weekday() < 5}


@pytest.mark.parametrize("centre", CENTRES)
def test_a_centre_is_closed_when_quantlib_says_that_its_banks_are(centre):
    listed = CENTRES[centre].holidayList(ql.Date(1, 1, 2012), ql.Date(31, 12, 2060))
    expected = {day.to_date() for day in listed} | NOT_IN_QUANTLIB.get(centre, set())
    assert closed_weekdays(centre, range(2012, 2061)) == expected


def test_dublin_closes_on_good_friday_for_three_days_at_christmas_and_after_a_weekend_holiday():
    """QuantLib has no Irish calendar. These follow the rules of ORE's, with Saint Brigid's Day since 2023."""
    assert sorted(f"{day:%m-%d}" for day in closed_weekdays("IE", [2024])) == [
        *["01-01", "02-05", "03-18", "03-29", "04-01", "05-06", "06-03", "08-05", "10-28", "12-25", "12-26", "12-27"]
    ]
    assert {date(2027, 12, 27), date(2027, 12, 28), date(2027, 12, 29)} < closed_days("IE", 2027)
    assert date(2028, 1, 3) in closed_days("IE", 2028)


@pytest.mark.parametrize(
    ("calendar", "day_count", "paid_on", "interest"),
    [
        (
            "start: 2026-02-28, first: 2026-08-31, every: half_year, day: 31, shift: modified_following, centres: GB",
            *("act/365F", "2026-08-28", "2479452.05"),
        ),
        (
            "start: 2027-09-30, every: quarter, day: 31, shift: following, centres: US-FED",
            *("act/360", "2027-12-31", "1277777.78"),
        ),
        (
            "start: 2027-09-30, every: quarter, day: 31, shift: following, centres: US",
            *("act/360", "2028-01-03", "1319444.44"),
        ),
        ("start: 2026-02-28, every: half_year, day: 31", "30/360-US", "2026-08-31", "2500000"),
        ("start: 2026-02-28, every: half_year, day: 31", "30/360", "2026-08-31", "2541666.67"),
        ("start: 2026-02-15, every: half_year, shift: following", "act/act-icma", "2026-08-17", "2500000"),
        # The long first period of ISDA's memo on act/act: 153 of 184 days, and then a whole half-year.
        ("start: 2002-08-15, first: 2003-07-15, every: half_year", "act/act-icma", "2003-07-15", "4578804.35"),
    ],
)
def test_the_first_coupon(calendar, day_count, paid_on, interest):
    period = run(loads(DEAL.format(calendar=calendar, day_count=day_count)), [{"cash": 9_000_000}]).period()
    assert (str(period.date), period.payments["a"]) == (paid_on, Fraction(interest))


MONTH_ENDS = st.builds(
    lambda year, month, back: date(year, month, 1) - timedelta(back),
    *(st.integers(2023, 2025), st.sampled_from([1, 3, 3, 5, 9]), st.integers(0, 4)),
)


@given(MONTH_ENDS, MONTH_ENDS)
@pytest.mark.parametrize(
    ("measure", "convention"),
    [
        ("days_30_360_us", ql.Thirty360.USA),
        ("days_30_360", ql.Thirty360.BondBasis),
        ("days_30e_360", ql.Thirty360.European),
    ],
)
def test_thirty_day_months_are_quantlibs(measure, convention, one, other):
    start, end = sorted((one, other))
    expected = ql.Thirty360(convention).dayCount(theirs(start), theirs(end))
    assert MEASURES[measure][0](Calendar(start=start), start, end) == expected


@given(
    st.dates(date(2023, 1, 1), date(2025, 12, 31)).filter(lambda day: day.day <= 28),
    st.sampled_from(list(MONTHS)),
    st.floats(0.1, 1.8),
    st.floats(3.1, 3.9),
)
def test_icma_is_quantlibs_with_long_and_short_periods_at_both_ends(first, every, lead, life):
    days = 30.4 * MONTHS[every]
    calendar = Calendar(
        start=first - timedelta(int(lead * days)), first=first, end=first + timedelta(int(life * days)), every=every
    )
    tenor, periods = ql.Period(MONTHS[every], ql.Months), list(ticks(calendar))
    count, start = ql.ActualActual(ql.ActualActual.ISMA), theirs(calendar.start)
    for number, tick in enumerate(periods):
        regular = [theirs(first) + tenor * step for step in (number - 1, number)]
        expected = count.yearFraction(start, theirs(tick.date), *regular)
        assert float(tick.figures["years_act_act_icma"]) == pytest.approx(expected, abs=1e-13)
        low, high = figure_range(calendar, "years_act_act_icma")
        assert low <= tick.figures["years_act_act_icma"] <= high
        start = theirs(tick.date)


def test_dates_outside_a_centres_years_are_refused():
    terms = "every: year, shift: following, centres: TARGET"
    for dates, year in (
        ("start: 2100-06-15", 2101),
        ("start: 2026-01-15, end: 2110-01-15", 2110),
        ("start: 1990-01-15", 1991),
    ):
        with pytest.raises(InputError, match=f"the holidays of 'TARGET' are not known for the year {year}"):
            loads(DEAL.format(calendar=f"{dates}, {terms}", day_count="act/360"))
    late = Calendar(start="2097-06-15", every="year", shift="following", centres="GB")
    assert len(list(ticks(late))) == 3
    with pytest.raises(InputError, match="not known for the year 2101"):
        first_ticks(late, 4)
    with pytest.raises(InputError, match="not known for the year 2101"):
        dated_ticks(late, [date(2100, 6, 15), date(2101, 6, 15)])
