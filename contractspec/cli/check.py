"""`contractspec check`."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from contractspec.cli.common import FINDING, Json, Settings, console, load_spec, print_json, settings, spec_files
from contractspec.cli.ledgers import print_ledger, say
from contractspec.cli.studies import say_defaults
from contractspec.errors import InputError, Problem

if TYPE_CHECKING:
    from rich.console import Console

    from contractspec.checks.checking import Checked
    from contractspec.spec.model import Spec


def command(
    specs: Annotated[
        list[Path], typer.Argument(metavar="SPEC_OR_FOLDER...", help="Specs, folders of specs, or studies.")
    ],
    strict: Annotated[bool, typer.Option("--strict", help="Exit 1 for a warning too.")] = False,
    given: Settings = None,
    as_json: Json = False,
) -> None:
    """Load and lint specs, and run their worked examples.

    A study that is named is checked with its data and its specs, and nothing is drawn.
    Exits 1 if an example does not come out as it says, or if a spec has open items.
    """
    from contractspec.checks.checking import check

    checked, studies, problems = list["Checked"](), list[_StudyFile](), list[Problem]()
    for path in spec_files(specs):
        try:
            if (spec := _spec_unless_study(path, given)) is not None:
                checked.append(check(spec))
            else:
                studies.append(_check_study(path, given))
                checked += [check(each) for each in studies[-1].specs.values()]
        except InputError as error:
            problems += error.problems
    results = list({Path(result.spec).resolve(): result for result in checked}.values())
    if not as_json:
        for result in results:
            _print(console(), result)
        for study in studies:
            _print_study(console(), study)
    if problems:
        raise InputError(*problems)
    passed = all(result.passed and not (strict and result.warnings) for result in results)
    if as_json:
        found = {"specs": [each.to_json() for each in results], "studies": [each.to_json() for each in studies]}
        print_json({"passed": passed} | found)
    if not passed:
        raise typer.Exit(FINDING)


@dataclass(frozen=True)
class _StudyFile:
    path: Path
    specs: dict[str, Spec]
    defaulted: dict[str, tuple[str, ...]]

    def to_json(self) -> dict[str, Any]:
        structures = {name: {"defaulted_inputs": list(inputs)} for name, inputs in self.defaulted.items()}
        return {"study": str(self.path), "structures": structures}


def _spec_unless_study(path: Path, given: list[str] | None) -> Spec | None:
    from contractspec.io.document import read_document

    try:
        return load_spec(path, given)
    except InputError:
        with suppress(InputError):
            data = read_document(path).data if path.is_file() else None
            if isinstance(data, dict) and "waterfall" not in data and {"structures", "inflows"} & data.keys():
                return None
        raise


def _check_study(path: Path, given: list[str] | None) -> _StudyFile:
    from contractspec.studies.checking import check_study
    from contractspec.studies.model import load_study

    checked = check_study(load_study(path), settings(given))
    return _StudyFile(path, checked.specs, checked.defaulted)


def _print_study(screen: Console, study: _StudyFile) -> None:
    from contractspec.io.markup import counted

    for name, inputs in study.defaulted.items():
        say_defaults(name, study.specs[name], inputs)
    say(screen, f"{study.path}: loads; {counted(len(study.specs), 'structure')} ready to run", "green")


def _print(screen: Console, result: Checked) -> None:
    from contractspec.io.markup import counted

    if result.open_items:
        for item in result.open_items:
            say(screen, str(item), "yellow")
        waiting = counted(len(result.open_items), "open item")
        return say(screen, f"{result.spec}: loads; {waiting} to answer before it can be run or proved", "bold red")
    for warning in result.warnings:
        say(screen, f"warning: {warning}", "yellow")
    for example in result.examples:
        if not example.passed:
            say(screen, f"The example '{example.name}' fails.", "bold red")
            print_ledger(screen, example.ledger, brief=True)
            for problem in example.problems:
                say(screen, str(problem), "red")
    count, passing = len(result.warnings), sum(example.passed for example in result.examples)
    warnings = "1 warning" if count == 1 else f"{count or 'no'} warnings"
    examples = f"{passing} of {len(result.examples)} worked examples pass" if result.examples else "no worked examples"
    say(screen, f"{result.spec}: loads; {warnings}; {examples}", "green" if result.passed else "bold red")
