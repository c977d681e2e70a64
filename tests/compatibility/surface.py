"""What users depend on, as one line for each fact, so that an addition only adds lines."""

import dataclasses
import importlib
import inspect
import json
import re
import shlex
import shutil
from contextlib import chdir
from pathlib import Path

from pydantic import BaseModel
from typer.main import get_command
from typer.testing import CliRunner

import contractspec
from contractspec.cli import application
from contractspec.io.schema import json_schema

HERE = Path(__file__).parent
SAMPLES, SNAPSHOT = HERE / "format-1", HERE / "snapshot"
MODULES = ("contractspec", "contractspec.spec", "contractspec.inflows", "contractspec.testing")
REQUIRED = " (required)"
_NOT_MADE_BY_USERS = ("Ledger", "Process", "Stream")
_PROTOCOLS = ("__call__", "__getitem__", "__iter__", "__len__", "__float__")


def _exported():
    modules = map(importlib.import_module, MODULES)
    return {f"{module.__name__}.{name}": getattr(module, name) for module in modules for name in sorted(module.__all__)}


def result_types():
    """The types of results that can be reached from the exported names, and are not among them."""
    reached = list(_exported().values())
    count = len(reached)
    for thing in reached:
        reached += [kind for kind in dict.fromkeys(_results_of(thing)) if kind not in reached]
    return sorted(reached[count:], key=lambda kind: kind.__name__)


def api():
    """The names exported, and then the types of results that can be reached from them."""
    for name, thing in _exported().items():
        yield from described(name, thing)
    for kind in result_types():
        yield from described(f"result {kind.__name__}", kind)
    yield from (f"contractspec.results.{name}" for name in importlib.import_module("contractspec.results").__all__)


def _results_of(thing):
    if inspect.isfunction(thing):
        hints = [thing.__annotations__.get("return")]
    elif inspect.isclass(thing) and not issubclass(thing, BaseModel):
        hints = [hint for name, hint in inspect.get_annotations(thing).items() if not name.startswith("_")]
        for name, member in vars(thing).items():
            function = getattr(member, "fget", None) or getattr(member, "func", member)
            if inspect.isfunction(function) and not name.startswith("_"):
                hints.append(function.__annotations__.get("return"))
    else:
        return
    for word in re.findall(r"\w+", str(hints)):
        kind = getattr(inspect.getmodule(thing), word, None)
        if inspect.isclass(kind) and dataclasses.is_dataclass(kind) and kind.__module__.startswith("contractspec"):
            yield kind


def described(name, thing):
    yield name
    if inspect.isclass(thing):
        yield from _members(name, thing)
    elif inspect.isroutine(thing):
        yield from _parameters(name, thing)


def _parameters(name, function):
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name not in ("self", "cls")]
    for number, each in enumerate(parameters, 1):
        stars = {each.VAR_POSITIONAL: "*", each.VAR_KEYWORD: "**"}.get(each.kind, "")
        place = "" if stars or each.kind is each.KEYWORD_ONLY else f"{number}: "
        default = REQUIRED * (not stars) if each.default is each.empty else f" = {_shown(each.default)}"
        yield f"{name}({place}{stars}{each.name}){default}"


def _shown(default):
    return re.sub(r" at 0x\w+", "", repr(default))


def _members(name, kind):
    ours = [base for base in kind.__mro__ if base.__module__.partition(".")[0] in ("contractspec", "tests")]
    if issubclass(kind, BaseException):
        yield f"{name} is a {kind.__base__.__name__}"
    members = {key: value for base in reversed(ours) for key, value in vars(base).items()}
    if issubclass(kind, BaseModel):
        fields = list(kind.model_fields)
    elif dataclasses.is_dataclass(kind):  # results, which users read and do not make
        fields = [each.name for each in dataclasses.fields(kind)]
    else:
        fields = []
        if "__init__" in members and kind.__name__ not in _NOT_MADE_BY_USERS:
            yield from _parameters(name, members["__init__"])
    for key in sorted({*fields, *members}):
        if key in _PROTOCOLS or not key.startswith(("_", "model_")):
            yield f"{name}.{key}"
            if key not in fields and inspect.isfunction(method := getattr(members[key], "__func__", members[key])):
                yield from _parameters(f"{name}.{key}", method)


