"""One planted fault of each kind in a copy of the tutorial's deal that quotes its clauses, in each file format."""

import csv
import json
import re

import docx
import pytest
from typer.testing import CliRunner

from contractspec import trace
from contractspec.cli import application
from contractspec.program.loading import load, loads
from tests.agreement.formats import WRITERS
from tests.agreement.larkfield import servicer_report
from tests.conftest import ROOT

TUTORIAL = ROOT / "specs" / "tutorial"
DEAL = ROOT / "tests/agreement/larkfield.yaml"
SPEC = DEAL.read_text(encoding="utf-8")
AGREEMENT = DEAL.with_suffix(".md").read_text(encoding="utf-8")
EXTRA = "  - {pay: trustee, from: available}\n"


def step(clause):
    return re.search(rf"  - clause: {re.escape(clause)}\n(?:    .*\n)+", SPEC)[0]


def changed(text, old, new):
    assert text.count(old) == 1
    return text.replace(old, new)


def invoke(*arguments):
    return CliRunner().invoke(application(), list(map(str, arguments)))


def line_of(text, words):
    return text[: text.index(words)].count("\n") + 1


@pytest.fixture(params=WRITERS)
def traced(request, tmp_path):
    def run(spec=SPEC, agreement=AGREEMENT):
        WRITERS[request.param](agreement, path := tmp_path / f"agreement.{request.param}")
        return trace(loads(spec), path)

    return run


def test_the_clean_pair_has_no_findings(traced):
    result = traced()
    assert (result.findings, result.excused) == ((), ())
    assert (result.priorities, result.steps, result.quotations, result.figures) == (("4.2",), 10, 13, 13)
    assert [each.rule for each in result.interpretations] == ["positions.b"]


IN_SPEC = [
    ("quotation_not_found", "4.2(h)", "its out-of-pocket expenses", "all its expenses", "    text: eighth"),
    ("clause_without_step", "4.2(h)", step("4.2(h)"), "", "  - clause: 4.2(g)"),
    ("step_without_clause", None, step("4.2(i)"), EXTRA + step("4.2(i)"), EXTRA),
    ("step_without_clause", "4.2(k)", "clause: 4.2(h)", "clause: 4.2(k)", "4.2(k)"),
    ("unknown_clause", "2.9", "clause: 2.3", "clause: 2.9", "clause: 2.9"),
    ("out_of_order", "4.2(d)", step("4.2(c)") + step("4.2(d)"), step("4.2(d)") + step("4.2(c)"), "clause: 4.2(d)"),
    ("figure_not_used", "4.2(b)", "value: 0.25%", "value: 1.00%", "clause: 4.2(b)"),
    ("figure_not_used", "4.2(b)", "* servicing_rate / 12", "* servicing_rate / 4", "clause: 4.2(b)"),
    ("figure_not_used", "4.2(a)", "fee: 1_500", "fee: 15_000", "clause: 4.2(a)"),
    ("figure_not_used", "2.2", "rate: 7.20%", "rate: 4.80%", "  b:"),
    ("figure_not_used", "2.1", "day_count: 30/360, label", "day_count: act/360, label", "  a:"),
    ("figure_not_used", "4.1", "value: 5%", "value: 6%", "  delinquency:"),
    ("figure_not_used", "1.1", "value: 90%", "value: 95%", "  principal_due:"),
]


@pytest.mark.parametrize(("kind", "clause", "old", "new", "at"), IN_SPEC, ids=[f"{f[0]}-{f[1]}" for f in IN_SPEC])
def test_a_fault_in_the_spec_is_one_finding_at_its_line(traced, kind, clause, old, new, at):
    spec = changed(SPEC, old, new)
    [finding] = traced(spec=spec).findings
    assert (finding.kind, finding.clause, finding.line) == (kind, clause, line_of(spec, at))
    assert clause is None or re.fullmatch(r"(line|page|paragraph) \d+", finding.place)


