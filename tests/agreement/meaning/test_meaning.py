"""Each kind of mistranslation, planted in a small deal of our own, is a finding of that kind."""

import pytest

from contractspec import loads, trace

TERMS = """Section 1.1 Definitions.

"First Principal Amount" means, for a Payment Date, the excess, if any, of (a) the principal amount of the Class A Notes
over (b) the Pool Balance; provided that on and after the final maturity date of the Class A-1 Notes it shall not be
less than the amount needed to reduce that class to zero.

"Regular Principal Amount" means the lesser of (a) the Cash Limit and (b) the excess of (i) the sum of the principal
amount of the Notes and the Cushion over (ii) the Pool Balance; provided that it shall not exceed the Ceiling.

"Interest Shortfall" means any interest left unpaid on earlier dates, plus interest on such amount.

"Stop Event" occurs if the Pool Balance is less than the Floor Level and the Cushion exceeds the Ceiling.

Section 3.1 Reserve. If the cash is not enough to pay the amounts in clauses (b) through (c), the Agent shall draw
the deficiency from the Reserve Account.

Section 4.1 Payments. The Agent shall pay in the following order of priority:

(a) pro rata, to the Trustee and the Registrar, their fees, including any unpaid fees; provided that these shall not
exceed $50,000 in the aggregate;

(b) to the Class A Noteholders, ratably, their interest and any Interest Shortfall;

(c) to the Class B Noteholders, their interest;

(d) to the Principal Account, the First Principal Amount;

(e) unless a Stop Event is continuing, to the Principal Account, the Regular Principal Amount; and

(f) to the Owner, the remainder.

Section 4.2 Principal. The Agent shall pay the Principal Account sequentially to the Class A-1 Notes, the Class A-2
Notes and the Class B Notes, in repayment of principal.
"""
SPEC = """
format: 1
name: Small
agreement: terms.txt
calendar: {start: 2026-01-15, every: month}
inputs:
  income: {into: cash}
  pool: {min: 0, label: Pool Balance}
  cash_limit: {min: 0}
  cushion: {min: 0}
  ceiling: {min: 0}
  floor: {min: 0, also_called: Floor Level}
  costs: {min: 0}
accounts: {cash: {}, pot: {label: Principal Account}, reserve: {carries: true, label: Reserve Account}}
positions:
  trustee: {fee: costs}
  registrar: {fee: costs}
  a1: {label: Class A-1 Notes, balance: 100, rate: 1%, day_count: 30/360, unpaid: compounds, maturity: 2027-01-15}
  a2: {label: Class A-2 Notes, balance: 100, rate: 2%, day_count: 30/360, unpaid: compounds}
  b: {label: Class B Notes, balance: 100, rate: 3%, day_count: 30/360}
  owner: {residual: true}
caps: {fee_cap: {limit: 50_000, per: life}}
define:
  first_principal_amount: max(a1.opening + a2.opening - pool, if(a1.matured, a1.opening, 0))
  regular_principal_amount: min(cash_limit, max(a1.opening + a2.opening + b.opening + cushion - pool, 0), ceiling)
triggers:
  stop: {label: Stop Event, clause: 1.1 "Stop Event", when: pool < floor and cushion > ceiling}
waterfall:
  - {clause: 4.1(a), pay: {pro_rata: [trustee, registrar]}, within: fee_cap, from: cash}
  - {clause: 4.1(b), pay: {pro_rata: [a1.interest, a2.interest]}, from: [cash, reserve]}
  - {clause: 4.1(c), pay: b.interest, from: [cash, reserve]}
  - {clause: 4.1(d), move: first_principal_amount, into: pot, from: cash}
  - {clause: 4.1(e), move: regular_principal_amount, into: pot, from: cash, unless: stop}
  - {clause: 4.1(f), pay: owner, from: cash}
  - {clause: 4.2, pay: {in_order: [a1.principal, a2.principal, b.principal]}, from: pot}
"""
SLIPS = [
    ("class", "pay: b.interest", "pay: a2.interest"),
    ("class", "[a1.interest, a2.interest]", "[a1.interest]"),
    ("claim", "pay: b.interest", "pay: b.principal"),
    ("payee", "pay: owner", "pay: trustee"),
    ("payee", "[trustee, registrar]", "[trustee]"),
    ("sharing", "pro_rata: [a1.interest", "in_order: [a1.interest"),
    ("sharing", "pro_rata: [trustee", "in_order: [trustee"),
    ("sharing", "in_order: [a1.principal, a2.principal", "in_order: [a2.principal, a1.principal"),
    ("source", "pay: b.interest, from: [cash, reserve]", "pay: b.interest, from: cash"),
    ("source", "pay: owner, from: cash", "pay: owner, from: [cash, reserve]"),
    ("source", "pay: b.interest, from: [cash, reserve]", "pay: b.interest, from: [reserve, cash]"),
    ("amount", "min(cash_limit", "max(cash_limit"),
    ("amount", "+ cushion - pool", "- cushion - pool"),
    (
        "amount",
        "max(a1.opening + a2.opening + b.opening + cushion - pool, 0)",
        "a1.opening + a2.opening + b.opening + cushion - pool",
    ),
    ("amount", "a2.opening - pool", "a2.opening + b.opening - pool"),
    ("proviso", ", ceiling)", ")"),
    ("proviso", "if(a1.matured, a1.opening, 0)", "0"),
    ("defined_term", "move: first_principal_amount", "move: regular_principal_amount"),
    ("cap", "per: life", "per: year"),
    ("condition", ", unless: stop", ""),
    ("condition", "unless: stop", "when: stop"),
    ("condition", "floor and cushion", "floor or cushion"),
    ("condition", "pool < floor", "pool <= floor"),
    ("arrears", "trustee: {fee: costs}", "trustee: {fee: costs, unpaid: lapses}"),
    ("arrears", "2%, day_count: 30/360, unpaid: compounds", "2%, day_count: 30/360"),
]


