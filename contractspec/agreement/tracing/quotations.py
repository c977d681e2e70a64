"""Finding a quotation, whatever typesetting has done to it. The words, figures and punctuation must be the same."""

from __future__ import annotations

import bisect
import difflib
import re
import unicodedata
from array import array
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from contractspec.agreement.documents.model import Document
from contractspec.errors import shorten

Span = tuple[int, int]

_ELLIPSIS = r"\[\s*(?:…|\.\s?\.\s?\.)\s*\]|…|\.\s?\.\s?\.(?!\.)|\*\s?\*\s?\*"
_LONGEST_OMISSION = 1_500
_DASHES = "-‐‑‒–—―−"
_IGNORED = "\"'`´‘’‚‛“”„‟«»‹›′″\xad"


@lru_cache(maxsize=4096)
def _folded(character: str) -> str:
    if character in _IGNORED or character in _DASHES:
        return ""
    return "".join(unicodedata.normalize("NFKD", character).casefold().split())


def _fold(text: str) -> tuple[str, Sequence[int]]:
    """Text without case, spaces, hyphens or quotation marks, and where each character that is left came from."""
    pieces, origins = list(map(_folded, text)), array("l")
    for found in re.finditer(rf"(?<![\w)%,.][ \n])[{_DASHES}](?=\n?\d)|(?<=[a-z] )[-−](?=\d)", text):
        pieces[found.start()] = "-"  # a minus sign, or the hyphen of A-1, changes the meaning
    for offset, piece in enumerate(pieces):
        if piece:
            origins.extend([offset] * len(piece))
    return "".join(pieces), origins


@dataclass(frozen=True)
class Finder:
    document: Document

    @cached_property
    def _folded(self) -> tuple[str, Sequence[int]]:
        """Worked out only for a spec that quotes, since it is slow on a long document."""
        return _fold(self.document.text)

    @property
    def folded(self) -> str:
        return self._folded[0]

    @property
    def origins(self) -> Sequence[int]:
        return self._folded[1]

    def find(self, quotation: str, within: Span | None = None) -> list[Span]:
        """Where each stretch between the quotation's ellipses lies, or nothing. [Brackets] may mark an alteration."""
        low, high = (bisect.bisect_left(self.origins, end) for end in within or (0, len(self.document.text)))
        recased = re.sub(r"\[([^\W\d])\](?=\w)", r"\1", quotation)
        readings = [[quotation], re.split(_ELLIPSIS, recased), re.split(rf"{_ELLIPSIS}|\[[^\[\]\d]*\]", recased)]
        for parts in dict.fromkeys(map(tuple, readings)):
            pieces = [piece for part in parts if (piece := _fold(part)[0].strip(".,;:"))]
            at = low
            while pieces and (at := self._next(pieces[0], at, high)) >= 0:
                if spans := self._from(pieces, at, high):
                    return spans
                at += 1
        return []

    def _from(self, pieces: list[str], at: int, high: int) -> list[Span]:
        spans = []
        for piece in pieces:
            if (at := self._next(piece, at, min(high, at + _LONGEST_OMISSION + len(piece)))) < 0:
                return []
            spans.append((self.origins[at], self.origins[at + len(piece) - 1] + 1))
            at += len(piece)
        return spans

    def _next(self, piece: str, at: int, high: int) -> int:
        """The next match that cuts no word or number in two: '5%' is not in '0.25%', nor 'paid' in 'unpaid'."""
        while (at := self.folded.find(piece, at, high)) >= 0:
            if not self._inside_word(self.origins[at]) and not self._inside_word(self.origins[at + len(piece) - 1] + 1):
                return at
            at += 1
        return -1

    def _inside_word(self, offset: int) -> bool:
        before, after = self.document.text[max(offset - 2, 0) : offset], self.document.text[offset : offset + 2]
        joined = f"{before}\0{after}"
        return re.search(r"[A-Za-z0-9]\0[A-Za-z0-9]|\d[.,]\0\d|\d\0[.,]\d|[A-Z]\0-\d", joined) is not None

    def nearest(self, quotation: str, within: Span | None) -> tuple[int, str] | None:
        """Where the most similar passage is, and how it first differs."""
        if (within := within or self._likeliest(quotation)) is None:
            return None
        words = list(re.compile(r"\S+(?:(?<=[a-z][-\xad])\n\S+)?").finditer(self.document.text, *within))[:2_000]
        quoted = re.sub(_ELLIPSIS, " … ", quotation).split()[:2_000]
        ours, theirs = ([_fold(word)[0].strip(".,;:") for word in each] for each in (quoted, [w[0] for w in words]))
        matcher = difflib.SequenceMatcher(None, ours, theirs, autojunk=False)
        if 2 * sum(block.size for block in matcher.get_matching_blocks()) < len(ours):
            return None
        for change, a, b, c, d in matcher.get_opcodes():
            if change == "equal" or "…" in quoted[a:b] or (a == b and a in (0, len(ours))):
                continue
            if a == 0:
                c = max(c, d - b)
            elif b == len(ours):
                d = min(d, c + b - a)
            shown = words[max(c - min(a, 2), 0) : d + min(len(ours) - b, 2)]
            said = self.document.words(shown[0].start(), shown[-1].end()) if shown else ""
            written = " ".join(quoted[max(a - 2, 0) : b + 2])
            advice = f'The spec has "{shorten(written, 90)}" where the agreement has "{shorten(said, 90)}".'
            return words[min(c, len(words) - 1)].start(), advice
        return None

    def _likeliest(self, quotation: str) -> Span | None:
        piece, votes = _fold(quotation)[0][:2_000], Counter[int]()
        for offset in range(0, len(piece) - 11, 6):
            if (at := self.folded.find(piece[offset : offset + 12])) >= 0:
                votes[max(at - offset, 0) // 20 * 20] += 1
        if not votes:
            return None
        start = self.origins[votes.most_common(1)[0][0]]
        return max(start - 40, 0), start + len(quotation) + 120
