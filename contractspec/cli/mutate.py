"""`contractspec mutate`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contractspec.cli.common import (
    FINDING,
    UNDECIDED,
    Jobs,
    Json,
    Settings,
    SpecFile,
    Timeout,
    console,
    load_spec,
    print_json,
)
from contractspec.cli.ledgers import say, shown
from contractspec.cli.progress import showing_progress
from contractspec.cli.table_options import Dates, Decimal, Encoding, table_options
from contractspec.cli.verdicts import print_wrapped
from contractspec.errors import file_and_line
from contractspec.prover.results import replays_of

if TYPE_CHECKING:
    from rich.console import Console

    from contractspec.mutation.results import Mutant, Mutations
    from contractspec.prover.results import Counterexample

_PERIODS = 3


def command(
    spec: SpecFile,
    inputs: Annotated[Path | None, typer.Option(metavar="FILE", help="The inputs of a reconciliation.")] = None,
    reported: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Its reported figures. A mutant that breaks the tie is caught.")
    ] = None,
    sample: Annotated[int | None, typer.Option(min=1, metavar="N", help="Try only N mutants, drawn at random.")] = None,
    seed: Annotated[int, typer.Option(min=0, metavar="S", help="The seed of the sample.")] = 0,
    save: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write the inputs that tell each survivor apart here.")
    ] = None,
    timeout: Timeout = 20,
    jobs: Jobs = None,
    encoding: Encoding = None,
    decimal: Decimal = None,
    dates: Dates = None,
    given: Settings = None,
    as_json: Json = False,
) -> None:
    """List the mistranslations that a spec's properties and examples would miss.

    Exits 1 if any mutant survives, and 3 if none does but some are undecided.
    """
    from contractspec.io.output import writing_folder
    from contractspec.mutation.running import mutate
    from contractspec.vector.operator import cores

    with showing_progress("mutants") as progress:
        result = mutate(
            load_spec(spec, given),
            inputs=inputs,
            reported=reported,
            options=table_options(None, encoding, decimal, dates),
            sample=sample,
            seed=seed,
            timeout=timeout,
            jobs=jobs or cores(),
            progress=progress,
        )
    if as_json:
        print_json(result.to_json())
    else:
        _print(console(), result)
    if save:
        with writing_folder(save) as draft:
            for mutant in result.mutants:
                if mutant.witness:
                    mutant.witness.save(draft / f"mutant-{mutant.number}.csv")
        say(console(stderr=as_json), f"The inputs that tell each apart are in {save}, as mutant-N.csv.")
    if result.survivors:
        raise typer.Exit(FINDING)
    if result.counts["undecided"]:
        raise typer.Exit(UNDECIDED)


def _print(screen: Console, result: Mutations) -> None:
    for status, style in (("survived", "bold red"), ("undecided", "yellow")):
        for mutant in sorted((each for each in result.mutants if each.status == status), key=lambda m: m.line or 0):
            _print_mutant(screen, result.spec, mutant, style)
    counts, guards = result.counts, Counter(mutant.guard for mutant in result.mutants if mutant.guard)
    tried, caught, undecided = (
        f"{len(result.mutants)} mutants",
        f"{counts['caught']} caught",
        f"{counts['undecided']} undecided",
    )
    if result.seed is not None:
        tried += f" of {result.possible}, drawn with seed {result.seed}"
    if guards:
        caught += ": " + ", ".join(f"{count} by {guard}" for guard, count in guards.most_common())
    if counts["undecided"]:
        undecided += ": a longer --timeout may settle them"
    set_aside = f"set aside: {counts['equivalent']} proved equivalent, and {counts['invalid']} that do not load"
    say(screen, tried)
    for line in (caught, f"{counts['survived']} survived", undecided, set_aside):
        say(screen, f"  {line}")
    for note in result.notes:
        print_wrapped(screen, note, 0, "yellow")
    if result.scored:  # rounded down, so that 100% means all
        say(
            screen, f"Score: {100 * counts['caught'] // result.scored}% ({counts['caught']} of {result.scored})", "bold"
        )


def _print_mutant(screen: Console, file: str, mutant: Mutant, style: str) -> None:
    place = file_and_line(file, mutant.line)
    if mutant.clause:
        place += f": clause {mutant.clause}"
    outcome = "is undecided" if mutant.status == "undecided" else mutant.status
    say(screen, f"{place}: mutant {mutant.number} {outcome}", style)
    print_wrapped(screen, f"Mistake: {mutant.description}.", 2)
    print_wrapped(screen, f"{'Effect' if mutant.status == 'survived' else 'Open'}: {mutant.reason}.", 2)
    for line in _inputs(mutant.witness) if mutant.witness else ():
        print_wrapped(screen, line, 2, "dim")
    say(screen)


def _inputs(witness: Counterexample) -> Iterator[str]:
    frames = replays_of(witness)[0]
    if len(frames) > _PERIODS:
        yield f"It takes {len(frames)} periods. Use --save for all the inputs."
    for frame in frames[-1 if len(frames) > _PERIODS else 0 :]:
        values = {name: frame.values[variable.node] for name, variable in frame.program.inputs.items()}
        listed = [f"{name} {shown(value, frame.program.places)}" for name, value in values.items() if value]
        if len(listed) < len(values):
            listed.append("all others nil" if listed else "all nil")
        yield f"Inputs in period {frame.tick.period}: {'; '.join(listed) or 'none'}"
