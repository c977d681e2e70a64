"""What the prover says, in words. Stored evidence does not depend on any of these sentences."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction

from contractspec.io.numbers import exact_text
from contractspec.program.ranking_gaps import GapKind
from contractspec.prover.kernel.remarks import Assumption, Limit, LimitKind, Reason, Unmet, UnmetKind
from contractspec.prover.results import Result
from contractspec.spec.dependencies import UnsettledTerm
from contractspec.spec.promises import Property

STATEMENTS = {
    "conservation": "Every unit of cash is paid out or carried forward, and none is made or stranded",
    "non_negativity": "No payment, amount due, account or balance is ever negative",
    "priority": "Whenever a lower rank is paid anything, every higher rank is paid in full that period",
    "monotonicity": "From the same state, with the same triggers on, more cash lowers no position's payment",
    "no_division_by_zero": "No formula ever divides by zero",
    "no_overpayment": "Nobody is paid more than is owed",
    "equal_ranks": "Claims that rank equally share rateably",
    "consistent_assumptions": "The ranges and assumptions can all hold, for the whole life of the deal",
    "live_steps": "Every step can pay something",
    "live_triggers": "Every trigger can fire, and can cure unless it is latched",
    "path_monotonicity": "With the same triggers on in each period, more cash along a path lowers no payment",
    "path_monotonicity_across_triggers": "Whatever the triggers do, more cash along a path lowers no payment",
    "arrears_never_vanish": "A fee or interest that is not paid stays owed",
    "rankings_complete": "Every payment is bound by a ranking, unless a ranking leaves it out by name",
}
OWN_DATES = "Those periods were checked on the calendar's own dates. Dates given with the inputs may break it."
NO_LONGER_OPEN = "The spec allows this to stay undecided. Remove its 'expect' to require the proof."
NO_RUN_FOUND = "No inputs were found that meet the assumptions."
NOT_CONFIRMED = "A violation was found that the exact engine does not confirm. Please report this."
NOT_WITHIN_DEPTH = (
    "Its condition was not seen to apply in the periods that were searched, so they show nothing. Raise --depth."
)
ROUNDING_MATTERS = (
    "It holds before rounding. But a condition or a large multiple reads a rounded amount, so one cent could move a "
    "large payment. That was neither ruled out nor shown. Declare the condition as a trigger, or remove the rounding."
)
IF_THE_DEAL_ENDS = (
    "If the deal really ends there, end its calendar there. Or give this property 'expect: vacuous', "
    "and the other verdicts will cover the periods before."
)
USE_WHENEVER = "To promise something of early periods only, use 'whenever'."
_MOST_NAMED = 6


def statement(name: str, terms: Property, *, is_ready_made: bool, looks_back: bool) -> str:
    """An author's formula is always given in full. Only a description that this package wrote may stand for one."""
    if is_ready_made and terms.label:
        return terms.label
    return formula(terms, looks_back=looks_back) if terms.is_own else STATEMENTS[name]


def in_specs_terms(terms: Property, *, looks_back: bool) -> str:
    text = formula(terms, looks_back=looks_back)
    return f"In the spec's terms: {text[0].lower()}{text[1:]}."


def formula(terms: Property, *, looks_back: bool) -> str:
    if terms.reachable is not None:
        text = f"It can happen that {terms.reachable}"
    else:
        text = f"Whenever {terms.whenever}: {terms.always}" if terms.whenever else f"Always {terms.always}"
    text = " ".join(text.split())
    return f"{text} (from the second period on)" if looks_back else text


def assumption(each: Assumption) -> str:
    match each.kind:
        case "start":
            return "The deal starts from its opening balances, and stops at the first failed check."
        case "flag":
            return f"The input {each.subject} is true or false."
        case "input" | "parameter":
            units = f", in whole units of {exact_text(each.unit)}" if each.unit else ""
            return f"The {each.kind} {each.subject} is {allowed_values(each)}{units}."
        case "calendar":
            return f"calendar.{each.subject} is {allowed_values(each)}."
        case "condition":
            return f"In every period, {each.subject}."


