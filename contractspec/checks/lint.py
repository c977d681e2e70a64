"""What is allowed in a spec but is probably not meant."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction

from contractspec.errors import InputError, Problem
from contractspec.formula.references import NOTE_CLAIMS, Reference, parse_reference
from contractspec.io.numbers import exact_text, readable_text
from contractspec.io.validation import Place
from contractspec.ledger.constant_evaluation import work_out
from contractspec.program.clock import Tick
from contractspec.program.graph import FALSE, ZERO_NODE, Graph
from contractspec.program.model import Program
from contractspec.program.ranking_gaps import Gap, ranking_gaps
from contractspec.spec.dependencies import names_used, read_directly
from contractspec.spec.model import Spec, source_of
from contractspec.spec.queries import claims_of
from contractspec.spec.terms import Note

_Warning = tuple[Place, str, str | None]

_KINDS = {
    "parameters": "parameter",
    "inputs": "input",
    "define": "definition",
    "pro_forma": "pro forma figure",
    "schedules": "schedule",
    "triggers": "trigger",
    "caps": "cap",
    "ledgers": "deficiency ledger",
    "state": "state",
    "groups": "group",
    "accounts": "account",
}


def lint(program: Program) -> list[Problem]:
    """Warnings, in the order of their lines. None needs a solver: `prove` finds the steps that no inputs can reach."""
    findings = [
        *_unused(program.spec),
        *_unpaid(program),
        *_dead(program),
        *_outside_rankings(program),
        *_rates(program),
        *_shared_columns(program.spec),
    ]
    problems = [source_of(program.spec).problem(*finding) for finding in findings]
    return sorted(problems, key=lambda problem: problem.line or 0)


def _unused(spec: Spec) -> Iterator[_Warning]:
    """A name is used if the steps, the promises or the report's lines reach it, however indirectly."""
    cash = [name for name, terms in spec.inputs.items() if terms.into]
    promises = (spec.assume, spec.ranking, spec.properties, spec.regulation)
    used = names_used(spec, [spec.waterfall, *spec.positions, *cash, *promises, spec.reported])
    for section, kind in _KINDS.items():
        for name in getattr(spec, section):
            if name not in used:
                yield (section, name), f"the {kind} '{name}' is never used", "Use it, or remove it."


def _outside_rankings(program: Program) -> Iterator[_Warning]:
    """A spec with no ranking gets no warning here. Its verdict on `priority` says that it has none."""
    warned = set[tuple[str, str]]()
    for gap in ranking_gaps(Graph(program.nodes), program) if program.orders else ():
        if not gap.accepted and (gap.kind, gap.name) not in warned:
            warned.add((gap.kind, gap.name))
            cause, remedy = _gap_in_words(gap)
            yield gap.place, cause, f"{remedy} If this is meant, list '{gap.name}' under a ranking's 'leaves_out'."


def _gap_in_words(gap: Gap) -> tuple[str, str]:
    name, step = f"'{gap.name}'", gap.entry.title if gap.entry else ""
    match gap.kind:
        case "unranked_payee":
            return f"{name} is paid at {step}, but is in no ranking, so priority says nothing of it", "Rank it."
        case "partly_ranked":
            return f"{name} can be paid at {step} while none of its rankings applies", "Rank it for those periods too."
        case "side_account":
            cause = f"{name} is paid at {step} from '{gap.account}', which none of its rankings covers"
            return cause, "Rank the payments from that account too, or remove the ranking's 'from'."
        case "unranked_transfer":
            cause = f"{step} moves cash to {name} ahead of other payments, and no ranking binds it"
            return cause, "Give the step a 'name', and rank that."
        case "skipped_step":
            cause = f"the ranked step {name} can be skipped by a condition, and lower ranks are then paid freely"
            return cause, "Rank the claim that it pays, or give the ranking the same condition."
        case "owed_nothing":
            return f"{name} is a residual or takes any amount, so its rank above others says nothing", "Rank it last."


def _unpaid(program: Program) -> Iterator[_Warning]:
    payees = {parse_reference(line.payee) for entry in program.entries for line in entry.lines}
    for name, position in program.spec.positions.items():
        place = ("positions", name)
        claims = [payee for payee in payees if payee.owner == name]
        if not claims:
            yield place, f"no step pays '{name}'", None
        elif isinstance(position, Note):
            accrues = (position.rate or position.interest) and position.unpaid != "capitalises"
            if accrues and not any(claim.is_interest for claim in claims):
                yield place, f"'{name}' accrues interest that no step pays", None
            if not any(each.claim == "principal" for each in claims):
                yield place, f"no step repays the principal of '{name}'", None
            for claim in claims_of(position):
                if claim not in NOTE_CLAIMS and not any(each.claim == claim for each in claims):
                    yield place, f"no step pays '{name}.{claim}'", None
    read = read_directly(program.spec, program.spec.waterfall)
    for name, account in program.spec.accounts.items():
        if account.rate and Reference(name, field="earnings") not in read:
            hint = f"Add a step: {{receive: {name}.earnings, into: ACCOUNT}}."
            yield ("accounts", name), f"'{name}' earns interest that no step receives", hint


def _dead(program: Program) -> Iterator[_Warning]:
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


def _rates(program: Program) -> Iterator[_Warning]:
    for name, position in program.spec.positions.items():
        if isinstance(position, Note) and position.rate:
            place = ("positions", name, "rate")
            with suppress(InputError):  # a coupon that floats has no one value
                (rate,) = work_out(program, {"": (position.rate, place)}, Tick(1, None, {}), {}).values()
                if rate > 1:
                    cause = f"the coupon of '{name}' is {readable_text(Fraction(rate * 100), 0)}% a year"
                    yield place, cause, f"If {exact_text(Fraction(rate))}% is meant, write the % sign."


def _shared_columns(spec: Spec) -> Iterator[_Warning]:
    first: dict[str, str] = {}
    for name, terms in spec.inputs.items():
        if (other := first.setdefault(terms.column or name, name)) != name:
            hint = "Proofs treat them as unrelated, and a counterexample cannot be saved. Make one a definition."
            yield ("inputs", name), f"'{name}' and '{other}' read the same column", hint
