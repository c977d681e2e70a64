"""Each kind of property, and each verdict."""

import re
from fractions import Fraction

import pytest

from contractspec import InputError, load, prove, run
from contractspec.prover.kernel.smt.solver import Solver, SolverAnswer
from contractspec.prover.results import exit_code
from contractspec.prover.search import induction
from contractspec.spec.promises import DEFAULT_PROPERTIES
from tests.prover.hostile import blindfolded
from tests.prover.oracle import wrong_verdicts
from tests.support.play import deal

RESERVE = """
    rounding: {unit: 0.01}
    parameters: {target: {value: 100, range: [50, 200]}}
    accounts: {reserve: {opening: 100, carries: true}}
    positions: {lender: {fee: 30}, note: {balance: 1000}}
    triggers: {low: {when: reserve.opening < 20, cures: false}}
    waterfall:
      - {pay: lender, from: [pot, reserve]}
      - {top_up: reserve, to: target, from: pot}
      - {pay: note.principal, amount: 100, from: pot}
"""


def decided(text, name="it", **options):
    """The verdict on one property, which the oracle has looked over."""
    spec = deal(text)
    proofs = prove(spec, properties=[name], **options)
    assert wrong_verdicts(spec, proofs, []) == []
    return proofs[name]


def own(terms, text=RESERVE, **options):
    return decided(f"{text}\n    properties: {{it: {{{terms}}}}}", **options)


@pytest.mark.parametrize(
    ("terms", "verdict"),
    [
        ("always: reserve.closing <= 200", "proved"),
        ("always: reserve.closing < 200", "refuted"),
        ("always: note.paid_to_date + note.closing == 1000", "proved"),
        ("whenever: equity.paid > 0, always: lender.shortfall == 0", "proved"),
        ("whenever: lender.paid > 0, always: lender.shortfall == 0", "refuted"),
        ("whenever: reserve.closing > 200, always: lender.paid < 0", "vacuous"),
        ("always: note.closing <= previous(note.closing)", "proved"),
        ("always: note.closing < previous(note.closing)", "refuted"),
        ("whenever: previous(low), always: low", "proved"),
        ("always: previous(period) >= 1", "proved"),
        ("assuming: cash >= 30, always: lender.shortfall == 0", "proved"),
        ("assuming: cash < 0, always: lender.shortfall == 0", "vacuous"),
        ("assuming: cash >= 20, always: lender.shortfall == 0", "refuted"),
        ("whenever: period <= 3, always: lender.shortfall == 0", "proved"),
        ("whenever: period <= 4, always: lender.shortfall == 0", "refuted"),
        ("reachable: note.closing == 0", "proved"),
        ("reachable: note.closing > 1000", "vacuous"),
        ("assuming: cash >= 30, reachable: low", "vacuous"),
    ],
)
def test_a_deals_own_property_gets_the_right_verdict(terms, verdict):
    assert own(terms).verdict == verdict


def test_the_default_properties_are_decided_without_being_asked_for():
    proofs = prove(deal(RESERVE))
    assert [(r.property, r.verdict) for r in proofs.results] == [(name, "proved") for name in DEFAULT_PROPERTIES]
    assert "declares no ranking" in proofs["priority"].notes[0]
    assert "before rounding" in proofs["monotonicity"].notes[0]
    assert "The parameter target is from 50 to 200." in proofs.assumptions


def test_a_reachable_property_comes_with_inputs_that_reach_it():
    [rows] = own("reachable: note.closing == 0").witness.runs
    assert (len(rows), run(deal(RESERVE), rows).period().balances["note"]) == (10, 0)


def test_a_property_that_can_divide_by_zero_is_not_proved():
    proofs = prove(deal("properties: {it: {always: cash / cash >= 0}}"), properties=["it"])
    assert proofs["it"].counterexample.runs == (({"cash": 0},),)


def test_a_violation_that_needs_another_value_of_a_parameter_says_which():
    found = own("always: reserve.closing <= 150").counterexample
    assert 150 < found.parameters["target"] <= 200


def test_a_violation_with_the_declared_parameters_is_preferred():
    assert own("always: reserve.closing >= 50").counterexample.parameters == {}


def test_a_parameter_without_a_range_is_taken_at_its_value():
    assert own("always: reserve.closing <= 100", RESERVE.replace(", range: [50, 200]", "")).verdict == "proved"


def test_a_violation_at_one_amount_in_millions_is_found():
    found = own("always: cash * 3 != 3703703.67", "\n    rounding: {unit: 0.01}").counterexample
    assert found.runs == (({"cash": Fraction("1234567.89")},),)


def test_a_violation_between_cents_is_no_violation_in_a_deal_that_rounds():
    assert own("always: cash * 3 != 1", "\n    rounding: {unit: 0.01}", depth=1).verdict == "proved"


