"""What became of each mutant."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal, get_args

from contractspec.prover.results import Counterexample

Status = Literal["caught", "survived", "undecided", "equivalent", "invalid"]
Guard = Literal["example", "reconciliation", "property"]


@dataclass(frozen=True)
class Mutant:
    """One mistranslation of a spec, and whether anything would notice it."""

    number: int
    """Its position among all the spec's mutants, from one, whether or not they were sampled."""
    kind: str
    description: str
    clause: str | None
    line: int | None
    status: Status
    """An `equivalent` mutant is proved to pay the same, and an `invalid` one does not load. Neither is scored."""
    guard: Guard | None = None
    """What caught it."""
    reason: str = ""
    """The example, report line or property that caught it, how it differs, or what is left undecided."""
    witness: Counterexample | None = None
    """If it was not caught, replayed inputs that tell it apart: the spec's run, then the mutant's."""

    def to_json(self) -> dict[str, Any]:
        return vars(self) | {"witness": self.witness and self.witness.to_json()}


@dataclass(frozen=True)
class Mutations:
    """What `mutate` found: each mistake that it tried, and whether the spec's checks caught the mistake."""

    spec: str
    mutants: tuple[Mutant, ...]
    """Those that were tried."""
    possible: int
    """How many there are, before any sampling."""
    seed: int | None = None
    """The seed of the sample, if one was taken."""
    notes: tuple[str, ...] = ()

    @property
    def counts(self) -> dict[str, int]:
        return {status: sum(each.status == status for each in self.mutants) for status in get_args(Status)}

    @property
    def survivors(self) -> tuple[Mutant, ...]:
        return tuple(each for each in self.mutants if each.status == "survived")

    @property
    def scored(self) -> int:
        """How many are caught, survive or are undecided."""
        return sum(each.status not in ("equivalent", "invalid") for each in self.mutants)

    @property
    def score(self) -> float | None:
        """The share of those that are caught, or None if there are none."""
        return self.counts["caught"] / self.scored if self.scored else None

    def to_json(self) -> dict[str, Any]:
        return {
            "format": 1,
            "spec": self.spec,
            "score": self.score,
            "counts": self.counts,
            "possible": self.possible,
            "seed": self.seed,
            "mutants": [each.to_json() for each in self.mutants],
            "notes": list(self.notes),
        }
