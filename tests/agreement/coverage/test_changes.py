import hashlib
import re

from contractspec import load, trace
from tests.agreement.coverage.conftest import HERE, leaving_out

OLD = HERE / "prospectus.md"
DRAW = "Each month the Trustee will withdraw from the Reserve Account any shortfall"


def changes(result):
    return [
        (each.old, each.new, re.findall(r"\[-.*?-\]|\{\+.*?\+\}", each.marked), each.rules) for each in result.changes
    ]


def test_a_changed_clause_is_marked_and_names_its_rules(heron):
    result = heron({"means $50,000": "means $55,000", "since 1987": "since 1988"}, previous=OLD)
    name = 'Glossary "Reserve Target"'
    assert changes(result) == [(name, name, ["[-$50,000-]", "{+$55,000+}"], ("define.target",))]
    [finding] = [each for each in result.findings if each.kind == "clause_changed"]
    assert (finding.line, finding.hint) == (17, "Look again at define.target.")


def test_a_draft_that_changes_no_cited_clause_passes(heron):
    result = heron({"since 1987": "since 1988", "“Reserve Target”": '"Reserve Target"'}, previous=OLD)
    assert (result.passed, result.changes, result.previous) == (True, (), (str(OLD),))


def test_items_that_are_renumbered_are_followed_by_their_words(heron):
    inserted = "(4) to the broker, $5;\n\n(5) to the Noteholders, principal"
    result = heron(
        {"(5) to": "(6) to", "(4) to the Noteholders, principal": inserted, "paid in full": "repaid"}, previous=OLD
    )
    assert changes(result) == [
        ("Priority of Payments (4)", "Priority of Payments (5)", ["[-paid in full-]", "{+repaid+}"], ("step 4",)),
        ("Priority of Payments (5)", "Priority of Payments (6)", [], ("step 5",)),
    ]


def test_an_unchanged_copy_elsewhere_is_not_taken_for_the_changed_clause(heron, tmp_path):
    copy = {DRAW.replace("Trustee", "trustee"): DRAW}
    spec = {"cites: Drawings": "cites: ['Drawings, paragraph 1']"}
    heron(copy, spec)
    (tmp_path / "prospectus.md").rename(tmp_path / "old.md")
    result = heron({DRAW: DRAW.replace("any", "half of any")} | copy, spec, previous=tmp_path / "old.md")
    assert changes(result) == [("Drawings, paragraph 1", "Drawings, paragraph 1", ["{+half of+}"], ("step 2",))]


def test_a_clause_that_was_left_out_and_has_gone_is_a_change_and_not_an_error(heron):
    gone = {"## Duties\n\nThe Servicer will answer letters from borrowers.": ""}
    result = heron(gone, leaving_out("Duties"), previous=OLD)
    assert [(str(each), each.left_out) for each in result.changes] == [("clause Duties is not in the new draft", True)]
    assert not result.passed


def test_the_specs_own_copy_is_the_previous_draft_if_its_sha_matches(tutorial, tmp_path):
    result = tutorial({"$1,500": "$1,750"})
    assert changes(result) == [("4.2(a)", "4.2(a)", ["[-$1,500-]", "{+$1,750+}"], ("step 2",))]
    (tmp_path / "agreement.htm").write_text("Not the original.")
    assert trace(load(tmp_path / "deal.yaml"), tmp_path / "new.htm").previous == ()


def test_once_the_new_sha_is_recorded_the_changes_are_shown_and_pass(tutorial, tmp_path):
    words = {"of enforcing the loans": "of collecting the loans"}
    old, new = tmp_path / "agreement.htm", tmp_path / "new.htm"
    assert not tutorial(words).passed
    before, after = (hashlib.sha256(each.read_bytes()).hexdigest() for each in (old, new))
    result = tutorial(words, {before: after}, previous=old)
    assert result.passed
    assert changes(result) == [("4.2(h)", "4.2(h)", ["[-enforcing-]", "{+collecting+}"], ("step 9",))]
