"""What must be known of a program's values before they can be written as formulas."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from contractspec.program.graph import Graph
from contractspec.program.model import Program
from contractspec.program.primitives import CONDITIONS, Node

_LARGEST_COUNT = 366


@dataclass(frozen=True)
class ValueAnalysis:
    nodes: list[Node]
    """The program's nodes, reading only the arguments that their values depend on."""
    same_as: list[int]
    """For a share, the node that works it out. For any other node, itself."""
    uses: Counter[int]
    """How often each node is read. Those that are never read are absent."""
    places: list[int | None]
    """The decimals that a value has by its form, if they are few enough for a float to keep."""
    fixed: set[int]
    """Values that depend only on parameters."""
    loose_money: set[int]
    """Amounts of a deal that does not round, whose dust builds up from step to step."""


def analyse_values(program: Program, shown: Iterable[int]) -> ValueAnalysis:
    nodes, same_as = [], list[int]()
    for index, node in enumerate(program.nodes):
        shared = node.op in ("share", "rounded_share")
        read = node.args[:1] if shared or node.op == "round" else node.args
        nodes.append(node._replace(args=tuple(same_as[argument] for argument in read)))
        same_as.append(nodes[-1].args[0] if shared else index)
    graph, units = Graph(program.nodes), [Fraction(1, 10**n) for n in range(max(program.places, 3) + 1)]
    places = [next((n for n, unit in enumerate(units) if graph.is_multiple(i, unit)), None) for i in range(len(nodes))]
    fixed = {variable.node for variable in program.parameters.values()}
    for index, node in enumerate(nodes):
        if node.op not in ("var", "flag") and fixed.issuperset(node.args):
            fixed.add(index)
    loose = set() if program.spec.rounding else _money(program, nodes)
    return ValueAnalysis(nodes, same_as, _uses(program, nodes, same_as, shown), places, fixed, loose)


def _uses(program: Program, nodes: list[Node], same_as: list[int], shown: Iterable[int]) -> Counter[int]:
    carried = {each.node: (each.initial, each.closing) for each in program.state.values()}
    uses, pending = Counter[int](), list(shown)
    while pending:
        uses[index := same_as[pending.pop()]] += 1
        if uses[index] == 1:
            pending += carried.get(index, nodes[index].args)
    return uses


def _money(program: Program, nodes: list[Node]) -> set[int]:
    """A ratio needs finer comparisons than money, so a quotient counts only if its divisor is such as 12 or 360."""
    carried = {each.node: each for each in program.state.values() if nodes[each.node].op == "var"}
    money = {variable.node for variable in program.inputs.values() if variable.cash}
    money |= {node for node, each in carried.items() if not each.signed and not nodes[node].value}
    for _ in range(2):  # declared state is money if what it is set to is
        for index, node in enumerate(nodes):
            divisor = nodes[node.args[1]] if node.op == "div" else None
            ratio = divisor is not None and (divisor.op != "const" or abs(divisor.value) > _LARGEST_COUNT)
            if node.op not in CONDITIONS and not ratio and money.intersection(node.args):
                money.add(index)
        money |= {node for node, each in carried.items() if each.signed and each.closing in money}
    return money
