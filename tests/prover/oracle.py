"""Judges a prover's verdicts by running the deal.

Each property is stated again here, from the manual and in plain Python. Nothing comes from the prover's laws or from
the lowering's rankings and properties, and the engine's payments are held against the naive model.
"""

import json
import re
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache
from itertools import combinations

from contractspec import InputError, run
from contractspec.ledger.exact import execute
from contractspec.program.lowering import lower
from contractspec.prover.evidence.certificate import certificate_of
from contractspec.spec import Pay, Residual, WriteDown, WriteUp
from tests.support.reference import Deal, to_unit

CHECKED = ("conservation", "non_negativity", "no_division_by_zero", "no_overpayment")
PATHS = ("path_monotonicity", "path_monotonicity_across_triggers")
AFTER_ROUNDING = "monotonicity after rounding"
_WORDS = {"and", "or", "not", "min", "max", "abs", "if", "round", "round_up", "previous", "true", "false"}
_FUNCTIONS = {
    "Fraction": Fraction,
    "round_": lambda number, unit: to_unit(number, unit, "half_up"),
    "round_up_": lambda number, unit: to_unit(number, unit, "up"),
    "if_": lambda condition, then, otherwise: then if condition else otherwise,
    "min_": min,
    "max_": max,
    "abs_": abs,
    "true_": True,
    "false_": False,
}


@dataclass
class Trial:
    """Inputs to try. `richer` has at least as much cash in each period, and is otherwise the same."""

    rows: list
    richer: list = field(default_factory=list)
    parameters: dict = field(default_factory=dict)


@dataclass
class Seen:
    """What some runs showed."""

    broken: dict = field(default_factory=dict)
    """For each property that was broken, the periods in which it was."""
    happened: set = field(default_factory=set)
    """Pairs of a property and something that it needs to be possible."""
    periods: int = 0
    runs: list = field(default_factory=list)
    """Each run's frames, with the values of the names that the properties read in each."""

    def breaks(self, name, period):
        self.broken.setdefault(name, set()).add(period)


@cache
def _compiled(formula):
    def python(match):
        word = match[0]
        if word[0].isdigit():
            return f"(Fraction('{word[:-1]}') / 100)" if word.endswith("%") else f"Fraction('{word}')"
        if word.startswith("previous("):
            return f"before['{word[9:-1]}']"
        return word if word in ("and", "or", "not") else f"{word}_" if word in _WORDS else f"now['{word}']"

    return compile(re.sub(r"previous\([\w.]+\)|[\w.]+%?", python, formula), "formula", "eval")


def holds(formula, now, before=None):
    """None in the first period if the formula looks back."""
    if formula is None:
        return True
    if before is None and "previous(" in formula:
        return None
    return bool(eval(_compiled(formula), _FUNCTIONS | {"now": now, "before": before}))


def names_in(formula):
    return sorted(set(re.findall(r"\b[a-z][\w.]*", formula)) - _WORDS)


