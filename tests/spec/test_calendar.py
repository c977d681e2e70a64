from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from contractspec import InputError
from contractspec.program.clock import dated_ticks, figure_range, first_ticks, ticks
from contractspec.spec import Calendar, Note
from contractspec.spec.calendar import DAY_COUNTS, MEASURES
from tests.support.play import deal
from tests.support.reference import year_fraction


def dates(count, **terms):
    return " ".join(str(tick.date) for tick in first_ticks(Calendar(**terms), count))


def fraction(day_count, start, end):
    measure, year = DAY_COUNTS[day_count]
    return MEASURES[measure][0](Calendar(start=start), start, end) / year


@pytest.mark.parametrize(
    ("day_count", "start", "end", "expected"),
    [
        ("act/360", "2024-02-15", "2024-03-15", Fraction(29, 360)),
        ("act/365F", "2024-01-01", "2025-01-01", Fraction(366, 365)),
        ("act/act", "2003-11-01", "2004-05-01", Fraction(61, 365) + Fraction(121, 366)),
        ("30/360", "2026-01-31", "2026-03-31", Fraction(60, 360)),
        ("30/360", "2026-02-28", "2026-03-31", Fraction(33, 360)),
        ("30E/360", "2026-02-28", "2026-03-31", Fraction(32, 360)),
        ("30/360", "2026-01-31", "2026-02-28", Fraction(28, 360)),
    ],
)
def test_day_counts_match_their_definitions(day_count, start, end, expected):
    assert fraction(day_count, date.fromisoformat(start), date.fromisoformat(end)) == expected


@given(
    st.sampled_from(["act/360", "act/365F", "act/act", "30/360", "30E/360"]),
    st.lists(st.dates(date(2023, 1, 1), date(2025, 12, 31)), min_size=2),
)
def test_day_counts_match_counting_day_by_day(day_count, days):
    assert fraction(day_count, min(days), max(days)) == year_fraction(day_count, min(days), max(days))


@pytest.mark.parametrize(
    ("shift", "expected"),
    [
        ("none", "2026-05-31 2026-08-31 2026-11-30 2027-02-28"),
        ("following", "2026-06-01 2026-08-31 2026-11-30 2027-03-01"),
        ("modified_following", "2026-05-29 2026-08-31 2026-11-30 2027-02-26"),
        ("preceding", "2026-05-29 2026-08-31 2026-11-30 2027-02-26"),
    ],
)
def test_month_ends_on_a_weekend_shift_by_the_rule(shift, expected):
    assert dates(4, start="2026-02-28", every="quarter", day=31, shift=shift) == expected


def test_modified_following_goes_forward_within_the_month():
    assert dates(1, start="2026-07-15", every="month", shift="modified_following") == "2026-08-17"


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        ({"centres": "TARGET"}, "2025-04-22"),  # Good Friday, a weekend and Easter Monday
        ({"centres": "US"}, "2025-04-18"),
        ({"centres": ["US", "GB-ENG"]}, "2025-04-22"),
        ({"holidays": ["2025-04-18"]}, "2025-04-21"),
    ],
)
def test_holidays_are_not_business_days(terms, expected):
    assert dates(1, start="2025-03-18", every="month", shift="following", **terms) == expected


def test_stubs_at_both_ends():
    calendar = Calendar(start="2026-01-10", first="2026-05-15", end="2026-09-30", every="quarter")
    assert [(str(tick.date), tick.figures["days"]) for tick in ticks(calendar)] == [
        ("2026-05-15", 125),
        ("2026-08-15", 92),
        ("2026-09-30", 46),
    ]
    with pytest.raises(InputError, match="there are 4 periods, but the spec's calendar ends after 3"):
        first_ticks(calendar, 4)


def test_a_date_shifted_into_january_keeps_its_own_month_and_year():
    (tick,) = first_ticks(Calendar(start="2022-11-30", every="month", day=31, shift="following"), 1)
    assert (str(tick.date), tick.figures["month"], tick.figures["year"]) == ("2023-01-02", 12, 2022)


def test_given_dates_set_actual_days_but_not_thirty_day_months():
    found = dated_ticks(Calendar(start="2026-01-15", every="month"), [date(2026, 3, 17), date(2026, 4, 15)])
    assert [(t.period, t.figures["days"], t.figures["days_30_360"]) for t in found] == [(2, 30, 30), (3, 29, 30)]


def test_a_calendar_without_a_frequency_takes_any_dates():
    found = dated_ticks(Calendar(start="2026-01-01"), [date(2026, 1, 8), date(2027, 1, 8)])
    assert [(tick.figures["days"], tick.figures["days_30_360"]) for tick in found] == [(7, 7), (365, 360)]


@pytest.mark.parametrize(
    ("given_dates", "message"),
    [
        (["2026-04-15", "2026-10-15"], "the payment date 2026-07-15 is missing, between 2026-04-15 and 2026-10-15"),
        (["2026-07-15", "2026-04-15"], "2026-04-15 is not in a later period than 2026-07-15"),
        (["2026-06-01"], "2026-06-01 is not a payment date of this deal\n  The nearest is 2026-07-15."),
    ],
)
def test_dates_that_do_not_fit_are_named(given_dates, message):
    with pytest.raises(InputError, match=message):
        dated_ticks(Calendar(start="2026-01-15", every="quarter"), list(map(date.fromisoformat, given_dates)))


