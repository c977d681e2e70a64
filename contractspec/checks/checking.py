"""Everything that can be said of a spec without a solver or a table."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from contractspec.checks.examples import ExampleResult, run_examples
from contractspec.checks.lint import lint
from contractspec.errors import InputError, Problem, shorten, suggest
from contractspec.formula.references import parse_reference
from contractspec.formula.syntax import FormulaError, parse
from contractspec.ledger.constant_evaluation import names_in, unknown_balances
from contractspec.ledger.opening_balances import opening_formulas
from contractspec.outcomes import Judged
from contractspec.program.clock import FIGURES
from contractspec.program.lowering import check_formulas, lower
from contractspec.program.model import Program
from contractspec.reconcile.report_lines import observing
from contractspec.spec.model import Spec, require_spec, source_of


@dataclass(frozen=True)
class Checked(Judged):
    """What `check` found: its warnings, and the result of each worked example."""

    spec: str
    """The spec's file, or its name if it has none."""
    warnings: tuple[Problem, ...]
    examples: tuple[ExampleResult, ...]
    open_items: tuple[Problem, ...] = ()
    """The questions that are not answered yet. While there are any, nothing is linted and no example is run."""

    @property
    def passed(self) -> bool:
        """Whether no item is open, and every worked example comes out as it says. Warnings do not count."""
        return not self.open_items and all(example.passed for example in self.examples)

    def to_json(self) -> dict[str, Any]:
        return {
            "spec": self.spec,
            "passed": self.passed,
            "warnings": [vars(warning) for warning in self.warnings],
            "open_items": [vars(item) for item in self.open_items],
            "examples": [example.to_json() for example in self.examples],
        }


def check(spec: Spec) -> Checked:
    """Look for likely mistakes in a spec, and run its worked examples.

    Raises InputError if the spec, one of its examples or its `reported` section cannot be used.
    """
    require_spec(spec)
    if spec.open_items:
        check_formulas(spec)
        return Checked(str(spec.path or spec.name), (), (), tuple(_open_items(spec)))
    program = lower(spec)
    problems = _faults_in_reported(program)
    try:
        examples = run_examples(spec)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(*sorted(problems, key=lambda problem: problem.line or 0))
    return Checked(str(spec.path or spec.name), tuple(lint(program)), examples)


def _open_items(spec: Spec) -> Iterator[Problem]:
    for name, item in spec.open_items.items():
        words = f'"{shorten(" ".join(item.text.split()), 300)}"' if item.text else None
        cited = ": ".join(filter(None, [item.clause, words]))
        yield source_of(spec).problem(("open_items", name), item.question.strip(), cited or None)


def _faults_in_reported(program: Program) -> list[Problem]:
    spec, formulas = program.spec, opening_formulas(program)
    problems = unknown_balances(program, formulas)
    known = [f"{name}.original" for name in program.state]
    known += [f"calendar.{name}" for name in (FIGURES if spec.calendar else ("period",))]
    for text, place in formulas.values():
        problems += [
            source_of(spec).problem(place, f"'{name}' is not a known name", suggest(name, known))
            for name in names_in(text)
            if not parse_reference(name).is_plain and name not in known
        ]
        try:
            parse(text)
        except FormulaError as error:
            problems.append(source_of(spec).problem(place, error.cause, error.hint))
    try:
        if spec.reported and spec.reported.lines:
            observing(spec, spec.reported.lines)
    except InputError as error:
        problems += error.problems
    return problems
