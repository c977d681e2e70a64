import csv
import datetime
import json
import re
import shutil
from fractions import Fraction
from pathlib import Path

import pytest
from typer.testing import CliRunner

import contractspec as cs
from contractspec.cli import application
from contractspec.spec.drafts import fingerprints, still_as_drafted

MARLOW = (Path(__file__).parent / "marlow.md").read_text(encoding="utf-8")
MONTH = {"pool_begin": 10_000_000, "pool_end": 8_900_000}


@pytest.fixture
def drafted(tmp_path):
    """The draft of the fictional prospectus, with some of its words changed."""

    def run(old="", new="", **options):
        assert old in MARLOW
        (tmp_path / "marlow.md").write_text(MARLOW.replace(old, new, 1), encoding="utf-8")
        return cs.draft(tmp_path / "marlow.md", tmp_path / "deal.yaml", replace=True, **options)

    return run


def settled(draft):
    """The spec, once a person has decided that its open items change nothing."""
    return draft.spec.model_copy(update={"open_items": {}})


def payments(spec, **inputs):
    [period] = cs.run(spec, [MONTH | inputs]).to_json()["periods"]
    return {name: Fraction(paid) for name, paid in period["payments"].items() if Fraction(paid)}


def open_clauses(draft):
    return [step.clause for step in draft.steps if step.open]


def test_a_plain_prospectus_leaves_no_step_open(drafted):
    draft = drafted()
    assert len(draft.steps) == 18
    assert open_clauses(draft) == []
    assert list(draft.spec.open_items) == ["reserve_surplus"]  # the prospectus is silent on it
    assert cs.trace(draft.spec).findings == ()
    assert cs.check(settled(draft)).warnings == ()


def test_the_classes_and_the_calendar_have_their_stated_terms(drafted):
    spec = drafted().spec
    terms = {name: spec.positions[name] for name in ("a1", "a2", "b")}
    assert {name: (each.balance, each.rate, each.day_count, each.maturity.year) for name, each in terms.items()} == {
        "a1": ("3_000_000", "3.60%", "act/360", 2028),
        "a2": ("6_000_000", "4.80%", "30/360", 2031),
        "b": ("1_000_000", "6%", "30/360", 2033),
    }
    assert {each.unpaid for each in terms.values()} == {"compounds"}
    assert (spec.calendar.start, spec.calendar.first) == (datetime.date(2027, 3, 4), datetime.date(2027, 4, 20))
    assert (spec.calendar.shift, spec.calendar.centres) == ("following", ("US",))


def test_the_draft_pays_what_the_prospectus_says(drafted):
    # The first period has 47 actual days, and 46 on the 30/360 basis.
    assert payments(settled(drafted()), collections=2_000_000, trustee_due=15_000, custodian_due=5_000) == {
        "servicer": 10_000,
        "trustee": 15_000,
        "custodian": 5_000,
        "a1": 14_100 + 10_000_000 - Fraction("0.95") * 8_900_000,
        "a2": 36_800,
        "b": Fraction("7666.67"),
        "certificates": Fraction("366433.33"),
    }


def test_the_reserve_pays_only_the_clauses_that_it_stands_behind(drafted):
    paid = payments(settled(drafted()), collections=0, trustee_due=15_000, pool_end=9_500_000)
    assert paid == {"servicer": 10_000, "trustee": 12_000, "a1": 14_100, "a2": 36_800, "b": Fraction("7666.67")}


def test_after_acceleration_class_a_shares_all_the_cash(drafted):
    paid = payments(settled(drafted()), collections=860_900, accelerated=True)
    assert paid == {"servicer": 10_000, "a1": 14_100 + 300_000, "a2": 36_800 + 600_000}


