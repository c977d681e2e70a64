"""The legal names of a spec's rules: their labels, their other names, and the terms whose definitions they cite."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from contractspec.agreement.outline.clauses import Clause
from contractspec.agreement.reading.classes import class_name, includes
from contractspec.agreement.tracing.rules import Rule, class_of
from contractspec.spec.fields import Described
from contractspec.spec.model import NAMED_SECTIONS, Spec
from contractspec.spec.queries import notes_of

Phrase = tuple[str, ...]
"""The stems of a name's words, less those that carry no meaning."""

_EMPTY = {"the", "a", "an", "of", "to", "for", "and", "or", "any", "all", "such", "that", "its", "on", "in", "as", "s"}
_EMPTY |= {"related", "applicable", "then", "new", "is", "are", "has", "have", "been", "by", "with", "at", "each"}
_ENDING = re.compile(r"(?:holders?|ations?|ated|ates?|ings?|ers?|ors?|ed|ies|es|s|e|y)$")
_SAME = {
    "fund": "account",
    "expens": "cost",
    "expen": "cost",
    "capital": "principal",
    "overcollateralis": "overcollateraliz",
}


@lru_cache(maxsize=4096)
def phrase_of(text: str) -> Phrase:
    """'the Certificateholders' and 'certificates' are one phrase, and so are 'Servicer' and 'servicing'."""
    text = re.sub(r"\b[Cc]lass ([A-Z][\w-]*)", lambda found: f"class{class_name(found[1])}0", text)
    return tuple(_stem(word) for word in re.findall(r"[^\W_]+", text.casefold()) if word not in _EMPTY)


def _stem(word: str) -> str:
    word = word.removesuffix("s") if len(word) in (4, 5) else word
    for _ in range(2):
        if len(shorter := _ENDING.sub("", word)) >= 4:
            word = shorter
    return _SAME.get(word, word)


def occurs(phrase: Phrase, within: Phrase) -> bool:
    return bool(phrase) and any(
        within[n : n + len(phrase)] == phrase for n in range(len(within)) if within[n] == phrase[0]
    )


@dataclass(frozen=True)
class SpecVocabulary:
    spec: Spec
    rules: Mapping[str, Rule]
    """The named rules, by name."""
    phrases: Mapping[str, tuple[Phrase, ...]]
    classes: Mapping[str, str]

    def section(self, name: str) -> str | None:
        return str(self.rules[name].place[0]) if name in self.rules else None

    def of_section(self, *sections: str) -> list[str]:
        return [name for name in self.rules if self.section(name) in sections]

    def notes_in(self, classes: Iterable[str]) -> list[str]:
        named = list(classes)
        return [note for note, own in self.classes.items() if any(includes(each, own) for each in named)]

    def called(self, phrase: Phrase, *sections: str) -> list[str]:
        """The rules that have exactly this name."""
        return [name for name in self.of_section(*sections) if phrase in self.phrases[name]]

    def named_in(self, text: str, *sections: str) -> list[str]:
        """The rules whose names stand in the text, other than inside a longer name of another rule."""
        words = phrase_of(text)
        spans = [
            (start, start + len(phrase), name)
            for name in self.rules
            for phrase in self.phrases[name]
            for start in range(len(words))
            if words[start] == phrase[0] and words[start : start + len(phrase)] == phrase
        ]
        whole = (
            name
            for low, high, name in spans
            if not any(a <= low and high <= b and b - a > high - low for a, b, _ in spans)
        )
        return [name for name in dict.fromkeys(whole) if self.section(name) in sections]

    def likeness(self, name: str, words: Phrase) -> float:
        """The greatest share of the words of one of the rule's names that are among these words."""
        return max(
            (sum(word in words for word in phrase) / len(phrase) for phrase in self.phrases.get(name, ())), default=0
        )

    def names_of(self, name: str) -> list[str]:
        """What an interpretation might call the rule."""
        terms = self.rules[name].terms if name in self.rules else Described()
        spelt = f"class {self.classes[name]}" if name in self.classes else name
        return [text for text in (spelt, terms.label, *terms.also_called) if text]


def vocabulary_of(spec: Spec, rules: Iterable[Rule], terms_defined: Mapping[Clause, str]) -> SpecVocabulary:
    named = {str(rule.place[1]): rule for rule in rules if rule.place[0] in NAMED_SECTIONS}
    phrases = {}
    for name, rule in named.items():
        texts = [rule.terms.label or "", *rule.terms.also_called, name]
        texts += [re.sub(r"\(.*?\)", "", rule.terms.label or "")]
        if rule.place[0] == "positions":
            texts += [terms_defined[clause] for clause in rule.clauses if clause in terms_defined]
        phrases[name] = tuple(dict.fromkeys(filter(None, map(phrase_of, texts))))
    classes = {name: class_of(name, note) for name, note in notes_of(spec).items()}
    return SpecVocabulary(spec, named, phrases, classes)
