"""Periods that the exact engine has run, as ledgers."""

from __future__ import annotations

from collections.abc import Sequence

from contractspec.io.markup import Content, Element, descendants, el, flow, joined, table
from contractspec.ledger.exact import Frame
from contractspec.ledger.model import Ledger, frames_of
from contractspec.prose.figures import date_text, value_text
from contractspec.prose.names import Names
from contractspec.prose.steps import step_title
from contractspec.report.parts.common import aside


def period_text(frame: Frame) -> str:
    return f"Period {frame.tick.period}" + (f", {date_text(frame.tick.date)}" if frame.tick.date else "")


def steps_table(names: Names, frame: Frame, *, fault: str | None = None) -> Content:
    """The steps at which anything was due, with those cited as `fault` marked."""
    places, rows = frame.program.places, list[list[Content]]()
    lines = Ledger([frame]).periods[0].lines
    cited = [line for line in lines if line.title == fault]
    account = next(iter(names.spec.accounts)) if len(names.spec.accounts) == 1 else None
    for line, entry in zip(lines, frame.program.entries, strict=False):
        at_fault = line in ([each for each in cited if each.applies] or cited)
        if at_fault or not line.idle:
            what = flow(names.link(names.reference(entry.place), *entry.place), " ", step_title(names, entry.step))
            sweeps = line.sweep and line.shortfall
            left: Content = None
            if line.cash_left is not None and line.account:
                named = el("div.aside", "in ", names.label(line.account)) if line.account != account else None
                left, account = [value_text(line.cash_left, places), named], line.account
            rows.append(
                [
                    flow(
                        what,
                        el("span.fault", " ◄ at fault", "" if line.applies else ": it does not apply")
                        if at_fault
                        else None,
                    ),
                    "as cash allows" if sweeps else value_text(line.due, places),
                    value_text(line.paid, places),
                    value_text(line.shortfall, places) if line.shortfall and not sweeps else None,
                    left,
                ]
            )
    heads = ["Step", ">Due", ">Paid", ">Shortfall", ">Cash left"]
    if not rows:
        return aside("Nothing is due at any step.")
    several = any(len(line.taken) > 1 for line in lines if not line.idle)
    guide = "Cash left is that of the account last named. A step that draws on several accounts shows only its first."
    return [table(heads, rows, style="stacks.ledger"), aside(guide) if several else None]


def triggers_on(names: Names, frame: Frame) -> Content:
    on = [name for name, node in frame.program.triggers.items() if frame.values[node]]
    return aside("On, or failing, in this period: ", joined(map(names.term, on), "; "), ".") if on else None


def across(names: Names, heads: Sequence[str], frames: Sequence[Frame]) -> Element:
    """Periods or runs side by side. Lines that are nothing in all of them are left out."""
    program, triggers = frames[0].program, names.spec.triggers
    groups = {
        "{}": {name: variable.node for name, variable in program.inputs.items()},
        "Paid to {}": program.payments,
        "Closing balance of {}": program.accounts,
        "{} is on": {name: node for name, node in program.triggers.items() if not triggers[name].cover},
        "{} fails": {name: node for name, node in program.triggers.items() if triggers[name].cover},
    }
    rows = (
        [words.replace("{}", names.label(name)), *(_shown(names, name, frame, node) for frame in frames)]
        for words, nodes in groups.items()
        for name, node in nodes.items()
        if any(frame.values[node] for frame in frames)
    )
    found = table(["Figure", *(">" + head for head in heads)], rows, style="dense")
    return found if any(each.tag == "td" for each in descendants(found)) else aside("Every input and payment is zero.")


def _shown(names: Names, name: str, frame: Frame, node: int) -> str:
    value = frame.values[node]
    if name in names.percentages and not isinstance(value, bool):
        return value_text(value * 100, 0) + "%"
    return value_text(value, frame.program.places)


def stopped(ledger: Ledger) -> Content:
    return [el("p.fault", f"The run stopped in {problem.place}: {problem.cause}.") for problem in ledger.problems]


def last_period(names: Names, ledger: Ledger) -> Content:
    return [
        [el("h3", "Ledger: ", period_text(frame)), triggers_on(names, frame), steps_table(names, frame)]
        for frame in frames_of(ledger)[-1:]
    ]
