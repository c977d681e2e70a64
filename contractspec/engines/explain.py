"""How a figure came about: its formula, then the formula of each figure in that, down to what the period was given."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from contractspec.engines.exact import Frame, evaluate
from contractspec.errors import InputError, Problem, shorten
from contractspec.files.numbers import exact_text, readable_text
from contractspec.program.clock import DATES
from contractspec.program.lowering import lower
from contractspec.program.model import Program
from contractspec.program.primitives import Node, Value

_INFIX = {
    "or": (1, "or"), "and": (2, "and"), "lt": (4, "<"), "le": (4, "<="), "eq": (4, "=="),
    "add": (5, "+"), "sub": (5, "-"), "mul": (6, "*"), "div": (6, "/"),
}  # fmt: skip
_CHOICE, _NOT, _ATOM = 0, 3, 7
_LONGEST = 100
"""A longer part of a formula is given a number and worked out on a line of its own."""
_DEEPEST = 12
"""Past this, indentation would push the text off the page."""


@dataclass(frozen=True)
class Working:
    """One figure in an explanation."""

    name: str
    value: Value
    shown: str
    """The value as a reader sees it."""
    depth: int
    """How many figures lie between it and the one being explained."""
    formula: str | None = None
    """In terms of the figures that follow, one level deeper."""
    source: str | None = None
    """Where a figure with no formula comes from, or why it is not worked out here."""


@dataclass(frozen=True)
class Explanation:
    """A figure and its workings, each followed by those that it uses. `str` gives them as indented text."""

    figure: str
    period: int
    workings: tuple[Working, ...]

    @property
    def value(self) -> Value:
        return self.workings[0].value

    def __str__(self) -> str:
        lines = []
        for working in self.workings:
            indent = "  " * min(working.depth, _DEEPEST)
            lines.append(f"{indent}{working.name} = {working.shown}" + f"  ({working.source})" * bool(working.source))
            lines += [f"{indent}  = {working.formula}"] if working.formula else []
        return "\n".join(lines)

    def to_json(self) -> dict[str, Any]:
        workings = [
            vars(each) | {"value": each.value if isinstance(each.value, bool) else exact_text(each.value)}
            for each in self.workings
        ]
        return {"figure": self.figure, "period": self.period, "value": workings[0]["value"], "workings": workings}


class _Text(NamedTuple):
    text: str
    binds: int = _ATOM
    uses: tuple[tuple[int, bool], ...] = ()
    """The named nodes in it, each with whether it decided the value."""


def explain(frame: Frame, figure: str, *, before: Frame | None = None, full: bool = False) -> Explanation:
    """`before` is the period that this one followed, if any."""
    name, frame, root = _locate(frame, figure.strip())
    names, formulas = _formulas(frame, root)
    workings: list[Working] = []
    pending, done = [(root, 0, True)], set[int]()
    while pending:
        node, depth, decided = pending.pop()
        title, text, source = names.get(node, name) if depth else name, formulas.get(node), None
        if text is None:
            source = _source(frame, node, before)
            source = f"{names[node]}: {source}" if node in names and title != names[node] else source
        elif node in done or not (decided or full):
            text, source = None, "see above" if node in done else "did not bite"
        else:
            done.add(node)
            deciding = {used for used, decides in text.uses if decides}
            pending += [(used, depth + 1, used in deciding) for used in reversed(dict(text.uses))]
        workings.append(Working(title, frame.values[node], _shown(frame, node), depth, text and text.text, source))
    return Explanation(name, frame.tick.period, tuple(workings))


def live_arguments(frame: Frame, index: int) -> Sequence[int]:
    """The nodes that a value was made from in this period: of a choice, only the condition and the side taken."""
    node = frame.program.nodes[index]
    if node.op == "if":
        return node.args[1 if frame.values[node.args[0]] else 2], node.args[0]
    if node.op == "rounded_share":
        return (node.args[2 + node.part],)
    return node.args[1:] if node.op == "share" else node.args[:1] if node.op == "round" else node.args


def _locate(frame: Frame, figure: str) -> tuple[str, Frame, int]:
    """The figure's full name, and its node in a frame that has it."""
    program = frame.program
    cited = [entry for entry in program.entries if figure in (entry.title, entry.step.clause, entry.step.name)]
    if cited:
        applied = [entry for entry in cited if frame.values[entry.active]] or cited
        entry = next((entry for entry in applied if frame.values[entry.paid]), applied[0])
        payees = shorten(", ".join(line.payee for line in entry.lines))
        return f"paid to {payees} at {entry.title}", frame, entry.paid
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
    given = {n: known[node.name] for n, node in enumerate(program.nodes) if node.op in ("var", "flag")}
    return Frame(program, frame.tick, evaluate(program.nodes, given))


