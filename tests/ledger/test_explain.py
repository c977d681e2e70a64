import random
import re
from fractions import Fraction

import pytest

from contractspec import InputError, load
from contractspec.ledger.constant_evaluation import work_out
from contractspec.ledger.exact import execute
from contractspec.ledger.model import Ledger
from contractspec.ledger.running import run
from contractspec.program.lowering import lower
from tests.support.random_specs import random_rows, random_spec
from tests.support.small_deal import cash, small_deal


def sources(explanation):
    return {term.name: term.source for working in explanation.workings for term in working.terms if term.source}


def test_a_figure_is_explained_down_to_inputs_parameters_and_balances():
    explanation = run(small_deal(), cash(200, 200)).explain("equity", full=True)
    assert explanation.value == 76
    assert sources(explanation).items() >= {
        ("cash", "input"),
        ("coupon", "parameter"),
        ("a.opening", "carried from period 1"),
        ("calendar.days_30_360", "calendar"),
    }


def test_a_limit_that_was_not_binding_is_worked_out_only_in_full():
    ledger = run(small_deal(), cash(200))
    assert sources(ledger.explain("a.interest"))["b.interest.due"] == "not binding"
    assert "cash" not in sources(ledger.explain("a.interest"))
    assert "cash" in sources(ledger.explain("a.interest", full=True))


@pytest.mark.parametrize(
    ("figure", "value"),
    [("2", 15), ("clause 3", 100), ("4", 0), ("a", 110), ("reserve", 20), ("turbo", False), ("cash", 200), ("7", 7)],
)
def test_a_figure_can_be_a_clause_a_name_or_a_formula(figure, value):
    assert run(small_deal(), cash(200, 0)).explain(figure, period=1).value == value


def test_a_choice_gives_the_side_taken_and_why():
    text = str(run(small_deal(), cash(200)).explain("if(date > 2026-06-01, 0, cash / 4)"))
    assert "= cash / 4, since (2026-06-01 < calendar.date) is false" in text
    assert "calendar.date = 2026-02-15  (calendar)" in text


@pytest.mark.parametrize(
    ("figure", "cause"), [("a.closeing", "Did you mean 'a.closing'"), ("1 / b.principal.paid", "divides by zero")]
)
def test_a_figure_that_has_no_value_is_refused(figure, cause):
    with pytest.raises(InputError, match=cause):
        run(small_deal(), cash(200)).explain(figure)


def test_a_run_before_rounding_is_explained_before_rounding():
    frames = execute(lower(small_deal(fee=("fee: 10", "fee: 1/3")), rounded=False), cash(200))
    assert Ledger(frames).explain("servicer").value == Fraction(1, 3)


def test_the_longest_waterfall_is_explained_without_recursion():
    steps = "  - {pay: equity, amount: 0.01, from: available}\n" * 600
    spec = small_deal(steps=('  - {clause: "5"', steps + '  - {clause: "5"'))
    assert run(spec, cash(200)).explain("5").value == 69


def recomputed(program, tick, working):
    """A printed formula, parsed again and given the printed figures."""
    formula, known = working.formula.partition(", since ")[0], {}
    for term in sorted(working.terms, key=lambda term: -len(term.name)):
        name = re.escape(term.name)
        formula = re.sub(rf"\[{name}\]|(?<![\w.]){name}(?![\w.(])(?![^\[]*\])", f"v{len(known)}_", formula)
        known[f"v{len(known)}_"] = term.value
    return work_out(program, {"value": (formula, ())}, tick, known)["value"]


def workings_of_a_random_deal(seed):
    rng = random.Random(seed)
    spec = random_spec(rng, rounded=False)
    frames = execute(lower(spec), random_rows(rng, spec, 2))
    explanation = Ledger(frames).explain(" + ".join(f"{name}.paid" for name in spec.positions), full=True)
    return [(frames[-1], working) for working in explanation.workings if working.formula]


def test_every_printed_formula_gives_its_printed_value():
    checked = 0
    for frame, working in (pair for seed in range(15) for pair in workings_of_a_random_deal(seed)):
        if not re.search(r"\d{4}-\d\d|half_even", working.formula):  # dates and that rule cannot be given back as text
            try:
                assert recomputed(frame.program, frame.tick, working) == working.figure.value, working
                checked += 1
            except InputError as error:
                assert "is zero" in str(error)  # a share of nothing
    assert checked > 150


def test_a_real_coupon_is_traced_to_its_index(specs):
    ledger = run(load(specs / "deals" / "carmax-2025-3.yaml"), specs / "data" / "carmax-2025-3" / "inputs.csv")
    explanation = ledger.explain("a2b.interest")
    assert explanation.value == Fraction("214974.12")
    assert "sofr = 0.0362539  (input)" in str(explanation)
