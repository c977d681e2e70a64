"""What a heading says besides its name: a currency, a unit, a scale or a footnote mark. Also, near misses."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal

from contractspec.io.tables.cells import fold, fold_strictly
from contractspec.io.tables.conventions import Scale
from contractspec.io.tables.numbers import CURRENCY, CURRENCY_CODES, without_footnotes

Unit = Literal["percent", "bp"]
TimeUnit = Literal["days", "months", "years"]

LONGEST = 200
"""Characters of a heading or a title that are looked at."""


def _scale_pattern(words: str, singular: str, letters: str, zeros: str) -> re.Pattern[str]:
    """`$500 million` in a title is the size of the deal. Only a scale that follows no number is a scale."""
    ways = (
        rf"(?<![0-9] )\b(?:{words})\b",
        rf"(?:\bin |{CURRENCY} ?|[(\[])(?:{singular})\b(?![ ,.]?[0-9])",
        rf"(?<![0-9A-Z]){CURRENCY}[ '’_]?(?:{letters})(?= *(?:$|[)\],;]))",
        rf"(?<![0-9A-Z])(?:{letters})\.? ?(?:[$€£]|EUR|USD|CHF|SEK|NOK|DKK)(?= *(?:$|[)\],;]))",
        rf"[(\[](?:{letters})[)\]]|\bin {CURRENCY} ?(?:{letters})\b",
        rf"(?<!\w)[x×*] ?(?:{CURRENCY} ?)?1[,. ]?{zeros}(?![0-9]|[.,][0-9])",
        rf"(?<![0-9.,'’])(?<![0-9] )['’]?{zeros}(?:['’]?s)?(?![0-9]|[.,'’][0-9])",
    )
    return re.compile("|".join(ways), re.IGNORECASE)


_SCALES: dict[Scale, re.Pattern[str]] = {
    "thousands": _scale_pattern(
        "thousands|tausend|tsd|milliers|migliaia|duizenden|(?:en )miles|teur|tusd",
        "thousand|ths|1[,.]?000s?(?= *(?:$|[)\\]]))",
        "k",
        "000",
    ),
    "millions": _scale_pattern(
        "millions|millionen|millones|milioni|miljoenen", "million|mio", "mln|mio|mm|mn|m", "000,000"
    ),
    "billions": _scale_pattern("billions|milliarden|milliards", "billion|mrd", "bn|bln|mrd", "000,000,000"),
    "lakhs": re.compile(r"\bin (?:\S+ )?(?:lakhs?|lacs)\b", re.IGNORECASE),
    "crores": re.compile(r"\bin (?:\S+ )?crores?\b", re.IGNORECASE),
    "cents": re.compile(r"\bin (?:cents|pence)\b|\((?:cents|pence)\)", re.IGNORECASE),
}
_UNITS: dict[Unit, re.Pattern[str]] = {
    "percent": re.compile(r"%|[(\[](?:in )?(?:pct|per ?cent)[)\]]| in per ?cent$", re.IGNORECASE),
    "bp": re.compile(r"[(\[](?:in )?(?:bps?|basis points)[)\]]| in (?:bps?|basis points)$", re.IGNORECASE),
}
_TIME_WORDS: dict[TimeUnit, str] = {
    "days": "days?",
    "months": "months?|mths?|mos?",
    "years": "years?|yrs?",
}
_REMARK = (
    rf"(?:{CURRENCY}|(?:us |u\.s\. )?dollars|euros?|pounds|%(?: ?p\.?a\.?)?|pct|per ?cent|bps?|basis points|"
    r"days|months|mths|mos|years|yrs|y/n|yes/no|true/false|(?:dd|mm|yyyy)[-/.](?:dd|mm)[-/.](?:dd|yy|yyyy))"
)
_TRAILING_REMARK = re.compile(
    rf"[(\[] ?(?:amounts? )?(?:in )?{_REMARK} ?[)\]]$|[ _]in[ _]{_REMARK}$|[ _,/-]{CURRENCY}$", re.IGNORECASE
)
_LEADING_CURRENCY = re.compile(rf"^(?:{CURRENCY_CODES})[ _]")
_CODE = re.compile(rf"(?<![A-Z])(?:{CURRENCY_CODES})(?![A-Z])", re.IGNORECASE)
_SYMBOLS = {"€": "EUR", "£": "GBP"}
_NAMES_NO_FIGURE = re.compile(rf"all|amounts?|figures|in|of|us|dollars|euros?|{CURRENCY}", re.IGNORECASE)
_IDLE_WORDS = {"for", "the", "this", "in", "of", "period", "month", "current", "total"}
_BRACKETED = re.compile(r"[(\[][^()\[\]]*[)\]]")


@dataclass(frozen=True)
class Heading:
    """A column's heading, taken apart."""

    text: str
    stem: str
    """The heading without its currency, unit and footnote marks: `Expenses` for `Expenses (USD)*`."""
    unit: Unit | None
    currency: str | None
    """The ISO code of a currency that the heading names."""
    time_unit: TimeUnit | None


