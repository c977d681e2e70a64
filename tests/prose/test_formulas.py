import itertools

import pytest

from contractspec.io.markup import descendants, sentence, text_of
from contractspec.program.lowering import _declare
from contractspec.program.lowering.context import LoweringContext
from contractspec.prose.formulas import say
from contractspec.prose.names import CALENDAR, Names
from tests.report.pages import filed

SPEC = filed("""
format: 1
name: Words
rounding: {unit: 0.01}
calendar: {start: 2026-01-15, every: month}
parameters: {margin: 37bp, price: 0.35, floor: {value: 500_000, label: Reserve Floor}}
inputs:
  x: {into: pot}
  y: {}
  z: {}
  notice: {type: flag, label: An enforcement notice has been given}
  call: {type: flag}
accounts: {pot: {label: Available Funds}, reserve: {carries: true}}
positions:
  servicer: {fee: 1}
  a: {balance: 1, limit: 2, rate: 1%, day_count: 30/360, maturity: 2030-01-15, label: Class A Notes}
  b: {balance: 1, label: Class B Notes}
  equity: {residual: true}
groups: {notes: {in_order: [a.principal, b.principal]}}
ledgers: {pdl: {limit: 1}}
caps: {cap: {limit: 1, per: year}}
state: {memory: {opening: 0, next: x}}
define: {late: date > 2027-01-01}
triggers:
  turbo: {when: call}
  par: {cover: x, of: y, at_least: 1, label: Par Test}
waterfall: [{name: first, clause: 4.10, pay: equity, from: pot}]
""")
NAMES = Names(SPEC)


def words(formula):
    return text_of(say(NAMES, formula).best)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("x * 1% / 12", "one twelfth of 1% of X"),
        ("x / 12 * y", "X, divided by 12, multiplied by Y"),
        ("margin * x", "the Margin (0.37%) of X"),
        ("price * x", "the Price (0.35) multiplied by X"),
        ("max(-x, 0)", "the amount, if any, by which X is below zero"),
        ("x < min(y, z) and call", "(X is less than the lesser of Y and Z) and “Call” applies"),
        ("calendar.year", "the year of the scheduled payment date"),
        ("x + 37bp", "X plus 0.37%"),
        ("x - (y - z)", "X less (Y less Z)"),
        ("x - y - z", "X, less Y, less Z"),
        ("(x + y) * z", "(X plus Y) multiplied by Z"),
        ("max(x - y - z, 0)", "the excess, if any, of X over (Y plus Z)"),
        ("max(0, x - y + z)", "the excess, if any, of X plus Z over Y"),
        ("min(x - y, 0)", "the lesser of (X less Y) and zero"),
        ("max(x + y, 0)", "X plus Y, but not less than zero"),
        ("max(x, y, floor)", "the greatest of X, Y and the Reserve Floor (500,000)"),
        ("a.opening + b.opening", "the total opening balance of the Class A Notes and the Class B Notes"),
        (
            "a.opening - b.opening",
            "the opening balance of the Class A Notes less the opening balance of the Class B Notes",
        ),
        ("if(turbo, x, 0)", "X if the Turbo trigger is on, and otherwise zero"),
        ("round_up(x, 100)", "X, rounded up (away from zero) to a multiple of 100"),
        ("round(x)", "X, rounded to the nearest 0.01"),
        ("abs(-x)", "the absolute value of (minus X)"),
        ("first.shortfall", "the shortfall at clause 4.10"),
        ("par.cure", "the repayment needed to meet the Par Test"),
        ("not x < y", "X is at least Y"),
        ("not (x >= y or par)", "X is less than Y and the Par Test is not failing"),
        ("not (turbo and not call)", "the Turbo trigger is off or “Call” applies"),
        ("turbo and (par or late)", "the Turbo trigger is on and (the Par Test is failing or “Late” applies)"),
        ("not notice", "it is not the case that an enforcement notice has been given"),
        ("not a.matured", "the final maturity of the Class A Notes has not been reached"),
        ("not date < 2028-04-18", "the payment date is on or after 18 April 2028"),
        ("min(date, 2028-04-18)", "the earlier of the payment date and 18 April 2028"),
        ("date - calendar.start > 30", "the payment date less the first day of the period is more than 30"),
        ("not previous(turbo)", "it was so in the period before that the Turbo trigger is off"),
        ("x >= previous(x)", "X is at least the previous period's figure for X"),
    ],
)
def test_a_formula_reads_as_an_agreement_would(formula, expected):
    assert words(formula) == expected


def test_formulas_that_differ_never_read_the_same():
    shapes = ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "min({}, {})", "max({}, {})", "max(z - {} - {}, 0)"]
    shapes += ["if(turbo, {}, {})", "(round({}) * {})", "(1% * {} + {})", "(max({}, 0) + {})"]
    read = {}
    for outer, inner in itertools.product(shapes, repeat=2):
        for formula in (outer.format(inner.format("x", "y"), "z"), outer.format("x", inner.format("y", "z"))):
            assert read.setdefault(text_of(say(NAMES, formula).inline), formula) == formula


def test_a_deep_formula_is_set_out_in_limbs():
    found = sentence(say(NAMES, "min(x, max(y * (z + x), floor))").best)
    assert text_of(found) == (
        "The lesser of: X; and the greater of: Y multiplied by (Z plus X); and the Reserve Floor (500,000)."
    )
    assert [each.tag for each in descendants(found) if each.tag != "a"] == ["ol", "li", "li", "ol", "li", "li"]


@pytest.mark.parametrize("formula", ["{} * (y - z)", "{} - (y - z)", "{} / (y * z)"])
def test_a_limb_keeps_the_brackets_of_its_operand(formula):
    phrase = say(NAMES, formula.format("min(x, max(y * (z + x), floor))"))
    assert not phrase.short
    assert text_of(phrase.best).endswith(("(Y less Z)", "(Y multiplied by Z)"))


def test_a_part_of_a_long_sum_is_of_the_whole_sum():
    long = " + ".join(["a.interest.paid", "b.principal.paid", "reserve.closing"])
    assert words(f"1% * ({long})").startswith(("1% of (", "1% of the sum of:"))


def test_every_name_that_a_formula_can_read_has_its_own_words():
    context = LoweringContext(SPEC, frozenset(), rounded=True)
    _declare(context)
    conditions = {"a.matured", "turbo.was_on", "par.was_on", "calendar.new_year", "calendar.new_deal_year"}
    dotted = {name for name in context.scope.names if "." in name} - conditions
    assert {
        name for name in dotted if not NAMES.template(name) and name.removeprefix("calendar.") not in CALENDAR
    } == set()
    assert len({words(name) for name in dotted | conditions}) == len(dotted | conditions)


def test_defined_terms_are_linked():
    links = [each.attributes["href"] for each in descendants(say(NAMES, "a.balance + first.paid * floor").best)]
    assert links == ["#term-a", "#waterfall-0", "#term-floor"]
