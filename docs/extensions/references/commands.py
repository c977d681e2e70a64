"""The commands, from the Typer application. Their JSON keys are read from what each prints for a small sample."""

import contextlib
import json
import re
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import typer
from typer.testing import CliRunner

from contractspec.cli import application
from references.markdown import described, names, paragraphs, table

SAMPLES = {
    "check": "old.yaml",
    "run": "old.yaml inputs.csv",
    "extract": "map.yaml report.txt",
    "reconcile": "old.yaml inputs.csv inputs.csv",
    "prove": "old.yaml --out evidence --jobs 1",
    "verify": "evidence --jobs 1",
    "expand": "old.yaml",
    "diff": "old.yaml new.yaml",
    "mutate": "old.yaml --sample 4 --jobs 1",
    "test-cases": "old.yaml --out cases",
    "threshold": "old.yaml INPUT --pays POSITION1",
    "simulate": "study.yaml",
    "optimize": "study.yaml",
    "sweep": "study.yaml --vary PARAMETER=80,90",
    "break-even": "study.yaml --vary PARAMETER=50:150:10 --position POSITION1 --structure STRUCTURE1",
    "report": "old.yaml --out pack",
    "outline": "agreement.md",
    "draft": "agreement.md --out drafted.yaml",
    "trace": "old.yaml --coverage",
    "export": "old.yaml inputs.csv --out model.xlsx",
    "new": "project",
    "schema": None,
}
"""Arguments for each command. The sample's names are capitals, such as POSITION1, to stand for a user's own."""


def reference() -> str:
    commands = typer.main.get_command(application()).commands
    summary = [[f"[`{name}`](#{name})", _help(name, each).partition("\n\n")[0]] for name, each in commands.items()]
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        shutil.copytree(Path(__file__).parent / "sample", folder, dirs_exist_ok=True)
        listed: dict[tuple[str, ...], str] = {}
        sections = [section(name, each, table(["In", "Keys"], _rows(name, listed))) for name, each in commands.items()]
    return paragraphs([table(["Command", "Does"], summary), *sections])


def section(name: str, command: Any, keys: str) -> str:
    context = typer.Context(command)
    shown = [each for each in command.params if not each.hidden]
    usage = " ".join(_written(each, context) for each in shown if each.required or not each.opts[0].startswith("-"))
    rows = [
        [f"`{_written(each, context)}`", described(each.help, f"{name} {each.opts[0]}") + _default(each)]
        for each in shown
    ]
    return paragraphs(
        [
            f"## {name}",
            f"```text\ncontractspec {name} {usage}\n```",
            _help(name, command),
            table(["Takes", "Meaning"], rows),
            keys and f"<details><summary>JSON keys</summary>\n\n{keys}\n\n</details>",
        ]
    )


def _help(name: str, command: Any) -> str:
    return re.sub(r"(?<![`\w])--[a-z-]+", r"`\g<0>`", described(command.help, name))


def _written(parameter: Any, context: typer.Context) -> str:
    if not parameter.opts[0].startswith("-"):
        return parameter.metavar or parameter.name.upper()
    return re.sub(r"[<>]", "", parameter.get_help_record(context)[0].replace("<int range>", "N"))


def _default(parameter: Any) -> str:
    if parameter.default is None or isinstance(parameter.default, bool):
        return " It can be repeated." if parameter.multiple else ""
    return f" Default: `{parameter.default}`."


def _sample_keys(name: str) -> dict[str, dict[str, None]]:
    if (arguments := SAMPLES[name]) is None:
        return {}
    result = CliRunner().invoke(application(), [name, *arguments.split(), "--json"], catch_exceptions=False)
    if result.exit_code == 2:
        raise RuntimeError(f"the sample for '{name}' is refused:\n{result.output}")
    found: dict[str, dict[str, None]] = {}
    for path, key in _keys(json.loads(result.stdout), ()):
        found.setdefault(".".join(path).replace(".[]", "[]"), {})[key] = None
    return found


def _rows(name: str, listed: dict[tuple[str, ...], str]) -> Iterator[list[str]]:
    """A long object that has been listed already is referred to, with all that is inside it."""
    referred: tuple[str, ...] = ()
    for path, keys in _sample_keys(name).items():
        if path.startswith(referred):
            continue
        place = f"`{path}`" if path else "the document"
        if len(keys) > 4 and tuple(keys) in listed:
            referred += (f"{path}.",)
            yield [place, listed[tuple(keys)]]
        else:
            listed[tuple(keys)] = f"as {place} of [`{name}`](#{name})"
            yield [place, names(keys)]


def _keys(value: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(value, list):
        for each in value:
            yield from _keys(each, (*path, "[]"))
    elif isinstance(value, dict):
        for key, each in value.items():
            general = re.sub(r"(?<=[A-Z]{2})\d", "", key)
            yield path, general
            yield from _keys(each, (*path, general))
