"""What a spec has decided about a passage: which rules carry it out, or why it is left out."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from contractspec.agreement.coverage.excerpts import Excerpt
from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.tracing.pairing import Pair, named_clauses
from contractspec.agreement.tracing.quotations import Span
from contractspec.agreement.tracing.rules import Rule
from contractspec.spec.dependencies import names_used
from contractspec.spec.steps import Block
from contractspec.spec.terms import Input

_ONLY_CHECKS = ("examples", "properties", "ranking")
_ONLY_IF_USED = ("triggers", "caps", "groups", "define", "parameters")


@dataclass(frozen=True)
class Decisions:
    pair: Pair
    citing: Mapping[Clause, Sequence[Rule]]
    """The rules that cite each clause, for themselves or for a field. An example or a property carries nothing out."""
    idle: frozenset[Rule]
    """Definitions, triggers and the like that no step depends on. They can state a term, but they move no cash."""
    originals: Mapping[Clause, Sequence[Clause]]
    """For each clause under the spec's `repeats`, the clauses that it is said to repeat."""

    def rules_for(self, excerpt: Excerpt, *, defines_term: bool) -> list[tuple[Rule, Span]]:
        """Each rule that cites the excerpt or a part of it, with the words that it cites.

        To cite a heading or a section is not to model everything under it, so that counts only if the excerpt is all
        that it holds.
        """
        found = [(rule, (excerpt.start, excerpt.end)) for each in self._wholes(excerpt) for rule in self._at(each)]
        parts = (each for each in excerpt.clause.walk() if excerpt.start <= each.start < excerpt.end)
        found += [(rule, (part.start, part.end)) for part in parts for rule in self._at(part)]
        return [(rule, span) for rule, span in found if defines_term or rule not in self.idle]

    def _at(self, clause: Clause) -> Sequence[Rule]:
        return self.citing.get(clause, ())

    def _wholes(self, excerpt: Excerpt) -> Iterator[Clause]:
        yield excerpt.clause
        for outer in reversed(excerpt.clause.lineage()[:-1]):
            if len(outer.children) > 1:
                return
            yield outer

    def is_input(self, rule: Rule) -> bool:
        """Whether the rule is an input, or a fee whose amount is simply an input."""
        fee = getattr(rule.terms, "fee", None)
        return isinstance(rule.terms, Input) or (isinstance(fee, str) and fee in self.pair.spec.inputs)

    def reason_for(self, excerpt: Excerpt) -> str | None:
        """What the innermost entry of `not_modelled` says."""
        left_out = self.pair.left_out
        return next((left_out[each] for each in reversed(excerpt.clause.lineage()) if each in left_out), None)

    def said_to_repeat(self, excerpt: Excerpt) -> Clause | None:
        """The innermost entry of `repeats` that holds the excerpt."""
        return next((each for each in reversed(excerpt.clause.lineage()) if each in self.originals), None)

    def parts_left_out(self, excerpt: Excerpt) -> list[Clause]:
        inside = (each for each in excerpt.clause.walk() if excerpt.start <= each.start < excerpt.end)
        return [each for each in inside if each in self.pair.left_out and each is not excerpt.clause]


def decisions_of(pair: Pair) -> Decisions:
    spec = pair.spec
    used = names_used(spec, [spec.waterfall, spec.positions, spec.accounts, spec.inputs, spec.calendar])
    citing: dict[Clause, list[Rule]] = {}
    for rule in pair.rules:
        if rule.place[0] in _ONLY_CHECKS or (isinstance(rule.terms, Block) and not rule.terms.steps):
            continue
        further = (clause for each in rule.further for clause in each.found.clauses)
        for clause in dict.fromkeys([*rule.clauses, *further]):
            citing.setdefault(clause, []).append(rule)
    idle = frozenset(rule for rule in pair.rules if rule.place[0] in _ONLY_IF_USED and rule.place[1] not in used)
    originals = {}
    for citation, original in spec.agreement.repeats.items() if spec.agreement else ():
        place = ("agreement", "repeats", citation)
        for clause in named_clauses(spec, pair.bundle, citation, place):
            originals[clause] = named_clauses(spec, pair.bundle, original, place)
    return Decisions(pair, citing, idle, originals)
