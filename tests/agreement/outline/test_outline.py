import textwrap

import pytest

from contractspec.agreement.opening import open_document

INDENTURE = """
TABLE OF CONTENTS
Section 8.03 Accounts ............ 41
Section 8.04 Distributions        42

ARTICLE VIII
ACCOUNTS AND DISTRIBUTIONS

SECTION 8.03. Accounts. The Trustee shall keep the accounts that are named in
Section 8.04 of this Indenture and in
8.04(b) below.

SECTION 8.04. Distributions. (a) On each Payment Date the Trustee shall pay:
(i) first, to the Servicer, the sums not paid under clause
(ii) below and a fee of
0.25 per cent;
(ii) second, pro rata, (A) to the Trustee, its fee, and (B) to the
Agent, its fee; and
(iii) third, the following:
(A) interest; and
(B) principal, at
1.20 times the amount in paragraphs (i) to
(iii) above,

provided that nothing is paid twice.

(b) After acceleration the Trustee shall pay:
first, its own fee;
second, the Notes.

SCHEDULE 2
FEES
1. Agent
(a) a fee.
"""


@pytest.fixture
def read(tmp_path):
    def run(text, name="a.txt"):
        (tmp_path / name).write_text(textwrap.dedent(text), encoding="utf-8")
        opened = open_document(tmp_path / name)
        return opened.index, opened.root

    return run


def names(root):
    return [clause.name for clause in root.walk() if clause.kind != "paragraph"][1:]


def test_an_indenture_with_run_in_headings_and_wrapped_references(read):
    assert names(read(INDENTURE)[1])[-17:] == [
        *("VIII", "8.03", "8.04", "8.04(a)", "8.04(a)(i)", "8.04(a)(ii)", "8.04(a)(ii)(A)", "8.04(a)(ii)(B)"),
        *("8.04(a)(iii)", "8.04(a)(iii)(A)", "8.04(a)(iii)(B)", "8.04(b)", "8.04(b)(first)", "8.04(b)(second)"),
        *("Schedule 2", "Schedule 2 1", "Schedule 2 1(a)"),
    ]


@pytest.mark.parametrize(
    ("citation", "words"),
    [
        ("Section 8.04(a)(ii)(B)", ["to the Agent, its fee; and"]),
        ("Indenture § 8.4(a)(iii)(A)", ["interest; and"]),
        ("8.04(a)(iii)(B)", ["principal, at 1.20 times the amount in paragraphs (i) to (iii) above,"]),
        ("8.04(b) second", ["second, the Notes."]),
        ("8.04(b)(1) and (2)", ["first, its own fee;", "second, the Notes."]),
        ("paragraph 1(a) of Schedule 2", ["a fee."]),
        ("8.04(c)", []),
        ("8.04(b)(1), 8.04(c)", []),
    ],
)
def test_citations_find_their_clauses(read, citation, words):
    index, _ = read(INDENTURE)
    assert [index.document.words(each.body, each.end) for each in index.find(citation).clauses] == words


def test_a_range_takes_in_the_clauses_between_and_the_contents_are_passed_over(read):
    index, _ = read(INDENTURE)
    assert [each.key[-1] for each in index.find("8.04(a)(i) to (iii)").clauses] == ["i", "ii", "iii"]
    assert len(index.find("8.04").clauses[0].children) == 2


def test_the_letter_i_is_told_from_the_numeral(read):
    items = "".join(f"({letter}) pay;\n" for letter in "abcdefg")
    text = f"4.6 Payments\n{items}(h) pay:\n(i) one;\n(ii) two;\n(i) pay:\n(i) one;\n(ii) two;\n(j) pay."
    assert names(read(text)[1])[-7:] == [
        f"4.6{end}" for end in ["(h)", "(h)(i)", "(h)(ii)", "(i)", "(i)(i)", "(i)(ii)", "(j)"]
    ]


def test_a_list_runs_past_z(read):
    marks = [*"ABCDEFGHIJKLMNOPQRSTUVWXYZ", "AA", "BB", "CC"]
    root = read("3.1 Interest\n" + "".join(f"({mark}) to pay;\n" for mark in marks))[1]
    assert names(root)[2:] == [f"3.1({mark})" for mark in marks]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("4.6(a) first, x;\n4.6(b)(i) y;\n4.6(b)(ii) z;\n4.10 Other", "4 4.6 4.6(a) 4.6(b) 4.6(b)(i) 4.6(b)(ii) 4.10"),
        ("4. PAYMENTS\n4.1 Order:\n4.1.1 first, x;\n4.1.2 second, y.", "4 4.1 4.1.1 4.1.2"),
        ("1. Payments\nPay:\n1. the fee;\n2. the rest.\n\n2. Notices\nGive them.", "1 1(1) 1(2) 2"),
        ("1 Terms 3\n2 Basis 5\nSchedule 1 Fees 9\n\n1 Terms\nSome.\n2.1 Basis Rules\n(a) x.", "1 2 2.1 2.1(a)"),
        ("4.6 Pay:\n(a) x;\n(b) to (i) A and (ii) B.", "4 4.6 4.6(a) 4.6(b) 4.6(b)(i) 4.6(b)(ii)"),
        ("4.6 Pay:\n(1) x within two\n(2) days;\n(2) y.", "4 4.6 4.6(1) 4.6(2)"),
        ("5 Payments\nPay:\na) the fee;\nb) the rest.", "5 5(a) 5(b)"),
        ("4.6 Pay\n(a) x;\n\n(c) after a gap.", "4 4.6 4.6(a) 4.6(c)"),
        ("4.6 Pay\n(a)\nfirst, x;\n(b)\nsecond, y.", "4 4.6 4.6(a) 4.6(b)"),
        ("4.6 Pay\n(a) within\n(b) a fee\n(c) the rest", "4 4.6 4.6(a) 4.6(b) 4.6(c)"),
        ("7. The Issuer shall pay as follows:\n(a) x;\n(b) y.\n\n8. It shall report.", "7 7(a) 7(b) 8"),
    ],
)
def test_other_ways_of_numbering(read, text, expected):
    assert names(read(text)[1]) == expected.split()


def test_markdown_is_read_as_it_is_shown(read):
    text = """
        ## **4.6** Payments
        <!-- (a) a note -->
        1. _first_, to the [Trustee](#t), \\$5 &amp; ~~costs~~ `fees`;
        1. **second**, 2 * 3 to my_agent.
        """
    index, root = read(text, "a.md")
    assert [(each.name, index.document.words(each.body, each.end)) for each in root.walk() if each.kind == "item"] == [
        ("4.6(1)", "first, to the Trustee, $5 & fees;"),
        ("4.6(2)", "second, 2 * 3 to my_agent."),
    ]