def test_a_violation_far_beyond_the_solvers_depth_is_found():
    text = "\n    state: {dry: {opening: 0, next: 'if(cash == 0, dry + 1, 0)'}}"
    assert own("always: dry < 40", text).counterexample.runs == (({"cash": 0},) * 41,)


def test_a_violation_too_deep_to_reach_leaves_the_property_bounded():
    result = own("always: period < 5000", "", depth=5)
    assert (result.verdict, result.periods, result.expected, exit_code([result])) == ("bounded", 5, False, 3)
    assert "no violation in the first 5 periods" in result.notes[0]


def test_a_violation_at_an_irrational_input_is_neither_proved_nor_refuted():
    assert own("always: x * x != 2", "\n    inputs: {x: {}}", depth=1).verdict == "undecided"


def test_nothing_is_claimed_of_dates_that_the_inputs_are_free_to_choose():
    text = "\n    calendar: {start: 2026-01-15}"
    result = prove(deal(f"{text}\n    properties: {{it: {{always: calendar.days <= 31}}}}"), properties=["it"], depth=2)
    assert result["it"].verdict == "undecided"


def test_a_property_that_runs_out_of_time_is_undecided():
    result = own("always: reserve.closing <= 200", timeout=1e-9)
    assert (result.verdict, exit_code([result])) == ("undecided", 3)
    assert "Raise --timeout" in result.notes[-1]


def test_a_solver_that_never_knows_proves_nothing(monkeypatch):
    monkeypatch.setattr(Solver, "solve", lambda *arguments, **options: SolverAnswer("unknown"))
    result = own("always: reserve.closing <= 200")
    assert result.verdict == "undecided"
    assert "ran over its budget" in result.notes[-1]


def test_a_search_cannot_call_a_claim_proved_without_an_accepted_step(monkeypatch):
    monkeypatch.setattr(induction.Induction, "prove", lambda *arguments: "unsat")
    with pytest.raises(AssertionError, match="no accepted step proves it"):
        own("always: period < 5000", "")


@pytest.mark.parametrize(
    "text", ["assume: [cash > 5, cash < 5]", "rounding: {unit: 1}\ninputs: {cash: {into: pot, min: 0.2, max: 0.8}}"]
)
def test_assumptions_that_no_inputs_meet_make_everything_vacuous(text):
    proofs = prove(deal(text))
    assert {(r.verdict, r.notes[-1]) for r in proofs.results} == {
        ("vacuous", "No inputs meet the ranges and assumptions.")
    }


def test_an_assumption_that_rules_out_a_fault_is_used_and_stated():
    text = "inputs: {pool: {min: 0}}\npositions: {f: {fee: 100 / pool}}\n"
    assert decided(text, "no_division_by_zero").verdict == "refuted"
    proofs = prove(deal(text + "assume: [pool >= 1]"), properties=["no_division_by_zero"])
    assert (proofs.passed, proofs.assumptions[-1]) == (True, "In every period, pool >= 1.")


@pytest.mark.parametrize(
    ("when", "note"),
    [("cash < 0", "The trigger t can never fire."), ("period > 1", "The trigger t can never cure.")],
)
def test_a_trigger_that_can_never_fire_or_cure_is_reported(when, note):
    result = decided(f"triggers: {{t: {{when: {when}}}}}", "live_triggers")
    assert (result.verdict, result.notes[0]) == ("vacuous", note)


def test_a_ranking_whose_condition_never_holds_is_vacuous():
    text = "positions: {f: {fee: 1}}\nranking: [{order: [f, equity], when: cash < 0}]"
    assert decided(text, "priority").verdict == "vacuous"


def test_a_cliff_that_is_declared_as_a_trigger_is_monotone_within_each_regime():
    text = "positions: {bonus: {fee: 'if(CLIFF, 20, 0)'}}\nwaterfall: [{pay: bonus, from: pot}]\n"
    assert decided(text.replace("CLIFF", "cash > 100"), "monotonicity").verdict == "refuted"
    declared = text.replace("CLIFF", "good") + "triggers: {good: {when: cash > 100}}"
    assert decided(declared, "monotonicity").verdict == "proved"


@pytest.mark.parametrize(
    ("unpaid", "verdict"), [("carries", "proved"), ("capitalises", "proved"), ("lapses", "refuted")]
)
def test_arrears_vanish_only_if_they_lapse(unpaid, verdict):
    text = (
        f"positions: {{n: {{balance: 9, interest: 1, unpaid: {unpaid}}}}}\nproperties: {{arrears_never_vanish: {{}}}}"
    )
    assert decided(text + "\nwaterfall: [{pay: n.interest, from: pot}]", "arrears_never_vanish").verdict == verdict


