"""Loading a spec and checking all of it."""

from __future__ import annotations

from os import PathLike
from pathlib import Path

from contractspec.errors import InputError
from contractspec.io.document import YamlDocument, parse_document
from contractspec.program.lowering import check_formulas
from contractspec.spec.expansion import expanded, read_expanded
from contractspec.spec.expansion.ancestors import no_files
from contractspec.spec.loading import salvage
from contractspec.spec.model import Spec


def load(path: str | PathLike[str], *, project: str | PathLike[str] | None = None) -> Spec:
    """Read a spec from a YAML or JSON file.

    If the spec has mistakes, this raises InputError. The error lists every mistake, each with its line.
    The spec may extend only files in the project's folder. Give `project` to say which folder that is.
    """
    return checked_spec(read_expanded(Path(path), project))


def loads(text: str, *, file: str = "<text>") -> Spec:
    """Read a spec from a string of YAML or JSON. Error messages use `file` as the name of that string."""
    return checked_spec(expanded(parse_document(text.lstrip("\ufeff"), file), no_files))


def checked_spec(document: YamlDocument) -> Spec:
    salvaged = salvage(document)
    problems = list(salvaged.problems)
    if salvaged.spec is not None:
        try:
            check_formulas(salvaged.spec, salvaged.broken)
        except InputError as error:
            problems += error.problems
    if problems or salvaged.spec is None:
        raise InputError(*sorted(problems, key=lambda problem: problem.line or 0))
    return salvaged.spec
