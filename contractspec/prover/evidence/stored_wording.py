"""The sentences that a manifest holds, and that `verify` compares with the spec.

These are part of the file format. NEVER CHANGE ONE: evidence that is already stored would fail. What users read is in
`prover.wording`, and may be reworded freely.
"""

from __future__ import annotations

from fractions import Fraction

from contractspec.io.numbers import exact_text
from contractspec.prover.kernel.remarks import Assumption, Edition, Limit
from contractspec.spec.model import Spec
from contractspec.spec.promises import ARTICLES, Property
from contractspec.spec.queries import notes_of

_STATEMENTS = {
    "conservation": "Every unit of cash is paid out or carried forward, and none is made or stranded",
    "non_negativity": "No payment, amount due, account or balance is ever negative",
    "priority": "Whenever a lower rank is paid anything, every higher rank is paid in full that period",
    "monotonicity": "From the same state, with the same triggers on, more cash lowers no position's payment",
    "no_division_by_zero": "No formula ever divides by zero",
    "no_overpayment": "Nobody is paid more than is owed",
    "equal_ranks": "Claims that rank equally share rateably",
    "consistent_assumptions": "The ranges and assumptions can all hold at once",
    "live_steps": "Every step can pay something",
    "live_triggers": "Every trigger can fire, and can cure unless it is latched",
    "path_monotonicity": "With the same triggers on in each period, more cash along a path lowers no payment",
    "path_monotonicity_across_triggers": "Whatever the triggers do, more cash along a path lowers no payment",
    "arrears_never_vanish": "A fee or interest that is not paid stays owed",
    "rankings_complete": "Every payment is bound by a ranking",
}
_FIRST_EDITION_ARTICLES = {
    "article_6": "At closing, the interest retained is at least 5% of the securitised exposures",
    "article_21_4_a": "After an enforcement notice, no cash is held back beyond the stated allowance",
    "article_21_4_b": "After an enforcement notice, principal is repaid in order of seniority{}",
    "article_21_5": "While the performance trigger is on, principal is repaid in order of seniority{}",
    "article_21_5_trigger": "The performance trigger can fire",
}
_LIMITS = {
    "step_order": "The spec declares no ranking, so this is the order of the steps, checked only against itself.",
    "before_rounding": "This is about the amounts before rounding, in conditions as well as in payments.",
    "no_cash": "The deal has no cash input.",
    "no_equal_ranks": "No claims that are owed a set amount rank equally.",
    "no_triggers": "The deal has no triggers.",
}


def statement(spec: Spec, name: str, terms: Property, edition: Edition, *, looks_back: bool) -> str:
    """The first edition stored a property's label, where it had one, in place of its formula."""
    if not terms.is_own:
        return _STATEMENTS[name]
    if terms.reachable is not None:
        text = f"It can happen that {terms.reachable}"
    else:
        text = f"Whenever {terms.whenever}: {terms.always}" if terms.whenever else f"Always {terms.always}"
    if edition == 1:
        text = _first_edition_label(spec, name, terms) or text
    text = " ".join(text.split())
    return f"{text} (from the second period on)" if looks_back else text


def _first_edition_label(spec: Spec, name: str, terms: Property) -> str | None:
    if spec.regulation is None or name not in ARTICLES or spec.properties.get(name, Property()).is_own:
        return terms.label
    listed = {note for rank in spec.regulation.seniority for note in rank}
    others = [note for note in notes_of(spec) if note not in listed]
    return _FIRST_EDITION_ARTICLES[name].format(f", leaving out {', '.join(others)}" if others else "")


def limit(each: Limit) -> str:
    """A later kind is stored as its code and its subjects, such as 'unranked_payee: equity, clause 4'."""
    subjects = ", ".join(filter(None, each.subjects))
    return _LIMITS.get(each.kind) or (f"{each.kind}: {subjects}" if subjects else each.kind)


def assumption(each: Assumption) -> str:
    match each.kind:
        case "start":
            return "The deal starts from its opening balances, and stops at the first failed check."
        case "flag":
            return f"The input {each.subject} is true or false."
        case "input":
            units = f", in whole units of {exact_text(each.unit)}" if each.unit else ""
            return f"The input {each.subject} is {_range(each.low, each.high)}{units}."
        case "parameter":
            values = _range(each.low, each.high) if each.value is None else exact_text(each.value)
            return f"The parameter {each.subject} is {values}."
        case "calendar":
            return f"calendar.{each.subject} is {_range(each.low, each.high)}."
        case "condition":
            return f"In every period, {each.subject}."


def _range(low: Fraction | None, high: Fraction | None) -> str:
    if low is None:
        return "any number" if high is None else f"at most {exact_text(high)}"
    return f"at least {exact_text(low)}" if high is None else f"from {exact_text(low)} to {exact_text(high)}"
