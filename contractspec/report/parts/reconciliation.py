"""The model against the deal's reports, and against its worked examples."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby

from contractspec.checks.examples import ExampleResult
from contractspec.formula.syntax import Name, parse, walk
from contractspec.io.markup import Content, counted, el, facts, joined, sentence, table
from contractspec.ledger.model import frames_of
from contractspec.prose.figures import date_text, value_text
from contractspec.prose.formulas import say
from contractspec.prose.names import Names
from contractspec.reconcile.reconciliation import ComparedCell, Reconciliation
from contractspec.report.parts.common import Tone, aside, badge, warned
from contractspec.report.parts.filings import filings, filings_in_brief, reported_in
from contractspec.report.parts.ledger import last_period, stopped
from contractspec.report.review import Review
from contractspec.spec.model import Spec

_MOST_DIFFERENCES = 60
_STATES = {
    "roll": "The model rolled its own balances forward from date to date.",
    "reset": "On each date the model started from the reported opening balances.",
}


def _when(cell: ComparedCell) -> str:
    return date_text(cell.date) if cell.date else f"period {cell.period}"


def _gap(cells: Sequence[ComparedCell]) -> Fraction:
    return max((abs(cell.difference) for cell in cells if cell.difference is not None), default=Fraction())


def outcome(found: Reconciliation) -> tuple[Tone, str, str]:
    """A headline, and the limits of what it shows. It is green only if every figure of the spec's lines ties."""
    if found.ledger.problems:
        return "bad", "No: the run stopped", f"A check failed: {found.ledger.problems[0].cause}."
    wrong, places, compared = found.mismatches, found.ledger.places, counted(found.compared, "figure")
    seen, periods = len({cell.period for cell in found.cells}), len(found.ledger.periods)
    some = f"{seen:,} of " if seen < periods else ""
    dates = f"Compared on {some}{counted(periods, 'payment date')}"
    if wrong:
        size = f". The largest difference is {value_text(_gap(wrong), places)}." if _gap(wrong) else "."
        headline = f"No: {len(wrong):,} of {compared} {'differs' if len(wrong) == 1 else 'differ'}"
        return "bad", headline, dates + size + _limits(found)
    worst = max(found.cells, key=lambda cell: _gap([cell]))
    gap, tolerance = (value_text(each, places) for each in (_gap([worst]), worst.tolerance))
    close = f". The largest difference is {gap}, within a tolerance of {tolerance}."
    detail = dates + (close if worst.difference else ", with no difference.") + _limits(found)
    within = ", within tolerance" if worst.difference else ""
    if found.extraction is not None and found.extraction.broken_sums:
        return "open", f"Yes{within}, but the reports do not add up", detail
    if found.cells_not_reported:
        whole = counted(found.compared + found.cells_not_reported, "figure")
        return "open", f"In part{within}: {found.compared:,} of {whole}", detail
    if found.extraction is not None and any(each.column for each in found.extraction.rulings):
        within += ", after corrections to the reports"
    return "good", f"Yes{within}: {found.compared:,} of {compared}", detail


def _limits(found: Reconciliation) -> str:
    spec = frames_of(found.ledger)[0].program.spec
    copied = {cell.line for cell in found.cells if _tests_no_rule(spec, cell.formula)}
    gaps = (
        (found.cells_not_reported, "figure", "of the spec's lines went unreported"),
        (len(copied), "line", "used only inputs or fixed figures, and so tested no rule"),
        (len(found.steps_not_exercised), "step", "paid nothing and so went untested"),
        (len(found.columns_not_compared), "column", "went uncompared"),
    )
    reset = f" {_STATES['reset']}" if found.state == "reset" else ""
    return (
        "".join(f" {counted(count, noun)} {words}." for count, noun, words in gaps if count)
        + reset
        + filings_in_brief(found)
    )


def _tests_no_rule(spec: Spec, formula: str) -> bool:
    read = (part.text for part in walk(parse(formula)) if isinstance(part, Name))
    return all(name in spec.inputs or name in spec.parameters for name in read)


def reconciliation(names: Names, found: Reconciliation) -> Content:
    tone, headline, detail = outcome(found)
    return [
        el("p", badge(tone, headline), " ", detail, f" {_STATES['roll']}" if found.state == "roll" else None),
        stopped(found.ledger),
        _differences(found),
        None if found.extraction is None else filings(found.extraction),
        _lines(names, found),
        _untested(names, found),
    ]


def _figures(cell: ComparedCell, places: int) -> list[str]:
    computed = "divides by zero" if cell.computed is None else value_text(cell.computed, places)
    return [computed, value_text(cell.reported, places)]


def _differences(found: Reconciliation) -> Content:
    if (first := found.first_divergence) is None:
        return None
    places, wrong, is_filed = found.ledger.places, found.mismatches, found.extraction is not None
    heads = ["Line", "Date", ">Computed", ">Reported", ">Difference", "Settled at"]
    rows = (
        [
            el("code", cell.line),
            _when(cell),
            *_figures(cell, places),
            value_text(cell.difference, places) if cell.difference else None,
            cell.clause,
            *([reported_in(cell)] if is_filed else []),
        ]
        for cell in wrong[:_MOST_DIFFERENCES]
    )
    where = f"at {first.clause}" if first.clause else "before any step"
    more = f" The first {_MOST_DIFFERENCES} of {len(wrong):,} are shown." if wrong[_MOST_DIFFERENCES:] else None
    return [
        el("h3", "Differences"),
        aside(f"The model and the report first part {where}, on {_when(first)}.", more),
        table([*heads, "Reported in"] if is_filed else heads, rows),
    ]


def _lines(names: Names, found: Reconciliation) -> Content:
    if not found.cells:
        return None
    order = {line: n for n, line in enumerate(dict.fromkeys(cell.line for cell in found.cells))}
    last, places, rows = found.cells[-1], found.ledger.places, list[list[Content]]()
    several = found.cells[0].period != last.period
    for line, run in groupby(sorted(found.cells, key=lambda cell: order[cell.line]), key=lambda cell: cell.line):
        cells = list(run)
        tied = sum(cell.ties for cell in cells)
        once = "yes" if tied else "no"
        result = f"{tied} of {len(cells)}" if several else once
        gap = el("div.aside", f"out by up to {value_text(_gap(cells), places)}") if _gap(cells) else None
        figures = _figures(cells[-1], places) if cells[-1].period == last.period else ["", ""]
        what = [el("code", line), el("div.aside", sentence(say(names, cells[0].formula).best))]
        allowed = cells[0].tolerance if not isinstance(cells[0].reported, bool) else None
        verdict: Content = [result if tied == len(cells) else el("span.fault", result), gap]
        rows.append([what, *figures, value_text(allowed, places) if allowed else None, verdict])
    return [
        el("h3", "Line by line"),
        aside(f"Each line of the report, what the model takes it to be, and its figures for {_when(last)}."),
        table(
            ["Line", ">Computed", ">Reported", ">Tolerance", ">Dates that tie" if several else ">Ties"],
            rows,
            style="stacks.ledger",
        ),
    ]


def _untested(names: Names, found: Reconciliation) -> Content:
    places = [entry.place for entry in frames_of(found.ledger)[0].program.entries] if frames_of(found.ledger) else []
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
        [missing, stopped(ledger) if ledger else None] if found is None else reconciliation(review.names, found),
        last_period(review.names, ledger) if ledger else None,
        warned([f"This pack has no workbook ({review.workbook_fault})."] if review.workbook_fault else []),
        _examples(review.examples) if review.examples else None,
    ]
