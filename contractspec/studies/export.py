"""Results as JSON and as tables."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from dataclasses import asdict
from os import PathLike
from pathlib import Path
from typing import Any

from contractspec.errors import InputError, Problem
from contractspec.io.output import write_file
from contractspec.io.tables import Cell, write_tables
from contractspec.outcomes import JSON_FORMAT
from contractspec.studies.figures import NOT_APPLICABLE
from contractspec.studies.results import (
    Condition,
    Estimate,
    PositionResult,
    Profile,
    Record,
    Simulation,
    StructureResult,
    TriggerResult,
)

Tables = dict[str, list[list[Cell]]]
ESTIMATE: list[Cell] = ["value", "standard_error", "low", "high"]


def _estimates(found: Mapping[str, Estimate | None]) -> dict[str, Any]:
    """Each figure as a plain number, or null, with the errors set apart."""
    errors = {name: _error(each) for name, each in found.items() if each}
    return {name: None if each is None else each.value for name, each in found.items()} | {"errors": errors}


def _error(estimate: Estimate) -> dict[str, Any]:
    return {"standard_error": estimate.standard_error, "low": estimate.low, "high": estimate.high}


def estimate_json(estimate: Estimate | None) -> dict[str, Any]:
    if estimate is None:
        return dict.fromkeys(("value", "standard_error", "low", "high"))
    return {"value": estimate.value} | _error(estimate)


def _profile(profile: Profile | None) -> dict[str, Any] | None:
    if profile is None:
        return None
    return {"mean": list(profile.mean), "standard_error": profile.standard_error and list(profile.standard_error)}


def _position(position: PositionResult) -> dict[str, Any]:
    shape = position.distribution
    return _estimates(position.metrics) | {
        "other_yields": list(position.other_yields),
        "profile": _profile(position.profile),
        "distribution": shape
        and {
            "quantiles": {str(level): value for level, value in shape.quantiles.items()},
            "edges": list(shape.edges),
            "shares": list(shape.shares),
        },
    }


def _of_trigger(trigger: TriggerResult) -> dict[str, Estimate | None]:
    return {"probability": trigger.probability, "first_period": trigger.first_period, "periods_on": trigger.periods_on}


def _of_liquidity(result: StructureResult) -> dict[str, Estimate | None]:
    return {"breach_probability": result.breach_probability, "liquidity_support": result.liquidity_support}


def condition_json(condition: Condition) -> dict[str, Any]:
    fields = {key: value for key, value in vars(condition).items() if key != "estimate"}
    return fields | estimate_json(condition.estimate)


def structure_json(result: StructureResult) -> dict[str, Any]:
    return {
        "spec": str(result.spec.path or result.spec.name),
        "parameters": {name: float(each.value) for name, each in result.spec.parameters.items()},
        "defaulted_inputs": list(result.defaulted_inputs),
        "positions": {name: _position(each) for name, each in result.positions.items()},
        **_estimates(_of_liquidity(result)),
        "triggers": {
            name: _estimates(_of_trigger(each)) | {"profile": _profile(each.profile)}
            for name, each in result.triggers.items()
        },
        "accounts": {
            name: {
                "profile": _profile(each.profile),
                "quantiles": {str(level): list(path) for level, path in each.quantiles.items()},
            }
            for name, each in result.accounts.items()
        },
        "feasibility": {
            "feasible": result.feasible,
            **result.verdicts,
            "conditions": [condition_json(each) for each in result.conditions],
        },
    }


def simulation_json(result: Simulation) -> dict[str, Any]:
    checklist = result.admissibility
    return {
        "format": JSON_FORMAT,
        "structures": {name: structure_json(each) for name, each in result.structures.items()},
        "differences": [
            {"first": each.first, "second": each.second, "metric": each.metric} | estimate_json(each.estimate)
            for each in result.differences
        ],
        "admissibility": {
            "admissible": checklist.admissible,
            "marketable": checklist.marketable,
            "requirements": [asdict(line) for line in checklist.requirements],
        },
        "warnings": list(result.warnings),
        "detailed_scenarios": result.detailed_scenarios,
        "record": asdict(result.record),
    }


def cells(estimate: Estimate | None) -> list[Cell]:
    if estimate is None:
        return [NOT_APPLICABLE, None, None, None]
    return [estimate.value, estimate.standard_error, estimate.low, estimate.high]


METRIC_COLUMNS: list[Cell] = ["structure", "of", "metric", *ESTIMATE]


def metric_rows(result: Simulation) -> Iterator[list[Cell]]:
    """A row for each metric of each position, trigger and structure, and for each margin of feasibility."""
    for name, each in result.structures.items():
        owners = {key: position.metrics for key, position in each.positions.items()}
        owners |= {key: _of_trigger(trigger) for key, trigger in each.triggers.items()} | {"": _of_liquidity(each)}
        for owner, metrics in owners.items():
            yield from ([name, owner or None, metric, *cells(estimate)] for metric, estimate in metrics.items())
        for test in each.conditions:
            yield [name, test.code, f"margin of {test.statement}", test.margin, None, None, None]


def _profile_rows(result: Simulation) -> Iterator[list[Cell]]:
    for name, each in result.structures.items():
        profiles = [(key, "payment", position.profile) for key, position in each.positions.items()]
        profiles += [(key, "probability", trigger.profile) for key, trigger in each.triggers.items()]
        profiles += [(key, "balance", account.profile) for key, account in each.accounts.items()]
        for owner, what, profile in profiles:
            if profile is None:
                continue
            for index, mean in enumerate(profile.mean):
                error = profile.standard_error[index] if profile.standard_error else None
                yield [name, owner, what, index + 1, mean, error]


def simulation_tables(result: Simulation) -> Tables:
    conditions: list[list[Cell]] = [
        [name, each.code, each.statement, *cells(each.estimate), each.limit, each.margin, each.met, each.uncertain]
        for name, structure in result.structures.items()
        for each in structure.conditions
    ]
    lines = result.admissibility.requirements
    checklist: list[list[Cell]] = [[line.code, line.title, line.inflow, line.status, line.detail] for line in lines]
    warnings: list[list[Cell]] = [[warning] for warning in result.warnings]
    return {
        "Metrics": [METRIC_COLUMNS, *metric_rows(result)],
        "Feasibility": [
            ["structure", "code", "condition", *ESTIMATE, "limit", "margin", "met", "uncertain"],
            *conditions,
        ],
        "Differences": [
            ["first", "second", "metric", *ESTIMATE],
            *([each.first, each.second, each.metric, *cells(each.estimate)] for each in result.differences),
        ],
        "Profiles": [["structure", "of", "figure", "period", "mean", "standard_error"], *_profile_rows(result)],
        "Admissibility": [["code", "requirement", "inflow", "status", "detail"], *checklist],
        "Warnings": [["warning"], *warnings],
    }


def check_suffix(path: str | PathLike[str]) -> None:
    if Path(path).suffix.lower() not in (".csv", ".xlsx", ".json"):
        raise InputError(Problem("cannot be written: the name must end in .csv, .xlsx or .json", str(path)))


def save(path: str | PathLike[str], document: Mapping[str, Any], tables: Tables, record: Record) -> None:
    """A CSV file has room for one table, so the record follows it as further columns of its first row."""
    check_suffix(path)
    suffix, facts = Path(path).suffix.lower(), dict(_facts(record))
    if suffix == ".json":
        write_file(Path(path), json.dumps(document, indent=2, allow_nan=False) + "\n")
    elif suffix == ".xlsx":
        write_tables(path, tables | {"Record": [["item", "value"], *([key, value] for key, value in facts.items())]})
    else:
        header, *rows = next(iter(tables.values()))
        blank: list[Cell] = [None] * len(facts)
        filled = [[*row, *facts.values()] for row in rows[:1]] + [[*row, *blank] for row in rows[1:]]
        write_tables(path, {"Results": [[*header, *facts], *filled]})


def _facts(record: Record) -> Iterator[tuple[str, Cell]]:
    yield "format", JSON_FORMAT
    for name, value in vars(record).items():
        if isinstance(value, Mapping):
            yield from ((f"{name}.{key}", item) for key, item in value.items())
        else:
            yield name, value
