"""Re-checking stored evidence. No search is repeated and Z3 is not used."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any

from contractspec import __version__, limits
from contractspec.errors import InputError, Problem
from contractspec.io.output import WRITTEN
from contractspec.io.text import read_bytes
from contractspec.outcomes import Judged
from contractspec.program.digest import meaning_hash
from contractspec.program.loading import load
from contractspec.prover.evidence import manifest
from contractspec.prover.evidence.judging import EvidenceJudge
from contractspec.prover.evidence.locating import Locator, as_proved
from contractspec.prover.evidence.manifest import INDEX, MANIFEST, Index, Manifest
from contractspec.prover.kernel.obligations import obligation_files
from contractspec.prover.kernel.proof_rules import ProofState
from contractspec.prover.kernel.smt import second_solver
from contractspec.prover.kernel.smt.encoding import encode
from contractspec.prover.kernel.verification_conditions import (
    VerificationConditions,
    conditions_of,
    terms_of,
)
from contractspec.prover.parallel import in_parallel
from contractspec.prover.results import Verdict
from contractspec.spec.finding import spec_files
from contractspec.spec.model import Spec

_AGAIN = "Run 'contractspec prove' with --out again."
_COMMENT = re.compile(rb";[ -~]*")
"""The words in an obligation's comments may have changed since it was written. They are not solved."""


@dataclass(frozen=True)
class Verified(Judged):
    """What `verify` found when it checked the stored evidence of one spec."""

    folder: str
    spec: str | None = None
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    """As stored. They are confirmed only if `passed`."""
    partial: bool = False
    """Whether the evidence is for only some of the spec's properties."""
    obligations: int = 0
    """How many cvc5 re-solved."""
    replayed: int = 0
    """How many counterexamples and witnesses the exact engine replayed."""
    problems: tuple[Problem, ...] = ()
    """What is stale, edited, missing or false."""
    unsolved: tuple[str, ...] = ()
    """Obligations that cvc5 could not decide in time."""
    settings: dict[str, str] = field(default_factory=dict)
    """Parameters that were proved with other values than those in the spec's file."""
    own_copy: bool = False
    """Whether it was checked only against a copy of the spec that came with the evidence."""
    required: bool = False
    """Whether the spec is one of those that `verify` was told to `require`."""
    unexpected: dict[str, Verdict] = field(default_factory=dict)
    """The verdicts that the spec does not expect. They count against `passed` only if the spec is required."""
    superseded: tuple[str, ...] = ()
    """Properties that were decided under a statement that has since been corrected. Only the old claim is confirmed."""
    notes: tuple[str, ...] = ()
    """What limits the verdicts: those that are superseded, and those that rest on assumed or inferred terms."""

    @property
    def passed(self) -> bool:
        return not (self.problems or self.unsolved or (self.required and self.unexpected))

    def to_json(self) -> dict[str, Any]:
        lists = {"problems": [vars(problem) for problem in self.problems], "unsolved": list(self.unsolved)}
        return vars(self) | lists | {"passed": self.passed}


@dataclass(frozen=True)
class _Pairing:
    """One spec's evidence, and the file to check it against."""

    folder: Path
    stored: Manifest
    spec: Path | None
    name: str
    """What the result calls the spec."""
    own_copy: bool = False
    required: bool = False


def verify(
    folder: str | PathLike[str],
    *,
    root: str | PathLike[str] | None = None,
    timeout: float = 120,
    jobs: int = 1,
    require: str | PathLike[str] | Iterable[str | PathLike[str]] = (),
) -> list[Verified]:
    """Check stored evidence again.

    This rebuilds the proof obligations from each spec, compares them with the stored ones, solves them with a second
    solver, and replays the counterexamples.

    `root` is the folder that holds your own specs. If you give it, a copy of a spec that came with the evidence is
    never used.

    `require` names specs, or folders of specs. Each of those passes only if its evidence is complete and current, and
    every verdict is the one that the spec expects.

    `timeout` is the number of seconds allowed for each obligation. `jobs` above one starts further processes.
    """
    second_solver.load()
    top = Path(folder)
    for needed in (top, *([] if root is None else [Path(root)])):
        if not needed.is_dir():
            raise InputError(Problem("there is no such folder", str(needed)))
    required = _loaded(spec_files(map(Path, [require] if isinstance(require, str | PathLike) else require)))
    manifests, failures = _manifests(top)
    if not (manifests or failures or required):
        raise InputError(
            Problem("holds no evidence", str(top), hint="Write some with 'contractspec prove SPEC --out DIR'.")
        )
    pairings, unproved = _paired(manifests, Locator(top, None if root is None else Path(root)), required)
    for path in unproved:
        problem = Problem(f"has no current evidence in {top}", str(path), hint=_AGAIN)
        failures.append(Verified(str(top), path.as_posix(), problems=(problem,), required=True))
    checked = list(in_parallel(_rebuilt, pairings, jobs))
    texts = sorted({text for _, files in checked for text in files.values()}, key=len, reverse=True)
    answers = dict(zip(texts, in_parallel(partial(second_solver.answer, seconds=timeout), texts, jobs), strict=True))
    return failures + [
        _solved(result, {name: answers[text] for name, text in files.items()}) for result, files in checked
    ]


