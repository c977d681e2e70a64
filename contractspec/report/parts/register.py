"""The register of passages that bear on the cash, and what the spec does with each."""

from __future__ import annotations

from collections.abc import Sequence

from contractspec.agreement.tracing.register import Register, RegisterEntry
from contractspec.errors import shorten
from contractspec.io.markup import Content, counted, el, facts, listed, sentence, table
from contractspec.report.parts.common import aside

_WORDS = 400


def accounted(found: Register | None) -> Content:
    """How the passages stand, in a sentence."""
    if found is None:
        return None
    counts = found.counts
    standings = {"modelled": "modelled", "input": "given as inputs", "left_out": "left out", "repeat": "repeated"}
    decided = [
        f"{count} {standings[standing]}" for standing, count in counts.items() if count and standing in standings
    ]
    missing = counts["unaccounted_for"]
    return [
        " The search found ",
        el("a", counted(len(found.entries), "passage"), href="#coverage"),
        [" bearing on the cash: ", listed(decided) or "none modelled", ". "],
        el("span.fault", f"Not accounted for: {missing}.") if missing else "All are accounted for.",
    ]


def register(found: Register | None) -> Content:
    if found is None:
        return aside("The deal's documents were not at hand, so they were not searched.")
    guide = (
        "The search starts from the priorities of payments. It follows their defined terms and cross-references, and "
        "finds the passages that refer back to them or to their accounts. It goes by wording, so it can miss a passage."
    )
    carried_out = [each for each in found.entries if each.standing in ("modelled", "input", "repeat")]
    left_out = [each for each in found.entries if each.reason]
    return [
        aside(guide),
        el("p", accounted(found)),
        _with_words("Not accounted for", found.with_standing("unaccounted_for")),
        _with_words("Left out, and why", left_out),
        _notes(found),
        el("h3", "Modelled, given as inputs or repeated") if carried_out else None,
        table(["Passage", "Why it bears on the cash", "Standing"], map(_row, carried_out)) if carried_out else None,
        facts(
            ("Terms that are only names", "; ".join(found.names)),
            ("Searched only for words that override a payment", "; ".join(found.commentary)),
        ),
    ]


def _cited(entry: RegisterEntry) -> Content:
    return [entry.clause or "The preamble", el("div.aside", entry.place)]


def _why(entry: RegisterEntry) -> str:
    return f"It {entry.links[0]}."


def _row(entry: RegisterEntry) -> list[Content]:
    return [_cited(entry), _why(entry), entry.account]


def _with_words(title: str, entries: Sequence[RegisterEntry]) -> Content:
    rows = (
        [_cited(each), [el("blockquote", shorten(each.text, _WORDS)), el("div.aside", _why(each))], each.account]
        for each in entries
    )
    return [el("h3", title), table(["Passage", "Its words", "Standing"], rows)] if entries else None


def _notes(found: Register) -> Content:
    notes = [
        *(f"Fault in the document, at {each.place}: {each}." for each in found.defects),
        *(
            f"{each.clause} may override a payment, and is decided only with all of {each.decided_with}."
            for each in found.overrides_in_bulk
        ),
        *(sentence(str(each)) for each in found.stale),
        *(f"{each.clause} relies on {each.subject}, which is in no document that was read." for each in found.outside),
    ]
    return [el("h3", "Points to note"), el("ul", [el("li", note) for note in notes])] if notes else None
