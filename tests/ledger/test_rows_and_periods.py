"""Which rows of a table are periods, which periods they are, and what they open from."""

from datetime import date

import pytest

from contractspec import InputError, check, run
from tests.support.small_deal import small_deal

IRREGULAR = ("every: month", "start_column: from")
JUNE = {"date": "2026-06-15", "from": "2026-05-15", "cash": 200}
LAST = "state: {last: {opening: 2026-01-15, next: date}}\n"


def months(*labels):
    return [{"month": label, "cash": 100} for label in labels]


def test_a_total_under_labels_is_not_a_period():
    ledger = run(small_deal(), months("Jan 2026", "Feb 2026", "Total"))
    assert sum(ledger.totals.values()) == 200


@pytest.mark.parametrize("label", ["Total", "Q1 total", "Subtotal", "Total 2026", "Average"])
def test_a_total_among_the_periods_is_refused(label):
    with pytest.raises(InputError, match=f"row 2: the row '{label}' seems to sum up others"):
        run(small_deal(), months("Jan", label, "Apr"))


def test_unread_columns_may_share_a_heading(tmp_path):
    (tmp_path / "in.csv").write_text("cash,Comment,Comment\n100,x,y\n", encoding="utf-8")
    assert len(run(small_deal(), tmp_path / "in.csv").periods) == 1


@pytest.mark.parametrize(("number", "noted"), [(5, False), (1, True), (202606, True)])
def test_a_period_number_that_the_date_contradicts_is_noted_as_unread(number, noted):
    ledger = run(small_deal(), [{"period": number, "date": "2026-06-15", "cash": 200}])
    assert ledger.period().number == 5
    assert ("Columns of the inputs that were not read: period." in ledger.notes) == noted


def test_a_calendar_with_no_frequency_is_numbered_by_the_table():
    period = run(small_deal(calendar=IRREGULAR), [JUNE | {"period": 5}], opening={"a": 600}).period()
    assert (period.number, period.payments["a"]) == (5, 106)


def test_without_numbers_its_first_row_is_said_to_be_the_first_period():
    ledger = run(small_deal(calendar=IRREGULAR), [JUNE])
    assert ledger.notes[0].startswith("The first row is taken as period 1, running from 2026-05-15.")


def test_it_cannot_find_the_deal_year_mid_life():
    spec = small_deal("caps: {c: {limit: 1, per: deal_year}}", calendar=IRREGULAR)
    with pytest.raises(InputError, match="the first payment, whose date is not known"):
        run(spec, [JUNE | {"period": 5}])


def test_its_examples_go_on_monthly_from_their_date():
    periods = "[{expect: {a.interest.paid: 30}}, {expect: {a.interest.paid: 9, date: 2026-05-15}}]"
    example = f"examples: [{{name: x, date: 2026-04-15, inputs: {{cash: 200}}, periods: {periods}}}]"
    assert check(small_deal(example, calendar=IRREGULAR)).passed


def test_state_that_is_a_date_opens_from_an_option_or_a_column():
    row = {"date": "2026-06-15", "cash": 200}
    given = run(small_deal(LAST), [row], opening={"last": "2026-06-05"})
    read = run(small_deal(LAST + "reported: {opening: {last: seen}}"), [row | {"seen": "2026-06-05"}])
    for ledger in (given, read):
        assert (ledger.explain("date - last").value, ledger.explain("last").value) == (10, date(2026, 6, 5))
    assert given.explain("date + 1").to_json()["value"] == "2026-06-16"


def test_an_example_opens_from_a_date_and_from_an_inputs_default():
    example = """examples:
      - name: x
        opening: {last: 2026-01-20, turbo: not stressed}
        periods: [{inputs: {cash: 200}, expect: {date - last: 26, turbo.was_on: true}}]
    """
    assert check(small_deal(LAST + example)).passed
