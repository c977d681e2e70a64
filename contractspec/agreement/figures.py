"""The figures in a passage, as lawyers write them. Cross-references, names and periods of notice are not figures."""

from __future__ import annotations

import datetime
import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from contractspec.agreement.numerals import ORDINALS, REFERRING


@dataclass(frozen=True)
class Month:
    """As in "the Payment Date falling in March 2027"."""

    year: int
    month: int


Quantity = Fraction | datetime.date | Month | str
"""A number, a date, a month, or a day count such as 'act/360'."""


@dataclass(frozen=True)
class Figure:
    value: Quantity
    start: int
    end: int


_SMALL = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_WORDS = {word: n for n, word in enumerate([*_SMALL.split(), "seventeen", "eighteen", "nineteen"])}
_WORDS |= {word: 10 * n for n, word in enumerate(_TENS.split(), 2)}
_SCALES = {"hundred": 100, "thousand": 10**3, "million": 10**6, "billion": 10**9}
_SHORT_SCALES = {"k": 10**3, "m": 10**6, "mm": 10**6, "mn": 10**6, "bn": 10**9}
_PARTS = {"half": 2, "quarter": 4, "hundredth": 100} | {word: n for n, word in enumerate(ORDINALS[2:20], 3)}
_VOCABULARY = {*_WORDS, *_SCALES, *_PARTS, "cent", "basis", "points", "dollars", "times", "clause", "section"}
_MONTHS = ("january", "february", "march", "april", "may", "june", "july", "august", "september", "october")
_MONTHS_ALL = (*_MONTHS, "november", "december")

