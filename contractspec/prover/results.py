"""What the prover says."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass, field
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from contractspec.io.numbers import exact_text
from contractspec.ledger.exact import Frame, Row
from contractspec.outcomes import JSON_FORMAT, Displayed, Judged
from contractspec.spec.dependencies import UnsettledTerm

Verdict = Literal["proved", "refuted", "bounded", "undecided", "vacuous"]


@dataclass(frozen=True)
class Mention:
    """A name or a formula inside a sentence, which a page can link or reword."""

    text: str
    is_formula: bool = False

    def __str__(self) -> str:
        return f"'{self.text}'" if self.is_formula else self.text


Phrase = tuple[str | Mention, ...]


@dataclass(frozen=True)
class Counterexample:
    """Inputs that break a property. The exact engine has replayed them from the deal's opening balances.

    A property that compares two runs, such as `monotonicity`, has two sets of inputs.
    """

    runs: tuple[tuple[Row, ...], ...]
    """For each run, a row of inputs a period."""
    cause: str
    """What is wrong in the last period, in the deal's words."""
    clause: str | None = None
    """The step at fault, such as 'clause 4.6(c)'."""
    line: int | None = None
    """Its line in the spec."""
    parameters: Mapping[str, Fraction] = field(default_factory=dict)
    """Any parameters that must differ from the spec's values."""
    _frames: tuple[tuple[Frame, ...], ...] = field(default=(), repr=False, compare=False)
    _phrase: Phrase = field(default=(), repr=False, compare=False)

    def to_json(self) -> dict[str, Any]:
        return {
            "runs": [
                [{name: exact_text(Fraction(value)) for name, value in row.items()} for row in run] for run in self.runs
            ],
            "parameters": {name: exact_text(value) for name, value in self.parameters.items()},
            "cause": self.cause,
            "clause": self.clause,
            "line": self.line,
        }

    def save(self, path: str | PathLike[str], *, run: int = 0) -> None:
        """Write one run as an inputs file (CSV or xlsx) for `run`."""
        from contractspec.io.tables import write_tables
        from contractspec.ledger.inputs_table import inputs_table

        write_tables(Path(path), {"Inputs": inputs_table(self._frames[run])})


def replays_of(example: Counterexample) -> tuple[tuple[Frame, ...], ...]:
    """The exact engine's replay of each run. This is for the package's other layers, and is not public."""
    return example._frames


def phrase_of(found: Counterexample) -> Phrase:
    """The cause, with the names in it marked. This is for the package's other layers."""
    return found._phrase or (found.cause,)


@dataclass(frozen=True)
class Result:
    """The verdict on one property of one spec."""

    spec: str
    """The spec's file, or its name if it has none."""
    property: str
    statement: str
    """What was decided. For one of the deal's own properties this is its formula, and never its label."""
    verdict: Verdict
    expected: bool
    """Whether this is the verdict that the spec expects, which is `proved` unless it says otherwise."""
    notes: tuple[str, ...] = ()
    """What limits the claim, what is dead, or what would help."""
    assuming: tuple[str, ...] = ()
    """The property's own assumptions, beyond the spec's."""
    because: str | None = None
    """The spec's reason for expecting the property not to hold."""
    counterexample: Counterexample | None = None
    witness: Counterexample | None = None
    """For a `reachable` property, inputs that reach it."""
    periods: int | None = None
    """For `bounded`, how many periods were checked and have no violation."""
    article: str | None = None
    """The article of Regulation (EU) 2017/2402 that this is evidence for."""
    line: int | None = None
    """The line of the spec to look at."""
    label: str | None = None
    """What the spec's author calls the property."""
    rests_on: tuple[UnsettledTerm, ...] = ()
    """The terms that the verdict depends on and that the spec marks as assumed (`interpretation`) or `inferred`."""
    limits: tuple[str, ...] = ()
    """A code for each kind of limit that `notes` describes, such as `unranked_payee` or `before_rounding`."""
    periods_checked: tuple[int, ...] = ()
    """For `bounded`, which periods those are. One in which the property's condition cannot hold is left out."""
    vacuous_from: int | None = None
    """For `vacuous`, the period from which the assumptions allow no input, if that is the reason."""
    follows_from: str | None = None
    """For `undecided`, the refuted property that stops the runs, and so must be repaired first."""

    def to_json(self) -> dict[str, Any]:
        plain = {name: list(value) if isinstance(value, tuple) else value for name, value in vars(self).items()}
        plain["rests_on"] = [asdict(term) for term in self.rests_on]
        return {name: value.to_json() if isinstance(value, Counterexample) else value for name, value in plain.items()}


def exit_code(results: Iterable[Result]) -> int:
    """0 if all is as expected, 1 for a finding, 3 if there is none but something is undecided or only bounded."""
    surprises = {result.verdict for result in results if not result.expected}
    if surprises - {"bounded", "undecided"}:
        return 1
    return 3 if surprises else 0


@dataclass(frozen=True)
class Proofs(Judged, Displayed):
    """The verdicts on one spec. Loop over it to get each `Result`, or look one up by the name of its property."""

    spec: str
    spec_hash: str
    results: tuple[Result, ...]
    assumptions: tuple[str, ...]
    """What every proof takes for granted: ranges of inputs and parameters, and the spec's `assume`."""
    _certificate: Any = field(default=None, repr=False, compare=False)

    def __getitem__(self, name: str) -> Result:
        return {result.property: result for result in self.results}[name]

    def __iter__(self) -> Iterator[Result]:
        return iter(self.results)

    def __len__(self) -> int:
        return len(self.results)

    def __contains__(self, wanted: object) -> bool:
        """Whether this holds a result, or a result for the property with this name."""
        return any(wanted in (result, result.property) for result in self.results)

    @property
    def passed(self) -> bool:
        """Whether every verdict is the one that the spec expects."""
        return all(result.expected for result in self.results)

    def to_json(self) -> dict[str, Any]:
        return {"format": JSON_FORMAT, "passed": self.passed, "results": [result.to_json() for result in self.results]}
