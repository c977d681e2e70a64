"""A simulation: its metrics, distributions, reserve paths, admissibility and feasibility."""

from __future__ import annotations

import re
from collections.abc import Iterator

from contractspec.formula.references import parse_reference
from contractspec.inflows import Admissibility
from contractspec.io.markup import Content, Element, capitalised, counted, el, facts, listed, table
from contractspec.program.digest import meaning_hash
from contractspec.prose.names import Names, humanised
from contractspec.report.parts.common import Tone, aside, badge, warned
from contractspec.report.pictures.charts import fan, histogram
from contractspec.spec.model import Spec
from contractspec.studies.figures import NOT_APPLICABLE, money_places, number
from contractspec.studies.results import (
    CONDITIONS,
    METRICS,
    Code,
    Condition,
    Estimate,
    PositionResult,
    Record,
    Simulation,
    StructureResult,
    Unit,
)

_FAN = (0.05, 0.25, 0.5, 0.75, 0.95)
_COLUMNS = 4
"""How many positions fit side by side on a printed page."""
_TOKEN = re.compile(r"\s*[<>]=\s*|[\w.]+")
_COMPARISONS = {"<=": "is at most", ">=": "is at least"}
_OF_STRUCTURE = {
    "breach_probability": "probability of breaching the buffer",
    "liquidity_support": "expected liquidity support",
}
_STATUS: dict[str, Tone] = {"checked": "good", "declared": "plain", "not declared": "open", "not applicable": "plain"}


def estimate(found: Estimate | None, unit: Unit = "amount", money: int | None = None) -> Content:
    """With its standard error, unless that is too small to show in the digits printed."""
    if found is None:
        return NOT_APPLICABLE
    if not found.value and not found.standard_error:
        return "0"
    error = (found.standard_error or 0) * (100 if unit == "share" else 1)
    if unit == "amount" and error >= 100:
        return [f"{found.value:,.0f}", el("span.aside.error", f" ± {error:,.0f}")]
    shows = error >= 0.001 or error * 100 >= abs(found.value) > 0
    return [
        number(found.value, unit, money=money),
        el("span.aside.error", f" ± {number(found.standard_error or 0, unit, money=money)}") if shows else None,
    ]


def _statement(names: Names, text: str) -> str:
    """A condition's formula, with its metrics and its comparison in words."""

    def in_words(match: re.Match[str]) -> str:
        token = match[0].strip()
        if token in _COMPARISONS:
            return f" {_COMPARISONS[token]} "
        reference = parse_reference(token)
        if reference.owner in names.spec.positions and reference.attribute in METRICS:
            return f"{METRICS[reference.attribute][0].lower()} of {names.label(reference.owner)}"
        return _OF_STRUCTURE.get(token, token)

    return _TOKEN.sub(in_words, text)


def _basis(record: Record, detailed: int) -> str:
    periods = f"of {counted(record.periods, 'period')}, the same for every structure"
    if record.exhaustive:
        run = (
            f"{counted(record.scenarios, 'fixed scenario')} {periods}. Nothing is drawn at random, so there is no "
            "sampling error. These figures rest on the study's assumptions, and are not proofs."
        )
    else:
        run = (
            f"{counted(record.scenarios, 'scenario')} {periods}, with seed {record.seed}. These figures are estimates "
            "that rest on the study's assumptions, and are not proofs. ± gives the standard error, unless it is "
            f"negligible. Charts of distributions use the first {detailed:,} scenarios."
        )
    late = "counts as a loss" if record.loss == "period" else "is not a loss, except in the period-by-period loss"
    tail = f"Tail loss and expected shortfall are at {record.confidence * 100:g}%."
    return f"{record.study}: {run} {tail} A payment that is made late {late}."


def simulation(found: Simulation) -> Content:
    return [
        aside(_basis(found.record, found.detailed_scenarios)),
        warned(each.finding for each in found.typed_warnings),
        el("h3", "Feasibility"),
        feasibility(found),
        [_structure(name, result) for name, result in found.structures.items()],
        _differences(found),
        el("h3", "Admissibility"),
        _admissibility(found.admissibility),
    ]


def relevance(spec: Spec, found: Simulation) -> Element:
    """Which of the study's structures, if any, is the deal under review."""
    digest = meaning_hash(spec)
    if same := [name for name, each in found.record.spec_hashes.items() if each == digest]:
        return el("p", "The deal of this pack is the study's structure ", listed(same), ". The proofs cover no other.")
    words = "None of the study's structures is exactly the deal of this pack: each differs in its rules or its figures."
    return el("div.reading", words)


def feasibility_words(found: Simulation) -> Content:
    tests = [(name, each) for name, result in found.structures.items() for each in result.conditions]
    failed = dict.fromkeys(f"{_titled(each.code)} for {name}" for name, each in tests if not each.met)
    if failed:
        return el("span.fault", "Not met: ", listed(failed), ".")
    if any(each.uncertain for _, each in tests):
        return "Its conditions of feasibility are met, but some only within sampling error."
    return "Its conditions of feasibility are met." if tests else "It states no condition of feasibility."


def _titled(code: Code) -> str:
    return f"{code} ({CONDITIONS[code].lower()})"


def _met(condition: Condition) -> Element:
    words = "Met" if condition.met else "Not met"
    if condition.uncertain:
        return badge("open", f"{words}, within sampling error")
    return badge("good" if condition.met else "bad", words)


