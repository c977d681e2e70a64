"""The mistakes that are made, before any is judged."""

from fractions import Fraction

import pytest

from contractspec import load, loads, to_yaml
from contractspec.mutation.edits import applied
from contractspec.mutation.formulas import formula_edits, mistyped
from contractspec.mutation.running import trials
from contractspec.spec.model import Spec
from tests.support.small_deal import small_deal


@pytest.mark.parametrize(
    ("formula", "slips"),
    [
        ("x < y", {"x > y", "x <= y"}),
        ("max(x - y, 0)", {"x - y", "max(x, 0)"}),
        ("min(x, y)", {"x", "y"}),
        ("x * (y + 4.35%)", {"x * y", "x * 4.35%", "x * (y + 4.36%)"}),
        ("p and not q", {"p or not q", "p", "not q", "p and q"}),
        ("if(p, a.opening, 0)", {"if(p, 0, a.opening)", "if(p, a.balance, 0)"}),
        ("round_up(x / 175_000)", {"round_down(x / 175_000)", "round_up(x / 176_000)"}),
        ("date == 2028-02-29", {"date != 2028-02-29", "date == 2029-02-28"}),
    ],
)
def test_a_formula_has_one_slip_at_a_time(formula, slips):
    assert {edit.value for edit in formula_edits(formula, (), "it")} == slips


@pytest.mark.parametrize(("figure", "up"), [("0.0435", "0.0436"), ("1000", "2000"), ("12", "13"), ("1/3", "2/3")])
def test_a_figure_is_mistyped_in_its_last_significant_digit(figure, up):
    assert mistyped(Fraction(figure))[0] == Fraction(up)


def test_mistakes_are_told_in_the_deals_words_with_clause_and_line():
    told = {(m.kind, m.clause, m.line, m.description) for m, _ in trials(small_deal())}
    assert told >= {
        ("wrong_figure", None, 7, "coupon is 13%, not 12%"),
        ("wrong_day_count", None, 16, "a accrues act/360, not 30/360"),
        ("wrong_term", None, 20, "turbo never cures"),
        ("wrong_payee", "1", 22, "equity is paid in place of servicer"),
        ("sequential_for_pro_rata", "2", 23, "[a.interest, b.interest] rank in order, not pro rata"),
        ("wrong_source", "2", 23, "the payment to [a.interest, b.interest] cannot draw on reserve"),
        ("drop_cap", "3", 24, "the payment to a.principal is not limited to '100'"),
        ("drop_step", "3", 24, "the payment to a.principal is left out"),
        ("swap_payees", "4", 25, "b.principal ranks ahead of a.principal"),
    }


def test_an_edit_is_the_change_that_a_person_would_make_to_the_file():
    spec = small_deal()
    made = {mutant.description: applied(spec, edit) for mutant, edit in trials(spec)}
    assert made["[a.interest, b.interest] rank in order, not pro rata"] == small_deal(x=("pro_rata", "in_order"))
    dry = small_deal(x=("[available, reserve]", "available"))
    assert made["the payment to [a.interest, b.interest] cannot draw on reserve"] == dry
    assert spec == small_deal()


def test_every_mutant_of_the_library_is_a_different_spec_that_the_models_accept(specs):
    for path in [*specs.glob("templates/*.yaml"), specs / "deals/cairn-clo-xvii.yaml"]:
        spec = load(path).model_copy(update={"examples": (), "reported": None})
        for mutant, edit in trials(spec):
            changed = applied(spec, edit)
            assert changed != spec, mutant
            assert Spec.model_validate(changed.model_dump(mode="json", by_alias=True, exclude_unset=True)), mutant


def test_mutants_do_not_depend_on_the_files_layout():
    spec = small_deal()
    assert [edit for _, edit in trials(loads(to_yaml(spec)))] == [edit for _, edit in trials(spec)]
