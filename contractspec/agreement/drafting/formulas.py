"""Amounts and defined terms as formulas. Every word must be accounted for, or else the amount is left open."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress

from contractspec.agreement.drafting.sentences import APPROXIMATE
from contractspec.agreement.drafting.subjects import (
    balance_of,
    is_observed,
    matured,
    named_amount,
    notes_meant,
    observed,
)
from contractspec.agreement.drafting.worksheet import Worksheet, number_text, titled
from contractspec.agreement.figures import figures_in
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.definitions import TermDefinition
from contractspec.agreement.reading.amounts import (
    Amount,
    Arithmetic,
    Calculation,
    StatedNumber,
    Subject,
    UnreadError,
    read_amount,
)
from contractspec.agreement.reading.conditions import Condition, Event, Inequality, Junction, read_condition
from contractspec.agreement.reading.definitions import read_definition
from contractspec.agreement.reading.provisos import Proviso
from contractspec.agreement.reading.words import Words, words_of
from contractspec.errors import shorten
from contractspec.formula.syntax import parse, unparse

_FLOOR = "The definition subtracts one amount from another, and states no floor. This stops at zero."
_PAY_OFF = re.compile(
    r"(?i)not be less than the amount (?:that is )?(?:necessary|required|needed) to "
    r"(?:reduce .{5,120} to zero|pay .{5,80} in full)\s*$"
)
_GREATER_WHEN_FINAL = re.compile(
    r"(?i)on (?:and|or) after the final scheduled \w+ date for the class \S+ notes, the [\w’' ]+ (?:will|shall) equal"
    r" the greater of \(\w\) the amount (?:specified|set forth) above (?:or|and) \(\w+\) "
)
_NOTES_REPAID = re.compile(
    r"(?i)(?:on any \w+ date )?(?:after|once) the notes "
    r"(?:are no longer outstanding|have been paid in full)[\w ]{0,90}, "
    r"the .{5,60} (?:shall|will) be (?:\$0|zero)$"
)
_EXTERNAL = re.compile(r"(?i)default|accelerat|replaced|successor|terminat|resign|insolven|enforce|\bEvent\b")
_INTERNAL = re.compile(
    r"(?i)\d{2}|[%$€£]|\bpaid\b|balance|amount|outstanding|\bdate\b|period|deposit|\bno\b|\bnot\b|\bunless\b"
)
_CONTINUING = re.compile(
    r"(?i)(?:an? |the )?(.+?) (?:is continuing|has occurred and is continuing|exists|is in effect)$"
)
_POINTING = re.compile(r"(?i)has the meaning|is defined|as defined|\bsee\b")
_DEEPEST = 12


class NotPlainError(Exception):
    """Some words say more than a formula of the draft's could."""

    def __init__(self, words: object) -> None:
        self.words = shorten(str(words), 120)


def formula_for(sheet: Worksheet, amount: Amount, depth: int = 0) -> str:
    """Raises NotPlainError unless the formula says all that the words say."""
    text = str(amount.words)
    used = {each.value for each in _numbers(amount)}
    if APPROXIMATE.search(text) or any(each.value not in used for each in figures_in(text) if each.value):
        raise NotPlainError(text)
    return _formula(sheet, amount, depth)


def _numbers(amount: Amount) -> list[StatedNumber]:
    if isinstance(amount, Calculation):
        return [number for part in amount.parts for number in _numbers(part)]
    return [amount] if isinstance(amount, StatedNumber) else []


def _formula(sheet: Worksheet, amount: Amount, depth: int) -> str:
    match amount:
        case StatedNumber():
            return number_text(amount.value)
        case Subject():
            return _subject(sheet, amount.words, depth)
        case Calculation(kind="sum") if notes := _all_notes(sheet, amount.parts):
            return balance_of(sheet, notes, "opening")
        case Calculation():
            return _calculation(amount.kind, [_formula(sheet, part, depth) for part in amount.parts])


