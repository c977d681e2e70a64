"""The parts of a spec that can cite the agreement, each tied to the clauses and words that it cites."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from contractspec.agreement.outline.citations import Lookup
from contractspec.agreement.outline.clauses import Clause, term_key
from contractspec.agreement.outline.priorities import principal_paragraph
from contractspec.agreement.reading.classes import class_name, classes_in
from contractspec.agreement.tracing.bundle import Bundle
from contractspec.agreement.tracing.quotations import Finder, Span
from contractspec.io.validation import Place
from contractspec.spec.fields import Described
from contractspec.spec.model import NAMED_SECTIONS, Spec
from contractspec.spec.steps import Block, Operation, Test, walk_steps


@dataclass(frozen=True)
class Citation:
    """One entry under a rule's `cites`."""

    text: str
    field: str | None
    """The field of the rule that it is for, if it is not for the whole rule."""
    found: Lookup


@dataclass(frozen=True, eq=False)
class Rule:
    place: Place
    title: str
    terms: Described
    blocks: tuple[Rule, ...]
    """The blocks that hold it, outermost first."""
    clauses: tuple[Clause, ...]
    """What its `clause` means."""
    rivals: tuple[Clause, ...]
    """What its `clause` could mean, if that is in doubt."""
    further: tuple[Citation, ...]
    quoted: tuple[Span, ...]
    """Where its quotation is, in those clauses or not."""
    misplaced: bool

    @property
    def is_step(self) -> bool:
        return isinstance(self.terms, Operation)

    def cited_for(self, field: str | None) -> list[Clause]:
        """The clauses cited for one field or, given None, for the rule as a whole."""
        further = [clause for each in self.further if each.field == field for clause in each.found.clauses]
        return further if field else [*self.clauses, *further]

    def quotes(self, start: int, end: int) -> bool:
        return not self.misplaced and any(low < end and start < high for low, high in self.quoted)


def rules_of(spec: Spec, bundle: Bundle, finder: Finder) -> list[Rule]:
    rules: dict[Place, Rule] = {}
    for place, title, terms in _described(spec):
        blocks = tuple(rules[place[:n]] for n in range(2, len(place), 2) if place[:n] in rules)
        under = [block.clauses[0] for block in reversed(blocks) if block.clauses]
        anywhere = finder.find(terms.text) if terms.text else []
        found = _cited(place, terms, blocks, under, bundle, anywhere[0][0] if anywhere else None)
        further = tuple(Citation(text, field, bundle.find(text, under=under)) for field, text in _further(terms))
        cited = [*found.clauses, *(clause for each in further for clause in each.found.clauses)]
        within = _in_clauses(finder, terms.text, list(found.clauses), cited) if terms.text and anywhere else []
        clauses = tuple(_narrowed(clause, place, terms, within) for clause in found.clauses)
        misplaced = bool(terms.clause and clauses and anywhere and not within)
        quoted = tuple(within or anywhere)
        rules[place] = Rule(place, title, terms, blocks, clauses, found.rivals, further, quoted, misplaced)
    return list(rules.values())


def _described(spec: Spec) -> Iterator[tuple[Place, str, Described]]:
    if spec.calendar:
        yield ("calendar",), "the calendar", spec.calendar
    for section in (*NAMED_SECTIONS, "properties"):
        for name, terms in getattr(spec, section).items():
            if isinstance(terms, Described):
                yield (section, name), f"{section}.{name}", terms
    count = 0
    for place, step in walk_steps(spec.waterfall):
        if isinstance(step, Block):
            yield place, "a block of steps", step
        elif isinstance(step, Test):
            yield place, "a test", step
        else:
            yield place, f"step {(count := count + 1)}", step
    for section in ("ranking", "examples"):
        for number, terms in enumerate(getattr(spec, section)):
            yield (section, number), f"{section}[{number + 1}]", terms


def _further(terms: Described) -> list[tuple[str | None, str]]:
    if isinstance(terms.cites, Mapping):
        return [(field, text) for field, texts in terms.cites.items() for text in texts]
    return [(None, text) for text in terms.cites]


def _cited(
    place: Place, terms: Described, blocks: tuple[Rule, ...], under: list[Clause], bundle: Bundle, near: int | None
) -> Lookup:
    if terms.clause:
        # A block that cites a heading means its list, but its steps may cite the paragraphs beside that list too.
        reach = [each for clause in under for each in (clause, clause.parent if clause.kind == "paragraph" else None)]
        return bundle.find(terms.clause, under=[each for each in reach if each], near=near)
    if place[0] == "waterfall":
        # A block's clause will do for its steps, unless it is a list, whose items they could cite or quote.
        outer = next((block.clauses for block in reversed(blocks) if block.clauses), ())
        whole = all(child.inline for clause in outer for child in clause.children)
        return Lookup(outer if whole or near is not None else ())
    defined = (bundle.defining(key) for key in _names(place, terms) if place[0] in NAMED_SECTIONS)
    return Lookup(tuple(next((clauses[:1] for clauses in defined if clauses), [])))


def _names(place: Place, terms: Described) -> list[str]:
    return [term_key(str(name)) for name in (terms.label or place[-1], *terms.also_called)]


def _in_clauses(finder: Finder, text: str, clauses: list[Clause], cited: list[Clause]) -> list[Span]:
    """A quotation may start in the words that introduce a list, so long as it reaches the item cited."""
    if not clauses:
        return []
    start, end = min(clause.start for clause in clauses), max(clause.end for clause in clauses)
    for span in [(start, end), *((clause.start, clause.end) for clause in cited)]:
        if spans := finder.find(text, span):
            return spans
    parent = clauses[0].parent
    spans = finder.find(text, (parent.start, end)) if parent else []
    return spans if spans and spans[-1][1] > start else []


def _narrowed(clause: Clause, place: Place, terms: Described, quoted: list[Span]) -> Clause:
    """A rule that cites the definitions clause means the one definition that it quotes or is named after.

    A block of steps that cites a heading means the list under that heading, and not the paragraphs beside it.
    """
    if isinstance(terms, Block) and (paragraph := principal_paragraph(clause)) and not paragraph.items[0].inline:
        return paragraph
    defined = [child for child in clause.children if child.kind == "term"]
    holding = [term for term in defined if quoted and term.start <= quoted[0][0] < term.end]
    return next(iter(holding or [term for term in defined if term.key[-1] in _names(place, terms)]), clause)


def class_of(name: str, terms: Described) -> str:
    """The class that a note is: the one in its label, or else its own name."""
    named = (each.name for text in (terms.label or "", *terms.also_called) for each in classes_in(text))
    return next(named, class_name(name))
