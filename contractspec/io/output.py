"""Outputs are written whole or not at all, and never at the cost of a file that we did not write."""

from __future__ import annotations

import hashlib
import json
import os
import re
import shutil
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from contractspec.errors import InputError, Problem
from contractspec.io.sources import refuse_source

WRITTEN = ".contractspec-files"
"""Kept in an output folder: the name and SHA-256 of each file there that is ours to replace."""


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turn a failure of the disk into our own error, naming `path`."""
    try:
        yield
    except OSError as error:
        raise InputError(Problem(f"cannot be written: {error.strerror or error}", str(path))) from error
    except Exception as error:
        # openpyxl drafts sheets with lxml if that is installed, which reports the disk's failures in its own way.
        if type(error).__name__ != "SerialisationError" or not str(error).startswith("IO_"):
            raise
        raise InputError(Problem(f"cannot be written: the disk may be full ({error})", str(path))) from None


def portable(name: str) -> str:
    """A user's name as part of a file's name, on any system and in any locale. Unlike names stay unlike."""
    if re.fullmatch(r"[A-Za-z0-9_-]{1,80}", name) and not re.fullmatch(r"(?i)con|prn|aux|nul|(com|lpt)[0-9]", name):
        return name
    digest = hashlib.sha256(name.encode("utf-8", "backslashreplace")).hexdigest()[:8]
    return "-".join([*re.findall(r"[A-Za-z0-9_]+", name[:60]), digest])


def _resolved(path: Path) -> Path:
    try:
        return path.resolve()
    except (OSError, RuntimeError, ValueError) as error:  # a loop of links, or a character that no name can hold
        raise InputError(Problem(f"cannot be written: {error}", str(path))) from None


def write_file(path: Path, content: str | bytes) -> None:
    """Replace a file in one step. Text is written as UTF-8, with its line endings as given."""
    refuse_source(path)
    target = _resolved(path)
    draft = target.parent / f".{uuid.uuid4().hex}.part"
    with writing(path):
        if target.exists() and not target.is_file():
            raise InputError(Problem("cannot be written: it is not an ordinary file", str(path)))
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("xb") as file:
                if target.exists():
                    with suppress(OSError):  # some file systems have no permissions
                        shutil.copymode(target, draft)
                # A file name that is not valid Unicode reaches Python as lone surrogates, and may be quoted in text.
                file.write(content.encode("utf-8", "backslashreplace") if isinstance(content, str) else content)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)


@contextmanager
def writing_folder(path: Path) -> Iterator[Path]:
    """Yield an empty folder to fill. On success its files replace those that an earlier call put in `path`.

    Other files in `path` are kept. If one of them is in the way, nothing is changed. An earlier file that this call
    does not replace is removed, unless somebody has changed it.
    """
    target = _resolved(path)
    with writing(path):
        if target.exists() and not target.is_dir():
            raise InputError(Problem("cannot be written: it is a file, and a folder is needed", str(path)))
        target.parent.mkdir(parents=True, exist_ok=True)
        # The draft must share a file system with the target, or moving it would be a copy that can stop half way.
        beside = target if target.exists() else target.parent
        with tempfile.TemporaryDirectory(prefix=".contractspec-", dir=beside) as scratch:
            draft = Path(scratch, "new")
            draft.mkdir()
            try:
                yield draft
            except InputError as error:  # the draft's name would mean nothing to the user
                if not any(str(draft) in (each.file or "") for each in error.problems):
                    raise
                raise InputError(*(replace(each, file=str(path)) for each in error.problems)) from None
            names = sorted(file.relative_to(draft).as_posix() for file in draft.rglob("*") if file.is_file())
            digests = {name: _digest(draft / name) for name in names}
            (draft / WRITTEN).write_bytes(json.dumps(digests, indent=0).encode() + b"\n")
            if target.exists():
                _swap(draft, target, [*names, WRITTEN], Path(scratch, "old"))
            else:
                draft.rename(target)


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _written_before(folder: Path, replaced: set[str]) -> list[str]:
    try:
        digests = dict(json.loads((folder / WRITTEN).read_bytes()))
        present = [name for name in digests if _inside(folder, name) and (folder / name).is_file()]
        ours = [name for name in present if name in replaced or _digest(folder / name) == digests[name]]
    except (OSError, ValueError, TypeError, RuntimeError):
        return []
    return list(dict.fromkeys([*ours, WRITTEN]))


def _inside(folder: Path, name: str) -> bool:
    return not Path(name).is_absolute() and Path(os.path.realpath(folder / name)) == folder / name


def _swap(draft: Path, target: Path, names: list[str], aside: Path) -> None:
    """Move the old files aside and the new ones in, and undo every move if any fails or is interrupted."""
    old = _written_before(target, set(names))
    ours = {*old, WRITTEN}
    for name in names:
        if not _inside(target, name) or (name not in ours and os.path.lexists(target / name)):
            hint = "Move it away, or choose another output folder."
            raise InputError(Problem("is in the way, and contractspec did not write it", str(target / name), hint=hint))
    for name in old:
        if name not in names or _digest(draft / name) != _digest(target / name):
            refuse_source(target / name)
    moves = [(target / name, aside / name) for name in old] + [(draft / name, target / name) for name in names]
    done: list[tuple[Path, Path]] = []
    try:
        for source, destination in moves:
            destination.parent.mkdir(parents=True, exist_ok=True)
            done.append((source, destination))
            source.replace(destination)
    except BaseException:
        for source, destination in reversed(done):
            if not source.exists():
                shutil.move(destination, source)
        raise
    for name in old:
        for parent in Path(name).parents[:-1]:
            with suppress(OSError):  # a folder that still holds something stays
                (target / parent).rmdir()
