"""Tables like a deal's own reports on which two versions differ: for each position's direction, and each clause."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from contractspec.program.graph import ZERO_NODE
from contractspec.prover.diff.clauses import PairedPayment, blame_conditions, paired_payments
from contractspec.prover.diff.product import VersionProduct
from contractspec.prover.diff.reduction import Fingerprints
from contractspec.prover.diff.versions import Versions
from contractspec.prover.kernel.run_evaluator import ConcreteRun
from contractspec.prover.realistic.exploring import Explorer
from contractspec.prover.realistic.profile import InputProfile, profile_of
from contractspec.prover.realistic.rows import RowMaker
from contractspec.prover.realistic.stepping import Stepper


class RealisticSearch:
    """It only proposes tables. The exact engine must replay each one."""

    def __init__(self, versions: Versions, states: Mapping[str, str]) -> None:
        """`states` maps the new version's balances to the old."""
        self.product = product = VersionProduct(versions, {})
        self.payments = paired_payments(versions)
        self._blames = blame_conditions(product, self.payments, states)
        edges = dict(self._edges())
        directions = [goal.broken for goal in product.directions.values()]
        targets = list(dict.fromkeys([product.same.broken, *directions, *self._blames, *edges, *edges.values()]))
        self._position = {node: index for index, node in enumerate(targets)}
        self._watched = [
            (run, [*run.program.labels, *(each.closing for each in run.program.state.values())])
            for run in (product.old, product.new)
        ]
        watched = [run[node] for run, nodes in self._watched for node in nodes]
        self._stepper = Stepper(product.system, _row_maker(product), targets, watched)
        self._explorer = Explorer(self._stepper, {self._position[a]: self._position[b] for a, b in edges.items()})
        self._explorer.explore()

    def _edges(self) -> Iterator[tuple[int, int]]:
        """Versions differ most readily where cash runs out, so each payment is aimed at from where it is nil."""
        graph, old, new = self.product.system.space.graph, self.product.old, self.product.new
        for each, blame in zip(self.payments, self._blames, strict=True):
            paid = old[each.old.paid], new[each.new.paid]
            is_due = graph.op("lt", ZERO_NODE, graph.op("max", old[each.old.due], new[each.new.due]))
            unpaid = graph.op("and", is_due, graph.op("le", graph.op("max", *paid), ZERO_NODE))
            yield from ((blame, unpaid), (graph.op("lt", *paid), unpaid), (graph.op("lt", *paid[::-1]), unpaid))

    def fingerprints(self) -> tuple[Fingerprints, Fingerprints]:
        """For each version, those of its named values and closing balances, by their nodes in its program."""
        old, new = (nodes for _, nodes in self._watched)
        rows = np.array(self._stepper.fingerprints).reshape(-1, len(old) + len(new)).T
        return dict(zip(old, rows[: len(old)], strict=True)), dict(zip(new, rows[len(old) :], strict=True))

    def rough(self, target: int) -> ConcreteRun | None:
        """A run in whose last period a condition holds, as it was found."""
        run = self._explorer.best.get(self._position[target])
        return self._stepper.exact(run) if run else None

    def plain(self, target: int) -> ConcreteRun | None:
        """The same, with round amounts and with other inputs at their usual values."""
        if (position := self._position[target]) not in self._explorer.best:
            return None
        run = self._explorer.plainest(position, np.arange(len(self._position)) == position)
        return self._stepper.exact(next(each for each in run.history() if each.met[position]))

    def by_clause(self) -> Iterator[tuple[PairedPayment, ConcreteRun]]:
        """For each step that was seen to cause a difference, the payment that shows it most plainly."""
        best, chosen = self._explorer.best, dict[int, tuple[float, PairedPayment, int]]()
        for payment, blame in zip(self.payments, self._blames, strict=True):
            run, known = best.get(self._position[blame]), chosen.get(id(payment.entry))
            if run and (known is None or run.cost < known[0]):
                chosen[id(payment.entry)] = run.cost, payment, blame
        for _, payment, blame in chosen.values():
            if trace := self.plain(blame):
                yield payment, trace


def _row_maker(product: VersionProduct) -> RowMaker:
    deals = [profile_of(program) for program in product.versions.programs]
    profiles = {node: InputProfile("", "flag", 0, is_optional=True) for node in product.system.inputs}
    for column in product.columns:
        profiles[column.cell] = deals[column.readers[0].version].inputs[column.readers[0].name]
    deal = deals[0] if product.versions.old.spec.calendar else deals[1]
    names = {each.name for each in profiles.values()}
    for node, each in profiles.items():
        if each.role == "opening_balance" and each.follows not in names:
            profiles[node] = replace(each, role="balance")
    return RowMaker(product.system, deal, profiles)
