"""The classes of notes that a passage names."""

from __future__ import annotations

import re
from dataclasses import dataclass

_CLASS = r"[A-Z]{1,3}(?:[-‑–]?\d{1,2}[a-zA-Z]?|(?:[-‑–][A-Z0-9]{1,2}){1,3})?(?:[-‑–][A-Za-z]\b)?"
_NAMED = re.compile(
    rf"\b[Cc]lass(?:es)?\s({_CLASS}(?:(?:,|,?\sand|,?\sor)\s{_CLASS}\b(?!\s?[a-z]))*)\b|^([A-Z]-\d\w?"
    rf"|[A-Z](?= [$\d]))\b"
)
_EXCEPT = re.compile(r"(?i)\b(?:other than|except(?: for)?|excluding)\s(?:\w+\s){0,4}$")


@dataclass(frozen=True)
class ClassMention:
    name: str
    """As a spec would name the position: `a2b` for Class A-2b."""
    start: int
    end: int
    excepted: bool = False
    """Whether it is named only to be left out, as in 'other than the Class A-1 Notes'."""


def classes_in(text: str) -> list[ClassMention]:
    found: list[ClassMention] = []
    excepted, last = False, 0
    for mention in _NAMED.finditer(text):
        between = text[last : mention.start()]
        excepted = bool(_EXCEPT.search(between[-60:])) or (excepted and len(between) < 30 and ")" not in between)
        names = re.findall(rf"\b{_CLASS}\b", mention[1] or mention[2])
        found += [ClassMention(class_name(name), *mention.span(), excepted) for name in names]
        last = mention.end()
    return found


def class_name(written: str) -> str:
    return re.sub(r"^class|[\W_]", "", written.lower())


def includes(named: str, own: str) -> bool:
    """Class A includes class A-2, which includes class A-2b. Class M-1 does not include class M-10."""
    rest = r"[a-z]?" if named[-1].isdigit() else r"(?:\d+[a-z]?)?"
    return bool(re.fullmatch(re.escape(named) + rest, own))
