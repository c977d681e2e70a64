"""Tables that start mid-life: at a later period, or from the balances that `reported.opening` finds in them."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache

from contractspec.formula.references import owner_of, parse_reference
from contractspec.io.numbers import exact_text
from contractspec.ledger.constant_evaluation import names_in
from contractspec.ledger.exact import initial_state
from contractspec.ledger.opening_balances import opening_columns, opening_formulas
from contractspec.program.graph import ONE_NODE, ZERO_NODE
from contractspec.program.model import Program, Variable
from contractspec.prover.diff.columns import Given
from contractspec.prover.diff.versions import Versions
from contractspec.prover.kernel.runs import Builder

_WORD = re.compile(r"(?<![\w.])[^\W\d][\w.]*")
_LATEST_START = Fraction(600)
"""The search looks no later than this period. Proofs cover every period."""


def can_start_late(versions: Versions) -> bool:
    """If not, a table that starts later gives nothing that a table from the first period could not give."""
    return any("period" in program.clock or opening_formulas(program) for program in versions.programs)


@dataclass
class LateStart:
    """Unknown opening values. They are parameters of the system, since each is fixed for a whole run."""

    first_period: int | None = None
    unknowns: tuple[dict[str, int], dict[str, int]] = field(default_factory=lambda: ({}, {}))
    """For each version, the parameter behind each opening balance. A condition is true if it is above zero."""
    initial: tuple[dict[str, int], dict[str, int]] = field(default_factory=lambda: ({}, {}))
    """For each version, each of those balances as the first row opens."""


def declare_late_start(builder: Builder, versions: Versions, given: Sequence[Given]) -> LateStart:
    """Two balances start equal only if their formulas are sure to give the same value on every table."""
    graph, start = builder.space.graph, LateStart(_free_periods(builder, given))
    old_columns, new_columns = (set(opening_columns(program)) for program in versions.programs)
    # A version uses its formulas if the table has any one of their columns, and then demands all the others.
    apply_together = old_columns == new_columns or bool(old_columns & new_columns)
    for version, program in enumerate(versions.programs):
        at_closing = initial_state(program)
        for name, meaning in _meanings(versions, version, given[version]).items():
            state = program.nodes[program.state[name].node]
            owner = "both" if apply_together else f"version {version}"
            unknown = graph.variable(f"opening {meaning} {state.op} of {owner}", quantum=state.value)
            if unknown not in builder.parameters:
                low = None if program.state[name].signed else Fraction(0)
                _declare(builder, Variable(unknown, low, None, Fraction(at_closing[name])))
            start.unknowns[version][name] = unknown
            start.initial[version][name] = graph.op("lt", ZERO_NODE, unknown) if state.op == "flag" else unknown
    return start


def _declare(builder: Builder, variable: Variable) -> None:
    builder.parameters[variable.node] = variable
    builder.space.ranges[variable.node] = variable.low, None
    builder.ranges += builder.within(variable.node, replace(variable, high=None))


def _free_periods(builder: Builder, given: Sequence[Given]) -> int | None:
    """Let the count of periods start anywhere. Returns the first version's start, if any version counts them."""
    graph, firsts = builder.space.graph, []
    counters = {each["calendar:period"] for each in given if "calendar:period" in each}
    for index, state in enumerate(builder.states):
        if state.node in counters and state.initial == ONE_NODE:
            first = graph.variable(f"first {graph.nodes[state.node].name}", quantum=Fraction(1))
            _declare(builder, Variable(first, Fraction(1), _LATEST_START, Fraction(1)))
            builder.states[index] = replace(state, initial=first)
            firsts.append(first)
    return firsts[0] if firsts else None


def _meanings(versions: Versions, version: int, given: Mapping[str, int]) -> dict[str, str]:
    """A digest of each opening formula, in which each name is replaced by what the name stands for."""
    program: Program = versions.programs[version]
    spec, at_closing, columns = program.spec, initial_state(program), opening_columns(program)

    def of_name(name: str) -> str:
        if name in spec.inputs:
            return f"<input {given[f'input:{name}']}>"
        if name in spec.parameters:
            return f"({exact_text(spec.parameters[name].value)})"
        if name in spec.define:
            return of_formula(spec.define[name].value)
        if parse_reference(name).field == "original":
            return f"({at_closing.get(owner_of(name))})"
        if name in columns or versions.same_dates:
            return name
        return f"<{name} of version {version}>"

    @cache
    def of_formula(text: str) -> str:
        names = names_in(text)
        resolved = _WORD.sub(lambda word: of_name(word[0]) if word[0] in names else word[0], text)
        return hashlib.sha256(ascii(("".join(resolved.split()), spec.rounding)).encode()).hexdigest()

    formulas = opening_formulas(program)
    return {name: of_formula(text) for name, (text, _) in formulas.items() if name in program.state}
