"""References: names with dots in them, such as `reserve.balance`, `a.interest` and `a.interest.due`.

A reference is text in files, in results and as a key. `parse_reference` is the only code that takes that text apart.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, get_args

NoteClaim = Literal["interest", "principal", "current_interest", "deferred_interest", "carry_forward", "reimbursement"]
NOTE_CLAIMS: tuple[NoteClaim, ...] = ("interest", "principal", "current_interest", "deferred_interest")
"""The claims that every note has. A note has the others only if its terms say so."""
INTEREST_PARTS: tuple[NoteClaim, ...] = ("current_interest", "deferred_interest")
"""The two claims that a note's `interest` claim is the sum of."""


@dataclass(frozen=True)
class Reference:
    """In `a.interest.due`, the owner is `a`, the claim is `interest` and the field is `due`."""

    owner: str
    """The position, account, trigger, step or inflow model. For a figure of the calendar it is `calendar`."""
    claim: NoteClaim | None = None
    field: str | None = None
    """What is read of the owner or of its claim."""

    def __str__(self) -> str:
        return ".".join(part for part in (self.owner, self.claim, self.field) if part is not None)

    @property
    def is_plain(self) -> bool:
        """Whether the reference is a name by itself, with no dot."""
        return self.claim is None and self.field is None

    @property
    def attribute(self) -> str:
        """Everything after the owner, such as `interest.due`. It is empty for a plain name."""
        return ".".join(part for part in (self.claim, self.field) if part is not None)

    @property
    def subject(self) -> str:
        """Everything before the field, such as `a.interest`."""
        return str(self.with_field(None))

    @property
    def is_interest(self) -> bool:
        """Whether the claim is a note's interest, or a part of that interest."""
        return self.claim == "interest" or self.claim in INTEREST_PARTS

    def with_owner(self, owner: str) -> Reference:
        return replace(self, owner=owner)

    def with_field(self, field: str | None) -> Reference:
        return replace(self, field=field)


@lru_cache(maxsize=8192)
def parse_reference(text: str) -> Reference:
    """The parts of a reference. Any text has a reading, so the caller must check that the owner exists."""
    owner, *rest = text.split(".")
    claim = next((each for each in get_args(NoteClaim) if rest[:1] == [each]), None)
    fields = rest[1:] if claim else rest
    return Reference(owner, claim, ".".join(fields) if fields else None)


def owner_of(text: str) -> str:
    """The name that a reference starts with: `a` for `a.interest.due`."""
    return parse_reference(text).owner
