"""Published cases in which an inflow model feeds a spec."""

import numpy as np
import pytest

import contractspec
from contractspec.inflows import Claims, draw_paths
from contractspec.ledger.running import run
from contractspec.vector.operator import Operator
from tests.inflows.test_published import expected_flows, rows

SEQUENTIAL = """
format: 1
name: Sequential CMO
inputs: {interest: {into: revenue}, principal: {into: redemptions}}
accounts: {revenue: {}, redemptions: {}}
positions:
  A: {balance: 194_500_000, interest: A.opening * 7.5% / 12}
  B: {balance: 36_000_000, interest: B.opening * 7.5% / 12}
  C: {balance: 96_500_000, interest: C.opening * 7.5% / 12}
  D: {balance: 73_000_000, interest: D.opening * 7.5% / 12, unpaid: capitalises}
  rest: {residual: true}
waterfall:
  - {pay: {in_order: [A.interest, B.interest, C.interest]}, from: revenue}
  - {pay: D.interest, from: revenue}
  - {move: all, from: revenue, into: redemptions}
  - {pay: {in_order: [A.principal, B.principal, C.principal, D.principal, rest]}, from: redemptions}
"""
ORIGINAL = {"A": 194.5e6, "B": 36e6, "C": 96.5e6, "D": 73e6, "P": 243.8e6, "S": 156.2e6}
ACCRUAL = SEQUENTIAL.replace("D.interest, from: revenue", "D.interest, from: revenue, unless: C.opening > 0")
PAC = """
format: 1
name: PAC and support
inputs: {interest: {into: revenue}, principal: {into: redemptions}, planned_balance: {min: 0}}
accounts: {revenue: {}, redemptions: {}}
positions:
  P: {balance: 243_800_000, interest: P.opening * 7.5% / 12}
  S: {balance: 156_200_000, interest: S.opening * 7.5% / 12}
  rest: {residual: true}
waterfall:
  - {pay: {in_order: [P.interest, S.interest, rest]}, from: revenue}
  - {pay: P.principal, amount: "max(P.opening - planned_balance, 0)", from: redemptions}
  - {pay: {in_order: [S.principal, P.principal, rest]}, from: redemptions}
"""


def in_floats(spec, inputs, notes):
    """Each note's total payment and closing balance, period by period."""
    result = Operator(spec, observe={note: f"{note}.closing" for note in notes})(inputs)
    return {note: (result.payments[note][0], result.observed[note][0]) for note in notes}


def exactly(spec, inputs, notes):
    ledger = run(spec, [dict(zip(inputs, row, strict=True)) for row in zip(*inputs.values(), strict=True)])
    assert not ledger.problems
    return {note: np.array([(p.payments[note], p.balances[note]) for p in ledger.periods], float).T for note in notes}


@pytest.fixture(params=[exactly, in_floats])
def engine(request):
    return request.param


def collateral(speed):
    loans = [{"balance": 400_000_000, "rate": "8.125%", "term": 357, "age": 3}]
    flows = expected_flows(357, loans=loans, servicing_fee="0.625%", prepayment={"psa": f"{speed}%"})
    return {name: flows[name] for name in ("interest", "principal")}


@pytest.fixture(scope="module")
def planned_balance():
    return np.maximum(243_800_000 - np.minimum(collateral(90)["principal"], collateral(300)["principal"]).cumsum(), 0)


def test_the_pac_schedule_ties(cases, planned_balance):
    schedule = -np.diff(planned_balance, prepend=243_800_000)
    printed = [row for row in rows(cases / "published/cmo/expected.csv") if row["quantity"] == "schedule"]
    assert len(printed) == 38
    for row in printed:
        assert schedule[int(row["month"]) - 1] == pytest.approx(float(row["value"]), abs=0.01), row


