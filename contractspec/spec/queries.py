"""Questions that several layers ask of a spec: its formulas, its claims, and who a payee stands for."""

from __future__ import annotations

import typing
from collections.abc import Collection, Iterator, Mapping
from functools import cache
from typing import Literal

from pydantic import BaseModel

from contractspec.formula.references import INTEREST_PARTS, NOTE_CLAIMS, NoteClaim, owner_of, parse_reference
from contractspec.io.validation import Place
from contractspec.spec.fields import Described, Holds
from contractspec.spec.model import Spec, source_of
from contractspec.spec.steps import (
    Action,
    Clear,
    Draw,
    InOrder,
    Limited,
    Move,
    Operation,
    Pay,
    Payee,
    ProRata,
    Receive,
    Shares,
    Step,
    TopUp,
    WriteDown,
    WriteUp,
    walk_steps,
)
from contractspec.spec.terms import Note

Movement = Literal["payment", "transfer", "receipt", "record"]
"""What a step does with cash: pays it to payees, moves it between accounts, brings it into the deal, or nothing."""

BALANCE_FIELDS = ("original", "opening", "balance", "closing", "written_down", "matured_balance")
"""What a group totals over its notes or accounts. It totals any other field over its claims."""
_SECTIONS = ("parameters", "inputs", "schedules")
_WORDS = (*Described.model_fields, "column", "into")


def formulas_in(part: object, *, without: Collection[str] = ()) -> Iterator[str]:
    """Every formula in a part of a spec, however deep. `without` names fields of the part itself to leave out."""
    return texts_in(part, Holds.FORMULA, without=without)


def own_formulas(model: BaseModel) -> dict[str, str]:
    """The fields of one model that each hold a single formula, with those formulas."""
    marked = marked_fields(type(model), Holds.FORMULA)
    return {field: value for field, value in model if field in marked and isinstance(value, str)}


def texts_in(part: object, mark: Holds, *, without: Collection[str] = (), marked: bool = False) -> Iterator[str]:
    """The text of every field with a mark, however deep. Of a mapping, the values are read and not the keys."""
    if isinstance(part, BaseModel):
        fields = marked_fields(type(part), mark)
        for field, value in part:
            if field not in without:
                yield from texts_in(value, mark, marked=field in fields)
    elif isinstance(part, Mapping | list | tuple):
        for item in part.values() if isinstance(part, Mapping) else part:
            yield from texts_in(item, mark, marked=marked)
    elif marked and isinstance(part, str):
        yield part


@cache
def marked_fields(model: type[BaseModel], *marks: Holds) -> frozenset[str]:
    """The fields of a model whose text has one of the marks. Any other text is prose, or a choice of options."""

    def has_mark(annotation: object) -> bool:
        return annotation in marks or any(map(has_mark, typing.get_args(annotation)))

    annotations = typing.get_type_hints(model, include_extras=True)
    return frozenset(field for field in model.model_fields if has_mark(annotations[field]))


def notes_of(spec: Spec) -> dict[str, Note]:
    return {name: position for name, position in spec.positions.items() if isinstance(position, Note)}


def claims_of(note: Note) -> list[NoteClaim]:
    claims = list(NOTE_CLAIMS)
    if note.rate_cap is not None:
        claims.append("carry_forward")
    if note.reimbursable:
        claims.append("reimbursement")
    return claims


def holders_in(spec: Spec, group: str) -> list[str]:
    """Those whose balances make up a group's balance: its notes, or else its members if all are accounts or ledgers."""
    owners = list(dict.fromkeys(map(owner_of, leaves(spec, group))))
    if notes := [name for name in owners if isinstance(spec.positions.get(name), Note)]:
        return notes
    is_one_kind = any(section.keys() >= set(owners) for section in (spec.accounts, spec.ledgers))
    return owners if is_one_kind else []


def claim_names(spec: Spec) -> list[str]:
    """Everything that a position can be owed. A note has several claims, and any other position has one."""
    names: list[str] = []
    for name, position in spec.positions.items():
        names += [f"{name}.{claim}" for claim in claims_of(position)] if isinstance(position, Note) else [name]
    return names


