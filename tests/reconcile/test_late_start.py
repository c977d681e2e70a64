"""Proofs follow a deal from its closing, so a run that starts elsewhere says that they do not cover it."""

import pytest

from contractspec import loads, reconcile, run

SPEC = loads("""
format: 1
name: Probe
calendar: {start: 2026-01-15, every: month}
inputs: {cash: {into: pot, min: 100}}
accounts: {pot: {}}
positions: {loan: {balance: 300}, equity: {residual: true}}
waterfall: [{pay: loan.principal, amount: 100, from: pot}, {pay: equity, from: pot}]
properties: {repaid: {whenever: period >= 3, always: loan.closing == 0}}
""")


def row(month, **more):
    return {"payment_date": f"2026-{month:02}-15", "cash": 100, **more}


def is_outside(notes):
    return any(note.startswith("This start is outside what the proofs cover") for note in notes)


def test_a_late_start_names_the_proved_property_that_it_breaks():
    for notes in (run(SPEC, [row(6)]).notes, reconcile(SPEC, [row(6)], [row(6, equity=0)]).notes):
        assert is_outside(notes)
        assert "In this run the property 'repaid' does not hold in period 5." in notes


@pytest.mark.parametrize(("opening", "outside"), [({}, False), ({"loan": 300}, False), ({"loan": 400}, True)])
def test_a_run_from_closing_is_covered_unless_a_balance_is_changed(opening, outside):
    assert is_outside(run(SPEC, [row(2), row(3), row(4)], opening=opening).notes) == outside


def test_resetting_leaves_the_proofs_only_if_it_changes_a_balance():
    spec = SPEC.model_copy(update={"reported": {"state": "reset", "opening": {"loan": "owed"}}})

    def notes(*rows):
        return reconcile(spec, rows, [row(2, equity=0)]).notes

    assert not is_outside(notes(row(2, owed=300), row(3, owed=200)))
    assert is_outside(notes(row(2, owed=300), row(3, owed=250)))
    assert is_outside(notes(row(2, owed=300), row(4, owed=200)))
