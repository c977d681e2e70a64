"""Runs a few lines of YAML as a spec, for tests that are about one construct."""

import json
from fractions import Fraction

from ruamel.yaml import YAML

from contractspec import loads
from contractspec.ledger.exact import execute
from contractspec.program.lowering import lower

_USUAL = {
    "inputs": {"cash": {"into": "pot"}},
    "accounts": {"pot": {}},
    "positions": {"equity": {"residual": True}},
}


def deal(text=""):
    """The spec, with the input `cash`, the account `pot`, and a last step that pays what is in it to `equity`."""
    data = YAML(typ="base", pure=True).load(text) or {}
    data |= {section: usual | data.get(section, {}) for section, usual in _USUAL.items()}
    data["waterfall"] = [*data.get("waterfall", []), {"pay": "equity", "from": "pot"}]
    return loads(json.dumps({"format": 1, "name": "Test"} | data))


def play(text, **columns):
    """Runs the deal on a list of values for each input. Returns what gives a formula's value at each close."""
    spec = deal(text)
    rows = [dict(zip(columns, map(exact, row), strict=True)) for row in zip(*columns.values(), strict=True)]

    def values(formula):
        program = lower(spec, observe={"it": formula})
        frames = execute(program, rows)
        assert not frames[-1].failed, frames[-1].problem(frames[-1].failed[0])
        return [frame.values[program.observed["it"]] for frame in frames]

    return values


def exact(value):
    return value if isinstance(value, bool) else Fraction(value)


def amounts(text):
    return [Fraction(word) for word in text.split()]
