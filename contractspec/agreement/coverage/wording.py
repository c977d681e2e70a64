"""What the words of one sentence show about its effect on the cash."""

from __future__ import annotations

import re

_BINDING = r"\b(?:will|shall|must|may|agrees? to|(?:is|are) (?:to|entitled|required|permitted|obligated))\b"
_MOVING = (
    r"(?:(?:re|pre)?pa(?:y|id|yable)|appl(?:y|ied)|distribut(?:e|ed|able)|deposit(?:ed)?|withdrawn?|drawn?|released?"
    r"|(?:re)?allocated?|transfer(?:red)?|remit(?:ted)?|retain(?:ed)?|deduct(?:ed)?|reimbursed?|credit(?:ed)?"
    r"|debit(?:ed)?|disbursed?|funded|use|be used|receive|recover|redeem(?:ed)?|retired?|withh[eo]ld|divert(?:ed)?"
    r"|swe(?:ep|pt)|defer(?:red)?|suspend(?:ed)?|subordinated?|rank|net(?:ted)?|set off|turn(?:ed)? over|kept|keep"
    r"|top(?:ped)? up|go to|flow|held back|refill(?:ed)?|restored?|returned|forward(?:ed)?|shared?|rebated?"
    r"|set aside|replenish(?:ed)?|trapped|(?:re)?purchase|be (?:made|held|available)|entitled to"
    r"|make\b[^.;]{0,40}\b(?:payment|distribution|deposit|withdrawal|advance)s?)\b"
)
_SETTING = (
    r"(?:accrue|bear|equal|exceed|(?:reduc|increas|decreas|calculat|comput|waiv|replac|doubl|halv)(?:e|ed)|round"
    r"|capped|limited|be (?:due|zero|nil|less|greater|more|at least|added|deemed|included|excluded|treated|[$€£]?\d)"
    r"|written (?:down|off|up)|carr(?:y|ied) (?:forward|over)|step (?:up|down)|cease|rise|fall|mean\b|become"
    r"|declare)"
)
_MOVES_NOW = (
    rf"\b(?:is|are) (?:not |only |then |first )?{_MOVING}"
    r"|\b(?:pays|applies|distributes|withdraws|releases|retains|keeps|deducts|(?:go|goes|flows) to)\b"
)
_ACCRUES = r"\b(?:bears?|accrues?) interest|\binterest accrues"
_PRESENT = rf"{_MOVES_NOW}|\b(?:is|are) (?:not )?{_SETTING}|{_ACCRUES}"
_MOVES = re.compile(rf"(?i){_BINDING}[^.;]{{0,160}}?\b{_MOVING}|{_MOVES_NOW}")
_RULE = re.compile(rf"(?i){_BINDING}[^.;]{{0,160}}?\b(?:{_MOVING}|{_SETTING})|{_PRESENT}")
_PLAIN_RULE = re.compile(rf"(?i){_BINDING}(?:,[^,.;]{{0,80}},)? (?:\w+ ){{0,3}}?(?:{_MOVING}|{_SETTING})|{_PRESENT}")
_FLATLY = r"\bnotwithstanding\b|\bto the contrary\b|\bdespite (?:anything|any other|clause|section|the (?:above|foreg))"
_FLATLY_OVERRIDES = re.compile(f"(?i){_FLATLY}")
_OVERRIDES = re.compile(
    rf"(?i){_FLATLY}|\bin no event\b|\bunder no circumstances\b|\bin lieu of\b|\binstead\b|\bregardless of\b"
    r"|\b(?:before|prior to|ahead of|in priority to) (?:making )?(?:any|all) (?:other |such |further )?"
    r"(?:payment|distribution)"
    r"|\bno (?:further )?(?:payments?|distributions?|amounts?|interest|principal)\b[^.;]{0,80}"
    r"\b(?:will|shall|may) be (?:made|paid|distributed|payable)|\botherwise (?:be )?(?:payable|distributable|paid)"
    r"|\b(?:paid|receive) nothing\b|\b(?:ranks?|paid|lien|payable) (?:ahead of|senior to|prior to|before|first\b)"
)
_PRIORITY = re.compile(
    r"(?i)\bpriorit(?:y|ies) of (?:payment|distribution)s?|\bwaterfall\b|\bpayment priorit"
    r"|\border of (?:payments?|priority|application)"
)
_HOLDERS = (
    r"(?:notes?|certificates?|bonds?|(?:note|certificate|bond|security) ?holders?|class [A-Z][\w-]*|lenders?|partners?)"
)
_PAYS_INVESTORS = re.compile(
    rf"(?i)\b(?:pa(?:y|id|yable|yments?)|distribut\w+|released?)\b[^.;]{{0,60}}"
    rf"\b(?:to|on) (?:[\w-]+ ){{0,4}}?{_HOLDERS}\b"
    rf"|\b{_HOLDERS}\b[^.;]{{0,40}}\b(?:will|shall) (?:not )?(?:be (?:re)?paid|receive (?:no|any|all|\W?\d))"
    rf"|\b(?:ahead of|senior to|prior to|before) (?:[\w-]+ ){{0,3}}?{_HOLDERS}\b"
)
_MONEY = re.compile(
    r"(?i)\b(?:interest|principal|amounts?|funds|cash|mon(?:ey|ie)s?|proceeds|collections|fees?|payments?|price"
    r"|distributions?|balance|earnings|income|excess|deficiency|shortfalls?|rate|expenses|nothing|advances?)\b"
    r"|[$€£]\s?\d|\d ?%"
)
_DEBT_SERVICE = re.compile(
    r"(?i)\b(?:interest(?! of)|principal)(?: (?:payments?|rate|due|payable|paid|accrued))*"
    rf" (?:of|on|to|for|in respect of) (?:[\w-]+ ){{0,5}}?{_HOLDERS}\b"
    rf"|\b{_HOLDERS}\b[^.;]{{0,60}}\b(?:(?:bears?|accrues?|receive|be paid) (?:[\w-]+ ){{0,3}}?(?:interest|principal)"
    r"|be entitled to[^.;]{0,40}\b(?:premium|bonus|additional|make-whole)"
    r"|be (?:redeemed|written down|repaid)|due and payable)"
    rf"|\b(?:interest|principal) (?:will|shall) (?:\w+ )?be (?:paid|allocated|deferred)\b[^.;]{{0,60}}\b{_HOLDERS}\b"
)
_PAYMENT_HEADING = re.compile(
    r"(?i)\b(?:payments? of|calculation of|computation of) (?:interest|principal)"
    r"|^(?:interest|principal)(?: payments?)?$|\boptional (?:purchase|termination|prepayment)|\bclean-?up call"
    r"|\bredemption\b(?! rights)|\b(?:allocation|application) of (?:realized )?losses|\bsubordination\b"
)
_REPORTING = re.compile(
    r"(?i)\b(?:statement|report|certificate|notice)s?\b[^.;]{0,200}\b(?:setting forth|sets? forth|containing|showing"
    r"|(?:contain|include|show|state)s? (?:[\w,]+ ){0,6}(?:following|information))|\bthe following information\b"
    r"|\b(?:table|diagram|chart) (?:below )?(?:illustrates|shows)|^We refer\b"
)
_FEES_HEADING = re.compile(r"(?i)\b(?:fees?|compensation)\b")
_PRICE = re.compile(r"[$€£]\s?\d|\d ?(?:%|per ?cent)")
_INTERCEPTS = re.compile(
    rf"(?i){_BINDING}[^.;]{{0,80}}?\b(?:retain|deduct|withh[eo]ld|divert|net|keep|kept|reimburse|paid|pay)\w*\b[^.;]{{0,100}}?"
    r"\b(?:from|out of|of|against) (?:\w+ ){0,2}(?:collections|receipts|available (?:funds|amounts))\b"
)
_DESCRIBING = r"(?:is|are|will|shall|occurs|equals|exists|means|ends|ceases)\b"
_BINDS = re.compile(rf"(?i){_BINDING}|\b(?:is|are) (?:not )?(?:owed|due|\w+ed)\b|\bsteps (?:up|down)\b")
_UPKEEP = re.compile(
    r"(?i)\b(?:establish|maintain|eligible|security interest|pledg|grant|assign|convey|notif|inform|report|furnish"
    r"|deliver|determin|describ|defin|estimat|expect|approximately|set forth|securities intermediary"
    r"|records?\b|vot(?:e|ing)|intended|covenant|revocable|credit enhancement|failure)"
)
_FORECAST = re.compile(
    r"(?i)\b(?:could|might|would|expected to|believes?|likel|risk|historical|approximately|obligors?|failure)"
)
_ALTERS = re.compile(
    r"(?i)\b(?:(?:will|shall|may|must|is|are)\b[^.;]{0,30}?\b(?:deferred|extended|postponed|suspended|redeem(?:ed)?"
    r"|trapped|cancell?ed|extinguished|recouped|clawed|written (?:down|off)|capitali[sz]ed|locked out|turbo\w*)"
    r"|forfeits?|shares? (?:\w+ )?losses|no (?:\w+ ){0,2}(?:payments?|distributions?) of"
    r"|not be entitled to (?:any |receive )*(?:distribution|payment|interest|principal)s?|(?:is|are) senior to all"
    r"|carry forward|subject to (?:\w+ ){0,2}redemption|amorti[sz]es? pro rata)\b"
)
_ENTITLEMENT = re.compile(
    r"(?i)\b(?:class|classes|notes|(?:note|certificate|bond) ?holders?|excess (?:\w+ )?(?:spread|cash|interest))\b"
)
_CHARGES = re.compile(r"(?i)\b(?:fee|owed|payable|set aside|reserve|premium|bonus|pay|paid)\b")
_STATED_SUM = re.compile(r"[$€£]\s?\d[\d,]{3}|\d ?% (?:a|per) (?:year|annum|month)")
_VOTES = re.compile(r"(?i)\b(?:majority|(?:holders?|evidencing|holding)\b[^.;]*%)\s(?:of|in)\s(?:\w+\s){0,3}$")
_DISCLAIMING = re.compile(
    r"(?i)\bnot\s(?:be\s)?(?:accountable|responsible)\b|\bmake (?:no representations?|the certifications)\b"
    r"|\bwaive (?:any|an|all) (?:past )?(?:\w+ )?(?:default|event)|\bwithhold (?:the|such) notice"
)
_AMENDING = re.compile(
    r"(?i)\b(?:amend(?:ment|ed)?|supplemental indenture)s?\b[^.]{0,400}\bconsent\b|^Without the consent"
)


