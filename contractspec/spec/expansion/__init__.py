"""Tables, `for` and `extends`. All are written out as a spec is loaded, so no later layer knows of them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from os import PathLike
from pathlib import Path

from contractspec.io.document import YamlDocument, read_document
from contractspec.spec.expansion.ancestors import Opener, ancestors, file_opener
from contractspec.spec.expansion.merging import merged
from contractspec.spec.expansion.repeating import Repeater
from contractspec.spec.expansion.tables import read_tables
from contractspec.spec.expansion.tree import Located, document_of
from contractspec.spec.model import FORMAT

SECTIONS = ("extends", "tables", "programme")
"""A file with none of these is taken as it stands, whatever its texts hold."""


def is_programme(data: object) -> bool:
    """Whether a file says that it is only for other files to extend."""
    return isinstance(data, dict) and data.get("programme") == "true"


def read_expanded(path: Path, project: str | PathLike[str] | None = None) -> YamlDocument:
    return expanded(read_document(path), file_opener(path, None if project is None else Path(project)))


def expanded(document: YamlDocument, opener: Opener) -> YamlDocument:
    if not isinstance(document.data, dict) or document.data.keys().isdisjoint(SECTIONS):
        return document
    document.check_format("spec", FORMAT)
    chain = ancestors(document, opener)
    trees = [each.tree for each in reversed(chain)]
    for tree in trees:
        if (mark := tree.entries("sections").get("programme")) and mark.value not in ("true", "false"):
            raise mark.refusal("expected true or false after 'programme'")
    if is_programme(document.data):
        hint = "Give the file of a deal that extends it."
        raise chain[0].tree.entries("sections")["programme"].refusal("this is a programme, and not a deal", hint)
    # The tables are merged first, so that a programme's rules are repeated for the deal's own rows.
    tables = reduce(merged, (_part(tree, ["tables"]) for tree in trees)).entries("sections").get("tables")
    repeater = Repeater(read_tables(tables))
    rules = (_part(tree, [key for key in tree.entries("sections") if key not in SECTIONS]) for tree in trees)
    whole = reduce(merged, map(repeater.expanded, rules))
    included = tuple(str(each.tree.file) for each in chain[1:])
    return document_of(whole, included, tuple(problem for each in chain for problem in each.document.problems))


def _part(tree: Located, sections: Sequence[str]) -> Located:
    return tree.holding({key: node for key, node in tree.entries("sections").items() if key in sections})