def _compared(value: float | None) -> str:
    """One side of a condition, which can be an amount or a probability."""
    if value is None:
        return NOT_APPLICABLE
    return f"{value:,.0f}" if abs(value) >= 1e5 else f"{value:,.5g}"


def feasibility(found: Simulation) -> Content:
    rows, silent = list[list[Content]](), list[str]()
    for name, result in found.structures.items():
        for each in result.conditions:
            value = each.estimate.value if each.estimate else None
            figures = map(_compared, (value, each.limit, each.margin))
            what = [
                el("strong", f"{each.code} {CONDITIONS[each.code]}"),
                el("div", capitalised(_statement(Names(result.spec), each.statement))),
            ]
            rows.append([name, what, *figures, _met(each)])
        if unstated := [code for code, verdict in result.verdicts.items() if verdict is None]:
            silent.append(f"for {name}, {', '.join(map(_titled, unstated))}")
    heads = ["Structure", "Condition", ">Estimate", ">Limit", ">Margin", "Result"]
    missing = aside(f"Not assessed, because the study states no condition: {'; '.join(silent)}.") if silent else None
    return [table(heads, rows) if rows else None, missing]


def _structure(name: str, result: StructureResult) -> Content:
    names, places = Names(result.spec), money_places(result)
    unfed = "; ".join(f"{names.label(each)} ({result.spec.inputs[each].default})" for each in result.defaulted_inputs)
    paid = {position: found for position, found in result.positions.items() if any(map(_seen, found.metrics.values()))}
    idle = [names.label(position) for position in result.positions if position not in paid]
    liquidity = facts(
        ("Buffer breached", estimate(result.breach_probability, "share") if result.breach_probability else None),
        ("Expected support", estimate(result.liquidity_support, money=places) if result.liquidity_support else None),
    )
    return [
        el("h3", name if name == result.spec.name else f"{result.spec.name} ({name})"),
        aside(f"Not simulated, but held at their defaults: {unfed}.") if unfed else None,
        list(_metrics(names, paid, places)),
        aside(f"Owed nothing and paid nothing in any scenario: {'; '.join(idle)}.") if idle else None,
        liquidity if liquidity.children else None,
        _triggers(names, result),
        _distributions(names, paid, places),
        _paths(names, result),
    ]


def _seen(found: Estimate | None) -> bool:
    return found is not None and found.value != 0


def _metrics(names: Names, positions: dict[str, PositionResult], places: int) -> Iterator[Element]:
    items = list(positions.items())
    for start in range(0, len(items), _COLUMNS):
        part = items[start : start + _COLUMNS]
        rows = (
            [title, *(estimate(found.metrics[metric], unit, places) for _, found in part)]
            for metric, (title, unit) in METRICS.items()
            if any(found.metrics[metric] is not None for _, found in part)
        )
        heads = ["Metric", *(">" + names.label(position) for position, _ in part)]
        yield el("div.together", table(heads, rows, style="stacks.metrics.many" if len(part) > 2 else "dense.metrics"))


def _triggers(names: Names, result: StructureResult) -> Content:
    rows = [
        [names.label(name), estimate(each.probability, "share"), estimate(each.first_period), estimate(each.periods_on)]
        for name, each in result.triggers.items()
    ]
    return table(["Trigger", ">Ever on", ">Mean first period", ">Mean periods on"], rows) if rows else None


def _distributions(names: Names, positions: dict[str, PositionResult], places: int) -> Content:
    charts = []
    for name, found in positions.items():
        if (shape := found.distribution) is not None:
            low, middle, high = (number(shape.quantiles[level], money=places) for level in (0.05, 0.5, 0.95))
            words = f"Median {middle}; 90% of scenarios lie from {low} to {high}."
            chart = histogram(f"Total payment to {names.label(name)}. {words}", shape.edges, shape.shares)
            charts.append(el("div.together", el("strong", names.label(name)), chart, el("div.aside", words)))
    return [el("h4", "Distribution of total payments"), el("div.charts", charts)] if charts else None


def _paths(names: Names, result: StructureResult) -> Iterator[Element]:
    for name, account in result.accounts.items():
        title = f"{names.label(name)}: closing balance by period"
        guide = "The line is the median. The bands hold the middle 50% and the middle 90% of scenarios."
        chart = fan(f"{title}. {guide}", [account.quantiles[level] for level in _FAN])
        yield el("div.together", el("h4", title), aside(guide), chart)


def _differences(found: Simulation) -> Content:
    rows = []
    for each in found.differences:
        title, unit = METRICS.get(each.metric, (humanised(each.metric), "share"))
        rows.append([f"{each.first} less {each.second}", title, estimate(each.estimate, unit)])
    heads = ["Pair", "Metric", ">Difference"]
    return [el("h3", "Differences on the same scenarios"), table(heads, rows, style="dense")] if rows else None


def _admissibility(found: Admissibility) -> Content:
    rows = (
        [
            f"{each.code} {each.title}",
            each.inflow,
            badge(_STATUS[each.status], each.status.capitalize()),
            "the study does not say" if each.status == "not declared" else each.detail,
        ]
        for each in found.requirements
    )
    answers = {True: "Yes, taking what is declared on trust", False: "No", None: "Not established"}
    return [
        aside("“Checked” was tested by the program. “Declared” is the word of the study's author."),
        table(["Requirement", "Inflow", "Status", "Detail"], rows),
        facts(("Admissible", answers[found.admissible]), ("Marketable", answers[found.marketable])),
    ]
