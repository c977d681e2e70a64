"""Every part by name, and the order of the pack."""

from __future__ import annotations

from collections.abc import Callable

from contractspec.agreement.tracing.results import Trace
from contractspec.io.markup import Content, el
from contractspec.report.parts import (
    clauses,
    marginal,
    proofs,
    provenance,
    reconciliation,
    register,
    sign_off,
    structure,
    study,
    waterfall,
)
from contractspec.report.parts.common import aside
from contractspec.report.parts.summary import summary
from contractspec.report.review import Review


def _waterfall(review: Review) -> Content:
    wording = review.trace.wording if isinstance(review.trace, Trace) else None
    return waterfall.waterfall(review.names, wording, review.cited)


def _study(review: Review) -> Content:
    if review.study_terms is None or review.simulation is None:
        return aside("No study was given, so nothing was simulated.")
    about = [el("p", text) for text in (review.study_terms.description, review.study_terms.credit) if text]
    return [about, study.relevance(review.spec, review.simulation), study.simulation(review.simulation)]


PARTS: dict[str, tuple[str, Callable[[Review], Content]]] = {
    "summary": ("Summary", summary),
    "capital": ("Capital structure", lambda review: structure.capital(review.names, review.program)),
    "diagram": ("The waterfall at a glance", lambda review: waterfall.diagram(review.names)),
    "waterfall": ("Priority of payments", _waterfall),
    "regimes": ("The order in each regime", lambda review: waterfall.regime_orders(review.names)),
    "triggers": ("Triggers and their effects", lambda review: structure.triggers(review.names, review.cited)),
    "marginal-cash": ("Who gets each further unit", lambda review: marginal.marginal_cash(review.names, review.base)),
    "proofs": ("Properties and verdicts", lambda review: proofs.proofs(review.names, review.proofs, review.attached)),
    "rankings": ("The rankings tested", lambda review: waterfall.rankings(review.names)),
    "regulation": ("Regulation", lambda review: proofs.articles(review.names, review.proofs, review.attached)),
    "reconciliation": ("Reconciliation", reconciliation.tie_out),
    "study": ("Simulation", _study),
    "sign-off": ("Interpretations for sign-off", sign_off.sign_off),
    "coverage": ("Passages that bear on the cash", lambda review: register.register(review.register)),
    "terms": ("Defined terms", lambda review: structure.terms(review.names, review.cited)),
    "clauses": ("Other clauses cited", lambda review: clauses.clauses(review.names, review.cited)),
    "provenance": ("Reproducing this pack", provenance.provenance),
}
"""Each part's heading, and what makes it."""
