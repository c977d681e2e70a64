"""Which assumed or inferred terms each verdict rests on."""

from __future__ import annotations

from contractspec.io.validation import Place
from contractspec.spec.articles import ready_made
from contractspec.spec.dependencies import UnsettledTerm, unsettled_terms
from contractspec.spec.model import Spec
from contractspec.spec.promises import RANKINGS_COMPLETE

_ABOUT_RANKINGS = ("priority", "equal_ranks", RANKINGS_COMPLETE)


def rests_on(spec: Spec, name: str) -> tuple[UnsettledTerm, ...]:
    """A property that reads only closing figures rests on those alone. Any other rests on the whole waterfall too."""
    parts: dict[Place, object] = {}
    terms, formulas = spec.properties.get(name), ready_made(spec).get(name)
    if terms is not None:
        parts["properties", name] = terms
    if formulas is not None:
        parts["regulation", name] = formulas
    is_formula = formulas is not None or (terms is not None and terms.is_own)
    if name in _ABOUT_RANKINGS and not is_formula:
        parts |= {("ranking", index): ranking for index, ranking in enumerate(spec.ranking)}
    return unsettled_terms(spec, parts, waterfall=not is_formula)