def _all_notes(sheet: Worksheet, parts: Sequence[Amount]) -> list[str]:
    """The notes, if each part is the balance of some of them."""
    named = [named_amount(part.words) if isinstance(part, Subject) else None for part in parts]
    classes = [
        notes_meant(sheet, each.core) if each and each.when in (None, "before payments") else [] for each in named
    ]
    notes = [note for each in classes for note in each]
    return notes if all(classes) and len(set(notes)) == len(notes) else []


def _calculation(kind: Arithmetic, parts: list[str]) -> str:
    match kind:
        case "sum":
            return " + ".join(parts)
        case "difference":
            return f"{parts[0]} - {_bracketed(parts[1], '+-')}"
        case "excess":
            return f"max({_calculation('difference', parts)}, 0)"
        case "product" if re.fullmatch(r"1 / \d+", parts[0]):
            return f"{_calculation('product', parts[1:])}{parts[0][1:]}"
        case "product":
            return " * ".join(_bracketed(part, "+-") for part in parts)
        case "quotient":
            return f"{_bracketed(parts[0], '+-')} / {_bracketed(parts[1], '+-*/')}"
        case "lesser":
            return f"min({', '.join(parts)})"
        case "greater":
            return f"max({', '.join(parts)})"


def _bracketed(formula: str, operators: str) -> str:
    """In brackets, if it has one of these operators outside its own brackets."""
    outer = (
        n
        for n, sign in enumerate(formula)
        if sign in operators and formula.count("(", 0, n) == formula.count(")", 0, n)
    )
    return f"({formula})" if any(outer) else formula


def _subject(sheet: Worksheet, words: Words, depth: int) -> str:
    named = named_amount(words)
    if named is None:
        raise NotPlainError(words)
    if (notes := notes_meant(sheet, named.core)) and named.when != "end":
        return balance_of(sheet, notes, "original" if named.when == "initial" else "opening")
    if re.fullmatch(
        r"(?i)(?:amounts? (?:then )?on deposit in the |balance of the )?reserve (?:account|fund)", named.core
    ):
        return "reserve.balance"
    if is_observed(sheet, named):
        return observed(sheet, named)
    if named.when is None and sheet.definition(named.core):
        return defined_term(sheet, named.core, depth=depth + 1)
    raise NotPlainError(words)


def defined_term(sheet: Worksheet, term: str, *, used_in: Clause | None = None, depth: int = 0) -> str:
    """The name of the definition, or of the open item that stands in for it."""
    definition = sheet.definition(term)
    label = titled(definition.term if definition else term)
    if name := sheet.known(f"term {label}"):
        if (
            name not in sheet.sections["define"]
            and name not in sheet.sections["parameters"]
            and not sheet.is_open(name)
        ):
            raise NotPlainError(term)  # the definition refers to itself
        return name
    name = sheet.remember(f"term {label}", sheet.name_for(label))
    clause, words = _definition_of(sheet, label, definition)
    if clause is None:
        likeliest = sheet.saying(rf"{re.escape(label)}[^.]{{0,120}}\bequal")
        question = f"No definition of the {label} was found. How is it worked out? Add it to 'define'."
        return sheet.ask(name, question, likeliest[0] if likeliest else used_in)
    try:
        if depth > _DEEPEST or words is None:
            raise NotPlainError(sheet.words(clause))
        value, interpretation = _defined(sheet, words, depth)
    except NotPlainError as error:
        question = f"How is the {label} worked out? These words were not read: '{error.words}'. Add it to 'define'."
        return sheet.ask(name, question, clause)
    section = "parameters" if re.fullmatch(r"[\d_.]+%?", value) else "define"
    cited = {"clause": sheet.cite(clause)} if words == sheet.words(clause) else {"cites": {"value": sheet.cite(clause)}}
    return sheet.add(section, name, value=value, label=label, **cited, interpretation=interpretation)


