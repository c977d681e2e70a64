import random
from datetime import date
from fractions import Fraction

import pytest

from contractspec import InputError, load
from contractspec.io.tables import write_tables
from contractspec.ledger.exact import execute
from contractspec.ledger.inputs_table import inputs_table
from contractspec.ledger.model import frames_of
from contractspec.ledger.running import run
from contractspec.program.lowering import lower
from tests.support.play import deal
from tests.support.random_specs import random_rows, random_spec
from tests.support.small_deal import REPORTED, small_deal

NO_CALENDAR = {
    "calendar": ("calendar: {start: 2026-01-15, every: month}\n", ""),
    "interest": ("rate: coupon, day_count: 30/360", "interest: 5"),
}


@pytest.fixture
def run_text(tmp_path):
    def run_text(spec, text, **options):
        (tmp_path / "inputs.csv").write_text(text, encoding="utf-8")
        return run(spec, tmp_path / "inputs.csv", **options)

    return run_text


def replayed(spec, rows, path):
    """The values of a run, and of the same run from its saved inputs."""
    frames = execute(lower(spec), rows)
    write_tables(path, {"Inputs": inputs_table(frames)})
    return [frame.values for frame in frames], [frame.values for frame in frames_of(run(spec, path))]


@pytest.mark.parametrize("seed", range(16))
def test_saved_inputs_of_any_spec_replay_exactly(tmp_path, seed):
    rng = random.Random(seed)
    spec = random_spec(rng, flawed=None)
    first, again = replayed(spec, random_rows(rng, spec, 3), tmp_path / ("in.csv" if seed % 4 else "in.xlsx"))
    assert first == again


@pytest.mark.parametrize("name", ["in.csv", "in.xlsx"])
def test_ratios_flags_units_and_awkward_names_replay_exactly(tmp_path, name):
    more = """\
  index: {column: Index Rate, unit: bp}
  share: {column: Share %}
  x_1: {}
  x1: {}
  period: {}
  date: {}
accounts:"""
    spec = small_deal(inputs=("accounts:", more), exact=("rounding: {unit: 0.01}\n", ""))
    row = {"cash": Fraction(107, 3), "stressed": True, "index": Fraction(1, 7), "share": Fraction(1, 8)}
    row |= {"x_1": Fraction("1.234"), "x1": Fraction(-5), "period": Fraction(7), "date": Fraction(10**20 + 1)}
    first, again = replayed(spec, [row, row | {"share": Fraction(1, 3)}], tmp_path / name)
    assert first == again


@pytest.mark.parametrize("opening", ["{a: a_opening}", "{a: cash * 2}", "{a: 300}"])
def test_saved_inputs_start_from_the_specs_own_opening_state(tmp_path, opening):
    spec = small_deal(f"reported:\n  opening: {opening}\n")
    first, again = replayed(spec, [{"cash": Fraction(200)}], tmp_path / "in.csv")
    assert first == again


@pytest.mark.parametrize("deal", ["carmax-2025-3", "nissan-lease-2026-a", "green-lion-2024-1", "cairn-clo-xvii"])
def test_saved_inputs_of_a_real_deal_replay_exactly(specs, tmp_path, deal):
    spec = load(specs / "deals" / f"{deal}.yaml")
    row = {name: each.low or Fraction(0) for name, each in lower(spec).inputs.items() if each.default is None}
    first, again = replayed(spec, [row, row], tmp_path / "in.csv")
    assert first == again


def test_a_run_starts_mid_life_from_the_first_rows_balances(run_text):
    ledger = run_text(small_deal(REPORTED), "date,cash,a_opening\n2026-06-15,200,600\n2026-07-15,200,\n")
    assert [(period.number, period.payments["a"]) for period in ledger.periods] == [(5, 106), (6, 105)]


def test_a_reported_balance_that_the_run_does_not_reach_is_noted(run_text):
    ledger = run_text(small_deal(REPORTED), "date,cash,a_opening\n2026-06-15,200,600\n2026-07-15,200,499\n")
    assert ledger.notes[0] == "'a' closes 2026-06-15 at 500.00, but the next row of the inputs opens it at 499.00."


def test_opening_formulas_read_originals_inputs_and_flags():
    more = "reported:\n  opening: {a: a.original * factor, reserve: 'if(stressed, 0, fee)', turbo: was_turbo}\n"
    spec = small_deal(more, latch=("when: stressed}", "when: stressed, cures: false}"))
    period = run(spec, [{"date": date(2026, 6, 15), "cash": 0, "factor": 0.25, "was_turbo": "yes"}]).periods[0]
    assert (period.opening["a"], period.opening["reserve"], period.triggers["turbo"]) == (250, 10, True)


def test_balances_can_be_given_directly():
    ledger = run(small_deal(REPORTED), [{"date": "2026-06-15", "cash": 200}], opening={"a": 300, "servicer.arrears": 1})
    assert (ledger.periods[0].payments["a"], ledger.periods[0].payments["servicer"]) == (103, 11)


