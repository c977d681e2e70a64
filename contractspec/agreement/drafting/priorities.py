"""The priorities of payments as one waterfall: which list applies when, and to what cash."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from contractspec.agreement.drafting.formulas import acceleration
from contractspec.agreement.drafting.items import Step, names_in
from contractspec.agreement.drafting.reserve import (
    RESERVE,
    draft_reserve,
    draw_step,
    items_covered,
    release_step,
    surplus_steps,
)
from contractspec.agreement.drafting.steps import steps_of
from contractspec.agreement.drafting.subjects import balance_of
from contractspec.agreement.drafting.worksheet import Entry, Worksheet, titled
from contractspec.agreement.outline.naming import in_summary
from contractspec.agreement.outline.priorities import Priority, doubts_about, lead_of, riders_of
from contractspec.agreement.reading.payments import read_payment

_BEFORE_DEFAULT = re.compile(
    r"(?i)\b(?:unless|prior to|before|except|other than|so long as|not been)\b[^.]{0,160}"
    r"(?:accelerat|event of default|enforcement)"
)
_AFTER_DEFAULT = re.compile(
    r"(?i)\b(?:following|after|if|upon)\b[^.]{0,160}(?:accelerat|enforcement)|post-(?:acceleration|enforcement)"
)
_CONDITIONAL = re.compile(
    r"(?i)\b(?:if|unless|during|so long as|prior to the|on (?:and|or) after|following the|after the|until)\b(?! any)"
)
_FUNDS = re.compile(r"\b(?:Total )?Available(?: [A-Z]\w+)+|(?i:available (?:funds|amounts|collections))")
_EXCEPTION = re.compile(r"(?i)\((?:except|other than|excluding|but not|provided)[^()]*\)")
_OF_ONE_LOAN = re.compile(r"(?i)\bobligor|(?:in respect of|on|under) (?:a|each) (?:receivable|contract|loan|lease)\b")
_TOO_MUCH = "The amounts of principal could add up to more than the notes. The excess goes on to the later clauses."


@dataclass
class DraftedOrder:
    """One priority of payments, with its steps."""

    priority: Priority
    lead: str
    """The sentence that introduces the list."""
    steps: list[Step]
    condition: Entry = field(default_factory=dict)
    source: str = "available"
    before: list[Step] = field(default_factory=list)
    """Steps that other clauses put ahead of the list."""
    after: list[Step] = field(default_factory=list)
    cites: str | None = None
    """The clause that says which of the steps may draw on the reserve."""
    inner: list[DraftedOrder] = field(default_factory=list)
    """The lists that go with this one: for the reserve's surplus, and for the principal that this list sets aside."""


def draft_orders(sheet: Worksheet) -> list[DraftedOrder]:
    """The deal's usual order comes first, then the order after acceleration, and then any other list."""
    found = sheet.bundle.priorities
    leads = {each: _lead(sheet, each) for each in found}
    lists = [each for each in found if not in_summary(each.clause) and not _OF_ONE_LOAN.search(leads[each])] or found
    of_principal = [each for each in lists if _pays_only_principal(sheet, each)]
    others = [each for each in lists if each not in of_principal] or lists
    after_default = [each for each in others if _is_after_default(f"{each.name}. {leads[each]}")]
    usual = max([each for each in others if each not in after_default] or others, key=_length)
    funds = _open_collections(sheet, leads[usual])
    main = _order(sheet, usual)
    orders = [main]
    if accelerated := max((each for each in after_default if each is not usual), key=_length, default=None):
        second = _order(sheet, accelerated)
        orders.append(second if _pays_everyone(sheet, second) else _aside(sheet, second))
    _choose_between(sheet, main, [each for each in orders[1:] if each.source == "available"])
    for each in lists:
        if each is not usual and (surplus := surplus_steps(sheet, each, leads[each], main.steps)):
            main.inner.append(DraftedOrder(each, leads[each], surplus, source="reserve"))
    paying = [each for each in of_principal if each is not usual and not _is_after_default(leads[each])]
    if len(paying) == 1 and _sets_principal_aside(main):
        main.inner.append(_order(sheet, paying[0], source="principal"))
        _doubt_condition(sheet, main.inner[-1])
        later = [each for each in of_principal if _is_after_default(leads[each])]
        if len(later) == 1 and not main.condition:
            main.inner[-1].condition = {"unless": acceleration(sheet)}
            main.inner.append(_order(sheet, later[0], source="principal"))
            main.inner[-1].condition = {"when": acceleration(sheet)}
    drafted = {each.priority for each in (*orders, *main.inner)}
    orders += [_aside(sheet, _order(sheet, each)) for each in lists if each not in drafted]
    for order in orders:
        _pay_out_principal(sheet, order)
    _bring_in_reserve(sheet, orders, funds)
    return orders


