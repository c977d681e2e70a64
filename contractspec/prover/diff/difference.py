"""Saying how two versions' runs first differ."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction

from contractspec.io.numbers import readable_text
from contractspec.ledger.exact import Frame, Row
from contractspec.prover.results import Counterexample
from contractspec.spec.model import source_of


def payments(old: Frame, new: Frame, was: Mapping[str, str]) -> dict[str, tuple[Fraction, Fraction]]:
    """What each position is paid by each version in one period. `was` gives the old names."""
    before = {name: old.number(node) for name, node in old.program.payments.items()}
    paid = {n: (before.pop(was.get(n, ""), Fraction(0)), new.number(node)) for n, node in new.program.payments.items()}
    return paid | {f"{name} (old)" if name in paid else name: (amount, Fraction(0)) for name, amount in before.items()}


def described(
    rows: Sequence[tuple[Row, ...]],
    runs: Sequence[tuple[Frame, ...]],
    period: int,
    paid: Mapping[str, tuple[Fraction, Fraction]],
) -> Counterexample:
    a, b = (run[period - 1] for run in runs)
    inputs, frames = tuple(each[:period] for each in rows), tuple(run[:period] for run in runs)
    changed = [name for name, (before, after) in paid.items() if before != after]
    if not changed:
        stopped = a if a.failed else b
        problem = stopped.problem(stopped.failed[0])
        cause = f"only the {'old' if a.failed else 'new'} version stops, because {problem.cause}"
        return Counterexample(
            inputs, cause, stopped.failed[0].title, None if a.failed else problem.line, _frames=frames
        )
    was = {
        (entry.title, line.payee): a.values[line.paid]
        for entry in a.program.entries
        for line in entry.lines
        if a.values[entry.active]
    }
    differing = (
        (entry, line.payee.partition(".")[0])
        for entry in b.program.entries
        for line in entry.lines
        if line.payee.partition(".")[0] in changed
        and b.values[entry.active]
        and b.values[line.paid] != was.get((entry.title, line.payee), 0)
    )
    entry, name = next(differing, (None, changed[0]))
    before, after = (readable_text(amount, max(a.program.places, b.program.places)) for amount in paid[name])
    cause = f"{name} is paid {before} by the old version and {after} by the new"
    line = source_of(b.program.spec).line(entry.place) if entry else None
    return Counterexample(inputs, cause, entry.title if entry else None, line, _frames=frames)
