"""The ways in which clauses are counted."""

from __future__ import annotations

import re

ORDINALS = (
    *("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth", "eleventh"),
    *("twelfth", "thirteenth", "fourteenth", "fifteenth", "sixteenth", "seventeenth", "eighteenth", "nineteenth"),
    *(
        word
        for tens in ("twent", "thirt", "fort")
        for word in (
            f"{tens}ieth",
            *(f"{tens}y-{n}" for n in ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth")),
            f"{tens}y-ninth",
        )
    ),
)
ORDINAL_WORD = rf"(?i:({'|'.join(reversed(ORDINALS))})(?:ly)?)"
ORDINAL = re.compile(rf"{ORDINAL_WORD}\s*[,:]")
BULLETS = "•●▪■◦·∙○\uf0b7\uf0a7"
DIVISIONS = "schedule|annex|appendix|exhibit|part"
REFERRING = rf"(?:sub-?)?(?:clause|section|paragraph|para|article|condition|item|limb|step|rule|{DIVISIONS})s?"
_ROMAN = ((100, "c"), (90, "xc"), (50, "l"), (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"))


def roman(number: int) -> str:
    text = ""
    for size, symbol in _ROMAN:
        times, number = divmod(number, size)
        text += symbol * times
    return text


def letters(number: int) -> str:
    """After z come aa, bb and cc, as in Word and in most agreements."""
    return chr(ord("a") + (number - 1) % 26) * ((number - 1) // 26 + 1)


ROMANS = {roman(number): number for number in range(1, 100)}
_LETTERS = {letters(number): number for number in range(1, 79)} | {f"a{letters(n)}": 26 + n for n in range(2, 27)}


def readings(mark: str) -> dict[str, int]:
    """Each series that a mark could belong to, named by its first mark, and the mark's place there."""
    if mark.isdecimal():
        return {"1": int(mark)}
    found = {"i": ROMANS.get(mark.lower()), "a": _LETTERS.get(mark.lower())}
    if not mark.islower() and not mark.isupper():
        return {}
    return {series if mark.islower() else series.upper(): place for series, place in found.items() if place}
