"""What a change to a spec does to each position."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from contractspec.errors import InputError
from contractspec.io.numbers import exact_text
from contractspec.io.output import writing_folder
from contractspec.io.tables import Cell, TableOptions, write_tables
from contractspec.ledger.inputs_table import TableLike, read_inputs
from contractspec.ledger.model import Ledger
from contractspec.outcomes import Judged
from contractspec.prover.diff import notes
from contractspec.prover.diff.difference import Runs, VersionLabels
from contractspec.prover.diff.holding import held_inputs, holding
from contractspec.prover.diff.late_start import can_start_late
from contractspec.prover.diff.product import Direction
from contractspec.prover.diff.search import Observations, VersionSearch, Witness
from contractspec.prover.diff.versions import Versions
from contractspec.prover.diff.witnesses import TableRows, replayed
from contractspec.prover.kernel.system import within_limits
from contractspec.prover.results import Counterexample
from contractspec.spec.model import Spec, require_spec

Change = Literal["same", "never_less", "never_more", "mixed", "undecided"]


@dataclass(frozen=True)
class PositionChange:
    """How a position's cumulative payments compare, new against old, over every period and all inputs."""

    change: Change
    can_be_less: bool = False
    """Whether inputs were replayed on which it has had less in all."""
    can_be_more: bool = False
    was: str | None = None
    """Its name in the old version, unless it is new."""


@dataclass(frozen=True)
class ClauseDifference:
    """A table on which one clause pays another amount in the new version."""

    clause: str
    counterexample: Counterexample
    table: TableRows | None = None
    """The table, if the versions may read it differently."""


@dataclass(frozen=True)
class Comparison(Judged):
    """What `diff` found: whether two versions pay the same, and how each position's payments change."""

    equivalent: bool | None
    """Whether both versions move the same cash on every table that both accept, or None if that was not settled."""
    positions: Mapping[str, PositionChange]
    counterexample: Counterexample | None = None
    """If an amount can differ, the old version's run and the new one's, on the same table."""
    notes: tuple[str, ...] = ()
    statement: str = ""
    """The verdict as a sentence, with any condition that it rests on."""
    table: TableRows | None = None
    """The counterexample's table, if the versions may read it differently: a mapping for each row, as `run` takes."""
    totals: Mapping[str, tuple[Fraction, Fraction]] = field(default_factory=dict)
    """What the old and the new version pay each position in all, on the `inputs` that `diff` was given."""
    same_assumptions: bool = True
    """False if one version's `assume` may refuse a table that the other accepts."""
    clauses: tuple[ClauseDifference, ...] = ()
    """With `each_clause`, a witness for each clause that was seen to cause a difference."""
    held: tuple[str, ...] = ()
    """The inputs that were held at their defaults. Nothing is claimed about their other values."""

    def to_json(self) -> dict[str, Any]:
        document = {
            "equivalent": self.equivalent,
            "statement": self.statement,
            "positions": {name: vars(change) for name, change in self.positions.items()},
            "counterexample": self.counterexample and self.counterexample.to_json(),
            "table": _table_json(self.table),
            "clauses": [
                {
                    "clause": each.clause,
                    "counterexample": each.counterexample.to_json(),
                    "table": _table_json(each.table),
                }
                for each in self.clauses
            ],
            "held": list(self.held),
            "notes": list(self.notes),
        }
        totals = {name: {"old": exact_text(old), "new": exact_text(new)} for name, (old, new) in self.totals.items()}
        return document | {"totals": totals} if totals else document

    def save(self, folder: str | PathLike[str]) -> None:
        """Write the counterexample as `old.csv` and `new.csv`: inputs on which `run` shows each version's ledger."""
        if self.counterexample is None:
            raise InputError("there is no counterexample to save")
        with writing_folder(Path(folder)) as draft:
            _save(draft, self.counterexample, self.table)
            for number, each in enumerate(self.clauses, 1):
                _save(draft / f"difference-{number}", each.counterexample, each.table)


def _save(folder: Path, counterexample: Counterexample, table: TableRows | None) -> None:
    for run, name in enumerate(("old.csv", "new.csv")):
        if table:
            rows: list[list[Cell]] = [list(table[0]), *(list(row.values()) for row in table)]
            write_tables(folder / name, {"Inputs": rows})
        else:
            counterexample.save(folder / name, run=run)


def _table_json(table: TableRows | None) -> list[dict[str, str]] | None:
    return None if table is None else [{name: _text(cell) for name, cell in row.items()} for row in table]


def _text(cell: Cell) -> str:
    if isinstance(cell, Fraction):
        return exact_text(cell)
    return "" if cell is None else str(cell)


def diff(
    old: Spec,
    new: Spec,
    *,
    renames: Mapping[str, str] | None = None,
    timeout: float = 30,
    positions: bool = True,
    inputs: TableLike | None = None,
    opening: Mapping[str, object] | None = None,
    options: TableOptions | None = None,
    each_clause: bool = False,
    hold: Collection[str] | Literal["all"] = (),
) -> Comparison:
    """Compare two versions of a spec by the cash that they move. Each version uses its own parameters.

    `renames` maps the old names of inputs, columns and positions to their new names. You need it only where `diff`
    guesses wrongly. `inputs` is a table of your own to run both versions on. `opening` and `options` apply to that
    table, as they do in `run`.

    `timeout` is the number of seconds allowed for deciding whether the versions are equivalent. Deciding how each
    position changes takes about as long again. Turn `positions` off to leave that out.
    """
    require_spec(old, new)
    if not timeout > 0:
        raise InputError("the timeout must be above zero")
    with within_limits(new):
        held = held_inputs(old, new, hold)
        versions = Versions.of(holding(old, held), holding(new, held), renames or {})
        own_runs = None if inputs is None else _own_runs(versions, inputs, opening, options)
        found = compare(versions, timeout, positions=positions, own_runs=own_runs, each_clause=each_clause)
    return replace(found, statement=notes.with_held(found.statement, held), held=held)


