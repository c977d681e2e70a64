"""What specs and results look like in a notebook."""

from __future__ import annotations

import uuid
from collections.abc import Iterable
from fractions import Fraction
from itertools import accumulate

from contractspec.agreement.tracing.results import Trace
from contractspec.errors import InputError
from contractspec.io.markup import Content, el, facts, on_one_page, table, to_html
from contractspec.ledger.model import Ledger, frames_of
from contractspec.outcomes import Displayed
from contractspec.program.lowering import lower
from contractspec.prose.figures import value_text
from contractspec.prose.names import Names
from contractspec.prover.evidence.certificate import certificate_of
from contractspec.prover.results import Proofs
from contractspec.reconcile.reconciliation import Reconciliation
from contractspec.report.parts import proofs, searches, sign_off, structure, study, waterfall
from contractspec.report.parts.common import aside, framed, stylesheet
from contractspec.report.parts.ledger import last_period, stopped
from contractspec.report.parts.reconciliation import reconciliation
from contractspec.report.parts.summary import deal_facts
from contractspec.report.pictures.charts import Bar, cascade
from contractspec.spec.model import Spec
from contractspec.spec.terms import Fee, Note, Residual
from contractspec.studies.break_even import BreakEven
from contractspec.studies.optimum import Optimum
from contractspec.studies.results import Simulation
from contractspec.studies.sweeps import Sweep

_MOST_PERIODS = 60
_KINDS = {Fee: "fee", Note: "principal", Residual: "residual"}


def notebook_html(shown: Displayed) -> str:
    """The page for a spec or a result. `Displayed._repr_html_` calls this."""
    match shown:
        case Spec():
            return _spec_html(shown)
        case Ledger():
            return _ledger_html(shown)
        case Reconciliation():
            return _reconciliation_html(shown)
        case Proofs():
            return _proofs_html(shown)
        case Trace():
            return _trace_html(shown)
        case Simulation():
            return _shown(study.simulation(shown))
        case Optimum():
            return _optimum_html(shown)
        case Sweep():
            return _shown(searches.sweep(shown))
        case BreakEven():
            return _shown(searches.break_even(shown))
        case _:
            raise TypeError(f"a {type(shown).__name__} has no page for a notebook")


def _shown(*content: Content) -> str:
    return f"<style>{stylesheet('parts.css')}</style>{to_html(on_one_page([framed(content, guest=True)]))}"


def _names(spec: Spec) -> Names:
    """The same spec may be shown in many cells of one page."""
    return Names(spec, f"cs{uuid.uuid4().hex[:8]}-")


def _folded(heading: str, content: Content) -> Content:
    return el("details", el("summary", heading), content)


def _spec_html(spec: Spec) -> str:
    try:
        program, names = lower(spec), _names(spec)
    except InputError as error:  # a spec built in Python has not had its names and formulas checked
        return _shown(el("h3", spec.name), [el("p.fault", str(problem)) for problem in error.problems])
    return _shown(
        el("h3", spec.name),
        el("p", spec.description) if spec.description else None,
        facts(*deal_facts(program)),
        waterfall.diagram(names),
        _folded("Priority of payments", waterfall.waterfall(names)),
        _folded("Capital structure", structure.capital(names, program)),
        _folded("Triggers", structure.triggers(names)),
        _folded("Defined terms", structure.terms(names)),
    )


def _ledger_html(ledger: Ledger) -> str:
    if not frames_of(ledger):
        return _shown(aside("The ledger has no periods."))
    names, places = _names(frames_of(ledger)[0].program.spec), ledger.places
    totals = {name: total for name, total in ledger.totals.items() if total}
    periods = [period for period in ledger.periods if period.complete]
    accounts = [name for name, account in names.spec.accounts.items() if account.carries]
    rows: Iterable[list[Content]] = (
        [
            el("span.unbroken", str(each.date or each.number)),
            *(value_text({**each.accounts, **each.payments}[name], places) for name in (*totals, *accounts)),
        ]
        for each in periods[:_MOST_PERIODS]
    )
    heads = [
        "Period",
        *(f">{names.label(name)}" for name in totals),
        *(f">{names.label(name)}, closing" for name in accounts),
    ]
    return _shown(
        el("h3", f"{names.spec.name}: payments"),
        stopped(ledger),
        table(heads, rows, style="dense"),
        aside(f"The first {_MOST_PERIODS} of {len(periods):,} periods.") if periods[_MOST_PERIODS:] else None,
        _totals(names, totals, places),
        last_period(names, ledger),
    )


def _totals(names: Names, totals: dict[str, Fraction], places: int) -> Content:
    bars = [
        Bar(
            names.label(name),
            value_text(total, places),
            float(end - total),
            float(end),
            _KINDS[type(names.spec.positions[name])],
        )
        for (name, total), end in zip(totals.items(), accumulate(totals.values()), strict=True)
    ]
    return [el("h3", "Total paid"), cascade("The total paid to each position", bars)] if bars else None


def _reconciliation_html(found: Reconciliation) -> str:
    names = _names(frames_of(found.ledger)[0].program.spec)
    return _shown(el("h3", f"{names.spec.name}: reconciliation"), reconciliation(names, found))


def _proofs_html(found: Proofs) -> str:
    names = _names(certificate_of(found).spec)
    return _shown(
        el("h3", f"{names.spec.name}: verdicts"),
        proofs.verdicts_table(names, found.results),
        _folded("Statements, assumptions and counterexamples", proofs.proofs(names, found)),
    )


def _optimum_html(found: Optimum) -> str:
    verdicts = None if found.proofs is None else proofs.verdicts_table(_names(found.spec), found.proofs.results)
    return _shown(searches.optimum(found), verdicts)


def _trace_html(found: Trace) -> str:
    differences = (*found.findings, *found.excused)
    listed = sign_off.findings_table(differences) if differences else None
    return _shown(el("p", sign_off.traced(found)), listed, sign_off.not_checked(found))
