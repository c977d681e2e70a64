"""The parts of a spec that can cite the agreement, each tied to the clauses and words that it cites."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from contractspec.agreement.citations import Index
from contractspec.agreement.outline import Clause, term_key
from contractspec.agreement.quotations import Finder, Span
from contractspec.io.validation import Place
from contractspec.spec.fields import Described
from contractspec.spec.model import NAMED_SECTIONS, Spec
from contractspec.spec.steps import Block, Operation, Test, walk_steps


@dataclass(frozen=True, eq=False)
class Rule:
    place: Place
    title: str
    terms: Described
    blocks: tuple[Rule, ...]
    """The blocks that hold it, outermost first."""
    clauses: tuple[Clause, ...]
    quoted: tuple[Span, ...]
    """Where its quotation is, in those clauses or not."""
    misplaced: bool

    @property
    def is_step(self) -> bool:
        return isinstance(self.terms, Operation)

    def quotes(self, start: int, end: int) -> bool:
        return not self.misplaced and any(low < end and start < high for low, high in self.quoted)


def rules_of(spec: Spec, index: Index, finder: Finder) -> list[Rule]:
    rules: dict[Place, Rule] = {}
    for place, title, terms in _described(spec):
        blocks = tuple(rules[place[:n]] for n in range(2, len(place), 2) if place[:n] in rules)
        anywhere = finder.find(terms.text) if terms.text else []
        clauses = _cited(place, terms, blocks, index, anywhere[0][0] if anywhere else None)
        within = _in_clauses(finder, terms.text, clauses) if terms.text and anywhere else []
        clauses = [_narrowed(clause, place, terms, within) for clause in clauses]
        misplaced = bool(terms.clause and clauses and anywhere and not within)
        rules[place] = Rule(place, title, terms, blocks, tuple(clauses), tuple(within or anywhere), misplaced)
    return list(rules.values())


def _described(spec: Spec) -> Iterator[tuple[Place, str, Described]]:
    for section in (*NAMED_SECTIONS, "properties"):
        for name, terms in getattr(spec, section).items():
            if isinstance(terms, Described):
                yield (section, name), f"{section}.{name}", terms
    count = 0
    for place, step in walk_steps(spec.waterfall):
        count += isinstance(step, Operation)
        title = (
            "a block of steps" if isinstance(step, Block) else "a test" if isinstance(step, Test) else f"step {count}"
        )
        yield place, title, step
    for section in ("ranking", "examples"):
        for number, terms in enumerate(getattr(spec, section)):
            yield (section, number), f"{section}[{number + 1}]", terms


def _cited(place: Place, terms: Described, blocks: tuple[Rule, ...], index: Index, near: int | None) -> list[Clause]:
    outer = next((block.clauses for block in reversed(blocks) if block.clauses), ())
    if terms.clause:
        return index.find(terms.clause, under=outer[0].key if outer else (), near=near)
    if place[0] == "waterfall":
        # A block's clause will do for its steps, unless it is a list, whose items they could cite or quote.
        whole = all(child.inline for clause in outer for child in clause.children)
        return list(outer) if whole or near is not None else []
    defined = (index.by_key.get((key,), []) for key in _names(place, terms) if place[0] in NAMED_SECTIONS)
    return next((clauses[:1] for clauses in defined if clauses), [])


def _names(place: Place, terms: Described) -> list[str]:
    return [term_key(str(name)) for name in (terms.label, place[1]) if name]


def _in_clauses(finder: Finder, text: str, clauses: list[Clause]) -> list[Span]:
    """A quotation may start in the words that introduce a list, so long as it reaches the item cited."""
    if not clauses:
        return []
    start, end = min(clause.start for clause in clauses), max(clause.end for clause in clauses)
    if spans := finder.find(text, (start, end)):
        return spans
    parent = clauses[0].parent
    spans = finder.find(text, (parent.start, end)) if parent else []
    return spans if spans and spans[-1][1] > start else []


def _narrowed(clause: Clause, place: Place, terms: Described, quoted: list[Span]) -> Clause:
    """A rule that cites the definitions clause means the one definition that it quotes or is named after."""
    defined = [child for child in clause.children if child.series == "term"]
    holding = [term for term in defined if quoted and term.start <= quoted[0][0] < term.end]
    return next(iter(holding or [term for term in defined if term.key[-1] in _names(place, terms)]), clause)
