"""Writing evidence: for each spec, a manifest and a standalone SMT-LIB file for every obligation."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import count
from os import PathLike
from pathlib import Path

from contractspec import __version__
from contractspec.errors import InputError, Problem
from contractspec.io.numbers import exact_text
from contractspec.io.output import portable, write_file, writing_folder
from contractspec.program.loading import load
from contractspec.prover.evidence import manifest, stored_wording
from contractspec.prover.evidence.certificate import certificate_of
from contractspec.prover.evidence.locating import find_spec
from contractspec.prover.evidence.manifest import INDEX, MANIFEST, Index, Manifest
from contractspec.prover.kernel.remarks import EDITION
from contractspec.prover.results import Proofs
from contractspec.spec.finding import OWN_COPY
from contractspec.spec.loading import to_yaml
from contractspec.spec.model import Spec


def evidence_files(proofs: Proofs, spec_path: str | PathLike[str] | None = None) -> dict[str, bytes]:
    """One spec's evidence. If its file is not named, or no longer says what was proved, a copy is included."""
    certificate = certificate_of(proofs)
    files = {name: text.encode() for name, text in certificate.files.items()}
    settings = None if spec_path is None else _settings(certificate.spec)
    if spec_path is None or settings is None:
        files[OWN_COPY], spec_path = to_yaml(certificate.spec).encode(), OWN_COPY
    record = Manifest(
        format=1,
        edition=EDITION,
        name=certificate.spec.name,
        spec=Path(spec_path).as_posix(),
        spec_hash=proofs.spec_hash,
        settings=settings or {},
        only=certificate.only,
        versions={"contractspec": __version__, "z3": certificate.solver},
        assumptions=[stored_wording.assumption(each) for each in certificate.assumptions],
        invariants=certificate.invariants,
        results=certificate.results,
        witnesses=certificate.witnesses,
        steps=certificate.steps,
        files={name: manifest.sha256(content) for name, content in files.items()},
    )
    return {MANIFEST: manifest.to_json(record.sealed()), **files}


def _settings(spec: Spec) -> dict[str, str] | None:
    """The parameters that make the spec's file into this spec, if any do."""
    with suppress(InputError, KeyError):
        if spec.path:
            filed = load(spec.path)
            values = {
                n: exact_text(p.value) for n, p in spec.parameters.items() if p.value != filed.parameters[n].value
            }
            return values if filed.with_parameters(values) == spec else None
    return None


def save_evidence(proofs: Proofs | Iterable[Proofs], folder: str | PathLike[str]) -> list[Path]:
    """Write the evidence for each spec to a folder of its own inside `folder`, and return those folders.

    Evidence of other specs that is already in `folder` is kept.
    """
    out, written = Path(folder), list[Path]()
    listed = _listed(out)
    for each in [proofs] if isinstance(proofs, Proofs) else proofs:
        spec = certificate_of(each).spec
        files = evidence_files(each, spec.path and _recorded_path(spec.path, out))
        target = next(out / name for name in _names(spec) if out / name not in written and _is_free(out / name, spec))
        with writing_folder(target) as draft:
            for name, content in files.items():
                (draft / name).write_bytes(content)
        written.append(target)
        folders = sorted({*listed, *(path.name for path in written)})
        write_file(out / INDEX, manifest.to_json(Index(format=1, folders=folders)))
    return written


def _listed(out: Path) -> list[str]:
    try:
        names = manifest.read(out / INDEX, Index).folders if (out / INDEX).exists() else []
    except ValueError:
        hint = "Move it away, or choose another output folder."
        raise InputError(
            Problem("is in the way, and is not an index of evidence", str(out / INDEX), hint=hint)
        ) from None
    return [name for name in names if (out / name).is_dir()]


def _names(spec: Spec) -> Iterator[str]:
    stem = re.sub(r"[^A-Za-z0-9_-]+", "-", spec.path.stem if spec.path else spec.name).strip("-")[:80] or "spec"
    stem = portable(stem)
    yield stem
    yield from (f"{stem}-{number}" for number in count(2))


def _is_free(folder: Path, spec: Spec) -> bool:
    """Whether a folder holds no evidence of some other spec that still exists."""
    try:
        stored = manifest.read(folder / MANIFEST, Manifest)
    except (InputError, ValueError):
        return True
    other = find_spec(stored, folder)
    return other is None or stored.spec == OWN_COPY or spec.path is None or other.resolve() == spec.path.resolve()


def _recorded_path(spec: Path, out: Path) -> Path:
    """Relative to the working folder if it is inside that, so that the bytes do not depend on where they are put."""
    spec, here = spec.resolve(), Path.cwd().resolve()
    if spec.is_relative_to(here):
        return spec.relative_to(here)
    with suppress(ValueError):  # on different drives
        return spec.relative_to(os.path.commonpath([spec.parent, out.resolve()]))
    return spec
