"""What counts as the same cash, and how two versions' runs first differ."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple

from contractspec.formula.references import owner_of
from contractspec.io.numbers import readable_text
from contractspec.ledger.exact import Frame
from contractspec.program.model import Entry, Program
from contractspec.prover.diff.versions import Versions
from contractspec.prover.results import Counterexample
from contractspec.spec.model import source_of
from contractspec.spec.queries import movement_of
from contractspec.spec.steps import Draw, Receive

Runs = tuple[Sequence[Frame], Sequence[Frame]]


class Flow(NamedTuple):
    """An amount that equivalent versions agree on in every period."""

    kind: Literal["paid", "lent", "written_off", "received", "opening_cash"]
    position: str = ""


class NodeSum(NamedTuple):
    added: Sequence[int] = ()
    subtracted: Sequence[int] = ()


class VersionLabels(NamedTuple):
    """What sentences call the two versions."""

    old: str = "the old version"
    new: str = "the new version"
    new_briefly: str = "the new"


def paired_flows(versions: Versions) -> dict[Flow, tuple[NodeSum, NodeSum]]:
    """Each flow in the old version and in the new, under the position's new name. A flow that one lacks is nil."""
    now_called = {was: name for name, was in versions.matching.positions.items()}

    def renamed(flow: Flow) -> Flow:
        name = flow.position
        unmatched = f"{name} (old)" if name in versions.new.payments else name
        return flow._replace(position=now_called.get(name, unmatched))

    before = {renamed(flow): nodes for flow, nodes in _flows(versions.old)}
    after = dict(_flows(versions.new))
    return {flow: (before.get(flow, NodeSum()), after.get(flow, NodeSum())) for flow in (*after, *before)}


def _flows(program: Program) -> Iterator[tuple[Flow, NodeSum]]:
    for name, node in program.payments.items():
        yield Flow("paid", name), NodeSum([node])
    for name, node in program.draws.items():
        yield Flow("lent", name), NodeSum([node])
        losses = program.state[f"{name}.written_down"]
        if losses.closing != losses.node:
            yield Flow("written_off", name), NodeSum([losses.closing], [losses.node])
    collected = [variable.node for variable in program.inputs.values() if variable.cash]
    received = [entry.paid for entry in program.entries if isinstance(entry.step, Receive)]
    yield Flow("received"), NodeSum([*collected, *received])


def carrying_accounts(program: Program) -> list[str]:
    return [name for name, account in program.spec.accounts.items() if account.carries]


def amounts(versions: Versions, runs: Runs) -> Iterator[dict[Flow, tuple[Fraction, Fraction]]]:
    """For each period that both runs have, each flow's amount in the old version and in the new."""

    def total(frame: Frame, nodes: NodeSum) -> Fraction:
        return sum(map(frame.number, nodes.added), Fraction(0)) - sum(map(frame.number, nodes.subtracted))

    def opening_cash(frame: Frame) -> Fraction:
        return total(frame, NodeSum([frame.program.state[name].node for name in carrying_accounts(frame.program)]))

    flows = paired_flows(versions)
    for index, (old, new) in enumerate(zip(*runs, strict=False)):
        found = {flow: (total(old, before), total(new, after)) for flow, (before, after) in flows.items()}
        if index == 0:
            found[Flow("opening_cash")] = opening_cash(old), opening_cash(new)
        yield found


@dataclass(frozen=True)
class FirstDifference:
    """Two runs that agree until their last period."""

    runs: Runs
    changed: Mapping[Flow, tuple[Fraction, Fraction]]
    """The flows that differ in that period. If there are none, only one version stops."""

    @property
    def periods(self) -> int:
        return len(self.runs[0])

    @property
    def both_stop(self) -> bool:
        """A ledger ends at the step that fails, so it may not show a difference in such a period."""
        return all(run[-1].failed for run in self.runs)

    def counterexample(self, labels: VersionLabels) -> Counterexample:
        old, new = (run[-1] for run in self.runs)
        rows = inputs_of_runs(self.runs)
        frames = tuple(tuple(run) for run in self.runs)
        if bool(old.failed) != bool(new.failed):
            stopped, label = (old, labels.old) if old.failed else (new, labels.new)
            problem = stopped.problem(stopped.failed[0])
            cause, line = f"only {label} stops, because {problem.cause}", problem.line if new.failed else None
            return Counterexample(rows, cause, stopped.failed[0].title, line, _frames=frames)
        payments = [flow for flow in self.changed if flow.kind == "paid"]
        flow, entry = _blamed(old, new, payments or list(self.changed))
        places = max(old.program.places, new.program.places)
        before, after = (readable_text(amount, places) for amount in self.changed[flow])
        title, line = (entry.title, source_of(new.program.spec).line(entry.place)) if entry else (None, None)
        cause = _cause(flow, before, after, labels)
        if self.both_stop:
            cause += ", although a failed check stops both in that period"
        return Counterexample(rows, cause, title, line, _frames=frames)


def first_difference(versions: Versions, runs: Runs) -> FirstDifference | None:
    for index, flows in enumerate(amounts(versions, runs)):
        changed = {flow: pair for flow, pair in flows.items() if pair[0] != pair[1]}
        if changed or bool(runs[0][index].failed) != bool(runs[1][index].failed):
            return FirstDifference((runs[0][: index + 1], runs[1][: index + 1]), changed)
    return None


def inputs_of_runs(runs: Runs) -> tuple[tuple[dict[str, Fraction | bool], ...], ...]:
    return tuple(tuple(map(_inputs_of, run)) for run in runs)


def _inputs_of(frame: Frame) -> dict[str, Fraction | bool]:
    return {name: frame.values[variable.node] for name, variable in frame.program.inputs.items()}


def _blamed(old: Frame, new: Frame, flows: Sequence[Flow]) -> tuple[Flow, Entry | None]:
    """The first step of the new version that moves one of these flows by another amount than the old version did."""
    was = {
        (entry.title, line.payee): old.values[line.paid]
        for entry in old.program.entries
        for line in entry.lines
        if old.values[entry.active]
    }
    for entry in new.program.entries:
        for line in entry.lines if new.values[entry.active] else ():
            flow = _flow_of(entry, line.payee)
            if flow in flows and new.values[line.paid] != was.get((entry.title, line.payee), 0):
                return flow, entry
    return flows[0], None


def _flow_of(entry: Entry, payee: str) -> Flow:
    if isinstance(entry.step, Draw):
        return Flow("lent", entry.step.facility)
    if isinstance(entry.step, Receive):
        return Flow("received")
    return Flow("written_off" if movement_of(entry.step) == "record" else "paid", owner_of(payee))


def _cause(flow: Flow, before: str, after: str, labels: VersionLabels) -> str:
    in_each = f"in {labels.old} and {after} in {labels.new_briefly}"
    match flow.kind:
        case "paid":
            return f"{flow.position} is paid {before} by {labels.old} and {after} by {labels.new_briefly}"
        case "lent":
            return f"{flow.position} lends {before} {in_each}"
        case "written_off":
            return f"{flow.position} is written down by {before} {in_each}"
        case "received":
            return f"the deal receives {before} {in_each}"
        case "opening_cash":
            return f"the accounts open with {before} {in_each}"
