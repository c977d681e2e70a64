"""Which file is the user's copy of each document that a spec names."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from os import PathLike
from pathlib import Path, PurePath

from contractspec import limits
from contractspec.errors import InputError, Problem, suggest
from contractspec.io.text import read_bytes
from contractspec.spec.agreement import ONLY_DOCUMENT, DealDocument, documents_of
from contractspec.spec.model import Spec, source_of

FilePath = str | PathLike[str]
Copies = FilePath | Sequence[FilePath] | Mapping[str, FilePath]
"""Files, or folders that hold them. A mapping says which of the spec's documents each file is."""

_MOST_FILES = 500


def named_files(spec: Spec) -> dict[str, Path]:
    """Where the spec says that its documents are."""
    folder = spec.path.parent if spec.path else Path()
    return {name: folder / document.file for name, document in documents_of(spec.agreement).items()}


def locate(spec: Spec, copies: Copies | None, *, otherwise: dict[str, Path] | None = None) -> dict[str, Path]:
    """A file that is given is matched to a document by its SHA-256, then by its name, then by elimination.

    A document that is not given is taken from `otherwise`, or else from where the spec says.
    """
    documents, source = documents_of(spec.agreement), source_of(spec)
    if isinstance(copies, str | PathLike):
        copies = [copies]
    if not documents and not copies:
        hint = "Add 'agreement: FILE' to the spec, or give --agreement FILE."
        raise InputError(source.problem((), "the spec names no agreement", hint))
    if isinstance(copies, Mapping):
        found = {name: Path(file) for name, file in copies.items()}
        for name in (name for name in found if documents and name not in documents):
            raise InputError(
                source.problem(("agreement",), f"the spec has no document '{name}'", suggest(name, documents))
            )
    elif documents:
        found = _matched(documents, [Path(each) for each in copies or ()])
    else:
        files = [Path(each) for each in copies or ()]
        found = {ONLY_DOCUMENT: files[0]} if len(files) == 1 else {file.stem: file for file in files}
    own = otherwise or named_files(spec)
    # A spec may come from a counterparty, and must not have us wait on a pipe or a device.
    if missing := [name for name, path in own.items() if name not in found and not path.is_file()]:
        raise InputError(*(_missing(spec, name, documents[name], own[name]) for name in missing))
    return own | found


def _missing(spec: Spec, name: str, document: DealDocument, path: Path) -> Problem:
    place = ("agreement",) if spec.agreement and spec.agreement.file else ("agreement", "documents", name)
    hint = "The name is relative to the spec's folder."
    if document.source:
        hint = f"Save a copy under that name, or give --agreement FILE. It is published at: {document.source.strip()}"
    return source_of(spec).problem(place, f"there is no file {path}", hint)


def _matched(documents: Mapping[str, DealDocument], given: list[Path]) -> dict[str, Path]:
    files = [path for path in given if not path.is_dir()]
    candidates = [*files, *(file for path in given if path.is_dir() for file in _files_in(path))]
    hashes = {sha256_of(path): path for path in reversed(candidates)} if len(candidates) * len(documents) > 1 else {}
    found = {name: hashes[each.sha256] for name, each in documents.items() if each.sha256 and each.sha256 in hashes}
    for name, document in documents.items():
        alike = [
            path for path in candidates if path.name == PurePath(document.file).name and path not in found.values()
        ]
        if name not in found and len(alike) == 1:
            found[name] = alike[0]
    for folder in given:
        if folder.is_dir() and not any(path.is_relative_to(folder) for path in found.values()):
            names = ", ".join(PurePath(each.file).name for each in documents.values())
            hint = f"Give the file itself. In a folder, a document is known by its SHA-256 or its name: {names}"
            raise InputError(Problem("this folder holds none of the spec's documents", str(folder), hint=hint))
    spare, wanted = [path for path in files if path not in found.values()], [n for n in documents if n not in found]
    if len(spare) == len(wanted) == 1:
        return found | {wanted[0]: spare[0]}
    if spare:
        hint = f"Say which, as in --agreement {(wanted or list(documents))[0]}={spare[0]}"
        raise InputError(Problem("it is not clear which of the spec's documents this is", str(spare[0]), hint=hint))
    return found


def _files_in(folder: Path) -> Iterator[Path]:
    return iter(sorted(islice((path for path in folder.rglob("*") if path.is_file()), _MOST_FILES)))


def sha256_of(path: Path) -> str | None:
    with suppress(InputError):
        return hashlib.sha256(read_bytes(path, limits.AGREEMENT_BYTES)).hexdigest() if path.is_file() else None
    return None