def moves_cash(sentence: str) -> bool:
    """Whether it obliges or allows someone to pay, keep or move something."""
    return bool(_MOVES.search(sentence))


def is_a_rule(sentence: str) -> bool:
    """Whether it moves cash or sets an amount. A report, an amendment, a vote or a disclaimer does neither."""
    return bool(_RULE.search(sentence)) and not _is_formality(sentence)


def _is_formality(sentence: str) -> bool:
    formal = _REPORTING.search(sentence[:600]) or _AMENDING.search(sentence[:900]) or _DISCLAIMING.search(sentence)
    return bool(formal) and not flatly_overrides(sentence)


def binds(sentence: str) -> bool:
    """Whether it obliges or allows anything at all, other than the upkeep of accounts and records.

    No list of verbs is complete, so this is enough for a sentence that plainly concerns the deal's cash.
    """
    return bool(_BINDS.search(sentence)) and not _UPKEEP.search(sentence) and not _is_formality(sentence)


def changes_entitlement(sentence: str) -> bool:
    """Whether it puts off, speeds up or takes away what investors are paid, or charges the deal a stated sum."""
    if _is_formality(sentence) or _FORECAST.search(sentence):
        return False
    if _CHARGES.search(sentence) and _STATED_SUM.search(sentence) and _BINDS.search(sentence):
        return True
    return bool(_ALTERS.search(sentence) and _ENTITLEMENT.search(sentence))


