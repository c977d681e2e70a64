"""Advice for the slips that people make when they come from a spreadsheet, or from another country's numbers."""

import pytest

from contractspec import InputError, limits, loads
from contractspec.io.document import parse_document
from tests.support.small_deal import TEXT


def problem(old, new):
    assert old in TEXT
    with pytest.raises(InputError) as caught:
        loads(TEXT.replace(old, new, 1))
    (only,) = caught.value.problems
    return str(only)


@pytest.mark.parametrize(
    ("formula", "advice"),
    [
        ("=min(fee, 1)", "Leave out the '='."),
        ("+fee", "Leave out the '+'."),
        ("if(fee => 1, 1, 2)", "Write >= to compare. For 'a implies b', write 'not a or b'."),
        ("if(fee =< 1, 1, 2)", "Write <= to compare."),
        ("if(fee <> 1, 1, 2)", "Write != to compare."),
        ("if(fee = 1, 1, 2)", "Write == to compare."),
        ("min(fee; 1)", "Put a comma between arguments."),
        ("fee * 7,20%", "Write 7.20%."),
        ("fee + 1.000,50", "Write 1_000.50."),
        ("fee + 1 000 000", "Write 1_000_000."),
        ("fee + 8,000,000", "Write 8_000_000."),
        ("fee * 1,125", "Write 1_125 if the comma marks thousands, or 1.125 if it is a decimal comma."),
        ("fee * 0,125", "Write 0.125."),
        ("max(fee, 7,20%)", "'7,20%' could be one number or two\n  Write 7.20%."),
    ],
)
def test_in_a_formula(formula, advice):
    assert advice in problem("{fee: fee}", f'{{fee: "{formula}"}}')


@pytest.mark.parametrize("formula", ["max(fee,7,20)", "max(fee, 7, 20)", "if(stressed, 1,0)"])
def test_arguments_that_are_only_close_together_are_accepted(formula):
    assert loads(TEXT.replace("{fee: fee}", f'{{fee: "{formula}"}}')).positions["servicer"].fee == formula


@pytest.mark.parametrize(
    ("old", "new", "advice"),
    [
        ("  fee: 10", "  fee: 7,20%", "'7,20%' is not a number; write 7.20%"),
        ("rate: coupon", "rate: 7,20%", "positions.a.rate: '7,20%' is not a number"),
        ("balance: 1000", "balance: 8,000,000", "Write 8_000_000."),
        ("balance: 1000", "balance: 8,250,500.50", "Write 8_250_500.50."),
        ("{fee: fee}", "{fee: max(fee, 1, 1, 2)}", 'fee: "max(fee, 1, 1, 2)"'),
        ("{fee: fee}", "{fee: fee, label: Fees, costs}", 'label: "Fees, costs"'),
        ("[available, reserve]", "available, reserve", "from: [available, reserve]"),
        ("[available, reserve]", '"available, reserve"', "as a list: [available, reserve]"),
        ("[available, reserve]", "available then reserve", "as a list: [available, reserve]"),
        ("[available, reserve]", "available + resrve", "as a list: [available, resrve]"),
        ("pay: servicer", 'pay: "a.interest, b.interest"', "These are 2 names."),
        ("every: month", "every: month, shift: following, centres: US, GB", "centres: [US, GB]"),
        ("every: month", 'every: month, shift: following, centres: "US, GB"', "as a list: [US, GB]"),
    ],
)
def test_in_a_field(old, new, advice):
    assert advice in problem(old, new)


def test_names_with_nothing_to_say_may_still_be_listed_without_colons():
    assert parse_document("a: {x: 1, y, z}\nb: {1: 5,2: 6}").data == {
        "a": {"x": "1", "y": None, "z": None},
        "b": {"1": "5", "2": "6"},
    }


@pytest.mark.parametrize(
    ("start", "item", "end", "values"),
    [
        ("a: [", "1,", "]", 1),
        ("a: [", "[],", "]", 2),
        ("", "- 1\n", "", 1),
        ("", "-\n", "", 1),
        ("", "- a: 1\n", "", 4),
    ],
)
def test_too_many_values_are_refused_without_waiting_for_the_parser(monkeypatch, start, item, end, values):
    monkeypatch.setattr(limits, "DOCUMENT_VALUES", 400)
    assert parse_document(start + item * (390 // values) + end).data
    with pytest.raises(InputError, match=r"too large \(the limit is 400 values\)"):
        parse_document(start + item * (410 // values) + end)


def test_commas_in_text_are_not_values(monkeypatch):
    monkeypatch.setattr(limits, "DOCUMENT_VALUES", 400)
    words = "x, " * 500
    assert set(parse_document(f'a: "{words}"\nb: >\n  {words}\n# {words}\nc: 1\n').data) == {"a", "b", "c"}
