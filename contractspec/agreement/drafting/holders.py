"""Payments to the holders of the notes, of the certificates and of the residual."""

from __future__ import annotations

import re

from contractspec.agreement.drafting.formulas import NotPlainError
from contractspec.agreement.drafting.items import Item, Payee
from contractspec.agreement.drafting.subjects import balance_of, title_of
from contractspec.agreement.drafting.worksheet import Entry, Worksheet, titled
from contractspec.agreement.reading.classes import classes_in
from contractspec.agreement.reading.payments import PaymentReading

_RESIDUAL = re.compile(
    r"(?i)class r interest|certificate|residual|depositor|seller|transferor|issuer|issuing entity|borrower|equity"
)
_RESIDUAL_WORDS = """
    remaining remainder rest balance funds available collections above after distributions accordance percentage
    interests interestholder or otherwise direction designated trust certificate certificates certificateholder
    certificateholders residual depositor seller transferor issuer issuing entity borrower equity
"""
_EITHER_ACCOUNT = re.compile(
    r"(?i)if such account has been established|to the extent definitive certificates have been issued|\bSeries \S+"
)
_SAME_ORDER = re.compile(
    r"(?i)in the (?:same )?order (?:set out|set forth|specified|described) in (?:paragraph|clause) (\S+)(?: above)?"
)
_AFTER_REPAYMENT = re.compile(r"(?i)after the (?:class \S+ (?:and )?)*notes have been paid in full,")
_CURRENT_AND_UNPAID = re.compile(
    r"(?is)\binterest (?:due and )?accrued for\b.*\bexcess\b.*\b(?:prior|previous|preceding)\b.*\bover\b.*\bpaid\b"
    r"|\baccrued and unpaid interest\b.*\btogether with\b.*\bprior\b.*\bnot paid\b"
)
_INTEREST_WORDS = """
    sum b i ii excess over actually prior previous preceding dates periods closing or case may after giving effect
    balance plus shortfall rates were but not because sufficient funds available pursuant this clause during relevant
"""
"""The words of an item that spells out the usual claim: this period's interest, and whatever was left unpaid."""


def residual_payment(item: Item, reading: PaymentReading) -> Entry | None:
    """None unless the item pays all that is left to a holder who is owed nothing."""
    text = _EITHER_ACCOUNT.sub("", item.rest_of(reading))
    holder = _RESIDUAL.search(text)
    names_a_claim = reading.claims and not re.search(r"(?:R|(?i:residual|equity)) [Ii]nterest", text)
    if not reading.remainder or not holder or reading.parts or names_a_claim or item.sheet.notes_in(reading.classes):
        return None
    item.doubt_the_rest(reading, text, known=_RESIDUAL_WORDS)
    title = "Certificates" if "certificate" in text.lower() else titled(holder[0])
    label = "Certificateholders" if title == "Certificates" else title
    return {"pay": item.sheet.once("positions", title, residual=True, label=label)}


def certificate_payment(item: Item, reading: PaymentReading, amount: str | None) -> Entry:
    """Some certificates are owed interest and principal, as a junior class is."""
    sheet, notes = item.sheet, list(item.sheet.classes)
    action: Entry = {"pay": f"{_certificates(sheet)}.{reading.claims[0]}"}
    if amount:
        action["amount"] = amount
    elif reading.claims == ("principal",):
        item.doubt("How much principal is paid? The step repays the certificates in full.")
    repaid = _AFTER_REPAYMENT.match(reading.words.text)
    if repaid and notes and {each.name for each in classes_in(repaid[0])} in (set(), set(notes)):
        item.read.append(reading.words[: repaid.end()])
        if any(step.sets_principal_aside for step in item.earlier):
            action["when"] = f"principal.balance >= {balance_of(sheet, notes, 'opening')}"
        else:
            action["when"] = f"{balance_of(sheet, notes, 'balance')} == 0"
    item.doubt_the_rest(reading, known="certificateholders certificates")
    return action