def allowed_values(each: Assumption, figure: Callable[[Fraction], str] = exact_text) -> str:
    if each.value is not None:
        return figure(each.value)
    if each.low is None:
        return "any number" if each.high is None else f"at most {figure(each.high)}"
    if each.high is None:
        return f"at least {figure(each.low)}"
    return f"from {figure(each.low)} to {figure(each.high)}"


def limits(found: Sequence[Limit]) -> list[str]:
    """A sentence for each kind of limit, which lists all the payees and steps of that kind."""
    kinds = dict.fromkeys(limit.kind for limit in found)
    return [_limit(kind, [limit.subjects for limit in found if limit.kind == kind]) for kind in kinds]


def _limit(kind: LimitKind | GapKind, subjects: Sequence[tuple[str, ...]]) -> str:
    names = ", ".join(subjects[0])
    match kind:
        case "step_order":
            return "The spec declares no ranking, so this is the order of the steps, checked only against itself."
        case "before_rounding":
            return "This is about the amounts before rounding, in conditions as well as in payments."
        case "rounded_conditions":
            return (
                "More cash can switch a step's condition, so one cent of rounding could move a whole payment. A search "
                "of the deal as it rounds found no such case. That search is not a proof."
            )
        case "no_cash":
            return "The deal has no cash input."
        case "no_equal_ranks":
            return "No claims that are owed a set amount rank equally."
        case "no_triggers":
            return "The deal has no triggers."
        case "unranked_payee":
            return f"This says nothing of payees that are in no ranking: {_at_steps(subjects)}."
        case "partly_ranked":
            return f"These can be paid while none of their rankings applies: {_at_steps(subjects)}."
        case "side_account":
            paid = ((f"{payee} from {account}", step) for payee, step, account in subjects)
            return f"These are also paid from an account that their rankings do not cover: {_at_steps(paid)}."
        case "unranked_transfer":
            return f"No ranking binds the steps that move cash to: {_at_steps(subjects)}."
        case "skipped_step":
            return (
                f"A ranked step is owed nothing when its condition skips it. That can happen to: {_at_steps(subjects)}."
            )
        case "owed_nothing":
            return f"A residual is owed no set amount, so its rank protects nothing: {_at_steps(subjects)}."
        case "ranked_steps":
            return f"A ranked step counts as paid in full once it has the amount that it works out itself: {names}."
        case "left_out":
            return f"Left out, by 'leaves_out' or because they take cash only from a residual: {names}."
        case "short_life":
            return "The spec accepts that its assumptions may run out. This covers only the periods before they do."
        case "receipts_varied":
            return f"More cash includes a larger receipt, through a change in: {names}."
        case "receipts_not_varied":
            return f"The cash received at these steps was not varied on its own: {names}."
        case "stated_figures":
            return "This compares two figures that the spec states. It does not show who holds the interest."
        case "exposures_are_notes":
            return "The exposures are worked out from the notes here. The article measures against the assets."
        case "allowance_follows_cash":
            return f"The allowance reads {names}, so it rises with the cash that is held back."
        case "principal_accounts":
            return (
                f"Also, while a note is outstanding, no principal goes to a residual or is held back. All the cash in "
                f"{names} counts as principal. If some of it is revenue, give 'principal' under 'regulation'."
            )
        case "paid_before_principal":
            return f"These may still be paid out of that cash: {names}."


def _at_steps(subjects: Iterable[tuple[str, ...]]) -> str:
    steps: dict[str, dict[str, None]] = {}
    for name, step, *_ in subjects:
        steps.setdefault(name, {}).update({step: None} if step else {})
    return "; ".join(f"{name} ({', '.join(at)})" if at else name for name, at in steps.items())


def unmet(each: Unmet) -> str:
    """A clause with no capital and no full stop."""
    return _UNMET[each.kind].replace("{}", each.subject)


