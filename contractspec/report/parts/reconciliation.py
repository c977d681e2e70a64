"""The model against the deal's reports, and against its worked examples."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby

from contractspec.analysis.examples import ExampleResult
from contractspec.analysis.reconciliation import ComparedCell, Reconciliation
from contractspec.report.markup import Content, counted, el, facts, joined, table
from contractspec.report.parts.common import aside, badge
from contractspec.report.parts.ledger import last_period, stopped
from contractspec.report.prose.figures import date_text, value_text
from contractspec.report.prose.names import Names
from contractspec.report.review import Review

_MOST_DIFFERENCES = 60
_STATES = {
    "roll": "The model rolled its own balances forward from date to date.",
    "reset": "On each date the model started from the reported opening balances.",
}


def _when(cell: ComparedCell) -> str:
    return date_text(cell.date) if cell.date else f"period {cell.period}"


def _gap(cells: Sequence[ComparedCell]) -> Fraction:
    return max((abs(cell.difference) for cell in cells if cell.difference is not None), default=Fraction())


def outcome(found: Reconciliation) -> tuple[str, str]:
    """A headline, and the limits of what it shows."""
    wrong, places = found.mismatches, found.ledger.places
    dates = f"Compared on {counted(len({cell.period for cell in found.cells}), 'payment date')}"
    idle = f" {counted(len(found.steps_not_exercised), 'step')} paid nothing and so went untested." * bool(
        found.steps_not_exercised
    )
    idle += f" {counted(len(found.columns_not_compared), 'column')} went uncompared." * bool(found.columns_not_compared)
    if found.ledger.problems:
        return "No: the run stopped", f"A check failed: {found.ledger.problems[0].cause}."
    if wrong:
        headline = (
            f"No: {len(wrong):,} of {counted(found.compared, 'figure')} {'differs' if len(wrong) == 1 else 'differ'}"
        )
        size = f". The largest difference is {value_text(_gap(wrong), places)}." if _gap(wrong) else "."
        return headline, dates + size + idle
    close = ", within the stated tolerances." if _gap(found.cells) else ", with no difference."
    return f"Yes: {found.compared:,} of {counted(found.compared, 'figure')}", dates + close + idle


def reconciliation(names: Names, found: Reconciliation) -> Content:
    headline, detail = outcome(found)
    return [
        el("p", badge("good" if found.ties else "bad", headline), " ", detail, " ", _STATES[found.state]),
        stopped(found.ledger),
        _differences(found),
        _lines(found),
        _untested(names, found),
    ]


def _figures(cell: ComparedCell, places: int) -> list[str]:
    computed = "divides by zero" if cell.computed is None else value_text(cell.computed, places)
    return [computed, value_text(cell.reported, places)]


def _differences(found: Reconciliation) -> Content:
    if (first := found.first_divergence) is None:
        return None
    places, wrong = found.ledger.places, found.mismatches
    rows = (
        [
            el("code", cell.line),
            _when(cell),
            *_figures(cell, places),
            value_text(cell.difference, places) if cell.difference else None,
            cell.clause,
        ]
        for cell in wrong[:_MOST_DIFFERENCES]
    )
    where = f"at {first.clause}" if first.clause else "before any step"
    more = f" The first {_MOST_DIFFERENCES} of {len(wrong):,} are shown." if wrong[_MOST_DIFFERENCES:] else None
    return [
        el("h3", "Differences"),
        aside(f"The model and the report first part {where}, on {_when(first)}.", more),
        table(["Line", "Date", ">Computed", ">Reported", ">Difference", "Settled at"], rows),
    ]


def _lines(found: Reconciliation) -> Content:
    if not found.cells:
        return None
    order = {line: n for n, line in enumerate(dict.fromkeys(cell.line for cell in found.cells))}
    last, places, rows = found.cells[-1], found.ledger.places, list[list[Content]]()
    several = found.cells[0].period != last.period
    for line, run in groupby(sorted(found.cells, key=lambda cell: order[cell.line]), key=lambda cell: cell.line):
        cells = list(run)
        tied = sum(cell.ties for cell in cells)
        result = f"{tied} of {len(cells)}" if several else "yes" if tied else "no"
        gap = el("div.aside", f"out by up to {value_text(_gap(cells), places)}") if _gap(cells) else None
        figures = _figures(cells[-1], places) if cells[-1].period == last.period else ["", ""]
        rows.append([el("code", line), *figures, [result if tied == len(cells) else el("span.fault", result), gap]])
    return [
        el("h3", "Line by line"),
        aside(f"Each line of the report, with its figures for {_when(last)}."),
        table(
            ["Line", ">Computed", ">Reported", ">Dates that tie" if several else ">Ties"], rows, style="stacks.ledger"
        ),
    ]


def _untested(names: Names, found: Reconciliation) -> Content:
    places = [entry.place for entry in found.ledger._frames[0].program.entries] if found.ledger._frames else []
    idle: dict[str, list[Content]] = {}
    for step in found.steps_not_exercised:
        place = places[step.step - 1]
        idle.setdefault(f"Steps: {step.reason}", []).append(names.link(names.reference(place), *place))
    gaps = facts(
        *((reason, joined(steps, "; ")) for reason, steps in idle.items()),
        ("Triggers never on", joined(map(names.term, found.triggers_never_on), "; ")),
        ("Columns not compared", joined((el("code", name) for name in found.columns_not_compared), ", ")),
        ("Lines not reported", joined((el("code", name) for name in found.lines_not_reported), ", ")),
        ("Notes", [el("div.sentence", note) for note in found.notes]),
    )
    return [el("h3", "What the reports do not test"), gaps] if gaps.children else None


def _examples(results: Sequence[ExampleResult]) -> Content:
    rows: list[list[Content]] = [
        [
            [each.name, [el("div.fault", problem.cause) for problem in each.problems]],
            str(len(each.expectations)),
            badge("good", "Holds") if each.passed else badge("bad", "Fails"),
        ]
        for each in results
    ]
    guide = "Figures that the spec's author worked out from the terms, checked by the exact engine."
    return [el("h3", "Worked examples"), aside(guide), table(["Example", ">Figures", ">Result"], rows, style="dense")]


def tie_out(review: Review) -> Content:
    found, ledger = review.reconciliation, review.ledger
    missing = el("p", badge("open", "Not checked"), " No reported figures were given, so nothing was compared.")
    return [
        reconciliation(review.names, found) if found else [missing, stopped(ledger) if ledger else None],
        last_period(review.names, ledger) if ledger else None,
        _examples(review.examples) if review.examples else None,
    ]
