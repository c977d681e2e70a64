"""The prover's claims and assumptions, in a deal's terms."""

from __future__ import annotations

from fractions import Fraction

from contractspec.io.numbers import exact_text
from contractspec.program.model import Program, Variable
from contractspec.prover.search.deciding import Decision
from contractspec.spec.promises import Property

STATEMENTS = {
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
}
FROM_STEP_ORDER = "The spec declares no ranking, so this is the order of the steps, checked only against itself."
BEFORE_ROUNDING = "This is about the amounts before rounding, in conditions as well as in payments."
OWN_DATES = "Those periods were checked on the calendar's own dates. Dates given with the inputs may break it."
NO_CASH = "The deal has no cash input."
NO_EQUAL_RANKS = "No claims that are owed a set amount rank equally."
NO_TRIGGERS = "The deal has no triggers."
NO_LONGER_OPEN = "The spec allows this to stay undecided. Remove its 'expect' to require the proof."


def own(terms: Property, *, looks_back: bool) -> str:
    text = f"Always {terms.always}" if terms.reachable is None else f"It can happen that {terms.reachable}"
    text = terms.label or (f"Whenever {terms.whenever}: {terms.always}" if terms.whenever else text)
    return " ".join(text.split()) + " (from the second period on)" * looks_back


def assumptions(program: Program) -> tuple[str, ...]:
    """All that every proof takes for granted."""
    spec, said = program.spec, ["The deal starts from its opening balances, and stops at the first failed check."]
    for name, variable in program.inputs.items():
        unit = program.nodes[variable.node].value
        kind = "true or false" if program.nodes[variable.node].op == "flag" else _range(variable)
        said.append(f"The input {name} is {kind}{f', in whole units of {exact_text(unit)}' if unit else ''}.")
    for name, variable in program.parameters.items():
        value = exact_text(Fraction(variable.default or 0)) if variable.low is None else _range(variable)
        said.append(f"The parameter {name} is {value}.")
    said += [f"calendar.{name} is {_range(v)}." for name, v in program.clock.items() if v.high is not None]
    return (*said, *(f"In every period, {' '.join(text.split())}." for text in spec.assume))


def _range(variable: Variable) -> str:
    low, high = (bound if bound is None else exact_text(bound) for bound in (variable.low, variable.high))
    if low is None:
        return "any number" if high is None else f"at most {high}"
    return f"at least {low}" if high is None else f"from {low} to {high}"


def open_question(outcome: Decision) -> str:
    """Why nothing was settled, and what would help."""
    first = "period" if outcome.periods == 1 else f"{outcome.periods} periods"
    clear = f"There is no violation in the first {first} of the calendar. " if outcome.periods else ""
    match outcome.reason:
        case "unreached" if outcome.status == "bounded":
            return (
                f"{clear}It could fail later from balances that no run was found to reach. If they cannot arise, "
                "say what always holds of them, as an earlier property. If they can, raise --depth."
            )
        case "unreached":
            return (
                f"{clear}The prover could neither rule out a violation nor find inputs for one. That is usually "
                "because two uncertain amounts are multiplied, or a cent of rounding decides it. Narrow the inputs' "
                "ranges, or prove something simpler as an earlier property."
            )
        case "effort":
            return f"{clear}A query ran over its budget. Split the property, or give fewer parameters a range."
        case "time" | None:
            return f"{clear}The time allowed ran out. Raise --timeout."
