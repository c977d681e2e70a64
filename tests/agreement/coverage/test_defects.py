import pytest

from contractspec import load, trace

REMAINDER = "(5) to the Seller, the remainder"
LAST = "the remainder"


def defects(result):
    return [(each.kind, each.subject) for each in result.coverage.defects]


@pytest.mark.parametrize(
    ("added", "found"),
    [
        ("after the Holdback Amount", [("undefined_term", "Holdback Amount")]),
        ("as set out under “The Notes—Holdbacks”", [("missing_clause", "The Notes—Holdbacks")]),
        ("as set out under “The Notes—Drawing”", []),
        ("after clause (4) under “Priority of Payments”", []),
        (
            "after clause (9) under “Priority of Payments”",
            [("missing_clause", "clause (9) under “Priority of Payments”")],
        ),
    ],
)
def test_a_fault_in_a_prospectus_is_shown_and_does_not_fail_the_spec(heron, added, found):
    result = heron({REMAINDER: f"{REMAINDER}, {added}"})
    assert defects(result) == found
    assert result.passed


@pytest.mark.parametrize(
    ("reference", "is_broken"),
    [
        ("Clause 3.7", True),
        ("Clause 4.2(m)", True),
        ("paragraph (m) above", True),
        ("Clause 4.2(h)", False),
        ("Section 9.9 of the Indenture", False),
        ("clauses (a) or (m) of Section 4.2 of the Indenture", False),
    ],
)
def test_a_reference_by_number_must_have_its_clause(tutorial, reference, is_broken):
    result = tutorial({LAST: f"{LAST} after {reference}"})
    assert [kind for kind, _ in defects(result)] == ["missing_clause"] * is_broken
    assert [each.subject for each in result.coverage.outside] == [reference] * ("Indenture" in reference)


@pytest.mark.parametrize(("amount", "found"), [("$60,000", [("defined_twice", "Reserve Target")]), ("$50,000", [])])
def test_a_term_may_be_defined_twice_only_in_the_same_words(heron, amount, found):
    assert defects(heron({"“Seller” means": f"“Reserve Target” means {amount}.\n\n“Seller” means"})) == found


def test_a_fault_that_does_not_bear_on_the_cash_is_not_shown(heron):
    assert defects(heron({"since 1987": "under the Founding Date, as set out under “The Notes—History”"})) == []


def test_a_term_that_is_left_to_another_document_is_no_fault(heron):
    borrowing = "since 1987. Terms that are not defined here have the meanings given in the Indenture"
    result = heron({"since 1987": borrowing, REMAINDER: f"{REMAINDER}, after the Holdback Amount"})
    assert (defects(result), [each.subject for each in result.coverage.outside]) == ([], ["Holdback Amount"])


def test_a_reference_is_followed_into_another_of_the_deals_documents(heron, tmp_path):
    (tmp_path / "indenture.txt").write_text(
        "Section 9.1 Notices. Notices shall be in writing.\n\n"
        "Section 9.2 Holdback. The Trustee shall keep $500 of any amount for the Seller.\n\n"
        "Section 9.3 Law. The law of New York shall govern.\n"
    )
    heron(
        {REMAINDER: f"{REMAINDER}, subject to Section 9.2 of the Indenture"},
        {"file: prospectus.md": "documents: {prospectus: prospectus.md, indenture: indenture.txt}"},
    )
    register = trace(load(tmp_path / "deal.yaml"), coverage=True).coverage
    [found] = register.with_standing("unaccounted_for")
    assert (found.clause, found.links[0].kind, register.outside) == ("indenture 9.2", "referred_to_by", ())
    assert found.file.endswith("indenture.txt")
