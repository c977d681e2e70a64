"""The reserve account: its first deposit, the items that may draw on it, and the release of its surplus."""

from __future__ import annotations

import re
from collections.abc import Iterator
from fractions import Fraction

from contractspec.agreement.drafting.dates import agreed
from contractspec.agreement.drafting.formulas import defined_term
from contractspec.agreement.drafting.items import Item, Step
from contractspec.agreement.drafting.sentences import APPROXIMATE, Sentence
from contractspec.agreement.drafting.subjects import balance_of
from contractspec.agreement.drafting.wording import not_read, plain_of
from contractspec.agreement.drafting.worksheet import Entry, Worksheet, best_first, number_text, titled
from contractspec.agreement.numerals import ORDINAL_WORD, ORDINALS
from contractspec.agreement.outline.naming import in_summary
from contractspec.agreement.outline.priorities import Priority
from contractspec.agreement.reading.payments import PaymentReading

RESERVE = r"reserve (?:account|fund)"
_MARK = rf"(?:\d+\.\d+)?\(\w{{1,4}}\)|\d{{1,2}}\b(?!\.\d)|{ORDINAL_WORD}"
_RANGE = re.compile(rf"(?i)(?:clauses|items|priorities|paragraphs) (?P<first>{_MARK}) (?:through|to) (?P<last>{_MARK})")
_DRAWING = r"withdraw|\bdraws?\b|\bdrawn\b"
_SHORT = r"shortfall|insufficien|not (?:enough|sufficient)|deficien|exceeds|less than"
_SURPLUS_ITEM = re.compile(
    rf"{ORDINAL_WORD}, (?:will|shall) be (?:paid to the (?P<holder>(?i:seller|depositor))"
    r"|applied to fund any deficiency in"
    r" the (?:amounts described in clause \((?P<mark>\w+)\)(?: of “[^”]*”)?(?: in this prospectus)?"
    r"|(?P<term>[A-Z][\w ]+?) on that \w+ Date))(?: and)?"
)
_BALANCE = (
    r"(?:the|its) (?:amount|balance|funds)"
    r"(?: (?:of|cash|funds|then|on|deposit|deposited|in|therein|that|such|the|reserve|account|fund)\b)*"
)
_REFILL = re.compile(
    rf"(?i)(?:to (?:deposit )?|(?:for )?deposits? )?(?:in|into|to) the {RESERVE},? (?:"
    r"(?:the|an|any)(?: additional)? amounts?,? (?:necessary|required|needed|sufficient) to"
    rf" (?:cause|bring|increase|restore|reinstate|fund|replenish) (?:{_BALANCE}|the {RESERVE})"
    r" (?:up to|to equal|to be equal to|to)"
    rf"|(?:to the extent [\w ]+ less than [\w ]+, )?until {_BALANCE} (?:equals|is equal to)"
    r"|(?P<excess>the excess,? of)) (?:the|such|its) (?P<target>[\w’' -]{5,60}?)"
    r"(?: (?:for|with respect to|on) (?:that|such) \w+ date)?"
    rf"(?(excess) over {_BALANCE}(?:,? after giving effect to all (?:required )?withdrawals[\w ]*)?)"
)
_TARGET = re.compile(
    r"(?i)(?:(?:specified|required|target|original|initial|minimum|reserve|account|fund|amount|balance|requirement) ?)+"
)
_CAPITALISED = re.compile(r"(?:[A-Z][\w’'-]+ )+Amount\b")


def refill(item: Item, reading: PaymentReading) -> Entry | None:
    """None unless all that the item does is to bring the reserve up to a target."""
    text = re.sub(r"(?: *,)+ *", ", ", " ".join(plain_of(item.rest_of(reading)).split())).strip(" ,")
    found = None if reading.parts else _REFILL.fullmatch(text)
    if not found or not _TARGET.fullmatch(found["target"]):
        return None
    item.step.doubts += map(not_read, reading.provisos)
    item.step.title = "reserve deposit"
    return {"top_up": "reserve", "to": defined_term(item.sheet, found["target"], used_in=item.step.clause)}


