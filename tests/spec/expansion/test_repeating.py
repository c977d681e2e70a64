"""A repeated spec is held against the same spec written out by hand."""

import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML
from typer.testing import CliRunner

from contractspec import InputError, expand, load, loads, run
from contractspec.cli import application
from contractspec.spec.expansion.schema import spec_schema

DEAL = """\
format: 1
name: Three classes
tables:
  notes:
    a: {name: A-1, balance: 600, rate: index + 1%, senior: true, due: null}
    b: {name: B, balance: 300, rate: 5%, senior: false, due: null}
    c: {name: C, balance: 100, rate: 9%, senior: false, due: 2030-01-15}
calendar: {start: 2026-01-15, every: year}
parameters: {index: 2%}
inputs: {cash: {into: pot}}
accounts: {pot: {}}
positions:
  for class in notes:
    <class>: {label: Class <class.name>, balance: <class.balance>, rate: 2 * <class.rate>, day_count: 30/360,
              maturity: <class.due>}
  equity: {residual: true}
define:
  total: sum(<class>.opening for class in notes)
waterfall:
  - for class in notes:
      - {label: Interest, pay: <class>.interest, from: pot}
  - {pay: {in_order: [for class in notes: <class>.principal]}, from: pot}
  - {pay: equity, from: pot}
ranking:
  - order: [for class in notes: <class>.interest, equity]
properties:
  for class in notes after a:
    <class>_waits: {whenever: <class>.principal.paid > 0, always: <class.previous>.closing == 0}
"""
BY_HAND = """\
format: 1
name: Three classes
calendar: {start: 2026-01-15, every: year}
parameters: {index: 2%}
inputs: {cash: {into: pot}}
accounts: {pot: {}}
positions:
  a: {label: Class A-1, balance: 600, rate: 2 * (index + 1%), day_count: 30/360}
  b: {label: Class B, balance: 300, rate: 2 * 5%, day_count: 30/360}
  c: {label: Class C, balance: 100, rate: 2 * 9%, day_count: 30/360, maturity: 2030-01-15}
  equity: {residual: true}
define: {total: a.opening + b.opening + c.opening}
waterfall:
  - {label: Interest (a), pay: a.interest, from: pot}
  - {label: Interest (b), pay: b.interest, from: pot}
  - {label: Interest (c), pay: c.interest, from: pot}
  - {pay: {in_order: [a.principal, b.principal, c.principal]}, from: pot}
  - {pay: equity, from: pot}
ranking: [order: [a.interest, b.interest, c.interest, equity]]
properties:
  b_waits: {whenever: b.principal.paid > 0, always: a.closing == 0}
  c_waits: {whenever: c.principal.paid > 0, always: b.closing == 0}
"""
TOTAL = "sum(<class>.opening for class in notes)"


def refusal(old, new):
    assert old in DEAL
    with pytest.raises(InputError) as caught:
        loads(DEAL.replace(old, new), file="deal.yaml")
    return str(caught.value)


def test_a_repeated_spec_is_the_spec_written_out():
    assert loads(DEAL) == loads(BY_HAND)
    assert run(loads(DEAL), [{"cash": 84}]).periods[0].payments == {"a": 36, "b": 30, "c": 18, "equity": 0}


@pytest.mark.parametrize(
    ("formula", "written_out"),
    [
        ("2 * sum(<n.balance> for n in notes from b)", "2 * (300 + 100)"),
        ("sum(<n.balance> for n in notes through b)", "600 + 300"),
        ("1 - sum(<n.rate> for n in notes before b)", "1 - (index + 1%)"),
        ("sum(<n.balance> for n in notes before a)", "0"),
        ("sum(<n.balance> for n in notes after a before c)", "300"),
        ("max(<n.balance> for n in notes where senior is false reversed)", "max(100, 300)"),
        ("min(<n.balance> for n in notes where name is not B)", "min(600, 100)"),
        ("all(<n.senior> or index > 0 for n in notes through b)", "(true or index > 0) and (false or index > 0)"),
        ("not any(<n.senior> for n in notes after a)", "not (false or false)"),
        ("all(false for n in notes after c)", "true"),
        ("sum(sum(<m.balance> for m in notes through <n>) for n in notes through b)", "600 + (600 + 300)"),
    ],
)
def test_a_formula_over_rows(formula, written_out):
    assert loads(DEAL.replace(TOTAL, formula)).define["total"].value == written_out


