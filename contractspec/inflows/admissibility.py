"""The five requirements for a financial structure (R1 to R5), as a checklist of what was checked or declared."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

Code = Literal["R1", "R2", "R3", "R4", "R5"]
Status = Literal["checked", "declared", "not declared", "not applicable"]

_TITLES: dict[Code, str] = {
    "R1": "Cash-flow generation",
    "R2": "Recognised value",
    "R3": "Identifiable risk factor",
    "R4": "Specified dependence",
    "R5": "Inspectable allocation",
}


@dataclass(frozen=True)
class Requirement:
    """One line of the checklist. A requirement that fails its check is an error, so there is no status for that."""

    code: Code
    status: Status
    detail: str
    inflow: str | None = None
    """The model that the line is about, or None for the study as a whole."""

    @property
    def title(self) -> str:
        return _TITLES[self.code]


@dataclass(frozen=True)
class Admissibility:
    """Whether an arrangement is a financial structure, and whether its positions are securities."""

    requirements: tuple[Requirement, ...]
    transferable: bool | None = None
    """Whether the positions can change hands, as the user declares it."""

    @property
    def admissible(self) -> bool | None:
        """True if every requirement is checked or declared; None while one is neither."""
        return None if any(line.status == "not declared" for line in self.requirements) else True

    @property
    def marketable(self) -> bool | None:
        """Admissible and transferable; None while either is unknown."""
        return self.transferable and self.admissible


def checked(code: Code, detail: str) -> Requirement:
    return Requirement(code, "checked", detail)


def not_applicable(code: Code, detail: str) -> Requirement:
    return Requirement(code, "not applicable", detail)


def declared(code: Code, statement: str | None, advice: str) -> Requirement:
    if statement and statement.strip():
        return Requirement(code, "declared", statement)
    return Requirement(code, "not declared", advice)