def _length(priority: Priority) -> int:
    return len(priority.items)


def _is_after_default(lead: str) -> bool:
    return bool(_AFTER_DEFAULT.search(lead)) and not _BEFORE_DEFAULT.search(re.sub(r"\([^()]*\)", "", lead))


def _lead(sheet: Worksheet, priority: Priority) -> str:
    lead = "" if priority.spread else lead_of(sheet.document, priority.clause, priority.items[0])
    sentences = re.split(r"(?<=[a-z”)])\. (?=[A-Z])", lead)
    return ". ".join(sentences[-2:] if sentences[-1].startswith(("This ", "These ")) else sentences[-1:])


def _pays_only_principal(sheet: Worksheet, priority: Priority) -> bool:
    readings = [read_payment(sheet.document, item) for item in priority.items]
    return all(
        {claim for part in each.walk() for claim in part.claims} == {"principal"}
        and any(part.classes for part in each.walk())
        for each in readings
    )


def _open_collections(sheet: Worksheet, lead: str) -> str:
    """Add the period's cash to the spec, and give the agreement's name for that cash."""
    funds = _FUNDS.search(lead)
    label = titled(funds[0]) if funds else "Available Funds"
    definition = sheet.definition(label)
    clause = sheet.cite(definition.clause) if definition and definition.formal else None
    name = sheet.name_for("collections")
    sheet.add("inputs", name, into="available", label=f"{label}, before any cash from a reserve", clause=clause)
    sheet.add("accounts", "available", label=label)
    return label


def _order(sheet: Worksheet, priority: Priority, source: str = "available") -> DraftedOrder:
    lead = _lead(sheet, priority)
    steps = steps_of(sheet, priority, pro_rata=bool(re.search(r"(?i)pro rata within each", lead)))
    for step in steps:
        step.sources = [source]
    for rider in riders_of(sheet.document, priority):
        question = (
            f"This paragraph qualifies '{priority.name}'. What does it change? Cite it from the rule that carries it"
            " out, or give a reason under 'agreement: not_modelled'."
        )
        sheet.ask(sheet.name_for("qualifying paragraph"), question, rider)
    for doubt in doubts_about(sheet.document, [priority]):
        sheet.ask(sheet.name_for("whole list"), doubt, priority.items[-1])
    return DraftedOrder(priority, lead, steps, source=source)


def _pays_everyone(sheet: Worksheet, order: DraftedOrder) -> bool:
    """Whether the list could take the place of the usual one: it pays the notes, and someone else too."""
    names = [name for step in order.steps for name in names_in(sheet, step.action.get("pay"))]
    others = [name for name in names if name in sheet.sections["positions"]]
    return 0 < len(others) < len(names)


def _aside(sheet: Worksheet, order: DraftedOrder) -> DraftedOrder:
    """A list whose cash and whose place among the other lists are not known."""
    question = (
        f"What cash does '{order.priority.name}' pay out, and when? Bring that cash into its account, and put its"
        " block in the right place. If the list only repeats another, delete the block."
    )
    order.source = sheet.ask(sheet.name_for("other funds"), question, order.priority.clause)
    sheet.add("accounts", order.source)
    for step in order.steps:
        step.sources = [order.source]
    return order


def _choose_between(sheet: Worksheet, main: DraftedOrder, after_default: Sequence[DraftedOrder]) -> None:
    limited = _BEFORE_DEFAULT.search(main.lead)
    if after_default:
        flag = acceleration(sheet)
        main.condition, after_default[0].condition = {"unless": flag}, {"when": flag}
        if re.search(r"\(i+\)|\bor\b[^.]*liquidation", after_default[0].lead):
            sheet.sections["inputs"][flag]["label"] = (
                f"An event has brought '{after_default[0].priority.name}' into force"
            )
    elif limited:
        main.condition = {"unless": acceleration(sheet)}
        question = (
            "This order applies only until the notes are accelerated, and no order for later dates was found. Draft"
            " again with the document that has it, or add a block with 'when: accelerated'."
        )
        sheet.ask(sheet.name_for("after acceleration"), question, main.priority.clause)
    elif not any("accelerat" in str(sheet.words(each)) for each in riders_of(sheet.document, main.priority)):
        changing = (r"accelerat(?:ed|ion)", r"pro rata|priority|\bfirst\b", r"(?:will|shall) be (?:made|paid|applied)")
        question = "Does acceleration change the order of payment? No list of payments for that case was found."
        for passage in sheet.saying(*changing)[:1]:
            sheet.ask(sheet.name_for("after acceleration"), question, passage)
    _doubt_condition(sheet, main)


