"""Labels: the number or letter before one, and the spellings under which a map finds it."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

_NUMBERING = r"[0-9]{1,3}[a-z]?|[a-zA-Z]|[ivxIVX]{2,5}"
_MARKER = re.compile(rf"[({{\[] ?(?:{_NUMBERING}) ?[)}}\]]|(?:{_NUMBERING}) ?[.)]|[0-9]{{1,2}}(?:\.[0-9]{{1,2}})+\.")
_BARE_MARKER = re.compile(r"[0-9]{1,3}[a-z]?|[a-z]|[0-9]{1,2}(?:\.[0-9]{1,2})+")
_LEADING_MARKER = re.compile(rf"({_MARKER.pattern})(?: |(?<=[)}}\]])|(?=[A-Z][a-z]))(?=\S)")
_WORD = re.compile(r"[^\W_]+|[%<>]")
_REFERENCE_WORD = re.compile(r"(?:ln|lines?)?[0-9]{1,3}[a-z]?|ln|lines?|items?|sum|of|to|thru|through|or|and|[a-z]")
_LONGEST_REFERENCE = 120


def is_marker(text: str) -> bool:
    """Whether a cell of its own only numbers the line, as '8.', '(a)' and '12' do."""
    return bool(_MARKER.fullmatch(text) or _BARE_MARKER.fullmatch(text))


def split_marker(text: str) -> tuple[str, str]:
    """The number or letter that a label begins with, if any, and the rest."""
    found = _LEADING_MARKER.match(text)
    return (found[1], text[found.end() :]) if found else ("", text)


@lru_cache(maxsize=8192)
def words_of(text: str) -> tuple[str, ...]:
    """Case, accents and punctuation are ignored."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return tuple(_WORD.findall(plain.casefold()))


def without_reference(label: str) -> str:
    """The label less a last bracket that only refers to other lines, as '(sum a - h)' does. Renumbering changes it."""
    text = label.rstrip(": ")
    if not text.endswith(")"):
        return label
    depth = 0
    for index in range(len(text) - 1, max(len(text) - _LONGEST_REFERENCE, -1), -1):
        depth += {")": 1, "(": -1}.get(text[index], 0)
        if depth == 0:
            is_reference = all(map(_REFERENCE_WORD.fullmatch, words_of(text[index:])))
            return text[:index].rstrip() if is_reference else label
    return label


@lru_cache(maxsize=8192)
def spellings(label: str) -> frozenset[tuple[str, ...]]:
    return frozenset({words_of(label), words_of(without_reference(label))})


def key_of(words: tuple[str, ...]) -> str:
    """Spacing is ignored too, except between digits."""
    return re.sub(r"(?<![0-9]) | (?![0-9])", "", " ".join(words))


class LabelPattern:
    """A label as a map writes it. A `*` stands for any words, or for none."""

    def __init__(self, text: str) -> None:
        self._parts = [words_of(part) for part in text.split("*")]
        self.key = key_of(self._parts[0]) if len(self._parts) == 1 else None
        """What a label must come to, if the pattern has no `*`."""
        self.words = frozenset(word for part in self._parts for word in part)

    def matches(self, words: tuple[str, ...]) -> bool:
        if self.key is not None:
            return key_of(words) == self.key
        first, *middle, last = self._parts
        start, end = len(first), len(words) - len(last)
        if start > end or words[:start] != first or words[end:] != last:
            return False
        for part in middle:
            found = next((at for at in range(start, end - len(part) + 1) if words[at : at + len(part)] == part), None)
            if found is None:
                return False
            start = found + len(part)
        return True


@lru_cache(maxsize=8192)
def pattern(text: str) -> LabelPattern:
    return LabelPattern(text)
