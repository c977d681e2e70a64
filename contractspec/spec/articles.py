"""Ready-made properties for Regulation (EU) 2017/2402, written in the same language as a deal's own."""

from __future__ import annotations

from contractspec.spec.model import Spec
from contractspec.spec.promises import Property, Ranks
from contractspec.spec.steps import WriteDown, walk_steps
from contractspec.spec.terms import Note


def ready_made(spec: Spec) -> dict[str, Property]:
    """The properties that the spec's `regulation` section asks for."""
    terms, found = spec.regulation, dict[str, Property]()
    if terms is None:
        return found
    listed = {note for rank in terms.seniority for note in rank}
    others = [name for name, each in spec.positions.items() if isinstance(each, Note) and name not in listed]
    but = f", leaving out {', '.join(others)}" * bool(others)
    if terms.retention:
        found["article_6"] = Property(
            label="At closing, the interest retained is at least 5% of the securitised exposures",
            always=f"({terms.retention.retained}) >= 5% * ({terms.retention.exposures})",
        )
    if terms.allowance is not None:
        found["article_21_4_a"] = Property(
            label="After an enforcement notice, no cash is held back beyond the stated allowance",
            always=f"{' + '.join(f'{name}.closing' for name in spec.accounts)} <= ({terms.allowance})",
            whenever=terms.enforcement,
        )
    if terms.enforcement is not None and terms.seniority:
        found["article_21_4_b"] = Property(
            label=f"After an enforcement notice, principal is repaid in order of seniority{but}",
            always=_by_seniority(spec, terms.seniority),
            whenever=terms.enforcement,
        )
    if terms.sequential_when is not None:
        found["article_21_5"] = Property(
            label=f"While the performance trigger is on, principal is repaid in order of seniority{but}",
            always=_by_seniority(spec, terms.seniority),
            whenever=terms.sequential_when,
        )
        found["article_21_5_trigger"] = Property(
            label="The performance trigger can fire", reachable=terms.sequential_when
        )
    return found


def _by_seniority(spec: Spec, ranks: Ranks) -> str:
    """A senior note that is written off in the period has not been repaid, though it is no longer owed."""
    clauses, can_lose = [], any(isinstance(step, WriteDown) for _, step in walk_steps(spec.waterfall))
    for index in range(1, len(ranks)):
        paid = " + ".join(f"{note}.principal.paid" for note in ranks[index])
        seniors = [note for rank in ranks[:index] for note in rank]
        repaid = [" + ".join(f"{note}.principal.owed" for note in seniors) + " == 0"]
        repaid += [f"{note}.principal.paid >= {note}.opening" for note in seniors if can_lose]
        clauses.append(f"({paid} == 0 or {' and '.join(repaid)})")
    return " and ".join(clauses)
