"""Slips in a deal's terms: its figures, rates, day counts, triggers and definitions."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction

from contractspec.io.validation import Place
from contractspec.mutation.edits import SpecEdit, without
from contractspec.mutation.formulas import figure_text, formula_edits, mistyped, quoted, year_later
from contractspec.spec.model import Spec
from contractspec.spec.queries import own_formulas
from contractspec.spec.terms import Fee, Note, Schedule, Trigger

_SECTIONS = ("accounts", "positions", "ledgers", "caps", "state", "define", "pro_forma", "triggers")
_CALLED = {
    ("accounts", "opening"): "the opening balance of",
    ("positions", "balance"): "the original balance of",
    ("ledgers", "opening"): "the opening balance of",
    ("positions", "rate_cap"): "the rate cap of",
    ("positions", "arrears_rate"): "the rate on the arrears of",
    ("positions", "carry_forward_rate"): "the rate on the carry-forward of",
    ("caps", "limit"): "the cap",
    ("caps", "when"): "the condition of",
    ("state", "opening"): "the first value of",
    ("state", "next"): "the next value of",
    ("define", "value"): "the definition of",
    ("pro_forma", "value"): "the pro forma figure",
    ("triggers", "when"): "the condition of",
    ("triggers", "cover"): "the numerator of",
    ("triggers", "of"): "the denominator of",
    ("triggers", "at_least"): "the required ratio of",
    ("triggers", "until"): "the cure of",
}
"""What a reader calls a formula, where the name of its field will not do."""
_DAY_COUNTS = {"act/360": "30/360", "30/360": "act/360", "30E/360": "act/360", "act/act": "act/365F"}
_UNPAID = {
    "carries": "stays owed",
    "compounds": "earns interest",
    "capitalises": "joins the balance",
    "lapses": "is lost",
}
_PER = {"period": "each period", "year": "each calendar year", "deal_year": "each anniversary", "life": "never"}
_MISREAD_PER = {"period": "life", "year": "period", "deal_year": "year", "life": "period"}


def term_edits(spec: Spec) -> Iterator[SpecEdit]:
    if spec.rounding:
        mode = "half_up" if spec.rounding.mode == "down" else "down"
        yield SpecEdit(
            "wrong_rounding", f"amounts are rounded {mode}, not {spec.rounding.mode}", ("rounding", "mode"), mode
        )
    for name, parameter in spec.parameters.items():
        yield from _figure(parameter.value, ("parameters", name, "value"), name, parameter.range)
    for section in _SECTIONS:
        for name, terms in getattr(spec, section).items():
            for field, formula in own_formulas(terms).items():
                called = _CALLED.get((section, field), f"the {field} of")
                yield from formula_edits(formula, (section, name, field), f"{called} {name}")
    for name, position in spec.positions.items():
        if isinstance(position, Fee | Note):
            yield from _position(name, position)
    for name, trigger in spec.triggers.items():
        yield from _trigger(name, trigger)
    for name, cap in spec.caps.items():
        description = f"{name} starts afresh {_PER[_MISREAD_PER[cap.per]]}, not {_PER[cap.per]}"
        yield SpecEdit("wrong_term", description, ("caps", name, "per"), _MISREAD_PER[cap.per])
        if cap.when:
            description = f"{name} applies whether or not {quoted(cap.when)}"
            yield SpecEdit("drop_condition", description, ("caps", name, "when"), None)
    for name, account in spec.accounts.items():
        if account.day_count:
            yield _wrong_day_count(("accounts", name), account.day_count)
    for name, ledger in spec.ledgers.items():
        if ledger.limit:
            yield SpecEdit(
                "drop_cap", f"{name} is not limited to {quoted(ledger.limit)}", ("ledgers", name, "limit"), None
            )
    for name, figure in spec.pro_forma.items():
        for index, step in enumerate(figure.after if len(figure.after) > 1 else ()):
            description = f"{name} does not allow for {step}"
            yield SpecEdit("drop_step", description, ("pro_forma", name, "after"), without(figure.after, index))
    for name, schedule in spec.schedules.items():
        yield from _schedule(name, schedule)


def _figure(
    value: Fraction, place: Place, what: str, bounds: tuple[Fraction, Fraction] | None = None
) -> Iterator[SpecEdit]:
    for wrong in [each for each in mistyped(value) if value and (not bounds or bounds[0] <= each <= bounds[1])][:1]:
        new, old = (figure_text(each, percent=abs(value) < 1) for each in (wrong, value))
        yield SpecEdit("wrong_figure", f"{what} is {new}, not {old}", place, wrong)


def _position(name: str, terms: Fee | Note) -> Iterator[SpecEdit]:
    place, note = ("positions", name), terms if isinstance(terms, Note) else None
    if note is None or note.rate or note.interest:
        owed = f"unpaid interest on {name}" if note else f"what {name} is not paid"
        others = ["carries"]
        if terms.unpaid == "carries" and terms.arrears_rate:
            others = ["compounds"]
        elif terms.unpaid == "carries":
            others = ["lapses", "compounds"] if note and note.rate else ["lapses"]
        for other in others:
            description = f"{owed} {_UNPAID[other]} ({other}, not {terms.unpaid})"
            yield SpecEdit("wrong_arrears", description, (*place, "unpaid"), other)
    if terms.arrears_rate:
        yield SpecEdit("wrong_arrears", f"the arrears of {name} earn no interest", (*place, "arrears_rate"), "0")
    if terms.day_count:
        yield _wrong_day_count(place, terms.day_count, has_days=bool(note and note.days))
    if note and note.rate_cap:
        yield SpecEdit("drop_cap", f"the rate of {name} is not capped", (*place, "rate_cap"), note.rate)
    if note and note.rate_cap and note.carry_forward_rate:
        description = f"the carry-forward of {name} earns no interest"
        yield SpecEdit("wrong_arrears", description, (*place, "carry_forward_rate"), None)
    if note and note.maturity:
        later = year_later(note.maturity)
        yield SpecEdit("wrong_date", f"{name} matures on {later}, not {note.maturity}", (*place, "maturity"), later)


def _wrong_day_count(place: Place, day_count: str, *, has_days: bool = False) -> SpecEdit:
    # With its own count of days, only the length of the year is left to get wrong.
    other = "act/365F" if has_days and "360" in day_count else _DAY_COUNTS.get(day_count, "act/360")
    return SpecEdit("wrong_day_count", f"{place[-1]} accrues {other}, not {day_count}", (*place, "day_count"), other)


def _trigger(name: str, trigger: Trigger) -> Iterator[SpecEdit]:
    place = ("triggers", name)
    if trigger.until:
        yield SpecEdit(
            "drop_condition", f"{name} cures without waiting for {quoted(trigger.until)}", (*place, "until"), None
        )
    else:
        description = f"{name} never cures" if trigger.cures else f"{name} cures, and is not latched"
        yield SpecEdit("wrong_term", description, (*place, "cures"), not trigger.cures)
    if trigger.cover and trigger.when:
        yield SpecEdit(
            "drop_condition", f"{name} applies whether or not {quoted(trigger.when)}", (*place, "when"), None
        )
    if trigger.running > 1:
        description = f"{name} needs {trigger.running + 1} dates running, not {trigger.running}"
        yield SpecEdit("wrong_term", description, (*place, "running"), trigger.running + 1)


def _entry(value: Fraction | str, place: Place, what: str) -> Iterator[SpecEdit]:
    return formula_edits(value, place, what) if isinstance(value, str) else _figure(value, place, what)


def _schedule(name: str, schedule: Schedule) -> Iterator[SpecEdit]:
    """A long schedule would swamp the score, so only its ends are mistyped."""
    place, values = ("schedules", name), schedule.by_period
    for index in sorted({0, len(values) - 1}) if values else ():
        yield from _entry(values[index], (*place, "by_period", index), f"{name} in period {index + 1}")
    if len(values) > 1:
        yield SpecEdit("wrong_date", f"{name} runs one period late", (*place, "by_period"), (values[0], *values))
    dates = list(schedule.by_date)
    for date in dict.fromkeys(dates[:1] + dates[-1:]):
        for edit in _entry(schedule.by_date[date], (*place, "by_date"), f"{name} from {date}"):
            yield SpecEdit(edit.kind, edit.description, edit.place, {**schedule.by_date, date: edit.value})
    if len(dates) > 1:
        last = dates[-1]
        wrong = f"{last} + 365" if isinstance(last, str) else year_later(last)
        later = {wrong if date == last else date: value for date, value in schedule.by_date.items()}
        description = f"{name} last changes on {wrong}, not {last}"
        yield SpecEdit("wrong_date", description, (*place, "by_date"), later)
