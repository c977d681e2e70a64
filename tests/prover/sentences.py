"""Judges the words that `prove` prints beside a verdict, by the runs that the oracle has watched."""

import re
from itertools import islice, pairwise

from contractspec.program.clock import ticks
from tests.prover.oracle import AFTER_ROUNDING, holds, is_ranked, names_in, payments

_ONLY_REACHABILITY = ("live_steps", "live_triggers")


def false_sentences(spec, result, seen):
    notes, terms = " ".join(result.notes), spec.properties.get(result.property)
    own = terms if terms and (terms.always or terms.reachable) else None
    faults = [*_about_lifetime(spec, result, own, notes, seen), *_about_limits(spec, result, notes, seen)]
    if own:
        faults += _about_own_property(result, own, notes, seen)
    return [f"{result.property} is {result.verdict}, but {fault}" for fault in faults]


def _periods(own, seen):
    """Each period in which a property's own assumptions have held so far: its number, its values and the last's."""
    for _, values in seen.runs:
        for period, (before, now) in enumerate(pairwise([None, *values]), 1):
            if own and any(holds(text, now, before) is False for text in own.assuming):
                break
            yield period, now, before


def _about_lifetime(spec, result, own, notes, seen):
    if ends := re.search(r"No input is allowed from period (\d+): (its 'assuming'|the ranges)", notes):
        reached = max((period for period, *_ in _periods(own if "its" in ends[2] else None, seen)), default=0)
        if reached >= int(ends[1]):
            yield f"a run has period {reached}"
    promises = result.property not in _ONLY_REACHABILITY and not (own and own.reachable)
    changing = {name for text in spec.assume for name in names_in(text)} - {*spec.inputs, *spec.parameters}
    if result.verdict == "proved" and promises and changing:
        life = _life(spec)
        if not any(len(frames) >= life or frames[-1].failed for frames, _ in seen.runs if frames):
            yield f"no run lasts for the deal's {life} periods"


def _life(spec):
    """To the calendar's end, or else for thirty years."""
    calendar = spec.calendar
    if calendar is None:
        return 360
    dates = [tick.date for tick in islice(ticks(calendar), 1000)]
    return len(dates) if calendar.end else sum((date - calendar.start).days <= 30 * 365 for date in dates)


def _about_limits(spec, result, notes, seen):
    if result.verdict != "proved":
        return
    if result.property == "priority" and spec.ranking:
        paid = {
            (entry.title, line.payee): entry for frames, _ in seen.runs for f in frames for entry, line in payments(f)
        }
        for (title, payee), entry in paid.items():
            unranked = payee not in spec.accounts and payee not in spec.ledgers
            unranked = unranked and not any(is_ranked(spec, each, entry, payee) for each in spec.ranking)
            if unranked and not re.search(rf"{re.escape(payee)} \([^;]*{re.escape(title)}\b", notes):
                yield f"{payee} is paid at {title}, is in no ranking, and is in no note"
    if result.property == "monotonicity" and AFTER_ROUNDING in seen.broken and "not a proof" not in notes:
        yield "a payment falls by 100 units or more once the deal rounds"


def _about_own_property(result, own, notes, seen):
    formula = own.always or own.reachable
    if any(text and text not in result.statement for text in (formula, own.whenever)):
        yield f"'{result.statement}' is not its formula"
    applying = [
        (period, now, before)
        for period, now, before in _periods(own, seen)
        if holds(own.whenever, now, before) and (before is not None or "previous(" not in formula)
    ]
    for case in re.findall(r"The case '(.*?)' can never arise", notes):
        if any(holds(case, now, before) for _, now, before in applying):
            yield f"the case '{case}' does arise"
    parts = _alternatives(own.always or "")
    if result.verdict == "proved" and len(parts) > 1:
        # The promise is the last part that reads a payment or a balance, and the other parts are its guards.
        results = [part for part in parts if any("." in name or name == "streak" for name in names_in(part))]
        guards = [part for part in parts if part != (results or parts)[-1]]
        if not any(not any(holds(guard, now, before) for guard in guards) for _, now, before in applying):
            yield "no run passes every guard in its formula"
    for period in _said_to_be_clear(notes):
        if period in seen.broken.get(result.property, ()):
            yield f"it is broken in period {period}"
        if result.verdict == "bounded" and period not in {each for each, *_ in applying}:
            yield f"its condition cannot apply in period {period}"


def _alternatives(formula):
    """The parts that an `or` outside any brackets joins."""
    parts = []
    for piece in formula.split(" or "):
        if parts and parts[-1].count("(") != parts[-1].count(")"):
            parts[-1] += f" or {piece}"
        else:
            parts.append(piece)
    return parts


def _said_to_be_clear(notes):
    if not (said := re.search(r"There is no violation in (.*?) of\b", notes)):
        return []
    numbers = [int(each) for each in re.findall(r"\d+", said[1])]
    if "the first" in said[1]:
        return range(1, numbers[0] + 1)
    return range(numbers[0], numbers[1] + 1) if " to " in said[1] else numbers
