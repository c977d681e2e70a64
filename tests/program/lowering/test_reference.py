import random

import pytest
from hypothesis import given, settings

from contractspec.ledger.exact import execute
from contractspec.program.lowering import lower
from contractspec.spec.steps import VERBS, walk_steps
from tests.support import random_specs
from tests.support.reference import Deal


def assert_agrees(spec, rows):
    deal = Deal(spec)
    balances = [*spec.accounts, *spec.ledgers, *deal.notes]
    steps = [step.name for _, step in walk_steps(spec.waterfall) if getattr(step, "name", None)]
    names = {f"{name}.closing": f"{name}.balance" for name in balances} | {f"{n}.closing": n for n in spec.state}
    same = [f"{name}.paid" for name in spec.positions] + [f"{name}.owed" for name in deal.fees] + list(spec.triggers)
    same += [f"{note}.{age}_interest.owed" for note in deal.notes for age in ("current", "deferred")]
    same += [f"{name}.{figure}" for name in steps for figure in ("due", "paid", "shortfall")]
    same += [f"{name}.carry_forward.owed" for name, note in deal.notes.items() if note.rate_cap]
    same += [*spec.pro_forma, *(f"{name}.written_down" for name in deal.notes), *(f"{cap}.used" for cap in spec.caps)]
    names |= {name: name for name in same}
    program = lower(spec, observe={name: name for name in names})
    for frame, row in zip(execute(program, rows), rows, strict=True):
        books = deal.run(row)
        assert not frame.failed
        assert {n: frame.values[program.observed[n]] for n in names} == {n: books[key] for n, key in names.items()}


@settings(max_examples=200)
@given(random_specs.runs(periods=6))
def test_the_lowering_agrees_with_a_naive_model(run):
    assert_agrees(*run)


@settings(max_examples=100)
@given(random_specs.runs(periods=6, rich=True))
def test_the_further_claims_and_functions_agree_with_a_naive_model(run):
    assert_agrees(*run)


def test_random_specs_use_every_kind_of_step():
    specs = [random_specs.random_spec(random.Random(seed)) for seed in range(100)]
    assert {type(step).__name__ for spec in specs for _, step in walk_steps(spec.waterfall)} == set(VERBS.values())


@pytest.mark.parametrize(
    ("flaw", "law"),
    [
        ("stranded_cash", "conservation"),
        ("negative_amount", "non_negativity"),
        ("shares_do_not_sum", "conservation"),
        ("overdraft", "non_negativity"),
        ("overpayment", "no_overpayment"),
        ("zero_divisor", "no_division_by_zero"),
    ],
)
def test_each_flaw_breaks_its_law(flaw, law):
    broken = set()
    for rng in map(random.Random, range(8)):
        spec = random_specs.random_spec(rng, flawed=flaw, steps=2)
        broken |= {check.law for check in execute(lower(spec), random_specs.random_rows(rng, spec))[-1].failed[:1]}
    assert broken == {law}
