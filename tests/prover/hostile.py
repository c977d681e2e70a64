"""Random specs with promises that are only just true or only just false, and inputs that look for their edges."""

import random
import re
from collections import Counter
from contextlib import nullcontext
from fractions import Fraction
from tempfile import TemporaryDirectory
from unittest.mock import patch

from contractspec import Spec, prove, save_evidence, verify
from contractspec.program.lowering import lower
from contractspec.prover.search import deciding
from tests.prover.oracle import PATHS, Seen, Trial, accepted, wrong_verdicts
from tests.prover.sentences import false_sentences
from tests.support.random_specs import random_document

_LATE = (2, 3, 5, 9, 14)
"""How long a counter must run. The last is beyond what the solver searches."""


def hostile_document(rng, *, steps=2):
    document = random_document(rng, flawed=None, steps=steps)
    if rng.random() < 0.3:
        document["parameters"]["size"]["range"] = rng.choice(([0, 100], [10, 40], [17, 41]))
    if rng.random() < 0.35:
        _add_counter(rng, document)
    add_defaults(rng, document)
    if "calendar" in document and rng.random() < 0.4:
        vary_calendar(rng, document["calendar"])
    if rng.random() < 0.2:
        note = rng.choice([name for name in document["positions"] if name.startswith("n")])
        draw = {"draw": rng.choice(("10", "max(50 - cash, 0)", "if(event, 40, 0)")), "facility": note}
        document["waterfall"].insert(0, draw | {"into": rng.choice(list(document["accounts"]))})
    if rng.random() < 0.2:
        document["assume"] = [_changing_assumption(rng, document)]
    elif rng.random() < 0.25:
        usual = (
            "level <= n0.opening + 50",
            "cash >= 5 or event",
            "cash <= level",
            "not event or index > 0",
            "cash > 0",
        )
        document["assume"] = [rng.choice((*usual, *usual, "level > 200", "cash < size - 40"))]
    claims = re.findall(r"\b(?:f\d|n\d\.interest)\b", repr(document["waterfall"]))
    if len(claims := list(dict.fromkeys(claims))) > 1 and rng.random() < 0.4:
        document["ranking"] = [{"order": [rng.sample(claims, 2), "equity"]}]
    properties = document.setdefault("properties", {})
    properties |= {f"own_{n}": _property(rng, document) for n in range(rng.randint(1, 2))}
    properties |= {name: {} for name in (*PATHS, "arrears_never_vanish") if rng.random() < 0.12}
    if rng.random() < 0.25:
        properties["no_cash_left_behind"] = rng.choice(({}, {"pool": "level"}))
    if "ranking" in document and rng.random() < 0.4:
        properties["rankings_complete"] = {}
        if rng.random() < 0.6:  # or it would nearly always be refuted
            paid = re.findall(r"\b(?:f\d|n\d\.(?:\w*interest|principal)(?!\.)|sponsor)\b", repr(document["waterfall"]))
            document["ranking"] = [document["ranking"][0] | {"order": [*dict.fromkeys(["f0", *paid]), "equity"]}]
    return document


def add_defaults(rng, document):
    choices = {
        "cash": {"default": ("0", "25"), "blank": ("0", "10")},
        "level": {"default": ("0", "100", "calendar.period"), "blank": ("0", "7")},
        "index": {"default": ("0", "5%"), "blank": ("0", "1%"), "unit": ("percent", "bp")},
        "event": {"default": ("true", "false")},
    }
    if "calendar" in document:
        choices["level"]["default"] += ("calendar.days", "calendar.days", "calendar.days_30_360")
    for name, fields in choices.items():
        document["inputs"][name] |= {key: rng.choice(values) for key, values in fields.items() if rng.random() < 0.35}


def vary_calendar(rng, calendar):
    choices = {
        "first": ("2024-02-05", "2024-03-31"),
        "end": ("2024-04-30", "2025-01-15", "2026-06-30"),
        "shift": ("following", "modified_following", "preceding"),
        "day": (15, 28, 31),
    }
    key = rng.choice(list(choices))
    calendar[key] = rng.choice(choices[key])


