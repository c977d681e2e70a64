"""Which column of a table a name means."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from contractspec.io.tables.cells import Raw, fold, fold_strictly, text_of
from contractspec.io.tables.headings import parse_heading, spellings


class Columns:
    """A table's headings, by the index of their column. Columns with no heading are left out."""

    def __init__(self, header: Sequence[Raw]) -> None:
        self.headings = {index: parse_heading(text) for index, text in enumerate(map(text_of, header)) if text}
        self._need_exact_heading: frozenset[str] = frozenset()
        self._claimed: frozenset[str] = frozenset()
        self._by_spelling: dict[str, list[int]] = {}
        self._by_stem: dict[str, list[int]] = {}
        for index, heading in self.headings.items():
            for spelling in spellings(heading.text):
                self._by_spelling.setdefault(spelling, []).append(index)
            self._by_stem.setdefault(fold(heading.stem), []).append(index)

    def tell_apart(self, names: Sequence[str]) -> None:
        folded = Counter(map(fold_strictly, set(names)))
        self._need_exact_heading |= {name for name in names if folded[fold_strictly(name)] > 1}
        self._claimed |= set(folded)

    def matching(self, name: str) -> list[int]:
        """The columns that are spelt as the name, or else those that add only a currency, a unit or a footnote."""
        spelt = self._by_spelling.get(fold_strictly(name)) or self._by_spelling.get(fold(name), [])
        found = self._allowed(name, spelt) or self._allowed(name, self._by_stem.get(fold(name), []))
        if exact := [index for index in found if self.headings[index].text == name and self._has_remarks(index)]:
            return exact
        # Beside a column 'Interest', 'Interest %' is another quantity and not a second spelling.
        return [index for index in found if "%" not in self.headings[index].text or "%" in name] or found

    def _has_remarks(self, index: int) -> bool:
        return self.headings[index].stem != self.headings[index].text

    def _allowed(self, name: str, indices: Sequence[int]) -> list[int]:
        if name in self._need_exact_heading:
            return [index for index in indices if self.headings[index].text == name]
        others = self._claimed - {fold_strictly(name)}
        return [index for index in indices if fold_strictly(self.headings[index].text) not in others]
