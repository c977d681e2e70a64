"""One comparison of a rule with its clause."""

from __future__ import annotations

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass

from contractspec.agreement.reading.words import Words
from contractspec.agreement.tracing.results import AspectKind, Outcome
from contractspec.agreement.tracing.rules import Rule

_AROUND = 70


@dataclass(frozen=True)
class AspectCheck:
    rule: Rule
    aspect: AspectKind
    outcome: Outcome
    words: Words
    """The words of the clause that bear on this aspect."""
    says: str = ""
    """For a difference, what the clause says, to follow 'the clause'."""
    does: str = ""
    """And what the rule does, to follow the rule's name."""
    written: str = ""
    """The part of the rule that differs, with the difference marked."""
    names: Sequence[str] = ()
    """An interpretation excuses the difference only if it has one of these words or names."""


def agrees(rule: Rule, aspect: AspectKind, words: Words) -> AspectCheck:
    return AspectCheck(rule, aspect, "agrees", words)


def not_read(rule: Rule, aspect: AspectKind, words: Words) -> AspectCheck:
    return AspectCheck(rule, aspect, "not_read", words)


def differs(
    rule: Rule, aspect: AspectKind, words: Words, says: str, does: str, names: Sequence[str], written: str = ""
) -> AspectCheck:
    return AspectCheck(rule, aspect, "differs", words, says, does, written, names)


def marked_in(text: str, words: Words, low: int, high: int) -> str:
    """The words between « and », with a little of the clause on each side."""
    before = text[max(words.start - _AROUND, low) : words.start]
    after = text[words.end : min(words.end + _AROUND, high)]
    inner = str(words) if len(words.text) < 400 else f"{words[:280]} ... {words[len(words.text) - 100 :]}"
    opening = "..." + before.partition(" ")[2] if words.start - _AROUND > low else before
    closing = after.rpartition(" ")[0] + "..." if words.end + _AROUND < high else after
    return " ".join(f"{opening}«{inner}»{closing}".split())


def marked_against(formula: str, other: str) -> str:
    """The formula, with « and » round each part that the other formula does not have."""
    ours, theirs = (re.findall(r"[\w.%]+\s*|\S\s*", each) for each in (formula, other))
    bare, others = ([token.strip() for token in tokens] for tokens in (ours, theirs))
    pieces = []
    for change, low, high, _, _ in difflib.SequenceMatcher(None, bare, others, autojunk=False).get_opcodes():
        part = "".join(ours[low:high])
        changed = change != "equal" and re.search(r"[^\s(),]", part)
        pieces.append(f"«{part.rstrip()}»{part[len(part.rstrip()) :]}" if changed else part)
    return "".join(pieces)