def _own_runs(
    versions: Versions, inputs: TableLike, opening: Mapping[str, object] | None, options: TableOptions | None
) -> Runs:
    old, new = (read_inputs(each, inputs, options=options, opening=opening).execute(each) for each in versions.programs)
    if stopped := [*Ledger(old).problems, *Ledger(new).problems]:
        raise InputError(*stopped)
    return old, new


def compare(
    versions: Versions,
    timeout: float,
    *,
    positions: bool,
    own_runs: Runs | None = None,
    mid_life: bool = True,
    each_clause: bool = False,
    labels: VersionLabels = VersionLabels(),  # noqa: B008
) -> Comparison:
    """Without `mid_life`, only the tables that start at the deal's first period are compared."""
    seen, remarks = Observations(versions), notes.changes(versions)
    search = VersionSearch(seen)
    if not search.same_assumptions():
        remarks.append(notes.OTHER_ASSUMPTIONS)
    if own_runs and len(own_runs[0]) != len(own_runs[1]):
        common = min(map(len, own_runs))
        own_runs = own_runs[0][:common], own_runs[1][:common]
        remarks.append(notes.EMPTY_ROWS)
    mid_life = mid_life and can_start_late(versions)

    proved = search.proves_equivalence(timeout, every_position=positions)
    never: set[Direction] = set()
    if proved and not search.has_runs():
        proved = False
        remarks.append(notes.NO_TABLES)
    elif proved and mid_life and not VersionSearch(seen, late=True).proves_equivalence(timeout):
        proved = False
        remarks.append(f"{notes.ONLY_FROM_THE_START} {notes.DIFFERS_MID_LIFE if seen.witness else notes.OPEN_MID_LIFE}")
    elif proved:
        never = set(search.apart.directions)
    elif positions:
        never = search.impossible_moves(timeout)
        if never and mid_life:
            remarks.append(notes.POSITIONS_FROM_THE_START)

    clauses = tuple(_by_clause(search, labels)) if each_clause and not proved else ()
    if each_clause and not proved:
        remarks.append(notes.CLAUSES_SEARCHED)
    witness = search.clearest(realistic=positions or each_clause)
    if own_runs and (difference := seen.observe(own_runs)) and witness is None:
        # The proofs do not cover balances given by hand, nor a table that has a renamed column under both headings.
        witness, never = Witness(difference), set()
    remarks += _remarks_on_outcome(versions, seen, witness)
    equivalent: bool | None = proved
    if witness or versions.moved_date or notes.other_currency(versions):
        equivalent = False
    elif not proved:
        equivalent = None
        if notes.NO_TABLES not in remarks:
            remarks.append(notes.OPEN)
    changes = {name: _change(versions, name, seen.moves, never) for name, _ in search.apart.directions}
    return Comparison(
        equivalent,
        changes,
        witness.difference.counterexample(labels) if witness else None,
        tuple(remarks),
        notes.statement(versions, equivalent),
        witness.table if witness else None,
        _totals(changes, own_runs) if own_runs else {},
        search.same_assumptions(),
        clauses,
    )


def _by_clause(search: VersionSearch, labels: VersionLabels) -> Iterator[ClauseDifference]:
    product = search.realistic.product
    for payment, trace in search.realistic.by_clause():
        found = replayed(product, trace)
        counterexample = found and payment.counterexample(found.runs, labels)
        if found and counterexample and search.seen.replay(product, trace):
            yield ClauseDifference(payment.entry.title, counterexample, found.table)


def _remarks_on_outcome(versions: Versions, seen: Observations, witness: Witness | None) -> list[str]:
    remarks = list(notes.about_table(versions, witness.table)) if witness and witness.table else []
    if seen.stops:
        remarks.append(notes.STOPS)
    if versions.moved_date:
        remarks.append(notes.moved(versions.moved_date))
    return remarks


def _change(versions: Versions, name: str, seen: set[Direction], never: set[Direction]) -> PositionChange:
    less, more = (name, False) in seen, (name, True) in seen
    never_less, never_more = (name, False) in never and not less, (name, True) in never and not more
    change: Change = "undecided"
    if less and more:
        change = "mixed"
    elif never_less and never_more:
        change = "same"
    elif never_less:
        change = "never_less"
    elif never_more:
        change = "never_more"
    was = versions.matching.positions.get(name) if name in versions.new.payments else name.removesuffix(" (old)")
    return PositionChange(change, less, more, was)


def _totals(changes: Mapping[str, PositionChange], runs: Runs) -> dict[str, tuple[Fraction, Fraction]]:
    (old, new), nil = (Ledger(run).totals for run in runs), Fraction(0)
    return {name: (old.get(each.was or "", nil), new.get(name, nil)) for name, each in changes.items()}