def _definition_of(
    sheet: Worksheet, term: str, definition: TermDefinition | None
) -> tuple[Clause | None, Words | None]:
    """A glossary may only point to the text, where one sentence says what the term will be."""
    if definition and definition.formal and not _POINTING.search(sheet.words(definition.clause).plain[:150]):
        return definition.clause, sheet.words(definition.clause)
    stating = sheet.saying(
        rf"^(?:on any \w+ date, )?(?:the )?\W?{re.escape(term)}\W? (?:for any \w+ date )?"
        r"(?:(?:will|shall) (?:equal|be(?! \w+(?:ed|paid)\b))|is equal to|equals|means)"
    )
    if not stating:
        return definition.clause if definition else None, None
    first = stating[0]
    later = sheet.document.words(first.end, max(first.clause.end, first.end))
    in_doubt = len({each.text.lower() for each in stating}) > 1 or re.search(
        r"(?i)however|notwithstanding|provided", later
    )
    return first.clause, None if in_doubt else words_of(sheet.document, first.start, first.end)


def _defined(sheet: Worksheet, words: Words, depth: int) -> tuple[str, str | None]:
    reading = read_definition(words)
    if reading.amount is None or APPROXIMATE.search(reading.words.plain):
        raise NotPlainError(str(reading.words) or words)
    if re.search(
        r"(?i)\b(?:first|initial|after|prior|before|until|class)\b",
        words.plain[: reading.words.start - words.start].partition("mean")[2],
    ):
        raise NotPlainError(words)  # the definition is only for some dates or classes
    is_yearly = re.search(r"(?i)per (?:annum|year)", reading.words.plain) and not isinstance(
        reading.amount, StatedNumber
    )
    if is_yearly and not re.search(r"(?i)twelfth|1/12", reading.words.plain):
        raise NotPlainError(reading.words)
    value = _with_first_period(sheet, reading.words, reading.amount, depth)
    unfloored = _may_be_negative(reading.amount)
    if unfloored:
        value = f"max({value}, 0)"
    for proviso in reading.provisos:
        value = _with_proviso(sheet, value, proviso, depth)
    return value, _FLOOR if unfloored else None


def _may_be_negative(amount: Amount) -> bool:
    if not isinstance(amount, Calculation) or amount.kind in ("excess", "greater"):
        return False
    return amount.kind == "difference" or any(map(_may_be_negative, amount.parts))


def _with_first_period(sheet: Worksheet, words: Words, amount: Amount, depth: int) -> str:
    """As in 'one-twelfth of 1% (or, in the case of the first period, one-sixth of 1%)'."""
    aside = re.search(
        r"(?i) \(or,? (?:in the case of|for|with respect to) the (?:first|initial) [\w ]+, ([^()]+)\)$", words.text
    )
    if not aside or not list(figures_in(aside[1])):
        return formula_for(sheet, amount, depth)
    try:
        usual, first = (
            read_amount(words[: aside.start()]),
            read_amount(Words(words.start + aside.start(1), aside[1], aside[1])),
        )
    except UnreadError:
        raise NotPlainError(aside[0]) from None
    return f"if(period == 1, {formula_for(sheet, first, depth)}, {formula_for(sheet, usual, depth)})"


def _with_proviso(sheet: Worksheet, value: str, proviso: Proviso, depth: int) -> str:
    if proviso.kind == "final_date" and proviso.words.search(_PAY_OFF):
        notes = sheet.notes_in(proviso.classes) if proviso.classes else list(sheet.classes)
        if due := matured(sheet, notes):
            return _either("max", value, due)
    if (greater := proviso.words.match(_GREATER_WHEN_FINAL)) and len(notes := sheet.notes_in(proviso.classes[:1])) == 1:
        with suppress(UnreadError):
            floor = formula_for(sheet, read_amount(proviso.words[greater.end() :]), depth)
            if matured(sheet, notes):
                return f"max({value}, if({notes[0]}.matured, {floor}, 0))"
    if proviso.words.match(_NOTES_REPAID) and sheet.classes:
        return f"if({balance_of(sheet, list(sheet.classes), 'opening')} == 0, 0, {value})"
    if proviso.amount is None:
        raise NotPlainError(proviso.words)
    other = formula_for(sheet, proviso.amount, depth)
    if proviso.kind != "instead":
        other = _either("max" if proviso.kind == "at_least" else "min", value, other)
    return f"if({condition_for(sheet, proviso.condition)}, {other}, {value})" if proviso.condition else other


