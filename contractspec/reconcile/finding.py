"""Finding a map's lines in one report. A line that is missing or ambiguous is a fault that shows the candidates."""

from __future__ import annotations

import difflib
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache

from contractspec.errors import Problem, shorten
from contractspec.io.tables.cells import BadCell
from contractspec.io.tables.headings import stated_scale
from contractspec.reconcile.figures import FigureValue, FiledFigure, cite, place_text, read_figure
from contractspec.reconcile.plan import LineSearch, SectionBounds, position
from contractspec.reconcile.reading.labels import key_of, pattern, spellings, words_of
from contractspec.reconcile.reading.lines import LabelledLine, PrintedFigure
from contractspec.reconcile.report_map import ReportMap

_CANDIDATES = 5
_LONGEST_TITLE = 100

Span = tuple[int, int]


class LineError(Exception):
    """A fault in reading one line."""

    def __init__(self, cause: str, hint: str | None = None, line: LabelledLine | None = None) -> None:
        super().__init__(cause)
        self.cause, self.hint, self.line = cause, hint, line


class LineFinder:
    """One report's lines, indexed by label."""

    def __init__(self, file: str, lines: Sequence[LabelledLine], terms: ReportMap) -> None:
        self.file, self.lines, self._terms = file, lines, terms
        self._spellings = [_spellings_of(line) for line in lines]
        self._by_key: dict[str, set[int]] = defaultdict(set)
        self._by_word: dict[str, set[int]] = defaultdict(set)
        for index, forms in enumerate(self._spellings):
            for words in forms:
                self._by_key[key_of(words)].add(index)
                for word in words:
                    self._by_word[word].add(index)
        self._spans: dict[tuple[SectionBounds, ...], list[Span]] = {(): [(0, len(lines))]}
        self._in_thousands = next((index for index, line in enumerate(lines) if _says_thousands(line)), None)

    def labelled(self, labels: Iterable[str]) -> list[int]:
        """The indices of the lines that have any of the labels."""
        found: set[int] = set()
        for label in map(pattern, labels):
            if label.key is not None:
                found |= self._by_key.get(label.key, set())
                continue
            having = [self._by_word.get(word, set()) for word in label.words]
            likely = set.intersection(*having) if having else range(len(self.lines))
            found.update(index for index in likely if any(map(label.matches, self._spellings[index])))
        return sorted(found)

    def figure(self, search: LineSearch) -> FiledFigure | None:
        """None where the report prints N/A, or lacks an optional line. Raises NotFound."""
        wanted, matches = search.line, self.matches(search)
        if wanted.optional and all(_is_blank(self.lines[index], wanted.column) for index in matches):
            return None
        if not matches:
            raise self._missing(search)
        if wanted.occurrence and (which := position(wanted.occurrence)):
            if len(matches) != which[1]:
                cause = f"the map expects {which[1]} lines {_quoted(wanted.label)}, and there are {len(matches)}"
                raise LineError(cause, self._listed("They are:", matches))
            matches = [matches[which[0] - 1]]
        if len(matches) > 1 and not wanted.add_up and wanted.type != "date":
            raise self._ambiguous(search, matches)
        read = [self._read(index, search) for index in matches]
        values = [value for value, _ in read if value is not None]
        if wanted.type == "date" and len(set(values)) > 1:  # a date is often repeated on every page
            raise self._ambiguous(search, matches)
        if not values:
            return None
        citations = tuple(
            cite(self.file, self.lines[at], figure) for at, (_, figure) in zip(matches, read, strict=True)
        )
        if wanted.add_up:
            total = sum((value for value in values if isinstance(value, Fraction)), Fraction(0))
            return FiledFigure(total, citations, wanted.unit)
        return FiledFigure(values[0], citations[:1], wanted.unit)

    def matches(self, search: LineSearch) -> list[int]:
        """The lines with figures that have the label, and stand in the section."""
        found = self._within(self.labelled(search.line.label), search.sections)
        return [index for index in found if self.lines[index].figures]

    def has(self, search: LineSearch) -> bool:
        """Whether the report has the line and, if the column is what tells the class, that column."""
        lines = [self.lines[index] for index in self.matches(search)]
        return any(not search.column_is_class or _under_columns(line, search.line.column) for line in lines)

    def problem(self, search: LineSearch, fault: LineError) -> Problem:
        line = fault.line
        where = [line.part, line.item and f"item {line.item}"] if line else []
        place = ", ".join(filter(None, [*where, f"column '{search.name}'"]))
        return Problem(fault.cause, self.file, line.number if line else None, place, fault.hint)

    def _within(self, indices: Iterable[int], sections: tuple[SectionBounds, ...]) -> list[int]:
        spans = self._spans_of(sections)
        return [index for index in indices if _end_of_span(spans, index)]

    def _spans_of(self, sections: tuple[SectionBounds, ...]) -> list[Span]:
        """A heading can be printed more than once, as when its section goes on over a page. All of them count."""
        if sections not in self._spans:
            bounds, spans = sections[-1], list[Span]()
            stops = self.labelled(bounds.until)
            for index in self._within(self.labelled(bounds.heading), sections[:-1]):
                line = self.lines[index]
                if spans and index < spans[-1][1]:
                    continue
                end = line.section_end
                if bounds.until:
                    after = bisect_right(stops, index)
                    is_heading = line.item or not line.figures  # a table of contents has page numbers
                    end = stops[after] if is_heading and after < len(stops) else index
                outer_end = _end_of_span(self._spans[sections[:-1]], index) or end
                if end > index + 1:
                    spans.append((index + 1, min(end, outer_end)))
            self._spans[sections] = spans
        return self._spans[sections]

    def _read(self, index: int, search: LineSearch) -> tuple[FigureValue | None, PrintedFigure]:
        line, wanted = self.lines[index], search.line
        figure = _in_column(line, wanted.column)
        is_amount = wanted.type == "number" and wanted.unit is None
        if is_amount and wanted.scale is None and self._in_thousands is not None and self._in_thousands <= index:
            hint = "Give the map, or the line, a 'scale' such as 1000. If the figure is not scaled, write 'scale: 1'."
            raise LineError(
                "the report says that figures are in thousands or millions", hint, self.lines[self._in_thousands]
            )
        try:
            return read_figure(figure, wanted, self._terms), figure
        except BadCell as fault:
            raise LineError(fault.cause, fault.hint, line) from None

    def _ambiguous(self, search: LineSearch, matches: Sequence[int]) -> LineError:
        cause = f"{len(matches)} lines are labelled {_quoted(search.line.label)}{_under(search.sections)}"
        advice = "Put the line in a section, or give it an 'occurrence'. The candidates are:"
        return LineError(cause, self._listed(advice, matches), self.lines[matches[0]])

    def _missing(self, search: LineSearch) -> LineError:
        labels, sections = search.line.label, search.sections
        for depth in range(1, len(sections) + 1):
            if not self._spans_of(sections[:depth]):
                bounds = sections[depth - 1]
                ending = f" that ends at {_quoted(bounds.until)}" if bounds.until else ""
                cause = f"there is no section {_quoted(bounds.heading)}{ending}{_under(sections[: depth - 1])}"
                headings = [index for index, line in enumerate(self.lines) if line.section_end > index + 1]
                return LineError(
                    cause, self._listed("The nearest headings are:", self._nearest(bounds.heading, headings))
                )
        if bare := self._within(self.labelled(labels), sections):
            return LineError(f"the line {_quoted(labels)} has no figure", None, self.lines[bare[0]])
        cause = f"there is no line {_quoted(labels)}{_under(sections)}"
        nearest = self._nearest(labels, [index for index, line in enumerate(self.lines) if line.figures])
        return LineError(cause, self._listed("The nearest lines are:", nearest))

    def _nearest(self, labels: Sequence[str], among: Sequence[int]) -> list[int]:
        wanted = words_of(labels[0])
        shared = sorted(among, key=lambda index: -len(set(wanted) & set(words_of(self.lines[index].label))))[:50]

        def likeness(index: int) -> float:
            label = " ".join(words_of(self.lines[index].label))[:200]
            return difflib.SequenceMatcher(None, " ".join(wanted)[:200], label).ratio()

        return sorted(shared, key=likeness, reverse=True)[:3]

    def _listed(self, advice: str, indices: Sequence[int]) -> str:
        if not indices:
            return "To see what the report holds, use: contractspec extract --lines REPORT"
        rest = [f"and {len(indices) - _CANDIDATES:,} more"] if len(indices) > _CANDIDATES else []
        return "\n    ".join([advice, *(described(self.lines[index]) for index in indices[:_CANDIDATES]), *rest])