def draft_reserve(sheet: Worksheet) -> None:
    stating = [
        each
        for each in sheet.saying(RESERVE, r"deposit|funded", r"closing date|initial|date of this", r"[$€£] ?\d")
        if not each.row and (sheet.size is None or sheet.size in each.sums)
    ]
    opening, sentence = agreed((deposit, each) for each in stating if (deposit := _deposit_in(sheet, each)))
    if opening is None or any(re.search(rf"{APPROXIMATE.pattern} [$€£]", each.text) for each in stating):
        question = "What is put in the reserve on the closing date? Add the exact amount to 'parameters'."
        about = next(iter(stating or sheet.saying(RESERVE, "deposit", "closing date|initial")), None)
        amount, sentence = sheet.ask(sheet.name_for("reserve initial deposit"), question, about), None
    else:
        amount = number_text(opening)
    label = (
        "Reserve Fund"
        if len(sheet.saying("reserve fund")) > len(sheet.saying("reserve account"))
        else "Reserve Account"
    )
    sheet.add("accounts", "reserve", opening=amount, carries=True, label=label, cites=sheet.cites(opening=sentence))


def _deposit_in(sheet: Worksheet, sentence: Sentence) -> Fraction | None:
    sums = sheet.sums_in(sentence)
    return sums[0] if len(sums) == 1 else None


def items_covered(sheet: Worksheet, priority: Priority) -> tuple[int, Sentence] | tuple[None, None]:
    """How many of the first items the reserve stands behind, if every passage that gives their range agrees."""
    marks = [item.mark.strip("().").lower() for item in priority.items]
    stated = []
    for sentence in best_first(list(_about_draws(sheet))):
        if found := _RANGE.search(sentence.text):
            first, last = (_place(found[end], marks) for end in ("first", "last"))
            excepting = re.match(r"[^.;]{0,160}?(?:other than|except|excluding)", sentence.text[found.end() :])
            if first is not None and last is not None and not in_summary(sentence.clause):
                stated.append((last + 1 if first == 0 and not excepting else 0, sentence))
    count, passage = agreed(
        sorted(stated, key=lambda each: each[1].clause.kind != "term" and "$" in sheet.words(each[1].clause).text)
    )
    return (count, passage) if count and passage else (None, None)


def _place(written: str, marks: list[str]) -> int | None:
    mark = written.rpartition("(")[2].strip(")").lower()
    if mark in marks:
        return marks.index(mark)
    return ORDINALS.index(mark) if mark in ORDINALS[: len(marks)] else None


def _about_draws(sheet: Worksheet) -> Iterator[Sentence]:
    """The sentences on drawing the reserve, and the definitions of the amounts that they name."""
    drawing = sheet.saying(RESERVE, _DRAWING)
    yield from (each for each in drawing if each.has(_SHORT))
    texts = [str(sheet.words(each.clause)) if each.clause.kind == "term" else each.text for each in drawing]
    for term in dict.fromkeys(term for text in texts for term in _CAPITALISED.findall(text)):
        if re.search("Shortfall|Required Payment|Deficiency", term):
            yield from sheet.saying(rf"{re.escape(term.removeprefix('The '))}[”\"]")


def draw_step(sheet: Worksheet, priority: Priority) -> Step:
    """Stands in for a rule on drawing the reserve that could not be read."""
    passages = sorted(sheet.saying(RESERVE, _DRAWING, _SHORT), key=_is_elsewhere)
    doubt = (
        f"Which items of '{priority.name}' may draw on the reserve? Give those steps 'from: [available, reserve]' and"
        " delete this step, or add the amount that is drawn to 'define'."
    )
    return Step(
        passages[0].clause if passages else priority.clause,
        {"move": None, "into": "available"},
        [doubt],
        "reserve draw",
        ["reserve"],
    )


