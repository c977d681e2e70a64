"""Which steps apply in which regime, and what each trigger changes. All is read from the spec's own conditions."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from contractspec.formula.references import owner_of, parse_reference
from contractspec.formula.syntax import Call, Chain, Constant, Expression, Name, names_read, parse
from contractspec.io.markup import joined, text_of
from contractspec.io.validation import Place
from contractspec.prose.figures import clause_text
from contractspec.prose.formulas import say
from contractspec.prose.names import Names
from contractspec.prose.phrases import Precedence
from contractspec.prose.steps import guard_of
from contractspec.spec.fields import Holds
from contractspec.spec.model import Spec
from contractspec.spec.queries import formulas_in, names_reached, texts_in
from contractspec.spec.steps import (
    Block,
    Operation,
    Step,
    Test,
    walk_steps,
)

_FIXED = ("opening", "original", "accrued", "arrears", "matured", "was_on", "paid_before", "rate", "limit")
_MOST_REGIMES = 6
_FEWEST_STEPS = 4


@dataclass(frozen=True)
class Side:
    """A block's steps, or its `otherwise`."""

    block: Block
    place: Place
    first: bool

    @property
    def guard(self) -> str | None:
        guard = guard_of(self.block)
        return guard if self.first else f"not ({guard})"

    @property
    def steps(self) -> tuple[Step, ...]:
        return self.block.steps if self.first else self.block.otherwise

    @property
    def large(self) -> bool:
        """Whether it is an order of its own, and not a condition or a remark on some steps of one."""
        apart = self.block.label or self.guard or len(self.place) == 2
        return bool(apart) and sum(1 for _ in walk_steps(self.block.steps + self.block.otherwise)) >= _FEWEST_STEPS


@dataclass(frozen=True)
class Placed:
    """A step, with the blocks that it lies in, outermost first."""

    step: Operation | Test
    place: Place
    within: tuple[Side, ...]

    @property
    def section(self) -> tuple[Side, ...]:
        return tuple(side for side in self.within if side.large)

    def guards(self, *, beyond: tuple[Side, ...] = ()) -> list[str]:
        """The conditions under which it applies, less those of the `beyond` blocks."""
        own = None if isinstance(self.step, Test) else guard_of(self.step)
        return [guard for guard in (*(side.guard for side in self.within[len(beyond) :]), own) if guard is not None]


@dataclass(frozen=True)
class Regime:
    switches: Mapping[str, bool]
    steps: tuple[tuple[Placed, bool], ...]
    """The steps that can apply, in order, each with whether it always does."""


@dataclass(frozen=True)
class Effects:
    """What a trigger's being on does."""

    starts: tuple[Place, ...]
    """Steps and blocks that apply whenever it is on."""
    stops: tuple[Place, ...]
    """Those that never apply while it is on."""
    allows: tuple[Place, ...]
    """Those that need it to be on, and something else besides."""
    conditions: tuple[Place, ...]
    """Other steps and blocks whose conditions read it."""
    amounts: tuple[Place, ...]
    terms: tuple[str, ...]
    """Positions, triggers and other terms that read it."""


def placed(steps: tuple[Step, ...], place: Place = ("waterfall",), within: tuple[Side, ...] = ()) -> Iterator[Placed]:
    for index, step in enumerate(steps):
        here = (*place, index)
        if isinstance(step, Block):
            yield from placed(step.steps, (*here, "steps"), (*within, Side(step, here, first=True)))
            yield from placed(step.otherwise, (*here, "otherwise"), (*within, Side(step, here, first=False)))
        else:
            yield Placed(step, here, within)


def sections(spec: Spec) -> list[list[Placed]]:
    """The steps, cut wherever a large block starts or ends."""
    runs = groupby(placed(spec.waterfall), key=lambda each: [(side.place, side.first) for side in each.section])
    return [list(run) for _, run in runs]


def truth(spec: Spec, formula: str, known: Mapping[str, bool]) -> bool | None:
    """A condition's value, if the known switches settle it."""
    settled: dict[str, bool | None] = dict(known)

    def value(expression: Expression) -> bool | None:
        match expression:
            case Constant(bool() as constant):
                return constant
            case Name(name):
                if name not in settled:
                    settled[name] = value(parse(spec.define[name].value)) if name in spec.define else None
                return settled[name]
            case Call("not", (operand,)):
                return None if (inner := value(operand)) is None else not inner
            case Chain(first, ((("and" | "or") as word, _), *_) as rest):
                values, decisive = {value(first), *(value(term) for _, term in rest)}, word == "or"
                if decisive in values:
                    return decisive
                return None if None in values else not decisive
            case _:
                return None

    return value(parse(formula))


def reads(spec: Spec, formulas: Iterable[str | None]) -> list[str]:
    """The names that formulas read, directly or through defined terms."""
    found: dict[str, None] = {}
    pending = [formula for formula in formulas if formula is not None]
    for formula in pending:
        for name in names_read(parse(formula)):
            if name not in found and name in spec.define:
                pending.append(spec.define[name].value)
            found[name] = None
    return list(found)