def _changing_assumption(rng, document):
    """One that depends on the period or on a balance. Some can hold for ever, and some allow no input in the end."""
    late = rng.choice(_LATE)
    assumptions = [
        f"period <= {late}",
        f"period != {late}",
        f"level >= {200 // late} * period",
        "level <= 10 * period",
        f"period < {late} or cash == 0",
        f"period < {late} or event",
        f"period < {late} or level > 200",
        "cash >= period",
        "n0.opening > 0",
        f"equity.paid_before <= {50 * late}",
    ]
    if "calendar" in document:
        assumptions += ["calendar.month != 7", "calendar.year < 2025"]
    if "streak" in document.get("state", ()):
        assumptions.append(f"streak < {late}")
    return rng.choice(assumptions)


def _add_counter(rng, document):
    """Something that goes wrong, or comes alive, only after several periods."""
    counts = rng.choice(
        ("streak + 1", "if(event, streak + 1, 0)", "if(cash == 0, streak + 1, 0)", "min(streak + 1, 4)")
    )
    document.setdefault("state", {})["streak"] = {"opening": "0", "next": counts}
    late = rng.choice(_LATE)
    terms = rng.choice(
        (
            {"amount": f"{late} - streak"},
            {"amount": "10", "when": f"streak >= {late}"},
            {"amount": f"max(10 / ({late} - streak), 0)"},
            {"amount": f"if(streak == {late} and cash > 50, 60, 0)"},
        )
    )
    steps = document["waterfall"]
    steps.insert(rng.randrange(len(steps)), {"pay": "sponsor", "from": "pot", **terms})


def _property(rng, document):
    size, late = rng.choice(("0", "0.01", "7", "25", "100", "250", "1000")), rng.choice(_LATE)
    at_most = rng.choice(("<=", "<=", "<"))
    claims = [
        f"n0.closing {at_most} n0.original",
        f"n0.closing {at_most} previous(n0.closing)",
        f"n0.original - n0.closing {at_most} {size} * period",
        f"f0.shortfall {at_most} {size}",
        f"f0.paid {at_most} f0.accrued",
        f"f0.shortfall {at_most} previous(f0.shortfall) + f0.accrued",
        f"equity.paid {at_most} cash + {size}",
        f"equity.paid_to_date {at_most} {size} * period",
        f"n0.interest.paid {at_most} n0.interest.due",
        f"n0.interest.accrued {at_most} n0.opening * 20%",
        f"size * level {at_most} {size} * 80",
        f"level * index {at_most} 20",
        f"abs(round(level, 0.5) - level) {at_most} 0.25",
        f"period < {late} or f0.shortfall == 0",
        "equity.paid == 0 or f0.shortfall == 0",
    ]
    claims += [f"reserve.closing {at_most} reserve.original + {size}"] * 2 * ("reserve" in document["accounts"])
    claims += [f"streak {at_most} {late}", f"streak {at_most} period - 1"] * ("streak" in document.get("state", ()))
    claims += [text for name in document["triggers"] for text in (f"{name} or not previous({name})", f"not {name}")]
    conditions = ["event", "not event", "cash >= 100", "cash == 0", "level < 10", "size > 30", "index > 10%"]
    conditions += ["equity.paid > 0", "f0.shortfall == 0", "previous(cash) == 0", *document["triggers"]]
    conditions += [f"period > {late}", f"period == {late}"]
    claim = rng.choice(claims)
    if rng.random() < 0.15:  # a guard written inside the formula
        claim = f"not ({rng.choice((*conditions, 'level > 200', 'cash < 0'))}) or ({claim})"
    terms = {"reachable": f"not ({claim})"} if rng.random() < 0.25 else {"always": claim}
    terms |= {"whenever": rng.choice(conditions)} if "always" in terms and rng.random() < 0.4 else {}
    terms |= {"label": "All is well"} if rng.random() < 0.2 else {}
    return terms | ({"assuming": rng.choice(conditions)} if rng.random() < 0.35 else {})


