import json
import random
from dataclasses import replace

import pytest

from contractspec import load
from contractspec.io.markup import el, on_one_page, to_html
from contractspec.prover.results import Proofs, Result
from contractspec.report.catalogue import PARTS
from contractspec.report.review import Review
from tests.report.pages import Page
from tests.support.random_specs import random_spec
from tests.support.small_deal import REPORTED, small_deal

FROM_THE_SPEC = ("capital", "diagram", "waterfall", "regimes", "triggers", "rankings", "terms")


def page(review, *parts):
    return Page(to_html([PARTS[name][1](review) for name in parts]))


def with_verdict(verdict, *, expected=False, name="priority", **more):
    review = Review(small_deal())
    result = Result("deal.yaml", name, "It holds", verdict, expected, periods=12, **more)
    review.proofs = Proofs("deal.yaml", "hash", (result,), ())
    return review


def test_every_spec_of_the_library_and_any_random_one_has_every_step_and_term_in_place(specs):
    library = [load(path) for folder in ("deals", "templates") for path in sorted((specs / folder).glob("*.yaml"))]
    for spec in [*library, *(random_spec(random.Random(seed), flawed=seed % 2 == 0) for seed in range(30))]:
        review = Review(spec)
        found = page(review, *FROM_THE_SPEC)
        assert found.dangling == set()
        assert len(found.all("id")) == len(set(found.all("id")))
        assert {review.names.anchor(*entry.place) for entry in review.program.entries} <= set(found.all("id"))


@pytest.mark.parametrize("expected", [False, True])
@pytest.mark.parametrize("verdict", ["refuted", "bounded", "undecided", "vacuous"])
def test_no_other_verdict_looks_like_a_proof(verdict, expected):
    review = with_verdict(verdict, expected=expected, name="article_6", article="6(1) and 6(3)")
    found = page(review, "summary", "proofs", "regulation")
    assert "What was proved? 0 of 1 property Nothing." in found.text
    assert f"What was not? 1 {verdict}" in found.text
    assert "✓" not in found.text
    assert "Evidence for Article" not in found.text
    assert not any("cs-good" in classes for classes in found.all("class"))


def test_a_proof_is_ticked_and_is_evidence_but_never_compliance():
    review = with_verdict("proved", expected=True, name="article_6", article="6(1) and 6(3)")
    text = page(review, "proofs", "regulation").text
    assert "✓ Proved" in text
    assert "Evidence for Article 6(1) and 6(3)" in text
    assert "Article 21(5) A deal that does not pay in sequence has performance triggers that make it do so Not" in text
    assert "compliant" not in text


def test_a_bounded_verdict_says_how_far_it_goes():
    assert "Not proved: checked for 12 periods only" in page(with_verdict("bounded"), "proofs").text


INTEREST = "reported:\n  lines: {interest: a.interest.paid + b.interest.paid}\n"


def reconciled(tmp_path, interest, more=INTEREST):
    (tmp_path / "in.csv").write_text("date,cash\n2026-02-15,200\n2026-03-15,12\n", encoding="utf-8")
    (tmp_path / "out.csv").write_text(
        f"date,interest,wac\n2026-02-15,15,9\n2026-03-15,{interest},9\n", encoding="utf-8"
    )
    review = Review(small_deal(more), inputs=tmp_path / "in.csv", reported=tmp_path / "out.csv")
    review.proofs = with_verdict("proved").proofs
    return page(review, "summary", "reconciliation").text


def test_the_first_screen_says_whether_the_deal_ties_and_what_went_untested(tmp_path):
    assert (
        "Does it tie to its reports? Yes: 2 of 2 figures Compared on 2 payment dates, with no difference. "
        "1 step paid nothing and so went untested. 1 column went uncompared."
    ) in reconciled(tmp_path, "14")


def test_a_cent_out_is_a_no_and_is_placed_at_its_clause(tmp_path):
    text = reconciled(tmp_path, "14.01")
    assert "No: 1 of 2 figures differs" in text
    assert "interest 15 March 2026 14.00 14.01 -0.01 clause 2" in text


def test_a_tie_within_tolerance_is_not_called_exact(tmp_path):
    text = reconciled(tmp_path, "14.01", INTEREST + "  tolerance: 0.05\n")
    assert (
        "Yes, within tolerance: 2 of 2 figures Compared on 2 payment dates. "
        "The largest difference is 0.01, within a tolerance of 0.05."
    ) in text
    assert "interest The total interest paid in the period on A and B. 14.00 14.01 0.05 2 of 2" in text


def test_a_report_that_leaves_out_figures_ties_only_in_part(tmp_path):
    text = reconciled(tmp_path, "", REPORTED)
    assert (
        "Does it tie to its reports? In part: 1 of 12 figures Compared on 1 of 2 payment dates, with no difference. "
        "11 figures of the spec's lines went unreported."
    ) in text
    assert "✓ In part" not in text


def test_a_line_that_no_rule_works_out_is_pointed_out(tmp_path):
    text = reconciled(tmp_path, "14", "reported: {lines: {wac: 9}}")
    assert "1 line used only inputs or fixed figures, and so tested no rule." in text