def regimes(spec: Spec) -> list[Regime]:
    """The orders that the deal can pay in. A switch makes a regime if it gates a block or picks between steps."""
    steps = list(placed(spec.waterfall))
    found, pending = list[Regime](), [dict[str, bool]()]
    while pending:
        known = pending.pop()
        values = [(each, {truth(spec, guard, known) for guard in each.guards()}) for each in steps]
        regime = Regime(known, tuple((each, None not in seen) for each, seen in values if False not in seen))
        switch = _next_switch(spec, regime) if len(found) + len(pending) + 2 <= _MOST_REGIMES else None
        if switch is None:
            found.append(regime)
        else:
            pending += [known | {switch: True}, known | {switch: False}]
    return found


def _next_switch(spec: Spec, regime: Regime) -> str | None:
    known, open_ = regime.switches, [each for each, always in regime.steps if not always]
    blocks = dict.fromkeys(side.guard for each in open_ for side in each.within if side.guard and side.steps[1:])
    guards = dict.fromkeys([*blocks, *(guard for each in open_ for guard in each.guards())])
    unsettled = [guard for guard in guards if truth(spec, guard, known) is None]
    for name in reads(spec, unsettled):
        if name not in known and _steady(spec, name):
            on, off = ([g for g in unsettled if truth(spec, g, {**known, name: v}) is False] for v in (True, False))
            if (on and off) or any(guard in blocks for guard in on + off):
                return name
    return None


def _steady(spec: Spec, name: str) -> bool:
    """Whether it is the same at every step. One that reads a current balance could switch on both sides of a choice."""
    read = map(parse_reference, reads(spec, [name]))
    return all(each.is_plain or each.owner == "calendar" or each.field in _FIXED for each in read)


def effects(spec: Spec, trigger: str) -> Effects:
    def read_by(formulas: Iterable[str | None]) -> bool:
        return any(owner_of(name) == trigger for name in reads(spec, formulas))

    found: dict[str, list[Place]] = {kind: [] for kind in ("starts", "stops", "allows", "conditions", "amounts")}
    outer: dict[Place, list[str]] = {("waterfall",): []}
    for place, step in walk_steps(spec.waterfall):
        if isinstance(step, Test):
            continue
        guard, around = guard_of(step) or "true", outer[place[:-1]]
        sides = {place: guard}
        if isinstance(step, Block):
            outer |= {(*place, "steps"): [*around, guard], (*place, "otherwise"): [*around, f"not ({guard})"]}
            sides |= {(*place, "otherwise"): f"not ({guard})"} if step.otherwise else {}
        for where, own in sides.items() if read_by([guard]) else ():
            found[_effect(spec, trigger, own, around)].append(where)
        if read_by(_amounts(spec, step)):
            found["amounts"].append(place)
    terms = [name for name, formulas in _term_formulas(spec) if name != trigger and read_by(formulas)]
    return Effects(**{kind: tuple(places) for kind, places in found.items()}, terms=tuple(terms))


def _effect(spec: Spec, trigger: str, guard: str, around: Iterable[str]) -> str:
    """The field of `Effects` for a condition that reads the trigger, inside blocks with those other conditions."""
    on, off = (truth(spec, guard, {trigger: value}) for value in (True, False))
    reached = {truth(spec, each, {trigger: True}) for each in around}
    if on == off or False in reached:
        return "conditions"
    if on is False:
        return "stops"
    if on and None not in reached:
        return "starts"
    return "allows" if off is False else "conditions"


def _amounts(spec: Spec, step: Operation | Block) -> list[str]:
    """The formulas of a step other than its conditions, and those of the groups that it pays."""
    if isinstance(step, Block):
        return []
    reached = [name for each in texts_in(step, Holds.NAME) for name in names_reached(spec, each)]
    groups = [spec.groups[name] for name in reached if name in spec.groups]
    return [*formulas_in(step, without=("when", "unless")), *formulas_in(groups)]


def _term_formulas(spec: Spec) -> Iterator[tuple[str, Iterator[str]]]:
    for section in (spec.positions, spec.triggers, spec.caps, spec.ledgers, spec.state, spec.pro_forma):
        for name, term in section.items():
            yield name, formulas_in(term)


def condition_text(names: Names, guards: Sequence[str]) -> str:
    loosest = Precedence.COMPARISON if guards[1:] else Precedence.CASES
    return text_of(joined((say(names, guard).within(loosest).inline for guard in guards), " and "))


def side_title(names: Names, side: Side) -> str:
    block = side.block
    if not side.first:
        return f"In place of: {block.label}" if block.label else "Otherwise"
    if block.label:
        return f"{block.label} ({clause_text(block.clause)})" if block.clause else block.label
    if block.clause:
        cited = clause_text(block.clause)
        return cited[0].upper() + cited[1:]
    return f"If {condition_text(names, [side.guard])}" if side.guard else "Steps"
