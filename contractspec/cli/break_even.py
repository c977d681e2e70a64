"""`contractspec break-even`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated

import typer

from contractspec.cli import studies
from contractspec.cli.common import Json
from contractspec.errors import InputError, Problem

if TYPE_CHECKING:
    from contractspec.studies.break_even import BreakEven


@studies.with_run_flags
def command(
    study: studies.StudyFile,
    vary: Annotated[
        str,
        typer.Option(
            "--vary",
            metavar="NAME=FROM:TO[:STEP]",
            help="A parameter, constant input or inflow's field, from mild to severe: pool.default.cdr=0:40%.",
        ),
    ],
    position: Annotated[
        list[str] | None, typer.Option("--position", metavar="NAME", help="A position to test. By default, each note.")
    ] = None,
    probability: Annotated[
        str, typer.Option("--probability", metavar="P", help="The probability of loss that is still tolerated.")
    ] = "0",
    structure: studies.Structure = None,
    *,
    flags: studies.RunFlags,
    out: studies.Out = None,
    as_json: Json = False,
) -> None:
    """Find the stress, such as the default rate, at which each class first loses money."""
    from contractspec.studies.break_even import break_even
    from contractspec.studies.model import load_study

    name, _, ends = vary.partition("=")
    if ends.count(":") not in (1, 2):
        raise InputError(
            Problem(f"'{vary}' does not give a name and a range", place="--vary", hint="Write NAME=FROM:TO.")
        )
    start, end, *step = ends.split(":")
    with studies.run_options(flags, out, counting="positions") as given:
        given |= {"positions": position or (), "probability": probability, "step": step[0] if step else None}
        result = break_even(load_study(study), name.strip(), (start, end), structure=structure, **given)
    studies.deliver(result, out, as_json, lambda: _show(result, ends))


def _show(result: BreakEven, typed: str) -> None:
    from contractspec.studies.figures import figure, money_places

    studies.heading(result.record)
    studies.say_defaults(result.structure, result.start.spec, result.start.defaulted_inputs)
    rows = [
        [
            name,
            *(
                "nowhere" if value is None else studies.as_typed(value, typed)
                for value in (each.last_safe, each.first_loss)
            ),
            figure(each.expected_loss, error=True, money=money_places(result.start)),
        ]
        for name, each in result.positions.items()
    ]
    beyond = f", with a probability above {100 * result.probability:g}%" if result.probability else ""
    title = f"Where {result.vary} makes each position of {result.structure} lose money{beyond}"
    studies.table(title, ["Position", "Last safe", "First loss", "Expected loss there"], rows)
    studies.footing(result.record, result.warnings)