def counts_votes(before: str) -> bool:
    """Whether the words before an amount show that it only weighs the holders' votes."""
    return bool(_VOTES.search(before))


def is_plainly_a_rule(sentence: str) -> bool:
    """Whether the verb of payment follows 'will' or 'shall' directly, and is not somewhere later in the sentence."""
    return bool(_PLAIN_RULE.search(sentence))


def overrides(sentence: str) -> bool:
    return bool(_OVERRIDES.search(sentence))


def flatly_overrides(sentence: str) -> bool:
    """Whether it says in so many words that it prevails over other clauses."""
    return bool(_FLATLY_OVERRIDES.search(sentence))


def is_about(sentence: str, term: str) -> bool:
    """Whether a term is the subject, as in 'A Delinquency Event is continuing if'."""
    subject = rf"\b(?:The|An?|No|Any|Each|(?<=, )(?:the|an?|no)) [\"“]?{re.escape(term)}[\"”]? "
    return term in sentence and bool(re.search(rf"{subject}(?:[^.,;]{{0,60}} )?{_DESCRIBING}", sentence))


def names_the_priority(sentence: str) -> bool:
    return bool(_PRIORITY.search(sentence))


def speaks_of_money(sentence: str) -> bool:
    return bool(_MONEY.search(sentence))


def pays_investors(sentence: str) -> bool:
    return bool(_PAYS_INVESTORS.search(sentence))


def speaks_of_debt_service(sentence: str) -> bool:
    """Whether it is about interest or principal on the notes."""
    return bool(_DEBT_SERVICE.search(sentence))


def takes_from_collections(sentence: str) -> bool:
    """Whether someone is paid out of the cash before it reaches an account."""
    return bool(_INTERCEPTS.search(sentence))


def states_a_fee(sentence: str, title: str) -> bool:
    """Fees are often set out in a table, whose rows have no verb."""
    return bool(_FEES_HEADING.search(title) and _PRICE.search(sentence))


def is_payment_heading(title: str) -> bool:
    return bool(_PAYMENT_HEADING.search(title))
