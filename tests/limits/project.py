"""A small deal on which every command is quick, and ways to vary it."""

import json
from pathlib import Path

SPEC = {
    "format": 1,
    "name": "Small",
    "agreement": "agreement.md",
    "rounding": {"unit": "0.01"},
    "parameters": {"fee": 10},
    "inputs": {"cash": {"into": "pot"}},
    "accounts": {"pot": {}},
    "positions": {"a": {"fee": "fee"}, "b": {"residual": True}},
    "waterfall": [
        {"clause": "1(a)", "text": "to A, a fee of 10", "pay": "a", "from": "pot"},
        {"clause": "1(b)", "text": "to B, the rest", "pay": "b", "from": "pot"},
    ],
    "ranking": [{"order": ["a", "b"]}],
    "reported": {"lines": {"a_paid": "a.paid"}},
}
STUDY = {
    "format": 1,
    "periods": 3,
    "scenarios": 50,
    "inflows": {"cash": {"model": "lognormal", "start": 12, "volatility": "0.1"}},
    "structures": {"small": "deal.yaml"},
    "design": {"maximise": "a.mean", "vary": {"fee": [5, 10]}},
}
MAP = {"format": 1, "name": "Small", "lines": {"payment_date": "Payment Date", "cash": "Cash"}}
FALSE = {"never_short": {"always": "a.shortfall == 0"}}


def spec(**sections):
    return json.dumps(SPEC | sections)


def study(**sections):
    return json.dumps(STUDY | sections)


def pool_study(**pool):
    inflows = {"pool": {"model": "pool", "dependence": "independent"} | pool}
    return study(inflows=inflows, inputs={"cash": "pool.interest"})


def write(name, content):
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)


def write_project(folder):
    folder.mkdir()
    write(folder / "deal.yaml", spec())
    write(folder / "false.yaml", spec(properties=FALSE))
    write(folder / "study.yaml", study())
    write(folder / "in.csv", "cash\n25\n4\n")
    write(folder / "reported.csv", "a_paid\n10\n4\n")
    write(folder / "agreement.md", "1. Payments\n\n(a) first, to A, a fee of 10;\n\n(b) second, to B, the rest.\n")
    write(folder / "map.yaml", json.dumps(MAP))
    write(folder / "report.txt", "Payment Date: 16 March 2026\n\n1. Cash      25.00\n")


def contents(folder):
    """Everything in a folder, to compare before and after."""
    return {path.relative_to(folder).as_posix(): path.is_file() and path.read_bytes() for path in folder.rglob("*")}
