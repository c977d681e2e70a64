"""Coverage of real documents. What is expected comes from reading them, and from sentences of our own put into them."""

import re

import pytest

from contractspec import load, trace

RESERVE_RULE = "Priority of Distributions (Pre-Acceleration), paragraph 2"
BARE = """
format: 1
name: A spec that models nothing
inputs: {cash_in: {into: pot}}
accounts: {pot: {}}
positions: {anyone: {residual: true}}
waterfall: [{pay: anyone, from: pot}]
"""
PLANTED = [
    "Each June the trustee shall withdraw $250,000 from the Reserve Account and pay it to the sponsor.",
    "Notwithstanding anything herein, no distribution shall be made to the Certificateholders while losses exceed 2%.",
    "The Class A-3 Notes will bear additional interest at 0.50% after the step-up date.",
    "The Servicer may keep the first $10,000 of collections in each month.",
    "Upon a downgrade the Reserve Account is to be topped up by a further $1,000,000.",
    "Amounts otherwise distributable to the Certificateholders will be held back during a dispute.",
    "After a servicer default, principal will be paid pro rata among all classes of Notes.",
    "Any balance in the Reserve Account goes to the depositor once the pool factor is below 5%.",
    "A swap counterparty shall rank ahead of the Noteholders for any termination payment.",
    "The Issuer shall pay all taxes before making any payment on the Notes.",
]


@pytest.fixture
def filed(cases):
    def document(name):
        [path] = (cases.parent / "filings" / "agreements" / name).iterdir()
        return path

    return document


@pytest.fixture
def bare(tmp_path):
    (tmp_path / "bare.yaml").write_text(BARE)
    return load(tmp_path / "bare.yaml")


@pytest.mark.parametrize("name", ["carmax-2025-3", "carmax-2025-2"])
def test_carmax_accounts_for_everything(specs, filed, name):
    result = trace(load(specs / "deals" / f"{name}.yaml"), filed(name), coverage=True)
    assert [each.message for each in result.findings] == []
    assert (result.coverage.stale, result.coverage.defects, result.coverage.overrides_in_bulk) == ((), (), ())
    [rule] = [each for each in result.coverage.entries if each.clause == RESERVE_RULE]
    assert (rule.standing, "triggers.notes_can_be_retired" in rule.rules) == ("modelled", True)


def test_without_the_rule_by_which_the_reserve_retires_the_notes_its_paragraph_is_missing(specs, filed, tmp_path):
    text = (specs / "deals" / "carmax" / "programme.yaml").read_text(encoding="utf-8")
    text = re.split(r"^ranking:", text, flags=re.MULTILINE)[0]
    text, steps = re.subn(r"      - clause: paragraph 2\n(?:        .*\n)+", "", text)
    text, triggers = re.subn(r"  notes_can_be_retired:\n(?:    .*\n)+", "", text)
    (tmp_path / "carmax").mkdir()
    (tmp_path / "carmax" / "programme.yaml").write_text(text.replace(" or notes_can_be_retired", ""), encoding="utf-8")
    deal = (specs / "deals" / "carmax-2025-3.yaml").read_text(encoding="utf-8")
    (tmp_path / "deal.yaml").write_text(re.split(r"^(?:examples|reported):", deal, flags=re.MULTILINE)[0], "utf-8")
    result = trace(load(tmp_path / "deal.yaml"), filed("carmax-2025-3"), coverage=True)
    [missing] = result.coverage.with_standing("unaccounted_for")
    assert (steps, triggers, missing.clause, "retire the Notes" in missing.text) == (2, 1, RESERVE_RULE, True)
    assert RESERVE_RULE in [each.clause for each in result.findings]


def test_rules_that_are_put_into_a_prospectus_far_from_its_priorities_are_all_found(specs, filed, tmp_path):
    text = filed("carmax-2025-3").read_bytes().decode("latin-1")
    after_heading = re.compile("(?is)</p>.*?</p>").search(text, text.rindex("Bankruptcy Limitation")).end()
    planted = text[:after_heading] + "".join(f"<p>{each}</p>" for each in PLANTED) + text[after_heading:]
    (tmp_path / "new.htm").write_bytes(planted.encode("latin-1"))
    result = trace(load(specs / "deals" / "carmax-2025-3.yaml"), tmp_path / "new.htm", coverage=True)
    assert [each.text for each in result.coverage.with_standing("unaccounted_for")] == PLANTED


@pytest.mark.parametrize(
    ("name", "clauses", "defects"),
    [
        (
            "nissan-auto-2020-a",
            ["5.06(b)", "5.07(b)", "5.07(c)", "9.01(a)", "definition of Specified Reserve Account Balance"],
            [],
        ),
        (
            "santander-drive-2020-1",
            ["4.3(b)", "4.3(c)", "4.4(a), paragraph 2", "4.4(b)", "8.1", "definition of Reserve Account Draw Amount"],
            [],
        ),
        (
            "bear-stearns-2006-he1",
            ["definition of Group I Stepdown Date", "definition of Group I Trigger Event"],
            ["Pass-Though Rate", "Section 3.25(b)"],
        ),
    ],
)
def test_a_numbered_agreement_gives_its_rules_and_its_faults_and_not_its_boilerplate(
    bare, filed, name, clauses, defects
):
    register = trace(bare, filed(name), coverage=True).coverage
    assert set(clauses) <= {each.clause for each in register.with_standing("unaccounted_for")}
    assert not [each.clause for each in register.entries if re.search("(?i)governed by|counterparts", each.text)]
    found = {each.subject for each in register.defects}
    assert set(defects) <= found
    assert len(found) <= 3 * len(defects)
