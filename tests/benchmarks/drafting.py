"""Drafts of the filed agreements, held against the library's finished specs by what each step does.

docs/drafting.md gives the method. `held_out` has the two prospectuses that the drafter was not tuned on.
"""

import functools
import operator
import random
import re
import time
from collections import Counter
from fractions import Fraction

from contractspec import InputError, draft, load
from contractspec.agreement.tracing.bundle import bundle_of
from contractspec.agreement.tracing.pairing import pair_of
from contractspec.formula import syntax
from contractspec.formula.syntax import Call, Constant, Name
from contractspec.spec import Fee, InOrder, Limited, Move, Note, Pay, TopUp
from contractspec.spec.agreement import documents_of
from contractspec.spec.queries import formulas_in, leaves, nested, notes_of, parts_of
from tests.benchmarks import SPECS, report

AGREEMENTS = SPECS.parents[1] / "shared/filings/agreements"
AUTOS = ("carmax-2025-3", "carmax-2025-2", "carmax-2010-2", "ally-2024-1", "honda-2025-1", "americredit-2024-1")
AUTOS += ("bmw-lease-2025-2", "nissan-auto-2020-a", "santander-drive-2020-1")
HELD_OUT = ("drive-2025-1", "harley-2024-a")
OTHERS = ("verizon-master-trust", "amex-2025-5", "bear-stearns-2006-he1", "bear-stearns-2006-he3", "u-haul-2005")
OTHERS += ("nrg-morris-cogen-1997", "bird-scooters-2022", "ilpa-whole-of-fund")
SAMPLES = 40
parse = functools.cache(syntax.parse)
_SIGNS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "==": operator.eq}
_SIGNS |= {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "!=": operator.ne}
_SIGNS |= {"and": operator.and_, "or": operator.or_}
_FUNCTIONS = {"min": min, "max": max, "-": operator.neg, "not": operator.not_, "round": lambda value, *_: value}
_ROLES = {"reviewer": "review", "trustee": "trustee|agent|transition", "servicer": "servic|advance|unrelated"}


class UnknownError(Exception):
    """A formula reads an open item, or something that the two specs do not have in common."""


def value_of(spec, expression, state):
    match expression:
        case Constant(value):
            return value
        case Name(name) if name in state:
            return state[name]
        case Name(name) if name in spec.parameters:
            return spec.parameters[name].value
        case Name(name) if name in spec.define:
            return value_of(spec, parse(spec.define[name].value), state)
        case Name(name) if name in spec.inputs and (when := re.search("_begin$|_end$", name)):
            return state[when[0]]
        case Name(name):
            raise UnknownError(name)
        case Call("if", (condition, then, otherwise)):
            return value_of(spec, then if value_of(spec, condition, state) else otherwise, state)
        case Call(function, arguments):
            return _FUNCTIONS[function](*(value_of(spec, each, state) for each in arguments))
    result = value_of(spec, expression.first, state)
    for sign, term in expression.rest:
        result = _SIGNS[sign](result, value_of(spec, term, state))
    return result


def states(spec):
    """Dates with the notes part paid in order, the pool above or below them, and some classes past their final date."""
    notes, chance = {name: note for name, note in notes_of(spec).items() if note.maturity}, random.Random(0)
    sizes = {name: value_of(spec, parse(note.balance), {}) for name, note in notes.items()}
    for _ in range(SAMPLES):
        repaid, state = sum(sizes.values()) * Fraction(chance.randrange(100), 100), {"period": 2}
        today = chance.choice([None, None, *(note.maturity for note in notes.values())])
        for name, size in sizes.items():
            left, repaid = max(size - repaid, 0), max(repaid - size, 0)
            state |= {f"{name}.opening": left, f"{name}.balance": left, f"{name}.original": size}
            state[f"{name}.matured"] = bool(today and notes[name].maturity <= today)
        state["notes left"] = sum(state[f"{name}.opening"] for name in notes)
        state["_end"] = state["notes left"] * Fraction(chance.randrange(60, 125), 100)
        yield state | {"_begin": state["_end"] * Fraction(103, 100)}


