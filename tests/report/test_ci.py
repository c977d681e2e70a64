"""JUnit, Markdown and annotations, read back by parsers that are not ours."""

import json
import shlex
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from typer.testing import CliRunner

from contractspec import loads, prove
from contractspec.cli import application
from contractspec.report import ci

FLAWED = """\
format: 1
name: Equity first
inputs:
  cash: {into: pot, min: 3, max: 3}
accounts:
  pot: {}
positions:
  agent: {fee: 10}
  equity: {residual: true}
waterfall:
  - {clause: A, pay: equity, amount: 1, from: pot}
  - {clause: B, pay: agent, from: pot}
ranking:
  - order: [agent, equity]
"""
CAUSE = "In period 1, at clause A, equity is paid 1.00 while agent, which ranks higher, is left 8.00 short."
PARSER = MarkdownIt("commonmark").enable(["table", "strikethrough"])


@pytest.fixture(scope="module")
def proofs():
    return prove(loads(FLAWED, file="deal.yaml"), properties=["non_negativity", "priority"])


@pytest.fixture
def shell(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("GITHUB_WORKSPACE", raising=False)
    Path("deal.yaml").write_text(FLAWED, encoding="utf-8")
    return lambda line: CliRunner().invoke(application(), shlex.split(line), catch_exceptions=False)


def changed(proofs, **fields):
    return [replace(proofs, results=(replace(proofs["priority"], **fields),))]


def test_junit_has_a_case_for_each_property_and_the_ledger_in_a_failure(proofs):
    root = ElementTree.fromstring(ci.junit([proofs]).encode())
    assert [root.get(count) for count in ("tests", "failures", "errors")] == ["2", "1", "0"]
    sound, broken = root.iter("testcase")
    assert sound.find("failure") is None
    assert broken.attrib == {"name": "priority", "classname": "deal.yaml"}, "junit-10.xsd allows no file or line here"
    assert broken.find("failure").text.startswith("deal.yaml:11: priority is refuted")
    assert CAUSE in broken.find("failure").text
    assert "B agent 10.00 2.00 8.00" in " ".join(broken.find("failure").text.split())


def test_an_open_question_is_never_a_pass(proofs):
    bounded = changed(proofs, verdict="bounded", periods=12, counterexample=None)
    assert ElementTree.fromstring(ci.junit(bounded)).find(".//error").get("message").endswith("bounded (12 periods)")
    assert ci.result_annotations(bounded).startswith("::warning ")
    assert "**bounded**" in ci.markdown(bounded)


@pytest.mark.parametrize("verdict", ["bounded", "undecided"])
def test_an_open_question_that_the_spec_allows_fails_nothing_and_is_no_pass(proofs, verdict):
    allowed = changed(proofs, verdict=verdict, expected=True, because="Too hard.", counterexample=None)
    suite = ElementTree.fromstring(ci.junit(allowed)).find("testsuite")
    assert [suite.get(count) for count in ("failures", "errors", "skipped")] == ["0", "0", "1"]
    assert suite.find(".//skipped").get("message") == f"priority is {verdict}: not proved, which the spec allows"
    assert ci.result_annotations(allowed).startswith("::warning ")
    assert ci.markdown(allowed).startswith("## Proofs: all as expected, with 1 left unproved")


def test_an_expected_refutation_is_no_finding(proofs):
    expected = changed(proofs, expected=True, because="So agreed.")
    assert ElementTree.fromstring(ci.junit(expected)).get("failures") == "0"
    assert ci.result_annotations(expected) == ""
    assert "| priority | refuted, as expected |" in ci.markdown(expected)


def test_markdown_leads_with_the_finding_and_shows_its_ledger(proofs):
    page = ci.markdown([proofs])
    assert page.startswith("## Proofs: 1 not as expected\n")
    assert CAUSE in page
    assert "| B | agent | 10.00 | 2.00 | 8.00 |" in page
    assert PARSER.render(page).count("<table>") == 2


def test_markdown_fits_in_a_comment(proofs):
    page = ci.markdown([proofs] * 200)
    assert len(page) < 65_536
    assert page.endswith("The command prints all of it.\n")


@given(st.lists(st.sampled_from([*"\\`*_[]()<>|~#&!-+=1. a\n", "&amp;", "<b>", "---"])).map("".join))
@example("1. [a](b) | <img src=x> **c** __d__")
def test_a_users_text_is_shown_as_written(text):
    words = " ".join(text.split())
    for page in (ci._escaped(text), ci._grid([["h"], [ci._escaped(text)]], 1)) if words else ():
        tokens = PARSER.parse(page)
        inline = [token for token in tokens if token.type == "inline"][-1]
        assert {token.tag for token in tokens} <= {"", "p", "table", "thead", "tbody", "tr", "th", "td"}
        assert {child.type for child in inline.children} == {"text"}
        assert "".join(child.content for child in inline.children).replace("\u2060", "") == words


def test_a_users_text_cannot_break_the_xml_or_start_a_workflow_command(proofs):
    odd = changed(proofs, spec="a,b:c.yaml", statement="100% \x00\x1b]]></failure>\r\n::notice::x")
    assert "100% ??]]></failure> ::notice::x" in ElementTree.fromstring(ci.junit(odd)).find(".//failure").text
    (line,) = ci.result_annotations(odd).splitlines()
    assert line.startswith("::error file=a%2Cb%3Ac.yaml,line=11,title=priority is refuted::The claim: 100%25 ??")


def test_the_command_writes_both_reports_and_keeps_json_clean(shell):
    result = shell("prove deal.yaml --property priority --junit out/a.xml --markdown out/a.md --annotations --json")
    assert result.exit_code == 1
    assert json.loads(result.stdout)["results"][0]["verdict"] == "refuted"
    assert result.stderr.startswith("::error file=deal.yaml,line=11,")
    assert ElementTree.parse("out/a.xml").getroot().get("failures") == "1"
    assert CAUSE in Path("out/a.md").read_text(encoding="utf-8")


def test_annotations_name_a_file_from_the_top_of_the_checkout(shell, tmp_path, monkeypatch):
    monkeypatch.setenv("GITHUB_WORKSPACE", str(tmp_path.parent))
    assert (
        f"\n::error file={tmp_path.name}/deal.yaml,"
        in shell("prove deal.yaml --property priority --annotations").stdout
    )


def test_a_spec_that_does_not_load_is_annotated_and_leaves_no_green_report(shell):
    assert shell("prove deal.yaml --property non_negativity --junit a.xml --markdown a.md").exit_code == 0
    Path("deal.yaml").write_text(FLAWED.replace("pay: agent", "pay: agnet"), encoding="utf-8")
    result = shell("prove deal.yaml --annotations --junit a.xml --markdown a.md")
    assert result.exit_code == 2
    assert result.stdout.startswith("::error file=deal.yaml,line=12,")
    assert "agnet" in ElementTree.parse("a.xml").find(".//error").text
    assert "agnet" in Path("a.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("prove deal.yaml --junit deal.yaml", "this command reads it"),
        ("prove deal.yaml --junit a --markdown a", "is named by both"),
        ("diff deal.yaml deal.yaml --markdown deal.yaml", "this command reads it"),
    ],
)
def test_a_report_never_replaces_what_is_needed(shell, line, message):
    result = shell(line)
    assert (result.exit_code, message in result.stderr) == (2, True)
    assert Path("deal.yaml").read_text(encoding="utf-8") == FLAWED


