"""The format of stored evidence."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from contractspec import limits
from contractspec.errors import InputError, Problem
from contractspec.io.numbers import exact_text
from contractspec.io.text import read_bytes
from contractspec.prover.kernel.proof_rules import ProofStep, Rule
from contractspec.prover.kernel.remarks import EDITION, Edition
from contractspec.prover.kernel.replay import ReplayInputs
from contractspec.prover.kernel.smt.encoding import Precision
from contractspec.prover.kernel.smt.terms import from_text, to_text
from contractspec.prover.kernel.system import System
from contractspec.prover.results import Result, Verdict

FORMAT = 1
MANIFEST, INDEX = "manifest.json", "index.json"
Amount = Annotated[str, Field(pattern=r"^-?[0-9]{1,400}([./][0-9]{1,400})?$")]


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class StoredStep(_Record):
    """One step of proof. Its terms name values as the SMT-LIB files do."""

    rule: Rule
    purpose: str
    system: str
    precision: Precision
    terms: str
    windows: str = ""
    depth: int = 0
    using: str = ""

    @classmethod
    def of(cls, step: ProofStep) -> Self:
        terms, using = (", ".join(map(to_text, each)) for each in (step.terms, step.using))
        windows = " ".join(map(str, step.windows))
        common = {"rule": step.rule, "purpose": step.purpose, "precision": step.precision, "depth": step.depth}
        return cls.model_validate(
            common | {"system": step.system.name, "terms": terms, "using": using, "windows": windows}
        )

    def step(self, systems: Mapping[str, System]) -> ProofStep:
        """Raises ValueError if it is not well formed."""
        if self.system not in systems:
            raise ValueError(f"there is no system '{self.system}'")
        terms, using = (tuple(map(from_text, filter(None, text.split(", ")))) for text in (self.terms, self.using))
        windows = tuple(map(int, self.windows.split()))
        return ProofStep(
            self.rule, systems[self.system], terms, self.purpose, self.precision, windows, self.depth, using
        )


class StoredRuns(_Record):
    """Inputs from the opening state: for each run, a row a period. A flag is 1 or 0."""

    runs: list[list[dict[str, Amount]]] = Field(min_length=1, max_length=2)
    parameters: dict[str, Amount] = Field(default_factory=dict)
    cause: str | None = None
    clause: str | None = None

    @classmethod
    def of(cls, inputs: ReplayInputs, cause: str | None = None, clause: str | None = None) -> Self:
        runs = [[_texts(row) for row in run] for run in inputs.runs]
        return cls(runs=runs, parameters=_texts(inputs.parameters), cause=cause, clause=clause)

    def inputs(self) -> ReplayInputs:
        return ReplayInputs(tuple(tuple(map(_numbers, run)) for run in self.runs), _numbers(self.parameters))


def _texts(values: Mapping[str, Fraction | bool]) -> dict[str, str]:
    return {name: exact_text(Fraction(value)) for name, value in values.items()}


def _numbers(texts: Mapping[str, str]) -> dict[str, Fraction]:
    return {name: Fraction(text) for name, text in texts.items()}


class StoredResult(_Record):
    property: str
    statement: str
    verdict: Verdict
    expected: bool
    notes: list[str] = Field(default_factory=list)
    assuming: list[str] = Field(default_factory=list)
    because: str | None = None
    periods: int | None = None
    periods_checked: list[int] = Field(default_factory=list)
    vacuous_from: int | None = None
    counterexample: StoredRuns | None = None

    @classmethod
    def of(cls, result: Result) -> Self:
        found = result.counterexample
        runs = found and StoredRuns.of(ReplayInputs(found.runs, found.parameters), found.cause, found.clause)
        return cls.model_validate({name: getattr(result, name) for name in cls.model_fields} | {"counterexample": runs})


class Manifest(_Record):
    format: Literal[1]
    edition: Edition = 1
    """The edition of the properties' statements that was decided."""
    name: str
    spec: str
    """The spec's file, relative to this folder or to one above it."""
    spec_hash: str
    settings: dict[str, Amount] = Field(default_factory=dict)
    """Parameters that were given other values than the file's."""
    only: list[str] | None = None
    """The properties asked for, if not all were."""
    versions: dict[str, str]
    assumptions: list[str]
    invariants: list[str]
    results: list[StoredResult]
    witnesses: dict[str, list[StoredRuns]]
    """By property, runs in which what it needs does happen."""
    steps: list[StoredStep]
    files: dict[str, str]
    """The SHA-256 of each obligation."""
    digest: str = ""
    """The SHA-256 of all the rest. It shows up an accidental edit; re-solving shows up a deliberate one."""

    def sealed(self) -> Self:
        return self.model_copy(update={"digest": sha256(to_json(self.model_copy(update={"digest": ""})))})


class Index(_Record):
    """Lists the evidence in a folder, so that the loss of one spec's is noticed."""

    format: Literal[1]
    folders: list[Annotated[str, Field(pattern=r"^[A-Za-z0-9_][A-Za-z0-9_.-]*$")]]


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def to_json(record: _Record) -> bytes:
    """With a line for each row of inputs, so that it diffs well."""
    return (_laid_out(record.model_dump(exclude_defaults=True), "") + "\n").encode()


def _laid_out(value: Any, indent: str, key: str = "") -> str:
    inner = indent + " "
    if isinstance(value, dict) and value and key != "runs":
        lines = [f"{inner}{json.dumps(name)}: {_laid_out(each, inner, name)}" for name, each in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, Sequence) and not isinstance(value, str) and value:
        return "[\n" + ",\n".join(inner + _laid_out(each, inner, key) for each in value) + f"\n{indent}]"
    return json.dumps(value)


R = TypeVar("R", bound=_Record)


def read(path: Path, kind: type[R]) -> R:
    """Raises InputError for a newer format, and ValueError for a file that is damaged."""
    try:
        data = json.loads(read_bytes(path, limits.TABLE_BYTES, replaceable=True))
    except RecursionError:
        raise ValueError("it is nested too deeply") from None
    version = data.get("format") if isinstance(data, dict) else None
    if isinstance(version, int) and version > FORMAT:
        cause = f"this is evidence of format {version}, and this version of contractspec reads up to format {FORMAT}"
        raise InputError(Problem(cause, str(path), hint="Upgrade contractspec."))
    edition = data.get("edition") if isinstance(data, dict) else None
    if isinstance(edition, int) and edition > EDITION:
        cause = (
            f"this evidence is for edition {edition} of the properties, and this version knows up to edition {EDITION}"
        )
        raise InputError(Problem(cause, str(path), hint="Upgrade contractspec."))
    try:
        return kind.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        raise ValueError(f"{'.'.join(map(str, first['loc']))}: {first['msg']}") from None
