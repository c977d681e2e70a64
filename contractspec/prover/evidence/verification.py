"""Re-checking stored evidence. No search is repeated and Z3 is not used."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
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
from contractspec.prover import wording
from contractspec.prover.evidence import manifest
from contractspec.prover.evidence.manifest import INDEX, MANIFEST, Index, Manifest, StoredResult
from contractspec.prover.evidence.writing import find_spec
from contractspec.prover.kernel.obligations import invariants_in_words, obligation_files
from contractspec.prover.kernel.proof_rules import ProofState
from contractspec.prover.kernel.smt import second_solver
from contractspec.prover.kernel.smt.encoding import encode
from contractspec.prover.kernel.system import ProofGoal
from contractspec.prover.kernel.verification_conditions import (
    VerificationCondition,
    VerificationConditions,
    conditions_of,
    opted_in,
    terms_of,
)
from contractspec.prover.parallel import in_parallel
from contractspec.prover.results import Verdict
from contractspec.spec.model import Spec
from contractspec.spec.promises import expects

_AGAIN = "Run 'contractspec prove' with --out again."


@dataclass(frozen=True)
class Verified(Judged):
    """What re-checking one spec's evidence showed."""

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

    @property
    def passed(self) -> bool:
        return not self.problems and not self.unsolved

    def to_json(self) -> dict[str, Any]:
        lists = {"problems": [vars(problem) for problem in self.problems], "unsolved": list(self.unsolved)}
        return vars(self) | lists | {"passed": self.passed}


def verify(
    folder: str | PathLike[str], *, root: str | PathLike[str] | None = None, timeout: float = 120, jobs: int = 1
) -> list[Verified]:
    """Rebuild the obligations from each spec, compare them with those stored, re-solve them and replay the runs.

    `root` is the folder that the specs' paths start from, if the evidence has been moved. `timeout` is for each
    obligation. More than one job means more processes.
    """
    second_solver.load()
    top = Path(folder)
    if not top.is_dir():
        raise InputError(Problem("there is no such folder", str(top)))
    found = {
        path.parent for pattern in (MANIFEST, WRITTEN, "*.smt2") for path in top.rglob(pattern) if _is_evidence(path)
    }
    damaged = []
    for index in sorted(top.rglob(INDEX)):
        try:
            found.update(index.parent / name for name in manifest.read(index, Index).folders)
        except ValueError as error:
            damaged += [_failed(index.parent, f"has been damaged: {error}", INDEX)] if index.parent == top else []
    if not found and not damaged:
        raise InputError(
            Problem("holds no evidence", str(top), hint="Write some with 'contractspec prove SPEC --out DIR'.")
        )
    checked = list(in_parallel(partial(_rebuilt, root=None if root is None else Path(root)), sorted(found), jobs))
    texts = sorted({text for _, files in checked for text in files.values()}, key=len, reverse=True)
    answers = dict(zip(texts, in_parallel(partial(second_solver.answer, seconds=timeout), texts, jobs), strict=True))
    return damaged + [
        _solved(result, {name: answers[text] for name, text in files.items()}) for result, files in checked
    ]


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


def _rebuilt(folder: Path, root: Path | None) -> tuple[Verified, dict[str, str]]:
    """All the checks but solving, and the obligations to solve."""
    if not (folder / MANIFEST).is_file():
        return _failed(folder, "is missing"), {}
    try:
        stored = manifest.read(folder / MANIFEST, Manifest)
    except ValueError as error:
        return _failed(folder, f"has been damaged: {error}"), {}
    if stored != stored.sealed():
        return _failed(folder, "has been edited"), {}
    if (path := find_spec(stored, folder, root)) is None:
        return _failed(folder, f"its spec, {stored.spec}, cannot be found", hint="Say where it is with --root."), {}
    result = Verified(
        str(folder), stored.spec, {each.property: each.verdict for each in stored.results}, bool(stored.only)
    )
    result = replace(result, settings=stored.settings)
    try:
        spec = opted_in(
            load(path).with_parameters({n: Fraction(v) for n, v in stored.settings.items()}), stored.only or ()
        )
        if meaning_hash(spec) != stored.spec_hash:
            raise ValueError(f"{stored.spec} has changed since it was proved")
        questions, proof, files = _obligations(spec, stored)
        false = list(_false_statements(spec, questions, proof, stored))
    except (InputError, ValueError, ArithmeticError) as error:
        return replace(result, problems=_failed(folder, f"is stale: {error}").problems), {}
    problems = [Problem(cause, str(folder / MANIFEST), hint=_AGAIN) for cause in false] + _differences(
        folder, stored, files
    )
    replayed = sum(map(len, stored.witnesses.values())) + sum(each.verdict == "refuted" for each in stored.results)
    return replace(result, problems=tuple(problems), replayed=replayed), {} if problems else files


