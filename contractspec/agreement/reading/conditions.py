"""A condition, with its 'and', 'or' and 'not'."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from contractspec.agreement.reading.amounts import Amount, UnreadError, read_amount
from contractspec.agreement.reading.words import Words

Relation = Literal["<", "<=", ">", ">=", "=="]


@dataclass(frozen=True)
class Event:
    """Something that is so or is not, such as 'an Event of Default has occurred'."""

    words: Words
    holds: bool = True

    @property
    def lists_alternatives(self) -> bool:
        """Whether the words name several events, any of which is enough."""
        return bool(self.words.search(_ALTERNATIVES))

    @property
    def excepts(self) -> bool:
        """Whether the words deny some events that they only point to, while the rest of what they say is so."""
        return bool(self.words.search(_EXCEPTING))


@dataclass(frozen=True)
class Inequality:
    words: Words
    left: Amount
    relation: Relation
    right: Amount
    holds: bool = True


@dataclass(frozen=True)
class Junction:
    words: Words
    kind: Literal["and", "or"]
    parts: tuple[Condition, ...]
    holds: bool = True


Condition = Event | Inequality | Junction

_OPENING = re.compile(
    r"(?i)(?:^|(?<=[,;] )|(?<=continuing )|(?<=Date ))(?:(?:but )?only )?(?:(?P<not>unless|prior to(?= (?:the |an "
    r"|any )?(?:occurrence|accel))|before(?= (?:an? |the )?[a-z ]{0,20}(?:accel|enforce)))"
    r"|if|(?:for )?so long as|while|whilst|provided(?= no\b)|during the continuance of|(?:following|after"
    r"|upon)(?= (?:the occurrence|an? |any |the accel|accel|enforce))) +"
)
_CLOSING = re.compile(
    r", +(?:then\b|to\b|on\b|in the following\b|all\b|any\b|pro rata\b|not? later than\b"
    r"|(?:[^,]{1,70}?|no [^,]{1,160}?)\b(?:will|shall)\b(?! (?:have|not have|occur|be continuing)))|:|;|, and to\b"
)
_RELATIONS: dict[str, Relation] = {
    "equals or exceeds|equal or exceed|(?:is|are) (?:at least|not less than|(?:equal to or greater than"
    "|greater than or equal to))": ">=",
    "(?:does|do) not exceed|(?:is|are) (?:at most|not (?:more|greater) than|equal to or less than"
    "|less than or equal to)": "<=",
    "exceeds?|(?:is|are) (?:greater than|more than|higher than|above|in excess of)": ">",
    "(?:is|are) (?:less than|lower than|below)|falls? below": "<",
    "(?:is|are)(?= zero)|equals?|(?:is|are) equal to": "==",
}
_RELATION = re.compile(r" (?:" + "|".join(f"({words})" for words in _RELATIONS) + r") ")
_JUNCTION = re.compile(
    r",? (?:and|or) (?=(?:if |no |an? |the |any )[^,;]{0,120}?\b(?:is|are|has|have|shall|exceeds?|occurs?)\b)"
)
_VERB = re.compile(r"\b(?:is|are|has|have|shall|exceeds?|occurs?|equals?)\b")
_ALTERNATIVES = re.compile(r"^any of\b|^an? [A-Z][^,]*(?:, [A-Z][^,]*,? or | or an? )[A-Z]")
_EXCEPTING = re.compile(r"other than (?:those|the) events?")
_NEGATIVE = re.compile(rf"(?i)\b(?:no|not|neither|{_EXCEPTING.pattern})\b")


def condition_in(words: Words) -> Condition | None:
    """The condition on which a sentence applies, if it has one at the start of a phrase."""
    if not (found := words.search(_OPENING)):
        return None
    rest = words[found.end() :]
    closing = rest.search(_CLOSING)
    return read_condition(rest[: closing.start() if closing else None], holds=not found["not"])


def read_condition(words: Words, *, holds: bool = True, depth: int = 0) -> Condition:
    words = words.trimmed()
    parts = [("and" if item.plain.rstrip().endswith("and") else "or", item) for item in words.items()]
    kinds = {"and" if joint == "and" else "or" for joint, _ in parts[-2:-1]}
    if not parts:
        parts = words.split(_JUNCTION)
        kinds = {joint for joint, _ in parts[1:]}
    if len(kinds) == 1 and depth < 4 and all(part.search(_VERB) for _, part in parts):
        inner = tuple(read_condition(part, depth=depth + 1) for _, part in parts)
        return Junction(words, "and" if "and" in kinds else "or", inner, holds)
    if (found := words.search(_RELATION)) and found.lastindex:
        relation = list(_RELATIONS.values())[found.lastindex - 1]
        with suppress(UnreadError):
            return Inequality(
                words, read_amount(words[: found.start()]), relation, read_amount(words[found.end() :]), holds
            )
    return Event(words, holds == (len(_NEGATIVE.findall(words.plain)) % 2 == 0))


def leaves_of(condition: Condition) -> Iterator[Event | Inequality]:
    if isinstance(condition, Junction):
        for part in condition.parts:
            yield from leaves_of(part)
    else:
        yield condition
