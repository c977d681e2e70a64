"""`contractspec threshold`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated

import typer

from contractspec.cli.common import (
    FINDING,
    UNDECIDED,
    Json,
    Settings,
    SpecFile,
    Timeout,
    console,
    load_spec,
    named_values,
    print_json,
)
from contractspec.cli.ledgers import print_ledger, say
from contractspec.io.numbers import exact_text

if TYPE_CHECKING:
    from contractspec.prover.thresholds import Threshold


def command(
    path: SpecFile,
    name: Annotated[str, typer.Argument(metavar="INPUT", help="The input to vary.")],
    pays: Annotated[
        str | None, typer.Option(metavar="NAME", help="The least that pays this position or claim in full.")
    ] = None,
    trips: Annotated[
        str | None,
        typer.Option(metavar="TRIGGER", help="The most that trips this, or the least if high values do."),
    ] = None,
    when: Annotated[
        str | None, typer.Option(metavar="FORMULA", help="The least at which this holds at the close.")
    ] = None,
    least: Annotated[bool | None, typer.Option("--least/--most", help="Which end to look for.")] = None,
    others: Annotated[
        list[str] | None, typer.Option("--given", metavar="NAME=VALUE", help="Another input's value.")
    ] = None,
    periods: Annotated[
        int | None, typer.Option(min=1, max=1000, help="Keep the inputs level for so many periods.")
    ] = None,
    timeout: Timeout = 60,
    given: Settings = None,
    as_json: Json = False,
) -> None:
    """Find exactly the least or most of an input at which something happens, from the opening state.

    Exits 1 if it never happens, and 3 if the answer could not be proved.
    """
    from contractspec.prover.thresholds import threshold

    spec, fixed = load_spec(path, given), named_values("--given", others)
    found = threshold(
        spec, name, pays=pays, trips=trips, when=when, least=least, given=fixed, periods=periods, timeout=timeout
    )
    if as_json:
        print_json(found.to_json())
    else:
        say(screen := console(), _sentence(found, percent=spec.inputs[name].unit is not None), "bold")
        if found.status == "never" and found.has_runs:
            say(screen, "It may yet happen later, or with other inputs: see --periods and --given.")
        if found.witness:
            print_ledger(screen, found.witness, brief=True)
    raise typer.Exit({"never": FINDING, "undecided": UNDECIDED}.get(found.status, 0))


def _sentence(found: Threshold, *, percent: bool) -> str:
    when = f"'{found.condition}' holds in period {found.periods}"
    if found.date:
        when += f" (paid on {found.date})"
    level = f"{found.input} in each period" if found.periods > 1 else found.input
    if not found.has_runs:
        return (
            f"No run completes period {found.periods}. Whatever the {level}, "
            "the spec's assumptions refuse the inputs, or a check fails."
        )
    if found.status == "never":
        return f"Proved: there is no {level} at which {when}."
    if found.status == "unbounded":
        return f"There is no limit: {when} even with {level} at {'-10^18' if found.least else '10^18'}."
    if found.value is None:
        return f"Undecided: no {level} was found at which {when}."
    places = found.witness.places if found.witness else 0
    value = f"{exact_text(100 * found.value)}%" if percent else exact_text(found.value, places, grouped=True)
    if not found.attained:
        value = f"just {'above' if found.least else 'below'} {value}"
    end = "least" if found.least else "most"
    if found.status == "exact":
        return f"Proved: the {end} {level} at which {when} is {value}."
    return f"Undecided: {when} with {level} at {value}, but that is not proved to be the {end}."