_WORD = rf"(?:{'|'.join(sorted(_WORDS, key=len, reverse=True))})\b"
_SCALE = rf"(?:{'|'.join(_SCALES)})\b"
_SPELT = (
    rf"\b{_WORD}(?:[ -](?:{_WORD}|{_SCALE}(?: and(?= {_WORD}(?![ -](?:half|quarter))))?|point(?= {_WORD}))){{0,20}}"
)
_DIGITS = (
    r"(?:\d{1,3}(?:[,.'’]\d{3}){1,6}(?:[.,]\d{1,12})?|\d{1,3}(?: \d{3}){1,6}(?:[.,]\d\d)?"
    r"|\d{1,20}(?:[.,]\d{1,12})?|\.\d{1,12})(?!\d)"
)
_PART = (
    rf"(?:\b(?:{_WORD}|a)[ -](?:{'|'.join(_PARTS)})s?\b|\bhalf(?= of| the| a| an| one)"
    rf"|\d{{1,3}}[/⁄][1-9]\d{{0,2}}(?!\d)(?:ths?|rds?)?|[¼-¾⅐-⅞])"
)
_CURRENCY = r"(?:[$€£¥]|\b(?-i:USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|SEK|NOK|DKK|CNY|HKD|SGD|INR|ZAR)|\beuros?\b)"
_PERCENT = r"%|per ?cent(?:um|age points?)?\b"
_AMOUNT = re.compile(
    rf"(?i)(?P<minus>(?<![\w)%])[-−]|\bnegative )?(?P<currency>{_CURRENCY} ?)?(?(currency)|(?<![\w.,/]))"
    rf"(?:(?:(?P<whole>\d{{1,3}}|{_WORD})(?: and |[ -])?)??(?P<part>{_PART})"
    rf"(?: of (?:one|1|a)(?= ?(?:{_PERCENT})))?"
    rf"|(?P<digits>{_DIGITS})(?: ?(?P<scale>{_SCALE}|(?:{'|'.join(_SHORT_SCALES)})\b))?|(?P<spelt>{_SPELT}))"
    r"(?: \(\d{1,3}\))?"
    rf"(?: ?(?:(?(currency)(?!))(?P<percent>{_PERCENT})|(?P<points>basis points?|bps?\b)"
    rf"|(?P<unit>x\b|times\b|(?::|to) ?1(?:\.0+)?(?![.,]?\d)|dollars\b|pounds\b|{_CURRENCY}(?! ?\d)"
    r"|(?=(?:or more )?(?:consecutive|successive)(?! (?:business )?days))|(?<=36[05])[ -]days?(?= year|[,.;)]| and))))?"
)
_MONTH = rf"(?P<month>{'|'.join(_MONTHS_ALL)})"
_DATES = (
    re.compile(rf"(?i)\b(?P<day>\d\d?)(?:st|nd|rd|th)? (?:day of |of )?{_MONTH},? (?P<year>\d{{4}})\b"),
    re.compile(rf"(?i)\b{_MONTH} (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{{4}})\b"),
    re.compile(r"\b(?P<year>\d{4})-(?P<month>\d\d)-(?P<day>\d\d)\b"),
)
_MONTH_OF_YEAR = re.compile(rf"(?i)\b{_MONTH}(?:,| of)? (?P<year>(?:19|2\d)\d\d)\b(?![.,]?\d)")
_DAY_COUNT = re.compile(r"(?i)\b(act(?:ual)?|30E?) ?/ ?(36[05]|act(?:ual)?)F?\b")
_LENGTH = r"(?:36[05]\b|three hundred (?:and )?sixty(?:[- ]five)?(?: \(36[05]\))?)"
_YEAR = re.compile(
    rf"(?i){_LENGTH}[- ]day year|(?:year (?:consisting )?of|divided by|over|denominator of which is) {_LENGTH}"
)
_COUNTING = re.compile(
    r"(?i)(actual (?:number of )?(?:calendar )?days|(?:number of )?days (?:actually )?elapsed)"
    r"|(?:twelve|12)(?: \(12\))?,? (?:(?:30|thirty)(?: \(30\))?[- ]day months|months of (?:30|thirty)(?: \(30\))? days)"
)
_STOP = re.compile(r"[.;] (?=[A-Za-z(•])|•")
_CITED = r"\d+[A-Za-z]?(?:[./-]\d+[A-Za-z]?)*(?: ?\(\w{1,5}\))*(?![.,]?\d| ?(?:%|per ?cent|basis|times))"
_NOT_FIGURES = re.compile(
    rf"(?i)(?:\b(?:{REFERRING}|regulations?|directives?|chapters?|pages?|no\.|numbers?(?! of))|§+) ?"
    rf"(?:\(\w+\) )?{_CITED}"
    rf"(?:(?: \([^()]{{1,60}}\))?(?:,|,? and|,? or| to| through| ?[–-]) ?{_CITED})*"
    rf"|(?<![\d.,$€£])\d+(?:\.\d+)+(?:(?:\(\w{{1,5}}\))+|\.\d+(?<!\d{{3}})\b| (?:above|below|hereof)\b)"
    r"|\b\d\d?(?:[:.]\d\d)? ?(?:[ap]\.?m\b|noon|o.clock)|\b\d\d?[/.]\d\d?[/.](?:19|20)?\d\d\b(?![.,]?\d)"
    r"|\b(?:twenty|thirty|forty|fifty|sixty)[ -](?:third|fourth|fifth|sixth|seventh|eighth|ninth)\b"
    r"|\bthird[ -]part(?:y|ies)|\b(?:a|one) (?:half|quarter)[ -](?:year|date|end)"
    r"|\b(?:rounded|rounding) [^.;()]{0,40}?nearest [^;(),]{1,30}"
    r"|\b(?:one[ -])?half (?:of )?(?:a |one )?(?:cent|penny)\b"
    r"|\b(?-i:[A-Z]{1,2})-\d{1,2}[a-z]?\b(?![.,]?\d|%)|\((?:e\.g\.|for example),? (?:[^()]|\([^()]{0,40}\)){1,300}\)"
    r"|\b(?:represent(?:s|ing)|which is|being) approximately [\d.]{1,9}%"
    r"|\bwithout (?:regard|giving effect) to (?:the|any) (?:\w+ ){0,2}(?:cap|limit|limitation) of [$€£][\d,]{1,20}"
)
_COUNTED = re.compile(r"[\w/%-]| (?:\(|[A-Z]|(?:calendar |business |clear )?(?:hour|day|week|month|quarter|year)s?\b)")
_SHORT = 5_000
_SENTENCE_END = re.compile(r"(?<=[a-z)]{4})[.;:]\s(?=[A-Z(•“])|\n(?=#)")
_LIKELY = re.compile(
    r"(?<![A-Z]-)(?<!\()\d|[¼-¾⅐-⅞]|[Hh]alf|[Pp]er ?cent|basis\spoint|dollars|pounds|euro|times|consecutive|successive"
    r"|hundred|ivided|ultiplied|[ -](?:quarter|third|\w{3,8}th)s?\sof"
)
_ARITHMETIC = re.compile(r"(?i)(?:divided|multiplied) by $")