@pytest.mark.parametrize(
    ("item", "old", "new"),
    [
        (1, "the Servicing Fee;", "the lesser of the Servicing Fee and its actual costs;"),
        (1, "the Servicing Fee;", "the Servicing Fee, but only while it holds a licence;"),
        (1, "the Servicing Fee;", "80% of the Servicing Fee;"),
        (1, "the Servicing Fee;", "the Servicing Fee; provided that no fee is paid in December;"),
        (2, "(2) pro rata, to the Trustee", "(2) to the Trustee"),
        (2, "in total per", "each per"),
        (2, "per calendar year;", "per calendar year until the Class B Notes are repaid;"),
        (2, "and the Custodian,", "and Marlow Holdings,"),
        (3, "Class A Notes, interest owed", "Class A Notes, interest owed, other than default interest"),
        (3, "Class A Notes, interest owed", "Class A Notes, half of the interest owed"),
        (3, "Class A Notes, interest owed", "Class A Notes, overdue interest"),
        (3, "Class A Notes, interest owed", "Class A Notes, interest owed, up to $5,000"),
        (4, "the Senior Principal Amount;", "twice the Senior Principal Amount;"),
        (4, "the Senior Principal Amount;", "the Senior Principal Amount less any Retained Sum;"),
        (4, "the Senior Principal Amount;", "the Senior Principal Amount and the Ordinary Principal Amount;"),
        (5, "(5) to holders", "(5) if the Pool Factor is healthy, to holders"),
        (5, "Class B Notes, interest owed;", "Class B Notes, interest owed, unless it is deferred;"),
        (5, "Class B Notes, interest owed;", "Class B Notes, interest owed (at 2% a year);"),
        (5, "Class B Notes, interest owed;", "Class Z Notes, interest owed;"),
        (5, "Class B Notes, interest owed;", "Class B Notes, interest and principal;"),
        (5, "Class B Notes, interest owed;", "Class B Notes, interest owed, from the Yield Account;"),
        (6, "to the Reserve Target;", "to the Reserve Target, by instalments;"),
        (9, "the remainder.", "60% of the remainder."),
    ],
)
def test_words_that_a_step_does_not_carry_out_leave_that_step_open(drafted, item, old, new):
    assert f"Priority of Payments ({item})" in open_clauses(drafted(old, new))


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("b_rate", "at 6% a year", "at ___% a year"),
        ("b_rate", "at 6% a year", "at SOFR plus 1% a year"),
        ("b_issued", "## Reserve", "Marlow also issues $1,200,000 of Class B Notes.\n\n## Reserve"),
        (
            "c_issued",
            "(6) to the Reserve",
            "(6) to Class C Notes, Class C interest on Class C Notes;\n\n(7) to the Reserve",
        ),
        ("when_applied", "Marlow pays out that", "During wind-down, Marlow pays out that"),
        ("b_rate", "at 6% a year", "at 0.00% a year"),
        ("b_day_count", "6% a year on a 30/360 basis", "6% a year"),
        ("b_final_date", "March 20, 2033.", "March 20, 2033.\n\nThe Class B maturity date is May 20, 2034."),
        ("payment_dates", "March 4, 2027", "March __, 2027"),
        ("reserve_initial_deposit", "deposit of $100,000", "deposit of at least $100,000"),
        ("reserve_draw", "(1) through (5),", "(1) through (5) other than (2),"),
        ("reserve_target", "means $100,000", "means at least $100,000"),
        ("servicing_fee", "one-twelfth of 1.2% of", "1.2% per annum of"),
        ("servicing_fee", "Balance at the start of the month", "Balance"),
        ("servicing_fee", "Balance at the start", "Balance (ignoring late loans) at the start"),
        ("ordinary_principal_amount", "the principal of the Notes over", "the principal of the Offered Notes over"),
        ("ordinary_principal_amount", "Senior Principal Amount.", "Senior Principal Amount. It is halved in June."),
        ("expenses_cap_year", "per calendar year", "per annum"),
        ("unpaid_interest", "Unpaid interest on any class", "Little"),
        ("qualifying_paragraph", "## Order of", "Notwithstanding that order, taxes come first.\n\n## Order of"),
    ],
)
def test_a_term_that_is_not_plain_is_an_open_item(drafted, name, old, new):
    assert name in drafted(old, new).spec.open_items


def test_acceleration_may_change_only_the_order_of_principal(tmp_path):
    later = (
        "Following acceleration, principal is paid in this order of priority:\n\n"
        "(1) pro rata, to holders of Class A Notes, until those are repaid in full; and\n\n"
        "(2) to holders of Class B Notes, until those are repaid in full.\n\n## "
    )
    text = re.sub(r"(?s)Following acceleration.*?## ", later, MARLOW)
    (tmp_path / "a.md").write_text(text.replace("Unless the Notes have been accelerated, ", ""), encoding="utf-8")
    spec = settled(cs.draft(tmp_path / "a.md"))
    principal = 10_000_000 - Fraction("0.95") * 8_900_000
    assert payments(spec, collections=2_000_000)["a1"] == 14_100 + principal
    assert payments(spec, collections=2_000_000, accelerated=True)["a1"] == 14_100 + principal / 3


