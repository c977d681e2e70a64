import contextlib
import re
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from contractspec import limits
from contractspec.formula.syntax import FormulaError, parse, unparse

PIECES = [
    *"+-*/()<>=!,.%_ \t\n^&|'\"\\#×÷−é٣²",
    *["and", "or", "not", "true", "if(", "min(", "a", "b.c", "1", "0.5", "1e9", "37bp", "2026-01-15", "<=", "=="],
]


@pytest.mark.parametrize(
    ("text", "value"),
    [("0.1", "1/10"), ("4.35%", "87/2000"), ("37bp", "37/10000"), ("1_000.50", "2001/2"), ("1e-3", "1/1000")],
)
def test_numbers_are_exact(text, value):
    assert parse(text).value == Fraction(value)


@pytest.mark.parametrize(
    ("text", "cause", "hint"),
    [
        ("a +", "the formula 'a +' ends where a number or a name is needed", None),
        ("", "the formula '' ends where a number or a name is needed", None),
        ("max(a", "ends where ')' is needed", "Inside { } or [ ], put quotes round a formula that holds a comma."),
        ("a = b", "found '=' at character 3 of 'a = b', where an operator is needed", "Write == to compare."),
        ("a && b", "found '&' at character 3", "Write 'and'."),
        ("2 × a", "found '×' at character 3", "Write *."),
        ("a if b else c", "found 'if' at character 3", "Write if(condition, then, otherwise)."),
        ("a < b < c", "comparisons cannot be chained", "Write 'a < b and b < c'."),
        ("min(1,000, a)", "'1,000' could be one number or several", "Write 1_000. Between two arguments, put a space"),
        ("2026-02-30", "'2026-02-30' is not a date such as 2026-01-15", None),
        ("1e999999999", "'1e999999999' is too large or too fine (the limit is 40 digits)", None),
        ("__import__('os')", "found ''' at character 12", None),
        ("(" * 41 + "1" + ")" * 41, "the formula is nested too deeply (the limit is 40 levels)", None),
        ("-" * 5000 + "1", "the formula is nested too deeply", None),
        ("1" + "+1" * limits.FORMULA_LENGTH, "the formula is too long (the limit is 10,000 characters)", None),
    ],
    ids=lambda value: str(value)[:16],
)
def test_a_bad_formula_gets_a_cause_and_advice(text, cause, hint):
    with pytest.raises(FormulaError, match=re.escape(cause)) as caught:
        parse(text)
    assert caught.value.hint is None if hint is None else caught.value.hint.startswith(hint)


def test_a_long_sum_is_not_deep():
    assert len(parse("+".join(["a"] * 4000)).rest) == 3999


@settings(max_examples=600)
@given(st.lists(st.sampled_from(PIECES), max_size=10).map("".join) | st.text(max_size=12))
def test_any_text_is_refused_or_prints_back_as_the_same_formula(text):
    tree = None
    with contextlib.suppress(FormulaError):
        tree = parse(text)
    assert tree is None or parse(unparse(tree)) == tree


@given(
    st.recursive(
        st.sampled_from(["a", "b.c", "2", "5%"]),
        lambda inner: (
            st.builds("({} {} {})".format, inner, st.sampled_from([*"+-*/<", "and", "or"]), inner)
            | st.builds("({}{})".format, st.sampled_from(["-", "not "]), inner)
        ),
        max_leaves=8,
    )
)
def test_printing_keeps_the_brackets_that_matter(text):
    assert parse(unparse(parse(text))) == parse(text)
