"""Each property with its verdict, assumptions, evidence and counterexample; and the articles that they speak to."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import get_args
from urllib.parse import quote

from contractspec.io.markup import Content, Element, counted, el, flow, listed, sentence, table
from contractspec.io.output import portable
from contractspec.ledger.exact import Frame
from contractspec.program.lowering import lower
from contractspec.program.ranking_gaps import GapKind
from contractspec.prose.names import Names, humanised
from contractspec.prose.terms import property_sentences
from contractspec.prose.verdicts import assumptions, cause
from contractspec.prover.kernel.remarks import assumptions_of
from contractspec.prover.results import Counterexample, Proofs, Result, phrase_of, replays_of
from contractspec.prover.wording import in_specs_terms, skips_periods, some_periods
from contractspec.report.parts.common import Tone, aside, badge, interpretation, paragraphs, quotation
from contractspec.report.parts.ledger import across, period_text, steps_table, triggers_on
from contractspec.spec.articles import ready_made
from contractspec.spec.promises import ARTICLES, Property

EVIDENCE = "evidence"
"""The pack's folder of proof obligations."""
WORKBOOK = "model.xlsx"

_TITLES = {
    "conservation": "Conservation of cash",
    "non_negativity": "Nothing is negative",
    "priority": "Priority is respected",
    "monotonicity": "More cash lowers no payment in the period, with the same triggers on",
    "path_monotonicity": "More cash lowers no payment over time, with the same triggers on",
    "path_monotonicity_across_triggers": "More cash lowers no payment over time, whatever the triggers do",
    "no_division_by_zero": "No division by zero",
    "no_overpayment": "Nobody is overpaid",
    "equal_ranks": "Equal ranks share rateably",
    "arrears_never_vanish": "Arrears never vanish",
    "rankings_complete": "Every payment is bound by a ranking, unless a ranking leaves it out by name",
    "consistent_assumptions": "The assumptions can hold",
    "live_steps": "Every step can pay",
    "live_triggers": "Every trigger can fire, and cure if it should",
}
_POSSIBILITIES = ("consistent_assumptions", "live_steps", "live_triggers")
_ASKS = {
    "6(1) and 6(3)": "Retention of at least 5%, measured at origination",
    "7(1)(b)": "A detailed description of the priority of payments",
    "7(1)(g)": "Disclosure of material amendments",
    "21(4)(a)": "After an enforcement notice, no cash is trapped beyond what running the vehicle or repayment needs",
    "21(4)(b) and (c)": "After such a notice, principal is repaid by seniority, and the order is not reversed",
    "21(5)": "A deal that does not pay in sequence has performance triggers that make it do so",
    "22(3)": "A liability cash flow model for investors",
}
_MANIFEST = "manifest.json"
_SHOWN = 3
"""How many periods of a counterexample fit side by side."""
_LINKS = 6


def _terms(names: Names, result: Result) -> Property | None:
    return ready_made(names.spec).get(result.property) or names.spec.properties.get(result.property)


def _is_authors(names: Names, result: Result) -> bool:
    terms = names.spec.properties.get(result.property)
    return terms is not None and terms.is_own


def title(names: Names, result: Result) -> str:
    if "step_order" in result.limits:
        return "Priority is respected, taking the order of the steps as the ranking"
    terms = _terms(names, result)
    text = (terms and terms.label) or humanised(result.property)
    if not _is_authors(names, result):
        text = _TITLES.get(result.property, text)
    if result.verdict == "proved" and "before_rounding" in result.limits:
        return f"{text} (before rounding)"
    if result.verdict == "proved" and not set(get_args(GapKind)).isdisjoint(result.limits):
        return f"{text} (the rankings do not bind every payment)"
    return text


def is_possibility(names: Names, result: Result) -> bool:
    """Whether it says that something can happen, and not that something is always so."""
    own = names.spec.properties.get(result.property)
    return result.property in _POSSIBILITIES or (own is not None and own.reachable is not None)


def verdict(result: Result) -> tuple[Tone, str]:
    """Only `proved` is ever green, ticked, or worded to start with "Proved"."""
    match result.verdict:
        case "proved":
            bases = " and ".join(sorted({term.basis for term in result.rests_on}))
            proved = f"Proved, on {bases} terms" if bases else "Proved"
            return ("good", proved) if result.expected else ("open", f"{proved}, though the spec expects otherwise")
        case "refuted":
            return "bad", "Refuted, as the spec expects" if result.expected else "Refuted"
        case "bounded" if skips_periods(result):
            return "open", f"Not proved: checked in {some_periods(result.periods_checked)} only"
        case "bounded":
            return "open", f"Not proved: checked for {counted(result.periods or 0, 'period')} only"
        case "undecided":
            return "open", "Not proved: undecided" + (
                ", until another fault is repaired" if result.follows_from else ""
            )
        case "vacuous":
            return "bad", "Not proved: vacuous" + (", as the spec expects" if result.expected else "")


