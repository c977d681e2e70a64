"""Parts of sentences. Brackets keep each to one reading, and what would need too many is set out in limbs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from contractspec.io.markup import Content, Flow, el, ended, fill, flow, text_of


class Precedence(IntEnum):
    """How loosely a phrase holds together, and so where it needs brackets."""

    TERM = 0
    PART = 1
    """1% of a term."""
    ARITHMETIC = 2
    """Sums and products alike: a reader cannot be relied on to multiply first."""
    CHOICE = 3
    """The lesser, the greater, the excess."""
    COMPARISON = 4
    LOGIC = 5
    CASES = 6


@dataclass(frozen=True)
class Phrase:
    inline: Flow
    precedence: Precedence = Precedence.TERM
    brackets: int = 0
    """How deeply brackets nest in `inline`."""
    outline: Flow = ()
    """The same, set out in limbs. Nothing can follow it in a sentence."""

    @property
    def short(self) -> bool:
        longest = 135 if self.precedence == Precedence.CASES else 190
        return not self.outline or len(text_of(self.inline)) <= {0: longest, 1: 130}.get(self.brackets, 0)

    @property
    def best(self) -> Flow:
        return self.inline if self.short else self.outline

    def within(self, loosest: Precedence) -> Phrase:
        """As an operand, in brackets if it is looser than its place allows."""
        return self if self.precedence <= loosest else Phrase(flow("(", self.inline, ")"), brackets=self.brackets + 1)

    def after(self, loosest: Precedence) -> Flow:
        """As the last operand in a limb. After "less" or "1% of", a sum still needs its brackets."""
        return self.within(loosest).inline if self.short else self.outline


def limbs(lead: Content, items: Sequence[Content], word: str | None = None, *, style: str = "") -> Flow:
    """A lead-in and a lettered list, with `word` before the last item."""
    ends = [*[";"] * (len(items) - 2), f"; {word}" if word else ";", ""][-len(items) :]
    closed = (el("li", ended(flow(item), end)) for item, end in zip(items, ends, strict=True))
    return flow(lead, ":", el(f"ol.limbs.{style}", closed))


def compound(template: str, operands: Sequence[Phrase], precedence: Precedence, outline: Flow = ()) -> Phrase:
    inline = fill(template, *(each.inline for each in operands))
    return Phrase(inline, precedence, max(each.brackets for each in operands), outline)


def wrapping(lead: str, inner: Phrase, precedence: Precedence, loosest: Precedence = Precedence.TERM) -> Phrase:
    return compound(lead + "{}", [inner.within(loosest)], precedence, flow(lead, inner.after(loosest)))
