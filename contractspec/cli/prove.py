"""`contractspec prove`."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contractspec import limits
from contractspec.cli.common import Jobs, Json, Settings, Timeout, console, print_json, settings, spec_files
from contractspec.cli.ledgers import say
from contractspec.cli.table_options import check_output
from contractspec.cli.verdicts import print_proofs, tally
from contractspec.errors import InputError, Problem

if TYPE_CHECKING:
    from contractspec.prover.results import Counterexample, Proofs
    from contractspec.spec.model import Spec


def command(
    paths: Annotated[list[Path], typer.Argument(metavar="SPEC_OR_FOLDER...", help="Specs, or folders of them.")],
    properties: Annotated[
        list[str] | None,
        typer.Option(
            "--property", metavar="NAME", help="Decide only this property, and show even an expected counterexample."
        ),
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Write the evidence here.")] = None,
    save: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write each counterexample here, as inputs for 'run'.")
    ] = None,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the verdicts as JUnit XML.")] = None,
    markdown: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the verdicts as Markdown, for a pull request.")
    ] = None,
    annotations: Annotated[
        bool,
        typer.Option("--annotations", help="Mark the spec's lines in GitHub Actions. With --json, on standard error."),
    ] = False,
    timeout: Timeout = 120,
    depth: Annotated[int, typer.Option(min=1, max=1000, help="Periods to search when induction fails.")] = 12,
    jobs: Jobs = None,
    given: Settings = None,
    as_json: Json = False,
) -> None:
    """Prove or refute the properties of specs.

    Exits 1 if a verdict is not the one expected, and 3 if the only surprises are undecided or bounded.
    """
    from contractspec.io.output import write_file
    from contractspec.prover.evidence.writing import save_evidence
    from contractspec.prover.parallel import in_parallel
    from contractspec.prover.proving import prove
    from contractspec.prover.results import exit_code
    from contractspec.report import ci
    from contractspec.vector.operator import cores

    files = spec_files(paths)
    if junit and markdown and junit.resolve() == markdown.resolve():
        raise InputError(Problem("is named by both --junit and --markdown", str(junit)))

    def tell_ci(xml: str, page: str, commands: str) -> None:
        if annotations:
            print(commands, end="", file=sys.stderr if as_json else sys.stdout)
        for path, text in ((junit, xml), (markdown, page)):
            if path:
                write_file(path, text)

    try:
        specs = _load(files, settings(given))
    except InputError as error:
        junit, markdown = (None if _may_be_named(report, files) else report for report in (junit, markdown))
        tell_ci(*(render(error.problems) for render in (ci.problem_junit, ci.problem_markdown, ci.problem_annotations)))
        raise
    for report in (junit, markdown):
        check_output(report, files)
    screen, everything = console(stderr=as_json), []
    for proofs in in_parallel(
        partial(prove, properties=properties, timeout=timeout, depth=depth), specs, jobs or cores()
    ):
        everything.append(proofs)
        if not as_json:
            print_proofs(screen, proofs, expected_too=bool(properties))
            say(screen)
    results = [result for proofs in everything for result in proofs.results]
    if junit or markdown or annotations:
        tell_ci(ci.junit(everything), ci.markdown(everything), ci.result_annotations(everything))
    if out:
        save_evidence(everything, out)
    saved = _save_counterexamples(everything, save) if save else []
    if as_json:
        specs_json = [{"spec": p.spec, "spec_hash": p.spec_hash, "assumptions": p.assumptions} for p in everything]
        passed = all(proofs.passed for proofs in everything)
        print_json({"passed": passed, "results": [result.to_json() for result in results], "specs": specs_json})
    else:
        surprises = sum(not result.expected and not result.follows_from for result in results)
        outcome = f"{surprises} not as expected" if surprises else "all as expected"
        say(screen, f"{tally(result.verdict for result in results)}: {outcome}.", "bold red" if surprises else "green")
        if out:
            say(screen, f"The evidence is in {out}.")
        for path in saved:
            say(screen, f"Saved {path}")
    raise typer.Exit(exit_code(results))


def _may_be_named(report: Path | None, specs: list[Path]) -> bool:
    """A spec that is not valid YAML cannot say which files it names, so any file that its text mentions is spared."""
    from contractspec.io.text import read_bytes

    if report is None or not os.path.exists(report):  # noqa: PTH110
        return False
    for spec in specs:
        with suppress(InputError):
            if os.fsencode(report.name) in read_bytes(spec, limits.DOCUMENT_BYTES):
                return True
    return False


def _load(paths: list[Path], values: dict[str, str]) -> list[Spec]:
    """With several specs, a setting applies to those that have the parameter. At least one must."""
    from contractspec.program.loading import load

    specs, problems = [], list[Problem]()
    for path in paths:
        try:
            specs.append(load(path))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    known = {name for spec in specs for name in spec.parameters}
    return [
        spec.with_parameters({n: v for n, v in values.items() if n in spec.parameters or n not in known})
        for spec in specs
    ]


def _save_counterexamples(everything: list[Proofs], folder: Path) -> list[Path]:
    from contractspec.io.output import portable, writing_folder

    found: dict[str, tuple[Counterexample, int]] = {}
    for number, proofs in enumerate(everything, 1):
        stem = Path(proofs.spec).stem
        if sum(Path(other.spec).stem == stem for other in everything) > 1:
            stem += f"-{number}"
        for result in proofs.results:
            if (example := result.counterexample) is None:
                continue
            name = f"{portable(stem)}.{portable(result.property)}"
            for run in range(len(example.runs)):
                found[f"{name}.run{run + 1}.csv" if len(example.runs) > 1 else f"{name}.csv"] = example, run
    with writing_folder(folder) as draft:
        for name, (counterexample, run) in found.items():
            counterexample.save(draft / name, run=run)
    return [folder / name for name in found]