def _doubt_condition(sheet: Worksheet, order: DraftedOrder) -> None:
    if _CONDITIONAL.search(order.lead) and not _BEFORE_DEFAULT.search(order.lead):
        question = f"The words that introduce '{order.priority.name}' have a condition. When does the list apply?"
        sheet.ask(sheet.name_for("when applied"), question, order.priority.clause)


def _sets_principal_aside(order: DraftedOrder) -> list[Step]:
    return [step for step in order.steps if step.sets_principal_aside]


def _pay_out_principal(sheet: Worksheet, order: DraftedOrder) -> None:
    if not (deposits := _sets_principal_aside(order)):
        return
    sheet.add("accounts", "principal", label="Principal Set Aside for the Notes")
    if order.source != "available":
        return
    if sheet.classes:
        notes = balance_of(sheet, list(sheet.classes), "opening")
        beyond_parity = [each for each in deposits[-2:] if each is deposits[-1] or sheet.is_open(each.action["move"])]
        for step in beyond_parity if len(deposits) > 1 else ():
            step.action |= {
                "move": f"min({step.action['move']}, {notes} - principal.balance)",
                "interpretation": _TOO_MUCH,
            }
    if not any(each.source == "principal" for each in order.inner):
        passages = sheet.saying(r"principal payments? will be made|sequential", r"class a-1")
        clause = passages[0].clause if passages else order.priority.clause
        doubt = "In what order do the classes share the principal? Give this step its payees, such as an 'in_order'."
        order.after.append(Step(clause, {"pay": None}, [doubt], "principal order", ["principal"]))


def _bring_in_reserve(sheet: Worksheet, orders: list[DraftedOrder], funds: str) -> None:
    main = orders[0]
    refills = [step for order in orders for step in order.steps if "top_up" in step.action]
    wording = " ".join(
        f"{order.lead} {' '.join(str(sheet.words(item)) for item in order.priority.items)}" for order in orders
    )
    is_read = any("reserve." in entry["value"] for entry in sheet.sections["define"].values())
    if not is_read and not re.search(RESERVE, wording, re.IGNORECASE):
        return
    draft_reserve(sheet)
    for order in (each for each in orders if each.source == "available"):
        _draw(sheet, order)
    if (
        refills
        and not any(re.search(rf"(?i){RESERVE}[^.]*exceeds", each.lead) for each in (*orders, *main.inner))
        and not _is_swept(main)
    ):
        target = refills[0].action["to"]
        if release := release_step(sheet, target, sheet.term_named(target), funds):
            main.before.insert(0, release)


def _is_swept(order: DraftedOrder) -> bool:
    return any(step.action.get("move") == "all" for step in order.before)


def _draw(sheet: Worksheet, order: DraftedOrder) -> None:
    lead = _EXCEPTION.sub("", order.lead)
    whole = re.search(
        rf"(?i)(?:amounts?|funds) (?:on deposit|available) in the (?:collection account and (?:the )?)?{RESERVE}", lead
    )
    covered: list[Step] = []
    if whole and any("top_up" in step.action for step in order.steps):
        action = {"move": "all", "into": "available", "label": "The reserve joins the collections"}
        order.before.append(Step(order.priority.clause, action, [], "reserve transfer", ["reserve"]))
    elif whole:
        covered = order.steps
    else:
        count, passage = (None, None) if "when" in order.condition else items_covered(sheet, order.priority)
        if count is None or passage is None:
            order.before.append(draw_step(sheet, order.priority))
            return
        covered = [step for step in order.steps if set(step.clause.lineage()) & set(order.priority.items[:count])]
        order.cites = sheet.cite(passage.clause)
        _ask_about_draw_amount(sheet)
    for step in (each for each in covered if "top_up" not in each.action):
        step.sources.append("reserve")
    _doubt_exceptions(sheet, order)


def _ask_about_draw_amount(sheet: Worksheet) -> None:
    for term in ("Reserve Account Draw Amount", "Reserve Fund Draw Amount"):
        if (definition := sheet.definition(term)) and "provided" in sheet.words(definition.clause).text:
            question = f"The steps draw on the reserve only for a shortfall. What do the provisos of the {term} change?"
            sheet.ask(sheet.name_for("reserve draw provisos"), question, definition.clause)


def _doubt_exceptions(sheet: Worksheet, order: DraftedOrder) -> None:
    """An exception in the list's introduction puts in doubt each step whose payee it names."""
    for exception in (each for each in _EXCEPTION.findall(order.lead) if re.search(RESERVE, each, re.IGNORECASE)):
        positions = sheet.sections["positions"]
        named = [
            step
            for step in order.steps
            if any(
                positions.get(name, {}).get("label", name).lower().rstrip("s") in exception.lower()
                for name in names_in(sheet, step.action.get("pay"))
            )
        ]
        for step in named or order.steps:
            step.doubts.append(f"May the reserve pay all of this? The list's introduction says: '{exception[1:-1]}'.")
