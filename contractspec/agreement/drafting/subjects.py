"""The amounts that formulas start from: the balances of the notes, and what is reported about the pool."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from contractspec.agreement.drafting.classes import CLASS
from contractspec.agreement.drafting.dates import agreed
from contractspec.agreement.drafting.sentences import APPROXIMATE
from contractspec.agreement.drafting.worksheet import Worksheet, number_text, titled
from contractspec.agreement.reading.classes import classes_in
from contractspec.agreement.reading.words import Words

When = Literal["initial", "begin", "end", "before payments"]

_DATE = r"(?:payment|distribution) date"
_PERIOD = r"(?:(?:collection|monthly|due) period|(?:calendar )?month)"
_AT = r"(?:as of|as at|at|on) (?:the )?(?:(?:close|opening) of business on the )?"
_THIS_PERIOD = (
    rf"(?:the related|that|such|the (?:immediately )?(?:preceding|prior|previous)|the) {_PERIOD}"
    rf"(?: preceding (?:that|such) {_DATE})?"
)
_TIMES: dict[When, re.Pattern[str]] = {
    "initial": re.compile(rf"(?i) {_AT}(?:initial )?(?:cut-? ?off|closing) date$"),
    "begin": re.compile(rf"(?i) {_AT}(?:first day|beginning|start) of {_THIS_PERIOD}$"),
    "end": re.compile(rf"(?i) {_AT}(?:last day|end) of {_THIS_PERIOD}$"),
    "before payments": re.compile(
        rf"(?i) {_AT}(?:start of the|(?:immediately )?(?:preceding|prior|previous)) {_DATE}$"
    ),
}
_FIRST_DATE = rf"(?:in the case of|with respect to|for) the (?:first|initial) (?:{_DATE}|{_PERIOD})"
_HARMLESS = re.compile(
    rf"(?i),? \(?or,? (?:{_FIRST_DATE},? (?:(?:the [\w ]{{3,40}} )?as of the cut-? ?off date"
    rf"|the original pool balance)|as of the cut-? ?off date,? {_FIRST_DATE})\)?"
    r"|,? \(?(?:before|prior to) giving effect to (?:any|all) [\w ,-]{3,160}?date\)?"
    r"|,? if any\b,?|,? (?:in each case|each)(?= (?:for|as of|with))| \(as defined [\w ]+\)"
)
_LAST_PAYMENTS = re.compile(
    rf"(?i)(?<=preceding )({_DATE}),? \(?after giving effect to (?:any|all) [\w ,-]{{3,160}}?date\)?"
)
_TODAY = re.compile(
    r"(?i),? (?:for|on|as of|with respect to) (?:that|such|the|the related|the then current|each) "
    rf"(?:{_DATE}|{_PERIOD})$"
)
_NOTES = re.compile(
    r"(?i)(?:(?:aggregate|outstanding|combined|unpaid|note|principal|amounts?|balances?|of|the|all|and|notes"
    rf"|class (?-i:{CLASS})),?(?: |$))+"
)
_POOL = re.compile(
    r"(?i)(?:(?:adjusted|aggregate|net|outstanding) )*(?:pool (?:principal )?balance|securitization value"
    r"|(?:receivables?|contracts?|loans?) (?:principal balance|face amount)"
    r"|principal balance of the (?:receivables|contracts|loans))"
    r"(?: of the (?:specified )?(?:receivables|contracts|loans|leases))?"
)
_OF_THE_ASSETS = re.compile(r"(?:loans|receivables|contracts|leases)(?: [a-z]+){0,4}")


@dataclass(frozen=True)
class NamedAmount:
    core: str
    """Its name, without 'the' and without the words that say when it is measured."""
    when: When | None


def named_amount(words: Words) -> NamedAmount | None:
    """None if the words qualify the amount in a way that is not known to be harmless."""
    text = _HARMLESS.sub("", _LAST_PAYMENTS.sub(r"\1", str(words))).strip(" ,")
    text = re.sub(r"(?i)^(?:the|an?) ", "", _TODAY.sub("", text))
    when = next((when for when, pattern in _TIMES.items() if pattern.search(text)), None)
    core = _TIMES[when].sub("", text) if when else text
    if when == "end" and re.search(r"(?i)preceding collection period(?! preceding)", text):
        # That can be the period before the related one. It is, if the first date takes the pool at the cut-off date.
        when = "begin" if re.search(r"(?i)original pool|cut-? ?off", str(words)) else when
    if same_day := re.fullmatch(r"(?i)(.+) on that day", core):
        return NamedAmount(same_day[1], "end") if _POOL.fullmatch(same_day[1]) else None
    if (first := re.fullmatch(r"(?i)(?:initial|original|cut-?off date) (.+)", core)) and _POOL.fullmatch(first[1]):
        return NamedAmount(first[1], "initial")
    return None if "(" in core else NamedAmount(core, when)


def notes_meant(sheet: Worksheet, core: str) -> list[str]:
    """The notes whose balance the words name, such as 'principal amount of the Class A Notes'."""
    if not _NOTES.fullmatch(core) or not re.search(r"(?i)\bnotes\b|note balance", core):
        return []
    classes = [each.name for each in classes_in(core)]
    if not all(sheet.notes_in([each]) for each in classes):
        return []
    return sheet.notes_in(classes) if classes else list(sheet.classes)


def title_of(sheet: Worksheet, notes: Sequence[str]) -> str:
    """Such as 'Class A', 'Classes A to C' or 'Notes'."""
    if list(notes) == list(sheet.classes) and len(notes) > 1:
        return "Notes"
    for short in (notes[0][0], notes[0].rstrip("abc")):
        if short and sheet.notes_in([short]) == list(notes):
            return f"Class {short[0].upper()}{'-' if short[1:] else ''}{short[1:]}"
    letters = list(dict.fromkeys(note[0] for note in notes))
    if sheet.notes_in(letters) == list(notes):
        return f"Classes {' '.join(letters).upper()}"
    return f"Classes {' '.join(sheet.classes[note] for note in notes)}"


def balance_of(sheet: Worksheet, notes: Sequence[str], field: str) -> str:
    total = " + ".join(f"{note}.{field}" for note in notes)
    if len(notes) == 1 or field != "opening":
        return total
    title = title_of(sheet, notes)
    senior = [note for note in notes if note[0] != notes[-1][0]]
    if senior and list(notes[: len(senior)]) == senior:
        total = " + ".join(balance_of(sheet, part, field) for part in (senior, notes[len(senior) :]))
    name = f"through {notes[-1][0]}" if title.startswith("Classes A ") and senior else title
    spoken = re.sub(r"(?<=[A-Z\d]) (?=\S+$)", " and ", title)
    label = (
        "Balance of the Notes" if title == "Notes" else f"Balance of {re.sub(r'(?<=[A-Z0-9]) (?=[A-Z])', ', ', spoken)}"
    )
    key = f"balance {total}"
    return sheet.known(key) or sheet.remember(
        key, sheet.add("define", sheet.name_for(name.replace("through a", "through class a")), value=total, label=label)
    )


def matured(sheet: Worksheet, notes: Sequence[str]) -> str | None:
    """The balance of those notes whose final dates have come. None if a final date is not known."""
    if not notes or not all("maturity" in sheet.sections["positions"][note] for note in notes):
        return None
    total = " + ".join(f"if({note}.matured, {note}.opening, 0)" for note in notes)
    title = title_of(sheet, notes)
    if len(notes) == 1:
        return total
    return sheet.once("define", f"{title} matured", value=total, label=f"{title}: Balance Past Its Final Date")


def is_observed(sheet: Worksheet, named: NamedAmount) -> bool:
    """Whether the amount is a fact about the pool, which the servicer reports."""
    return bool(_POOL.fullmatch(named.core) or _OF_THE_ASSETS.fullmatch(named.core)) and _when(sheet, named) is not None


def _when(sheet: Worksheet, named: NamedAmount) -> When | None:
    if named.when is None and (definition := sheet.definition(named.core)):
        meaning = str(sheet.words(definition.clause))
        return "end" if _TIMES["end"].search(meaning) else None
    return None if named.when == "before payments" else named.when


def observed(sheet: Worksheet, named: NamedAmount) -> str:
    when, label = _when(sheet, named), titled(re.sub(r"(?i)(?<!principal balance) of the [\w ]+$", "", named.core))
    stem = re.sub(
        r"(?i)(?:aggregate |receivables? )*(?:pool (?:principal )?balance|receivables? principal balance)",
        "pool",
        label,
    )
    if when == "initial":
        return _initial(sheet, stem, label)
    definition = sheet.definition(named.core)
    clause = sheet.cite(definition.clause) if definition and definition.formal else None
    title = f"{'Opening' if when == 'begin' else 'Closing'} {label}"
    return sheet.once("inputs", f"{stem} {when}", min=0, label=title, clause=clause)


def _initial(sheet: Worksheet, stem: str, label: str) -> str:
    if name := sheet.known(key := f"initial {stem.lower()}"):
        return name
    name = sheet.remember(key, sheet.name_for(key))
    stating = sheet.saying(rf"(?<!adjusted ){re.escape(label)}", r"cut-? ?off date|initial", r"[$€£] ?\d")
    stating_it = (
        rf"(?<!adjusted ){re.escape(label)}\W?(?: of the \w+)?(?: as of the cut-? ?off date)?,? "
        r"(?:of|was|is|will be|means) [$€£]"
    )
    stated = [
        (sums[0], each)
        for each in stating
        if each.has(stating_it) and not each.has("assum|statistical") and not APPROXIMATE.search(each.text)
        if len(sums := sheet.sums_in(each)) == 1
    ]
    value, sentence = agreed(stated)
    if value is None:
        question = f"What was the {label} at the cut-off date? Add it to 'parameters'."
        return sheet.ask(name, question, next(iter(stating), None))
    return sheet.add(
        "parameters", name, value=number_text(value), label=f"Initial {label}", cites=sheet.cites(value=sentence)
    )
