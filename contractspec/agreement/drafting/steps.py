"""The items of one priority of payments as steps."""

from __future__ import annotations

import re
from dataclasses import replace

from contractspec.agreement.drafting.fees import FeeHistory, FeeItem
from contractspec.agreement.drafting.formulas import NotPlainError, condition_for
from contractspec.agreement.drafting.holders import (
    certificate_payment,
    note_payee,
    residual_payment,
    spells_out_interest,
)
from contractspec.agreement.drafting.items import Item, Payee, Step, has_field, names_in, with_limits
from contractspec.agreement.drafting.principal import principal_amount
from contractspec.agreement.drafting.reserve import refill
from contractspec.agreement.drafting.wording import not_read, unread_in
from contractspec.agreement.drafting.worksheet import Entry, Worksheet
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.outline.priorities import Priority
from contractspec.agreement.reading.classes import classes_in
from contractspec.agreement.reading.payments import PaymentReading, read_payment
from contractspec.formula.references import parse_reference

_EMPTY = re.compile(r"(?i)\W*(?:\w+, )?\W*(?:reserved|not used|(?:intentionally )?omitted)\W*(?:and|or)?")
_OPENS_CONDITION = re.compile(r"(?i)(?:only )?(?:if|unless|while|(?:for )?so long as) +")
_ANY_OTHER_EVENT = re.compile(r"(?i)\bany event\b.*, other than (?:those|the) events? described in clause \S+ above$")
_CERTIFICATES = re.compile(r"(?i)\bto the certificateholders, the certificateholders")
_NOTEHOLDERS = re.compile(r"(?i)\bnote ?holders\b|\bnotes\b|note \w+ account")


def steps_of(sheet: Worksheet, priority: Priority, *, pro_rata: bool) -> list[Step]:
    """`pro_rata` is whether the list's introduction says that the payees of each item share in that way."""
    steps: list[Step] = []
    fees = FeeHistory()
    for clause in (each for each in priority.items if not _EMPTY.fullmatch(str(sheet.words(each)))):
        for own, reading in _cases(sheet, clause):
            item = Item(sheet, Step(own), list(steps))
            _draft(item, replace(reading, sharing=reading.sharing or "pro_rata") if pro_rata else reading, fees)
            steps.append(item.step)
    return steps


def _cases(sheet: Worksheet, clause: Clause) -> list[tuple[Clause, PaymentReading]]:
    """An item that has a list of its own for each of several conditions gets a step for each list."""
    reading = read_payment(sheet.document, clause)
    if reading.parts and spells_out_interest(whole := replace(reading, words=sheet.words(clause))):
        first = reading.parts[0]
        return [(clause, replace(whole, parts=(), classes=reading.classes or first.classes, claims=("interest",)))]
    if (
        not reading.parts
        or not all(part.condition and part.parts for part in reading.parts)
        or unread_in(reading.words.text)
    ):
        return [(clause, reading)]
    inside = [sheet.bundle.root.at(part.words.start).lineage()[len(clause.lineage()) :] for part in reading.parts]
    clauses = [next((each for each in lineage if each.kind == "item"), clause) for lineage in inside]
    return list(zip(clauses, reading.parts, strict=True))


def _draft(item: Item, reading: PaymentReading, fees: FeeHistory) -> None:
    condition = _condition(item, reading)
    try:
        item.step.action = refill(item, reading) or residual_payment(item, reading) or _payment(item, reading, fees)
    except NotPlainError:
        item.step.action = {"pay": None}
        item.step.doubts = ["Who is paid under this clause, and how much? Write the step."]
    item.step.action |= condition


def _condition(item: Item, reading: PaymentReading) -> Entry:
    """Only a condition that opens the item is known to govern all of it."""
    condition, words = reading.condition, reading.words
    if not condition or not _OPENS_CONDITION.fullmatch(words.text[: condition.words.start - words.start]):
        return {}
    item.read.append(words[: condition.words.end - words.start])
    before = item.earlier[-1] if item.earlier else None
    is_sibling = before and before.clause.parent is item.step.clause.parent
    if before and is_sibling and "when" in before.action and _ANY_OTHER_EVENT.search(str(condition.words)):
        return {"unless": before.action["when"]}
    try:
        return {"when": condition_for(item.sheet, condition)}
    except NotPlainError as error:
        item.doubt(f"When does the step apply? These words were not read: '{error.words}'. Give it a 'when'.")
        return {}


def _payment(item: Item, reading: PaymentReading, fees: FeeHistory) -> Entry:
    amount = None if spells_out_interest(reading) else principal_amount(item, reading)
    if len(reading.claims) == 1 and not reading.parts and reading.words.search(_CERTIFICATES):
        return certificate_payment(item, reading, amount)
    if amount and not reading.parts and not classes_in(rest := item.rest_of(reading)):
        if re.search(r"(?i)\binterest\b|pro rata|rate?abl", rest):
            raise NotPlainError(reading.words)
        item.doubt_the_rest(reading)
        return {"move": amount, "into": "principal"}
    payee = _payee(item, reading, reading.claims, fees)
    names = list(names_in(item.sheet, payee))
    if amount and not all(parse_reference(name).claim == "principal" for name in names):
        raise NotPlainError(reading.words)
    if len(names) > len(set(names)) and not has_field(payee, "when"):
        item.doubt("Several parts of the clause seem to pay the same claim. Which claim does each part pay?")
    return with_limits(payee) | ({"amount": amount} if amount else {})


def _payee(item: Item, reading: PaymentReading, claims: tuple[str, ...], fees: FeeHistory) -> Payee:
    """`claims` are those of the item that holds this part, which may not repeat them."""
    claims = ("interest",) if spells_out_interest(reading) else reading.claims or claims
    if reading.parts:
        return _parts(item, reading, claims, fees)
    if claims and (reading.classes or reading.words.search(_NOTEHOLDERS)):
        return note_payee(item, reading, claims)
    payee = FeeItem(item, reading, fees).payee()
    if payee is None or reading.remainder:
        raise NotPlainError(reading.words)
    return payee


def _parts(item: Item, reading: PaymentReading, claims: tuple[str, ...], fees: FeeHistory) -> Payee:
    item.doubt_the_rest(reading)
    if reading.caps and not any(part.caps for part in reading.parts):
        item.doubt(not_read(reading.caps[0].words))
    parts = []
    for part in reading.parts:
        condition = _condition(replace(item, earlier=[]), part)
        payee = _payee(item, part, claims, fees)
        parts.append(with_limits(payee) | condition if condition else payee)
    in_turn = all(part.words.plain.rstrip().endswith("then") for part in reading.parts[:-1])
    if reading.sharing is None and not in_turn:
        item.doubt("No order among the parts is stated. The step pays them as listed. Is that right?")
    return {reading.sharing or "in_order": parts}
