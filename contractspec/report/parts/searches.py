"""Design searches, sweeps and break-even stresses, for notebooks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING

from contractspec.io.markup import Content, counted, el, facts, joined, table
from contractspec.prose.figures import figure_text
from contractspec.prose.names import Names
from contractspec.report.parts.common import aside, badge, warned
from contractspec.report.parts.study import estimate, feasibility, feasibility_words
from contractspec.report.pictures.charts import Bar, cascade
from contractspec.studies.break_even import BreakEven
from contractspec.studies.figures import money_places, number
from contractspec.studies.results import CONDITIONS, METRICS
from contractspec.studies.sweeps import Point, Sweep, all_warnings

if TYPE_CHECKING:
    from contractspec.studies.optimum import Binding, Optimum

_SWEPT = ("mean", "volatility", "expected_loss", "impairment_probability", "tail_loss")


def _settings(values: Iterable[tuple[str, Fraction]]) -> str:
    return ", ".join(f"{name} = {figure_text(value)}" for name, value in values)


def _binding(binding: Binding) -> str:
    condition = binding.condition
    return f"{condition.code} {CONDITIONS[condition.code]}, in {binding.structure}: {condition.statement}"


def optimum(found: Optimum) -> Content:
    outcome = (
        badge("plain", "Feasible on the paths of the search")
        if found.feasible
        else badge("bad", "None is feasible: this came closest")
    )
    paths = {"On the paths of the search": found.searched, "On fresh paths": found.fresh}
    return [
        el("h3", f"{found.structure}: {found.goal}"),
        facts(
            ("Design", [outcome, " ", _settings(found.parameters.items())]),
            ("Alternative", found.alternative),
            ("Order", joined(found.order, ", ")),
            ("Held back by", [el("div", _binding(each)) for each in found.binding]),
            ("Tried", counted(found.tried, "design")),
        ),
        warned(found.warnings),
        [
            [el("h4", heading), el("p", "Objective: ", estimate(each.objective)), feasibility(each.simulation)]
            for heading, each in paths.items()
            if each
        ],
    ]


def sweep(found: Sweep) -> Content:
    labels = [_settings(point.values.items()) for point in found.points]
    rows = ([label, feasibility_words(point.simulation)] for label, point in zip(labels, found.points, strict=True))
    return [
        table(["Values", "Feasibility"], rows, style="dense"),
        warned(all_warnings(found, lambda values: _settings(values.items()), _SWEPT)),
        [_swept(name, labels, found.points) for name in found.points[0].simulation.structures],
    ]


def _swept(structure: str, labels: Sequence[str], points: Sequence[Point]) -> Iterator[Content]:
    runs = [point.simulation[structure] for point in points]
    places = min(map(money_places, runs))
    for position in runs[0].positions:
        results = list(zip(labels, (run.positions[position] for run in runs), strict=True))
        if any(result.mean.value or (result.expected_loss and result.expected_loss.value) for _, result in results):
            title = f"{structure}: {Names(runs[0].spec).label(position)}"
            rows = (
                [label, *(estimate(each.metrics[m], METRICS[m][1], places) for m in _SWEPT)] for label, each in results
            )
            bars = [
                Bar(label, number(each.mean.value, money=places), 0, each.mean.value, "interest")
                for label, each in results
            ]
            yield el("h3", title), table(["Values", *(">" + METRICS[m][0] for m in _SWEPT)], rows, style="dense")
            yield aside("Mean payment"), cascade(f"{title}: mean payment at each value", bars)


def break_even(found: BreakEven) -> Content:
    def shown(value: Fraction | None) -> str:
        return "nowhere" if value is None else figure_text(value)

    start, end = found.between
    places = money_places(found.start)
    sizes = {
        name: el("div.aside", "Expected loss there: ", estimate(each.expected_loss, money=places))
        for name, each in found.positions.items()
        if each.expected_loss
    }
    rows = (
        [name, shown(each.last_safe), [shown(each.first_loss), sizes.get(name)]]
        for name, each in found.positions.items()
    )
    reach = {name: start if each.last_safe is None else each.last_safe for name, each in found.positions.items()}
    bars = [
        Bar(
            name,
            f"safe to {shown(found.positions[name].last_safe)}",
            float(min(start, to)),
            float(max(start, to)),
            "principal",
        )
        for name, to in reach.items()
    ]
    beyond = f", with a probability above {100 * found.probability:g}%" if found.probability else ""
    return [
        el("h3", f"Where {found.vary} makes each position of {found.structure} lose money{beyond}"),
        aside(f"Tried from {shown(start)} to {shown(end)}."),
        warned(found.warnings),
        table(["Position", ">Last safe", ">First loss"], rows, style="dense"),
        cascade("The range over which each position loses nothing", bars) if bars else None,
    ]