def test_an_error_names_the_row_and_the_line():
    said = refusal("pay: <class>.interest, from", "pay: <class>.intrest, from")
    assert "deal.yaml:21: waterfall[2].pay (row b of notes): " in said


def test_a_fault_in_a_cell_is_placed_at_the_cell():
    assert "deal.yaml:7: positions.c.maturity (row c of notes): " in refusal("2030-01-15", "15 January 2030")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("in notes after a", "in note after a", "deal.yaml:27: there is no table 'note'\n  Did you mean 'notes'?"),
        ("after a", "after z", "the table 'notes' has no row 'z'"),
        ("after a", "from c through a", "row a does not come after row c"),
        ("after a", "from b through a", "row a does not come after row b"),
        ("after a", "where name is Z", "no row of 'notes' has 'Z' in the column 'name'"),
        ("after a", "backwards", "does not say which rows to repeat for"),
        (" after a", "", "row a of 'notes' has no previous row"),
        ("balance: 300, ", "", "row b of 'notes' has no column 'balance'"),
        ("balance: 300", "balance: ", "'balance' has no value"),
        ("balance: 300", "balance: 300,000", "is not a number"),
        ("name: B", "name: B, junior", "a comma inside { } ends the value"),
        ("<class>_waits", "waits", "'waits' is given twice"),
        ("Class <class.name>", "Due <class.due>", "<class.due> is null, a list or a mapping"),
        ("2 * <class.rate>", "sum(1 for class in notes)", "an outer 'for' already uses the name 'class'"),
        (TOTAL, "max(1 for n in notes after c)", "'max' has no rows"),
        ("  - for class in notes:", "  - when: true\n    for class in notes:", "must stand alone"),
        ("rate: 5%", "rate: 5%) + (1", "row b of notes"),
    ],
)
def test_a_mistake_is_refused_by_cause(old, new, said):
    assert said in refusal(old, new)


def test_a_spec_without_tables_keeps_every_text():
    text = "for a in b: {class} <class> sum(x for y in z)"
    assert loads(BY_HAND.replace("Class B", f'"{text}"')).positions["b"].label == text


def test_braces_and_other_angle_brackets_stay_in_a_repeated_text():
    spec = loads(DEAL.replace("Class <class.name>", '"{class} <b> <class.name>"'))
    assert spec.positions["b"].label == "{class} <b> B"


def test_loops_that_multiply_are_refused():
    formula, item = "1", "equity"
    for level in range(15):
        formula, item = f"sum({formula} for n{level} in notes)", f"{{for n{level} in notes: {item}}}"
    assert "the formula is too long" in refusal(TOTAL, formula)
    assert "too large once each 'for' is written out" in refusal(", equity]", f", {item}]")


def test_a_cell_that_repeats_itself_is_refused():
    assert "nested too deeply" in refusal("rate: 5%", "rate: sum(<n.rate> for n in notes)")


def test_the_printed_expansion_is_the_same_spec(tmp_path):
    path = tmp_path / "deal.yaml"
    path.write_text(DEAL.replace("Three classes", '"null"\ndescription: "a: b\\n# c"'), encoding="utf-8")
    printed = CliRunner().invoke(application(), ["expand", str(path)]).stdout
    assert printed == expand(path).to_yaml()
    assert "rate: 2 * 5%" in printed
    assert loads(printed) == load(path)


def test_the_schema_takes_the_new_forms_and_still_finds_an_unknown_field():
    schema, reader = Draft202012Validator(spec_schema()), YAML(typ="safe")
    text = DEAL.replace("2026-01-15", '"2026-01-15"').replace("day_count: 30/360", "day_count: <class.days>")
    schema.validate(reader.load(text))
    assert not schema.is_valid(reader.load(text.replace("maturity:", "matures:")))
    schema.validate({"format": 1, "extends": "a.yaml", "waterfall": {"remove x": "why"}, "positions": {"a": {}}})
    assert not schema.is_valid({"format": 1, "name": "No waterfall"})
