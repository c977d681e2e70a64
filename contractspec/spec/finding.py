"""Telling specs from the other YAML and JSON files in a folder."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from contractspec.errors import InputError, Problem
from contractspec.io.document import read_document
from contractspec.spec.expansion import is_programme

OWN_COPY = "spec.yaml"
"""What stored evidence calls its own copy of a spec."""


def spec_files(paths: Iterable[Path]) -> list[Path]:
    """The files named, and the specs in the folders named. Studies, programmes and other YAML are passed over."""
    found: list[Path] = []
    for path in paths:
        inside = [each for each in sorted(path.rglob("*")) if is_spec(each, path)] if path.is_dir() else [path]
        if not inside:
            raise InputError(Problem("holds no specs", str(path)))
        found += inside
    return list({path.resolve(): path for path in found}.values())


def is_spec(path: Path, top: Path) -> bool:
    """A file that cannot be read counts, so that a broken spec is reported and never skipped."""
    hidden = any(part.startswith(".") for part in path.relative_to(top).parts)
    if hidden or _is_evidence(path) or path.suffix.lower() not in (".yaml", ".yml", ".json") or not path.is_file():
        return False
    try:
        data = read_document(path).data
    except InputError:
        return True
    return (
        isinstance(data, dict)
        and "structures" not in data
        and bool({"waterfall", "positions", "accounts", "extends"} & data.keys())
        and not is_programme(data)
    )


def _is_evidence(path: Path) -> bool:
    if path.name == OWN_COPY:
        return (path.parent / "manifest.json").exists()
    return path.name in ("manifest.json", "index.json")
