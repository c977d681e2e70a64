"""A document as a tree in which each value keeps its own file and line, so that values can be moved and copied."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from contractspec.errors import InheritedLine, InputError, Problem
from contractspec.io.document import Source, YamlDocument
from contractspec.io.numbers import has_unit
from contractspec.io.validation import Place
from contractspec.io.yaml_events import CutValue


@dataclass(frozen=True)
class Located:
    """One value of a file."""

    value: str | list[Located] | dict[str, Located] | None
    file: str | None
    line: int | None
    row: str | None = None
    """The rows that this copy was made for, as a message names them."""
    is_blank: bool = False
    """Whether nothing at all is written, not even `null`."""
    cut: CutValue | None = None

    def holding(self, value: str | list[Located] | dict[str, Located] | None) -> Located:
        return replace(self, value=value)

    def refusal(self, cause: str, hint: str | None = None) -> InputError:
        return InputError(Problem(cause, self.file, self.line, self.row, hint))

    def entries(self, what: str) -> dict[str, Located]:
        if not isinstance(self.value, dict):
            raise self.refusal(f"expected a mapping of {what}")
        return self.value

    def items(self) -> list[Located]:
        """The items of a list. Any other value counts as a list of one."""
        return self.value if isinstance(self.value, list) else [self]


def tree_of(document: YamlDocument) -> Located:
    def written(data: Any, place: Place) -> Located:
        if isinstance(data, dict):
            data = {key: written(each, (*place, key)) for key, each in data.items()}
        elif isinstance(data, list):
            data = [written(each, (*place, index)) for index, each in enumerate(data)]
        source, cut = document.source, document.cut_values.get(place)
        return Located(data, source.file, source.line(place), is_blank=place in document.empty, cut=cut)

    return written(document.data, ())


def document_of(tree: Located, included: tuple[str, ...], problems: tuple[Problem, ...]) -> YamlDocument:
    lines, rows, cuts = dict[Place, int](), dict[Place, str](), dict[Place, CutValue]()
    percentages, empty = set[Place](), set[Place]()

    def data_of(node: Located, place: Place) -> Any:
        if node.line is not None:
            lines[place] = node.line if node.file == tree.file else InheritedLine(node.line, node.file)
        if node.row:
            rows[place] = node.row
        if node.cut:
            cuts[place] = CutValue((*place[:-1], node.cut.place[-1]), node.cut.parts)
        if node.is_blank:
            empty.add(place)
        if isinstance(node.value, dict):
            return {key: data_of(each, (*place, key)) for key, each in node.value.items()}
        if isinstance(node.value, list):
            return [data_of(each, (*place, index)) for index, each in enumerate(node.value)]
        if node.value and has_unit(node.value):
            percentages.add(place)
        return node.value

    data = data_of(tree, ())
    source = Source(tree.file, lines, frozenset(percentages), rows, included)
    return YamlDocument(data, source, problems, frozenset(empty), cuts)
