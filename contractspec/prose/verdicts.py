"""The prover's assumptions and findings, in the reader's names for things."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence

from contractspec.io.markup import Content, Flow, flow, joined, sentence
from contractspec.io.numbers import parse_number
from contractspec.prose.formulas import say
from contractspec.prose.names import CALENDAR, Names
from contractspec.spec.queries import claim_names

_BOUND = re.compile(r"The (?P<kind>input|parameter) (?P<name>\w+) is (?P<bound>.+)\.")
_CLOCK = re.compile(r"calendar\.(?P<name>\w+)(?P<rest> is .+)")
_SUBJECT = re.compile(r"(?:^|(?<=[,:] )|(?<=while ))([\w.]+)(?= is |, which ranks| gets )")
_NUMBER = re.compile(r"-?\d+(?:[./]\d+)?")
_LENGTH = " That covers every period of the calendar, with room for a date to move. A run with any other is refused."


def cause(names: Names, text: str) -> Flow:
    """What is wrong in a counterexample. Only the subject of a clause is taken for a name: `a` is a word too."""
    run: list[Content] = []
    for index, part in enumerate(_SUBJECT.split(re.sub(r"^'.*' does not hold", "It does not hold", text))):
        owner = part.partition(".")[0]
        if index % 2 == 0 or owner not in names.sections:
            run.append(part)
        elif part in claim_names(names.spec) and part != owner:
            run.append(names.link(names.claim(part), "term", owner))
        elif names.template(part):
            run.append(names.value(part))
        else:
            step = names.sections[owner] == "steps"
            run.append(["the payment at " if step else None, names.the(part)] if part == owner else part)
    return sentence(run)


def assumptions(names: Names, stated: Sequence[str]) -> list[Flow]:
    """The list is the prover's own, so none can be missed. One that is not recognised is given word for word."""
    declared = {f"In every period, {' '.join(formula.split())}.": formula for formula in names.spec.assume}
    found, bounded = list[Flow](), defaultdict[tuple[str, str], list[str]](list)
    for text in stated:
        if text in declared:
            found.append(sentence("in every period, ", say(names, declared[text]).best))
        elif (match := _BOUND.fullmatch(text)) and match["name"] in names.sections:
            bounded[match["kind"], _bound(names, match["name"], match["bound"])].append(match["name"])
        elif (match := _CLOCK.fullmatch(text)) and match["name"] in CALENDAR:
            why = None if match["name"] == "month" else _LENGTH
            found.append(flow(sentence(CALENDAR[match["name"]], match["rest"]), why))
        else:
            found.append(flow(text))
    for (kind, bound), members in bounded.items():
        if members[1:]:
            found.append(sentence(f"each of these {kind}s is {bound}: ", joined(map(names.term, members), "; ")))
        else:
            found.append(sentence(f"the {kind} ", names.term(members[0]), f" is {bound}"))
    return found


def _bound(names: Names, name: str, text: str) -> str:
    return _NUMBER.sub(lambda number: names.figure(name, parse_number(number[0])), text)
