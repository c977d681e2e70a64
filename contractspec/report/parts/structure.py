"""The capital structure, the triggers, and the defined terms."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from itertools import accumulate

from contractspec.io.markup import Content, Element, Flow, capitalised, el, facts, flow, joined, sentence, table
from contractspec.io.numbers import readable_text
from contractspec.ledger.exact import initial_state
from contractspec.program.model import Program
from contractspec.prose.figures import clause_text, date_text, share_text
from contractspec.prose.formulas import say
from contractspec.prose.names import Names
from contractspec.prose.regimes import effects
from contractspec.prose.terms import meaning
from contractspec.report.parts.clauses import Cited, beside
from contractspec.report.parts.common import aside, interpretation, paragraphs, quotation
from contractspec.report.pictures.charts import Bar, cascade
from contractspec.spec.fields import Described
from contractspec.spec.terms import Fee, Note, Residual

_HEADINGS = {
    "positions": "Those who are paid",
    "accounts": "Accounts",
    "define": "Definitions",
    "pro_forma": "Pro forma figures",
    "parameters": "Fixed figures",
    "schedules": "Schedules",
    "caps": "Caps",
    "ledgers": "Deficiency ledgers",
    "state": "Figures carried forward",
    "groups": "Sets of payees",
    "inputs": "Reported each period",
}
_UNPAID = {
    "carries": "Stays owed",
    "compounds": "Earns interest",
    "capitalises": "Joins the balance",
    "lapses": "Is lost",
}


def note_balances(program: Program) -> dict[str, Fraction]:
    state = initial_state(program)
    return {name: Fraction(state[name]) for name, each in program.spec.positions.items() if isinstance(each, Note)}


def capital(names: Names, program: Program) -> Content:
    balances, positions = note_balances(program), names.spec.positions
    if not balances:
        rows = ((names.term(name), paragraphs(meaning(names, name))) for name in positions)
        return [aside("No position has a principal balance."), table(["Position", "Entitlement"], rows)]
    fees, residuals = (
        [names.term(n) for n, each in positions.items() if isinstance(each, kind)] for kind in (Fee, Residual)
    )
    others = facts(("Owed each period", joined(fees, "; ")), ("Take what is left", joined(residuals, "; ")))
    return [_stack(names, balances), _notes(names, balances, program.places), others]


def _stack(names: Names, balances: Mapping[str, Fraction]) -> Content:
    total, drawn = sum(balances.values()), {name: balance for name, balance in balances.items() if balance}
    bars = [
        Bar(
            names.label(name),
            f"{readable_text(size, 0)} ({share_text(size / total)})",
            float(end - size),
            float(end),
            "principal",
        )
        for (name, size), end in zip(drawn.items(), accumulate(drawn.values()), strict=True)
    ]
    caption = "Original balances, in the order that the spec lists them."
    return [aside(caption), cascade(caption, bars)] if len(bars) > 1 else None


def _coupon(names: Names, name: str, formula: str) -> Content:
    words = say(names, formula)
    return capitalised(words.inline) if words.short else names.link("See its terms", "term", name)


def _notes(names: Names, balances: Mapping[str, Fraction], places: int) -> Element:
    rows: list[list[Content]] = []
    for name, balance in balances.items():
        note = names.spec.positions[name]
        assert isinstance(note, Note)
        coupon = f"min({note.rate}, {note.rate_cap})" if note.rate_cap else note.rate or note.interest
        unpaid = names.link("Earns interest", "term", name) if note.arrears_rate else _UNPAID[note.unpaid]
        rows.append(
            [
                names.term(name),
                readable_text(balance, places),
                _coupon(names, name, coupon) if coupon else None,
                note.day_count,
                unpaid if coupon else None,
                date_text(note.maturity) if note.maturity else None,
            ]
        )
    if len(rows) > 1:
        rows.append(
            [
                el("strong", "Total"),
                el("strong", readable_text(sum(balances.values(), Fraction()), places)),
                *[None] * 4,
            ]
        )
    return table(
        ["Class", ">Original balance", "Interest", "Day count", "Unpaid interest", "Final maturity"],
        rows,
        style="stacks.notes",
    )


def triggers(names: Names, cited: Cited | None = None) -> Content:
    if not names.spec.triggers:
        return aside("The deal has no triggers.")
    guide = (
        "Each trigger is off before the first period. It is tested at the start of each period, unless a step tests it."
    )
    rows = (
        (_heading(names, name), _explained(names, name, cited or {}), paragraphs(_effects(names, name)))
        for name in names.spec.triggers
    )
    return [aside(guide), table(["Trigger", "Test", "Effect while on, or failing"], rows, style="stacks.triggers")]


def _effects(names: Names, name: str) -> list[Flow]:
    found = effects(names.spec, name)
    verbs = {
        "switches on ": found.starts,
        "switches off ": found.stops,
        "is needed, with other conditions, for ": found.allows,
        "is part of the condition for ": found.conditions,
        "is used in the amount at ": found.amounts,
    }
    said = [sentence(verb, names.cite_all(places)) for verb, places in verbs.items() if places]
    said += [sentence("is used in the terms of ", names.several(found.terms))] if found.terms else []
    return said or [flow("None: no payment depends on it.")]


def _heading(names: Names, name: str) -> Element:
    entry = names.described(name)
    clause = el("div.aside", capitalised(clause_text(entry.clause))) if entry and entry.clause else None
    return el("div.defined", el("strong", names.label(name)), clause, id=names.anchor("term", name))


def _explained(names: Names, name: str, cited: Cited) -> Content:
    entry = names.described(name) or Described()
    own = cited.get((names.sections[name], name), ())
    return [paragraphs(meaning(names, name)), beside(names, own) or quotation(entry), interpretation(entry)]


def _term(names: Names, name: str, cited: Cited) -> Element:
    return el("div", el("dt", _heading(names, name)), el("dd", _explained(names, name, cited)))


def terms(names: Names, cited: Cited | None = None) -> Content:
    return [
        [
            el("h3", heading),
            el("dl.terms", (_term(names, name, cited or {}) for name in entries)),
        ]
        for section, heading in _HEADINGS.items()
        if (entries := getattr(names.spec, section))
    ]
