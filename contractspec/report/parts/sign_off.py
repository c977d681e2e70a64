"""What a person must decide: the spec's interpretations, and where it differs from the agreement's text."""

from __future__ import annotations

from collections.abc import Sequence

from contractspec.agreement.tracing.results import Finding, Trace
from contractspec.io.markup import Content, Element, counted, el, facts, listed, sentence, table
from contractspec.io.validation import Place
from contractspec.prose.names import Names, humanised
from contractspec.prose.steps import step_title
from contractspec.report.parts.common import aside
from contractspec.report.review import Review
from contractspec.spec.drafts import fingerprints, still_as_drafted
from contractspec.spec.fields import Described
from contractspec.spec.steps import Block

_MOST = 40


def readings(names: Names) -> list[tuple[Content, str]]:
    """Each rule that is marked as an interpretation or as inferred, with its note."""
    spec, found = names.spec, list[tuple[Content, Described | None]]()
    for place, step in names.steps.items():
        if step.interpretation or step.inferred:
            what = None if isinstance(step, Block) else step_title(names, step)
            cited = names.citation(place)
            found.append(
                ([names.link(cited[0].upper() + cited[1:], *place), el("div.aside", what) if what else None], step)
            )
    found += [(names.term(name), names.described(name)) for name in names.sections]
    found += [(names.link(each.label or f"Ranking {n + 1}", "ranking", n), each) for n, each in enumerate(spec.ranking)]
    found += [(names.link(each.label or humanised(n), "property", n), each) for n, each in spec.properties.items()]
    found += [(f"Example: {each.name}", each) for each in spec.examples]
    found.append(("The calendar", spec.calendar))
    return [(what, note) for what, rule in found if rule for note in _notes(rule)]


def _notes(rule: Described) -> list[str]:
    return list(filter(None, [rule.interpretation, rule.inferred and f"Inferred. {rule.inferred}"]))


def traced(found: Trace | str | None) -> Content:
    """How the comparison with the agreement came out, in a sentence."""
    match found:
        case None:
            return "The spec names no document, so its wording was not checked against one."
        case str():
            return el("span.fault", f"The spec could not be checked against its document: {found.rstrip('.')}.")
        case Trace():
            counts = {"step": found.steps, "quotation": found.quotations, "figure": found.figures}
            checked = listed(counted(count, noun) for noun, count in counts.items())
            differences = counted(len(found.findings), "difference")
            result = el("span.fault", differences) if found.findings else "no difference"
            excused = f", besides {len(found.excused)} that the spec explains" if found.excused else None
            return [checked, " were checked against the document, which showed ", result, excused, ".", _gaps(found)]


def _gaps(found: Trace) -> Content:
    counts = {"figure": len(found.figures_not_checked), "clause": len(found.clauses_not_cited)}
    left = listed(counted(count, noun) for noun, count in counts.items() if count)
    agreeing, unread = found.meaning["agrees"], found.meaning["not_read"]
    return [
        [" In meaning, ", counted(agreeing, "aspect"), f" of the rules agreed, and {unread:,} could not be read."],
        None if found.priorities else " No priority of payments was recognised in it, so no order was checked.",
        [" ", counted(len(found.steps_not_checked), "step"), " cited no clause."] if found.steps_not_checked else None,
        [[" ", note] for document in found.documents for note in document.notes],
        [" No rule answers for ", left, " of the document, which went unchecked."] if left else None,
    ]


def not_checked(found: Trace) -> Content:
    figures = [
        f"{each.text} in {f'clause {each.clause}' if each.clause else 'the preamble'}"
        for each in found.figures_not_checked
    ]
    gaps = facts(
        ("Other lists of payments, not traced", _first(found.priorities_not_traced)),
        ("Terms whose clauses state no figure", _first(found.terms_not_checked)),
        ("Clauses that no rule cites", _first(found.clauses_not_cited)),
        ("Figures not checked", _first(figures)),
    )
    return gaps if gaps.children else None


def _first(items: Sequence[str]) -> str:
    more = f"; and {len(items) - _MOST:,} more, which trace --verbose lists" if items[_MOST:] else ""
    return "; ".join(items[:_MOST]) + more


def findings_table(findings: Sequence[Finding]) -> Element:
    rows = ([each.clause or each.rule, sentence(each.message), each.place, each.excuse] for each in findings)
    return table(["Clause", "Difference", "In the agreement", "The spec's reason"], rows)


def _as_drafted(names: Names) -> Content:
    if names.spec.drafted is None:
        return None
    places = still_as_drafted(names.spec)
    guide = (
        f"The draft command wrote this spec from the agreement. Of its {len(fingerprints(names.spec))} rules, "
        f"{len(places)} are still as drafted. The same reader compares the spec with the agreement, so that comparison "
        "is not an independent check of these rules. A person must read each one against its clause."
    )
    rows = ([_rule_at(names, place), el("div.signature")] for place in places)
    return [
        el("h3", "Rules that are still as drafted"),
        el("p", guide),
        table(["Rule", "Read by, and date"], rows, style="stacks.signed") if places else None,
    ]


def _rule_at(names: Names, place: Place) -> Content:
    match place:
        case ("calendar",):
            return "The calendar"
        case ("ranking", int(number)):
            return names.link(names.spec.ranking[number].label or f"Ranking {number + 1}", *place)
        case ("waterfall", *_):
            cited = names.citation(place)
            return names.link(cited[0].upper() + cited[1:], *place)
        case _:
            return names.term(str(place[1]))


def sign_off(review: Review) -> Content:
    marked, found = readings(review.names), review.trace
    guide = (
        "Where the terms are unclear or silent, the spec's author chose a reading. Each needs a reviewer's agreement."
    )
    rows = ([what, note, el("div.signature")] for what, note in marked)
    differences = (*found.findings, *found.excused) if isinstance(found, Trace) else ()
    return [
        [aside(guide), table(["Rule", "Reading", "Agreed by, and date"], rows, style="stacks.signed")]
        if marked
        else el("p", "No rule is marked as an interpretation."),
        _as_drafted(review.names),
        el("h3", "The spec against the agreement's text"),
        el("p", traced(found)),
        findings_table(differences) if differences else None,
        not_checked(found) if isinstance(found, Trace) else None,
    ]
