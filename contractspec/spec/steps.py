"""The steps of a waterfall, and the payees that a step divides cash among."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, Tag, model_validator

from contractspec.io.validation import Model, Place
from contractspec.spec.fields import Described, Formula, Identifier, Mention, by_key, one_or_more

Names = Annotated[tuple[Mention, ...], one_or_more(str)]
Sources = Annotated[tuple[Mention, ...], Field(min_length=1), one_or_more(str)]


class InOrder(Model):
    """Each is paid in full before the next gets anything."""

    in_order: tuple[Payee, ...] = Field(min_length=1)
    """The payees, senior first."""


class ProRata(Model):
    """Each gets the same fraction of what it could take: what it is owed, within any limit of its own."""

    pro_rata: tuple[Payee, ...] = Field(min_length=1)
    """The payees, which rank equally."""


class Share(Model):
    """One part of a fixed split."""

    pay: Payee
    """Who gets it."""
    share: Formula
    """The fraction."""


def _listed(value: Any) -> Any:
    return [{"pay": name, "share": share} for name, share in value.items()] if isinstance(value, Mapping) else value


class Shares(Model):
    """Each gets a fixed fraction, up to what it is owed. What it cannot take stays in the account."""

    shares: Annotated[
        tuple[Share, ...],
        Field(min_length=1),
        BeforeValidator(_listed, json_schema_input_type=dict[str, Formula] | list[Share]),
    ]
    """`{name: fraction}`, or a list of `{pay, share}` where payees are nested. The fractions must sum to one."""


class Limited(Model):
    """A payee with a limit or a condition of its own."""

    pay: Payee
    """Who is paid."""
    amount: Formula | None = None
    """The most that is paid here."""
    within: Names = ()
    """Caps that the payment counts against."""
    when: Formula | None = None
    """Nothing is paid here unless this holds."""


Payee = Annotated[
    Annotated[Mention, Tag("str")]
    | Annotated[InOrder, Tag("InOrder")]
    | Annotated[ProRata, Tag("ProRata")]
    | Annotated[Shares, Tag("Shares")]
    | Annotated[Limited, Tag("Limited")],
    by_key(
        {"in_order": "InOrder", "pro_rata": "ProRata", "shares": "Shares", "pay": "Limited"},
        "expected a name, or a mapping with one of 'in_order', 'pro_rata', 'shares' or 'pay'\n"
        "For several payees, say how they share: {in_order: [a, b]} or {pro_rata: [a, b]}.",
        lambda value: "str" if isinstance(value, str) else None,
    ),
]
"""A fee, a residual, a note's claim (`a.interest`), an account, a group, or any nesting of these."""


class Conditional(Described):
    when: Formula | None = None
    """The step applies only if this holds."""
    unless: Formula | None = None
    """The step does not apply if this holds."""


class Action(Conditional):
    name: Identifier | None = None
    """Lets later formulas read `NAME.due`, `NAME.paid` and `NAME.shortfall`. Alternative steps may share a name."""


class Pay(Action):
    """Pay the least of the amount, what is owed, and the cash at hand."""

    pay: Payee
    """Who is paid."""
    from_: Sources = Field(alias="from")
    """The accounts to take from, in order."""
    amount: Formula | None = None
    """The most that this step pays."""
    within: Names = ()
    """Caps that the payment counts against."""
    exactly: Formula | None = None
    """Pay this, whatever is owed and whatever cash there is. It can overdraw, and the prover will say so."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.exactly is not None and (self.amount is not None or self.within or not isinstance(self.pay, str)):
            raise ValueError("'exactly' takes a single payee, and no 'amount' or 'within'")
        return self


class Move(Action):
    """Move cash between accounts, as far as there is cash."""

    move: Formula
    """The amount, or `all`."""
    from_: Sources = Field(alias="from")
    """The accounts to take from, in order."""
    into: Mention
    """The account that receives it."""


class TopUp(Action):
    """Bring an account up to a target."""

    top_up: Mention
    """The account."""
    to: Formula
    """The target."""
    from_: Sources = Field(alias="from")
    """The accounts to take from, in order."""


class Clear(Action):
    """Make good a deficiency ledger, by moving that much cash."""

    clear: Mention
    """The ledger."""
    from_: Sources = Field(alias="from")
    """The accounts to take from, in order."""
    into: Mention
    """The account that receives the cash."""


class Receive(Action):
    """Take in cash that a formula fixes, such as a swap receipt or the price of a clean-up call."""

    receive: Formula
    """The amount."""
    into: Mention
    """The account that receives it."""


class Draw(Action):
    """Borrow under a facility, as far as its limit allows."""

    draw: Formula
    """The amount wanted."""
    facility: Mention
    """The position whose balance rises."""
    into: Mention
    """The account that receives the cash."""


class WriteDown(Action):
    """Allocate a loss. No cash moves."""

    write_down: Formula
    """The loss."""
    against: Payee
    """Notes, whose balances fall, or deficiency ledgers, which are debited."""


class WriteUp(Action):
    """Reverse earlier write-downs. No cash moves."""

    write_up: Formula
    """The amount."""
    against: Payee
    """Notes or deficiency ledgers."""


class Test(Described):
    """Test triggers here, and not at the start of the period."""

    __test__ = False  # not for pytest to collect

    # Not a Mention: a trigger that is tested and never read is still unused.
    test: Annotated[tuple[str, ...], Field(min_length=1), one_or_more(str)]
    """The triggers."""


class Block(Conditional):
    """Steps that belong together: one pot's waterfall, or the order that applies in one regime."""

    steps: tuple[Step, ...]
    """The steps, if the condition holds as the block is reached."""
    otherwise: tuple[Step, ...] = ()
    """The steps if it does not."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.otherwise and self.when is None and self.unless is None:
            raise ValueError("'otherwise' needs 'when' or 'unless'")
        return self


VERBS = {
    "pay": "Pay",
    "move": "Move",
    "top_up": "TopUp",
    "clear": "Clear",
    "receive": "Receive",
    "draw": "Draw",
    "write_down": "WriteDown",
    "write_up": "WriteUp",
    "test": "Test",
    "steps": "Block",
}
Step = Annotated[
    Annotated[Pay, Tag("Pay")]
    | Annotated[Move, Tag("Move")]
    | Annotated[TopUp, Tag("TopUp")]
    | Annotated[Clear, Tag("Clear")]
    | Annotated[Receive, Tag("Receive")]
    | Annotated[Draw, Tag("Draw")]
    | Annotated[WriteDown, Tag("WriteDown")]
    | Annotated[WriteUp, Tag("WriteUp")]
    | Annotated[Test, Tag("Test")]
    | Annotated[Block, Tag("Block")],
    by_key(VERBS, f"a step needs one of: {', '.join(VERBS)}"),
]
Operation = Pay | Move | TopUp | Clear | Receive | Draw | WriteDown | WriteUp
"""The steps that have a line in the ledger."""


def walk_steps(steps: tuple[Step, ...], place: Place = ("waterfall",)) -> Iterator[tuple[Place, Step]]:
    """Every step and block with its place in the spec, in the order written."""
    for index, step in enumerate(steps):
        yield (*place, index), step
        if isinstance(step, Block):
            yield from walk_steps(step.steps, (*place, index, "steps"))
            yield from walk_steps(step.otherwise, (*place, index, "otherwise"))