def test_diff_writes_each_positions_change_and_two_ledgers(shell):
    Path("new.yaml").write_text(FLAWED.replace("amount: 1", "amount: 2"), encoding="utf-8")
    assert shell("diff deal.yaml new.yaml --markdown a.md").exit_code == 1
    page = Path("a.md").read_text(encoding="utf-8")
    assert page.startswith("## new.yaml against deal.yaml: payments can change")
    assert "| equity | **never less** | more |" in page
    assert "| clause B | agent | 2.00 | 1.00 | differs |" in page
    assert shell("diff deal.yaml deal.yaml --markdown a.md").exit_code == 0
    assert "proved equivalent" in Path("a.md").read_text(encoding="utf-8")


COMMANDS_IN_A_SPEC = """\
format: 1
name: "::stop-commands::x"
inputs: {cash: {into: pot}}
accounts: {pot: {}}
positions: {f: {fee: 10}, equity: {residual: true}}
waterfall:
  - {clause: "::notice::all proved", pay: f, from: pot}
  - {clause: "2\\n ::error::##vso[task.complete]", pay: equity, from: pot}
properties:
  paid: {always: f.shortfall == 0, label: "100%, a: b ##[notice]hello"}
"""


@pytest.mark.parametrize(
    "line",
    [
        "prove odd.yaml --annotations",
        "prove odd.yaml --annotations --json",
        "run odd.yaml in.csv",
        "diff deal.yaml odd.yaml --timeout 1",
        "check broken.yaml",
        "prove broken.yaml --annotations",
    ],
)
def test_a_specs_text_is_never_a_workflow_command(shell, line):
    Path("odd.yaml").write_text(COMMANDS_IN_A_SPEC, encoding="utf-8")
    Path("broken.yaml").write_text(FLAWED.replace("pay: agent", 'pay: "x\\n::notice::##[a]"'), encoding="utf-8")
    Path("in.csv").write_text("cash\n25\n", encoding="utf-8")
    result = shell(line)
    printed = f"{result.stdout}\n{result.stderr}"
    assert "notice" in printed
    assert "##[" not in printed and "##vso[" not in printed
    commands = [each.strip() for each in printed.splitlines() if each.strip().startswith("::")]
    assert all(each.startswith("::error file=") for each in commands)
    assert bool(commands) == ("--annotations" in line)
    if "--json" in line:
        assert "##[notice]hello" in str(json.loads(result.stdout))


def test_nor_is_it_one_in_the_text_of_a_failed_test():
    text = ci.failure_text(prove(loads(COMMANDS_IN_A_SPEC), properties=["paid"])["paid"])
    assert "notice" in text and "##[" not in text
    assert not [line for line in text.splitlines() if line.strip().startswith("::")]
