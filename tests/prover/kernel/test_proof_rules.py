"""The rules of proof, offered steps that no search would think of."""

from typing import get_args

import pytest

from contractspec.prover.kernel.proof_rules import ProofState, ProofStep
from contractspec.prover.kernel.smt.encoding import Precision
from contractspec.prover.kernel.smt.terms import from_text, to_text
from contractspec.prover.kernel.verification_conditions import conditions_of
from tests.prover.edges import FALSE, edge_trial, edges, follows
from tests.prover.oracle import Oracle, Seen
from tests.support.play import deal

COUNTING = """
    inputs: {level: {min: 0, max: 100}}
    state: {count: {opening: 0, next: count + 1}}
    properties:
      assumed: {assuming: level <= 50, always: level <= 50}
      unassumed: {always: level <= 50}
      early: {always: count != 2}
"""


def named(system, name):
    return next(index for index, node in enumerate(system.space.graph.nodes) if node.name == name)


def step(questions, name, rule, **options):
    claim = questions.by_name[name].goal
    return ProofStep(rule, claim.system, claim.conditions, name, **options)


def test_the_false_properties_are_false():
    Oracle(edges()).watch(edge_trial(), seen := Seen())
    assert set(seen.broken) >= set(FALSE)


@pytest.mark.parametrize("precision", get_args(Precision))
def test_no_rule_proves_a_false_property_at_any_precision(precision):
    questions = conditions_of(edges())
    for name in FALSE:
        for rule, depth in (("period", 0), ("two_periods", 0), ("many_periods", 3)):
            assert not follows(step(questions, name, rule, precision=precision, depth=depth)), (name, rule)


def test_a_bounded_step_is_about_its_own_period_alone():
    questions = conditions_of(deal(COUNTING))
    assert [follows(step(questions, "early", "bounded", depth=depth)) for depth in (1, 2, 3, 4)] == [1, 1, 0, 1]
    proof, last = ProofState(), step(questions, "early", "bounded", depth=4)
    proof.accept(last)
    assert not proof.proves(last.system, last.terms[0])
    assert not proof.clears(last.system, last.terms[0], 4)


def test_an_invariant_must_hold_at_the_start_and_be_kept():
    system = conditions_of(deal(COUNTING)).by_name["early"].goal.system
    count = named(system, "state:count")
    offered = [("<=", "0", count), ("<=", "1", count), ("<=", count, "5")]
    assert [follows(ProofStep("invariants", system, (term,), "test")) for term in offered] == [True, False, False]


def test_an_invariant_cannot_read_an_input():
    system = conditions_of(deal(COUNTING)).by_name["early"].goal.system
    with pytest.raises(ValueError, match="may read only state and parameters"):
        follows(ProofStep("invariants", system, (("<=", named(system, "input:level"), "100"),), "test"))


def test_what_is_proved_under_an_assumption_is_not_known_without_it():
    questions, proof = conditions_of(deal(COUNTING)), ProofState()
    assumed, unassumed = (step(questions, name, "period") for name in ("assumed", "unassumed"))
    assert assumed.terms == unassumed.terms
    assert follows(assumed, proof)
    proof.accept(assumed)
    assert not proof.proves(unassumed.system, unassumed.terms[0])
    assert not follows(unassumed, proof)


@pytest.mark.parametrize("rule", ["period", "two_periods", "many_periods", "bounded"])
def test_a_check_is_not_assumed_of_the_period_that_it_is_asked_about(rule):
    questions = conditions_of(deal("waterfall: [{pay: equity, amount: 5 - cash, from: pot}]"))
    assert not follows(step(questions, "non_negativity", rule, depth=2 * (rule != "two_periods")))


def test_terms_that_are_only_used_to_find_facts_are_not_assumed():
    questions = conditions_of(deal(COUNTING))
    goals = questions.by_name["unassumed"].goal.conditions
    assert not follows(step(questions, "unassumed", "period", using=goals))


@pytest.mark.parametrize("terms", [(), (10**6,), (("<=", -1, "0"),)])
def test_a_step_about_values_that_the_spec_lacks_is_refused(terms):
    with pytest.raises(ValueError, match="values that this spec does not have"):
        follows(ProofStep("period", conditions_of(deal()).goals[0].system, terms, "test"))


def test_a_stored_term_reads_back():
    term = ("=>", ("not", 7), ("<=", "-1/3", ("+", 4, "2")))
    assert from_text(to_text(term)) == term


@pytest.mark.parametrize("text", ["", "v1 v2", "(<= v1", "v1)) (assert false", "(assert v1)", "false", "1/0", "(and)"])
def test_a_stored_term_cannot_hold_anything_else(text):
    with pytest.raises(ValueError, match=r"unexpected|unknown operator|not one whole formula"):
        from_text(text)
