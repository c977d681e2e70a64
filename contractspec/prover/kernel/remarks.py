"""What the kernel says besides a verdict, as data. `prover.wording` puts it into words."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from contractspec.program.model import Program
from contractspec.program.ranking_gaps import GapKind

Edition = Literal[1, 2]
"""Which statements of the properties are meant. Stored evidence is checked against the edition that it was made under.

1  the first release.
2  adds: assumptions must last for the deal's life; a guard inside `always` must be passed; `priority` names what
   its rankings do not bind; monotonicity varies received cash and answers for rounding; the articles follow the cash.
"""
EDITION: Edition = 2

LimitKind = Literal[
    "step_order", "before_rounding", "rounded_conditions", "no_cash", "no_equal_ranks", "no_triggers",
    "ranked_steps", "left_out", "short_life", "receipts_varied", "receipts_not_varied",
    "stated_figures", "exposures_are_notes", "allowance_follows_cash", "principal_accounts", "paid_before_principal",
]  # fmt: skip
UnmetKind = Literal[
    "no_inputs", "ranking_never_applies", "dead_step", "never_fires", "never_cures", "never_happens", "never_applies",
    "cash_cannot_rise", "nothing_to_vary", "guard_never_passed", "no_exposures", "never_repaid", "not_performance",
    "fires_too_late", "never_gone",
]  # fmt: skip
Reason = Literal["time", "effort", "unreached"]
"""Why a goal was left open: the clock, the solver's budget, or a violation from a state that no run was seen in."""


@dataclass(frozen=True)
class Limit:
    """Something that a verdict does not cover, or that makes it say less than its statement suggests."""

    kind: LimitKind | GapKind
    subjects: tuple[str, ...] = ()
    """The names and clauses that it is about."""


@dataclass(frozen=True)
class Unmet:
    """What is so if a cover goal can never be met."""

    kind: UnmetKind
    subject: str = ""


@dataclass(frozen=True)
class Assumption:
    """One thing that every proof of a spec takes for granted."""

    kind: Literal["start", "flag", "input", "parameter", "calendar", "condition"]
    subject: str = ""
    """A name, or the formula of a condition."""
    low: Fraction | None = None
    high: Fraction | None = None
    unit: Fraction | None = None
    """For an input, what it is a whole multiple of."""
    value: Fraction | None = None
    """For a parameter with no range, its value."""


def assumptions_of(program: Program) -> list[Assumption]:
    found = [Assumption("start")]
    for name, variable in program.inputs.items():
        node = program.nodes[variable.node]
        if node.op == "flag":
            found.append(Assumption("flag", name))
        else:
            found.append(Assumption("input", name, variable.low, variable.high, node.value or None))
    for name, variable in program.parameters.items():
        value = Fraction(variable.default or 0) if variable.low is None else None
        found.append(Assumption("parameter", name, variable.low, variable.high, value=value))
    for name, variable in program.clock.items():
        if variable.high is not None:
            found.append(Assumption("calendar", name, variable.low, variable.high))
    return found + [Assumption("condition", " ".join(text.split())) for text in program.spec.assume]
