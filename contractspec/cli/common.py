"""Options and printing that the commands share."""

from __future__ import annotations

import functools
import json
import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from contractspec import limits
from contractspec.cli.exit_handling import BAD_INPUT, surviving_the_system
from contractspec.errors import ContractSpecError, InheritedLine, InputError, Problem
from contractspec.io.sources import protecting_sources
from contractspec.io.text import json_without_commands
from contractspec.io.text import plain as plain
from contractspec.outcomes import JSON_FORMAT

if TYPE_CHECKING:
    from rich.console import Console

    from contractspec.spec.model import Spec

FINDING, UNDECIDED = 1, 3

SpecFile = Annotated[Path, typer.Argument(metavar="SPEC", help="A spec, in YAML or JSON.")]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON document and nothing else.")]
Settings = Annotated[list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Override a parameter.")]


def _seconds(value: float) -> float:
    if not 0 < value <= limits.TIMEOUT:  # false of NaN too, which a declared range lets through
        raise typer.BadParameter(f"it must be above 0, and at most {limits.TIMEOUT:,}")
    return value


Timeout = Annotated[
    float, typer.Option(callback=_seconds, metavar="SECONDS", help="The time allowed for each question.")
]
Jobs = Annotated[int | None, typer.Option(min=1, metavar="N", help="Processes to use. By default, one a core.")]


def console(*, stderr: bool = False) -> Console:
    """Strings printed here are never read as markup; style them with `rich.text.Text`. Piped output is wide."""
    from rich.console import Console

    class Screen(Console):
        def on_broken_pipe(self) -> None:
            raise BrokenPipeError  # Rich would exit 1, which here means a finding

    width = None if (sys.stderr if stderr else sys.stdout).isatty() else 160
    return Screen(stderr=stderr, markup=False, emoji=False, highlight=False, width=width)


def print_json(document: Mapping[str, Any]) -> None:
    whole = _with_line_files({"format": JSON_FORMAT, **document})
    print(json_without_commands(json.dumps(whole, indent=2, allow_nan=False)))


def _with_line_files(value: Any) -> Any:
    """Beside each `line` that is in a file that the spec extends, `line_file` names that file."""
    if isinstance(value, list | tuple):
        return [_with_line_files(each) for each in value]
    if not isinstance(value, dict):
        return value
    fields = {key: _with_line_files(each) for key, each in value.items()}
    line = fields.get("line")
    return fields | {"line_file": line.file} if isinstance(line, InheritedLine) else fields


def named_values(option: str, given: list[str] | None) -> dict[str, str]:
    """The values of an option that is written NAME=VALUE and may be repeated."""
    for text in given or ():
        if "=" not in text:
            raise InputError(Problem(f"'{text}' has no value", place=option, hint=f"Write {option} {text}=VALUE."))
    return {name.strip(): value for name, _, value in (text.partition("=") for text in given or ())}


def only_with(needed: str, present: object, options: Mapping[str, object]) -> None:
    """Refuse options that would do nothing, because another is not given."""
    for option, value in options.items():
        if value and present is None:
            raise InputError(Problem(f"this has no effect without {needed}", place=option))


def settings(given: list[str] | None) -> dict[str, str]:
    return named_values("--set", given)


def spec_files(paths: Sequence[Path]) -> list[Path]:
    from contractspec.spec import finding

    return finding.spec_files(paths)


def load_spec(path: Path, given: list[str] | None = None) -> Spec:
    from contractspec.program.loading import load

    return load(path).with_parameters(settings(given))


def _problems(error: Exception) -> tuple[Problem, ...]:
    if isinstance(error, OSError):
        return (Problem(error.strerror or str(error), str(error.filename)),)
    return error.problems if isinstance(error, InputError) else (Problem(str(error) or "out of memory"),)


def reporting_errors(command: Callable[..., None]) -> Callable[..., None]:
    """Turns our errors into a message and exit code 2. With `as_json`, standard output lists them as well."""

    @functools.wraps(command)
    @surviving_the_system()
    def run(**options: Any) -> None:
        try:
            with protecting_sources():
                command(**options)
        except (ContractSpecError, MemoryError, OSError) as error:
            if isinstance(error, OSError) and not error.filename:
                raise
            problems = _problems(error)
            for problem in problems:
                print(plain(f"error: {problem}"), file=sys.stderr)
            if options.get("as_json"):
                print_json({"errors": [vars(problem) for problem in problems]})
            raise typer.Exit(BAD_INPUT) from None

    return run