def _certificates(sheet: Worksheet) -> str:
    if name := sheet.known("certificates with a balance"):
        return name
    name = sheet.remember("certificates with a balance", sheet.name_for("certificates"))
    question = "What is the first balance of the certificates? Add it to 'parameters'."
    about = sheet.saying(r"certificates will have an initial|initial certificate balance\W+means")
    balance = sheet.ask(sheet.name_for("certificates issued"), question, next(iter(about), None))
    question = "What interest do the certificates earn? Replace their 'interest' with a 'rate' and a 'day_count'."
    about = sheet.saying(r"pass.through rate\W+means")
    interest = sheet.ask(sheet.name_for("certificates rate"), question, next(iter(about), None))
    return sheet.add("positions", name, label="Certificates", balance=balance, interest=interest)


def spells_out_interest(reading: PaymentReading) -> bool:
    return bool(_CURRENT_AND_UNPAID.search(reading.words.text))


def note_payee(item: Item, reading: PaymentReading, claims: tuple[str, ...]) -> Payee:
    sheet, text = item.sheet, item.rest_of(reading)
    if same := _SAME_ORDER.search(text):
        earlier = [each for each in item.earlier if f"({each.clause.mark})" == same[1] and "pay" in each.action]
        if not earlier or claims != ("principal",) or earlier[0].doubts:
            raise NotPlainError(same[0])
        item.doubt_the_rest(reading, text.replace(same[0], ""), known="remaining")
        payee: Payee = earlier[0].action["pay"]
        return payee
    notes = sheet.notes_in(reading.classes) if reading.classes else list(sheet.classes)
    if len(claims) > 1 or not notes or not all(sheet.notes_in([each]) for each in reading.classes):
        raise NotPlainError(reading.words)
    if any(not set(sheet.notes_in([each.name])) & set(notes) for each in classes_in(text)):
        item.doubt("The clause names a class that the step does not pay. What does that class change?")
    if claims == ("interest",):
        _doubt_interest(item, reading, text, several=len(notes) > 1)
    else:
        item.doubt_the_rest(reading, known="remaining funds available" if reading.remainder else "")
        if not item.read and not re.search(r"(?i)\buntil\b|due and unpaid|in full", text):
            item.doubt("How much principal is paid? The step repays the notes in full.")
    return _shared(item, notes, claims[0], reading.sharing)


def _doubt_interest(item: Item, reading: PaymentReading, text: str, *, several: bool) -> None:
    if spells_out_interest(reading):
        item.doubt_the_rest(reading, re.sub(r"\(\d+\)", "", text), known=_INTEREST_WORDS)
        return
    item.doubt_the_rest(reading)
    if reading.arrears and not re.search(r"(?i)\b(?:due|owed|accrued|distributable)\b", text):
        item.doubt("Does the clause pay only the interest left unpaid on earlier dates? The step pays all that is due.")
    if several and re.search(r"(?i)based (?:up)?on [\w ]{0,40}(?:principal|balance)", text):
        item.doubt("The clause shares interest by the classes' balances. The step shares it by the interest due.")


def _shared(item: Item, notes: list[str], claim: str, stated: str | None) -> Payee:
    sheet, payees = item.sheet, [f"{note}.{claim}" for note in notes]
    if len(payees) == 1:
        return payees[0]
    if stated is None and not _share_elsewhere(sheet, notes, claim):
        item.doubt(f"No order among the classes is stated. The step shares the {claim} pro rata. Is that right?")
    if stated == "in_order" and any(re.search(r"\d[a-z]$", note) for note in notes):
        item.doubt("How do the tranches of one class share? The step pays them in turn.")
    title, group = f"{title_of(sheet, notes)} {claim}", {stated or "pro_rata": payees}
    if title.startswith("Classes"):
        return group
    key = f"group {group}"
    return sheet.known(key) or sheet.remember(key, sheet.add("groups", sheet.name_for(title), **group))


def _share_elsewhere(sheet: Worksheet, notes: list[str], claim: str) -> bool:
    """An item often leaves it to another paragraph to say that classes of one rank share pro rata."""
    if len({note.rstrip("abc") for note in notes}) == 1:
        about = rf"class {re.escape(sheet.classes[notes[-1]])}"
    elif claim == "interest" and len({note[0] for note in notes}) == 1:
        about = rf"class {notes[0][0]}\b|each class|all classes"
    else:
        return False
    return bool(sheet.saying(r"pro rata|rate?abl[ey]|pari passu|same priority|equal priority", claim, about))