def hostile_trials(rng, spec):
    """Short runs that jump about, long ones that keep to a course, and runs whose cash gives out at a step."""
    figures = sorted({Fraction(text) for text in re.findall(r"(?<![\w.])\d+(?:\.\d+)?\b", spec.model_dump_json())})
    figures = [figure for figure in figures if figure <= 1000] or [Fraction(1)]
    unit = spec.rounding.unit if spec.rounding else Fraction(1, 100)
    ranged = {name: each.range for name, each in spec.parameters.items() if each.range}
    settings = [{}, *({name: ends[side] for name, ends in ranged.items()} for side in (0, 1) if ranged)]
    cash = [name for name, terms in spec.inputs.items() if terms.into]

    def row():
        return {name: _edge(rng, terms, unit, figures) for name, terms in spec.inputs.items()}

    def richer(rows):
        more = [{name: row[name] + rng.choice((0, unit, unit, 1, 10, 200)) for name in cash} for row in rows]
        return [
            row | {n: min(x, spec.inputs[n].max or x) for n, x in new.items()}
            for row, new in zip(rows, more, strict=True)
        ]

    program = lower(spec)
    for number in range(10):
        allowed = next(
            (each for each in (row() for _ in range(6)) if not spec.assume or accepted(program, [each])), row()
        )
        if number in (2, 3, 4):
            course = allowed | (dict.fromkeys(cash, Fraction(0)) if number == 2 else {})
            course |= {name: True for name, terms in spec.inputs.items() if terms.type == "flag" and number == 3}
            rows = [*[course] * rng.choice((4, 9, 14, 15)), row(), row()]
        else:
            rows = [allowed, *(row() for _ in range(rng.choice((0, 1, 3)) if number > 1 else 3))]
        if number % 2 and number > 4:
            rows[-1] = _at_a_step(rng, program, rows, cash[0], unit)
        yield Trial(rows, richer(rows) if len(rows) < 7 else [], rng.choice(settings))


def _edge(rng, terms, unit, figures):
    if terms.type == "flag":
        return rng.random() < 0.5
    low = terms.min or Fraction(0)
    high = low + rng.choice((3, 100, 10**6)) if terms.max is None else terms.max
    near = rng.choice(figures) + rng.choice((-unit, 0, 0, unit))
    value = rng.choice((low, high, near, near, low + (high - low) * Fraction(rng.randrange(997), 997)))
    return min(max(value // unit * unit if terms.into else value, low), high)


def _at_a_step(rng, program, rows, cash, unit):
    """The last row, with cash that is within a unit of what the first few steps are due."""
    frames = accepted(program, rows)
    dues = [frames[-1].values[entry.due] for entry in program.entries] if frames else []
    amount = (sum(dues[: rng.randint(1, len(program.entries))]) // unit + rng.choice((-1, 0, 0, 1))) * unit
    return rows[-1] | {cash: min(max(amount, Fraction(0)), program.spec.inputs[cash].max or abs(amount))}


def blindfolded():
    """Simulation refutes most false claims before a proof is tried, which would hide an unsound rule."""
    return patch.object(deciding.Decider, "seen", return_value={})


def examine(seed, *, timeout=0.5, with_evidence=False):
    """Proves one random spec, and tries to show that a verdict is wrong."""
    rng = random.Random(seed)
    spec = Spec.model_validate(hostile_document(rng))
    with patch.object(deciding, "_horizon", return_value=max(_LATE) + 3), blindfolded() if seed % 2 else nullcontext():
        proofs, seen = prove(spec, timeout=timeout, depth=3), Seen()
    wrong = wrong_verdicts(spec, proofs, hostile_trials(rng, spec), seen)
    wrong += [fault for result in proofs.results for fault in false_sentences(spec, result, seen)]
    if with_evidence:
        with TemporaryDirectory() as folder:
            save_evidence(proofs, folder)
            [checked] = verify(folder, timeout=10)
        wrong += [f"verify says: {problem}" for problem in checked.problems]
    return {
        "verdicts": dict(Counter(result.verdict for result in proofs.results)),
        "periods": seen.periods,
        "verified": with_evidence and checked.passed,
        "unsolved": with_evidence and bool(checked.unsolved),
        "wrong": wrong,
    }
