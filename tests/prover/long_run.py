"""Puts thousands of random specs to `prove`, `diff` and `threshold`, and tries to show that a verdict is wrong.

    python -m tests.prover.long_run --specs 6000 --jobs 2 --log long-run.jsonl
    python -m tests.prover.long_run --minutes 30 --only diff

It ends at whichever limit comes first. With --log, a run that was stopped goes on where it left off. It exits 1 if any
verdict is wrong or the prover fails.
"""

import argparse
import json
import sys
import time
import traceback
from collections import Counter
from contextlib import ExitStack, closing
from functools import partial
from pathlib import Path

from contractspec.prover.parallel import in_parallel
from contractspec.vector.operator import cores
from tests.prover import hostile, hostile_diff, hostile_threshold

EXAMINERS = {"prove": hostile.examine, "diff": hostile_diff.examine, "threshold": hostile_threshold.examine}
_SPECS_A_MINUTE = 2_000
"""More than any process gets through."""


def command_of(seed):
    return list(EXAMINERS)[seed % len(EXAMINERS)]


def attempt(seed, timeout, verify_every):
    record = {"seed": seed, "command": command_of(seed)}
    try:
        with_evidence = seed // len(EXAMINERS) % verify_every == 0
        return record | EXAMINERS[record["command"]](seed, timeout=timeout, with_evidence=with_evidence)
    except Exception:
        return record | {"verdicts": {}, "crash": traceback.format_exc(), "wrong": []}


def logged(path):
    """A line that was cut short when the run was stopped is dropped."""
    lines = path.read_text(encoding="utf-8").splitlines() if path and path.exists() else []
    return {record["seed"]: record for record in (json.loads(line) for line in lines if line.endswith("]}"))}


def faults(record):
    found = [*record["wrong"], *([record["crash"]] if "crash" in record else [])]
    return [f"seed {record['seed']} ({record['command']}): {fault}" for fault in found]


def summary(records):
    lines = [f"specs: {len(records):,}"]
    for command in EXAMINERS:
        own = [record for record in records if record["command"] == command]
        verdicts = sum((Counter(record["verdicts"]) for record in own), Counter())
        counts = ", ".join(f"{count:,} {verdict}" for verdict, count in verdicts.most_common())
        lines.append(f"{command}: {len(own):,} specs; {counts or 'no verdicts'}")
    total = {key: sum(record.get(key, 0) for record in records) for key in ("periods", "verified", "unsolved")}
    return [
        *lines,
        f"periods run against them: {total['periods']:,}",
        f"specs whose evidence cvc5 confirmed: {total['verified']:,} ({total['unsolved']:,} more ran out of time)",
        f"crashes: {sum('crash' in record for record in records):,}",
        f"wrong verdicts: {sum(len(record['wrong']) for record in records):,}",
    ]


def _options(arguments):
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--specs", type=int, help="how many random specs (6,000 if there is no other limit)")
    parser.add_argument("--minutes", type=float, help="stop after this long")
    parser.add_argument("--first", type=int, default=0, help="the seed of the first")
    parser.add_argument("--only", choices=EXAMINERS, help="pass over the seeds of the other commands")
    parser.add_argument("--jobs", type=int, default=cores(), help="how many processes")
    parser.add_argument("--timeout", type=float, default=0.5, help="seconds for each question")
    parser.add_argument("--verify-every", type=int, default=25, help="give one spec's evidence in so many to cvc5")
    parser.add_argument("--log", type=Path, help="keep a line for each spec here, and skip those it has")
    options = parser.parse_args(arguments)
    if options.specs is None:
        options.specs = 6_000 if options.minutes is None else int(_SPECS_A_MINUTE * options.minutes) + 1
    return options


def main(arguments=None):
    options = _options(arguments)
    deadline = time.monotonic() + 60 * (float("inf") if options.minutes is None else options.minutes)
    every = range(options.first, options.first + options.specs * (len(EXAMINERS) if options.only else 1))
    seeds = [seed for seed in every if options.only in (None, command_of(seed))]
    done = logged(options.log)
    work = partial(attempt, timeout=options.timeout, verify_every=options.verify_every)
    with ExitStack() as stack:
        log = options.log and stack.enter_context(options.log.open("a", encoding="utf-8"))
        records = in_parallel(work, [seed for seed in seeds if seed not in done], options.jobs)
        for record in stack.enter_context(closing(records)):
            done[record["seed"]] = record
            if log and "crash" not in record:
                print("", json.dumps(record), sep="\n", end="", file=log, flush=True)
            for line in (*faults(record), *([] if len(done) % 100 else [f"{len(done):,} specs so far"])):
                print(line, file=sys.stderr, flush=True)
            if time.monotonic() > deadline:
                break
    records = [done[seed] for seed in seeds if seed in done]
    found = [fault for record in records for fault in faults(record)]
    print(*found, *summary(records), sep="\n")
    return int(bool(found) or not records)


if __name__ == "__main__":
    sys.exit(main())
