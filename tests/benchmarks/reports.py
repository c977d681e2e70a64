"""How long `extract` takes on real reports, and on ever longer ones."""

import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import contractspec
from tests.benchmarks import SPECS, best, report

CARMAX = SPECS.parent.parent / "shared" / "filings" / "reports" / "carmax"
MAP = SPECS / "maps" / "carmax.yaml"


def fifty():
    """The whole command, starting Python included. The reports of 2016-2 are the largest."""
    command = [sys.executable, "-m", "contractspec", "extract", MAP, CARMAX / "2016-2.tar.xz", "--json"]
    finished, seconds = best(lambda: subprocess.run(command, capture_output=True, text=True, check=False))
    assert finished.stdout.count('"figures"') == 50, finished.stderr
    report("extract 50 CarMax reports from an archive", f"{seconds:.1f} s")


def every():
    started = time.perf_counter()
    result = contractspec.extract(MAP, CARMAX)
    assert len(result.filings) == 1_050
    report("extract all 1,050 CarMax reports", f"{time.perf_counter() - started:.0f} s")
    broken = result.broken_sums
    report(
        "sums that do not hold", f"{len(broken)} of {result.sums_checked:,}, in {len({s.file for s in broken})} reports"
    )
    for name, count in Counter(each.name for each in broken).most_common():
        report(f"  {name}", count)


def growth():
    with tempfile.TemporaryDirectory() as folder:
        for count in (10_000, 20_000, 40_000):
            path = Path(folder, "report.htm")
            rows = (
                f"<tr><td>{n % 90 + 1}.</td><td>Line {n}</td><td>$</td><td>{n:,}.50</td></tr>" for n in range(count)
            )
            path.write_text(f"<html><table>{''.join(rows)}</table></html>", encoding="utf-8")
            _, seconds = best(lambda path=path: contractspec.list_lines(path), repeats=1)
            report(f"read a report of {count:,} lines", f"{seconds:.2f} s")


PARTS = (fifty, every, growth)


def main():
    if not CARMAX.is_dir():
        report("real reports", "not beside this checkout, in ../shared/filings")
    for part in PARTS if CARMAX.is_dir() else (growth,):
        part()
