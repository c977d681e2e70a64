"""A map, checked and written out: one search for each column, with `{class}` replaced by each class."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from contractspec import limits
from contractspec.errors import InputError, Problem
from contractspec.formula.syntax import Expression, FormulaError
from contractspec.io.document import Source, read_document
from contractspec.io.validation import Place
from contractspec.reconcile.report_map import CLASS, DATE_COLUMN, FORMAT, MappedLine, MappedSection, ReportMap
from contractspec.reconcile.sums import amount, equation, over_classes


class SectionBounds(NamedTuple):
    """Where a section begins and, if the map says so, where it ends."""

    heading: tuple[str, ...]
    until: tuple[str, ...]


@dataclass(frozen=True)
class LineSearch:
    name: str
    sections: tuple[SectionBounds, ...]
    line: MappedLine
    place: Place
    of_class: str | None = None
    column_is_class: bool = False


class Derived(NamedTuple):
    name: str
    formula: Expression


class Equation(NamedTuple):
    name: str
    left: Expression
    right: Expression
    tolerance: Fraction


@dataclass(frozen=True)
class MapPlan:
    terms: ReportMap
    source: Source
    searches: tuple[LineSearch, ...]
    derived: tuple[Derived, ...]
    sums: tuple[Equation, ...]

    @property
    def columns(self) -> tuple[str, ...]:
        names = [each.name for each in self.searches] + [each.name for each in self.derived]
        return tuple(dict.fromkeys([DATE_COLUMN, *names]))


def load_plan(path: Path) -> MapPlan:
    """Raises InputError, with every fault of the map."""
    document = read_document(path)
    document.check_format("map", FORMAT)
    if "waterfall" in document.data:
        hint = "Give the map that its 'reported.map' names, or use: reconcile SPEC --filed REPORTS."
        raise InputError(document.source.problem((), "this is a spec, not a map", hint))
    terms, source = document.validate(ReportMap), document.source
    searches: dict[str, LineSearch] = {}
    problems: list[Problem] = []
    for search in _searches(terms, terms, (), (), ()):
        if cause := _fault(search, searches):
            problems.append(source.problem(search.place, cause))
        searches[search.name] = search
        if len(searches) > limits.MAP_COLUMNS:
            raise InputError(source.problem((), f"the map has too many columns (the limit is {limits.MAP_COLUMNS:,})"))
    if DATE_COLUMN not in searches:
        hint = f"Add a line such as '{DATE_COLUMN}: Distribution Date'."
        problems.append(source.problem(("lines",), f"the map has no line '{DATE_COLUMN}'", hint))
    numbers = {name for name, search in searches.items() if search.line.type == "number"}
    derived = list(_derived(terms, source, numbers, set(searches), problems))
    sums = list(_sums(terms, source, numbers, problems))
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return MapPlan(terms, source, tuple(searches.values()), tuple(derived), tuple(sums))


def _searches(
    terms: ReportMap,
    part: ReportMap | MappedSection,
    outer: tuple[SectionBounds, ...],
    column: tuple[str, ...],
    place: Place,
) -> Iterator[LineSearch]:
    for name, line in part.lines.items():
        settled: dict[str, object] = {"column": line.column or column}
        if name == DATE_COLUMN:
            settled["type"] = "date"
        elif line.type == "number" and line.scale is None and line.unit is None:
            settled["scale"] = terms.scale
        search = LineSearch(name, outer, line.model_copy(update=settled), (*place, "lines", name))
        if CLASS in name and terms.classes:
            yield from (_for_class(search, key, words) for key, words in terms.classes.items())
        else:
            yield search
    for index, section in enumerate(part.sections):
        inner = (*outer, SectionBounds(section.heading, section.until))
        yield from _searches(terms, section, inner, section.column or column, (*place, "sections", index))


def _for_class(search: LineSearch, key: str, words: str) -> LineSearch:
    def filled(texts: Sequence[str]) -> tuple[str, ...]:
        return tuple(text.replace(CLASS, words) for text in texts)

    line = search.line.model_copy(update={"label": filled(search.line.label), "column": filled(search.line.column)})
    sections = tuple(SectionBounds(filled(each.heading), filled(each.until)) for each in search.sections)
    is_about_class = line != search.line or sections != search.sections
    name = search.name.replace(CLASS, key) if is_about_class else search.name
    return LineSearch(name, sections, line, search.place, key, line.column != search.line.column)


def _fault(search: LineSearch, earlier: dict[str, LineSearch]) -> str | None:
    line = search.line
    texts = [*line.label, *line.column, *(text for each in search.sections for text in (*each.heading, *each.until))]
    if CLASS in search.name:
        return "the name has {class}, so the map needs 'classes', and the label, column or heading needs {class} too"
    if any(CLASS in text for text in texts):
        return "the label, column or heading has {class}, so the name needs {class} too"
    if search.name in earlier:
        return f"the column '{search.name}' is mapped twice"
    if line.type != "number" and (line.add_up or line.unit or line.scale is not None):
        return "only a number can have 'add_up', 'unit' or 'scale'"
    if line.add_up and line.occurrence:
        return "'add_up' takes all the lines that match, so it cannot have an 'occurrence'"
    if search.name == DATE_COLUMN and line.optional:
        return "the payment date cannot be optional"
    for text in (line.occurrence or "", *line.column):
        if (found := position(text)) and found[0] > found[1]:
            return f"'{text}' is not a possible position"
    return None


def position(text: str) -> tuple[int, int] | None:
    """'2 of 3' as two numbers."""
    which, _, count = text.partition(" of ")
    is_position = all(part.isdecimal() and len(part) < 5 and int(part) for part in (which, count))
    return (int(which), int(count)) if is_position else None


def _for_each_class(name: str, formula: str, terms: ReportMap) -> Iterator[tuple[str, str, str]]:
    """The name as a column's and as a reader's, and the formula: once, or for each class if it speaks of one."""
    formula = over_classes(formula, terms.classes)
    if CLASS not in formula or not terms.classes:
        yield name, name, formula
        return
    for key, words in terms.classes.items():
        yield name.replace(CLASS, key), name.replace(CLASS, words), formula.replace(CLASS, key)


def _derived(
    terms: ReportMap, source: Source, numbers: set[str], taken: set[str], problems: list[Problem]
) -> Iterator[Derived]:
    for written, text in terms.derived.items():
        try:
            for name, _, formula in _for_each_class(written, text, terms):
                if name in taken:
                    raise FormulaError(f"the column '{name}' is mapped twice")
                yield Derived(name, amount(formula, numbers))
                numbers.add(name)
                taken.add(name)
        except FormulaError as error:
            problems.append(source.problem(("derived", written), error.cause, error.hint))


def _sums(terms: ReportMap, source: Source, numbers: set[str], problems: list[Problem]) -> Iterator[Equation]:
    for written, stated in terms.sums.items():
        try:
            for _, name, formula in _for_each_class(written, stated.holds, terms):
                yield Equation(name, *equation(formula, numbers), abs(stated.tolerance))
        except FormulaError as error:
            problems.append(source.problem(("sums", written), error.cause, error.hint))
