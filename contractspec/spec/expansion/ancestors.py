"""Finding the files that a spec extends. A spec may come from a counterparty, and may name any file."""

from __future__ import annotations

import os
import posixpath
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from contractspec import limits
from contractspec.errors import shorten
from contractspec.io.document import YamlDocument, read_document
from contractspec.spec.expansion.tree import Located, tree_of
from contractspec.spec.model import FORMAT

PROJECT_VARIABLE = "CONTRACTSPEC_PROJECT"

Opener = Callable[[str, Located], YamlDocument]
"""Reads a file, given its path from the first spec's folder and the `extends` that names it."""


@dataclass(frozen=True)
class Ancestor:
    document: YamlDocument
    tree: Located
    """With the paths in it taken from the first spec's folder."""


def project_folder(spec: Path) -> Path:
    """The folder that the user names; or else the spec's git repository, the working folder or the spec's folder."""
    if named := os.environ.get(PROJECT_VARIABLE):
        return Path(named).resolve()
    folder = spec.absolute().parent.resolve()
    around = [each for each in (folder, *folder.parents) if each != each.parent]
    repositories = [each for each in around if (each / ".git").exists()]
    return next(iter([*repositories, *(each for each in around if each == Path.cwd().resolve())]), folder)


def file_opener(spec: Path, project: Path | None = None) -> Opener:
    def opened(name: str, extends: Located) -> YamlDocument:
        top = project.resolve() if project else project_folder(spec)
        path, real = spec.parent / name, Path(os.path.realpath(spec.parent / name))
        if not real.is_relative_to(top):
            hint = f"To allow it, set the environment variable {PROJECT_VARIABLE} to a folder that holds that file."
            raise extends.refusal(f"'{shorten(str(extends.value))}' is outside the project's folder, {top}", hint)
        if not os.path.isfile(real):  # noqa: PTH113
            raise extends.refusal(f"there is no file {path}", "The path is taken from the folder that holds the spec.")
        tidy = Path(os.path.normpath(path))
        return read_document(tidy if os.path.realpath(tidy) == str(real) else path)

    return opened


def no_files(name: str, extends: Located) -> YamlDocument:
    raise extends.refusal("a spec that is given as text cannot extend a file", "Save it, and read it with load(path).")


def ancestors(document: YamlDocument, opener: Opener) -> list[Ancestor]:
    """The spec, then the file that it extends, and so on."""
    chain, folder = [Ancestor(document, tree_of(document))], ""
    while extends := chain[-1].tree.entries("sections").get("extends"):
        if not isinstance(extends.value, str) or not extends.value:
            raise extends.refusal("expected the name of one file, as in 'extends: programme.yaml'")
        if len(chain) > limits.EXTENDED_FILES:
            raise extends.refusal(f"too many files extend one another (the limit is {limits.EXTENDED_FILES})")
        name = posixpath.join(folder, extends.value)
        parent, files = opener(name, extends), [str(each.tree.file) for each in chain]
        if os.path.realpath(str(parent.source.file)) in map(os.path.realpath, files):
            circle = " extends ".join([*files, str(parent.source.file)])
            raise extends.refusal(f"the files extend one another in a circle: {circle}")
        parent.check_format("spec", FORMAT)
        folder = posixpath.dirname(name)
        chain.append(Ancestor(parent, _moved(tree_of(parent), folder)))
    for each in chain:
        if "format" not in each.document.data:
            raise each.tree.refusal("the format version is missing", "Begin the file with 'format: 1'.")
    return chain


def _moved(node: Located, folder: str, place: tuple[str, ...] = ()) -> Located:
    """Each file names its documents and its map from its own folder."""
    if isinstance(node.value, dict) and place[:1] in ((), ("agreement",), ("reported",)):
        entries = node.value.items()
        return node.holding({k: _moved(each, folder, (*place, k.removeprefix("replace "))) for k, each in entries})
    match place:
        case ("agreement",) | ("agreement", "file") | ("reported", "map"):
            pass
        case ("agreement", "documents", _) | ("agreement", "documents", _, "file"):
            pass
        case _:
            return node
    return node.holding(posixpath.normpath(posixpath.join(folder, node.value))) if isinstance(node.value, str) else node