def _obligations(spec: Spec, stored: Manifest) -> tuple[VerificationConditions, ProofState, dict[str, str]]:
    """The proof holds what would be proved if every one of the files were unsatisfiable."""
    questions, proof, steps = conditions_of(spec), ProofState(), []
    systems = {system.name: system for goal in questions.goals for system in goal.system.lineage}
    for each in stored.steps:
        step = each.step(systems)
        steps.append((step, [encode(query) for query in proof.queries(step)]))
        proof.accept(step)
    return questions, proof, obligation_files(steps)


def _differences(folder: Path, stored: Manifest, files: dict[str, str]) -> list[Problem]:
    written = stored.versions.get("contractspec")
    other = "is not what the spec gives" + (
        f" with version {__version__}: {written} wrote it" * (written != __version__)
    )
    causes = {
        path.name: "is not part of this evidence" for path in sorted(folder.glob("*.smt2")) if path.name not in files
    }
    for name, text in files.items():
        if not (folder / name).is_file():
            causes[name] = "is missing"
        elif (content := read_bytes(folder / name, limits.TABLE_BYTES).replace(b"\r\n", b"\n")) != text.encode():
            causes[name] = other if manifest.sha256(content) == stored.files.get(name) else "has been edited"
    return [Problem(cause, str(folder / name), hint=_AGAIN) for name, cause in causes.items()]


def _false_statements(
    spec: Spec, questions: VerificationConditions, proof: ProofState, stored: Manifest
) -> Iterator[str]:
    terms = terms_of(spec)
    if [each.property for each in stored.results] != [name for name in terms if name in (stored.only or terms)]:
        yield "its properties are not the spec's"
        return
    if sorted(stored.assumptions) != sorted(wording.assumptions(questions.program)):
        yield "its assumptions are not the spec's"
    if stored.invariants != invariants_in_words(proof.steps):
        yield "its invariants are not those that its steps prove"
    judge = _Judge(questions, proof, stored)
    for result in stored.results:
        question, own = questions.by_name[result.property], terms[result.property]
        limits_dropped = result.verdict == "proved" and not set(question.notes) <= set(result.notes)
        if (result.statement, tuple(result.assuming)) != (question.statement, own.assuming) or limits_dropped:
            yield f"its wording of {result.property} is not the spec's"
        if result.expected != expects(own, result.verdict) or not judge.supports(question, result):
            yield f"nothing in it shows that {result.property} is {result.verdict}"


@dataclass
class _Judge:
    questions: VerificationConditions
    proof: ProofState
    stored: Manifest

    def supports(self, question: VerificationCondition, result: StoredResult) -> bool:
        goal, consistent = question.goal, self.questions.by_name["consistent_assumptions"]
        match result.verdict:
            case "proved":
                return (goal is None or self._proved(goal)) and self._live(question) and self._live(consistent)
            case "refuted":
                shown = result.counterexample
                found = shown and question.refute(shown.inputs())
                return bool(shown and found and (found.cause, found.clause) == (shown.cause, shown.clause))
            case "vacuous":
                return any(self._proved(never) for _, never in (*question.cover_goals, *consistent.cover_goals))
            case "bounded":
                periods, goals = result.periods or 0, goal.conditions if goal else ()
                return bool(goal and periods > 0 and all(self.proof.clears(goal.system, g, periods) for g in goals))
            case "undecided":
                return True

    def _proved(self, goal: ProofGoal) -> bool:
        return all(self.proof.proves(goal.system, each) for each in goal.conditions)

    def _live(self, question: VerificationCondition) -> bool:
        runs: Sequence[manifest.StoredRuns] = self.stored.witnesses.get(question.name, ())
        frames = [frame for run in runs for frame in self.questions.reaches(question, run.inputs())]
        return all(any(frame.values[need.holds] for frame in frames) for need, _ in question.cover_goals)
