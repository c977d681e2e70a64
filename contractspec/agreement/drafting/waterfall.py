"""The drafted steps as the spec's `waterfall` and `ranking`, with an open item for each step that is in doubt."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from contractspec.agreement.drafting.items import Step, has_field, names_in
from contractspec.agreement.drafting.priorities import DraftedOrder
from contractspec.agreement.drafting.worksheet import Entry, Worksheet
from contractspec.agreement.outline.clauses import Clause

_FIELDS = (
    "clause",
    "label",
    "name",
    "pay",
    "move",
    "top_up",
    "to",
    "amount",
    "within",
    "from",
    "into",
    "when",
    "unless",
)
OPEN_ITEM = "#"
"""Under this key, an entry has the name of the open item that must be answered before the entry is right."""


@dataclass(frozen=True)
class DraftedStep:
    """One step of a draft."""

    clause: str
    """The clause that the step carries out."""
    open: bool
    """Whether a person must decide something about the step itself. A term that it uses can be open when it is not."""
    open_item: str | None
    """The name of the open item that says what to decide."""


@dataclass
class Waterfall:
    sheet: Worksheet
    entries: list[Entry] = field(default_factory=list)
    rankings: list[Entry] = field(default_factory=list)
    steps: list[DraftedStep] = field(default_factory=list)

    def add(self, order: DraftedOrder) -> None:
        outer = self._citation(order)
        entries = [self._entry(step, order, outer, named=True) for step in order.before]
        ranked = [
            self._entry(step, order, outer, named=_needs_name(self.sheet, step, order.steps)) for step in order.steps
        ]
        entries += ranked + [self._entry(step, order, outer, named=False) for step in order.after]
        self._rank(order, ranked, order.condition, [each["name"] for each in entries[: len(order.before)]])
        for inner in order.inner:
            citation, is_surplus = self._citation(inner), inner.source == "reserve"
            paying = [self._entry(step, inner, citation, named=is_surplus) for step in inner.steps]
            label = "The reserve's surplus" if is_surplus else "Principal, to the classes"
            entries.append({"label": label, "clause": citation, **inner.condition, "steps": paying})
            self._rank(inner, paying, order.condition | inner.condition, [])
        block = {"label": _label(order), "clause": outer, "cites": order.cites, **order.condition}
        self.entries.append(block | {"steps": entries})

    def _citation(self, order: DraftedOrder) -> str | None:
        """A list inside a sentence, or a run of sections, has no citation of its own."""
        name, has_own = order.priority.name, not (order.priority.spread or order.priority.items[0].inline)
        return name if name and has_own and self.sheet.bundle.find(name).clauses else None

    def _entry(self, step: Step, order: DraftedOrder, outer: str | None, *, named: bool) -> Entry:
        entry = {key: value for key, value in step.action.items() if value != {}}
        item = order.source if self.sheet.is_open(order.source) else None
        if step.doubts:
            name = self.sheet.name_for(step.title if step.title and None in entry.values() else _item_name(step, order))
            item = self.sheet.ask(name, " ".join(dict.fromkeys(step.doubts)), step.clause)
            entry = {key: item if value is None else value for key, value in entry.items()}
        if named and "name" not in entry and entry.get("pay") != (item or ""):
            entry["name"] = self.sheet.name_for(_title(self.sheet, step, item))
        entry["clause"] = self._relative(step.clause, order, outer)
        entry["from"] = step.sources[0] if len(step.sources) == 1 else step.sources
        self.steps.append(DraftedStep(step.clause.name, item is not None, item))
        return {key: entry.pop(key) for key in _FIELDS if key in entry} | entry | {OPEN_ITEM: item}

    def _relative(self, clause: Clause, order: DraftedOrder, outer: str | None) -> str:
        """Inside a block, an item is cited by its own number."""
        short = clause.name.removeprefix(outer or "").lstrip(" ,")
        if outer and order.priority.holds(clause) and short != clause.name:
            under = [order.priority.clause, *self.sheet.bundle.find(outer).clauses]
            if short.startswith("(") and self.sheet.bundle.find(short, under=under).clauses == (clause,):
                return short
        return self.sheet.cite(clause) or clause.name

    def _rank(self, order: DraftedOrder, entries: Sequence[Entry], regime: Entry, left_out: list[str]) -> None:
        """A step with a condition ranks only while the condition holds, so each condition has a ranking."""
        passing = [each for each in entries if ".balance" in (_condition(each) or "")]  # it changes as cash is paid
        left_out = [*left_out, *(each["name"] for each in passing if "name" in each)]
        entries = [each for each in entries if each not in passing]
        source = None if all(len(step.sources) > 1 for step in order.steps) else order.source
        for condition in dict.fromkeys([None, *map(_condition, entries)]):
            ranks = [rank for each in entries if _condition(each) in (None, condition) for rank in self._ranks(each)]
            when = " and ".join(filter(None, [_condition(regime), condition]))
            ranked = [name for rank in ranks for name in names_in(self.sheet, rank)]
            if len(ranks) > 1 and len(set(ranked)) == len(ranked):
                ranking = {"clause": self._citation(order), "when": when or None, "from": source, "order": ranks}
                self.rankings.append(ranking | {"leaves_out": None if condition else left_out or None})

    def _ranks(self, entry: Entry) -> Iterator[Any]:
        payee = entry.get("name") or entry["pay"]
        if isinstance(payee, dict) and "in_order" in payee:
            for part in payee["in_order"]:
                yield from self._ranks({"pay": part})
        else:
            yield payee if isinstance(payee, str) else list(names_in(self.sheet, payee))


def _item_name(step: Step, order: DraftedOrder) -> str:
    regime = "accelerated " if "when" in order.condition else ""
    account = "principal " if order.source == "principal" else ""
    return f"{regime}{account}clause {step.clause.name.removeprefix(order.priority.name) or step.clause.mark}"


def _needs_name(sheet: Worksheet, step: Step, steps: Sequence[Step]) -> bool:
    """A ranking names a step that pays only part of what its payees are owed, and otherwise names the payees."""
    payee = step.action.get("pay")
    limited = has_field(step.action, "move", "top_up", "amount", "within") or has_field(payee, "when")
    rivals = (each for each in steps if each is not step and not _are_alternatives(step, each))
    return limited or any({*names_in(sheet, payee)} & {*names_in(sheet, each.action.get("pay"))} for each in rivals)


def _are_alternatives(first: Step, second: Step) -> bool:
    return any(
        "when" in one.action and one.action["when"] == other.action.get("unless")
        for one, other in ((first, second), (second, first))
    )


def _title(sheet: Worksheet, step: Step, item: str | None) -> str:
    if step.title:
        return f"{step.title} paid" if item and item.startswith(step.title.replace(" ", "_")) else step.title
    payee = step.action.get("pay")
    if not all(name in sheet.sections["positions"] for name in names_in(sheet, payee)):
        return f"clause {step.clause.mark} payment"
    capped = "capped" if has_field(step.action, "within") else "uncapped"
    return f"{capped} {payee if isinstance(payee, str) else 'costs'}"


def _condition(entry: Entry) -> str | None:
    when, unless = entry.get("when"), entry.get("unless")
    if unless:
        return f"not {unless}" if unless.isidentifier() else f"not ({unless})"
    return f"({when})" if when and " or " in when else when


def _label(order: DraftedOrder) -> str | None:
    return {"unless": "Before acceleration", "when": "After acceleration"}.get(next(iter(order.condition), ""))
