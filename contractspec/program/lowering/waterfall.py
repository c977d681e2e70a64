"""Walks the steps in order, keeps their ledger entries, and joins the two sides of each conditional block."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, partial

from contractspec.io.validation import Place
from contractspec.program.graph import TRUE
from contractspec.program.lowering.context import Books, TooEarly, Typed
from contractspec.program.lowering.formulas import condition
from contractspec.program.lowering.operations import Outcome, perform
from contractspec.program.lowering.triggers import test_here
from contractspec.program.model import Entry, Line
from contractspec.spec.steps import Block, Conditional, Operation, Step, Test

STEP_FIGURES = ("due", "paid", "shortfall")


@dataclass
class Walk:
    books: Books
    tests: dict[str, Callable[[], Typed]] = field(default_factory=dict)
    late: set[str] = field(default_factory=set)
    """The triggers that a step tests."""
    reached: set[str] = field(default_factory=set)

    @cached_property
    def _owed_slots(self) -> dict[str, str]:
        return {slot.removesuffix(".owed"): slot for slot in self.books.starts if slot.endswith(".owed")}

    def offer_step(self, name: str) -> None:
        for figure in STEP_FIGURES:
            self.books.offer(f"{name}.{figure}", partial(self._read, name, figure))

    def _read(self, name: str, figure: str) -> int:
        if name not in self.reached:
            raise TooEarly(
                f"'{name}.{figure}' is not known until the step '{name}' has run", "Only later steps can read it."
            )
        return self.books[f"{name}.{figure}"]

    def steps(self, steps: tuple[Step, ...], place: Place, *, conditional: bool = False) -> None:
        for index, step in enumerate(steps):
            here = (*place, index)
            self.books.title = _title(step, len(self.books.entries) + 1)
            if isinstance(step, Block):
                self._block(step, here, conditional=conditional)
            elif isinstance(step, Test):
                for name in step.test:
                    with self.books.reporting((*here, "test")):
                        test_here(self.books, name, self.tests, conditional=conditional)
            else:
                self._operation(step, here)
        self.books.title = None

    def _guard(self, step: Conditional, place: Place) -> int:
        books = self.books
        applies = TRUE if step.when is None else condition(books, step.when, (*place, "when"))
        if step.unless is None:
            return applies
        with books.only_when(applies):
            return books.graph.op(
                "and", applies, books.graph.op("not", condition(books, step.unless, (*place, "unless")))
            )

    def _block(self, block: Block, place: Place, *, conditional: bool) -> None:
        """Each side starts from the same books, so neither's claims depend on what the other would have paid."""
        books, graph = self.books, self.books.graph
        applies, before, sides = self._guard(block, place), books.slots, []
        conditional = conditional or block.when is not None or block.unless is not None
        fails = graph.op("not", applies)
        for key, steps, holds in (("steps", block.steps, applies), ("otherwise", block.otherwise, fails)):
            books.slots, books.definitions = {slot: graph.given(holds, node) for slot, node in before.items()}, {}
            with books.only_when(holds):
                self.steps(steps, (*place, key), conditional=conditional)
            sides.append(books.slots)
        books.slots = before
        for slot in sides[0] | sides[1]:
            then, otherwise = (side.get(slot, books[slot]) for side in sides)
            unchanged = (then, otherwise) == tuple(graph.given(each, books[slot]) for each in (applies, fails))
            books[slot] = books[slot] if unchanged else graph.op("if", applies, then, otherwise)

    def _operation(self, step: Operation, place: Place) -> None:
        books = self.books
        books.steps_begun += 1
        applies = self._guard(step, place)
        owed = {name: books[slot] for name, slot in self._owed_slots.items()} if books.spec.ranking else {}
        with books.reporting(place), books.only_when(applies):
            outcome = perform(books, step, place, applies)
            shortfall = books.graph.op("sub", outcome.due, outcome.paid)
            self._label(outcome, place)
            for figure, node in (
                zip(STEP_FIGURES, (outcome.due, outcome.paid, shortfall), strict=True) if step.name else ()
            ):
                books.increase(f"{step.name}.{figure}", node)
            books.entries.append(self._entry(step, place, outcome, shortfall, owed))
        if step.name:
            self.reached.add(step.name)
            books.definitions = {}

    def _label(self, outcome: Outcome, place: Place) -> None:
        books, title = self.books, self.books.title
        for line in outcome.lines:
            books.label(line.paid, f"paid to {line.payee} at {title}")
            books.not_negative(line.paid, f"the payment to {line.payee}", place, structural=True)
        books.label(outcome.paid, f"paid at {title}")
        books.label(outcome.due, f"due at {title}")
        for name in (*outcome.taken, *(line.payee for line in outcome.lines)):
            if name in books.spec.accounts:
                books.label(books[f"{name}.balance"], f"{name} after {title}")
            elif f"{name}.owed" in books.slots:
                books.label(books[f"{name}.owed"], f"{name} still owed after {title}")

    def _entry(self, step: Operation, place: Place, outcome: Outcome, shortfall: int, owed: dict[str, int]) -> Entry:
        books = self.books
        gate = partial(books.graph.only_if, books.active)
        return Entry(
            step,
            place,
            books.title or "",
            books.active,
            gate(outcome.due),
            gate(outcome.paid),
            gate(shortfall),
            tuple(Line(line.payee, gate(line.due), gate(line.paid)) for line in outcome.lines),
            {account: gate(node) for account, node in outcome.taken.items()},
            books[f"{outcome.account}.balance"] if outcome.account else None,
            owed,
        )


def _title(step: Step, number: int) -> str:
    """Only operations are numbered, so anything else is placed by the next of them."""
    if step.clause:
        return f"clause {step.clause}"
    before = "the condition before " if isinstance(step, Block) else "the test before " * isinstance(step, Test)
    return f"{before}step {number}"
