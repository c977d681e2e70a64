"""The words of the clauses that rules cite, from the user's own copy of each document."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence

from contractspec.agreement.tracing.results import CitedClause
from contractspec.errors import shorten
from contractspec.io.markup import Content, el, joined
from contractspec.io.validation import Place
from contractspec.prose.names import Names
from contractspec.report.parts.common import aside

Cited = Mapping[Place, Sequence[CitedClause]]

_BESIDE = 900
"""The most characters that are set beside a term. A longer clause is shown once, with the others that are cited."""
_LONGEST = 6_000


def _is_beside(clause: CitedClause) -> bool:
    return not clause.further and len(clause.text) <= _BESIDE


def _anchor(clause: CitedClause) -> tuple[str, str]:
    return "cited", hashlib.sha256(clause.clause.encode("utf-8", "replace")).hexdigest()[:10]


def beside(names: Names, cited: Sequence[CitedClause]) -> Content:
    """A term's own clause, and links to the others that it cites."""
    if not cited:
        return None
    quoted = [el("blockquote", each.text) for each in cited if _is_beside(each)]
    return [quoted, links(names, [each for each in cited if not _is_beside(each)])]


def links(names: Names, cited: Sequence[CitedClause]) -> Content:
    found: list[Content] = [
        [names.link(each.clause, *_anchor(each)), f" (for the {each.field.replace('_', ' ')})" if each.field else None]
        for each in cited
    ]
    return el("div.aside", "Cites ", joined(found, "; ")) if found else None


def clauses_apart(cited: Cited) -> list[CitedClause]:
    """Each clause that is not set beside its rule, once."""
    apart = (
        each
        for place, own in cited.items()
        for each in own
        if each.further or place == ("calendar",) or (place[0] != "waterfall" and not _is_beside(each))
    )
    return list({each.clause: each for each in apart}.values())


def clauses(names: Names, cited: Cited) -> Content:
    if not (apart := clauses_apart(cited)):
        return aside("No other clause is cited, or the deal's documents were not at hand.")
    entries = (
        el(
            "div",
            el("dt", el("div.defined", el("strong", each.clause), id=names.anchor(*_anchor(each)))),
            el("dd", el("blockquote", shorten(each.text, _LONGEST))),
        )
        for each in apart
    )
    guide = "These are the document's own words. A very long passage is cut short, and ends with three dots."
    return [aside(guide), el("dl.terms", entries)]