@pytest.fixture
def traced(tmp_path):
    def run(old="Small", new="Small", proviso="provided that it shall not exceed the Ceiling"):
        assert SPEC.count(old) == 1
        (tmp_path / "terms.txt").write_text(
            TERMS.replace("provided that it shall not exceed the Ceiling", proviso), encoding="utf-8"
        )
        return trace(loads(SPEC.replace(old, new), file=str(tmp_path / "deal.yaml")))

    return run


def test_the_right_spec_agrees_in_every_kind_of_aspect(traced):
    result = traced()
    assert [each.message for each in result.findings] == []
    assert {each.aspect for each in result.aspects if each.outcome == "agrees"} == {aspect for aspect, _, _ in SLIPS}
    assert sum(result.to_json()["meaning"].values()) == len(result.aspects)


@pytest.mark.parametrize(("aspect", "old", "new"), SLIPS)
def test_a_mistranslation_differs_in_its_own_aspect(traced, aspect, old, new):
    result = traced(old, new)
    assert aspect in {each.aspect for each in result.aspects if each.outcome == "differs"}
    assert not result.passed


def test_a_formula_may_be_written_in_any_way_that_comes_to_the_same(traced):
    assert traced(
        "min(cash_limit, max(a1.opening + a2.opening", "min(cash_limit, max(a2.opening + 2 * a1.opening - a1.opening"
    ).passed


def test_a_finding_marks_the_difference_in_the_clause_and_in_the_rule(traced):
    [finding] = traced("pro_rata: [a1.interest", "in_order: [a1.interest").findings
    assert finding.message == "clause 4.1(b) pays a1.interest and a2.interest pro rata, but step 2 pays them «in turn»"
    assert "«to the Class A Noteholders, ratably, their interest and any Interest Shortfall»" in finding.hint
    [finding] = traced("+ cushion - pool", "- cushion - pool").findings
    assert "«+» cushion" in finding.message
    assert "«-» cushion" in finding.message


@pytest.mark.parametrize(
    ("note", "passed"), [("Interest is paid in order of seniority", True), ("It is monthly", False)]
)
def test_an_interpretation_excuses_only_what_it_names(traced, note, passed):
    assert (
        traced("pay: {pro_rata: [a1.interest", f"interpretation: {note}, pay: {{in_order: [a1.interest").passed
        == passed
    )


def test_words_that_cannot_be_read_are_counted_and_never_pass_as_agreeing(traced):
    result = traced(proviso="provided that the Agent may vary it as the market requires")
    outcomes = {each.outcome for each in result.aspects if "market" in each.words}
    assert outcomes == {"not_read"}
