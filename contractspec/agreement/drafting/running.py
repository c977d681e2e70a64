"""`draft`: from a deal's documents to a first spec."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from contractspec.agreement.drafting.dates import draft_calendar
from contractspec.agreement.drafting.layout import yaml_of
from contractspec.agreement.drafting.notes import choose_size, draft_notes, sizes_offered
from contractspec.agreement.drafting.priorities import DraftedOrder, draft_orders
from contractspec.agreement.drafting.waterfall import DraftedStep, Waterfall
from contractspec.agreement.drafting.worksheet import Entry, Worksheet
from contractspec.agreement.opening import Progress
from contractspec.agreement.tracing.bundle import bundle_of
from contractspec.errors import InputError, Problem
from contractspec.io.numbers import exact_text, parse_number
from contractspec.io.output import write_file
from contractspec.io.sources import protecting_sources
from contractspec.outcomes import JSON_FORMAT
from contractspec.program.loading import loads
from contractspec.spec.drafts import fingerprints
from contractspec.spec.fields import NumberLike
from contractspec.spec.model import FORMAT, Spec

File = str | os.PathLike[str]

_SECTIONS = ("parameters", "inputs", "accounts", "positions", "groups", "caps", "define", "triggers")
_DEAL = re.compile(r"(?:[A-Z][A-Za-z&-]+ ){1,6}(?:Trust \d{4}-\w+|\d{4}-\w+ (?:Owner )?Trust)")
_CURRENCIES = {"$": "USD", "€": "EUR", "£": "GBP"}


@dataclass(frozen=True)
class Draft:
    """A first spec, written from a deal's documents."""

    spec: Spec
    """The spec. Its `open_items` are the questions that a person must answer."""
    text: str
    """The spec as YAML, with its comments."""
    steps: tuple[DraftedStep, ...]
    size: str | None
    """The size of deal that was drafted, if the document offers several."""
    sizes: tuple[str, ...]
    """The sizes of deal that the document offers."""
    notes: tuple[str, ...]
    """What a reader should know about how the files were read, such as that hidden text was left out."""

    def to_json(self) -> dict[str, Any]:
        """What `draft --json` prints."""
        return {
            "format": JSON_FORMAT,
            "steps": [asdict(step) for step in self.steps],
            "open_items": [{"name": name} | item.model_dump() for name, item in self.spec.open_items.items()],
            "size": self.size,
            "sizes": list(self.sizes),
            "notes": list(self.notes),
        }


def draft(
    documents: File | Sequence[File],
    out: File | None = None,
    *,
    size: NumberLike | None = None,
    replace: bool = False,
    progress: Progress | None = None,
) -> Draft:
    """Write a first spec from a deal's agreements or its prospectus. What is not plain becomes an open item.

    With `out`, the spec is saved in that file, which must be new unless `replace` is true. `size` chooses among the
    sizes of deal that a preliminary prospectus offers; the default is the first. Raises InputError if a document
    cannot be read, or if none has a priority of payments.
    """
    paths = [Path(each) for each in ([documents] if isinstance(documents, str | os.PathLike) else documents)]
    target = None if out is None else Path(out)
    if not paths:
        raise InputError("give at least one document to draft from")
    if target and target.is_file() and not replace:
        hint = "Choose another name, or use --replace to lose the edits in it."
        raise InputError(Problem("already exists", str(target), hint=hint))
    try:
        wanted = None if size is None else parse_number(size)
    except ValueError as error:
        raise InputError(f"size: {error}") from None
    with protecting_sources():
        sheet = Worksheet(bundle_of(_named(paths), {}, progress))
        if not sheet.bundle.priorities:
            hint = "Give the document that lists the payments too. 'contractspec outline' shows what a document has."
            raise InputError(Problem("no priority of payments was found", ", ".join(map(str, paths)), hint=hint))
        sizes = sizes_offered(sheet)
        choose_size(sheet, sizes, wanted)
        dates = draft_calendar(sheet)
        draft_notes(sheet, sizes, dates.day)
        orders = draft_orders(sheet)
        waterfall = Waterfall(sheet)
        for order in orders:
            waterfall.add(order)
        data = _head(sheet, orders, target) | {"calendar": dates.calendar} | _body(sheet, waterfall)
        file = str(target or "draft.yaml")
        data["drafted"] = " ".join(dict.fromkeys(fingerprints(loads(yaml_of(data), file=file)).values()))
        text = yaml_of(data)
        spec = loads(text, file=file)
        if target:
            write_file(target, text)
    notes = (str(each) for part in sheet.bundle.parts.values() for each in part.index.document.remarks)
    chosen = exact_text(sheet.size) if sheet.size else None
    return Draft(spec, text, tuple(waterfall.steps), chosen, tuple(map(exact_text, sizes)), tuple(notes))


def _named(paths: Sequence[Path]) -> dict[str, Path]:
    """Each document under a short name, with which its citations begin if there are several."""
    named: dict[str, Path] = {}
    for path in dict.fromkeys(paths):
        kinds = re.findall(r"prospectus|indenture|servicing", path.stem.lower())
        stem = "_".join(kinds[:1] or re.findall(r"[a-z]{3,}", path.stem.lower())[:2]) or "agreement"
        stem = "agreement" if stem in ("all", "and", "not", "true", "false", "calendar") else stem[:40]
        named[f"{stem}_{len(named) + 1}" if stem in named else stem] = path
    return named


def _head(sheet: Worksheet, orders: Sequence[DraftedOrder], target: Path | None) -> Entry:
    text, folder = sheet.document.text, target.parent if target else Path()
    titles = Counter(_DEAL.findall(text[:200_000]))
    signs = Counter(re.findall(r"[$€£](?= ?\d)", text))
    documents = {
        name: {
            "file": Path(os.path.relpath(Path(part.file).resolve(), folder.resolve())).as_posix(),
            "sha256": part.sha256,
        }
        for name, part in sheet.bundle.parts.items()
    }
    lists = [each.priority.name for order in orders for each in (order, *order.inner)]
    chosen = f", for the deal size of {exact_text(sheet.size, grouped=True)}" if sheet.size else ""
    return {
        "format": FORMAT,
        "name": titles.most_common(1)[0][0] if titles else Path(sheet.bundle.file_at(0)).stem,
        "credit": f"Drafted by contractspec from the documents below{chosen}.",
        "agreement": {
            "documents": documents,
            "priorities": lists if all(name and sheet.bundle.find(name).clauses for name in lists) else None,
        },
        "currency": _CURRENCIES[signs.most_common(1)[0][0]] if signs else None,
        "rounding": {"unit": "0.01", "mode": "half_up"},
    }


def _body(sheet: Worksheet, waterfall: Waterfall) -> Entry:
    if not sheet.sections["positions"]:
        sheet.add("positions", name := sheet.name_for("residual"), residual=True)
        sheet.ask(name, "No payee could be read. Who is paid? Replace this position with the deal's own.", None)
    sections = {name: sheet.sections[name] or None for name in _SECTIONS}
    steps = {"waterfall": waterfall.entries, "ranking": waterfall.rankings}
    return sections | steps | {"open_items": sheet.sections["open_items"] or None}
