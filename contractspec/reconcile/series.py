"""Filings as a series of dates: which are missing, repeated or amended, and the spec's rulings on them."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from typing import Literal

from contractspec.errors import InputError, suggest
from contractspec.io.document import Source
from contractspec.io.numbers import PER_UNIT, has_unit, parse_number
from contractspec.io.validation import Place
from contractspec.reconcile.figures import FigureValue, FiledFigure, figure_text
from contractspec.reconcile.filing import Filing, with_derived
from contractspec.reconcile.plan import MapPlan
from contractspec.reconcile.report_map import MappedLine
from contractspec.spec.tie_out import Reported

_MONTHS = {"month": 1, "quarter": 3, "half-year": 6, "year": 12}


@dataclass(frozen=True)
class Irregularity:
    """Something about a set of filings that a reviewer should know."""

    kind: Literal["missing", "repeated", "duplicate", "amended"]
    """A `repeated` date has filings that differ. Those of a `duplicate` agree in every mapped figure."""
    date: datetime.date
    """For missing reports, the date of the last report before them."""
    files: tuple[str, ...]
    deal: str | None = None
    months: tuple[str, ...] = ()
    """The months with no report, such as '2025-06'."""
    columns: tuple[str, ...] = ()
    """The columns in which repeated filings differ."""

    def __str__(self) -> str:
        files, deal = _joined(self.files), f"{self.deal}: " if self.deal else ""
        match self.kind:
            case "missing":
                return f"{deal}There is no report for {first_few(self.months)}."
            case "repeated":
                return f"{deal}{self.date} is the date of {files}, which differ in {first_few(self.columns)}."
            case "duplicate":
                return f"{deal}{self.date} is the date of {files}, which agree in every mapped figure."
            case "amended":
                return f"{deal}{files}, for {self.date}, is marked as amended."


def _joined(names: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))


def first_few(names: Sequence[str]) -> str:
    return ", ".join(names[:6]) + (f" and {len(names) - 6} more" if len(names) > 6 else "")


@dataclass(frozen=True)
class Ruling:
    """A correction that the spec made to a filing, or its choice among the filings of one date."""

    file: str
    date: datetime.date
    reason: str
    column: str | None = None
    filed: FigureValue | None = None
    corrected: FigureValue | None = None
    set_aside: tuple[str, ...] = ()
    """The filings that gave way to this one."""

    @property
    def change(self) -> str:
        if self.column is None:
            return f"it stands in place of {_joined(self.set_aside)}"
        return f"{self.column} is corrected from {figure_text(self.filed)} to {figure_text(self.corrected)}"

    def __str__(self) -> str:
        return f"{self.file}: {self.change}. {self.reason}"


def in_order(filings: Sequence[Filing]) -> list[Filing]:
    return sorted(filings, key=lambda filing: (filing.deal or "", filing.date, filing.name, filing.file))


def irregularities(filings: Sequence[Filing], plan: MapPlan) -> Iterator[Irregularity]:
    for deal, group in groupby(in_order(filings), key=lambda filing: filing.deal):
        by_date = {date: list(same) for date, same in groupby(group, key=lambda filing: filing.date)}
        for date, same in by_date.items():
            yield from (Irregularity("amended", date, (each.name,), deal) for each in same if each.amended)
            if len(same) > 1:
                columns = tuple(name for name in plan.columns if len({_value(each, name) for each in same}) > 1)
                files = tuple(each.name for each in same)
                yield Irregularity("repeated" if columns else "duplicate", date, files, deal, columns=columns)
        for date, months in _gaps(list(by_date), plan.terms.every):
            yield Irregularity("missing", date, (), deal, months=months)


def _value(filing: Filing, column: str) -> FigureValue | None:
    return filing.figures[column].value if column in filing.figures else None


def _gaps(dates: Sequence[datetime.date], every: str | None) -> Iterator[tuple[datetime.date, tuple[str, ...]]]:
    """Gaps are counted in days, since a date at the end of a month can move into the next."""
    months_between = [round((later - earlier).days / 30.44) for earlier, later in pairwise(dates)]
    step = _MONTHS[every] if every else min(filter(None, months_between), default=1)
    for date, months in zip(dates, months_between, strict=False):
        absent = [divmod(12 * date.year + date.month - 1 + ahead, 12) for ahead in range(step, months, step)]
        if absent:
            yield date, tuple(f"{year}-{month + 1:02}" for year, month in absent)


class Rulings:
    """Applies a spec's `corrections`, and then its `filings`."""

    def __init__(self, terms: Reported, source: Source, plan: MapPlan) -> None:
        self._terms, self._source, self._plan = terms, source, plan
        self._lines = {search.name: search.line for search in plan.searches}
        self.made: list[Ruling] = []
        self.unused: list[str] = []
        """The places in the spec of rulings that are about none of the reports given."""

    def apply(self, filings: Sequence[Filing]) -> list[Filing]:
        return self._standing(self._corrected(filings))

    def _corrected(self, filed: Sequence[Filing]) -> list[Filing]:
        filings = list(filed)
        for number, correction in enumerate(self._terms.corrections):
            place = ("reported", "corrections", number)
            values = self._values(correction.set, (*place, "set"))
            for index in self._chosen(correction.report, filed, (*place, "report")):
                before = filings[index]
                figures = {name: figure for name, figure in before.figures.items() if name in self._lines}
                for name, value in values.items():
                    citations = figures[name].citations if name in figures else ()
                    figures[name] = FiledFigure(value, citations, self._lines[name].unit)
                filings[index] = after = replace(before, figures=with_derived(before.file, figures, self._plan))
                self.made += [
                    Ruling(after.name, after.date, correction.reason, name, _value(before, name), value)
                    for name, value in values.items()
                ]
        return filings

    def _standing(self, filings: list[Filing]) -> list[Filing]:
        for number, choice in enumerate(self._terms.filings):
            for index in self._chosen(choice.stands, filings, ("reported", "filings", number, "stands"))[:1]:
                kept = filings[index]
                others = [each for each in filings if each.date == kept.date and each is not kept]
                filings = [each for each in filings if each.date != kept.date or each is kept]
                if others:
                    names = tuple(each.name for each in others)
                    self.made.append(Ruling(kept.name, kept.date, choice.reason, set_aside=names))
        return filings

    def _chosen(self, wanted: str | Mapping[str, str], filings: Sequence[Filing], place: Place) -> list[int]:
        """The filing that a ruling is about, with any copies of it."""
        if isinstance(wanted, str):
            ending = "/" + wanted.replace("\\", "/")
            found = [n for n, each in enumerate(filings) if ("/" + each.file.replace("\\", "/")).endswith(ending)]
        else:
            values = self._values(wanted, place).items()
            found = [n for n, each in enumerate(filings) if all(_value(each, name) == value for name, value in values)]
        if len({tuple(_value(filings[index], name) for name in self._lines) for index in found}) > 1:
            cause = f"this could be any of {first_few([f'{filings[n].name} ({filings[n].date})' for n in found])}"
            raise InputError(self._source.problem(place, cause, "Add a figure that only one of them prints."))
        if not found:
            self.unused.append(self._source.problem(place[:-1], "").place or "")
        return found

    def _values(self, written: Mapping[str, str], place: Place) -> dict[str, FigureValue]:
        values = {}
        for name, text in written.items():
            if name not in self._lines:
                cause = f"'{name}' is not a line of the map"
                raise InputError(self._source.problem((*place, name), cause, suggest(name, self._lines)))
            try:
                values[name] = _parsed(text, self._lines[name])
            except ValueError as error:
                raise InputError(self._source.problem((*place, name), str(error))) from None
        return values


def _parsed(text: str, line: MappedLine) -> FigureValue:
    match line.type:
        case "date":
            try:
                return datetime.date.fromisoformat(text)
            except ValueError:
                raise ValueError("expected a date such as 2026-01-15") from None
        case "flag":
            if text.lower() not in ("true", "false"):
                raise ValueError("expected true or false")
            return text.lower() == "true"
        case "number":
            return parse_number(text) * (PER_UNIT[line.unit] if has_unit(text) else 1)
