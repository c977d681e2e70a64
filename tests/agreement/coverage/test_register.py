import json
import re

import pytest
import yaml
from typer.testing import CliRunner

from contractspec import InputError, load, trace
from contractspec.cli import application
from contractspec.io.markup import to_html
from contractspec.report.catalogue import PARTS
from contractspec.report.review import Review
from contractspec.starter.templates import FILES
from tests.agreement.coverage.conftest import entry, leaving_out, unaccounted
from tests.report.pages import Page

DUTY = "The Servicer will answer letters from borrowers."
RISK = "Amounts in the Reserve Account may be used up, and you may be paid late."
SWEEP = "If the Reserve Account can repay the Notes, the Trustee will apply all funds in it to do so."


def test_each_passage_has_its_standing_and_nothing_else_is_asked_about(heron):
    result = heron()
    assert result.passed
    assert {each.clause: each.standing for each in result.coverage.entries if "Priority" not in each.clause} == {
        "Reserve, paragraph 1": "repeat",
        "Fee, paragraph 1": "repeat",
        "Interest, paragraph 1": "modelled",
        "Drawings, paragraph 1": "modelled",
        "definition of Available Funds": "modelled",
        "definition of Collections": "input",
        "definition of Payment Date": "modelled",
        "definition of Pool Balance": "input",
        "definition of Reserve Target": "modelled",
        "definition of Servicing Fee": "modelled",
    }
    assert entry(result, "Reserve, paragraph 1").repeats == ("Drawings, paragraph 1",)
    assert entry(result, "Priority of Payments (3)").rules == ("step 3",)
    assert result.coverage.names == ("Noteholders", "Reserve Account", "Seller", "Servicer", "Trustee")
    assert result.coverage.commentary == ("Risk Factors", "Material Tax Consequences")
    assert (result.coverage.defects, result.coverage.stale) == ((), ())


@pytest.mark.parametrize(
    ("sentence", "kind"),
    [
        (SWEEP, "touches_account"),
        ("Notwithstanding anything else, no payment will be made to the Noteholders in a leap year.", "overrides"),
        ("The amounts in clause (5) under “The Notes—Priority of Payments” will be held for a year.", "refers_to"),
        ("The Servicing Fee will double if a successor is appointed.", "uses_amount"),
        ("The Reserve Target is nil after 2030.", "uses_amount"),
        ("The Servicer may retain $900 a month out of the collections.", "sets_payment"),
        ("Losses on investments will be charged against the Reserve Account.", "touches_account"),
        ("Available Funds shall not include late charges.", "uses_amount"),
        ("The Trust may redeem the Notes at par after 2030.", "sets_payment"),
        ("A backup servicer's fee of $4,500 a month shall be payable by the Trust.", "sets_payment"),
        ("A swap provider shall rank ahead of the Noteholders.", "overrides"),
        ("Interest on the Notes will step up by 1% after 2030.", "sets_payment"),
    ],
)
def test_a_rule_in_another_chapter_is_found(heron, sentence, kind):
    result = heron({DUTY: f"{DUTY} {sentence}"})
    assert [(each.kind, each.clause) for each in result.findings] == [("unaccounted_for", "Duties, paragraph 1")]
    found = entry(result, "Duties, paragraph 1")
    assert (found.links[0].kind, found.text) == (kind, sentence)


def test_commentary_is_searched_for_an_override_only(heron):
    assert heron({RISK: SWEEP}).passed
    result = heron({RISK: "Notwithstanding the priority of payments, the Seller will be paid first in June."})
    assert unaccounted(result) == ["The reserve may run out, paragraph 1"]


@pytest.mark.parametrize(
    ("words", "term"),
    [
        (
            {"means $50,000.": "means $50,000, but not less than the Floor Amount.\n\n“Floor Amount” means $9."},
            "Floor Amount",
        ),
        ({"Quay Bank, N.A.": "Quay Bank, N.A., whose fees will not exceed $9 a year."}, "Trustee"),
    ],
)
def test_a_cap_or_floor_in_a_definition_needs_a_decision(heron, words, term):
    assert unaccounted(heron(words)) == [f"definition of {term}"]


def test_definitions_are_followed_as_far_as_an_input(heron):
    result = heron(spec={"collections: {into: available, label: Collections}": "cash: {into: available}"})
    assert unaccounted(result) == ["definition of Collections", "definition of Recovery Costs"]
    assert str(entry(result, "definition of Recovery Costs").links[0]).endswith("used by definition of Collections")


