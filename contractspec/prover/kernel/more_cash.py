"""What "more cash" means for a deal, and where rounding could undo a proof about the amounts before it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from contractspec.formula.functions import Function, is_call_of
from contractspec.formula.syntax import parse, walk
from contractspec.program.model import Entry, Program
from contractspec.program.primitives import Node
from contractspec.prover.kernel.smt.hints import linear_form, scale
from contractspec.spec.dependencies import names_used, read_directly
from contractspec.spec.model import Spec
from contractspec.spec.steps import Conditional, Receive, walk_steps

_COMPARISONS = ("lt", "le", "eq")
_ROUNDINGS = (Function.ROUND, Function.ROUND_DOWN, Function.ROUND_UP)


@dataclass(frozen=True)
class Receipts:
    """The inputs that bring in cash through `receive` steps. They may change in any way that lowers no receipt."""

    inputs: tuple[str, ...] = ()
    steps: tuple[int, ...] = ()
    """The steps that read them, by their index among the program's entries."""
    fixed: tuple[str, ...] = ()
    """The titles of the other `receive` steps."""


def receipts_of(unrounded: Program) -> Receipts:
    """An input is varied if it is itself the cash received, or if nothing but `receive` reads it.

    An index that sets both a swap receipt and a coupon is neither, so it is held equal, unless nothing else varies.
    """
    spec = unrounded.spec
    read: dict[int, set[str]] = {}
    direct = set[str]()
    for index, entry in enumerate(unrounded.entries):
        if isinstance(entry.step, Receive):
            owners = {each.owner for each in read_directly(spec, entry.step.receive)}
            read[index] = {n for n in owners & set(spec.inputs) if spec.inputs[n].type == "number"}
            read[index] -= {name for name, each in unrounded.inputs.items() if each.cash}
            direct |= _added_inputs(unrounded, entry)
    candidates = set[str]().union(*read.values())
    elsewhere = names_used(spec, [spec.waterfall, spec.positions], skipping=["receive"])
    varied = candidates & (direct | (candidates - elsewhere))
    if not varied and not any(each.cash for each in unrounded.inputs.values()):
        varied = candidates
    return Receipts(
        tuple(name for name in spec.inputs if name in varied),
        tuple(index for index, names in read.items() if names & varied),
        tuple(unrounded.entries[index].title for index, names in read.items() if not names & varied),
    )


def _added_inputs(program: Program, entry: Entry) -> set[str]:
    form = linear_form(program.nodes, entry.paid)
    return {name for name, variable in program.inputs.items() if form.get(variable.node, 0) > 0}


@dataclass(frozen=True)
class RoundingRisk:
    """What the payments of a deal that rounds depend on."""

    switches: bool
    """Whether more cash can switch a condition that is not a trigger."""
    magnifies: bool
    """Whether rounding itself can decide a payment: a condition or a large multiple reads an amount that is rounded
    afresh as the cash changes, or a step's condition calls `round`. Leftover cents of a split do not count."""


def rounding_risk(program: Program, receipts: Receipts, *, whole_path: bool) -> RoundingRisk:
    nodes = program.nodes
    carried = {each.node: each.closing for each in program.state.values()} if whole_path else {}
    triggers = set(program.triggers.values())

    def arguments(index: int) -> Sequence[int]:
        return [carried[index]] if index in carried else _arguments(nodes[index])

    def below(stops: set[int]) -> list[int]:
        found, pending = set[int](), list(program.payments.values())
        while pending:
            if (index := pending.pop()) not in found and index not in stops:
                found.add(index)
                pending += arguments(index)
        return sorted(found)

    used = below(set())

    def following(sources: Iterable[int]) -> set[int]:
        found, size = set(sources), -1
        while size < len(found):
            size = len(found)
            for index in used:
                if index not in triggers and not found.isdisjoint(arguments(index)):
                    found.add(index)
        return found

    varying = following(each.node for name, each in program.inputs.items() if each.cash or name in receipts.inputs)
    rounded = following(index for index in varying if nodes[index].op == "round")
    untriggered = below(triggers)
    switches = any(nodes[index].op in _COMPARISONS and index in varying for index in untriggered)
    magnifies = any(index in rounded and _magnifies(nodes, nodes[index]) for index in untriggered)
    return RoundingRisk(switches, magnifies or (switches and _rounds_in_conditions(program.spec)))


def _rounds_in_conditions(spec: Spec) -> bool:
    steps = [step for _, step in walk_steps(spec.waterfall) if isinstance(step, Conditional)]
    conditions = [text for step in steps for text in (step.when, step.unless) if text]
    named = (each.owner for each in read_directly(spec, conditions))
    conditions += [spec.define[name].value for name in named if name in spec.define]
    parts = (part for text in conditions for part in walk(parse(text)))
    return any(is_call_of(part, function) for part in parts for function in _ROUNDINGS)


def _arguments(node: Node) -> Sequence[int]:
    """A share is taken as one value, whatever it is worked out through."""
    if node.op in ("share", "rounded_share"):
        return node.args[1:]
    return node.args[:1] if node.op == "round" else node.args


def _magnifies(nodes: Sequence[Node], node: Node) -> bool:
    scaled = scale(nodes, node)
    return node.op in _COMPARISONS or (scaled is not None and abs(scaled[0]) >= 10)