class Oracle:
    def __init__(self, spec):
        self.spec = spec
        self.own = {name: terms for name, terms in spec.properties.items() if terms.always or terms.reachable}
        formulas = [text for p in self.own.values() for text in (p.always, p.whenever, p.reachable, *p.assuming)]
        text = " ".join(filter(None, [*formulas, *(ranking.when for ranking in spec.ranking)]))
        self.names = {name: name for name in names_in(text)}
        self._programs = {}

    def programs(self, parameters):
        """As it rounds, and before rounding."""
        key = tuple(parameters.items())
        if key not in self._programs:
            spec = self.spec.with_parameters(parameters)
            program = lower(spec, observe=self.names)
            unrounded = replace(lower(spec, observe=self.names, rounded=False), checks=())
            self._programs[key] = program, unrounded if spec.rounding else program
        return self._programs[key]

    def watch(self, trial, seen, *, doubtful=False):
        """With `doubtful`, what may be a breach of `equal_ranks` counts as one, as does a plain fall after rounding."""
        program, unrounded = self.programs(trial.parameters)
        frames, before, excused = accepted(program, trial.rows), None, set()
        seen.periods += len(frames)
        values = [{name: frame.observed(name) for name in self.names} for frame in frames]
        seen.runs.append((frames, values))
        for period, (frame, now) in enumerate(zip(frames, values, strict=True), 1):
            seen.happened |= _happenings(frame, frames[period - 2] if period > 1 else None, now)
            for name in (*_broken_laws(frame, now), *_broken_options(frame, now, doubtful)):
                seen.breaks(name, period)
            for name, terms in self.own.items():
                if name in excused or any(holds(text, now, before) is False for text in terms.assuming):
                    excused.add(name)
                elif terms.reachable:
                    seen.happened |= {(name, "")} if holds(terms.reachable, now, before) else set()
                elif holds(terms.whenever, now, before) and (kept := holds(terms.always, now, before)) is not None:
                    seen.happened.add((name, ""))
                    if not kept:
                        seen.breaks(name, period)
            before = now
            if len(trial.richer) - 2 < period <= len(trial.richer):
                first, second = (_again(frame, unrounded, rows[period - 1]) for rows in (trial.rows, trial.richer))
                if richer := _again(frame, program, trial.richer[period - 1]):
                    _compare([first], [second], ["monotonicity"], seen, period)
                    if self.spec.rounding:
                        name = "monotonicity" if doubtful else AFTER_ROUNDING
                        _compare([frame], [richer], [name], seen, period, 100 * self.spec.rounding.unit)
                if first and _unfair(first, {name: first.observed(name) for name in self.names}, doubtful):
                    seen.breaks("equal_ranks", period)
        if trial.richer and any(name in self.spec.properties for name in PATHS):
            real = frames, accepted(program, trial.richer)
            length = min(map(len, real))
            _compare(*(accepted(unrounded, rows[:length]) for rows in (trial.rows, trial.richer)), PATHS, seen)
            if doubtful and self.spec.rounding:
                _compare(*real, PATHS, seen, by=100 * self.spec.rounding.unit)
        return frames


def accepted(program, rows):
    """The frames of as many rows as the engine takes."""
    while rows:
        try:
            return execute(program, rows)
        except InputError as error:
            rows = rows[: getattr(error, "row", len(rows) - 1)]
    return []


def _again(frame, program, row):
    """The same period from the same state."""
    state = {name: frame.values[carried.node] for name, carried in frame.program.state.items()}
    try:
        return execute(program, [row], ticks=[frame.tick], resets=[state])[0]
    except InputError:
        return None


def _triggers(frame):
    return {name: frame.values[node] for name, node in frame.program.triggers.items()}


def _compare(poorer, richer, names, seen, start=1, by=0):
    """All the names but a second are about runs with the same triggers on."""
    same = True
    for period, (first, second) in enumerate(zip(poorer, richer, strict=False), start):
        program, same = first.program, same and _triggers(first) == _triggers(second)
        fall = max(first.values[node] - second.values[node] for node in program.payments.values())
        more = any(first.values[each.node] != second.values[each.node] for each in program.inputs.values())
        for name in names[not same :]:
            seen.happened |= {(name, "")} if more else set()
            if fall > 0 and fall >= by:
                seen.breaks(name, period)


def _happenings(frame, last, now):
    program, on = frame.program, _triggers(frame)
    found = {("consistent_assumptions", "")}
    found |= {("live_steps", f"{e.title} can never pay") for e in program.entries if frame.values[e.paid] > 0}
    found |= {("live_triggers", f"the trigger {name} can never fire") for name in on if on[name]}
    cured = [name for name in on if last and _triggers(last)[name] and not on[name]]
    found |= {("live_triggers", f"the trigger {name} can never cure") for name in cured}
    found |= {("no_cash_left_behind", "")} if _all_is_gone(frame) else set()
    return found | {("priority", f"{n}") for n, ranking in enumerate(program.spec.ranking) if holds(ranking.when, now)}


