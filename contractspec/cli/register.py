"""The lines that `trace --coverage` prints about the passages that bear on the cash."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from contractspec.errors import file_and_line, shorten

if TYPE_CHECKING:
    from contractspec.agreement.tracing.register import Register, RegisterEntry

_WORDS = 240
_MOST = 12


def decisions_needed(register: Register, reported: Sequence[str | None]) -> Iterator[str]:
    """The passages that are unaccounted for, section by section, each under a citation that can be pasted into YAML."""
    sections: dict[tuple[str, str | None], list[RegisterEntry]] = {}
    for entry in register.with_standing("unaccounted_for"):
        if entry.clause in reported:
            sections.setdefault((entry.file, entry.section), []).append(entry)
    last_file = None
    for (file, section), entries in sections.items():
        if file != last_file:
            yield f"Not accounted for in {file}:"
        last_file = file
        yield f"Under {_pasted(section)}" if section else "Defined terms"
        for entry in entries:
            yield f"  {_pasted(entry.clause)} {_why(entry)}\n    {shorten(entry.text, _WORDS)}"
    if sections:
        yield (
            "Cite each passage from the rule or the input that carries it out, under 'clause' or 'cites'. Or give the "
            "reason under 'agreement: not_modelled', or the clause that it restates under 'agreement: repeats'. There, "
            "one entry for a heading covers all that is under it."
        )


def _pasted(citation: str) -> str:
    """A JSON string is a YAML string too, in a list or as a key."""
    return json.dumps(citation, ensure_ascii=False)


def _why(entry: RegisterEntry) -> str:
    cited = f" Only a part of it is cited, by {', '.join(entry.rules)}." if entry.rules else ""
    return f"({entry.place}) {entry.links[0]}.{cited}"


def register_details(register: Register) -> Iterator[str]:
    for entry in register.entries:
        if entry.standing != "unaccounted_for":
            yield f"{entry.clause} ({entry.place}) {entry.links[0]}. {entry.account}"
    if register.names:
        yield f"Terms that are only names: {'; '.join(register.names)}."
    if register.commentary:
        yield f"Searched only for words that override a payment: {'; '.join(register.commentary)}."


def register_summary(register: Register, spec: str | None, *, verbose: bool) -> Iterator[str]:
    for stale in register.stale:
        yield f"{file_and_line(str(spec), stale.line)}: note: {stale}."
    for entry in register.overrides_in_bulk:
        yield (
            f"{entry.file}, {entry.place}: note: {entry.clause} may override a payment, and is decided only with all "
            f"of {entry.decided_with}. Read it, and cite it or give it an entry of its own."
        )
    for defect in register.defects:
        yield f"{defect.file}, {defect.place}: fault in the document: {defect}."
    if outside := [each.subject for each in register.outside]:
        shown = outside if verbose else outside[:_MOST]
        more = f"; and {len(outside) - len(shown)} more (--verbose names them)" if shown != outside else ""
        yield f"Relied on, but in no document that was read: {'; '.join(shown)}{more}."
    counts = ", ".join(f"{standing.replace('_', ' ')} {count}" for standing, count in register.counts.items())
    yield f"Passages that bear on the cash: {len(register.entries)} ({counts})."
