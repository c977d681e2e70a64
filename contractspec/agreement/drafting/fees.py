"""Payments to the deal's servicer, trustees and other parties, with their caps."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from contractspec.agreement.drafting.formulas import NotPlainError, defined_term, formula_for
from contractspec.agreement.drafting.items import Item, Payee
from contractspec.agreement.drafting.subjects import balance_of
from contractspec.agreement.drafting.wording import LIMITING, excerpt, not_read, plain_of, without
from contractspec.agreement.drafting.worksheet import Worksheet, number_text, titled
from contractspec.agreement.figures import figures_in
from contractspec.agreement.reading.amounts import Calculation, StatedNumber
from contractspec.agreement.reading.payments import PaymentReading
from contractspec.agreement.reading.provisos import StatedCap

_ROLE = (
    r"(?:(?!(?:the|to|and|or|of|any|by|as|for|such|each)\b)[\w-]+ ){0,3}?"
    r"(?:servicer|trustees?|reviewer|agents?|administrator|counterpart(?:y|ies)|custodian|providers?|manager|insurer"
    r"|registrar|bank)\b"
)
_PARTIES = re.compile(
    rf"(?i)\b(?:to|to pay|each of) (?:the |any |such )?({_ROLE}(?:(?:, and|,| and| or) (?:the |any |other )+{_ROLE})*)"
)
_NAMED_FEE = re.compile(
    r"(?:\b[A-Z][\w-]* )+(?:Fees and Expenses|Fees?|Amounts?|Advances?|Reimbursements?|Payments?)\b"
    r"(?: Amounts?\b| Reimbursement\b)?"
    r"|\b(?:(?:basic|base|supplemental|additional|backup|total|monthly) )?servicing fees?\b"
    r"|\b(?:(?:outstanding|unreimbursed|nonrecoverable) )?[Aa]dvances\b|\b(?:payment date )?advance reimbursement"
    r"|\b(?:(?:senior|subordinated?|monthly|net) )?swap (?:termination )?payments?(?: amounts?)?"
)
_COSTS = re.compile(
    r"(?i)\b(?:fees?|expenses|costs|indemni\w+|compensation|amounts (?:then )?(?:due|owing|owed|payable))\b"
)
_SUCCESSION = re.compile(r"(?i)transition|successor servicer|resignation")
_ABOVE_THE_CAP = re.compile(
    r"(?i)(?:in excess of|as a result of|due (?:solely )?to|because of|without regard to) (?:the |any )?"
    r"(?:related |per annum |annual |applicable )?"
    r"(?:caps?|limit\w*)(?: or annual limitation)?(?: of [$€£][\d,]+)?|(?:paid|or) (?:pursuant to|under|in) clause \S+"
)
_ALREADY_PAID = re.compile(
    r"(?i)(?:but only |in each case )?to the extent (?:that )?(?:[\w ,]{0,70}? )?(?:has |have )?not (?:been )?"
    r"(?:previously )?(?:been )?paid"
    r"|remaining unpaid|to the extent (?:then )?due(?: and (?:unpaid|owing|payable))?"
    r"|outstanding for at least [\w ()]{1,14} days"
)
_CAP_WORDS = re.compile(
    r"(?i)(?:up to a maximum(?: amount)? of|up to|not to exceed|not exceed(?:ing)?|limited to"
    r"|subject to a (?:maximum|cap) of) [$€£] ?[\d,.]+"
)
_UNTIL_DEFAULT = re.compile(
    r"(?i)\(?(?:unless|prior to the occurrence of|prior to|before|until|so long as no) (?:an )?"
    r"(event of default[^;]*?)(?: has occurred)?(?:\)$|$|,(?= [a-z]{3}))"
)
_UNTIL_REPAID = re.compile(r"(?i)until the notes have been paid in full,")
_PERIODS = {"calendar year": "year", "year": "year", "life": "life", "period": "period"}


@dataclass
class FeeHistory:
    """The fees that earlier items of one priority of payments have paid."""

    capped: set[str] = field(default_factory=set)
    in_full: set[str] = field(default_factory=set)


@dataclass
class FeeItem:
    """An item, or a part of one, that pays parties and not notes."""

    item: Item
    reading: PaymentReading
    history: FeeHistory

    @property
    def sheet(self) -> Worksheet:
        return self.item.sheet

    def payee(self) -> Payee | None:
        """None if the words name no party."""
        text = self.item.rest_of(self.reading)
        parties = parties_in(text)
        if not parties:
            return None
        fixed = self._fixed_fee(parties)
        owed = {parties[0]: [fixed]} if fixed else self._positions(parties, text)
        if not fixed:
            self._check_words(text, [name for names in owed.values() for name in names])
        payees: dict[str, Payee] = {
            party: names[0] if len(names) == 1 else {"in_order": names} for party, names in owed.items()
        }
        if len(payees) > 1 and self.reading.sharing is None:
            self.item.doubt("No order among the payees is stated. The step shares pro rata. Is that right?")
        names = {name for each in owed.values() for name in each}
        (self.history.capped if self.reading.caps else self.history.in_full).update(names)
        if self.reading.caps and not fixed:
            return self._capped(payees)
        self.item.step.doubts += map(not_read, self.reading.provisos)
        return self._shared(list(payees.values()))

    def _shared(self, payees: list[Payee]) -> Payee:
        return payees[0] if len(payees) == 1 else {self.reading.sharing or "pro_rata": payees}

    def _fixed_fee(self, parties: list[str]) -> str | None:
        """A fee that the item itself works out, as in 'to the Trustee, a fee of $1,500'."""
        amount, words = self.reading.amount, self.reading.words
        if len(parties) > 1 or not isinstance(amount, StatedNumber | Calculation) or self.reading.caps:
            return None
        if not re.fullmatch(
            rf"(?i)to the {_ROLE}, a (?:monthly )?fee (?:of|equal to) *",
            " ".join(without(words, [amount.words]).split()),
        ):
            return None
        try:
            fee = formula_for(self.sheet, amount)
        except NotPlainError:
            return None
        if re.search(r"(?i)annum|year", words.text) and "/ 12" not in fee:
            return None
        return self.sheet.add("positions", self.sheet.name_for(parties[0]), fee=fee, label=f"{parties[0]} Fee")

    def _positions(self, parties: list[str], text: str) -> dict[str, list[str]]:
        text = plain_of(re.sub("“[^”]*”", "", text))
        terms = list({each.lower().rstrip("s"): each for each in reversed(_NAMED_FEE.findall(text))}.values())
        terms.sort(key=text.index)
        if len(parties) > 1:
            if any(not term.endswith("Expenses") for term in terms):
                self.item.doubt(f"Which of the payees is owed the {terms[0]}?")
            return {party: [self._costs(party, text)] for party in parties}
        names = list(dict.fromkeys(self._named(term) for term in terms if not term.endswith("Expenses")))
        if not names or _COSTS.search(_NAMED_FEE.sub("", text)):
            names.append(self._costs(parties[0], text))
        if not terms and not _COSTS.search(text):
            self.item.doubt(f"What is the {parties[0]} owed under this clause?")
        return {parties[0]: names}

    def _named(self, term: str) -> str:
        label = titled(term)
        is_servicing = re.fullmatch(r"(?:Basic |Base |Total |Monthly )?Servic\w+ Fees?", label)
        key = "servicing fee" if is_servicing else f"fee {label.rstrip('s')}"
        if name := self.sheet.known(key):
            return name
        if not is_servicing:
            return self.sheet.remember(key, self._reported(label))
        name = self.sheet.remember(key, self.sheet.name_for("servicer"))
        fee = defined_term(self.sheet, label.rstrip("s"), used_in=self.item.step.clause)
        return self.sheet.add("positions", name, fee=fee, label="Servicer")

    def _costs(self, party: str, text: str) -> str:
        label = f"{party} Expenses" if party == "Servicer" else party
        if _SUCCESSION.search(text):
            label = "Successor Servicer" if party == "Successor Servicer" else f"{party} (Succession)"
        name = self.sheet.known(f"fee {label}")
        if name is None or name in self.history.in_full:
            return self.sheet.remember(f"fee {label}", self._reported(label))
        return name

    def _reported(self, label: str) -> str:
        """A fee whose amount is reported each period. The spec carries forward whatever it does not pay."""
        name = self.sheet.name_for(label)
        due = self.sheet.add(
            "inputs", self.sheet.name_for(f"{name} due"), min=0, default=0, label=f"Newly Due: {label}"
        )
        return self.sheet.add("positions", name, fee=due, label=label)

    def _check_words(self, text: str, names: list[str]) -> None:
        for parties in _PARTIES.finditer(text):
            if re.match(
                r",? and (?:to )?(?:the )?[A-Z]|, (?:the )?[A-Z][\w ]+(?:,| and) the ",
                _PARTIES.sub("#", _NAMED_FEE.sub("#", text[parties.end() :])),
            ):
                self.item.doubt(f"Who else is paid? These words were not read: '{excerpt(text, parties.end())}'.")
        above = _ABOVE_THE_CAP.search(text)
        if (
            above
            and not above[0].startswith("without")
            and (not self.history.capped.issuperset(names) or " plus " in text)
        ):
            self.item.doubt(
                "The clause pays what an earlier clause left unpaid. Which of the earlier fees does it mean?"
            )
        rest = _ALREADY_PAID.sub(" ", _ABOVE_THE_CAP.sub(" ", text))
        rest = _NAMED_FEE.sub(" ", plain_of(_CAP_WORDS.sub(" ", rest) if self.reading.caps else rest))
        rest = " ".join(_PARTIES.sub(" ", rest).split())
        limiting = LIMITING.search(rest) or re.search(
            r"(?:^|[;,] and |; )to (?!pay|the extent)|(?i:\bnoteholders|\bnotes\b)", rest
        )
        reference = None if above else re.search(r"(?i)\bclauses?\b", rest)
        if found := limiting or reference:
            self.item.doubt(not_read(excerpt(rest, found.start())))
        elif figure := next(iter(figures_in(rest)), None):
            self.item.doubt(not_read(excerpt(rest, figure.start)))

    def _capped(self, payees: dict[str, Payee]) -> Payee:
        caps = self.reading.caps
        if any(isinstance(each, dict) for each in payees.values()):
            self.item.doubt("The payee is owed several amounts. Which of them does the cap limit?")
        applies = self._while_capped()
        if len(caps) > 1:
            return self._capped_apart(payees, applies)
        whole = self._shared(list(payees.values()))
        words = " ".join(map(str, self.reading.provisos)) or self.reading.words.text
        named = [party for party in payees if re.search(rf"(?i)\b{re.escape(party)}", words)]
        if len(payees) > 1 and (0 < len(named) < len(payees) or not re.search(r"(?i)aggregate|in total", words)):
            self.item.doubt("The step applies the cap to the total of all the payees. Is that right?")
        capped = {"pay": whole, "within": self._cap(caps[0], next(iter(payees)) if len(payees) == 1 else "Expenses")}
        if not applies:
            return capped
        lifted = " or ".join(lifts for _, lifts in applies)
        return {
            "in_order": [capped | {"when": " and ".join(holds for holds, _ in applies)}, {"pay": whole, "when": lifted}]
        }

    def _capped_apart(self, payees: dict[str, Payee], applies: list[tuple[str, str]]) -> Payee:
        """Each cap is followed by the parties that it is for."""
        caps, text = self.reading.caps, self.sheet.document.text
        ends = [*(cap.words.start for cap in caps[1:]), self.item.step.clause.end]
        owners = [
            parties_in(" ".join(text[cap.words.start : end].split())) for cap, end in zip(caps, ends, strict=True)
        ]
        if applies or sorted(party for each in owners for party in each) != sorted(payees) or not all(owners):
            self.item.doubt("The clause has several caps. Which payee does each cap limit, and when?")
            return self._shared(list(payees.values()))
        return self._shared(
            [
                {"pay": self._shared([payees[party] for party in parties]), "within": self._cap(cap, parties[0])}
                for cap, parties in zip(caps, owners, strict=True)
            ]
        )

    def _while_capped(self) -> list[tuple[str, str]]:
        """The conditions on which the cap applies, each with its opposite."""
        conditions = []
        for proviso in self.reading.provisos:
            text = str(proviso)
            if _UNTIL_REPAID.search(text) and self.sheet.classes:
                notes = balance_of(self.sheet, list(self.sheet.classes), "opening")
                conditions.append((f"{notes} > 0", f"{notes} == 0"))
            if default := _UNTIL_DEFAULT.search(text):
                label = f"There has been an {default[1]}"
                key = f"event {default[1].lower()}"
                flag = self.sheet.known(key) or self.sheet.remember(
                    key,
                    self.sheet.add("inputs", self.sheet.name_for("defaulted"), type="flag", default=False, label=label),
                )
                conditions.append((f"not {flag}", flag))
            rest = _UNTIL_DEFAULT.sub(" ", _UNTIL_REPAID.sub(" ", text))
            rest = re.sub(r"(?i)not exceed|limited to|[$€£]|clause \w+", " ", rest)
            if not any(proviso.start <= cap.words.start < proviso.end for cap in self.reading.caps):
                self.item.doubt(not_read(proviso))
            elif found := LIMITING.search(rest):
                self.item.doubt(not_read(excerpt(rest, found.start())))
        return conditions

    def _cap(self, cap: StatedCap, owner: str) -> str:
        name, clause = self.sheet.name_for(f"{owner} cap"), self.sheet.bundle.root.at(cap.words.start)
        limit = number_text(cap.limit)
        if cap.per is None:
            question = f"Is the cap of {limit} for each period, each year or the deal's life? Add it to 'caps'."
            return self.sheet.ask(name, question, self.item.step.clause)
        if cap.per == "year":
            question = (
                f"When does the year of '{name}' start? The cap takes the calendar year."
                " For years that run from the first payment date, write 'per: deal_year'."
            )
            self.sheet.ask(self.sheet.name_for(f"{name} year"), question, clause)
        label = f"Cap on {owner}" if owner == "Expenses" else f"{owner} Cap"
        return self.sheet.add(
            "caps", name, limit=limit, per=_PERIODS[cap.per], label=label, clause=self.sheet.cite(clause)
        )


def parties_in(text: str) -> list[str]:
    """Those who are paid. Of 'the Servicer or any successor Servicer', only the first is a party."""
    text = " ".join(re.sub(r"\([^()]{6,}\)(?=,)|transfer of servicing to", " ", text).split()).replace(" ,", ",")
    parties = []
    for found in _PARTIES.finditer(text):
        listed = re.split(r"(?:, and|,| and| or) (?:the |any |other )+", found[1])
        parties += listed[:1] if " or " in found[1] else listed
    return list(dict.fromkeys(map(titled, parties)))
