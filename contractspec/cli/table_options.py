"""The options of commands that read a table of inputs."""

from __future__ import annotations

from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from contractspec.io.sources import note_source, refuse_source

if TYPE_CHECKING:
    from contractspec.io.tables import TableOptions


class Mark(StrEnum):
    POINT = "point"
    COMMA = "comma"


class DateOrder(StrEnum):
    DAY_FIRST = "day-first"
    MONTH_FIRST = "month-first"


InputsFile = Annotated[Path, typer.Argument(metavar="INPUTS", help="A CSV or Excel table with a row a period.")]
Opening = Annotated[
    list[str] | None, typer.Option("--opening", metavar="NAME=VALUE", help="Start from this balance, mid-life.")
]
Sheet = Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="The sheet of a workbook to read.")]
Encoding = Annotated[
    str | None, typer.Option("--encoding", metavar="NAME", help="The encoding of a CSV file, such as cp1250.")
]
Decimal = Annotated[Mark | None, typer.Option("--decimal", help="The decimal mark, if a table does not show it.")]
Dates = Annotated[
    DateOrder | None, typer.Option("--dates", help="The order of 01/02/2026, if a table does not show it.")
]


def table_options(
    sheet: str | None, encoding: str | None, decimal: Mark | None, dates: DateOrder | None
) -> TableOptions:
    from contractspec.io.tables import TableOptions

    marks = {"decimal": decimal and decimal.value, "dates": dates and dates.value}
    return TableOptions.model_validate({"sheet": sheet, "encoding": encoding, **marks})


def check_output(out: Path | None, read: Iterable[Path]) -> None:
    """Refuse, before the work is done, an output that would be refused after it."""
    for path in read:
        note_source(path)
    if out:
        refuse_source(out)
