"""Which step a figure comes from, so that a reconciliation can point at the first clause that diverges."""

from __future__ import annotations

from contractspec.ledger.exact import Frame
from contractspec.ledger.notation import live_arguments, ungated


def settling_step(frame: Frame, node: int) -> int | None:
    """The index of the step that settles a figure in this period, or None if it is fixed before any step.

    A total of several steps is settled by the last that had anything to do. It is not blamed on the first, whose own
    line of the report may well tie.
    """
    entries, makers = frame.program.entries, _makers(frame)
    steps, seen, pending = set[int](), {node}, [node]
    while pending:
        if (index := pending.pop()) in makers:
            steps.add(makers[index])
            continue
        arguments = live_arguments(frame, index)
        fresh = set(arguments[:1] if frame.program.nodes[index].op == "if" else arguments) - seen
        seen |= fresh
        pending += fresh
    busy = [step for step in steps if frame.values[entries[step].due] or frame.values[entries[step].paid]]
    return max(busy) if busy else min(steps, default=None)


def _makers(frame: Frame) -> dict[int, int]:
    """For each amount that a step paid in this period, the first step that paid it."""
    makers: dict[int, int] = {}
    for step, entry in enumerate(frame.program.entries):
        amounts = [entry.paid, *entry.taken.values(), *(line.paid for line in entry.lines)]
        for node in amounts if frame.values[entry.active] else ():
            if frame.program.nodes[inner := ungated(frame, entry, node)].args:
                makers.setdefault(inner, step)
    return makers