@pytest.mark.parametrize(
    ("structure", "text", "figures"),
    [("sequential", SEQUENTIAL, 11), ("accrual", ACCRUAL, 6), ("pac", PAC, 27)],
    ids=["sequential", "accrual", "pac"],
)
def test_cmo_tranches_tie(cases, engine, planned_balance, structure, text, figures):
    printed = [r for r in rows(cases / "published/cmo/expected.csv") if r["structure"] == structure and r["psa_pct"]]
    assert len(printed) == figures
    spec, plan = contractspec.loads(text), {"planned_balance": planned_balance} if structure == "pac" else {}
    notes = {row["tranche"] for row in printed}
    runs = {speed: engine(spec, collateral(speed) | plan, notes) for speed in {row["psa_pct"] for row in printed}}
    for row in printed:
        paid, closing = runs[row["psa_pct"]][row["tranche"]]
        principal = -np.diff(closing, prepend=ORIGINAL[row["tranche"]])
        if row["quantity"] == "wal_years":
            ours, tolerance = np.average(np.arange(1, 358), weights=principal) / 12, 0.01 if plan else 0.02
        elif row["quantity"] == "last_month":
            ours, tolerance = np.flatnonzero(principal)[-1] + 1, 0
        else:
            series = {"principal": principal, "interest": paid - principal, "end_balance": closing}
            ours, tolerance = series[row["quantity"]][int(row["month"]) - 1], 1
        assert ours == pytest.approx(float(row["value"]), abs=tolerance), row


@pytest.mark.parametrize("speed", ["0.00", "0.50", "0.90", "1.10", "1.30", "1.50", "1.80"])
def test_ally_notes_pay_down_as_the_issuer_projects(cases, specs, engine, speed):
    folder = cases / "deals/ally-2017-3-projection"
    columns = {"id": "pool", "rate": "apr_pct", "term": "remaining_months", "age": "age_months"}
    tape = {"file": folder / "inputs.csv", "columns": columns, "percent": ["rate"], "total": "537_640_787.96"}
    flows = expected_flows(72, tape=tape, prepayment={"abs": f"{speed}%"})
    wiring = {
        "interest_collections": "interest",
        "principal_collections": "principal",
        "pool_begin": "opening_balance",
        "pool_end": "closing_balance",
    }
    notes = {"A-2": "a2", "A-3": "a3", "A-4": "a4", "B": "b", "C": "c", "D": "d"}
    spec = contractspec.load(specs / "deals/ally-2017-3-projection.yaml")
    found = engine(spec, {name: flows[series] for name, series in wiring.items()}, notes.values())
    printed = rows(folder / "expected.csv")
    assert len(printed) == 208
    for row in printed:
        month = (np.datetime64(row["payment_date"], "M") - np.datetime64("2018-10")).astype(int)
        note = notes[row["class"]]
        ours = 100 * found[note][1][month] / float(spec.positions[note].balance)
        assert ours == pytest.approx(float(row[f"pct_outstanding_abs_{speed}"]), abs=0.01), row


LAYER = """
format: 1
name: Layer with an aggregate deductible and two reinstatements
inputs: {losses: {into: claims}}
accounts: {claims: {}}
positions: {deductible: {fee: 100}, reinstated: {fee: 200}, last_limit: {fee: 100}, uncovered: {residual: true}}
waterfall:
  - {pay: {in_order: [deductible, reinstated, last_limit, uncovered]}, from: claims}
"""


def test_layer_with_reinstatements_has_the_published_premium(cases):
    (published,) = (
        r for r in rows(cases / "published/reinsurance-layer/expected.csv") if r["quantity"] == "base_premium"
    )
    severity = {"distribution": "lomax", "shape": 1.2, "scale": 100}
    claims = Claims(frequency=0.5, severity=severity, layers={"layer": {"limit": 100}})
    year = draw_paths(claims, periods=1, scenarios=1_000_000, series=["layer"])["layer"]
    borne = Operator(contractspec.loads(LAYER)).totals({"losses": year.T})
    premium = (borne["reinstated"] + borne["last_limit"]).mean() / (1 + borne["reinstated"].mean() / 100)
    assert premium == pytest.approx(float(published["value"]), abs=0.08)
