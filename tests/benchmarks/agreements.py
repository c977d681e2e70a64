"""Outlining and tracing a filed prospectus, each as a whole process, and how the time grows with length."""

import subprocess
import sys
import tempfile
from pathlib import Path

from contractspec import outline
from tests.benchmarks import SPECS, best, report

PROSPECTUS = SPECS.parents[1] / "shared/filings/agreements/carmax-2025-3/prospectus-424H.htm"
SPEC = SPECS / "deals/carmax-2025-3.yaml"
_MEASURED = """
import resource, subprocess, sys
subprocess.run([sys.executable, "-m", "contractspec", *sys.argv[1:]], stdout=subprocess.DEVNULL, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def _process(label, *arguments):
    command = [sys.executable, "-c", _MEASURED, *map(str, arguments)]
    done, seconds = best(lambda: subprocess.run(command, capture_output=True, text=True, check=True))
    report(f"{label}, seconds", seconds)
    report(f"{label}, MB", int(done.stdout) // 1024)


def main():
    if not PROSPECTUS.is_file():
        return report("not run", "the filed prospectus is not beside this checkout")
    _process("outline of a 3 MB prospectus", "outline", PROSPECTUS)
    _process("trace against it", "trace", SPEC, "--agreement", PROSPECTUS)
    _process("trace with coverage", "trace", SPEC, "--agreement", PROSPECTUS, "--coverage")
    with tempfile.TemporaryDirectory() as folder:
        (longer := Path(folder, "longer.htm")).write_bytes(PROSPECTUS.read_bytes() * 8)
        _, once = best(lambda: outline(PROSPECTUS))
        report("eight times the length, times as long", best(lambda: outline(longer), 1)[1] / once)