def test_the_first_screen_says_when_balances_were_taken_from_the_reports(specs):
    data = specs / "data/carmax-2025-3"
    review = Review(
        load(specs / "deals/carmax-2025-3.yaml"), inputs=data / "inputs.csv", reported=data / "expected.csv"
    )
    review.proofs = with_verdict("proved").proofs
    assert "the model started from the reported opening balances" in page(review, "summary").text


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("reserve-trigger", "This deal is its structure B. Not met: V"),
        ("sequential", "This deal is its structure A. It states no condition of feasibility."),
        ("revenue-share", "None of its structures is this deal, so its results are for others."),
    ],
)
def test_the_first_screen_credits_a_deal_only_with_its_own_structures(specs, tmp_path, name, expected):
    liquidity = {"account": "reserve", "buffer": 10**6, "tolerance": "1%"}
    structures = {
        "A": {"spec": str(specs / "paper/sequential.yaml")},
        "B": {"spec": str(specs / "paper/reserve-trigger.yaml"), "feasibility": {"liquidity": liquidity}},
    }
    inflows = {"revenue": {"model": "lognormal", "start": 200, "volatility": "1%"}}
    study = {"format": 1, "periods": 2, "scenarios": 20, "inflows": inflows, "structures": structures}
    (tmp_path / "study.json").write_text(json.dumps(study), encoding="utf-8")
    review = Review(load(specs / f"paper/{name}.yaml"), study=tmp_path / "study.json")
    review.proofs = with_verdict("proved").proofs
    assert expected in page(review, "summary").text


def test_a_question_that_the_spec_leaves_open_keeps_the_first_screen_from_green():
    review = Review(small_deal("properties: {monotonicity: {expect: undecided, because: Too hard.}}"))
    done = Result("deal.yaml", "priority", "It holds", "proved", True)
    left = Result("deal.yaml", "monotonicity", "It holds", "undecided", True, because="Too hard.")
    review.proofs = Proofs("deal.yaml", "hash", (done, left), ())
    found = page(review, "summary", "proofs", "regulation")
    assert "cs-answer cs-good" not in found.all("class")
    assert "Why the spec lets it go unproved. Too hard." in found.text
    assert "Properties proved: 1 of 2." in found.text


def test_what_can_happen_is_not_said_to_hold_for_every_input():
    text = page(with_verdict("proved", name="live_steps"), "summary").text
    assert "0 for every period and every input within the assumptions, and 1 showing that something can happen" in text


def test_the_first_screen_does_not_claim_the_first_period_for_a_property_that_looks_back():
    review = Review(small_deal("properties: {falls: {always: a.closing <= previous(a.closing)}}"))
    review.proofs = with_verdict("proved", name="falls").proofs
    assert "For every period (but the first, where a property looks back) and" in page(review, "summary").text


def test_a_ledger_names_the_account_whose_cash_is_left(tmp_path):
    assert "1 Servicer 10.00 10.00 2.00 in Available" in reconciled(tmp_path, "14")


def test_rateably_is_of_what_each_could_take():
    assert "what it is owed, or any lower limit of its own" in page(Review(small_deal()), "waterfall").text


def test_the_first_screen_says_when_nothing_was_reconciled():
    assert "Not checked No reported figures were given" in page(with_verdict("proved"), "summary").text


def test_a_failing_example_is_on_the_first_screen():
    review = Review(
        small_deal("examples: [{name: Wrong, periods: [{inputs: {cash: 10}, expect: {servicer.paid: 9}}]}]")
    )
    review.proofs = with_verdict("proved").proofs
    assert "Worked examples 1 of 1 fail." in page(review, "summary").text


def test_every_interpretation_is_listed_for_sign_off(specs):
    path = specs / "deals/green-lion-2024-1.yaml"
    found = page(Review(load(path)), "sign-off")
    text = path.read_text(encoding="utf-8")
    assert found.all("class").count("cs-signature") == text.count("interpretation:") + text.count("inferred:")


def test_the_agreements_own_words_stand_beside_each_rule(specs):
    review = Review(load(specs / "tutorial/deal.yaml"))
    text = page(review, "waterfall", "sign-off").text
    assert (
        "4.2(a) first, to the Trustee, a fee of $1,500; Cites 3.2 Pay the Trustee Fee due from Available Funds" in text
    )
    assert "Trustee Fee: 1,500, each period." in text
    assert "which showed no difference. In meaning, " in text
    assert "could not be read. No rule answers for 1 figure and " in text
    assert "Figures not checked 15 January 2026 in the preamble" in text


def test_a_figure_that_differs_from_the_agreement_is_shown(specs):
    spec = load(specs / "tutorial/deal.yaml")
    [rate] = [name for name, each in spec.parameters.items() if each.label == "Servicing Fee Rate"]
    review = Review(spec.with_parameters({rate: "1%"}))
    review.proofs = replace(with_verdict("proved").proofs, results=())
    text = page(review, "summary", "provenance").text
    assert "which showed 1 difference" in text
    assert "Unlike in the spec's file, the Servicing Fee Rate is 1%." in text
    assert f"--set {rate}=0.01" in text


def test_a_missing_agreement_is_said_and_does_not_stop_the_pack():
    text = page(Review(small_deal("agreement: lost.md")), "sign-off").text
    assert "The spec could not be checked against its document: there is no file lost.md." in text


def test_no_command_is_offered_for_a_spec_that_no_file_holds(specs):
    changed = load(specs / "paper/sequential.yaml").model_copy(update={"ranking": ()})
    text = page(Review(changed), "provenance").text
    assert "built or changed in Python" in text
    assert "sequential.yaml" not in text


def test_links_with_no_target_and_repeated_ids_are_dropped():
    parts = [el("p", el("a", "x", href="#here"), el("a", "y", href="#gone"), id="here"), el("p", id="here")]
    assert to_html(on_one_page(parts)) == '<p id="here"><a href="#here">x</a><a>y</a></p><p></p>'


def test_characters_that_would_reorder_or_hide_text_are_made_visible():
    assert to_html(el("p", "pay \u202e001\x00\ud800", title='"')) == '<p title="&quot;">pay \ufffd001\ufffd\ufffd</p>'