def run_files(result: Result) -> list[str]:
    """Where a pack keeps the inputs of each run of a counterexample or witness."""
    example = result.counterexample or result.witness
    return [
        f"runs/{portable(result.property)}.{number}.csv" for number, _ in enumerate(example.runs if example else (), 1)
    ]


def verdicts_table(names: Names, results: Sequence[Result]) -> Content:
    """A title that the spec's author wrote has the formula that was decided beneath it."""

    def subject(result: Result) -> Content:
        link, terms = names.link(title(names, result), "property", result.property), _terms(names, result)
        if terms is None or not _is_authors(names, result):
            return link
        return [link, " †", [el("div.aside", each) for each in property_sentences(names, terms)]]

    rows: Iterable[list[Content]] = ([subject(each), badge(*verdict(each))] for each in _ordered(results))
    caution = aside("† Titled by the spec's author. The verdict is on the statement beneath the title.")
    has_authors = any(_is_authors(names, each) for each in results)
    return [table(["Property", "Verdict"], rows, style="verdicts"), caution if has_authors else None]


def _ordered(results: Sequence[Result]) -> list[Result]:
    return sorted(results, key=lambda result: (result.expected, result.verdict == "proved"))


def proofs(names: Names, found: Proofs, attached: Collection[str] = ()) -> Content:
    """`attached` names the files that lie beside the page."""
    evidence = [name.removeprefix(f"{EVIDENCE}/") for name in attached if name.startswith(f"{EVIDENCE}/")]
    guide = (
        "“Proved” means in every period, for every input that the assumptions below allow, and “refuted” comes with "
        "inputs that break the property, which the exact engine has run. A property that says that something can "
        "happen is the other way round: inputs that bring it about prove it, and it fails if there are none. "
        "“Vacuous” means that a condition can never arise. Any other verdict claims no more than it says. A proof is "
        "about this model: it cannot show that the model matches the agreement."
    )
    return [
        aside(guide),
        [_property(names, result, evidence, attached) for result in _ordered(found.results)],
        el("h3", "What every proof assumes", id=names.anchor("assumptions")),
        el("ul", (el("li", each) for each in assumptions(names, assumptions_of(lower(names.spec))))),
        _shared_evidence(found, evidence),
    ]


def _file(name: str, words: str | None = None) -> Element:
    return el("a", words or name, href=f"{EVIDENCE}/{quote(name)}")


def _shared_evidence(found: Proofs, evidence: Collection[str]) -> Content:
    owners = {portable(result.property) for result in found.results}
    shared = [name for name in evidence if name.endswith(".smt2") and name.partition(".")[0] not in owners]
    guide = (
        " records the verdicts and lists the files that they rest on. Each .smt2 file is a question in the standard "
        "SMT-LIB language, with its expected answer, that any solver can check."
    )
    common = f" Besides each property's own, the proofs share {counted(len(shared), 'such file')}." if shared else None
    return [el("h3", "Evidence"), aside(_file(_MANIFEST, "The manifest"), guide, common)] if evidence else None


def _evidence(result: Result, evidence: Collection[str]) -> Content:
    own = sorted(name for name in evidence if name.partition(".")[0] == portable(result.property))
    links = [*map(_file, own[:_LINKS]), *(_file(name, "the manifest") for name in evidence if name == _MANIFEST)]
    more = f", which lists {counted(len(own) - _LINKS, 'more file')}" if own[_LINKS:] else None
    return [" Record: " if result.verdict != "proved" else " Evidence: ", listed(links), more, "."] if links else None


