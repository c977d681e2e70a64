"""The liability cash flow model as an Excel workbook of live formulas, generated from the program."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path

from contractspec import limits
from contractspec.errors import InputError, Problem
from contractspec.io.output import write_file
from contractspec.io.tables import TableOptions
from contractspec.ledger.inputs_table import TableLike, read_inputs
from contractspec.ledger.model import Ledger
from contractspec.program.lowering import lower
from contractspec.spec.model import Spec, require_spec
from contractspec.workbook.assembly import WorkbookModel, assemble
from contractspec.workbook.sheets import HEADER_ROWS

__all__ = ["export"]


def export(
    spec: Spec,
    inputs: TableLike,
    path: str | PathLike[str],
    *,
    opening: Mapping[str, object] | None = None,
    options: TableOptions | None = None,
) -> Ledger:
    """Write an `.xlsx` workbook that recalculates the deal, and return the exact ledger that it should match.

    `inputs`, `opening` and `options` are as for `run`. If a check fails, the workbook ends with that period, as the
    ledger does. Raises InputError for inputs that cannot be used, or a file that cannot be written.
    """
    require_spec(spec)
    from contractspec.workbook.xlsx import workbook_bytes

    path, program = Path(path), lower(spec)
    if path.suffix.lower() != ".xlsx":
        raise InputError(Problem("cannot be written: a workbook's name must end in .xlsx", str(path)))
    given = read_inputs(program, inputs, options=options, opening=opening)
    try:
        # One period shows how many rows there will be, so a long run need not be made only to be refused.
        first_period = replace(given, rows=given.rows[:1], ticks=given.ticks[:1])
        _check_size(assemble(program, first_period), len(given.rows), path)
        model = assemble(program, given)
        _check_size(model, len(model.frames), path)
        content = workbook_bytes(model)
    except OverflowError:
        raise InputError(Problem("cannot be written: a value is too large for a spreadsheet", str(path))) from None
    write_file(path, content)
    return Ledger(model.frames, notes=model.notes)


def _check_size(model: WorkbookModel, periods: int, path: Path) -> None:
    if (cells := sum(len(sheet.rows) for sheet in model.sheets) * periods) > limits.WORKBOOK_CELLS:
        cause = f"cannot be written: it would have {cells:,} cells (the limit is {limits.WORKBOOK_CELLS:,})"
        raise InputError(Problem(cause, str(path), hint="Export fewer periods."))
    if (rows := HEADER_ROWS + max(len(sheet.rows) for sheet in model.sheets)) > limits.SHEET_ROWS:
        cause = f"cannot be written: a sheet would have {rows:,} rows (Excel's limit is {limits.SHEET_ROWS:,})"
        raise InputError(Problem(cause, str(path)))
