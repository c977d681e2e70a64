"""Asks a random spec for a threshold, and judges the printed sentence by running values on both sides of it."""

import random
import re
from fractions import Fraction
from pathlib import Path
from tempfile import TemporaryDirectory

from contractspec import InputError, load
from contractspec.ledger.exact import execute
from contractspec.program.lowering import lower
from tests.prover.hostile import hostile_document
from tests.prover.oracle import holds, names_in
from tests.prover.printed import NUMBER, command, number, write_spec
from tests.support.random_specs import random_rows

_CONDITION = r"'(?P<condition>.*)' holds in period (?P<period>\d+)(?: \(paid on (?P<date>[-0-9]+)\))?"
_INPUT = r"\w+(?: in each period)?"
_VALUE = rf"(?P<open>just (?:above|below) )?(?P<value>{NUMBER})"
_SENTENCES = {
    "exact": rf"Proved: the (?P<end>least|most) {_INPUT} at which {_CONDITION} is {_VALUE}\.",
    "never": rf"Proved: there is no {_INPUT} at which {_CONDITION}\.",
    "no run": r"No run completes period (?P<period>\d+)\. .*",
    "unbounded": rf"There is no limit: {_CONDITION} even with {_INPUT} at (?P<sign>-?)10\^18\.",
    "undecided": rf"Undecided: (?:no {_INPUT} was found at which .*|{_CONDITION} with {_INPUT} at {_VALUE}, but .*)",
}
_EXIT_CODES = {"exact": 0, "unbounded": 0, "never": 1, "no run": 1, "undecided": 3}


class LevelRuns:
    """The exact engine, with one input varied and the others as given or at their defaults."""

    def __init__(self, spec, name, given, condition, periods):
        self.name, self.given, self.condition, self.periods = name, given, condition, periods
        self.program = lower(spec, observe={each: each for each in names_in(condition)})
        self.count = 0

    def last(self, value):
        self.count += self.periods
        try:
            frames = execute(self.program, [self.given | {self.name: value}] * self.periods)
        except InputError:
            return None
        return None if frames[-1].failed else frames[-1]

    def holds(self, value):
        frame = self.last(value)
        return frame is not None and holds(self.condition, {n: frame.observed(n) for n in self.program.observed})


def wrong_sentence(rng, sentence, spec, name, given):
    """The kind of sentence, what is false in it, and how many periods were run."""
    found = {kind: re.fullmatch(pattern, sentence) for kind, pattern in _SENTENCES.items()}
    kind = next((kind for kind, match in found.items() if match), None)
    if kind is None:
        return "unread", [f"the oracle cannot read: {sentence}"], 0
    said = found[kind].groupdict()
    if not said["period"]:
        return kind, [], 0
    runs = LevelRuns(spec, name, given, said.get("condition") or "true", int(said["period"]))
    unit = spec.rounding.unit if spec.rounding and spec.inputs[name].into else Fraction(1, 10**9)
    values = _values(rng, spec.inputs[name], unit)
    if kind in ("never", "no run"):
        false = [value for value in values if runs.holds(value)]
    elif kind == "unbounded":
        far = Fraction(f"{said['sign']}1e18")
        false = [] if runs.holds(far) else [far]
    else:
        false = list(_against_edge(runs, said, unit, values if kind == "exact" else None))
    return kind, [f"'{sentence}' is false at {value}" for value in false[:1]], runs.count


def _values(rng, terms, unit):
    low, high = terms.min or Fraction(0), terms.max or Fraction(1000)
    spread = [low + (high - low) * Fraction(rng.randrange(998), 997) for _ in range(25)]
    usual = [Fraction(each) for each in ("0", "0.07", "1", "7", "10", "12.5", "33.33", "50", "100", "200", "1e6")]
    return [value // unit * unit + step for value in (low, high, *spread, *usual) for step in (0, unit)]


def _against_edge(runs, said, unit, values):
    """The condition must hold at the edge or just inside it. If `values` are given, it must hold at none beyond."""
    edge = number(said["value"])
    inward = -1 if said.get("end") == "most" or "below" in (said["open"] or "") else 1
    inside = edge + inward * Fraction(1, 10**30) if said["open"] else edge
    if values is None and said["open"]:
        return
    if not runs.holds(inside) or (said["open"] and runs.holds(edge)):
        yield inside
    elif said["date"] and str(runs.last(inside).tick.date) != said["date"]:
        yield said["date"]
    if values is not None:
        near = [edge - inward * unit * steps for steps in (1, 2, 3, 10, 100, 10**4, 10**7)]
        yield from (value for value in (*near, *values) if inward * (value - edge) < 0 and runs.holds(value))


def _question(rng, spec):
    fees = [name for name in spec.positions if name.startswith("f")]
    size = rng.choice(("0", "7", "25", "100"))
    conditions = [f"equity.paid > {size}", f"n0.closing <= {size}", "f0.shortfall > 0", f"n0.interest.paid >= {size}"]
    conditions += [f"equity.paid_to_date == {size}", f"equity.paid > 3 and equity.paid < {size} or level > 150"]
    questions = [("--pays", each) for each in (*fees, "n0", "n0.interest", "seniors")]
    questions += [("--trips", each) for each in spec.triggers] * 2 + [("--when", each) for each in conditions]
    ends = rng.choice(((), (), ("--least",), ("--most",)))
    return (*rng.choice(questions), *ends, *rng.choice(((), (), ("--periods", 2), ("--periods", 4), ("--periods", 6))))


def examine(seed, *, timeout=0.5, **_):
    """Finds one threshold of one random spec, and tries to show that the sentence is false."""
    rng = random.Random(seed)
    document = {key: value for key, value in hostile_document(rng).items() if key not in ("properties", "ranking")}
    with TemporaryDirectory() as scratch:
        spec = load(path := write_spec(Path(scratch, "deal.json"), document))
        name, [row] = rng.choice(("cash", "cash", "cash", "level", "index")), random_rows(rng, spec, 1)
        omitted = {name, *(key for key, terms in spec.inputs.items() if terms.default and rng.random() < 0.7)}
        given = {key: value for key, value in row.items() if key not in omitted}
        options = [f"--given={key}={value}" for key, value in given.items()]
        code, text = command("threshold", path, name, *_question(rng, spec), *options, "--timeout", 4 * timeout)
    if code == 2 and "calendar ends" in text:
        return {"verdicts": {"refused": 1}, "wrong": []}
    kind, wrong, periods = wrong_sentence(rng, text.splitlines()[0], spec, name, given)
    if code != _EXIT_CODES.get(kind):
        wrong.append(f"it exits {code} after saying: {text}")
    return {"verdicts": {kind: 1}, "periods": periods, "wrong": wrong}
