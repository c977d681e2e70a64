from fractions import Fraction

import pytest

from contractspec.io.markup import text_of
from contractspec.program.lowering import lower
from contractspec.prose.names import Names
from contractspec.prose.steps import step_sentences, step_title
from contractspec.prose.terms import calendar_text, meaning, property_sentences, ranking_sentence, rounding_text
from contractspec.prose.verdicts import assumptions, cause
from contractspec.prover.kernel.remarks import Assumption
from contractspec.prover.results import Mention
from tests.report.pages import filed

DEAL = """
format: 1
name: Words
rounding: {unit: 0.01, mode: down, leftover: last}
calendar: {start: 2026-01-15, every: quarter, shift: following, centres: TARGET}
inputs:
  cash: {into: pot}
  count: {}
  ratio: {min: 0.5, max: 1}
  wac: {unit: percent, max: 1}
  loss: {min: 0, max: 50%}
assume: loss < 40%
accounts: {pot: {label: Available Funds}, reserve: {opening: 20, carries: true}}
positions:
  servicer: {fee: 10, unpaid: lapses}
  a1: {balance: 100, rate: 5%, day_count: act/360, unpaid: compounds, label: Class A-1}
  a2: {balance: 100, label: Class A-2}
  line: {limit: 50, label: Liquidity Facility}
  equity: {residual: true}
  manager: {residual: true}
groups: {senior: {in_order: [a1.principal, a2.principal]}}
ledgers: {pdl: {label: Deficiency Ledger}}
caps: {cap: {limit: 5, per: year, label: Expense Cap}}
parameters: {levy: {value: 1.5, label: Levy of 5%}, cover: {value: 150%, range: [1, 2]}}
schedules: {plan: {by_period: [30, 30, 10]}, scale: {by_period: [3, 2.5, 1.5]}, step_up: {by_period: [1%, 250%]}}
triggers:
  trap: {when: loss > 1%, running: 3, until: reserve.opening > 5, label: Cash Trap}
  par: {cover: cash, of: a1.opening, at_least: 120%, cures: false, label: Par Test}
ranking: [{order: [servicer, [a1.interest, a2.interest]], from: pot, when: not trap}]
waterfall:
"""


def names_with(step="{pay: equity, from: pot}"):
    return Names(filed(f"{DEAL}  - {step}\n"))


def joined(sentences):
    return " ".join(map(text_of, sentences))


@pytest.mark.parametrize(
    ("step", "expected"),
    [
        (
            "{pay: {pro_rata: [a1.interest, a2.interest]}, from: [pot, reserve]}",
            "Pay the interest due on Class A-1 and Class A-2, rateably, from Available Funds and then the Reserve.",
        ),
        (
            "{pay: servicer, from: pot, within: cap, amount: 7, unless: trap}",
            "If the Cash Trap is off, pay the amount due to the Servicer from Available Funds, within the Expense Cap, "
            "up to 7.",
        ),
        (
            "{pay: equity, from: pot, when: par, unless: trap}",
            "If the Par Test is failing and the Cash Trap is off, "
            "pay all that is left in Available Funds to the Equity.",
        ),
        (
            "{pay: {in_order: [a1.interest, senior]}, from: pot}",
            "Pay from Available Funds, in this order: the interest due on Class A-1; the principal of Class A-1; "
            "and then the principal of Class A-2.",
        ),
        (
            "{pay: {pro_rata: [senior, {pay: servicer, amount: 3, when: trap}]}, from: pot}",
            "Pay from Available Funds, rateably: the principal of Class A-1 and then the principal of Class A-2; and "
            "the amount due to the Servicer, only if the Cash Trap is on, up to 3.",
        ),
        (
            "{pay: {shares: {manager: 20%, equity: 80%}}, from: pot}",
            "Pay from Available Funds, in fixed shares: 20% to the Manager; and 80% to the Equity.",
        ),
        (
            "{pay: equity, exactly: 9, from: pot}",
            "Pay the Equity, from Available Funds, exactly 9. "
            "This is paid whatever is owed, and whatever cash there is.",
        ),
        ("{move: all, from: pot, into: reserve}", "Transfer all that is left in Available Funds to the Reserve."),
        ("{move: plan, from: reserve, into: pot}", "Transfer the Plan from the Reserve to Available Funds."),
        ("{top_up: reserve, to: 20, from: pot}", "Top up the Reserve, from Available Funds, to 20."),
        (
            "{clear: pdl, from: pot, into: reserve}",
            "Make good any debit on the Deficiency Ledger, "
            "by transferring that much from Available Funds to the Reserve.",
        ),
        ("{receive: cash + 1, into: pot}", "Receive, into Available Funds, the Cash plus 1."),
        (
            "{draw: 5, facility: line, into: pot}",
            "Draw 5 under the Liquidity Facility, within any limit, into Available Funds.",
        ),
        (
            "{write_down: loss, against: {in_order: [a2, pdl]}}",
            "Without moving cash, allocate a loss against Class A-2 and then the Deficiency Ledger. "
            "The amount is the Loss.",
        ),
        (
            "{write_up: 4, against: a2}",
            "Without moving cash, reverse earlier losses against Class A-2. The amount is 4.",
        ),
        ("{test: par}", "Test the Par Test at this point."),
    ],
)
def test_a_step_reads_as_an_instruction(step, expected):
    names = names_with(step)
    assert joined(step_sentences(names, names.spec.waterfall[0])) == expected


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("servicer", "Is owed, each period, 10. An amount that is not paid is lost."),
        (
            "a1",
            "Its original balance is 100. Its opening balance earns interest (act/360) at a yearly rate of 5%. "
            "Interest that is not paid stays owed, and earns interest at the same rate.",
        ),
        ("loss", "A figure reported each period, from 0% to 50%."),
        (
            "cap",
            "The most that may be paid against this cap in each calendar year is 5. "
            "What it holds back is treated like any other amount that a step leaves unpaid.",
        ),
        ("levy", "1.50."),
        ("cover", "150%. It may be set from 100% to 200%."),
        ("ratio", "A figure reported each period, from 0.50 to 1."),
        ("wac", "A figure reported each period, at most 100%."),
        ("scale", "Changes with time: from period 1, 3; from period 2, 2.50; from period 3, 1.50."),
        ("step_up", "Changes with time: from period 1, 1%; from period 2, 250%."),
        ("plan", "Changes with time: from period 1, 30; from period 3, 10."),
        (
            "trap",
            "It is on if, on 3 dates running, the Loss is more than 1%. "
            "Once on, it stays so until that has ended and the opening balance of the Reserve is more than 5.",
        ),
        (
            "par",
            "It fails if there is anything to cover and the ratio is below 120%. "
            "The ratio is: the Cash; divided by the opening balance of Class A-1. "
            "Once failing, it stays so for good.",
        ),
    ],
)
def test_a_term_is_defined_in_words(name, expected):
    assert joined(meaning(names_with(), name)) == expected