def test_the_same_definition_for_another_class_needs_no_second_decision(heron):
    terms = "".join(
        f"“Class {each} Fee” means {rate} of the Class {each} Notes.\n\n"
        for each, rate in (("A", "1%"), ("B", "1%"), ("C", "2%"))
    )
    uses = "the remainder, less the Class A Fee, the Class B Fee and the Class C Fee."
    result = heron({"“Trustee” means": f"{terms}“Trustee” means", "the remainder.": uses})
    assert unaccounted(result) == ["definition of Class A Fee", "definition of Class C Fee"]
    assert entry(result, "definition of Class B Fee").repeats == ("definition of Class A Fee",)


def test_a_passage_and_its_repeat_take_one_decision(heron):
    words = {DUTY: SWEEP, "The Servicer has collected boat loans since 1987.": SWEEP}
    assert unaccounted(heron(words)) == ["The Parties, paragraph 1"]
    assert heron(words, leaving_out("The Parties, paragraph 1")).passed


def test_the_spec_can_say_that_a_passage_repeats_one_that_it_has_decided_on(heron):
    def repeating(**entries):
        return {"calendar:": f"  repeats: {json.dumps(entries)}\ncalendar:"}

    words = {DUTY: "The Reserve Account will be drawn if interest cannot be met."}
    result = heron(words, repeating(Duties="Drawings"))
    assert (result.passed, entry(result, "Duties, paragraph 1").repeats) == (True, ("Drawings",))
    circle = heron(
        words | {"The Servicer will send": f"{SWEEP} It will send"}, repeating(Duties="Reports", Reports="Duties")
    )
    assert unaccounted(circle) == ["Duties, paragraph 1", "Reports, paragraph 1"]
    assert [each.section for each in heron(spec=repeating(Duties="Drawings")).coverage.stale] == ["repeats"]
    with pytest.raises(InputError, match="clause Draughts is not in"):
        heron(words, repeating(Duties="Draughts"))


def test_a_passage_that_drops_a_not_is_no_repeat(heron):
    rule = "The Trustee will {}pay the broker's monthly fee or its costs from the Reserve Account."
    result = heron({"## Drawings\n\n": f"## Drawings\n\n{rule.format('not ')} ", DUTY: rule.format("")})
    assert unaccounted(result) == ["Duties, paragraph 1"]


def test_leaving_out_a_whole_chapter_does_not_excuse_the_same_rule_in_another(heron):
    words = {DUTY: SWEEP, "The Servicer has collected boat loans since 1987.": SWEEP}
    assert unaccounted(heron(words, leaving_out("The Parties"))) == ["Duties, paragraph 1"]


@pytest.mark.parametrize(
    "changed", ["will not withdraw from the Reserve Account any", "will withdraw from the Reserve Account 50% of any"]
)
def test_a_passage_that_differs_by_a_word_or_a_figure_is_no_repeat(heron, changed):
    assert unaccounted(heron({DUTY: f"Each month the Trustee {changed} shortfall in interest on the Notes."})) == [
        "Duties, paragraph 1"
    ]


def test_a_summary_with_another_figure_is_no_repeat(heron):
    assert unaccounted(heron({"Fee of one-twelfth of 1.00%": "Fee of one-twelfth of 1.25%"})) == ["Fee, paragraph 1"]


def test_an_entry_for_a_heading_covers_what_is_under_it_and_an_override_there_is_pointed_out(heron):
    override = "Notwithstanding the priority of payments, the Seller will be paid first in June."
    result = heron({DUTY: f"{SWEEP}\n\n{override}"}, leaving_out("The Servicing Agreement"))
    assert result.passed
    assert [(each.clause, each.reason) for each in result.coverage.with_standing("left_out")] == [
        ("Duties, paragraph 1", "Reason 1."),
        ("Duties, paragraph 2", "Reason 1."),
    ]
    assert [each.clause for each in result.coverage.overrides_in_bulk] == ["Duties, paragraph 2"]


@pytest.mark.parametrize(
    "spec",
    [
        {"label: Seller}": "label: Seller, cites: The Servicing Agreement}"},
        {"waterfall:": "triggers:\n  idle: {when: pool > 0, clause: 'Duties, paragraph 1'}\nwaterfall:"},
        {"waterfall:": "properties:\n  p: {always: notes.paid >= 0, clause: 'Duties, paragraph 1'}\nwaterfall:"},
    ],
    ids=["a whole chapter", "a trigger that no step uses", "a property"],
)
def test_a_citation_that_carries_nothing_out_accounts_for_nothing(heron, spec):
    assert unaccounted(heron({DUTY: SWEEP}, spec)) == ["Duties, paragraph 1"]


def test_citing_one_sentence_leaves_the_others_open(heron):
    words = {DUTY: f"{SWEEP} In addition, the Trustee will keep the Reserve Account's funds in cash."}
    result = heron(words, {"label: Seller}": "label: Seller, cites: ['Duties, paragraph 1, proviso']}"})
    assert (unaccounted(result), entry(result, "Duties, paragraph 1").text) == (["Duties, paragraph 1"], SWEEP)


