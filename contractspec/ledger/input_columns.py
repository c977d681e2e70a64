"""Which column of a table holds each input, and the values in it."""

from __future__ import annotations

import difflib
import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from contractspec.errors import InputError, Problem, suggest
from contractspec.io.tables import Table
from contractspec.io.tables.cells import fold
from contractspec.io.tables.headings import Heading, adds_a_word, currency_in, is_misspelling, stated_scale
from contractspec.program.primitives import Value
from contractspec.spec.model import Spec
from contractspec.spec.terms import Input

_OUTPUT_SUFFIX = re.compile(r"(?:interest|principal)?(?:paid|due|shortfall|arrears|balance|opening|closing)?$")


def input_headings(spec: Spec) -> dict[str, str]:
    """The heading that the spec expects for each input."""
    return {name: terms.column or name for name, terms in spec.inputs.items()}


def find_input_columns(spec: Spec, table: Table, otherwise_read: Collection[str]) -> dict[str, str]:
    """The heading that each input is read from. An input that is left out takes its default.

    `otherwise_read` names the columns that hold something else, such as dates and opening balances.
    """
    wanted = input_headings(spec)
    table.tell_apart(list(wanted.values()))
    found = {name: column for name, heading in wanted.items() if (column := table.find(heading))}
    spare = _spare_headings(spec, table, [*found.values(), *otherwise_read])
    problems: list[Problem] = []
    for name in wanted:
        if name in found:
            problems += _conflicts(spec, table, name, table.headings[table.index(found[name])])
        else:
            problems += _absence(spec, table, name, spare, taken=found.values())
    if problems:
        raise InputError(*problems)
    return found


def _spare_headings(spec: Spec, table: Table, used: Collection[str]) -> list[Heading]:
    """The headings that mean nothing else to this spec. One file often holds both the inputs and the report."""
    declared = (*spec.positions, *spec.accounts, *spec.ledgers, *spec.define, *spec.triggers, *spec.parameters)
    owners = {fold(name) for name in declared}
    known = {fold(name) for name in (*used, *(spec.reported.lines if spec.reported else ()))} | owners
    return [
        heading
        for heading in table.headings.values()
        if not known & {fold(heading.text), fold(heading.stem)}
        and _OUTPUT_SUFFIX.sub("", fold(heading.stem), count=1) not in owners
    ]


def _conflicts(spec: Spec, table: Table, name: str, heading: Heading) -> Iterator[Problem]:
    """What the heading says of the column that cannot be true of the input."""
    terms = spec.inputs[name]
    expected = terms.column or name
    currency = currency_in(spec.currency or "")
    if currency and heading.currency not in (None, currency, currency_in(expected)):
        hint = f"Convert the amounts. To read them as they are, give the input \"column: '{heading.text}'\"."
        yield table.fault(f"the column '{heading.text}' is in {heading.currency}, and the deal is in {currency}", hint)
    unit = heading.unit or (heading.time_unit if heading.stem != heading.text != expected else None)
    if terms.into and unit and not terms.unit:
        cause = f"the column '{heading.text}' is in {unit}, and the input '{name}' is cash"
        yield table.fault(cause, "Give the amounts in a column of their own.")


def _absence(
    spec: Spec, table: Table, name: str, spare: Sequence[Heading], *, taken: Collection[str]
) -> Iterator[Problem]:
    """An input with no column is an error, unless it has a default and no column looks as if it were meant for it."""
    terms = spec.inputs[name]
    expected = terms.column or name
    # A label may only warn. If it chose a column, two specs that differ only in their labels could pay differently.
    spellings = [spelling for spelling in (expected, name, terms.label) if spelling]
    near = [
        heading.text
        for heading in spare
        if any(is_misspelling(heading.text, spelling) for spelling in spellings) or adds_a_word(heading.text, expected)
    ]
    cause = f"there is no column '{expected}'"
    if expected != name:
        cause += f" for the input '{name}'"
    if near and (scale := stated_scale(near[0])):
        hint = f"'{near[0]}' is in {scale}. Write the amounts in full, and head the column '{expected}'."
        yield table.fault(cause, hint)
    elif terms.default is None:
        others = [column for column in table.columns if column not in taken]
        advice = f"Did you mean '{near[0]}'? If so, head it '{expected}'." if near else suggest(expected, others)
        yield table.fault(cause, advice or "Add the column, or give the input a 'default' in the spec.")
    elif near:
        hint = (
            f"If the column '{near[0]}' is the input '{name}', head it '{expected}'. "
            f"If it is something else, rename it, or add a column '{expected}'."
        )
        yield table.fault(f"{cause}, and '{near[0]}' is too like it to use the default of {terms.default}", hint)


def input_values(spec: Spec, table: Table, name: str, column: str) -> Sequence[Value]:
    terms = spec.inputs[name]
    if terms.type == "flag":
        return table.flags(column)
    _check_percentage(table, name, terms, column)
    if terms.blank is None:
        return table.numbers(column, unit=terms.unit)
    return [terms.blank if value is None else value for value in table.optional_numbers(column, unit=terms.unit)]


def _check_percentage(table: Table, name: str, terms: Input, column: str) -> None:
    """A spec that calls an input `rate_pct` and gives it no unit may divide it by 100 itself."""
    if terms.unit is None and re.search(r"(?:^|_)(?:pct|percent|bps?)$", name) and table.unit_from_heading(column):
        cause = f"the numbers under '{column}' may or may not be a percentage that the spec divides by 100 itself"
        raise InputError(table.fault(cause, f"Declare the 'unit' of the input '{name}', or head the column '{name}'."))


def column_notes(spec: Spec, columns: Mapping[str, str], unread: Sequence[str]) -> Iterator[str]:
    expected = input_headings(spec)
    absent = {name: terms for name, terms in spec.inputs.items() if name not in columns}
    for name, column in columns.items():
        if not fold(expected[name]).startswith(fold(column)):
            yield f"The input '{name}' was read from the column '{column}'."
    if absent:
        defaults = ", ".join(f"{name} = {terms.default}" for name, terms in absent.items())
        yield f"Inputs with no column take their defaults: {defaults}."
    if unread:
        yield f"Columns of the inputs that were not read: {', '.join(unread)}."
    spellings = {fold(column)[:100]: column for column in unread}
    for name in absent:
        for near in difflib.get_close_matches(fold(expected[name]), spellings, n=1, cutoff=0.85):
            yield f"If the column '{spellings[near]}' is the input '{name}', head it '{expected[name]}'."