@pytest.mark.parametrize(("form", "verdict"), [("in_order", "proved"), ("pro_rata", "refuted")])
def test_the_article_on_sequential_repayment_after_enforcement(form, verdict):
    spec = deal(f"""
        inputs: {{notice: {{type: flag}}}}
        positions: {{a: {{balance: 100}}, b: {{balance: 50}}}}
        waterfall: [{{pay: {{{form}: [a.principal, b.principal]}}, from: pot}}]
        regulation: {{enforcement: notice, seniority: [a, b]}}
    """)
    result = prove(spec, properties=["article_21_4_b"])["article_21_4_b"]
    assert (result.verdict, result.article) == (verdict, "21(4)(b) and (c)")


@pytest.mark.parametrize(("claim", "code"), [("cash < 5", 0), ("cash >= 0", 1)])
def test_a_property_that_is_expected_to_be_refuted_is_a_finding_only_if_it_is_not(claim, code):
    result = own(f"always: {claim}, expect: refuted, because: It is so.", "")
    assert (exit_code([result]), result.because) == (code, "It is so.")


def test_the_papers_b_is_monotone_along_paths_only_with_the_same_triggers(specs):
    spec = load(specs / "paper" / "reserve-trigger.yaml")
    proofs = prove(spec)
    across = proofs["path_monotonicity_across_triggers"]
    assert (proofs["path_monotonicity"].verdict, across.verdict, proofs.passed) == ("proved", "refuted", True)
    less, more = across.counterexample.runs
    assert all(a["revenue"] <= b["revenue"] for a, b in zip(less, more, strict=True))
    first, second = (run(spec, rows).period().payments for rows in (less, more))
    assert any(second[name] < first[name] for name in first)


@pytest.mark.parametrize("name", ["monotonicity", "path_monotonicity"])
def test_a_counterexample_about_amounts_before_rounding_still_has_whole_units_of_cash(name):
    text = f"""
        rounding: {{unit: 5}}
        properties: {{{name}: {{}}}}
        positions: {{bonus: {{fee: 'if(cash > 33.33, 20, 0)'}}}}
        waterfall: [{{pay: bonus, from: pot}}]
    """
    assert {row["cash"] % 5 for rows in decided(text, name).counterexample.runs for row in rows} == {0}


def test_a_counterexample_saves_as_inputs_for_run(tmp_path):
    own("always: lender.shortfall == 0").counterexample.save(tmp_path / "inputs.csv")
    assert run(deal(RESERVE), tmp_path / "inputs.csv").period().unpaid["lender"] > 0


