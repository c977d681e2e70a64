"""What is and is not a finding, on small deals."""

import pytest

from contractspec import trace
from contractspec.errors import InputError
from contractspec.program.loading import loads

TERMS = """1.1 Definitions
"Agent Fee" means 10 basis points of the pool.
"Late Loan" means one with arrears above $50.

4.6 Before enforcement, the Issuer shall pay in the following order:
(a) pro rata:
(i) the Agent Fee; and
(ii) the Trustee's fee of $100;
(b) in this order:
(i) interest; and
(ii) principal;
(c) [Reserved]; and
(d) the rest.

4.7 Notices prevail in the following order:
(a) letters; and
(b) calls.
"""
ENFORCEMENT = "\n4.8 After enforcement, the Issuer shall pay in the following order:\n(a) interest; and\n(b) the rest."
PAYEES = {"a)(i": "agent", "a)(ii": "trustee", "b)(i": "n.interest", "b)(ii": "n.principal", "d": "rest"}
AGENT, TRUSTEE, INTEREST, PRINCIPAL, REST = (f"clause: 4.6({at}), pay: {who}" for at, who in PAYEES.items())
STEPS = [AGENT, TRUSTEE, INTEREST, PRINCIPAL, REST]


def listed(steps):
    return "[" + ", ".join(f"{{{s}}}" if "steps:" in s else f"{{{s}, from: cash}}" for s in steps) + "]"


@pytest.fixture
def traced(tmp_path):
    def run(steps=STEPS, *, terms=TERMS, agent="pool * 0.1%", trustee="100", options="", more=""):
        (tmp_path / "terms.txt").write_text(terms, encoding="utf-8")
        text = f"""
            format: 1
            name: Small
            agreement: {{file: terms.txt, {options}}}
            inputs: {{income: {{into: cash}}, pool: {{min: 0}}, late: {{type: flag}}}}
            accounts: {{cash: {{}}}}
            positions:
              agent: {{fee: {agent}, label: Agent Fee}}
              trustee: {{fee: {trustee}}}
              n: {{balance: 1000, interest: 5}}
              rest: {{residual: true}}
            waterfall: {listed(steps)}
            {more}
        """
        return trace(loads(text, file=str(tmp_path / "deal.yaml")))

    return run


def messages(result):
    return [finding.message for finding in result.findings]


@pytest.mark.parametrize(
    "steps",
    [
        STEPS,
        [TRUSTEE, AGENT, INTEREST, PRINCIPAL, REST],
        ["clause: 4.6(a), pay: {pro_rata: [agent, trustee]}", INTEREST, PRINCIPAL, REST],
        ["clause: 4.6, pay: {in_order: [{pro_rata: [agent, trustee]}, n.interest, n.principal, rest]}"],
        [f"clause: 4.6(a), steps: {listed(['clause: (i), pay: agent', 'clause: (ii), pay: trustee'])}", *STEPS[2:]],
        [*STEPS[:4], f"clause: 4.6(d), steps: {listed(['pay: rest'])}"],
        [f"when: late, steps: {listed(STEPS)}, otherwise: {listed(STEPS)}"],
        [f"when: late, steps: {listed(STEPS)}", f"when: not late, steps: {listed(STEPS)}"],
    ],
)
def test_faithful_translations_are_clean(traced, steps):
    assert messages(traced(steps)) == []


def test_a_nested_item_with_no_step_is_found(traced):
    assert messages(traced([AGENT, TRUSTEE, INTEREST, REST])) == ['clause 4.6(b)(ii) has no step: "principal;"']


def test_a_step_moved_far_is_one_finding(traced):
    assert messages(traced([REST, *STEPS[:4]])) == [
        "step 1, for clause 4.6(d), comes before step 2, for clause 4.6(a)(i), but the agreement puts it after"
    ]


def test_nested_items_in_order_must_keep_it(traced):
    assert [each.kind for each in traced([AGENT, TRUSTEE, PRINCIPAL, INTEREST, REST]).findings] == ["out_of_order"]


def test_a_whole_priority_with_no_step_is_one_finding_unless_left_out_on_purpose(traced):
    terms = TERMS + ENFORCEMENT
    assert [(each.kind, each.clause) for each in traced(terms=terms).findings] == [("clause_without_step", "4.8")]
    assert traced(terms=terms, options="priorities: 4.6").passed
    result = traced(terms=terms, options="not_modelled: {4.8: Out of scope}")
    assert (result.passed, [each.excuse for each in result.excused]) == (True, ["Out of scope"])


def test_a_priority_that_is_not_in_the_agreement_is_bad_input(traced):
    with pytest.raises(InputError, match=r"deal.yaml:4: agreement.priorities\[1\]: clause 9.9 is not in"):
        traced(options="priorities: [9.9]")


def test_a_rule_is_held_to_the_definition_of_its_label(traced):
    [finding] = traced(agent="pool * 1%").findings
    assert finding.message == 'clause 1.1 "Agent Fee" says 10 basis points, which positions.agent does not use'
    assert (finding.place, finding.hint) == ("line 2", "It uses 1%.")


def test_figures_are_followed_through_definitions_and_arithmetic(traced):
    assert traced(trustee="monthly", more="define: {monthly: 1200 / 12}").passed


def test_a_parameter_that_the_step_does_not_read_does_not_help(traced):
    result = traced(trustee="90", more="parameters: {fee: {value: 100, clause: 4.6(a)(ii)}}")
    assert messages(result) == ["clause 4.6(a)(ii) says $100, which step 2 does not use"]


