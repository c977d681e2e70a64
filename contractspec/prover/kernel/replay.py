"""Runs a trace through the exact engine, on the deal's own program, and says what went wrong.

A counterexample exists only if it is confirmed here, where the prover's graph and the solver play no part.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from contractspec.errors import InputError
from contractspec.io.numbers import readable_text
from contractspec.io.validation import Place
from contractspec.ledger.exact import Frame, Row, execute
from contractspec.program.clock import first_ticks
from contractspec.program.model import Program
from contractspec.prover.kernel.laws import SafetyRequirement
from contractspec.prover.results import Counterexample, Mention
from contractspec.spec.model import source_of


@dataclass(frozen=True)
class ReplayInputs:
    """One or two runs, and any parameters that differ from the spec's."""

    runs: tuple[tuple[Row, ...], ...]
    parameters: Mapping[str, Fraction] = field(default_factory=dict)


def play(program: Program, inputs: ReplayInputs, run: int = 0, *, last: Program | None = None) -> tuple[Frame, ...]:
    """A whole run's frames, or none if the engine refuses or stops it. `last` takes over for the last period."""
    rows = inputs.runs[run]
    try:
        frames = execute(_with(program, inputs.parameters), rows)
        if last is not None and last is not program and len(frames) == len(rows) > 0:
            state = {name: frames[-1].values[program.state[name].node] for name in last.state}
            ticks = first_ticks(program.spec.calendar, 1, len(rows))
            frames[-1:] = execute(_with(last, inputs.parameters), rows[-1:], ticks=ticks, resets=[state])
    except InputError:
        return ()
    return tuple(frames) if len(frames) == len(rows) else ()


def _with(program: Program, values: Mapping[str, Fraction]) -> Program:
    if not values:
        return program
    spec = program.spec.with_parameters(values)
    if any(spec.parameters[name].range is None for name in values):
        raise InputError("only a parameter with a range can be varied")
    varied = {name: replace(each, default=spec.parameters[name].value) for name, each in program.parameters.items()}
    return replace(program, spec=spec, parameters=varied)


def amount(frame: Frame, node: int) -> str:
    value = frame.values[node]
    return str(value).lower() if isinstance(value, bool) else readable_text(value, frame.program.places)


def found(
    inputs: ReplayInputs,
    runs: Sequence[Sequence[Frame]],
    phrase: Sequence[str | Mention],
    place: Place,
    title: str | None,
) -> Counterexample:
    line = source_of(runs[0][-1].program.spec).line(place)
    frames = tuple(tuple(run) for run in runs)
    cause = "".join(map(str, phrase))
    return Counterexample(inputs.runs, cause, title, line, inputs.parameters, frames, tuple(phrase))


def assumed(frames: Sequence[Frame], assuming: Sequence[int]) -> bool:
    return bool(frames) and all(frame.values[condition] for frame in frames for condition in assuming)


def broken(goals: Sequence[SafetyRequirement], inputs: ReplayInputs, frames: Sequence[Frame]) -> Counterexample | None:
    """The first goal that fails in the last period."""
    last = frames[-1]
    for goal in goals:
        if not last.values[goal.holds]:
            explanation = next(explanation for explanation in goal.explanations if last.values[explanation.when])
            phrase = [amount(last, piece) if isinstance(piece, int) else piece for piece in explanation.cause]
            return found(inputs, [frames], phrase, explanation.place, explanation.title)
    return None
