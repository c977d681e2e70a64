"""What a new project can start from: the starter deal, or a part of the library."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from contractspec.checks.examples import run_examples
from contractspec.io.tables.writing import csv_bytes
from contractspec.ledger.inputs_table import inputs_table
from contractspec.ledger.model import frames_of
from contractspec.program.loading import load
from contractspec.reconcile.filed import map_path
from contractspec.spec.model import source_of

FILES = Path(__file__).parent / "files"


@dataclass(frozen=True)
class Template:
    """Files by their paths in the project, and those that the README's commands name."""

    files: Mapping[str, bytes]
    spec: str
    inputs: str | None = None
    reported: str | None = None
    study: str | None = None
    proved: str = "specs"
    """The folders whose specs should all prove."""
    filed: str | None = None
    """The folder of filed reports."""
    agreement: str | None = None


def library() -> Path:
    """A wheel holds the library inside the package, and a checkout beside it."""
    package = Path(__file__).parent.parent
    return package / "library" if (package / "library").is_dir() else package.parent / "specs"


def templates() -> dict[str, Callable[[], Template]]:
    found: dict[str, Callable[[], Template]] = {"starter": _starter}
    found |= {
        path.stem: partial(_single, path, f"specs/{path.name}") for path in sorted(library().glob("templates/*.yaml"))
    }
    found |= {"tutorial": _tutorial, "paper": _paper}
    found |= {path.stem: partial(_deal, path) for path in sorted(library().glob("deals/*.yaml"))}
    return found | {"library": _everything}


def _starter() -> Template:
    paths = ("specs/deal.yaml", "data/inputs.csv", "data/reported.csv", "study.yaml")
    files = {path: (FILES / Path(path).name).read_bytes() for path in (*paths, "specs/map.yaml", "specs/agreement.htm")}
    files |= {f"reports/{path.name}": path.read_bytes() for path in sorted(FILES.glob("reports/*"))}
    return Template(files, *paths, filed="reports", agreement="specs/agreement.htm")


def _copied(folders: Iterable[str]) -> dict[str, bytes]:
    """At the paths that the manual's examples use."""
    top = library()
    paths = (path for folder in folders for path in sorted((top / folder).rglob("*")) if path.is_file())
    return {f"specs/{path.relative_to(top).as_posix()}": path.read_bytes() for path in paths}


def _single(path: Path, name: str) -> Template:
    """With the inputs of a worked example that starts from the opening state, if there is one."""
    spec = load(path, project=library())
    for example, result in zip(spec.examples, run_examples(spec), strict=True):
        if not (example.opening or example.date or example.set):
            table = csv_bytes(inputs_table(frames_of(result.ledger)))
            return Template({name: path.read_bytes(), "data/inputs.csv": table}, name, "data/inputs.csv")
    return Template({name: path.read_bytes()}, name)


def _deal(path: Path) -> Template:
    data, name = f"data/{path.stem}", f"specs/deals/{path.name}"
    if (library() / data).is_dir():
        files = _copied([data]) | {"specs/data/README.md": (library() / "data/README.md").read_bytes()}
        tables = f"specs/{data}/inputs.csv", f"specs/{data}/expected.csv"
        deal = Template({name: path.read_bytes(), **files}, name, *tables)
    else:
        deal = _single(path, name)
    spec = load(path, project=library())
    needed = [Path(file).resolve() for file in (*source_of(spec).included, map_path(spec)) if file]
    files = {f"specs/{file.relative_to(library().resolve()).as_posix()}": file.read_bytes() for file in needed}
    return replace(deal, files={**deal.files, **files})


def _tutorial() -> Template:
    paths = ("specs/tutorial/deal.yaml", "specs/tutorial/inputs.csv", "specs/tutorial/reported.csv")
    return Template(
        _copied(["tutorial"]), *paths, filed="specs/tutorial/reports", agreement="specs/tutorial/agreement.htm"
    )


def _paper() -> Template:
    return Template(_copied(["paper"]), "specs/paper/reserve-trigger.yaml", study="specs/paper/study.yaml")


def _everything() -> Template:
    sound = "specs/paper specs/tutorial specs/templates specs/deals"
    return replace(_tutorial(), files=_copied(["."]), study=_paper().study, proved=sound)
