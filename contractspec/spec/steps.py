"""The steps of a waterfall, and the payees that a step divides cash among."""

from __future__ import annotations

import inspect
import operator
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from typing import TYPE_CHECKING, Annotated, Any, Self, Unpack, get_args

from pydantic import BeforeValidator, Field, Tag, model_validator

from contractspec.io.validation import Place
from contractspec.spec.fields import (
    CommonArguments,
    Described,
    Formula,
    FormulaLike,
    Identifier,
    OneOrMore,
    SpecPart,
    UsedName,
    Written,
    by_key,
    one_or_more,
)

Names = Annotated[tuple[UsedName, ...], one_or_more(str)]
Sources = Annotated[tuple[UsedName, ...], Field(min_length=1), one_or_more(str)]


class InOrder(SpecPart):
    """Payees that rank one after another. Each payee is paid in full before the next payee gets anything."""

    in_order: tuple[Payee, ...] = Field(min_length=1)
    """The payees, with the most senior first."""

    if TYPE_CHECKING:

        def __init__(self, *, in_order: Sequence[PayeeLike]) -> None: ...


class ProRata(SpecPart):
    """Payees that rank equally. If cash is short, each payee gets the same fraction of what it is owed.

    A payee with a limit of its own counts as owed no more than that limit.
    """

    pro_rata: tuple[Payee, ...] = Field(min_length=1)
    """The payees. Their order matters only for the odd units that rounding leaves."""

    if TYPE_CHECKING:

        def __init__(self, *, pro_rata: Sequence[PayeeLike]) -> None: ...


class Share(SpecPart):
    """One payee's part of a split by fixed shares."""

    pay: Payee
    """The payee that gets this part."""
    share: Formula
    """The fraction that the payee gets, such as `60%`."""

    if TYPE_CHECKING:

        def __init__(self, *, pay: PayeeLike, share: FormulaLike) -> None: ...


def _listed(value: Any) -> Any:
    return [{"pay": name, "share": share} for name, share in value.items()] if isinstance(value, Mapping) else value


class Shares(SpecPart):
    """A split by fixed shares. Each payee gets its share of the cash, but no more than it is owed.

    Cash that a payee cannot take stays in the account. It does not pass to the other payees.
    """

    shares: Annotated[
        tuple[Share, ...],
        Field(min_length=1),
        BeforeValidator(_listed, json_schema_input_type=dict[str, Formula] | list[Share]),
    ]
    """The shares, as in `{investor: 60%, sponsor: 40%}`. They must add up to 100%.

    If a payee is more than a name, write a list of `{pay, share}` instead.
    """

    if TYPE_CHECKING:

        def __init__(self, *, shares: Mapping[str, FormulaLike] | Sequence[Share | Written]) -> None: ...


class Limited(SpecPart):
    """A payee that has a limit or a condition of its own, inside a step that also pays others."""

    pay: Payee
    """The payee."""
    amount: Formula | None = None
    """The most that the payee gets from this step."""
    within: Names = ()
    """The names of the caps that limit this payment. The payment uses up part of each cap."""
    when: Formula | None = None
    """A condition. If the condition is false, the payee gets nothing from this step."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            pay: PayeeLike,
            amount: FormulaLike | None = ...,
            within: OneOrMore[str] = ...,
            when: FormulaLike | None = ...,
        ) -> None: ...


Payee = Annotated[
    Annotated[UsedName, Tag("str")]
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


PayeeLike = str | InOrder | ProRata | Shares | Limited | Written


class ConditionArguments(CommonArguments, total=False):
    when: FormulaLike | None
    unless: FormulaLike | None


class ActionArguments(ConditionArguments, total=False):
    name: str | None


class Conditional(Described):
    when: Formula | None = None
    """A condition. The step applies only if the condition is true when the step is reached."""
    unless: Formula | None = None
    """A condition. The step is skipped if the condition is true when the step is reached."""


class Action(Conditional):
    name: Identifier | None = None
    """A name for the step. Later formulas can then read `NAME.due`, `NAME.paid` and `NAME.shortfall`.

    Steps that are alternatives to each other can share a name. Their amounts are added together.
    """


class Pay(Action):
    """A step that pays. It pays the least of its `amount`, what the payee is owed, and the cash in the accounts."""

    pay: Payee
    """Who is paid: a fee, a residual, a note's claim such as `a.interest`, an account or a group.

    For several payees, use `in_order`, `pro_rata` or `shares`.
    """
    from_: Sources = Field(alias="from")
    """The account that the cash comes from. If you list several, each is emptied before the next is used."""
    amount: Formula | None = None
    """The most that this step pays, to all its payees together."""
    down_to: Formula | None = None
    """A target, such as a planned balance. The step stops when its payees, together, are owed no more than this."""
    within: Names = ()
    """The names of the caps that limit this payment. The payment uses up part of each cap."""
    exactly: Formula | None = None
    """An amount that is paid in full, even if the payee is owed less or the account holds less.

    Use this only where the agreement is written that way. The prover reports it if the account can be overdrawn.
    """

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            pay: PayeeLike,
            from_: OneOrMore[str],
            amount: FormulaLike | None = ...,
            within: OneOrMore[str] = ...,
            down_to: FormulaLike | None = ...,
            exactly: FormulaLike | None = ...,
            **common: Unpack[ActionArguments],
        ) -> None: ...

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.exactly is not None and (self.amount is not None or self.within or not isinstance(self.pay, str)):
            raise ValueError("'exactly' takes a single payee, and no 'amount' or 'within'")
        if self.down_to is not None and self.exactly is not None:
            raise ValueError("give 'down_to' or 'exactly', not both")
        return self

    @property
    def is_limited(self) -> bool:
        """Whether the step says how much to pay, and does not simply pay all that is owed."""
        return self.amount is not None or self.down_to is not None or self.exactly is not None


class Move(Action):
    """A step that moves cash from one account to another. It moves no more than the accounts hold."""

    move: Formula
    """The amount to move. Write `all` to move everything."""
    from_: Sources = Field(alias="from")
    """The account that the cash comes from. If you list several, each is emptied before the next is used."""
    into: UsedName
    """The account that receives the cash."""

    if TYPE_CHECKING:

        def __init__(
            self, *, move: FormulaLike, from_: OneOrMore[str], into: str, **common: Unpack[ActionArguments]
        ) -> None: ...


class TopUp(Action):
    """A step that fills an account, such as a reserve, up to a target balance."""

    top_up: UsedName
    """The account to fill."""
    to: Formula
    """The target balance. If the account already holds this much or more, no cash moves."""
    from_: Sources = Field(alias="from")
    """The account that the cash comes from. If you list several, each is emptied before the next is used."""

    if TYPE_CHECKING:

        def __init__(
            self, *, top_up: str, to: FormulaLike, from_: OneOrMore[str], **common: Unpack[ActionArguments]
        ) -> None: ...


class Clear(Action):
    """A step that makes good the debit on a deficiency ledger. The debit falls by the amount of cash that moves."""

    clear: UsedName
    """The deficiency ledger."""
    from_: Sources = Field(alias="from")
    """The account that the cash comes from. If you list several, each is emptied before the next is used."""
    into: UsedName
    """The account that receives the cash. This is usually the account for principal."""

    if TYPE_CHECKING:

        def __init__(
            self, *, clear: str, from_: OneOrMore[str], into: str, **common: Unpack[ActionArguments]
        ) -> None: ...


class Receive(Action):
    """A step that brings in cash from outside the deal, such as a swap receipt or the price of a clean-up call."""

    receive: Formula
    """The amount that is received."""
    into: UsedName
    """The account that receives the cash."""

    if TYPE_CHECKING:

        def __init__(self, *, receive: FormulaLike, into: str, **common: Unpack[ActionArguments]) -> None: ...


class Draw(Action):
    """A step that borrows under a facility. It borrows no more than the facility's limit allows."""

    draw: Formula
    """The amount that the deal asks to borrow."""
    facility: UsedName
    """The position that lends the cash. Its balance rises by the amount that is drawn."""
    into: UsedName
    """The account that receives the cash."""

    if TYPE_CHECKING:

        def __init__(
            self, *, draw: FormulaLike, facility: str, into: str, **common: Unpack[ActionArguments]
        ) -> None: ...


