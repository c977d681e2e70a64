"""Which rows of a table are periods or loans, and in which order."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

from contractspec.errors import InputError, Problem, shorten
from contractspec.io.tables.cells import Row, fold, is_blank, text_of
from contractspec.io.tables.dates import is_date, place_in_time
from contractspec.io.tables.headings import names_for
from contractspec.io.tables.layout import is_value
from contractspec.io.tables.order import direction
from contractspec.io.tables.table import Table
from contractspec.io.tables.totals import SummaryRow, Treatment, summary_rows

_COUNTS_PERIODS = re.compile(r"(?:collection|payment)?(?:period|month|quarter|year)(?:no|nr|num|number)?")
_DIGITS_OF_A_DATE = re.compile(r"(?:19|20)[0-9]{2}(?:0[1-9]|1[0-2])[0-3][0-9]")
_SAMPLED_ROWS = 5
_PROBLEMS_SHOWN = 10


def period_rows(table: Table, figures: Collection[str] = ()) -> Table:
    """The table with a row for each period, oldest first and without its totals.

    `figures` names the columns that hold figures, whatever their headings suggest.
    """
    times = _time_columns(table, figures)
    key = times[0] if times else _label_column(table)
    amounts = [index for index in table.headings if index != key and index not in times]
    # A list in Python is made by a program, which adds no total without a label.
    found = summary_rows(table.rows, key=key, amounts=amounts, by_arithmetic=table.file is not None, of_periods=True)
    table = _without(table, list(found), "period")
    return _oldest_first(table, times)


def loan_rows(table: Table, *, identifier: str | None, balance: str | None, trust_last_row: bool) -> Table:
    """The table without a total of its loans. With `trust_last_row`, only its label can mark a row as a total."""
    key = table.index(identifier) if identifier else _label_column(table)
    amounts = [table.index(balance)] if balance else []
    found = summary_rows(table.rows, key=key, amounts=amounts, by_arithmetic=not trust_last_row, of_periods=False)
    return _without(table, list(found), "loan")


def without_future_rows(table: Table, figures: Collection[str] = ()) -> Table:
    """The table without the rows at its end that have a date, a number or a label ready, and no figures yet."""
    keys = {*_time_columns(table, figures), _label_column(table)}
    wanted = {fold(name) for name in figures}
    read = {index for index, heading in table.headings.items() if wanted & names_for(heading.text)}

    def is_unfilled(row: Row) -> bool:
        cells = [(index, cell) for index, cell in enumerate(row.cells) if index not in keys and not is_blank(cell)]
        has_key = any(not is_blank(row.at(index)) for index in keys if index is not None)
        return has_key and not any(index in read or is_value(cell) for index, cell in cells)

    end = len(table)
    while end and is_unfilled(table.rows[end - 1]):
        end -= 1
    if end in (0, len(table)):
        return table
    count, noun = len(table) - end, table.origin.row_noun
    subject = f"1 {noun} with no figures was" if count == 1 else f"{count:,} {noun}s with no figures were"
    filled = table.with_rows(table.rows[:end])
    filled.note(f"{subject} left out as still to come, from {table.origin.name_of(table.rows[end])}.")
    return filled


def _time_columns(table: Table, figures: Collection[str]) -> list[int]:
    """The columns that say when each row is, by dates, by months or by counting periods."""
    middle = max(len(table) // 2 - _SAMPLED_ROWS // 2, 0)
    sample = table.rows[middle : middle + _SAMPLED_ROWS]
    named = {fold(name) for name in figures}
    found = []
    for index, heading in table.headings.items():
        cells = [row.at(index) for row in sample]
        texts, stem = [text_of(cell) for cell in cells], fold(heading.stem)
        dated = any(is_date(cell) or place_in_time(cell) for cell in cells)
        dated_in_digits = "date" in stem and any(map(_DIGITS_OF_A_DATE.fullmatch, texts))
        counted = _COUNTS_PERIODS.fullmatch(stem) and any(map(str.isdigit, "".join(texts)))
        if dated or dated_in_digits or (counted and not named & names_for(heading.text)):
            found.append(index)
    return found


def _label_column(table: Table) -> int | None:
    """The first column, if it holds words."""
    index = min(table.headings, default=0)
    for first in sorted({0, index}):
        cells = [row.at(first) for row in table.rows[:_SAMPLED_ROWS]]
        if 2 * sum(not is_blank(cell) and not is_value(cell) for cell in cells) > len(cells):
            return first
    return None


def _oldest_first(table: Table, times: Sequence[int]) -> Table:
    """Turn the rows round if time runs backwards in them. Rows in any other order are left for a reader to refuse."""
    directions = {direction([row.at(index) for row in table.rows], date_order=table.options.dates) for index in times}
    if table.file is None or directions - {0} != {-1}:
        return table
    turned = table.with_rows(table.rows[::-1])
    turned.note(f"The {table.origin.row_noun}s run from the newest to the oldest, and were read oldest first.")
    return turned


def _without(table: Table, summaries: Sequence[SummaryRow], kind: str) -> Table:
    if refused := [summary for summary in summaries if summary.treatment is Treatment.REFUSE]:
        raise InputError(*(_refusal(table, summary, kind) for summary in refused[:_PROBLEMS_SHOWN]))
    left_out = {summary.index for summary in summaries if summary.treatment is Treatment.LEAVE_OUT}
    kept = table.with_rows([row for index, row in enumerate(table.rows) if index not in left_out])
    for summary in summaries:
        where = table.origin.name_of(table.rows[summary.index])
        if summary.treatment is Treatment.MENTION:
            kept.note(f"A figure on {where} is the sum of the others. It was read as a {kind}, and not as a total.")
        elif summary.label:
            kept.note(f"'{shorten(summary.label)}', on {where}, sums up the {kind}s and was left out.")
        else:
            kept.note(f"The total on {where} was left out.")
    return kept


def _refusal(table: Table, summary: SummaryRow, kind: str) -> Problem:
    noun = table.origin.row_noun
    if kind == "loan" and not summary.adds_up:
        cause = f"this {noun} is labelled as a total, but does not add up the balances of all the loans"
        return table.problem(summary.index, None, cause, "Remove it, or rename the loan.")
    subject = f"the {noun} '{shorten(summary.label)}'" if summary.label else f"this {noun}"
    reason = ", because it equals their total" if summary.adds_up else ""
    cause = f"{subject} seems to sum up others{reason}, and would be taken for a {kind}"
    if kind == "loan":
        remedy = "give the sum of all the balances as the tape's 'total'"
    else:
        remedy = "number the periods in a column 'period'" if summary.adds_up else "relabel it"
    return table.problem(summary.index, None, cause, f"Remove the {noun}. If it is a {kind}, {remedy}.")
