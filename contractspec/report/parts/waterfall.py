"""The priority of payments: clause by clause, as a diagram, and regime by regime."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from contractspec.io.markup import Content, Element, el, flow, listed, sentence
from contractspec.io.validation import Place
from contractspec.prose.figures import clause_text
from contractspec.prose.formulas import say
from contractspec.prose.names import Names
from contractspec.prose.regimes import Placed, Regime, Side, condition_text, regimes, sections, side_title
from contractspec.prose.steps import step_kind, step_sentences, step_title
from contractspec.prose.terms import fee_reminder, ranking_sentence
from contractspec.report.parts.clauses import Cited, links
from contractspec.report.parts.common import aside, interpretation, paragraphs, quotation
from contractspec.report.pictures.diagram import diagrams
from contractspec.report.pictures.svg import kinds_legend
from contractspec.spec.queries import leaves
from contractspec.spec.steps import Block, Operation, Pay, Step, Test

_LONG_RUN = 6
_HOW_TO_READ = (
    "Each rule is written out from the model itself. Steps are taken in order. Unless it says otherwise, a step pays "
    "or transfers the least of the amount stated, what is owed, and the cash in the accounts named. A fee or interest "
    "that is due includes its arrears. Payees paid rateably each get the same fraction of what each could be paid "
    "there: what it is owed, or any lower limit of its own. A fixed share that its payee cannot take stays in the "
    "account. A condition, a defined term or a current balance is read as it stands when the step, or the run of steps "
    "that it governs, is reached."
)


@dataclass(frozen=True)
class _Sheet:
    names: Names
    texts: Mapping[Place, str]
    source: str
    """The heading of the column of texts, which is left out if there are none."""
    cited: Cited

    @property
    def style(self) -> str:
        return "div.step.quoted" if self.texts else "div.step"


def waterfall(names: Names, wording: Mapping[Place, str] | None = None, cited: Cited | None = None) -> Content:
    """`wording` is each step's clause as the agreement has it. Without it, the spec's own `text` is all there is."""
    steps = {place: step for place, step in names.steps.items() if not isinstance(step, Block)}
    given = {place: step.text for place, step in steps.items() if step.text}
    if wording is None:
        sheet = _Sheet(names, given, "The terms, as the spec gives them", {})
    else:
        unfound = {place: f"{text} [the spec's words: no such clause was found]" for place, text in given.items()}
        found = {place: wording[place] for place in steps if wording.get(place)}
        sheet = _Sheet(names, unfound | found, "The agreement", cited or {})
    currency = f" Sums of money are in {names.spec.currency}." if names.spec.currency else None
    return [aside(_HOW_TO_READ, currency), _steps(sheet, names.spec.waterfall, ("waterfall",), headed=False)]


def _steps(sheet: _Sheet, steps: tuple[Step, ...], place: Place, *, headed: bool) -> Iterator[Content]:
    """Column heads stand before the first step, and again after each block that has its own."""
    for index, step in enumerate(steps):
        here = (*place, index)
        apart = isinstance(step, Block) and Side(step, here, first=True).large
        if not headed and not apart:
            heads = ["Clause", *([sheet.source] if sheet.texts else []), "The rule, as the model runs it"]
            yield el("h3" if len(place) == 1 else "h4", "Then") if index else None
            yield el(f"{sheet.style}.heads", (el("div", head) for head in heads))
        headed = not apart
        if isinstance(step, Block):
            yield [_side(sheet, side) for side in (Side(step, here, True), Side(step, here, False)) if side.steps]
        else:
            yield _step(sheet, step, here)


def _side(sheet: _Sheet, side: Side) -> Element:
    names, place = sheet.names, (*side.place, "steps" if side.first else "otherwise")
    applies = sentence("these steps apply only if ", say(names, side.guard).best) if side.guard else None
    further = links(names, [each for each in sheet.cited.get(side.place, ()) if each.further])
    titled = side.large or side.block.label or side.block.clause
    head = [
        el("h3" if side.large and len(side.place) == 2 else "h4", side_title(names, side)) if titled else None,
        el("div.applies", applies) if applies else None,
        [quotation(side.block), further, interpretation(side.block)] if side.first else None,
    ]
    anchor = names.anchor(*(side.place if side.first else place))
    steps = _steps(sheet, side.steps, place, headed=not side.large)
    return el(f"div.block.{'' if side.large else 'small'}", el("div.lead", head), steps, id=anchor)


def _step(sheet: _Sheet, step: Operation | Test, place: Place) -> Element:
    names, text = sheet.names, sheet.texts.get(place)
    fees = [fee_reminder(names, name) for name in leaves(names.spec, step.pay)] if isinstance(step, Pay) else []
    further = links(names, [each for each in sheet.cited.get(place, ()) if each.further])
    rule = [el("div.title", step.label) if step.label else None, paragraphs(step_sentences(names, step))]
    return el(
        sheet.style,
        el("div.reference", names.reference(place)),
        el("div.words", el("blockquote", text) if text else None, further) if sheet.texts else None,
        el("div.rule", rule, [el("div.aside", each) for each in fees if each], interpretation(step)),
        id=names.anchor(*place),
    )


def diagram(names: Names) -> Content:
    runs = sections(names.spec)
    kinds = (step_kind(names, each.step) for run in runs for each in run)
    guide = (
        "Each vertical line is an account. A dot marks an account that a step draws on, numbered where it draws on "
        "several in turn, and a triangle one that it pays into. A step with a dashed edge is conditional."
    )
    return [aside(guide), kinds_legend(kinds), [_section(names, run, alone=len(runs) == 1) for run in runs]]


def _section(names: Names, run: Sequence[Placed], *, alone: bool) -> Content:
    sides = run[0].section
    title = ": ".join(side_title(names, side) for side in sides) or "In every regime"
    guards = [side.guard for side in sides if side.guard]
    head = [
        None if alone and not sides else el("h3", title),
        el("div.applies", f"Only if {condition_text(names, guards)}.") if guards else None,
    ]
    first, *rest = diagrams(names, run)
    return [el("div.together", head, first), [el("div.together", aside(title, ", continued"), each) for each in rest]]


def regime_orders(names: Names) -> Content:
    found = regimes(names.spec)
    if len(found) < 2:
        return aside("The deal has one order of payment. Conditions switch single steps on and off.")
    guide = "The steps that can apply in each regime, in order. Those marked † depend on a further condition."
    shared = set.intersection(*({(each.place, always) for each, always in regime.steps} for regime in found))
    return [aside(guide), el("div.regimes", (_regime(names, regime, shared) for regime in found))]


def _regime(names: Names, regime: Regime, shared: Collection[tuple[Place, bool]]) -> Element:
    """A long run of steps that every regime has is given as one line, so that the differences show."""

    def cited(each: Placed) -> Element:
        return el("strong", names.link(names.reference(each.place) or "Test", *each.place))

    items: list[Content] = []
    for common, group in groupby(regime.steps, key=lambda step: (step[0].place, step[1]) in shared):
        if len(run := list(group)) > _LONG_RUN and common:
            words = f": {len(run)} steps, the same in every regime"
            items.append(el("li.record", cited(run[0][0]), " to ", cited(run[-1][0]), words))
        else:
            for each, always in run:
                title = step_title(names, each.step) + ("" if always else " †")
                items.append(
                    el(
                        f"li.{step_kind(names, each.step)}",
                        [cited(each), " "] if names.reference(each.place) else None,
                        title,
                    )
                )
    when = [names.condition(name, holds) for name, holds in regime.switches.items()]
    return el("div.regime", el("h4", "If ", listed(when)), el("ol", items))


def rankings(names: Names) -> Content:
    if not names.spec.ranking:
        return aside("The spec declares no ranking, so priority is checked only against the order of its own steps.")
    guide = "The order that the deal promises, stated apart from the steps so that they can be tested against it."
    items = (
        el(
            "div.ranking",
            el("h4", each.label or f"Ranking {index + 1}", f" ({clause_text(each.clause)})" if each.clause else None),
            flow(quotation(each), paragraphs([ranking_sentence(names, each)]), interpretation(each)),
            id=names.anchor("ranking", index),
        )
        for index, each in enumerate(names.spec.ranking)
    )
    return [aside(guide), items]