class WriteDown(Action):
    """A step that allocates a loss. No cash moves."""

    write_down: Formula
    """The amount of the loss."""
    against: Payee
    """Who bears the loss. A note's balance falls, and a deficiency ledger is debited."""

    if TYPE_CHECKING:

        def __init__(
            self, *, write_down: FormulaLike, against: PayeeLike, **common: Unpack[ActionArguments]
        ) -> None: ...


class WriteUp(Action):
    """A step that reverses earlier write-downs. No cash moves."""

    write_up: Formula
    """The most that is reversed."""
    against: Payee
    """The notes whose balances rise again, or the deficiency ledgers whose debits fall."""

    if TYPE_CHECKING:

        def __init__(self, *, write_up: FormulaLike, against: PayeeLike, **common: Unpack[ActionArguments]) -> None: ...


class Test(Described):
    """A step that tests triggers at this point of the waterfall, instead of at the start of the period."""

    __test__ = False  # not for pytest to collect

    test: Sources
    """The names of the triggers to test."""

    if TYPE_CHECKING:

        def __init__(self, *, test: OneOrMore[str], **common: Unpack[CommonArguments]) -> None: ...


class Block(Conditional):
    """A set of steps that belong together, such as the order of payments that applies after a default."""

    steps: tuple[Step, ...]
    """The steps to run. If the block has a condition, it is tested once, before the first of these steps."""
    otherwise: tuple[Step, ...] = ()
    """The steps to run instead, when the block does not apply."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            steps: Sequence[Step | Written],
            otherwise: Sequence[Step | Written] = ...,
            **common: Unpack[ConditionArguments],
        ) -> None: ...

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.otherwise and self.when is None and self.unless is None:
            raise ValueError("'otherwise' needs 'when' or 'unless'")
        return self


Operation = Pay | Move | TopUp | Clear | Receive | Draw | WriteDown | WriteUp
"""The steps that have a line in the ledger. A new kind of step is listed here, and nowhere else in this file."""
_KINDS = get_args(Operation | Test | Block)
VERBS = {next(iter(inspect.get_annotations(kind))): kind.__name__ for kind in _KINDS}
"""The key that marks each kind of step in a file, which is the first field that its class declares."""

if TYPE_CHECKING:
    Step = Operation | Test | Block
else:
    Step = Annotated[
        reduce(operator.or_, (Annotated[kind, Tag(kind.__name__)] for kind in _KINDS)),
        by_key(VERBS, f"a step needs one of: {', '.join(VERBS)}"),
    ]


def walk_steps(steps: tuple[Step, ...], place: Place = ("waterfall",)) -> Iterator[tuple[Place, Step]]:
    """Every step and block with its place in the spec, in the order written."""
    for index, step in enumerate(steps):
        yield (*place, index), step
        if isinstance(step, Block):
            yield from walk_steps(step.steps, (*place, index, "steps"))
            yield from walk_steps(step.otherwise, (*place, index, "otherwise"))