def parse_heading(text: str) -> Heading:
    short = " ".join(text[:LONGEST].split())
    stem = without_footnotes(short)
    while remark := _TRAILING_REMARK.search(stem):
        stem = without_footnotes(stem[: remark.start()].rstrip(" ,_-"))
    stem = _LEADING_CURRENCY.sub("", stem)
    unit = next((unit for unit, pattern in _UNITS.items() if pattern.search(short)), None)
    time_units = [named for word in _words(short) if (named := time_unit_named(word))]
    return Heading(text, stem or short, unit, currency_in(short), time_units[-1] if time_units else None)


def spellings(heading: str) -> set[str]:
    """The folded names that a heading is spelt as: `APR (%)` is both `apr` and `apr_pct`."""
    return {fold(heading), fold_strictly(heading)}


def names_for(heading: str) -> set[str]:
    """Every folded name that a heading can answer to, with or without its remarks."""
    return spellings(heading[:LONGEST]) | {fold(parse_heading(heading).stem)}


def currency_in(text: str) -> str | None:
    if code := _CODE.search(text):
        return code[0].upper()
    return next((code for symbol, code in _SYMBOLS.items() if symbol in text), None)


def stated_scale(text: str) -> Scale | None:
    """The scale that a title, a note or a heading gives to amounts, as `(in $ thousands)` and `£m` do."""
    short = " ".join(text[: 5 * LONGEST].split())
    return next((scale for scale, pattern in _SCALES.items() if pattern.search(short)), None)


def is_only_a_scale(text: str) -> bool:
    """Whether the text gives a scale and names no figure, as `Amounts in $000` does."""
    if not stated_scale(text):
        return False
    for pattern in _SCALES.values():
        text = pattern.sub(" ", text)
    return all(_NAMES_NO_FIGURE.fullmatch(word) for word in _words(text))


def time_unit_named(word: str) -> TimeUnit | None:
    return next((unit for unit, words in _TIME_WORDS.items() if re.fullmatch(words, word, re.IGNORECASE)), None)


def is_misspelling(heading: str, name: str) -> bool:
    """Whether a heading is the name with a slip of the pen, a plural, a remark or a scale, or cut short."""
    ours, theirs = _words(name), _words(parse_heading(heading).stem)
    if sorted(ours) == sorted(theirs) or fold(_BRACKETED.sub("", heading[:LONGEST])) == fold(name):
        return True
    if stated_scale(heading) and theirs[: len(ours)] == ours:
        return True
    if heading.endswith(".") and len(fold(heading)) >= 3 and fold(name).startswith(fold(heading)):
        return True
    if _identifiers(ours) != _identifiers(theirs):
        return False
    first, second = "".join(ours), "".join(theirs)
    if first + "s" == second or second + "s" == first:
        return True
    return len(first) >= 6 and _one_edit_apart(first, second)


def adds_a_word(heading: str, name: str) -> bool:
    """Whether a heading is the name with one more word that counts, as `Trust Expenses` is for `expenses`."""
    ours = [word for word in _words(name) if word not in _IDLE_WORDS]
    theirs = [word for word in _words(parse_heading(heading).stem) if word not in _IDLE_WORDS]
    return bool(ours) and ours in (theirs, theirs[1:], theirs[:-1]) and _identifiers(ours) == _identifiers(theirs)


def _words(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text[:LONGEST])
    return [fold(word) for word in re.findall(r"[^\W_]+", spaced)]


def _identifiers(words: list[str]) -> list[str]:
    """The words that tell one class or one fee from the next: `class_a_fee` is no misspelling of `class_b_fee`."""
    return [word for word in words if len(word) == 1 or any(map(str.isdigit, word))]


def _one_edit_apart(first: str, second: str) -> bool:
    """One letter is added, left out or changed, or two neighbours are exchanged."""
    while first and first[:1] == second[:1]:
        first, second = first[1:], second[1:]
    exchanged = first[:2] == second[:2][::-1] and first[2:] == second[2:]
    return exchanged or first[1:] == second[1:] or first[1:] == second or first == second[1:]