def _needs(program, name):
    """All that must be able to happen for a property to be called proved."""
    spec = program.spec
    cures = [f"the trigger {trigger} can never cure" for trigger, terms in spec.triggers.items() if terms.cures]
    return {
        "consistent_assumptions": [""],
        "no_cash_left_behind": [""],
        "live_steps": [f"{entry.title} can never pay" for entry in program.entries],
        "live_triggers": [*(f"the trigger {trigger} can never fire" for trigger in spec.triggers), *cures],
        "priority": [f"{n}" for n, ranking in enumerate(spec.ranking) if ranking.when],
    }.get(name, [""] * (name in program.statements or name in ("monotonicity", *PATHS)))


def _broken_laws(frame, now):
    program, value, spec = frame.program, frame.values.__getitem__, frame.program.spec
    yield from (check.law for check in frame.failed)
    carried = [name for name, account in spec.accounts.items() if account.carries]
    came = [program.state[name].node for name in carried] + [v.node for v in program.inputs.values() if v.cash]
    came += [entry.paid for entry in program.entries if type(entry.step).__name__ in ("Receive", "Draw")]
    went = [*program.payments.values(), *(program.accounts[name] for name in carried)]
    if sum(map(value, came)) != sum(map(value, went)):
        yield "conservation"
    lines = [line.paid for entry in program.entries for line in entry.lines]
    if min(map(value, [*lines, *program.accounts.values()])) < 0:
        yield "non_negativity"
    debts = [claim for claim in program.claims.values() if claim.kind in ("fee", "interest")]
    if any(value(claim.paid) > max(value(claim.due), 0) for claim in debts):
        yield "no_overpayment"
    rankings = [_ranks(frame, ranking) for ranking in spec.ranking if holds(ranking.when, now)]
    for ranks in rankings if spec.ranking else (_step_order(frame, account) for account in spec.accounts):
        for higher, lower_rank in combinations(ranks, 2):
            if any(unpaid > 0 for _, unpaid in higher) and any(paid > 0 for paid, _ in lower_rank):
                yield "priority"
    if any(_loses_arrears(frame, name, claim) for name, claim in program.claims.items() if claim in debts):
        yield "arrears_never_vanish"


def _broken_options(frame, now, doubtful):
    """With `doubtful`, any transfer, ranked step or ranked residual counts as a gap in the rankings."""
    program, spec = frame.program, frame.program.spec
    if "no_cash_left_behind" in spec.properties and _all_is_gone(frame):
        yield from ["no_cash_left_behind"] if any(frame.values[node] for node in program.accounts.values()) else []
    if "rankings_complete" not in spec.properties:
        return
    applying = [ranking for ranking in spec.ranking if holds(ranking.when, now)]
    for entry, line in payments(frame):
        binding = [each for each in applying if is_ranked(spec, each, entry, line.payee)]
        if line.payee in program.claims and not any(each.from_ in (None, *entry.taken) for each in binding):
            yield "rankings_complete"
        if doubtful and (line.payee not in program.claims or len(entry.taken) > 1):
            yield "rankings_complete"
    ranked = {name for each in applying for rank in each.order for name in rank}
    upper = (name for each in applying for rank in each.order[:-1] for name in rank)
    above_last = any(isinstance(spec.positions.get(name), Residual) for name in upper)
    if doubtful and (above_last or any(entry.step.name in ranked for entry in program.entries)):
        yield "rankings_complete"


def payments(frame):
    """Each step and payee to which cash went from an account."""
    entries = (entry for entry in frame.program.entries if entry.taken)
    return [(entry, line) for entry in entries for line in entry.lines if frame.values[line.paid] > 0]


