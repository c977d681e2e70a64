"""The first screen: what the deal is, what was proved, what was not, and whether it ties to its reports."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction

from contractspec.io.markup import Content, Element, counted, el, facts, listed, sentence
from contractspec.io.numbers import readable_text
from contractspec.program.digest import meaning_hash
from contractspec.program.model import Program
from contractspec.prose.names import Names
from contractspec.prose.terms import calendar_text, rounding_text
from contractspec.prover.results import Result
from contractspec.report.parts.common import Tone
from contractspec.report.parts.proofs import is_possibility, title, verdict, verdicts_table
from contractspec.report.parts.reconciliation import outcome
from contractspec.report.parts.register import accounted
from contractspec.report.parts.sign_off import readings, traced
from contractspec.report.parts.structure import note_balances
from contractspec.report.parts.study import feasibility_words
from contractspec.report.review import Review
from contractspec.spec.promises import DEFAULT_PROPERTIES
from contractspec.studies.results import Simulation

_NAMED = 3
"""How many properties an answer names."""


@dataclass(frozen=True)
class Answer:
    question: str
    tone: Tone
    headline: str
    detail: Content


def answers(review: Review) -> list[Answer]:
    return [_proved(review), _not_proved(review), _ties(review)]


def _link(names: Names, result: Result) -> Element:
    return names.link(title(names, result), "property", result.property)


def _proved(review: Review) -> Answer:
    names, results = review.names, review.proofs.results
    proved = [result for result in results if result.verdict == "proved"]
    headline = f"{len(proved)} of {counted(len(results), 'property', 'properties')}"
    chief = [_link(names, each) for each in proved if each.property in DEFAULT_PROPERTIES[:_NAMED]]
    back = {name for name, each in review.program.statements.items() if each.looks_back}
    later = " (but the first, where a property looks back)" if any(each.property in back for each in proved) else ""
    within: Content = [f"every period{later} and every input within ", names.link("the assumptions", "assumptions")]
    scope: Content = ["For ", within, "."]
    if possible := sum(is_possibility(names, each) for each in proved):
        scope = [f"{len(proved) - possible} for ", within, f", and {possible} showing that something can happen."]
    unsettled = sum(bool(each.rests_on) for each in proved)
    detail: Content = [
        scope,
        f" Assumed or inferred terms lie under {unsettled} of them." if unsettled else None,
        el("div.extra", "Among them:", el("ul", (el("li", each) for each in chief))) if chief else None,
    ]
    settled = not any(result.verdict in ("bounded", "undecided") for result in results)
    tone: Tone = "good" if proved and settled and review.proofs.passed else "plain"
    return Answer("What was proved?", tone, headline, detail if proved else "Nothing.")


def _not_proved(review: Review) -> Answer:
    names = review.names
    rest = sorted((each for each in review.proofs.results if each.verdict != "proved"), key=lambda each: each.expected)
    limit: Content = [
        "No proof shows that the model matches the agreement. That takes ",
        el("a", "a reading", href="#waterfall"),
        ".",
    ]
    if not rest:
        return Answer("What was not?", "plain", "No property is left unproved", limit)
    counts = {
        word: sum(each.verdict == word for each in rest) for word in ("refuted", "vacuous", "bounded", "undecided")
    }
    headline = ", ".join(f"{count} {word}" for word, count in counts.items() if count)
    items = [el("li", _link(names, each), f" ({verdict(each)[1].lower()})") for each in rest[:_NAMED]]
    more = el("li", f"and {len(rest) - _NAMED} more, below") if rest[_NAMED:] else None
    surprising = any(verdict(each)[0] == "bad" and not each.expected for each in rest)
    return Answer("What was not?", "bad" if surprising else "open", headline, [el("ul", items, more), limit])


def _ties(review: Review) -> Answer:
    question, found = "Does it tie to its reports?", review.reconciliation
    if found is None:
        return Answer(question, "open", "Not checked", "No reported figures were given, so nothing was compared.")
    tone, headline, detail = outcome(found)
    return Answer(question, tone, headline, [detail, " ", el("a", "Details", href="#reconciliation"), "."])


def deal_facts(program: Program) -> list[tuple[str, Content]]:
    spec, balances = program.spec, note_balances(program)
    issued = [balance for balance in balances.values() if balance]
    total = f"{spec.currency or ''} {readable_text(sum(issued, Fraction()), 0)}".strip()
    counts = (
        (program.entries, "step"),
        (spec.positions, "payee"),
        (spec.accounts, "account"),
        (spec.triggers, "trigger"),
    )
    return [
        (
            "Principal",
            f"{total} at the outset, in {counted(len(issued), 'class', 'classes')} with a balance" if issued else None,
        ),
        ("Currency", None if issued else spec.currency),
        ("The model", ", ".join(counted(len(things), noun) for things, noun in counts if things)),
        ("Payment dates", calendar_text(spec.calendar)),
        ("Rounding", rounding_text(spec.rounding)),
        ("Source", spec.credit),
    ]


def _checks(review: Review) -> list[tuple[str, Content]]:
    marked, examples, study = readings(review.names), review.examples, review.simulation
    failed = sum(not example.passed for example in examples)
    worked = (
        el("span.fault", f"{failed} of {len(examples)} fail.")
        if failed
        else f"{len(examples)} of {len(examples)} hold."
    )
    sign_off = el("a", f"{counted(len(marked), 'interpretation')} to sign off", href="#sign-off")
    return [
        ("Agreement", [traced(review.trace), accounted(review.register), [" ", sign_off, "."] if marked else None]),
        ("Worked examples", worked if examples else None),
        ("Simulation", _simulated(review, study) if study else None),
    ]


def _simulated(review: Review, study: Simulation) -> Content:
    """A study may compare several structures, and only those that are this deal speak for it."""
    digest, record = meaning_hash(review.spec), study.record
    link = el("a", f"{record.study}, {counted(record.scenarios, 'scenario')}", href="#study")
    same = {name: each for name, each in study.structures.items() if record.spec_hashes[name] == digest}
    if not same:
        return [link, ". ", el("span.fault", "None of its structures is this deal"), ", so its results are for others."]
    which = ["This deal is its structure ", listed(same), ". "] if len(same) < len(study.structures) else None
    return [link, ". ", which, feasibility_words(replace(study, structures=same))]


def summary(review: Review) -> Content:
    names, spec = review.names, review.spec
    changed = [
        [names.the(name), f" is {names.figure(name, value)}"] for name, value in (review.overrides or {}).items()
    ]
    cards = (
        el(
            f"div.answer.{each.tone}",
            el("div.question", each.question),
            el("strong", each.headline),
            el("div", each.detail),
        )
        for each in answers(review)
    )
    return [
        el("p.lede", spec.description) if spec.description else None,
        el("div.reading", sentence("unlike in the spec's file, ", listed(changed))) if changed else None,
        el("div.answers", cards),
        facts(*deal_facts(review.program), *_checks(review)),
        verdicts_table(names, review.proofs.results),
    ]