def test_starting_late_with_the_original_balances_is_noted():
    assert "begin at period 5, but every balance" in run(small_deal(), [{"date": "2026-06-15", "cash": 0}]).notes[0]


def test_a_misspelt_optional_column_is_pointed_out(run_text):
    with pytest.raises(InputError, match="If the column 'stresed' is the input 'stressed', head it 'stressed'"):
        run_text(small_deal(), "cash,stresed\n200,true\n")


def test_an_empty_cell_has_a_value_only_if_the_spec_says_so(run_text):
    spec = small_deal(blank=("into: available}", "into: available, blank: 0}"))
    assert run_text(spec, "period,cash\n1,\n").periods[0].inputs["cash"] == 0


@pytest.mark.parametrize("heading", ["date,cash\nJan 2026,1\nFeb 2026,2\n", "period,cash\nQ1,1\nQ2,2\n"])
def test_labels_do_not_stop_a_deal_that_has_no_calendar(run_text, heading):
    assert [period.number for period in run_text(small_deal(**NO_CALENDAR), heading).periods] == [1, 2]


@pytest.mark.parametrize(("second", "cause"), [("", "the cell is empty"), ("2026-01-01", "is out of order")])
def test_dates_are_checked_even_with_no_calendar(run_text, second, cause):
    with pytest.raises(InputError, match=f":3: column 'date': .*{cause}"):
        run_text(small_deal(**NO_CALENDAR), f"date,cash\n2026-02-01,1\n{second},2\n2026-03-01,3\n")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("date,csah\n2026-02-15,1\n", r":1: there is no column 'cash'\n  Did you mean 'csah'"),
        ("date,cash\n2026-02-15,\n", r":2: column 'cash': the cell is empty"),
        ("date,cash\n2026-02-15,1\n2026-03-15,(2.00)\n", r":3: column 'cash': 'cash' is -2, but its least"),
        ("date,cash\n2026-02-15,1\n2026-04-15,1\n", r":3: column 'date': the payment date 2026-03-15 is missing"),
        ("date,cash\n2026-02-15,1\n2026-02-15,1\n", r":3: column 'date': 2026-02-15 is repeated"),
        ("date,cash\n2026-03-15,1\n2026-02-15,1\n2026-04-15,1\n", r":3: column 'date': 2026-02-15 is out of order"),
        ("date,cash\n2026-03-01,1\n", r":2: column 'date': 2026-03-01 is not a payment date"),
        ("period,cash\n1,1\n3,1\n", r":3: column 'period': period 2 is missing"),
        ("period,cash\n1,1\n1,1\n", r":3: column 'period': period 1 is repeated"),
        ("period,cash\n0,1\n", r":2: column 'period': the calendar has no period 0"),
        ("Paid On,cash\n2026-06-15,1\n", r"no column 'payment_date'\n  If 'Paid On' holds the payment dates"),
        ("date,cash\n2026-06-15,1\n", r":1: there is no column 'a_opening'\n  .* to start at period 5"),
        ("date,cash,a_opening\n2026-06-15,1,\n", r":2: column 'a_opening': the cell is empty"),
        ("date,cash,a_opening\n2026-06-15,1,-1\n", r":2: column 'a_opening': 'a' is -1, but its least"),
        ("date,cash\nsoon,1\n2026-03-15,much\n", r"(?s):2: column 'date'.*:3: column 'cash'"),
    ],
)
def test_a_fault_in_the_inputs_is_named_at_its_cell(run_text, text, message):
    with pytest.raises(InputError, match=message):
        run_text(small_deal(REPORTED), text)


@pytest.mark.parametrize(
    ("rows", "opening", "message"),
    [
        ([], {}, "there are no rows"),
        ([{"cash": -1}], {}, "row 1, column 'cash': 'cash' is -1"),
        ([{"cash": 1}], {"reserv": 1}, "'reserv' is not a balance that this deal carries\n  Did you mean 'reserve'"),
        ([{"cash": 1}], {"a": "lots"}, "the opening balance of 'a': 'lots' is not a number"),
        ([{"cash": 1}], {"a": True}, "the opening balance of 'a': expected a number"),
        ([{"cash": 1}] * 10_001, {}, "10,001 periods are too many"),
    ],
)
def test_faults_in_rows_from_python_are_named(rows, opening, message):
    with pytest.raises(InputError, match=message):
        run(small_deal(), rows, opening=opening)


def test_a_ledgers_own_inputs_give_the_same_ledger_whatever_their_columns_and_units():
    spec = deal("""
        inputs: {index: {column: SONIA, unit: percent}, spread: {unit: bp}, loss: {column: Loss %}}
        positions: {lender: {fee: 1000 * (index + spread + loss)}}
        waterfall: [{pay: lender, from: pot}]
    """)
    first = run(spec, [{"cash": 100, "SONIA": 3.9, "spread": 50, "Loss %": "1%"}])
    again = run(spec, [first.period().inputs])
    assert first.totals == again.totals == {"lender": 54, "equity": 46}
    assert ("'SONIA' are read in percent" in first.notes[0], again.notes) == (True, ())
