"""Options and printing that the commands on studies share."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Protocol, get_type_hints

import typer

from contractspec.cli.common import Settings, console, plain, print_json, settings
from contractspec.cli.progress import showing_progress

if TYPE_CHECKING:
    from contractspec.spec.model import Spec
    from contractspec.studies.results import Code, Condition, Record

StudyFile = Annotated[Path, typer.Argument(metavar="STUDY", help="A study, in YAML or JSON.")]
Structure = Annotated[str | None, typer.Option("--structure", metavar="NAME", help="One of the study's structures.")]
Out = Annotated[Path | None, typer.Option("--out", metavar="FILE", help="Write the results to .csv, .xlsx or .json.")]


class Saveable(Protocol):
    def to_json(self) -> dict[str, Any]: ...

    def save(self, path: Path) -> None: ...


@dataclass(frozen=True)
class RunFlags:
    """The flags that every command on a study has. The fields have the names of the library's options."""

    scenarios: Annotated[int | None, typer.Option("--scenarios", metavar="N", help="How many paths to draw.")] = None
    seed: Annotated[int | None, typer.Option("--seed", metavar="S", help="A seed to use in place of the study's.")] = (
        None
    )
    sampler: Annotated[str | None, typer.Option("--sampler", metavar="random|sobol", help="How to draw the paths.")] = (
        None
    )
    engine: Annotated[
        str, typer.Option("--engine", metavar="numpy|compiled", help="The compiled engine needs the 'fast' extra.")
    ] = "numpy"
    threads: Annotated[
        int | None, typer.Option("--threads", metavar="N", help="How many threads. By default, one for each core.")
    ] = None
    scheduler: Annotated[
        str | None,
        typer.Option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster. It needs the 'cluster' extra."),
    ] = None
    parameters: Settings = None


def with_run_flags(command: Callable[..., None]) -> Callable[..., None]:
    """Show Typer each field of RunFlags in place of a command's argument `flags`."""
    shared = inspect.signature(RunFlags).parameters
    types = get_type_hints(command, include_extras=True) | get_type_hints(RunFlags, include_extras=True)
    parameters = list[inspect.Parameter]()
    for own in inspect.signature(command).parameters.values():
        for each in shared.values() if own.name == "flags" else [own]:
            parameters.append(each.replace(kind=each.KEYWORD_ONLY, annotation=types[each.name]))

    @functools.wraps(command)
    def run(**given: Any) -> None:
        flags = RunFlags(**{name: given.pop(name) for name in shared})
        command(flags=flags, **given)

    vars(run)["__signature__"] = inspect.Signature(parameters)
    run.__annotations__ = {each.name: each.annotation for each in parameters}
    return run


@contextmanager
def run_options(flags: RunFlags, out: Path | None, *, counting: str) -> Iterator[dict[str, Any]]:
    """The library's keyword options. Once a run proves long, its progress is shown on standard error."""
    from contractspec.studies.export import check_suffix

    if out is not None:
        check_suffix(out)  # before the run, not after it
    with showing_progress(counting) as progress:
        yield vars(flags) | {"parameters": settings(flags.parameters), "progress": progress}


def deliver(result: Saveable, out: Path | None, as_json: bool, show: Callable[[], None]) -> None:
    if out is not None:
        result.save(out)
    if as_json:
        print_json(result.to_json())
        return
    show()
    if out is not None:
        say(f"Wrote {out}")


def say(text: str = "") -> None:
    console().print(plain(text), soft_wrap=True)


def table(title: str | None, header: Sequence[str], rows: Iterable[Sequence[str]], *, labels: int = 1) -> None:
    """The first `labels` columns are text. A table too wide for the terminal goes on below, so no figure is cut."""
    from rich.cells import cell_len
    from rich.text import Text

    lines, screen = [[plain(cell) for cell in row] for row in (header, *rows)], console()
    if len(lines) == 1:
        return
    widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]
    parts = [list(range(labels))]
    for column in range(labels, len(header)):
        if len(parts[-1]) > labels and sum(widths[each] + 2 for each in (*parts[-1], column)) - 2 > screen.width:
            parts.append(list(range(labels)))
        parts[-1].append(column)
    for part in parts:
        screen.print(Text(f"\n{plain(title)}" if title and part is parts[0] else "", "bold"), soft_wrap=True)
        for line in lines:
            gaps = {n: " " * (widths[n] - cell_len(line[n])) for n in part}
            text = "  ".join(line[n] + gaps[n] if n < labels else gaps[n] + line[n] for n in part).rstrip()
            screen.print(Text(text, "underline" if line is lines[0] else ""), soft_wrap=True)


def yes_no(answer: bool | None, unknown: str = "n.a.") -> str:
    if answer is None:
        return unknown
    return "yes" if answer else "no"


def condition_cells(condition: Condition) -> list[str]:
    from contractspec.studies.figures import NOT_APPLICABLE, figure, number

    met = yes_no(condition.met)
    if condition.uncertain:
        met += " (uncertain)"
    margin = NOT_APPLICABLE if condition.margin is None else number(condition.margin, "ratio")
    return [figure(condition.estimate, "ratio", error=True), margin, met]


def explain_codes(codes: Iterable[Code]) -> None:
    """Say what each of V1 to V4 stands for, under a table that uses them."""
    from contractspec.studies.results import CONDITION_MEANINGS, CONDITIONS

    for code in sorted(set(codes)):
        say(f"{code} is {CONDITIONS[code].lower()}: {CONDITION_MEANINGS[code]}.")


def as_typed(value: Fraction, typed: str) -> str:
    """A value in the unit of the text that the user typed."""
    from contractspec.io.numbers import decimal_places, exact_text

    for sign, scale in (("%", 100), ("bp", 10_000)):
        if sign in typed and decimal_places(value) is not None:
            return exact_text(scale * value) + sign
    return exact_text(value)


def say_defaults(name: str, spec: Spec, inputs: Sequence[str]) -> None:
    if inputs:
        defaults = ", ".join(f"{each} = {spec.inputs[each].default}" for each in inputs)
        say(f"{name}: inputs that the study does not feed take their defaults: {defaults}.")


def heading(record: Record) -> None:
    from contractspec.io.markup import counted

    scenarios = counted(record.scenarios, "fixed scenario" if record.exhaustive else "scenario")
    parts = [f"{record.study}: {scenarios} of {record.periods:,} periods"]
    if not record.exhaustive:
        parts.append(f"seed {record.seed}")
    if record.sampler == "sobol":
        parts.append("Sobol")
    say(", ".join(parts))
    if record.loss == "period":
        say("Losses are counted period by period, so a late payment is a loss too.")


def footing(record: Record, warnings: Iterable[str]) -> None:
    say()
    for warning in warnings:
        say(f"Warning: {warning}")
    hashes = ", ".join(f"{name} {digest[:12]}" for name, digest in record.spec_hashes.items())
    say(f"Study {record.study_hash[:12]}; specs {hashes}; inflows {record.inflows_hash[:12]}; {record.engine} engine")
    say(", ".join(f"{name} {version}" for name, version in record.versions.items()))
