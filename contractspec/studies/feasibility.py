"""The conditions of feasibility. Each is a comparison of formulas over a structure's parameters and metrics."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from contractspec.errors import InputError, Problem, suggest
from contractspec.formula.syntax import Chain, Constant, Expression, Name, unparse
from contractspec.io.validation import Place
from contractspec.spec.terms import Note, Residual
from contractspec.studies import formulas
from contractspec.studies.estimates import exactly
from contractspec.studies.model import Structure, Study, source_of
from contractspec.studies.results import METRICS, Code, Condition, Estimate, StructureResult

_TRIGGER_METRICS = ("probability", "first_period", "periods_on")
_OF_LOSS = ("expected_loss", "loss_rate", "impairment_probability", "tail_loss", "expected_shortfall")
_DUST = 1e-12


@dataclass(frozen=True)
class Criterion:
    """`left sign right`, where the sign is one of <, <=, > and >=."""

    code: Code
    statement: str
    left: Expression
    sign: str
    right: Expression


def not_applicable(study: Study, structure: Structure) -> dict[str, str | None]:
    """Each parameter and metric of a structure, with advice if the metric does not apply and None if it does."""
    spec = structure.spec
    reasons: dict[str, str | None] = dict.fromkeys(spec.parameters)
    for name, terms in spec.positions.items():
        holding, own = structure.positions.get(name), dict.fromkeys(METRICS)
        if isinstance(terms, Residual):
            own["period_loss"] = "Nothing falls due to a residual."
            if not (holding and holding.benchmark):
                own |= dict.fromkeys(_OF_LOSS, f"Give {name} a 'benchmark' under the structure's 'positions'.")
        if not isinstance(terms, Note):
            own |= dict.fromkeys(("principal_loss", "average_life"), "Only a position with a balance has principal.")
            if not (holding and holding.invested):
                reason = f"Give {name} an amount 'invested' under the structure's 'positions'."
                own |= dict.fromkeys(("multiple", "annual_yield"), reason)
        if study.discount is None:
            own["present_value"] = "Give the study a 'discount'."
        reasons |= {f"{name}.{metric}": reason for metric, reason in own.items()}
    reasons |= {f"{name}.{metric}": None for name in spec.triggers for metric in _TRIGGER_METRICS}
    missing = None if structure.feasibility.liquidity else "Give the structure's 'feasibility' a 'liquidity'."
    return dict.fromkeys(("breach_probability", "liquidity_support"), missing) | reasons


def read_measure(text: str, study: Study, structure: Structure, place: Place) -> Expression:
    """A formula over the parameters, and the metrics that apply."""
    reasons, source = not_applicable(study, structure), source_of(study)
    expression = formulas.read(text, reasons, f"a parameter or metric of '{structure.spec.name}'", source, place)
    if unusable := [name for name in formulas.names(expression) if reasons[name]]:
        raise InputError(*(source.problem(place, f"'{name}' does not apply", reasons[name]) for name in unusable))
    return expression


def read_criteria(study: Study, name: str, structure: Structure) -> list[Criterion]:
    source, top, spec = source_of(study), ("structures", name, "feasibility"), structure.spec
    terms, criteria = structure.feasibility, []
    named: list[tuple[Place, str]] = [(("investors", each), each) for each in terms.investors]
    named += [(("originator", "retains"), each) for each in (terms.originator.retains if terms.originator else ())]
    problems: list[Problem] = [
        source.problem((*top, *place), f"'{each}' is not a position of '{spec.name}'", suggest(each, spec.positions))
        for place, each in named
        if each not in spec.positions
    ]
    if problems:
        raise InputError(*problems)
    for code, text, place in _comparisons(structure):
        try:
            match read_measure(text, study, structure, (*top, *place)):
                case Chain(left, (("<" | "<=" | ">" | ">=" as sign, right),)):
                    criteria.append(Criterion(code, text, left, sign, right))
                case _:
                    hint = "Write one comparison with <, <=, > or >=, and list any others after it."
                    problems.append(source.problem((*top, *place), "this is not a comparison", hint))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    if party := terms.originator:
        left = Chain(Name(RETAINED), (("-", _constant(party.cost)),))
        retained = " + ".join(f"{each}.mean" for each in dict.fromkeys(party.retains))
        statement = f"{retained} - {party.cost:.15g} >= {party.outside_option:.15g}"
        criteria.insert(0, Criterion("V1", statement, left, ">=", _constant(party.outside_option)))
    return criteria


RETAINED = "the retained positions"
"""Their total is estimated as one figure, since they move together."""


def _constant(value: float) -> Constant:
    return Constant(Fraction(value), repr(value))


def _comparisons(structure: Structure) -> Iterator[tuple[Code, str, Place]]:
    terms = structure.feasibility
    for name, investor in terms.investors.items():
        place = ("investors", name)
        if investor.max_impairment is not None:
            yield "V2", f"{name}.impairment_probability <= {investor.max_impairment:.15g}", (*place, "max_impairment")
        if investor.min_multiple is not None:
            yield "V2", f"{name}.multiple >= {investor.min_multiple:.15g}", (*place, "min_multiple")
        for index, text in enumerate(investor.requires):
            yield "V2", text, (*place, "requires", index)
    for index, text in enumerate(terms.regulatory):
        yield "V3", text, ("regulatory", index)
    if liquidity := terms.liquidity:
        yield "V4", f"breach_probability <= {liquidity.tolerance:.15g}", ("liquidity", "tolerance")
        if liquidity.max_support is not None:
            yield "V4", f"liquidity_support <= {liquidity.max_support:.15g}", ("liquidity", "max_support")


def readings(result: StructureResult) -> dict[str, Estimate | None]:
    """The value of each name that a formula can use."""
    found = {"breach_probability": result.breach_probability, "liquidity_support": result.liquidity_support}
    found |= {name: exactly(float(each.value)) for name, each in result.spec.parameters.items()}
    found |= {f"{name}.{key}": value for name, each in result.positions.items() for key, value in each.metrics.items()}
    return found | {
        f"{name}.{key}": getattr(each, key) for name, each in result.triggers.items() for key in _TRIGGER_METRICS
    }


def measure(expression: Expression, known: Mapping[str, Estimate | None]) -> Estimate:
    """A formula's value. Raises InputError if it has no value on these paths.

    The errors of its metrics are added, as if they all fell the same way. So the error is never understated.
    """
    used: dict[str, Estimate] = {}
    for name in formulas.names(expression):
        if (estimate := known[name]) is None:
            raise InputError(f"'{name}' has no value on these paths")
        used[name] = estimate
    if isinstance(expression, Name):
        return used[expression.text]
    values = {name: estimate.value for name, estimate in used.items()}
    if not math.isfinite(value := float(formulas.evaluate(expression, values))):
        raise InputError(f"'{unparse(expression)}' divides by zero on these paths")
    error = below = above = 0.0
    for name, estimate in used.items():
        if estimate.standard_error is None or estimate.low is None or estimate.high is None:
            return Estimate(value, None, None, None)
        points = (estimate.value + estimate.standard_error, estimate.low, estimate.high)
        moves = [float(formulas.evaluate(expression, values | {name: point})) - value for point in points]
        if not all(map(math.isfinite, moves)):
            return Estimate(value, None, None, None)
        error, below, above = error + abs(moves[0]), below + min(*moves[1:], 0), above + max(*moves[1:], 0)
    return Estimate(value, error, value + below, value + above)


def assess(criterion: Criterion, known: Mapping[str, Estimate | None]) -> Condition:
    try:
        left, right = measure(criterion.left, known), measure(criterion.right, known)
    except InputError:
        return Condition(criterion.code, criterion.statement, None, None, None, met=False, uncertain=False)
    ample = (criterion.left, criterion.right) if ">" in criterion.sign else (criterion.right, criterion.left)
    margin = measure(Chain(ample[0], (("-", ample[1]),)), known)
    dust = _DUST * max(abs(left.value), abs(right.value))

    def passes(room: float) -> bool:
        return room >= -dust if "=" in criterion.sign else room > dust

    uncertain = margin.low is None or margin.high is None or passes(margin.low) != passes(margin.high)
    room = margin.value if abs(margin.value) > dust else 0.0
    return Condition(criterion.code, criterion.statement, left, right.value, room, passes(room), uncertain)