IN_AGREEMENT = [
    ("the interest due on the Class B Notes;", "the interest paid on the Class B Notes;", ["quotation_not_found"]),
    ("holder of the Certificate.", "holder of the Certificate; and\n\n(j) to charity.", ["clause_without_step"]),
    (
        "\n(i) *ninth*, the remainder to the holder of the Certificate.\n",
        "",
        ["step_without_clause", "quotation_not_found"],
    ),
    ("start of the\npreceding month;", "start of the\npreceding month, up to $2,000;", ["figure_not_used"]),
    ("7.20 per cent.", "725 basis points", ["figure_not_used"]),
]


@pytest.mark.parametrize(("old", "new", "kinds"), IN_AGREEMENT, ids=range(len(IN_AGREEMENT)))
def test_a_change_to_the_agreement_is_found(traced, old, new, kinds):
    assert [finding.kind for finding in traced(agreement=changed(AGREEMENT, old, new)).findings] == kinds


def test_clauses_that_change_places_leave_each_quotation_in_the_wrong_one(traced):
    third, fourth = re.findall(r"\*(?:third|fourth)\*.*", AGREEMENT)
    findings = traced(agreement=AGREEMENT.replace(third, "@").replace(fourth, third).replace("@", fourth)).findings
    assert [finding.message for finding in findings if finding.kind != "meaning_differs"] == [
        "step 4 cites clause 4.2(c), but the text that it quotes is in clause 4.2(d)",
        "step 5 cites clause 4.2(d), but the text that it quotes is in clause 4.2(c)",
    ]


def test_the_command_says_what_it_checked_on_the_clean_pair():
    result = invoke("trace", DEAL)
    assert result.exit_code == 0
    assert result.output.endswith("steps 10 of 10, quotations 13, figures 13. Findings: 0.\n")


def test_the_command_names_both_places_and_both_figures():
    result = invoke("trace", DEAL, "--set", "servicing_rate=1%")
    assert result.exit_code == 1
    assert result.output.splitlines()[:3] == [
        f"{DEAL}:{line_of(SPEC, 'clause: 4.2(b)')}: clause 4.2(b) says 0.25 per cent, which step 3 does not use",
        f"  See {DEAL.with_suffix('.md')}, line {line_of(AGREEMENT, '0.25 per')}.",
        "  It uses 1% (servicing_rate).",
    ]


def test_json_lists_the_findings_in_another_agreement(tmp_path):
    (other := tmp_path / "other.md").write_text(changed(AGREEMENT, "its out-of", "half its out-of"), encoding="utf-8")
    result = invoke("trace", DEAL, "--agreement", other, "--json")
    [finding] = json.loads(result.stdout)["findings"]
    assert (result.exit_code, finding["place"]) == (1, f"line {line_of(AGREEMENT, '*eighth*')}")
    assert finding["hint"] == (
        'The spec has "the Servicer, its out-of-pocket" where the agreement has "the Servicer, half its out-of-pocket".'
    )


def test_a_spec_with_no_agreement_is_bad_input(specs):
    result = invoke("trace", specs / "paper" / "sequential.yaml")
    assert result.exit_code == 2
    assert "the spec names no agreement" in result.stderr


def test_the_wording_of_each_step_is_kept_for_the_pack():
    assert trace(load(DEAL)).wording["waterfall", 1] == "first, to the Trustee, a fee of $1,500;"


def test_the_tutorials_report_follows_from_the_agreement_and_ties():
    inputs, reported = TUTORIAL / "inputs.csv", TUTORIAL / "reported.csv"
    given, shown = (list(csv.DictReader(path.read_text("utf-8").splitlines())) for path in (inputs, reported))
    assert list(servicer_report(given)) == shown
    assert invoke("reconcile", TUTORIAL / "deal.yaml", inputs, reported).exit_code == 0


def test_markdown_pasted_into_another_format_is_still_clean(tmp_path):
    (tmp_path / "pasted.txt").write_text(AGREEMENT, encoding="utf-8")
    document = docx.Document()
    for line in AGREEMENT.splitlines():
        document.add_paragraph(line)
    document.save(tmp_path / "pasted.docx")
    results = [trace(loads(SPEC), path) for path in tmp_path.iterdir()]
    assert [(result.findings, result.figures) for result in results] == [((), 13)] * 2
