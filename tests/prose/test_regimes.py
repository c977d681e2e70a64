import random

import pytest

from contractspec import load
from contractspec.ledger.exact import execute
from contractspec.program.lowering import lower
from contractspec.prose.regimes import effects, regimes
from tests.support.play import deal
from tests.support.random_specs import random_rows, random_spec


def test_carmax_has_one_order_before_acceleration_and_two_after(specs):
    found = regimes(load(specs / "deals/carmax-2025-3.yaml"))
    assert [each.switches for each in found] == [
        {"accelerated": False},
        {"accelerated": True, "payment_default_occurred": False},
        {"accelerated": True, "payment_default_occurred": True},
    ]
    other, payment = ({placed.step.clause for placed, _ in each.steps} for each in found[1:])
    assert (other - payment, payment - other) == ({"(4)(b)"}, {"(4)(a)"})


def test_regimes_agree_with_the_steps_that_the_engine_applies():
    split = 0
    for seed in range(60):
        spec = random_spec(rng := random.Random(seed))
        found = regimes(spec)
        if len(found) < 2:
            continue
        split += 1
        program = lower(spec, observe={name: name for each in found for name in each.switches})
        for frame in execute(program, random_rows(rng, spec)):
            [regime] = [r for r in found if all(frame.observed(name) == on for name, on in r.switches.items())]
            applied = {entry.place for entry in program.entries if frame.values[entry.active]}
            listed = {placed.place: always for placed, always in regime.steps}
            assert applied <= set(listed)
            assert all(entry.place in applied for entry in program.entries if listed.get(entry.place))
    assert split >= 5


@pytest.mark.parametrize(("condition", "count"), [("cash > 5", 2), ("pot.balance > 5", 1)])
def test_a_condition_that_can_change_between_steps_makes_no_regime(condition, count):
    spec = deal(f"""
        define: {{rich: {condition}}}
        positions: {{a: {{fee: 4}}, b: {{fee: 4}}}}
        waterfall: [{{pay: a, from: pot, when: rich}}, {{pay: b, from: pot, unless: rich}}]
    """)
    assert len(regimes(spec)) == count


@pytest.mark.parametrize(
    ("step", "effect"),
    [
        ("when: trap", "starts"),
        ("unless: trap", "stops"),
        ("when: calm", "stops"),
        ("unless: calm", "starts"),
        ("when: trap == (cash > 1)", "conditions"),
        ("amount: 'if(trap, 1, 2)'", "amounts"),
    ],
)
def test_a_triggers_effect_is_followed_through_defined_terms(step, effect):
    spec = deal(f"""
        triggers: {{trap: {{when: cash < 5}}}}
        define: {{calm: not trap and cash > 9}}
        positions: {{servicer: {{fee: "if(calm, 1, 2)"}}}}
        waterfall: [{{pay: servicer, from: pot, {step}}}]
    """)
    found = {name: value for name, value in vars(effects(spec, "trap")).items() if value}
    assert found == {effect: (("waterfall", 0),), "terms": ("servicer",)}


@pytest.mark.parametrize(
    ("guard", "effect", "otherwise"),
    [
        ("trap", "starts", "stops"),
        ("trap and cash > 1", "allows", "conditions"),
        ("trap or cash > 1", "starts", "stops"),
        ("not trap or cash > 1", "conditions", "allows"),
        ("not trap and cash > 1", "stops", "starts"),
    ],
)
def test_a_trigger_switches_only_what_it_settles_alone(guard, effect, otherwise):
    step = "[{pay: equity, from: pot}]"
    spec = deal(f"""
        triggers: {{trap: {{when: cash < 5}}}}
        waterfall: [{{when: {guard}, steps: {step}, otherwise: {step}}}]
    """)
    found = {name: value for name, value in vars(effects(spec, "trap")).items() if value}
    assert found == {effect: (("waterfall", 0),), otherwise: (("waterfall", 0, "otherwise"),)}


def test_a_trigger_does_not_switch_on_a_step_whose_block_may_not_apply():
    spec = deal("""
        triggers: {trap: {when: cash < 5}}
        waterfall: [{when: cash > 1, steps: [{pay: equity, from: pot, when: trap}]}]
    """)
    assert (effects(spec, "trap").starts, effects(spec, "trap").allows) == ((), (("waterfall", 0, "steps", 0),))