def _end_of_span(spans: Sequence[Span], index: int) -> int | None:
    """The end of the span that holds the index. The spans are in order and do not overlap."""
    before = bisect_right(spans, index, key=lambda span: span[0])
    return spans[before - 1][1] if before and index < spans[before - 1][1] else None


def _spellings_of(line: LabelledLine) -> frozenset[tuple[str, ...]]:
    return (
        spellings(line.label).union(*map(spellings, line.other_labels)) if line.other_labels else spellings(line.label)
    )


def _says_thousands(line: LabelledLine) -> bool:
    is_title = not line.figures and len(line.label) < _LONGEST_TITLE
    headings = [figure.heading.whole for figure in line.figures if figure.heading.whole]
    return any(map(_states_scale, [line.label] if is_title else headings))


@lru_cache(maxsize=4096)
def _states_scale(text: str) -> bool:
    return stated_scale(text) is not None


def _in_column(line: LabelledLine, columns: Sequence[str]) -> PrintedFigure:
    if not columns and len(line.figures) == 1:
        return line.figures[0]
    found = _under_columns(line, columns)
    if len(found) == 1:
        return found[0]
    count = len(line.figures)
    offered = [
        f"{number} of {count}: {figure.text}" + (f", under '{heading}'" if heading else "")
        for number, (figure, heading) in enumerate(zip(line.figures[:20], line.columns, strict=False), 1)
    ]
    hint = "\n    ".join(["Give the line one of these as its 'column', by heading or by position:", *offered])
    if not columns:
        raise LineError(f"the line '{shorten(line.label)}' has {count} figures", hint, line)
    cause = f"the line '{shorten(line.label)}' has {len(found) or 'no'} figures in the column {_quoted(columns)}"
    raise LineError(cause, hint, line)


