"""Which spec a piece of evidence is checked against. Evidence may come from a counterparty, and may name any file."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from pathlib import Path

from contractspec.errors import InputError
from contractspec.program.digest import meaning_hash
from contractspec.program.loading import load
from contractspec.prover.evidence.manifest import INDEX, MANIFEST, Manifest
from contractspec.prover.kernel.verification_conditions import opted_in
from contractspec.spec.finding import OWN_COPY, is_spec
from contractspec.spec.model import Spec


def as_proved(spec: Spec, stored: Manifest) -> Spec:
    """A spec, with the parameters and the optional properties that the evidence was made with."""
    settings = {name: Fraction(value) for name, value in stored.settings.items()}
    return opted_in(spec.with_parameters(settings), stored.only or ())


def find_spec(stored: Manifest, folder: Path) -> Path | None:
    """The file that the evidence names: in a folder above the evidence, or else in the working folder."""
    if stored.spec == OWN_COPY and OWN_COPY in stored.files:
        bases = [folder]
    else:  # a copy of the spec that lies among the evidence must not hide a change to the real one
        bases = sorted([folder.resolve(), *folder.resolve().parents, Path()], key=_holds_evidence)
    return next((base / stored.spec for base in bases if os.path.isfile(base / stored.spec)), None)  # noqa: PTH113


def _holds_evidence(folder: Path) -> bool:
    return (folder / MANIFEST).exists() or (folder / INDEX).exists()


@dataclass(frozen=True)
class Locator:
    top: Path
    """The folder that `verify` was given."""
    root: Path | None
    """The folder of the user's own specs. With one, no other spec will do."""

    def spec_for(self, stored: Manifest, folder: Path) -> Path | None:
        if self.root is None:
            return find_spec(stored, folder)
        named = Path(stored.spec)
        path = self.root / named
        leaves_root = named.is_absolute() or ".." in named.parts
        if not leaves_root and os.path.isfile(path) and not self.is_copy(path, folder):  # noqa: PTH113
            return path
        candidates = (each for each in self._specs_in_root if not self.is_copy(each, folder))
        return next((each for each in candidates if _is_about(stored, each)), None)

    def is_copy(self, path: Path, folder: Path) -> bool:
        """Whether a spec came with the evidence. One that the user chose, by putting the root there, did not."""
        areas = [self.top.resolve(), folder.resolve()]
        if (areas[1].parent / INDEX).exists():
            areas.append(areas[1].parent)
        chosen = self.root and self.root.resolve()
        spec = path.resolve()
        return any(spec.is_relative_to(area) and not (chosen and chosen.is_relative_to(area)) for area in areas)

    @cached_property
    def _specs_in_root(self) -> Sequence[Path]:
        root = self.root
        return [] if root is None else [path for path in sorted(root.rglob("*")) if is_spec(path, root)]


def _is_about(stored: Manifest, path: Path) -> bool:
    with suppress(InputError, ValueError, ArithmeticError):
        return meaning_hash(as_proved(load(path), stored)) == stored.spec_hash
    return False
