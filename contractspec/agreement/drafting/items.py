"""A step while it is being drafted: the words that it has accounted for, and the doubts that remain."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from contractspec.agreement.drafting.wording import not_read, unread_in, without
from contractspec.agreement.drafting.worksheet import Entry, Worksheet
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.reading.payments import PaymentReading
from contractspec.agreement.reading.words import Words

Payee = str | Entry
"""A name, or a form such as `{pro_rata: [...]}`."""

_IF_SHORT = re.compile(
    r"(?i)if (?:there are not sufficient|[\w ]+ (?:are|is) (?:not sufficient|insufficient))[^;]*pro rata[^;]*"
)


@dataclass
class Step:
    clause: Clause
    action: Entry = field(default_factory=dict)
    """Its fields, without its clause and its sources. A field that is None takes the name of the step's open item."""
    doubts: list[str] = field(default_factory=list)
    """What a person must decide before the step is right."""
    title: str | None = None
    """What to call it, if a ranking must name it."""
    sources: list[str] = field(default_factory=list)

    @property
    def sets_principal_aside(self) -> bool:
        return self.action.get("into") == "principal"


@dataclass
class Item:
    """An item of a priority of payments, and the step that is being made of it."""

    sheet: Worksheet
    step: Step
    earlier: list[Step]
    """The steps for the items before it in the same list."""
    read: list[Words] = field(default_factory=list)
    """The words that the step carries out."""

    def doubt(self, question: str) -> None:
        self.step.doubts.append(question)

    def rest_of(self, reading: PaymentReading) -> str:
        """The reading's own words, without those that have been accounted for."""
        return " ".join(without(reading.words, self.read).split())

    def doubt_the_rest(self, reading: PaymentReading, text: str | None = None, *, known: str = "") -> None:
        """Any word that is left, and any proviso, could change the payment. `known` lists words that do not."""
        if unread := unread_in(self.rest_of(reading) if text is None else text, known):
            self.doubt(not_read(unread))
        for proviso in (each for each in reading.provisos if not _IF_SHORT.fullmatch(str(each))):
            self.doubt(not_read(proviso))


def forms_in(payee: Any) -> Iterator[Payee]:
    """A payee and each payee inside it. A list of payees, or None, will do too."""
    if isinstance(payee, list):
        for part in payee:
            yield from forms_in(part)
    elif payee:
        yield payee
        if isinstance(payee, dict):
            yield from forms_in(payee.get("pay") or payee.get("in_order") or payee.get("pro_rata"))


def names_in(sheet: Worksheet, payee: Any) -> Iterator[str]:
    """The fees and claims that a payee reaches, through groups too."""
    groups = sheet.sections["groups"]
    for name in (each for each in forms_in(payee) if isinstance(each, str)):
        yield from names_in(sheet, groups[name]) if name in groups else [name]


def has_field(payee: Any, *fields: str) -> bool:
    return any(isinstance(each, dict) and each.keys() & set(fields) for each in forms_in(payee))


def with_limits(payee: Payee) -> Entry:
    """As `{pay: ...}`, to which a step or a part of one can add its own limits."""
    return payee if isinstance(payee, dict) and payee.keys() == {"pay", "within"} else {"pay": payee}
