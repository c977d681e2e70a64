"""Whether a column shows that a table's rows run from the newest to the oldest."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from itertools import pairwise

from contractspec.io.tables.cells import BadCell, Raw, text_of
from contractspec.io.tables.dates import date_readings, place_in_time

_COUNTER = re.compile(r"^(?:period|month|quarter|year|[pm]) ?(?=[0-9])", re.IGNORECASE)


def direction(cells: Sequence[Raw], *, date_order: str | None) -> int:
    """1 if the column rises from row to row, -1 if it falls, and 0 if it does neither or does not show time."""
    for times in _times(cells, date_order=date_order):
        steps = {(later > earlier) - (later < earlier) for earlier, later in pairwise(times)}
        if len(steps) == 1 and 0 not in steps:
            return steps.pop()
    return 0


def _times(cells: Sequence[Raw], *, date_order: str | None) -> list[list[int]]:
    """The column as numbers that grow with time, in each way that it can be read."""
    texts = [_COUNTER.sub("", text_of(cell)).removesuffix(".0") for cell in cells]
    if all(text.isdecimal() and len(text) < 10 for text in texts):
        return [list(map(int, texts))]
    places = [place for cell in cells if (place := place_in_time(cell))]
    if len(places) == len(cells):
        return [_months(places)]
    found = []
    for order in [date_order] if date_order else ["day-first", "month-first"]:
        with suppress(BadCell, KeyError):
            days = [cell if isinstance(cell, date) else date_readings(text_of(cell))[order] for cell in cells]
            found.append([day.toordinal() for day in days])
    return found


def _months(places: Sequence[tuple[int | None, int]]) -> list[int]:
    years = [year for year, _ in places if year is not None]
    if len(years) == len(places):
        return [12 * year + month for year, (_, month) in zip(years, places, strict=True)]
    # Without years, January follows December. Only a step back of a month or a quarter is taken as a step back.
    months = [0]
    for (_, earlier), (_, later) in pairwise(places):
        step = (later - earlier) % 12
        months.append(months[-1] + (step - 12 if step in (9, 11) else step))
    return months
