"""Sentences about situations and cases."""

from __future__ import annotations

from collections.abc import Sequence

from contractspec.cases.situations import Situation, SituationKind

NOT_REACHED = {"proved_unreachable": "proved impossible", "not_found": "not found, and not proved impossible"}
STRETCHED = "The spec allows these inputs, but the deal is unlikely to see them."
_NAMED = 3
_PHRASES: dict[SituationKind, str] = {
    "notes_repaid": "the last of the notes is repaid",
    "last_date": "the calendar reaches its last date",
    "final_date": "{subject} is still outstanding at its final date",
    "trigger_on": "the trigger {subject} is on",
    "trigger_cured": "the trigger {subject} cures",
    "cap_reached": "the cap {subject} is used up",
    "cap_renewed": "the cap {subject} starts afresh in a new year",
    "limit_reached": "{subject} reaches its limit",
    "paid_in_part": "{subject} pays {party} in part",
    "source_drawn": "{subject} draws on {party}",
    "not_paid": "{subject} pays {party} nothing",
    "arrears_paid": "arrears of {subject} are paid",
    "paid_in_full": "{subject} pays {party} in full",
}
"""The most telling come first."""


def describe(situation: Situation) -> str:
    return _PHRASES[situation.kind].format(subject=situation.subject, party=situation.party or "its payees")


def purpose(reaches: Sequence[tuple[Situation, int]], *, is_quiet: bool) -> str:
    """One line that names the most telling situations of a case."""
    opening = "Nothing goes wrong. " if is_quiet else ""
    if not reaches:
        return opening.strip() or "Claims compete, and conditions combine, in ways that no other case has."
    kinds = list(_PHRASES)
    ranked = sorted(reaches, key=lambda each: (kinds.index(each[0].kind), each[0].party is None, each[1]))
    named = sorted(ranked[:_NAMED], key=lambda each: each[1])
    text = "; ".join(f"in period {period}, {describe(situation)}" for situation, period in named)
    more = f" (and {len(ranked) - _NAMED} more)" if len(ranked) > _NAMED else ""
    return f"{opening}I{text[1:]}{more}."
