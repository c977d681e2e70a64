"""What is allowed in a spec but is probably not meant."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from fractions import Fraction

from pydantic import BaseModel

from contractspec.errors import InputError, Problem
from contractspec.io.numbers import exact_text, readable_text
from contractspec.io.validation import Place
from contractspec.ledger.constant_evaluation import names_in, work_out
from contractspec.program.clock import Tick
from contractspec.program.graph import FALSE, ZERO_NODE
from contractspec.program.model import Program
from contractspec.spec.fields import Described
from contractspec.spec.model import Spec, source_of
from contractspec.spec.terms import Note

Finding = tuple[Place, str, str | None]

_KINDS = {
    "parameters": "parameter",
    "inputs": "input",
    "define": "definition",
    "schedules": "schedule",
    "triggers": "trigger",
    "caps": "cap",
    "ledgers": "deficiency ledger",
    "state": "state",
    "groups": "group",
    "accounts": "account",
}
_PROSE = {*Described.model_fields, "description", "credit", "because", "column", "name", "test"}


def lint(program: Program) -> list[Problem]:
    """Warnings, in the order of their lines. None needs a solver: `prove` finds the steps that no inputs can reach."""
    findings = [
        *_unused(program.spec),
        *_unpaid(program),
        *_dead(program),
        *_rates(program),
        *_shared_columns(program.spec),
    ]
    problems = [source_of(program.spec).problem(*finding) for finding in findings]
    return sorted(problems, key=lambda problem: problem.line or 0)


def _unused(spec: Spec) -> Iterator[Finding]:
    """A name is used if the steps, the promises or the report's lines reach it, however indirectly."""
    entries = {name: (section, terms) for section in _KINDS for name, terms in getattr(spec, section).items()}
    cash = [terms for terms in spec.inputs.values() if terms.into]
    roots = (spec.waterfall, spec.positions, spec.assume, spec.ranking, spec.properties, spec.regulation, spec.reported)
    used = {name for name, terms in spec.inputs.items() if terms.into}
    pending = list(_mentioned((*roots, *cash)))
    while pending:
        if (name := pending.pop()) not in used and name in entries:
            used.add(name)
            pending += _mentioned(entries[name][1])
    for name, (section, _) in entries.items():
        if name not in used:
            yield (section, name), f"the {_KINDS[section]} '{name}' is never used", "Use it, or remove it."


def _mentioned(part: object) -> Iterator[str]:
    if isinstance(part, str):
        yield from (name.partition(".")[0] for name in names_in(part))
    elif isinstance(part, BaseModel):
        yield from _mentioned([value for field, value in part if field not in _PROSE])
    elif isinstance(part, Mapping | list | tuple):
        for item in part.values() if isinstance(part, Mapping) else part:
            yield from _mentioned(item)


def _unpaid(program: Program) -> Iterator[Finding]:
    payees = {line.payee for entry in program.entries for line in entry.lines}
    for name, position in program.spec.positions.items():
        place, claims = ("positions", name), {p.partition(".")[2] for p in payees if p.partition(".")[0] == name}
        if not claims:
            yield place, f"no step pays '{name}'", None
        elif isinstance(position, Note):
            accrues = (position.rate or position.interest) and position.unpaid != "capitalises"
            if accrues and not any(claim.endswith("interest") for claim in claims):
                yield place, f"'{name}' accrues interest that no step pays", None
            if "principal" not in claims:
                yield place, f"no step repays the principal of '{name}'", None


def _dead(program: Program) -> Iterator[Finding]:
    for entry in program.entries:
        if entry.active == FALSE:
            yield entry.place, f"{entry.title} never applies, because its condition is always false", None
        elif entry.paid == ZERO_NODE:
            yield entry.place, f"{entry.title} never pays anything", "Nothing is owed here, or no cash can be there."
    for name, node in program.triggers.items():
        if program.nodes[node].op == "truth":
            yield ("triggers", name), f"the trigger '{name}' is always {'off' if node == FALSE else 'on'}", None
    spec = program.spec
    drawn = {account for entry in program.entries for account in entry.taken}
    for name, node in program.accounts.items():
        if name not in drawn and not spec.accounts[name].carries and node != ZERO_NODE:
            yield ("accounts", name), f"no step takes cash from '{name}', and it does not carry", None


def _rates(program: Program) -> Iterator[Finding]:
    for name, position in program.spec.positions.items():
        if isinstance(position, Note) and position.rate:
            place = ("positions", name, "rate")
            with suppress(InputError):  # a coupon that floats has no one value
                (rate,) = work_out(program, {"": (position.rate, place)}, Tick(1, None, {}), {}).values()
                if rate > 1:
                    cause = f"the coupon of '{name}' is {readable_text(Fraction(rate * 100), 0)}% a year"
                    yield place, cause, f"If {exact_text(Fraction(rate))}% is meant, write the % sign."


def _shared_columns(spec: Spec) -> Iterator[Finding]:
    first: dict[str, str] = {}
    for name, terms in spec.inputs.items():
        if (other := first.setdefault(terms.column or name, name)) != name:
            hint = "Proofs treat them as unrelated, and a counterexample cannot be saved. Make one a definition."
            yield ("inputs", name), f"'{name}' and '{other}' read the same column", hint
