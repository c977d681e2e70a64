"""The command line: parse, call the library, print. Each command imports what it needs only when it runs."""

from __future__ import annotations

import atexit
import gc
import importlib
import io
import sys
from typing import Annotated

import typer

from contractspec import __version__
from contractspec.cli.common import reporting_errors
from contractspec.cli.exit_handling import interruptible, surviving_the_system

COMMANDS = (
    "check",
    "expand",
    "run",
    "extract",
    "reconcile",
    "prove",
    "verify",
    "diff",
    "mutate",
    "test-cases",
    "threshold",
    "simulate",
    "optimize",
    "sweep",
    "break-even",
    "report",
    "outline",
    "draft",
    "trace",
    "export",
    "new",
    "schema",
)
"""Each is the function `command` of the module with its name."""


def _version(wanted: bool) -> None:
    if wanted:
        print(f"contractspec {__version__}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Run, prove, simulate and document payment waterfalls.

    Exit codes: 0 all is as expected; 1 a finding; 2 bad input or usage; 3 something is undecided or only bounded.
    """


def application() -> typer.Typer:
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_options)
    for name in COMMANDS:
        module = importlib.import_module(f"{__name__}.{name.replace('-', '_')}")
        app.command(name)(reporting_errors(module.command))
    return app


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a name in any script must not crash a narrow console
    # Nearly all that a command makes lives until it ends, so looking for garbage would take a sixth of a short one.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    with interruptible(), surviving_the_system():
        application()(prog_name="contractspec")