def _is_blank(line: LabelledLine, columns: Sequence[str]) -> bool:
    """Whether the line has figures only under other headings. A position cannot show that."""
    is_by_heading = bool(columns) and not any(map(position, columns)) and all(line.columns)
    return is_by_heading and not _under_columns(line, columns)


def _under_columns(line: LabelledLine, columns: Sequence[str]) -> list[PrintedFigure]:
    return [figure for number, figure in enumerate(line.figures, 1) if _is_under(figure, number, line, columns)]


def _is_under(figure: PrintedFigure, number: int, line: LabelledLine, columns: Sequence[str]) -> bool:
    for column in columns:
        if which := position(column):
            if which == (number, len(line.figures)):
                return True
        elif any(heading and pattern(column).matches(words_of(heading)) for heading in figure.heading):
            return True
    return False


def _quoted(labels: Sequence[str]) -> str:
    return " or ".join(f"'{shorten(label, 100)}'" for label in labels)


def _under(sections: Sequence[SectionBounds]) -> str:
    return f" under {_quoted(sections[-1].heading)}" if sections else ""


def described(line: LabelledLine) -> str:
    path = " > ".join(shorten(text, 80) for text in (*line.sections[-2:], line.label))
    figures = shorten("  ".join(figure.text for figure in line.figures), 80)
    return f"{place_text(line.number, line.part, line.item)}: {path}" + (f" = {figures}" if figures else "")