def _formulas(frame: Frame, root: int) -> tuple[dict[int, str], dict[int, _Text]]:
    """The name of each node that gets a line of its own, and the formula of those that are worked out."""
    program = frame.program
    names: dict[int, str] = {}
    formulas: dict[int, _Text] = {}
    inline: dict[int, _Text] = {}
    numbered = 0
    for index in _live_cone(frame, root):
        node = program.nodes[index]
        if node.op in ("const", "truth"):
            inline[index] = _Text(_constant(frame.values[index]))
            continue
        if node.op in ("var", "flag"):
            names[index] = _variable_name(program, node)
        else:
            inline[index] = formulas[index] = _written(frame, index, inline)
            if index in program.labels:
                names[index] = program.labels[index]
            elif len(formulas[index].text) > _LONGEST:
                names[index] = f"part {(numbered := numbered + 1)}"
        if index in names:
            inline[index] = _Text(f"[{names[index]}]" if " " in names[index] else names[index], uses=((index, True),))
    return names, formulas


def _live_cone(frame: Frame, root: int) -> list[int]:
    seen, pending = {root}, [root]
    while pending:
        fresh = set(live_arguments(frame, pending.pop())) - seen
        seen |= fresh
        pending += fresh
    return sorted(seen)


def _written(frame: Frame, index: int, inline: Mapping[int, _Text]) -> _Text:
    node, value = frame.program.nodes[index], frame.values[index]
    arguments = live_arguments(frame, index)
    parts = [inline[argument] for argument in arguments]
    decides = [True] * len(parts)
    match node.op:
        case "min" | "max":
            decides = [frame.values[argument] == value for argument in arguments]
            text, binds = f"{node.op}({parts[0].text}, {parts[1].text})", _ATOM
        case "if":
            holds = "true" if frame.values[arguments[1]] else "false"
            text, binds = f"{_within(parts[0], 1)}, as {_within(parts[1], _ATOM)} is {holds}", _CHOICE
        case "not":
            text, binds = f"not {_within(parts[0], _ATOM)}", _NOT
        case "round":
            mode = "" if node.name == "half_up" else f"_{node.name}"
            text, binds = f"round{mode}({parts[0].text}, {exact_text(node.value)})", _ATOM
        case "rounded_share":
            text, binds = f"round_share({parts[0].text}, {exact_text(node.value)})", _ATOM
        case "share":
            if value == frame.values[arguments[1 + node.part]]:  # paid in full, so the other claims made no difference
                decides = [position == 1 + node.part for position in range(len(parts))]
            total = " + ".join(_within(part, 5) for part in parts[1:])
            text, binds = f"{_within(parts[0], 6)} * {_within(parts[1 + node.part], _ATOM)} / ({total})", 6
        case _:
            binds, sign = _INFIX[node.op]
            text = f"{_within(parts[0], binds)} {sign} {_within(parts[1], binds + (node.op != 'add'))}"
    return _Text(text, binds, tuple(dict.fromkeys(_uses(parts, decides))))


def _uses(parts: Sequence[_Text], decides: Sequence[bool]) -> Iterator[tuple[int, bool]]:
    for part, decided in zip(parts, decides, strict=True):
        yield from ((used, decided and inner) for used, inner in part.uses)


def _within(part: _Text, binds: int) -> str:
    return part.text if part.binds >= binds else f"({part.text})"


def _constant(value: Value) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    text = exact_text(value)
    return f"({text})" if "/" in text or value < 0 else text


def _variable_name(program: Program, node: Node) -> str:
    kind, _, name = node.name.partition(":")
    if kind == "state" and name in program.triggers:
        return f"{name}.was_on"
    if kind == "state" and "." not in name:
        return f"{name}.opening"
    return f"calendar.{name}" if kind == "calendar" else name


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
    if node.name.startswith("calendar:"):
        return str(datetime.date.fromordinal(int(value))) if node.name[9:] in DATES else readable_text(value, 0)
    return readable_text(Fraction(value), frame.program.places)
