"""How a map finds a line, and what it says when it cannot."""

from fractions import Fraction

import pytest

from contractspec import InputError
from tests.reconcile.statements import MAP, text

FEES = """\
Fees
1. Servicer
   a. Amount Due       10.00
   b. Amount Paid       9.00
2. Trustee
   a. Amount Due        5.00
   b. Amount Paid       4.00
Reserve
3. Amount Paid          1.00
"""


def refusal(call, *arguments):
    with pytest.raises(InputError) as caught:
        call(*arguments)
    return str(caught.value)


def test_an_ambiguous_line_shows_its_candidates(figures):
    assert refusal(figures, FEES, "lines: {x: Amount Paid}").splitlines() == [
        "report.txt:6: item 1b, column 'x': 3 lines are labelled 'Amount Paid'",
        "  Put the line in a section, or give it an 'occurrence'. The candidates are:",
        "    line 6, item 1b: Fees > Servicer > Amount Paid = 9.00",
        "    line 9, item 2b: Fees > Trustee > Amount Paid = 4.00",
        "    line 11, item 3: Reserve > Amount Paid = 1.00",
    ]


def test_lines_with_the_same_figure_are_still_ambiguous(figures):
    assert "2 lines are labelled" in refusal(figures, "Fee  0.00\nFee  0.00", "lines: {x: Fee}")


def test_a_missing_line_shows_the_nearest(figures):
    said = refusal(figures, FEES, "lines: {x: Amount Dew}").splitlines()
    assert said[0] == "report.txt: column 'x': there is no line 'Amount Dew'"
    assert said[2].endswith("Fees > Servicer > Amount Due = 10.00")


@pytest.mark.parametrize(
    ("body", "value"),
    [
        ("sections: [{heading: Trustee, lines: {x: amount paid}}]", 4),
        ("sections: [{heading: Reserve, lines: {x: Amount *}}]", 1),
        ("sections: [{heading: Fees, sections: [{heading: [Agent, Servicer], lines: {x: Amount Paid}}]}]", 9),
        ("sections: [{heading: Fees, until: Trustee, lines: {x: Amount Paid}}]", 9),
        ("sections: [{heading: Fees, lines: {x: {label: Amount Paid, add_up: true}}}]", 13),
        ("lines: {x: {label: Amount Paid, occurrence: 2 of 3, scale: -1}}", -4),
    ],
)
def test_sections_and_options_tell_repeated_labels_apart(figures, body, value):
    assert figures(FEES, body) == {"x": value}


@pytest.mark.parametrize(
    ("report", "body", "cause"),
    [
        (FEES.replace("   b. Amount Paid       9.00\n", ""), "sections: [{heading: Servicer, lines: {x: Amount Paid}}]",
         "there is no line 'Amount Paid' under 'Servicer'"),
        ("Class B\nClass C\nInterest  5.00", "sections: [{heading: Class B, lines: {x: Interest}}]",
         "there is no section 'Class B'"),
        (FEES, "sections: [{heading: Fees, until: Swap, lines: {x: Amount Paid}}]", "'Fees' that ends at 'Swap'"),
        (FEES, "lines: {x: {label: Amount Paid, occurrence: 2 of 2}}", "2 lines 'Amount Paid', and there are 3"),
        (FEES, "lines: {x: Servicer}", "the line 'Servicer' has no figure"),
        ("Class A-2a Interest  5.00", "lines: {x: Class A-2 * Interest}", "there is no line"),
        ("Class A-11  5.00", "lines: {x: Class A-1-1}", "there is no line"),
        ("Interest (prior)  5.00", "lines: {x: Interest}", "there is no line"),
        ("Fee  1.00  2.00", "lines: {x: Fee}", "has 2 figures"),
        ("Fee  1.00  2.00  3.00", "lines: {x: {label: Fee, column: 2 of 2}}", "3 of 3: 3.00"),
        ("        Deferred Interest\nA                    5.00", "lines: {x: {label: A, column: Interest}}",
         "no figures"),
        ("Start  01/02/2026", "lines: {x: {label: Start, type: date}}", "could be 2026-02-01 or 2026-01-02"),
        ("Date:  2026-02-15", "lines: {}", "2 lines are labelled 'Date'"),
        ("(in $ thousands)\nFee  5.00", "lines: {x: Fee}", "report.txt:3: column 'x': the report says that figures"),
    ],
)  # fmt: skip
def test_nothing_is_guessed(figures, report, body, cause):
    assert cause in refusal(figures, report, body)


