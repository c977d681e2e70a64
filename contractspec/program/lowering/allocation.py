"""Dividing a sum among a step's payees: in order, pro rata, by fixed shares, and within limits."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from contractspec.program import splits
from contractspec.program.graph import ONE_NODE, TRUE, ZERO_NODE
from contractspec.program.lowering.context import LoweringContext
from contractspec.program.lowering.faults import Fault
from contractspec.program.lowering.holdings import cap_left
from contractspec.program.lowering.payees import LimitedPart, Split, Tree, has_shares


class _Bottomless(Exception):
    """There is no limit on either the sum or what a payee can take."""


@dataclass
class Pass:
    """One pass over a tree. A budget of None means that there is as much as anyone can take."""

    context: LoweringContext
    room: Callable[[str], int | None]
    """The most that a payee can take now, or None if it can take anything."""
    give: Callable[[str, int], None]
    given: dict[str, int] = field(default_factory=dict)
    ceilings: Mapping[str, int] = field(default_factory=dict)
    """What those who can take anything are to have in all, when there is no budget."""

    def trial(self, tree: Tree, budget: int | None) -> tuple[int, dict[str, int]] | None:
        """What the tree would take, in all and by payee, with no change to a balance. None if there is no limit."""
        ceilings = {payee: self._up_to_ceiling(payee) for payee in self.ceilings}
        saved, rehearsal = dict(self.context.balances.current), replace(self, given={}, ceilings=ceilings)
        try:
            return rehearsal.allocate(tree, budget), rehearsal.given
        except _Bottomless:
            return None
        finally:
            self.context.balances.restore(saved)

    def trial_beside_residuals(self, tree: Tree, cash: int | None) -> tuple[int, dict[str, int]] | None:
        """What the tree would take if those who can take anything had only what the cash gives them.

        None if it has no other payees.
        """
        _, given = self.trial(tree, cash) or (ZERO_NODE, {})
        if all(self.room(payee) is None for payee in given):
            return None
        return replace(self, ceilings=given).trial(tree, None)

    def allocate(self, tree: Tree, budget: int | None) -> int:
        """Give out up to the budget, and return how much was taken."""
        match tree:
            case str():
                taken = self._least(self.room(tree), budget)
                return self._give(tree, self._up_to_ceiling(tree) if taken is None else taken)
            case LimitedPart():
                return self._limited(tree, budget)
            case Split() if budget is None or tree.kind == "in_order":
                return self._in_order(self._payable(tree), budget)
            case Split():
                assert budget is not None
                return self._pro_rata(tree.parts, budget) if tree.kind == "pro_rata" else self._shares(tree, budget)

    def _up_to_ceiling(self, payee: str) -> int:
        if payee not in self.ceilings:
            raise _Bottomless
        ceiling = self.ceilings[payee]
        return self.context.graph.excess(ceiling, self.given[payee]) if payee in self.given else ceiling

    def _give(self, payee: str, amount: int) -> int:
        self.give(payee, amount)
        self.given[payee] = self.context.graph.op("add", self.given.get(payee, ZERO_NODE), amount)
        return amount

    def _least(self, a: int | None, b: int | None) -> int | None:
        if a is None or b is None:
            return b if a is None else a
        return self.context.graph.op("min", a, b)

    def _limited(self, limit: LimitedPart, budget: int | None) -> int:
        graph = self.context.graph
        budget = self._least(limit.amount, budget)
        if budget is None and limit.cap_conditions:
            return self._with_and_without_cap(limit)
        for cap in limit.caps:
            capped = self._least(cap_left(self.context, cap), budget)
            if cap in limit.cap_conditions:
                assert capped is not None
                assert budget is not None
                capped = graph.op("if", limit.cap_conditions[cap], capped, budget)
            budget = capped
        if limit.applies != TRUE:
            if budget is None and has_shares(limit.part):
                return self._each_if(limit.part, limit.applies)
            if budget is None:
                if (wanted := self.trial(limit.part, None)) is None:
                    raise _Bottomless
                budget = wanted[0]
            budget = graph.only_if(limit.applies, budget)
        taken = self.allocate(limit.part, budget)
        for cap in limit.caps:
            self.context.balances.increase((cap, "used"), taken)
        return taken

    def _with_and_without_cap(self, limit: LimitedPart) -> int:
        """The two cases of a cap that has a condition. With no budget, there is no number to put in the cap's place."""
        graph = self.context.graph
        (cap, holds), *others = limit.cap_conditions.items()
        capped = replace(limit, applies=graph.op("and", limit.applies, holds), cap_conditions=dict(others))
        lifted = graph.op("and", limit.applies, graph.op("not", holds))
        free = replace(capped, applies=lifted, caps=tuple(each for each in limit.caps if each != cap))
        within, beyond = self._limited(capped, None), self._limited(free, None)
        self.context.balances.increase((cap, "used"), beyond)
        return graph.op("add", within, beyond)

    def _each_if(self, tree: Tree, applies: int) -> int:
        """All that each part can take, on a condition. Their total, split by fixed shares, would leave some short."""
        if isinstance(tree, LimitedPart):
            return self._limited(replace(tree, applies=self.context.graph.op("and", applies, tree.applies)), None)
        assert isinstance(tree, Split)
        return self._in_order([LimitedPart(part, applies=applies) for part in self._payable(tree)], None)

    def _payable(self, split: Split) -> Sequence[Tree]:
        """The parts, of which one with a share of nothing takes nothing, however much there is."""
        if split.kind != "shares":
            return split.parts
        shared = (self.context.graph.op("lt", ZERO_NODE, fraction) for fraction in split.fractions)
        return [
            part if has == TRUE else LimitedPart(part, applies=has)
            for part, has in zip(split.parts, shared, strict=True)
        ]

    def _in_order(self, parts: Sequence[Tree], budget: int | None) -> int:
        graph, amounts = self.context.graph, []
        for part in parts:
            amounts.append(self.allocate(part, budget))
            budget = None if budget is None else graph.op("sub", budget, amounts[-1])
        return graph.total(amounts)

    def _pro_rata(self, parts: Sequence[Tree], budget: int) -> int:
        graph, claims = self.context.graph, []
        for part in parts:
            if (wanted := self.trial(part, None)) is None:
                hint = "Give it an 'amount', or divide by fixed 'shares'."
                raise Fault("a residual or an account is owed no set amount, so it cannot share pro rata", hint)
            claims.append(wanted[0])
        amount = graph.op("min", graph.total(claims), budget)
        shares = self._rounded(amount, splits.pro_rata(graph, amount, claims), claims) if len(parts) > 1 else [amount]
        for part, share in zip(parts, shares, strict=True):
            taken = self._give(part, share) if isinstance(part, str) else self.allocate(part, share)
            amount = graph.op("sub", amount, graph.op("sub", share, taken))
        return amount

    def _shares(self, split: Split, budget: int) -> int:
        """Shares that do not sum to one are paid as written. The check on their sum reports it."""
        graph = self.context.graph
        exact = [graph.op("mul", fraction, budget) for fraction in split.fractions]
        total = graph.total(split.fractions)
        # The first case is the second's usual value, in a form that proofs can use without a product.
        sums = [self.context.money(each) for each in (budget, graph.op("mul", total, budget))]
        whole = graph.op("if", graph.op("eq", total, ONE_NODE), *sums)
        limits = [graph.only_if(graph.op("lt", ZERO_NODE, fraction), whole) for fraction in split.fractions]
        shares = self._rounded(whole, exact, limits) if len(exact) > 1 else [whole]
        return graph.total(self.allocate(part, share) for part, share in zip(split.parts, shares, strict=True))

    def _rounded(self, amount: int, exact: list[int], limits: list[int]) -> list[int]:
        if (rounding := self.context.rounding) is None:
            return exact
        rule = splits.rule_name(rounding.leftover, rounding.mode)
        return splits.round_shares(self.context.graph, amount, exact, limits, rounding.unit, rule)
