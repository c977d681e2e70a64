"""What a reader must know to judge a comparison, in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction

from contractspec.io.numbers import exact_text
from contractspec.io.tables.cells import fold
from contractspec.io.tables.headings import stated_scale
from contractspec.ledger.exact import initial_state
from contractspec.ledger.opening_balances import opening_formulas
from contractspec.prover.diff.matching import heading
from contractspec.prover.diff.versions import MovedDate, Versions
from contractspec.prover.diff.witnesses import TableRows

OTHER_ASSUMPTIONS = "The assumptions differ. Only inputs that both versions accept are compared."
STOPS = "One version can stop on a failed check. Positions are compared only until it does."
NO_TABLES = "No inputs were found that both versions accept, so there is nothing to compare."
OPEN = "No difference was found, but none was ruled out. A longer --timeout may settle it."
ONLY_FROM_THE_START = "On tables that start at the deal's first period, the versions are proved equivalent."
DIFFERS_MID_LIFE = "They differ on a table that starts at a later period, or from reported balances."
OPEN_MID_LIFE = "For tables that start at a later period, or from reported balances, that could not be proved."
CLAUSES_SEARCHED = "The clauses were found by a search. That a clause is not listed is no proof that it is unchanged."
EMPTY_ROWS = "One version takes the empty rows at the end of the inputs for periods. Those rows are not compared."
POSITIONS_FROM_THE_START = "What is proved of each position is for tables that start at the deal's first period."


def statement(versions: Versions, equivalent: bool | None) -> str:
    if not equivalent:
        return "Undecided." if equivalent is None else "Not equivalent."
    claim = "Proved equivalent: both versions move the same cash, in every period, on every table that both accept"
    renamed = [f"'{new}' holds what '{old}' held" for new, old in versions.matching.renamed_columns.items()]
    return f"{claim}, provided that the column {' and '.join(renamed)}." if renamed else f"{claim}."


def with_held(statement: str, held: Sequence[str]) -> str:
    """The verdict, with the condition that some inputs were held."""
    if not held:
        return statement
    return f"{statement} Only tables that leave these inputs at their defaults were compared: {', '.join(held)}."


def other_currency(versions: Versions) -> bool:
    old, new = versions.old.spec.currency, versions.new.spec.currency
    if old is None or new is None:
        return stated_scale(old or "") != stated_scale(new or "")
    return fold(old) != fold(new)


def changes(versions: Versions) -> list[str]:
    """Guesses, and changes that bear on what is compared."""
    return [*_names(versions), *_readings(versions), *_terms(versions)]


def _names(versions: Versions) -> Iterator[str]:
    old, new, matching = versions.old.spec, versions.new.spec, versions.matching
    for kind, pairs, before, after in (
        ("input", matching.inputs, old.inputs, new.inputs),
        ("position", matching.positions, old.positions, new.positions),
    ):
        yield from (f"The {kind} {was} is taken to be renamed {name}." for name, was in pairs.items() if name != was)
        yield from (f"The {kind} {name} is new." for name in after if name not in pairs)
        yield from (f"The {kind} {name} is gone." for name in before if name not in pairs.values())


def _readings(versions: Versions) -> Iterator[str]:
    for name, was in versions.matching.inputs.items():
        old, new = versions.old.spec.inputs[was], versions.new.spec.inputs[name]
        before, after = heading(was, old), heading(name, new)
        if versions.matching.headings.get(after) != before:
            yield (
                f"The 'column' of the input {name} has changed from '{before}' to '{after}', and a table can give the "
                f"two different figures. If the column was only renamed, add --rename {was}={name}."
            )
        if (old.min, old.max) != (new.min, new.max):
            yield f"The range of {name} has changed. Only values that both versions accept are compared."
        for field in ("default", "blank", "unit"):
            if getattr(old, field) != getattr(new, field):
                yield f"The '{field}' of the input {name} has changed. Each version reads the table by its own."


def _terms(versions: Versions) -> Iterator[str]:
    old, new = versions.old.spec, versions.new.spec
    if (old.rounding and old.rounding.unit) != (new.rounding and new.rounding.unit):
        yield "The unit of rounding has changed. Only cash in whole units of both versions is compared."
    if not versions.same_dates:
        yield "The calendar has changed. Periods are compared by their numbers."
    for name, parameter in new.parameters.items():
        if name in old.parameters and (start := old.parameters[name].value) != (end := parameter.value):
            change = f"The parameter {name} goes from {exact_text(start)} to {exact_text(end)}"
            if max(abs(start), abs(end)) < 1:
                change += f" ({exact_text(100 * start)}% to {exact_text(100 * end)}%)"
            yield f"{change}."
    before, after = initial_state(versions.old), initial_state(versions.new)
    for name, was in versions.matching.positions.items():
        if was in before and name in after and before[was] != after[name]:
            start_text, end_text = (exact_text(Fraction(each), grouped=True) for each in (before[was], after[name]))
            yield f"The opening balance of {name} goes from {start_text} to {end_text}."
    if _other_openings(versions):
        yield "The balances under 'reported.opening' have changed. They apply to a table that starts mid-life."
    if other_currency(versions):
        currencies = [spec.currency or "unstated" for spec in (old, new)]
        yield f"The currency changes from {currencies[0]} to {currencies[1]}. Amounts are compared as plain numbers."


def _other_openings(versions: Versions) -> bool:
    """A balance that is only renamed keeps its formula."""
    old, new = ({name: text for name, (text, _) in opening_formulas(each).items()} for each in versions.programs)
    return sorted(old.values()) != sorted(new.values()) or any(old[name] != new[name] for name in old.keys() & new)


def moved(date: MovedDate) -> str:
    before, after = (f"on {each}" if each else "never" for each in (date.old, date.new))
    return f"Period {date.period} is paid {before} by the old version, and {after} by the new."


def about_table(versions: Versions, table: TableRows) -> Iterator[str]:
    """What the two ledgers do not show of the table that they were run on."""
    present = {fold(each) for each in table[0]}
    headings = (heading(*each) for program in versions.programs for each in program.spec.inputs.items())
    if absent := [each for each in dict.fromkeys(headings) if fold(each) not in present]:
        yield f"The table in the example below has no column {_listed(absent)}."
    if empty := [each for each in table[0] if any(row[each] is None for row in table)]:
        yield f"The table in the example below has an empty cell under {_listed(empty)}."


def _listed(headings: Sequence[str]) -> str:
    return " or ".join(f"'{each}'" for each in headings)