def test_a_scale_applies_to_amounts_and_not_to_rates(figures):
    found = figures("(in thousands)\nFee  5.5\nRate  2.5%", "lines: {x: Fee, y: {label: Rate, unit: bp}}\nscale: 1000")
    assert found == {"x": 5_500, "y": 250}


def test_only_an_optional_line_may_be_absent_and_a_dash_is_no_rate(figures):
    body = "lines: {x: {label: Swap, optional: true}, y: Fee, z: {label: Rate, unit: percent}}\nderived: {t: x + 1}"
    assert figures("Fee  N/A\nRate  -", body) == {}


def test_an_optional_figure_may_be_blank_under_its_heading(figures):
    body = "lines: {x: {label: A, column: Due, optional: true}, y: {label: A, column: Paid, optional: true}}"
    assert figures("        Due    Paid\nA              5.00", body) == {"y": 5}


def test_a_class_is_wholly_present_or_wholly_absent(extracted):
    assert "c_interest" not in extracted(text()).columns
    assert "column 'b_interest': there is no line" in refusal(extracted, text().replace("Class B Int", "Clas B Int"))


def test_a_class_can_be_a_column(figures):
    body = 'lines: {"{class}_paid": {label: Paid, column: "Class {class}"}}\nclasses: {a: A, b: B, c: C}'
    assert figures("          Class B   Class A\nPaid         2.00      1.00", body) == {"a_paid": 1, "b_paid": 2}


def test_a_report_that_does_not_add_up_is_read_and_reported(extracted):
    result = extracted(text().replace("  345.67", "  345.68"))
    [broken] = result.broken_sums
    assert (result.passed, broken.right - broken.left, len(broken.citations)) == (False, Fraction(1, 100), 4)
    assert str(broken) == (
        "2026-03-04: 'Payments' is out by 0.01 (12,345.67 against 12,345.68). "
        "See report.txt, line 12, item 7 (Total (lines 4 to 6))."
    )
    lenient = MAP.replace("paid == fee + sum({class}_interest)", '{holds: "paid == fee + a_interest", tolerance: 0.01}')
    assert extracted(text().replace("  345.67", "  345.68"), lenient).passed


def test_a_class_that_the_map_does_not_know_breaks_a_sum(extracted):
    assert not extracted(text().replace("Class A", "Class X")).passed


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format: 1", "format: 2", "this map is in format 2"),
        ("format: 1\n", "", "the format version is missing"),
        ("payment_date:", "paid_on:", "the map has no line 'payment_date'"),
        ("refunds:", "fee:", "map.yaml:14: sections[2].lines.fee: the column 'fee' is mapped twice"),
        ("Class {class} Interest", "Class A Interest", "the label, column or heading needs {class} too"),
        ('"{class}_interest"', "interest", "the name needs {class} too"),
        ("unit: percent", "units: percent", "Did you mean 'unit'?"),
        ("column: Opening Balance", "column: 3 of 2", "not a possible position"),
        ("paid == fee", "paid == fees", "Did you mean 'fee'?"),
        ("paid == fee", "paid == triggered", "'triggered' is not a column of numbers"),
        ("paid == fee", "paid + fee", "a sum needs two sides"),
        ("paid == fee", "paid == round(fee)", "'round' cannot be used here"),
        ("name:", "waterfall: []\nname:", "this is a spec, not a map"),
    ],
)
def test_a_fault_in_a_map_is_named(extracted, old, new, cause):
    assert cause in refusal(extracted, text(), MAP.replace(old, new))
