"""Whether a passage only says again what another says, so that one decision covers both."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from contractspec.agreement.coverage import wording
from contractspec.agreement.coverage.vocabulary import stem
from contractspec.agreement.figures import Quantity, figures_in

_WORD = re.compile(r"(?i:class) [A-Z](?:-?\d\w?)?\b|[^\W\d_]{2,}")
_REFERENCE = re.compile(r"[\"“][^\"“”]{0,200}—[^\"“”]{0,200}[\"”]|\bin this prospectus\b")
_FILLER = frozenset(
    stem(word)
    for word in re.findall(
        r"\w+",
        "the an of to in on for by with as at be is are been being will shall such that this these those any each all "
        "its their it which related applicable respect thereof described under above below and has have also",
    )
)
_DENIALS = frozenset({"not", "no", "never"})
_DECISIVE = _DENIALS | {"lesser", "greater", "before", "after", "only", "except"}
_SAME_ORDER = 0.7
"""The share of a sentence's pairs of neighbouring words that the other passage must have too."""
_NEW_WORDS, _NEW_PAIRS = 0.25, 0.6
"""The shares of a summary's words, and of its pairs of words, that may be missing from the passages that it sums up."""
_PAIRS_PER_ORIGINAL = 20
"""Only a long sentence may sum up several passages. A few passages hold nearly every word of a short one by chance."""


@dataclass(frozen=True)
class Phrasing:
    """A passage without the words that carry no meaning."""

    words: frozenset[str]
    pairs: frozenset[tuple[str, str]]
    figures: frozenset[Quantity]
    overrides: bool


def phrasing_of(text: str) -> Phrasing:
    text = _REFERENCE.sub(" ", text)
    words = [each for each in map(stem, _WORD.findall(text)) if each not in _FILLER]
    figures = frozenset(figure.value for figure in figures_in(text))
    return Phrasing(frozenset(words), frozenset(pairwise(words)), figures, wording.overrides(text))


def for_any_class(definition: str, term: str) -> str:
    """A definition without the name of the class that its term is for."""
    own = re.search(r"\bClass [A-Z][\w-]*", term)
    return re.sub(rf"{re.escape(own[0])}(?![\w-])", "Class", definition) if own else definition


def says_again(sentence: Phrasing, original: Phrasing) -> bool:
    """Every word and figure must be in the original, and each class or word such as 'lesser' in the same company."""
    if not (sentence.words <= original.words and sentence.figures <= original.figures):
        return False
    new = sentence.pairs - original.pairs
    shifts_sense = any(word.startswith("class ") or word in _DECISIVE for pair in new for word in pair)
    return not (shifts_sense or _drops_a_denial(sentence, original)) and len(new) <= (1 - _SAME_ORDER) * len(
        sentence.pairs
    )


def _drops_a_denial(sentence: Phrasing, original: Phrasing) -> bool:
    denials = (pair for pair in original.pairs - sentence.pairs if pair[0] in _DENIALS and pair[1] in sentence.words)
    return any(
        (before, denial) in original.pairs and (before, denied) in sentence.pairs
        for denial, denied in denials
        for before in sentence.words
    )


def summed_up_by(sentence: Phrasing, originals: Sequence[Phrasing]) -> list[int]:
    """Which of the originals a sentence of a summary restates. There are none if it adds a figure or an override."""
    words, pairs, figures = set(sentence.words), set(sentence.pairs), set(sentence.figures)
    found: list[int] = []

    def gain(number: int) -> tuple[int, int]:
        original = originals[number]
        shared = len(words & original.words) + 2 * len(pairs & original.pairs) + 5 * len(figures & original.figures)
        return shared, -len(original.words)

    while originals and len(found) <= len(sentence.pairs) // _PAIRS_PER_ORIGINAL:
        found.append(best := max(range(len(originals)), key=gain))
        words -= originals[best].words
        pairs -= originals[best].pairs
        figures -= originals[best].figures
        if (
            not figures
            and len(words) <= _NEW_WORDS * len(sentence.words)
            and len(pairs) <= _NEW_PAIRS * len(sentence.pairs)
        ):
            adds_an_override = sentence.overrides and not originals[found[0]].overrides
            return [] if adds_an_override or words & _DENIALS else found
    return []