def test_a_change_of_order_that_is_told_only_in_prose_is_an_open_item(tmp_path):
    text = re.sub(
        r"(?s)Following acceleration.*?## ", "After acceleration, all Notes will be paid pro rata.\n\n## ", MARLOW
    )
    (tmp_path / "a.md").write_text(text.replace("Unless the Notes have been accelerated, ", ""), encoding="utf-8")
    assert cs.draft(tmp_path / "a.md").spec.open_items["after_acceleration"].text.endswith("paid pro rata.")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("holders of Class A-1 Notes", "holders of Class A–1 Notes"),
        ("(1) to the Servicer", "(1) Servicing Fee –– to the Servicer"),
        ("the Servicing Fee;", "the Servicing Fee and any unpaid total servicing fees;"),
        ("needed to restore its balance to", "required to fund the Reserve Account up to"),
        ("to the holder of the Certificate, the remainder", "the remainder, at the direction of the certificateholder"),
        (
            "Class B Notes, interest owed;",
            "Class B Notes, (a) interest accrued for the period; and (b) the excess of prior Class B interest over"
            " amounts paid to Class B noteholders;",
        ),
    ],
)
def test_the_same_payment_in_other_words_gives_the_same_spec(drafted, old, new):
    assert fingerprints(drafted(old, new).spec) == fingerprints(drafted().spec)


@pytest.mark.parametrize(("cell", "rate"), [("6.25%", "6.25%"), ("%", "b_rate"), ("[●]%", "b_rate")])
def test_a_table_gives_a_class_its_terms_unless_a_cell_is_blank(tmp_path, cell, rate):
    rows = [("Class", "Balance", "Interest Rate", "Final Scheduled Date", "Price")]
    rows += [("Class A Notes", "$9,000,000", "4%", "May 20, 2030", "99.9%")]
    rows += [("Class B Notes", "$1,000,000", cell, "May 20, 2031", "9.9%")]
    table = "".join(f"<tr>{''.join(f'<td>{each}</td>' for each in row)}</tr>" for row in rows)
    text = (
        f"<p>Marlow offers these notes.</p><table>{table}</table>"
        "<p>Interest on the notes is counted on a 30/360 basis.</p><p>4.1 Cash is paid in this order of priority:</p>"
        "<p>(a) to holders of Class A Notes, interest owed; and</p><p>(b) to holders of Class B Notes, interest"
        " owed.</p>"
    )
    (tmp_path / "a.htm").write_text(f"<html><meta charset='utf-8'><body>{text}</body></html>", encoding="utf-8")
    note = cs.draft(tmp_path / "a.htm").spec.positions["b"]
    assert (note.balance, note.rate, note.maturity) == ("1_000_000", rate, datetime.date(2031, 5, 20))


def test_a_coupon_that_is_only_assumed_is_not_taken(drafted):
    assumed = (
        "a year on a 30/360 basis.\n\nOur tables assume that:\n\n(a) Class B Notes bear interest at 7%; and\n\n(b)"
        " none defaults."
    )
    spec = drafted("bear interest at 6% a year on a 30/360 basis.", f"pay interest once priced, {assumed}").spec
    assert spec.positions["b"].rate == "b_rate"
    assert "b_rate" in spec.open_items


@pytest.mark.parametrize(("size", "balances"), [(None, ["3_000_000", "1_000_000"]), (20e6, ["6_000_000", "2_000_000"])])
def test_one_size_of_deal_is_drafted(drafted, size, balances):
    offers = "".join(
        f"If the aggregate principal amount is ${10 * n},000,000, there are ${3 * n},000,000 of Class A-1 Notes,"
        f" ${6 * n},000,000 of Class A-2 Notes and ${n},000,000 of Class B Notes.\n\n"
        for n in (1, 2)
    )
    draft = drafted("Marlow sells $3", f"{offers}Marlow sells $3", size=size)
    assert draft.sizes == ("10000000", "20000000")
    assert [draft.spec.positions[name].balance for name in ("a1", "b")] == balances
    with pytest.raises(cs.InputError, match="offers no deal of size 5"):
        drafted(size=5)


@pytest.mark.parametrize("words", ["a: b # c", "{x} [y] & *z !w", '"quoted" \\ it\'s', "- ? | > % @ `"])
def test_the_documents_words_stay_text(drafted, words):
    rider = f"Notwithstanding that order, {words} applies"
    assert (
        drafted("## Order of", f"{rider}\n\n## Order of").spec.open_items["qualifying_paragraph"].text[:30]
        == rider[:30]
    )


def test_two_documents_are_drafted_as_one_deal(tmp_path):
    body, _, glossary = MARLOW.partition("## Glossary")
    (tmp_path / "prospectus.md").write_text(body, encoding="utf-8")
    (tmp_path / "terms.md").write_text(f"# Glossary{glossary}", encoding="utf-8")
    draft = cs.draft([tmp_path / "prospectus.md", tmp_path / "terms.md"], tmp_path / "deal.yaml")
    assert list(draft.spec.open_items) == ["reserve_surplus"]
    assert {name: each.sha256 for name, each in draft.spec.agreement.documents.items()} == {
        name: cs.outline(tmp_path / f"{name}.md").sha256 for name in ("prospectus", "terms")
    }
    assert cs.trace(cs.load(tmp_path / "deal.yaml")).findings == ()


