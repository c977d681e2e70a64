"""A Sphinx extension: each part of the review pack as a directive, `contractspec-waterfall` and so on."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from contextvars import ContextVar
from pathlib import Path
from typing import Any, ClassVar
from weakref import WeakKeyDictionary

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective
from sphinx.util.typing import ExtensionMetadata

from contractspec import __version__
from contractspec.errors import ContractSpecError, InputError
from contractspec.io.markup import on_one_page, to_html
from contractspec.program.loading import load
from contractspec.report.catalogue import PARTS
from contractspec.report.doctree import blocks
from contractspec.report.parts.common import THEME, framed
from contractspec.report.review import Review

PACKED: ContextVar[Review | None] = ContextVar("packed", default=None)
"""The review that a pack is being built from. Its directives name no file, so no user's text is parsed as markup."""
_REVIEWS = WeakKeyDictionary[nodes.document, dict[object, Review]]()
_FILES = ("inputs", "reported", "filed", "study")


class Part(nodes.General, nodes.Element):
    """Holds a part until its page is whole, when it is known which links have something to point at."""


class PartDirective(SphinxDirective):
    """Takes the path of a spec, from the page or, with a leading slash, from the top of the documents."""

    optional_arguments = 1
    final_argument_whitespace = True
    option_spec: ClassVar[dict[str, Callable[[str], Any]]] = dict.fromkeys(
        (*_FILES, "set"), directives.unchanged_required
    )

    def run(self) -> list[nodes.Node]:
        packed = PACKED.get()
        _, make = PARTS[self.name.lower().removeprefix("contractspec-")]
        try:
            part = Part(content=framed(make(packed or self._review()), guest=packed is None))
        except ContractSpecError as error:
            if packed:
                raise
            raise self.error(str(error)) from None
        self.set_source_info(part)
        return [part]

    def _path(self, given: str) -> Path:
        path = self.env.relfn2path(given)[1]
        self.env.note_dependency(path)
        return Path(path)

    def _review(self) -> Review:
        """Directives of a page that name the same files share their proofs and runs."""
        if not self.arguments:
            raise InputError(f"'{self.name}' needs the path of a spec")
        spec = self._path(self.arguments[0])
        files = {option: self._path(self.options[option]) for option in _FILES if option in self.options}
        settings = self.options.get("set", "")
        reviews = _REVIEWS.setdefault(self.state.document, {})
        key = (spec, settings, *files.items())
        if key not in reviews:
            values = {name: value for name, _, value in (each.partition("=") for each in settings.split())}
            identity = ascii((self.env.docname, self.env.relfn2path(self.arguments[0])[0], settings))
            prefix = f"cs{hashlib.sha256(identity.encode()).hexdigest()[:6]}-"
            reviews[key] = Review(
                load(spec).with_parameters(values),
                prefix=prefix,
                inputs=files.get("inputs"),
                reported=files.get("reported"),
                filed=[files["filed"]] if "filed" in files else (),
                study=files.get("study"),
            )
        for path in reviews[key].files.values():
            self.env.note_dependency(str(path))
        return reviews[key]


def _resolve(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    held = list(doctree.findall(Part))
    sections = doctree.findall(nodes.section) if PACKED.get() else ()
    anchors = (anchor for section in sections for anchor in section["ids"])
    for node, part in zip(held, on_one_page([node["content"] for node in held], anchors=anchors), strict=True):
        as_html = app.builder.format == "html"
        node.replace_self([nodes.raw("", to_html(part), format="html")] if as_html else blocks((part,)))


def _copy_styles(app: Sphinx) -> None:
    if app.builder.format == "html":
        target = Path(app.outdir, "_static", "contractspec.css")
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes((THEME / "parts.css").read_bytes())


def setup(app: Sphinx) -> ExtensionMetadata:
    for name in PARTS:
        app.add_directive(f"contractspec-{name}", PartDirective)
    app.add_css_file("contractspec.css")
    app.connect("builder-inited", _copy_styles)
    app.connect("doctree-resolved", _resolve)
    return {"version": __version__, "env_version": 1, "parallel_read_safe": True, "parallel_write_safe": True}