@settings(max_examples=40)
@given(
    st.dates(date(2020, 1, 1), date(2030, 1, 1)),
    st.sampled_from(["month", "quarter", "half_year", "year"]),
    st.sampled_from(["none", "following", "modified_following", "preceding"]),
    st.sampled_from([None, 1, 28, 31]),
)
def test_every_period_lies_in_the_ranges_that_proofs_assume(start, every, shift, day):
    calendar = Calendar(start=start, every=every, shift=shift, day=day)
    periods = first_ticks(calendar, 110)
    for name in periods[0].figures:
        low, high = figure_range(calendar, name)
        values = [tick.figures[name] for tick in periods]
        assert low is None or low <= min(values), name
        assert high is None or max(values) <= high, name


def test_the_deal_year_turns_on_the_first_payments_anniversary_without_a_frequency():
    calendar = Calendar(start="2026-01-15")
    monthly = first_ticks(calendar, 14)
    for periods in (monthly, dated_ticks(calendar, [tick.date for tick in monthly])):
        assert [str(tick.date) for tick in periods if tick.figures["new_deal_year"]] == ["2027-02-15"]


def test_a_calendar_without_a_frequency_starts_mid_life_only_from_a_stated_day():
    calendar, june = Calendar(start="2026-01-15"), [date(2026, 6, 15)]
    (tick,) = dated_ticks(calendar, june, [date(2026, 5, 15)], numbers=[5])
    assert (tick.period, tick.figures["days_30_360"]) == (5, 30)
    with pytest.raises(InputError, match="the day on which period 5 starts is not known"):
        dated_ticks(calendar, june, numbers=[5])


def test_a_stated_start_must_be_near_the_scheduled_one():
    with pytest.raises(InputError, match="starts on 2026-01-15, but is scheduled to start on 2026-05-15"):
        dated_ticks(Calendar(start="2026-01-15", every="month"), [date(2026, 6, 15)], [date(2026, 1, 15)])


def test_an_end_written_after_its_shift_is_refused():
    calendar = "calendar: {start: 2026-06-15, every: month, shift: following, end: %s}"
    with pytest.raises(InputError, match=r"both fall on 2026-08-17\n  Give the end before any shift: 2026-08-15"):
        deal(calendar % "2026-08-17")
    assert [len(list(ticks(deal(calendar % end).calendar))) for end in ("2026-08-15", "2026-08-18")] == [2, 3]


def test_a_first_payment_that_shifts_to_before_the_start_is_refused():
    with pytest.raises(InputError, match="would move to 2027-04-30, which is not after the start, 2027-05-01"):
        deal("calendar: {start: 2027-05-01, first: 2027-05-02, every: year, shift: preceding, centres: TARGET}")
    with pytest.raises(InputError, match="would move to 2027-04-30, which is not after the start, 2027-04-30"):
        deal("calendar: {start: 2027-04-30, first: 2027-05-02, every: year, shift: preceding}")
    with pytest.raises(InputError, match="the first two payments would both fall on 2026-02-02"):
        deal("calendar: {start: 2026-01-01, first: 2026-01-31, day: 1, every: month, shift: following}")


@pytest.mark.parametrize(
    "written", ["act/365", "act/365L", "act/364", "act/act AFB", "30E/360 ISDA", "30E+/360", "30/365", "NL/365"]
)
def test_one_day_count_is_never_suggested_for_another(written):
    with pytest.raises(InputError, match="The day counts are act/360, ") as caught:
        Note(rate="1%", day_count=written)
    assert "Did you mean" not in str(caught.value)


@pytest.mark.parametrize(
    "section",
    [
        "calendar: {start: 2026-01-15, every: month, shift: modified_preceding}",
        "calendar: {start: 2026-01-15, every: half_month}",
        "calendar: {start: 2026-01-15, every: bimonth}",
        "calendar: {start: 2026-01-15, every: month, shift: following, centres: GB-LON}",
        "calendar: {start: 2026-01-15, every: month, shift: following, centres: NYSE-X}",
        "rounding: {unit: 0.01, mode: half_down}",
    ],
)
def test_nor_is_any_other_convention(section):
    with pytest.raises(InputError) as caught:
        deal(section)
    assert "Did you mean" not in str(caught.value)


def test_a_day_count_is_known_by_its_other_spellings():
    assert [Note(rate="1%", day_count=name).day_count for name in ("30U/360", "30/360 us", "Actual/Actual (ICMA)")] == [
        "30/360-US",
        "30/360-US",
        "act/act-icma",
    ]
    with pytest.raises(InputError, match="Did you mean 'act/365F'"):
        Note(rate="1%", day_count="Actual/365 (Fixed)")


def test_icma_needs_a_frequency():
    with pytest.raises(InputError, match="act/act-icma needs to know how often payments fall"):
        deal("calendar: {start: 2026-01-15}\ndefine: {x: calendar.years_act_act_icma}")