def test_a_property_that_reads_no_payment_blames_no_step():
    assert own("always: note.closing == 1000").counterexample.clause is None


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"properties": ["prioriy"]}, "there is no property 'prioriy'"),
        ({"properties": []}, "no property was named"),
        ({"timeout": 0}, "the timeout must be above zero"),
        ({"timeout": float("nan")}, "the timeout must be above zero"),
        ({"depth": 0}, "the depth from 1 to 1,000"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(InputError, match=re.escape(message)):
        prove(deal(), **options)


@pytest.mark.parametrize(
    ("claim", "verdict", "code"),
    [("period < 5000", "bounded", 0), ("cash >= 0", "proved", 0), ("cash < 5", "refuted", 1)],
)
def test_a_property_may_be_left_open_but_not_false(claim, verdict, code):
    result = own(f"always: {claim}, expect: undecided, because: It is hard.", "", depth=2)
    assert (result.verdict, exit_code([result])) == (verdict, code)
    assert any("Remove its 'expect'" in note for note in result.notes) == (verdict == "proved")


EXPENSES = """
    rounding: {unit: 0.01}
    inputs: {other: {into: second}, x: {min: 0}, y: {min: 0}}
    accounts: {second: {}}
    positions: {trustee: {fee: x}, agent: {fee: y}, lender: {fee: 30}}
    groups: {expenses: {pro_rata: [trustee, agent]}}
    caps: {cap: {limit: 50, per: period}}
    waterfall:
      - {pay: expenses, within: cap, from: pot}
      - {pay: lender, from: pot}
      - {pay: expenses, from: pot}
      - {pay: expenses, within: cap, from: second}
      - {pay: equity, from: second}
"""


def test_claims_that_are_paid_pro_rata_at_several_steps_are_proved_monotone():
    assert decided(EXPENSES, "monotonicity").verdict == "proved"


def test_claims_whose_proportions_change_between_pro_rata_steps_are_not():
    """More cash pays the trustee alone, which uses up the cap that both would have shared from the second pot."""
    text = EXPENSES.replace("{pay: expenses, within: cap, from: pot}", "{pay: trustee, within: cap, from: pot}")
    with blindfolded():
        assert "agent is paid" in decided(text, "monotonicity").counterexample.cause


@pytest.mark.parametrize(("most", "verdict"), [("12.50", "proved"), ("12.49", "refuted")])
def test_a_rounded_amount_is_proved_to_keep_within_a_bound_that_it_just_meets(most, verdict):
    text = RESERVE.replace("to: target", "to: 1.25% * note.opening").replace("opening: 100,", "opening: 0,")
    assert own(f"always: reserve.closing <= {most}", text).verdict == verdict


def test_a_property_that_looks_back_says_that_it_skips_the_first_period():
    result = own("always: period > 1 and period > previous(period)", "")
    assert (result.verdict, result.statement[-28:]) == ("proved", " (from the second period on)")
    assert "second period" not in own("always: period > 0, assuming: cash >= previous(cash)", "").statement


def test_a_ranking_whose_condition_divides_by_zero_applies_and_stops_no_run():
    spec = deal("""
        inputs: {n: {min: 0, max: 1}}
        positions: {lender: {fee: 30}}
        waterfall: [{pay: lender, from: pot, when: n > 0}]
        ranking: [{order: [lender, equity], when: 1 / n >= 1}]
    """)
    assert not run(spec, [{"cash": 5, "n": 0}]).problems
    assert prove(spec, properties=["priority"])["priority"].counterexample.runs[0][-1]["n"] == 0


@pytest.mark.parametrize(("part", "verdict"), [("interest", "refuted"), ("current_interest", "proved")])
def test_arrears_that_are_paid_are_not_a_share_of_current_interest(part, verdict):
    spec = deal(f"""
        inputs: {{x: {{min: 0}}, y: {{min: 0}}}}
        positions: {{a: {{balance: 1000, interest: x}}, b: {{balance: 1000, interest: y}}}}
        waterfall: [{{pay: {{pro_rata: [a.{part}, b.{part}]}}, from: pot}}]
        ranking: [{{order: [[a.current_interest, b.current_interest]]}}]
    """)
    assert prove(spec, properties=["equal_ranks"])["equal_ranks"].verdict == verdict


@pytest.mark.parametrize("name", ["priority", "article_21_4_b"])
@pytest.mark.parametrize(("first", "written_off", "verdict"), [("b", "a", "refuted"), ("a", "b", "proved")])
def test_a_senior_note_that_is_written_off_has_not_been_paid(first, written_off, verdict, name):
    spec = deal(f"""
        positions: {{a: {{balance: 1000}}, b: {{balance: 1000}}}}
        waterfall: [{{pay: {first}.principal, from: pot}}, {{write_down: 1000, against: {written_off}}}]
        ranking: [{{order: [a.principal, b.principal]}}]
        regulation: {{enforcement: "true", seniority: [a, b]}}
    """)
    assert prove(spec, properties=[name])[name].verdict == verdict


def test_a_bounded_verdict_says_that_it_took_the_calendars_own_dates():
    text = "\n    calendar: {start: 2026-01-15, every: month}"
    result = own("always: calendar.days <= 32", text, depth=2)
    assert (result.verdict, "the calendar's own dates" in result.notes[-1]) == ("bounded", True)


@pytest.mark.parametrize(
    ("whenever", "verdict"), [("previous(pool) == 0", "refuted"), ("previous(pool) > 0", "proved")]
)
def test_a_division_by_zero_in_the_period_before_is_judged_by_that_period(whenever, verdict):
    spec = deal(f"""
        inputs: {{pool: {{min: 0}}}}
        properties: {{it: {{whenever: {whenever}, always: previous(cash / pool) >= 0}}}}
    """)
    assert prove(spec, properties=["it"])["it"].verdict == verdict


def test_a_group_that_holds_a_residual_still_shares_rateably_for_what_it_is_owed():
    spec = deal("""
        positions: {a: {fee: 100}, b: {fee: 100}}
        groups: {sponsor: {in_order: [b, equity]}}
        waterfall: [{pay: a, from: pot}, {pay: b, from: pot}]
        ranking: [{order: [[a, sponsor]]}]
    """)
    assert prove(spec, properties=["equal_ranks"])["equal_ranks"].verdict == "refuted"


def test_an_article_names_the_notes_that_it_leaves_out_and_needs_an_order():
    text = "positions: {a: {balance: 1}, b: {balance: 1}, c: {balance: 1}}\nregulation: {enforcement: 'true', "
    [result] = prove(deal(text + "seniority: [a, b]}"), properties=["article_21_4_b"]).results
    assert result.statement.endswith("in order of seniority, leaving out c")
    with pytest.raises(InputError, match="two ranks or more"):
        deal(text + "seniority: [a]}")
