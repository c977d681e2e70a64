"""What each thing that a spec names means, in sentences."""

from __future__ import annotations

import datetime
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from itertools import groupby

from contractspec.formula.references import owner_of
from contractspec.formula.syntax import parse
from contractspec.io.markup import Flow, flow, joined, listed, sentence, text_of
from contractspec.io.numbers import exact_text
from contractspec.program.lowering.formulas import skips_first_period
from contractspec.prose.figures import date_text
from contractspec.prose.formulas import say
from contractspec.prose.names import Names
from contractspec.prose.payees import payee_phrase
from contractspec.prose.phrases import Precedence, limbs
from contractspec.spec.calendar import Calendar
from contractspec.spec.promises import Property, Ranking
from contractspec.spec.queries import steps_cited
from contractspec.spec.terms import (
    Account,
    Cap,
    DeficiencyLedger,
    Definition,
    Fee,
    Input,
    Note,
    Parameter,
    ProForma,
    Residual,
    Rounding,
    Schedule,
    State,
    Trigger,
)

Term = (
    Parameter
    | Input
    | Account
    | Fee
    | Note
    | Residual
    | Definition
    | ProForma
    | Schedule
    | Trigger
    | Cap
    | DeficiencyLedger
    | State
)

Shown = Callable[[Fraction], str]

UNPAID = {
    "carries": "stays owed, without interest",
    "compounds": "stays owed, and earns interest at the same rate",
    "capitalises": "is added to the balance",
    "lapses": "is lost",
}
_AFRESH = {
    "period": "in each period",
    "year": "in each calendar year",
    "deal_year": "in each year from the first payment date",
    "life": "over the life of the deal",
}
_EVERY = {"month": "Monthly", "quarter": "Quarterly", "half_year": "Half-yearly", "year": "Yearly"}
_SHIFTS = {
    "following": "the next business day",
    "modified_following": "the next business day, or the one before if that would change the month",
    "preceding": "the business day before",
}
_MODES = {
    "half_up": "to the nearest {}, a half going up",
    "half_even": "to the nearest {}, a half going to the even figure",
    "down": "down to a multiple of {}",
}
_LEFTOVERS = {
    "largest_remainder": "those nearest to the next unit",
    "first": "the first payee with room for them",
    "last": "the last payee with room for them",
}


def meaning(names: Names, name: str) -> list[Flow]:
    section = names.sections[name]
    if section == "groups":
        return [sentence("a set of payees: ", payee_phrase(names, names.spec.groups[name]).best)]
    return _meaning(names, getattr(names.spec, section)[name], partial(names.figure, name))


def _meaning(names: Names, term: Term, shown: Shown) -> list[Flow]:
    match term:
        case Parameter():
            scope = f"it may be set {_between(*term.range, shown)}" if term.range else None
            return [sentence(shown(term.value)), *([sentence(scope)] if scope else [])]
        case Input():
            return _input(names, term, shown)
        case Account(carries=False):
            return [sentence("an account that must be empty at the close of each period")]
        case Account():
            lead = "an account that may hold cash between periods. Its original balance is "
            earns = f"its opening balance earns interest ({term.day_count}) at a yearly rate of "
            earnings = [sentence(earns, say(names, term.rate).best)] if term.rate else []
            return [sentence(lead, say(names, term.opening or "0").best), *earnings]
        case Fee():
            due = sentence("is owed, each period, ", say(names, term.fee).best)
            return [due, *_unpaid(names, "an amount", term)]
        case Note():
            return _note(names, term)
        case Residual():
            return [sentence("is owed nothing, and takes what the priority of payments gives it")]
        case Definition():
            return [sentence(say(names, term.value).best)]
        case ProForma():
            steps = names.cite_all(list(steps_cited(names.spec, term.after)))
            supposing = flow("the following, as it would be if only ", steps, " had been paid in the period: ")
            return [sentence(supposing, say(names, term.value).best)]
        case Schedule():
            return [sentence(_schedule(names, term, shown))]
        case Trigger():
            return trigger_sentences(names, term)
        case Cap():
            lead = f"the most that may be paid against this cap {_AFRESH[term.per]} is "
            held = "what it holds back is treated like any other amount that a step leaves unpaid"
            only = [sentence("the cap applies only if ", say(names, term.when).best)] if term.when else []
            return [sentence(lead, say(names, term.limit).best), *only, sentence(held)]
        case DeficiencyLedger():
            lead = "a record of losses, which holds no cash. Its original debit balance is "
            limit = (
                [sentence("the most that it can be in debit is ", say(names, term.limit).best)] if term.limit else []
            )
            return [sentence(lead, say(names, term.opening).best), *limit]
        case State():
            first = sentence("remembered between periods. It starts as ", say(names, term.opening).best)
            return [
                first,
                sentence("at each close, its value for the next period becomes ", say(names, term.next).best),
            ]


