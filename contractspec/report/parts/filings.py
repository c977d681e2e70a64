"""The filed reports behind a reconciliation: what was read, what does not add up, and what the spec ruled."""

from __future__ import annotations

from pathlib import PurePath

from contractspec.io.markup import Content, counted, el, table
from contractspec.io.numbers import readable_text
from contractspec.prose.figures import date_text
from contractspec.reconcile.extraction import Extraction
from contractspec.reconcile.figures import FigureSource
from contractspec.reconcile.filing import BrokenSum
from contractspec.reconcile.reconciliation import ComparedCell, Reconciliation
from contractspec.report.parts.common import aside

_MOST_SUMS = 60


def filings_in_brief(found: Reconciliation) -> str:
    """Sentences for the first screen, each with a space before it."""
    if found.extraction is None:
        return ""
    read = found.extraction
    corrections = sum(each.column is not None for each in read.rulings)
    missing = sum(len(each.months) for each in read.irregularities)
    counts = (
        (len(read.broken_sums), "sum", "in the reports themselves did not hold"),
        (corrections, "figure", "in the reports had to be corrected by the spec"),
        (sum(len(each.set_aside) for each in read.rulings), "filing", "gave way to another of the same date"),
        (missing, "payment date", "had no report"),
    )
    return "".join(f" {counted(count, noun)} {words}." for count, noun, words in counts if count)


def reported_in(cell: ComparedCell) -> Content:
    unsound = [el("div.fault", f"The report's own sum “{name}” does not hold.") for name in cell.broken_sums]
    return [[_cited(each) for each in cell.citations[:3]], unsound]


def _cited(citation: FigureSource) -> Content:
    return el("div", el("code", PurePath(citation.file).name), f" {citation.place}")


def filings(read: Extraction) -> Content:
    first, last = date_text(read.filings[0].date), date_text(read.filings[-1].date)
    dates = f"for {first}" if first == last else f"from {first} to {last}"
    held = read.sums_checked - len(read.broken_sums)
    sums = f"Of the reports' own sums, {held:,} of {read.sums_checked:,} hold."
    return [
        el("h3", "The filed reports"),
        el(
            "p",
            f"The figures were read from {counted(len(read.filings), 'report')}, {dates}, through the map ",
            el("code", PurePath(read.map).name),
            ". ",
            sums if read.sums_checked else "The map states no sums, so the reports' own arithmetic was not checked.",
        ),
        [el("div.sentence", str(each)) for each in read.irregularities],
        _rulings(read),
        _broken_sums(read.broken_sums),
    ]


def _rulings(read: Extraction) -> Content:
    rows: list[list[Content]] = [
        [date_text(each.date), el("code", each.file), each.change, each.reason] for each in read.rulings
    ]
    guide = "The spec's author made these changes to what was filed. A reviewer should agree with each reason."
    return [aside(guide), table(["Date", "Filing", "Change", "Reason"], rows)] if rows else None


def _broken_sums(sums: tuple[BrokenSum, ...]) -> Content:
    rows: list[list[Content]] = [
        [
            each.name,
            date_text(each.date),
            *("divides by zero" if side is None else readable_text(side) for side in (each.left, each.right)),
            [_cited(citation) for citation in each.citations[:1]],
        ]
        for each in sums[:_MOST_SUMS]
    ]
    guide = "These sums do not hold within a report. They do not depend on the model."
    more = f" The first {_MOST_SUMS} of {len(sums):,} are shown." if len(sums) > _MOST_SUMS else None
    return [aside(guide, more), table(["Sum", "Date", ">Stated", ">Worked out", "Stated in"], rows)] if rows else None