@pytest.mark.parametrize(("note", "excused"), [("The $100 is before a rebate", True), ("Paid monthly", False)])
def test_an_interpretation_excuses_only_the_figure_that_it_names(traced, note, excused):
    result = traced([AGENT, f"{TRUSTEE}, interpretation: {note}", *STEPS[2:]], trustee="90")
    assert (len(result.findings), len(result.excused)) == (not excused, excused)
    assert [each.note for each in result.interpretations] == [note]


@pytest.mark.parametrize(
    ("note", "excused"),
    [
        ("Paid before 4.6(b)(i) in practice", True),
        ("See 4.6(b)(i).", True),
        ("Unclear", False),
        ("See 14.6(b)(i)", False),
        ("See 4.6(b)(i)(A)", False),
    ],
)
def test_an_interpretation_excuses_only_the_order_that_it_names(traced, note, excused):
    assert traced([AGENT, TRUSTEE, f"{PRINCIPAL}, interpretation: {note}", INTEREST, REST]).passed == excused


def test_an_interpretation_excuses_a_step_with_no_clause(traced):
    assert messages(traced([*STEPS, "pay: rest"])) == ["step 6 cites no clause"]
    assert traced([*STEPS, "pay: rest, interpretation: The agreement is silent"]).passed


@pytest.mark.parametrize("heading", ["", "4.6 Payments\n\n"])
def test_lists_with_the_same_letters_are_told_apart_by_their_titles(traced, heading):
    lead = "The Issuer shall pay in the following order:"
    terms = f"""{heading}Revenue Priority\n\n{lead}\n\n(a) the Agent;\n\n(b) $100; and\n\n(c) interest.

        Redemption Priority\n\n{lead}\n\n(a) principal; and\n\n(b) the rest."""
    number = heading[:3]
    steps = [f"clause: Revenue {number}({at}), pay: {who}" for at, who in zip("abc", PAYEES.values(), strict=False)]
    steps += [f"clause: Redemption {number}(a), pay: n.principal", f"clause: Redemption {number}(b), pay: rest"]
    result = traced(steps, terms=terms)
    assert (messages(result), len(result.priorities), result.figures) == ([], 2, 1)
    second = "4.6, paragraph 3" if heading else "Redemption Priority"
    assert messages(traced(steps[:-1], terms=terms)) == [f'clause {second} (b) has no step: "the rest."']


def test_a_priority_in_one_sentence_needs_a_step_for_each_item(traced):
    terms = "4.6 The Issuer shall pay (a) first, the Agent, (b) second, $100 to the Trustee, and (c) third, the rest."
    steps = ["clause: 4.6(a), pay: agent", "clause: 4.6(b), pay: trustee", "clause: 4.6(c), pay: rest"]
    assert traced(steps, terms=terms).passed
    assert [each.clause for each in traced(steps[::2], terms=terms).findings] == ["4.6(b)"]


def test_steps_that_cite_only_the_list_are_placed_by_their_quotations(traced):
    terms = "4.6 The Issuer shall pay:\nfirst, the Agent;\nsecond, the Trustee; and\nthird, the rest."
    steps = [f"clause: 4.6, text: the {who}, pay: {who}" for who in ("agent", "trustee", "rest")]
    assert traced(steps, terms=terms).passed
    assert [each.kind for each in traced([steps[2], steps[0]], terms=terms).findings] == [
        "clause_without_step",
        "out_of_order",
    ]


@pytest.mark.parametrize("before", ["(a) pro rata:", "(b) in this order:"])
def test_a_definition_inside_a_priority_does_not_break_its_list(traced, before):
    assert messages(traced(terms=TERMS.replace(before, f'"Costs" means these costs:\n{before}'))) == []


SECTION = "4. {}\n\n4.1 There is an Agent.\n\n4.2 It has a desk.\n\n4.3 It is paid.\n\n4.4 The rest is released."
BACKWARDS = ["clause: 4.4, pay: rest", "clause: 4.3, pay: agent"]


def test_an_ordinary_section_is_no_priority_however_many_steps_cite_it(traced):
    result = traced(BACKWARDS, terms=SECTION.format("The Agent"))
    assert (result.priorities, result.clauses_not_cited) == ((), ("4.1", "4.2"))
    assert [each.kind for each in result.findings] == ["no_priority"]


def test_a_priority_that_is_only_inferred_says_so_in_its_hints(traced):
    result = traced(BACKWARDS, terms=SECTION.format("Priority of Payments"))
    assert sorted(each.kind for each in result.findings) == [*["clause_without_step"] * 2, "out_of_order"]
    assert all("name those that are under 'agreement: priorities'" in each.hint for each in result.findings)


@pytest.mark.parametrize(
    ("date", "passed"), [("2027-03-20", True), ("2027-04-01", True), ("2027-04-20", False), ("2028-03-20", False)]
)
def test_a_month_is_held_against_the_rules_dates(traced, date, passed):
    terms = TERMS.replace('"Late Loan"', '"Revolving" means up to the date falling in March 2027.\n"Late Loan"')
    more = f"define: {{revolving: date <= {date}}}\n            calendar: {{start: 2026-01-20, every: month}}"
    assert traced(terms=terms, more=more).passed == passed


def test_what_no_rule_answers_for_is_listed(traced):
    found = traced().to_json()
    assert (found["format"], found["passed"]) == (1, True)
    assert found["clauses_not_cited"] == ['1.1 "Late Loan"', "4.7"]
    assert found["figures_not_checked"] == [{"text": "$50", "clause": '1.1 "Late Loan"', "place": "line 3"}]


def test_a_hint_writes_figures_in_one_style(traced):
    [finding] = traced(trustee="2_000 + price * 1.5%", more="parameters: {price: 0.35}").findings
    assert finding.hint == "It uses 2,000; 0.35 (price); 1.5%."