def figures_in(passage: str) -> list[Figure]:
    """Offsets are those of the passage."""
    found = (
        Figure(figure.value, start + figure.start, start + figure.end)
        for start, end in _stretches(passage)
        for figure in _figures_in_stretch(passage[start:end])
    )
    return list(found)


def _stretches(passage: str) -> Iterator[tuple[int, int]]:
    """The sentences that could hold a figure. Most of a long document's do not, and reading one is slow."""
    if len(passage) < _SHORT:
        yield 0, len(passage)
        return
    start = 0
    for end in [*(found.end() for found in _SENTENCE_END.finditer(passage)), len(passage)]:
        if _LIKELY.search(passage, start, end):
            yield start, end
        start = end


def _figures_in_stretch(passage: str) -> list[Figure]:
    text, origins = _joined(passage)
    found: list[Figure] = []

    def take(pattern: re.Pattern[str], read: Callable[[re.Match[str]], Quantity | None]) -> None:
        nonlocal text

        def blanked(match: re.Match[str]) -> str:
            if (value := read(match)) is not None:
                found.append(
                    Figure(value, origins[match.start()], origins[match.start() + len(match[0].rstrip()) - 1] + 1)
                )
            return "#" * len(match[0])

        text = pattern.sub(blanked, text)

    for start, end, day_count in _day_counts_in_words(text):  # their 360 is a figure too, so they stay in the text
        found.append(Figure(day_count, origins[start], origins[end - 1] + 1))
    if re.search(r"\d{4}", text):
        for pattern in _DATES:
            take(pattern, _date)
        take(_MONTH_OF_YEAR, lambda match: Month(int(match["year"]), _MONTHS_ALL.index(match["month"].lower()) + 1))
    if "/" in text:
        take(_DAY_COUNT, lambda match: re.sub(r"ual| |f", "", match[0].lower()))
    take(_NOT_FIGURES, lambda _: None)
    take(_AMOUNT, _amount)
    return sorted(found, key=lambda figure: figure.start)


def _day_counts_in_words(text: str) -> Iterator[tuple[int, int, str]]:
    """Each mention of a year's length goes with the nearest words, in its sentence, that say how days are counted."""
    for year in _YEAR.finditer(text):
        low = max(year.start() - 350, 0)
        low = max([low, *(stop.end() for stop in _STOP.finditer(text, low, year.start()))])
        stop = _STOP.search(text, year.end(), year.end() + 150)
        ways = _COUNTING.finditer(text, low, stop.start() if stop else year.end() + 150)
        way = min(ways, key=lambda each: max(each.start() - year.end(), year.start() - each.end()), default=None)
        if way is None or re.search(r"366|sixty-? ?six|leap", text[year.start() : year.end() + 60]):
            continue
        days = "365" if re.search(r"365|five", year[0]) else "360"
        yield min(way.start(), year.start()), max(way.end(), year.end()), f"{'act' if way[1] else '30'}/{days}"


def _joined(passage: str) -> tuple[str, list[int]]:
    """The passage on one line, with broken words mended."""
    dropped = {offset for found in _breaks(passage) for offset in found}
    origins = [offset for offset in range(len(passage)) if offset not in dropped]
    return re.sub("[‐‑]", "-", re.sub(r"\s", " ", "".join(passage[offset] for offset in origins))), origins


