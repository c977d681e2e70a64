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
    """Run a spec on a table of inputs, and return the exact ledger.

    `inputs` is a CSV or Excel file with one row for each period, or a list with one mapping for each period.

    The run normally starts from the deal's original balances. If the first row has the columns that the spec's
    `reported.opening` needs, the run starts from those balances instead. `opening` gives balances directly.

    If a check fails, the ledger ends with that period and lists the failure in its `problems`. Raises InputError if the
    table cannot be read, or holds a value that the spec does not allow.
    """
    program = lower(spec)
    given = read_inputs(program, inputs, options=options, opening=opening)
    frames = given.execute(program)
    return Ledger(frames, notes=given.notes_on(frames))