def test_the_tutorials_agreement_drafts_to_a_spec_that_ties_to_its_reports(specs, tmp_path):
    draft = cs.draft(shutil.copy(specs / "tutorial/agreement.htm", tmp_path), tmp_path / "deal.yaml")
    assert list(draft.spec.open_items) == ["qualifying_paragraph"]
    answered = re.sub(r"(?s)open_items:.*?\n\n", "", draft.text)
    answered = answered.replace("{clause: (g),", '{clause: (g), cites: "4.2, paragraph 2",')
    (tmp_path / "deal.yaml").write_text(answered, encoding="utf-8")
    spec = cs.load(tmp_path / "deal.yaml")
    assert cs.check(spec).passed
    assert cs.trace(spec).passed
    assert [each.verdict for each in cs.prove(spec, properties=["priority"]).results] == ["proved"]
    assert len(still_as_drafted(spec)) == len(fingerprints(spec))
    names = {"enforcement_costs": "servicer_expenses", "certificate": "certificates"}
    finished = cs.load(specs / "tutorial/deal.yaml").model_dump(exclude_defaults=True)["reported"]["lines"]
    lines = {
        line: re.sub(r"^\w+", lambda name: names.get(name[0], name[0]), each["value"])
        for line, each in finished.items()
    }
    columns = {"delinquent": "loans_in_arrears_end", "expenses": "servicer_expenses_due"}
    with (specs / "tutorial/inputs.csv").open(encoding="utf-8") as file:
        inputs = [{columns.get(name, name): cell for name, cell in row.items()} for row in csv.DictReader(file)]
    result = cs.reconcile(
        spec.model_copy(update={"reported": {"lines": lines}}), inputs, specs / "tutorial/reported.csv"
    )
    assert result.passed
    assert result.compared == len(inputs) * len(lines)


def test_the_pack_names_the_rules_that_are_still_as_drafted(specs, tmp_path):
    draft = cs.draft(shutil.copy(specs / "tutorial/agreement.htm", tmp_path), tmp_path / "deal.yaml")
    edited = re.sub(r"(?s)open_items:.*?\n\n", "", draft.text).replace("fee: 1_500", "fee: 1_600")
    (tmp_path / "deal.yaml").write_text(edited, encoding="utf-8")
    cs.write_pack(cs.load(tmp_path / "deal.yaml"), tmp_path / "pack")
    page = (tmp_path / "pack/index.html").read_text(encoding="utf-8")
    section = page.partition("Rules that are still as drafted")[2].partition("</table>")[0]
    count = len(fingerprints(draft.spec))
    assert f"Of its {count} rules, {count - 1} are still as drafted" in section
    assert "Class A Notes" in section
    assert "Trustee Fee" not in section


def test_the_command_writes_a_spec_whose_open_items_check_lists(tmp_path):
    (tmp_path / "marlow.md").write_text(MARLOW, encoding="utf-8")
    arguments = ["draft", str(tmp_path / "marlow.md"), "--out", str(tmp_path / "deal.yaml")]
    result = CliRunner().invoke(application(), [*arguments, "--json"])
    assert result.exit_code == 0
    assert json.loads(result.stdout)["steps"][0] == {
        "clause": "Priority of Payments (1)",
        "open": False,
        "open_item": None,
    }
    checked = CliRunner().invoke(application(), ["check", str(tmp_path / "deal.yaml")])
    assert checked.exit_code == 1
    assert "open_items.reserve_surplus: What becomes of cash in the reserve" in checked.stdout
    again = CliRunner().invoke(application(), arguments)
    assert again.exit_code == 2
    assert "already exists" in again.stderr


def test_a_document_with_no_priority_of_payments_is_refused(tmp_path):
    (tmp_path / "a.md").write_text(MARLOW.partition("## Priority of")[0], encoding="utf-8")
    with pytest.raises(cs.InputError, match="no priority of payments was found"):
        cs.draft(tmp_path / "a.md", tmp_path / "deal.yaml")
    assert not (tmp_path / "deal.yaml").exists()


def test_a_draft_never_replaces_its_own_document(tmp_path):
    (tmp_path / "a.md").write_text(MARLOW, encoding="utf-8")
    with pytest.raises(cs.InputError):
        cs.draft(tmp_path / "a.md", tmp_path / "a.md", replace=True)
    assert (tmp_path / "a.md").read_text(encoding="utf-8") == MARLOW
