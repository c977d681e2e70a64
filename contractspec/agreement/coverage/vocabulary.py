"""The defined terms of a deal's documents: where each is used, and whether it is more than a name."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from contractspec.agreement.coverage.wording import speaks_of_money
from contractspec.agreement.outline.definitions import TermDefinition

Stems = tuple[str, ...]

_WORD = re.compile(r"[^\W_]+(?:[’']s\b)?")
_LONGEST_TERM = 10
_QUANTITY = re.compile(
    "amount|balance|fee|rate|percentage|fund|collection|shortfall|ratio|proceed|payment|price|interest|principal"
    "|target|cap|floor|limit|margin|spread|deposit|excess|deficiency|expense|cost|loss|losse|receipt|revenue|cashflow"
    "|flow|advance|allocation|distribution|requirement|premium|charge|recoverie|earning|income|threshold|value"
)
"""The last words of terms that stand for a sum of money or a rate, without the s of a plural."""
_TIME_OR_EVENT = re.compile("date|day|period|event|trigger|test|default|condition")
_ACCOUNT = re.compile(r"(?i)\b(?:(?:sub-?)?accounts?|(?:reserve|sinking|spread) fund|ledger)$")
_NAME = re.compile(
    "(?:agreement|indenture|document|act|code|law|regulation|rule|supplement|contract|policy|report|certificate|note"
    "|bond|securitie|security|clas|class|trustee|servicer|seller|depositor|issuer|entity|trust|agent|administrator|agency"
    "|agencie|reviewer|provider|counterparty|sponsor|originator|lender|borrower|partner|party|partie|person|affiliate|bank"
    r"|institution|company|manager|custodian|registrar|officer|obligor|mortgagor|dealer|insurer|owner|\w*holder|office"
    "|receivable|loan|vehicle|property|estate|collateral|asset|investment|group|practice|file|statement|schedule)"
)
_PROPER_NAME = re.compile(r"\b(?:Inc|LLC|Ltd|Limited|plc|N\.A|L\.P|Corporation|Association|successors?)\b")
_CALCULATION = re.compile(
    r"(?i)\b(?:lesser|greater|least|greatest|sum|product|excess|quotient|amount equal|minus|multiplied|divided)\b"
    r"|\bnot (?:to )?(?:exceed|be (?:less|more))|\bin no event\b|[$€£]\s?\d|\d\s?(?:%|per ?cent)"
)
_LIMIT = re.compile(
    r"(?i)\b(?:paid|payable|pay|withdraw\w*|distribut\w+|fees?|expenses|amounts?)\b[^.]{0,200}"
    r"\b(?:exceed|up to|capped|limited to|(?:less|more) than|maximum|minimum)\b[^.]{0,40}"
    r"(?:[$€£]\s?\d|\d\s?(?:%|per ?cent))"
)
_SECURITIES = re.compile("note|certificate|bond")
_MONEY = re.compile(r"[$€£]\s?\d")
LIKE_A_TERM = re.compile(
    r"\b(?:[Tt]he|[Aa]ny|[Aa]n?|[Ee]ach|such|[Nn]o)\s((?:[A-Z][\w’'-]*\s){1,7}"
    r"(?:Amount|Balance|Fee|Percentage|Rate|Ratio|Target|Shortfall|Event|Trigger|Test|Cap|Floor|Limit|Threshold|Date)s?)"
    r"\b(?!\s[A-Z]|[-’'])"
)
"""Words with capitals that read as a defined term, whether or not the document defines them."""
POINTER = re.compile(r"(?i)\b(?:the|its|their) (?:respective )?meanings?\b|\b(?:as|is) defined in\b")
"""A definition that only says where the real one is."""


@dataclass(frozen=True)
class TermUse:
    stems: Stems
    start: int
    end: int


def stem(word: str) -> str:
    """One spelling for a word, its plural and its possessive."""
    return re.sub(r"[’']s$", "", word.casefold()).removesuffix("s") or word.casefold()


def stems_of(term: str) -> Stems:
    return tuple(stem(word) for word in _WORD.findall(term))


@dataclass(frozen=True)
class Vocabulary:
    definitions: Mapping[Stems, Sequence[TermDefinition]]
    openings: frozenset[str]

    def spelling(self, stems: Stems) -> str:
        return self.definitions[stems][0].term

    def uses_in(self, text: str, start: int, end: int) -> Iterator[TermUse]:
        """The longest term at each place. A term of one word must have its capital, if it is defined with one."""
        words = list(_WORD.finditer(text, start, end))
        stems = [stem(word[0]) for word in words]
        at = 0
        while at < len(words):
            lengths = range(min(_LONGEST_TERM, len(words) - at), 0, -1) if stems[at] in self.openings else ()
            found = next((key for n in lengths if (key := tuple(stems[at : at + n])) in self.definitions), ())
            if found and (words[at][0][0].isupper() or self._may_be_small(found)):
                yield TermUse(found, words[at].start(), words[at + len(found) - 1].end())
                at += len(found)
            else:
                at += 1

    def _may_be_small(self, stems: Stems) -> bool:
        term = self.spelling(stems)
        return term[0].islower() or len(stems) > 2 or (len(stems) == 2 and is_account(term))


def vocabulary_of(definitions: Sequence[TermDefinition]) -> Vocabulary:
    by_stems: dict[Stems, list[TermDefinition]] = defaultdict(list)
    for definition in sorted(definitions, key=lambda each: not each.formal):
        if stems := stems_of(definition.term):
            by_stems[stems].append(definition)
    return Vocabulary(dict(by_stems), frozenset(stems[0] for stems in by_stems))


def is_account(term: str) -> bool:
    return bool(_ACCOUNT.search(term))


def _head(term: str) -> str:
    """The word that says what kind of thing a term is: 'event' in 'Event of Default'."""
    return (stems_of(re.split(r" (?:of|for|on|to) ", term)[0]) or ("",))[-1]


def is_quantity(term: str) -> bool:
    return bool(_QUANTITY.fullmatch(_head(term))) and not is_account(term)


def is_time_or_event(term: str) -> bool:
    return bool(_TIME_OR_EVENT.fullmatch(_head(term)))


def is_security(term: str) -> bool:
    return bool(_SECURITIES.fullmatch(_head(term)))


def is_only_a_name(term: str, definition: str) -> bool:
    """Whether a term names a party, a document, an account or an asset, and its definition sets no amount."""
    if stems_of(term) == ("record", "date"):
        return True  # it settles which holder of a class is paid, and not what the class is paid
    if is_quantity(term) or is_time_or_event(term) or _LIMIT.search(definition):
        return False
    if is_security(term):
        return not _MONEY.search(definition)
    if is_account(term) or term.startswith(("Regulation ", "Rule ")) or _NAME.fullmatch(_head(term)):
        return True
    if _CALCULATION.search(definition):
        return False
    return bool(_PROPER_NAME.search(definition[:200])) or not (
        speaks_of_money(definition) or re.search(r"\d", definition)
    )
