"""A preliminary prospectus gives its figures for two or three sizes of deal. Only those of the spec's size apply."""

from __future__ import annotations

import re
from collections.abc import Iterator
from fractions import Fraction

from contractspec.agreement.figures import Figure

_SIZE = re.compile(
    r"(?i)\bif\sthe\s(?:\w+\s){1,3}(?:principal\s(?:amount|balance)|note\sbalance)s?(?:\sof\s(?:the\s)?(?:\w+\s){0,2}?"
    r"(?:notes|certificates|securities)(?:\s(?:issued|offered))?)?\s(?:is|equals)\s(?:equal\sto\s)?"
    r"[$€£]([\d,]{5,20}(?:\.\d\d)?)"
)
_SENTENCE = re.compile(r"(?:[^.;:\n]|[.:](?!\s)|\n(?![#(]|If )){1,3000}")


def sizes_in(text: str) -> set[Fraction]:
    return {Fraction(found[1].replace(",", "")) for found in _SIZE.finditer(text) if found[1][0].isdecimal()}


def of_this_size(text: str, figures: list[Figure], size: Fraction) -> list[Figure]:
    """Leaves out the sizes themselves, and the figures that are given for another size."""
    others = list(_other_sizes(text, figures, size))
    return [figure for figure in figures if not any(start <= figure.start < end for start, end in others)]


def _other_sizes(text: str, figures: list[Figure], size: Fraction) -> Iterator[tuple[int, int]]:
    """A sentence says either 'if the size is X, A' or 'A, if the size is X'.

    A sentence for one size alone replaces the amounts in the sentence before it, which names no size.
    """
    unconditional = (0, 0)
    for sentence in _SENTENCE.finditer(text) if _SIZE.search(text) else ():
        if not (conditions := list(_SIZE.finditer(text, *sentence.span()))):
            unconditional = sentence.span()
            continue
        follows = any(conditions[-1].end() <= figure.start < sentence.end() for figure in figures)
        leads = follows and not any(sentence.start() <= figure.start < conditions[0].start() for figure in figures)
        if leads and len(conditions) == 1 and sizes_in(conditions[0][0]) == {size}:
            earlier = (each for each in figures if unconditional[0] <= each.start < unconditional[1])
            yield from ((each.start, each.end) for each in earlier if text[each.start] in "$€£")
        unconditional = (0, 0)
        edges = [sentence.start(), *(each.start() if leads else each.end() for each in conditions), sentence.end()]
        for number, condition in enumerate(conditions):
            yield condition.span()
            if sizes_in(condition[0]) != {size}:
                yield (edges[number + 1], edges[number + 2]) if leads else (edges[number], edges[number + 1])
