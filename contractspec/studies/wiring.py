"""What feeds each input of a structure, and whether it fits the deal's periods and its rounding."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from contractspec.errors import InputError, Problem, suggest
from contractspec.formula.references import owner_of, parse_reference
from contractspec.formula.syntax import Expression, Name
from contractspec.inflows import Pool, ShortRate
from contractspec.inflows.pool.units import IN_UNITS
from contractspec.spec.model import Spec
from contractspec.studies import formulas
from contractspec.studies.model import Structure, Study, source_of

PERIOD = "period"
"""What the formula for an input may read besides series."""
_PER_YEAR = {"month": 12, "quarter": 4, "half_year": 2, "year": 1}


@dataclass(frozen=True)
class Wiring:
    formulas: Mapping[str, Expression]
    defaulted: tuple[str, ...]
    """The inputs that nothing feeds, which take the spec's defaults."""
    units: Mapping[str, Fraction | None]
    """Each series that is read, with the deal's unit if it is a pool's principal and the deal rounds."""
    pools: tuple[str, ...]
    """The pools from which the cash comes, if it comes from nothing else."""


def texts(study: Study, structure: Structure) -> dict[str, str]:
    """The formulas that the study writes for a structure's inputs."""
    written = study.inputs | structure.inputs
    return {name: written[name] for name in structure.spec.inputs if name in written}


def wire(study: Study, name: str, structure: Structure, series: Collection[str]) -> Wiring:
    source, spec, written = source_of(study), structure.spec, texts(study, structure)
    found, problems = dict[str, Expression](), list[Problem]()
    for input_, terms in spec.inputs.items():
        if input_ in written:
            place = (*(("structures", name) if input_ in structure.inputs else ()), "inputs", input_)
            try:
                found[input_] = formulas.read(written[input_], [*series, PERIOD], "a series", source, place)
            except InputError as error:
                problems += error.problems
            if terms.type != "flag" and input_ in found and formulas.is_condition(found[input_]):
                cause = "this is a condition, where an amount is needed"
                problems.append(source.problem(place, cause, "Write if(CONDITION, AMOUNT, 0)."))
        elif input_ in series:
            found[input_] = Name(input_)
        elif terms.default is None:
            hint = f"Under 'inputs', give it a constant or a formula of series. {suggest(input_, series)}"
            problems.append(source.problem(("structures", name), f"nothing feeds the input '{input_}'", hint))
    read = [each for formula in found.values() for each in formulas.names(formula) if each != PERIOD]
    problems += _other_periods(study, spec, dict.fromkeys(owner_of(each) for each in read))
    if problems:
        raise InputError(*problems)
    units = {each: _unit(study, spec, each) for each in read}
    return Wiring(found, tuple(each for each in spec.inputs if each not in found), units, _pools(study, spec, found))


def _unit(study: Study, spec: Spec, series: str) -> Fraction | None:
    reference = parse_reference(series)
    model, own = reference.owner, reference.attribute
    return spec.rounding.unit if spec.rounding and isinstance(study.inflows[model], Pool) and own in IN_UNITS else None


def _pools(study: Study, spec: Spec, found: Mapping[str, Expression]) -> tuple[str, ...]:
    cash = [each for name, each in found.items() if spec.inputs[name].into]
    if any(not formulas.names(each) and formulas.evaluate(each, {}) for each in cash):
        return ()
    models = dict.fromkeys(owner_of(series) for each in cash for series in formulas.names(each))
    return tuple(models) if all(isinstance(study.inflows.get(model), Pool) for model in models) else ()


def _other_periods(study: Study, spec: Spec, models: Collection[str]) -> Iterator[Problem]:
    """A monthly pool would pay a quarterly deal a third of its interest."""
    source, calendar = source_of(study), spec.calendar
    if calendar is None:
        count, owner = study.periods_per_year, "the study"
        other_way = ", or change that of the study"
    elif calendar.every is None:
        count, owner = 12, f"'{spec.name}'"
        other_way = ", or give the spec's calendar an 'every': without one it is monthly"
    else:
        count, owner = _PER_YEAR[calendar.every], f"'{spec.name}'"
        other_way = ""
    deal, hint = f"{owner} has {count}", f"Write 'periods_per_year: {count}' here{other_way}."
    stated = {("inflows", name): study.inflows[name] for name in models}
    counts = {at: each.periods_per_year for at, each in stated.items() if isinstance(each, Pool | ShortRate)}
    for place, own in counts.items():
        if own != count:
            yield source.problem(place, f"the model has {own} periods a year, and {deal}", hint)
    if "periods_per_year" in study.model_fields_set and study.periods_per_year != count:
        yield source.problem(("periods_per_year",), f"this is {study.periods_per_year}, and {deal}", hint)


def shared_inputs(study: Study) -> list[str]:
    """The inputs of every spec that the study may run."""
    specs = [each.spec for each in study.structures.values()]
    specs += study.design.alternatives.values() if study.design else ()
    return [name for spec in specs for name in spec.inputs]


def check_shared_inputs(study: Study) -> None:
    """A misspelt input would otherwise leave the real one at its default, without a word."""
    source, known = source_of(study), shared_inputs(study)
    if unknown := [name for name in study.inputs if name not in known]:
        raise InputError(
            *(source.problem(("inputs", n), f"no structure has an input '{n}'", suggest(n, known)) for n in unknown)
        )
