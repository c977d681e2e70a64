"""How a figure came about: its formula, then the formula of each figure in that, down to what the period was given."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from contractspec.errors import InputError, Problem, shorten
from contractspec.io.numbers import readable_text
from contractspec.ledger.exact import Frame, evaluate
from contractspec.ledger.notation import PART, WrittenFormula, as_date, is_date, ungated, variable_kind, written_out
from contractspec.ledger.saving import json_value
from contractspec.program.lowering import lower
from contractspec.program.primitives import Value


@dataclass(frozen=True)
class Term:
    """A figure that a formula reads."""

    name: str
    value: Value | datetime.date
    shown: str
    """The value as a reader sees it."""
    source: str | None
    """Where it comes from, or why it is not worked out. None if it has a working of its own."""


@dataclass(frozen=True)
class Working:
    """One figure, the formula that gave it in this period, and the figures in that formula."""

    figure: Term
    formula: str | None
    terms: tuple[Term, ...]


@dataclass(frozen=True)
class Explanation:
    """A figure's working, and then the working of each figure that it uses. `str` gives them as text."""

    figure: str
    period: int
    workings: tuple[Working, ...]

    @property
    def value(self) -> Value | datetime.date:
        return self.workings[0].figure.value

    def __str__(self) -> str:
        def stated(term: Term) -> str:
            source = f"  ({term.source})" if term.source else ""
            return f"{term.name} = {term.shown}{source}"

        lines = []
        for working in self.workings:
            lines.append(stated(working.figure))
            if working.formula:
                lines.append(f"  = {working.formula}")
            lines += [f"      {stated(term)}" for term in working.terms]
        return "\n".join(lines)

    def to_json(self) -> dict[str, Any]:
        def stated(term: Term) -> dict[str, Any]:
            if isinstance(term.value, datetime.date):
                return {"name": term.name, "value": term.value.isoformat(), "source": term.source}
            return {"name": term.name, "value": json_value(term.value), "source": term.source}

        workings = [
            stated(each.figure) | {"formula": each.formula, "terms": list(map(stated, each.terms))}
            for each in self.workings
        ]
        return {"figure": self.figure, "period": self.period, "value": workings[0]["value"], "workings": workings}


def explain(frame: Frame, figure: str, *, before: Frame | None = None, full: bool = False) -> Explanation:
    """`before` is the period that this one followed, if any."""
    title, frame, root = _locate(frame, figure.strip())
    names, formulas = written_out(frame, root)
    order = _worked_out(root, formulas, full=full)
    parts: dict[str, int] = {}

    def numbered(text: str) -> str:
        return PART.sub(lambda part: f"part {parts.setdefault(part[0], len(parts) + 1)}", text)

    def source_of(node: int) -> str | None:
        if node in order:
            return None
        source = "not binding" if node in formulas else _source(frame, node, before)
        if node != root or names.get(node, title) == title:
            return source
        is_declared = variable_kind(frame.program.nodes[node]) in ("input", "parameter")
        return f"the {source} {names[node]}" if is_declared else f"{names[node]}, {source}"

    def term(node: int) -> Term:
        date = as_date(frame.values[node]) if is_date(frame, node) else None
        name = title if node == root else numbered(names[node])
        return Term(name, date or frame.values[node], _shown(frame, node), source_of(node))

    workings = [
        Working(term(node), numbered(formulas[node].whole), tuple(map(term, dict(formulas[node].uses))))
        for node in order
    ]
    return Explanation(title, frame.tick.period, tuple(workings) or (Working(term(root), None, ()),))


def _worked_out(root: int, formulas: Mapping[int, WrittenFormula], *, full: bool) -> dict[int, None]:
    """The figures that get a working, each before those that it uses for the first time."""
    order: dict[int, None] = {}
    pending = [root]
    while pending:
        if (node := pending.pop()) in formulas and node not in order:
            order[node] = None
            pending += [used for used, decided in reversed(formulas[node].uses) if decided or full]
    return order


def _locate(frame: Frame, figure: str) -> tuple[str, Frame, int]:
    """The figure's full name, and its node in a frame that has it."""
    program = frame.program
    cited = [entry for entry in program.entries if figure in (entry.title, entry.step.clause, entry.step.name)]
    if cited:
        applied = [entry for entry in cited if frame.values[entry.active]] or cited
        entry = next((entry for entry in applied if frame.values[entry.paid]), applied[0])
        payees = shorten(", ".join(line.payee for line in entry.lines))
        return f"paid to {payees} at {entry.title}", frame, ungated(frame, entry, entry.paid)
    if figure in program.payments or figure in program.claims:
        figure += ".paid"
    elif figure in program.accounts or figure in program.spec.ledgers:
        figure += ".closing"
    frame = _observing(frame, figure)
    if frame.values[frame.program.undefined[figure]]:
        raise InputError(f"'{shorten(figure)}' divides by zero in period {frame.tick.period}")
    return figure, frame, frame.program.observed[figure]


def _observing(frame: Frame, figure: str) -> Frame:
    """The same period in a program that also works out the figure."""
    old = frame.program
    paying = max(old.payments.values()) + 1
    try:
        program = lower(old.spec, observe={figure: figure})
    except InputError as error:
        place = f"the figure '{shorten(figure)}'"
        raise InputError(*(Problem(each.cause, place=place, hint=each.hint) for each in error.problems)) from None
    if program.nodes[:paying] != old.nodes[:paying]:  # the run was of the amounts before rounding
        program = lower(old.spec, observe={figure: figure}, rounded=False)
    known = {f"calendar:{name}": value for name, value in frame.tick.figures.items()}
    known |= {node.name: frame.values[n] for n, node in enumerate(old.nodes) if node.op in ("var", "flag")}
    if any(name not in old.state for name in program.state):
        cause = f"'{shorten(figure)}' reads earlier periods, which this run did not keep"
        raise InputError(Problem(cause, hint="Put the formula under 'define' in the spec, and explain that name."))
    given = {n: known[node.name] for n, node in enumerate(program.nodes) if node.op in ("var", "flag")}
    return Frame(program, frame.tick, evaluate(program.nodes, given))


def _source(frame: Frame, index: int, before: Frame | None) -> str:
    kind, _, name = frame.program.nodes[index].name.partition(":")
    if kind != "state":
        return kind or "constant"
    carried = before is not None and before.closing.get(name) == frame.values[index]
    return f"carried from period {before.tick.period}" if before and carried else "opening balance"


def _shown(frame: Frame, index: int) -> str:
    value, node = frame.values[index], frame.program.nodes[index]
    if isinstance(value, bool):
        return str(value).lower()
    if is_date(frame, index) and (date := as_date(value)):
        return str(date)
    return readable_text(value, 0 if node.name.startswith("calendar:") else frame.program.places)
