"""Walks the steps in order, keeps their ledger entries, and joins the two sides of each conditional block."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, partial

from contractspec.io.validation import Place
from contractspec.program.graph import TRUE
from contractspec.program.lowering.balances import SlotField, Typed
from contractspec.program.lowering.context import LoweringContext
from contractspec.program.lowering.faults import TooEarly
from contractspec.program.lowering.formulas import condition
from contractspec.program.lowering.operations import StepResult, perform
from contractspec.program.lowering.triggers import test_here
from contractspec.program.model import Entry, PayeeLine
from contractspec.spec.steps import Block, Conditional, Operation, Step, Test

STEP_FIELDS: tuple[SlotField, ...] = ("due", "paid", "shortfall")


@dataclass
class WaterfallWalk:
    context: LoweringContext
    tests: dict[str, Callable[[], Typed]] = field(default_factory=dict)
    late: set[str] = field(default_factory=set)
    """The triggers that a step tests."""

    @cached_property
    def _creditors(self) -> list[str]:
        """The claims and the deficiency ledgers."""
        return [holder for holder, field in self.context.balances.starts if field == "owed"]

    def offer_step(self, name: str) -> None:
        self.context.balances.declare_totals(name, *STEP_FIELDS)
        for each in STEP_FIELDS:
            self.context.scope.offer(f"{name}.{each}", partial(self._read, name, each))

    def _read(self, name: str, field: SlotField) -> int:
        if name not in self.context.cursor.reached:
            cause = f"'{name}.{field}' is not known until the step '{name}' has run"
            raise TooEarly(cause, "Only later steps can read it.")
        return self.context.balances[name, field]

    def steps(self, steps: tuple[Step, ...], place: Place, *, conditional: bool = False) -> None:
        for index, step in enumerate(steps):
            self.step(step, (*place, index), conditional=conditional)
        self.context.cursor.title = None

    def step(self, step: Step, place: Place, *, conditional: bool = False) -> None:
        context, cursor = self.context, self.context.cursor
        if cursor.pro_forma is None:
            cursor.title = _title(step, len(context.made.entries) + 1)
        else:
            cursor.title = f"{f'clause {step.clause}' if step.clause else 'a step'}, as tried for {cursor.pro_forma}"
        if isinstance(step, Block):
            self._block(step, place, conditional=conditional)
        elif isinstance(step, Test):
            for name in step.test:
                with context.faults.reporting((*place, "test")):
                    test_here(context, name, self.tests, conditional=conditional)
        else:
            self._operation(step, place)

    def _guard(self, step: Conditional, place: Place) -> int:
        context = self.context
        applies = TRUE if step.when is None else condition(context, step.when, (*place, "when"))
        if step.unless is None:
            return applies
        with context.only_when(applies):
            return context.graph.op(
                "and", applies, context.graph.op("not", condition(context, step.unless, (*place, "unless")))
            )

    def _block(self, block: Block, place: Place, *, conditional: bool) -> None:
        """Each side starts from the same balances, so neither's claims depend on what the other would have paid."""
        context, graph, balances = self.context, self.context.graph, self.context.balances
        applies = self._guard(block, place)
        before, sides = balances.current, []
        conditional = conditional or block.when is not None or block.unless is not None
        fails = graph.op("not", applies)
        for key, steps, holds in (("steps", block.steps, applies), ("otherwise", block.otherwise, fails)):
            balances.restore({slot: graph.given(holds, node) for slot, node in before.items()})
            with context.only_when(holds):
                self.steps(steps, (*place, key), conditional=conditional)
            sides.append(balances.current)
        balances.restore(before)
        for slot in sides[0] | sides[1]:
            start = balances[slot]
            then, otherwise = (side.get(slot, start) for side in sides)
            unchanged = then == graph.given(applies, start) and otherwise == graph.given(fails, start)
            balances[slot] = start if unchanged else graph.op("if", applies, then, otherwise)

    def _operation(self, step: Operation, place: Place) -> None:
        context, balances = self.context, self.context.balances
        is_real = context.cursor.pro_forma is None
        if is_real:
            context.cursor.steps_begun += 1
        applies = self._guard(step, place)
        owed = {name: balances[name, "owed"] for name in self._creditors} if context.spec.ranking and is_real else {}
        with context.faults.reporting(place), context.only_when(applies):
            outcome = perform(context, step, place, applies)
            shortfall = context.graph.op("sub", outcome.due, outcome.paid)
            if is_real:
                self._label(outcome, place)
            if step.name:
                balances.increase((step.name, "due"), outcome.due)
                balances.increase((step.name, "paid"), outcome.paid)
                balances.increase((step.name, "shortfall"), shortfall)
            if is_real:
                context.made.entries.append(self._entry(step, place, outcome, shortfall, owed))
        if step.name:
            context.cursor.reached |= {step.name}
            balances.definitions = {}

    def _label(self, outcome: StepResult, place: Place) -> None:
        context, title = self.context, self.context.cursor.title
        for line in outcome.lines:
            context.label(line.paid, f"paid to {line.payee} at {title}")
            context.not_negative(line.paid, f"the payment to {line.payee}", place, structural=True)
        context.label(outcome.paid, f"paid at {title}")
        context.label(outcome.due, f"due at {title}")
        for name in (*outcome.taken, *(line.payee for line in outcome.lines)):
            if name in context.spec.accounts:
                context.label(context.balances[name, "balance"], f"{name} after {title}")
            elif (name, "owed") in context.balances.current:
                context.label(context.balances[name, "owed"], f"{name} still owed after {title}")

    def _entry(self, step: Operation, place: Place, outcome: StepResult, shortfall: int, owed: dict[str, int]) -> Entry:
        context = self.context
        gate = partial(context.graph.only_if, context.cursor.active)
        return Entry(
            step,
            place,
            context.cursor.title or "",
            context.cursor.active,
            gate(outcome.due),
            gate(outcome.paid),
            gate(shortfall),
            tuple(PayeeLine(line.payee, gate(line.due), gate(line.paid)) for line in outcome.lines),
            {account: gate(node) for account, node in outcome.taken.items()},
            context.balances[outcome.account, "balance"] if outcome.account else None,
            owed,
        )


def _title(step: Step, number: int) -> str:
    """Only operations are numbered, so anything else is placed by the next of them."""
    if step.clause:
        return f"clause {step.clause}"
    if isinstance(step, Block):
        return f"the condition before step {number}"
    return f"the test before step {number}" if isinstance(step, Test) else f"step {number}"
