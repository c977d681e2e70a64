"""`contractspec optimize`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contractspec.cli import studies
from contractspec.cli.common import FINDING, Json
from contractspec.cli.studies import say, table

if TYPE_CHECKING:
    from contractspec.studies.optimum import Binding, Optimum


@studies.with_run_flags
def command(
    study: studies.StudyFile,
    *,
    flags: studies.RunFlags,
    out: studies.Out = None,
    write_spec: Annotated[
        Path | None, typer.Option("--write-spec", metavar="FILE", help="Write the winner as a spec, in YAML.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Search a study's design for the best feasible choice, then run it on fresh paths and prove it.

    It exits 1 if no design is feasible or a property of the winner is refuted, and 3 if one is undecided.
    """
    from contractspec.prover.results import exit_code
    from contractspec.studies.design import optimize
    from contractspec.studies.model import load_study

    with studies.run_options(flags, out, counting="designs at most") as given:
        result = optimize(load_study(study), **given)
    if write_spec and result.feasible:
        result.write_spec(write_spec)
    studies.deliver(result, out, as_json, lambda: _show(result, write_spec))
    raise typer.Exit(FINDING if result.proofs is None else exit_code(result.proofs.results))


def _show(result: Optimum, written: Path | None) -> None:
    from contractspec.io.numbers import exact_text

    record = result.searched.simulation.record
    studies.heading(record)
    verdict = "The best feasible design" if result.feasible else "No design is feasible. The closest"
    say(f"\n{verdict} of {result.tried:,} tried, to {result.goal}:")
    for name, value in result.parameters.items():
        say(f"  {name} = {exact_text(value)}")
    if result.alternative:
        say(f"  spec: {result.alternative}")
    if result.order:
        say(f"  order: {', '.join(result.order)}")
    for each in result.binding:
        say(f"What binds: {_binding(result, each)}")
    _show_evaluations(result)
    rows = []
    for proof in () if result.proofs is None else result.proofs.results:
        foreseen = proof.expected and proof.verdict != "proved"
        verdict = f"{proof.verdict}, as expected" if foreseen else proof.verdict
        rows.append([proof.property, f"{verdict}, on assumed or inferred terms" if proof.rests_on else verdict])
    table("Proofs", ["Property", "Verdict"], rows, labels=2)
    studies.footing(record, result.warnings)
    if written:
        say(f"Wrote {written}" if result.feasible else f"{written} was not written.")


def _binding(result: Optimum, binding: Binding) -> str:
    text = f"{binding.condition.code}, {binding.condition.statement}"
    if len(result.searched.simulation.structures) > 1:
        text += f", in structure {binding.structure}"
    if result.feasible:
        return text
    return f"{text}, together with the others" if binding.ever_met else f"{text}, which no design tried meets"


def _show_evaluations(result: Optimum) -> None:
    from contractspec.studies.figures import figure, money_places
    from contractspec.studies.results import METRICS

    runs = {"Searched paths": result.searched}
    if result.fresh:
        runs[f"Fresh paths (seed {result.fresh.simulation.record.seed})"] = result.fresh
    rows = [["Objective", *(figure(each.objective, "ratio", error=True) for each in runs.values())]]
    places = money_places(result.searched.result)
    for name in result.searched.result.positions:
        for metric in ("mean", "expected_loss"):
            found = [each.result.positions[name].metrics[metric] for each in runs.values()]
            if any(estimate and estimate.value for estimate in found):
                cells = (figure(each, error=True, money=places) for each in found)
                rows.append([f"{name}: {METRICS[metric][0].lower()}", *cells])
    table(None, ["", *runs], rows)
    rows = [
        [paths, structure, each.code, each.statement, *studies.condition_cells(each)]
        for paths, run in (("Searched", result.searched), ("Fresh", result.fresh))
        for structure, each in (run.conditions if run else ())
    ]
    table("Feasibility", ["Paths", "Structure", "", "Condition", "Value", "Margin", "Met"], rows, labels=4)
    studies.explain_codes(each.code for _, each in result.searched.conditions)
