"""A query as standalone SMT-LIB. This text is what is solved, and what an auditor is given."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from contractspec.program.primitives import CONDITIONS, Node
from contractspec.prover.kernel.smt.abstraction import Abstraction
from contractspec.prover.kernel.smt.contracts import Contract
from contractspec.prover.kernel.smt.hints import scale
from contractspec.prover.kernel.smt.terms import Space, Term, joined, nodes_in, real

Precision = Literal["sums", "coarse", "linear", "whole", "nonlinear", "exact"]
"""How much a query knows. `linear` knows the contracts, `coarse` only that shares sum, and `sums` only
what is added or subtracted. `whole` adds whole units to the contracts, `nonlinear` true products, and `exact` both."""


SHARES = ("share", "rounded_share")


@dataclass(frozen=True)
class Query:
    """Unsatisfiable if the goals follow from what is given. A model is only a candidate for a counterexample."""

    title: str
    space: Space
    given: Sequence[Term]
    goals: Sequence[Term]
    precision: Precision = "linear"
    window: Collection[int] | None = None
    """If set, only these numbers are defined, and the others can be anything."""


@dataclass(frozen=True)
class Script:
    text: str
    contracts: tuple[Contract, ...] = ()
    """The contracts that it takes for granted."""
    hard: bool = False
    """Whether it has integers or true products, with which a solver can overrun its limits."""


def arguments(nodes: Sequence[Node], node: Node, precision: Precision) -> tuple[int, ...]:
    """The nodes that this one is defined by."""
    if precision == "sums" and node.op not in CONDITIONS and node.op not in ("add", "sub", "if"):
        return ()
    if precision == "coarse" and node.op == "rounded_share":
        return node.args[1:2]
    if node.op == "share" or (node.op == "rounded_share" and precision not in ("whole", "exact")):
        return node.args[1:]
    opaque = node.op == "round" or (node.op in ("mul", "div") and not scale(nodes, node))
    return () if opaque and precision == "coarse" else node.args


def reach(
    space: Space, terms: Iterable[Term], precision: Precision = "linear", window: Collection[int] | None = None
) -> set[int]:
    """The nodes that a query about these terms mentions."""
    nodes = space.graph.nodes
    seen = {index for term in terms for index in nodes_in(term)}
    pending = list(seen)
    while pending:
        node = nodes[index := pending.pop()]
        if window is None or index in window or node.op in CONDITIONS:
            below = arguments(nodes, node, precision)
            for argument in (*below, *_other_shares(nodes, index)) if below and node.op in SHARES else below:
                if argument not in seen:
                    seen.add(argument)
                    pending.append(argument)
    return seen


def _other_shares(nodes: Sequence[Node], index: int) -> list[int]:
    """A split's shares are made one after another. What is known of each bears on the rest, through their sum."""
    share = nodes[index]
    near = range(max(index - share.part, 0), min(index + len(share.args), len(nodes)))
    return [other for other in near if nodes[other].op == share.op and nodes[other].args[1:] == share.args[1:]]


def symbol(space: Space, term: Term) -> str:
    """A term in SMT-LIB. Users' names reach the solver only as letters, digits and underscores."""
    if term not in space.written:
        space.written[term] = _written(space, term)
    return space.written[term]


def _written(space: Space, term: Term) -> str:
    if isinstance(term, tuple):
        return f"({term[0]} {' '.join(symbol(space, part) for part in term[1:])})"
    if isinstance(term, str):
        return real(term)
    node = space.graph.nodes[term]
    if node.op == "const":
        return real(node.value)
    if node.op == "truth":
        return "true" if node.value else "false"
    return f"v{term}_{re.sub('[^A-Za-z0-9]+', '_', node.name)}" if node.op in ("var", "flag") else f"v{term}"


def comment(text: str) -> str:
    return "; " + re.sub(r"[^ -~]", "?", text)


