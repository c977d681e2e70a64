"""From a spec to test cases for another model of the same deal."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction

from contractspec.cases.results import ModelCase, ModelCases, Unreached
from contractspec.cases.searching import CaseSearch, FoundRun
from contractspec.cases.situations import Situation, cover_plan
from contractspec.cases.wording import purpose
from contractspec.errors import InputError
from contractspec.io.numbers import exact_text
from contractspec.ledger.inputs_table import inputs_table
from contractspec.ledger.model import Ledger
from contractspec.prover.kernel.system import within_limits
from contractspec.reconcile.ledger_lines import ledger_rows
from contractspec.spec.model import Spec, require_spec

TIMEOUT = 60


def make_test_cases(spec: Spec, *, timeout: float = TIMEOUT) -> ModelCases:
    """A few realistic tables of inputs that between them reach every branch of a spec, with exact expected amounts.

    Each table starts at the deal's first period and uses the declared parameters. `timeout` is the seconds that the
    solver may spend in all on the situations that simulation does not reach.
    """
    require_spec(spec)
    if not timeout > 0:
        raise InputError("the timeout must be above zero")
    with within_limits(spec):
        plan = cover_plan(spec)
        search = CaseSearch(plan)
        search.search(timeout)
    runs = sorted(search.runs, key=lambda run: (not run.is_quiet, not run.is_realistic, len(run.frames)))
    cases = tuple(_case(f"case-{number:02}", run, plan.conditions) for number, run in enumerate(runs, 1))
    reached = {node for run in runs for node in run.reaches}
    unreached = (
        Unreached(situation, "proved_unreachable" if node in search.impossible else "not_found")
        for situation, node in plan.conditions.items()
        if node not in reached
    )
    return ModelCases(cases, tuple(unreached))


def _case(name: str, run: FoundRun, conditions: Mapping[Situation, int]) -> ModelCase:
    reaches = tuple((situation, run.reaches[node]) for situation, node in conditions.items() if node in run.reaches)
    header, *rows = inputs_table(run.frames)
    inputs = tuple(dict(zip(map(str, header), row, strict=True)) for row in rows)
    for heading in {terms.column or key for key, terms in run.frames[0].program.spec.inputs.items() if terms.unit}:
        for row in inputs:  # `run` reads text in the column's unit, but takes a Fraction as the value itself
            row[heading] = exact_text(Fraction(str(row[heading])))
    line = purpose(reaches, is_quiet=run.is_quiet)
    return ModelCase(name, line, inputs, ledger_rows(run.frames), reaches, run.is_realistic, Ledger(run.frames))
