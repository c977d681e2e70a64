"""`contractspec simulate`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from contractspec.cli import studies
from contractspec.cli.common import Json
from contractspec.cli.studies import say, table, yes_no

if TYPE_CHECKING:
    from contractspec.studies.results import Simulation

_GROUPS = {
    "Payments": ("mean", "volatility", "tail_loss", "expected_shortfall"),
    "Losses": ("expected_loss", "period_loss", "principal_loss", "loss_rate", "impairment_probability"),
    "Returns": ("present_value", "multiple", "average_life", "annual_yield"),
}


@studies.with_run_flags
def command(
    study: studies.StudyFile,
    *,
    flags: studies.RunFlags,
    out: studies.Out = None,
    as_json: Json = False,
) -> None:
    """Run a study's structures on the same paths, and give their metrics and feasibility.

    It exits 0 whether or not a structure is feasible. --set takes NAME=VALUE, or STRUCTURE.NAME=VALUE.
    """
    from contractspec.studies.model import load_study
    from contractspec.studies.simulation import simulate

    with studies.run_options(flags, out, counting="scenarios") as given:
        result = simulate(load_study(study), **given)
    studies.deliver(result, out, as_json, lambda: _show(result))


def _show(result: Simulation) -> None:
    studies.heading(result.record)
    if not result.record.exhaustive:
        say("A figure after ± is a standard error.")
    for name, each in result.structures.items():
        say(f'{name} runs the spec "{each.spec.name}".')
        studies.say_defaults(name, each.spec, each.defaulted_inputs)
    _show_positions(result)
    _show_structures(result)
    _show_admissibility(result)
    studies.footing(result.record, result.warnings)


def _show_positions(result: Simulation) -> None:
    from contractspec.studies.figures import figure, money_places
    from contractspec.studies.results import METRICS

    places = {name: money_places(each) for name, each in result.structures.items()}
    everyone = [(name, key, each) for name, s in result.structures.items() for key, each in s.positions.items()]
    shown = [
        row for row in everyone if row[2].mean.value or any(each and each.value for each in row[2].metrics.values())
    ]
    titles = {name: title for name, (title, _) in METRICS.items()}
    titles |= {"tail_loss": f"{100 * result.record.confidence:g}% tail loss", "average_life": "Average life (years)"}
    for title, group in _GROUPS.items():
        names = [name for name in group if title == "Payments" or any(each.metrics[name] for _, _, each in shown)]
        rows = [
            [name, key, *(figure(each.metrics[m], METRICS[m][1], error=True, money=places[name]) for m in names)]
            for name, key, each in shown
            if any(each.metrics[metric] for metric in names)
        ]
        table(title, ["Structure", "Position", *(titles[name] for name in names)], rows, labels=2)
    if idle := [f"{name}.{key}" for name, key, each in everyone if (name, key, each) not in shown]:
        say(f"\nNever owed or paid anything: {', '.join(idle)}")


def _show_structures(result: Simulation) -> None:
    from contractspec.studies.figures import figure, money_places
    from contractspec.studies.results import METRICS

    found = result.structures.items()
    places = max(money_places(each) for _, each in found)
    if any(each.breach_probability for _, each in found):
        rows = [
            [
                name,
                figure(s.breach_probability, error=True),
                figure(s.liquidity_support, error=True, money=money_places(s)),
                yes_no(s.verdicts["V4"]),
            ]
            for name, s in found
        ]
        table("Liquidity", ["Structure", "Breach probability", "Expected support", "V4 satisfied"], rows)
    rows = [
        [
            name,
            key,
            figure(t.probability, "share", error=True),
            *(figure(e, error=True) for e in (t.first_period, t.periods_on)),
        ]
        for name, each in found
        for key, t in each.triggers.items()
    ]
    table("Triggers", ["Structure", "Trigger", "Ever on", "First period", "Periods on"], rows, labels=2)
    rows = [[name, c.code, c.statement, *studies.condition_cells(c)] for name, each in found for c in each.conditions]
    table("Feasibility", ["Structure", "", "Condition", "Value", "Margin", "Met"], rows, labels=3)
    studies.explain_codes(condition.code for _, each in found for condition in each.conditions)
    titles = METRICS.copy()
    titles["breach_probability"] = ("Breach probability", "amount")
    rows = [
        [
            f"{each.first} - {each.second}",
            titles[each.metric][0],
            figure(each.estimate, titles[each.metric][1], error=True, money=places if each.metric in METRICS else None),
        ]
        for each in result.differences
    ]
    table("Differences on the same paths", ["Pair", "Metric", "Difference"], rows, labels=2)


def _show_admissibility(result: Simulation) -> None:
    checklist = result.admissibility
    rows = [
        [f"{line.code} {line.title}", line.inflow or "", line.status, line.detail] for line in checklist.requirements
    ]
    table("Admissibility", ["Requirement", "Inflow", "Status", "Detail"], rows, labels=4)
    answers = [yes_no(each, unknown="not declared") for each in (checklist.admissible, checklist.marketable)]
    say(f"Admissible: {answers[0]}. Marketable: {answers[1]}.")
    say("Admissible means that R1 to R5 are each checked or declared. Marketable means admissible and transferable.")
