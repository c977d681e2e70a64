"""Built-in properties that are written as formulas, as a deal's own are: the articles, and `no_cash_left_behind`."""

from __future__ import annotations

from contractspec.spec.model import Spec
from contractspec.spec.promises import NO_CASH_LEFT, Property, Ranks, Regulation
from contractspec.spec.queries import notes_of
from contractspec.spec.steps import WriteDown, walk_steps
from contractspec.spec.terms import Residual


def ready_made(spec: Spec) -> dict[str, Property]:
    """The properties of this kind that the spec asks for."""
    found = _articles(spec, spec.regulation) if spec.regulation else {}
    settings = spec.properties.get(NO_CASH_LEFT)
    if settings is not None and not settings.is_own:
        found[NO_CASH_LEFT] = _no_cash_left(spec, settings.pool)
    return found


def _no_cash_left(spec: Spec, pool: str | None) -> Property:
    """The period in which the notes are repaid is not judged, since a release may follow one period later."""
    gone = [f"{note}.{moment}" for moment in ("opening", "closing") for note in notes_of(spec)]
    if pool is None:
        gone += [name for name, terms in spec.inputs.items() if terms.into]
    conditions = [f"{' + '.join(gone)} == 0"] if gone else []
    if pool is not None:
        conditions.append(f"({pool}) <= 0")
    return Property(
        label="No account holds cash once the notes and the pool are gone",
        always=f"{_cash_held(spec)} == 0",
        whenever=" and ".join(conditions) or None,
    )


def _cash_held(spec: Spec) -> str:
    return " + ".join(f"{name}.closing" for name in spec.accounts)


def _articles(spec: Spec, terms: Regulation) -> dict[str, Property]:
    found: dict[str, Property] = {}
    listed = {note for rank in terms.seniority for note in rank}
    others = [name for name in notes_of(spec) if name not in listed]
    but = f", leaving out {', '.join(others)}" if others else ""
    if terms.retention:
        found["article_6"] = Property(
            label="At closing, the interest retained is at least 5% of the securitised exposures",
            always=f"({terms.retention.retained}) >= 5% * ({terms.retention.exposures})",
        )
    if terms.allowance is not None:
        found["article_21_4_a"] = Property(
            label="After an enforcement notice, no cash is held back beyond the stated allowance",
            always=f"{_cash_held(spec)} <= ({terms.allowance})",
            whenever=terms.enforcement,
        )
    if terms.enforcement is not None and terms.seniority:
        found["article_21_4_b"] = Property(
            label=f"After an enforcement notice, principal is repaid in order of seniority{but}",
            always=_by_seniority(spec, terms.seniority, terms.principal),
            whenever=terms.enforcement,
        )
    if terms.sequential_when is not None:
        found["article_21_5"] = Property(
            label=f"While the performance trigger is on, principal is repaid in order of seniority{but}",
            always=_by_seniority(spec, terms.seniority, terms.principal),
            whenever=terms.sequential_when,
        )
        found["article_21_5_trigger"] = Property(
            label="The performance trigger can fire", reachable=terms.sequential_when
        )
    return found


def _by_seniority(spec: Spec, ranks: Ranks, principal: str | None) -> str:
    """A senior note that is written off in the period has not been repaid, though it is no longer owed."""
    clauses, can_lose = [], any(isinstance(step, WriteDown) for _, step in walk_steps(spec.waterfall))
    for index in range(1, len(ranks)):
        paid = " + ".join(f"{note}.principal.paid" for note in ranks[index])
        seniors = [note for rank in ranks[:index] for note in rank]
        repaid = [" + ".join(f"{note}.principal.owed" for note in seniors) + " == 0"]
        repaid += [f"{note}.principal.paid >= {note}.opening" for note in seniors if can_lose]
        clauses.append(f"({paid} == 0 or {' and '.join(repaid)})")
    residuals = [f"{name}.paid" for name, position in spec.positions.items() if isinstance(position, Residual)]
    if principal is not None and residuals:
        owed, paid = (
            " + ".join(f"{note}.principal.{figure}" for rank in ranks for note in rank) for figure in ("owed", "paid")
        )
        clauses.append(f"({' + '.join(residuals)} == 0 or {owed} == 0 or {paid} >= ({principal}))")
    return " and ".join(clauses)
