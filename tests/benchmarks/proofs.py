"""How long each real deal takes to prove, and a generated one of 200 steps."""

import json
import time
from pathlib import Path

import contractspec
from tests.benchmarks import report

DEALS = Path(__file__).parents[2] / "specs" / "deals"


def long_deal(steps=200):
    """Tiers of a fee, three classes' interest pro rata, their parity principal pro rata, and a reserve."""
    positions, accounts, waterfall, order = {}, {"available": {}}, [], []
    define = {}
    for tier in range((steps - 1) // 4):
        classes = [f"t{tier}{letter}" for letter in "abc"]
        positions[f"fee{tier}"] = {"fee": "pool * 0.01% / 12"}
        for n, name in enumerate(classes):
            rate = f"max(index + {tier + n}bp, 0)" if n == 0 else f"{300 + tier + n}bp"
            positions[name] = {"balance": 1_000_000 * (n + 1), "rate": rate, "day_count": "act/360"}
        accounts[f"reserve{tier}"] = {"carries": True}
        define[f"tier{tier}"] = " + ".join(f"{name}.opening" for name in classes)
        interest, principal = ([f"{name}.{claim}" for name in classes] for claim in ("interest", "principal"))
        waterfall += [
            {"pay": f"fee{tier}", "from": "available"},
            {"pay": {"pro_rata": interest}, "from": ["available", f"reserve{tier}"]},
            {"pay": {"pro_rata": principal}, "amount": f"max(tier{tier} - 2% * pool, 0)", "from": "available"},
            {"top_up": f"reserve{tier}", "to": 10_000, "from": "available"},
        ]
        order += [f"fee{tier}", interest]
    for n in range(steps - 1 - len(waterfall)):
        positions[f"cost{n}"] = {"fee": 1_000}
        waterfall.append({"pay": f"cost{n}", "from": "available"})
    document = {
        "format": 1,
        "name": f"{steps} steps",
        "rounding": {"unit": "0.01"},
        "calendar": {"start": "2026-01-15", "every": "month"},
        "inputs": {"collections": {"into": "available"}, "pool": {"min": 0}, "index": {"min": "-1%", "max": "20%"}},
        "accounts": accounts,
        "positions": positions | {"equity": {"residual": True}},
        "define": define,
        "waterfall": [*waterfall, {"pay": "equity", "from": "available"}],
        "ranking": [{"from": "available", "order": [*order, "equity"]}],
    }
    return contractspec.loads(json.dumps(document))


def main():
    deals = [(path.stem, contractspec.load(path)) for path in sorted(DEALS.glob("*.yaml"))]
    for name, spec in [*deals, ("200 steps with pro rata tiers", long_deal())]:
        started = time.perf_counter()
        proofs = contractspec.prove(spec)
        seconds = time.perf_counter() - started
        assert proofs.passed, [result for result in proofs.results if not result.expected]
        report(f"prove {name} ({len(proofs.results)} properties)", f"{seconds:.1f} s")
