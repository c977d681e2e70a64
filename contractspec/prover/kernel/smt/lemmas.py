"""The obligations that the contracts are true."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from functools import cache

from contractspec.program import splits
from contractspec.prover.kernel.smt.contracts import Contract, rounded_sum
from contractspec.prover.kernel.smt.encoding import Query, Script, encode, framed, reach
from contractspec.prover.kernel.smt.terms import Space, Term

_AT_ONCE = 3


def lemmas(contracts: Iterable[Contract]) -> dict[str, Script]:
    """By file name, the lemmas for these contracts and for those that the lemmas use in turn."""
    found: dict[str, Script] = {}
    for contract in dict.fromkeys(contracts):
        for number, script in enumerate(scripts := _lemma(contract), 1):
            part = f".{number}" if len(scripts) > 1 else ""
            found |= lemmas(script.contracts) | {f"lemma.{contract.name}{part}.smt2": script}
    return found


@cache
def _lemma(contract: Contract) -> list[Script]:
    title = f"Lemma: the contract {contract.name} is true."
    if contract.split:
        return _split_lemma(title, contract, *contract.split)
    body = [
        contract.definition,
        *(f"(declare-const {name} Real)" for name in contract.parameters.split()),
        *contract.meaning,
        f"(assert (not ({contract.name} {contract.parameters})))",
    ]
    return [Script(framed(title, contract.logic, body))]


def _split_lemma(title: str, contract: Contract, count: int, unit: Fraction, rule: str) -> list[Script]:
    """About the very code that the engines run, in stages that each take the earlier ones as given.

    Who wants the odd units is left open, as it does not matter.
    """
    space = Space()
    graph = space.graph
    amount = graph.variable("amount")
    exact, limits = ([graph.variable(f"{name} {n}") for n in range(count)] for name in ("exact", "limit"))
    shares = [graph.nodes[node].args[0] for node in splits.round_shares(graph, amount, exact, limits, unit, rule)]
    if contract == rounded_sum(count, unit, rule):
        return [encode(Query(title, space, (), (), "sums"), extra=[(contract, [amount, *shares])])]
    lows, highs = splits.bounds(graph, exact, limits, unit, rule)
    sound: list[Term] = [
        ("=", ("+", *exact), amount),
        *(("<=", "0", *pair) for pair in zip(exact, limits, strict=True)),
    ]
    slack = str(splits.slack(rule, unit, count))
    apart: list[Term] = [
        ("and", ("<=", "0", low, e, high, limit), ("<=", ("-", e, slack), low), ("<=", high, ("+", e, slack)))
        for low, e, high, limit in zip(lows, exact, highs, limits, strict=True)
    ]
    bounding = reach(space, [*lows, *highs])
    queries = [Query(f"{title} The bounds lie around the exact shares.", space, sound, apart, window=bounding)]
    order = list(range(count))[:: -1 if rule.startswith("first") else 1]
    settling = reach(space, shares) - bounding
    sums = {index for index in settling if graph.nodes[index].op in ("add", "sub")}
    kept: list[Term] = []
    for start in range(0, count, _AT_ONCE):
        goals: list[Term] = []
        for position, n in list(enumerate(order))[start : start + _AT_ONCE]:
            left: Term = ("-", amount, ("+", "0", *(shares[k] for k in order[: position + 1])))
            least: Term = ("+", "0", "0", *(lows[k] for k in order[position + 1 :]))
            most: Term = ("+", "0", "0", *(highs[k] for k in order[position + 1 :]))
            goals += [("<=", lows[n], shares[n], highs[n]), ("<=", least, left, most)]
        clamps = set[int]().union(*(_clamps(space, shares[n]) for n in order[start : start + _AT_ONCE]))
        given = [*sound, *apart, *kept[-1:]]
        queries.append(
            Query(f"{title} Shares keep to their bounds.", space, given, goals, window=sums | clamps - bounding)
        )
        kept += goals
    known: Term = ("=>", ("and", *sound), ("and", *apart, *kept[::2]))
    last = encode(Query(title, space, [known], (), window=sums), extra=[(contract, [amount, *shares, *exact, *limits])])
    return [*map(encode, queries), last]


def _clamps(space: Space, share: int) -> set[int]:
    """The `min` and `max` that hold a share within its bounds."""
    nodes = space.graph.nodes
    layers = [share, *nodes[share].args, *(inner for outer in nodes[share].args for inner in nodes[outer].args)]
    return {index for index in layers if nodes[index].op in ("min", "max")}