def commands():
    for name, command in get_command(application()).commands.items():
        yield name
        arguments = [each for each in command.params if each.param_type_name == "argument"]
        for number, each in enumerate(arguments, 1):
            yield f"{name}(argument {number}{', repeated' * (each.nargs == -1)}){REQUIRED * each.required}"
        for each in (each for each in command.params if each not in arguments):
            for option in (*each.opts, *each.secondary_opts):
                value = "" if each.is_flag else " VALUE" + ", repeated" * each.multiple
                default = f" = {each.default}" if each.default and not each.required else ""
                yield f"{name}({option}{value}){REQUIRED * each.required}{default}"


def formats():
    for kind in (contractspec.Spec, contractspec.Study):
        schema = json_schema(kind)
        for name, model in {kind.__name__: schema, **schema["$defs"]}.items():
            yield name
            for field, about in model.get("properties", {}).items():
                default = "" if about.get("default") in (None, [], {}) else f" = {about['default']}"
                yield f"{name}({field}){REQUIRED * (field in model.get('required', ()))}{default}"
                for option in (about, *about.get("anyOf", ())):
                    yield from (f"{name}.{field} may be {word}" for word in option.get("enum", ()))


RUNS = [
    "check spec.yaml --strict",
    "check missing.yaml",
    "run proved.yaml inputs.csv --explain junior",
    "reconcile proved.yaml inputs.csv reported.csv --line paid=senior.paid",
    "prove proved.yaml --out fresh",
    "verify fresh --jobs 1",
    "diff proved.yaml proved.yaml --set target=30",
    "mutate proved.yaml --sample 3 --jobs 1",
    "threshold proved.yaml cash --pays senior --set target=0",
    "simulate study.yaml --threads 1",
    "optimize study.yaml --threads 1",
    "sweep study.yaml --structure lean --vary target=20,30",
    "break-even study.yaml --structure lean --position senior --vary service=1:50:10",
    "report proved.yaml --out pack",
    "trace spec.yaml",
    "trace spec.yaml --coverage",
    "outline agreement.md",
    "draft agreement.md --out drafted.yaml",
    "extract map.yaml report.txt",
    "test-cases proved.yaml --out cases",
    "expand proved.yaml",
    "export proved.yaml inputs.csv --out model.xlsx",
    "diff proved.yaml proved.yaml --set service=9 --inputs inputs.csv",
    "check study.yaml",
    "new project",
    "new --list",
]
_NAMED = {
    *("payments", "accounts", "balances", "unpaid", "inputs", "opening", "triggers", "totals", "positions"),
    *("structures", "parameters", "spec_hashes", "verdicts", "values", "summary", "versions", "quantiles"),
    *("taken", "lapsed", "errors"),
}
"""Keys under which a mapping's own keys are the user's names, prose, or names recorded beside it."""


def json_keys(folder):
    with chdir(shutil.copytree(SAMPLES, folder / "samples")):
        Path("inputs.csv").write_text("cash\n40\n2\n", encoding="utf-8")
        Path("reported.csv").write_text("paid\n10\n9\n", encoding="utf-8")
        for line in RUNS:
            result = CliRunner().invoke(application(), [*shlex.split(line), "--json"], catch_exceptions=False)
            assert (result.exit_code == 2) == ("missing" in line), f"{line}: {result.output}"
            yield from _keys(line.split()[0] + " ", json.loads(result.stdout))


def _keys(path, value):
    if isinstance(value, list):
        for each in value:
            yield from _keys(f"{path}[]", each)
    elif isinstance(value, dict):
        last = re.split(r"[ .]", path)[-1]
        for key, each in value.items():
            named = last in _NAMED or last == "runs[][]"
            yield (inner := f"{path}{'.' * (path[-1] != ' ')}{'NAME' if named else key}")
            yield from _keys(inner, each)


def surfaces(folder):
    """Each is a generator, so that only those that are read are worked out."""
    return {"api": api(), "commands": commands(), "formats": formats(), "json": json_keys(folder)}


def recorded(name):
    return (SNAPSHOT / f"{name}.txt").read_text(encoding="utf-8").splitlines()


def breaks(old, new):
    """What is gone or changed, and what is newly required of something that was there before."""
    old, new = list(old), list(new)
    was, now = set(old), set(new)
    now |= {line + REQUIRED for line in new} | {line.replace(", repeated)", ")") for line in new}  # these accept more
    demanded = [line for line in new if line.endswith(REQUIRED) and line not in was and line.partition("(")[0] in was]
    return [f"gone or changed: {line}" for line in old if line not in now] + [f"new: {line}" for line in demanded]
