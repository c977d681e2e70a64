"""The prover's assumptions and findings, in the reader's names for things."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import partial

from contractspec.formula.references import owner_of
from contractspec.io.markup import Content, Flow, flow, joined, sentence
from contractspec.prose.formulas import say
from contractspec.prose.names import CALENDAR, Names
from contractspec.prover import wording
from contractspec.prover.kernel.remarks import Assumption
from contractspec.prover.results import Mention, Phrase
from contractspec.spec.queries import claim_names

_LENGTH = " That covers every period of the calendar, with room for a date to move. A run with any other is refused."


def cause(names: Names, phrase: Phrase) -> Flow:
    """What is wrong in a counterexample."""
    return sentence([_mention(names, piece) if isinstance(piece, Mention) else piece for piece in phrase])


def _mention(names: Names, mention: Mention) -> Content:
    text, owner = mention.text, owner_of(mention.text)
    if mention.is_formula:
        return "it"
    if owner not in names.sections:
        return text
    if text in claim_names(names.spec) and text != owner:
        return names.link(names.claim(text), "term", owner)
    if names.template(text):
        return names.value(text)
    if text != owner:
        return text
    return ["the payment at " if names.sections[owner] == "steps" else None, names.the(text)]


def assumptions(names: Names, stated: Sequence[Assumption]) -> list[Flow]:
    """The list is the prover's own, so none can be missed. Inputs or parameters with the same range share a line."""
    found, alike = list[Flow](), defaultdict[tuple[str, str], list[str]](list)
    for each in stated:
        match each.kind:
            case "start":
                found.append(flow(wording.assumption(each)))
            case "condition":
                found.append(sentence("in every period, ", say(names, each.subject).best))
            case "calendar":
                figure = CALENDAR.get(each.subject, f"calendar.{each.subject}")
                why = None if each.subject == "month" else _LENGTH
                found.append(flow(sentence(figure, f" is {wording.allowed_values(each)}"), why))
            case "flag":
                alike["input", "true or false"].append(each.subject)
            case "input" | "parameter":
                in_its_unit = partial(names.figure, each.subject)
                units = f", in whole units of {in_its_unit(each.unit)}" if each.unit else ""
                alike[each.kind, wording.allowed_values(each, in_its_unit) + units].append(each.subject)
    for (kind, values), members in alike.items():
        if members[1:]:
            found.append(sentence(f"each of these {kind}s is {values}: ", joined(map(names.term, members), "; ")))
        else:
            found.append(sentence(f"the {kind} ", names.term(members[0]), f" is {values}"))
    return found
