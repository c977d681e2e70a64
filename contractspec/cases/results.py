"""A set of test cases, and the files that it is saved as."""

from __future__ import annotations

from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from contractspec.cases.situations import Situation
from contractspec.cases.wording import NOT_REACHED, STRETCHED, describe
from contractspec.io.output import writing_folder
from contractspec.io.tables import Cell, write_tables
from contractspec.ledger.inputs_table import inputs_table
from contractspec.ledger.model import Ledger, frames_of
from contractspec.outcomes import JSON_FORMAT

WORKBOOK, INDEX, COVERAGE = "cases.xlsx", "cases.csv", "coverage.csv"
Rows = list[list[Cell]]


@dataclass(frozen=True)
class ModelCase:
    """One table of inputs, from the deal's first period, and what the spec does with it."""

    name: str
    purpose: str
    inputs: tuple[dict[str, Cell], ...]
    """A mapping for each period, as `run` and `reconcile` take."""
    expected: tuple[dict[str, Cell], ...]
    """For each period, what each clause pays each payee, and the closing amounts. `reconcile` takes it as a report."""
    reaches: tuple[tuple[Situation, int], ...]
    """The situations that the case is there for, each with the first period that shows it."""
    is_realistic: bool
    """False if it needs inputs that the spec allows but the deal is unlikely to see."""
    ledger: Ledger

    @property
    def inputs_file(self) -> str:
        return f"{self.name}/inputs.csv"

    @property
    def expected_file(self) -> str:
        return f"{self.name}/expected.csv"


@dataclass(frozen=True)
class Unreached:
    situation: Situation
    reason: Literal["proved_unreachable", "not_found"]
    """With the declared parameters, from the deal's first period. `not_found` means that it may yet be possible."""


@dataclass(frozen=True)
class ModelCases:
    """What `make_test_cases` made."""

    cases: tuple[ModelCase, ...]
    unreached: tuple[Unreached, ...]

    @property
    def reached(self) -> int:
        return sum(len(case.reaches) for case in self.cases)

    @property
    def is_complete(self) -> bool:
        """Whether every situation is either reached or proved to be impossible."""
        return all(each.reason == "proved_unreachable" for each in self.unreached)

    def to_json(self) -> dict[str, Any]:
        """File names are relative to the folder that `save` writes."""
        return {
            "format": JSON_FORMAT,
            "complete": self.is_complete,
            "reached": self.reached,
            "workbook": WORKBOOK,
            "cases": [_case_json(case) for case in self.cases],
            "unreached": [_situation_json(each.situation) | {"reason": each.reason} for each in self.unreached],
        }

    def save(self, folder: str | PathLike[str]) -> None:
        """Write a folder of two CSV files for each case, two lists, and one workbook that holds them all."""
        sheets = {"Cases": self._index(), "Coverage": self._coverage()}
        with writing_folder(Path(folder)) as draft:
            write_tables(draft / INDEX, {"Cases": sheets["Cases"]})
            write_tables(draft / COVERAGE, {"Coverage": sheets["Coverage"]})
            for case in self.cases:
                inputs = inputs_table(frames_of(case.ledger))
                expected: Rows = [list(case.expected[0]), *(list(row.values()) for row in case.expected)]
                sheets |= {f"{case.name} inputs": inputs, f"{case.name} expected": expected}
                write_tables(draft / case.inputs_file, {"Inputs": inputs})
                write_tables(draft / case.expected_file, {"Expected": expected})
            write_tables(draft / WORKBOOK, sheets)

    def _index(self) -> Rows:
        rows: Rows = [["case", "periods", "purpose", "inputs", "expected", "remark"]]
        for case in self.cases:
            remark = None if case.is_realistic else STRETCHED
            rows.append([case.name, len(case.inputs), case.purpose, case.inputs_file, case.expected_file, remark])
        return rows

    def _coverage(self) -> Rows:
        """What is not reached comes first."""
        rows: Rows = [["situation", "line", "outcome", "case", "period"]]
        rows += [[describe(each.situation), each.situation.line, NOT_REACHED[each.reason]] for each in self.unreached]
        reached = [(situation, case.name, period) for case in self.cases for situation, period in case.reaches]
        reached.sort(key=lambda each: (each[0].step is None, each[0].step or 0, each[0].subject))
        return rows + [[describe(each), each.line, "reached", name, period] for each, name, period in reached]


def _situation_json(situation: Situation) -> dict[str, Any]:
    return vars(situation) | {"description": describe(situation)}


def _case_json(case: ModelCase) -> dict[str, Any]:
    return {
        "name": case.name,
        "inputs": case.inputs_file,
        "expected": case.expected_file,
        "purpose": case.purpose,
        "periods": len(case.inputs),
        "realistic": case.is_realistic,
        "reaches": [_situation_json(situation) | {"period": period} for situation, period in case.reaches],
    }
