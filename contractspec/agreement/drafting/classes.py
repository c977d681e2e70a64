"""What the cover, the tables and the definitions state about each class of notes."""

from __future__ import annotations

import datetime
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction

from contractspec.agreement.drafting.sentences import Sentence
from contractspec.agreement.drafting.worksheet import Worksheet
from contractspec.agreement.figures import Month, figures_in
from contractspec.agreement.reading.classes import class_name, classes_in, includes

CLASS = r"(?:[IV]{1,3}-)?[A-Z](?:[-‑–]?\d{1,2}(?:[-‑–]?[a-cA-C])?)?(?![\w‑–-])"
_MENTION = re.compile(rf"\b[Cc]lass ({CLASS})")
_ROW = re.compile(
    rf"(?:(?i:class) )?({CLASS})(?:\(\w\))*(?: |$)(?:[\w-]+ ){{0,3}}?"
    r"(?:(?i:notes|certificates)\b|[$€£}_]|\w+ \d|\d|\+)"
)
_SUM = r"[$€£] ?(\d{1,3}(?:,\d{3}){2,}|\d{1,3},\d{3})(?:\.00)?(?![\d.,]\d)"
_ISSUED = (
    re.compile(
        rf"{_SUM} (?:in the aggregate |aggregate principal amount |initial principal amount )?of (?:the )?"
        rf"(?:\w+’s )?[Cc]lass ({CLASS})"
    ),
    re.compile(
        rf"(?i:initial|original)[\w ]{{0,40}}? [Cc]lass ({CLASS})[\w ]{{0,24}}\W? (?:means|will be|is|shall be) {_SUM}"
    ),
)
_ISSUED_FOR = re.compile(rf"{_SUM} for the [Cc]lass ({CLASS})")
_FINAL = r"final (?:scheduled|maturity|legal)|legal final|stated maturity|maturity date"
_CELL = re.compile(r"[$€£] ?[\d,.]+|[A-Z][a-z]+ \d\d?, \d{4}|(?:(?:[\w-]+ ){1,3}\+ )?[\d._·●]*%")


@dataclass
class StatedClass:
    """Each list has every statement of that term, in the order of the document."""

    written: str
    balances: list[tuple[Fraction, Sentence]] = field(default_factory=list)
    rates: list[Sentence] = field(default_factory=list)
    final_dates: list[tuple[datetime.date | Month, Sentence]] = field(default_factory=list)


def stated_classes(sheet: Worksheet) -> dict[str, StatedClass]:
    """The classes that have a balance, a rate or a final date, by their names in a spec."""
    found: dict[str, StatedClass] = {}
    for written, sentence, headings in _rows(sheet):
        terms = found.setdefault(class_name(written), StatedClass(written))
        if sentence.sums and not _shares_a_cell(sentence):
            terms.balances.append((sentence.sums[0], sentence))
        if re.search(r"(?i)interest rate|coupon|through rate|note rate", headings):
            terms.rates.append(sentence)
        if sentence.dates and re.search(_FINAL, headings, re.IGNORECASE):
            terms.final_dates.append((max(sentence.dates), sentence))  # an expected final date is the earlier one
    for sentence in (each for each in sheet.sentences if not each.row and _MENTION.search(each.text)):
        _read_sentence(sentence, found)
    mentions = Counter(class_name(each) for each in _MENTION.findall(sheet.document.text))
    return {name: terms for name, terms in found.items() if mentions[name]}


def _shares_a_cell(row: Sentence) -> bool:
    return len({each.name for each in classes_in(row.text)}) > 1


def _rows(sheet: Worksheet) -> Iterator[tuple[str, Sentence, str]]:
    """Each class's row, with the table's headings. A table with a column for each class is turned on its side."""
    headings, columns = "", list[str]()
    for before, sentence in zip(sheet.sentences, sheet.sentences[1:], strict=False):
        named = _MENTION.findall(sentence.text)
        if not sentence.row:
            columns = []
        elif len(named) > 1 and not re.search(r"[$€£%]|\d{4}", sentence.text):
            columns = named
        elif (row := _ROW.match(sentence.text)) and re.search(r"[$€£%]|\d{4}", sentence.text):
            headings = headings if before.row and _ROW.match(before.text) else _headings(sheet, sentence)
            if not re.search(r"(?i)underwriter|weighted average|percent of", headings):
                yield row[1], sentence, headings
        elif columns and len(cells := _CELL.findall(sentence.text)) == len(columns):
            title = sentence.text[: sentence.text.index(cells[0])]
            if re.match(rf"(?i)(?:initial )?principal|interest rate|{_FINAL}", title):
                yield from (
                    (name, replace(sentence, text=f"{title}{cell}", citable=False), title)
                    for name, cell in zip(columns, cells, strict=True)
                )


def _headings(sheet: Worksheet, first_row: Sentence) -> str:
    return sheet.document.words(max(first_row.start - 400, 0), first_row.start)


def _read_sentence(sentence: Sentence, found: dict[str, StatedClass]) -> None:
    def terms_of(written: str) -> StatedClass:
        return found.setdefault(class_name(written), StatedClass(written))

    issued = [(each[2], each[1]) for each in _ISSUED[0].finditer(sentence.text)]
    issued += [(each[1], each[2]) for each in _ISSUED[1].finditer(sentence.text)]
    if sentence.has(r"^\W(?:initial|original) (?:principal|note) (?:amount|balance)\W means"):
        issued += [(each[2], each[1]) for each in _ISSUED_FOR.finditer(sentence.text)]
    for written, amount in () if sentence.has(r"retain|assum|not exceed") else issued:
        terms_of(written).balances.append((Fraction(amount.replace(",", "")), sentence))
    named = _MENTION.findall(sentence.text)
    if len({class_name(each) for each in named}) > 1 or sentence.has(r"assum"):
        return
    if sentence.has(r"(?:interest|note) rate\W? (?:means|is|shall be)|bears? interest at", r"%|per ?cent"):
        terms_of(named[0]).rates.append(sentence)
    if sentence.has(rf"(?:{_FINAL})[\w ”\"-]{{0,60}} (?:means|is|will be|shall be)"):
        dates = [each.value for each in figures_in(sentence.text) if isinstance(each.value, datetime.date | Month)]
        if len(dates) == 1:
            terms_of(named[0]).final_dates.append((dates[0], sentence))


def tranches_of(sheet: Worksheet, stated: dict[str, StatedClass]) -> dict[str, str]:
    """The classes that have terms or are paid. Class A-2 gives way to Classes A-2a and A-2b, if there are those."""
    spellings: dict[str, Counter[str]] = defaultdict(Counter)
    for written in _MENTION.findall(sheet.document.text):
        spellings[class_name(written)][written] += 1
    paid = (str(sheet.words(item)) for priority in sheet.bundle.priorities for item in priority.items)
    unstated = {class_name(each) for text in paid for each in re.findall(rf"{_MENTION.pattern} [Nn]ote", text)}
    names = {*stated, *(name for name in unstated if spellings[name].total() > 2)}
    for name in {each.rstrip("abc") for each in names if re.search(r"\d[abc]?$", each)}:
        tranches = [each for each in spellings if each != name and includes(name, each) and spellings[each].total() > 2]
        names.update(tranches if len(tranches) > 1 else ())
    lowest = [name for name in names if not any(other != name and includes(name, other) for other in names)]
    in_order = sorted(lowest, key=lambda name: re.sub(r"\d+", lambda digits: digits[0].zfill(3), name))
    return {name: spellings[name].most_common(1)[0][0] for name in in_order}
