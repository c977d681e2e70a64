"""The paper's whole study: against NumPy by hand, against drawing alone, as a process, with Sobol, and at scale."""

import json
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from contractspec.studies.model import load_study
from contractspec.studies.simulation import simulate
from contractspec.vector.operator import cores
from tests.benchmarks import SPECS, best, paper_by_hand, report

STUDY = SPECS / "paper" / "study.yaml"
COMMAND = [sys.executable, "-m", "contractspec", "simulate", str(STUDY), "--json", "--engine", "compiled"]
PEAK = "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL); "
PEAK += "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"


def check(document, expected):
    found = paper_by_hand.picked(document, expected)
    np.testing.assert_allclose(list(found.values()), list(expected.values()), rtol=1e-9)


def draw_normals(scenarios):
    """Nothing but the normals, a block at a time on every core."""

    def draw(block):
        paper_by_hand.generator(block).standard_normal((paper_by_hand.BLOCK, paper_by_hand.PERIODS))

    with ThreadPoolExecutor(cores()) as pool:
        list(pool.map(draw, range(scenarios // paper_by_hand.BLOCK)))


def in_process(scenarios=1_000_000):
    study = load_study(STUDY)
    expected, by_hand = best(partial(paper_by_hand.study, scenarios), repeats=2)
    _, drawing = best(partial(draw_normals, scenarios), repeats=5)
    report(f"{scenarios:,} scenarios by hand, seconds", by_hand)
    report(f"drawing their normals on {cores()} threads, seconds", drawing)
    for engine, repeats in (("numpy", 2), ("compiled", 5)):
        result, seconds = best(partial(simulate, study, scenarios=scenarios, engine=engine), repeats)
        check(result.to_json(), expected)
        report(f"{engine}: seconds", seconds)
        report(f"{engine}: times faster than by hand", by_hand / seconds)
        report(f"{engine}: times as long as drawing", seconds / drawing)


def whole_process(scenarios=2_000_000):
    with tempfile.TemporaryDirectory() as cache:
        # An installed package has its bytecode; a checkout may not.
        settings = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
        settings |= {"PYTHONPYCACHEPREFIX": cache}

        def run(*command):
            return json.loads(subprocess.run(command, check=True, capture_output=True, env=settings).stdout)

        run(*COMMAND, "--scenarios", "20000")
        expected, by_hand = best(partial(run, sys.executable, "-P", paper_by_hand.__file__, str(scenarios)), repeats=2)
        document, seconds = best(partial(run, *COMMAND, "--scenarios", str(scenarios)))
    check(document, expected)
    report(f"whole process, {scenarios:,} scenarios: seconds", seconds)
    report("whole process: times faster than by hand", by_hand / seconds)


def sobol(scenarios=131_072, seeds=24):
    """How many pseudo-random paths each Sobol path is worth, by the spread of the estimates over seeds."""
    study = load_study(STUDY)
    runs = [simulate(study, scenarios=scenarios, seed=n, sampler="sobol", engine="compiled") for n in range(seeds)]
    plain = simulate(study, scenarios=scenarios, engine="compiled")
    readers = {
        f"{name}.{position} mean": lambda run, name=name, position=position: run[name].positions[position].mean
        for name, result in plain.structures.items()
        for position in result.positions
    }
    for label, read in (readers | {"B breach probability": lambda run: run["B"].breach_probability}).items():
        variance = np.var([read(run).value for run in runs], ddof=1)
        stated = np.mean([read(run).standard_error ** 2 for run in runs])
        report(f"Sobol, {label}: times fewer paths", float(read(plain).standard_error ** 2 / variance))
        report("    stated error over the spread between seeds", float(np.sqrt(stated / variance)))


def scale():
    study = load_study(STUDY)
    run = partial(simulate, engine="compiled")
    _, few = best(partial(run, study, scenarios=1_000_000))
    _, many = best(partial(run, study, scenarios=10_000_000), repeats=1)
    report("ten times the scenarios: times as long", many / few)
    _, short = best(partial(run, study, scenarios=300_000))
    _, long = best(partial(run, study.model_copy(update={"periods": 600}), scenarios=300_000), repeats=2)
    report("ten times the periods: times as long", long / short)
    if sys.platform == "linux":
        command = [sys.executable, "-c", PEAK, *COMMAND, "--scenarios", "10000000"]
        kilobytes = int(subprocess.run(command, check=True, capture_output=True).stdout)
        report("10,000,000 scenarios: peak megabytes of the process", kilobytes / 1024)


PARTS = (in_process, whole_process, sobol, scale)


def main():
    for part in PARTS:
        part()
