"""Running a spec on a table of inputs."""

from __future__ import annotations

from collections.abc import Mapping

from contractspec.io.tables import TableOptions
from contractspec.ledger.inputs_table import TableLike, read_inputs
from contractspec.ledger.model import Ledger
from contractspec.program.lowering import lower
from contractspec.spec.model import Spec


def run(
    spec: Spec, inputs: TableLike, *, opening: Mapping[str, object] | None = None, options: TableOptions | None = None
) -> Ledger:
    """The exact ledger for a CSV or Excel file with a row a period, or for a mapping a period.

    The run starts from the balances that the spec's `reported.opening` finds in the first row, if it has their
    columns, and from any given in `opening`. A failed check ends the ledger and is listed in its `problems`.
    Raises InputError for a table that cannot be read, or a value that the spec does not allow.
    """
    program = lower(spec)
    given = read_inputs(program, inputs, options=options, opening=opening)
    frames = given.execute(program)
    return Ledger(frames, notes=given.notes_on(frames))
