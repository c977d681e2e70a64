"""The two versions that are compared, and what is known of them before any solving."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, zip_longest

from contractspec import limits
from contractspec.errors import InputError
from contractspec.formula.references import owner_of
from contractspec.program.clock import Tick, ticks
from contractspec.program.lowering import lower
from contractspec.program.model import Program
from contractspec.prover.diff.matching import Matching, match
from contractspec.spec.calendar import WORDING, Calendar
from contractspec.spec.model import Spec


@dataclass(frozen=True)
class MovedDate:
    """The first period that the versions pay on different dates. None stands for a calendar that has ended."""

    period: int
    old: datetime.date | None
    new: datetime.date | None


@dataclass(frozen=True)
class Versions:
    old: Program
    new: Program
    matching: Matching

    @classmethod
    def of(cls, old: Spec, new: Spec, renames: Mapping[str, str]) -> Versions:
        return cls(_with_default_figures(old), _with_default_figures(new), match(old, new, renames))

    @property
    def programs(self) -> tuple[Program, Program]:
        return self.old, self.new

    @cached_property
    def same_schedule(self) -> bool:
        """Whether both calendars give every period the same dates, however they are written."""
        old, new = self.old.spec.calendar, self.new.spec.calendar
        if old is None or new is None:
            return old is new
        if old.model_dump(exclude=WORDING) == new.model_dump(exclude=WORDING):
            return True
        return old.every == new.every and all(a == b for a, b in zip_longest(_life(old), _life(new)))

    @cached_property
    def same_dates(self) -> bool:
        """Whether every table gives both versions the same dates. A table's own dates override the schedule."""
        old, new = self.old.spec.calendar, self.new.spec.calendar
        if old and new and (old.column, old.start_column) != (new.column, new.start_column):
            return False
        return self.same_schedule

    @cached_property
    def moved_date(self) -> MovedDate | None:
        old, new = self.old.spec.calendar, self.new.spec.calendar
        if not (old and new and old.every and new.every) or self.same_schedule:
            return None
        dates = ((tick.date for tick in _life(calendar)) for calendar in (old, new))
        for period, (before, after) in enumerate(zip_longest(*dates), 1):
            if before != after:
                return MovedDate(period, before, after)
        return None


def _with_default_figures(spec: Spec) -> Program:
    """A program that also reads the calendar figures that its inputs' defaults name."""
    defaults = sorted({terms.default or "" for terms in spec.inputs.values()})
    return lower(spec, observe={text: text for text in defaults if owner_of(text) == "calendar"})


def _life(calendar: Calendar) -> Iterator[Tick]:
    """Every period that a table can have. It ends early where the holidays are not known."""
    with suppress(InputError):
        yield from islice(ticks(calendar), limits.PERIODS)
