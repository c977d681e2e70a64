"""Options and printing that the commands on studies share."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Protocol

import typer

from contractspec.cli.common import console, plain, print_json, settings

if TYPE_CHECKING:
    from contractspec.spec.model import Spec
    from contractspec.studies.results import Condition, Record

StudyFile = Annotated[Path, typer.Argument(metavar="STUDY", help="A study, in YAML or JSON.")]
Scenarios = Annotated[int | None, typer.Option("--scenarios", metavar="N", help="How many paths to draw.")]
Seed = Annotated[int | None, typer.Option("--seed", metavar="S", help="Another seed than the study's.")]
Sampler = Annotated[str | None, typer.Option("--sampler", metavar="random|sobol", help="How to draw the paths.")]
Engine = Annotated[str, typer.Option("--engine", metavar="numpy|compiled", help="Compiled needs the 'fast' extra.")]
Threads = Annotated[
    int | None, typer.Option("--threads", metavar="N", help="How many threads. By default, one a core.")
]
Scheduler = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster (the 'cluster' extra).")
]
Structure = Annotated[str | None, typer.Option("--structure", metavar="NAME", help="One of the study's structures.")]
Out = Annotated[Path | None, typer.Option("--out", metavar="FILE", help="Write the results to .csv, .xlsx or .json.")]

_QUIET_SECONDS = 2.0
_LOG_SECONDS = 10.0


class Saveable(Protocol):
    def to_json(self) -> dict[str, Any]: ...

    def save(self, path: Path) -> None: ...


@contextmanager
def options(what: str, out: Path | None, overrides: list[str] | None, **given: Any) -> Iterator[dict[str, Any]]:
    """The library's keyword options, with progress on standard error once a run proves long."""
    from contractspec.studies.export import check_suffix

    if out is not None:
        check_suffix(out)  # before the run, not after it
    with _progress(what) as progress:
        yield given | {"parameters": settings(overrides), "progress": progress}


@contextmanager
def _progress(what: str) -> Iterator[Callable[[int, int], None]]:
    """One line that is rewritten on a terminal, and a line now and then in a log."""
    live, due, width = sys.stderr.isatty(), time.monotonic() + _QUIET_SECONDS, 0

    def show(done: int, total: int) -> None:
        nonlocal due, width
        if time.monotonic() >= due:
            line = f"{done:,} of {total:,} {what} ({done / total:.0%})"
            due, width = time.monotonic() + (0.2 if live else _LOG_SECONDS), len(line)
            print(f"\r{line}" if live else line, end="" if live else "\n", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if live and width:
            print(f"\r{' ' * width}\r", end="", file=sys.stderr, flush=True)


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


def yes_no(answer: bool | None) -> str:
    return "n.a." if answer is None else "yes" if answer else "no"


def condition_cells(condition: Condition) -> list[str]:
    from contractspec.studies.figures import NOT_APPLICABLE, figure, number

    met = yes_no(condition.met) + " (uncertain)" * condition.uncertain
    margin = NOT_APPLICABLE if condition.margin is None else number(condition.margin, "ratio")
    return [figure(condition.estimate, "ratio", error=True), margin, met]


def as_typed(value: Fraction, typed: str) -> str:
    """A value in the unit of the text that the user typed."""
    from contractspec.io.numbers import decimal_places, exact_text

    sign, scale = ("%", 100) if "%" in typed else ("bp", 10_000) if "bp" in typed else ("", 1)
    if decimal_places(value) is None:
        return exact_text(value)
    return exact_text(scale * value) + sign


def say_defaults(name: str, spec: Spec, inputs: Sequence[str]) -> None:
    if inputs:
        defaults = ", ".join(f"{each} = {spec.inputs[each].default}" for each in inputs)
        say(f"{name}: inputs that the study does not feed take their defaults: {defaults}.")


def heading(record: Record) -> None:
    count = f"{record.scenarios:,} {'fixed ' * record.exhaustive}scenario{'s' * (record.scenarios != 1)}"
    drawn = "" if record.exhaustive else f", seed {record.seed}" + ", Sobol" * (record.sampler == "sobol")
    say(f"{record.study}: {count} of {record.periods:,} periods{drawn}")
    if record.loss == "period":
        say("Losses are counted period by period, so a late payment is a loss too.")


def footing(record: Record, warnings: Iterable[str]) -> None:
    say()
    for warning in warnings:
        say(f"Warning: {warning}")
    hashes = ", ".join(f"{name} {digest[:12]}" for name, digest in record.spec_hashes.items())
    say(f"Study {record.study_hash[:12]}; specs {hashes}; inflows {record.inflows_hash[:12]}; {record.engine} engine")
    say(", ".join(f"{name} {version}" for name, version in record.versions.items()))
