"""What a verdict says about itself, wherever it is shown."""

import json

import pytest

from contractspec import InputError, prove, run, save_evidence, verify
from contractspec.ledger.model import Ledger
from contractspec.prover.results import replays_of
from contractspec.report import ci
from tests.support.play import deal

RETENTION = """
    parameters: {pool: {value: 1000, BASIS: Taken to equal the notes.}, kept: 50}
    define: {exposures: pool}
    regulation: {retention: {retained: kept, exposures: exposures}}
"""
NO_FLOOR = """
    inputs: {index: {min: -1%, max: 5%}}
    positions: {trustee: {fee: 10}, note: {balance: 1000, interest: note.opening * index}}
    waterfall: [{pay: trustee, from: pot}, {pay: note.interest, from: pot}, {pay: note.principal, from: pot}]
    ranking: [{order: [trustee, note.interest, note.principal, equity]}]
    properties: {within_cash: {always: trustee.paid + note.principal.paid + equity.paid <= cash}}
"""
RESERVE = """
    inputs: {pool: {min: 0}}
    accounts: {reserve: {opening: 50, carries: true}}
    positions: {note: {balance: 100}}
    waterfall: [{pay: note.principal, from: pot}, {move: all, from: reserve, into: pot, when: RELEASE}]
"""


@pytest.mark.parametrize(("field", "basis"), [("interpretation", "assumed"), ("inferred", "inferred")])
def test_a_verdict_on_an_assumed_or_inferred_figure_says_so_everywhere(field, basis, tmp_path):
    proofs = prove(deal(RETENTION.replace("BASIS", field)), properties=["conservation", "article_6"])
    said = f"{basis.capitalize()}: pool."
    [term] = json.loads(json.dumps(proofs["article_6"].to_json()))["rests_on"]
    assert (term["name"], term["basis"], term["reason"]) == ("pool", basis, "Taken to equal the notes.")
    assert proofs["conservation"].rests_on == ()
    [folder] = save_evidence(proofs, tmp_path)
    stored = (folder / "manifest.json").read_text(encoding="utf-8")
    for shown in (ci.junit([proofs]), ci.markdown([proofs]), proofs._repr_html_(), stored, *verify(tmp_path)[0].notes):
        assert said in shown
    assert f"Proved, on {basis} terms" in proofs._repr_html_()


def test_a_law_rests_on_every_marked_term_of_the_waterfall_and_a_closing_figure_on_none_of_them():
    text = (
        RETENTION.replace("BASIS", "label")
        + """    positions: {agent: {fee: kept, inferred: From the reports.}}
    waterfall: [{clause: 7, pay: agent, from: pot, interpretation: The deed is silent.}]
    """
    )
    conservation, retention = prove(deal(text), properties=["conservation", "article_6"])
    assert ([term.name for term in conservation.rests_on], retention.rests_on) == (["agent", "clause 7"], ())


def test_a_label_never_stands_in_for_the_formula():
    proofs = prove(deal("properties: {it: {label: Nobody can lose money, always: cash >= 0}}"), properties=["it"])
    assert (proofs["it"].statement, proofs["it"].label) == ("Always cash >= 0", "Nobody can lose money")
    assert "Always cash &gt;= 0" in ci.markdown([proofs])
    assert "At the close of every period" in proofs._repr_html_().partition("<details")[0]


def test_one_missing_floor_is_one_failure():
    proofs = prove(deal(NO_FLOOR))
    assert [each.property for each in proofs if each.verdict == "refuted"] == ["non_negativity"]
    waiting = {each.property: each.follows_from for each in proofs if each.verdict == "undecided"}
    assert waiting == {"priority": "non_negativity", "within_cash": "non_negativity"}
    assert 'failures="1" errors="0"' in ci.junit([proofs])
    assert "## Proofs: 1 not as expected" in ci.markdown([proofs])
    assert len(ci.result_annotations([proofs]).splitlines()) == 1


def test_a_missing_floor_in_a_pro_rata_split_of_a_deal_that_rounds_is_one_failure_too():
    spec = deal("""
        rounding: {unit: 0.01}
        inputs: {index: {min: -1%, max: 5%}}
        positions: {a: {balance: 9000, interest: a.opening * 3%}, b: {balance: 1000, interest: b.opening * index}}
        waterfall: [{pay: {pro_rata: [a.interest, b.interest]}, from: pot}]
    """)
    proofs = prove(spec, properties=["non_negativity", "monotonicity"])
    assert [(each.verdict, each.follows_from) for each in proofs] == [
        ("refuted", None),
        ("undecided", "non_negativity"),
    ]
    alone = prove(spec, properties=["monotonicity"])["monotonicity"]
    assert [Ledger(frames).period().lines for frames in replays_of(alone.counterexample)] == [(), ()]


def test_a_consequence_that_is_asked_for_alone_is_refuted_and_names_its_cause():
    found = prove(deal(NO_FLOOR), properties=["priority"])["priority"]
    assert (found.verdict, "the interest due on note is negative" in found.notes[-1]) == ("refuted", True)


def test_a_counterexamples_ledger_ends_at_the_step_that_fails():
    spec = deal("""
        positions: {a: {fee: 1}, b: {fee: 9}}
        waterfall: [{pay: a, from: pot}, {clause: 2, pay: b, amount: cash - 5, from: pot}]
    """)
    found = prove(spec, properties=["non_negativity"])["non_negativity"].counterexample
    assert run(spec, found.runs[0]).period().lines[-1].title == found.clause == "clause 2"


@pytest.mark.parametrize(
    ("release", "terms", "verdict"),
    [
        ("note.opening == 0", "{}", "proved"),
        ("pool == 0", "{pool: pool}", "proved"),
        ("pool == 0", "{}", "refuted"),
        ("note.opening > 0 and note.balance == 0 and pool > 0", "{pool: pool}", "refuted"),
        ("note.opening == 0", "{pool: pool + 1}", "vacuous"),
    ],
)
def test_no_cash_is_left_once_the_notes_and_the_pool_are_gone(release, terms, verdict):
    spec = deal(RESERVE.replace("RELEASE", release) + f"    properties: {{no_cash_left_behind: {terms}}}")
    assert prove(spec, properties=["no_cash_left_behind"])["no_cash_left_behind"].verdict == verdict


@pytest.mark.parametrize("name", ["no_cash_left_behind", "rankings_complete"])
def test_an_older_spec_keeps_a_property_of_its_own_under_a_name_that_is_now_built_in(name):
    found = prove(deal(f"properties: {{{name}: {{always: cash >= 0}}}}"), properties=[name])[name]
    assert (found.verdict, found.statement) == ("proved", "Always cash >= 0")


def test_pool_is_refused_on_any_other_property():
    with pytest.raises(InputError, match="'pool' is only for"):
        deal("properties: {priority: {pool: cash}}")
