"""Shapes that loan and partnership agreements have, and that prospectuses do not."""

import pytest

from contractspec import outline, trace
from contractspec.program.loading import loads

FUND = """4.1 Each Partner's share shall be paid in the following order:
(a) its capital; and
(b) the rest.
"""
BLOCKER = """4.1 Cash shall be paid in the following order:
(a) the capital; and
(b) the rest.

4.2 {}
"""
WHILE = "So long as a Default, Late Report or Missed Deposit shall be continuing, no funds that are held in the "
WHILE += "account under this Section or under any other Section of it shall be released."
UPON = "Upon a Default or a Missed Deposit, not later than 3:00 p.m. on each day, the Agent shall hold the cash."


def findings(tmp_path, terms, steps, more=""):
    (tmp_path / "terms.txt").write_text(terms, encoding="utf-8")
    text = f"""
        format: 1
        name: Small
        agreement: {{file: {tmp_path / "terms.txt"}, priorities: ["4.1"]}}
        inputs:
          x_cash: {{into: x}}
          y_cash: {{into: y}}
          default: {{type: flag}}
          missed_deposit: {{type: flag}}
        accounts: {{x: {{}}, y: {{}}}}
        positions: {{capital: {{fee: 10}}, rest: {{residual: true}}}}
        waterfall: [{", ".join(step(each) for each in steps.split())}]
        {more}
    """
    return [each.kind for each in trace(loads(text)).findings]


def step(code):
    account, item = code
    return f"{{clause: 4.1({item}), pay: {'capital' if item == 'a' else 'rest'}, from: {account}}}"


@pytest.mark.parametrize(
    ("steps", "misordered"), [("xa xb ya yb", False), ("xa xb yb ya", True), ("xb ya", True), ("xa xb xa xb", True)]
)
def test_a_list_may_run_once_for_each_account_and_each_run_keeps_its_order(tmp_path, steps, misordered):
    assert ("out_of_order" in findings(tmp_path, FUND, steps)) == misordered


@pytest.mark.parametrize("words", [WHILE, UPON])
@pytest.mark.parametrize(("when", "differs"), [("default or missed_deposit", False), ("not default", True)])
def test_a_list_of_events_is_not_negated_by_the_words_that_follow_it(tmp_path, words, when, differs):
    more = f"triggers: {{held: {{clause: '4.2', when: {when}}}}}"
    assert ("meaning_differs" in findings(tmp_path, BLOCKER.format(words), "xa xb", more)) == differs


def test_a_cross_reference_alone_on_a_line_starts_no_section(tmp_path):
    text = """Section 1.1 .  Definitions.  These terms are used below.

"Dividends" shall have the meaning provided in
Section 6.1.

"Dollars" shall mean the money of the United States.

Section 1.2.  Accounts.  The Borrower keeps accounts.

Section 1.3.  Notices.  Notices are in writing.
"""
    (tmp_path / "loan.txt").write_text(text, encoding="utf-8")
    names = [each["clause"] for each in outline(tmp_path / "loan.txt").to_json()["clauses"]]
    assert [name for name in names if "paragraph" not in name] == [
        "1",
        "1.1",
        '1.1 "Dividends"',
        '1.1 "Dollars"',
        "1.2",
        "1.3",
    ]
