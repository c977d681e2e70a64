import csv

import numpy as np
import pytest

from contractspec.inflows import Claims, Pool, draw_paths


def rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def expected_flows(periods, **pool):
    drawn = draw_paths(Pool(dependence="deterministic", **pool), periods=periods)
    return {name: values[:, 0] for name, values in drawn.items()}


STANDARD_COLUMNS = {
    "performing_balance": "closing_balance",
    "new_defaults": "defaults",
    "in_foreclosure": "in_foreclosure",
    "expected_amortization": "expected_principal",
    "voluntary_prepayments": "prepayments",
    "amort_from_defaults": "advanced_principal",
    "actual_amort": "scheduled_principal",
    "expected_interest": "expected_interest",
    "interest_lost": "interest_lost",
    "actual_interest": "interest",
    "principal_recovery": "recoveries",
    "principal_loss": "losses",
    "amortized_default_balance": "liquidated",
}


@pytest.mark.parametrize(
    ("scenario", "prepayment", "default"),
    [("A", {"smm": "1%"}, {"mdr": "1%"}), ("B", {"psa": "150%"}, {"sda": "100%"})],
)
def test_mortgage_pool_ties_to_the_standard_formulas(cases, scenario, prepayment, default):
    loans = [{"balance": 100_000_000, "rate": "8%", "term": 360}]
    default = default | {"severity": "20%", "recovery_lag": 12, "advances": True, "none_in_last": 12}
    flows = expected_flows(360, loans=loans, prepayment=prepayment, default=default)
    factors = expected_flows(360, loans=loans)["closing_balance"] / 100_000_000
    printed = [row for row in rows(cases / "published/mortgage-pool/expected.csv") if row["scenario"] == scenario]
    assert len(printed) == 5
    for row in printed:
        for column, series in STANDARD_COLUMNS.items():
            if row[column]:
                ours = flows[series].sum() if row["month"] == "total" else flows[series][int(row["month"]) - 1]
                assert ours == pytest.approx(float(row[column]), abs=0.51), (row["month"], column)
        if row["amort_factor"]:
            assert factors[int(row["month"]) - 1] == pytest.approx(float(row["amort_factor"]), abs=0.000051)


def test_cmo_collateral_ties_at_every_speed(cases):
    printed = [row for row in rows(cases / "published/cmo/expected.csv") if row["structure"] == "pool"]
    loans = [{"balance": 400_000_000, "rate": "8.125%", "term": 357, "age": 3}]
    pools = {
        speed: expected_flows(357, loans=loans, servicing_fee="0.625%", prepayment={"psa": f"{speed}%"})
        for speed in {row["psa_pct"] for row in printed}
    }
    assert len(printed) > 80
    for row in printed:
        flows = pools[row["psa_pct"]]
        if row["quantity"] == "wal_years":
            ours, tolerance = np.average(np.arange(1, 358), weights=flows["principal"]) / 12, 0.02
        else:
            ours, tolerance = flows[row["quantity"]][int(row["month"]) - 1], 0.01 if "." in row["value"] else 1
        assert ours == pytest.approx(float(row["value"]), abs=tolerance), row


@pytest.mark.parametrize(
    ("correlation", "common", "own"),
    [("0.1", "normal", "normal"), *(("0.3", common, own) for common in ("normal", "t5") for own in ("normal", "t5"))],
)
def test_copula_tranche_spreads_tie_to_hull_and_white(cases, correlation, common, own):
    tails = {f"{factor}_degrees": 5 for factor, law in (("common", common), ("own", own)) if law == "t5"}
    pool = Pool(
        loans=[{"balance": 1, "count": 100, "term": 20, "baseline": "none"}],
        default={"cdr": 1 - np.exp(-0.01), "severity": "60%"},
        dependence={"kind": "double_t" if tails else "gaussian", "correlation": correlation, **tails},
        periods_per_year=4,
    )
    (losses,) = draw_paths(pool, periods=20, scenarios=65_536, sampler="sobol", series=["cumulative_losses"]).values()
    years, key = np.arange(1, 21) / 4, (correlation, common, own)
    printed = [row for row in rows(cases / "published/copula-tranches/expected.csv") if (*row.values(),)[:3] == key]
    assert len(printed) == 4
    for row in printed:
        attach, detach, spread = float(row["attach"]), float(row["detach"]), float(row["spread_bp"])
        lost = np.clip((losses - attach) / (detach - attach), 0, 1).mean(axis=1)
        protection = np.diff(lost, prepend=0) @ np.exp(-0.05 * (years - 0.125))
        annuity = 0.25 * (1 - lost) @ np.exp(-0.05 * years) + 0.125 * protection
        assert 10_000 * protection / annuity == pytest.approx(spread, rel=0.03, abs=1), row


def test_plain_layer_has_the_published_expected_loss(cases):
    (published,) = (
        r for r in rows(cases / "published/reinsurance-layer/expected.csv") if r["example"] == "plain_layer"
    )
    severity = {"distribution": "gamma", "shape": 5, "scale": 1}
    claims = Claims(frequency=4, severity=severity, layers={"layer": {"excess": 5, "limit": 20}})
    years = draw_paths(claims, periods=8, scenarios=1_000_000, series=["layer"])["layer"]
    assert years.mean() == pytest.approx(float(published["value"]), abs=0.005)
