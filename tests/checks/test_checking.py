import pytest

from contractspec import InputError
from contractspec.checks.checking import check
from contractspec.checks.examples import run_examples
from tests.support.small_deal import REPORTED, small_deal

EXAMPLE = """\
examples:
  - name: A lean month draws the reserve
    set: {fee: 4}
    date: 2026-06-15
    opening: {a: a.original / 2}
    inputs: {cash: fee + 2}
    periods:
      - expect: {a.interest.paid: 5, reserve.closing: 20 - 8, turbo: false}
      - inputs: {cash: 200}
        expect: {a.closing: 400, date: 2026-07-15}
"""


def test_an_example_sets_parameters_starts_mid_life_and_rolls_forward():
    (result,) = run_examples(small_deal(EXAMPLE))
    assert (result.passed, len(result.expectations)) == (True, 5)
    assert [period.number for period in result.ledger.periods] == [5, 6]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("20 - 8", "12.01", "deal.yaml:34: .*in period 5, reserve.closing is 12.00, but the example expects 12.01"),
        ("turbo: false", "turbo: true", "turbo is false, but the example expects true"),
        ("turbo: false", "turbo: 0", "turbo is false, but the example expects 0.00"),
        ("date: 2026-07-15", "date: 2026-07-16", "date is 2026-07-15, but the example expects 2026-07-16"),
        ("turbo: false", "1 / equity.paid: 0", "is a division by zero, but the example expects 0.00"),
        ("amount: 100", "amount: 100 - cash", "period 6 .*clause 3: the amount is negative"),
    ],
)
def test_an_example_that_does_not_come_out_says_how(old, new, message):
    checked = check(small_deal(EXAMPLE, fault=(old, new)))
    assert not checked.passed
    with pytest.raises(InputError, match=message):
        raise InputError(*checked.examples[0].problems)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("set: {fee", "set: {fees", r":29: examples\[1\].set: there is no parameter 'fees'"),
        ("date: 2026-06-15", "date: 2026-06-30", ":30: .*2026-06-30 is not a payment date"),
        ("opening: {a: a.o", "opening: {aa: a.o", ":31: .*'aa' is not a balance"),
        ("a.original / 2", "a.original / 3", ":31: .*not a whole number of 0.01"),
        ("a.original / 2", "1 / 0", ":31: .*the divisor '0' is zero"),
        ("a.original / 2", "true", ":31: .*'true' is a condition, where a number is needed"),
        ("{cash: fee + 2}", "{csah: 1}", ":32: .*'csah' is not an input"),
        ("{cash: fee + 2}", "{cash: true}", ":32: .*'true' is a condition, where a number is needed"),
        ("{cash: fee + 2}", "{}", ":34: .*the input 'cash' is missing"),
        ("a.closing: 400", "a.close: 400", ":36: .*'a.close' is not a known name"),
        ("fee_paid: servicer.paid", "fee_paid: servicer.payed", "reported.lines.fee_paid: 'servicer.payed' is not"),
        ("{a: a_opening}", "{z: a_opening}", "reported.opening.z: 'z' is not a balance"),
        ("{a: a_opening}", "{a: a_opening +}", "reported.opening.a: "),
    ],
)
def test_a_fault_in_an_example_or_in_the_reports_map_is_named_at_its_line(old, new, message):
    with pytest.raises(InputError, match=message):
        check(small_deal(EXAMPLE + REPORTED, fault=(old, new)))


def test_an_example_must_expect_something():
    with pytest.raises(InputError, match="this example expects nothing"):
        check(small_deal("examples: [{name: Idle, periods: [{inputs: {cash: 1}}]}]\n"))


def test_a_tidy_spec_has_no_warnings():
    assert check(small_deal(REPORTED)).warnings == ()


@pytest.mark.parametrize(
    ("old", "new", "causes"),
    [
        ("{fee: fee}", "{fee: 10, text: fee}", ["the parameter 'fee' is never used"]),
        (", when: turbo", "", ["the input 'stressed' is never used", "the trigger 'turbo' is never used"]),
        ("triggers:", "define: {spare: fee * 2}\ntriggers:", ["the definition 'spare' is never used"]),
        ("  equity:", "  agent: {fee: 1}\n  equity:", ["no step pays 'agent'"]),
        ("500, rate: coupon", "500, rate: 5", ["the coupon of 'b' is 500% a year"]),
        ("a.interest, b.interest", "a.interest", ["'b' accrues interest that no step pays"]),
        ("a.principal, b.principal", "a.principal", ["no step repays the principal of 'b'"]),
        ("when: turbo", "when: turbo and false", ["clause 4 never applies, because its condition is always false"]),
        ("when: stressed", "when: stressed or true", ["the trigger 'turbo' is always on"]),
        (
            "accounts:",
            "  more: {into: side}\naccounts:\n  side: {}",
            ["no step takes cash from 'side', and it does not carry"],
        ),
        ("accounts:", "  more: {into: available, column: cash}\naccounts:", ["'more' and 'cash' read the same column"]),
    ],
)
def test_lint_warns_of_what_is_probably_not_meant(old, new, causes):
    checked = check(small_deal(fault=(old, new)))
    assert ([warning.cause for warning in checked.warnings], checked.passed) == (causes, True)


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("opening: {a: a.orginal}", "'a.orginal' is not a known name\n  Did you mean 'a.original'"),
        ("lines: {Start: calendar.start}", "reported.lines.Start: a date cannot be compared"),
    ],
)
def test_what_a_run_would_refuse_in_reported_is_found_without_a_table(section, message):
    with pytest.raises(InputError, match=message):
        check(small_deal(f"reported: {{{section}}}"))
