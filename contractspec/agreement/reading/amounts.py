"""An amount as lawyers write it, such as 'the excess of (a) X over (b) the lesser of Y and Z', read as a formula."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from contractspec.agreement.figures import figures_in
from contractspec.agreement.reading.words import Words

Arithmetic = Literal["sum", "difference", "excess", "product", "quotient", "lesser", "greater"]
"""An excess is a difference that stops at zero."""


@dataclass(frozen=True)
class StatedNumber:
    """A number that the words state."""

    words: Words
    value: Fraction


@dataclass(frozen=True)
class Subject:
    """An amount that the words name and do not work out, such as 'the Pool Balance at the end of the month'."""

    words: Words


@dataclass(frozen=True)
class Calculation:
    words: Words
    kind: Arithmetic
    parts: tuple[Amount, ...]


Amount = StatedNumber | Subject | Calculation


class UnreadError(Exception):
    """The words calculate something in a way that the reader does not know."""


_FILLER = re.compile(
    r"(?i)(?:(?:an|the|any) (?:aggregate |additional )?amounts?,? +(?=equal|up to|necessary|required|needed"
    r"|sufficient)|equal to:? *|at least +"
    r"|up to +|a (?:monthly )?fee +(?:of|equal to) +|the result of +|an amount: *|then +"
    r"|(?:a|the) fee payable [\w ]{5,200},? which (?:is|shall be|will be) (?=equal to))+"
)
_NOT_NEGATIVE = re.compile(r"(?i)an amount,? +\(?not (?:to be )?less than zero\)?,? +(?:equal to:? *)")
_HEAD = re.compile(
    r"(?i)(?:the )?(lesser|least|lower|smaller|greater|greatest|higher|larger|sum|product|difference) +(?:of"
    r"|between):? *"
)
_HEADS: dict[str, Arithmetic] = {
    **dict.fromkeys(("lesser", "least", "lower", "smaller"), "lesser"),
    **dict.fromkeys(("greater", "greatest", "higher", "larger"), "greater"),
    "sum": "sum",
    "product": "product",
    "difference": "difference",
}
_EXCESS = re.compile(r"(?i)(?:the |any )?(?:positive )?excess +of:? *|(?:the|any) amount +by which:? *")
_OVER = re.compile(r"[,;]? (?:over|exceeds?)\b:? *")
_TO_REACH = re.compile(
    r"(?i)(?:to the extent )?(?:necessary|required|needed|sufficient)(?:, after giving effect to (?P<paid>.{5,200}?),)?"
    r" to (?P<verb>reduce|cause|bring|increase|restore) (?P<held>.+?)"
    r"(?:, after giving effect[^,]*,)? +"
    r"(?:up to|to equal|to be equal to|to) (?=the |zero|an amount|\$)"
)
_JOINT = re.compile(
    r"(?i)(?:\b(and|or|plus|minus|less|over|exceeds?|times|multiplied by|divided by|reduced by))?[,;:]? *$"
)
_ADDING = re.compile(r"[,;]? (?:plus|minus|less(?! than)|reduced by)\b:? *")
_MULTIPLYING = re.compile(r",? (?:multiplied by|times|divided by) ")
_LISTING = re.compile(r",? +(?:and|or) +(?=the |any |an? |all |zero|[$€£\d])|, +(?=the |any |an? |all |[$€£\d])")
_CALCULATING = re.compile(
    r"(?i)\b(?:excess|exceeds?|lesser|greater|sum of|product|minus|plus|fraction|if|unless|provided|which"
    r"|following)\b|\(\w{1,3}\) |^(?:to|on|in) "
)
_DEEPEST = 12


def read_amount(words: Words, depth: int = 0) -> Amount:
    """Raises UnreadError where the words are not plain. It never guesses."""
    words = words.trimmed()
    if depth > _DEEPEST or not words.plain.strip():
        raise UnreadError
    if found := words.match(_NOT_NEGATIVE):
        return Calculation(
            words, "greater", (read_amount(words[found.end() :], depth + 1), StatedNumber(words[:0], Fraction(0)))
        )
    words = words.after(_FILLER)
    if items := words.items():
        return _combined(words, _joined(items), depth)
    if found := words.match(_EXCESS):
        return Calculation(words, "excess", _parts(_two_sides(words[found.end() :]), depth))
    if found := words.match(_HEAD):
        return _headed(words, _HEADS[found[1].lower()], words[found.end() :], depth)
    if found := words.match(_TO_REACH):
        held, target = _parts([words[found.start("held") : found.end("held")], words[found.end() :]], depth)
        if found["verb"] != "reduce":
            return Calculation(words, "excess", (target, held))
        if found["paid"]:
            held = Calculation(words, "difference", (held, Subject(words[found.start("paid") : found.end("paid")])))
        return Calculation(words, "excess", (held, target))
    for operators in (_ADDING, _MULTIPLYING):
        if len(parts := words.split(operators)) > 1:
            return _combined(words, parts, depth)
    return _simple(words, depth)


def _parts(parts: Sequence[Words], depth: int) -> tuple[Amount, ...]:
    return tuple(read_amount(part, depth + 1) for part in parts)


def _joined(items: Sequence[Words]) -> list[tuple[str, Words]]:
    """Each item with the word, such as 'minus', that ends the item before it."""
    parts, joint = [], ""
    for item in items:
        found = _JOINT.search(item.plain, max(len(item.plain) - 30, 0))
        assert found is not None
        parts.append((joint, item[: found.start(1) if found[1] else None].trimmed()))
        joint = (found[1] or "").lower()
    return parts


def _combined(words: Words, parts: list[tuple[str, Words]], depth: int) -> Amount:
    kinds: dict[str, Arithmetic] = {"plus": "sum", "times": "product", "multiplied by": "product"}
    kinds |= {"minus": "difference", "less": "difference", "reduced by": "difference", "divided by": "quotient"}
    result = read_amount(parts[0][1], depth + 1)
    for joint, part in parts[1:]:
        if joint not in kinds:
            raise UnreadError
        result = Calculation(words, kinds[joint], (result, read_amount(part, depth + 1)))
    return result


def _two_sides(words: Words) -> list[Words]:
    parts = _joined(items) if (items := words.trimmed().items()) else words.split(_OVER)
    if len(parts) != 2 or parts[1][0] not in ("over", "exceeds", "exceed", "minus"):
        raise UnreadError
    if not items and parts[1][1].search(_ADDING) and not parts[1][1].match(_FILLER) and not parts[1][1].items():
        raise UnreadError  # 'the excess of A over B minus C' can be read in two ways
    return [part for _, part in parts]


def _headed(words: Words, kind: Arithmetic, rest: Words, depth: int) -> Amount:
    parts = _joined(items) if (items := rest.trimmed().items()) else rest.split(_LISTING)
    joints = {joint for joint, _ in parts}
    if kind in ("sum", "difference") and items and joints & {"plus", "minus", "less"}:
        return _combined(words, [(joint.replace("and", "plus") or "plus", part) for joint, part in parts], depth)
    if kind == "sum" and len(parts) == 1:
        return read_amount(rest, depth + 1)
    if (
        len(parts) < 2
        or not joints <= {"", "and", "or", "times", "multiplied by"}
        or (kind == "difference" and parts[2:])
    ):
        raise UnreadError
    nested = any(part.search(_HEAD) for _, part in parts[:-1]) or any(part.search(_HEAD) for _, part in parts[2:])
    if nested and not items:
        raise UnreadError
    return Calculation(words, kind, _parts([part for _, part in parts], depth))


def _simple(words: Words, depth: int) -> Amount:
    if words.plain.strip().lower() in ("zero", "nil"):
        return StatedNumber(words, Fraction(0))
    first = next(iter(figures_in(words.plain)), None)
    if first and first.start <= 1 and isinstance(first.value, Fraction):
        number, rest = StatedNumber(words[: first.end], first.value), words[first.end :]
        if found := re.match(r"\.? +(?:per (?:annum|year) +)?of +", rest.plain):
            return Calculation(words, "product", (number, read_amount(rest[found.end() :], depth + 1)))
        if rest.plain.strip(" .") in ("", "per annum"):
            return number
    if words.search(_CALCULATING) or (first and isinstance(first.value, Fraction)):
        raise UnreadError
    return Subject(words)


def subjects_of(amount: Amount) -> Iterator[Subject]:
    if isinstance(amount, Subject):
        yield amount
    elif isinstance(amount, Calculation):
        for part in amount.parts:
            yield from subjects_of(part)
