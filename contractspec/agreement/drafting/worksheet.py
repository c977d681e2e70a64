"""The spec while it is being drafted: its entries, their names and citations, and its open items."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

from contractspec.agreement.drafting.sentences import Sentence, sentences_of
from contractspec.agreement.figures import figures_in
from contractspec.agreement.outline.clauses import Clause, term_key
from contractspec.agreement.outline.definitions import TermDefinition
from contractspec.agreement.outline.naming import in_summary
from contractspec.agreement.reading.classes import includes
from contractspec.agreement.reading.words import Words, words_of
from contractspec.agreement.tracing.bundle import Bundle
from contractspec.agreement.tracing.sizes import of_this_size
from contractspec.errors import shorten
from contractspec.io.numbers import decimal_places, exact_text
from contractspec.spec.fields import RESERVED

Entry = dict[str, Any]
"""A part of the spec, as it will be written in the file."""

_NEEDLESS = {
    "the",
    "a",
    "an",
    "of",
    "any",
    "distributable",
    "distribution",
    "noteholders",
    "aggregate",
    "is",
    "has",
    "representations",
}
_TAKEN = {*RESERVED, "true", "false", "period", "date", "available", "principal", "reserve"}
_QUOTATION_LENGTH = 600
_CITATION_LENGTH = 100


class Worksheet:
    def __init__(self, bundle: Bundle) -> None:
        self.bundle, self.document = bundle, bundle.document
        self.sentences = list(sentences_of(bundle))
        self.sections: dict[str, dict[str, Any]] = defaultdict(dict)
        self.size: Fraction | None = None
        """The size of deal that is drafted, where the document offers several."""
        self.classes: dict[str, str] = {}
        """Each class of notes by its name in the spec, with the document's spelling, senior classes first."""
        self._names = set(_TAKEN)
        self._known: dict[str, str] = {}
        self._definitions: dict[str, TermDefinition] = {}
        found = (each for part in bundle.parts.values() for each in part.definitions)
        for each in sorted(found, key=lambda each: (not each.formal, in_summary(each.clause))):
            self._definitions.setdefault(term_key(each.term), each)

    def saying(self, *patterns: str) -> list[Sentence]:
        """The sentences that fit every pattern, with those that are best to cite first."""
        found = self.sentences
        for pattern in (re.compile(each, re.IGNORECASE) for each in patterns):
            found = [each for each in found if pattern.search(each.text)]
        return best_first(found)

    def words(self, clause: Clause) -> Words:
        return words_of(self.document, clause.body, clause.end)

    def sums_in(self, sentence: Sentence) -> list[Fraction]:
        """The sums of money that a sentence gives for the size of deal that is drafted."""
        if self.size is None:
            return sentence.sums
        if self.size not in sentence.sums:
            return []
        figures = of_this_size(sentence.text, list(figures_in(sentence.text)), self.size)
        return [each for each in sentence.sums if each != self.size and each in [figure.value for figure in figures]]

    def definition(self, term: str) -> TermDefinition | None:
        key = term_key(term)
        return self._definitions.get(key) or self._definitions.get(key.removesuffix("s"))

    def cite(self, clause: Clause | None) -> str | None:
        """A citation that leads back to the clause, and to no other."""
        if clause is None or not clause.name or len(clause.name) > 2 * _CITATION_LENGTH:
            return None
        forms = [f"definition of {clause.mark}", clause.name] if clause.kind == "term" else [clause.name]
        return next((form for form in forms if self.bundle.find(form).clauses == (clause,)), None)

    def cites(self, **fields: Sentence | None) -> dict[str, str]:
        """A cover that offers several sizes of deal does not say which figure is for which, so it is not cited."""
        found = {field: self.cite(each.clause) for field, each in fields.items() if each and each.citable}
        return {field: cited for field, cited in found.items() if cited and not (cited == "cover" and self.size)}

    def name_for(self, label: str) -> str:
        """A name that nothing else in the spec has."""
        letters = unicodedata.normalize("NFKD", label).encode("ascii", "ignore").decode().lower()
        words = re.findall(r"[a-z\d]+", re.sub(r"'|(?<=\b[a-z])-(?=\d)", "", letters))
        kept = [
            word
            for n, word in enumerate(words)
            if word not in _NEEDLESS or words[n - 1 : n] == ["class"] or (word == "a" and n)
        ]
        stem = "_".join(kept[:7] or words[:7])[:80] or "term"
        stem = stem if stem[0].isalpha() else f"clause_{stem}"
        name, count = stem, 1
        while name in self._names:
            name = f"{stem}_{(count := count + 1)}"
        self._names.add(name)
        return name

    def known(self, key: str) -> str | None:
        """The name that was given to something when the draft first met it."""
        return self._known.get(key)

    def term_named(self, name: str) -> str:
        """The defined term that a definition or an open item stands for."""
        return next(key.removeprefix("term ") for key, known in self._known.items() if known == name)

    def remember(self, key: str, name: str) -> str:
        self._known[key] = name
        return name

    def add(self, section: str, name: str, /, **fields: Any) -> str:
        self._names.add(name)
        self.sections[section][name] = {key: value for key, value in fields.items() if value not in (None, {}, [])}
        return name

    def once(self, section: str, title: str, /, **fields: Any) -> str:
        """The entry with this title, which is added if this is its first use."""
        key = f"{section} {title.lower()}"
        return self.known(key) or self.remember(key, self.add(section, self.name_for(title), **fields))

    def ask(self, name: str, question: str, about: Clause | Sentence | None) -> str:
        """Add an open item. Rules may use its name in place of the answer."""
        clause, text = None, ""
        if isinstance(about, Sentence):
            clause, text = about.clause, about.text
        elif about:
            clause, text = about, self.document.words(about.body, about.end)
        quoted = shorten(text, _QUOTATION_LENGTH) or None
        return self.add("open_items", name, clause=self.cite(clause), text=quoted, question=question)

    def is_open(self, name: str) -> bool:
        return name in self.sections["open_items"]

    def notes_in(self, classes: Iterable[str]) -> list[str]:
        """Class A stands for Classes A-1 and A-2. A class that the deal does not have stands for none."""
        return list(dict.fromkeys(own for named in classes for own in self.classes if includes(named, own)))


def best_first(sentences: Sequence[Sentence]) -> list[Sentence]:
    """A definition comes first, then the body of a prospectus, then its summary and its cover."""

    def rank(sentence: Sentence) -> tuple[bool, ...]:
        clause = sentence.clause
        awkward = not sentence.citable or not 0 < len(clause.name) <= _CITATION_LENGTH
        return awkward, clause.kind != "term", clause.name == "cover", in_summary(clause)

    return sorted(sentences, key=rank)


def number_text(value: Fraction) -> str:
    """As a person would write it in a spec: `1_500`, `0.25%` or `1 / 12`."""
    if decimal_places(value) is None:
        return f"{value.numerator} / {value.denominator}"
    if 0 < value < 1:
        return f"{exact_text(value * 100, 0 if (value * 100).denominator == 1 else 2)}%"
    return exact_text(value, 0 if value.denominator == 1 else 2, grouped=True).replace(",", "_")


def titled(words: str) -> str:
    small = {"of", "the", "and", "in", "to", "for", "as", "on", "at"}
    return " ".join(word if n and word in small else word[0].upper() + word[1:] for n, word in enumerate(words.split()))
