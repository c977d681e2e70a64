"""How long `test-cases` takes, and how many mutants of each spec its cases tell from the spec."""

import random
import time
from collections import Counter
from pathlib import Path

import contractspec
from contractspec.cases.making import make_test_cases
from contractspec.ledger.inputs_table import read_inputs
from contractspec.mutation.edits import applied
from contractspec.mutation.running import trials
from contractspec.program.lowering import lower
from contractspec.prover.diff.comparison import compare
from contractspec.prover.diff.versions import Versions
from contractspec.reconcile.ledger_lines import closing_lines, ledger_rows
from tests.benchmarks import report

SPECS = Path(__file__).parents[2] / "specs"
SMALL = ["tutorial/deal.yaml", "paper/reserve-trigger.yaml", *sorted((SPECS / "templates").glob("*.yaml"))]
DEALS = ["carmax-2025-3", "cairn-clo-xvii", "green-lion-2024-1", "nissan-lease-2026-a"]


def answers(model, case):
    """What another model, written as a spec, gives for a case. None if it stops."""
    program = lower(model, observe={line.value: line.value for line in closing_lines(model).values()})
    return _answers(program, case)


def _answers(program, case):
    try:
        frames = read_inputs(program, case.inputs).execute(program)
    except contractspec.InputError:
        return None
    return None if frames[-1].failed else ledger_rows(frames)


def outcome(spec, made, mutant):
    """A mutant is never caught merely because one of its steps has another number or is missing."""
    try:
        program = lower(mutant, observe={line.value: line.value for line in closing_lines(mutant).values()})
    except contractspec.InputError:
        return "invalid"
    for case in sorted(made.cases, key=lambda each: len(each.inputs)):
        if (rows := _answers(program, case)) is None:
            return "caught"
        same_steps = rows[0].keys() == case.expected[0].keys()
        totals = [name for name in case.expected[0] if ": " not in name or (same_steps and name.startswith("clause"))]
        if any(theirs[name] != ours[name] for theirs, ours in zip(rows, case.expected, strict=True) for name in totals):
            return "caught"
    equivalent = compare(Versions.of(spec, mutant, {}), 5, positions=False, mid_life=False).equivalent
    return {True: "equivalent", False: "missed", None: "undecided"}[equivalent]


def measure(path, sample=None, show=False):
    spec, start = contractspec.load(path), time.process_time()
    made = make_test_cases(spec, timeout=200)
    seconds, periods = time.process_time() - start, sum(len(case.inputs) for case in made.cases)
    reasons = Counter(each.reason for each in made.unreached)
    report(f"{path.stem}: cases", f"{len(made.cases)} with {periods} periods, in {seconds:.0f} s of CPU")
    report(f"{path.stem}: situations", f"{made.reached} reached, {dict(reasons)}")
    assert outcome(spec, made, spec) == "equivalent", "the cases must not catch the spec itself"
    every, counts = trials(spec), Counter()
    for mutant, edit in random.Random(0).sample(every, min(sample or len(every), len(every))):
        counts[found := outcome(spec, made, applied(spec, edit))] += 1
        if show and found in ("missed", "undecided"):
            report(found, f"{mutant.clause}: {mutant.description}")
    report(f"{path.stem}: mutants", str(dict(counts)))


def small():
    for name in SMALL:
        measure(SPECS / name)


def deals():
    for name in DEALS:
        measure(SPECS / "deals" / f"{name}.yaml", sample=50)


PARTS = (small, deals)


def main():
    for part in PARTS:
        part()
