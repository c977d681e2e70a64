"""Making a counterexample short, with round amounts and as many zeros as it can have."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from contractspec.program.model import Variable
from contractspec.program.primitives import Value
from contractspec.prover.kernel.run_evaluator import ConcreteRun, RunEvaluator, admissible
from contractspec.prover.kernel.system import System

_WORK = 700_000


def shrink(system: System, trace: ConcreteRun, target: int) -> ConcreteRun:
    """A plainer trace that still reaches the target."""
    shrinker = _Shrinker(RunEvaluator(system, [target]), target, trace)
    for _ in range(3):
        before = shrinker.best
        shrinker.restore_parameters()
        shrinker.drop_periods()
        shrinker.clear(list(system.inputs))
        shrinker.round_amounts()
        if shrinker.best == before:
            break
    return shrinker.best


@dataclass
class _Shrinker:
    evaluator: RunEvaluator
    target: int
    best: ConcreteRun

    def attempt(self, trace: ConcreteRun) -> bool:
        if trace == self.best or self.evaluator.work > _WORK:
            return False
        found = self.evaluator.reached(trace, [self.target])
        self.best = found.get(self.target, self.best)
        return bool(found)

    def _with(self, values: dict[int, Value], period: int | None = None) -> ConcreteRun:
        rows = ({**row, **values} if period in (None, index) else row for index, row in enumerate(self.best.rows))
        return ConcreteRun(self.best.parameters, tuple(rows))

    def restore_parameters(self) -> None:
        system = self.evaluator.system
        for node, declared in system.declared.items():
            for value in (declared, *_rounder(system, node, system.parameters[node], self.best.parameters[node])):
                trace = ConcreteRun({**self.best.parameters, node: value}, self.best.rows)
                if trace == self.best or self.attempt(trace):
                    break

    def drop_periods(self) -> None:
        size = len(self.best.rows) - 1
        while size > 0:
            start = 0
            while start + size < len(rows := self.best.rows):
                if not self.attempt(ConcreteRun(self.best.parameters, rows[:start] + rows[start + size :])):
                    start += size if len(rows) < 12 else max(size, len(rows) // 4)
            size //= 2

    def clear(self, inputs: list[int]) -> None:
        """Make inputs plain in every period, many at a time."""
        system = self.evaluator.system
        plain = self._with({node: admissible(system, node, system.inputs[node], None) for node in inputs})
        if plain != self.best and not self.attempt(plain) and len(inputs) > 1:
            self.clear(inputs[: len(inputs) // 2])
            self.clear(inputs[len(inputs) // 2 :])

    def round_amounts(self) -> None:
        system = self.evaluator.system
        periods: list[int | None] = [*([None] if len(self.best.rows) > 4 else []), *range(len(self.best.rows))[::-1]]
        for period in periods:
            for node, variable in system.inputs.items():
                if period is not None and period >= len(self.best.rows):
                    break
                current = self.best.rows[-1 if period is None else period][node]
                for value in (admissible(system, node, variable, None), *_rounder(system, node, variable, current)):
                    if self._with({node: value}, period) == self.best or self.attempt(
                        self._with({node: value}, period)
                    ):
                        break


def _rounder(system: System, node: int, variable: Variable, value: Value) -> Iterator[Value]:
    """Values to try in place of one, plainest first."""
    if isinstance(value, bool) or not value:
        return
    size = len(str(abs(value.numerator) // value.denominator))
    powers = [Fraction(10) ** power for power in range(size - 1, -9, -1)]
    smaller = [power * (1 if value > 0 else -1) for power in powers[:size][::-1][2::2]]
    near = [(value // power + up) * power for power in powers for up in (0, 1)]
    yield from dict.fromkeys(admissible(system, node, variable, each) for each in (*smaller, *near))
