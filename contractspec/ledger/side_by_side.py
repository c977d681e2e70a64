"""One period of several runs, with their figures lined up."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from contractspec.io.numbers import readable_text
from contractspec.ledger.model import Period
from contractspec.program.primitives import Value


class Aligned(NamedTuple):
    kind: str
    """`input`, `trigger`, `unpaid`, `closing`, or the title of a step."""
    name: str
    cells: tuple[str, ...]
    differs: bool


def side_by_side(periods: Sequence[Period | None], places: int) -> Iterator[Aligned]:
    """The figures that are not nil in every run. A run that has stopped has no period."""
    figures = [_figures(period) if period else {} for period in periods]
    for kind, name in _merged([list(each) for each in figures]):
        values = [each.get((kind, name)) for each in figures]
        if any(values) or (kind == "input" and len(figures[0]) < 20):
            cells = (_shown(kind, value, places) for value in values)
            yield Aligned(kind, name, tuple(cells), len({value or 0 for value in values}) > 1)


def _shown(kind: str, value: Value | None, places: int) -> str:
    if kind == "trigger":
        return "on" if value else "off"
    if isinstance(value, bool):
        return str(value).lower()
    return "-" if value is None else readable_text(value, places)


def _figures(period: Period) -> dict[tuple[str, str], Value]:
    figures: dict[tuple[str, str], Value] = {("input", name): value for name, value in period.inputs.items()}
    figures |= {("trigger", name): on for name, on in period.triggers.items()}
    for line in period.lines:
        for each in line.payments:
            key = (line.title, each.payee)
            figures[key] = Fraction(figures.get(key, 0)) + each.paid
    if period.complete:
        figures |= {("unpaid", name): value for name, value in period.unpaid.items()}
        figures |= {("closing", name): value for name, value in {**period.balances, **period.accounts}.items()}
    return figures


def _merged(orders: Sequence[list[tuple[str, str]]]) -> list[tuple[str, str]]:
    """All the keys, each after the one that it follows in its own ledger."""
    merged: list[tuple[str, str]] = []
    for order in orders:
        position = 0
        for key in order:
            if key not in merged:
                merged.insert(position, key)
            position = merged.index(key) + 1
    return merged
