"""Specs against several documents, riders, headings, and the fields that cite clauses of their own."""

import hashlib

import pytest

from contractspec import InputError, loads, trace

LIST = """Section 2.8 Payments. The Agent shall pay in the following order of priority:

(a) to the Class A Lenders, interest;

(b) to the Class A Lenders, principal; and

(c) to the Owner, the rest.
"""
RIDER = """
Notwithstanding the foregoing:

(x) after a default nothing shall be paid to the Owner;

(y) [Reserved]; and

(z) the Agent shall be paid its fees before any other payment.
"""
STEPS = ", ".join(
    f"{{clause: %s({mark}), pay: {who}, from: pot}}"
    for mark, who in {"a": "a.interest", "b": "a.principal", "c": "eq"}.items()
)


@pytest.fixture
def traced(tmp_path):
    def run(files, *, agreement="a.txt", section="2.8", first="", note="", calendar="", steps=None, given=None):
        for name, text in files.items():
            (tmp_path / name).write_text(text, encoding="utf-8")
        text = f"""
            format: 1
            name: Small
            agreement: {agreement}
            calendar: {{start: 2026-01-15, every: month, {calendar}}}
            inputs: {{cash: {{into: pot}}}}
            accounts: {{pot: {{}}}}
            positions:
              a: {{label: Class A-2 Notes, balance: 2000, rate: 4%, day_count: 30/360, maturity: 2030-06-15, {note}}}
              eq: {{residual: true}}
            waterfall: [{first}{steps or STEPS % (section, section, section)}]
        """
        return trace(loads(text, file=str(tmp_path / "deal.yaml")), given)

    return run


def kinds(result):
    return [(each.kind, each.clause) for each in result.findings]


def test_the_items_of_a_rider_are_clauses_and_leaving_them_out_is_reported(traced):
    files = {"a.txt": LIST + RIDER}
    assert kinds(traced(files)) == [("clause_without_step", "2.8(x)"), ("clause_without_step", "2.8(z)")]
    first = "{clause: 2.8(z), pay: eq, amount: 1, from: pot}, "
    assert ("clause_without_step", "2.8(z)") not in kinds(traced(files, first=first))
    assert not {"step_without_clause", "out_of_order"} & {kind for kind, _ in kinds(traced(files, first=first))}
    assert traced(files, agreement="{file: a.txt, not_modelled: {'2.8, paragraph 2': Never applies}}").passed


@pytest.mark.parametrize(
    ("words", "passed"),
    [
        ("the actual number of days elapsed and a 360-day year", False),
        ("a year of 360 days for the actual number of days", False),
        ("the actual days elapsed, divided by 360", False),
        ("a 360-day year of twelve 30-day months", True),
        ("a year of three hundred sixty (360) days, with twelve months of thirty (30) days", True),
    ],
)
def test_a_day_count_in_words_is_checked(traced, words, passed):
    files = {"a.txt": f"{LIST}\nSection 2.9 Interest. Interest shall be worked out on the basis of {words}."}
    assert traced(files, note="clause: 2.9").passed == passed


@pytest.mark.parametrize("name", ["a.md", "a.txt"])
def test_a_heading_ends_the_clause_before_it(traced, name):
    text = "## Priority of payments\n1. Interest.\n2. Principal.\n3. The rest.\n\n"
    text += "## Clean-up call\nIt may be called at 10% of its size."
    steps = STEPS.replace("%s(a)", "1").replace("%s(b)", "2").replace("%s(c)", "3")
    result = traced({name: text if name == "a.md" else text.replace("## ", "")}, agreement=name, steps=steps)
    assert (kinds(result), result.priorities) == ([], ("Priority of payments",))


TERMS = """
Section 2.9 Terms. The Class A-1 Notes bear {0} and mature on 15 June 2027. The Class A-2 Notes bear {1} and mature
on {2}. Interest on the Class {3} Notes is worked out on an Actual/360 basis; interest on the other Notes is worked out
on a 30/360 basis. Interest runs from {4}.
"""


@pytest.mark.parametrize(
    ("values", "differing"),
    [
        (("3%", "4%", "15 June 2030", "A-1", "15 January 2026"), []),
        (("4%", "3%", "15 June 2030", "A-1", "15 January 2026"), ["the rate of positions.a is 4%"]),
        (("3%", "4%", "15 July 2030", "A-1", "15 January 2026"), ["the maturity of positions.a is 2030-06-15"]),
        (("3%", "4%", "15 June 2030", "A-2", "15 January 2026"), ["the day count of positions.a is 30/360"]),
        (("3%", "4%", "15 June 2030", "A-1", "16 January 2026"), ["the start of the calendar is 2026-01-15"]),
    ],
)
def test_a_field_is_held_to_what_its_own_clause_says_of_its_class(traced, values, differing):
    cites = "cites: {rate: 2.9, maturity: 2.9, day_count: 2.9, balance: 2.9}"
    result = traced({"a.txt": LIST + TERMS.format(*values)}, note=cites, calendar="cites: {start: 2.9}")
    assert [each.message.partition(", but ")[2] for each in result.findings] == differing
    assert result.terms_not_checked == ("positions.a.balance",)


