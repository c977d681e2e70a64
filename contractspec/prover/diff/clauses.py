"""Which payments of the new version answer to which of the old, and when a clause is to blame for a difference."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from contractspec.formula.references import parse_reference
from contractspec.io.numbers import readable_text
from contractspec.program.graph import FALSE, TRUE, ZERO_NODE
from contractspec.program.model import Entry, PayeeLine, Program
from contractspec.prover.diff.difference import Runs, VersionLabels, inputs_of_runs
from contractspec.prover.diff.product import VersionProduct
from contractspec.prover.diff.versions import Versions
from contractspec.prover.results import Counterexample
from contractspec.spec.fields import Described
from contractspec.spec.model import source_of

_Paying = tuple[int, PayeeLine]
"""The index of a step, and what it pays one payee."""
_NOTHING = PayeeLine("", ZERO_NODE, ZERO_NODE)


@dataclass(frozen=True)
class PairedPayment:
    """What a step pays one payee in each version. A version without the step pays nothing."""

    entry: Entry
    """The step in the new version, unless it was removed."""
    old: PayeeLine
    new: PayeeLine
    is_rewritten: bool
    """Whether the step is written differently, or has changed places with another."""

    def counterexample(self, runs: Runs, labels: VersionLabels) -> Counterexample | None:
        """None unless the exact engine has the payment differ in the last period of both runs."""
        old, new = (run[-1] for run in runs)
        amounts = old.number(self.old.paid), new.number(self.new.paid)
        if len(runs[0]) != len(runs[1]) or old.failed or new.failed or amounts[0] == amounts[1]:
            return None
        before, after = (readable_text(each, max(old.program.places, new.program.places)) for each in amounts)
        payee = self.new.payee or self.old.payee
        cause = f"{self.entry.title} pays {payee} {before} in {labels.old} and {after} in {labels.new_briefly}"
        line = source_of(new.program.spec).line(self.entry.place) if self.new.payee else None
        frames = tuple(tuple(run) for run in runs)
        return Counterexample(inputs_of_runs(runs), cause, self.entry.title, line, _frames=frames)


def paired_payments(versions: Versions) -> list[PairedPayment]:
    """In the order of the waterfall. A payee's steps pair off in order, or by citation if their number has changed."""
    old, new = versions.programs
    now_called = {was: name for name, was in versions.matching.positions.items()}
    before, after = _by_payee(old, now_called), _by_payee(new, {})
    pairs = [pair for key in {**after, **before} for pair in _pairs(before.get(key, []), after.get(key, []), versions)]
    places = {(was[0], now[0]) for was, now in pairs if was and now}
    found = []
    for was, now in pairs:
        if was and now:
            has_moved = any((a - was[0]) * (b - now[0]) < 0 for a, b in places)
            is_rewritten = has_moved or _terms(old.entries[was[0]]) != _terms(new.entries[now[0]])
            found.append((now[0], PairedPayment(new.entries[now[0]], was[1], now[1], is_rewritten)))
        elif now:
            found.append((now[0], PairedPayment(new.entries[now[0]], _NOTHING, now[1], is_rewritten=True)))
        elif was:
            found.append((was[0], PairedPayment(old.entries[was[0]], was[1], _NOTHING, is_rewritten=True)))
    return [payment for _, payment in sorted(found, key=lambda each: each[0])]


def _by_payee(program: Program, renames: Mapping[str, str]) -> dict[tuple[str, str | None], list[_Paying]]:
    found = defaultdict[tuple[str, str | None], list[_Paying]](list)
    for index, entry in enumerate(program.entries):
        for line in entry.lines:
            payee = parse_reference(line.payee)
            found[renames.get(payee.owner, payee.owner), payee.claim].append((index, line))
    return found


def _pairs(
    before: Sequence[_Paying], after: Sequence[_Paying], versions: Versions
) -> Iterator[tuple[_Paying | None, _Paying | None]]:
    if len(before) == len(after):
        yield from zip(before, after, strict=True)
        return
    left = list(before)
    for now in after:
        clause = versions.new.entries[now[0]].step.clause
        was = next((each for each in left if versions.old.entries[each[0]].step.clause == clause), None)
        left = [each for each in left if each is not was]
        yield was, now
    yield from ((was, None) for was in left)


def _terms(entry: Entry) -> object:
    return entry.step.model_dump(exclude={*Described.model_fields, "name"}), [line.payee for line in entry.lines]


def blame_conditions(
    product: VersionProduct, payments: Sequence[PairedPayment], states: Mapping[str, str]
) -> list[int]:
    """For each payment, that it differs, that cash differs, and that this is not merely the effect of another clause.

    So it is rewritten, or else the period opened alike and it is the first to differ or is due another amount.
    `states` maps the new version's balances to the old.
    """
    graph, old, new = product.system.space.graph, product.old, product.new
    opens_alike = graph.every(
        graph.same(new[new.program.state[name].node], old[old.program.state[was].node]) for name, was in states.items()
    )
    conditions, none_before = [], TRUE
    for each in payments:
        same_paid = graph.op("eq", old[each.old.paid], new[each.new.paid])
        has_set_amount = each.new.due != each.new.paid
        other_due = graph.op("not", graph.op("eq", old[each.old.due], new[each.new.due])) if has_set_amount else FALSE
        is_cause = TRUE if each.is_rewritten else graph.op("and", opens_alike, graph.op("or", none_before, other_due))
        conditions.append(graph.every([graph.op("not", same_paid), is_cause, product.same.broken]))
        none_before = graph.op("and", none_before, same_paid)
    return conditions
