"""Writing a result that is both a JSON document and a set of tables."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path

from contractspec.errors import InputError, Problem
from contractspec.io.numbers import exact_text
from contractspec.io.output import write_file
from contractspec.io.tables import Cell, write_tables
from contractspec.program.primitives import Value


def save_as(path: Path, document: Callable[[], object], tables: Callable[[], dict[str, list[list[Cell]]]]) -> None:
    """Write a result in the form that the file's suffix names."""
    match path.suffix.lower():
        case ".json":
            write_file(path, json.dumps(document(), indent=2) + "\n")
        case ".csv" | ".xlsx":
            write_tables(path, tables())
        case _:
            raise InputError(Problem("cannot be written: the name must end in .csv, .xlsx or .json", str(path)))


def json_value(value: Value, places: int = 0) -> str | bool:
    return value if isinstance(value, bool) else exact_text(value, places)