def _either(function: str, value: str, other: str) -> str:
    if function == "max" and (floored := re.fullmatch(r"max\((.+), 0\)", value)) and _balanced(floored[1]):
        return f"max({floored[1]}, {other}, 0)"
    return f"{function}({value}, {other})"


def _balanced(text: str) -> bool:
    return all(text.count("(", 0, end) >= text.count(")", 0, end) for end in range(len(text) + 1))


def condition_for(sheet: Worksheet, condition: Condition) -> str:
    """Raises NotPlainError unless the condition is a comparison, a defined event, or an event outside the deal."""
    match condition:
        case Junction():
            text = f" {condition.kind} ".join(f"({condition_for(sheet, part)})" for part in condition.parts)
        case Inequality():
            text = f"{formula_for(sheet, condition.left)} {condition.relation} {formula_for(sheet, condition.right)}"
        case Event():
            text = _event(sheet, condition.words)
    return unparse(parse(text if condition.holds else f"not ({text})"))


def _event(sheet: Worksheet, words: Words) -> str:
    """Whether the event has happened. The caller allows for a 'no' or a 'not' in the words."""
    text = re.sub(r"^no ", "an ", str(words)).replace(" not ", " ", 1)
    term = _CONTINUING.match(text)
    if term and (trigger := _trigger(sheet, term[1])):
        return trigger
    if not _EXTERNAL.search(text) or _INTERNAL.search(re.sub(r"“[^”]*”|(?i:section) [\d.]+", "", text)):
        raise NotPlainError(words)
    if re.fullmatch(r"(?i)the notes (?:have been|are) accelerated[\w .]*", text):
        return acceleration(sheet)
    if re.search(r"has replaced .* as (?i:servicer)$", text):
        return sheet.once(
            "inputs", "servicer replaced", type="flag", default=False, label="The servicer has been replaced"
        )
    topic = term[1] if term else _topic(text)
    key = f"event {text.lower()}"
    label = shorten(text[0].upper() + text[1:], 200)
    return sheet.known(key) or sheet.remember(
        key, sheet.add("inputs", sheet.name_for(topic), type="flag", default=False, label=label)
    )


def _topic(event: str) -> str:
    topics = {"successor": "successor appointed", "default": "default occurred", "terminat": "terminated"}
    return next((topic for pattern, topic in topics.items() if re.search(pattern, event, re.IGNORECASE)), event)


def acceleration(sheet: Worksheet) -> str:
    return sheet.once("inputs", "accelerated", type="flag", default=False, label="The notes have been accelerated")


def _trigger(sheet: Worksheet, term: str) -> str | None:
    """A trigger for an event that the agreement defines by a test. Other events are reported to the spec."""
    if name := sheet.known(f"trigger {term}"):
        return name
    stating = (
        rf"^(?:[\d.]+ [\w ]+ )?an? \W?{re.escape(term)}\W? (?:is continuing|exists|is in effect)"
        r"(?: (?:on|for) (?:a|any) \w+ date)? if "
    )
    tests = sheet.saying(stating)
    if not tests and re.search(r"(?i)default|insolven|terminat|replace", term):
        return None
    name = sheet.remember(f"trigger {term}", sheet.name_for(term))
    definition = sheet.definition(term)
    try:
        when = _test(sheet, stating, [each.text for each in tests], tests[0].clause if tests else None)
    except NotPlainError:
        question = f"When does a {term} begin, and when does it end? Add it to 'triggers'."
        defining = definition.clause if definition else None
        return sheet.ask(name, question, tests[0] if tests else defining)
    return sheet.add("triggers", name, when=when, label=term, clause=sheet.cite(tests[0].clause))


def _test(sheet: Worksheet, stating: str, tests: Sequence[str], clause: Clause | None) -> str:
    found = re.match(stating, tests[0], re.IGNORECASE) if len(tests) == 1 else None
    if (
        not found
        or clause is None
        or not str(sheet.words(clause)).endswith(test := tests[0][found.end() :].rstrip("."))
    ):
        raise NotPlainError(stating)
    condition = read_condition(Words(clause.body, test, test))
    if not isinstance(condition, Inequality):
        raise NotPlainError(test)
    return condition_for(sheet, condition)
