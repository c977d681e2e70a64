"""The review pack: one page, built by Sphinx, with the evidence beside it."""

from __future__ import annotations

import io
import logging
import tempfile
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import additional_nodes, docutils_namespace, patch_docutils, register_node

from contractspec import __version__
from contractspec.agreement.tracing.locating import Copies
from contractspec.errors import InputError
from contractspec.io.markup import printable
from contractspec.io.output import writing_folder
from contractspec.io.tables import TableOptions
from contractspec.prose.regimes import regimes
from contractspec.prover.evidence.writing import evidence_files
from contractspec.reconcile.extraction import Progress, Reports, report_paths
from contractspec.report.catalogue import PARTS
from contractspec.report.parts.clauses import clauses_apart
from contractspec.report.parts.common import THEME, stylesheet
from contractspec.report.parts.proofs import EVIDENCE, WORKBOOK, run_files
from contractspec.report.parts.summary import answers
from contractspec.report.review import Review
from contractspec.report.sphinx import PACKED
from contractspec.spec.model import Spec, require_spec
from contractspec.workbook import export

File = str | PathLike[str]


@dataclass(frozen=True)
class Pack:
    """A review pack that has been written."""

    index: Path
    """The page to open."""
    summary: dict[str, str]
    """The questions of its first screen, each with its short answer."""
    warnings: tuple[str, ...]
    """Anything that the pack had to leave out, or that Sphinx warned of."""


def write_pack(
    spec: Spec,
    out: File,
    *,
    inputs: File | None = None,
    reported: File | None = None,
    filed: Reports | None = None,
    agreement: Copies | None = None,
    study: File | None = None,
    options: TableOptions | None = None,
    progress: Progress | None = None,
) -> Pack:
    """Prove a spec and write its review pack to the folder `out`, whole or not at all.

    With `inputs` and `reported`, the tables that `reconcile` takes (read with any `options`), the pack holds the
    reconciliation. `filed` reports, as `reconcile_filed` takes them, can stand for both tables, and `progress` is then
    told how many have been read. With a `study` file, the pack holds the simulation. `agreement` gives your
    copies of the deal's documents, as `trace` takes them, and the pack shows the clauses' words from those.
    Raises InputError if any of them cannot be used.
    """
    require_spec(spec)
    review = Review(
        spec,
        inputs=_path(inputs),
        reported=_path(reported),
        filed=() if filed is None else report_paths(filed),
        agreement=agreement,
        study=_path(study),
        options=options,
        progress=progress,
    )
    return write_review(review, Path(out))


def _path(file: File | None) -> Path | None:
    return None if file is None else Path(file)


def write_review(review: Review, out: Path) -> Pack:
    with writing_folder(out) as folder:
        # The user's files come first, so that nobody waits for the proofs only to hear of a fault in a table.
        _ = review.trace, review.ledger, review.examples, review.simulation
        _attach(review, folder)
        review.attached = tuple(
            sorted(file.relative_to(folder).as_posix() for file in folder.rglob("*") if file.is_file())
        )
        page, warnings = _build(review)
        (folder / "index.html").write_bytes(page)
    if isinstance(review.trace, str):
        warnings = (f"The pack does not have the agreement's words: {review.trace}", *warnings)
    if review.workbook_fault:
        warnings = (f"The pack has no workbook. {WORKBOOK}: {review.workbook_fault}", *warnings)
    return Pack(out / "index.html", {each.question: each.headline for each in answers(review)}, warnings)


def _attach(review: Review, folder: Path) -> None:
    (folder / EVIDENCE).mkdir()
    # With no path given, the evidence holds its own copy of the spec, so it can be verified wherever the pack is sent.
    for name, content in evidence_files(review.proofs).items():
        (folder / EVIDENCE / name).write_bytes(content)
    for result in review.proofs.results:
        if example := result.counterexample or result.witness:
            for run, name in enumerate(run_files(result)):
                example.save(folder / name, run=run)
    if (inputs := review.inputs_table) is not None:
        # The inputs have been read already. What is left to refuse is a run that a workbook cannot hold, such as one
        # that is too long or has missing dates. The rest of the pack is still worth having.
        try:
            export(review.spec, inputs, folder / WORKBOOK, options=review.options)
        except InputError as error:
            review.workbook_fault = error.problems[0].cause


def _contents(review: Review) -> dict[str, str]:
    """The parts that have something to say of this deal. Those whose absence a reviewer should be told of stay."""
    spec = review.spec
    wanted = {
        "regimes": len(regimes(spec)) > 1,
        "triggers": bool(spec.triggers),
        "rankings": bool(spec.ranking),
        "coverage": review.register is not None,
        "clauses": bool(clauses_apart(review.cited)),
        "study": review.simulation is not None,
    }
    return {name: heading for name, (heading, _) in PARTS.items() if wanted.get(name, True)}


def _source(contents: dict[str, str]) -> str:
    def section(name: str, heading: str) -> str:
        underline = ("=" if name == "summary" else "-") * len(heading)
        return f".. _{name}:\n\n{heading}\n{underline}\n\n.. contractspec-{name}::\n"

    return "\n".join(section(name, heading) for name, heading in contents.items())


def _build(review: Review) -> tuple[bytes, tuple[str, ...]]:
    contents, deal, warnings = _contents(review), printable(review.spec.name), io.StringIO()
    styles = stylesheet("page.css") + stylesheet("parts.css")
    settings = {
        "extensions": ["contractspec.report.sphinx"],
        "html_theme": THEME.name,
        "html_theme_path": [str(THEME.parent)],
        "html_permalinks": False,
        "html_use_index": False,
        "html_copy_source": False,
        "smartquotes": False,
    }
    context = {"deal": deal, "contents": contents.items(), "styles": styles, "contractspec_version": __version__}

    def name_the_deal(app: Sphinx, doctree: nodes.document, docname: str) -> None:
        next(doctree.findall(nodes.title))[:] = [nodes.Text(deal)]

    # Sphinx takes over its logger and unregisters all nodes, which a build that has called us is still using.
    logger = logging.getLogger("sphinx")
    token, handlers, registered = PACKED.set(review), logger.handlers[:], set(additional_nodes)
    try:
        with tempfile.TemporaryDirectory(prefix="contractspec-") as scratch, patch_docutils(), docutils_namespace():
            source, built = Path(scratch, "source"), Path(scratch, "built")
            source.mkdir()
            (source / "index.rst").write_text(_source(contents), encoding="utf-8")
            app = Sphinx(source, None, built, built / "trees", "singlehtml", settings, status=None, warning=warnings)
            app.connect("doctree-resolved", name_the_deal)
            app.connect("html-page-context", lambda app, page, template, values, doctree: values.update(context))
            app.build()
            return (built / "index.html").read_bytes(), tuple(warnings.getvalue().splitlines())
    finally:
        PACKED.reset(token)
        logger.handlers[:] = handlers
        for node in registered:
            register_node(node)
