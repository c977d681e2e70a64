"""What a reader calls each thing that a spec names, with a link to where it is defined."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from urllib.parse import quote

from contractspec.formula.kinds import Kind
from contractspec.formula.references import parse_reference
from contractspec.io.markup import Content, Element, Flow, el, fill, flow, listed
from contractspec.io.validation import Place
from contractspec.prose.figures import clause_text, figure_text
from contractspec.spec.fields import Described
from contractspec.spec.model import NAMED_SECTIONS, Spec
from contractspec.spec.queries import percentages
from contractspec.spec.steps import Action, Block, Step, walk_steps

_BALANCES = {
    "original": "the original balance of {}",
    "opening": "the opening balance of {}",
    "balance": "the current balance of {}",
    "closing": "the closing balance of {}",
}
_OWED = {
    "accrued": "the amount falling due for the period on {}",
    "arrears": "the arrears brought forward on {}",
    "due": "the amount due on {}",
    "paid": "the amount paid in the period on {}",
    "owed": "the amount still owed on {}",
    "shortfall": "the amount left unpaid on {}",
    "paid_before": "the amount paid in earlier periods on {}",
    "paid_to_date": "the amount paid to date on {}",
}
_PARTS = {
    "interest": "interest",
    "principal": "principal",
    "current_interest": "current interest",
    "deferred_interest": "deferred interest",
    "carry_forward": "interest carry-forward",
    "reimbursement": "written-down principal",
}
ATTRIBUTES = {
    "accounts": _BALANCES
    | {
        "received": "the cash received in the period into {}",
        "paid": "the cash paid in the period out of {}",
        "earnings": "the interest earned in the period on {}",
    },
    "positions": _BALANCES
    | _OWED
    | {
        f"{part}.{figure}": template.replace("amount", word).replace("arrears", f"arrears of {word}")
        for part, word in _PARTS.items()
        for figure, template in _OWED.items()
    }
    | {
        "paid": "the amount paid in the period to {}",
        "paid_before": "the amount paid in earlier periods to {}",
        "paid_to_date": "the amount paid to date to {}",
        "rate": "the rate of interest on {}",
        "uncapped_rate": "the rate of interest, before its cap, on {}",
        "written_down": "the amount written off {}",
        "matured_balance": "the principal that has matured and is unpaid on {}",
        "drawn": "the amount drawn in the period under {}",
        "undrawn": "the undrawn amount of {}",
        "limit": "the limit of {}",
    },
    "groups": _OWED
    | {field: template.replace("the ", "the total ", 1) for field, template in _BALANCES.items()}
    | {
        "written_down": "the total amount written off {}",
        "matured_balance": "the total principal that has matured and is unpaid on {}",
    },
    "ledgers": _BALANCES
    | {
        "debited": "the amount debited in the period to {}",
        "cleared": "the amount made good in the period on {}",
        "limit": "the limit of {}",
    },
    "caps": {"limit": "the limit of {}", "used": "the amount used of {}", "left": "the amount left of {}"},
    "state": {
        "original": "the first value of {}",
        "opening": "the opening value of {}",
        "closing": "the closing value of {}",
    },
    "triggers": {
        "numerator": "the numerator of {}",
        "denominator": "the denominator of {}",
        "ratio": "the ratio under {}",
        "cure": "the repayment needed to meet {}",
        "deficit": "the further cover needed to meet {}",
    },
    "steps": {"due": "the amount due at {}", "paid": "the amount paid at {}", "shortfall": "the shortfall at {}"},
}
"""For each section of a spec, the words for what a formula can read of its entries."""

_LENGTHS = {
    "days": "the number of days in the period",
    "days_30_360": "the number of days in the period on a 30/360 basis",
    "days_30_360_us": "the number of days in the period on a 30/360 (US) basis",
    "years_act_act_icma": "the length of the period in years on an act/act (ICMA) basis",
    "days_30e_360": "the number of days in the period on a 30E/360 basis",
    "years_act_act": "the length of the period in years on an act/act basis",
}
CALENDAR = {
    "period": "the number of the period",
    "date": "the payment date",
    "start": "the first day of the period",
    "scheduled_date": "the scheduled payment date",
    "year": "the year of the scheduled payment date",
    "month": "the month (1 to 12) of the scheduled payment date",
    **_LENGTHS,
    **{f"{name}_paid": f"{words} (between actual payment dates)" for name, words in _LENGTHS.items()},
    **{f"{name}_scheduled": f"{words} (between scheduled dates)" for name, words in _LENGTHS.items()},
}
_YEARS = {"new_year": "a calendar year", "new_deal_year": "a later year of the deal"}

_TAKES_NO_ARTICLE = re.compile(
    r"^(the|an?|available) |\b(funds|proceeds|collections|receipts|revenue|taxes|sofr|sonia|euribor)$"
    r"|^(class |tranche )?\w[-\d]*$",
    re.IGNORECASE,
)
_IS_A_CLAUSE = re.compile(r".+ (is|are|has|have|was|were|holds?)\b")
_SAYS_IT_IS_A_TRIGGER = re.compile(r"\b(trigger|test|event|trap|period|condition)s?$", re.IGNORECASE)


def humanised(name: str) -> str:
    """`pool_end` as `Pool End`."""
    small = ("of", "to", "in", "on", "and", "for")
    return " ".join(word if word in small else word[:1].upper() + word[1:] for word in name.split("_")).strip() or name


class Names:
    """`prefix` starts every anchor, so that several deals can share a page."""

    def __init__(self, spec: Spec, prefix: str = "") -> None:
        self.spec, self.prefix = spec, prefix
        self.steps: dict[Place, Step] = dict(walk_steps(spec.waterfall))
        self.sections = {name: section for section in NAMED_SECTIONS for name in getattr(spec, section)}
        self.sections |= {step.name: "steps" for step in self.steps.values() if isinstance(step, Action) and step.name}
        self.kinds: dict[str, Kind] = {}
        """Whether each defined term seen so far is a number, a date or a condition."""

    @cached_property
    def numbers(self) -> dict[Place, int]:
        """Each step's number, which is the one that messages give it. A test takes that of the step after it."""
        found, count = {}, 0
        for place, step in self.steps.items():
            found[place] = count + 1
            count += isinstance(step, Action)
        return found

    @cached_property
    def percentages(self) -> frozenset[str]:
        return percentages(self.spec)

    def figure(self, name: str, value: Fraction) -> str:
        """A value of a parameter, input or schedule."""
        return figure_text(value, percent=name in self.percentages)

    def anchor(self, *parts: str | int) -> str:
        return self.prefix + "-".join(quote(str(part), safe="").replace("%", ".") for part in parts)

    def link(self, content: Content, *parts: str | int) -> Element:
        return el("a", content, href="#" + self.anchor(*parts))

    def described(self, name: str) -> Described | None:
        section = self.sections.get(name, "steps")
        entry = None if section == "steps" else getattr(self.spec, section)[name]
        return entry if isinstance(entry, Described) else None

    def label(self, name: str) -> str:
        entry = self.described(name)
        return entry.label if entry and entry.label else humanised(name)

    def term(self, name: str) -> Element:
        return el("a.term", self.label(name), href="#" + self.anchor("term", name))

    def the(self, name: str) -> Flow:
        """A term as it stands in a sentence."""
        label = self.label(name)
        if self.sections.get(name) == "steps":
            places = [place for place, step in self.steps.items() if isinstance(step, Action) and step.name == name]
            return self.cite_all(places, "or")
        if name in self.spec.triggers and not _SAYS_IT_IS_A_TRIGGER.search(label):
            return flow("the ", self.term(name), " test" if self.spec.triggers[name].cover else " trigger")
        return flow(None if _TAKES_NO_ARTICLE.search(label) else "the ", self.term(name))

    def several(self, names: Sequence[str], word: str = "and") -> Flow:
        return listed(map(self.the, names), word)

    def reference(self, place: Place) -> str:
        """A step's clause, or else its number."""
        step = self.steps[place]
        return step.clause or (f"Step {self.numbers[place]}" if isinstance(step, Action) else "")

    def citation(self, place: Place) -> str:
        """How a sentence refers to a step, a block, or a block's `otherwise`."""
        step = self.steps.get(place)
        if step and step.clause:
            return clause_text(step.clause)
        if step is not None and not isinstance(step, Block):
            return f"step {self.numbers[place]}"
        if step and step.label:
            return f"“{step.label}”"
        side = place if step is None else (*place, "steps")
        inside = [each for each, what in self.steps.items() if each[: len(side)] == side and isinstance(what, Action)]
        return " to ".join(dict.fromkeys(map(self.citation, inside[:1] + inside[-1:]))) or "an empty block"

    def cite(self, place: Place) -> Element:
        return self.link(self.citation(place), *place)

    def cite_all(self, places: Sequence[Place], word: str = "and") -> Flow:
        return listed({self.citation(place): self.cite(place) for place in places}.values(), word)

    def claim(self, name: str) -> str:
        """A payee, for a table or a picture: `Class A Notes interest`."""
        reference = parse_reference(name)
        label = self.label(reference.owner)
        return f"{label} {_PARTS[reference.claim]}" if reference.claim else label

    def template(self, name: str) -> str | None:
        """The words for a dotted name that is a figure, with `{}` for its owner."""
        reference = parse_reference(name)
        return ATTRIBUTES.get(self.sections.get(reference.owner, ""), {}).get(reference.attribute)

    def value(self, name: str) -> Flow:
        """A name that stands for a number or a date."""
        reference = parse_reference(name)
        owner, attribute = reference.owner, reference.attribute
        if owner not in self.sections:
            return flow(CALENDAR.get(attribute or owner, name))
        if name in self.spec.parameters:
            return flow(self.the(name), f" ({self.figure(name, self.spec.parameters[name].value)})")
        if not attribute:
            return self.the(name)
        return fill(self.template(name) or f"the {attribute.replace('_', ' ')} of {{}}", self.the(owner))

    def condition(self, name: str, holds: bool) -> Flow:
        """A name that stands for a condition, said to hold or not."""
        reference = parse_reference(name)
        owner, attribute = reference.owner, reference.attribute
        if owner not in self.sections:
            return flow(f"the period is {'' if holds else 'not '}the first of {_YEARS.get(attribute, name)}")
        if owner in self.spec.triggers:
            states = ("not failing", "failing") if self.spec.triggers[owner].cover else ("off", "on")
            words = f" was {states[holds]} in the period before" if attribute else f" is {states[holds]}"
            return flow(self.the(owner), words)
        if attribute == "matured":
            return flow("the final maturity of ", self.the(owner), f" has {'' if holds else 'not '}been reached")
        when = {"closing": " at the close", "original": " at the outset"}.get(attribute)
        if _IS_A_CLAUSE.match(label := self.label(owner)):
            clause = replace(
                self.term(owner), children=(re.sub("^(The|An?|[A-Z][a-z]+s) ", lambda word: word[0].lower(), label),)
            )
            return flow(None if holds else "it is not the case that ", clause, when)
        return flow("“", self.term(owner), "” applies" if holds else "” does not apply", when)
