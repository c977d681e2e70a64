"""Every CarMax deal against every one of its filed reports, with the cause of each difference."""

from collections import Counter

from tests.benchmarks import SPECS, report
from tests.library.carmax_programme import DEALS, tie

REPORTS = SPECS.parents[1] / "shared/filings/reports/carmax"


def _agreement(counts, kind):
    return f"{counts[kind, 'agree']:,} of {counts[kind, 'amounts']:,} amounts in {counts[kind, 'months']:,} months"


def main():
    if not REPORTS.is_dir():
        return report("not run", "the filed reports are not beside this checkout")
    files, counts, causes = 0, Counter(), Counter()
    for series in sorted(DEALS):
        found = tie(series, REPORTS)
        report(series, f"{_agreement(found.counts, 'used')} used; {_agreement(found.counts, 'other')} not used")
        files, counts, causes = files + found.files, counts + found.counts, causes + found.causes
    report("reports", files)
    report("months used to infer terms", _agreement(counts, "used"))
    report("other months", _agreement(counts, "other"))
    for cause, count in causes.most_common():
        report(cause, count)
    assert "unexplained" not in causes
