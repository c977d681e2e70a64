"""Charts: bars that follow on from each other, histograms, and bands round a path."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from contractspec.io.markup import Content, Element, el
from contractspec.prose.figures import short_text
from contractspec.report.pictures.svg import (
    LINE,
    NARROW,
    Drawing,
    canvas,
    picture,
    points,
    rule,
    text_width,
    ticks,
    wrapped,
    write,
)

_MOST_BARS = 18
"""So that each picture fits on a printed page."""
_PLOT, _MARGIN = 150, 52


@dataclass(frozen=True)
class Bar:
    label: str
    figures: str
    low: float
    high: float
    kind: str


@dataclass(frozen=True)
class Scale:
    """From figures to places in a picture."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, figure: float) -> float:
        return self.start + (self.end - self.start) * (figure - self.low) / ((self.high - self.low) or 1)


def _across(scale: Scale, top: float, bottom: float, most: int, *, whole: bool = False) -> list[Content]:
    """A horizontal axis, with its grid lines."""
    marks = [mark for mark in ticks(scale.low, scale.high, most) if not whole or mark == int(mark)]
    return [
        [
            rule("grid", scale(mark), top, scale(mark), bottom),
            write("axis", [short_text(mark)], scale(mark), bottom, "middle"),
        ]
        for mark in marks
    ]


def cascade(description: str, bars: Sequence[Bar], *, mark: float | None = None) -> list[Element]:
    """A row for each bar, named beside it, so that one too thin to see can still be read."""
    low, high = min(bar.low for bar in bars), max(bar.high for bar in bars)
    return [
        picture(description, partial(_cascade, bars[start : start + _MOST_BARS], low, high, mark))
        for start in range(0, len(bars), _MOST_BARS)
    ]


def _cascade(bars: Sequence[Bar], low: float, high: float, mark: float | None, width: int) -> Drawing:
    narrow = width == NARROW
    longest = max(max(text_width(bar.label), text_width(bar.figures)) for bar in bars)
    room = width if narrow else min(longest + 10, width * 0.54)
    scale = Scale(low, high, 8 if narrow else room + 14, width - 22)
    shapes, y = list[Content](), 2.0
    for bar in bars:
        label, figures = wrapped(bar.label, room, most=7), wrapped(bar.figures, room, 11)
        words = LINE * (len(label) + len(figures))
        top = y + words + 2 if narrow else y + words / 2 - 8
        length = max(scale(bar.high) - scale(bar.low), 2)
        shapes += [write("", label, 0, y), write("aside", figures, 0, y + LINE * len(label))]
        shapes.append(
            el("rect.track", x=scale.start, y=top, width=scale.end - scale.start, height=14) if narrow else None
        )
        shapes.append(el(f"rect.bar.{bar.kind}", x=scale(bar.low), y=top, width=length, height=14))
        shapes.append(
            rule("mark", scale(mark), top - 3, scale(mark), top + 17) if narrow and mark is not None else None
        )
        y += words + (26 if narrow else 8)
        shapes.append(None if narrow else rule("grid", 0, y - 4, width, y - 4))
    marker = rule("mark", scale(mark), 0, scale(mark), y) if mark is not None and not narrow else None
    return y + LINE + 2, [_across(scale, y - 8 if narrow else 0, y, 4 if narrow else 6), shapes, marker]


def histogram(description: str, edges: Sequence[float], shares: Sequence[float]) -> Element:
    """The share of scenarios in each bin. It is narrow, so that two can stand side by side."""
    scale, height = Scale(edges[0], edges[-1], 20, NARROW - 20), Scale(0, max(shares), 0, 80)
    shapes: list[Content] = [_across(scale, 4, 88, 4), rule("base", scale.start, 84, scale.end, 84)]
    for (low, high), share in zip(pairwise(edges), shares, strict=True):
        if share > 0:
            size, span = max(height(share), 1), max(scale(high) - scale(low) - 0.6, 3)
            shapes.append(el("rect.bar.interest", x=scale(low), y=84 - size, width=span, height=size))
    return canvas("little", description, NARROW, (90 + LINE, shapes))


def fan(description: str, paths: Sequence[Sequence[float]]) -> Element:
    """An odd number of paths by period, lowest first: the middle one is a line, and the others pair into bands."""
    return picture(description, partial(_fan, paths))


def _fan(paths: Sequence[Sequence[float]], width: int) -> Drawing:
    figures = [0.0, *(figure for path in paths for figure in path)]
    paths = [[*path, *path] if len(path) == 1 else path for path in paths]  # one point would draw nothing
    x = Scale(1, len(paths[0]), _MARGIN, width - 14)
    y = Scale(min(figures), max(figures) * 1.05, _PLOT + 8, 8)
    shapes: list[Content] = [_across(x, _PLOT + 8, _PLOT + 12, 6, whole=True)]
    for level in ticks(y.low, y.high, 4):
        shapes += [rule("grid", x.start, y(level), x.end, y(level))]
        shapes += write("axis", [short_text(level)], x.start - 6, y(level) - 8, "end")

    def line(path: Sequence[float]) -> list[tuple[float, float]]:
        return [(x(period), y(figure)) for period, figure in enumerate(path, 1)]

    middle = len(paths) // 2
    shapes += [el("polygon.band", points=points(line(paths[n]) + line(paths[~n])[::-1])) for n in range(middle)]
    shapes.append(el("polyline.path", points=points(line(paths[middle]))))
    return _PLOT + 14 + 2 * LINE, [
        shapes,
        write("axis", ["Period"], (x.start + x.end) / 2, _PLOT + 12 + LINE, "middle"),
    ]