def test_conventions_and_rankings_are_stated():
    names = names_with()
    assert calendar_text(names.spec.calendar) == (
        "Quarterly, accruing from 15 January 2026. "
        "A date on a weekend or a holiday (TARGET) moves to the next business day."
    )
    assert "down to a multiple of 0.01. The odd units of a split go to the last" in rounding_text(names.spec.rounding)
    assert text_of(ranking_sentence(names, names.spec.ranking[0])) == (
        "If the Cash Trap is off, a rank is paid from Available Funds only if every rank above it is paid in full: "
        "Servicer; Class A-1 interest and Class A-2 interest, equally."
    )


def test_assumptions_are_grouped_and_none_is_dropped():
    stated = [
        Assumption("input", "cash", high=Fraction(1_000_000)),
        Assumption("start"),
        Assumption("condition", "loss < 40%"),
        Assumption("input", "count", high=Fraction(1_000_000)),
        Assumption("input", "loss", Fraction("-0.02"), Fraction("0.5")),
    ]
    assert list(map(text_of, assumptions(names_with(), stated))) == [
        "The deal starts from its opening balances, and stops at the first failed check.",
        "In every period, the Loss is less than 40%.",
        "Each of these inputs is at most 1,000,000: Cash; Count.",
        "The input Loss is from -2% to 50%.",
    ]


@pytest.mark.parametrize(
    ("found", "expected"),
    [
        (
            (
                Mention("equity"),
                " is paid 1.00 while ",
                Mention("a1.interest"),
                ", which ranks higher, is left 2.00 short",
            ),
            "The Equity is paid 1.00 while Class A-1 interest, which ranks higher, is left 2.00 short.",
        ),
        (
            (
                Mention("reserve.closing > loss", is_formula=True),
                " does not hold: ",
                Mention("reserve.closing"),
                " is 0.00, ",
                Mention("loss"),
                " is 0.01",
            ),
            "It does not hold: the closing balance of the Reserve is 0.00, the Loss is 0.01.",
        ),
        (("the divisor 'cash' is zero",), "The divisor 'cash' is zero."),
    ],
)
def test_a_counterexample_is_told_in_the_readers_names(found, expected):
    assert text_of(cause(names_with(), found)) == expected


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        ("always: cash >= 0", "At the close of every period, "),
        ("always: cash >= 1 and cash >= previous(cash)", "At the close of every period after the first, "),
        ("whenever: previous(trap), always: cash >= 1", "At the close of every period after the first in which "),
        ("reachable: previous(trap)", "For some inputs, at the close of some period after the first, "),
        (
            "always: cash >= 0, assuming: previous(trap)",
            "At the close of every period, the Cash is at least zero. "
            "This assumes that, so far, in every period after the first, ",
        ),
    ],
)
def test_a_property_that_looks_back_claims_nothing_of_the_first_period(terms, expected):
    names = names_with(f"{{pay: equity, from: pot}}\nproperties: {{p: {{{terms}}}}}")
    said = property_sentences(names, names.spec.properties["p"])
    assert joined(said).startswith(expected)
    assert ("after the first" in text_of(said[0])) == lower(names.spec).statements["p"].looks_back


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        (
            "equity, manager",
            "Servicer; then Class A-1 interest and Class A-2 interest, rateably; then Equity; then Manager",
        ),
        ("line.principal, equity, manager", "6 payees, in 5 ranks"),
    ],
)
def test_a_title_does_not_put_equal_ranks_in_order(later, expected):
    names = names_with(
        f"{{pay: {{in_order: [servicer, {{pro_rata: [a1.interest, a2.interest]}}, {later}]}}, from: pot}}"
    )
    assert step_title(names, names.spec.waterfall[0]) == expected
