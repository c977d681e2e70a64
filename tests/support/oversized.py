"""Small files that would take too long, or too much memory, if nothing limited them."""

import json


def _spec(**sections):
    usual = {
        "format": 1,
        "name": "Large",
        "inputs": {"cash": {"into": "pot"}},
        "accounts": {"pot": {}},
        "positions": {"a": {"fee": 1}},
        "waterfall": [{"pay": "a", "from": "pot"}],
    }
    return json.dumps(usual | sections)


def _paying(payee, **sections):
    return _spec(waterfall=[{"pay": payee, "from": "pot"}], **sections)


def _fees(count):
    return {f"f{n}": {"fee": "cash"} for n in range(count)}


def oversized_specs():
    """Each file's text, and words from the refusal that it should get."""
    doubling = {f"g{n}": {"in_order": [f"g{n + 1}"] * 2} for n in range(60)} | {"g60": "a"}
    squares = {"d0": "1e30"} | {f"d{n + 1}": f"d{n} * d{n}" for n in range(40)}
    nested = "a"
    for _ in range(30):
        nested = {"in_order": [nested]}
    aliases = "".join(f"x{n + 1}: &x{n + 1} [{', '.join([f'*x{n}'] * 9)}]\n" for n in range(12))
    return {
        "steps": (_spec(waterfall=[{"pay": "a", "from": "pot"}] * 2001), "there are 2,001 steps (the limit is 2,000)"),
        "exponent": (_spec(parameters={"x": "1e999999999"}), "is too large or too fine"),
        "squares": (_spec(define=squares), "a value has grown past 4,000 digits"),
        "definitions": (
            _spec(define={f"d{n}": f"d{n + 1}" for n in range(300)} | {"d300": 1}),
            "definitions are nested too deeply",
        ),
        "doubling_groups": (_paying("g0", groups=doubling), "more than 50,000 payees once groups are written out"),
        "wide_split": (
            _paying({"pro_rata": list(_fees(1500))}, positions=_fees(1500), rounding={}),
            "1,500 payees share one amount (the limit is 200)",
        ),
        "unknown_names": (
            _spec(
                positions=_fees(300), waterfall=[{"pay": "f1", "amount": f"f{n}x", "from": "pot"} for n in range(300)]
            ),
            "is not a known name",
        ),
        "nesting": (_paying(nested), "nested too deeply (the limit is 40 levels)"),
        "aliases": (f"x0: &x0 [a]\n{aliases}", "too large once aliases are expanded"),
        "bytes": ("#" * 2_000_001, "too large"),
    }
