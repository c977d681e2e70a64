"""From a spec to the mistranslations that it would miss."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterator
from functools import partial

from contractspec.checks.examples import run_examples
from contractspec.errors import InputError, Problem
from contractspec.io.tables import TableOptions
from contractspec.ledger.inputs_table import TableLike
from contractspec.mutation.edits import SpecEdit, along
from contractspec.mutation.judging import Judge
from contractspec.mutation.results import Mutant, Mutations
from contractspec.mutation.steps import waterfall_edits
from contractspec.mutation.terms import term_edits
from contractspec.prover.kernel.verification_conditions import terms_of
from contractspec.prover.parallel import in_parallel
from contractspec.prover.proving import TIMEOUT, prove
from contractspec.reconcile.reconciliation import Reconciliation, reconcile
from contractspec.spec.model import Spec, require_spec, source_of

_MEND = "Mend that first: what fails already cannot catch anything."


def mutate(
    spec: Spec,
    *,
    inputs: TableLike | None = None,
    reported: TableLike | None = None,
    options: TableOptions | None = None,
    sample: int | None = None,
    seed: int = 0,
    timeout: float = 20,
    jobs: int = 1,
    progress: Callable[[int, int], object] | None = None,
) -> Mutations:
    """Test how well a spec is guarded.

    This makes one mistake at a time in the spec, and reports each mistake that the spec's examples and properties do
    not catch.

    If you give `inputs` and `reported`, a mistake also counts as caught when those tables no longer reconcile. `sample`
    is the number of mistakes to try, and `seed` chooses which. `timeout` is the number of seconds allowed for each
    question about each changed spec.

    `jobs` above one starts further processes, so a script then needs an `if __name__ == "__main__"` guard. `progress`
    is called with the number of mistakes tried and their total.
    """
    require_spec(spec)
    if (inputs is None) != (reported is None):
        raise InputError("the inputs and the reported figures go together: give both, or neither")
    if not timeout > 0 or (sample is not None and sample < 1):
        raise InputError("the timeout and the size of the sample must be above zero")
    tie = None
    if inputs is not None and reported is not None:
        tie = partial(reconcile, inputs=inputs, reported=reported, options=options)
    _check_figures(spec, tie)
    every = trials(spec)
    sampled = sample is not None and sample < len(every)
    chosen = every
    if sampled:
        chosen = [every[n] for n in sorted(random.Random(seed).sample(range(len(every)), sample or 0))]
    tell = progress or (lambda done, total: None)
    tell(0, len(chosen))
    results = prove(spec, timeout=max(timeout, TIMEOUT)).results
    terms = terms_of(spec)
    guards = {r.property: r.verdict for r in results if r.expected and terms[r.property].expect != "undecided"}
    judge = Judge(spec, guards, tie, timeout)
    mutants = []
    for mutant in in_parallel(judge, chosen, jobs):
        mutants.append(mutant)
        tell(len(mutants), len(chosen))
    notes = [
        f"{r.property} is {r.verdict if not r.expected else 'left open'} for the spec itself, so it catches nothing."
        for r in results
        if r.property not in guards
    ]
    return Mutations(
        source_of(spec).file or spec.name, tuple(mutants), len(every), seed if sampled else None, (*notes,)
    )


def _check_figures(spec: Spec, tie: Callable[[Spec], Reconciliation] | None) -> None:
    file = source_of(spec).file
    for result in run_examples(spec):
        if not result.passed:
            raise InputError(*result.problems, Problem(f"the example '{result.name}' fails", file, hint=_MEND))
    if tie and not (outcome := tie(spec)).passed:
        cells = f"{len(outcome.mismatches)} of {outcome.compared} reported figures do not tie"
        raise InputError(*outcome.ledger.problems, Problem(cells, file, hint=f"See 'contractspec reconcile'. {_MEND}"))


def trials(spec: Spec) -> list[tuple[Mutant, SpecEdit]]:
    """Every mutant, not yet judged, with the edit that makes it. The order does not depend on the file's layout."""
    source, found = source_of(spec), list[tuple[Mutant, SpecEdit]]()
    for number, edit in enumerate(_distinct(spec), 1):
        place = edit.at or edit.place
        clause = next(filter(None, (getattr(each, "clause", None) for each in reversed([*along(spec, place)]))), None)
        found.append((Mutant(number, edit.kind, edit.description, clause, source.line(place), "undecided"), edit))
    return found


def _distinct(spec: Spec) -> Iterator[SpecEdit]:
    seen: dict[object, list[object]] = {}
    for edit in (*term_edits(spec), *waterfall_edits(spec)):
        if edit.value not in (values := seen.setdefault(edit.place, [[*along(spec, edit.place)][-1]])):
            values.append(edit.value)
            yield edit
