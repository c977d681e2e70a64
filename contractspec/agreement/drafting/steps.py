"""An item of a priority of payments as steps."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from contractspec.agreement.drafting.fees import FeeHistory, FeeItem
from contractspec.agreement.drafting.formulas import NotPlainError, condition_for, defined_term, formula_for
from contractspec.agreement.drafting.subjects import balance_of, matured, title_of
from contractspec.agreement.drafting.wording import not_read, unread_in, without
from contractspec.agreement.drafting.worksheet import Entry, Worksheet, titled
from contractspec.agreement.numerals import ORDINAL_WORD
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.reading.amounts import Calculation
from contractspec.agreement.reading.classes import classes_in
from contractspec.agreement.reading.payments import PaymentReading, read_payment
from contractspec.agreement.reading.words import Words

_PRINCIPAL_TERM = re.compile(
    r"(?!Principal (?:Distribution |Payment )?Account|Principal (?:Amount|Balance) of)"
    r"(?:\b(?!Class|Notes?\b)[A-Z][\w’'-]*\s)*"
    r"(?:Allocation\sof\sPrincipal|Principal(?:\s(?!Account)[A-Z]\w+)+)(?!\w|\sAccount)"
    r"|(?<=the )(?:(?:first|second|third|fourth|fifth|regular|priority)\s)+"
    r"(?:allocation\sof\sprincipal|principal\s(?:payment|distribut\w+\samount))"
)
_TOP_UP = re.compile(
    r"(?i)(?:to (?:deposit )?|for deposit )?(?:in|into|to) the reserve (?:account|fund),? (?:"
    r"(?:the|an|any)(?: additional)? amounts?,? (?:necessary|required|needed|sufficient) to "
    r"(?:cause|bring|increase|restore|reinstate) "
    r"(?:the|its) (?:amount|balance|funds)(?: (?:of|cash|funds|then|on|deposit|deposited|in|therein|that|such|the"
    r"|reserve|account|fund)\b)* (?:up to|to equal|to be equal to|to)"
    r"|until the (?:amount|balance)(?: (?:of|cash|funds|on|deposit|in|therein|that|such|the|reserve|account"
    r"|fund)\b)* (?:equals|is equal to)"
    r"|(?P<excess>the excess,? of)) the (?P<target>[\w’' -]{5,60}?)"
    r"(?: (?:for|with respect to|on) (?:that|such) \w+ date)?"
    r"(?(excess) over the amount (?:then )?on deposit in the reserve (?:account|fund)"
    r"(?:,? after giving effect to all (?:required )?withdrawals[\w ]*)?)[ ,]*"
)
_RESIDUAL = re.compile(
    r"(?i)class r interest|certificate|residual|depositor|seller|transferor|issuer|issuing entity|borrower|equity"
)
_RESIDUAL_WORDS = (
    "remaining remainder funds available above after distributions certificate certificates certificateholder "
    "certificateholders residual depositor seller transferor issuer issuing entity borrower equity designated"
    " collections "
    "accordance interests or otherwise percentage rest balance"
)
_EITHER_ACCOUNT = re.compile(
    r"(?i)if such account has been established|to the extent definitive certificates have been issued"
)
_ON_FINAL_DATE = re.compile(
    r"(?i)\bremaining (?:note )?principal (?:amount|balance) of\b(.{5,60}?) on (?:its|their) "
    r"(?:respective )?final scheduled \w+ date"
)
_SAME_ORDER = re.compile(
    r"(?i)in the (?:same )?order (?:set out|set forth|specified|described) in (?:paragraph|clause) (\S+)(?: above)?"
)
_EARLIER_PAYMENTS = re.compile(r"(?i),? after giving effect to any payments made under clauses? ([\w ,()]+?) above,?")
_CERTIFICATES = re.compile(r"(?i)\bto the certificateholders, the certificateholders")
_AFTER_REPAYMENT = re.compile(r"(?i)after the (?:class \S+ (?:and )?)*notes have been paid in full,")
_IF_SHORT = re.compile(
    r"(?i)if (?:there are not sufficient|[\w ]+ (?:are|is) (?:not sufficient|insufficient))[^;]*pro rata[^;]*"
)


@dataclass
class Step:
    clause: Clause
    action: Entry
    """Its fields, without its clause and its sources."""
    doubts: list[str]
    """What a person must decide before the step is right."""
    title: str | None = None
    """What to call it, if a ranking must name it."""
    sources: list[str] = field(default_factory=list)


@dataclass
class ListReader:
    """Drafts the items of one priority of payments, in order."""

    sheet: Worksheet
    pro_rata: bool = False
    """Whether the list's introduction says that the payees of each item share pro rata."""
    steps: list[Step] = field(default_factory=list)
    fees: FeeHistory = field(default_factory=FeeHistory)
    _doubts: list[str] = field(default_factory=list)
    _read: list[Words] = field(default_factory=list)
    """The words of the current item that have been accounted for."""

    def add(self, item: Clause) -> None:
        reading = read_payment(self.sheet.document, item)
        if self.pro_rata and reading.sharing is None:
            reading = replace(reading, sharing="pro_rata")
        cases = [part for part in reading.parts if part.condition and part.parts]
        if cases and len(cases) == len(reading.parts) and not unread_in(reading.words.text):
            for case in cases:
                self._add(self._case_at(item, case), case)
        else:
            self._add(item, reading)

    def _case_at(self, item: Clause, case: PaymentReading) -> Clause:
        inner = self.sheet.bundle.root.at(case.words.start).lineage()
        return next((each for each in inner[len(item.lineage()) :] if each.kind == "item"), item)

    def _add(self, clause: Clause, reading: PaymentReading) -> None:
        self._doubts, self._read = [], []
        step = Step(clause, {}, self._doubts)
        condition = self._condition(reading, step)
        try:
            step.action = self._top_up(reading, step) or self._remainder(reading) or self._payment(reading, step)
        except NotPlainError:
            self._doubts[:] = ["Who is paid under this clause, and how much?"]
        step.action |= condition
        self.steps.append(step)

    def _condition(self, reading: PaymentReading, step: Step) -> Entry:
        """Only a condition that opens the item is known to govern all of it."""
        condition = reading.condition
        if not condition or not re.fullmatch(
            r"(?i)(?:only )?(?:if|unless|while|(?:for )?so long as) +",
            reading.words.text[: condition.words.start - reading.words.start],
        ):
            return {}
        self._read.append(reading.words[: condition.words.end - reading.words.start])
        before = self.steps[-1] if self.steps else None
        others = re.search(
            r"(?i)\bany event\b.*, other than (?:those|the) events? described in clause \S+ above$",
            str(condition.words),
        )
        if others and before and before.clause.parent is step.clause.parent and "when" in before.action:
            return {"unless": before.action["when"]}
        try:
            return {"when": condition_for(self.sheet, condition)}
        except NotPlainError as error:
            self._doubts.append(
                f"When does the step apply? These words were not read: '{error.words}'. Give it a 'when'."
            )
            return {}

    def _top_up(self, reading: PaymentReading, step: Step) -> Entry | None:
        text = re.sub(
            r"(?i),? if any\b|,? (?:such amounts to be paid )?from (?:any )?"
            r"(?:remaining available \w+|available \w+ remaining)",
            "",
            " ".join(without(reading.words, self._read).split()),
        )
        if (
            reading.parts
            or not (found := _TOP_UP.fullmatch(text.strip(" ,")))
            or found["target"].lower().count(" the ")
            or not re.search(r"(?i)reserve|required|specified|target", found["target"])
        ):
            return None
        self._doubts += map(not_read, reading.provisos)
        step.title = "reserve deposit"
        return {"top_up": "reserve", "to": defined_term(self.sheet, found["target"], used_in=step.clause)}

    def _remainder(self, reading: PaymentReading) -> Entry | None:
        text = _EITHER_ACCOUNT.sub("", without(reading.words, self._read))
        holder = _RESIDUAL.search(text)
        paying_notes = self.sheet.notes_in(reading.classes) or (
            reading.claims and not re.search(r"(?:R|(?i:residual|equity)) [Ii]nterest", text)
        )
        if not reading.remainder or not holder or reading.parts or paying_notes:
            return None
        self._check(re.sub(r"Series \S+", "", text), reading, _RESIDUAL_WORDS)
        title = "Certificates" if "certificate" in text.lower() else titled(holder[0])
        return {
            "pay": self.sheet.once(
                "positions", title, residual=True, label=f"Holder of the {title}" if title == "Certificates" else title
            )
        }

    def _payment(self, reading: PaymentReading, step: Step) -> Entry:
        paying_principal = any(
            "principal" in each.claims or _PRINCIPAL_TERM.search(each.words.text) for each in reading.walk()
        )
        amount = self._principal_amount(reading, step) if paying_principal else None
        if len(reading.claims) == 1 and not reading.parts and _CERTIFICATES.search(reading.words.plain):
            return self._certificates(reading, amount)
        named = any(each.classes for each in reading.walk()) and not _ON_FINAL_DATE.search(reading.words.text)
        if amount and not named and not reading.parts:
            self._check(without(reading.words, self._read), reading)
            if re.search(r"(?i)certificate|\binterest\b|pro rata|ratabl", reading.words.plain):
                raise NotPlainError(reading.words)
            return {"move": amount, "into": "principal"}
        payee = self._payee(reading, step.clause, reading.claims)
        if amount and not all(name.endswith(".principal") for name in names_in(self.sheet, payee)):
            raise NotPlainError(reading.words)
        if len(names := list(names_in(self.sheet, payee))) > len(set(names)) and "'when'" not in str(payee):
            self._doubts.append("Several parts of the clause seem to pay the same fee. Which fee does each part pay?")
        limits = payee if isinstance(payee, dict) and payee.keys() == {"pay", "within"} else {"pay": payee}
        return limits | ({"amount": amount} if amount else {})

    def _certificates(self, reading: PaymentReading, amount: str | None) -> Entry:
        """Certificates that are owed interest and principal, as a junior class is."""
        sheet, action = self.sheet, {"amount": amount}
        if not (name := sheet.known("certificates with a balance")):
            name = sheet.remember("certificates with a balance", sheet.name_for("certificates"))
            stating = sheet.saying(r"certificates will have an initial|initial certificate balance\W+means")
            balance = "What is the first balance of the certificates? Add it to 'parameters'."
            rate = "What interest do the certificates earn? Replace their 'interest' with a 'rate' and a 'day_count'."
            terms = {
                "balance": sheet.ask(sheet.name_for("certificates issued"), balance, next(iter(stating), None)),
                "interest": sheet.ask(
                    sheet.name_for("certificates rate"),
                    rate,
                    next(iter(sheet.saying(r"pass.through rate\W+means")), None),
                ),
            }
            sheet.add("positions", name, label="Certificates", **terms)
        repaid = _AFTER_REPAYMENT.match(reading.words.text)
        if repaid and sheet.classes and {each.name for each in classes_in(repaid[0])} in (set(), set(sheet.classes)):
            self._read.append(reading.words[: repaid.end()])
            set_aside = any(each.action.get("into") == "principal" for each in self.steps)
            left = f"{balance_of(sheet, list(sheet.classes), 'balance')} == 0"
            action["when"] = (
                f"principal.balance >= {balance_of(sheet, list(sheet.classes), 'opening')}" if set_aside else left
            )
        self._check(without(reading.words, self._read), reading, "certificateholders certificates")
        if reading.claims == ("principal",) and not amount:
            self._doubts.append("How much principal is paid? The step repays the certificates in full.")
        return {"pay": f"{name}.{reading.claims[0]}"} | {key: value for key, value in action.items() if value}

    def _principal_amount(self, reading: PaymentReading, step: Step) -> str | None:
        """The amount of principal that the item pays, or None if it pays each class until the class is repaid."""
        words = reading.words
        if final := _ON_FINAL_DATE.search(words.text):
            self._read.append(words[final.start() : final.end()])
            return self._on_final_date(self.sheet.notes_in(each.name for each in classes_in(final[1])), step)
        if isinstance(reading.amount, Calculation):
            self._read.append(reading.amount.words)
            junior = [each.name for each in classes_in(reading.amount.words.plain)][-1:]
            step.title = f"class {junior[0]} parity" if junior else "principal payment"
            return self._calculated(reading.amount, step)
        terms = [
            each.words[slice(*found.span())]
            for each in reading.walk()
            for found in _PRINCIPAL_TERM.finditer(each.words.plain)
        ]
        if not terms:
            return None
        holders = [each for each in reading.walk() if each.words.start <= terms[0].start < each.words.end]
        if len(terms) > 1 or (reading.parts and holders[0] not in (reading, reading.parts[-1])):
            raise NotPlainError(words)
        self._read.append(terms[0])
        name = defined_term(self.sheet, str(terms[0]), used_in=step.clause)
        step.title = (
            name.removesuffix("_amount")
            if name.endswith("principal_amount") and name != "principal_amount"
            else f"{name.removesuffix('_amount')} paid"
        )
        return name

    def _on_final_date(self, notes: list[str], step: Step) -> str:
        """Principal is paid in order, so the classes ahead of these must be provided for too."""
        if not (due := matured(self.sheet, notes)):
            raise NotPlainError(step.clause.name)
        step.title = f"{title_of(self.sheet, notes)} final principal"
        ahead = list(self.sheet.classes)[: list(self.sheet.classes).index(notes[-1]) + 1]
        if len(notes) == 1 and ahead != notes:
            due = f"if({notes[0]}.matured, {balance_of(self.sheet, ahead, 'opening')}, 0)"
        return f"max({due} - principal.balance, 0)"

    def _calculated(self, amount: Calculation, step: Step) -> str:
        formula = formula_for(self.sheet, amount)
        earlier = [each.clause.mark for each in self.steps if each.action.get("into") == "principal"]
        allowing = _EARLIER_PAYMENTS.search(amount.words.text)
        if allowing and amount.kind == "excess" and re.findall(rf"\d+|{ORDINAL_WORD}", allowing[1]) == earlier:
            return formula.removesuffix(", 0)") + " - principal.balance, 0)"
        if earlier or "after giving effect" in amount.words.plain:
            self._doubts.append("Does the amount allow for the principal that earlier clauses have paid?")
        return formula

    def _payee(self, reading: PaymentReading, clause: Clause, claims: tuple[str, ...]) -> Any:
        claims = reading.claims or claims
        if reading.parts:
            return self._parts(reading, clause, claims)
        of_notes = reading.classes or re.search(
            r"(?i)\bnote ?holders\b|\bnotes\b|note \w+ account", reading.words.plain
        )
        if of_notes and claims:
            return self._notes(reading, claims)
        payee = FeeItem(self.sheet, reading, clause, self.fees, self._doubts).payee(self._read)
        if payee is None or reading.remainder:
            raise NotPlainError(reading.words)
        return payee

    def _parts(self, reading: PaymentReading, clause: Clause, claims: tuple[str, ...]) -> Any:
        self._check(without(reading.words, self._read), reading)
        if reading.caps and not any(part.caps for part in reading.parts):
            self._doubts.append(not_read(reading.caps[0].words))
        parts = []
        for part in reading.parts:
            condition = self._condition(part, Step(clause, {}, [])) if part.condition else {}
            payee = self._payee(part, clause, claims)
            if "when" in condition:
                payee = (
                    payee if isinstance(payee, dict) and payee.keys() == {"pay", "within"} else {"pay": payee}
                ) | condition
            parts.append(payee)
        sharing = reading.sharing
        if sharing is None and all(part.words.plain.rstrip().endswith("then") for part in reading.parts[:-1]):
            sharing = "in_order"
        if sharing is None:
            self._doubts.append("No order among the parts is stated. The step pays them as listed. Is that right?")
        return {sharing or "in_order": parts}

    def _notes(self, reading: PaymentReading, claims: tuple[str, ...]) -> Any:
        sheet, text = self.sheet, without(reading.words, self._read)
        if same := _SAME_ORDER.search(text):
            earlier = [each for each in self.steps if f"({each.clause.mark})" == same[1] and "pay" in each.action]
            if not earlier or claims != ("principal",) or earlier[0].doubts:
                raise NotPlainError(same[0])
            self._check(text.replace(same[0], ""), reading, "remaining")
            return earlier[0].action["pay"]
        notes = sheet.notes_in(reading.classes) if reading.classes else list(sheet.classes)
        if len(claims) > 1 or not notes or not all(sheet.notes_in([each]) for each in reading.classes):
            raise NotPlainError(reading.words)
        self._check(text, reading, "remaining funds available" if reading.remainder else "")
        if (
            claims == ("principal",)
            and not re.search(r"(?i)\buntil\b|due and unpaid|in full", reading.words.text)
            and not self._read
        ):
            self._doubts.append("How much principal is paid? The step repays the notes in full.")
        if (
            claims == ("interest",)
            and reading.arrears
            and not re.search(r"(?i)\b(?:due|owed|accrued|distributable)\b", text)
        ):
            self._doubts.append(
                "Does the clause pay only the interest left unpaid on earlier dates? The step pays all that is due."
            )
        payees = [f"{note}.{claims[0]}" for note in notes]
        if len(payees) == 1:
            return payees[0]
        sharing = reading.sharing or self._sharing_elsewhere(notes, claims[0])
        if sharing == "in_order" and any(re.search(r"\d[a-z]$", note) for note in notes):
            self._doubts.append("How do the tranches of one class share? The step pays them in turn.")
        title, group = f"{title_of(sheet, notes)} {claims[0]}", {sharing: payees}
        key = f"group {group}"
        if title.startswith("Classes"):
            return group
        return sheet.known(key) or sheet.remember(key, sheet.add("groups", sheet.name_for(title), **group))

    def _sharing_elsewhere(self, notes: list[str], claim: str) -> str:
        """An item often leaves it to another paragraph to say that classes of one rank share pro rata."""
        one_class = len({note.rstrip("abc") for note in notes}) == 1
        if len({note[0] for note in notes}) == 1 and (claim == "interest" or one_class):
            written = (
                re.escape(self.sheet.classes[notes[-1]]) if one_class else rf"{notes[0][0]}\b|each class|all classes"
            )
            about = rf"class {written}" if one_class else rf"(?:class {written})"
            if self.sheet.saying(r"pro rata|rate?abl[ey]|pari passu|same priority|equal priority", claim, about):
                return "pro_rata"
        self._doubts.append(
            f"No order among the classes is stated. The step shares the {claim} pro rata. Is that right?"
        )
        return "pro_rata"

    def _check(self, text: str, reading: PaymentReading, also: str = "") -> None:
        if unread := unread_in(text, also):
            self._doubts.append(not_read(unread))
        self._doubts += [not_read(each) for each in reading.provisos if not _IF_SHORT.fullmatch(str(each))]


def names_in(sheet: Worksheet, payee: Any) -> Iterator[str]:
    """The fees and claims that a payee reaches."""
    if isinstance(payee, list):
        for part in payee:
            yield from names_in(sheet, part)
    elif isinstance(payee, dict):
        yield from names_in(sheet, payee.get("pay") or payee.get("in_order") or payee.get("pro_rata"))
    elif payee in sheet.sections["groups"]:
        yield from names_in(sheet, sheet.sections["groups"][payee])
    elif payee:
        yield payee