def is_ranked(spec, ranking, entry, payee):
    """Interest is ranked along with its current and deferred parts."""

    def whole(claim):
        return re.sub(r"\.(current|deferred)_", ".", claim)

    names = [name for rank in ranking.order for name in rank]
    for group in [spec.groups[name] for name in names if name in spec.groups]:
        names += getattr(group, "in_order", None) or group.pro_rata
    return entry.step.name in names or any(name in (payee, whole(payee)) or whole(name) == payee for name in names)


def _all_is_gone(frame):
    program, terms = frame.program, frame.program.spec.properties.get("no_cash_left_behind")
    if terms is None:
        return False
    notes = [program.state[name] for name in program.draws]
    pool = [program.inputs[terms.pool]] if terms.pool else [each for each in program.inputs.values() if each.cash]
    amounts = [*(node for note in notes for node in (note.node, note.closing)), *(each.node for each in pool)]
    return sum(frame.values[node] for node in amounts) == 0


def _loses_arrears(frame, name, claim):
    unpaid = frame.values[claim.due] - frame.values[claim.paid]
    if frame.program.spec.positions[claim.position].unpaid == "capitalises":
        return (
            frame.closing[claim.position] - frame.values[frame.program.claims[f"{claim.position}.principal"].owed]
            < unpaid
        )
    return frame.closing.get(f"{name}.arrears", 0) < unpaid


def _ranks(frame, ranking):
    return [[_standing(frame, name, ranking.from_) for name in rank] for rank in ranking.order]


def _standing(frame, name, source=None):
    """What a step, a claim or a group was paid, and what it was left short."""
    program, value = frame.program, frame.values.__getitem__
    if steps := [entry for entry in program.entries if entry.step.name == name]:
        paid = [entry.paid if source is None else entry.taken.get(source) for entry in steps]
        return sum(value(node) for node in paid if node), sum(value(entry.shortfall) for entry in steps)
    if group := program.spec.groups.get(name):
        parts = [_standing(frame, part, source) for part in getattr(group, "in_order", None) or group.pro_rata]
        return tuple(map(sum, zip(*parts, strict=True)))
    paid = 0
    for entry in program.entries:
        for line in entry.lines if not isinstance(entry.step, WriteDown | WriteUp) else ():
            if line.payee == name and (source is None or source in entry.taken):
                shared = source is not None and len(entry.taken) > 1
                paid += min(value(line.paid), value(entry.taken[source])) if shared else value(line.paid)
    losses = (line for entry in program.entries if isinstance(entry.step, WriteDown) for line in entry.lines)
    lost = sum(value(line.paid) for line in losses if name == f"{line.payee}.principal")
    residual = isinstance(program.spec.positions.get(name), Residual)
    return paid, 0 if residual else value(program.claims[name].owed) + lost


def _step_order(frame, account):
    """A step is not short of what later steps have made good."""
    claims, value, ranks = frame.program.claims, frame.values.__getitem__, []
    for entry in frame.program.entries:
        if account in entry.taken:
            short = value(entry.shortfall)
            if isinstance(entry.step, Pay) and all(line.payee in claims for line in entry.lines):
                short = min(short, sum(value(claims[line.payee].owed) for line in entry.lines))
            ranks.append([(value(entry.taken[account]), short)])
    return ranks


def in_proportion(standings):
    """Whether one fraction of what each was owed gives what each was paid, from pairs of paid and left short."""
    if any(paid and not paid + short for paid, short in standings):
        return False
    return len({paid / (paid + short) for paid, short in standings if paid + short}) < 2


def _unfair(frame, now, doubtful):
    """Fees and interest that one step pays must be paid in proportion. Several steps may each be fair on their own."""
    program = frame.program
    for rank in (rank for ranking in program.spec.ranking if holds(ranking.when, now) for rank in ranking.order):
        standings = [_standing(frame, name) for name in rank]
        paying = [e for e in program.entries if any(x.payee in rank and frame.values[x.paid] for x in e.lines)]
        plain = all(name in program.claims and program.claims[name].kind in ("fee", "interest") for name in rank)
        if (
            not in_proportion(standings)
            and any(short > 0 for _, short in standings)
            and (doubtful or (plain and len(paying) == 1 and not frame.failed))
        ):
            return True
    return False