def _breaks(passage: str) -> Iterator[range]:
    for found in re.finditer(r"\b(\w+)([-‐\xad]\n|\xad)", passage):
        compound = found[2][0] != "\xad" and (found[1].lower() in _WORDS or not found[1][-1].islower())
        yield range(found.start(2) + compound, found.end())
    for found in re.finditer(r"\b(?=([A-Za-z]+) ([a-z]+)\b)", passage):  # a PDF's text can have a space inside a word
        if (found[1] + found[2]).lower() in _VOCABULARY:
            yield range(found.end(1), found.start(2))


def _date(match: re.Match[str]) -> datetime.date | None:
    month = match["month"].lower()
    with suppress(ValueError):
        number = int(month) if month.isdecimal() else _MONTHS_ALL.index(month) + 1
        return datetime.date(int(match["year"]), number, int(match["day"]))
    return None


def _amount(match: re.Match[str]) -> Fraction | None:
    rate = match["percent"] or match["points"]
    if not (rate or match["currency"] or match["unit"] is not None or match["part"] or _stands_alone(match)):
        return None
    try:
        if match["part"]:
            value = _part(match["part"].lower()) + (_number(match["whole"]) if match["whole"] else 0)
        else:
            value = _number(match["digits"] or match["spelt"], rate=bool(rate), money=bool(match["currency"]))
    except (ValueError, KeyError):
        return None
    value *= (_SCALES | _SHORT_SCALES).get((match["scale"] or "").lower(), 1)
    signed = -value if match["minus"] else value
    if match["percent"]:
        return signed / 100
    return signed / 10_000 if match["points"] else signed


def _stands_alone(match: re.Match[str]) -> bool:
    """Whether a number with no unit is an amount, and not a year, part of a name or a count of days."""
    before, digits = match.string[max(match.start() - 40, 0) : match.start()], match["digits"]
    if _ARITHMETIC.search(before):
        return True
    if not digits or re.fullmatch(r"(?:19|20)\d\d", digits) or before.endswith("-"):
        return False
    if re.search(r",\d{3}", digits) or match["scale"]:
        return True
    return bool(re.search(r"(?:\b[a-z]+[,:]?|[=×*+]) $", before)) and not _COUNTED.match(match.string, match.end())


def _part(text: str) -> Fraction:
    if len(text) == 1:
        text = unicodedata.normalize("NFKC", text)
    if ratio := re.match(r"(\d+)[/⁄](\d+)", text):
        return Fraction(int(ratio[1]), int(ratio[2]))
    *count, part = re.split("[ -]", text)
    return Fraction(_WORDS.get(count[0], 1) if count else 1, _PARTS[part.removesuffix("s")])


def _number(text: str, *, rate: bool = False, money: bool = False) -> Fraction:
    if text[0].isalpha():
        return _spelt(text.lower())
    text = re.sub(r"[ '’]", "", text)
    grouped_by_stops = re.fullmatch(r"[1-9]\d{0,2}(?:\.\d{3}){2,}|.*\..*,\d+", text)
    if grouped_by_stops or re.fullmatch(r"\d+,\d+" if rate else r"\d+,\d\d?", text):
        text = text.replace(".", "").replace(",", ".")
    elif money and re.fullmatch(r"[1-9]\d{0,2}\.\d00", text):
        text = text.replace(".", "")
    return Fraction(text.replace(",", ""))


def _spelt(text: str) -> Fraction:
    whole, _, decimals = text.replace("-", " ").partition(" point ")
    total = group = 0
    for word in whole.replace(" and ", " ").split():
        if word == "hundred":
            group *= 100
        elif word in _SCALES:
            total, group = total + group * _SCALES[word], 0
        else:
            group += _WORDS[word]
    return total + group + Fraction("0." + ("".join(str(_WORDS[word]) for word in decimals.split()) or "0"))
