import copy
import json
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from contractspec import InputError, load, loads
from contractspec.spec import Fee, Input, Pay, Residual, Spec
from tests.support.random_specs import random_document

SOUND = """format: 1
name: Test
calendar: {start: 2026-01-15, every: month}
parameters:
  target: {value: 50, range: [0, 100]}
inputs:
  cash: {into: pot}
accounts:
  pot: {}
  reserve: {carries: true}
positions:
  servicer: {fee: 1% * cash}
  a: {balance: 100, rate: 5%, day_count: 30/360}
  equity: {residual: true}
define:
  spare: max(pot.balance - 10, 0)
triggers:
  low: {when: cash < 5}
waterfall:
  - {clause: 4.10, pay: servicer, from: pot}
  - {name: coupon, pay: a.interest, from: pot}
  - {top_up: reserve, to: target, from: pot}
  - {pay: a.principal, amount: spare, from: pot, unless: low}
  - {pay: equity, from: pot}
ranking:
  - order: [servicer, a.interest, equity]
"""
SPARE = "max(pot.balance - 10, 0)"


def faults(*edits):
    text = SOUND
    for old, new in edits:
        assert old in text
        text = text.replace(old, new, 1)
    with pytest.raises(InputError) as caught:
        loads(text, file="deal.yaml")
    return caught.value.problems


def test_a_fault_reads_as_file_line_place_cause_and_advice():
    (problem,) = faults(("to: target", "to: targt"))
    assert str(problem) == "deal.yaml:22: waterfall[3].to: 'targt' is not a known name\n  Did you mean 'target'?"


# fmt: off
MISTAKES = [
    ("to: target", "too: target", 22, "unknown field 'too'", "Did you mean 'to'?"),
    ("top_up:", "topup:", 22, "unknown field 'topup'", "Did you mean 'top_up'?"),
    ("fee:", "fees:", 12, "unknown field 'fees'", "Did you mean 'fee'?"),
    ("waterfall:", "waterfal:", 19, "unknown field 'waterfal'", "Did you mean 'waterfall'?"),
    ("pay: servicer", "give: servicer", 20, "a step needs one of: pay, move, top_up", ""),
    ("pay: servicer", "pay: {prorata: [servicer]}", 20, "unknown field 'prorata'", "Did you mean 'pro_rata'?"),
    ("pay: servicer", "pay: [servicer, equity]", 20, "expected a name, or a mapping", "say how they share"),
    ("pay: servicer", "pay: servicr", 20, "'servicr' is not a claim", "Did you mean 'servicer'?"),
    ("pay: a.interest", "pay: a", 21, "'a' is a note, so say which claim", "a.interest, a.principal"),
    ("pay: equity, from: pot", "pay: equity", 24, "'from' is required", ""),
    ("pay: servicer", "pay: {pro_rata: [servicer, equity]}", 20, "cannot share pro rata", "Give it an 'amount'"),
    ("pay: servicer", "pay: {pro_rata: [servicer, servicer]}", 20, "more than one part of this split", "once"),
    ("target, from: pot", "target, from: reserve", 22, "an account is named twice", "pay into its own source"),
    ("to: target", "to: reserve", 22, "'reserve' is not a value by itself", "reserve.opening, reserve.balance"),
    ("into: pot", "into: pots", 7, "'pots' is not an account", "Did you mean 'pot'?"),
    ("30/360", "ACT/360", 13, "'ACT/360' is not allowed here", "Did you mean 'act/360'?"),
    (SPARE, "other\n  other: spare + 1", 17, "the definition is circular: spare -> other -> spare", "'state'"),
    (SPARE, "pot.closing", 23, "'spare' cannot be used here: 'pot.closing' is not known until the close", ".balance"),
    (SPARE, "max(1, 2", 16, "ends where ')' is needed", "put quotes round"),
    (SPARE, "mx(1, 2)", 16, "'mx' is not a function", "Did you mean 'max'?"),
    (SPARE, "max(1)", 16, "max() is given 1 argument, and takes 2 or more", ""),
    (SPARE, "round(cash)", 16, "round() needs a unit, because the spec has no 'rounding'", "round(x, 0.01)"),
    (SPARE, "previous(cash)", 16, "previous() needs a value for the first period here", ""),
    (SPARE, "date * 2", 16, "'date' is a date, where a number is needed", ""),
    ("amount: spare", "amount: low", 23, "'low' is a condition, where a number is needed", "if(condition, 1, 0)"),
    ("amount: spare", "amount: max(spare, 0)", 23, "ends the value at 'max(spare'", 'amount: "max(spare, 0)"'),
    ("cash < 5", "cash", 18, "'cash' is a number, where a condition is needed", "Compare it"),
    ("cash < 5", "coupon.paid < 5", 18, "is not known until the step 'coupon' has run", "later steps"),
    ("cash < 5", "servicer.paid < 5", 18, "'servicer.paid' is always zero here", "a 'test' step"),
    ("1% * cash", "1% * a.interest.paid", 12, "'a.interest.paid' is always zero here", "a step's 'amount'"),
    ("balance: 100", "balance: cash", 13, "'cash' is not known before the first period", "only parameters"),
    ("inputs:", "  target: 60\ninputs:", 6, "'target' is given twice (first on line 5)", "Remove one"),
    ("inputs:", "  pot: 1\ninputs:", 10, "the name 'pot' is already used under 'parameters'", "Rename"),
    ("value: 50", "value: 500", 5, "the value 500 is outside its range, 0 to 100", ""),
    ("{carries: true}", "{opening: 5}", 10, "only an account that carries can have an opening", "carries: true"),
    ("calendar: {start: 2026-01-15, every: month}", "", 13, "this needs dates", "Add a 'calendar' section."),
    ("2026-01-15", "15/01/2026", 3, "expected a date such as 2026-01-15, found '15/01/2026'", ""),
    ("month}", "month, shift: following, centres: Mars}", 3, "the holidays of 'Mars' are not known", "TARGET"),
    ("into: pot}", "into: pot, default: 0.001}\nrounding: {}", 7, "0.001, is not a whole number of 0.01", ""),
    ("format: 1", "format: 2", 1, "this spec is in format 2", "Upgrade"),
    ("waterfall:", "structures:", 1, "this is a study, not a spec", "'simulate'"),
    ("[servicer, a.i", "[reserve, a.i", 26, "'reserve' is an account, which is owed nothing", "a 'name'"),
    ("[servicer, a.i", "[equity, a.i", 26, "'equity' is ranked twice", "rank the steps"),
    ("ranking:", "properties: {prority: {}}\nranking:", 25, "not a built-in property", "Did you mean 'priority'?"),
    ("ranking:", "properties: {priority: {expect: refuted}}\nranking:", 25, "say why", "because"),
    ("ranking:", "properties: {p: {always: cash >}}\nranking:", 25, "ends where a number or a name is needed", ""),
    ("ranking:", "regulation: {enforcement: low, seniority: [a, z]}\nranking:", 25, "'z' is not a note", "a."),
    ("ranking:", "groups: {g: {in_order: [g]}}\nranking:", 25, "the definition is circular: g -> g", ""),
    ("ranking:", "  - {test: low}\nranking:", 23, "'low' has not been tested yet", "'low.was_on'"),
]
# fmt: on


