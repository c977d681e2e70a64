"""The waterfall as a picture: a line down the page for each account, and a box for each step that draws on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from contractspec.io.markup import Content, Element, capitalised, el, joined, text_of
from contractspec.prose.formulas import say
from contractspec.prose.names import Names
from contractspec.prose.phrases import Precedence
from contractspec.prose.regimes import Placed, condition_text
from contractspec.prose.steps import step_kind, step_title
from contractspec.report.pictures.svg import LINE, NARROW, Drawing, picture, points, rule, text_width, wrapped, write
from contractspec.spec.queries import leaves
from contractspec.spec.steps import Clear, Draw, Move, Pay, Receive, Test, TopUp, WriteDown, WriteUp

_MOST_ROWS = 20
"""So that each picture fits on a printed page."""
_GAP = 5


@dataclass(frozen=True)
class _Row:
    reference: str
    title: str
    note: str
    conditional: bool
    kind: str
    sources: tuple[str, ...]
    targets: tuple[str, ...]
    link: str


def _route(names: Names, each: Placed) -> tuple[tuple[str, ...], tuple[str, ...]]:
    match step := each.step:
        case Pay():
            return step.from_, tuple(name for name in leaves(names.spec, step.pay) if name in names.spec.accounts)
        case Move() | Clear():
            return step.from_, (step.into,)
        case TopUp():
            return step.from_, (step.top_up,)
        case Receive() | Draw():
            return (), (step.into,)
        case WriteDown() | WriteUp() | Test():
            return (), ()


def _limits(names: Names, each: Placed) -> list[Content]:
    if not isinstance(step := each.step, Pay):
        return []
    limits: list[Content] = [["within ", names.several(step.within)]] if step.within else []
    if step.amount is not None:
        limit = say(names, step.amount)
        limits.append(["up to ", limit.inline if limit.short and limit.precedence < Precedence.CASES else "a limit"])
    if step.down_to is not None:
        limits.append("down to a target")
    return limits


def _row(names: Names, each: Placed) -> _Row:
    guards = each.guards(beyond=each.section)
    only = [f"only if {condition_text(names, guards)}"] if guards else []
    return _Row(
        names.reference(each.place),
        step_title(names, each.step),
        text_of(capitalised(joined([*_limits(names, each), *only], "; "))),
        bool(guards),
        step_kind(names, each.step),
        *_route(names, each),
        "#" + names.anchor(*each.place),
    )


def diagrams(names: Names, steps: Sequence[Placed]) -> list[Element]:
    """A run of steps, in as many pictures of about the same length as it needs."""
    rows = [_row(names, each) for each in steps]
    size = -(-len(rows) // -(-len(rows) // _MOST_ROWS))
    used = {account for row in rows for account in row.sources + row.targets}
    lanes = {account: names.label(account) for account in names.spec.accounts if account in used}
    found = []
    for start in range(0, len(rows), size):
        part = rows[start : start + size]
        description = "The order of payment: " + "; ".join(row.title for row in part)
        found.append(picture(description, partial(_draw, part, lanes)))
    return found


def _draw(rows: Sequence[_Row], lanes: dict[str, str], width: int) -> Drawing:
    pitch = min(22 if width == NARROW else 30, 0.36 * width / max(len(lanes), 1))
    xs = {account: 10 + pitch * n for n, account in enumerate(lanes)}
    left = 10 + pitch * len(lanes)
    heads: list[Content] = []
    tops, y = {}, 0.0
    for account, label in lanes.items():
        lines = wrapped(label, width - xs[account] - 16, 13, most=2)
        heads += [el("rect.head", x=xs[account] - 5, y=y + 3, width=10, height=10, rx=2)]
        heads += write("strong", lines, xs[account] + 12, y)
        tops[account], y = y + 8, y + LINE * len(lines) + 4
    column = min(max(text_width(row.reference, 14) for row in rows) + 14, 140)
    shapes, y = list[Content](), y + 4
    for row in rows:
        height, box = _box(row, left, y, width - left - 1, None if width == NARROW and column > 52 else column)
        shapes += [_connections(row, xs, left, y + 13), el("a", box, href=row.link, tabindex="-1")]
        y += height + _GAP
    return y, [[rule("lane", xs[account], tops[account], xs[account], y) for account in lanes], heads, shapes]


def _box(row: _Row, x: float, y: float, width: float, column: float | None) -> Drawing:
    """With no `column` for it, the reference has a line of its own."""
    indent = 10 + (column or 0)
    reference = wrapped(row.reference, (column or width - 8) - 8, 13, most=3) if row.reference else []
    title, above = wrapped(row.title, width - indent - 6, most=4), 0 if column else len(reference)
    note = wrapped(row.note, width - indent - 6, 11, most=4) if row.note else []
    height = 10 + LINE * max(above + len(title) + len(note), len(reference))
    return height, [
        el(
            f"rect.box.{row.kind}.{'conditional' if row.conditional else ''}",
            x=x,
            y=y,
            width=width,
            height=height,
            rx=3,
        ),
        write("strong", reference, x + 10, y + 5),
        write("", title, x + indent, y + 5 + LINE * above),
        write("aside", note, x + indent, y + 5 + LINE * (above + len(title))),
    ]


def _connections(row: _Row, xs: dict[str, float], left: float, y: float) -> list[Content]:
    """A dot on each source, numbered if there are several, and an arrow into each account that is paid."""
    touched = [xs[account] for account in row.sources + row.targets]
    shapes: list[Content] = [rule("wire", min(touched), y, left, y)] if touched else []
    for number, account in enumerate(row.sources, 1):
        shapes.append(el("circle.source", cx=xs[account], cy=y, r=7.5 if row.sources[1:] else 5))
        shapes += write("order", [str(number)], xs[account], y - 8.5, "middle") if row.sources[1:] else []
    for x in (xs[account] for account in row.targets):
        shapes.append(el("polygon.target", points=points([(x - 7, y - 5), (x + 7, y - 5), (x, y + 8)])))
    return shapes
