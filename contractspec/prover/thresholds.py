"""The least or the most of one input at which something happens, exactly."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import islice
from typing import Any, Literal

from contractspec.errors import InputError, Problem, suggest
from contractspec.formula.references import parse_reference
from contractspec.io.numbers import exact_text, parse_number
from contractspec.ledger.exact import Frame, Row, execute, initial_state
from contractspec.ledger.model import Ledger
from contractspec.program.clock import first_ticks, ticks
from contractspec.program.graph import FALSE, TRUE
from contractspec.program.lowering import lower
from contractspec.program.model import Program
from contractspec.program.primitives import Value, cone
from contractspec.prover.kernel.runs import Builder
from contractspec.prover.kernel.smt.encoding import Precision, Query, encode, symbol
from contractspec.prover.kernel.smt.solver import OutOfTime, Solver
from contractspec.prover.kernel.smt.terms import Term
from contractspec.prover.kernel.system import within_limits
from contractspec.prover.search.induction import EFFORT, settle
from contractspec.spec.model import Spec, require_spec, source_of
from contractspec.spec.queries import leaves
from contractspec.spec.terms import Note, Residual

_FAR = Fraction(10**18)
Status = Literal["exact", "never", "unbounded", "undecided"]


@dataclass(frozen=True)
class Threshold:
    """Where a condition starts or stops holding, as one input varies and all else stays fixed."""

    input: str
    condition: str
    least: bool
    """Whether this is the least value at which it holds, or the most."""
    periods: int
    """The input has this value in each of so many periods, and the condition is tested in the last."""
    status: Status
    """`exact` is proved. `undecided` may still have a value that works, but no proof that nothing beyond it does."""
    value: Fraction | None = None
    attained: bool = True
    """If not, the condition holds for values as near to `value` as you like, but not at it."""
    witness: Ledger | None = None
    """A run in which the condition holds: at the value, or just inside it."""
    date: datetime.date | None = None
    """The last period's date. The answer is for the calendar's own dates, which are monthly if it has no `every`."""
    has_runs: bool = True
    """False if the status is `never` only because every value is refused, or stops the run on a failed check."""

    def to_json(self) -> dict[str, Any]:
        value = None if self.value is None else exact_text(self.value)
        witness = self.witness and self.witness.to_json()
        return vars(self) | {"value": value, "witness": witness, "date": self.date and self.date.isoformat()}


def threshold(
    spec: Spec,
    input: str,
    *,
    pays: str | None = None,
    trips: str | None = None,
    when: str | None = None,
    least: bool | None = None,
    given: Mapping[str, object] | None = None,
    periods: int | None = None,
    timeout: float = 60,
) -> Threshold:
    """Find the value of one input at which a deal just pays a position, or just trips a trigger.

    With `pays`, the answer is the lowest value of `input` that pays that position or claim in full. With `trips`, it is
    the highest value that trips that trigger, or the lowest if high values trip it. With `when`, you give any condition
    to test at the end of the period, and `least` says whether you want the lowest or the highest value.

    `given` holds the values of the other inputs, which are the same in every period. `periods` is the length of the
    run. By default, it is the shortest run in which the input can matter.
    """
    require_spec(spec)
    condition = _condition(spec, pays, trips, when)
    if input not in spec.inputs or spec.inputs[input].type == "flag":
        numbers = [name for name, terms in spec.inputs.items() if terms.type != "flag"]
        raise InputError(
            Problem(f"'{input}' is not a numeric input", source_of(spec).file, hint=suggest(input, numbers))
        )
    program = lower(spec, observe={"condition": f"if({condition}, 1, 0)"})
    row = _row(program, input, given or {})
    shortest = spec.triggers[trips].running if trips else 1
    lengths = [periods] if periods else [shortest, shortest + 1]
    if len(list(islice(ticks(spec.calendar), lengths[-1]))) < lengths[-1]:  # the calendar ends first
        lengths = lengths[:1]

    def search(*, least: bool) -> Threshold:
        with within_limits(spec):
            runs = [_LevelRun(program, input, row, length, 1 if least else -1) for length in lengths]
        run = next((each for each in runs if each.matters), runs[0])
        run.solver.allow(timeout)
        date = first_ticks(spec.calendar, run.periods)[-1].date
        result = Threshold(input, condition, least, run.periods, "undecided", date=date)
        with suppress(OutOfTime):
            result = run.search(result)
            if result.status == "never":
                result = replace(result, has_runs=not run.is_never_accepted())
        return result

    found = search(least=trips is None if least is None else least)
    trips_at_the_top = found.status == "unbounded" or (found.value == program.inputs[input].high and found.witness)
    return search(least=True) if trips and least is None and trips_at_the_top else found


def _condition(spec: Spec, pays: str | None, trips: str | None, when: str | None) -> str:
    file = source_of(spec).file
    if [pays, trips, when].count(None) != 2:
        raise InputError("say what to look for, with exactly one of 'pays', 'trips' and 'when'")
    if trips is not None and trips not in spec.triggers:
        raise InputError(Problem(f"there is no trigger '{trips}'", file, hint=suggest(trips, spec.triggers)))
    if pays is None:
        return trips or when or ""
    program = lower(spec)
    known = [*program.claims, *spec.positions, *spec.groups]
    if pays not in known:
        raise InputError(Problem(f"there is no position, claim or group '{pays}'", file, hint=suggest(pays, known)))
    if isinstance(spec.positions.get(pays), Residual):
        hint = f"For the least that pays it anything, use the condition '{pays}.paid > 0'."
        raise InputError(Problem(f"'{pays}' is a residual, which is owed nothing", file, hint=hint))
    claims = [f"{pays}.interest", f"{pays}.principal"] if isinstance(spec.positions.get(pays), Note) else [pays]
    reached = [parse_reference(each) for claim in claims for each in leaves(spec, claim)]
    notes = [each.owner for each in reached if each.claim == "principal"]
    losses = {f"{note}.written_down": program.state[f"{note}.written_down"] for note in notes}
    unpaid = [*(f"{claim}.owed" for claim in claims), *(name for name, x in losses.items() if x.closing != x.node)]
    return " and ".join(f"{name} <= 0" for name in unpaid)


def _row(program: Program, varied: str, given: Mapping[str, object]) -> dict[str, Value]:
    row, problems = dict[str, Value](), []
    for name, value in given.items():
        try:
            if name not in program.inputs or name == varied:
                raise ValueError("this is the input that varies" if name == varied else "there is no such input")
            text = str(value).strip().lower()
            row[name] = text == "true" if text in ("true", "false") else parse_number(value)
        except ValueError as error:
            problems.append(
                Problem(str(error), place=name, hint=None if name in program.inputs else suggest(name, program.inputs))
            )
    missing = [name for name, each in program.inputs.items() if each.default is None and name not in {varied, *given}]
    if missing:
        hint = "Give each a value, as in " + " ".join(f"--given {name}=0" for name in missing)
        problems.append(
            Problem(f"these inputs have no value: {', '.join(missing)}", source_of(program.spec).file, hint=hint)
        )
    if problems:
        raise InputError(*problems)
    return row


class _LevelRun:
    """A run as a function of one number. With `sign` -1 the number is the input's negative, so least means most."""

    def __init__(self, program: Program, name: str, row: Row, periods: int, sign: int) -> None:
        self.program, self.name, self.row, self.periods, self.sign = program, name, row, periods, sign
        self.solver, builder, variable = Solver(), Builder(), program.inputs[name]
        self.space, graph = builder.space, builder.space.graph
        self.unit = program.nodes[variable.node].value
        ends = (-_FAR if variable.low is None else variable.low, _FAR if variable.high is None else variable.high)
        self.low, self.high = sorted(sign * end for end in ends)
        self.endless = self.low == -_FAR
        if self.unit:
            self.low, self.high = -(-self.low // self.unit) * self.unit, self.high // self.unit * self.unit
        self.x = graph.variable("amount", quantum=self.unit)
        given = builder.declare_parameters(program, ranged=False)
        given |= {f"state:{key}": graph.constant(value) for key, value in initial_state(program).items()}
        needed = []
        for tick in first_ticks(program.spec.calendar, periods):
            given |= {f"calendar:{key}": graph.constant(value) for key, value in tick.figures.items()}
            for key, each in program.inputs.items():
                value = row.get(key, each.default_at(tick.figures))
                flag = program.nodes[each.node].op == "flag"
                given[f"input:{key}"] = graph.constant(bool(value) if flag else Fraction(value or 0))
            given[f"input:{name}"] = graph.op("mul", self.x, graph.constant(sign))
            run = builder.place(program, given)
            needed += [*builder.in_range(run), *(run[check.holds] for check in program.checks if not check.structural)]
            given |= {f"state:{key}": run[carried.closing] for key, carried in program.state.items()}
        happens = graph.op("eq", run[program.observed["condition"]], graph.constant(1))
        self.matters = self.x in cone(graph.nodes, [happens])
        self.accepted = graph.every(needed)
        self.holds = graph.every([self.accepted, happens, graph.op("not", run[program.undefined["condition"]])])

    def is_never_accepted(self) -> bool:
        return self._any(self.accepted, self.low, None, want=True) == (True, None)

    def frames(self, x: Fraction) -> list[Frame]:
        """The run at a value, if the condition holds there."""
        try:
            frames = execute(self.program, [{**self.row, self.name: self.sign * x}] * self.periods)
        except InputError as error:
            if getattr(error, "name", None) not in (None, self.name):
                raise
            return []
        last, program = frames[-1], self.program
        sound = not last.failed and not last.values[program.undefined["condition"]]
        return frames if sound and last.values[program.observed["condition"]] else []

    def search(self, result: Threshold) -> Threshold:
        """Halving finds an edge. The solver then shows that nothing lies below it, or finds something that does."""
        trial_amounts = sorted(
            {self.low, *(x for n in range(19) for x in (Fraction(10**n), -Fraction(10**n), Fraction(0)))}
        )
        inside = next((x for x in trial_amounts if self.low <= x <= self.high and self.frames(x)), None)
        edge = inside
        for _ in range(40):
            if inside is not None:
                edge, inside = self._edge(inside)
                attained = edge == inside
                result = replace(result, value=self.sign * edge, attained=attained, witness=Ledger(self.frames(inside)))
                if self.endless and edge == self.low:
                    return replace(result, status="unbounded", value=None, witness=None)
            settled, inside_below = self._any(self.holds, self.low, edge, want=True)
            if inside_below is None:
                if settled and edge is not None and inside is not None and edge != inside:
                    graph = self.space.graph
                    gap = graph.op("and", graph.op("not", self.holds), graph.op("lt", graph.constant(edge), self.x))
                    settled = self._any(gap, edge, inside, want=False) == (True, None)
                if not settled:
                    return result
                return replace(result, status="never" if edge is None else "exact")
            inside = inside_below
        return result

    def _edge(self, inside: Fraction) -> tuple[Fraction, Fraction]:
        """A value below which the condition seems to fail, and the nearest plain value at which it holds."""
        outside, start = self.low, inside
        if self.frames(outside):
            return outside, outside
        while inside - outside > (self.unit or Fraction(1, 10**40)):
            middle = (inside + outside) / 2
            middle = middle // self.unit * self.unit if self.unit else middle
            inside, outside = (middle, outside) if self.frames(middle) else (inside, middle)
        edge = inside if self.unit else inside.limit_denominator(10**18)
        near = (
            edge + step for step in (Fraction(0), *(Fraction(1, 10**n) for n in range(2, 30))) if edge + step <= start
        )
        return edge, next((x for x in near if self.frames(x)), max(inside, edge))

    def _any(self, condition: int, low: Fraction, high: Fraction | None, *, want: bool) -> tuple[bool, Fraction | None]:
        """Whether it is settled if some value in a range meets a condition, and a replayed one that does."""
        if condition == FALSE:
            return True, None
        given: list[Term] = [
            ("<=", str(low), self.x) if low > self.low or not self.endless else TRUE,
            TRUE if high is None else ("<", self.x, str(high)),
        ]
        precisions: tuple[Precision, ...] = ("linear", "whole", "exact")
        for precision in precisions:
            whole = [("<=", self.x, str(high - self.unit))] if high is not None and self.unit else []
            script = encode(Query("threshold", self.space, [*given, *whole], [("not", condition)], precision))
            answer = settle(self.solver, script, 2 * EFFORT, [symbol(self.space, self.x)])
            if answer.status == "unsat":
                return True, None
            for value in answer.values.values():
                value = value // self.unit * self.unit if self.unit else value
                if bool(self.frames(value)) == want and value >= low and (high is None or value < high):
                    return True, value
        return False, None
