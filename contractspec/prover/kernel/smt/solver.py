"""Z3, given text and a budget. Solver terms never leave this module.

Run as a program, it answers one request from standard input: nonlinear solving can ignore its limits, so it is
done in a process that can be killed.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any, Literal

from contractspec.io.processes import end_with_parent

_STATUS = "(set-info :status unsat)"


class OutOfTime(Exception):
    """The time allowed for a property has run out."""


@dataclass(frozen=True)
class SolverAnswer:
    status: Literal["unsat", "sat", "unknown"]
    values: dict[str, Fraction] = field(default_factory=dict)
    """For `sat`, the values asked for. A condition is 1 or 0, and an irrational value is approximated."""


@dataclass
class Solver:
    """Work is limited by Z3's count of steps, which does not depend on the machine. The clock is only a backstop."""

    deadline: float = float("inf")
    _scratch: Any = None

    def allow(self, seconds: float) -> None:
        self.deadline = time.monotonic() + seconds

    def check_time(self) -> float:
        if (left := self.deadline - time.monotonic()) <= 0:
            raise OutOfTime
        return min(left, 1e6)

    def solve(self, text: str, effort: int, wanted: Sequence[str] = (), *, apart: bool = False) -> SolverAnswer:
        """In a fresh context, so that the answer depends on nothing but the text; if `apart`, in another process."""
        seconds = self.check_time()
        answer = _solve_apart(text, effort, seconds, wanted) if apart else _solve(text, effort, seconds, wanted)
        if answer.status == "unknown":
            self.check_time()
        return answer

    def glance(self, text: str, effort: int) -> bool:
        """Whether a small linear query is unsatisfiable. These share a context for speed, and are only guidance."""
        import z3

        self.check_time()
        self._scratch = self._scratch or z3.Context()
        script = f"(set-option :rlimit {effort})(push){text.partition(_STATUS)[2]}(pop)"
        z3.set_param("ctrl_c", False)  # here Z3 would report Ctrl-C as it does a spent budget, so Python must see it
        try:
            return str(z3.Z3_eval_smtlib2_string(self._scratch.ref(), script)).strip() == "unsat"
        except z3.Z3Exception:  # running out of effort can surface as an error, and leave the context unusable
            self._scratch = None
            return False
        finally:
            z3.set_param("ctrl_c", True)


def version() -> str:
    import z3

    return str(z3.get_version_string())


@cache
def _keep_freed_memory() -> None:
    """Once glibc has seen a block this large freed, it stops handing each context's pages back to the system."""
    bytes(30 << 20)


def _solve(text: str, effort: int, seconds: float, wanted: Sequence[str]) -> SolverAnswer:
    import z3

    _keep_freed_memory()
    context = z3.Context()
    if len(text) < 4_000 and "(set-logic QF_NRA)" not in text:
        solver = z3.SimpleSolver(ctx=context)
    else:  # spelt out, because the default solver switches between tactics on a timer
        last = "qfnra-nlsat" if "\n(set-logic QF_NRA)" in text else "smt"
        solver = z3.Then("simplify", "solve-eqs", last, ctx=context).solver()
    solver.set("rlimit", effort, "timeout", max(int(seconds * 1000), 1), "ctrl_c", False)
    solver.from_string(text.replace(_STATUS, ""))
    result = _check(solver)
    if result == z3.unsat:
        return SolverAnswer("unsat")
    if result == z3.sat:
        model = solver.model() if wanted else None
        known = {symbol.name(): symbol for symbol in model.decls()} if model is not None else {}
        return SolverAnswer("sat", {name: _value(z3, model[known[name]]) for name in wanted if model and name in known})
    return SolverAnswer("unknown")


def _check(solver: Any) -> Any:
    """Solve in another thread, so that this one sees signals. Z3 loses a Ctrl-C that comes just as it finishes."""
    with ThreadPoolExecutor(1) as thread:
        checking = thread.submit(solver.check)
        try:
            while not wait([checking], 0.1).done:
                pass
        finally:
            while not checking.done():
                solver.ctx.interrupt()
                wait([checking], 0.1)
    return checking.result()


def _value(z3: Any, value: Any) -> Fraction:
    if z3.is_bool(value):
        return Fraction(z3.is_true(value))
    rational = value.approx(12) if z3.is_algebraic_value(value) else value
    return Fraction(rational.numerator_as_long(), rational.denominator_as_long())


def _solve_apart(text: str, effort: int, seconds: float, wanted: Sequence[str]) -> SolverAnswer:
    seconds = min(seconds, 2 + effort / 200_000)
    paths = [str(Path(__file__).parents[4]), *filter(None, [os.environ.get("PYTHONPATH")])]
    try:
        done = subprocess.run(
            [sys.executable, "-P", "-m", __name__],
            input=json.dumps([os.getpid(), text, effort, seconds, list(wanted)]).encode(),
            capture_output=True,
            timeout=seconds + 1,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(paths)},
        )
    except subprocess.TimeoutExpired:
        return SolverAnswer("unknown")
    if done.returncode:
        return SolverAnswer("unknown")
    status, values = json.loads(done.stdout)
    return SolverAnswer(status, {name: Fraction(value) for name, value in values.items()})


if __name__ == "__main__":
    _parent, _text, _effort, _seconds, _wanted = json.load(sys.stdin)
    end_with_parent(_parent)
    _answer = _solve(_text, _effort, _seconds, _wanted)
    print(json.dumps([_answer.status, {name: str(value) for name, value in _answer.values.items()}]))
