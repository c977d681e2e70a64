from contractspec import load, trace
from contractspec.ledger.running import run
from contractspec.prover.proving import prove
from contractspec.reconcile.reconciliation import reconcile
from contractspec.spec.steps import Pay
from contractspec.studies.break_even import break_even
from contractspec.studies.design import optimize
from contractspec.studies.model import load_study
from contractspec.studies.simulation import simulate
from contractspec.studies.sweeps import sweep
from tests.report.pages import HOSTILE, Page, hostile_deal
from tests.support.small_deal import REPORTED, cash, small_deal


def shown(result):
    page = Page(result._repr_html_())
    assert page.dangling == set()
    assert not {"script", "img", "link"} & {tag for tag, _ in page.tags}
    return page


def test_a_spec_shows_its_diagram_and_its_rules():
    page = shown(small_deal())
    assert "Reserve" in page.drawn
    assert "Pay the amount due to the Servicer from the Available." in page.text


def test_two_displays_of_one_spec_share_no_anchor():
    assert not set(shown(small_deal()).all("id")) & set(shown(small_deal()).all("id"))


def test_a_faulty_spec_built_in_python_shows_its_fault():
    faulty = small_deal().model_copy(
        update={"waterfall": (Pay.model_validate({"pay": "nobody", "from": "available"}),)}
    )
    assert "'nobody' is not a claim" in shown(faulty).text


def test_a_ledger_shows_payments_by_period_and_a_chart_of_totals():
    page = shown(run(small_deal(), cash(200, 12)))
    assert "2026-02-15 10.00 110.00 5.00 75.00 20.00 2026-03-15 10.00 9.00 5.00 0.00 8.00" in page.text
    assert "119.00" in page.drawn


def test_a_reconciliation_shows_its_differences():
    found = reconcile(small_deal(REPORTED), cash(200), [{"fee_paid": 11}])
    assert "fee_paid 15 February 2026 10.00 11.00 -1.00 clause 1" in shown(found).text


def test_proofs_show_verdicts_and_counterexamples_with_the_users_text_as_text():
    spec = hostile_deal()
    page = shown(prove(spec, properties=["conservation", "否"]))
    assert f"{HOSTILE[0]} † At the close of every period" in page.text
    assert "✕ Refuted, as the spec expects Conservation of cash ✓ Proved" in page.text
    assert "Ledger: Period 1" in page.text
    assert all(text in shown(spec).text for text in HOSTILE)


def test_a_trace_says_what_it_checked(specs):
    assert "which showed no difference" in shown(trace(load(specs / "tutorial/deal.yaml"))).text


def test_study_results_show_tables_and_charts(specs):
    study = load_study(specs / "paper/study.yaml")
    assert "Mean payment 5,485.146 ± 1.933" in shown(simulate(study)).text
    assert "debt_service = 90" in shown(sweep(study, {"debt_service": [80, 90]}, structure="B", scenarios=200)).drawn
    stress = break_even(study, "debt_service", (10, 200), structure="A", positions=["senior"], scenarios=200, step=10)
    assert "Position Last safe First loss senior" in shown(stress).text
    best = shown(optimize(load_study(specs / "paper/design.yaml"), scenarios=200)).text
    assert "Feasible on the paths of the search debt_service =" in best
    assert "On fresh paths" in best
