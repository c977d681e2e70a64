"""Proves thousands of random specs and tries to show that a verdict is wrong.

    python -m tests.prover.long_run --specs 5000 --jobs 2 --log long-run.jsonl

With --log, a run that was stopped goes on where it left off. It exits 1 if any verdict is wrong or the prover fails.
"""

import argparse
import json
import sys
import traceback
from collections import Counter
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from contractspec.prover.parallel import in_parallel
from contractspec.vector.operator import cores
from tests.prover.hostile import examine


def attempt(seed, timeout, verify_every):
    try:
        return examine(seed, timeout=timeout, with_evidence=seed % verify_every == 0)
    except Exception:
        return {"seed": seed, "verdicts": {}, "wrong": [], "crash": traceback.format_exc()}


def logged(path):
    """A line that was cut short when the run was stopped is dropped."""
    lines = path.read_text(encoding="utf-8").splitlines() if path and path.exists() else []
    return {record["seed"]: record for record in (json.loads(line) for line in lines if line.endswith("]}"))}


def summary(records):
    verdicts = sum((Counter(record["verdicts"]) for record in records), Counter())
    total = {key: sum(record.get(key, 0) for record in records) for key in ("periods", "verified", "unsolved")}
    return [
        f"specs: {len(records):,}",
        *(f"{verdict}: {verdicts[verdict]:,}" for verdict in ("proved", "refuted", "vacuous", "bounded", "undecided")),
        f"periods run against them: {total['periods']:,}",
        f"specs whose evidence cvc5 confirmed: {total['verified']:,} ({total['unsolved']:,} more ran out of time)",
        f"crashes: {sum('crash' in record for record in records):,}",
        f"wrong verdicts: {sum(len(record['wrong']) for record in records):,}",
    ]


def main(arguments=None):
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--specs", type=int, default=5000, help="how many random specs")
    parser.add_argument("--first", type=int, default=0, help="the seed of the first")
    parser.add_argument("--jobs", type=int, default=cores(), help="how many processes")
    parser.add_argument("--timeout", type=float, default=0.5, help="seconds for each property")
    parser.add_argument("--verify-every", type=int, default=25, help="give one spec's evidence in so many to cvc5")
    parser.add_argument("--log", type=Path, help="keep a line for each spec here, and skip those it has")
    options = parser.parse_args(arguments)
    seeds, done = range(options.first, options.first + options.specs), logged(options.log)
    work = partial(attempt, timeout=options.timeout, verify_every=options.verify_every)
    with ExitStack() as stack:
        log = options.log and stack.enter_context(options.log.open("a", encoding="utf-8"))
        for record in in_parallel(work, [seed for seed in seeds if seed not in done], options.jobs):
            done[record["seed"]] = record
            if log and "crash" not in record:
                print("", json.dumps(record), sep="\n", end="", file=log, flush=True)
            if len(done) % 100 == 0:
                print(f"{len(done):,} specs so far", file=sys.stderr, flush=True)
    records = [done[seed] for seed in seeds]
    faults = [f"seed {r['seed']}: {fault}" for r in records for fault in (*r["wrong"], r.get("crash")) if fault]
    print(*faults, *summary(records), sep="\n")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
