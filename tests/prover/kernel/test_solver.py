"""The traps in Z3 and cvc5 that the prover steps round."""

import os
import signal
import subprocess
import sys
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import pytest

from contractspec.prover.kernel.smt import second_solver, solver
from contractspec.prover.kernel.smt.encoding import framed
from contractspec.prover.kernel.smt.solver import OutOfTime, Solver


def script(*facts, logic="QF_LRA"):
    return framed("test", logic, ["(declare-const x Real) (declare-const y Real)", *(f"(assert {f})" for f in facts)])


def pigeons(holes=14):
    """Unsatisfiable, but far too hard to show."""
    sits = [[f"p{bird}_{hole}" for hole in range(holes)] for bird in range(holes + 1)]
    lines = [f"(declare-const {name} Bool)" for row in sits for name in row]
    lines += [f"(assert (or {' '.join(row)}))" for row in sits]
    lines += [f"(assert (not (and {a} {b})))" for hole in zip(*sits, strict=True) for a, b in combinations(hole, 2)]
    return framed("pigeons", "QF_LRA", lines)


@pytest.mark.parametrize("apart", [False, True])
def test_each_of_the_three_answers_is_told_apart(apart):
    texts = (script("(< x x)"), script("(= (* 3.0 x) 1.0)"), pigeons())
    answers = [Solver().solve(text, 20_000, ["x"], apart=apart) for text in texts]
    assert [answer.status for answer in answers] == ["unsat", "sat", "unknown"]
    assert answers[1].values == {"x": Fraction(1, 3)}


def test_a_glance_says_no_unless_it_is_sure_and_leaves_nothing_behind():
    shared = Solver()
    texts = (script("(< x x)"), script("(< x 1.0)"), pigeons(), script("(> x 1.0)"), script("(< x x)"))
    assert [shared.glance(text, 20_000) for text in texts] == [True, False, False, False, True]


def test_a_value_that_the_model_leaves_open_is_left_out():
    assert Solver().solve(script("(= x 2.0)"), 20_000, ["x", "y", "z"]).values == {"x": 2}


def test_an_irrational_value_is_approximated():
    answer = Solver().solve(script("(= (* x x) 2.0)", "(> x 0.0)", logic="QF_NRA"), 100_000, ["x"])
    assert abs(answer.values["x"] ** 2 - 2) < Fraction(1, 10**9)


def test_an_answer_does_not_depend_on_earlier_queries():
    text, used = script("(< 0.0 x y)", "(< (+ x y) 7.0)"), Solver()
    used.solve(pigeons(), 20_000)
    assert used.solve(text, 20_000, ["x", "y"]) == Solver().solve(text, 20_000, ["x", "y"])


@pytest.mark.parametrize("apart", [False, True])
def test_the_clock_stops_a_query_that_its_budget_does_not(apart):
    limited = Solver()
    limited.allow(0.2)
    with pytest.raises(OutOfTime):
        limited.solve(pigeons(), 4 * 10**9, apart=apart)


def test_a_solver_process_that_dies_or_hangs_proves_nothing(monkeypatch):
    def hang(*arguments, **options):
        raise subprocess.TimeoutExpired("z3", 1)

    for fake in (hang, lambda *arguments, **options: subprocess.CompletedProcess([], -9, b'["unsat", {}]')):
        monkeypatch.setattr(solver.subprocess, "run", fake)
        assert Solver().solve(script("(< x x)"), 20_000, apart=True).status == "unknown"


@pytest.mark.skipif(os.name != "posix", reason="sends SIGINT")
@pytest.mark.parametrize(("method", "effort"), [("solve", 4 * 10**9), ("glance", 10**6)])
def test_ctrl_c_during_a_query_is_not_taken_for_an_answer(method, effort):
    program = (
        "import os, signal, threading, time, z3\n"
        "from tests.prover.kernel.test_solver import Solver, pigeons\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "text, solver, end = pigeons(), Solver(), time.monotonic() + 20\n"
        "threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()\n"
        f"while time.monotonic() < end: solver.{method}(text, {effort})"
    )
    done = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, timeout=60, cwd=Path(__file__).parents[3]
    )
    assert done.returncode == -signal.SIGINT


def test_cvc5_gives_each_answer_whatever_status_the_file_states():
    texts = (script("(< x x)"), script("(< x y)"), pigeons())
    assert [second_solver.answer(text, 0.3 if text is texts[2] else 60) for text in texts] == [
        "unsat",
        "sat",
        "unknown",
    ]


def test_cvc5_does_not_confirm_text_that_it_cannot_read():
    assert "not declared" in second_solver.answer(script("(< x x)", "(< z 1.0)"), 60)