def wrong_verdicts(spec, proofs, trials, seen=None):
    """What is wrong with some verdicts, in words. The prover's own runs join the trials, as they sit on edges."""
    oracle, seen, wrong = Oracle(spec), seen or Seen(), []
    for result in proofs.results:
        if found := result.counterexample:
            trial = Trial(list(found.runs[0]), list(found.runs[-1]), dict(found.parameters))
            wrong += _not_replayed(oracle, result.property, trial)
            oracle.watch(trial, seen)
    for stored in dict.fromkeys(
        each.model_dump_json() for runs in certificate_of(proofs).witnesses.values() for each in runs
    ):
        witness = json.loads(stored)
        runs = [[{name: Fraction(text) for name, text in row.items()} for row in run] for run in witness["runs"]]
        oracle.watch(Trial(*runs, parameters=witness["parameters"]), seen)
    for number, trial in enumerate(trials):
        frames = oracle.watch(trial, seen)
        wrong += _unlike_the_naive_model(frames[:6]) if number == 0 else []
    program = oracle.programs({})[0]
    return wrong + [fault for result in proofs.results for fault in _contradictions(program, result, seen)]


def _contradictions(program, result, seen):
    name, broken = result.property, seen.broken.get(result.property, ())
    if result.vacuous_from or any("can never arise" in note for note in result.notes):
        return  # these say less than other vacuous verdicts do, and `sentences` judges what they say
    if broken and (result.verdict in ("proved", "vacuous") or min(broken) <= max(result.periods_checked, default=0)):
        yield f"{name} is {result.verdict}, but is broken in period {min(broken)}"
    absent = [need for need in _needs(program, name) if (name, need) not in seen.happened]
    if result.verdict == "proved" and absent:
        yield f"{name} is proved, but no run shows that it is not vacuous: {absent}"
    if result.verdict == "vacuous" and seen.periods:
        possible = tuple(need for need in _needs(program, name) if " " in need and need not in absent)
        if not absent or any(note.lower().startswith(possible) for note in result.notes):
            yield f"{name} is vacuous, but it happens"


def _not_replayed(oracle, name, trial):
    """A counterexample must break the property in its last period, and `run` must take it as it is."""
    frames = oracle.watch(trial, seen := Seen(), doubtful=True)
    if len(trial.rows) not in seen.broken.get(name, ()):
        return [f"{name} is refuted, but its counterexample does not break it"]
    spec = oracle.spec.with_parameters(trial.parameters)
    try:
        ledger, *_ = [run(spec, rows) for rows in (trial.rows, trial.richer)[: 1 + (trial.rows != trial.richer)]]
    except InputError as error:
        return [f"{name} is refuted, but run refuses its counterexample: {error}"]
    if len(ledger.periods) != len(frames) or (name in CHECKED and not ledger.problems):
        return [f"{name} is refuted, but run does not show it"]
    return []


def _unlike_the_naive_model(frames):
    if not frames or any(getattr(entry.step, "exactly", None) for entry in frames[0].program.entries):
        return []
    program, calendar = frames[0].program, frames[0].program.spec.calendar
    if calendar and calendar.model_fields_set - {"start", "every"}:  # the naive model has only plain calendars
        return []
    model = Deal(program.spec)
    for frame in (frame for frame in frames if not frame.failed):
        books = model.run({name: frame.values[variable.node] for name, variable in program.inputs.items()})
        for name, node in program.payments.items():
            if frame.values[node] != books[f"{name}.paid"]:
                return [f"the verdicts are about a program that pays {name} wrongly in period {frame.tick.period}"]
    return []