def payee_kind(spec, name):
    """A note's claim keeps its name. A fee goes by the kind of party, since specs name and split fees differently."""
    position = spec.positions.get(name)
    if position is None:
        return name
    if not isinstance(position, Fee):
        return "residual"
    words = f"{name} {position.label}".lower()
    return next((role for role, pattern in _ROLES.items() if re.search(pattern, words)), "other party")


def ranks(spec, payee):
    """Each pair of payees in which the first is paid ahead of the second."""
    payee = spec.groups.get(payee, payee) if isinstance(payee, str) else payee
    parts = parts_of(payee)
    found = {pair for part in parts for pair in ranks(spec, part)}
    if isinstance(payee, InOrder):
        kinds = [{payee_kind(spec, name) for name in leaves(spec, part)} for part in parts]
        found |= {
            (a, b)
            for n, ahead in enumerate(kinds)
            for later in kinds[n + 1 :]
            for a in ahead - later
            for b in later - ahead
        }
    return found


def effect(spec, steps):
    """What the steps of one item do, apart from their amounts."""
    does = {"payees": set(), "order": set(), "caps": set(), "reserve": False, "conditional": False}
    for step, payee in steps:
        does["reserve"] |= "reserve" in step.from_
        does["conditional"] |= bool(step.when or step.unless) or (getattr(step, "amount", None) or "").startswith("if(")
        if isinstance(step, Move):
            amount = spec.define[step.move].value if step.move in spec.define else ""
            payee = amount.removesuffix(".due") if amount.endswith("interest.due") else None
        if payee is None:
            does["payees"].add("reserve" if isinstance(step, TopUp) else "principal")
            continue
        does["payees"] |= {payee_kind(spec, name) for name in leaves(spec, payee)}
        does["order"] |= ranks(spec, payee)
        limited = [step, *(each for each in nested(payee) if isinstance(each, Limited))]
        caps = [spec.caps[name] for each in limited for name in getattr(each, "within", ()) if name in spec.caps]
        does["caps"] |= {(value_of(spec, parse(cap.limit), {}), cap.per) for cap in caps}
    return does


def steps_by_clause(pair):
    """One step may cite several items, and pay them in turn."""
    found = {}
    for rule in (each for each in pair.rules if isinstance(each.terms, Pay | Move | TopUp)):
        payee = getattr(rule.terms, "pay", None)
        in_turn = isinstance(payee, InOrder) and len(payee.in_order) == len(rule.clauses) > 1
        for n, clause in enumerate(rule.clauses):
            found.setdefault(clause, []).append((rule.terms, payee.in_order[n] if in_turn else payee))
    return found


def amounts(spec, steps, state):
    """What each step is due on a date when there is cash for all. Principal is limited to what the notes still need."""
    state, due = state | {"principal.balance": 0}, {}
    for step, _ in (each for listed in steps.values() for each in listed):
        is_principal = isinstance(step, Move) and step.from_[0] == "available" and not step.when
        fees = [spec.positions.get(name) for name in leaves(spec, step.pay)] if isinstance(step, Pay) else []
        worked_out = [each.fee for each in fees if isinstance(each, Fee) and each.fee not in spec.inputs]
        formula = step.move if is_principal else getattr(step, "to", None) or next(iter(worked_out), None)
        try:
            value = None if formula is None else value_of(spec, parse(formula), state)
            if is_principal:
                value = min(value, state["notes left"] - value_of(spec, Name("principal.balance"), state))
                state["principal.balance"] += value
            due[id(step)] = value
        except UnknownError as error:
            if is_principal and not str(error).endswith(".due"):
                state.pop("principal.balance", None)
    return due


def differences(ours, theirs):
    """For each drafted clause: what differs from the finished spec, and whether an amount was compared."""
    drafted, finished = steps_by_clause(ours), steps_by_clause(theirs)
    samples = [
        (amounts(ours.spec, drafted, each), amounts(theirs.spec, finished, each)) for each in states(theirs.spec)
    ]
    for clause, steps in drafted.items():
        same = [
            step for each in (clause.walk() if clause.kind == "item" else [clause]) for step in finished.get(each, [])
        ]
        if not same:
            yield clause.name, ["no finished step"], False
            continue
        mine, other = effect(ours.spec, steps), effect(theirs.spec, same)
        faults = [aspect for aspect in mine if mine[aspect] != other[aspect]]
        if any(
            name.startswith("reserve_draw") and name in set(formulas_in(ours.spec.waterfall))
            for name in ours.spec.open_items
        ):
            faults = [aspect for aspect in faults if aspect != "reserve" or mine[aspect]]  # an open step makes the draw
        pairs = [(a.get(id(steps[0][0])), b.get(id(same[0][0]))) for a, b in samples]
        pairs = [(a, b) for a, b in pairs if a is not None and b is not None]
        yield clause.name, faults + ["amount"] * any(abs(a - b) >= Fraction(1, 100) for a, b in pairs), bool(pairs)


