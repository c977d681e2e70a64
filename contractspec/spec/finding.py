"""Telling specs from the other YAML and JSON files in a folder."""

from __future__ import annotations

from pathlib import Path

from contractspec.errors import InputError
from contractspec.io.document import read_document


def is_spec(path: Path, top: Path) -> bool:
    """A file that cannot be read counts, so that a broken spec is reported and never skipped."""
    hidden = any(part.startswith(".") for part in path.relative_to(top).parts)
    evidence = (path.parent / "manifest.json").exists() or path.name == "index.json"
    if hidden or evidence or path.suffix.lower() not in (".yaml", ".yml", ".json") or not path.is_file():
        return False
    try:
        data = read_document(path).data
    except InputError:
        return True
    return (
        isinstance(data, dict)
        and "structures" not in data
        and bool({"waterfall", "positions", "accounts"} & data.keys())
    )
