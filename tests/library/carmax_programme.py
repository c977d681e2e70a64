"""Reconciles a CarMax deal to its filed reports, and sorts each difference into a cause that docs/library.md gives.

Each cause has a test of its own, so a difference of a new kind, or of a new size, is left unexplained.
"""

import tarfile
from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from contractspec import load, reconcile_filed

SPECS = Path(__file__).parents[2] / "specs"
DEALS = {path.stem.removeprefix("carmax-"): path for path in SPECS.glob("*/carmax-20*.yaml")}
CENT = Fraction(1, 100)
LATER_MONTHS_USED = {
    "2014-1": ("2014-08", "2016-03"),
    "2014-2": ("2014-12", "2016-08"),
    "2014-4": ("2015-06",),
    "2015-2": ("2015-12",),
}
"""Where a floor first shows. Every other inferred figure comes from a deal's first two reports."""


@dataclass(frozen=True)
class Tie:
    files: int
    counts: Counter
    """Months, amounts and agreeing amounts, each as `used` for inference or as `other`."""
    causes: Counter


def tie(series, reports):
    filed = next(reports.glob(f"{series}*"))
    result = reconcile_filed(load(DEALS[series]), filed)
    assert not result.ledger.problems
    dates = sorted({cell.date for cell in result.cells})
    used = {date for date in dates if f"{date:%Y-%m}" in LATER_MONTHS_USED.get(series, ())}
    used.update(dates[:2] if series != "2025-3" else ())
    counts = Counter()
    for date in dates:
        kind, cells = "used" if date in used else "other", [cell for cell in result.cells if cell.date == date]
        counts[kind, "months"] += 1
        counts[kind, "amounts"] += len(cells)
        counts[kind, "agree"] += sum(cell.difference == 0 for cell in cells)
    months = {date: {cell.line: cell for cell in result.cells if cell.date == date} for date in dates}
    causes = Counter(_cause(series, cell, months[cell.date]) for cell in result.mismatches)
    return Tie(_files_in(filed), counts, causes)


def _files_in(path):
    if path.is_dir():
        return len(list(path.glob("*.htm")))
    with tarfile.open(path) as archive:
        return sum(member.isfile() for member in archive)


def _cause(series, cell, month):
    line, size, when = cell.line, abs(cell.difference), (series, f"{cell.date:%Y-%m}")
    class_a2 = sum(month[name].difference for name in ("a2a_closing", "a2b_closing") if name in month)
    if line in ("a2a_closing", "a2b_closing") and class_a2 == 0 and size <= 15 * CENT:
        return "cents between A-2a and A-2b"
    if line == "oc_target" and cell.reported == int(cell.computed + Fraction(1, 2)):
        return "target printed in whole dollars"
    if series == "2025-2" and Fraction("76.08") in (size, class_a2):
        return "larger target"
    if series == "2024-4" and line in ("quaternary_principal", "required_payment_amount", "regular_principal"):
        moved_up = month["quaternary_principal"].reported == month["required_payment_amount"].computed
        if moved_up and month["required_payment_amount"].reported == month["regular_principal"].reported == 0:
            return "amounts printed one line too high"
    if series == "2018-4" and line == "secondary_principal" and cell.reported == month["b_interest"].reported:
        return "amounts printed one line too low"
    if when == ("2015-2", "2015-08") and size == 192_000_000 * Fraction("0.000018") * 33 / 360:
        return "rate below LIBOR plus the spread"
    if size == CENT and cell.broken_sums:
        return "the report's own sum is a cent out"
    if size == CENT and when == ("2017-4", "2018-10") and month["a2a_closing"].broken_sums:
        return "the report's own sum is a cent out"
    return "unexplained"
