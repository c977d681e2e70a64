"""Slips in the priority of payments: its order, its payees, its sources and its conditions."""

from __future__ import annotations

from collections.abc import Iterator

from contractspec.formula.references import owner_of, parse_reference
from contractspec.io.validation import Place
from contractspec.mutation.edits import SpecEdit, swapped, without
from contractspec.mutation.formulas import formula_edits, quoted
from contractspec.spec.model import Spec
from contractspec.spec.queries import destination_of, own_formulas, sources_of
from contractspec.spec.steps import (
    Block,
    Clear,
    Draw,
    InOrder,
    Limited,
    Move,
    Pay,
    Payee,
    ProRata,
    Receive,
    Shares,
    Step,
    Test,
    TopUp,
    WriteDown,
    WriteUp,
)
from contractspec.spec.terms import Note

_CONDITIONS = ("when", "unless")


def waterfall_edits(spec: Spec) -> Iterator[SpecEdit]:
    for name, payee in spec.groups.items():
        yield from _payee(spec, payee, ("groups", name))
    yield from _steps(spec, spec.waterfall, ("waterfall",))


def _named(payee: Payee) -> str:
    match payee:
        case str():
            return payee
        case InOrder(in_order=parts) | ProRata(pro_rata=parts):
            return _listed([*map(_named, parts)])
        case Shares(shares=shares):
            return _listed([_named(share.pay) for share in shares])
        case Limited():
            return _named(payee.pay)


def _listed(names: list[str]) -> str:
    return names[0] if len(names) == 1 else f"[{', '.join(names if len(names) < 4 else (names[0], '...', names[-1]))}]"


def _does(step: Step) -> str:
    match step:
        case Pay():
            return f"the payment to {_named(step.pay)}"
        case Move() | Receive():
            return f"the {'transfer' if isinstance(step, Move) else 'receipt'} into {step.into}"
        case TopUp():
            return f"the top-up of {step.top_up}"
        case Clear():
            return f"the clearing of {step.clear}"
        case Draw():
            return f"the draw on {step.facility}"
        case WriteDown() | WriteUp():
            return f"the write-{'down' if isinstance(step, WriteDown) else 'up'} of {_named(step.against)}"
        case Test():
            return f"the test of {', '.join(step.test)}"
        case Block():
            return f"the part {quoted(step.label)}" if step.label else f"the part with {len(step.steps)} steps"


def _steps(spec: Spec, steps: tuple[Step, ...], place: Place) -> Iterator[SpecEdit]:
    for index, step in enumerate(steps):
        here = (*place, index)
        if not isinstance(step, Block):
            yield SpecEdit("drop_step", f"{_does(step)} is left out", place, without(steps, index), here)
        for later in steps[index + 1 : index + 2]:
            cited = f" (clause {later.clause})" if later.clause else ""
            yield SpecEdit(
                "swap_steps", f"{_does(step)} comes after {_does(later)}{cited}", place, swapped(steps, index), here
            )
        yield from _terms(step, here, _does(step))
        yield from _within(spec, step, here)


def _within(spec: Spec, step: Step, place: Place) -> Iterator[SpecEdit]:
    """Slips in a step's payees and accounts, or in the steps of a block."""
    match step:
        case Block():
            yield from _steps(spec, step.steps, (*place, "steps"))
            yield from _steps(spec, step.otherwise, (*place, "otherwise"))
        case Pay():
            yield from _payee(spec, step.pay, (*place, "pay"))
            yield from _wrong_payee(spec, step.pay, (*place, "pay"))
            yield from _sources(spec, step, (*place, "from"))
        case WriteDown() | WriteUp():
            yield from _payee(spec, step.against, (*place, "against"))
        case TopUp():
            yield from _sources(spec, step, (*place, "from"))
        case Move() | Clear():
            yield from _sources(spec, step, (*place, "from"))
            yield from _wrong_destination(spec, step, (*place, "into"))
        case Receive() | Draw():
            yield from _wrong_destination(spec, step, (*place, "into"))
        case Test():
            pass


def _wrong_destination(spec: Spec, step: Move | Clear | Receive | Draw, place: Place) -> Iterator[SpecEdit]:
    for other in _other_accounts(spec, (step.into, *sources_of(step)))[:1]:
        yield SpecEdit("wrong_payee", f"the cash goes into {other}, not {step.into}", place, other)


