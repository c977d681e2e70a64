"""How many mistranslations `trace` catches by itself, on each library spec whose documents are at hand.

The mutants are those of `mutate`, and some more that mistranslate meaning. A mutant counts if it pays differently, or
fails to run, on any of 300 random histories. `python -m tests.benchmarks.meaning DEAL...` lists those that are missed.
"""

import random
import sys
from collections import Counter

import numpy as np

from contractspec import ContractSpecError, Operator, load
from contractspec.agreement.checking import checks_of
from contractspec.agreement.tracing.bundle import bundle_of
from contractspec.agreement.tracing.locating import locate
from contractspec.agreement.tracing.pairing import pair_of
from contractspec.formula.syntax import names_read, parse
from contractspec.ledger.exact import initial_state
from contractspec.mutation.edits import SpecEdit, along, applied
from contractspec.mutation.running import trials
from contractspec.program.lowering import lower
from contractspec.spec.agreement import documents_of
from contractspec.spec.fields import unchecked_copy
from contractspec.spec.queries import own_formulas
from contractspec.spec.steps import walk_steps
from tests.benchmarks import SPECS, report

AGREEMENTS = SPECS.parents[1] / "shared/filings/agreements"
HELD_OUT = ("drive-2025-1", "harley-2024-a")
"""The checks of meaning were never tuned on these."""
SAMPLE, SCENARIOS, PERIODS = 100, 300, 84


def further_edits(spec):
    """The greater for the lesser, plus for minus, the wrong defined term, and the wrong period for a cap."""
    parts = [(("define", name), each) for name, each in spec.define.items()] + list(walk_steps(spec.waterfall))
    terms = list(spec.define)
    for place, part in parts:
        for field, formula in own_formulas(part).items():
            for old, new in (("min(", "max("), ("max(", "min("), (" - ", " + ")):
                if old in formula:
                    yield SpecEdit(
                        "wrong_operation",
                        f"{new} for {old} in {formula}",
                        (*place, field),
                        formula.replace(old, new, 1),
                    )
            if formula in terms[1:] and field not in ("when", "unless"):
                other = terms[terms.index(formula) - 1]
                yield SpecEdit("wrong_defined_term", f"{other} for {formula}", (*place, field), other)
    for name, cap in spec.caps.items():
        yield SpecEdit(
            "wrong_term", f"the period of {name}", ("caps", name, "per"), "life" if cap.per != "life" else "year"
        )


def histories(spec):
    """Each input is at a scale of its own in each history, from a small fee to the whole deal."""
    rng, shape = np.random.default_rng(1), (SCENARIOS, PERIODS)
    size = float(sum(value for name, value in initial_state(lower(spec)).items() if name in spec.positions)) or 1e6
    paths = {}
    for name, given in spec.inputs.items():
        if given.default and names_read(parse(given.default)):
            continue
        if given.type == "flag":
            paths[name] = np.arange(PERIODS) >= rng.integers(0, 3 * PERIODS, (SCENARIOS, 1))
        elif given.max is not None:
            paths[name] = np.round(rng.uniform(float(given.min or 0), float(given.max), shape), 4)
        else:
            level = (
                size
                * 10 ** rng.uniform(-4.5, -1.2, (SCENARIOS, 1))
                * rng.uniform(0, 2, shape)
                * (rng.random(shape) > 0.1)
            )
            falling = (
                size
                * rng.uniform(0.9, 1.2, (SCENARIOS, 1))
                * np.maximum(1 - np.arange(PERIODS) / rng.uniform(20, 120, (SCENARIOS, 1)), 0)
            )
            is_balance = rng.random((SCENARIOS, 1)) < (0 if given.into or given.default else 0.7)
            is_nil = rng.random((SCENARIOS, 1)) < (0.6 if given.default else 0)
            paths[name] = np.round(np.where(is_balance, falling, level * ~is_nil), 2) + float(given.min or 0)
    return paths


def cash(spec, paths):
    found = Operator(unchecked_copy(spec, assume=()), threads=1)(paths)
    return np.array([*found.payments.values(), *found.accounts.values()])


def changes_cash(mutant, paths, expected):
    try:
        lower(mutant)
    except ContractSpecError:
        return False  # it does not load, so nobody could make this mistake
    try:
        return bool(np.abs(cash(mutant, paths) - expected).max() > 0.005)
    except ContractSpecError:
        return True


def findings(spec, bundle):
    return {(each.kind, each.message) for each in checks_of(pair_of(spec, bundle)).findings if not each.excuse}


def measure(deal, sample=SAMPLE, missed=None):
    spec = load(SPECS / f"deals/{deal}.yaml")
    bundle = bundle_of(locate(spec, AGREEMENTS / deal), documents_of(spec.agreement))
    before, paths = findings(spec, bundle), histories(spec)
    expected, counts = cash(spec, paths), Counter(rules=len(pair_of(spec, bundle).rules), false=len(before))
    edits = [*(edit for _, edit in trials(spec)), *further_edits(spec)]
    for edit in random.Random(0).sample(edits, min(sample, len(edits))):
        if changes_cash(mutant := applied(spec, edit), paths, expected):
            caught = bool(findings(mutant, bundle) - before)
            stated = not any(getattr(each, "inferred", None) for each in along(spec, edit.place))
            counts.update(mutants=1, caught=caught, stated=stated, stated_caught=stated and caught)
            if missed and not caught and stated:
                missed(f"  missed {edit.kind} {'.'.join(map(str, edit.place))}: {edit.description[:150]}")
    return counts


def _report(label, counts):
    report(
        f"{label}: mutants caught",
        f"{counts['caught']} of {counts['mutants']} ({counts['caught'] / counts['mutants']:.0%})",
    )
    report("  of those that change no inferred term", f"{counts['stated_caught']} of {counts['stated']}")
    report("  findings on the right spec", f"{counts['false']} in {counts['rules']} rules")


def main():
    deals = [
        path.stem
        for path in sorted(SPECS.glob("deals/*.yaml"))
        if (AGREEMENTS / path.stem).is_dir() and load(path).agreement
    ]
    if not deals:
        return report("not run", "the filed agreements are not beside this checkout")
    totals = {False: Counter(), True: Counter()}
    for deal in deals:
        _report(deal, counts := measure(deal))
        totals[deal in HELD_OUT].update(counts)
    _report("the deals that the checks were tuned on", totals[False])
    _report("the deals that were held out", totals[True])


if __name__ == "__main__":
    for name in sys.argv[1:]:
        _report(name, measure(name, missed=print))
