"""The obligations that the contracts are true."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from functools import cache

from contractspec.program import splits
from contractspec.prover.smt.contracts import Contract
from contractspec.prover.smt.encoding import Query, Script, encode, framed, reach
from contractspec.prover.smt.terms import Space, Term


def lemmas(contracts: Iterable[Contract]) -> dict[str, Script]:
    """By file name, the lemmas for these contracts and for those that the lemmas use in turn."""
    found: dict[str, Script] = {}
    for contract in contracts:
        script = _lemma(contract)
        found |= lemmas(script.contracts) | {f"lemma.{contract.name}.smt2": script}
    return found


@cache
def _lemma(contract: Contract) -> Script:
    title = f"Lemma: the contract {contract.name} is true."
    if contract.split:
        return _split_lemma(title, contract, *contract.split)
    body = [
        contract.definition,
        *(f"(declare-const {name} Real)" for name in contract.parameters.split()),
        *contract.meaning,
        f"(assert (not ({contract.name} {contract.parameters})))",
    ]
    return Script(framed(title, contract.logic, body))


def _split_lemma(title: str, contract: Contract, count: int, unit: Fraction, rule: str) -> Script:
    """About the very code that the engines run. Who wants the odd units is left open, as it does not matter."""
    space = Space()
    graph = space.graph
    amount = graph.variable("amount")
    exact, limits = ([graph.variable(f"{name} {n}") for n in range(count)] for name in ("exact", "limit"))
    shares = [graph.nodes[node].args[0] for node in splits.round_shares(graph, amount, exact, limits, unit, rule)]
    window = {index for index in reach(space, shares) if not _is_wish(space, index)}
    sound: Term = (
        "and",
        ("=", ("+", "0", *exact), amount),
        *(("<=", "0", e, m) for e, m in zip(exact, limits, strict=True)),
    )
    # Further goals give the solver stepping stones: each bound that is applied can be met.
    stones: list[Term] = [
        ("=>", sound, ("<=", at_least, node.args[1]))
        for node in (graph.nodes[share] for share in shares)
        if node.op == "min"
        for at_least in graph.nodes[node.args[0]].args[1:]
    ]
    query = Query(title, space, (), stones, window=window)
    return encode(query, extra=[(contract, [amount, *shares, *exact, *limits])])


def _is_wish(space: Space, index: int) -> bool:
    node = space.graph.nodes[index]
    return node.op == "if" or (node.op == "round" and node.name != "down")