def _terms(part: Step | Limited, place: Place, does: str) -> Iterator[SpecEdit]:
    """The conditions, limits and amounts of a step, or of a payee that has its own."""
    for field in _CONDITIONS:
        if text := getattr(part, field, None):
            if not getattr(part, "otherwise", ()):
                yield SpecEdit(
                    "drop_condition", f"{does} lacks its condition, {field} {quoted(text)}", (*place, field), None
                )
            description = f"{does} has its condition, {field} {quoted(text)}, the wrong way round"
            yield SpecEdit("wrong_logic", description, (*place, field), f"not ({text})")
            yield from formula_edits(text, (*place, field), f"the condition of {does}")
    if isinstance(part, Pay | Limited):
        if part.amount:
            yield SpecEdit("drop_cap", f"{does} is not limited to {quoted(part.amount)}", (*place, "amount"), None)
        for index, cap in enumerate(part.within):
            yield SpecEdit(
                "drop_cap", f"{does} is not held within {cap}", (*place, "within"), without(part.within, index)
            )
    if isinstance(part, Pay) and part.down_to:
        yield SpecEdit("drop_cap", f"{does} does not stop at {quoted(part.down_to)}", (*place, "down_to"), None)
    for field, formula in own_formulas(part).items():
        if field not in _CONDITIONS:
            what = "target" if field == "down_to" else "amount"
            yield from formula_edits(formula, (*place, field), f"the {what} of {does}")


def _other_accounts(spec: Spec, used: tuple[str, ...]) -> list[str]:
    """Those that carry come first, since a reserve is what is most often thought to stand behind a step."""
    return sorted((name for name in spec.accounts if name not in used), key=lambda n: not spec.accounts[n].carries)


def _sources(spec: Spec, step: Pay | Move | TopUp | Clear, place: Place) -> Iterator[SpecEdit]:
    sources, does = step.from_, _does(step)
    receiving = destination_of(step) or ""
    for index in range(1, len(sources)):
        yield SpecEdit("wrong_source", f"{does} cannot draw on {sources[index]}", place, without(sources, index))
        description = f"{does} draws on {sources[index]} before {sources[index - 1]}"
        yield SpecEdit("wrong_source", description, place, swapped(sources, index - 1))
    if len(sources) > 1:
        return
    for other in _other_accounts(spec, (*sources, receiving))[:1]:
        yield SpecEdit("wrong_source", f"{does} comes from {other}, not {sources[0]}", place, (other,))
        yield SpecEdit("wrong_source", f"{does} can also draw on {other}", place, (*sources, other))


def _wrong_payee(spec: Spec, payee: Payee, place: Place) -> Iterator[SpecEdit]:
    """The neighbour of the same kind in the list of positions, or failing that any that can be paid by name."""
    if not isinstance(payee, str) or owner_of(payee) not in spec.positions:
        return
    reference = parse_reference(payee)
    position = reference.owner
    alike = [name for name, terms in spec.positions.items() if type(terms) is type(spec.positions[position])]
    plain = [name for name, terms in spec.positions.items() if name == position or not isinstance(terms, Note)]
    names = alike if len(alike) > 1 or reference.claim else plain
    index = names.index(position)
    for other in (names[index + 1 : index + 2] or names[:index])[-1:]:
        wrong = str(reference.with_owner(other))
        yield SpecEdit("wrong_payee", f"{wrong} is paid in place of {payee}", place, wrong)


def _payee(spec: Spec, payee: Payee, place: Place) -> Iterator[SpecEdit]:
    match payee:
        case str():
            return
        case InOrder(in_order=parts):
            if len(parts) > 1:
                description = f"{_named(payee)} rank pro rata, not in order"
                yield SpecEdit("pro_rata_for_sequential", description, place, ProRata(pro_rata=parts))
            for index in range(len(parts) - 1):
                description = f"{_named(parts[index + 1])} ranks ahead of {_named(parts[index])}"
                yield SpecEdit("swap_payees", description, (*place, "in_order"), swapped(parts, index))
            yield from _members(spec, parts, (*place, "in_order"))
        case ProRata(pro_rata=parts):
            if len(parts) > 1:
                description = f"{_named(payee)} rank in order, not pro rata"
                yield SpecEdit("sequential_for_pro_rata", description, place, InOrder(in_order=parts))
            yield from _members(spec, parts, (*place, "pro_rata"))
        case Shares(shares=shares):
            for index in range(len(shares) - 1):
                a, b = shares[index : index + 2]
                crossed = (a.model_copy(update={"share": b.share}), b.model_copy(update={"share": a.share}))
                description = f"{_named(a.pay)} and {_named(b.pay)} have each other's shares"
                yield SpecEdit(
                    "swap_payees", description, (*place, "shares"), (*shares[:index], *crossed, *shares[index + 2 :])
                )
            for index, share in enumerate(shares):
                yield from formula_edits(
                    share.share, (*place, "shares", index, "share"), f"{_named(share.pay)}'s share"
                )
                yield from _payee(spec, share.pay, (*place, "shares", index, "pay"))
        case Limited():
            yield from _terms(payee, place, f"the payment to {_named(payee)}")
            yield from _payee(spec, payee.pay, (*place, "pay"))


def _members(spec: Spec, parts: tuple[Payee, ...], place: Place) -> Iterator[SpecEdit]:
    for index, part in enumerate(parts):
        if len(parts) > 1:
            description = f"{_named(part)} is left out of the payees"
            yield SpecEdit("drop_payee", description, place, without(parts, index), (*place, index))
        yield from _payee(spec, part, (*place, index))
