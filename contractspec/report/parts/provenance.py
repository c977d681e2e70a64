"""Hashes, versions, and the commands that make the pack again."""

from __future__ import annotations

import hashlib
import platform
import shlex
from importlib import metadata
from pathlib import Path

from contractspec import __version__, limits
from contractspec.agreement.tracing.results import Trace
from contractspec.io.markup import Content, el, facts, table
from contractspec.io.numbers import exact_text
from contractspec.io.text import read_bytes
from contractspec.program.digest import meaning_hash
from contractspec.report.parts.common import aside
from contractspec.report.review import Review

_LIBRARIES = ("z3-solver", "numpy", "pydantic", "holidays", "sphinx")


def provenance(review: Review) -> Content:
    files: list[list[Content]] = [
        [
            role,
            el("code", path.as_posix()),
            el("code", hashlib.sha256(read_bytes(path, limits.ARCHIVE_BYTES)).hexdigest()),
        ]
        for role, path in review.files.items()
    ]
    versions = [f"contractspec {__version__}", f"Python {platform.python_version()}"]
    versions += [f"{name} {metadata.version(name)}" for name in _LIBRARIES]
    record = review.simulation.record if review.simulation else None
    meaning = el("div.aside", "Layout, comments, labels and quoted text do not change this hash.")
    return [
        facts(
            ("Meaning of the spec", [el("code", meaning_hash(review.spec)), meaning]),
            ("Inflow models", el("code", record.inflows_hash) if record else None),
            *(
                (f"Structure {name}", el("code", digest))
                for name, digest in (record.spec_hashes.items() if record else ())
            ),
            ("Versions", ", ".join(versions)),
        ),
        table(["Role", "File", "SHA-256"], files) if files else None,
        el("h3", "Commands"),
        _commands(review),
    ]


def _commands(review: Review) -> Content:
    if review.spec.path is None or review.overrides is None:
        return aside("This spec was built or changed in Python, so no command reproduces it.")

    def quoted(path: Path) -> str:
        return shlex.quote(path.as_posix())

    spec = quoted(review.spec.path)
    changes = "".join(
        f" --set {shlex.quote(f'{name}={exact_text(value)}')}" for name, value in review.overrides.items()
    )
    given = {"inputs": review.inputs, "reported": review.reported, "study": review.study}
    options = "".join(f" --{name} {quoted(path)}" for name, path in given.items() if path)
    filed = "".join(f" --filed {quoted(path)}" for path in review.filed)
    chosen = review.options.model_dump(exclude_none=True) if review.options else {}
    reading = "".join(f" --{name} {shlex.quote(value)}" for name, value in chosen.items())
    documents = review.trace.documents if review.agreement and isinstance(review.trace, Trace) else ()
    copies = "".join(f" --agreement {shlex.quote(f'{each.name}={each.file}')}" for each in documents)
    lines = [f"report {spec}{changes}{filed}{copies}{options}{reading} --out pack", f"check {spec}{changes}"]
    lines += [f"prove {spec}{changes}", "verify pack/evidence"]
    if filed:
        lines.append(f"reconcile {spec}{filed}{changes}")
    if review.inputs and review.reported:
        lines.append(f"reconcile {spec} {quoted(review.inputs)} {quoted(review.reported)}{changes}{reading}")
    lines += [f"trace {spec}{copies}{changes}"] if review.spec.agreement or copies else []
    lines += [f"simulate {quoted(review.study)}"] if review.study else []
    guide = (
        "The first makes this pack. The others repeat its parts, and “verify” checks the proofs with a second solver."
    )
    return [aside(guide), el("div.commands", (el("div", el("code", f"contractspec {line}")) for line in lines))]
