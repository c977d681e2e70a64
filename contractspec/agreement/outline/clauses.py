"""A clause: any part of an agreement that can be cited."""

from __future__ import annotations

import bisect
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from contractspec.agreement.numerals import ROMANS

Key = tuple[str, ...]
"""A clause's number in parts, such as ('4', '6', 'a'). A schedule is 'schedule 2', and a defined term '"reserve'."""

ClauseKind = Literal["document", "division", "heading", "number", "term", "item", "paragraph", "proviso"]
"""A division is a schedule or an exhibit. A number is a section such as 4.6, and an item is one of a list."""


@dataclass(eq=False)
class Clause:
    kind: ClauseKind
    mark: str
    """What tells it from its neighbours: its number, letter, heading or defined term."""
    start: int
    body: int
    """Where its words begin, after its number or heading."""
    end: int = 0
    series: str = ""
    """For an item, how its list is counted, named by the list's first mark: '1', 'a', 'i', 'first' or a bullet."""
    place: int = 0
    """Its position in that series."""
    inline: bool = False
    """Whether it is inside a sentence or a paragraph, and not set on lines of its own."""
    name: str = ""
    """As a lawyer would cite it. No other clause has the same name."""
    key: Key = ()
    parent: Clause | None = field(default=None, repr=False)
    children: list[Clause] = field(default_factory=list, repr=False)

    @property
    def items(self) -> list[Clause]:
        """The numbered or listed clauses directly under it."""
        return [child for child in self.children if child.kind in ("item", "number")]

    def adopt(self, children: list[Clause]) -> None:
        self.children = children
        for child in children:
            child.parent = self

    def walk(self) -> Iterator[Clause]:
        pending = [self]
        while pending:
            yield (clause := pending.pop())
            pending += reversed(clause.children)

    def at(self, offset: int) -> Clause:
        """The innermost clause that holds a position in the text."""
        clause = self
        while index := bisect.bisect_right(clause.children, offset, key=lambda child: child.start):
            if offset >= clause.children[index - 1].end:
                break
            clause = clause.children[index - 1]
        return clause

    def lineage(self) -> list[Clause]:
        """The clause and those that hold it, outermost first."""
        found = [self]
        while parent := found[-1].parent:
            found.append(parent)
        return found[::-1]


def lists_in(clause: Clause) -> list[list[Clause]]:
    """The clause's items, list by list."""
    lists: list[list[Clause]] = []
    before: Clause | None = None
    for child in clause.children:
        if child.kind == "item" and before and before.series == child.series and child.place > 1:
            lists[-1].append(child)
        elif child.kind == "item":
            lists.append([child])
        before = child if child.kind == "item" else before
    return lists


def number_key(number: str) -> Key:
    """8.04 and 8.4 are one clause, as are Article IV and Article 4."""
    return tuple(str(ROMANS.get(part.lower(), part.lstrip("0") or "0")) for part in number.split("."))


def term_key(term: str) -> str:
    return '"' + re.sub(r"[\W_]+", "", term.casefold())