def _property(names: Names, result: Result, evidence: Collection[str], attached: Collection[str]) -> Element:
    saved = [name for name in run_files(result) if name in attached]
    own = _terms(names, result)
    claim = property_sentences(names, own) if own and own.is_own else [sentence(result.statement)]
    restated = {in_specs_terms(own, looks_back=back) for back in (True, False)} if own and own.is_own else set()
    notes = [note for note in result.notes if note not in restated]
    left_open = own is not None and own.expect == "undecided"
    excuse = "Why the spec lets it go unproved. " if left_open else "Why the spec expects it to fail. "
    article = f" {'Evidence for' if result.verdict == 'proved' else 'Bears on'} Article {result.article}."
    return el(
        "div.property",
        el("div.verdict", el("h4", title(names, result)), badge(*verdict(result))),
        paragraphs(claim),
        [quotation(own), interpretation(own)] if own else None,
        el("div.reading", el("strong", excuse), result.because) if result.because else None,
        el("ul", (el("li", sentence(note)) for note in notes)) if notes else None,
        el(
            "div.aside",
            [el("code", result.property), ". Under ", names.link("the assumptions", "assumptions"), "."],
            [article if result.article else None, _evidence(result, evidence)],
        ),
        _example(names, result.counterexample, "bad", "Counterexample", saved) if result.counterexample else None,
        _example(names, result.witness, "plain", "How it is reached", saved) if result.witness else None,
        id=names.anchor("property", result.property),
    )


def _example(names: Names, example: Counterexample, tone: Tone, heading: str, saved: Sequence[str]) -> Element:
    changed = [[names.the(name), f" set to {names.figure(name, value)}"] for name, value in example.parameters.items()]
    runs = [run for run in replays_of(example) if run]
    labels = [f"Run {number}" for number in range(1, len(runs) + 1)] if runs[1:] else [""]
    reached = f"With these inputs, it is so at the close of period {len(example.runs[0])}."
    said = cause(names, phrase_of(example)) if tone == "bad" else reached
    return el(
        f"div.example.{tone}",
        el("h4", heading),
        el("p", said, f" See {example.clause}." if example.clause else None),
        aside("This is with ", listed(changed), ".") if changed else None,
        aside(
            "Its inputs, for the run command: ",
            listed(el("a", el("code", name), href=quote(name)) for name in saved),
            ".",
        )
        if saved
        else None,
        _overview(names, runs, labels),
        [
            _last_period(names, run[-1], label, example.clause if run is runs[-1] else None)
            for run, label in zip(runs, labels, strict=False)
        ],
    )


def _overview(names: Names, runs: Sequence[Sequence[Frame]], labels: Sequence[str]) -> Content:
    if runs and all(len(run) == 1 for run in runs):
        return across(names, [label or "Period 1" for label in labels], [run[0] for run in runs])
    return [
        [
            el("h4", label) if label else None,
            aside(f"The last {_SHOWN} of {len(run)} periods.") if run[_SHOWN:] else None,
            across(names, [f"Period\N{NO-BREAK SPACE}{frame.tick.period}" for frame in run[-_SHOWN:]], run[-_SHOWN:]),
        ]
        for run, label in zip(runs, labels, strict=False)
    ]


def _last_period(names: Names, frame: Frame, label: str, fault: str | None) -> Content:
    heading = f"Ledger of {label.lower()}: " if label else "Ledger: "
    return [el("h4", heading, period_text(frame)), triggers_on(names, frame), steps_table(names, frame, fault=fault)]


def articles(names: Names, found: Proofs, attached: Collection[str] = ()) -> Content:
    workbook = flow(", with ", el("a", "a workbook of live formulas", href=WORKBOOK)) if WORKBOOK in attached else None
    proved = sum(result.verdict == "proved" for result in found.results)
    tally = f"Properties proved: {proved} of {len(found.results)}."
    offered: dict[str, Content] = {
        "7(1)(b)": "The priority of payments in this pack.",
        "7(1)(g)": ["Not assessed. Two versions of a spec are compared with ", el("code", "contractspec diff"), "."],
        "22(3)": ["The spec and this pack", workbook, ". ", tally],
    }
    for article in set(ARTICLES.values()):
        offered[article] = [
            el("div.sentence", badge(*verdict(each)), " ", names.link(title(names, each), "property", each.property))
            for each in found.results
            if ARTICLES.get(each.property) == article
        ] or "Not assessed: the spec does not ask for it."
    guide = (
        "Regulation (EU) 2017/2402, in paraphrase. This pack offers evidence for the articles below. It is not legal "
        "advice or a finding of compliance, and it does not say whether the Regulation applies to this deal. "
        "Articles 21 and 22 bind only deals that carry the STS label. None of them requires a formal proof."
    )
    rows = ([f"Article {article}", asks, offered[article]] for article, asks in _ASKS.items())
    return [aside(guide), table(["Article", "Asks for", "Evidence here"], rows, style="stacks.articles")]