def release_step(sheet: Worksheet, target: str, label: str, funds: str) -> Step | None:
    """The surplus joins the period's cash, if a clause says so plainly. Any other release is an open item."""
    passages = [
        each
        for each in sheet.saying(RESERVE, re.escape(label), r"exceeds|in excess of|excess")
        if not each.has(r"excess,? (?:if any, )?of the (?:required|specified)")
    ]
    plain = (
        r"before making the payments[^,]*, the \w+ (?:shall|will) (?:release|transfer) to "
        rf"(?:the )?{re.escape(funds)} any amount by which the {RESERVE} exceeds the {re.escape(label)}\.$"
    )
    if stated := [each for each in passages if each.has(plain)]:
        action = {"move": f"max(reserve.balance - {target}, 0)", "into": "available"}
        return Step(stated[0].clause, action, [], "reserve release", ["reserve"])
    passages = passages or sheet.saying(RESERVE, r"exceeds|in excess of", "releas|distribut|paid")
    question = f"What becomes of cash in the reserve above the {label}? Add a step that releases it."
    sheet.ask(sheet.name_for("reserve surplus"), question, min(passages, key=_is_elsewhere, default=None))
    return None


def _is_elsewhere(sentence: Sentence) -> tuple[bool, bool]:
    """A passage under the reserve's own heading is the likeliest to be its rule."""
    return sentence.clause.kind == "term", "reserve" not in sentence.clause.name.lower()


def surplus_steps(sheet: Worksheet, priority: Priority, lead: str, main: list[Step]) -> list[Step] | None:
    """The steps for a list that shares out the reserve's surplus, or None unless each of its items is plain."""
    targets = [step.action["to"] for step in main if "top_up" in step.action]
    if not targets or not re.match(
        rf"(?i)if the amount on deposit in the {RESERVE} [\w ]*exceeds"
        rf" the {re.escape(sheet.term_named(targets[0]))}\b.*that excess,?$",
        lead,
    ):
        return None
    uses = [_use_of_surplus(sheet, str(sheet.words(item)), main) for item in priority.items]
    if not all(uses):
        return None
    surplus = sheet.once(
        "define", "reserve surplus", value=f"max(reserve.balance - {targets[0]}, 0)", label="Reserve Surplus"
    )
    steps = []
    for item, use in zip(priority.items, uses, strict=True):
        if isinstance(use, Step) and "move" in use.action:
            name = use.action.setdefault("name", sheet.name_for(use.title or "principal payment"))
            unfunded = f"{balance_of(sheet, list(sheet.classes), 'opening')} - principal.balance"
            action = {"move": f"min({surplus}, {name}.shortfall, {unfunded})", "into": "principal"}
            steps.append(Step(item, action, [], "surplus to principal", ["reserve"]))
        elif isinstance(use, Step):
            doubts = [f"The step pays the same payees as clause {use.clause.mark}. Make the same changes to it."]
            action = {"pay": use.action["pay"], "amount": surplus}
            steps.append(Step(item, action, doubts if use.doubts else [], "surplus to costs", ["reserve"]))
        elif use:
            holder = sheet.once("positions", use, residual=True, label=use)
            steps.append(Step(item, {"pay": holder, "amount": surplus}, [], f"surplus to {use}", ["reserve"]))
    return steps


def _use_of_surplus(sheet: Worksheet, words: str, main: list[Step]) -> Step | str | None:
    """The step whose shortfall the item makes up, or else the party that takes the rest."""
    if not (found := _SURPLUS_ITEM.fullmatch(words)):
        return None
    if found["holder"]:
        return titled(found["holder"])
    amount = sheet.known(f"term {found['term']}")
    for step in (each for each in main if not each.action.keys() & {"when", "unless", "within", "amount"}):
        if (amount and step.action.get("move") == amount) or (
            found["mark"] == step.clause.mark and "pay" in step.action
        ):
            return step
    return None
