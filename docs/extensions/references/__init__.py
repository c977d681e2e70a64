"""Writes the reference pages from the code as the manual is built, in place of `<!-- generated: NAME -->`."""

import re

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util.typing import ExtensionMetadata

from references import api, commands, fields

PAGES = {
    "spec-fields": fields.spec_reference,
    "study-fields": fields.study_reference,
    "map-fields": fields.map_reference,
    "commands": commands.reference,
    "api": api.reference,
}


def _generate(app: Sphinx, page: str, source: list[str]) -> None:
    source[0] = re.sub(r"<!-- generated: (\S+) -->", lambda found: PAGES[found[1]](), source[0])


def _outdated(app: Sphinx, env: BuildEnvironment, *changes: set[str]) -> list[str]:
    """Sphinx watches the pages, and cannot see that the code has changed."""
    return list(PAGES)


def setup(app: Sphinx) -> ExtensionMetadata:
    app.connect("source-read", _generate)
    app.connect("env-get-outdated", _outdated)
    return {"parallel_read_safe": True}