def test_an_item_with_no_step_is_reported_once(heron):
    result = heron(spec={"  - {clause: Priority of Payments (4), pay: notes.principal, from: available}\n": ""})
    assert unaccounted(result) == ["Priority of Payments (4)"]
    assert [each.kind for each in result.findings] == ["clause_without_step"]


def test_a_list_of_payments_is_not_hidden_by_naming_the_priorities(heron):
    other = (
        "On a sale the Trustee will pay the price in the following order:\n\n(a) to the broker; and\n\n(b) to the bank."
    )
    result = heron({DUTY: other}, {"calendar:": "  priorities: Priority of Payments\ncalendar:"})
    assert unaccounted(result) == ["Duties, paragraph 1"]


def test_a_stale_entry_is_pointed_out_and_does_not_fail(heron):
    result = heron(spec=leaving_out("Drawings", "Duties"))
    assert result.passed
    assert [(each.citation, each.cause, each.line) for each in result.coverage.stale] == [
        ("Drawings", "modelled", 6),
        ("Duties", "not_reached", 7),
    ]


def test_a_heading_that_ends_with_the_documents_name_can_be_left_out(heron):
    words = {
        "# Summary of Terms": "# Summary of Agreement",
        "# The Parties": "# Summary\n\n# The Parties",
        "1.00% of": "9% of",
    }
    assert heron(words, leaving_out("Summary of Agreement")).passed


def test_the_tutorial_passes_and_needs_coverage_to_be_asked_for(specs):
    spec = load(specs / "tutorial" / "deal.yaml")
    assert trace(spec, coverage=True).passed
    assert trace(spec).coverage is None


def test_the_starters_spec_passes():
    assert trace(load(FILES / "deal.yaml"), coverage=True).passed


def test_an_event_that_is_explained_without_quotation_marks_is_found(tutorial):
    result = tutorial(spec={"    clause: 4.1\n": ""})
    assert unaccounted(result) == ["4.1"]
    assert str(entry(result, "4.1").links[0]) == "defines a term used by 4.2(g)"


def run(*arguments):
    return CliRunner().invoke(application(), ["trace", *map(str, arguments)])


def test_the_printed_citations_can_be_pasted_into_the_spec(heron, tmp_path):
    words = {DUTY: SWEEP, "## Duties": '## Duties: the "Servicer"'}
    heron(words)
    shown = run(tmp_path / "deal.yaml", "--coverage")
    [citation] = [
        re.match(r'  ("(?:\\.|[^"])*")', line)[1] for line in shown.stdout.splitlines() if line.startswith('  "')
    ]
    assert (shown.exit_code, yaml.safe_load(citation)) == (1, 'Duties: the "Servicer", paragraph 1')
    assert heron(words, {"calendar:": f"  not_modelled:\n    {citation}: A reason.\ncalendar:"}).passed
    assert run(tmp_path / "deal.yaml", "--coverage").exit_code == 0


def test_json_has_the_register_and_annotations_go_beside_it(heron, tmp_path):
    heron({DUTY: f"{SWEEP[:-1]}\n::notice::x", "at 6.00%": "at 7.00%"}, leaving_out("Reports"))
    shown = run(tmp_path / "deal.yaml", "--coverage", "--json", "--annotations")
    register = json.loads(shown.stdout)["coverage"]
    assert register["counts"]["unaccounted_for"] == 1
    assert {"kind": "touches_account", "subject": "Reserve Account"} in [
        link for each in register["entries"] for link in each["links"]
    ]
    commands = [line for line in shown.stderr.splitlines() if line.startswith("::")]
    titles = {(line.split()[0], line.partition("title=")[2].partition("::")[0]) for line in commands}
    assert titles >= {("::error", "Figure not used"), ("::error", "Unaccounted for"), ("::warning", "Stale entry")}
    assert all(line.startswith(("::error file=", "::warning file=")) for line in commands)


def test_a_spec_that_does_not_load_is_annotated_too(tmp_path):
    (tmp_path / "deal.yaml").write_text("format: 1\nname: [\n")
    shown = run(tmp_path / "deal.yaml", "--annotations")
    assert (shown.exit_code, shown.stdout[:13]) == (2, "::error file=")


def test_the_pack_shows_what_is_left_out_and_what_is_not_accounted_for(heron, tmp_path):
    open_rule = "The Servicing Fee will double <b>soon</b>."
    heron({DUTY: f"{SWEEP}\n\n{open_rule}"}, leaving_out("Duties, paragraph 1"))
    text = Page(to_html(PARTS["coverage"][1](Review(load(tmp_path / "deal.yaml"))))).text
    assert text.index("Not accounted for: 1") < text.index("will double") < text.index(SWEEP) < text.index("Reason 1.")