def exit_code(checked: Sequence[Verified]) -> int:
    """As for `prove`: 0 if all passed, 1 for a finding, and 3 if there is none but something is left open."""
    surprises = {verdict for each in checked if each.required for verdict in each.unexpected.values()}
    if any(each.problems for each in checked) or surprises - {"bounded", "undecided"}:
        return 1
    return 0 if all(each.passed for each in checked) else 3


def _loaded(paths: Sequence[Path]) -> dict[Path, Spec]:
    specs, problems = {}, list[Problem]()
    for path in paths:
        try:
            specs[path] = load(path)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return specs


def _manifests(top: Path) -> tuple[dict[Path, Manifest], list[Verified]]:
    """The manifest of each folder of evidence, and a failure for each one that is lost or damaged."""
    found = {
        path.parent for pattern in (MANIFEST, WRITTEN, "*.smt2") for path in top.rglob(pattern) if _is_evidence(path)
    }
    manifests, failures = {}, []
    for index in sorted(top.rglob(INDEX)):
        try:
            found.update(index.parent / name for name in manifest.read(index, Index).folders)
        except ValueError as error:
            if index.parent == top:
                failures.append(_failed(top, f"has been damaged: {error}", INDEX))
    for folder in sorted(found):
        if not (folder / MANIFEST).is_file():
            failures.append(_failed(folder, "is missing"))
            continue
        try:
            stored = manifest.read(folder / MANIFEST, Manifest)
        except ValueError as error:
            failures.append(_failed(folder, f"has been damaged: {error}"))
            continue
        if stored == stored.sealed():
            manifests[folder] = stored
        else:
            failures.append(_failed(folder, "has been edited"))
    return manifests, failures


def _paired(
    manifests: Mapping[Path, Manifest], locator: Locator, required: Mapping[Path, Spec]
) -> tuple[list[_Pairing], list[Path]]:
    """What to check, and the required specs that no evidence is for.

    A required spec is paired with evidence by what the spec means, whichever file the evidence says that it is for.
    """
    named = {folder: locator.spec_for(stored, folder) for folder, stored in manifests.items()}
    pairings, unproved = [], []
    for path, spec in required.items():
        digest = meaning_hash(spec)
        current = [folder for folder, stored in manifests.items() if stored.spec_hash == digest]
        naming = [folder for folder, file in named.items() if file and file.resolve() == path.resolve()]
        current.sort(key=lambda folder: (manifests[folder].only is not None, folder not in naming))
        if chosen := next(iter(current or naming), None):
            pairings.append(_Pairing(chosen, manifests[chosen], path, path.as_posix(), required=True))
        else:
            unproved.append(path)
    used = {each.folder for each in pairings}
    for folder, file in named.items():
        if folder not in used:
            stored = manifests[folder]
            name = file.as_posix() if file and locator.root and file != locator.root / stored.spec else stored.spec
            pairings.append(_Pairing(folder, stored, file, name, own_copy=bool(file and locator.is_copy(file, folder))))
    return sorted(pairings, key=lambda each: each.folder), unproved


def _is_evidence(path: Path) -> bool:
    return path.name != WRITTEN or f'"{MANIFEST}"'.encode() in read_bytes(path, limits.TABLE_BYTES)


def _failed(folder: Path, cause: str, name: str = MANIFEST, hint: str = _AGAIN) -> Verified:
    return Verified(str(folder), problems=(Problem(cause, str(folder / name), hint=hint),))