def steps_cited(spec: Spec, citations: Collection[str]) -> dict[Place, Step]:
    """The steps and blocks that have one of these names or clauses, less any that lie inside another of them."""
    found: dict[Place, Step] = {}
    for place, step in walk_steps(spec.waterfall):
        is_cited = step.clause in citations or (isinstance(step, Action) and step.name in citations)
        if is_cited and not any(place[:length] in found for length in range(len(place))):
            found[place] = step
    return found


def movement_of(step: Operation) -> Movement:
    match step:
        case Pay():
            return "payment"
        case Move() | TopUp() | Clear():
            return "transfer"
        case Receive() | Draw():
            return "receipt"
        case WriteDown() | WriteUp():
            return "record"


def sources_of(step: Operation) -> tuple[str, ...]:
    """The accounts that a step takes cash from."""
    match step:
        case Pay() | Move() | TopUp() | Clear():
            return step.from_
        case Receive() | Draw() | WriteDown() | WriteUp():
            return ()


def destination_of(step: Operation) -> str | None:
    """The one account that a transfer or a receipt puts its cash into."""
    match step:
        case Move() | Clear() | Receive() | Draw():
            return step.into
        case TopUp():
            return step.top_up
        case Pay() | WriteDown() | WriteUp():
            return None


def parts_of(payee: Payee) -> tuple[Payee, ...]:
    """The payees directly inside a payee. A group is not opened."""
    match payee:
        case str():
            return ()
        case InOrder(in_order=parts) | ProRata(pro_rata=parts):
            return parts
        case Shares():
            return tuple(share.pay for share in payee.shares)
        case Limited():
            return (payee.pay,)


def nested(payee: Payee) -> Iterator[Payee]:
    """The payee and everything inside it. A group is not opened."""
    yield payee
    for part in parts_of(payee):
        yield from nested(part)


def leaves(spec: Spec, payee: Payee, *, unlimited: bool = False) -> list[str]:
    """The distinct names that a payee reaches, through groups. With `unlimited`, only those given no amount."""
    return [name for name in names_reached(spec, payee, unlimited=unlimited) if name not in spec.groups]


def names_reached(spec: Spec, payee: Payee, *, unlimited: bool = False) -> list[str]:
    """The same as `leaves`, and the groups that lie on the way."""
    found: dict[str, None] = {}
    pending = [payee]
    while pending:
        each = pending.pop()
        if isinstance(each, str):
            if each not in found and each in spec.groups:
                pending.append(spec.groups[each])
            found[each] = None
        elif not (unlimited and isinstance(each, Limited) and each.amount is not None):
            pending += reversed(parts_of(each))
    return list(found)


def distinct_claims(names: list[str]) -> list[str]:
    """The names, less any current or deferred interest that a whole `interest` claim among them already counts."""

    def is_counted(name: str) -> bool:
        reference = parse_reference(name)
        return reference.claim in INTEREST_PARTS and f"{reference.owner}.interest" in names

    return [name for name in names if not is_counted(name)]


def overlaps(payee: str, claim: str) -> bool:
    """Whether a payment to `payee` can be a payment of `claim`. A note's interest is its current and deferred parts."""
    paid, owed = parse_reference(payee), parse_reference(claim)
    whole_and_part = paid.is_interest and owed.is_interest and "interest" in (paid.claim, owed.claim)
    return paid == owed or (paid.owner == owed.owner and whole_and_part)


def _is_formula_entry(spec: Spec, place: Place) -> bool:
    """An entry of a schedule such as `10% * size` has a percentage in it, but is not one."""
    if place[0] != "schedules" or len(place) < 4 or (schedule := spec.schedules.get(str(place[1]))) is None:
        return False
    entries = [*enumerate(schedule.by_period), *schedule.by_date.items()]
    return any(isinstance(value, str) for key, value in entries if str(key) == str(place[3]))


def percentages(spec: Spec) -> frozenset[str]:
    """The parameters, inputs and schedules that have a `unit`, or a figure that is written with % or bp.

    Size is no guide: 1.5 may be a ratio, a levy or a sum in millions.
    """
    places = (place for place in source_of(spec).percentages if len(place) > 1 and place[0] in _SECTIONS)
    figures = (place for place in places if len(place) == 2 or place[2] not in _WORDS)
    written = {str(place[1]) for place in figures if not _is_formula_entry(spec, place)}
    return frozenset(written | {name for name, each in spec.inputs.items() if each.unit})