def terms(spec):
    """The terms of the notes and of the calendar that a spec states."""
    found = {
        ("calendar", field): getattr(spec.calendar, field) for field in ("start", "first", "shift") if spec.calendar
    }
    for name, note in spec.positions.items():
        if isinstance(note, Note) and note.rate:
            found |= {(name, field): getattr(note, field) for field in ("day_count", "maturity", "unpaid")}
            for field in ("balance", "rate"):
                try:
                    found[name, field] = value_of(spec, parse(getattr(note, field)), {})
                except UnknownError:
                    continue
    return {key: value for key, value in found.items() if value is not None}


def measure(deal):
    [document], library = (AGREEMENTS / deal).iterdir(), SPECS / f"deals/{deal}.yaml"
    finished = load(library) if library.is_file() else None
    bundle = bundle_of(dict.fromkeys(documents_of(finished.agreement) if finished else ["agreement"], document), {})
    theirs = pair_of(finished, bundle) if finished else None
    start = time.process_time()
    first = draft(document, size=theirs and theirs.size)
    counts = Counter(seconds=time.process_time() - start, open_items=len(first.spec.open_items))
    ours = pair_of(first.spec, bundle)
    items = [
        item
        for each in bundle.priorities
        if each.name in (first.spec.agreement.priorities or [each.name])
        for item in each.items
    ]
    items = [item for item in items if "[reserved]" not in bundle.document.words(item.body, item.end)[:30].lower()]
    cited = {outer for clause in steps_by_clause(ours) for outer in clause.lineage()}
    counts.update(items=len(items), items_with_step=len(cited.intersection(items)))
    counts.update(steps=len(first.steps), open=sum(step.open for step in first.steps))
    if theirs:
        closed = {step.clause for step in first.steps if not step.open}
        for clause, faults, compared in (each for each in differences(ours, theirs) if each[0] in closed):
            counts.update(right=not faults, wrong=bool(faults), amounts=compared)
            if faults:
                report(f"{deal}: not open, and differs: {clause[-40:]}", ", ".join(faults))
        stated, true = terms(first.spec), terms(finished)
        for key in stated.keys() & true.keys():
            counts.update(terms=1, wrong_terms=stated[key] != true[key])
            if stated[key] != true[key]:
                report(f"{deal}: the term {' '.join(key)} differs", f"{stated[key]}, not {true[key]}")
        counts["compared"] = len(first.steps)
    return counts


def summary(counts):
    steps, closed = counts["steps"], counts["steps"] - counts["open"]
    line = (
        f"items {counts['items_with_step']}/{counts['items']}; steps not open {closed}/{steps} ({closed / steps:.0%})"
    )
    if compared := counts["compared"]:
        line += f"; right {counts['right']}/{compared} ({counts['right'] / compared:.0%}), wrong {counts['wrong']}"
        line += f"; amounts compared {counts['amounts']}; wrong terms {counts['wrong_terms']}/{counts['terms']}"
    return f"{line}; open items {counts['open_items']}; {counts['seconds']:.1f} s of CPU"


def _run(deals):
    if not AGREEMENTS.is_dir():
        return report("not run", "the filed agreements are not beside this checkout")
    results = []
    for deal in deals:
        try:
            results.append(measure(deal))
        except InputError as error:
            report(deal, f"refused: {error}")
        else:
            report(deal, summary(results[-1]))
    report("in all", summary(functools.reduce(operator.add, results)))


def autos():
    _run(AUTOS)


def held_out():
    _run(HELD_OUT)


def other_assets():
    _run(OTHERS)


PARTS = (autos, held_out, other_assets)


def main():
    for part in PARTS:
        part()