def test_a_citation_for_a_field_that_does_not_exist_is_refused(traced):
    with pytest.raises(InputError, match=r"'cites' names 'rates'.*\n.*Did you mean 'rate'"):
        traced({"a.txt": LIST}, note="cites: {rates: 2.9}")


@pytest.mark.parametrize(("small", "large", "passed"), [("$1,000", "$2,000", True), ("$2,000", "$3,000", False)])
def test_only_the_figures_for_the_specs_size_of_deal_apply(traced, small, large, passed):
    size = "if the aggregate principal amount of the notes is"
    text = f"\nSection 2.9 Size. The Notes are {small}, {size} $1,000.00, or {large}, {size} $2,000.00."
    assert traced({"a.txt": LIST + text}, note="clause: 2.9").passed == passed


BOTH = {
    "a.txt": LIST,
    "b.txt": 'Section 2.8 Terms.\n\n(a) "Coupon" means 4%.\n\n(b) The Agent is a bank.\n\n(c) It has a desk.',
}
TWO = "{documents: {indenture: a.txt, servicing: {file: b.txt, label: Servicing Agreement}}}"


@pytest.mark.parametrize(
    "citation", ["servicing 2.8(a)", "Section 2.8(a) of the Servicing Agreement", "definition of Coupon"]
)
def test_a_citation_says_which_document_it_means(traced, citation):
    result = traced(BOTH, agreement=TWO, section="indenture 2.8", note=f"clause: {citation}")
    assert (kinds(result), result.priorities, result.figures) == ([], ("indenture 2.8",), 1)


def test_a_finding_names_its_own_document(traced):
    files = BOTH | {"b.txt": BOTH["b.txt"].replace("4%", "5%")}
    [finding] = traced(files, agreement=TWO, section="indenture 2.8", note="clause: servicing 2.8(a)").findings
    assert (finding.file.endswith("b.txt"), finding.place) == (True, "line 3")


def test_a_citation_that_two_documents_could_answer_is_a_finding(traced):
    found = [each for each in traced(BOTH, agreement=TWO).findings if each.kind == "ambiguous_clause"]
    assert [each.hint for each in found][:1] == ["Cite one of these: indenture 2.8(a); servicing 2.8(a)"]


def test_a_missing_document_says_where_it_is_published_and_a_copy_is_found_by_its_hash(traced, tmp_path):
    digest = hashlib.sha256(LIST.encode()).hexdigest()
    agreement = f"{{documents: {{indenture: {{file: gone.txt, sha256: {digest}, source: the registry}}}}}}"
    with pytest.raises(InputError, match=r"there is no file .*gone.txt\n.*published at: the registry"):
        traced({}, agreement=agreement)
    assert traced({"copy.txt": LIST, "other.txt": "x"}, agreement=agreement, given=tmp_path).passed
    assert kinds(traced({"gone.txt": LIST + " "}, agreement=agreement)) == [("document_changed", None)]


def test_a_trace_that_finds_no_priority_or_checks_nothing_fails(traced):
    excused = "{pay: eq, from: pot, interpretation: It has no clause}"
    assert kinds(traced({"a.txt": "The Agent shall keep the books."}, steps=excused)) == [("no_priority", None)]
    left_out = "{file: a.txt, not_modelled: {2.8: Later}}"
    assert kinds(traced({"a.txt": LIST}, agreement=left_out, steps=excused)) == [("nothing_checked", None)]


@pytest.mark.parametrize(("sizes", "passed"), [(("$1,000", "$2,000"), True), (("$2,000", "$1,000"), False)])
def test_a_table_with_a_column_for_each_class_is_read_by_column(traced, sizes, passed):
    rows = [("", "Class A-1 Notes", "Class A-2 Notes"), ("Balance", *sizes)]
    table = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>" for row in rows)
    page = "".join(f"<p>{line}</p>" for line in (*LIST.split("\n\n"), "Section 2.9 Sizes.")) + f"<table>{table}</table>"
    assert traced({"a.txt": page}, note="cites: {balance: 2.9}").passed == passed