@pytest.mark.parametrize(("old", "new", "line", "cause", "hint"), MISTAKES, ids=[each[3][:30] for each in MISTAKES])
def test_one_mistake_gets_one_message(old, new, line, cause, hint):
    (problem,) = faults((old, new))
    assert (problem.file, problem.line) == ("deal.yaml", line)
    assert cause in problem.cause
    assert hint in (problem.hint or "")


def test_faults_of_every_kind_are_reported_at_once_and_in_order():
    problems = faults(
        ("inputs:", "  target: 60\ninputs:"),
        ("30/360", "30/365"),
        (SPARE, "spare + 1"),
        ("cash < 5", "cash <"),
        ("pay: servicer", "pay: servicr"),
        ("to: target", "too: targt"),
    )
    assert [(problem.line, problem.cause[:22]) for problem in problems] == [
        (6, "'target' is given twic"),
        (14, "'30/365' is not allowe"),
        (17, "the definition is circ"),
        (19, "the formula 'cash <' e"),
        (21, "'servicr' is not a cla"),
        (23, "unknown field 'too'"),
        (23, "'targt' is not a known"),
    ]


def test_a_clause_number_stays_text():
    assert loads(SOUND).waterfall[0].clause == "4.10"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_spec_saved_on_windows_is_the_same_spec(tmp_path, encoding):
    text = SOUND.replace("name: Test", "name: Société – €")
    (path := tmp_path / "deal.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert load(path) == loads(text)


def test_python_json_and_yaml_make_the_same_spec():
    built = Spec(
        name="Small",
        inputs={"cash": Input(into="pot")},
        accounts={"pot": {}},
        positions={"a": Fee(fee=0.1), "b": Residual(residual=True)},
        waterfall=[Pay(pay="a", from_="pot"), Pay(pay="b", from_="pot")],
    )
    assert built.positions["a"].fee == "0.1"
    assert loads(built.model_dump_json(by_alias=True)) == built


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"targt": 1}, "there is no parameter 'targt'\n  Did you mean 'target'"),
        ({"target": "101"}, "deal.yaml:5: parameters.target: 101 is outside the declared range, 0 to 100"),
        ({"target": "lots"}, "'lots' is not a number"),
    ],
)
def test_a_bad_override_is_refused(values, message):
    with pytest.raises(InputError, match=message):
        loads(SOUND, file="deal.yaml").with_parameters(values)


def slots(data):
    for key in data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ():
        yield data, key
        yield from slots(data[key])


def damaged(rng):
    """A random spec with a few values removed, renamed, or swapped for others."""
    document = random_document(rng, steps=3)
    junk = [None, "", [], {}, [[]], True, -1, "1/0", "all", "date", "2026-01-01", "a.b.c", {"pay": "pot"}, "((", "0"]
    for _ in range(rng.randint(1, 3)):
        (parent, key), (other, name) = rng.choices(list(slots(document)), k=2)
        action = rng.random()
        if action < 0.15:
            del parent[key]
        elif action < 0.35 and isinstance(parent, dict):
            parent[rng.choice([str(name), key[:-1]])] = parent.pop(key)
        else:
            parent[key] = copy.deepcopy(rng.choice([rng.choice(junk), other[name], name]))
    return json.dumps(document, indent=1)


def assert_loads_or_is_refused_with_a_place(text):
    try:
        loads(text, file="deal.yaml")
    except InputError as error:
        problems = error.problems
        assert problems
        assert all(problem.cause and problem.file == "deal.yaml" for problem in problems)


@settings(max_examples=100)
@given(st.integers(0, 2**32))
def test_a_damaged_spec_loads_or_gets_our_own_error(seed):
    assert_loads_or_is_refused_with_a_place(damaged(random.Random(seed)))


@settings(max_examples=100)
@given(st.integers(0, len(SOUND)), st.integers(0, 12), st.text("{}[]:,-&*!|>'\"#%?\n\t a1\x00é", max_size=4))
def test_damaged_text_loads_or_gets_our_own_error(at, length, inserted):
    assert_loads_or_is_refused_with_a_place(SOUND[:at] + inserted + SOUND[at + length :])
