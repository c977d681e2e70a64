"""How much principal an item pays: a defined amount, an amount that it works out, or a class on its final date."""

from __future__ import annotations

import re

from contractspec.agreement.drafting.formulas import NotPlainError, defined_term, formula_for
from contractspec.agreement.drafting.items import Item
from contractspec.agreement.drafting.subjects import balance_of, matured, title_of
from contractspec.agreement.numerals import ORDINAL_WORD
from contractspec.agreement.reading.amounts import Calculation
from contractspec.agreement.reading.classes import classes_in
from contractspec.agreement.reading.payments import PaymentReading

_TERM = re.compile(
    r"(?!Principal (?:Distribution |Payment )?Account|Principal (?:Amount|Balance) of)"
    r"(?:\bClass\s[A-Z]\s(?!Note))?(?:\b(?!Class|Notes?\b)[A-Z][\w’'-]*\s)*"
    r"(?:Allocation\sof\sPrincipal|Principal(?:\s(?!Account)[A-Z]\w+)+)(?!\w|\sAccount)"
    r"|(?<=the )(?:(?:first|second|third|fourth|fifth|regular|priority)\s)+"
    r"(?:allocation\sof\sprincipal|principal\s(?:payment|distribut\w+\samount))"
    r"|(?<=the )(?:noteholders[’']\s)?principal\sdistribut\w+\samount"
)
_ON_FINAL_DATE = re.compile(
    r"(?i)\bremaining (?:note )?principal (?:amount|balance) of\b(.{5,60}?)"
    r" on (?:its|their) (?:respective )?final scheduled \w+ dates?"
)
_EARLIER_PAYMENTS = re.compile(r"(?i)any payments made under clauses? ([\w ,()]+?) above")


def principal_amount(item: Item, reading: PaymentReading) -> str | None:
    """None if the item pays no principal, or pays each class until that class is repaid."""
    if not any("principal" in each.claims or each.words.search(_TERM) for each in reading.walk()):
        return None
    if final := _ON_FINAL_DATE.search(reading.words.text):
        item.read.append(reading.words[final.start() : final.end()])
        return _on_final_date(item, item.sheet.notes_in(each.name for each in classes_in(final[1])))
    if isinstance(reading.amount, Calculation):
        item.read.append(reading.amount.words)
        return _calculated(item, reading.amount)
    terms = [(each, found) for each in reading.walk() for found in _TERM.finditer(each.words.plain)]
    if not terms:
        return None
    holder, found = terms[0]
    if len(terms) > 1 or holder not in (reading, *reading.parts[-1:]):
        raise NotPlainError(reading.words)
    item.read.append(holder.words[found.start() : found.end()])
    name = defined_term(item.sheet, str(item.read[-1]), used_in=item.step.clause)
    stem = name.removesuffix("_amount")
    item.step.title = f"{stem} paid" if stem in (name, "principal") else stem
    return name


def _on_final_date(item: Item, notes: list[str]) -> str:
    """Principal is paid in order, so the classes ahead of these must be provided for too."""
    sheet, classes = item.sheet, list(item.sheet.classes)
    if not (due := matured(sheet, notes)):
        raise NotPlainError(item.step.clause.name)
    item.step.title = f"{title_of(sheet, notes)} final principal"
    ahead = classes[: classes.index(notes[-1]) + 1]
    if len(notes) == 1 and ahead != notes:
        due = f"if({notes[0]}.matured, {balance_of(sheet, ahead, 'opening')}, 0)"
    return f"max({due} - principal.balance, 0)"


def _calculated(item: Item, amount: Calculation) -> str:
    named = classes_in(amount.words.plain)
    item.step.title = f"class {named[-1].name} parity" if named else "principal payment"
    earlier = [step.clause.mark for step in item.earlier if step.sets_principal_aside]
    held, target = amount.parts[0], amount.parts[-1]
    if amount.kind == "excess" and isinstance(held, Calculation) and held.kind == "difference":
        allowing = _EARLIER_PAYMENTS.fullmatch(str(held.parts[1].words))
        if allowing and [each[0] for each in re.finditer(rf"\d+|{ORDINAL_WORD}", allowing[1])] == earlier:
            left = Calculation(amount.words, "difference", (held.parts[0], target))
            return f"max({formula_for(item.sheet, left)} - principal.balance, 0)"
    if earlier or "after giving effect" in amount.words.plain:
        item.doubt("Does the amount allow for the principal that earlier clauses have paid?")
    return formula_for(item.sheet, amount)
