"""Linear formulas about a graph's values, light enough to make by the thousand and to store in a manifest."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import TypeAlias

from contractspec.program.graph import Graph

Term: TypeAlias = "int | str | tuple[Term, ...]"
"""A node's index, a number as `Fraction` reads it, or an SMT-LIB operator followed by its arguments."""

Range = tuple[Fraction | None, Fraction | None]
_OPERATORS = frozenset({"and", "or", "not", "=>", "=", "<", "<=", "+", "-", "*"})


@dataclass
class Space:
    """A graph, with hints about its values. A wrong hint can cost a proof but cannot make a false one."""

    graph: Graph = field(default_factory=Graph)
    ranges: dict[int, Range] = field(default_factory=dict)
    """The bounds of variables."""
    twins: dict[int, int] = field(default_factory=dict)
    """For a value of a second run, the same value in the first."""
    labels: dict[int, str] = field(default_factory=dict)
    written: dict[Term, str] = field(default_factory=dict)
    """Nodes and terms that have been put into SMT-LIB already."""


@lru_cache(maxsize=50_000)
def nodes_in(term: Term) -> tuple[int, ...]:
    if isinstance(term, tuple):
        return tuple(index for part in term[1:] for index in nodes_in(part))
    return (term,) if isinstance(term, int) else ()


def substitute(term: Term, nodes: Mapping[int, int]) -> Term:
    if isinstance(term, tuple):
        return (term[0], *(substitute(part, nodes) for part in term[1:]))
    return nodes.get(term, term) if isinstance(term, int) else term


def to_text(term: Term) -> str:
    if isinstance(term, tuple):
        return f"({' '.join(map(to_text, term))})"
    return f"v{term}" if isinstance(term, int) else term


def from_text(text: str) -> Term:
    """The inverse of `to_text`. Raises ValueError for anything else, since what it reads ends up in SMT-LIB."""
    stack: list[list[Term]] = [[]]
    for token in re.findall(r"[()]|[^\s()]+", text):
        if token == "(" and len(stack) < 20:
            stack.append([])
        elif token == ")" and len(stack) > 1 and len(stack[-1]) > 1:
            stack[-2].append(tuple(stack.pop()))
        elif len(stack) > 1 and not stack[-1]:
            if token not in _OPERATORS:
                raise ValueError(f"unknown operator '{token}'")
            stack[-1].append(token)
        elif re.fullmatch(r"v[0-9]{1,9}", token):
            stack[-1].append(int(token[1:]))
        elif re.fullmatch(r"-?[0-9]{1,99}(/[1-9][0-9]{0,99})?", token):
            stack[-1].append(token)
        else:
            raise ValueError(f"unexpected '{token}'")
    if len(stack) > 1 or len(stack[0]) != 1:
        raise ValueError("not one whole formula")
    return stack[0][0]


@lru_cache(maxsize=4096)
def real(given: Fraction | int | str) -> str:
    """A number in SMT-LIB."""
    size = abs(number := Fraction(given))
    text = f"{size.numerator}.0" if size.denominator == 1 else f"(/ {size.numerator}.0 {size.denominator}.0)"
    return f"(- {text})" if number < 0 else text


def joined(operator: str, parts: Sequence[str]) -> str:
    """`and`, `or` or `+` in SMT-LIB, where each needs two arguments or more."""
    if len(parts) > 1:
        return f"({operator} {' '.join(parts)})"
    return parts[0] if parts else {"and": "true", "or": "false", "+": "0.0"}[operator]