_UNMET: dict[UnmetKind, str] = {
    "no_inputs": "no inputs meet the ranges and assumptions",
    "ranking_never_applies": "this ranking's condition can never hold",
    "dead_step": "{} can never pay: it is dead",
    "never_fires": "the trigger {} can never fire",
    "never_cures": "the trigger {} can never cure",
    "never_happens": "this can never happen",
    "never_applies": "its condition can never hold",
    "cash_cannot_rise": "no cash input can rise on its own, given the ranges, assumptions and triggers",
    "nothing_to_vary": "no input brings in cash, so there is nothing to vary",
    "guard_never_passed": "the case '{}' can never arise, so the formula demands nothing of that case",
    "no_exposures": "the exposures are not above zero",
    "never_repaid": "no principal can be repaid while its condition holds",
    "not_performance": "no input bears on the trigger, so it does not test performance",
    "fires_too_late": "the trigger cannot fire while a senior note is outstanding",
    "never_gone": "the notes and the pool can never be gone together",
}


def runs_out(period: int, *, is_own: bool) -> str:
    what = "its 'assuming'" if is_own else "the ranges and assumptions"
    return f"No input is allowed from period {period}: {what} cannot hold for longer."


def not_shown_to_last(periods: int, life: int) -> str:
    return (
        f"Inputs that meet the assumptions were found for only {periods} of the deal's {life} periods. "
        "If the assumptions run out after that, this says nothing of later periods."
    )


def lasts(life: int) -> str:
    return f"The assumptions read the date or a balance. They were shown to last for {life} periods, and no further."


def superseded(names: Sequence[str]) -> str:
    return (
        f"Superseded: {', '.join(names)}. This evidence confirms the claims that it made, but these properties now "
        "demand more or state more limits. Run 'contractspec prove' again for today's verdicts."
    )


def follows_from(name: str) -> str:
    return f"Repair {name} first. It fails in the middle of a period, which can break this property too."


def stops_first(cause: str) -> str:
    return f"In the last period of the counterexample the run stops, because {cause}."


def unsettled(terms: Sequence[UnsettledTerm]) -> str:
    parts = []
    for basis in ("assumed", "inferred"):
        if names := list(dict.fromkeys(term.name for term in terms if term.basis == basis)):
            more = f" and {len(names) - _MOST_NAMED} more" if names[_MOST_NAMED:] else ""
            parts.append(f"{basis.capitalize()}: {', '.join(names[:_MOST_NAMED])}{more}.")
    return " ".join(["This rests on terms that the deal's documents do not settle.", *parts])


def some_periods(numbers: Sequence[int]) -> str:
    """Such as 'periods 10 to 12'."""
    first, last = numbers[0], numbers[-1]
    if first == last:
        return f"period {first}"
    if last - first + 1 != len(numbers):
        return f"periods {', '.join(map(str, numbers))}"
    return f"the first {last} periods" if first == 1 else f"periods {first} to {last}"


def skips_periods(result: Result) -> bool:
    """Whether the periods that a bounded verdict covers are other than the first few."""
    return max(result.periods_checked, default=0) > len(result.periods_checked)


def no_violation_in(numbers: Sequence[int], searched: int) -> str:
    text = f"There is no violation in {some_periods(numbers)} of the calendar."
    if len(numbers) < searched:
        return f"{text} Its condition cannot apply in the other periods that were searched."
    return text


def advice(reason: Reason | None, *, is_bounded: bool, has_ranges: bool) -> str:
    """Why nothing was settled, and what would help. `has_ranges` says whether any parameter has a range."""
    match reason:
        case "unreached" if is_bounded:
            return (
                "It could fail later, from balances that no run was found to reach. If those balances cannot arise, "
                "add an earlier property that says so. If they can, raise --depth."
            )
        case "unreached":
            return (
                "The prover could neither rule out a violation nor find inputs for one. Usually two uncertain amounts "
                "are multiplied, or a cent of rounding decides it. Give the inputs a 'min' and a 'max', or prove "
                "something simpler as an earlier property."
            )
        case "effort" if has_ranges:
            return "A query ran over its budget. Split the property, or give fewer parameters a range."
        case "effort":
            return "A query ran over its budget. Split the property, or prove something simpler as an earlier one."
        case "time" | None:
            return "The time allowed ran out. Raise --timeout."
