"""What every picture shares. Each is drawn twice, since one that fits a page is illegible when shrunk to a phone."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Callable, Iterable, Sequence

from contractspec.io.markup import Content, Element, el

WIDE, NARROW = 720, 340
LINE = 16
"""The height of a line of text."""
KINDS = {
    "fee": "Fees and other amounts due",
    "interest": "Interest",
    "principal": "Principal",
    "mixed": "Several kinds",
    "transfer": "To an account",
    "residual": "Residual",
    "record": "No cash moves",
}
Drawing = tuple[float, Content]
"""A height, and the shapes."""


def text_width(text: str, size: float = 12) -> float:
    """Enough for the text in any common sans-serif font. The reader's own fonts are not known."""

    def width(letter: str) -> float:
        if unicodedata.east_asian_width(letter) in "WF" or letter in "MWmw%@":
            return 1
        if letter in " .,:;'iljtfrI()-":
            return 0.34
        return 0.72 if letter.isupper() else 0.63

    return size * sum(map(width, text))


def wrapped(text: str, room: float, size: float = 12, *, most: int = 6) -> list[str]:
    """Lines that fit, cut short with an ellipsis after `most`."""
    lines = [""]
    for word in text[:2000].split():
        if lines[-1] and text_width(f"{lines[-1]} {word}", size) > room:
            lines.append("")
        for letter in (" " if lines[-1] else "") + word:
            if lines[-1] and text_width(lines[-1] + letter, size) > room:
                lines.append("")
            lines[-1] += letter
    return lines if len(lines) <= most else [*lines[: most - 1], lines[most - 1][:-1] + "…"]


def write(style: str, lines: Sequence[str], x: float, y: float, anchor: str | None = None) -> list[Element]:
    """Lines of text, the first with its top at `y`."""
    return [el(f"text.{style}", line, x=x, y=y + 12 + LINE * n, text_anchor=anchor) for n, line in enumerate(lines)]


def rule(style: str, x1: float, y1: float, x2: float, y2: float) -> Element:
    return el(f"line.{style}", x1=x1, y1=y1, x2=x2, y2=y2)


def points(pairs: Iterable[tuple[float, float]]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in pairs)


def ticks(low: float, high: float, most: int) -> list[float]:
    """Round figures between two bounds."""
    if not high > low:
        return [low]
    power = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(power * size for size in (1, 2, 5, 10, 20) if (high - low) / (power * size) <= most)
    return [step * n for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def canvas(style: str, description: str, width: int, drawing: Drawing) -> Element:
    height, shapes = drawing
    return el(f"svg.{style}", shapes, viewBox=f"0 0 {width} {math.ceil(height)}", role="img", aria_label=description)


def picture(description: str, draw: Callable[[int], Drawing]) -> Element:
    """Both drawings. The style sheet shows the one that fits."""
    sizes = {"wide": WIDE, "narrow": NARROW}
    return el("div.picture", (canvas(style, description, width, draw(width)) for style, width in sizes.items()))


def legend(entries: Iterable[tuple[str, str]]) -> Element:
    """Colours, each a style and what it stands for."""
    return el("div.legend", (el("span", el(f"span.swatch.{style}"), words, " ") for style, words in entries))


def kinds_legend(kinds: Iterable[str]) -> Element:
    used = set(kinds)
    return legend((kind, words) for kind, words in KINDS.items() if kind in used)
