"""What is measured of a spec as it runs: nodes of its program, and how each is reduced."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from contractspec.errors import InputError
from contractspec.inflows.streams import Array
from contractspec.program.graph import ONE_NODE, ZERO_NODE, Graph
from contractspec.program.lowering import lower
from contractspec.program.model import Check, Program
from contractspec.spec.model import Spec
from contractspec.spec.terms import Note, Residual
from contractspec.studies.model import Liquidity
from contractspec.vector.blocks import Reduction

Key = tuple[str, str]
"""A figure, and the position, trigger or account that it is of."""


def observables(
    spec: Spec, liquidity: Liquidity | None, years: Array, factors: Array | None, runs_off: bool
) -> tuple[Program, dict[Key, Reduction]]:
    """The program with the further nodes that the metrics need. A figure that is zero by its form is not asked for."""
    notes = [name for name, terms in spec.positions.items() if isinstance(terms, Note)]
    observe = {f"{name}.written_down": f"{name}.written_down" for name in notes}
    if liquidity:
        observe |= {"the buffer": liquidity.buffer, "the period": "calendar.period"}
    program = lower(spec, observe=observe)
    graph, reductions = Graph(program.nodes), dict[Key, Reduction]()
    for name in spec.positions:
        reductions |= {
            (figure, name): reduction for figure, reduction in _of_position(program, graph, name, years, factors)
        }
        if runs_off and not isinstance(spec.positions[name], Note) and ("missed", name) in reductions:
            reductions["missed_at_end", name] = Reduction("last", reductions["missed", name].node)
    for name, on in program.triggers.items():
        reductions["first_period", name], reductions["periods_on", name] = (
            Reduction("first", on),
            Reduction("total", on),
        )
        reductions["on", name] = Reduction("across", on)
    for name, account in spec.accounts.items():
        if account.carries:
            reductions["balance", name] = Reduction("across", program.accounts[name])
    if liquidity:
        reductions["support", ""] = Reduction("maximum", _below_buffer(program, graph, liquidity))
        defined = graph.op("not", program.undefined["the buffer"])
        check = Check("no_division_by_zero", defined, "the buffer divides by zero", ZERO_NODE, ("the buffer",))
        program = replace(program, checks=(*program.checks, check))
    needed = {key: reduction for key, reduction in reductions.items() if reduction.node != ZERO_NODE}
    return replace(program, nodes=tuple(graph.nodes)), needed


def _of_position(
    program: Program, graph: Graph, name: str, years: Array, factors: Array | None
) -> Iterator[tuple[str, Reduction]]:
    terms, paid, lent = program.spec.positions[name], program.payments[name], program.draws.get(name, ZERO_NODE)
    yield from [("total", Reduction("total", paid)), ("paid", Reduction("across", paid))]
    yield from [("drawn", Reduction("total", lent)), ("lent", Reduction("across", lent))]
    if factors is not None:
        yield "present_value", Reduction("total", graph.op("sub", paid, lent), factors.tolist())
    if isinstance(terms, Residual):
        return
    claim = program.claims[f"{name}.interest" if isinstance(terms, Note) else name]
    if terms.unpaid == "lapses":
        yield from [("lapsed", Reduction("total", claim.lapsed)), ("missed", Reduction("total", claim.lapsed))]
    elif terms.unpaid != "capitalises":
        # Against what newly fell due: an arrear that is rolled from period to period is counted only as it arises.
        yield "missed", Reduction("total", graph.excess(claim.accrued, claim.paid))
        yield "arrears", Reduction("last", claim.owed)
    if isinstance(terms, Note):
        repaid = program.claims[f"{name}.principal"].paid
        yield from [
            ("repaid", Reduction("total", repaid)),
            ("repaid_years", Reduction("total", repaid, years.tolist())),
        ]
        yield "outstanding", Reduction("last", program.state[name].closing)
        yield "written_down", Reduction("last", program.observed[f"{name}.written_down"])


def _below_buffer(program: Program, graph: Graph, liquidity: Liquidity) -> int:
    buffer, closing = program.observed["the buffer"], program.accounts[liquidity.account]
    if graph.is_condition(buffer):
        raise InputError("this is a condition, where an amount is needed")
    # Taken from the initial value, the first period's own gap is the same in every scenario, and costs nothing.
    first = graph.op("eq", program.observed["the period"], ONE_NODE)
    opening = graph.only_if(first, graph.excess(buffer, program.state[liquidity.account].initial))
    return graph.op("max", graph.excess(buffer, closing), opening if liquidity.from_opening else ZERO_NODE)