def _between(low: Fraction | None, high: Fraction | None, shown: Shown) -> str:
    if low is not None and high is not None:
        return f"from {shown(low)} to {shown(high)}"
    if low is not None:
        return f"at least {shown(low)}" if low else "not negative"
    return "of any size" if high is None else f"at most {shown(high)}"


def _input(names: Names, term: Input, shown: Shown) -> list[Flow]:
    if term.type == "flag":
        what = flow("reported each period as true or false")
    elif term.into:
        what = flow(
            "cash received each period into ",
            names.the(term.into),
            f", {_between(term.min or Fraction(0), term.max, shown)}",
        )
    else:
        what = flow(f"a figure reported each period, {_between(term.min, term.max, shown)}")
    default = [sentence("if it is not reported, it is ", _default(names, term.default))] if term.default else []
    blank = [sentence(f"an empty cell stands for {shown(term.blank)}")] if term.blank is not None else []
    return [sentence(what), *default, *blank]


def _default(names: Names, text: str) -> Flow:
    return say(names, text.removeprefix("+")).best


def _note(names: Names, note: Note) -> list[Flow]:
    found = [sentence("its original balance is ", say(names, note.balance).best)]
    if note.limit is not None:
        found.append(sentence("it may be drawn up to a balance of ", say(names, note.limit).best))
    if note.rate is not None:
        days = (
            flow(", the days being ", say(names, note.days).within(Precedence.ARITHMETIC).inline) if note.days else None
        )
        dates = {"paid": ", between actual payment dates", "scheduled": ", between scheduled dates", None: None}
        basis = flow(note.day_count, days, dates[note.accrues_between])
        found.append(
            sentence(
                "its opening balance earns interest (", basis, ") at a yearly rate of ", say(names, note.rate).best
            )
        )
    if note.rate_cap is not None:
        found.append(sentence("that rate is capped at ", say(names, note.rate_cap).best))
        carried = "the interest that the cap holds back is carried forward as a separate claim, "
        if note.carry_forward_rate is None:
            found.append(sentence(carried, "without interest"))
        else:
            found.append(sentence(carried, "which compounds at ", say(names, note.carry_forward_rate).best))
    if note.interest is not None:
        found.append(sentence("its interest for each period is ", say(names, note.interest).best))
    if note.rate is not None or note.interest is not None:
        found += _unpaid(names, "interest", note)
    if note.reimbursable:
        found.append(sentence("principal that is written down stays owed, without interest, until it is reimbursed"))
    if note.maturity is not None:
        found.append(sentence("its final maturity is ", date_text(note.maturity)))
    return found


def _unpaid(names: Names, what: str, terms: Fee | Note) -> list[Flow]:
    if terms.arrears_rate is None:
        return [sentence(f"{what} that is not paid ", UNPAID[terms.unpaid])]
    kind = "compound" if terms.unpaid == "compounds" else "simple"
    lead = f"{what} that is not paid stays owed, and earns {kind} interest ({terms.day_count}) at a yearly rate of "
    order = [sentence("a payment clears that simple interest first")] if kind == "simple" else []
    return [sentence(lead, say(names, terms.arrears_rate).best), *order]


def _schedule(names: Names, schedule: Schedule, shown: Shown) -> Flow:
    def said(entry: Fraction | datetime.date | str) -> str:
        if isinstance(entry, str):
            return text_of(say(names, entry).within(Precedence.ARITHMETIC).inline)
        return shown(entry) if isinstance(entry, Fraction) else date_text(entry)

    if schedule.by_date:
        rows = [f"from {said(date)}, {said(value)}" for date, value in schedule.by_date.items()]
        rows[0] += " (and before then too)"
    else:
        runs = groupby(enumerate(schedule.by_period, 1), key=lambda row: row[1])
        rows = [f"from period {next(run)[0]}, {said(value)}" for value, run in runs]
    return limbs("changes with time", rows) if len(rows) <= 12 else flow("changes with time: ", joined(rows, "; "))


def fee_reminder(names: Names, name: str) -> Flow:
    """How much a fee is, to set beside the step that pays it. Nothing if it is simply reported, or is long."""
    fee = names.spec.positions.get(name)
    if not isinstance(fee, Fee) or fee.fee.strip() in names.spec.inputs:
        return ()
    words = say(names, fee.fee).inline
    return sentence(names.term(name), ": ", words, ", each period") if len(text_of(words)) <= 130 else ()