def _solved(result: Verified, answers: dict[str, str]) -> Verified:
    wrong = [
        Problem(f"cvc5 does not confirm it, and says: {answer}", str(Path(result.folder, name)))
        for name, answer in answers.items()
        if answer not in ("unsat", "unknown")
    ]
    unsolved = tuple(name for name, answer in answers.items() if answer == "unknown")
    solved = len(answers) - len(unsolved) - len(wrong)
    return replace(result, obligations=solved, problems=(*result.problems, *wrong), unsolved=unsolved)


def _rebuilt(pairing: _Pairing) -> tuple[Verified, dict[str, str]]:
    """All the checks but solving, and the obligations to solve."""
    folder, stored, path = pairing.folder, pairing.stored, pairing.spec
    if path is None:
        hint = "Say where it is with --root. A copy that came with the evidence does not count there."
        return _failed(folder, f"its spec, {stored.spec}, cannot be found", hint=hint), {}
    result = Verified(
        str(folder),
        pairing.name,
        {each.property: each.verdict for each in stored.results},
        bool(stored.only),
        settings=stored.settings,
        own_copy=pairing.own_copy,
        required=pairing.required,
        unexpected={each.property: each.verdict for each in stored.results if not each.expected},
    )
    try:
        filed = load(path)
        spec = as_proved(filed, stored)
        if meaning_hash(spec) != stored.spec_hash:
            raise ValueError(f"{result.spec} has changed since it was proved")
        conditions, proof, files = _obligations(spec, stored)
        judge = EvidenceJudge(conditions, proof, stored)
        false = list(judge.false_statements())
        if not false:
            result = replace(result, superseded=judge.superseded, notes=judge.notes())
    except (InputError, ValueError, ArithmeticError) as error:
        return replace(result, problems=_failed(folder, f"is stale: {error}").problems), {}
    causes = [*false, *(_shortfalls(filed, stored, result.superseded) if pairing.required else ())]
    problems = [Problem(cause, str(folder / MANIFEST), hint=_AGAIN) for cause in causes]
    problems += _differences(folder, stored, files)
    replayed = sum(map(len, stored.witnesses.values())) + sum(each.verdict == "refuted" for each in stored.results)
    return replace(result, problems=tuple(problems), replayed=replayed), {} if problems else files


def _shortfalls(filed: Spec, stored: Manifest, superseded: Sequence[str]) -> Iterator[str]:
    """How sound evidence can still be less than what `prove` would decide of the spec as it stands."""
    other = [name for name, value in stored.settings.items() if Fraction(value) != filed.parameters[name].value]
    if other:
        yield f"is for other values than the spec's, of {', '.join(other)}"
    decided = {each.property for each in stored.results}
    if left_out := [name for name in terms_of(filed) if name not in decided]:
        yield f"is for only some of the spec's properties, and leaves out {', '.join(left_out)}"
    if superseded:
        yield f"is for superseded statements of {', '.join(superseded)}"


def _obligations(spec: Spec, stored: Manifest) -> tuple[VerificationConditions, ProofState, dict[str, str]]:
    """The proof holds what would be proved if every one of the files were unsatisfiable."""
    conditions, proof, steps = conditions_of(spec, stored.edition), ProofState(), []
    systems = {system.name: system for goal in conditions.goals for system in goal.system.lineage}
    for each in stored.steps:
        step = each.step(systems)
        steps.append((step, [encode(query) for query in proof.queries(step)]))
        proof.accept(step)
    return conditions, proof, obligation_files(steps)


def _differences(folder: Path, stored: Manifest, files: dict[str, str]) -> list[Problem]:
    written = stored.versions.get("contractspec")
    other = "is not what the spec gives"
    if written != __version__:
        other += f" with version {__version__}: {written} wrote it"
    causes = {
        path.name: "is not part of this evidence" for path in sorted(folder.glob("*.smt2")) if path.name not in files
    }
    for name, text in files.items():
        if not (folder / name).is_file():
            causes[name] = "is missing"
            continue
        content = read_bytes(folder / name, limits.TABLE_BYTES).replace(b"\r\n", b"\n")
        if content == text.encode():
            continue
        if manifest.sha256(content) != stored.files.get(name):
            causes[name] = "has been edited"
        elif _COMMENT.sub(b"", content) != _COMMENT.sub(b"", text.encode()):
            causes[name] = other
    return [Problem(cause, str(folder / name), hint=_AGAIN) for name, cause in causes.items()]
