"""`contractspec sweep`."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING, Annotated

import typer

from contractspec import limits
from contractspec.cli import studies
from contractspec.cli.common import Json
from contractspec.cli.studies import table, yes_no
from contractspec.errors import InputError, Problem, suggest

if TYPE_CHECKING:
    from contractspec.studies.stress import Values
    from contractspec.studies.sweeps import Sweep

_USUAL = ("mean", "expected_loss", "impairment_probability")


@studies.with_run_flags
def command(
    study: studies.StudyFile,
    vary: Annotated[
        list[str],
        typer.Option(
            "--vary",
            metavar="NAME=VALUES",
            help="A parameter, constant input or inflow's field, with A,B,C or FROM:TO:STEP. Repeat it for a grid.",
        ),
    ],
    metric: Annotated[
        list[str] | None, typer.Option("--metric", metavar="NAME", help="A metric to print. Files hold them all.")
    ] = None,
    position: Annotated[
        list[str] | None, typer.Option("--position", metavar="NAME", help="A position to print. Files hold them all.")
    ] = None,
    structure: studies.Structure = None,
    *,
    flags: studies.RunFlags,
    out: studies.Out = None,
    as_json: Json = False,
) -> None:
    """Simulate a study at several values of its parameters, inputs or inflows, on the same random numbers."""
    from contractspec.studies.model import load_study
    from contractspec.studies.results import METRICS
    from contractspec.studies.sweeps import sweep

    for name in metric or ():
        if name not in METRICS:
            raise InputError(Problem(f"'{name}' is not a metric", place="--metric", hint=suggest(name, METRICS)))
    if len(values := dict(map(_values, vary))) < len(vary):
        raise InputError(Problem("a name is given twice", place="--vary", hint="List its values as A,B,C."))
    loaded = load_study(study)
    chosen = [loaded.structures[structure]] if structure in loaded.structures else loaded.structures.values()
    known = [name for each in chosen for name in each.spec.positions]
    for name in position or ():
        if name not in known:
            raise InputError(Problem(f"there is no position '{name}'", place="--position", hint=suggest(name, known)))
    with studies.run_options(flags, out, counting="points") as given:
        result = sweep(loaded, values, structure=structure, **given)
    typed = {name: text.partition("=")[2] for name, text in zip(values, vary, strict=True)}
    studies.deliver(result, out, as_json, lambda: _show(result, typed, metric or list(_USUAL), position or []))


def _values(text: str) -> tuple[str, list[Fraction]]:
    from contractspec.studies.stress import exact

    name, sign, values = text.partition("=")
    if not sign or values.count(":") not in (0, 2):
        hint = "Write NAME=1,2,3 or NAME=FROM:TO:STEP."
        raise InputError(Problem(f"'{text}' does not give a name and its values", place="--vary", hint=hint))
    if ":" not in values:
        return name.strip(), [exact("--vary", each) for each in values.split(",")]
    start, end, step = (exact("--vary", each) for each in values.split(":"))
    if not step or not 0 <= (count := (end - start) // step) < limits.SWEEP_POINTS:
        cause = f"the step of '{text}' must lead from the start to the end in at most {limits.SWEEP_POINTS:,} points"
        raise InputError(Problem(cause, place="--vary"))
    return name.strip(), [start + index * step for index in range(count + 1)]


def _show(result: Sweep, typed: dict[str, str], metrics: list[str], positions: list[str]) -> None:
    from contractspec.studies.figures import figure, money_places
    from contractspec.studies.results import METRICS
    from contractspec.studies.sweeps import all_warnings

    def shown(values: Values) -> list[str]:
        return [studies.as_typed(value, typed[name]) for name, value in values.items()]

    def described(values: Values) -> str:
        return ", ".join(f"{name} = {text}" for name, text in zip(values, shown(values), strict=True))

    first = result.points[0]
    studies.heading(first.simulation.record)
    for name, structure in first.simulation.structures.items():
        studies.say_defaults(name, structure.spec, structure.defaulted_inputs)
    for name, structure in first.simulation.structures.items():
        runs = [(shown(point.values), point.simulation[name]) for point in result.points]
        places = min(money_places(run) for _, run in runs)
        seen = [
            key
            for key in structure.positions
            if any(float(each or 0) for _, run in runs for each in run.positions[key].metrics.values())
        ]
        rows = [
            [key, *values, *(figure(found[m], METRICS[m][1], error=True, money=places) for m in metrics)]
            for key in dict.fromkeys(positions or seen)
            if key in structure.positions
            for values, found in ((values, run.positions[key].metrics) for values, run in runs)
        ]
        header = ["Position", *first.values, *(METRICS[metric][0] for metric in metrics)]
        table(f"Structure {name}", header, rows, labels=1 + len(first.values))
        if structure.conditions:
            rows = [[*v, figure(r.breach_probability, error=True), *map(yes_no, r.verdicts.values())] for v, r in runs]
            table(None, [*first.values, "Breach probability", *structure.verdicts], rows, labels=len(first.values))
            studies.explain_codes(structure.verdicts)
    studies.footing(first.simulation.record, all_warnings(result, described, metrics))