def encode(query: Query, *, extra: Sequence[tuple[Contract, Sequence[int]]] = ()) -> Script:
    """`extra` adds goals that are contracts, each with the nodes that it is said of."""
    space, precision, window = query.space, query.precision, query.window
    needed = reach(space, (*query.given, *query.goals, *(n for _, of in extra for n in of)), precision, window)
    names = {index: symbol(space, index) for index in sorted(needed)}
    whole = precision in ("whole", "exact")
    lone_goal = reach(space, query.goals, window=()) if len(query.goals) == 1 and window is None else ()
    abstraction = Abstraction(
        space, names, precision == "coarse", whole, products=precision in ("nonlinear", "exact"), lone_goal=lone_goal
    )
    lines = []
    for index, name in names.items():
        node = space.graph.nodes[index]
        if node.op in ("const", "truth"):
            continue
        if node.op in CONDITIONS:
            line = f"(declare-const {name} Bool)" if node.op == "flag" else _condition(node, name, names)
        else:
            line = f"(declare-const {name} Real)"
            if node.op == "var" or (
                (window is None or index in window) and arguments(space.graph.nodes, node, precision)
            ):
                definition = _number(space.graph.nodes, node, name, names) or abstraction.take(index)
                line += f" (assert {definition})" if definition else ""
        lines.append(f"{line} {comment(space.labels[index])}" if index in space.labels else line)
    facts = abstraction.finish()
    text = partial(symbol, space)
    goals = [*map(text, query.goals), *(f"({c.name} {' '.join(names[n] for n in of)})" for c, of in extra)]
    body = [
        *(contract.definition for contract in (*abstraction.contracts, *(contract for contract, _ in extra))),
        "; The values.",
        *lines,
        *(["; What is known of products, splits and rounding.", *facts] if facts else []),
        "; What is given.",
        *(f"(assert {text(term)})" for term in query.given),
        "; The goals, of which one must fail.",
        *(f"(declare-const goal{n} Bool) (assert (= goal{n} {goal}))" for n, goal in enumerate(goals)),
        f"(assert (not {joined('and', [f'goal{n}' for n in range(len(goals))])}))",
    ]
    logic = f"QF_{'N' if abstraction.nonlinear else 'L'}{'I' if abstraction.integers else ''}RA"
    return Script(framed(query.title, logic, body), tuple(abstraction.contracts), logic != "QF_LRA")


def framed(title: str, logic: str, body: Iterable[str]) -> str:
    head = [comment(title), f"(set-logic {logic})", "(set-info :status unsat)"]
    return "\n".join([*head, *body, "(check-sat)", ""])


def _condition(node: Node, name: str, names: dict[int, str]) -> str:
    operator = {"lt": "<", "le": "<=", "eq": "=", "and": "and", "or": "or", "not": "not"}[node.op]
    return f"(define-fun {name} () Bool ({operator} {' '.join(names[argument] for argument in node.args)}))"


def _number(nodes: Sequence[Node], node: Node, name: str, names: dict[int, str]) -> str | None:
    """A linear value's definition, or None for a value that is left to the abstraction."""
    match node.op:
        case "add" | "sub" | "if":
            operator = {"add": "+", "sub": "-", "if": "ite"}[node.op]
            return f"(= {name} ({operator} {' '.join(names[argument] for argument in node.args)}))"
        case "min" | "max":  # stated as bounds, which a solver can use without splitting cases
            a, b = (names[argument] for argument in node.args)
            within, meets = ("<=", ">=") if node.op == "min" else (">=", "<=")
            return f"(and ({within} {name} {a}) ({within} {name} {b}) (or ({meets} {name} {a}) ({meets} {name} {b})))"
        case "mul" | "div":
            scaled = scale(nodes, node)
            return f"(= {name} (* {real(scaled[0])} {names[scaled[1]]}))" if scaled else None
        case "var" | "round" | "share" | "rounded_share":
            return None
        case "const" | "truth" | "flag" | "lt" | "le" | "eq" | "and" | "or" | "not":
            raise ValueError(f"{node.op} needs no definition")
