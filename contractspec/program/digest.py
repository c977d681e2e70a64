"""A hash of what a spec means, which layout, comments, labels and clause text do not change."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable

from contractspec.program.graph import COMMUTATIVE
from contractspec.program.lowering import lower
from contractspec.spec.calendar import WORDING
from contractspec.spec.model import Spec


def meaning_hash(spec: Spec) -> str:
    """A SHA-256 fingerprint of what a spec means. Stored evidence uses it to tell whether the spec has changed.

    The fingerprint covers the calculations, the ranges of the inputs, the calendar and the properties. It stays the
    same when you change only the layout, a comment, a label or the text of a clause.
    """
    program = lower(spec)
    hashes: list[str] = []
    for node in program.nodes:
        arguments = [hashes[argument] for argument in node.args]
        hashes.append(_hash(node._replace(args=()), sorted(arguments) if node.op in COMMUTATIVE else arguments))

    def of(nodes: Iterable[int]) -> list[str]:
        return [hashes[node] for node in nodes]

    variables = [*program.parameters.values(), *program.inputs.values(), *program.clock.values()]
    named = (program.payments, program.accounts, program.triggers)
    return _hash(
        sorted(_hash(hashes[v.node], v.low, v.high, v.default) for v in variables),
        sorted(of((each.node, each.initial, each.closing)) for each in program.state.values()),
        [sorted((name, hashes[node]) for name, node in part.items()) for part in named],
        sorted((check.law, hashes[check.holds]) for check in program.checks),
        [of((entry.due, entry.paid)) for entry in program.entries],
        [(hashes[o.applies], [[of((m.paid, m.unpaid)) for m in rank] for rank in o.ranks]) for o in program.orders],
        sorted((name, s.kind, of((s.holds, s.applies, *s.assuming))) for name, s in program.statements.items()),
        sorted((name, terms.expect) for name, terms in spec.properties.items()),
        spec.calendar and spec.calendar.model_dump_json(exclude=WORDING, exclude_defaults=True),
    )


def _hash(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()