def trigger_sentences(names: Names, trigger: Trigger) -> list[Flow]:
    """When it goes on, and when it goes off."""
    running = f", on {trigger.running} dates running," if trigger.running > 1 else ""
    if trigger.cover is None:
        found = [sentence(f"it is on if{running} ", say(names, trigger.when or "true").best)]
    else:
        required = say(names, trigger.at_least or "0").within(Precedence.ARITHMETIC).inline
        notes = [note for rank in trigger.interest_on for note in rank]
        bottom = (
            say(names, trigger.of).after(Precedence.PART)
            if trigger.of
            else flow("the period's interest on ", names.several(notes))
        )
        ratio = limbs("the ratio is", [say(names, trigger.cover).best, flow("divided by ", bottom)])
        found = [
            sentence(f"it fails if{running} there is anything to cover and the ratio is below ", required),
            sentence(ratio),
        ]
        if trigger.when:
            found.append(sentence("it can fail only if ", say(names, trigger.when).best))
    state = "on" if trigger.cover is None else "failing"
    if not trigger.cures:
        return [*found, sentence(f"once {state}, it stays so for good")]
    if trigger.until:
        lead = f"once {state}, it stays so until that has ended and "
        return [*found, sentence(lead, say(names, trigger.until).within(Precedence.COMPARISON).inline)]
    return [*found, sentence("it cures as soon as that is no longer so")]


def calendar_text(calendar: Calendar | None) -> str:
    if calendar is None:
        return "Periods are numbered, and have no dates."
    parts = [_EVERY[calendar.every] if calendar.every else "On the dates reported"]
    parts += [f"on day {calendar.day} of the month"] if calendar.day else []
    parts += [f"first on {date_text(calendar.first)}"] if calendar.first else []
    parts += [f"last on {date_text(calendar.end)}"] if calendar.end else []
    text = f"{', '.join(parts)}, accruing from {date_text(calendar.start)}."
    if calendar.shift == "none":
        return text
    holidays = text_of(listed([*calendar.centres, *map(date_text, calendar.holidays)]))
    closed = f"a weekend or a holiday ({holidays})" if holidays else "a weekend"
    return f"{text} A date on {closed} moves to {_SHIFTS[calendar.shift]}."


def rounding_text(rounding: Rounding | None) -> str:
    if rounding is None:
        return "Nothing is rounded: amounts are exact fractions."
    rule = _MODES[rounding.mode].format(exact_text(rounding.unit))
    leftover = _LEFTOVERS[rounding.leftover]
    return f"Each amount is rounded as it falls due, {rule}. The odd units of a split go to {leftover}."


def ranking_sentence(names: Names, ranking: Ranking) -> Flow:
    def member(name: str) -> Flow:
        if names.sections.get(name) == "steps":
            return flow("the amount due at ", names.the(name))
        return flow(names.link(names.claim(name), "term", owner_of(name)))

    when = flow("if ", say(names, ranking.when).within(Precedence.LOGIC).inline, ", ") if ranking.when else None
    source = flow(" from ", names.the(ranking.from_)) if ranking.from_ else None
    ranks = [flow(listed(map(member, rank)), ", equally" if rank[1:] else None) for rank in ranking.order]
    return sentence(
        limbs(
            flow(when, "a rank is paid", source, " only if every rank above it is paid in full"),
            ranks,
            style="numbered",
        )
    )


def property_sentences(names: Names, terms: Property) -> list[Flow]:
    """One of the deal's own properties, from its formulas and not from its label."""
    period = _period(terms.always, terms.whenever, terms.reachable)
    if terms.reachable is not None:
        claim = flow(f"for some inputs, at the close of some {period}, ", say(names, terms.reachable).best)
    else:
        when = (
            flow(" in which ", say(names, terms.whenever).within(Precedence.LOGIC).inline) if terms.whenever else None
        )
        claim = flow(f"at the close of every {period}", when, ", ", say(names, terms.always or "true").best)
    assumed = [
        sentence(f"this assumes that, so far, in every {_period(each)}, ", say(names, each).best)
        for each in terms.assuming
    ]
    return [sentence(claim), *assumed]


def _period(*formulas: str | None) -> str:
    """The first period has none before it, so a formula that looks back says nothing of it."""
    return "period after the first" if any(each and skips_first_period(parse(each)) for each in formulas) else "period"
