"""Writing a starter project: a template, with a README, schemas, a workflow and a hook that name its files."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from contractspec.errors import InputError, Problem, shorten, suggest
from contractspec.io.output import writing
from contractspec.io.schema import json_schema
from contractspec.reconcile.report_map import ReportMap
from contractspec.spec.expansion.schema import spec_schema
from contractspec.starter.templates import FILES, Template, templates
from contractspec.studies.model import Study

_USUAL = ("README.md", ".gitignore")
"""A repository often has these already, and the project works without ours."""


@dataclass(frozen=True)
class Project:
    """The outcome of `new_project`. Files are named from its folder."""

    folder: Path
    written: tuple[str, ...]
    kept: tuple[str, ...]
    """A README or .gitignore that was there already."""
    commands: tuple[str, ...]
    """What to try first."""


def new_project(folder: str | PathLike[str], *, template: str = "starter") -> Project:
    """Write a project that works as it stands. No file is overwritten: if one is in the way, nothing is written."""
    known, top = templates(), Path(folder)
    if template not in known:
        hint = suggest(template, known)
        raise InputError(Problem(f"there is no template '{shorten(template)}'", place="--template", hint=hint))
    chosen = known[template]()
    commands = dict(_commands(chosen))
    files = {name: _with_schema(name, content) for name, content in chosen.files.items()}
    files |= {name: text.encode() for name, text in _scaffold(chosen, commands, top).items()}
    present = [name for name in files if os.path.lexists(top / name)]
    if blocking := [name for name in present if name not in _USUAL]:
        more = f", with {len(present) - 1} more of the project's files" if len(present) > 1 else ""
        hint = "Nothing was written. Choose another folder."
        raise InputError(Problem(f"is there already{more}", str(top / blocking[0]), hint=hint))
    files = {name: content for name, content in files.items() if name not in present}
    _create(top, files)
    return Project(top, tuple(sorted(files)), tuple(present), tuple(commands))


def _commands(template: Template) -> Iterator[tuple[str, str]]:
    spec, inputs, reported = template.spec, template.inputs, template.reported
    if template.agreement:
        yield f"contractspec outline {template.agreement}", "the agreement's priorities of payments"
    yield f"contractspec check {template.proved}", "load, lint and run the worked examples"
    if template.agreement:
        yield f"contractspec trace {spec} --coverage", "the spec against the agreement's words"
    yield f"contractspec prove {template.proved}", "decide each property, for all inputs"
    if inputs:
        yield f"contractspec run {spec} {inputs}", "the exact ledger"
    if template.filed:
        yield f"contractspec reconcile {spec} --filed {template.filed}", "computed against the filed reports"
    elif reported:
        yield f"contractspec reconcile {spec} {inputs} {reported}", "computed against reported"
    if template.study:
        yield f"contractspec simulate {template.study}", "Monte Carlo"
    sources = {"filed": template.filed} if template.filed else {"inputs": inputs, "reported": reported}
    options = "".join(f" --{option} {path}" for option, path in sources.items() if path)
    yield f"contractspec report {spec} --out out/pack{options}", "the review pack, at out/pack/index.html"


def _scaffold(template: Template, commands: Mapping[str, str], top: Path) -> dict[str, str]:
    values = {
        "title": top.absolute().name.encode("utf-8", "replace").decode() or "Deal",
        "spec": template.spec,
        "specs": template.proved,
        "required": " ".join(f"--require {path}" for path in template.proved.split()),
        "commands": "\n".join(f"# {purpose}\n{command}" for command, purpose in commands.items()),
        "figures": "\n          ".join(each for each in commands if each.split()[1] in ("check", "trace", "reconcile")),
        "and_reconcile": ", and reconcile" if template.reported else "",
    }

    def filled(name: str) -> str:
        return re.sub(r"<<(\w+)>>", lambda found: values[found[1]], (FILES / name).read_text(encoding="utf-8"))

    return {
        "README.md": filled("README.md"),
        ".gitignore": "out/\n",
        ".github/workflows/proofs.yml": filled("workflow.yml"),
        ".pre-commit-config.yaml": filled("pre-commit.yaml"),
        "schemas/spec.schema.json": json.dumps(spec_schema(), indent=2) + "\n",
        "schemas/study.schema.json": json.dumps(json_schema(Study), indent=2) + "\n",
        "schemas/map.schema.json": json.dumps(json_schema(ReportMap), indent=2) + "\n",
    }


def _with_schema(name: str, content: bytes) -> bytes:
    if not name.endswith(".yaml"):
        return content
    kind = "spec"
    if re.search(rb"^structures:", content, re.MULTILINE):
        kind = "study"
    elif re.search(rb"^(?:lines|sections):", content, re.MULTILINE):
        kind = "map"
    return f"# yaml-language-server: $schema={'../' * name.count('/')}schemas/{kind}.schema.json\n".encode() + content


def _create(top: Path, files: Mapping[str, bytes]) -> None:
    """Each file is created only if it is absent, and all that was made is removed if any cannot be."""
    made: list[Path] = []
    try:
        for name, content in files.items():
            with writing(path := top / name):
                for folder in reversed(path.parents):
                    if not folder.exists():
                        folder.mkdir()
                        made.append(folder)
                with path.open("xb") as file:
                    made.append(path)
                    file.write(content)
    except BaseException:
        for path in reversed(made):
            with suppress(OSError):
                (path.rmdir if path.is_dir() else path.unlink)()
        raise
